/* Lambert Conformal Conic (Snyder 1987, ch. 15). A parallel's radius is radius1 exp(-n (ψ - ψ1)). */
#include "engine/earth/latitude_lanes.h"
#include "engine/math/portable.h"
#include "engine/math/taylor.h"
#include "engine/projections/conic/cone_lanes.h"

typedef struct {
    Placement placement;
    double phi1, phi2;
    double n, per_n, psi1;
    double radius1, per_radius1, y1; /* of the first standard parallel; the radius has the sign of n */
    double middle, reach, belt[17];  /* within reach of the middle latitude, the growth is a polynomial */
    LatitudeRatios conformal;
} LambertConic;

/* radius / radius1 - 1. The pole that is opposite the apex has none. */
INLINE Lanes growth_at(const LambertConic *cone, Lanes phi) {
    Lanes offset = phi - cone->middle;
    Mask in_belt = less(magnitude(offset), cone->reach);
    Lanes growth = polynomial17(cone->belt, offset);
    if (!any(negate(in_belt)))
        return growth;
    Lanes psi = isometric_of(&cone->conformal, phi), toward_apex = times_sign(phi, splat(cone->n));
    Lanes anywhere = choose(less(toward_apex, HALF_PI), lanes_expm1(fused(-cone->n, psi, cone->n * cone->psi1)), -1.0);
    return choose(in_belt, growth, only_if(less(-HALF_PI, toward_apex), anywhere));
}

INLINE Plane project(const LambertConic *cone, Angles in) {
    Lanes growth = growth_at(cone, in.phi);
    return along_parallel(fused(growth, cone->radius1, cone->radius1), cone->n * in.lam,
                          fused(growth, -cone->radius1, cone->y1));
}

INLINE Angles unproject(const LambertConic *cone, Plane in) {
    Lanes across = in.x * cone->per_radius1, up = (in.y - cone->y1) * cone->per_radius1, down = 1.0 - up;
    Lanes squared = fused(across, across, down * down), excess = fused(across, across, up * (up - 2.0));
    Mask apex = less(squared, 1e-30);
    Lanes psi = fused(lanes_log_close(squared, splat(1), excess), -0.5 * cone->per_n, cone->psi1);
    Lanes lam = only_if(less(squared, (double)INFINITY), lanes_atan2(across, down) * cone->per_n);
    return (Angles){choose(apex, 0.0, lam),
                    choose(apex, copysign(HALF_PI, cone->n), geodetic_of_isometric(&cone->conformal, psi))};
}

PROJECTION_KERNELS(lambert_conic, LambertConic, project, unproject)

#ifndef SIMD_VARIANT

static const Parameter parameters[] = {
    {"lat_1", PARAM_LATITUDE, OPTIONAL, offsetof(LambertConic, phi1),
     "first standard parallel; alone, it is also lat_0"},
    {"lat_2", PARAM_LATITUDE, OPTIONAL, offsetof(LambertConic, phi2), "second standard parallel", .fallback = NAN},
    {0},
};

static double growth_of_parallel(const LambertConic *cone, Parallel parallel) {
    double half = cone->n * (cone->psi1 - parallel.isometric) / 2;
    return 2 * portable_exp(half) * portable_sinh(half);
}

/* Taylor's series, from dψ/dφ = 1 / (cos φ (1 + e'² cos² φ)). It converges as far as the pole, and the belt is a fifth
 * of that. */
static void setup_belt(LambertConic *cone, const Ellipsoid *ellipsoid, double middle) {
    Taylor cosine = taylor_cos(TAYLOR_MAX_TERMS, portable_sin(middle), portable_cos(middle));
    Taylor cubed = taylor_times(taylor_times(cosine, cosine), cosine);
    Taylor growth = taylor_growth(taylor_over(taylor_line(TAYLOR_MAX_TERMS, -cone->n, 0),
                                              taylor_plus(cosine, ellipsoid->es / ellipsoid->one_es, cubed)));
    double at_middle = growth_of_parallel(cone, conformal_parallel(&cone->conformal, ellipsoid, middle));
    growth = taylor_scaled(growth, 1 + at_middle);
    growth.c[0] = 0;
    cone->middle = middle;
    cone->reach = (HALF_PI - fabs(middle)) / 5;
    growth = taylor_economised(growth, COUNT_OF(cone->belt), -cone->reach, cone->reach);
    memcpy(cone->belt, growth.c, sizeof cone->belt);
    cone->belt[0] = at_middle;
}

static bool setup_cone(void *state, Setup *setup) {
    LambertConic *cone = state;
    double phi0 = isnan(cone->phi2) && !setup_has(setup, "lat_0") ? cone->phi1 : setup->frame.phi0;
    double phi1 = cone->phi1, phi2 = isnan(cone->phi2) ? phi1 : cone->phi2;
    if (!cone_check_parallels(setup, phi1, phi2))
        return false;
    if (fmax(fabs(phi1), fabs(phi2)) > HALF_PI - CONE_SLACK)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "+lat_1 and +lat_2 cannot be a pole; for that, use +proj=stere");
    conformal_ratios_init(&cone->conformal, &setup->ellipsoid);
    Parallel first = conformal_parallel(&cone->conformal, &setup->ellipsoid, phi1);
    Parallel second = conformal_parallel(&cone->conformal, &setup->ellipsoid, phi2);
    /* For close parallels the quotient is lost in rounding, and its limit is the better value. */
    cone->n = fabs(phi1 - phi2) < 1e-5
                  ? portable_sin((phi1 + phi2) / 2)
                  : portable_log_ratio(first.radius, second.radius) / (second.isometric - first.isometric);
    cone->per_n = 1 / cone->n;
    cone->psi1 = first.isometric;
    cone->radius1 = first.radius / cone->n;
    cone->per_radius1 = cone->n / first.radius;
    if (fabs(phi0) == HALF_PI && phi0 * cone->n < 0)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "+lat_0 is the pole that this cone never reaches; move the origin");
    Parallel origin = conformal_parallel(&cone->conformal, &setup->ellipsoid, phi0);
    cone->y1 = cone->radius1 * (fabs(phi0) == HALF_PI ? -1 : growth_of_parallel(cone, origin));
    if (cone->conformal.sine.terms == SERIES_SHORT)
        setup_belt(cone, &setup->ellipsoid, (phi1 + phi2) / 2);
    return use_kernels(setup, &lambert_conic_forward, &lambert_conic_inverse);
}

const Operation operation_lcc = {
    .id = "lcc",
    .name = "Lambert Conformal Conic",
    .family = "conic",
    .traits = TRAIT_CONFORMAL | TRAIT_USES_LAT_0 | TRAIT_USES_K_0,
    .parameters = parameters,
    .example = "+lat_1=33 +lat_2=45",
    .state_size = sizeof(LambertConic),
    .setup = setup_cone,
};

#endif
