/* Geodetic to geocentric latitude: Snyder 1987, equation 3-28. */
#include "engine/operation/operation.h"

typedef struct {
    double one_es;
} Geocentric;

static bool set_up(void *state, Setup *setup) {
    ((Geocentric *)state)->one_es = setup->ellipsoid.one_es;
    return true;
}

static Status forward(const void *state, Coord *point) {
    point->y = atan2(((const Geocentric *)state)->one_es * sin(point->y), cos(point->y));
    return STATUS_OK;
}

static Status inverse(const void *state, Coord *point) {
    point->y = atan2(sin(point->y), ((const Geocentric *)state)->one_es * cos(point->y));
    return STATUS_OK;
}

const Operation operation_geoc = {
    .id = "geoc",
    .name = "Geocentric Latitude",
    .kind = OPERATION_CONVERSION,
    .traits = TRAIT_DESCRIBES_CRS,
    .state_size = sizeof(Geocentric),
    .setup = set_up,
    .forward = forward,
    .inverse = inverse,
    .input = SPACE_RADIANS,
    .output = SPACE_RADIANS,
};
