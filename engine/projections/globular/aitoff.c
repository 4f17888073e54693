/* Aitoff (1889): a hemisphere of the equidistant azimuthal map, doubled in width. Winkel's Tripel (1921) is its mean
 * with an equidistant cylinder. */
#include "engine/operation/solver.h"

static Status aitoff_project(const void *state, LonLat in, XY *out) {
    (void)state;
    double cos_phi = cos(in.phi), up = sin(in.phi);
    double east = cos_phi * sin(in.lam / 2), front = cos_phi * cos(in.lam / 2), sine = sqrt(east * east + up * up);
    double stretch = sine == 0 ? 1 : (front > 0.7 ? asin(sine) : acos(front)) / sine;
    *out = (XY){2 * stretch * east, stretch * up};
    return STATUS_OK;
}

static Status aitoff_unproject(const void *state, XY in, LonLat *out) {
    (void)state;
    double distance = sqrt(in.x * in.x / 4 + in.y * in.y);
    if (distance > PI)
        return STATUS_OFF_MAP;
    double shrink = distance == 0 ? 1 : sin(distance) / distance, east = shrink * in.x / 2, front = cos(distance);
    *out = (LonLat){2 * atan2(east, front), atan(shrink * in.y / sqrt(east * east + front * front))};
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

/* The seed takes Aitoff's parallels as those of an ellipse, rising a little towards the sides. */
static Status tripel_unproject(const void *state, XY in, LonLat *out) {
    const Tripel *map = state;
    LonLat seed = {0, in.y};
    for (int i = 0; i < 2; i++) {
        double part = clamp(square(seed.phi / HALF_PI), 0, 0.99);
        seed.lam = clamp(2 * in.x / (map->cos_phi1 + (1 - part) * (1 + 0.2 * part)), -PI, PI);
        seed.phi = in.y / (1 + 0.028 * seed.lam * seed.lam * (1 - part));
    }
    return solve_inverse_over(tripel_project, map, in, &seed, map->over, out);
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
