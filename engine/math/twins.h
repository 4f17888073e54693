/* Twins: two quantities that go through the same arithmetic with different constants, such as the polynomials of a sine
 * and a cosine. A single point has a lane to spare, so there the two share one register. The bits are the same. */
#ifndef ENGINE_MATH_TWINS_H
#define ENGINE_MATH_TWINS_H

#include "engine/math/lanes.h"

typedef double TwinConstant[2];

#ifdef ONE_POINT

typedef Lanes Twins;

INLINE Twins twins_of(Lanes first, Lanes second) {
    return __builtin_shufflevector(first, second, 0, 3);
}

INLINE Twins twins_same(Lanes both) {
    return both;
}

INLINE Twins twins_load(const TwinConstant constant) {
    return lanes_load(constant);
}

INLINE Lanes first_twin(Twins twins) {
    return __builtin_shufflevector(twins, twins, 0, 0);
}

INLINE Lanes second_twin(Twins twins) {
    return __builtin_shufflevector(twins, twins, 1, 1);
}

INLINE Twins twins_fused(Twins a, Twins b, Twins c) {
    return fused(a, b, c);
}

#else

typedef struct {
    Lanes first, second;
} Twins;

INLINE Twins twins_of(Lanes first, Lanes second) {
    return (Twins){first, second};
}

INLINE Twins twins_same(Lanes both) {
    return (Twins){both, both};
}

INLINE Twins twins_load(const TwinConstant constant) {
    return (Twins){splat(constant[0]), splat(constant[1])};
}

INLINE Lanes first_twin(Twins twins) {
    return twins.first;
}

INLINE Lanes second_twin(Twins twins) {
    return twins.second;
}

INLINE Twins twins_fused(Twins a, Twins b, Twins c) {
    return (Twins){fused(a.first, b.first, c.first), fused(a.second, b.second, c.second)};
}

#endif

/* low + high x */
INLINE Twins twins_line(Twins low, Twins high, Lanes x) {
    return twins_fused(high, twins_same(x), low);
}

INLINE Twins twins_polynomial2(const TwinConstant *c, Lanes x) {
    return twins_line(twins_load(c[0]), twins_load(c[1]), x);
}

INLINE Twins twins_polynomial6(const TwinConstant *c, Lanes x) {
    Lanes x2 = x * x;
    return twins_line(twins_line(twins_polynomial2(c, x), twins_polynomial2(c + 2, x), x2), twins_polynomial2(c + 4, x),
                      x2 * x2);
}

#endif
