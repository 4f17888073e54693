/* Finds the method that a WKT1 PROJECTION stands for. One name may stand for several, which its parameters tell apart.
 */
#include "engine/crs/formats/wkt1_methods.h"

#include "engine/crs/compare.h"
#include "engine/crs/formats/vocabulary.h"
#include "engine/crs/parts.h"

#include <math.h>

/* A text's parameters sorted into those of one method. */
typedef struct {
    const Wkt1Method *row;
    const Method *method;
    Measure values[METHOD_MAX_PARAMETERS];
    bool given[METHOD_MAX_PARAMETERS];
    size_t misfit_count;
} Fit;

static int place_of(const Fit *fit, ParameterId role) {
    for (int i = 0; fit->method->parameters[i].id; i++)
        if (parameter_role(fit->method->parameters[i].id) == role)
            return i;
    return -1;
}

static const Measure *given_value(const Fit *fit, ParameterId role) {
    int place = place_of(fit, role);
    return place >= 0 && fit->given[place] ? &fit->values[place] : NULL;
}

static void put_if_absent(Fit *fit, ParameterId role, const Measure *value) {
    int place = place_of(fit, role);
    if (value && place >= 0 && !fit->given[place]) {
        fit->values[place] = *value;
        fit->given[place] = true;
    }
}

static ParameterId role_in_row(const Wkt1Method *row, const Method *method, const char *name) {
    for (const Wkt1Term *const *term = row->terms; term && *term; term++)
        if (names_equal((*term)->name, name))
            return (*term)->role;
    return wkt1_role_named(method, name);
}

static double plain_value(Measure measure) {
    return measure.unit.kind == UNIT_ANGLE ? measure_degrees(measure) : measure.value;
}

/* Whether a parameter that the method lacks says nothing new. */
static bool is_idle(const Fit *fit, const ParameterValue *parameter, ParameterId role) {
    const Wkt1Method *row = fit->row;
    double value = plain_value(parameter->measure);
    for (size_t i = 0; i < COUNT_OF(row->fixed); i++)
        if (row->fixed[i].term && names_equal(row->fixed[i].term->name, parameter->name))
            return numbers_close(value, row->fixed[i].value);
    const Measure *latitude = given_value(fit, PARAMETER_LAT_ORIGIN);
    if (fit->method->id == METHOD_LCC_1SP && (role == PARAMETER_PARALLEL_1 || role == PARAMETER_PARALLEL_2))
        return latitude && numbers_close(value, plain_value(*latitude)) &&
               (role == PARAMETER_PARALLEL_1 || given_value(fit, PARAMETER_SCALE));
    /* GeoTools repeats the ellipsoid here. */
    return value == wkt1_neutral_value(parameter->name) || name_contains(parameter->name, "semi_m");
}

static bool is_misfit(const Fit *fit, const ParameterValue *parameter) {
    ParameterId role = role_in_row(fit->row, fit->method, parameter->name);
    const Measure *placed = given_value(fit, role);
    /* Mercator's origin is on the equator: GDAL once wrote the standard parallel under that name. */
    if (fit->method->id == METHOD_MERCATOR_A && role == PARAMETER_LAT_ORIGIN)
        return parameter->measure.value != 0;
    return parameter->file || (placed ? !numbers_close(measure_si(*placed), measure_si(parameter->measure))
                                      : !is_idle(fit, parameter, role));
}

static bool fit_row(const Wkt1Method *row, const CrsOperation *given, Fit *fit) {
    *fit = (Fit){row, method_by_id(row->method)};
    if (row->traits & (WKT1_SPHERE | WKT1_EXTENDED))
        return false;
    for (size_t i = 0; i < given->parameter_count; i++)
        put_if_absent(fit, role_in_row(row, fit->method, given->parameters[i].name), &given->parameters[i].measure);
    for (size_t i = 0; i < given->parameter_count; i++)
        fit->misfit_count += is_misfit(fit, &given->parameters[i]);
    const Measure *latitude = given_value(fit, PARAMETER_LAT_ORIGIN);
    if ((row->traits & WKT1_AT_POLE) &&
        !(latitude && numbers_close(fabs(plain_value(*latitude)), 90) && given_value(fit, PARAMETER_SCALE)))
        return false;

    if (row->fixed[0].term && row->fixed[0].term->role)
        put_if_absent(fit, row->fixed[0].term->role, &(Measure){row->fixed[0].value, unit_degree});
    put_if_absent(fit, PARAMETER_SKEW_ANGLE, given_value(fit, PARAMETER_AZIMUTH));
    if (row->method == METHOD_LCC_2SP || row->method == METHOD_LCC_MICHIGAN)
        put_if_absent(fit, PARAMETER_PARALLEL_2, given_value(fit, PARAMETER_PARALLEL_1));
    return true;
}

/* The first row of this name that leaves the fewest parameters over. The text's own dialect comes first:
 * "Orthographic" is spherical to ESRI and not to GDAL. */
static bool find_fit(const CrsOperation *given, bool esri, Fit *best) {
    unsigned own = esri ? WKT1_OF_ESRI : WKT1_OF_GDAL;
    Fit fit;
    for (int pass = 0; pass < 2; pass++)
        for (const Wkt1Method *row = wkt1_methods; row->method; row++)
            if (row->name && ((row->traits & own) == 0) == pass && names_equal(row->name, given->method) &&
                fit_row(row, given, &fit) && (!best->row || fit.misfit_count < best->misfit_count))
                *best = fit;
    return best->row != NULL;
}

static bool append_misfits(Arena *arena, const CrsOperation *given, const Fit *fit, CrsOperation *conversion) {
    size_t count = conversion->parameter_count;
    ParameterValue *all = arena_array(arena, count + given->parameter_count, sizeof *all);
    if (!all)
        return false;
    for (size_t i = 0; i < count; i++)
        all[i] = conversion->parameters[i];
    for (size_t i = 0; i < given->parameter_count; i++)
        if (is_misfit(fit, &given->parameters[i]))
            all[count++] = given->parameters[i];
    conversion->parameters = all;
    conversion->parameter_count = count;
    return true;
}

const CrsOperation *wkt1_conversion(Arena *arena, const CrsOperation *given, bool esri) {
    Fit fit = {0};
    if (!find_fit(given, esri, &fit))
        return arena_copy(arena, given, sizeof *given);

    for (size_t i = 0; fit.method->parameters[i].id; i++)
        if (!fit.given[i])
            fit.values[i].value = parameter_type(fit.method->parameters[i].id)->kind == UNIT_SCALE;
    CrsOperation *conversion = conversion_new(arena, fit.method, fit.values);
    return conversion && (!fit.misfit_count || append_misfits(arena, given, &fit, conversion)) ? conversion : NULL;
}
