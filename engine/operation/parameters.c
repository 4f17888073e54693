/* Reading declared parameters into an operation's state. */
#include "base/ascii.h"
#include "engine/operation/compile.h"

#include <string.h>

const Parameter shared_parameters[] = {
    {"lon_0", PARAM_LONGITUDE, OPTIONAL, NOT_STORED, "central meridian"},
    {"lat_0", PARAM_LATITUDE, OPTIONAL, NOT_STORED, "latitude of the origin"},
    {"x_0", PARAM_LENGTH, OPTIONAL, NOT_STORED, "false easting"},
    {"y_0", PARAM_LENGTH, OPTIONAL, NOT_STORED, "false northing"},
    {"z_0", PARAM_LENGTH, OPTIONAL, NOT_STORED, "false height"},
    {"k_0", PARAM_NUMBER, OPTIONAL, NOT_STORED, "scale factor", .fallback = 1, .positive = true},
    {"k", PARAM_NUMBER, OPTIONAL, NOT_STORED, "the old name of k_0", .fallback = 1, .positive = true},
    {"ellps", PARAM_TEXT, OPTIONAL, NOT_STORED, "an id of proj_ellipsoids; GRS80 if no figure is given"},
    {"R", PARAM_LENGTH, OPTIONAL, NOT_STORED, "radius of a sphere; it wins over any ellipsoid", .fallback = NAN},
    {"a", PARAM_LENGTH, OPTIONAL, NOT_STORED, "semi-major axis", .fallback = NAN},
    {"rf", PARAM_NUMBER, OPTIONAL, NOT_STORED, "inverse flattening", .fallback = NAN},
    {"f", PARAM_NUMBER, OPTIONAL, NOT_STORED, "flattening", .fallback = NAN},
    {"es", PARAM_NUMBER, OPTIONAL, NOT_STORED, "eccentricity squared", .fallback = NAN},
    {"e", PARAM_NUMBER, OPTIONAL, NOT_STORED, "eccentricity", .fallback = NAN},
    {"b", PARAM_LENGTH, OPTIONAL, NOT_STORED, "semi-minor axis", .fallback = NAN},
    {"R_A", PARAM_FLAG, OPTIONAL, NOT_STORED, "use the sphere with the ellipsoid's area"},
    {"R_V", PARAM_FLAG, OPTIONAL, NOT_STORED, "use the sphere with the ellipsoid's volume"},
    {"R_a", PARAM_FLAG, OPTIONAL, NOT_STORED, "use the sphere of the arithmetic mean of the axes"},
    {"R_g", PARAM_FLAG, OPTIONAL, NOT_STORED, "use the sphere of the geometric mean of the axes"},
    {"R_h", PARAM_FLAG, OPTIONAL, NOT_STORED, "use the sphere of the harmonic mean of the axes"},
    {"R_lat_a", PARAM_LATITUDE, OPTIONAL, NOT_STORED,
     "use the sphere of the arithmetic mean of the radii of curvature here", .fallback = NAN},
    {"R_lat_g", PARAM_LATITUDE, OPTIONAL, NOT_STORED,
     "use the sphere of the geometric mean of the radii of curvature here", .fallback = NAN},
    {"datum", PARAM_TEXT, OPTIONAL, NOT_STORED, "an id of proj_datums"},
    {"towgs84", PARAM_NUMBERS, OPTIONAL, NOT_STORED, "the 3 or 7 Helmert parameters from this datum to WGS 84"},
    {"nadgrids", PARAM_TEXT, OPTIONAL, NOT_STORED, "grids from this datum to WGS 84"},
    {"geoidgrids", PARAM_TEXT, OPTIONAL, NOT_STORED, "grids of the geoid that heights are above"},
    {"pm", PARAM_TEXT, OPTIONAL, NOT_STORED, "prime meridian: an id of proj_prime_meridians, or an angle"},
    {"axis", PARAM_TEXT, OPTIONAL, NOT_STORED, "directions of the three axes, such as neu or wsu"},
    {"units", PARAM_TEXT, OPTIONAL, NOT_STORED, "unit of x and y: an id of proj_units"},
    {"to_meter", PARAM_NUMBER, OPTIONAL, NOT_STORED, "metres in the unit of x and y", .fallback = 1, .positive = true},
    {"vunits", PARAM_TEXT, OPTIONAL, NOT_STORED, "unit of z: an id of proj_units"},
    {"vto_meter", PARAM_NUMBER, OPTIONAL, NOT_STORED, "metres in the unit of z", .fallback = 1, .positive = true},
    {"over", PARAM_FLAG, OPTIONAL, NOT_STORED, "do not wrap longitudes into ±180°"},
    {"geoc", PARAM_FLAG, OPTIONAL, NOT_STORED, "latitudes are geocentric"},
    {0},
};

