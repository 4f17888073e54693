/* Longitude and latitude as they are, but for the prime meridian and the range that longitudes are kept in. */
#include "engine/operation/projection_kernel.h"

typedef struct {
    Placement placement;
    double middle; /* NaN unless +lon_wrap */
} Geographic;

INLINE Points from_greenwich(const Geographic *geographic, Points p) {
    Angles angles = angles_from_origin(&geographic->placement, p);
    Lanes lam =
        isnan(geographic->middle) ? angles.lam : geographic->middle + lanes_wrap(angles.lam - geographic->middle);
    return (Points){only_if(is_geographic(p), lam), angles.phi};
}

INLINE Points to_greenwich(const Geographic *geographic, Points p) {
    return place_on_globe(&geographic->placement, p, (Angles){only_if(is_geographic(p), p.x), p.y});
}

KERNEL(geographic_forward, Geographic, from_greenwich, KERNEL_XY)
KERNEL(geographic_inverse, Geographic, to_greenwich, KERNEL_XY)

#ifndef SIMD_VARIANT

static const Parameter parameters[] = {
    {"lon_wrap", PARAM_LONGITUDE, OPTIONAL, offsetof(Geographic, middle), "middle of the range of longitudes",
     .fallback = NAN, .least = -3600, .most = 3600},
    {0},
};

static bool setup_geographic(void *state, Setup *setup) {
    (void)state;
    return use_kernels(setup, &geographic_forward, &geographic_inverse);
}

#define GEOGRAPHIC(spelling)                                                                                           \
    const Operation operation_##spelling = {                                                                           \
        .id = #spelling,                                                                                               \
        .name = "Longitude and latitude",                                                                              \
        .kind = OPERATION_CONVERSION,                                                                                  \
        .family = "conversion",                                                                                        \
        .traits = TRAIT_DESCRIBES_CRS | TRAIT_WRAPS,                                                                   \
        .parameters = parameters,                                                                                      \
        .state_size = sizeof(Geographic),                                                                              \
        .setup = setup_geographic,                                                                                     \
        .input = SPACE_RADIANS,                                                                                        \
        .output = SPACE_RADIANS,                                                                                       \
    }

GEOGRAPHIC(longlat);
GEOGRAPHIC(latlong);
GEOGRAPHIC(lonlat);
GEOGRAPHIC(latlon);

#endif
