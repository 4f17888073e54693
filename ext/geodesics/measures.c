/* The area and length of a geometry, and of a polygon whose vertices are rows. */
#include "ext/geodesics/measures.h"

#include "base/bytes.h"
#include "engine/text/number.h"
#include "ext/geodesics/arguments.h"
#include "ext/geodesics/ground.h"
#include "ext/geometry/argument.h"

typedef struct {
    Visitor visitor;
    const Geodesic *earth;
    const unsigned char *bytes;
    double degrees_per_unit;
    bool wants_area;
    size_t vertices;
    double total;
} Measurement;

static bool read_vertex(Measurement *measurement, const Run *run, size_t i, double *lon, double *lat) {
    const unsigned char *vertex = measurement->bytes + run->offset + i * run->stride;
    *lon = load_double(vertex, run->swapped) * measurement->degrees_per_unit;
    *lat = load_double(vertex + sizeof(double), run->swapped) * measurement->degrees_per_unit;
    if (fabs(*lat) > 90 && fabs(*lat) < 90 + 1e-9) /* data sets round the pole so */
        *lat = copysign(90, *lat);
    Error *error = measurement->visitor.error;
    return check_lon_lat(*lon, *lat, error) ||
           FAIL(error, error->kind, "vertex %llu: %s", (unsigned long long)(measurement->vertices + i) + 1,
                error->message);
}

static bool add_area(Measurement *measurement, const Run *run) {
    GeodesicRing ring = {0};
    for (size_t i = 0; i < run->count; i++) {
        double lon, lat;
        if (!read_vertex(measurement, run, i, &lon, &lat))
            return false;
        geodesic_ring_add(measurement->earth, &ring, lon, lat);
    }
    double area, perimeter;
    geodesic_ring_measure(measurement->earth, &ring, &area, &perimeter);
    measurement->total += run->role == RUN_HOLE ? -fabs(area) : fabs(area);
    return true;
}

static bool add_length(Measurement *measurement, const Run *run, bool closed) {
    double last_lon = 0, last_lat = 0, length = 0;
    for (size_t i = 0; i < run->count + closed; i++) {
        double lon, lat;
        if (!read_vertex(measurement, run, i % run->count, &lon, &lat))
            return false;
        length += i ? geodesic_distance(measurement->earth, last_lon, last_lat, lon, lat) : 0;
        last_lon = lon;
        last_lat = lat;
    }
    measurement->total += length;
    return true;
}

static bool measure_run(Visitor *visitor, const Run *run) {
    Measurement *measurement = (Measurement *)visitor;
    if (run->curved)
        return FAIL(visitor->error, ERROR_UNSUPPORTED,
                    "the geometry is of a curved type, whose arcs are not geodesics; turn it into line segments first");
    bool ring = run->role == RUN_SHELL || run->role == RUN_HOLE;
    bool sound = measurement->wants_area ? !ring || add_area(measurement, run) : add_length(measurement, run, ring);
    measurement->vertices += run->count;
    return sound;
}

bool geod_measure_geometry(Call *call) {
    Ground ground;
    Geometry geometry;
    if (!call_earth(call, 1, &ground.earth) || !call_geometry(call, 0, &geometry))
        return false;
    if (!ground.earth || geometry.encoding == GEOMETRY_BLANK)
        return true;
    if (!geometry_to_ground(call, &geometry, call->count > 1, &ground))
        return false;
    Measurement measurement = {{measure_run, NULL, &call->error},
                               ground.earth,
                               geometry.bytes,
                               ground.degrees_per_unit,
                               call->variant == MEASURE_AREA};
    if (!geometry_walk(&geometry, &measurement.visitor))
        return false;
    sqlite3_result_double(call->sql, measurement.total);
    return true;
}

typedef struct {
    Geodesic earth;
    GeodesicRing ring;
} Polygon;

/* An aggregate cannot keep auxdata, so the ellipsoid is read once, from the first vertex's row. */
bool geod_polygon_step(Call *call) {
    Polygon *polygon = sqlite3_aggregate_context(call->sql, sizeof *polygon);
    double lon, lat;
    if (!polygon)
        return FAIL_MEMORY(&call->error);
    if (!call_lon_lat(call, 0, &lon, &lat))
        return false;
    if (isnan(lon) || isnan(lat))
        return true;
    if (polygon->ring.count == 0) {
        const Geodesic *earth;
        sqlite3_context *sql = call->sql;
        call->sql = NULL;
        bool known = call_earth(call, 2, &earth);
        call->sql = sql;
        if (!known || !earth)
            return known;
        polygon->earth = *earth;
    }
    geodesic_ring_add(&polygon->earth, &polygon->ring, lon, lat);
    return true;
}

bool geod_polygon_finish(Call *call) {
    const Polygon *polygon = sqlite3_aggregate_context(call->sql, 0);
    if (!polygon || polygon->ring.count == 0)
        return true;
    double area, perimeter;
    geodesic_ring_measure(&polygon->earth, &polygon->ring, &area, &perimeter);
    Buffer json = {0};
    buffer_add_text(&json, "{\"area\":");
    buffer_add_number(&json, area + 0.0);
    buffer_add_text(&json, ",\"perimeter\":");
    buffer_add_number(&json, perimeter);
    buffer_add_char(&json, '}');
    return call_return_json(call, &json);
}
