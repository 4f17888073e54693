/* Neighbours stay neighbours under a transformation, so the tree keeps its shape and only its boxes are written
 * anew, node by node. That is many times quicker than moving each entry. An index that was not true of the table, or
 * whose nodes the connection may not write (SQLITE_DBCONFIG_DEFENSIVE), is emptied and filled instead.
 *
 * A node is a big-endian blob: the tree's depth and the number of cells, in two bytes each; then for each cell an id
 * in eight bytes and the floats minx, maxx, miny and maxy. Node 1 is the root. */
#include "ext/geopackage/rtree.h"

#include "base/bytes.h"
#include "ext/geopackage/statements.h"

#include <float.h>

enum { NODE_HEADER = 4, CELL_BOX = 8, CELL_SIZE = 24, MAX_TREE_DEPTH = 40, ROOT = 1, DELETE_BATCH = 1000 };

static const char trigger_start[] = "CREATE TRIGGER ";

bool rtree_suspend(Call *call, const Layer *layer, RtreeTriggers *triggers) {
    *triggers = (RtreeTriggers){0};
    while (layer->rtree) {
        SqlRow row;
        if (!sql_run(
                call, &row,
                "SELECT name, sql FROM \"%w\".sqlite_master WHERE type = 'trigger' AND tbl_name = %Q COLLATE NOCASE "
                "AND instr(lower(name), lower(%Q || '_update')) = 1 AND sql LIKE '%s%%'",
                layer->schema, layer->table, layer->rtree, trigger_start))
            return false;
        if (!row.text[0])
            break;
        triggers->definitions = arena_grow(&call->arena, triggers->definitions, triggers->count, sizeof(char *));
        if (!triggers->definitions)
            return FAIL_MEMORY(&call->error);
        triggers->definitions[triggers->count++] = row.text[1] + sizeof trigger_start - 1;
        if (!sql_run(call, NULL, "DROP TRIGGER \"%w\".\"%w\"", layer->schema, row.text[0]))
            return false;
    }
    return true;
}

static bool column_envelope(Call *call, sqlite3_stmt *statement, int column, Envelope *envelope) {
    Geometry geometry;
    *envelope = EMPTY_ENVELOPE;
    return layer_column_geometry(call, statement, column, &geometry) &&
           (geometry.encoding == GEOMETRY_BLANK || geometry_envelope(&geometry, envelope, &call->error));
}

typedef struct {
    Call *call;
    sqlite3_stmt *read_node, *write_node, *read_geometry;
    sqlite3_int64 unseen; /* entries */
    bool mismatched;      /* the index is not true of the table */
} Refit;

static void store_bound(unsigned char *at, double value, float outward) {
    float bound = (float)fmax(-FLT_MAX, fmin(value, FLT_MAX));
    if (outward < 0 ? bound > value : bound < value)
        bound = nextafterf(bound, outward);
    uint32_t word;
    memcpy(&word, &bound, sizeof word);
    store_word(at, word, IN_BIG_ENDIAN);
}

static bool entry_envelope(Refit *refit, sqlite3_int64 id, Envelope *envelope) {
    bool found;
    sqlite3_bind_int64(refit->read_geometry, 1, id);
    bool sound = sql_step(refit->call, refit->read_geometry, &found) &&
                 (!found || column_envelope(refit->call, refit->read_geometry, 0, envelope));
    sqlite3_reset(refit->read_geometry);
    refit->mismatched |= --refit->unseen < 0;
    return sound;
}

static bool refit_node(Refit *refit, sqlite3_int64 id, int depth, Envelope *envelope);

/* Every cell must hold something, and so uses up an entry. That ends the walk of a tree with loops in it. */
static bool refit_cells(Refit *refit, unsigned char *node, size_t size, int depth, Envelope *envelope) {
    size_t count = (size_t)node[2] << 8 | node[3];
    refit->mismatched |= depth > MAX_TREE_DEPTH || NODE_HEADER + count * CELL_SIZE > size;
    for (size_t i = 0; i < count && !refit->mismatched; i++) {
        unsigned char *cell = node + NODE_HEADER + i * CELL_SIZE;
        sqlite3_int64 id =
            (sqlite3_int64)((uint64_t)load_word(cell, IN_BIG_ENDIAN) << 32 | load_word(cell + 4, IN_BIG_ENDIAN));
        Envelope box = EMPTY_ENVELOPE;
        if (depth ? !refit_node(refit, id, depth - 1, &box) : !entry_envelope(refit, id, &box))
            return false;
        refit->mismatched |= !envelope_has(&box, 0);
        for (size_t axis = 0; axis < 2; axis++) {
            store_bound(cell + CELL_BOX + 2 * axis * sizeof(float), box.low[axis], -INFINITY);
            store_bound(cell + CELL_BOX + (2 * axis + 1) * sizeof(float), box.high[axis], INFINITY);
        }
        envelope_include(envelope, &box);
    }
    return true;
}

