/* proj_gie: a row for each check of a gie script. */
#include "ext/family.h"

#include "engine/gie/gie.h"

static bool start(Cursor *cursor) {
    Call *call = &cursor->call;
    const char *script;
    if (!call_text(call, 0, &script))
        return false;
    cursor->done = !script;
    if (script)
        cursor->state = gie_open(&call->connection->engine, &call->arena, script, &call->error);
    return cursor->done || cursor->state;
}

static bool next(Cursor *cursor) {
    GieCheck check;
    if (!gie_next(cursor->state, &check, &cursor->call.error))
        return false;
    cursor->done = check.verdict == GIE_FINISHED;
    cursor->row[0] = cell_integer(check.line);
    cursor->row[1] = cell_text(check.operation);
    if (check.verdict != GIE_SKIPPED)
        cursor->row[2] = cell_integer(check.verdict == GIE_PASSED);
    cursor->row[3] = cell_real(check.deviation);
    cursor->row[4] = cell_text(check.message);
    return true;
}

static const Table tables[] = {
    {"proj_gie", "line INTEGER, operation TEXT, ok INTEGER, deviation REAL, message TEXT", 1, 1, "script", 0, start,
     next},
    {0},
};

const Family gie_family = {NULL, tables};
