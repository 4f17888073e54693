/* Lambert Azimuthal Equal Area, in every aspect (Snyder 1987, ch. 24). */
#include "engine/projections/azimuthal/centre_lanes.h"

typedef struct {
    Placement placement;
    Centre centre;
    double scale_x, scale_y, per_scale_x, per_scale_y; /* they differ so that the centre keeps its shape */
    LatitudeRatios authalic;
} LambertAzimuthal;

INLINE Plane project(const LambertAzimuthal *map, Angles in) {
    SinCos beta = authalic_of(&map->authalic, lanes_sincos_latitude(in.phi));
    Local point = seen_from(map->centre, beta.sin, beta.cos, in.lam);
    /* 2 / chord, with the root and the quotient side by side. */
    Lanes squared = chord_to_antipode(point, splat(1)), chord = lanes_sqrt(squared), per = 2.0 / squared;
    return (Plane){point.east * map->scale_x * per * chord, point.north * map->scale_y * per * chord};
}

INLINE Angles unproject(const LambertAzimuthal *map, Plane in) {
    Lanes x = in.x * map->per_scale_x, y = in.y * map->per_scale_y, squared = fused(x, x, y * y);
    Lanes k = lanes_sqrt(larger(0.0, fused(-0.25, squared, 1.0)));
    OnSphere at = seen_from_pole(map->centre, (Local){x * k, y * k, fused(-0.5, squared, 1.0)});
    return (Angles){only_if(at_most(squared, 4 + 4 * EDGE_SLACK), at.lam), geodetic_of(&map->authalic, at.sin, at.cos)};
}

PROJECTION_KERNELS(lambert_azimuthal, LambertAzimuthal, project, unproject)

#ifndef SIMD_VARIANT

static bool setup_map(void *state, Setup *setup) {
    LambertAzimuthal *map = state;
    authalic_ratios_init(&map->authalic, &setup->ellipsoid);
    Parallel centre = authalic_parallel(&map->authalic, &setup->ellipsoid, setup->frame.phi0);
    map->centre = (Centre){centre.sin, centre.cos};
    map->scale_x = centre.cos == 0 ? map->authalic.radius : centre.radius / centre.cos;
    map->scale_y = square(map->authalic.radius) / map->scale_x;
    map->per_scale_x = 1 / map->scale_x;
    map->per_scale_y = 1 / map->scale_y;
    return use_kernels(setup, &lambert_azimuthal_forward, &lambert_azimuthal_inverse);
}

const Operation operation_laea = {
    .id = "laea",
    .name = "Lambert Azimuthal Equal Area",
    .family = "azimuthal",
    .traits = TRAIT_EQUAL_AREA | TRAIT_USES_LAT_0,
    .state_size = sizeof(LambertAzimuthal),
    .setup = setup_map,
};

#endif
