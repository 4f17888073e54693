/* proj_reproject(table, target [, options]): a GeoPackage layer, reprojected in place, all or nothing. */
#include "ext/cache.h"
#include "ext/family.h"
#include "ext/geometry/transform.h"
#include "ext/geopackage/rtree.h"
#include "ext/geopackage/srs.h"
#include "ext/geopackage/statements.h"

/* Progress is logged after so many rows or bytes, whichever comes first. */
enum { PROGRESS_ROWS = 10000, PROGRESS_BYTES = 1 << 25 };

typedef struct {
    Call *call;
    Layer layer;
    GeometryJob job;
    bool or_null;
    sqlite3_stmt *select, *update;
    Buffer blob;
    Envelope extent;
    sqlite3_int64 rows, entries; /* those done, and those of them that belong in the index */
    size_t unlogged_bytes;
} Reprojection;

static bool store(Reprojection *work, const Envelope *envelope) {
    Call *call = work->call;
    sqlite3_bind_int64(work->update, 1, sqlite3_column_int64(work->select, 0));
    sqlite3_bind_blob(work->update, 2, envelope ? work->blob.data : NULL, (int)work->blob.length, SQLITE_STATIC);
    if (!sql_finish(call, work->update))
        return false;
    if (envelope && envelope_has(envelope, 0)) {
        envelope_include(&work->extent, envelope);
        work->entries++;
    }
    return sqlite3_changes(call->connection->db) == 1 ||
           FAIL(&call->error, ERROR_BAD_VALUE, "a trigger kept it from changing; drop the trigger first");
}

static bool reproject_row(Reprojection *work) {
    Call *call = work->call;
    Geometry geometry;
    if (!layer_column_geometry(call, work->select, 1, &geometry))
        return false;
    if (geometry.encoding == GEOMETRY_BLANK)
        return true;
    if (geometry.srid > 0 && geometry.srid != work->layer.srs_id)
        return FAIL(&call->error, ERROR_CONFLICT,
                    "its geometry has the srs_id %d, but the layer has %d; make them agree first", geometry.srid,
                    work->layer.srs_id);
    work->blob.length = 0;
    work->unlogged_bytes += geometry.size;
    Envelope envelope;
    if (geometry_transform(&geometry, &work->job, &work->blob, &envelope, &call->error))
        return store(work, &envelope);
    return work->or_null && error_is_of_point(&call->error) && store(work, NULL);
}

/* The share is by the key, since counting the rows would read the table once more. */
static void log_progress(Reprojection *work) {
    if (work->rows % PROGRESS_ROWS != 0 && work->unlogged_bytes < PROGRESS_BYTES)
        return;
    work->unlogged_bytes = 0;
    sqlite3_log(SQLITE_NOTICE, "proj_reproject: %.80s: %lld rows done, at key %lld of %lld", work->layer.table,
                work->rows, sqlite3_column_int64(work->select, 0), sqlite3_column_int64(work->select, 2));
}

static bool reproject_rows(Reprojection *work) {
    Call *call = work->call;
    for (;;) {
        bool has_row;
        if (!sql_step(call, work->select, &has_row))
            return false;
        if (!has_row)
            return true;
        sqlite3_int64 key = sqlite3_column_int64(work->select, 0);
        if (!reproject_row(work))
            return FAIL(&call->error, call->error.kind, "the row with %s %lld: %s", excerpt(work->layer.key).text, key,
                        call->error.message);
        work->rows++;
        log_progress(work);
    }
}

/* The scan stops at the key that was last when it began, whatever a trigger adds. */
static bool rewrite_table(Reprojection *work) {
    const Layer *layer = &work->layer;
    Arena arena = {0};
    work->select = sql_prepare(
        work->call, &arena,
        "SELECT t.\"%w\", t.\"%w\", last.id FROM (SELECT max(\"%w\") AS id FROM \"%w\".\"%w\") AS last "
        "CROSS JOIN \"%w\".\"%w\" AS t NOT INDEXED WHERE t.\"%w\" <= last.id",
        layer->key, layer->column, layer->key, layer->schema, layer->table, layer->schema, layer->table, layer->key);
    if (work->select)
        work->update =
            sql_prepare(work->call, &arena, "UPDATE OR ABORT \"%w\".\"%w\" SET \"%w\" = ?2 WHERE \"%w\" = ?1",
                        layer->schema, layer->table, layer->column, layer->key);
    bool sound = work->update && reproject_rows(work);
    arena_free(&arena);
    buffer_free(&work->blob);
    return sound;
}

/* The metadata change first, since some writers add triggers that check each geometry against them. */
static bool reproject_layer(Reprojection *work, Transaction *transaction, const char *target, const char *options) {
    Call *call = work->call;
    const Layer *layer = &work->layer;
    const char *source;
    double epoch;
    if (!srs_read(call, layer->schema, layer->srs_id, &source, &epoch))
        return false;
    CachedPlan *plan = cache_for_texts(call, VERB_PROJ_TRANSFORM, source, target, options);
    if (!plan || !cache_hold(call, plan))
        return false;
    work->or_null = plan->or_null;
    work->job = geometry_job(&call->connection->engine, plan->transformer);
    work->job.epoch = epoch;
    RtreeTriggers triggers;
    return srs_register(transaction, target, epoch, &work->job.srid) && layer_set_srs(call, layer, work->job.srid) &&
           rtree_suspend(call, layer, &triggers) && rewrite_table(work) &&
           rtree_resume(call, layer, &triggers, work->entries) && layer_set_extent(call, layer, &work->extent);
}

static bool reproject(Call *call) {
    const char *name, *target, *options;
    if (!call_text(call, 0, &name) || !call_text(call, 1, &target) || !call_text(call, 2, &options))
        return false;
    if (!name || !target)
        return true;
    unsigned failures = memory_failures();
    sqlite3_int64 last_rowid = sqlite3_last_insert_rowid(call->connection->db);
    Reprojection work = {call, .extent = EMPTY_ENVELOPE};
    Transaction transaction;
    if (!layer_find(call, name, &work.layer) || !transaction_begin(call, work.layer.schema, &transaction))
        return false;
    /* It is read again under the lock, in case another process changed it. */
    bool done = layer_find(call, name, &work.layer) && reproject_layer(&work, &transaction, target, options);
    done = transaction_end(&transaction, done && memory_failures() == failures);
    sqlite3_set_last_insert_rowid(call->connection->db, last_rowid);
    if (!done)
        return FAIL(&call->error, call->error.kind, "%s (the layer is unchanged)", call->error.message);
    sqlite3_result_int64(call->sql, work.rows);
    return true;
}

static const Function functions[] = {
    {"proj_reproject", 2, 3, "table, target [, options]", reproject, FUNCTION_DIRECT_ONLY},
    {0},
};

const Family reproject_family = {functions};
