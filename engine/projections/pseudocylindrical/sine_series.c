/* Pseudocylindrical maps built on a sine of the latitude, with closed formulas.
 * Formulas: Snyder, Flattening the Earth (1993), and McBryde and Thomas (1949). */
#include "engine/math/roots.h"
#include "engine/projections/pseudocylindrical/parallels.h"

/* Wagner's and Urmaev's: a part of the sinusoidal map, stretched. sin θ = r sin(s·phi), y = qθ(1 + uθ²). */
static Tangent stretch(const void *design, double theta) {
    const Design *d = design;
    return (Tangent){d->q * theta * (1 + d->u * theta * theta), d->q * (1 + 3 * d->u * theta * theta)};
}

static MapParallel wagner_at_latitude(const ParallelMap *map, double phi) {
    const Design *d = &map->design;
    double sine = d->r * quick_sin(d->s * phi);
    if (d->r == 1)
        return (MapParallel){phi, stretch(d, phi).value, d->p * quick_cos(phi)};
    return (MapParallel){phi, stretch(d, quick_asin(sine)).value, d->p * cosine_of_sine(sine)};
}

static MapParallel wagner_at_ordinate(const ParallelMap *map, double y) {
    const Design *d = &map->design;
    double theta = d->u == 0 ? y / d->q : find_root(stretch, d, y, -HALF_PI, HALF_PI, y / d->q);
    return (MapParallel){d->r == 1 ? theta : latitude_of_sine(quick_sin(theta) / d->r) / d->s, y,
                         d->p * quick_cos(theta)};
}

static bool prepare_flat_polar(ParallelMap *map, Setup *setup) {
    (void)setup;
    map->design.r = map->given.n;
    map->design.q /= map->given.n;
    return true;
}

static bool prepare_urmaev5(ParallelMap *map, Setup *setup) {
    double n = map->given.n, m = cos(map->given.alpha) / cosine_of_sine(n * sin(map->given.alpha));
    if (!(m > 1e-8 && m < HUGE_VAL))
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "alpha must be between -90° and 90°, ends excluded");
    if (1 + map->given.q * square(asin(n)) <= 0)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "q = %g folds the map over; with this n it must be above %g",
                          map->given.q, -1 / square(asin(n)));
    map->design = (Design){map->design.formula, .p = m, .q = 1 / (m * n), .r = n, .s = 1, .u = map->given.q / 3};
    return true;
}

static const Formula wagner = {wagner_at_latitude, wagner_at_ordinate};
static const Formula flat_polar = {wagner_at_latitude, wagner_at_ordinate, prepare_flat_polar};
static const Formula urmaev5 = {wagner_at_latitude, wagner_at_ordinate, prepare_urmaev5};

static const Parameter flat_polar_parameters[] = {
    {"n", PARAM_NUMBER, REQUIRED, GIVEN(n), "sine of the angle at which the meridians are cut off", .most = 1,
     .positive = true},
    {0},
};

static const Parameter urmaev5_parameters[] = {
    {"n", PARAM_NUMBER, REQUIRED, GIVEN(n), "sine of the angle at which the meridians are cut off", .most = 1,
     .positive = true},
    {"q", PARAM_NUMBER, OPTIONAL, GIVEN(q), "how fast areas grow towards the poles"},
    {"alpha", PARAM_ANGLE, OPTIONAL, GIVEN(alpha), "latitude of true scale"},
    {0},
};

#define URMAEV_X 0.8773826753
#define URMAEV_Y 1.139753528477

PSEUDOCYLINDER(wag1, "Wagner I (Kavrayskiy VI)", TRAIT_EQUAL_AREA, &wagner, .p = URMAEV_X, .q = URMAEV_Y / (SQRT3 / 2),
               .r = SQRT3 / 2, .s = 1);
PSEUDOCYLINDER(wag2, "Wagner II", 0, &wagner, .p = 0.92483, .q = 1.38725, .r = 0.88022, .s = 0.8855);
PSEUDOCYLINDER_WITH(urmfps, "Urmaev Flat-Polar Sinusoidal", TRAIT_EQUAL_AREA, flat_polar_parameters, "+n=0.5",
                    &flat_polar, .p = URMAEV_X, .q = URMAEV_Y, .s = 1);
PSEUDOCYLINDER_WITH(urm5, "Urmaev V", 0, urmaev5_parameters, "+n=0.8 +q=0.414524 +alpha=35", &urmaev5);

/* Parabolic meridians. With sin θ = r sin phi and t = sin(θ/3): width = p(1 - 4t²), y = qt. */
static MapParallel parabolic_at_latitude(const ParallelMap *map, double phi) {
    const Design *d = &map->design;
    double t = quick_sin((d->r == 1 ? phi : quick_asin(d->r * quick_sin(phi))) * (1.0 / 3));
    return (MapParallel){phi, d->q * t, d->p * (1 - 4 * t * t)};
}

static MapParallel parabolic_at_ordinate(const ParallelMap *map, double y) {
    const Design *d = &map->design;
    double t = y / d->q;
    double phi = d->r == 1 ? 3 * quick_asin(t) : latitude_of_sine(t * (3 - 4 * t * t) / d->r);
    return (MapParallel){phi, y, d->p * (1 - 4 * t * t)};
}

static const Formula parabolic = {parabolic_at_latitude, parabolic_at_ordinate};

#define CRASTER 0.97720502380583984317 /* √(3/π) */

PSEUDOCYLINDER(crast, "Craster Parabolic (Putnins P4)", TRAIT_EQUAL_AREA, &parabolic, .p = CRASTER, .q = PI * CRASTER,
               .r = 1);
PSEUDOCYLINDER(mbtfpp, "McBryde-Thomas Flat-Polar Parabolic", TRAIT_EQUAL_AREA, &parabolic, .p = 0.92582009977255146156,
               .q = 3.40168025708304504493, .r = 0.95257934441568037152);
PSEUDOCYLINDER(putp4p, "Putnins P4'", TRAIT_EQUAL_AREA, &parabolic, .p = 0.874038744, .q = 3.883251825,
               .r = 0.883883476);
PSEUDOCYLINDER(weren, "Werenskiold I", 0, &parabolic, .p = 1, .q = 4.442882938, .r = 0.883883476);

/* McBryde and Thomas's series: y = p sin(phi/q), and the width that keeps areas. */
static MapParallel series_at_latitude(const ParallelMap *map, double phi) {
    const Design *d = &map->design;
    return (MapParallel){phi, d->p * quick_sin(phi / d->q), d->q * quick_cos(phi) / (d->p * quick_cos(phi / d->q))};
}

static MapParallel series_at_ordinate(const ParallelMap *map, double y) {
    const Design *d = &map->design;
    double phi = d->q * quick_asin(y / d->p);
    return (MapParallel){phi, y, d->q * quick_cos(phi) / (d->p * cosine_of_sine(y / d->p))};
}

static const Formula series = {series_at_latitude, series_at_ordinate};

PSEUDOCYLINDER(mbt_s, "McBryde-Thomas Flat-Polar Sine (No. 1)", TRAIT_EQUAL_AREA, &series, .p = 1.48875, .q = 1.36509);
PSEUDOCYLINDER(kav5, "Kavrayskiy V", TRAIT_EQUAL_AREA, &series, .p = 1.50488, .q = 1.35439);
PSEUDOCYLINDER(qua_aut, "Quartic Authalic", TRAIT_EQUAL_AREA, &series, .p = 2, .q = 2);
