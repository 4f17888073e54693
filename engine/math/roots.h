/* Roots of functions of one variable, inside a bracket. Inline, so that the function is inlined too. */
#ifndef ENGINE_MATH_ROOTS_H
#define ENGINE_MATH_ROOTS_H

#include "engine/math/constants.h"
#include "engine/math/lanes.h"

#include <stdbool.h>

enum { ROOT_MAX_STEPS = 100 };

typedef struct {
    double value, slope;
} Tangent;

typedef Tangent (*SlopedCurve)(const void *data, double t);
typedef double (*Curve)(const void *data, double t);

/* The t in [low, high] where a rising curve reaches `target`, or the nearer end if it never does. Newton's method from
 * `guess`, bisecting whenever a step would leave the bracket. Meant for t of about unit size. NaN gives NaN. */
static inline double find_root(SlopedCurve curve, const void *data, double target, double low, double high,
                               double guess) {
    const double last_step = 1e-8; /* the error left after it is of the order of its square */
    double t = clamp(guess, low, high);
    for (int i = 0; i < ROOT_MAX_STEPS; i++) {
        Tangent here = curve(data, t);
        double excess = here.value - target;
        if (!(fabs(excess) > 0))
            return t + excess;
        double step = excess / here.slope;
        if (fabs(step) < last_step && here.slope > 0 && here.slope < HUGE_VAL)
            return clamp(t - step, low, high);
        Mask above = less(0.0, excess); /* a branch on this would be guessed wrong half the time */
        high = choose(above, t, high)[0];
        low = choose(above, low, t)[0];
        t -= step;
        if (!(t > low && t < high)) {
            t = (low + high) / 2;
            if (t == low || t == high)
                break;
        }
    }
    return t;
}

/* The same for a curve whose slope is not at hand: false position, with the weights of Anderson and Björck (1973). */
static inline double find_root_by_secants(Curve curve, const void *data, double target, double low, double high) {
    double far = low, far_excess = curve(data, low) - target;
    if (far_excess >= 0)
        return low;
    double t = high, excess = curve(data, high) - target;
    if (excess <= 0)
        return high;
    for (int i = 0; i < ROOT_MAX_STEPS; i++) {
        double step = excess * (t - far) / (excess - far_excess);
        double next = t - step, middle = (t + far) / 2;
        bool stalled = !(fabs(step) > 2e-16 * fabs(t));
        if (stalled && !(fabs(excess) > 1e-14 * (1 + fabs(target)) && middle != t && middle != far))
            return next;
        /* A sharply bent curve can hold one end for long, so late steps alternate with bisection. */
        if (stalled || (i >= 12 && i % 2) || next == far)
            next = middle;
        double next_excess = curve(data, next) - target;
        if ((next_excess < 0) == (excess < 0)) {
            double weight = 1 - next_excess / excess;
            far_excess *= weight > 0 ? weight : 0.5;
        } else {
            far = t;
            far_excess = excess;
        }
        t = next;
        excess = next_excess;
    }
    return t;
}

#endif
