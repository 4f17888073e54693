/* Albers Equal Area (Snyder 1987, ch. 14), and Lambert's special case with a pole as one standard parallel.
 * With r = n times a parallel's radius, r² is linear in the area between the parallel and the pole at the apex. */
#include "engine/earth/latitude_lanes.h"
#include "engine/math/portable.h"
#include "engine/projections/conic/cone_lanes.h"

typedef struct {
    Placement placement;
    double phi1, phi2;
    bool south;
    double n, per_n, q_pole, per_q_pole;
    double pole_r2, slope; /* r² = pole_r2 + slope (1 - sin β), with β counted toward the apex */
    double r0, sin_beta0;
    LatitudeRatios authalic;
} Albers;

/* 1 - sin β, precise near the pole. */
INLINE Lanes cap_of(Lanes sine, Lanes cosine) {
    Lanes sum = 1.0 + magnitude(sine);
    return choose(less(0.0, sine), cosine * cosine / sum, sum);
}

INLINE Plane project(const Albers *cone, Angles in) {
    SinCos beta = authalic_of(&cone->authalic, lanes_sincos_latitude(in.phi));
    Lanes r = lanes_sqrt(fused(cap_of(times_sign(beta.sin, splat(cone->n)), beta.cos), cone->slope, cone->pole_r2));
    Lanes y = cone->q_pole * (beta.sin - cone->sin_beta0) / larger(1e-300, r + cone->r0);
    return along_parallel(r * cone->per_n, cone->n * in.lam, cone->r0 == 0 ? -r * cone->per_n : y);
}

INLINE Angles unproject(const Albers *cone, Plane in) {
    Lanes across = cone->n * in.x, down = fused(-cone->n, in.y, cone->r0), sign = splat(cone->n);
    Lanes sine =
        fused(fused(2 * cone->r0, in.y, -cone->n * fused(in.x, in.x, in.y * in.y)), cone->per_q_pole, cone->sin_beta0);
    Lanes cap = cone->pole_r2 == 0 ? fused(across, across, down * down) / cone->slope : 1.0 - times_sign(sine, sign);
    Lanes cos_squared = cap * (2.0 - cap), lam = lanes_atan2(across, down) * cone->per_n;
    lam = choose(less(magnitude(across) + magnitude(down), 1e-15), 0.0, lam);
    return (Angles){only_if(at_most(-EDGE_SLACK, cos_squared), lam),
                    geodetic_of(&cone->authalic, sine, lanes_sqrt(larger(0.0, cos_squared)))};
}

PROJECTION_KERNELS(albers, Albers, project, unproject)

#ifndef SIMD_VARIANT

static const Parameter albers_parameters[] = {
    {"lat_1", PARAM_LATITUDE, OPTIONAL, offsetof(Albers, phi1), "first standard parallel"},
    {"lat_2", PARAM_LATITUDE, OPTIONAL, offsetof(Albers, phi2), "second standard parallel"},
    {0},
};

static const Parameter lambert_parameters[] = {
    {"lat_1", PARAM_LATITUDE, OPTIONAL, offsetof(Albers, phi1), "standard parallel"},
    {"south", PARAM_FLAG, OPTIONAL, offsetof(Albers, south), "put the apex at the south pole"},
    {0},
};

static double cap_at(const Albers *cone, Parallel parallel) {
    return cap_of(splat(cone->n < 0 ? -parallel.sin : parallel.sin), splat(parallel.cos))[0];
}

static bool setup_albers(void *state, Setup *setup) {
    Albers *cone = state;
    if (!cone_check_parallels(setup, cone->phi1, cone->phi2))
        return false;
    authalic_ratios_init(&cone->authalic, &setup->ellipsoid);
    Parallel first = authalic_parallel(&cone->authalic, &setup->ellipsoid, cone->phi1);
    Parallel second = authalic_parallel(&cone->authalic, &setup->ellipsoid, cone->phi2);
    Parallel origin = authalic_parallel(&cone->authalic, &setup->ellipsoid, setup->frame.phi0);
    cone->q_pole = 2 * square(cone->authalic.radius);
    cone->per_q_pole = 1 / cone->q_pole;
    /* For close parallels the quotient is lost in rounding, and its limit is the better value. */
    cone->n = fabs(cone->phi1 - cone->phi2) < 1e-5
                  ? portable_sin((cone->phi1 + cone->phi2) / 2)
                  : (square(first.radius) - square(second.radius)) / (cone->q_pole * (second.sin - first.sin));
    cone->per_n = 1 / cone->n;
    cone->slope = fabs(cone->n) * cone->q_pole;
    Parallel inner = cap_at(cone, first) < cap_at(cone, second) ? first : second;
    cone->pole_r2 = fmax(0, square(inner.radius) - cone->slope * cap_at(cone, inner));
    cone->r0 = sqrt(cone->pole_r2 + cone->slope * cap_at(cone, origin));
    cone->sin_beta0 = origin.sin;
    return use_kernels(setup, &albers_forward, &albers_inverse);
}

static bool setup_lambert(void *state, Setup *setup) {
    Albers *cone = state;
    cone->phi2 = cone->south ? -HALF_PI : HALF_PI;
    return setup_albers(state, setup);
}

const Operation operation_aea = {
    .id = "aea",
    .name = "Albers Equal Area",
    .family = "conic",
    .traits = TRAIT_EQUAL_AREA | TRAIT_USES_LAT_0,
    .parameters = albers_parameters,
    .example = "+lat_1=29.5 +lat_2=45.5",
    .state_size = sizeof(Albers),
    .setup = setup_albers,
};

const Operation operation_leac = {
    .id = "leac",
    .name = "Lambert Equal Area Conic",
    .family = "conic",
    .traits = TRAIT_EQUAL_AREA | TRAIT_USES_LAT_0,
    .parameters = lambert_parameters,
    .state_size = sizeof(Albers),
    .setup = setup_lambert,
};

#endif
