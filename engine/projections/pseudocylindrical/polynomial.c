/* Maps that their designers drew by eye and then fitted with polynomials in the latitude. */
#include "engine/math/roots.h"
#include "engine/projections/pseudocylindrical/parallels.h"

enum { MAX_TERMS = 10 };

typedef struct {
    int terms;
    double c[MAX_TERMS];
} Polynomial;

/* width = Σ c[k] phi^2k, y = Σ c[k] phi^(2k+1). */
typedef struct {
    Polynomial width, y;
} Fit;

static Tangent odd_polynomial(const void *polynomial, double t) {
    const Polynomial *odd = polynomial;
    double t2 = t * t, value = odd->c[odd->terms - 1], slope = 0;
    for (int k = odd->terms - 2; k >= 0; k--) {
        slope = slope * t2 + value;
        value = value * t2 + odd->c[k];
    }
    return (Tangent){value * t, value + 2 * t2 * slope};
}

static double even_polynomial(const Polynomial *even, double t) {
    double value = even->c[even->terms - 1];
    for (int k = even->terms - 2; k >= 0; k--)
        value = value * (t * t) + even->c[k];
    return value;
}

static MapParallel fitted_at_latitude(const ParallelMap *map, double phi) {
    const Fit *fit = map->design.table;
    return (MapParallel){phi, phi * even_polynomial(&fit->y, phi), even_polynomial(&fit->width, phi)};
}

static double fitted_latitude(const ParallelMap *map, double y) {
    const Fit *fit = map->design.table;
    return find_root(odd_polynomial, &fit->y, y, 0, HALF_PI, y == 0 ? 0 : guide_guess(&map->guide, y));
}

static MapParallel fitted_at_ordinate(const ParallelMap *map, double y) {
    const Fit *fit = map->design.table;
    double phi = fitted_latitude(map, fabs(y));
    return (MapParallel){copysign(phi, y), y, even_polynomial(&fit->width, phi)};
}

static bool prepare_fitted(ParallelMap *map, Setup *setup) {
    (void)setup;
    parallels_guide(map, fitted_latitude, fitted_at_latitude(map, HALF_PI).y);
    return true;
}

static const Formula fitted = {fitted_at_latitude, fitted_at_ordinate, prepare_fitted};

/* Šavrič, Jenny, Patterson, Petrovič and Hurni (2011). */
static const Fit natural_earth = {{7, {0.8707, -0.131979, -0.013791, 0, 0, 0.003971, -0.001529}},
                                  {6, {1.007226, 0.015085, 0, -0.044475, 0.028874, -0.005916}}};
/* Šavrič, Patterson and Jenny (2015). */
static const Fit natural_earth2 = {{10, {0.84719, -0.13063, 0, 0, 0, 0, -0.04515, 0.05494, -0.02326, 0.00331}},
                                   {7, {1.01183, 0, 0, 0, -0.02625, 0.01926, -0.00396}}};
/* Patterson, Šavrič and Jenny (2014). */
static const Fit patterson = {{1, {1}}, {5, {1.0148, 0, 0.23185, -0.14499, 0.02406}}};
/* Jenny, Šavrič and Patterson (2015). */
static const Fit compact_miller = {{1, {1}}, {3, {0.9902, 0.1604, -0.03054}}};

PSEUDOCYLINDER(natearth, "Natural Earth", 0, &fitted, .table = &natural_earth);
PSEUDOCYLINDER(natearth2, "Natural Earth 2", 0, &fitted, .table = &natural_earth2);
CYLINDER(patterson, "Patterson Cylindrical", &fitted, .table = &patterson);
CYLINDER(comill, "Compact Miller", &fitted, .table = &compact_miller);

/* Equal Earth: Šavrič, Patterson and Jenny (2018). y is a polynomial in θ, where sin θ = (√3/2) sin(authalic). */
static const Polynomial equal_earth_y = {5, {1.340264, -0.081106, 0, 0.000893, 0.003796}};

static MapParallel equal_earth_at_latitude(const ParallelMap *map, double phi) {
    double radius = map->auxiliary->radius;
    double sine = SQRT3 / 2 * sin(map->es == 0 ? phi : latitude_from_geodetic(map->auxiliary, phi));
    Tangent y = odd_polynomial(&equal_earth_y, asin(sine));
    return (MapParallel){phi, radius * y.value, radius * (2 / SQRT3) * cosine_of_sine(sine) / y.slope};
}

static MapParallel equal_earth_at_ordinate(const ParallelMap *map, double y) {
    double radius = map->auxiliary->radius, height = y / radius;
    double guess = height * (0.7461 + 0.028 * height * height);
    double theta = find_root(odd_polynomial, &equal_earth_y, height, -PI / 3, PI / 3, guess);
    double authalic = latitude_of_sine(2 / SQRT3 * sin(theta));
    return (MapParallel){map->es == 0 ? authalic : latitude_to_geodetic(map->auxiliary, authalic), y,
                         radius * (2 / SQRT3) * cos(theta) / odd_polynomial(&equal_earth_y, theta).slope};
}

static bool prepare_equal_earth(ParallelMap *map, Setup *setup) {
    return parallels_use_latitude(map, setup, authalic_latitude_init);
}

static const Formula equal_earth = {equal_earth_at_latitude, equal_earth_at_ordinate, prepare_equal_earth};

PARALLEL_MAP(eqearth, "Equal Earth", "pseudocylindrical", TRAIT_EQUAL_AREA, NULL, NULL, &equal_earth);
