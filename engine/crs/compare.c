/* Compares definitions by what they do to coordinates. */
#include "engine/crs/compare.h"

#include <string.h>

#include "base/ascii.h"
#include "engine/crs/binding.h"
#include "engine/crs/methods/projection.h"
#include "engine/crs/parts.h"

/* Each is about a millimetre on the ground, which is how far texts round the same definition. */
#define LENGTH_TOLERANCE 1e-3
#define DEGREE_TOLERANCE 1e-8
#define SCALE_TOLERANCE 1e-9

static const char *next_letter(const char *text) {
    while (*text && !ascii_is_letter(*text) && !ascii_is_digit(*text) && (unsigned char)*text < 0x80)
        text++;
    return text;
}

/* Steps both past what they have in common. */
static void skip_common(const char **a, const char **b) {
    for (;; ++*a, ++*b) {
        *a = next_letter(*a);
        *b = next_letter(*b);
        if (!**a || ascii_lower(**a) != ascii_lower(**b))
            return;
    }
}

bool names_equal(const char *a, const char *b) {
    skip_common(&a, &b);
    return !*a && !*b;
}

bool numbers_close(double a, double b) {
    return fabs(a - b) <= 1e-10 * fmax(fabs(a), fabs(b));
}

bool ellipsoids_equal(const CrsEllipsoid *a, const CrsEllipsoid *b) {
    Ellipsoid first = ellipsoid_from_model(a), second = ellipsoid_from_model(b);
    /* GRS 80 and WGS 84, whose minor axes are 0.1 mm apart, are told apart when both give their flattening. */
    if (a->inverse_flattening != 0 && b->inverse_flattening != 0)
        return fabs(first.a - second.a) <= LENGTH_TOLERANCE &&
               fabs(a->inverse_flattening - b->inverse_flattening) < 1e-6;
    return fabs(first.a - second.a) <= LENGTH_TOLERANCE && fabs(first.b - second.b) <= LENGTH_TOLERANCE;
}

bool datum_is_unknown(const Datum *datum) {
    const char *name = datum->label.name + (ascii_starts_with(datum->label.name, "D_") ? 2 : 0);
    return !datum->label.id.code && (ascii_starts_with(name, "unknown") || ascii_starts_with(name, "unnamed"));
}

static bool datum_names_equal(const char *a, const char *b) {
    if (!strchr(a, '+') != !strchr(b, '+')) /* CH1903+ is not CH1903 */
        return false;
    a += ascii_starts_with(a, "D_") ? 2 : 0;
    b += ascii_starts_with(b, "D_") ? 2 : 0;
    skip_common(&a, &b);
    return (!*a && (!*b || names_equal(b, "ensemble"))) || (!*b && names_equal(a, "ensemble"));
}

bool datum_figures_equal(const Datum *a, const Datum *b) {
    return a->kind == b->kind &&
           (a->kind != DATUM_GEODETIC || (ellipsoids_equal(&a->ellipsoid, &b->ellipsoid) &&
                                          fabs(measure_degrees(a->meridian.longitude) -
                                               measure_degrees(b->meridian.longitude)) <= DEGREE_TOLERANCE));
}

bool datums_equal(const Datum *a, const Datum *b) {
    /* One authority's two codes are two datums, however alike their names. */
    if (a->label.id.code && b->label.id.code && ascii_equal(a->label.id.authority, b->label.id.authority) &&
        !identifier_equal(a->label.id, b->label.id))
        return false;
    return a == b || (datum_figures_equal(a, b) &&
                      (identifier_equal(a->label.id, b->label.id) || datum_names_equal(a->label.name, b->label.name) ||
                       (datum_is_unknown(a) && datum_is_unknown(b))));
}

/* Lambert's cone by the one parallel where its scale is least, with the scale and the northing there. */
static void make_lambert_canonical(Projection *projection, const Ellipsoid *ellipsoid) {
    double parallel = projection_number(projection, "lat_1", 0);
    LambertCone cone = lambert_cone(ellipsoid, parallel, projection_number(projection, "lat_2", parallel));
    cone.factor *= projection_number(projection, "k", 1);
    double middle = asin(cone.n) / DEGREE, radius = lambert_radius(ellipsoid, cone, middle);
    double origin = lambert_radius(ellipsoid, cone, projection_number(projection, "lat_0", 0));
    if (!isfinite(radius + origin))
        return;
    projection_set(projection, "y_0", projection_number(projection, "y_0", 0) + origin - radius);
    projection_set(projection, "k", radius * cone.n / (ellipsoid->a * parallel_radius(ellipsoid, middle)));
    projection_set(projection, "lat_0", middle);
    projection_remove(projection, "lat_1");
    projection_remove(projection, "lat_2");
}

/* One spelling for each projection. */
static void make_canonical(Projection *projection, const Ellipsoid *ellipsoid) {
    double first = projection_number(projection, "lat_1", 0), second = projection_number(projection, "lat_2", 0);
    if (ellipsoid->es == 0) {
        projection_remove(projection, "R_A");
        projection_remove(projection, "f");
    }
    if (!projection->method)
        return;
    if (strcmp(projection->id, "lcc") == 0) {
        make_lambert_canonical(projection, ellipsoid);
    } else if (strcmp(projection->id, "aea") == 0 || strcmp(projection->id, "eqdc") == 0) {
        projection_set(projection, "lat_1", fmin(first, second));
        projection_set(projection, "lat_2", fmax(first, second));
    } else if (projection->method->id == METHOD_MERCATOR_B) {
        projection_set(projection, "k", parallel_radius(ellipsoid, projection_number(projection, "lat_ts", 0)));
        projection_remove(projection, "lat_ts");
    } else if (strcmp(projection->id, "stere") == 0 && fabs(projection_number(projection, "lat_ts", 0)) == 90) {
        projection_remove(projection, "lat_ts");
    } else if (strstr(projection->id, "krovak")) {
        projection_remove(projection, "alpha");
    }
}

