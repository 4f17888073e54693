/* World maps given by an empirical formula, with curved parallels and curved poles. */
#include "engine/math/quick.h"
#include "engine/math/roots.h"
#include "engine/operation/solver.h"

/* Larrivée (1988). */
static Status larrivee_project(const void *state, LonLat in, XY *out) {
    (void)state;
    double cos_phi = fabs(in.phi) == HALF_PI ? 0 : quick_cos(in.phi);
    *out = (XY){in.lam * (1 + sqrt(cos_phi)) / 2, in.phi / (sqrt((1 + cos_phi) / 2) * quick_cos(in.lam / 6))};
    return STATUS_OK;
}

/* The point with this x on the parallel that is t² from the pole. In t the map is smooth even there. */
static LonLat larrivee_point(double x, double t) {
    return (LonLat){2 * x / (1 + sqrt(quick_sin(t * t))), clamp(HALF_PI - t * t, 0, HALF_PI)};
}

/* Rises with t, and is 0 on the parallel through the target. */
static double larrivee_side(const void *target, double t) {
    const XY *point = target;
    double cos_phi = quick_sin(t * t);
    return fabs(point->y) * sqrt((1 + cos_phi) / 2) * quick_cos(point->x / (3 + 3 * sqrt(cos_phi))) - (HALF_PI - t * t);
}

static Status larrivee_unproject(const void *state, XY in, LonLat *out) {
    if (fabs(in.x) > 1.5 * PI)
        return STATUS_OFF_MAP;
    double t = find_root_by_secants(larrivee_side, &in, 0, 0, sqrt(HALF_PI));
    *out = larrivee_point(in.x, t);
    out->phi = in.y == 0 ? 0 : copysign(out->phi, in.y);
    return t > 0 ? STATUS_OK : settle_on_edge(larrivee_project, state, in, out);
}

const Operation operation_larr = {
    .id = "larr",
    .name = "Larrivee",
    .family = "globular",
    .traits = TRAIT_SPHERE_ONLY,
    .project = larrivee_project,
    .unproject = larrivee_unproject,
};

/* Laskowski's tri-optimal map (1991). */
static Status laskowski_project(const void *state, LonLat in, XY *out) {
    (void)state;
    double l2 = in.lam * in.lam, p2 = in.phi * in.phi;
    out->x = in.lam * (0.975534 - p2 * (0.119161 + 0.0143059 * l2 + 0.0547009 * p2));
    out->y =
        in.phi * (1.00384 + l2 * (0.0802894 - 0.02855 * p2 + 0.000199025 * l2) + p2 * (0.0998909 - 0.0491032 * p2));
    return STATUS_OK;
}

const Operation operation_lask = {
    .id = "lask",
    .name = "Laskowski",
    .family = "globular",
    .traits = TRAIT_SPHERE_ONLY,
    .project = laskowski_project,
};
