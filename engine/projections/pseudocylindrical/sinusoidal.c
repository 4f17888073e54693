/* The sinusoidal map and its blends with a cylinder. Snyder, Map Projections: A Working Manual (1987), ch. 30 and 32.
 */
#include "engine/math/roots.h"
#include "engine/projections/pseudocylindrical/parallels.h"

static double parallel_radius(const ParallelMap *map, double sine, double cosine) {
    return cosine / sqrt(1 - map->es * sine * sine);
}

static MapParallel sinusoidal_at_latitude(const ParallelMap *map, double phi) {
    double sine = quick_sin(phi), cosine = quick_cos(phi);
    return (MapParallel){phi, meridian_arc_with(map->auxiliary, phi, sine, cosine), parallel_radius(map, sine, cosine)};
}

static MapParallel sinusoidal_at_ordinate(const ParallelMap *map, double y) {
    double phi = map->es == 0 ? y : latitude_of_arc(map->auxiliary, y);
    return (MapParallel){phi, y, parallel_radius(map, quick_sin(phi), quick_cos(phi))};
}

static bool prepare_sinusoidal(ParallelMap *map, Setup *setup) {
    return parallels_use_latitude(map, setup, rectifying_latitude_init);
}

static const Formula sinusoidal = {sinusoidal_at_latitude, sinusoidal_at_ordinate, prepare_sinusoidal};

PARALLEL_MAP(sinu, "Sinusoidal (Sanson-Flamsteed)", "pseudocylindrical", TRAIT_EQUAL_AREA, NULL, NULL, &sinusoidal);

/* sθ + u sin θ. */
static inline Tangent blend(const void *design, double theta) {
    const Design *d = design;
    return (Tangent){d->s * theta + d->u * quick_sin(theta), d->s + d->u * quick_cos(theta)};
}

/* The general series, with m in s: mθ + sin θ = r sin phi, width = p(m + cos θ), y = qθ. */
static double general_theta(const ParallelMap *map, double phi) {
    const Design *d = &map->design;
    double sum = d->r * quick_sin(phi);
    if (sum > map->angle.greatest + 1e-15)
        return NAN;
    if (d->s == 0 || phi == 0)
        return d->r == 1 ? phi : quick_asin(clamp(sum, 0, 1));
    double guess = guide_guess(&map->guide, phi); /* NaN next to where the map ends */
    return find_root(blend, d, sum, 0, map->angle.limit, isnan(guess) ? 1 : guess);
}

static MapParallel general_at_latitude(const ParallelMap *map, double phi) {
    const Design *d = &map->design;
    double theta = general_theta(map, fabs(phi));
    return (MapParallel){phi, copysign(d->q * theta, phi), d->p * (d->s + quick_cos(theta))};
}

static MapParallel general_at_ordinate(const ParallelMap *map, double y) {
    const Design *d = &map->design;
    Tangent sum = blend(d, y / d->q);
    return (MapParallel){d->s == 0 && d->r == 1 ? y : latitude_of_sine(sum.value / d->r), y, d->p * sum.slope};
}

/* With a large n the meridians meet before the pole, and the map ends there. */
static bool prepare_general(ParallelMap *map, Setup *setup) {
    Design *d = &map->design;
    if (setup->operation->parameters) {
        d->s = map->given.m;
        d->r = map->given.n;
    }
    if (d->q == 0)
        d->q = sqrt((d->s + 1) / d->r);
    d->p = 1 / (d->q * d->r);
    d->u = 1;
    map->angle.limit = d->s <= 1 ? acos(-d->s) : (d->r + 1) / d->s;
    map->angle.greatest = blend(d, map->angle.limit).value;
    if (d->r > map->angle.greatest)
        map->north = d->q * map->angle.limit;
    parallels_guide(map, general_theta, HALF_PI);
    return true;
}

static const Formula general = {general_at_latitude, general_at_ordinate, prepare_general};

static const Parameter general_parameters[] = {
    {"m", PARAM_NUMBER, REQUIRED, GIVEN(m), "weight of the cylinder in mθ + sin θ = n sin φ", .most = HUGE_VAL},
    {"n", PARAM_NUMBER, REQUIRED, GIVEN(n), "n in that equation", .positive = true},
    {0},
};

PSEUDOCYLINDER_WITH(gn_sinu, "General Sinusoidal Series", TRAIT_EQUAL_AREA, general_parameters, "+m=2 +n=3", &general);
PSEUDOCYLINDER(eck6, "Eckert VI", TRAIT_EQUAL_AREA, &general, .r = 1 + HALF_PI, .s = 1);
PSEUDOCYLINDER(mbtfps, "McBryde-Thomas Flat-Polar Sinusoidal", TRAIT_EQUAL_AREA, &general, .r = 1 + QUARTER_PI,
               .s = 0.5);
PSEUDOCYLINDER(nell, "Nell", TRAIT_EQUAL_AREA, &general, .q = 1, .r = 2, .s = 1);

/* Foucaut's: y is the blend of the latitude itself. */
static MapParallel foucaut_at_latitude(const ParallelMap *map, double phi) {
    Tangent y = blend(&map->design, phi);
    return (MapParallel){phi, y.value, quick_cos(phi) / y.slope};
}

static double foucaut_latitude(const ParallelMap *map, double y) {
    return find_root(blend, &map->design, y, 0, HALF_PI, y == 0 ? 0 : guide_guess(&map->guide, y));
}

static MapParallel foucaut_at_ordinate(const ParallelMap *map, double y) {
    if (map->design.s == 0)
        return (MapParallel){latitude_of_sine(y), y, 1};
    return foucaut_at_latitude(map, copysign(foucaut_latitude(map, fabs(y)), y));
}

static bool prepare_foucaut(ParallelMap *map, Setup *setup) {
    (void)setup;
    map->design.s = map->given.n;
    map->design.u = 1 - map->given.n;
    parallels_guide(map, foucaut_latitude, blend(&map->design, HALF_PI).value);
    return true;
}

static const Formula foucaut = {foucaut_at_latitude, foucaut_at_ordinate, prepare_foucaut};

static const Parameter foucaut_parameters[] = {
    {"n", PARAM_NUMBER, OPTIONAL, GIVEN(n), "weight of the sinusoidal map against the equal-area cylinder", .most = 1},
    {0},
};

PSEUDOCYLINDER_WITH(fouc_s, "Foucaut Sinusoidal", TRAIT_EQUAL_AREA, foucaut_parameters, "+n=0.5", &foucaut);
