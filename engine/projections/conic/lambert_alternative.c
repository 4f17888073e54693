/* Lambert Conformal Conic Alternative: the tangent cone with its radius cut short at the cubic term, as the French
 * Army computed it. It is only nearly conformal. */
#include "engine/earth/latitudes.h"
#include "engine/math/roots.h"
#include "engine/projections/conic/cone.h"

typedef struct {
    FlatCone cone;
    double origin_arc, cubic;
    AuxiliaryLatitude rectifying;
} TruncatedLambert;

/* The distance from the origin on the map, for a distance along the meridian. */
static Tangent stretched(const void *state, double arc) {
    double growth = ((const TruncatedLambert *)state)->cubic * arc * arc;
    return (Tangent){arc * (1 + growth), 1 + 3 * growth};
}

static Status project(const void *state, LonLat in, XY *out) {
    const TruncatedLambert *map = state;
    double arc = meridian_arc(&map->rectifying, in.phi) - map->origin_arc;
    *out = flat_cone_place(&map->cone, map->cone.apex_y - stretched(map, arc).value, in.lam);
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const TruncatedLambert *map = state;
    double distance = map->cone.apex_y - flat_cone_locate(&map->cone, in, &out->lam);
    double arc = find_root(stretched, map, distance, -TWO_PI, TWO_PI, distance);
    out->phi = latitude_of_arc(&map->rectifying, map->origin_arc + arc);
    return STATUS_OK;
}

static bool setup_map(void *state, Setup *setup) {
    TruncatedLambert *map = state;
    double phi0 = setup->frame.phi0, sin_phi0 = sin(phi0);
    if (phi0 == 0)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "lat_0 must not be 0: give the parallel that the cone touches");
    double normal = prime_vertical_radius(&setup->ellipsoid, sin_phi0);
    rectifying_latitude_init(&map->rectifying, &setup->ellipsoid);
    map->origin_arc = meridian_arc(&map->rectifying, phi0);
    map->cubic = 1 / (6 * normal * meridian_radius(&setup->ellipsoid, sin_phi0));
    map->cone = (FlatCone){sin_phi0, normal / tan(phi0), setup->frame.over};
    return true;
}

const Operation operation_lcca = {
    .id = "lcca",
    .name = "Lambert Conformal Conic Alternative",
    .family = "conic",
    .traits = TRAIT_USES_LAT_0 | TRAIT_USES_K_0,
    .example = "+lat_0=35",
    .state_size = sizeof(TruncatedLambert),
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};
