/* What the conic projections on the vector path share. */
#ifndef ENGINE_PROJECTIONS_CONIC_CONE_LANES_H
#define ENGINE_PROJECTIONS_CONIC_CONE_LANES_H

#include "engine/operation/projection_kernel.h"

/* Standard parallels closer than this are one, and a cone constant below it is a cylinder. */
#define CONE_SLACK 1e-10

/* The point at `angle` along the arc of a parallel that has this radius and crosses the central meridian at `y`. The
 * half angle spares us the difference of two large radii. */
INLINE Plane along_parallel(Lanes radius, Lanes angle, Lanes y) {
    SinCos half = lanes_sincos_often_small(0.5 * angle);
    Lanes chord = (radius + radius) * half.sin;
    return (Plane){chord * half.cos, fused(chord, half.sin, y)};
}

static inline bool cone_check_parallels(Setup *setup, double phi1, double phi2) {
    return fabs(phi1 + phi2) >= CONE_SLACK ||
           SETUP_FAIL(
               setup, ERROR_BAD_VALUE,
               "the standard parallels %.10g and %.10g make a cylinder; give +lat_1 and +lat_2 that are not opposite",
               phi1 / DEGREE, phi2 / DEGREE);
}

#endif
