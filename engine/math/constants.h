/* Angles. */
#ifndef ENGINE_MATH_CONSTANTS_H
#define ENGINE_MATH_CONSTANTS_H

#include <math.h>

#define PI 3.14159265358979323846
#define TWO_PI (2 * PI)
#define HALF_PI (PI / 2)
#define QUARTER_PI (PI / 4)
#define SQRT2 1.41421356237309504880
#define SQRT3 1.73205080756887729353
#define DEGREE (PI / 180)
#define ARC_SECOND (PI / 648000)

/* How far past a pole or the antimeridian rounding may carry an angle that is meant to be on it: about 6 µm. */
#define ANGLE_SLACK 1e-12

/* Into [-π, π]; an angle that is on either end stays there. */
static inline double wrap_longitude(double lam) {
    return fabs(lam) <= PI + ANGLE_SLACK ? lam : lam - TWO_PI * rint(lam * (1 / TWO_PI));
}

/* NaN stays NaN. */
static inline double clamp(double value, double low, double high) {
    return value < low ? low : value > high ? high : value;
}

static inline double square(double value) {
    return value * value;
}

#endif
