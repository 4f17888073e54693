/* Colombia Urban: a plane at a city's own height. EPSG method 1052. */
#include "engine/math/elementary.h"
#include "engine/operation/operation.h"

typedef struct {
    double height; /* in units of a, after setup */
    double phi0, rho0, x_scale, bend, lift;
    double per_y; /* the inverse of the scale in y at the origin */
    Ellipsoid ellipsoid;
} ColombiaUrban;

static const Parameter parameters[] = {
    {"h_0", PARAM_LENGTH, OPTIONAL, offsetof(ColombiaUrban, height), "height of the plane"},
    {0},
};

/* Of the latitude halfway to the origin, and of the latitude itself. */
static SinCos sines_at(const ColombiaUrban *map, double phi) {
    return lanes_sincos((Lanes){(phi + map->phi0) / 2, phi});
}

static double y_scale(const ColombiaUrban *map, double sin_halfway) {
    double w2 = 1 - map->ellipsoid.es * sin_halfway * sin_halfway;
    return map->rho0 * (1 + map->lift * w2 * sqrt(w2));
}

static Status project(const void *state, LonLat in, XY *out) {
    const ColombiaUrban *map = state;
    SinCos at = sines_at(map, in.phi);
    double east = in.lam * at.cos[1] * prime_vertical_radius(&map->ellipsoid, at.sin[1]);
    *out = (XY){map->x_scale * east, y_scale(map, at.sin[0]) * (in.phi - map->phi0 + map->bend * east * east)};
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const ColombiaUrban *map = state;
    double east = in.x * (1 / map->x_scale), base = map->phi0 - map->bend * east * east;
    out->phi = base + in.y * map->per_y;
    for (int i = 0; i < 50; i++) {
        SinCos at = sines_at(map, out->phi);
        double change = base + in.y / y_scale(map, at.sin[0]) - out->phi;
        out->phi += change;
        if (fabs(change) < 1e-8) { /* each round gains five digits */
            double s = at.sin[1], c = at.cos[1], es = map->ellipsoid.es, w = sqrt(1 - es * s * s);
            out->lam = east == 0 ? 0 : east * (w - change * (es * s * c)) / (c - change * s);
            return STATUS_OK;
        }
    }
    return STATUS_OFF_MAP;
}

static bool setup_map(void *state, Setup *setup) {
    ColombiaUrban *map = state;
    map->ellipsoid = setup->ellipsoid;
    map->height /= map->ellipsoid.a;
    map->phi0 = setup->frame.phi0;
    double normal = prime_vertical_radius(&map->ellipsoid, sin(map->phi0));
    map->rho0 = meridian_radius(&map->ellipsoid, sin(map->phi0));
    map->lift = map->height / map->ellipsoid.one_es;
    map->per_y = 1 / (map->rho0 + map->height);
    map->x_scale = 1 + map->height / normal;
    map->bend = tan(map->phi0) / (2 * map->rho0 * normal);
    return true;
}

const Operation operation_col_urban = {
    .id = "col_urban",
    .name = "Colombia Urban",
    .family = "regional",
    .traits = TRAIT_USES_LAT_0,
    .parameters = parameters,
    .example = "+lat_0=4.68 +lon_0=-74.15 +h_0=2550",
    .state_size = sizeof(ColombiaUrban),
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};
