/* What the benchmarks measure against, as an extension: libproj behind the least code that gives its answers, and
 * functions that do nothing, whose time is SQLite's own share of a query. */
#include <geodesic.h>
#include <math.h>
#include <proj.h>
#include <sqlite3ext.h>
#include <stdlib.h>

static const sqlite3_api_routines *sqlite3_api;

/* libproj_use(source, target) sets the pair; the definitions that later calls repeat are not looked at. */
static PJ *transformation;
static PJ_COORD given, result;
static struct geod_geodesic earth;

static void use_pair(sqlite3_context *sql, int count, sqlite3_value **arguments) {
    (void)count;
    proj_destroy(transformation);
    transformation = proj_create_crs_to_crs(NULL, (const char *)sqlite3_value_text(arguments[0]),
                                            (const char *)sqlite3_value_text(arguments[1]), NULL);
    given.xy.x = NAN;
    if (!transformation)
        sqlite3_result_error(sql, "libproj has no such transformation", -1);
}

static void transformed(sqlite3_context *sql, int count, sqlite3_value **arguments) {
    (void)count;
    double x = sqlite3_value_double(arguments[2]), y = sqlite3_value_double(arguments[3]);
    if (x != given.xy.x || y != given.xy.y) {
        given = (PJ_COORD){{x, y, 0, HUGE_VAL}};
        result = proj_trans(transformation, PJ_FWD, given);
    }
    sqlite3_result_double(sql, sqlite3_user_data(sql) ? result.xy.y : result.xy.x);
}

static void unchanged(sqlite3_context *sql, int count, sqlite3_value **arguments) {
    (void)count;
    double values[] = {sqlite3_value_double(arguments[2]), sqlite3_value_double(arguments[3])};
    sqlite3_result_double(sql, values[sqlite3_user_data(sql) != NULL]);
}

static void fixed_text(sqlite3_context *sql, int count, sqlite3_value **arguments) {
    (void)count;
    sqlite3_value_double(arguments[2]);
    sqlite3_value_double(arguments[3]);
    sqlite3_result_text(sql, "[691875.6321396606,6098907.825005012]", -1,
                        SQLITE_TRANSIENT); /* NOLINT(performance-no-int-to-ptr) */
}

static void distance(sqlite3_context *sql, int count, sqlite3_value **arguments) {
    double ends[4] = {0}, metres;
    for (int i = 0; i < count; i++)
        ends[i] = sqlite3_value_double(arguments[i]);
    geod_inverse(&earth, ends[1], ends[0], ends[3], ends[2], &metres, NULL, NULL);
    sqlite3_result_double(sql, metres);
}

int sqlite3_yardsticks_init(sqlite3 *db, char **message, const sqlite3_api_routines *api) {
    (void)message;
    sqlite3_api = api;
    geod_init(&earth, 6378137, 1 / 298.257223563);
    const int pure = SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS;
    return sqlite3_create_function(db, "libproj_use", 2, SQLITE_UTF8, NULL, use_pair, NULL, NULL) |
           sqlite3_create_function(db, "libproj_x", 4, pure, NULL, transformed, NULL, NULL) |
           sqlite3_create_function(db, "libproj_y", 4, pure, db, transformed, NULL, NULL) |
           sqlite3_create_function(db, "libproj_distance", 4, pure, NULL, distance, NULL, NULL) |
           sqlite3_create_function(db, "nothing_json", 4, pure, NULL, fixed_text, NULL, NULL) |
           sqlite3_create_function(db, "nothing_x", 4, pure, NULL, unchanged, NULL, NULL) |
           sqlite3_create_function(db, "nothing_y", 4, pure, db, unchanged, NULL, NULL);
}
