/* Conformal maps of the whole sphere: Lagrange's, x + iy = 2 tan((lam + i·psi)/2W) with psi the isometric latitude, and
 * August's, which is a cubic of it. Snyder, Flattening the Earth (1993). */
#include "engine/math/quick.h"
#include "engine/operation/solver.h"

typedef struct {
    double w, phi1;
    double straight; /* exp(psi) of the parallel that is straight */
} Lagrange;

/* exp(psi), for which the first form keeps its digits in the north and the second in the south. */
static double isometric_growth(double phi) {
    double sine = quick_sin(phi), cosine = quick_cos(phi);
    return sine >= 0 ? (1 + sine) / cosine : cosine / (1 - sine);
}

static double power(double base, double exponent) {
    return exponent == 0.5 ? sqrt(base) : exponent == 2 ? base * base : pow(base, exponent);
}

static Status lagrange_project(const void *state, LonLat in, XY *out) {
    const Lagrange *map = state;
    if (HALF_PI - fabs(in.phi) < EDGE_SLACK) {
        *out = (XY){0, copysign(2, in.phi)};
        return STATUS_OK;
    }
    double v = power(isometric_growth(in.phi) / map->straight, 1 / map->w), angle = in.lam / map->w;
    double divisor = (v + 1 / v) / 2 + quick_cos(angle);
    *out = (XY){2 * quick_sin(angle) / divisor, (v - 1 / v) / divisor};
    return divisor > 1e-10 ? STATUS_OK : STATUS_OFF_MAP;
}

static Status lagrange_unproject(const void *state, XY in, LonLat *out) {
    const Lagrange *map = state;
    double to_north = in.x * in.x + square(2 - in.y), to_south = in.x * in.x + square(2 + in.y);
    double growth = map->straight * power(sqrt(to_south / to_north), map->w);
    *out = (LonLat){map->w * angle_of(4 * in.x, (2 - in.y) * (2 + in.y) - in.x * in.x), 2 * atan(growth) - HALF_PI};
    return STATUS_OK;
}

static bool lagrange_setup(void *state, Setup *setup) {
    Lagrange *map = state;
    if (HALF_PI - fabs(map->phi1) < EDGE_SLACK)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "lat_1 must lie between the poles, not on one");
    map->straight = isometric_growth(map->phi1);
    return true;
}

static const Parameter lagrange_parameters[] = {
    {"W", PARAM_NUMBER, OPTIONAL, offsetof(Lagrange, w), "longitude of the meridians that form a circle, over 90°",
     .fallback = 2, .positive = true},
    {"lat_1", PARAM_LATITUDE, OPTIONAL, offsetof(Lagrange, phi1), "the parallel that is straight"},
    {0},
};

const Operation operation_lagrng = {
    .id = "lagrng",
    .name = "Lagrange",
    .family = "globular",
    .traits = TRAIT_SPHERE_ONLY | TRAIT_CONFORMAL,
    .parameters = lagrange_parameters,
    .state_size = sizeof(Lagrange),
    .setup = lagrange_setup,
    .project = lagrange_project,
    .unproject = lagrange_unproject,
};

/* August (1874): 2z + z³/6, where z is Lagrange's map in a circle. */
static const Lagrange circle = {.w = 2, .straight = 1};

static Status august_project(const void *state, LonLat in, XY *out) {
    XY z;
    Status status = lagrange_project(state, in, &z);
    *out = (XY){z.x * (2 + (z.x * z.x - 3 * z.y * z.y) / 6), z.y * (2 + (3 * z.x * z.x - z.y * z.y) / 6)};
    return status;
}

/* With x + iy = (8/3) sinh 3t, z is 4 sinh t. The inverse sinh comes from the distances to the cusps. */
static Status august_unproject(const void *state, XY in, LonLat *out) {
    double x = 3 * in.x / 8, y = 3 * fabs(in.y) / 8;
    double far = sqrt(x * x + square(y + 1)), near = sqrt(x * x + square(y - 1));
    double far_excess = x * x / (far + y + 1), near_excess = x == 0 ? 0 : x * x / (near + fabs(y - 1));
    double mean = (far + near) / 2, common = (far_excess + near_excess) / 2;
    double sinh_real = sqrt((common + clamp(y - 1, 0, HUGE_VAL)) * (mean + 1));
    double real = copysign(asinh(sinh_real), x) / 3;
    double imaginary = copysign(angle_of(y, sqrt((common + clamp(1 - y, 0, 1)) * (mean + y))), in.y) / 3;
    return lagrange_unproject(state, (XY){4 * sinh(real) * quick_cos(imaginary), 4 * cosh(real) * quick_sin(imaginary)},
                              out);
}

const Operation operation_august = {
    .id = "august",
    .name = "August Epicycloidal",
    .family = "globular",
    .traits = TRAIT_SPHERE_ONLY | TRAIT_CONFORMAL,
    .constants = &circle,
    .project = august_project,
    .unproject = august_unproject,
};
