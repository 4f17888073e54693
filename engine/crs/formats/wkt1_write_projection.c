/* Writes the PROJECTION and the parameters of a PROJCS, by the first row of the table that says all of the conversion.
 */
#include "engine/crs/formats/wkt_writer.h"

#include "base/ascii.h"
#include "engine/crs/compare.h"
#include "engine/crs/formats/vocabulary.h"
#include "engine/crs/formats/wkt1_methods.h"
#include "engine/crs/parts.h"

#include <string.h>

/* The conversion's parameter that a term stands for, which need not be one of its method's; or NULL. */
static const ParameterValue *parameter_for(const Wkt1Term *term, const Method *method, const CrsOperation *conversion) {
    ParameterId id = method_parameter_in_role(method, term->role);
    return id ? conversion_parameter(conversion, id) : operation_parameter(conversion, (int)term->role, term->name);
}

static bool has_term_for(const Wkt1Method *row, const CrsOperation *conversion, const ParameterValue *parameter) {
    for (const Wkt1Term *const *term = row->terms; *term; term++)
        if (parameter_for(*term, method_by_id(row->method), conversion) == parameter)
            return true;
    return false;
}

/* Readers take a missing skew angle to be the azimuth, and any other missing parameter to be neutral. */
static bool says_all(const Wkt1Method *row, const CrsOperation *conversion) {
    for (size_t i = 0; row->terms && i < conversion->parameter_count; i++) {
        const ParameterValue *parameter = &conversion->parameters[i];
        bool implied =
            identifier_epsg(parameter->id) == PARAMETER_SKEW_ANGLE
                ? numbers_close(measure_degrees(parameter->measure), conversion_value(conversion, PARAMETER_AZIMUTH))
                : measure_si(parameter->measure) == wkt1_neutral_value(parameter->name);
        if (parameter->file || !(implied || has_term_for(row, conversion, parameter)))
            return false;
    }
    return true;
}

static bool needs_proj_string(const Wkt1Method *row, const Crs *crs) {
    return (row->traits & WKT1_EXTENDED) ||
           ((row->traits & WKT1_SPHERE) && inverse_flattening_of(&crs->datum->ellipsoid) != 0);
}

static const Wkt1Method *find_row(const WktWriter *writer, const Crs *crs, const Method *method,
                                  const CrsOperation *conversion) {
    bool esri = writer->dialect == WKT1_ESRI;
    for (const Wkt1Method *row = wkt1_methods; row->method; row++)
        if (row->method == method->id && (row->traits & (esri ? WKT1_OF_ESRI : WKT1_OF_GDAL)) &&
            says_all(row, conversion) &&
            !((row->traits & WKT1_NORTH) && conversion_value(conversion, PARAMETER_PARALLEL) < 0) &&
            !(esri && needs_proj_string(row, crs)))
            return row;
    return NULL;
}

/* Angles are in the unit of the GEOGCS, and lengths in that of the PROJCS. */
static void add_parameter(WktWriter *writer, const Crs *crs, const char *name, Measure measure) {
    const Unit *unit = measure.unit.kind == UNIT_ANGLE    ? &crs->base->cs.axes[0].unit
                       : measure.unit.kind == UNIT_LENGTH ? &crs->cs.axes[0].unit
                                                          : &unit_unity;
    wkt_open(writer, "PARAMETER", name);
    wkt_add_number(writer, measure.unit.name ? measure_in(measure, unit) : measure.value);
    wkt_close(writer);
}

static void add_as_named(WktWriter *writer, const Crs *crs, const char *method) {
    char *name = arena_text(&writer->arena, method);
    for (char *space = name; space && (space = strchr(space, ' '));)
        *space = '_';
    wkt_add_element(writer, "PROJECTION", wkt_allocated(writer, name));
    for (size_t i = 0; i < crs->conversion->parameter_count; i++) {
        const ParameterValue *parameter = &crs->conversion->parameters[i];
        if (parameter->file)
            wkt_refuse(writer, "the parameter", parameter->name);
        add_parameter(writer, crs, parameter->name, parameter->measure);
    }
}

static double idle_value(const Wkt1Method *row, const Wkt1Term *term) {
    for (size_t i = 0; i < COUNT_OF(row->fixed); i++)
        if (row->fixed[i].term == term)
            return row->fixed[i].value;
    return wkt1_neutral_value(term->name);
}

static void add_terms(WktWriter *writer, const Crs *crs, const Wkt1Method *row, const CrsOperation *conversion) {
    bool small = row->traits & WKT1_OF_GDAL;
    for (const Wkt1Term *const *term = row->terms; *term; term++) {
        const ParameterValue *given = parameter_for(*term, method_by_id(row->method), conversion);
        if (small && !given && !((*term)->role == PARAMETER_SCALE && (row->traits & WKT1_AT_POLE)))
            continue;
        char *name = arena_text(&writer->arena, (*term)->name);
        for (char *letter = name; small && letter && *letter; letter++)
            *letter = ascii_lower(*letter);
        add_parameter(writer, crs, wkt_allocated(writer, name),
                      given ? given->measure : (Measure){idle_value(row, *term)});
    }
}

bool wkt1_add_projection(WktWriter *writer, const Crs *crs, const char *crs_name) {
    bool esri = writer->dialect == WKT1_ESRI;
    const CrsOperation *conversion = crs->conversion;
    const Method *method = conversion->proj_string ? NULL : method_of(conversion);
    if (!method && (conversion->proj_string || ascii_starts_with(conversion->method, "PROJ "))) {
        if (esri)
            wkt_refuse(writer, "the method", conversion->proj_string ? conversion->proj_string : conversion->method);
        wkt_add_element(writer, "PROJECTION", "custom_proj4");
        return true;
    }
    if (!method) {
        add_as_named(writer, crs, conversion->method);
        return false;
    }
    /* ESRI's plain Mercator, which every version of its software reads, has a standard parallel. */
    const CrsOperation *sister =
        esri && method->id == METHOD_MERCATOR_A && conversion_value(conversion, PARAMETER_LAT_ORIGIN) == 0
            ? conversion_recast(&writer->arena, conversion, METHOD_MERCATOR_B, &crs->datum->ellipsoid)
            : NULL;
    if (sister)
        method = method_of(conversion = sister);
    const Wkt1Method *row = find_row(writer, crs, method, conversion);
    if (!row)
        wkt_refuse(writer, "the method", method->name);
    else if (!row->name)
        add_as_named(writer, crs, method->name);
    else {
        bool gauss = esri && method->id == METHOD_TRANSVERSE_MERCATOR &&
                     (name_contains(crs_name, "Gauss_Kruger") || strstr(crs_name, "_GK_"));
        wkt_add_element(writer, "PROJECTION", gauss ? "Gauss_Kruger" : row->name);
        add_terms(writer, crs, row, conversion);
    }
    return row && needs_proj_string(row, crs);
}
