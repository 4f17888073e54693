/* Looks up methods and their parameters, and makes conversions from them. */
#include "engine/crs/methods/methods.h"

#include "engine/crs/compare.h"
#include "engine/crs/parts.h"

/* Parameters that play the same part in different methods, and that texts mix up. */
typedef enum { PART_NONE, PART_LATITUDE, PART_LONGITUDE, PART_SCALE, PART_EASTING, PART_NORTHING, PART_PARALLEL } Part;

typedef struct {
    ParameterSpec spec;
    const char *code;
    Part part;
    const char *other_name;
} ParameterRow;

static const ParameterRow parameter_rows[] = {
    {{PARAMETER_LAT_ORIGIN, "Latitude of natural origin", UNIT_ANGLE}, "8801", PART_LATITUDE},
    {{PARAMETER_LON_ORIGIN, "Longitude of natural origin", UNIT_ANGLE}, "8802", PART_LONGITUDE},
    {{PARAMETER_SCALE, "Scale factor at natural origin", UNIT_SCALE}, "8805", PART_SCALE},
    {{PARAMETER_FALSE_EASTING, "False easting", UNIT_LENGTH}, "8806", PART_EASTING},
    {{PARAMETER_FALSE_NORTHING, "False northing", UNIT_LENGTH}, "8807", PART_NORTHING},
    {{PARAMETER_LAT_CENTRE, "Latitude of projection centre", UNIT_ANGLE}, "8811", PART_LATITUDE},
    {{PARAMETER_LON_CENTRE, "Longitude of projection centre", UNIT_ANGLE}, "8812", PART_LONGITUDE},
    {{PARAMETER_AZIMUTH, "Azimuth of initial line", UNIT_ANGLE}, "8813", PART_NONE, "Azimuth at projection centre"},
    {{PARAMETER_SKEW_ANGLE, "Angle from Rectified to Skew Grid", UNIT_ANGLE}, "8814"},
    {{PARAMETER_SCALE_CENTRE, "Scale factor on initial line", UNIT_SCALE},
     "8815",
     PART_SCALE,
     "Scale factor at projection centre"},
    {{PARAMETER_EASTING_CENTRE, "Easting at projection centre", UNIT_LENGTH}, "8816", PART_EASTING},
    {{PARAMETER_NORTHING_CENTRE, "Northing at projection centre", UNIT_LENGTH}, "8817", PART_NORTHING},
    {{PARAMETER_PSEUDO_PARALLEL, "Latitude of pseudo standard parallel", UNIT_ANGLE}, "8818"},
    {{PARAMETER_SCALE_PSEUDO_PARALLEL, "Scale factor on pseudo standard parallel", UNIT_SCALE}, "8819", PART_SCALE},
    {{PARAMETER_LAT_FALSE_ORIGIN, "Latitude of false origin", UNIT_ANGLE}, "8821", PART_LATITUDE},
    {{PARAMETER_LON_FALSE_ORIGIN, "Longitude of false origin", UNIT_ANGLE}, "8822", PART_LONGITUDE},
    {{PARAMETER_PARALLEL_1, "Latitude of 1st standard parallel", UNIT_ANGLE}, "8823", PART_PARALLEL},
    {{PARAMETER_PARALLEL_2, "Latitude of 2nd standard parallel", UNIT_ANGLE}, "8824"},
    {{PARAMETER_EASTING_FALSE_ORIGIN, "Easting at false origin", UNIT_LENGTH}, "8826", PART_EASTING},
    {{PARAMETER_NORTHING_FALSE_ORIGIN, "Northing at false origin", UNIT_LENGTH}, "8827", PART_NORTHING},
    {{PARAMETER_SPHERICAL_LAT, "Spherical latitude of origin", UNIT_ANGLE}, "8828", PART_LATITUDE},
    {{PARAMETER_SPHERICAL_LON, "Spherical longitude of origin", UNIT_ANGLE}, "8829", PART_LONGITUDE},
    {{PARAMETER_INITIAL_LON, "Initial longitude", UNIT_ANGLE}, "8830"},
    {{PARAMETER_ZONE_WIDTH, "Zone width", UNIT_ANGLE}, "8831"},
    {{PARAMETER_PARALLEL, "Latitude of standard parallel", UNIT_ANGLE}, "8832", PART_PARALLEL},
    {{PARAMETER_LON_OF_ORIGIN, "Longitude of origin", UNIT_ANGLE}, "8833", PART_LONGITUDE},
    {{PARAMETER_TOPOCENTRIC_LAT, "Latitude of topocentric origin", UNIT_ANGLE}, "8834", PART_LATITUDE},
    {{PARAMETER_TOPOCENTRIC_LON, "Longitude of topocentric origin", UNIT_ANGLE}, "8835", PART_LONGITUDE},
    {{PARAMETER_TOPOCENTRIC_HEIGHT, "Ellipsoidal height of topocentric origin", UNIT_LENGTH}, "8836"},
    {{PARAMETER_TOPOCENTRIC_X, "Geocentric X of topocentric origin", UNIT_LENGTH}, "8837"},
    {{PARAMETER_TOPOCENTRIC_Y, "Geocentric Y of topocentric origin", UNIT_LENGTH}, "8838"},
    {{PARAMETER_TOPOCENTRIC_Z, "Geocentric Z of topocentric origin", UNIT_LENGTH}, "8839"},
    {{PARAMETER_VIEWPOINT_HEIGHT, "Viewpoint height", UNIT_LENGTH}, "8840"},
    {{PARAMETER_CONE_COLATITUDE, "Co-latitude of cone axis", UNIT_ANGLE}, "1036"},
    {{PARAMETER_ELLIPSOID_SCALE, "Ellipsoid scaling factor", UNIT_SCALE}, "1038"},
    {{PARAMETER_PLANE_HEIGHT, "Projection plane origin height", UNIT_LENGTH}, "1039"},
    {{PARAMETER_LAT_POINT_1, "Latitude of 1st point", UNIT_ANGLE}},
    {{PARAMETER_LON_POINT_1, "Longitude of 1st point", UNIT_ANGLE}},
    {{PARAMETER_LAT_POINT_2, "Latitude of 2nd point", UNIT_ANGLE}},
    {{PARAMETER_LON_POINT_2, "Longitude of 2nd point", UNIT_ANGLE}},
    {{PARAMETER_SATELLITE_HEIGHT, "Satellite Height", UNIT_LENGTH}},
    {{PARAMETER_PEG_LAT, "Peg point latitude", UNIT_ANGLE}},
    {{PARAMETER_PEG_LON, "Peg point longitude", UNIT_ANGLE}},
    {{PARAMETER_PEG_HEADING, "Peg point heading", UNIT_ANGLE}},
    {{PARAMETER_PEG_HEIGHT, "Peg point height", UNIT_LENGTH}},
    {{PARAMETER_GRIB_POLE_LAT, "Latitude of the southern pole (GRIB convention)", UNIT_ANGLE}},
    {{PARAMETER_GRIB_POLE_LON, "Longitude of the southern pole (GRIB convention)", UNIT_ANGLE}},
    {{PARAMETER_GRIB_ROTATION, "Axis rotation (GRIB convention)", UNIT_ANGLE}},
    {{PARAMETER_CF_POLE_LAT, "Grid north pole latitude (netCDF CF convention)", UNIT_ANGLE}},
    {{PARAMETER_CF_POLE_LON, "Grid north pole longitude (netCDF CF convention)", UNIT_ANGLE}},
    {{PARAMETER_CF_GRID_LON, "North pole grid longitude (netCDF CF convention)", UNIT_ANGLE}},
    {{PARAMETER_TRUE_SCALE_LAT, "Latitude of true scale", UNIT_ANGLE}, NULL, PART_PARALLEL},
};

