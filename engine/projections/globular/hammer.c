/* Lambert's azimuthal map with its graticule renumbered and then stretched: Hammer (1892), Wagner VII (1941), and
 * Bertin's map of 1953 as Rivière (2017) formulated it. */
#include "engine/operation/solver.h"
#include "engine/projections/pseudocylindrical/parallels.h"
#include "engine/projections/sphere.h"

/* The azimuthal map of longitude w·lam and of the latitude whose sine is r sin phi, scaled by p in x and q in y. */
typedef struct {
    double w, r, p, q;
} Renumbered;

static Status project(const void *state, LonLat in, XY *out) {
    const Renumbered *map = state;
    double sine = map->r * quick_sin(in.phi), cosine = map->r == 1 ? quick_cos(in.phi) : cosine_of_sine(sine);
    double nearness = 1 + cosine * quick_cos(map->w * in.lam), d = sqrt(2 / nearness);
    *out = (XY){map->p * d * cosine * quick_sin(map->w * in.lam), map->q * d * sine};
    return nearness > 1e-15 ? STATUS_OK : STATUS_OFF_MAP;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const Renumbered *map = state;
    double x = in.x / map->p, y = in.y / map->q, chord2 = x * x + y * y;
    if (chord2 > 4)
        return STATUS_OFF_MAP;
    double z = sqrt(1 - chord2 / 4), east = z * x, up = z * y, front = 1 - chord2 / 2;
    out->lam = east == 0 && front > -1e-15 ? 0 : angle_of(east, front) / map->w;
    if (map->r == 1) {
        out->phi = atan(up / sqrt(east * east + front * front));
        return STATUS_OK;
    }
    out->phi = latitude_of_sine(up / map->r);
    return fabs(up) <= map->r ? STATUS_OK : settle_on_edge(project, map, in, out);
}

static bool hammer_setup(void *state, Setup *setup) {
    Renumbered *map = state;
    double w = fabs(map->w), m = fabs(map->p);
    if (w == 0 || m == 0)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "%s must not be 0; leave it out for Hammer's own map",
                          w == 0 ? "W" : "M");
    *map = (Renumbered){w, 1, m / w, 1 / m};
    return true;
}

static const Parameter hammer_parameters[] = {
    {"W", PARAM_NUMBER, OPTIONAL, offsetof(Renumbered, w), "factor on longitudes; 0.25 gives Eckert-Greifendorff",
     .fallback = 0.5},
    {"M", PARAM_NUMBER, OPTIONAL, offsetof(Renumbered, p), "widens the map and lowers it by this factor",
     .fallback = 1},
    {0},
};

const Operation operation_hammer = {
    .id = "hammer",
    .name = "Hammer & Eckert-Greifendorff",
    .family = "globular",
    .traits = TRAIT_SPHERE_ONLY | TRAIT_EQUAL_AREA,
    .parameters = hammer_parameters,
    .state_size = sizeof(Renumbered),
    .setup = hammer_setup,
    .project = project,
    .unproject = unproject,
};

static const Renumbered wagner7 = {1.0 / 3, 0.90630778703664996, 2.66723, 1.24104};

const Operation operation_wag7 = {
    .id = "wag7",
    .name = "Wagner VII",
    .family = "globular",
    .traits = TRAIT_SPHERE_ONLY | TRAIT_EQUAL_AREA,
    .constants = &wagner7,
    .project = project,
    .unproject = unproject,
};

/* Bertin's map is centred on 16.5°E 42°N. */
#define BERTIN_LONGITUDE (16.5 * DEGREE)
#define BERTIN_SINE 0.66913060635885821383
#define BERTIN_COSINE 0.74314482547739423501

static const Renumbered bertin = {0.5, 1, 1.68, 1};

/* Turns the sphere about its east-west axis by 42°, one way or the other. */
static LonLat tilt(LonLat point, double sine) {
    Vector v = sphere_vector(point);
    return sphere_point((Vector){v.x * BERTIN_COSINE + v.z * sine, v.y, v.z * BERTIN_COSINE - v.x * sine});
}

/* From the tilted sphere: the south-west is pushed inwards, and the outer parts are spread. */
static Status bertin_flatten(const void *state, LonLat in, XY *out) {
    if (in.lam + in.phi < -1.4) {
        double push = (in.lam - in.phi + 1.6) * (in.lam + in.phi + 1.4) / 8;
        in = (LonLat){in.lam + push, in.phi - 0.8 * push * quick_cos(in.phi)};
    }
    Status status = project(state, in, out);
    double spread = (1 - quick_cos(in.lam * in.phi)) / 12;
    if (out->y < 0)
        out->x *= 1 + spread;
    else
        out->y *= 1 + spread * out->x * out->x / 1.5;
    return status;
}

static Status bertin_project(const void *state, LonLat in, XY *out) {
    return bertin_flatten(state, tilt((LonLat){in.lam - BERTIN_LONGITUDE, in.phi}, BERTIN_SINE), out);
}

static Status bertin_unproject(const void *state, XY in, LonLat *out) {
    LonLat tilted = {0};
    if (unproject(state, (XY){0.95 * in.x, 0.95 * in.y}, &tilted) != STATUS_OK ||
        solve_inverse(bertin_flatten, state, in, &tilted, &tilted) != STATUS_OK)
        return STATUS_OFF_MAP;
    *out = tilt(tilted, -BERTIN_SINE);
    out->lam = wrap_longitude(out->lam + BERTIN_LONGITUDE);
    return STATUS_OK;
}

static bool bertin_setup(void *state, Setup *setup) {
    (void)state;
    setup->frame.lam0 = 0;
    return true;
}

const Operation operation_bertin1953 = {
    .id = "bertin1953",
    .name = "Bertin 1953",
    .family = "globular",
    .traits = TRAIT_SPHERE_ONLY,
    .constants = &bertin,
    .setup = bertin_setup,
    .project = bertin_project,
    .unproject = bertin_unproject,
};
