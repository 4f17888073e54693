/* Bonne, and Werner when lat_1 is a pole: concentric parallels, each of its true length. Snyder (1987), chapter 19. */
#include "engine/earth/latitudes.h"
#include "engine/operation/operation.h"
#include "engine/projections/sphere.h"

typedef struct {
    double phi1;
    double apex_y, equator_radius; /* negative in the south */
    Ellipsoid ellipsoid;
    AuxiliaryLatitude rectifying;
} Bonne;

static const Parameter parameters[] = {
    {"lat_1", PARAM_LATITUDE, OPTIONAL, offsetof(Bonne, phi1), "standard parallel, which must not be 0"},
    {0},
};

static Status project(const void *state, LonLat in, XY *out) {
    const Bonne *map = state;
    double s = quick_sin(in.phi), c = quick_cos(in.phi);
    double radius = map->equator_radius - meridian_arc_with(&map->rectifying, in.phi, s, c);
    double angle = fabs(radius) < 1e-15 ? 0 : in.lam * c * prime_vertical_radius(&map->ellipsoid, s) / radius;
    *out = (XY){radius * quick_sin(angle), map->apex_y - radius * quick_cos(angle)};
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const Bonne *map = state;
    double side = copysign(1, map->phi1), down = map->apex_y - in.y, radius = side * length_of(in.x, down);
    double along = radius * angle_of(side * in.x, side * down);
    out->phi = latitude_of_arc(&map->rectifying, map->equator_radius - radius);
    out->lam = fabs(along) < 1e-14
                   ? 0
                   : along / (quick_cos(out->phi) * prime_vertical_radius(&map->ellipsoid, quick_sin(out->phi)));
    return STATUS_OK;
}

static bool setup_map(void *state, Setup *setup) {
    Bonne *map = state;
    if (fabs(map->phi1) < 1e-10)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "lat_1 must be given, and not be 0; for the equator, use sinu");
    map->ellipsoid = setup->ellipsoid;
    rectifying_latitude_init(&map->rectifying, &map->ellipsoid);
    map->apex_y = prime_vertical_radius(&map->ellipsoid, sin(map->phi1)) / tan(map->phi1);
    map->equator_radius = map->apex_y + meridian_arc(&map->rectifying, map->phi1);
    return true;
}

const Operation operation_bonne = {
    .id = "bonne",
    .name = "Bonne (Werner lat_1=90)",
    .family = "pseudoconic",
    .traits = TRAIT_EQUAL_AREA,
    .parameters = parameters,
    .example = "+lat_1=10",
    .state_size = sizeof(Bonne),
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};
