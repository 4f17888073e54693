/* Pseudocylindrical maps whose parallels are evenly spaced: y = q·phi. They differ in the shape of the meridians.
 * Formulas: Snyder, Flattening the Earth (1993), and Putniņš (1934). */
#include "engine/projections/pseudocylindrical/parallels.h"

static MapParallel at_ordinate(const ParallelMap *map, double y) {
    return map->design.formula->at_latitude(map, y / map->design.q);
}

/* Straight meridians, broken at the equator. */
static MapParallel straight(const ParallelMap *map, double phi) {
    return (MapParallel){phi, map->design.q * phi, map->design.p * (1 - fabs(phi) / PI)};
}

static MapParallel parabolic(const ParallelMap *map, double phi) {
    const Design *d = &map->design;
    return (MapParallel){phi, d->q * phi, d->p * (1 - d->r * phi * phi)};
}

/* Arcs of ellipses where s is negative, and of hyperbolas where it is positive. */
static MapParallel conic(const ParallelMap *map, double phi) {
    const Design *d = &map->design;
    return (MapParallel){phi, d->q * phi, d->p * (d->u + d->r * root_of_positive(1 + d->s * square(phi / HALF_PI)))};
}

static MapParallel sinusoidal(const ParallelMap *map, double phi) {
    const Design *d = &map->design;
    return (MapParallel){phi, d->q * phi, d->p * (d->u + quick_cos(d->s * phi))};
}

static bool prepare_winkel1(ParallelMap *map, Setup *setup) {
    (void)setup;
    map->design.u = cos(map->given.latitude);
    return true;
}

static bool prepare_wagner3(ParallelMap *map, Setup *setup) {
    if (fabs(map->given.latitude) >= HALF_PI)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "lat_ts must lie between the poles, not on one");
    map->design.p = cos(map->given.latitude) / cos(map->design.s * map->given.latitude);
    return true;
}

static const Formula lines = {straight, at_ordinate};
static const Formula parabolas = {parabolic, at_ordinate};
static const Formula conics = {conic, at_ordinate};
static const Formula sinusoids = {sinusoidal, at_ordinate};
static const Formula winkel1 = {sinusoidal, at_ordinate, prepare_winkel1};
static const Formula wagner3 = {sinusoidal, at_ordinate, prepare_wagner3};

static const Parameter true_scale[] = {
    {"lat_ts", PARAM_LATITUDE, OPTIONAL, GIVEN(latitude), "latitude of true scale"},
    {0},
};

#define ECKERT1 0.92131773192356127804 /* √(8/3π) */
#define ECKERT3 0.42223820031577120149 /* 2/√(π(4 + π)) */
#define ECKERT5 0.44101277172455148219 /* 1/√(2 + π) */
#define PUTNINS5 (1.2158542 * HALF_PI * HALF_PI)

PSEUDOCYLINDER(eck1, "Eckert I", 0, &lines, .p = ECKERT1, .q = ECKERT1);
PSEUDOCYLINDER(putp3, "Putnins P3", 0, &parabolas, .p = 0.79788456, .q = 0.79788456, .r = 0.4052847344);
PSEUDOCYLINDER(putp3p, "Putnins P3'", 0, &parabolas, .p = 0.79788456, .q = 0.79788456, .r = 0.2026423672);
PSEUDOCYLINDER(eck3, "Eckert III", 0, &conics, .p = ECKERT3, .q = 2 * ECKERT3, .r = 1, .s = -1, .u = 1);
PSEUDOCYLINDER(kav7, "Kavrayskiy VII", 0, &conics, .p = SQRT3 / 2, .q = 1, .r = 1, .s = -0.75);
PSEUDOCYLINDER(wag6, "Wagner VI", 0, &conics, .p = 0.94745, .q = 0.94745, .r = 1, .s = -0.75);
PSEUDOCYLINDER(putp1, "Putnins P1", 0, &conics, .p = 1.89490, .q = 0.94745, .r = 1, .s = -0.75, .u = -0.5);
PSEUDOCYLINDER(putp5, "Putnins P5", 0, &conics, .p = 1.01346, .q = 1.01346, .r = -1, .s = PUTNINS5, .u = 2);
PSEUDOCYLINDER(putp5p, "Putnins P5'", 0, &conics, .p = 1.01346, .q = 1.01346, .r = -0.5, .s = PUTNINS5, .u = 1.5);
PSEUDOCYLINDER(eck5, "Eckert V", 0, &sinusoids, .p = ECKERT5, .q = 2 * ECKERT5, .s = 1, .u = 1);
PSEUDOCYLINDER_WITH(wink1, "Winkel I", 0, true_scale, NULL, &winkel1, .p = 0.5, .q = 1, .s = 1);
PSEUDOCYLINDER_WITH(wag3, "Wagner III", 0, true_scale, NULL, &wagner3, .q = 1, .s = 2.0 / 3);
