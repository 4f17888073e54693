/* Our own elementary functions, on lanes: branch-free, inline, and the same at every width. NaN gives NaN.
 * tests/unit/elementary.c holds each to the bound stated here. For one double: lanes_atan2(splat(y), splat(x))[0]. */
#ifndef ENGINE_MATH_ELEMENTARY_H
#define ENGINE_MATH_ELEMENTARY_H

#include "engine/math/constants.h"
#include "engine/math/polynomials.h"
#include "engine/math/twins.h"

/* What the double HALF_PI lacks of π/2. */
#define HALF_PI_TAIL 6.123233995736766e-17
/* ln 2 in two parts; the first has 32 bits, so that its product with an exponent is exact. */
#define LN2_HEAD 0x1.62e42feep-1
#define LN2_TAIL 1.9082149292705877e-10

/* Polynomials by Estrin's scheme, whose short chains of dependence matter for a single point. */
INLINE Lanes polynomial4(const double *c, Lanes x, Lanes x2) {
    return fused(fused(c[3], x, c[2]), x2, fused(c[1], x, c[0]));
}

INLINE Lanes polynomial6(const double *c, Lanes x) {
    Lanes x2 = x * x;
    return fused(fused(c[5], x, c[4]), x2 * x2, polynomial4(c, x, x2));
}

INLINE Lanes polynomial8(const double *c, Lanes x) {
    Lanes x2 = x * x;
    return fused(polynomial4(c + 4, x, x2), x2 * x2, polynomial4(c, x, x2));
}

INLINE Lanes polynomial11(const double *c, Lanes x) {
    Lanes x2 = x * x, x4 = x2 * x2;
    return fused(fused(c[10], x2, fused(c[9], x, c[8])), x4 * x4, polynomial8(c, x));
}

/* The constant comes in last, so that only one sum of its size is rounded. */
INLINE Lanes polynomial17(const double *c, Lanes x) {
    Lanes x2 = x * x, x4 = x2 * x2;
    return fused(fused(polynomial8(c + 9, x), x4 * x4, polynomial8(c + 1, x)), x, c[0]);
}

typedef struct {
    Lanes sin, cos;
} SinCos;

/* For |r| ≤ π/4. */
INLINE SinCos lanes_sincos_reduced(Lanes r) {
    Lanes r2 = r * r;
    Twins both = twins_fused(twins_of(r * r2, r2 * r2), twins_polynomial6(sine_cosine_terms, r2),
                             twins_of(r, fused(-0.5, r2, 1.0)));
    return (SinCos){first_twin(both), second_twin(both)};
}

/* The sine and cosine of an angle that is more by the number of quarter turns in the low bits of `quarters`. */
INLINE SinCos turn_by_quarters(SinCos angle, LaneBits quarters) {
    LaneBits exchange = ((LaneBits)angle.sin ^ (LaneBits)angle.cos) & -(quarters & 1);
    return (SinCos){(Lanes)((LaneBits)angle.sin ^ (quarters << 62 & SIGN_BIT) ^ exchange),
                    (Lanes)((LaneBits)angle.cos ^ ((quarters + 1) << 62 & SIGN_BIT) ^ exchange)};
}

/* Within 2 ulps for |x| ≤ 12, where the quarter turns come off exactly even without FMA. Beyond that the error is below
 * an ulp of x. */
INLINE SinCos lanes_sincos(Lanes x) {
    Lanes shifted = fused(x, 2 / PI, ROUNDER), quarters = shifted - ROUNDER;
    Lanes r = fused(quarters, -HALF_PI_TAIL, fused(quarters, -HALF_PI, x));
    return turn_by_quarters(lanes_sincos_reduced(r), (LaneBits)shifted);
}

/* The same bits, sooner, where the angle is mostly below 45°. */
INLINE SinCos lanes_sincos_often_small(Lanes x) {
    return any(less(0.78, magnitude(x))) ? lanes_sincos(x) : lanes_sincos_reduced(x + 0.0);
}

/* For |phi| ≤ HALF_PI, which is taken as the pole itself: its cosine is 0. Within 2 ulps of that. */
INLINE SinCos lanes_sincos_latitude(Lanes phi) {
    Lanes from_equator = magnitude(phi), from_pole = HALF_PI - from_equator;
    SinCos near = lanes_sincos_reduced(smaller(from_equator, from_pole));
    Mask polar = less(from_pole, from_equator);
    return (SinCos){times_sign(choose(polar, near.cos, near.sin), phi), choose(polar, near.sin, near.cos)};
}

