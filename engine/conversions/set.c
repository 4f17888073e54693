/* Sets coordinates to fixed values, alike in both directions. */
#include "engine/operation/operation.h"

/* The state is a Coord, with NaN for what is left alone. */
static const Parameter parameters[] = {
    {"v_1", PARAM_NUMBER, OPTIONAL, offsetof(Coord, x), "value for the first coordinate", .fallback = NAN},
    {"v_2", PARAM_NUMBER, OPTIONAL, offsetof(Coord, y), "value for the second coordinate", .fallback = NAN},
    {"v_3", PARAM_NUMBER, OPTIONAL, offsetof(Coord, z), "value for the third coordinate", .fallback = NAN},
    {"v_4", PARAM_NUMBER, OPTIONAL, offsetof(Coord, t), "value for the fourth coordinate", .fallback = NAN},
    {0},
};

static double value_or(double value, double given) {
    return isnan(value) ? given : value;
}

static Status set(const void *state, Coord *point) {
    const Coord *values = state;
    *point = (Coord){value_or(values->x, point->x), value_or(values->y, point->y), value_or(values->z, point->z),
                     value_or(values->t, point->t)};
    return STATUS_OK;
}

const Operation operation_set = {
    .id = "set",
    .name = "Set coordinate value",
    .kind = OPERATION_CONVERSION,
    .parameters = parameters,
    .state_size = sizeof(Coord),
    .forward = set,
    .inverse = set,
};
