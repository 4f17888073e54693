/* Circular functions of one double, for formulas that run a point at a time. They are inline and have few branches, so
 * the compiler computes a sine and a cosine of the same angle once, and the CPU overlaps one point with the next. */
#ifndef ENGINE_MATH_QUICK_H
#define ENGINE_MATH_QUICK_H

#include "engine/math/elementary.h"

/* The sine and the cosine, side by side in two lanes. As exact as lanes_sincos, in half its instructions. */
INLINE Lanes sine_and_cosine(double x) {
    Lanes shifted = fused(x, 2 / PI, ROUNDER), quarters = shifted - ROUNDER;
    Lanes r = fused(quarters, -HALF_PI_TAIL, fused(quarters, -HALF_PI, x)), r2 = r * r, r4 = r2 * r2;
    const TwinConstant *c = sine_cosine_terms;
    Lanes low = fused(lanes_load(c[1]), r2, lanes_load(c[0])), middle = fused(lanes_load(c[3]), r2, lanes_load(c[2]));
    Lanes sum = fused(fused(lanes_load(c[5]), r2, lanes_load(c[4])), r4 * r4, fused(middle, r4, low));
    Lanes power = {r[0], r2[0]}, first = {r[0], 1 - r2[0] / 2};
    LaneBits reduced = (LaneBits)fused(power * r2, sum, first);
    LaneBits turns = (LaneBits)shifted, exchanged = {reduced[1], reduced[0]};
    return (Lanes)(reduced ^ ((reduced ^ exchanged) & -(turns & 1)) ^ ((turns + (LaneBits){0, 1}) << 62 & SIGN_BIT));
}

INLINE double quick_sin(double x) {
    return sine_and_cosine(x)[0];
}

INLINE double quick_cos(double x) {
    return sine_and_cosine(x)[1];
}

INLINE double quick_tan(double x) {
    return quick_sin(x) / quick_cos(x);
}

/* Within 4 ulps; NaN beyond ±1. Past 1/2 it is π/2 - 2 asin √((1 - x) / 2). */
static inline double quick_asin(double x) {
    /* (asin t - t) / t³ in t², t ≤ 1/2: a Chebyshev fit, made as tools/fit-polynomials makes its own. */
    static const double terms[12] = {0.1666666666666665,   0.07500000000020764,   0.044642857103423646,
                                     0.03038194736709848,  0.02237204763174451,   0.017355259955786323,
                                     0.013929652902326633, 0.011875494382636922,  0.0078029494773533175,
                                     0.01603551434914882,  -0.010749050339697808, 0.028169218060881414};
    bool far = fabs(x) > 0.5;
    Lanes t2 = splat(far ? 0.5 - fabs(x) / 2 : x * x), t4 = t2 * t2;
    Lanes sum = fused(polynomial4(terms + 8, t2, t4), (t4 * t4) * (t4 * t4), polynomial8(terms, t2));
    if (!far)
        return x + x * t2[0] * sum[0];
    double t = sqrt(t2[0]);
    return copysign(HALF_PI - 2 * (t + t * t2[0] * sum[0]), x);
}

/* For |t| ≤ 1, within 3 ulps: the arctangent of the nearest eighth, and Taylor's series for the rest. */
static inline double quick_atan(double t) {
    static const double of_eighths[16] = {0.0,
                                          0.12435499454676144,
                                          0.24497866312686414,
                                          0.35877067027057225,
                                          0.4636476090008061,
                                          0.5585993153435624,
                                          0.6435011087932844,
                                          0.7188299996216245,
                                          0.7853981633974483};
    static const double terms[6] = {-1 / 3.0, 1 / 5.0, -1 / 7.0, 1 / 9.0, -1 / 11.0, 1 / 13.0};
    Lanes size = magnitude(splat(t)), shifted = size + ROUNDER / 8, eighth = shifted - ROUNDER / 8;
    Lanes rest = (size - eighth) / fused(size, eighth, 1.0), r2 = rest * rest;
    return copysign(of_eighths[((LaneBits)shifted)[0] & 15] + fused(rest * r2, polynomial6(terms, r2), rest)[0], t);
}

/* atan2 of finite numbers, within 3 ulps. */
static inline double angle_of(double y, double x) {
    return lanes_atan2(splat(y), splat(x))[0];
}

#endif
