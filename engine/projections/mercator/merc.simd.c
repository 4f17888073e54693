/* Mercator, and Web Mercator, which puts the ellipsoid's latitudes into the sphere's formula (Snyder 1987, ch. 7). */
#include "engine/earth/latitude_lanes.h"
#include "engine/math/portable.h"
#include "engine/operation/projection_kernel.h"

typedef struct {
    Placement placement;
    double phi_ts;
    bool spherical;
    LatitudeRatios conformal;
} Mercator;

/* The poles are infinitely far away. */
INLINE Plane project(const Mercator *mercator, Angles in) {
    Lanes psi = mercator->spherical ? lanes_atanh_sin(in.phi) : isometric_of(&mercator->conformal, in.phi);
    return (Plane){only_if(less(magnitude(in.phi), HALF_PI), in.lam), psi};
}

INLINE Angles unproject(const Mercator *mercator, Plane in) {
    Conformal chi = conformal_of_isometric(in.y);
    return (Angles){in.x, mercator->spherical ? lanes_atan2(chi.sin, chi.cos)
                                              : geodetic_of(&mercator->conformal, chi.sin, chi.cos)};
}

PROJECTION_KERNELS(mercator, Mercator, project, unproject)

#ifndef SIMD_VARIANT

static const Parameter parameters[] = {
    {"lat_ts", PARAM_LATITUDE, OPTIONAL, offsetof(Mercator, phi_ts), "latitude of true scale; it wins over k_0"},
    {0},
};

static bool setup_mercator(void *state, Setup *setup) {
    Mercator *mercator = state;
    mercator->spherical = setup->ellipsoid.es == 0;
    if (!mercator->spherical)
        conformal_ratios_init(&mercator->conformal, &setup->ellipsoid);
    if (setup->operation->parameters && setup_has(setup, "lat_ts")) {
        double phi = mercator->phi_ts;
        if (fabs(phi) >= HALF_PI)
            return SETUP_FAIL(setup, ERROR_BAD_VALUE, "+lat_ts cannot be a pole; give a latitude between -90 and 90");
        setup->frame.k0 = portable_cos(phi) * prime_vertical_radius(&setup->ellipsoid, portable_sin(phi));
    }
    return use_kernels(setup, &mercator_forward, &mercator_inverse);
}

const Operation operation_merc = {
    .id = "merc",
    .name = "Mercator",
    .family = "cylindrical",
    .traits = TRAIT_CONFORMAL | TRAIT_USES_K_0 | TRAIT_WRAPS,
    .parameters = parameters,
    .state_size = sizeof(Mercator),
    .setup = setup_mercator,
};

const Operation operation_webmerc = {
    .id = "webmerc",
    .name = "Web Mercator",
    .family = "cylindrical",
    .traits = TRAIT_SPHERE_ONLY | TRAIT_WRAPS,
    .state_size = sizeof(Mercator),
    .setup = setup_mercator,
};

#endif
