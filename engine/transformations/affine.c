/* The affine transformation, and geographic offsets (EPSG methods 9616, 9618, 9619 and 9660), which are one. */
#include "engine/operation/operation.h"

/* The state of both is a Linear. */
static const Parameter affine_parameters[] = {
    {"xoff", PARAM_NUMBER, OPTIONAL, offsetof(Linear, offset[0]), "offset in x"},
    {"yoff", PARAM_NUMBER, OPTIONAL, offsetof(Linear, offset[1]), "offset in y"},
    {"zoff", PARAM_NUMBER, OPTIONAL, offsetof(Linear, offset[2]), "offset in z"},
    {"toff", PARAM_NUMBER, OPTIONAL, offsetof(Linear, offset[3]), "offset in t"},
    {"s11", PARAM_NUMBER, OPTIONAL, offsetof(Linear, m[0][0]), "factor of x in x", .fallback = 1},
    {"s12", PARAM_NUMBER, OPTIONAL, offsetof(Linear, m[0][1]), "factor of y in x"},
    {"s13", PARAM_NUMBER, OPTIONAL, offsetof(Linear, m[0][2]), "factor of z in x"},
    {"s21", PARAM_NUMBER, OPTIONAL, offsetof(Linear, m[1][0]), "factor of x in y"},
    {"s22", PARAM_NUMBER, OPTIONAL, offsetof(Linear, m[1][1]), "factor of y in y", .fallback = 1},
    {"s23", PARAM_NUMBER, OPTIONAL, offsetof(Linear, m[1][2]), "factor of z in y"},
    {"s31", PARAM_NUMBER, OPTIONAL, offsetof(Linear, m[2][0]), "factor of x in z"},
    {"s32", PARAM_NUMBER, OPTIONAL, offsetof(Linear, m[2][1]), "factor of y in z"},
    {"s33", PARAM_NUMBER, OPTIONAL, offsetof(Linear, m[2][2]), "factor of z in z", .fallback = 1},
    {"tscale", PARAM_NUMBER, OPTIONAL, offsetof(Linear, m[3][3]), "factor of t", .fallback = 1},
    {0},
};

static bool set_up_affine(void *state, Setup *setup) {
    setup->linear = state;
    return true;
}

const Operation operation_affine = {
    .id = "affine",
    .name = "Affine transformation",
    .kind = OPERATION_TRANSFORMATION,
    .parameters = affine_parameters,
    .example = "+xoff=10 +yoff=-20 +s11=0.8 +s12=0.6 +s21=-0.6 +s22=0.8",
    .state_size = sizeof(Linear),
    .setup = set_up_affine,
};

static const Parameter offset_parameters[] = {
    {"dlon", PARAM_NUMBER, OPTIONAL, offsetof(Linear, offset[0]), "offset in longitude", .unit = "arc-second"},
    {"dlat", PARAM_NUMBER, OPTIONAL, offsetof(Linear, offset[1]), "offset in latitude", .unit = "arc-second"},
    {"dh", PARAM_LENGTH, OPTIONAL, offsetof(Linear, offset[2]), "offset in height"},
    {0},
};

static bool set_up_offsets(void *state, Setup *setup) {
    Linear *shift = state;
    for (int i = 0; i < 4; i++)
        shift->m[i][i] = 1;
    shift->offset[0] *= ARC_SECOND;
    shift->offset[1] *= ARC_SECOND;
    setup->linear = shift;
    return true;
}

const Operation operation_geogoffset = {
    .id = "geogoffset",
    .name = "Geographic Offset",
    .kind = OPERATION_TRANSFORMATION,
    .parameters = offset_parameters,
    .example = "+dlon=-13.97 +dlat=7.94 +dh=26.9",
    .state_size = sizeof(Linear),
    .setup = set_up_offsets,
    .input = SPACE_RADIANS,
    .output = SPACE_RADIANS,
};
