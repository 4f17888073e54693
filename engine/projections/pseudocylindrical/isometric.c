/* Pseudocylindrical maps that borrow Mercator's ordinate. */
#include "engine/projections/pseudocylindrical/parallels.h"

/* Loximuthal (Siemon 1935, Tobler 1966): rhumb lines from the centre are straight and true in length and bearing.
 * The difference of isometric latitudes is taken as one expression, which keeps its digits near the centre. */
static MapParallel loximuthal_at_latitude(const ParallelMap *map, double phi) {
    double y = phi - map->given.latitude;
    if (y == 0 || fabs(phi) >= HALF_PI)
        return (MapParallel){phi, y, y == 0 ? map->design.p : 0};
    double ends =
        y > 0 ? quick_sin(QUARTER_PI - phi / 2) * map->design.r : quick_sin(QUARTER_PI + phi / 2) * map->design.s;
    double excess = quick_sin(fabs(y) / 2) / ends;
    return (MapParallel){phi, y, fabs(y) / (excess < 0.1 ? log1p(excess) : log(1 + excess))};
}

/* The width falls to 0 so late that a latitude which misses the pole by rounding must be put on it. */
static MapParallel loximuthal_at_ordinate(const ParallelMap *map, double y) {
    bool at_pole = y == map->north || y == map->south;
    return loximuthal_at_latitude(map, at_pole ? copysign(HALF_PI, y) : y + map->given.latitude);
}

static bool prepare_loximuthal(ParallelMap *map, Setup *setup) {
    map->design.p = cos(map->given.latitude);
    map->design.r = sin(QUARTER_PI + map->given.latitude / 2);
    map->design.s = sin(QUARTER_PI - map->given.latitude / 2);
    return map->design.p > 1e-8 || SETUP_FAIL(setup, ERROR_BAD_VALUE, "lat_1 must lie between the poles, not on one");
}

static const Formula loximuthal = {loximuthal_at_latitude, loximuthal_at_ordinate, prepare_loximuthal};

static const Parameter loximuthal_parameters[] = {
    {"lat_1", PARAM_LATITUDE, OPTIONAL, GIVEN(latitude), "latitude of the centre"},
    {0},
};

PSEUDOCYLINDER_WITH(loxim, "Loximuthal", 0, loximuthal_parameters, NULL, &loximuthal);

/* Tobler (2018): Mercator's parallels, shortened to keep areas. The poles are at infinity. */
static Status tobler_project(const void *state, LonLat in, XY *out) {
    (void)state;
    if (fabs(in.phi) >= HALF_PI)
        return STATUS_OFF_MAP;
    double sine = quick_sin(fabs(in.phi)), cosine = quick_cos(in.phi);
    double psi = sine < 0.1 ? atanh(sine) : log((1 + sine) / cosine);
    *out = (XY){in.lam * cosine * cosine, copysign(psi, in.phi)};
    return STATUS_OK;
}

static Status tobler_unproject(const void *state, XY in, LonLat *out) {
    (void)state;
    double tangent = sinh(in.y);
    *out = (LonLat){in.x * (1 + tangent * tangent), atan(tangent)};
    return fabs(out->phi) < HALF_PI ? STATUS_OK : STATUS_OFF_MAP;
}

const Operation operation_tobmerc = {
    .id = "tobmerc",
    .name = "Tobler-Mercator",
    .family = "pseudocylindrical",
    .traits = TRAIT_SPHERE_ONLY | TRAIT_EQUAL_AREA | TRAIT_USES_K_0,
    .project = tobler_project,
    .unproject = tobler_unproject,
};
