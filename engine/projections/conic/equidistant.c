/* Equidistant Conic: Snyder (1987), Map Projections: A Working Manual, chapter 16. */
#include "engine/earth/latitudes.h"
#include "engine/projections/conic/cone.h"

typedef struct {
    double phi1, phi2;
    FlatCone cone;
    double equator_radius;
    AuxiliaryLatitude rectifying;
} EquidistantConic;

static const Parameter parameters[] = {
    {"lat_1", PARAM_LATITUDE, OPTIONAL, offsetof(EquidistantConic, phi1), "first standard parallel"},
    {"lat_2", PARAM_LATITUDE, OPTIONAL, offsetof(EquidistantConic, phi2), "second standard parallel"},
    {0},
};

static Status project(const void *state, LonLat in, XY *out) {
    const EquidistantConic *map = state;
    *out = flat_cone_place(&map->cone, map->equator_radius - meridian_arc(&map->rectifying, in.phi), in.lam);
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const EquidistantConic *map = state;
    out->phi = latitude_of_arc(&map->rectifying, map->equator_radius - flat_cone_locate(&map->cone, in, &out->lam));
    return STATUS_OK;
}

static double parallel_radius(const Ellipsoid *ellipsoid, double phi) {
    return quick_cos(phi) * prime_vertical_radius(ellipsoid, quick_sin(phi));
}

static bool setup_map(void *state, Setup *setup) {
    EquidistantConic *map = state;
    if (fabs(map->phi1 + map->phi2) < 1e-10)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE,
                          "lat_1 and lat_2 are opposite or both 0, which makes a cylinder; change one, or use eqc");
    rectifying_latitude_init(&map->rectifying, &setup->ellipsoid);
    double radius1 = parallel_radius(&setup->ellipsoid, map->phi1), arc1 = meridian_arc(&map->rectifying, map->phi1);
    double n = sin((map->phi1 + map->phi2) / 2);
    if (fabs(map->phi1 - map->phi2) >= 1e-6) {
        double narrowing = radius1 - parallel_radius(&setup->ellipsoid, map->phi2);
        if (!(fabs(narrowing) > 1e-15))
            return SETUP_FAIL(setup, ERROR_BAD_VALUE,
                              "lat_1 and lat_2 are equally long on this ellipsoid, which makes no cone; change one");
        n = narrowing / (meridian_arc(&map->rectifying, map->phi2) - arc1);
    }
    map->equator_radius = arc1 + radius1 / n;
    map->cone =
        (FlatCone){n, map->equator_radius - meridian_arc(&map->rectifying, setup->frame.phi0), setup->frame.over};
    return true;
}

const Operation operation_eqdc = {
    .id = "eqdc",
    .name = "Equidistant Conic",
    .family = "conic",
    .traits = TRAIT_USES_LAT_0,
    .parameters = parameters,
    .example = "+lat_1=55 +lat_2=60",
    .state_size = sizeof(EquidistantConic),
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};
