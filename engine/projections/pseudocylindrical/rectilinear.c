/* Equal-area maps with straight meridians, and the hourglass, whose first member is one of them. */
#include "engine/projections/pseudocylindrical/parallels.h"

#define SQRT_PI 1.77245385090551602730

/* Collignon (1865): a triangle. g = √(1 - sin phi), in a form that keeps its digits at the apex. */
static MapParallel collignon_at_latitude(const ParallelMap *map, double phi) {
    (void)map;
    double g = fabs(phi) < 1 ? sqrt(1 - quick_sin(phi)) : SQRT2 * quick_sin(QUARTER_PI - phi / 2);
    return (MapParallel){phi, SQRT_PI * (1 - g), 2 / SQRT_PI * g};
}

static MapParallel collignon_at_ordinate(const ParallelMap *map, double y) {
    (void)map;
    double g = 1 - y / SQRT_PI;
    return (MapParallel){g > 0.5 ? latitude_of_sine(1 - g * g) : HALF_PI - 2 * quick_asin(g / SQRT2), y,
                         2 / SQRT_PI * g};
}

static const Formula collignon = {collignon_at_latitude, collignon_at_ordinate};

PSEUDOCYLINDER(collg, "Collignon", TRAIT_EQUAL_AREA, &collignon);

/* Eckert (1906): two trapezoids. */
static MapParallel eckert2_at_latitude(const ParallelMap *map, double phi) {
    double g = sqrt(4 - 3 * quick_sin(fabs(phi)));
    return (MapParallel){phi, copysign(map->design.q * (2 - g), phi), map->design.p * g};
}

static MapParallel eckert2_at_ordinate(const ParallelMap *map, double y) {
    double g = 2 - fabs(y) / map->design.q;
    return (MapParallel){copysign(latitude_of_sine((4 - g * g) / 3), y), y, map->design.p * g};
}

static const Formula eckert2 = {eckert2_at_latitude, eckert2_at_ordinate};

PSEUDOCYLINDER(eck2, "Eckert II", TRAIT_EQUAL_AREA, &eckert2, .p = 2 / (SQRT2 * SQRT3 * SQRT_PI),
               .q = SQRT2 * SQRT_PI / SQRT3);

/* The hourglass, after Snyder. With σ the sine of the authalic latitude: width = pσ^r and y = qσ^(1 - r). */
static MapParallel hourglass_at_latitude(const ParallelMap *map, double phi) {
    const Design *d = &map->design;
    double sine = quick_sin(fabs(latitude_from_geodetic(map->auxiliary, phi))), power = pow(sine, d->r);
    return (MapParallel){phi, sine > 0 ? copysign(d->q * sine / power, phi) : 0, d->p * power};
}

static MapParallel hourglass_at_ordinate(const ParallelMap *map, double y) {
    const Design *d = &map->design;
    double height = fabs(y) / d->q, power = pow(height, 1 / map->given.n);
    return (MapParallel){latitude_to_geodetic(map->auxiliary, copysign(latitude_of_sine(height * power), y)), y,
                         d->p * power};
}

static bool prepare_hourglass(ParallelMap *map, Setup *setup) {
    if (!parallels_use_latitude(map, setup, authalic_latitude_init))
        return false;
    double n = map->given.n, stretch = sqrt(map->given.q), side = map->auxiliary->radius * sqrt(PI * (n + 1) / n);
    map->design.p = side / (PI * stretch);
    map->design.q = side * stretch;
    map->design.r = 1 / (n + 1);
    return true;
}

static const Formula hourglass = {hourglass_at_latitude, hourglass_at_ordinate, prepare_hourglass};

static const Parameter hourglass_parameters[] = {
    {"n", PARAM_NUMBER, OPTIONAL, GIVEN(n), "the meridians are curves y = xⁿ", .fallback = 1, .positive = true},
    {"s", PARAM_NUMBER, OPTIONAL, GIVEN(q), "the map's height over its width", .fallback = 1, .positive = true},
    {0},
};

PARALLEL_MAP(hourglass, "Hourglass", "pseudocylindrical", TRAIT_EQUAL_AREA, hourglass_parameters, NULL, &hourglass);
