/* The geod_ functions and tables: what the `geod` tool does, and areas. */
#include "engine/earth/geodesic/angles.h"
#include "ext/family.h"
#include "ext/geodesics/arguments.h"
#include "ext/geodesics/measures.h"

enum { GEODESIC_MAX_ROWS = 10000000, GEODESIC_MAX_RADII = 1000000 };

/* The leading arguments: two points, or a point and one or two numbers. Missing ones are 0. */
typedef struct {
    const Geodesic *earth;
    double lon, lat, third, fourth;
    bool is_null;
} Given;

static bool finish_given(Call *call, int earth_index, Given *given) {
    if (!call_earth(call, earth_index, &given->earth))
        return false;
    given->is_null =
        !given->earth || isnan(given->lon) || isnan(given->lat) || isnan(given->third) || isnan(given->fourth);
    return true;
}

static bool read_two_points(Call *call, int earth_index, Given *given) {
    return call_lon_lat(call, 0, &given->lon, &given->lat) && call_lon_lat(call, 2, &given->third, &given->fourth) &&
           finish_given(call, earth_index, given);
}

/* Further than this, rounding leaves nothing of where a path ends. */
static bool check_reach(Call *call, const Given *given, double distance) {
    return given->is_null || fabs(distance) <= GEODESIC_MAX_RADII * given->earth->a ||
           FAIL(&call->error, ERROR_LIMIT,
                "the distance %.12g is more than %d times the ellipsoid's radius; give metres", distance,
                GEODESIC_MAX_RADII);
}

static bool read_circle(Call *call, int earth_index, Given *given) {
    if (!call_lon_lat(call, 0, &given->lon, &given->lat) || !call_number(call, 2, &given->third) ||
        !finish_given(call, earth_index, given))
        return false;
    return !(given->third < 0) ||
           FAIL(&call->error, ERROR_BAD_VALUE, "the radius %.12g is negative; give metres from 0 up", given->third);
}

static bool read_count(Call *call, int index, const char *what, int least, double *count) {
    if (!call_number(call, index, count))
        return false;
    return isnan(*count) || (*count >= least && *count <= GEODESIC_MAX_ROWS && *count == floor(*count)) ||
           FAIL(&call->error, ERROR_LIMIT, "%s is %.12g; give a whole number from %d to %d", what, *count, least,
                GEODESIC_MAX_ROWS);
}

static double reversed(double azimuth) {
    return azimuth > 0 ? azimuth - 180 : azimuth + 180;
}

static bool distance(Call *call) {
    Given given;
    if (!read_two_points(call, 4, &given))
        return false;
    if (!given.is_null)
        sqlite3_result_double(call->sql,
                              geodesic_distance(given.earth, given.lon, given.lat, given.third, given.fourth));
    return true;
}

/* Numbers in range, on WGS 84 or a constant ellipsoid. */
static void distance_of_numbers(sqlite3_context *sql, int count, sqlite3_value **arguments) {
    const Geodesic *earth = count == 4 ? &geodesic_wgs84 : count == 5 ? sqlite3_get_auxdata(sql, 4) : NULL;
    double numbers[4] = {0};
    for (int i = 0; earth && i < 4; i++) {
        int type = sqlite3_value_type(arguments[i]);
        numbers[i] = type == SQLITE_FLOAT || type == SQLITE_INTEGER ? sqlite3_value_double(arguments[i]) : NAN;
    }
    if (earth && is_lon_lat(numbers[0], numbers[1]) && is_lon_lat(numbers[2], numbers[3]))
        sqlite3_result_double(sql, geodesic_distance(earth, numbers[0], numbers[1], numbers[2], numbers[3]));
    else
        function_run(sql, count, arguments);
}

static void fill_row(Cell *row, double a, double b, double c, double d) {
    row[0] = cell_real(a + 0.0); /* which makes -0 plain 0 */
    row[1] = cell_real(b + 0.0);
    row[2] = cell_real(c + 0.0);
    row[3] = cell_real(d + 0.0);
}

/* Whether a table of one row has work to do. A NULL argument makes the scalar NULL, and leaves a row of NULLs in FROM
 * so that a join keeps its own row. */
static bool has_one_row(Cursor *cursor, const Given *given) {
    cursor->done = given->is_null && cursor->call.sql;
    return !given->is_null;
}

static bool past_first_row(Cursor *cursor) {
    cursor->done = cursor->index > 0;
    return cursor->done;
}

static bool inverse_row(Cursor *cursor) {
    Given given;
    if (past_first_row(cursor))
        return true;
    if (!read_two_points(&cursor->call, 4, &given))
        return false;
    if (has_one_row(cursor, &given)) {
        GeodesicPath path = geodesic_inverse(given.earth, given.lon, given.lat, given.third, given.fourth);
        fill_row(cursor->row, path.distance, path.azimuth, reversed(path.final_azimuth), path.final_azimuth);
    }
    return true;
}