static bool argument_agrees(const Argument *argument, Projection *other) {
    const char *key = argument->key;
    if (argument->kind != ARGUMENT_NUMBER) {
        const Argument *twin = projection_find(other, key);
        return twin && twin->kind == argument->kind && strcmp(twin->text, argument->text) == 0;
    }
    bool scale = projection_keys_equal(key, "k"), origin = strstr(key, "_0") != NULL;
    double difference = argument->number - projection_number(other, key, scale ? 1 : origin ? 0 : NAN);
    if (strstr(key, "lat") || strstr(key, "lon") || strcmp(key, "alpha") == 0 || strcmp(key, "gamma") == 0)
        return fabs(remainder(difference, 360)) <= DEGREE_TOLERANCE;
    return fabs(difference) <= (strchr("xyhXYZ", key[0]) ? LENGTH_TOLERANCE : SCALE_TOLERANCE);
}

static bool all_agree(const Projection *projection, Projection *other) {
    for (size_t i = 0; i < projection->count; i++)
        if (!argument_agrees(&projection->arguments[i], other))
            return false;
    return true;
}

static bool texts_equal(const char *a, const char *b) {
    return a && b ? strcmp(a, b) == 0 : a == b;
}

/* For what cannot be run: the same method, with the same parameters. */
static bool written_alike(const CrsOperation *a, const CrsOperation *b) {
    if (a->proj_string || b->proj_string)
        return texts_equal(a->proj_string, b->proj_string);
    if (!a->method || !b->method || !names_equal(a->method, b->method) || a->parameter_count != b->parameter_count)
        return false;
    for (size_t i = 0; i < a->parameter_count; i++) {
        const ParameterValue *value = &a->parameters[i], *twin = operation_parameter(b, 0, value->name);
        if (!twin || !texts_equal(value->file, twin->file) ||
            !numbers_close(measure_si(value->measure), measure_si(twin->measure)))
            return false;
    }
    return true;
}

bool conversions_equal(const CrsOperation *a, const CrsOperation *b, const CrsEllipsoid *ellipsoid) {
    Projection first, second;
    Error ignored;
    if (a->proj_string || b->proj_string || !projection_from_conversion(&first, a, ellipsoid, &ignored) ||
        !projection_from_conversion(&second, b, ellipsoid, &ignored))
        return written_alike(a, b);
    if (strcmp(first.id, second.id) != 0)
        return false;
    Ellipsoid figure = ellipsoid_from_model(ellipsoid);
    make_canonical(&first, &figure);
    make_canonical(&second, &figure);
    return all_agree(&first, &second) && all_agree(&second, &first);
}

static bool axes_equal(const CoordinateSystem *a, const CoordinateSystem *b, bool swapped) {
    int first[3], second[3];
    bool usual = cs_axis_order(a, first) && cs_axis_order(b, second);
    for (size_t i = 0; i < a->count; i++) {
        size_t j = swapped && i < 2 ? 1 - i : i;
        if (!(usual ? first[i] == second[j] : names_equal(a->axes[i].direction, b->axes[j].direction)) ||
            fabs(a->axes[i].unit.to_si / b->axes[j].unit.to_si - 1) > SCALE_TOLERANCE)
            return false;
    }
    return true;
}

bool coordinate_systems_equal(const CoordinateSystem *a, const CoordinateSystem *b, bool ignore_axis_order) {
    return a->kind == b->kind && a->count == b->count &&
           (axes_equal(a, b, false) || (ignore_axis_order && a->count > 1 && axes_equal(a, b, true)));
}

bool bindings_equal(const Crs *a, const Crs *b) {
    double first[7], second[7];
    if (!a->hub->datum || !b->hub->datum || !datums_equal(a->hub->datum, b->hub->datum))
        return false;
    if (operation_file(a->binding) || operation_file(b->binding))
        return texts_equal(operation_file(a->binding), operation_file(b->binding));
    if (!operation_as_towgs84(a->binding, first) || !operation_as_towgs84(b->binding, second))
        return written_alike(a->binding, b->binding);
    for (size_t i = 0; i < COUNT_OF(first); i++)
        if (!numbers_close(first[i], second[i]))
            return false;
    return true;
}

/* Recursive: the model is a tree of a few levels. */
bool crs_equal(const Crs *a, const Crs *b, bool ignore_axis_order) {
    if (a->kind != b->kind)
        return false;
    if (a->kind == CRS_COMPOUND)
        return crs_equal(a->horizontal, b->horizontal, ignore_axis_order) && crs_equal(a->vertical, b->vertical, false);
    if (a->kind == CRS_BOUND)
        return crs_equal(a->base, b->base, ignore_axis_order) && bindings_equal(a, b);
    return datums_equal(a->datum, b->datum) && coordinate_systems_equal(&a->cs, &b->cs, ignore_axis_order) &&
           texts_equal(a->proj_extras, b->proj_extras) &&
           (!a->conversion || conversions_equal(a->conversion, b->conversion, &a->datum->ellipsoid));
}
