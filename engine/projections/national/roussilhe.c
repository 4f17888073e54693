/* Roussilhe's stereographic (1922): a double power series in u, the distance along the parallel from the central
 * meridian, and v, the distance along that meridian from the origin. The terms are Evenden's (2005). */
#include "engine/earth/latitudes.h"
#include "engine/math/quick.h"
#include "engine/operation/solver.h"

typedef struct {
    /* Named for their powers: x12 multiplies u v² in x. */
    double x12, x14, x30, x31, x32, x50;
    double y03, y05, y20, y21, y22, y23, y40, y41;
    double origin_arc;
    Ellipsoid ellipsoid;
    AuxiliaryLatitude rectifying;
} Roussilhe;

typedef struct {
    XY at, by_u, by_v;
} Expansion;

static inline Expansion expand(const Roussilhe *c, double u, double v) {
    double u2 = u * u, v2 = v * v;
    double x1 = 1 + v2 * (c->x12 + v2 * c->x14), x3 = c->x30 + v * (c->x31 + v * c->x32);
    double y2 = c->y20 + v * (c->y21 + v * (c->y22 + v * c->y23)), y4 = c->y40 + v * c->y41;
    return (Expansion){
        .at = {u * (x1 + u2 * (x3 + u2 * c->x50)), v * (1 + v2 * (c->y03 + v2 * c->y05)) + u2 * (y2 + u2 * y4)},
        .by_u = {x1 + u2 * (3 * x3 + 5 * u2 * c->x50), u * (2 * y2 + 4 * u2 * y4)},
        .by_v = {u * (v * (2 * c->x12 + 4 * v2 * c->x14) + u2 * (c->x31 + 2 * v * c->x32)),
                 1 + v2 * (3 * c->y03 + 5 * v2 * c->y05) +
                     u2 * (c->y21 + v * (2 * c->y22 + 3 * v * c->y23) + u2 * c->y41)},
    };
}

static Status project(const void *state, LonLat in, XY *out) {
    const Roussilhe *map = state;
    double s = quick_sin(in.phi), c = quick_cos(in.phi);
    *out = expand(map, in.lam * c * prime_vertical_radius(&map->ellipsoid, s),
                  meridian_arc_with(&map->rectifying, in.phi, s, c) - map->origin_arc)
               .at;
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const Roussilhe *map = state;
    /* Close to the inverse of the sphere's stereographic. */
    double x2 = in.x * in.x, y = in.y - map->y20 * x2;
    double u = in.x / (1 + (x2 + 3 * y * y) * (1.0 / 14)), v = y / (1 + (y * y + 3 * x2) * (1.0 / 14));
    for (int i = 0; i < 30; i++) {
        Expansion here = expand(map, u, v);
        double dx = here.at.x - in.x, dy = here.at.y - in.y,
               scale = 1 / (here.by_u.x * here.by_v.y - here.by_v.x * here.by_u.y);
        double du = (dx * here.by_v.y - dy * here.by_v.x) * scale, dv = (dy * here.by_u.x - dx * here.by_u.y) * scale;
        u -= du;
        v -= dv;
        if (fabs(du) + fabs(dv) < 1e-8) {
            out->phi = latitude_of_arc(&map->rectifying, map->origin_arc + v);
            out->lam = u / (quick_cos(out->phi) * prime_vertical_radius(&map->ellipsoid, quick_sin(out->phi)));
            if (fabs(out->phi) <= HALF_PI && fabs(out->lam) <= PI)
                return STATUS_OK;
            break;
        }
    }
    return solve_inverse(project, state, in, NULL, out);
}

static bool setup_map(void *state, Setup *setup) {
    Roussilhe *map = state;
    double phi0 = setup->frame.phi0, t = tan(phi0), t2 = t * t, w = setup->ellipsoid.es * square(sin(phi0));
    if (fabs(phi0) > HALF_PI - 1e-10)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "lat_0 must not be a pole; use stere there");
    double k = square(1 - w) / setup->ellipsoid.one_es, bend = t * sqrt(1 - w);
    *map = (Roussilhe){
        .x12 = k / 4,
        .x14 = k * k / 24,
        .x30 = -k * (2 * t2 - 1 - 2 * w) / 12,
        .x31 = -k * bend * (1 + 4 * t2) / 12,
        .x32 = -k * k * (t2 * (12 * t2 + 11) - 1) / 24,
        .x50 = k * k * (t2 * (2 * t2 - 11) + 2) / 240,
        .y03 = k / 12,
        .y05 = k * k / 120,
        .y20 = bend / 2,
        .y21 = k * (1 + 2 * t2 - 2 * w) / 4,
        .y22 = k * bend * (5 + 4 * t2) / 8,
        .y23 = k * k * (t2 * (12 * t2 + 19) + 5) / 24,
        .y40 = k * bend * (2 - t2) / 24,
        .y41 = -k * k * (t2 * (6 * t2 - 5) - 2) / 48,
        .ellipsoid = setup->ellipsoid,
    };
    rectifying_latitude_init(&map->rectifying, &map->ellipsoid);
    map->origin_arc = meridian_arc(&map->rectifying, phi0);
    return true;
}

const Operation operation_rouss = {
    .id = "rouss",
    .name = "Roussilhe Stereographic",
    .family = "regional",
    .traits = TRAIT_USES_LAT_0 | TRAIT_USES_K_0,
    .state_size = sizeof(Roussilhe),
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};