static bool forward_row(Cursor *cursor) {
    Call *call = &cursor->call;
    Given given;
    if (past_first_row(cursor))
        return true;
    if (!call_lon_lat(call, 0, &given.lon, &given.lat) || !call_degrees(call, 2, ANGLE_ANY, &given.third) ||
        !call_number(call, 3, &given.fourth) || !finish_given(call, 4, &given) ||
        !check_reach(call, &given, given.fourth))
        return false;
    if (has_one_row(cursor, &given)) {
        GeodesicPoint end = geodesic_direct(given.earth, given.lon, given.lat, given.third, given.fourth);
        fill_row(cursor->row, end.lon, end.lat, reversed(end.azimuth), end.azimuth);
    }
    return true;
}

static bool box_row(Cursor *cursor) {
    Given given = {0};
    if (past_first_row(cursor))
        return true;
    if (!read_circle(&cursor->call, 3, &given))
        return false;
    if (has_one_row(cursor, &given)) {
        GeodesicBox box = geodesic_box(given.earth, given.lon, given.lat, given.third);
        fill_row(cursor->row, box.west, box.south, box.east, box.north);
    }
    return true;
}

typedef struct {
    Given given;
    double segments;
    GeodesicPath path;
} Line;

static bool line_start(Cursor *cursor) {
    Line *line = cursor->state;
    Given *given = &line->given;
    if (!read_two_points(&cursor->call, 5, given) || !read_count(&cursor->call, 4, "segments", 1, &line->segments))
        return false;
    cursor->done = given->is_null || isnan(line->segments);
    if (!cursor->done)
        line->path = geodesic_inverse(given->earth, given->lon, given->lat, given->third, given->fourth);
    return true;
}

/* The ends are the points as they were given. */
static bool line_row(Cursor *cursor) {
    const Line *line = cursor->state;
    const Given *given = &line->given;
    double i = (double)cursor->index, along = line->path.distance * (i / line->segments);
    cursor->done = i > line->segments;
    GeodesicPoint point = {degrees_wrapped(given->third), given->fourth, line->path.final_azimuth};
    if (i < line->segments)
        point = geodesic_direct(given->earth, given->lon, given->lat, line->path.azimuth, along);
    cursor->row[0] = cell_integer(cursor->index);
    fill_row(cursor->row + 1, point.lon, point.lat, along, point.azimuth);
    return true;
}

typedef struct {
    Given given;
    double first_azimuth, step, count;
} Arc;

static bool arc_start(Cursor *cursor) {
    Call *call = &cursor->call;
    Arc *arc = cursor->state;
    if (!read_circle(call, 6, &arc->given) || !check_reach(call, &arc->given, arc->given.third) ||
        !call_degrees(call, 3, ANGLE_ANY, &arc->first_azimuth) || !call_degrees(call, 4, ANGLE_ANY, &arc->step) ||
        !read_count(call, 5, "count", 0, &arc->count))
        return false;
    cursor->done = arc->given.is_null || isnan(arc->first_azimuth) || isnan(arc->step) || isnan(arc->count);
    return true;
}

/* The azimuth is the one from the centre. */
static bool arc_row(Cursor *cursor) {
    const Arc *arc = cursor->state;
    const Given *given = &arc->given;
    double i = (double)cursor->index;
    double azimuth = degrees_wrapped(degrees_wrapped(arc->first_azimuth) + i * degrees_wrapped(arc->step));
    cursor->done = i >= arc->count;
    GeodesicPoint point = geodesic_direct(given->earth, given->lon, given->lat, azimuth, given->third);
    cursor->row[0] = cell_integer(cursor->index);
    fill_row(cursor->row + 1, point.lon, point.lat, given->third, azimuth);
    return true;
}

static const Function functions[] = {
    {"geod_distance", 4, 5, "lon1, lat1, lon2, lat2 [, ellipsoid]", distance, .fast = distance_of_numbers},
    {"geod_area", 1, 2, "geometry [, ellipsoid]", geod_measure_geometry, .variant = MEASURE_AREA},
    {"geod_length", 1, 2, "geometry [, ellipsoid]", geod_measure_geometry, .variant = MEASURE_LENGTH},
    {"geod_polygon", 2, 3, "lon, lat [, ellipsoid]", geod_polygon_step, FUNCTION_JSON, .finish = geod_polygon_finish},
    {0},
};

#define PATH_COLUMNS "i INTEGER, lon REAL, lat REAL, distance REAL, azimuth REAL"

static const Table tables[] = {
    {"geod_inv", "distance REAL, azimuth REAL, back_azimuth REAL, final_azimuth REAL", 4, 5,
     "lon1, lat1, lon2, lat2 [, ellipsoid]", .next = inverse_row, .flags = FUNCTION_JSON},
    {"geod_fwd", "lon REAL, lat REAL, back_azimuth REAL, final_azimuth REAL", 4, 5,
     "lon, lat, azimuth, distance [, ellipsoid]", .next = forward_row, .flags = FUNCTION_JSON},
    {"geod_box", "west REAL, south REAL, east REAL, north REAL", 3, 4, "lon, lat, radius [, ellipsoid]",
     .next = box_row, .flags = FUNCTION_JSON},
    {"geod_line", PATH_COLUMNS, 5, 6, "lon1, lat1, lon2, lat2, segments [, ellipsoid]", sizeof(Line), line_start,
     line_row},
    {"geod_arc", PATH_COLUMNS, 6, 7, "lon, lat, radius, first_azimuth, step, count [, ellipsoid]", sizeof(Arc),
     arc_start, arc_row},
    {0},
};

const Family geodesics_family = {functions, tables};
