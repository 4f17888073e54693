/* Maps that their designers drew by eye and then fitted with polynomials in the latitude. */
#include "engine/math/roots.h"
#include "engine/projections/pseudocylindrical/parallels.h"

/* width = Σ width[k] phi^2k, y = Σ y[k] phi^(2k+1). */
typedef struct {
    double width[11], y[7];
} Fit;

/* The value and the slope side by side, by Estrin's scheme. */
static inline Tangent odd_polynomial(const void *terms, double t) {
    const double *c = terms;
    Lanes t2 = splat(t * t), t4 = t2 * t2;
    Lanes low = (Lanes){1, 1} * c[0] + (Lanes){1, 3} * c[1] * t2,
          middle = (Lanes){1, 5} * c[2] + (Lanes){1, 7} * c[3] * t2;
    Lanes high = (Lanes){1, 9} * c[4] + (Lanes){1, 11} * c[5] * t2 + (Lanes){1, 13} * c[6] * t4;
    Lanes sum = low + middle * t4 + high * (t4 * t4);
    return (Tangent){sum[0] * t, sum[1]};
}

static double width_at(const Fit *fit, double phi) {
    return polynomial11(fit->width, splat(phi * phi))[0];
}

static MapParallel fitted_at_latitude(const ParallelMap *map, double phi) {
    const Fit *fit = map->design.table;
    return (MapParallel){phi, odd_polynomial(fit->y, phi).value, width_at(fit, phi)};
}

static double fitted_latitude(const ParallelMap *map, double y) {
    const Fit *fit = map->design.table;
    return find_root(odd_polynomial, fit->y, y, 0, HALF_PI, y == 0 ? 0 : guide_guess(&map->guide, y));
}

static MapParallel fitted_at_ordinate(const ParallelMap *map, double y) {
    const Fit *fit = map->design.table;
    double phi = fitted_latitude(map, fabs(y));
    return (MapParallel){copysign(phi, y), y, width_at(fit, phi)};
}

static bool prepare_fitted(ParallelMap *map, Setup *setup) {
    (void)setup;
    parallels_guide(map, fitted_latitude, fitted_at_latitude(map, HALF_PI).y);
    return true;
}

static const Formula fitted = {fitted_at_latitude, fitted_at_ordinate, prepare_fitted};

/* Šavrič, Jenny, Patterson, Petrovič and Hurni (2011). */
static const Fit natural_earth = {{0.8707, -0.131979, -0.013791, 0, 0, 0.003971, -0.001529},
                                  {1.007226, 0.015085, 0, -0.044475, 0.028874, -0.005916}};
/* Šavrič, Patterson and Jenny (2015). */
static const Fit natural_earth2 = {{0.84719, -0.13063, 0, 0, 0, 0, -0.04515, 0.05494, -0.02326, 0.00331},
                                   {1.01183, 0, 0, 0, -0.02625, 0.01926, -0.00396}};
/* Patterson, Šavrič and Jenny (2014). */
static const Fit patterson = {{1}, {1.0148, 0, 0.23185, -0.14499, 0.02406}};
/* Jenny, Šavrič and Patterson (2015). */
static const Fit compact_miller = {{1}, {0.9902, 0.1604, -0.03054}};

PSEUDOCYLINDER(natearth, "Natural Earth", 0, &fitted, .table = &natural_earth);
PSEUDOCYLINDER(natearth2, "Natural Earth 2", 0, &fitted, .table = &natural_earth2);
CYLINDER(patterson, "Patterson Cylindrical", &fitted, .table = &patterson);
CYLINDER(comill, "Compact Miller", &fitted, .table = &compact_miller);

/* Equal Earth: Šavrič, Patterson and Jenny (2018). y is a polynomial in θ, where sin θ = (√3/2) sin(authalic). */
static const double equal_earth_y[7] = {1.340264, -0.081106, 0, 0.000893, 0.003796};

static MapParallel equal_earth_at_latitude(const ParallelMap *map, double phi) {
    double radius = map->auxiliary->radius;
    double sine = SQRT3 / 2 * quick_sin(map->es == 0 ? phi : latitude_from_geodetic(map->auxiliary, phi));
    Tangent y = odd_polynomial(equal_earth_y, quick_asin(sine));
    return (MapParallel){phi, radius * y.value, radius * (2 / SQRT3) * cosine_of_sine(sine) / y.slope};
}

static MapParallel equal_earth_at_ordinate(const ParallelMap *map, double y) {
    double radius = map->auxiliary->radius, height = y / radius;
    double guess = height * (0.7461 + 0.028 * height * height);
    double theta = find_root(odd_polynomial, equal_earth_y, height, -PI / 3, PI / 3, guess);
    double authalic = latitude_of_sine(2 / SQRT3 * quick_sin(theta));
    return (MapParallel){map->es == 0 ? authalic : latitude_to_geodetic(map->auxiliary, authalic), y,
                         radius * (2 / SQRT3) * quick_cos(theta) / odd_polynomial(equal_earth_y, theta).slope};
}

static bool prepare_equal_earth(ParallelMap *map, Setup *setup) {
    return parallels_use_latitude(map, setup, authalic_latitude_init);
}

static const Formula equal_earth = {equal_earth_at_latitude, equal_earth_at_ordinate, prepare_equal_earth};

PARALLEL_MAP(eqearth, "Equal Earth", "pseudocylindrical", TRAIT_EQUAL_AREA, NULL, NULL, &equal_earth);