/* The root gives its own depth, so -1 is passed for it. */
static bool refit_node(Refit *refit, sqlite3_int64 id, int depth, Envelope *envelope) {
    Call *call = refit->call;
    bool found;
    sqlite3_bind_int64(refit->read_node, 1, id);
    if (!sql_step(call, refit->read_node, &found))
        return false;
    const void *stored = found ? sqlite3_column_blob(refit->read_node, 0) : NULL;
    size_t size = stored ? (size_t)sqlite3_column_bytes(refit->read_node, 0) : 0;
    unsigned char *node = size >= NODE_HEADER ? memory_alloc(size) : NULL;
    if (node)
        memcpy(node, stored, size);
    sqlite3_reset(refit->read_node);
    refit->mismatched |= !node;
    if (!node)
        return size < NODE_HEADER || FAIL_MEMORY(&call->error);
    bool sound = refit_cells(refit, node, size, depth < 0 ? node[0] << 8 | node[1] : depth, envelope);
    if (sound && !refit->mismatched) {
        sqlite3_bind_int64(refit->write_node, 1, id);
        sqlite3_bind_blob(refit->write_node, 2, node, (int)size, SQLITE_STATIC);
        sound = sql_finish(call, refit->write_node);
    }
    memory_free(node);
    return sound;
}

static bool refit_tree(Call *call, const Layer *layer, sqlite3_int64 entries, bool *done) {
    Refit refit = {call, .unseen = entries};
    SqlRow shape;
    *done = false;
    if (!sql_run(call, &shape,
                 "SELECT 1 FROM \"%w\".sqlite_master WHERE name = %Q AND sql NOT LIKE '%%rtree_i32%%' AND "
                 "(SELECT count(*) FROM pragma_table_info(%Q, %Q)) = 5",
                 layer->schema, layer->rtree, layer->rtree, layer->schema))
        return false;
    if (!shape.text[0])
        return true;
    refit.write_node = sql_prepare(call, &call->arena, "UPDATE \"%w\".\"%w_node\" SET data = ?2 WHERE nodeno = ?1",
                                   layer->schema, layer->rtree);
    if (!refit.write_node)
        return call->error.kind == ERROR_BAD_FILE;
    refit.read_node = sql_prepare(call, &call->arena, "SELECT data FROM \"%w\".\"%w_node\" WHERE nodeno = ?1",
                                  layer->schema, layer->rtree);
    refit.read_geometry = sql_prepare(call, &call->arena, "SELECT \"%w\" FROM \"%w\".\"%w\" WHERE \"%w\" = ?1",
                                      layer->column, layer->schema, layer->table, layer->key);
    Envelope whole = EMPTY_ENVELOPE;
    if (!refit.read_node || !refit.read_geometry || !refit_node(&refit, ROOT, -1, &whole))
        return false;
    *done = !refit.mismatched && refit.unseen == 0;
    return true;
}

/* In batches, since one DELETE would first gather every id in memory. */
static bool empty_tree(Call *call, const Layer *layer) {
    do {
        if (!sql_run(call, NULL, "DELETE FROM \"%w\".\"%w\" WHERE id IN (SELECT id FROM \"%w\".\"%w\" LIMIT %d)",
                     layer->schema, layer->rtree, layer->schema, layer->rtree, DELETE_BATCH))
            return false;
    } while (sqlite3_changes(call->connection->db) == DELETE_BATCH);
    return true;
}

static bool insert_entry(Call *call, sqlite3_stmt *rows, sqlite3_stmt *insert) {
    Envelope box;
    if (!column_envelope(call, rows, 1, &box))
        return false;
    sqlite3_bind_int64(insert, 1, sqlite3_column_int64(rows, 0));
    for (int axis = 0; axis < 2; axis++) {
        sqlite3_bind_double(insert, 2 + 2 * axis, box.low[axis]);
        sqlite3_bind_double(insert, 3 + 2 * axis, box.high[axis]);
    }
    return !envelope_has(&box, 0) || sql_finish(call, insert);
}

static bool fill_tree(Call *call, const Layer *layer) {
    Arena arena = {0};
    sqlite3_stmt *rows = sql_prepare(call, &arena, "SELECT \"%w\", \"%w\" FROM \"%w\".\"%w\"", layer->key,
                                     layer->column, layer->schema, layer->table);
    sqlite3_stmt *insert =
        sql_prepare(call, &arena, "INSERT INTO \"%w\".\"%w\" VALUES (?, ?, ?, ?, ?)", layer->schema, layer->rtree);
    bool sound = rows && insert;
    for (bool has_row = true; sound && has_row;)
        sound = sql_step(call, rows, &has_row) && (!has_row || insert_entry(call, rows, insert));
    arena_free(&arena);
    return sound;
}

bool rtree_resume(Call *call, const Layer *layer, const RtreeTriggers *triggers, sqlite3_int64 entries) {
    bool done = !layer->rtree;
    if (!done && !refit_tree(call, layer, entries, &done))
        return false;
    if (!done && !(empty_tree(call, layer) && fill_tree(call, layer)))
        return false;
    for (size_t i = 0; i < triggers->count; i++)
        if (!sql_run(call, NULL, "%s\"%w\".%s", trigger_start, layer->schema, triggers->definitions[i]))
            return false;
    return true;
}