bool setup_has(const Setup *setup, const char *key) {
    return step_find(setup->step, key) != NULL;
}

static bool check_range(const Parameter *parameter, double value, Error *error) {
    const char *key = parameter->key;
    if (parameter->type == PARAM_LATITUDE && fabs(value) > 90 + 1e-9)
        return FAIL(error, ERROR_BAD_VALUE, "+%s=%.15g is outside ±90°", key, value);
    if (parameter->type == PARAM_INTEGER && (value != floor(value) || fabs(value) > 2e9))
        return FAIL(error, ERROR_BAD_VALUE, "+%s=%.15g must be a whole number", key, value);
    if (parameter->positive && value <= 0)
        return FAIL(error, ERROR_BAD_VALUE, "+%s=%.15g must be greater than 0", key, value);
    if ((parameter->least != 0 || parameter->most != 0) && (value < parameter->least || value > parameter->most))
        return FAIL(error, ERROR_BAD_VALUE, "+%s=%.15g must be from %.15g to %.15g", key, value, parameter->least,
                    parameter->most);
    return true;
}

static bool read_numeric(const Parameter *parameter, void *member, const Setup *setup) {
    ParameterType type = parameter->type;
    bool angle = type == PARAM_ANGLE || type == PARAM_LONGITUDE || type == PARAM_LATITUDE;
    double value = NAN;
    if (!(angle ? step_degrees : step_number)(setup->step, parameter->key, &value, setup->error))
        return false;
    if (isnan(value))
        value = parameter->fallback;
    else if (!check_range(parameter, value, setup->error))
        return false;
    if (type == PARAM_INTEGER)
        *(int *)member = isnan(value) ? -1 : (int)value;
    else
        *(double *)member = type == PARAM_LATITUDE ? clamp(value, -90, 90) * DEGREE : angle ? value * DEGREE : value;
    return true;
}

static bool read_choice(const Parameter *parameter, const Argument *argument, int *choice, Error *error) {
    *choice = isnan(parameter->fallback) ? -1 : (int)parameter->fallback;
    if (!argument)
        return true;
    size_t wanted = strlen(argument->text);
    const char *word = parameter->choices;
    for (*choice = 0;; ++*choice, word++) {
        size_t length = strcspn(word, "|");
        if (length == wanted && ascii_starts_with(word, argument->text))
            return true;
        word += length;
        if (!*word)
            return FAIL(error, ERROR_BAD_VALUE, "+%s=%s must be one of %s", parameter->key,
                        excerpt(argument->text).text, parameter->choices);
    }
}

static bool read_parameter(const Parameter *parameter, void *member, const Setup *setup) {
    const Argument *argument = step_find(setup->step, parameter->key);
    switch (parameter->type) {
    case PARAM_FLAG:
        return step_flag(setup->step, parameter->key, member, setup->error);
    case PARAM_CHOICE:
        return read_choice(parameter, argument, member, setup->error);
    case PARAM_NUMBERS:
        return step_numbers(setup->step, parameter->key, setup->arena, member, setup->error);
    case PARAM_TEXT:
        if (!argument)
            return true;
        *(const char **)member = argument->kind == ARGUMENT_NUMBER
                                     ? arena_format(setup->arena, "%.17g", argument->number)
                                     : arena_text(setup->arena, argument->text);
        return *(const char **)member || FAIL_MEMORY(setup->error);
    default:
        return read_numeric(parameter, member, setup);
    }
}

bool parameters_read(const Parameter *parameters, void *state, const Setup *setup) {
    for (const Parameter *parameter = parameters; parameter && parameter->key; parameter++) {
        if (!setup_has(setup, parameter->key) && parameter->presence == REQUIRED)
            return FAIL(setup->error, ERROR_MISSING_PARAMETER, "+%s is missing; give the %s", parameter->key,
                        parameter->description);
        if (parameter->offset != NOT_STORED && !read_parameter(parameter, (char *)state + parameter->offset, setup))
            return false;
    }
    return true;
}
