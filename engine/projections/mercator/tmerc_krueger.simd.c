/* Transverse Mercator by Krüger's series to the sixth order in n, after Karney, "Transverse Mercator with an accuracy
 * of a few nanometers" (2011). ζ = ξ + iη is northing and easting in units of the rectifying radius. Near the meridian
 * the polynomials of tmerc_zone.c give the same values for a third of the work. */
#include "engine/earth/latitude_lanes.h"
#include "engine/math/portable.h"
#include "engine/operation/projection_kernel.h"
#include "engine/projections/mercator/tmerc.h"

typedef struct {
    Lanes re, im;
} Complex;

INLINE Complex times(Complex a, Complex b) {
    return (Complex){fused(a.re, b.re, -a.im * b.im), fused(a.re, b.im, a.im * b.re)};
}

INLINE Complex times_plus(Complex a, Complex b, Complex c) {
    return (Complex){fused(a.re, b.re, fused(-a.im, b.im, c.re)), fused(a.re, b.im, fused(a.im, b.re, c.im))};
}

INLINE Complex linear_in(Complex z, const double *c) {
    return (Complex){fused(c[1], z.re, c[0]), c[1] * z.im};
}

/* The circular functions of ξ and the hyperbolic ones of η. */
typedef struct {
    Lanes sin, cos, sinh, cosh;
} Functions;

/* sin 2ζ Σ c[k] cos^k 2ζ, from the functions of 2ξ and 2η. */
INLINE Complex series_at_double(const double *c, Functions twice) {
    Complex sine = {twice.sin * twice.cosh, twice.cos * twice.sinh},
            z = {twice.cos * twice.cosh, -twice.sin * twice.sinh};
    Complex z2 = {fused(z.re, z.re, -z.im * z.im), (z.re + z.re) * z.im};
    return times(sine, times_plus(times_plus(linear_in(z, c + 4), z2, linear_in(z, c + 2)), z2, linear_in(z, c)));
}

INLINE Complex series_at(const double *c, Functions at) {
    Lanes two_sin = at.sin + at.sin, two_sinh = at.sinh + at.sinh;
    return series_at_double(c, (Functions){two_sin * at.cos, fused(-two_sin, at.sin, 1.0), two_sinh * at.cosh,
                                           fused(two_sinh, at.sinh, 1.0)});
}

INLINE Plane project_anywhere(const Krueger *series, Angles in) {
    SinCos lam = lanes_sincos(in.lam);
    Conformal chi = conformal_of(&series->conformal, lanes_sincos_latitude(in.phi));
    /* The point on the conformal sphere: toward the central meridian's equator, east, and chi.sin north. */
    Lanes front = chi.cos * lam.cos, east = chi.cos * lam.sin, rest = fused(chi.sin, chi.sin, front * front);
    Lanes per = 2.0 / rest;
    Functions twice = {chi.sin * front * per, fused(-chi.sin * chi.sin, per, 1.0), east * chi.norm * per,
                       fused(east * east, per, 1.0)};
    Complex correction = series_at_double(series->alpha, twice);
    Lanes spherical_eta = lanes_atanh(east, chi.norm, rest), eta = spherical_eta + correction.im;
    Mask converges = at_most(larger(magnitude(spherical_eta), magnitude(eta)), series->widest_eta);
    return (Plane){only_if(converges, eta), (lanes_atan2(chi.sin, front) - series->xi0) + correction.re};
}

INLINE Functions functions_of(Lanes xi, Lanes eta) {
    SinCos circular = lanes_sincos(xi);
    Lanes m = lanes_expm1(magnitude(eta)), half_inverse = 0.5 / (1.0 + m);
    return (Functions){circular.sin, circular.cos, times_sign(m * (2.0 + m) * half_inverse, eta),
                       fused(m * m, half_inverse, 1.0)};
}

/* For |η| ≤ 1/2, by Taylor's series. */
INLINE Functions functions_near(Lanes xi, Lanes eta) {
    static const double odd[] = {1 / 6.0, 1 / 120.0, 1 / 5040.0, 1 / 362880.0, 1 / 39916800.0, 1 / 6227020800.0};
    static const double even[] = {1 / 2.0, 1 / 24.0, 1 / 720.0, 1 / 40320.0, 1 / 3628800.0, 1 / 479001600.0};
    SinCos circular = lanes_sincos(xi);
    Lanes eta2 = eta * eta;
    return (Functions){circular.sin, circular.cos, fused(eta * eta2, polynomial6(odd, eta2), eta),
                       fused(eta2, polynomial6(even, eta2), 1.0)};
}

