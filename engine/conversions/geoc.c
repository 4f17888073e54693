/* Geodetic to geocentric latitude: Snyder 1987, equation 3-28. */
#include "engine/math/quick.h"
#include "engine/operation/figure.h"
#include "engine/operation/operation.h"

typedef struct {
    double one_es, lam0;
} Geocentric;

static const Parameter parameters[] = {
    {"lon_0", PARAM_LONGITUDE, OPTIONAL, offsetof(Geocentric, lam0), "origin of the longitudes that come out"},
    {0},
};

static bool set_up(void *state, Setup *setup) {
    Geocentric *geocentric = state;
    double meridian;
    if (!step_prime_meridian(setup->step, &meridian, setup->error))
        return false;
    geocentric->lam0 += meridian * DEGREE;
    geocentric->one_es = setup->ellipsoid.one_es;
    return true;
}

static Status forward(const void *state, Coord *point) {
    const Geocentric *geocentric = state;
    point->x -= geocentric->lam0;
    point->y = angle_of(geocentric->one_es * quick_sin(point->y), quick_cos(point->y));
    return STATUS_OK;
}

static Status inverse(const void *state, Coord *point) {
    const Geocentric *geocentric = state;
    point->x += geocentric->lam0;
    point->y = angle_of(quick_sin(point->y), geocentric->one_es * quick_cos(point->y));
    return STATUS_OK;
}

const Operation operation_geoc = {
    .id = "geoc",
    .name = "Geocentric Latitude",
    .kind = OPERATION_CONVERSION,
    .parameters = parameters,
    .state_size = sizeof(Geocentric),
    .setup = set_up,
    .forward = forward,
    .inverse = inverse,
    .input = SPACE_RADIANS,
    .output = SPACE_RADIANS,
};
