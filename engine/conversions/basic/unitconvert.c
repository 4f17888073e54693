/* Changing the units of x and y, of z and of t. */
#include "base/ascii.h"
#include "engine/conversions/basic/time_units.h"
#include "engine/operation/figure.h"
#include "engine/operation/operation.h"

typedef struct {
    int time_in, time_out; /* -1 if absent, which means the modified Julian date */
    Linear matrix;
} UnitConversion;

static const Parameter parameters[] = {
    {"xy_in", PARAM_TEXT, OPTIONAL, NOT_STORED, "unit of x and y going in: an id of proj_units, or a factor"},
    {"xy_out", PARAM_TEXT, OPTIONAL, NOT_STORED, "unit of x and y coming out"},
    {"z_in", PARAM_TEXT, OPTIONAL, NOT_STORED, "unit of z going in"},
    {"z_out", PARAM_TEXT, OPTIONAL, NOT_STORED, "unit of z coming out"},
    {"t_in", PARAM_CHOICE, OPTIONAL, offsetof(UnitConversion, time_in), "unit of t going in", .fallback = NAN,
     .choices = TIME_UNIT_NAMES},
    {"t_out", PARAM_CHOICE, OPTIONAL, offsetof(UnitConversion, time_out), "unit of t coming out", .fallback = NAN,
     .choices = TIME_UNIT_NAMES},
    {0},
};

typedef struct {
    const NamedUnit *named; /* NULL for a factor, or if absent */
    double to_si;
} GivenUnit;

static bool read_unit(const Setup *setup, const char *key, GivenUnit *unit) {
    const Argument *argument = step_find(setup->step, key);
    *unit = (GivenUnit){NULL, 1};
    if (argument && ascii_is_letter(argument->text[0])) {
        if (!step_unit(setup->step, key, &unit->named, setup->error))
            return false;
        unit->to_si = unit->named->to_si;
        return true;
    }
    return step_number(setup->step, key, &unit->to_si, setup->error) &&
           (isfinite(1 / unit->to_si) ||
            SETUP_FAIL(setup, ERROR_BAD_VALUE, "+%s cannot be 0; give a unit or its size", key));
}

static Space space_of(GivenUnit unit) {
    bool angle = unit.named && unit.named->quantity == QUANTITY_ANGLE;
    return angle && unit.to_si == 1 ? SPACE_RADIANS : angle && unit.to_si == DEGREE ? SPACE_DEGREES : SPACE_ANY;
}

static bool read_pair(const Setup *setup, const char *in_key, const char *out_key, GivenUnit *in, GivenUnit *out) {
    if (!read_unit(setup, in_key, in) || !read_unit(setup, out_key, out))
        return false;
    return !in->named || !out->named || in->named->quantity == out->named->quantity ||
           SETUP_FAIL(setup, ERROR_BAD_VALUE, "+%s=%s and +%s=%s must both be lengths or both angles", in_key,
                      in->named->id, out_key, out->named->id);
}

static Status convert_time(int from, int to, Coord *point) {
    if (isnan(point->t))
        return STATUS_OK;
    point->t =
        time_from_mjd(to < 0 ? TIME_MJD : (TimeUnit)to, time_to_mjd(from < 0 ? TIME_MJD : (TimeUnit)from, point->t));
    return isnan(point->t) ? STATUS_NO_DATE : STATUS_OK;
}

static Status forward(const void *state, Coord *point) {
    const UnitConversion *conversion = state;
    double horizontal = conversion->matrix.m[0][0];
    *point = (Coord){point->x * horizontal, point->y * horizontal, point->z * conversion->matrix.m[2][2], point->t};
    return convert_time(conversion->time_in, conversion->time_out, point);
}

static Status inverse(const void *state, Coord *point) {
    const UnitConversion *conversion = state;
    double horizontal = conversion->matrix.m[0][0];
    *point = (Coord){point->x / horizontal, point->y / horizontal, point->z / conversion->matrix.m[2][2], point->t};
    return convert_time(conversion->time_out, conversion->time_in, point);
}

static bool setup_conversion(void *state, Setup *setup) {
    UnitConversion *conversion = state;
    GivenUnit xy_in, xy_out, z_in, z_out;
    if (!read_pair(setup, "xy_in", "xy_out", &xy_in, &xy_out) || !read_pair(setup, "z_in", "z_out", &z_in, &z_out))
        return false;
    conversion->matrix = linear_identity();
    conversion->matrix.m[0][0] = conversion->matrix.m[1][1] = xy_in.to_si / xy_out.to_si;
    conversion->matrix.m[2][2] = z_in.to_si / z_out.to_si;
    setup->input = space_of(xy_in);
    setup->output = space_of(xy_out);
    if (conversion->time_in == conversion->time_out)
        setup->linear = &conversion->matrix;
    return true;
}

const Operation operation_unitconvert = {
    .id = "unitconvert",
    .name = "Unit conversion",
    .kind = OPERATION_CONVERSION,
    .family = "conversion",
    .traits = TRAIT_UNCHECKED_ANGLES,
    .parameters = parameters,
    .example = "+xy_in=m +xy_out=ft",
    .state_size = sizeof(UnitConversion),
    .setup = setup_conversion,
    .forward = forward,
    .inverse = inverse,
};
