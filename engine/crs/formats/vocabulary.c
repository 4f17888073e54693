/* Words and conventions that the readers and writers of all formats share. */
#include "engine/crs/formats/vocabulary.h"

#include "base/ascii.h"
#include "engine/crs/formats/proj_string.h"

#include <string.h>

/* ISO 19162, section 7.5.1. */
static const char *const directions[] = {"north",
                                         "northNorthEast",
                                         "northEast",
                                         "eastNorthEast",
                                         "east",
                                         "eastSouthEast",
                                         "southEast",
                                         "southSouthEast",
                                         "south",
                                         "southSouthWest",
                                         "southWest",
                                         "westSouthWest",
                                         "west",
                                         "westNorthWest",
                                         "northWest",
                                         "northNorthWest",
                                         "up",
                                         "down",
                                         "geocentricX",
                                         "geocentricY",
                                         "geocentricZ",
                                         "columnPositive",
                                         "columnNegative",
                                         "rowPositive",
                                         "rowNegative",
                                         "displayRight",
                                         "displayLeft",
                                         "displayUp",
                                         "displayDown",
                                         "forward",
                                         "aft",
                                         "port",
                                         "starboard",
                                         "clockwise",
                                         "counterClockwise",
                                         "towards",
                                         "awayFrom",
                                         "future",
                                         "past",
                                         "unspecified"};

const char *direction_named(const char *word) {
    for (size_t i = 0; word && i < COUNT_OF(directions); i++)
        if (ascii_equal(word, directions[i]))
            return directions[i];
    return word && ascii_equal(word, "other") ? "unspecified" : NULL;
}

static const char *const cs_kinds[] = {[CS_ELLIPSOIDAL] = "ellipsoidal",
                                       [CS_CARTESIAN] = "Cartesian",
                                       [CS_SPHERICAL] = "spherical",
                                       [CS_VERTICAL] = "vertical",
                                       [CS_ORDINAL] = "ordinal"};

const char *const wkt_unit_keywords[] = {"UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT", "TIMEUNIT", "PARAMETRICUNIT"};
const char *const projjson_unit_types[] = {"Unit",      "LinearUnit", "AngularUnit",
                                           "ScaleUnit", "TimeUnit",   "ParametricUnit"};

const Unit unit_unsaid = {"unknown", UNIT_NONE, 1};

bool unit_is_unsaid(const Unit *unit) {
    return unit->kind == UNIT_NONE && (unit->to_si == 1 || unit->to_si == 0);
}

const char *cs_kind_name(CsKind kind) {
    return cs_kinds[kind];
}

bool cs_kind_named(const char *word, CsKind *kind) {
    for (size_t i = 0; word && i < COUNT_OF(cs_kinds); i++)
        if (ascii_equal(word, cs_kinds[i])) {
            *kind = (CsKind)i;
            return true;
        }
    return false;
}

static const struct {
    CsKind kind;
    const char *direction, *name, *abbreviation;
} usual_axes[] = {
    {CS_ELLIPSOIDAL, "north", "Latitude", "lat"},
    {CS_ELLIPSOIDAL, "east", "Longitude", "lon"},
    {CS_ELLIPSOIDAL, "west", "Longitude", "lon"},
    {CS_ELLIPSOIDAL, "up", "Ellipsoidal height", "h"},
    {CS_SPHERICAL, "north", "Planetocentric latitude", "U"},
    {CS_SPHERICAL, "east", "Planetocentric longitude", "V"},
    {CS_CARTESIAN, "east", "Easting", "E"},
    {CS_CARTESIAN, "north", "Northing", "N"},
    {CS_CARTESIAN, "west", "Westing", "W"},
    {CS_CARTESIAN, "south", "Southing", "S"},
    {CS_CARTESIAN, "up", "Ellipsoidal height", "h"},
    {CS_CARTESIAN, "geocentricX", "Geocentric X", "X"},
    {CS_CARTESIAN, "geocentricY", "Geocentric Y", "Y"},
    {CS_CARTESIAN, "geocentricZ", "Geocentric Z", "Z"},
    {CS_VERTICAL, "up", "Gravity-related height", "H"},
    {CS_VERTICAL, "down", "Depth", "D"},
};

static bool is_blank(const char *text) {
    return !text || !*text;
}

void axis_complete(Axis *axis, CsKind kind) {
    /* A polar easting points north or south, so the abbreviation and the name say more than the direction. */
    if (is_blank(axis->name) && !is_blank(axis->abbreviation) && !axis->abbreviation[1])
        axis->name = axis->abbreviation[0] == 'E' ? "Easting" : axis->abbreviation[0] == 'N' ? "Northing" : NULL;
    for (size_t i = 0; i < COUNT_OF(usual_axes); i++) {
        if (usual_axes[i].kind != kind)
            continue;
        if (is_blank(axis->name) && strcmp(axis->direction, usual_axes[i].direction) == 0)
            axis->name = usual_axes[i].name;
        if (is_blank(axis->abbreviation) && axis->name && ascii_equal(axis->name, usual_axes[i].name))
            axis->abbreviation = usual_axes[i].abbreviation;
    }
    if (is_blank(axis->name))
        axis->name = "unknown";
    if (!axis->abbreviation)
        axis->abbreviation = "";
}

