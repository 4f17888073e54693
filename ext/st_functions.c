/* proj_st_functions(): the ST_ functions that a GeoPackage's triggers call, for connections without SpatiaLite. */
#include "ext/family.h"
#include "ext/geometry/argument.h"

enum { MIN_X, MIN_Y, MAX_X, MAX_Y, IS_EMPTY };

static bool st_envelope(Call *call) {
    Geometry geometry;
    Envelope envelope;
    if (!call_geometry(call, 0, &geometry))
        return false;
    if (geometry.encoding == GEOMETRY_BLANK)
        return true;
    if (!geometry_envelope(&geometry, &envelope, &call->error))
        return false;
    if (call->variant == IS_EMPTY)
        sqlite3_result_int(call->sql, !envelope_has(&envelope, 0));
    else if (envelope_has(&envelope, call->variant % 2))
        sqlite3_result_double(call->sql, (call->variant < MAX_X ? envelope.low : envelope.high)[call->variant % 2]);
    return true;
}

static bool st_srid(Call *call) {
    Geometry geometry;
    if (!call_geometry(call, 0, &geometry))
        return false;
    if (geometry.encoding != GEOMETRY_BLANK)
        sqlite3_result_int(call->sql, geometry.srid);
    return true;
}

static bool st_transform(Call *call) {
    return call_transform_from_srid(call, 0, 1, -1);
}

/* Each is a list of one, so that it can be registered alone. */
static const Function offered[][2] = {
    {{"ST_Transform", 2, 2, "geometry, target", st_transform, FUNCTION_EXACT_COUNT | FUNCTION_JSON}},
    {{"ST_SRID", 1, 1, "geometry", st_srid, FUNCTION_EXACT_COUNT}},
    {{"ST_IsEmpty", 1, 1, "geometry", st_envelope, FUNCTION_EXACT_COUNT, IS_EMPTY}},
    {{"ST_MinX", 1, 1, "geometry", st_envelope, FUNCTION_EXACT_COUNT, MIN_X}},
    {{"ST_MaxX", 1, 1, "geometry", st_envelope, FUNCTION_EXACT_COUNT, MAX_X}},
    {{"ST_MinY", 1, 1, "geometry", st_envelope, FUNCTION_EXACT_COUNT, MIN_Y}},
    {{"ST_MaxY", 1, 1, "geometry", st_envelope, FUNCTION_EXACT_COUNT, MAX_Y}},
};

/* SQLITE_ERROR if a call of it does not compile. pragma_function_list may have been left out of the host's SQLite. */
static int try_compiling(sqlite3 *db, const Function *function) {
    char sql[64];
    format_text(sql, sizeof sql, "SELECT %s(NULL%s)", function->name, function->least == 2 ? ", NULL" : "");
    sqlite3_stmt *statement = NULL;
    int code = sqlite3_prepare_v2(db, sql, -1, &statement, NULL);
    sqlite3_finalize(statement);
    return code;
}

/* Gives how many it added. */
static bool add_st_functions(Call *call) {
    int added = 0;
    for (size_t i = 0; i < COUNT_OF(offered); i++) {
        int code = try_compiling(call->connection->db, offered[i]);
        if (code == SQLITE_ERROR) {
            code = functions_register(call->connection, offered[i]);
            added++;
        }
        if (code != SQLITE_OK)
            return FAIL(&call->error, code == SQLITE_NOMEM ? ERROR_MEMORY : ERROR_UNSUPPORTED,
                        "cannot add %s (%s); call it again with no other statement running", offered[i]->name,
                        sqlite3_errstr(code));
    }
    sqlite3_result_int(call->sql, added);
    return true;
}

static const Function functions[] = {
    {"proj_st_functions", 0, 0, "", add_st_functions, FUNCTION_DIRECT_ONLY},
    {0},
};

const Family st_functions_family = {functions};
