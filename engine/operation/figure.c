/* The ellipsoid, prime meridian and units of a step, as section 5 of the PROJ manual describes them. */
#include "engine/operation/figure.h"

#include "engine/math/portable.h"
#include "engine/text/number.h"

#include <string.h>

static bool unknown(const char *what, const char *typed, const char *nearest, const char *table, Error *error) {
    if (nearest)
        return FAIL(error, ERROR_BAD_VALUE, "unknown %s \"%s\"; did you mean \"%s\"?", what, excerpt(typed).text,
                    nearest);
    return FAIL(error, ERROR_BAD_VALUE, "unknown %s \"%s\"; the table %s lists them", what, excerpt(typed).text, table);
}

#define UNKNOWN(what, typed, rows, table, error)                                                                       \
    unknown(what, typed, named_nearest(rows, sizeof *(rows), typed), table, error)

bool step_datum(const Step *step, const NamedDatum **datum, Error *error) {
    const Argument *name = step_find(step, "datum");
    *datum = name ? named_datum(name->text) : NULL;
    return !name || *datum || UNKNOWN("datum", name->text, named_datums, "proj_datums", error);
}

static bool read_named_ellipsoid(const Step *step, const NamedEllipsoid **named, Error *error) {
    const NamedDatum *datum;
    if (!step_datum(step, &datum, error))
        return false;
    const Argument *argument = step_find(step, "ellps");
    const char *id = argument ? argument->text : datum ? datum->ellipsoid : NULL;
    *named = id ? named_ellipsoid(id) : NULL;
    return !id || *named || UNKNOWN("ellipsoid", id, named_ellipsoids, "proj_ellipsoids", error);
}

static bool read_positive(const Step *step, const char *key, double *value, Error *error) {
    return step_number(step, key, value, error) &&
           (!(*value <= 0) || FAIL(error, ERROR_BAD_VALUE, "+%s=%.15g must be greater than 0", key, *value));
}

typedef enum { SHAPE_RF, SHAPE_F, SHAPE_ES, SHAPE_E, SHAPE_B, SHAPES } Shape;

static double flattening_from(Shape shape, double value, double a) {
    double es = shape == SHAPE_E ? value * fabs(value) : value;
    switch (shape) {
    case SHAPE_RF:
        return 1 / value;
    case SHAPE_F:
        return value;
    case SHAPE_B:
        return (a - value) / a;
    default:
        return es / (1 + sqrt(1 - es));
    }
}

/* The first of these keys that the step has gives the shape. */
static bool read_shape(const Step *step, double a, double *f, Error *error) {
    static const char *const keys[SHAPES] = {"rf", "f", "es", "e", "b"};
    for (int shape = 0; shape < SHAPES; shape++) {
        double value = NAN;
        if (!step_number(step, keys[shape], &value, error))
            return false;
        if (isnan(value))
            continue;
        if (isnan(a))
            return FAIL(error, ERROR_MISSING_PARAMETER, "+%s gives a shape but no size; add +a or +ellps", keys[shape]);
        *f = flattening_from((Shape)shape, value, a);
        return (*f >= 0 && *f < 1 && *f * (2 - *f) < 1) ||
               FAIL(error, ERROR_BAD_VALUE,
                    "+%s=%.15g makes no ellipsoid: the flattening must be at least 0 and below 1", keys[shape], value);
    }
    return true;
}

/* The radius of the sphere that the step asks for instead of the ellipsoid, or NaN. The series for equal area and equal
 * volume stop where PROJ's do, 0.2 mm short on the Earth. */
