/* The simple conics of the sphere: Euler's, Murdoch's three, Vitkovsky's, Tissot's and the perspective one.
 * σ is the mean of the two parallels, and δ half the way from the first to the second. */
#include "engine/projections/conic/cone.h"

/* The radius of a parallel is middle + (σ - φ), or for a perspective, middle + stretch · tan(σ - φ). */
typedef struct {
    double n, middle;
    double stretch; /* 0 for equal spacing */
} ConeShape;

typedef struct {
    ConeShape (*shape)(double sigma, double delta);
    bool equal_area_origin; /* PROJ's Tissot places only its origin as an equal-area cone would */
} ConicKind;

typedef struct {
    double phi1, phi2, sigma;
    ConeShape shape;
    FlatCone cone;
} SimpleConic;

static const Parameter parameters[] = {
    {"lat_1", PARAM_LATITUDE, REQUIRED, offsetof(SimpleConic, phi1), "first standard parallel"},
    {"lat_2", PARAM_LATITUDE, REQUIRED, offsetof(SimpleConic, phi2), "second standard parallel"},
    {0},
};

static ConeShape euler(double sigma, double delta) {
    return (ConeShape){sin(sigma) * sinc(delta), delta / 2 / (tan(delta / 2) * tan(sigma))};
}

static ConeShape murd1(double sigma, double delta) {
    return (ConeShape){sin(sigma), sinc(delta) / tan(sigma)};
}

static ConeShape murd2(double sigma, double delta) {
    return (ConeShape){sin(sigma) * sqrt(cos(delta)), sqrt(cos(delta)) / tan(sigma), 1};
}

static ConeShape vitk1(double sigma, double delta) {
    return (ConeShape){sin(sigma) * tan(delta) / delta, delta / (tan(delta) * tan(sigma))};
}

static ConeShape murd3(double sigma, double delta) {
    ConeShape shape = vitk1(sigma, delta);
    shape.n *= sinc(delta);
    return shape;
}

static ConeShape pconic(double sigma, double delta) {
    return (ConeShape){sin(sigma), cos(delta) / tan(sigma), cos(delta)};
}

static ConeShape tissot(double sigma, double delta) {
    double n = sin(sigma);
    return (ConeShape){n, n / cos(delta) + cos(delta) / n - sigma};
}

static bool radius_at(const SimpleConic *map, double phi, double *radius) {
    double away = map->sigma - phi;
    *radius = map->shape.middle + (map->shape.stretch ? map->shape.stretch * quick_tan(away) : away);
    return !map->shape.stretch || fabs(away) < HALF_PI - 1e-10;
}

static Status project(const void *state, LonLat in, XY *out) {
    const SimpleConic *map = state;
    double radius;
    if (!radius_at(map, in.phi, &radius))
        return STATUS_OFF_MAP;
    *out = flat_cone_place(&map->cone, radius, in.lam);
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const SimpleConic *map = state;
    double away = flat_cone_locate(&map->cone, in, &out->lam) - map->shape.middle;
    out->phi = map->sigma - (map->shape.stretch ? atan(away / map->shape.stretch) : away);
    return STATUS_OK;
}

static bool setup_map(void *state, Setup *setup) {
    SimpleConic *map = state;
    const ConicKind *kind = setup->operation->constants;
    double delta = (map->phi2 - map->phi1) / 2, phi0 = setup->frame.phi0;
    map->sigma = (map->phi1 + map->phi2) / 2;
    if (fabs(delta) < 1e-10 || fabs(map->sigma) < 1e-10)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "lat_1 and lat_2 must be neither equal nor opposite");
    map->shape = kind->shape(map->sigma, delta);
    map->cone = (FlatCone){.n = map->shape.n, .over = setup->frame.over};
    if (kind->equal_area_origin)
        map->cone.apex_y = sqrt(fmax(0, (map->shape.middle + map->sigma - 2 * sin(phi0)) / map->shape.n));
    else if (!radius_at(map, phi0, &map->cone.apex_y))
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "lat_0 must be less than 90° from the mean of lat_1 and lat_2");
    return true;
}

#define SIMPLE_CONIC(key, title, sample, ...)                                                                          \
    const Operation operation_##key = {                                                                                \
        .id = #key,                                                                                                    \
        .name = title,                                                                                                 \
        .family = "conic",                                                                                             \
        .traits = TRAIT_SPHERE_ONLY | TRAIT_USES_LAT_0,                                                                \
        .parameters = parameters,                                                                                      \
        .example = sample,                                                                                             \
        .state_size = sizeof(SimpleConic),                                                                             \
        .constants = &(const ConicKind){__VA_ARGS__},                                                                  \
        .setup = setup_map,                                                                                            \
        .project = project,                                                                                            \
        .unproject = unproject,                                                                                        \
    }

SIMPLE_CONIC(euler, "Euler", "+lat_1=67 +lat_2=75", euler);
SIMPLE_CONIC(murd1, "Murdoch I", "+lat_1=30 +lat_2=50", murd1);
SIMPLE_CONIC(murd2, "Murdoch II", "+lat_1=30 +lat_2=50", murd2);
SIMPLE_CONIC(murd3, "Murdoch III", "+lat_1=30 +lat_2=50", murd3);
SIMPLE_CONIC(pconic, "Perspective Conic", "+lat_1=25 +lat_2=75", pconic);
SIMPLE_CONIC(tissot, "Tissot", "+lat_1=60 +lat_2=65", tissot, true);
SIMPLE_CONIC(vitk1, "Vitkovsky I", "+lat_1=45 +lat_2=55", vitk1);
