/* Cassini-Soldner: Snyder (1987), chapter 13; EPSG methods 9806 and 9833. On the ellipsoid the series in longitude
 * is the definition, since the grids were computed with it. */
#include "engine/earth/latitudes.h"
#include "engine/operation/solver.h"
#include "engine/projections/sphere.h"

typedef struct {
    bool hyperbolic;
    double origin_arc;
    Ellipsoid ellipsoid;
    AuxiliaryLatitude rectifying;
} Cassini;

static const Parameter parameters[] = {
    {"hyperbolic", PARAM_FLAG, OPTIONAL, offsetof(Cassini, hyperbolic),
     "use the variant of the Vanua Levu grid, on an ellipsoid"},
    {0},
};

static Status sphere_project(const void *state, LonLat in, XY *out) {
    Vector v = sphere_vector(in);
    LonLat turned = sphere_point((Vector){v.x, v.z, v.y});
    *out = (XY){turned.phi, turned.lam - ((const Cassini *)state)->origin_arc};
    return STATUS_OK;
}

static Status sphere_unproject(const void *state, XY in, LonLat *out) {
    LonLat turned = {in.y + ((const Cassini *)state)->origin_arc, in.x};
    if (fabs(turned.lam) > PI + EDGE_SLACK || fabs(turned.phi) > HALF_PI + EDGE_SLACK)
        return STATUS_OFF_MAP;
    Vector v = sphere_vector(turned);
    *out = sphere_point((Vector){v.x, v.z, v.y});
    return STATUS_OK;
}

typedef struct {
    XY at, by_lam, by_phi; /* the slopes leave out terms of the order of e² λ⁴ */
} Expansion;

INLINE Expansion expand(const Cassini *map, LonLat in) {
    double s = quick_sin(in.phi), c = quick_cos(in.phi), normal = prime_vertical_radius(&map->ellipsoid, s);
    double a2 = square(in.lam * c), ta2 = square(in.lam * s); /* Snyder's A² and T·A² */
    double bulge = map->ellipsoid.es / map->ellipsoid.one_es * c * c, along = normal * in.lam * c;
    double x_rate = 1.0 / 6 + (8 * a2 * (1 + bulge) - ta2) * (1.0 / 120), x_share = 1 - ta2 * x_rate;
    double y_share = 0.5 + (a2 * (5 + 6 * bulge) - ta2) * (1.0 / 24);
    double y = meridian_arc_with(&map->rectifying, in.phi, s, c) - map->origin_arc + along * in.lam * s * y_share;
    double rho = map->ellipsoid.one_es * normal * normal * normal, l2 = in.lam * in.lam;
    double by_a2 = -ta2 * (1 + bulge) * (1.0 / 15), by_ta2 = ta2 * (1.0 / 120) - x_rate;
    double shrink = map->hyperbolic ? y * y / (6 * rho * normal) : 0;
    return (Expansion){
        .at = {along * x_share, y - y * shrink},
        .by_lam = {normal * c * (x_share + 2 * (a2 * by_a2 + ta2 * by_ta2)),
                   along * s * (4 * y_share - 1) * (1 - 3 * shrink)},
        .by_phi = {in.lam * s * (2 * normal * a2 * (by_ta2 - by_a2) - rho * x_share),
                   (rho + l2 * ((normal * c * c - rho * s * s) * y_share - normal * a2 * s * s / 2)) *
                       (1 - 3 * shrink)},
    };
}

static Status project(const void *state, LonLat in, XY *out) {
    *out = expand(state, in).at;
    return STATUS_OK;
}

/* Newton's method, from the sphere's own inverse. */
static Status unproject(const void *state, XY in, LonLat *out) {
    const Cassini *map = state;
    Vector v = sphere_vector((LonLat){latitude_of_arc(&map->rectifying, map->origin_arc + in.y), in.x});
    LonLat seed = sphere_point((Vector){v.x, v.z, v.y});
    *out = seed;
    for (int i = 0; i < 20 && fabs(out->lam) <= PI && fabs(out->phi) <= HALF_PI; i++) {
        Expansion here = expand(map, *out);
        double dx = in.x - here.at.x, dy = in.y - here.at.y;
        double scale = 1 / (here.by_lam.x * here.by_phi.y - here.by_phi.x * here.by_lam.y);
        LonLat step = {(dx * here.by_phi.y - dy * here.by_phi.x) * scale,
                       (dy * here.by_lam.x - dx * here.by_lam.y) * scale};
        double length = fabs(step.lam) + fabs(step.phi), damping = length > 0.5 ? 0.5 / length : 1;
        *out = (LonLat){out->lam + damping * step.lam, out->phi + damping * step.phi};
        if (length * (length + square(square(out->lam)) * map->ellipsoid.es) < 1e-16)
            return STATUS_OK;
    }
    if (solve_inverse(project, map, in, &seed, out) == STATUS_OK)
        return STATUS_OK;
    /* Near a pole and the antimeridian, the series curls round onto a part of the plane that nothing else reaches. */
    seed = (LonLat){copysign(3, in.x), copysign(HALF_PI - 3 * fabs(in.x), in.y)};
    return fabs(in.x) < 0.2 ? solve_inverse(project, map, in, &seed, out) : STATUS_OFF_MAP;
}

static bool setup_map(void *state, Setup *setup) {
    Cassini *map = state;
    map->ellipsoid = setup->ellipsoid;
    rectifying_latitude_init(&map->rectifying, &map->ellipsoid);
    map->origin_arc = meridian_arc(&map->rectifying, setup->frame.phi0);
    if (map->ellipsoid.es == 0) {
        setup->project = sphere_project;
        setup->unproject = sphere_unproject;
    }
    return true;
}

const Operation operation_cass = {
    .id = "cass",
    .name = "Cassini",
    .family = "oblique cylindrical",
    .traits = TRAIT_USES_LAT_0,
    .parameters = parameters,
    .state_size = sizeof(Cassini),
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};
