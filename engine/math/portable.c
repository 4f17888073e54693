/* The functions of elementary.h, one double at a time and without FMA. */
#define LANES_UNFUSED
#include "engine/math/portable.h"

#include "engine/math/elementary.h"

double portable_sin(double x) {
    return lanes_sincos(splat(x)).sin[0];
}

double portable_cos(double x) {
    return lanes_sincos(splat(x)).cos[0];
}

double portable_atan2(double y, double x) {
    return lanes_atan2(splat(y), splat(x))[0];
}

double portable_log_ratio(double a, double b) {
    return lanes_log_ratio(splat(a), splat(b))[0];
}

double portable_exp(double x) {
    return lanes_exp(splat(x))[0];
}

double portable_atanh(double x) {
    if (!(fabs(x) < 0.2))
        return portable_log_ratio(1 + x, 1 - x) / 2;
    return x + x * x * x * polynomial8(logarithm_terms, splat(x * x))[0] / 2;
}

double portable_sinh(double x) {
    if (!(fabs(x) < 1))
        return (portable_exp(x) - portable_exp(-x)) / 2;
    double sum = 0;
    for (int k = 19; k > 1; k -= 2)
        sum = (1 + sum) * x * x / (k * (k - 1));
    return x + x * sum;
}
