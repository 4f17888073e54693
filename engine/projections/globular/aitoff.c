/* Aitoff (1889): a hemisphere of the equidistant azimuthal map, doubled in width. Winkel's Tripel (1921) is its mean
 * with an equidistant cylinder. */
#include "engine/math/quick.h"
#include "engine/operation/solver.h"

/* A distance over its sine. */
static double stretch_of(double sine, double cosine) {
    return sine == 0 ? 1 : (cosine > 0.7 ? quick_asin(sine) : acos(cosine)) / sine;
}

static Status aitoff_project(const void *state, LonLat in, XY *out) {
    (void)state;
    double cos_phi = quick_cos(in.phi), up = quick_sin(in.phi);
    double east = cos_phi * quick_sin(in.lam / 2), front = cos_phi * quick_cos(in.lam / 2),
           sine = sqrt(east * east + up * up);
    double stretch = stretch_of(sine, front);
    *out = (XY){2 * stretch * east, stretch * up};
    return STATUS_OK;
}

static Status aitoff_unproject(const void *state, XY in, LonLat *out) {
    (void)state;
    double distance = sqrt(in.x * in.x / 4 + in.y * in.y);
    if (distance > PI)
        return STATUS_OFF_MAP;
    double shrink = distance == 0 ? 1 : quick_sin(distance) / distance, east = shrink * in.x / 2,
           front = quick_cos(distance);
    *out = (LonLat){2 * angle_of(east, front), atan(shrink * in.y / sqrt(east * east + front * front))};
    return STATUS_OK;
}

const Operation operation_aitoff = {
    .id = "aitoff",
    .name = "Aitoff",
    .family = "globular",
    .traits = TRAIT_SPHERE_ONLY,
    .project = aitoff_project,
    .unproject = aitoff_unproject,
};

typedef struct {
    double phi1, cos_phi1;
    bool over;
} Tripel;

static Status tripel_project(const void *state, LonLat in, XY *out) {
    const Tripel *map = state;
    Status status = aitoff_project(NULL, in, out);
    *out = (XY){(out->x + in.lam * map->cos_phi1) / 2, (out->y + in.phi) / 2};
    return status;
}

/* Plain Newton steps with the map's own derivatives. False if they do not settle inside the globe. */
static bool tripel_settles(const Tripel *map, XY target, LonLat *point) {
    for (int i = 0; i < 8; i++) {
        double cos_phi = quick_cos(point->phi), up = quick_sin(point->phi), sin_half = quick_sin(point->lam / 2),
               cos_half = quick_cos(point->lam / 2);
        double east = cos_phi * sin_half, front = cos_phi * cos_half, sine2 = east * east + up * up;
        double stretch = stretch_of(sqrt(sine2), front);
        double by_front = sine2 > 1e-8 ? (stretch * front - 1) / sine2 : -1.0 / 3;
        double by_lam = -by_front * east / 2, by_phi = -by_front * up * cos_half;
        XY east_slope = {2 * by_lam * east + stretch * front + map->cos_phi1, by_lam * up};
        XY north_slope = {2 * (by_phi * east - stretch * up * sin_half), by_phi * up + stretch * cos_phi + 1};
        XY miss = {2 * (stretch * east - target.x) + point->lam * map->cos_phi1,
                   stretch * up + point->phi - 2 * target.y};
        double area = east_slope.x * north_slope.y - east_slope.y * north_slope.x;
        LonLat step = {(north_slope.x * miss.y - north_slope.y * miss.x) / area,
                       (east_slope.y * miss.x - east_slope.x * miss.y) / area};
        *point = (LonLat){point->lam + step.lam, point->phi + step.phi};
        if (fabs(step.lam) + fabs(step.phi) < 1e-8)
            return fabs(point->lam) <= PI && fabs(point->phi) <= HALF_PI;
    }
    return false;
}

/* The seed takes Aitoff's parallels as those of an ellipse, rising a little towards the sides. */
static Status tripel_unproject(const void *state, XY in, LonLat *out) {
    const Tripel *map = state;
    LonLat seed = {0, in.y};
    for (int i = 0; i < 2; i++) {
        double part = clamp(square(seed.phi / HALF_PI), 0, 0.99);
        seed.lam = clamp(2 * in.x / (map->cos_phi1 + (1 - part) * (1 + 0.2 * part)), -PI, PI);
        seed.phi = in.y / (1 + 0.028 * seed.lam * seed.lam * (1 - part));
    }
    *out = seed;
    return tripel_settles(map, in, out) ? STATUS_OK
                                        : solve_inverse_over(tripel_project, map, in, &seed, map->over, out);
}

static bool tripel_setup(void *state, Setup *setup) {
    Tripel *map = state;
    map->cos_phi1 = isnan(map->phi1) ? 2 / PI : cos(map->phi1);
    map->over = setup->frame.over;
    return true;
}

static const Parameter tripel_parameters[] = {
    {"lat_1", PARAM_LATITUDE, OPTIONAL, offsetof(Tripel, phi1),
     "standard parallel of the cylindrical half; if absent, Winkel's acos(2/π) = 50.46°", .fallback = NAN},
    {0},
};

const Operation operation_wintri = {
    .id = "wintri",
    .name = "Winkel Tripel",
    .family = "globular",
    .traits = TRAIT_SPHERE_ONLY,
    .parameters = tripel_parameters,
    .state_size = sizeof(Tripel),
    .setup = tripel_setup,
    .project = tripel_project,
    .unproject = tripel_unproject,
};
