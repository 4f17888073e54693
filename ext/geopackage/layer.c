/* Finding a layer, and keeping gpkg_geometry_columns and gpkg_contents true of it. */
#include "ext/geopackage/layer.h"

#include "base/ascii.h"
#include "ext/geopackage/statements.h"

static bool find_table(Call *call, const char *schema, const char *name, SqlRow *type) {
    return sql_run(
        call, type,
        "SELECT type, name FROM \"%w\".sqlite_master WHERE type IN ('table', 'view') AND name = %Q COLLATE NOCASE",
        schema, name);
}

static bool describe(Call *call, Layer *layer) {
    SqlRow table, key, rtree;
    const char *rtree_name = arena_format(&call->arena, "rtree_%s_%s", layer->table, layer->column);
    if (!rtree_name)
        return FAIL_MEMORY(&call->error);
    if (!find_table(call, layer->schema, layer->table, &table) ||
        !find_table(call, layer->schema, rtree_name, &rtree) ||
        !sql_run(call, &key,
                 "SELECT max(name) FROM pragma_table_info(%Q, %Q) WHERE pk HAVING count(*) = 1 AND "
                 "max(type) = 'INTEGER' COLLATE NOCASE",
                 layer->table, layer->schema))
        return false;
    if (!table.text[0] || !ascii_equal(table.text[0], "table"))
        return FAIL(&call->error, ERROR_BAD_VALUE, "the layer \"%s\" is %s; name the table that holds its geometries",
                    excerpt(layer->table).text, table.text[0] ? "a view" : "listed, but missing");
    layer->key = key.text[0] ? key.text[0] : "_rowid_";
    layer->rtree = rtree.text[1];
    return true;
}

bool layer_find(Call *call, const char *name, Layer *layer) {
    const char *known = NULL;
    for (int i = 0;; i++) {
        SqlRow database, columns, row;
        if (!sql_run(call, &database, "SELECT name FROM pragma_database_list LIMIT 1 OFFSET %d", i))
            return false;
        const char *schema = database.text[0];
        if (!schema)
            break;
        if (!find_table(call, schema, "gpkg_geometry_columns", &columns))
            return false;
        if (!columns.text[0])
            continue;
        if (!sql_run(call, &row,
                     "SELECT table_name, column_name, srs_id FROM \"%w\".gpkg_geometry_columns WHERE %Q COLLATE NOCASE "
                     "IN (table_name, %Q || '.' || table_name)",
                     schema, name, schema))
            return false;
        if (row.text[0] && row.text[1]) {
            *layer = (Layer){schema, row.text[0], row.text[1], .srs_id = sql_text_to_int(row.text[2])};
            return describe(call, layer);
        }
        if (!sql_run(call, &row,
                     "SELECT ifnull(group_concat(table_name, ', '), 'none') FROM \"%w\".gpkg_geometry_columns", schema))
            return false;
        known = known ? known : row.text[0];
    }
    if (known)
        return FAIL(&call->error, ERROR_NOT_FOUND, "no layer \"%s\" in gpkg_geometry_columns, which lists: %s",
                    excerpt(name).text, excerpt(known).text);
    return FAIL(&call->error, ERROR_NOT_FOUND,
                "no layer \"%s\", for this database is not a GeoPackage; to change a plain table, UPDATE it with "
                "proj_transform_geom",
                excerpt(name).text);
}

/* Only a SQLite built with column metadata can tell. A view that does not compile shows nothing. */
static bool shows_layer(Call *call, const Layer *layer, const char *view, const char *column, bool *shows) {
    *shows = false;
    if (!sqlite3_api->column_table_name)
        return true;
    Arena arena = {0};
    sqlite3_stmt *select = sql_prepare(call, &arena, "SELECT \"%w\" FROM \"%w\".\"%w\"", column, layer->schema, view);
    const char *table = select ? sqlite3_column_table_name(select, 0) : NULL;
    const char *origin = select ? sqlite3_column_origin_name(select, 0) : NULL;
    *shows = table && origin && ascii_equal(table, layer->table) && ascii_equal(origin, layer->column);
    arena_free(&arena);
    return select || call->error.kind == ERROR_BAD_FILE;
}

/* Runs the statement with the name of the layer, and of each view of it, as ?1. */
static bool update_with_views(Call *call, const Layer *layer, sqlite3_stmt *update) {
    const char *name = layer->table;
    for (int i = 0; name; i++) {
        if (!sql_check(call, sqlite3_bind_text(update, 1, name, -1, SQLITE_STATIC)) || !sql_finish(call, update))
            return false;
        for (bool shows = false; name && !shows; i += !shows) {
            SqlRow view;
            if (!sql_run(call, &view,
                         "SELECT table_name, column_name FROM \"%w\".gpkg_geometry_columns, \"%w\".sqlite_master "
                         "WHERE type = 'view' AND name = table_name COLLATE NOCASE ORDER BY 1 LIMIT 1 OFFSET %d",
                         layer->schema, layer->schema, i))
                return false;
            name = view.text[0];
            if (name && view.text[1] && !shows_layer(call, layer, name, view.text[1], &shows))
                return false;
        }
    }
    return true;
}

bool layer_set_srs(Call *call, const Layer *layer, int srs_id) {
    static const char *const tables[] = {"gpkg_contents", "gpkg_geometry_columns"};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        sqlite3_stmt *update =
            sql_prepare(call, &call->arena, "UPDATE \"%w\".%s SET srs_id = %d WHERE table_name = ?1 COLLATE NOCASE",
                        layer->schema, tables[i], srs_id);
        if (!update || !update_with_views(call, layer, update))
            return false;
    }
    return true;
}

bool layer_set_extent(Call *call, const Layer *layer, const Envelope *extent) {
    sqlite3_stmt *update =
        sql_prepare(call, &call->arena,
                    "UPDATE \"%w\".gpkg_contents SET min_x = ?2, min_y = ?3, max_x = ?4, max_y = ?5, "
                    "last_change = strftime('%%Y-%%m-%%dT%%H:%%M:%%fZ', 'now') WHERE table_name = ?1 COLLATE NOCASE",
                    layer->schema);
    for (int axis = 0; update && axis < 2 && envelope_has(extent, axis); axis++) {
        sqlite3_bind_double(update, 2 + axis, extent->low[axis]);
        sqlite3_bind_double(update, 4 + axis, extent->high[axis]);
    }
    return update && update_with_views(call, layer, update);
}

bool layer_column_geometry(Call *call, sqlite3_stmt *statement, int column, Geometry *geometry) {
    int type = sqlite3_column_type(statement, column);
    const char *bytes = sqlite3_column_blob(statement, column);
    size_t size = (size_t)sqlite3_column_bytes(statement, column);
    if (!bytes && sqlite3_errcode(call->connection->db) == SQLITE_NOMEM)
        return FAIL_MEMORY(&call->error);
    if (type != SQLITE_NULL && (type != SQLITE_BLOB || !bytes || size < 2 || bytes[0] != 'G' || bytes[1] != 'P'))
        return FAIL(&call->error, ERROR_BAD_VALUE,
                    "it does not hold a GeoPackage geometry; mend it, or set it to NULL");
    return geometry_open(&call->arena, bytes, size, false, geometry, &call->error);
}