/* Names that EPSG has since changed. */
static const struct {
    const char *name;
    MethodId id;
} former_names[] = {
    {"Mercator (1SP)", METHOD_MERCATOR_A},           {"Mercator (2SP)", METHOD_MERCATOR_B},
    {"Hotine Oblique Mercator", METHOD_HOTINE_A},    {"Oblique Mercator", METHOD_HOTINE_B},
    {"Tunisia Mapping Grid", METHOD_TUNISIA_MINING}, {"Krovak Oblique Conic Conformal", METHOD_KROVAK},
};

const Method *method_by_id(MethodId id) {
    for (const Method *method = method_table; method->id; method++)
        if (method->id == id)
            return method;
    return NULL;
}

const Method *method_of(const CrsOperation *conversion) {
    int code = identifier_epsg(conversion->method_id);
    const Method *coded = code >= FIRST_EPSG_CODE ? method_by_id((MethodId)code) : NULL;
    if (!conversion->method || (coded && names_equal(coded->name, conversion->method)))
        return coded;
    for (const Method *method = method_table; method->id; method++)
        if (names_equal(method->name, conversion->method))
            return method;
    for (size_t i = 0; i < COUNT_OF(former_names); i++)
        if (names_equal(former_names[i].name, conversion->method))
            return method_by_id(former_names[i].id);
    return coded;
}

