/* A geodesic is a great circle of the auxiliary sphere, and what it covers on the ellipsoid is an integral over the
 * arc σ from its northward crossing of the equator, where its azimuth is α0. Equation numbers are Karney's (2013).
 * Throughout, k² = e'² cos²α0 and w = √(1 + k² sin²σ). */
#ifndef ENGINE_EARTH_GEODESIC_INTEGRALS_H
#define ENGINE_EARTH_GEODESIC_INTEGRALS_H

#include "engine/earth/geodesic/angles.h"

/* (whole + terms[0]) σ + Σ terms[l] sin 2lσ. Near a sphere, `whole` keeps a leading 1 out of the rounding. */
typedef struct {
    double whole;
    int count;
    double terms[GEODESIC_SAMPLES];
} Integral;

/* A stretch of a great circle. */
typedef struct {
    Angle from, to;
    double length; /* σ2 - σ1 */
} Stretch;

/* Of w: the distance over b (7). Of w - 1/w: J, for the reduced length (40). And I3, for the longitude (8). */
void geodesic_distance_integral(const Geodesic *earth, double k2, Integral *integral);
void geodesic_spread_integral(const Geodesic *earth, double k2, Integral *integral);
void geodesic_longitude_integral(const Geodesic *earth, double k2, Integral *integral);
double geodesic_integrate(const Integral *integral, const Stretch *stretch);

/* I4(σ2) - I4(σ1), for the area (60). */
double geodesic_area_integral(const Geodesic *earth, double k2, const Stretch *stretch);

static inline double geodesic_rate(double k2, Angle sigma) {
    return sqrt(1 + k2 * sigma.sin * sigma.sin);
}

/* ε (16) is k²/4 times this series of Catalan numbers. Near a sphere only. */
static inline double epsilon_factor(double k2) {
    double q = k2 / 4, q2 = q * q;
    return (1 - 2 * q) + q2 * ((5 - 14 * q) + q2 * ((42 - 132 * q) + 429 * q2));
}

/* Since w = |1 - ε exp(2iσ)| / (1 - ε), its Fourier series is the product of two binomial series. Here terms[l] is
 * still to be multiplied by ε^l / (1 - ε), and terms[0] lacks the 1. */
static inline void distance_series(double epsilon, double terms[GEODESIC_ORDER + 1]) {
    double e2 = epsilon * epsilon;
    terms[0] = epsilon + e2 * (1. / 4 + e2 * (1. / 64 + e2 / 256));
    terms[1] = -1. / 2 + e2 * (1. / 16 + e2 / 128);
    terms[2] = -1. / 16 + e2 * (1. / 64 + e2 * (5. / 2048));
    terms[3] = -1. / 48 + e2 * (5. / 768);
    terms[4] = -5. / 512 + e2 * (7. / 2048);
    terms[5] = -7. / 1280;
    terms[6] = -7. / 2048;
}

/* Term l of the longitude integral, still to be multiplied by ε^l. */
static inline double longitude_term(const Geodesic *earth, int l, double epsilon) {
    const double *c = earth->longitude[l];
    double e2 = epsilon * epsilon;
    return (c[0] + c[1] * epsilon) + e2 * ((c[2] + c[3] * epsilon) + e2 * (c[4] + c[5] * epsilon));
}

#endif
