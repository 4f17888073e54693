/* Cassini-Soldner: Snyder (1987), chapter 13; EPSG methods 9806 and 9833. On the ellipsoid the series in longitude
 * is the definition, since the grids were computed with it. */
#include "engine/earth/latitudes.h"
#include "engine/projections/correction.h"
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

static Status project(const void *state, LonLat in, XY *out) {
    const Cassini *map = state;
    double s = sin(in.phi), c = cos(in.phi), normal = prime_vertical_radius(&map->ellipsoid, s);
    double a2 = square(in.lam * c), ta2 = square(in.lam * s); /* Snyder's A² and T·A² */
    double bulge = map->ellipsoid.es / map->ellipsoid.one_es * c * c, along = normal * in.lam * c;
    out->x = along * (1 - ta2 * (1.0 / 6 + (8 * a2 * (1 + bulge) - ta2) / 120));
    out->y = meridian_arc_with(&map->rectifying, in.phi, s, c) - map->origin_arc +
             along * in.lam * s * (0.5 + (a2 * (5 + 6 * bulge) - ta2) / 24);
    if (map->hyperbolic)
        out->y -= out->y * out->y * out->y / (6 * map->ellipsoid.one_es * square(normal * normal));
    return STATUS_OK;
}

static LonLat estimate(const void *state, XY in) {
    const Cassini *map = state;
    double arc = map->hyperbolic ? in.y * (1 + in.y * in.y / 6) : in.y;
    double foot = latitude_of_arc(&map->rectifying, map->origin_arc + arc), s = sin(foot), c = cos(foot);
    double w2 = 1 - map->ellipsoid.es * s * s, d = in.x * sqrt(w2), d2 = d * d, t = s / c, td2 = t * t * d2;
    return (LonLat){d * (1 - td2 * (1.0 / 3 - (d2 + 3 * td2) / 15)) / c,
                    foot - t * w2 / map->ellipsoid.one_es * d2 * (0.5 - (d2 + 3 * td2) / 24)};
}

static Status unproject(const void *state, XY in, LonLat *out) {
    return correct_inverse(project, estimate, state, in, out);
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