/* Within 3 ulps for finite arguments; (0, 0) gives 0. */
INLINE Lanes lanes_atan2(Lanes y, Lanes x) {
    Lanes across = magnitude(y), along = magnitude(x);
    /* The angle of (along, across) is taken from the nearest of 0, π/4 and π/2. */
    Mask past_first = less(along * (SQRT2 - 1), across), past_second = less(along * (SQRT2 + 1), across);
    Lanes top = choose(past_second, -along, choose(past_first, across - along, across));
    Lanes bottom = choose(past_second, across, choose(past_first, across + along, larger(0x1p-1022, along)));
    Lanes t = times_sign(top, x) / bottom, t2 = t * t;
    Lanes eighths = choose(past_second, 2.0, choose(past_first, 1.0, 0.0));
    eighths = 2.0 + times_sign(eighths - 2.0, x);
    Lanes rest = fused(t * t2, polynomial11(arctangent_terms, t2), fused(eighths, HALF_PI_TAIL / 2, t));
    return times_sign(fused(eighths, QUARTER_PI, rest), y);
}

/* ln(a / b) with one division, for positive normal a and b. Within 4 ulps. A caller who knows a - b better than the
 * subtraction would give it keeps that precision near a = b. */
INLINE Lanes lanes_log_close(Lanes a, Lanes b, Lanes difference) {
    /* The difference of the bit patterns is log2(a / b) to within 0.09, which is enough to pick the power of two. */
    const uint64_t half = (uint64_t)1 << 51, exponent_field = ~(uint64_t)0 << 52;
    LaneBits shift = ((LaneBits)a - (LaneBits)b + half) & exponent_field;
    Lanes scaled = (Lanes)((LaneBits)b + shift);
    Lanes power = (Lanes)((shift ^ SIGN_BIT) >> 52 | (LaneBits)splat(0x1p52)) - (0x1p52 + 2048);
    Lanes s = choose(at_most(magnitude((Lanes)shift), 0.0), difference, a - scaled) / (a + scaled), s2 = s * s;
    /* A NaN in b does not survive the change of its exponent, so b - b brings it back. */
    Lanes first = fused(power, LN2_TAIL, b - b) + (s + s);
    return fused(power, LN2_HEAD, fused(s * s2, polynomial8(logarithm_terms, s2), first));
}

INLINE Lanes lanes_log_ratio(Lanes a, Lanes b) {
    return lanes_log_close(a, b, a - b);
}

/* atanh(side / whole), within 6 ulps at both ends, given rest = whole² - side². A rest of 0 gives about ±345. */
INLINE Lanes lanes_atanh(Lanes side, Lanes whole, Lanes rest) {
    Lanes sum = whole + magnitude(side);
    return lanes_log_close(sum * sum, larger(1e-300, rest), 2.0 * magnitude(side) * sum) * times_sign(splat(0.5), side);
}

/* atanh(sin φ), the inverse Gudermannian, for |φ| ≤ HALF_PI, which is taken as the pole and gives about ±345. Within 6
 * ulps. The logarithm holds the two poles, and what is left is smooth. */
INLINE Lanes lanes_atanh_sin(Lanes phi) {
    Lanes angle = magnitude(phi);
    Lanes poles = lanes_log_close(HALF_PI + angle, larger(1e-150, HALF_PI - angle), angle + angle);
    return times_sign(fused(angle, polynomial11(gudermannian_terms, angle * angle), poles), phi);
}

/* exp(x) = scale (1 + excess), with the argument held within ±700. */
typedef struct {
    Lanes scale, excess;
} Exponential;

INLINE Exponential lanes_exponential(Lanes x) {
    x = rarely_beyond(x, 700);
    Lanes shifted = fused(x, 1.4426950408889634, ROUNDER), power = shifted - ROUNDER;
    Lanes r = fused(power, -LN2_TAIL, fused(power, -LN2_HEAD, x));
    return (Exponential){(Lanes)(((LaneBits)shifted + 1023) << 52),
                         fused(r * r, polynomial11(exponential_terms, r), r)};
}

/* Within 2 ulps. */
INLINE Lanes lanes_exp(Lanes x) {
    Exponential e = lanes_exponential(x);
    return fused(e.excess, e.scale, e.scale);
}

/* exp(x) - 1, within 3 ulps. */
INLINE Lanes lanes_expm1(Lanes x) {
    Exponential e = lanes_exponential(x);
    return fused(e.excess, e.scale, e.scale - 1.0);
}

INLINE Lanes lanes_hypot(Lanes a, Lanes b) {
    return lanes_sqrt(fused(a, a, b * b));
}

/* As wrap_longitude, which gives the same bits. */
INLINE Lanes lanes_wrap(Lanes lam) {
    Mask beyond = less(PI + ANGLE_SLACK, magnitude(lam));
    return any(beyond) ? choose(beyond, lam - TWO_PI * nearest_integer(lam * (1 / TWO_PI)), lam) : lam;
}

#endif