/* The functions at ζ + δ, for |δ| below 0.002. cosh is not needed, and not moved. */
INLINE Functions moved(Functions at, Complex delta) {
    Lanes re2 = delta.re * delta.re, im2 = delta.im * delta.im;
    Lanes sine = fused(delta.re * re2, fused(re2, 1 / 120.0, -1 / 6.0), delta.re),
          cos_excess = re2 * fused(re2, 1 / 24.0, -0.5);
    Lanes sinh = fused(delta.im * im2, fused(im2, 1 / 120.0, 1 / 6.0), delta.im),
          cosh_excess = im2 * fused(im2, 1 / 24.0, 0.5);
    return (Functions){at.sin + fused(at.cos, sine, at.sin * cos_excess),
                       at.cos + fused(-at.sin, sine, at.cos * cos_excess),
                       at.sinh + fused(at.cosh, sinh, at.sinh * cosh_excess), at.cosh};
}

/* Far from the meridian the two series drift apart, so the forward one is inverted by iteration. A lane stops as soon
 * as it has settled, whatever its neighbours do; one that never does gives NaN. */
static __attribute__((noinline)) Functions functions_far(const Krueger *series, Lanes xi, Lanes eta, Mask unsettled) {
    Complex delta = series_at(series->beta, functions_of(xi, eta));
    for (int i = 0; i < 100 && any(unsettled); i++) {
        Complex forward = series_at(series->alpha, functions_of(xi + delta.re, eta + delta.im));
        Lanes change = magnitude(forward.re + delta.re) + magnitude(forward.im + delta.im);
        delta = (Complex){choose(unsettled, -forward.re, delta.re), choose(unsettled, -forward.im, delta.im)};
        unsettled &= less(1e-15, change);
    }
    Mask found = negate(unsettled) & at_most(magnitude(eta + delta.im), series->widest_eta);
    return functions_of(only_if(found, xi + delta.re), eta + delta.im);
}

INLINE Angles unproject_anywhere(const Krueger *series, Plane in) {
    Lanes xi = in.y + series->xi0, eta = in.x;
    Mask on_map = at_most(magnitude(eta), series->widest_eta) & at_most(magnitude(xi), PI + EDGE_SLACK);
    Functions at = functions_near(xi, eta);
    at = moved(at, series_at(series->beta, at));
    Mask far = less(series->near_eta, magnitude(eta)) & on_map;
    if (any(far)) {
        Functions other = functions_far(series, xi, eta, far);
        at = (Functions){choose(far, other.sin, at.sin), choose(far, other.cos, at.cos),
                         choose(far, other.sinh, at.sinh)};
    }
    return (Angles){only_if(on_map, lanes_atan2(at.sinh, at.cos)),
                    geodetic_of(&series->conformal, at.sin, lanes_hypot(at.sinh, at.cos))};
}

INLINE Twins zone_sums(const Zone *zone, Lanes u, Lanes cosine) {
    Lanes w = cosine * cosine, u2 = u * u, u4 = u2 * u2;
    Twins rows[ZONE_ROWS];
#pragma GCC unroll 7
    for (int k = 0; k < ZONE_ROWS; k++)
        rows[k] = twins_polynomial6(zone->rows[k], w);
    return twins_line(twins_line(twins_line(rows[0], rows[1], u2), twins_line(rows[2], rows[3], u2), u4),
                      twins_line(twins_line(rows[4], rows[5], u2), rows[6], u4), u4 * u4);
}

INLINE Plane project(const Krueger *series, Angles in) {
    Mask in_zone = less(magnitude(in.lam), series->forward_zone.reach);
    Plane out = {0};
    if (any(in_zone)) {
        SinCos phi = lanes_sincos_latitude(in.phi);
        Twins sums = zone_sums(&series->forward_zone, in.lam, phi.cos);
        out = (Plane){in.lam * phi.cos * first_twin(sums),
                      fused(phi.sin * phi.cos, second_twin(sums), in.phi - series->xi0)};
    }
    if (any(negate(in_zone)))
        out = choose_plane(in_zone, out, project_anywhere(series, in));
    return out;
}

