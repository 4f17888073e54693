/* Lanes: several doubles computed side by side. This is the only file that knows an instruction set.
 *
 * LANES is 2 unless the build says otherwise. + - * / work as they do on doubles, and take a double on either side.
 * Every operation here rounds the same way at each width, so a formula gives the same bits in all of them. The one
 * exception is `fused` on a CPU without FMA, where it rounds twice. */
#ifndef ENGINE_MATH_LANES_H
#define ENGINE_MATH_LANES_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#ifndef LANES
#define LANES 2
#endif

#if defined(__AVX__)
#include <immintrin.h>
#elif defined(__SSE2__)
#include <emmintrin.h>
#elif defined(__aarch64__)
#include <arm_neon.h>
#endif

#define INLINE static inline __attribute__((always_inline))

typedef double Lanes __attribute__((vector_size(8 * LANES)));
typedef uint64_t LaneBits __attribute__((vector_size(8 * LANES)));

/* One truth value for each lane. Combine them with & and |; `negate` gives the opposite. */
#if LANES == 8
typedef __mmask8 Mask;
#else
typedef int64_t Mask __attribute__((vector_size(8 * LANES)));
#endif

INLINE Lanes splat(double value) {
    return value - (Lanes){0};
}

INLINE Lanes lanes_load(const double *values) {
    Lanes lanes;
    memcpy(&lanes, values, sizeof lanes);
    return lanes;
}

INLINE void lanes_store(double *values, Lanes lanes) {
    memcpy(values, &lanes, sizeof lanes);
}

INLINE Lanes lanes_same(Lanes lanes) {
    return lanes;
}

/* The macros below take a double wherever they take Lanes. */
#define AS_LANES(value) _Generic((value), Lanes : lanes_same, default : splat)(value)

#if LANES == 8
#define X86(operation) _mm512_##operation##_pd
#elif LANES == 4
#define X86(operation) _mm256_##operation##_pd
#elif defined(__SSE2__)
#define X86(operation) _mm_##operation##_pd
#endif

INLINE Lanes lanes_fused(Lanes a, Lanes b, Lanes c) {
#if defined(__FMA__) && !defined(LANES_UNFUSED)
    return X86(fmadd)(a, b, c);
#elif defined(__aarch64__) && !defined(LANES_UNFUSED)
    return (Lanes)vfmaq_f64((float64x2_t)c, (float64x2_t)a, (float64x2_t)b);
#else
    return a * b + c;
#endif
}

INLINE Lanes lanes_sqrt(Lanes a) {
#if defined(X86)
    return X86(sqrt)(a);
#elif defined(__aarch64__)
    return (Lanes)vsqrtq_f64((float64x2_t)a);
#else
    return (Lanes){sqrt(a[0]), sqrt(a[1])};
#endif
}

/* Comparisons are false where either side is NaN. */
#if LANES == 8

INLINE Mask lanes_less(Lanes a, Lanes b) {
    return _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ);
}

INLINE Mask lanes_at_most(Lanes a, Lanes b) {
    return _mm512_cmp_pd_mask(a, b, _CMP_LE_OQ);
}

INLINE Lanes lanes_choose(Mask mask, Lanes yes, Lanes no) {
    return _mm512_mask_blend_pd(mask, no, yes);
}

/* Bit i is lane i's truth. */
INLINE unsigned mask_bits(Mask mask) {
    return mask;
}

#else

INLINE Mask lanes_less(Lanes a, Lanes b) {
    return (Mask)(a < b);
}

INLINE Mask lanes_at_most(Lanes a, Lanes b) {
    return (Mask)(a <= b);
}

INLINE Lanes lanes_choose(Mask mask, Lanes yes, Lanes no) {
#if defined(__AVX__)
    return X86(blendv)(no, yes, (Lanes)mask);
#else
    return (Lanes)((mask & (Mask)yes) | (~mask & (Mask)no));
#endif
}

INLINE unsigned mask_bits(Mask mask) {
#if defined(X86)
    return (unsigned)X86(movemask)((Lanes)mask);
#else
    return (unsigned)(mask[0] & 1) | (unsigned)(mask[1] & 2);
#endif
}

#endif

INLINE Mask negate(Mask mask) {
    return (Mask)~mask;
}

/* For skipping work that no lane needs. A lane's result must never depend on its neighbours. */
INLINE bool any(Mask mask) {
    return mask_bits(mask) != 0;
}

/* Both give b where either is NaN. */
INLINE Lanes lanes_smaller(Lanes a, Lanes b) {
#if defined(X86)
    return X86(min)(a, b);
#else
    return lanes_choose(lanes_less(a, b), a, b);
#endif
}

INLINE Lanes lanes_larger(Lanes a, Lanes b) {
#if defined(X86)
    return X86(max)(a, b);
#else
    return lanes_choose(lanes_less(b, a), a, b);
#endif
}

#define fused(a, b, c) lanes_fused(AS_LANES(a), AS_LANES(b), AS_LANES(c)) /* a b + c */
#define less(a, b) lanes_less(AS_LANES(a), AS_LANES(b))
#define at_most(a, b) lanes_at_most(AS_LANES(a), AS_LANES(b))
#define choose(mask, yes, no) lanes_choose(mask, AS_LANES(yes), AS_LANES(no))
#define smaller(a, b) lanes_smaller(AS_LANES(a), AS_LANES(b))
#define larger(a, b) lanes_larger(AS_LANES(a), AS_LANES(b))

#define SIGN_BIT 0x8000000000000000U

INLINE Lanes magnitude(Lanes a) {
#if defined(X86) /* gcc builds an integer constant in three instructions, and loads a real one in none */
    return X86(andnot)(splat(-0.0), a);
#else
    return (Lanes)((LaneBits)a & ~SIGN_BIT);
#endif
}

/* a, negated where `sign` is negative. */
INLINE Lanes times_sign(Lanes a, Lanes sign) {
#if defined(X86)
    return X86(xor)(a, X86(and)(sign, splat(-0.0)));
#else
    return (Lanes)((LaneBits)a ^ ((LaneBits)sign & SIGN_BIT));
#endif
}

/* NaN stays NaN. */
INLINE Lanes within(Lanes a, double low, double high) {
    return smaller(high, larger(low, a));
}

/* The same, where few values are outside: a branch keeps the limits out of a single point's chain of dependence. */
INLINE Lanes rarely_beyond(Lanes a, double limit) {
    return __builtin_expect(any(less(limit, magnitude(a))), 0) ? within(a, -limit, limit) : a;
}

/* How a formula refuses a point: the value where `ok`, else NaN. */
INLINE Lanes only_if(Mask ok, Lanes value) {
    return choose(ok, value, (double)NAN);
}

/* Adding this to a number below 2^51 leaves it, rounded to the nearest integer, in the sum's low bits. */
#define ROUNDER 0x1.8p52

INLINE Lanes nearest_integer(Lanes a) {
    return (a + ROUNDER) - ROUNDER;
}

#endif
