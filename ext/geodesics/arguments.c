/* Reading positions, and ellipsoids: by name, by PROJ parameters, or from a CRS. */
#include "ext/geodesics/arguments.h"

#include "base/ascii.h"
#include "engine/crs/parts.h"
#include "engine/crs/read.h"
#include "engine/earth/named.h"
#include "engine/operation/figure.h"

#include <string.h>

/* Keeps every area finite. */
#define LARGEST_AXIS 1e30

bool check_lon_lat(double lon, double lat, Error *error) {
    if (is_lon_lat(lon, lat))
        return true;
    if (fabs(lon) <= GEODESIC_MAX_LONGITUDE && fabs(lat) <= 360)
        return FAIL(error, ERROR_POINT_INVALID,
                    "latitude %.12g is outside ±90°; longitude comes first here, are the two swapped?", lat);
    return FAIL(
        error, ERROR_POINT_INVALID,
        "longitude %.12g and latitude %.12g are not degrees; transform projected coordinates to EPSG:4326 first", lon,
        lat);
}

bool call_lon_lat(Call *call, int index, double *lon, double *lat) {
    return call_degrees(call, index, ANGLE_LONGITUDE, lon) && call_degrees(call, index + 1, ANGLE_LATITUDE, lat) &&
           (isnan(*lon) || isnan(*lat) || check_lon_lat(*lon, *lat, &call->error));
}

/* Only geodesics take a prolate ellipsoid, so step_ellipsoid refuses it. Leaves `f` alone for any other. */
static bool read_prolate(const Step *step, double *a, double *f, Error *error) {
    double b = 0, inverse = 0, flattening = 0, es = 0;
    if (!step_number(step, "a", a, error) || !step_number(step, "b", &b, error) ||
        !step_number(step, "rf", &inverse, error) || !step_number(step, "f", &flattening, error) ||
        !step_number(step, "es", &es, error))
        return false;
    if (*a > 0)
        *f = inverse != 0      ? 1 / inverse
             : flattening != 0 ? flattening
             : es < 0          ? 1 - sqrt(1 - es)
             : b > *a          ? 1 - b / *a
                               : *f;
    return true;
}

/* "+a=… +rf=…" and their kin, with no +proj. */
static bool read_parameters(Call *call, const char *text, Ellipsoid *ellipsoid) {
    const char *definition = arena_format(&call->arena, "+proj=longlat %s", text);
    StepList list = {.arena = &call->arena};
    if (!definition)
        return FAIL_MEMORY(&call->error);
    if (!steps_parse(&call->connection->engine, definition, &list, &call->error))
        return false;
    const Step *step = list.steps;
    static const char *const sizes[] = {"a", "R", "ellps", "datum"};
    bool has_size = false;
    for (size_t i = 0; list.count == 1 && i < COUNT_OF(sizes); i++)
        has_size |= step_find(step, sizes[i]) != NULL;
    if (!has_size)
        return FAIL(
            &call->error, ERROR_MISSING_PARAMETER,
            "\"%s\" gives no ellipsoid; write +ellps=NAME, +R=RADIUS, or +a= with +rf= or +b=", excerpt(text).text);
    *ellipsoid = (Ellipsoid){0};
    if (!read_prolate(step, &ellipsoid->a, &ellipsoid->f, &call->error))
        return false;
    return (ellipsoid->f < 0 && !step_find(step, "R")) || step_ellipsoid(step, ellipsoid, &call->error);
}

static bool explain_unknown(Call *call, const char *text) {
    if (call->error.kind != ERROR_NOT_FOUND || strpbrk(text, ":=[{") || ascii_is_digit(*text))
        return false;
    Suggestion suggestion = {.typed = text};
    for (const NamedEllipsoid *named = named_ellipsoids; named->id; named++)
        suggestion_offer(&suggestion, named->id);
    if (suggestion.best)
        return FAIL(&call->error, ERROR_NOT_FOUND, "unknown ellipsoid \"%s\"; did you mean \"%s\"?", excerpt(text).text,
                    suggestion.best);
    return FAIL(&call->error, ERROR_NOT_FOUND,
                "unknown ellipsoid \"%s\"; give an id from proj_ellipsoids, +a= with +rf=, or a CRS",
                excerpt(text).text);
}

static bool read_object(Call *call, const char *text, Ellipsoid *ellipsoid) {
    CrsObject object = {0};
    if (!crs_read_object(&call->connection->engine, &call->arena, text, &object, &call->error))
        return explain_unknown(call, text);
    if (object.ellipsoid || (object.datum && object.datum->kind == DATUM_GEODETIC)) {
        *ellipsoid = ellipsoid_from_model(object.ellipsoid ? object.ellipsoid : &object.datum->ellipsoid);
        return true;
    }
    return (object.crs && crs_ellipsoid(object.crs, ellipsoid)) ||
           FAIL(&call->error, ERROR_BAD_VALUE, "\"%s\" has no ellipsoid; give a geographic or projected CRS",
                excerpt(text).text);
}

static bool read_earth(Call *call, const char *text, Geodesic *earth) {
    while (ascii_is_space(*text))
        text++;
    size_t length = strlen(text);
    while (length && ascii_is_space(text[length - 1]))
        length--;
    if (text[length] && !(text = arena_slice(&call->arena, text, length)))
        return FAIL_MEMORY(&call->error);
    const NamedEllipsoid *named = named_ellipsoid(text);
    bool parameters = strchr(text, '=') && !strpbrk(text, "[({") && !strstr(text, "proj=") && !strstr(text, "init=");
    Ellipsoid ellipsoid = {0};
    if (named)
        ellipsoid = ellipsoid_from_named(named);
    else if (parameters ? !read_parameters(call, text, &ellipsoid) : !read_object(call, text, &ellipsoid))
        return false;
    if (!(ellipsoid.a >= 1 / LARGEST_AXIS && ellipsoid.a <= LARGEST_AXIS))
        return FAIL(&call->error, ERROR_LIMIT, "the ellipsoid \"%s\" has a semi-major axis of %g; give it in metres",
                    excerpt(text).text, ellipsoid.a);
    return geodesic_init(earth, ellipsoid.a, ellipsoid.f) ||
           FAIL(&call->error, ERROR_LIMIT,
                "the ellipsoid \"%s\" has a flattening of %.6g; geodesics need axes within a ratio of %d to 1",
                excerpt(text).text, ellipsoid.f, GEODESIC_MAX_AXIS_RATIO);
}

bool call_earth(Call *call, int index, const Geodesic **earth) {
    *earth = index >= call->count ? &geodesic_wgs84 : call->sql ? sqlite3_get_auxdata(call->sql, index) : NULL;
    if (*earth)
        return true;
    const char *text;
    if (!call_text(call, index, &text))
        return false;
    if (!text)
        return true;
    Geodesic *prepared = arena_alloc(&call->arena, sizeof *prepared);
    if (!prepared)
        return FAIL_MEMORY(&call->error);
    if (!read_earth(call, text, prepared))
        return false;
    *earth = prepared;
    /* SQLite gets a copy, since it may free it at once. */
    Geodesic *kept = call->sql ? memory_alloc(sizeof *kept) : NULL;
    if (kept)
        sqlite3_set_auxdata(call->sql, index, memcpy(kept, prepared, sizeof *kept), memory_free);
    return true;
}
