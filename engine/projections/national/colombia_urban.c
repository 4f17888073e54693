/* Colombia Urban: a plane at a city's own height. EPSG method 1052. */
#include "engine/operation/operation.h"

typedef struct {
    double height; /* in units of a, after setup */
    double phi0, rho0, x_scale, bend;
    Ellipsoid ellipsoid;
} ColombiaUrban;

static const Parameter parameters[] = {
    {"h_0", PARAM_LENGTH, OPTIONAL, offsetof(ColombiaUrban, height), "height of the plane"},
    {0},
};

static double y_scale(const ColombiaUrban *map, double phi) {
    return map->rho0 * (1 + map->height / meridian_radius(&map->ellipsoid, sin((phi + map->phi0) / 2)));
}

static double parallel_radius(const ColombiaUrban *map, double phi) {
    return cos(phi) * prime_vertical_radius(&map->ellipsoid, sin(phi));
}

static Status project(const void *state, LonLat in, XY *out) {
    const ColombiaUrban *map = state;
    double east = in.lam * parallel_radius(map, in.phi);
    *out = (XY){map->x_scale * east, y_scale(map, in.phi) * (in.phi - map->phi0 + map->bend * east * east)};
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const ColombiaUrban *map = state;
    double east = in.x / map->x_scale, base = map->phi0 - map->bend * east * east;
    /* Each round shrinks the error by at least this factor. */
    double contraction = fabs(in.y * map->height) * map->ellipsoid.es / square(square(map->ellipsoid.one_es));
    out->phi = base + in.y / (map->rho0 + map->height);
    for (int i = 0; i < 50; i++) {
        double last = out->phi;
        out->phi = base + in.y / y_scale(map, last);
        if (fabs(out->phi - last) * contraction < 1e-14) {
            out->lam = east / parallel_radius(map, out->phi);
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