INLINE Angles unproject(const Krueger *series, Plane in) {
    Lanes xi = in.y + series->xi0;
    SinCos at = lanes_sincos_latitude(xi);
    Mask in_zone = less(magnitude(in.x), series->inverse_zone.reach * at.cos) & less(magnitude(xi), HALF_PI);
    Angles out = {0};
    if (any(in_zone)) {
        Lanes u = in.x / at.cos;
        Twins sums = zone_sums(&series->inverse_zone, u, at.cos);
        out = (Angles){u * first_twin(sums), fused(at.sin * at.cos, second_twin(sums), xi)};
    }
    if (any(negate(in_zone))) {
        Angles other = unproject_anywhere(series, in);
        out = (Angles){choose(in_zone, out.lam, other.lam), choose(in_zone, out.phi, other.phi)};
    }
    return out;
}

PROJECTION_KERNELS(krueger, Krueger, project, unproject)

#ifndef SIMD_VARIANT

/* Karney's equations 35 and 36: row j holds the coefficients of n^(j+1) … n^6 in the factor of sin 2(j+1)ζ. */
static const double alpha_in_n[6][6] = {
    {1 / 2.0, -2 / 3.0, 5 / 16.0, 41 / 180.0, -127 / 288.0, 7891 / 37800.0},
    {13 / 48.0, -3 / 5.0, 557 / 1440.0, 281 / 630.0, -1983433 / 1935360.0},
    {61 / 240.0, -103 / 140.0, 15061 / 26880.0, 167603 / 181440.0},
    {49561 / 161280.0, -179 / 168.0, 6601661 / 7257600.0},
    {34729 / 80640.0, -3418889 / 1995840.0},
    {212378941 / 319334400.0},
};
static const double beta_in_n[6][6] = {
    {1 / 2.0, -2 / 3.0, 37 / 96.0, -1 / 360.0, -81 / 512.0, 96199 / 604800.0},
    {1 / 48.0, 1 / 15.0, -437 / 1440.0, 46 / 105.0, -1118711 / 3870720.0},
    {17 / 480.0, -37 / 840.0, -209 / 4480.0, 5569 / 90720.0},
    {4397 / 161280.0, -11 / 504.0, -830251 / 7257600.0},
    {4583 / 161280.0, -108847 / 3991680.0},
    {20648693 / 638668800.0},
};

/* PROJ's limit, about 80° from the meridian on the equator, near which the series stops converging. The sphere has no
 * series, and reaches to within 100 m of the two points that have no image. */
#define WIDEST_ETA 2.623395162778
#define WIDEST_SPHERICAL_ETA 11.8

void krueger_setup(Krueger *series, Setup *setup) {
    double n = setup->ellipsoid.n, n2 = n * n;
    series_from_table(alpha_in_n, n, series->alpha);
    series_from_table(beta_in_n, n, series->beta);
    for (int k = 0; k < SERIES_SHORT; k++)
        series->beta[k] = -series->beta[k];
    /* On a flat body, published values cut both series at n^6. For the Earth that is the exact latitude. */
    (n < 0.003 ? conformal_ratios_init : sixth_order_conformal_ratios_init)(&series->conformal, &setup->ellipsoid);
    series->near_eta = series->conformal.sine.terms == SERIES_SHORT ? 0.5 : -1;
    zones_setup(&series->forward_zone, &series->inverse_zone, &setup->ellipsoid);
    series->widest_eta = n == 0 ? WIDEST_SPHERICAL_ETA : WIDEST_ETA;
    Parallel origin = conformal_parallel(&series->conformal, &setup->ellipsoid, setup->frame.phi0);
    double chi = portable_atan2(origin.sin, origin.cos), sum = 0;
    for (int k = 5; k >= 0; k--)
        sum = sum * portable_cos(2 * chi) + series->alpha[k];
    series->xi0 = chi + sum * portable_sin(2 * chi);
    double radius_excess = (n2 * (1 / 4.0 + n2 * (1 / 64.0 + n2 / 256)) - n) / (1 + n);
    setup->frame.k0 += setup->frame.k0 * radius_excess;
    use_kernels(setup, &krueger_forward, &krueger_inverse);
}

#endif
