/* The elementary functions beside long double, in ulps. Two programs run this: one with FMA and one without. */
#include "engine/math/elementary.h"
#include "engine/math/portable.h"
#include "engine/math/quick.h"
#include "tests/support/check.h"

#include <float.h>

enum { TRIALS = 200000 };

typedef enum {
    SIN,
    COS,
    SIN_LATITUDE,
    COS_LATITUDE,
    ATAN2,
    LOG,
    ATANH,
    ATANH_SIN,
    EXP,
    EXPM1,
    SMALL_ATANH,
    SMALL_SINH,
    QUICK_ASIN,
    QUICK_ATAN,
    FUNCTIONS
} Which;

static const struct {
    const char *name;
    double bound;
} bounds[FUNCTIONS] = {{"sin", 2},
                       {"cos", 2},
                       {"sin of a latitude", 2},
                       {"cos of a latitude", 2},
                       {"atan2", 3},
                       {"log_ratio", 4},
                       {"atanh", 6},
                       {"atanh_sin", 6},
                       {"exp", 2},
                       {"expm1", 3},
                       {"portable_atanh", 4},
                       {"portable_sinh", 3},
                       {"quick_asin", 4},
                       {"quick_atan", 3}};

static double worst[FUNCTIONS];

static void record(Which which, double got, long double wanted) {
    int exponent;
    frexpl(wanted, &exponent);
    double ulps = (double)(fabsl(got - wanted) / ldexpl(1, exponent - DBL_MANT_DIG));
    worst[which] = ulps <= worst[which] ? worst[which] : isnan(ulps) ? INFINITY : ulps;
}

/* Half uniform, half spread over many magnitudes. */
static double sample(double limit) {
    return random_between(-limit, limit) * (random_bits() & 1 ? 1 : exp(random_between(-30, 0)));
}

static void try_once(void) {
    double angle = sample(12), phi = sample(HALF_PI), x = sample(1e7), y = sample(1e7), power = sample(700),
           unit = sample(1);
    record(SIN, lanes_sincos(splat(angle)).sin[0], sinl(angle));
    record(COS, lanes_sincos(splat(angle)).cos[0], cosl(angle));
    record(SIN, quick_sin(angle), sinl(angle));
    record(COS, quick_cos(angle), cosl(angle));
    record(QUICK_ASIN, quick_asin(unit), asinl(unit));
    record(QUICK_ATAN, quick_atan(unit), atanl(unit));
    record(SIN_LATITUDE, lanes_sincos_latitude(splat(phi)).sin[0], sinl(phi));
    record(COS_LATITUDE, lanes_sincos_latitude(splat(phi)).cos[0], sinl((long double)HALF_PI - fabs(phi)));
    record(ATAN2, lanes_atan2(splat(y), splat(x))[0], atan2l(y, x));
    long double a = fabs(x), b = random_bits() & 1 ? fabs(y) : fabs(x) * (1 + unit / 2);
    record(LOG, lanes_log_ratio(splat((double)a), splat((double)b))[0], a < b / 2 ? logl(a / b) : log1pl((a - b) / b));
    record(ATANH, lanes_atanh(splat(unit), splat(1), splat((1 - unit) * (1 + unit)))[0], atanhl(unit));
    long double tangent = sinl(phi) / sinl((long double)HALF_PI - fabs(phi));
    record(ATANH_SIN, lanes_atanh_sin(splat(phi))[0], asinhl(tangent));
    record(EXP, lanes_exp(splat(power))[0], expl(power));
    record(EXPM1, lanes_expm1(splat(power))[0], expm1l(power));
    record(SMALL_ATANH, portable_atanh(unit), atanhl(unit));
    record(SMALL_SINH, portable_sinh(3 * unit), sinhl(3 * unit));
}

static void check_special_values(void) {
    Lanes nan = splat(NAN), one = splat(1), zero = splat(0);
    CHECK(isnan(lanes_sincos(nan).sin[0]) && isnan(lanes_sincos_latitude(nan).cos[0]), "sine of NaN");
    CHECK(isnan(lanes_atan2(nan, one)[0]) && isnan(lanes_atan2(one, nan)[0]), "atan2 of NaN");
    CHECK(isnan(lanes_log_ratio(nan, one)[0]) && isnan(lanes_log_ratio(one, nan)[0]), "logarithm of NaN");
    CHECK(isnan(lanes_exp(nan)[0]) && isnan(lanes_expm1(nan)[0]), "exponential of NaN");
    CHECK_NEAR(lanes_sincos_latitude(splat(-HALF_PI)).cos[0], 0, 0);
    CHECK(isnan(quick_sin(NAN)) && isnan(quick_asin(NAN)) && isnan(quick_asin(1 + DBL_EPSILON)), "quick NaN");
    CHECK_NEAR(quick_asin(-1), -HALF_PI, 0);
    CHECK_NEAR(lanes_atan2(zero, zero)[0], 0, 0);
    CHECK_NEAR(lanes_atan2(zero, -one)[0], PI, 0);
    CHECK_NEAR(lanes_atan2(-zero, -one)[0], -PI, 0);
    CHECK_NEAR(lanes_atan2(one, zero)[0], HALF_PI, 0);
    CHECK_NEAR(lanes_wrap(splat(-PI))[0], -PI, 0);
    CHECK_NEAR(lanes_wrap(splat(7))[0], wrap_longitude(7), 0);
}

static void check_bounds(void) {
    for (int i = 0; i < TRIALS; i++)
        try_once();
    for (int which = 0; which < FUNCTIONS; which++)
        CHECK(worst[which] <= bounds[which].bound, "%s: %.2f ulps, wanted at most %g", bounds[which].name, worst[which],
              bounds[which].bound);
    check_special_values();
}