static bool read_sphere(const Step *step, const Ellipsoid *ellipsoid, double *radius, Error *error) {
    double a = ellipsoid->a, b = ellipsoid->b, es = ellipsoid->es, mean_at = NAN, gaussian_at = NAN;
    if (!step_degrees(step, "R_lat_a", &mean_at, error) || !step_degrees(step, "R_lat_g", &gaussian_at, error))
        return false;
    double latitude = isnan(mean_at) ? gaussian_at : mean_at;
    if (fabs(latitude) > 90)
        return FAIL(error, ERROR_BAD_VALUE, "+R_lat_%c=%.15g is outside ±90°", isnan(mean_at) ? 'g' : 'a', latitude);
    double sine = portable_sin(latitude * DEGREE);
    double normal = prime_vertical_radius(ellipsoid, sine), meridian = meridian_radius(ellipsoid, sine);
    *radius = step_find(step, "R_A")   ? a * (1 - es * (1 / 6.0 + es * (17 / 360.0 + es * 67 / 3024.0)))
              : step_find(step, "R_V") ? a * (1 - es * (1 / 6.0 + es * (5 / 72.0 + es * 55 / 1296.0)))
              : step_find(step, "R_a") ? (a + b) / 2
              : step_find(step, "R_g") ? sqrt(a * b)
              : step_find(step, "R_h") ? 2 * a * b / (a + b)
              : isnan(mean_at)         ? a * sqrt(normal * meridian)
                                       : a * (normal + meridian) / 2;
    return true;
}

bool step_ellipsoid(const Step *step, Ellipsoid *ellipsoid, Error *error) {
    double radius = NAN;
    if (!read_positive(step, "R", &radius, error))
        return false;
    if (isnan(radius)) {
        const NamedEllipsoid *named;
        if (!read_named_ellipsoid(step, &named, error))
            return false;
        double a = named ? named->a : NAN, f = named ? ellipsoid_from_named(named).f : 0;
        if (!read_positive(step, "a", &a, error) || !read_shape(step, a, &f, error))
            return false;
        *ellipsoid = isnan(a) ? ellipsoid_from_named(named_ellipsoid("GRS80")) : ellipsoid_from_flattening(a, f);
        if (!read_sphere(step, ellipsoid, &radius, error))
            return false;
    }
    if (!isnan(radius))
        *ellipsoid = ellipsoid_from_flattening(radius, 0);
    return true;
}

bool step_prime_meridian(const Step *step, double *degrees, Error *error) {
    const Argument *argument = step_find(step, "pm");
    const NamedMeridian *named = argument ? named_meridian(argument->text) : NULL;
    *degrees = named ? named->degrees : 0;
    return !argument || named || step_degrees(step, "pm", degrees, error) ||
           UNKNOWN("prime meridian", argument->text, named_meridians, "proj_prime_meridians", error);
}

/* A factor may be a fraction, as in +to_meter=1200/3937. */
static bool read_factor(const Step *step, const char *key, double *factor, Error *error) {
    const Argument *argument = step_find(step, key);
    const char *slash = argument ? strchr(argument->text, '/') : NULL;
    if (!slash)
        return !argument || read_positive(step, key, factor, error);
    const char *end = slash + strlen(slash);
    double above = 0, below = 0;
    bool read = number_scan(argument->text, slash, &above) == slash && number_scan(slash + 1, end, &below) == end;
    *factor = above / below;
    return (read && *factor > 0 && isfinite(*factor)) ||
           FAIL(error, ERROR_BAD_VALUE, "+%s=%s must be a number or a fraction greater than 0", key,
                excerpt(argument->text).text);
}

bool step_unit(const Step *step, const char *key, const NamedUnit **unit, Error *error) {
    const Argument *name = step_find(step, key);
    *unit = name ? named_unit(name->text) : NULL;
    return !name || *unit || UNKNOWN("unit", name->text, named_units, "proj_units", error);
}

bool step_length_unit(const Step *step, const char *name_key, const char *factor_key, double *metres, Error *error) {
    const NamedUnit *unit;
    if (!step_unit(step, name_key, &unit, error))
        return false;
    if (!unit)
        return read_factor(step, factor_key, metres, error);
    *metres = unit->to_si;
    return unit->quantity == QUANTITY_LENGTH ||
           FAIL(error, ERROR_BAD_VALUE, "+%s=%s is no unit of length; leave it out for degrees", name_key, unit->id);
}
