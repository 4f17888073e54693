/* An ellipsoid of revolution, with the derived quantities that formulas use. */
#ifndef ENGINE_EARTH_ELLIPSOID_H
#define ENGINE_EARTH_ELLIPSOID_H

#include "engine/math/constants.h"

typedef struct {
    double a, b;   /* semi-axes, metres */
    double f;      /* flattening; negative when prolate, which only geodesics accept */
    double n;      /* third flattening */
    double e, es;  /* eccentricity and its square; es is exactly 0 for a sphere */
    double one_es; /* 1 - es */
} Ellipsoid;

Ellipsoid ellipsoid_from_flattening(double a, double f);
Ellipsoid ellipsoid_wgs84(void);

/* Radii of curvature, in units of a: N in the prime vertical, rho in the meridian. */
static inline double prime_vertical_radius(const Ellipsoid *ellipsoid, double sin_phi) {
    return 1 / sqrt(1 - ellipsoid->es * sin_phi * sin_phi);
}

static inline double meridian_radius(const Ellipsoid *ellipsoid, double sin_phi) {
    double normal = prime_vertical_radius(ellipsoid, sin_phi);
    return ellipsoid->one_es * normal * normal * normal;
}

#endif
