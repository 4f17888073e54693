/* Equidistant Cylindrical: longitude and latitude, to scale. */
#include "engine/math/portable.h"
#include "engine/operation/projection_kernel.h"

typedef struct {
    Placement placement;
    double phi_ts, phi0, width, per_width;
} PlateCarree;

INLINE Plane project(const PlateCarree *map, Angles in) {
    return (Plane){in.lam * map->width, in.phi - map->phi0};
}

INLINE Angles unproject(const PlateCarree *map, Plane in) {
    return (Angles){in.x * map->per_width, in.y + map->phi0};
}

PROJECTION_KERNELS(plate_carree, PlateCarree, project, unproject)

#ifndef SIMD_VARIANT

static const Parameter parameters[] = {
    {"lat_ts", PARAM_LATITUDE, OPTIONAL, offsetof(PlateCarree, phi_ts), "latitude of true scale"},
    {0},
};

static bool setup_plate_carree(void *state, Setup *setup) {
    PlateCarree *map = state;
    if (fabs(map->phi_ts) >= HALF_PI)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "+lat_ts cannot be a pole; give a latitude between -90 and 90");
    map->phi0 = setup->frame.phi0;
    map->width = portable_cos(map->phi_ts);
    map->per_width = 1 / map->width;
    return use_kernels(setup, &plate_carree_forward, &plate_carree_inverse);
}

const Operation operation_eqc = {
    .id = "eqc",
    .name = "Equidistant Cylindrical (Plate Carrée)",
    .family = "cylindrical",
    .traits = TRAIT_SPHERE_ONLY | TRAIT_USES_LAT_0 | TRAIT_WRAPS,
    .parameters = parameters,
    .state_size = sizeof(PlateCarree),
    .setup = setup_plate_carree,
};

#endif