ParameterId parameter_role(ParameterId id) {
    switch (id) {
    case PARAMETER_LAT_CENTRE:
    case PARAMETER_LAT_FALSE_ORIGIN:
    case PARAMETER_PARALLEL:
    case PARAMETER_SPHERICAL_LAT:
    case PARAMETER_TRUE_SCALE_LAT:
    case PARAMETER_TOPOCENTRIC_LAT:
        return PARAMETER_LAT_ORIGIN;
    case PARAMETER_LON_CENTRE:
    case PARAMETER_LON_FALSE_ORIGIN:
    case PARAMETER_LON_OF_ORIGIN:
    case PARAMETER_SPHERICAL_LON:
    case PARAMETER_TOPOCENTRIC_LON:
        return PARAMETER_LON_ORIGIN;
    case PARAMETER_SCALE_CENTRE:
    case PARAMETER_SCALE_PSEUDO_PARALLEL:
    case PARAMETER_ELLIPSOID_SCALE:
        return PARAMETER_SCALE;
    case PARAMETER_EASTING_CENTRE:
    case PARAMETER_EASTING_FALSE_ORIGIN:
        return PARAMETER_FALSE_EASTING;
    case PARAMETER_NORTHING_CENTRE:
    case PARAMETER_NORTHING_FALSE_ORIGIN:
        return PARAMETER_FALSE_NORTHING;
    case PARAMETER_CONE_COLATITUDE:
        return PARAMETER_AZIMUTH;
    case PARAMETER_PLANE_HEIGHT:
    case PARAMETER_VIEWPOINT_HEIGHT:
        return PARAMETER_SATELLITE_HEIGHT;
    default:
        return id;
    }
}

ParameterId method_parameter_in_role(const Method *method, ParameterId role) {
    const MethodParameter *parameter = method->parameters;
    while (parameter->id && parameter_role(parameter->id) != role)
        parameter++;
    return parameter->id;
}

bool name_contains(const char *name, const char *word) {
    for (; *name; name++)
        if (ascii_starts_with(name, word))
            return true;
    return false;
}

UnitKind parameter_kind_by_name(const char *name) {
    static const struct {
        const char *word;
        UnitKind kind;
    } clues[] = {
        {"scal", UNIT_SCALE},         {"easting", UNIT_LENGTH},  {"northing", UNIT_LENGTH}, {"height", UNIT_LENGTH},
        {"translation", UNIT_LENGTH}, {"ordinate", UNIT_LENGTH}, {"vertical", UNIT_LENGTH}, {"semi", UNIT_LENGTH},
        {"latitude", UNIT_ANGLE},     {"longitude", UNIT_ANGLE}, {"meridian", UNIT_ANGLE},  {"parallel", UNIT_ANGLE},
        {"azimuth", UNIT_ANGLE},      {"angle", UNIT_ANGLE},     {"rotation", UNIT_ANGLE},  {"heading", UNIT_ANGLE},
        {"zone width", UNIT_ANGLE},   {"lat_", UNIT_ANGLE},      {"lon_", UNIT_ANGLE},      {"epoch", UNIT_TIME},
    };
    for (size_t i = 0; i < COUNT_OF(clues); i++)
        if (name_contains(name, clues[i].word))
            return clues[i].kind;
    return UNIT_NONE;
}

const char *authority_version(const char *authority) {
    return ascii_starts_with(authority, "IAU_") && code_is_integer(authority + 4) ? authority + 4 : NULL;
}

bool code_is_integer(const char *code) {
    size_t digits = strspn(code, "0123456789");
    return digits > 0 && digits < 10 && !code[digits] && (code[0] != '0' || digits == 1);
}

size_t datum_name_length(const Datum *datum) {
    size_t length = strlen(datum->label.name), suffix = strlen(" ensemble");
    return length > suffix && strcmp(datum->label.name + length - suffix, " ensemble") == 0 ? length - suffix : length;
}

double inverse_flattening_of(const CrsEllipsoid *ellipsoid) {
    double a = ellipsoid->semi_major.value, b = ellipsoid->semi_minor;
    return b == 0 ? ellipsoid->inverse_flattening : b == a ? 0 : a / (a - b);
}

static bool is_shift(const char *key) {
    return strcmp(key, "towgs84") == 0 || strcmp(key, "nadgrids") == 0 || strcmp(key, "geoidgrids") == 0;
}

bool crs_write_unshifted(Context *context, const Crs *crs, Buffer *out, Error *error) {
    Arena arena = {0};
    StepList list = {.arena = &arena};
    bool ok = crs_add_proj_step(context, crs, &list, error) && (!list.failed || FAIL_MEMORY(error));
    if (ok) {
        Step *step = &list.steps[0];
        size_t kept = 0;
        for (size_t i = 0; i < step->count; i++)
            if (!is_shift(step->arguments[i].key))
                step->arguments[kept++] = step->arguments[i];
        step->count = kept;
        steps_write(&list, out);
    }
    arena_free(&arena);
    return ok && (!out->failed || FAIL_MEMORY(error));
}

bool crs_write_remarks(Context *context, const Crs *crs, Buffer *out, Error *error) {
    if (crs->label.remarks)
        buffer_add_text(out, crs->label.remarks);
    if (!crs->proj_extras)
        return !out->failed || FAIL_MEMORY(error);
    buffer_add_text(out, out->length ? ". " PROJ_REMARK_PREFIX : PROJ_REMARK_PREFIX);
    return crs_write_unshifted(context, crs, out, error);
}