static const ParameterRow *row_by_id(int id) {
    for (size_t i = 0; i < COUNT_OF(parameter_rows); i++)
        if ((int)parameter_rows[i].spec.id == id)
            return &parameter_rows[i];
    return NULL;
}

static const ParameterRow *row_by_name(const char *name) {
    for (const ParameterRow *row = parameter_rows; row < parameter_rows + COUNT_OF(parameter_rows); row++)
        if (names_equal(row->spec.name, name) || (row->other_name && names_equal(row->other_name, name)))
            return row;
    return NULL;
}

/* As for methods, a known name wins over a code that contradicts it. */
static const ParameterRow *row_of(const ParameterValue *value) {
    int code = identifier_epsg(value->id);
    const ParameterRow *coded = code >= FIRST_EPSG_CODE ? row_by_id(code) : NULL;
    if (coded && (coded->spec.name == value->name || names_equal(coded->spec.name, value->name)))
        return coded;
    const ParameterRow *named = row_by_name(value->name);
    return named ? named : coded;
}

const ParameterSpec *parameter_type(ParameterId id) {
    const ParameterRow *row = row_by_id((int)id);
    return row ? &row->spec : NULL;
}

const ParameterSpec *parameter_type_named(const char *name) {
    const ParameterRow *row = row_by_name(name);
    return row ? &row->spec : NULL;
}

static const Unit *plain_unit(UnitKind kind) {
    return kind == UNIT_ANGLE ? &unit_degree : kind == UNIT_LENGTH ? &unit_metre : &unit_unity;
}

ParameterValue parameter_value(const ParameterSpec *type, Measure measure) {
    const char *code = row_by_id((int)type->id)->code;
    if (!measure.unit.name)
        measure.unit = *plain_unit(type->kind);
    return (ParameterValue){type->name, {code ? "EPSG" : NULL, code}, measure};
}

static bool method_lists(const Method *method, ParameterId id) {
    for (const MethodParameter *parameter = method->parameters; parameter->id; parameter++)
        if (parameter->id == id)
            return true;
    return false;
}

const ParameterValue *conversion_parameter(const CrsOperation *conversion, ParameterId id) {
    const ParameterValue *stand_in = NULL;
    const ParameterRow *wanted = row_by_id((int)id);
    for (size_t i = 0; wanted && i < conversion->parameter_count; i++) {
        const ParameterRow *row = row_of(&conversion->parameters[i]);
        if (row == wanted)
            return &conversion->parameters[i];
        if (row && row->part && row->part == wanted->part && !stand_in) {
            const Method *method = method_of(conversion);
            if (!method || !method_lists(method, id) || !method_lists(method, row->spec.id))
                stand_in = &conversion->parameters[i];
        }
    }
    return stand_in;
}

double conversion_value(const CrsOperation *conversion, ParameterId id) {
    const ParameterValue *found = conversion_parameter(conversion, id);
    UnitKind kind = parameter_type(id)->kind;
    if (!found)
        return kind == UNIT_SCALE;
    if (found->measure.unit.kind != kind)
        return found->measure.value;
    return kind == UNIT_ANGLE ? measure_degrees(found->measure) : measure_si(found->measure);
}

CrsOperation *conversion_new(Arena *arena, const Method *method, const Measure *values) {
    ParameterValue parameters[METHOD_MAX_PARAMETERS];
    size_t count = 0;
    for (; method->parameters[count].id; count++)
        parameters[count] = parameter_value(parameter_type(method->parameters[count].id), values[count]);
    CrsOperation conversion = {.label = {.name = "unknown"},
                               .kind = CRS_CONVERSION,
                               .method = method->name,
                               .parameters = arena_copy(arena, parameters, count * sizeof *parameters),
                               .parameter_count = count};
    if ((int)method->id >= FIRST_EPSG_CODE)
        conversion.method_id = (Identifier){"EPSG", arena_format(arena, "%d", (int)method->id)};
    if (!conversion.parameters || (conversion.method_id.authority && !conversion.method_id.code))
        return NULL;
    return arena_copy(arena, &conversion, sizeof conversion);
}
