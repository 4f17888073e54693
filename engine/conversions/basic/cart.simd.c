/* Geodetic to geocentric coordinates, and back by Halley's method, after Fukushima, "Transformation from Cartesian to
 * geodetic coordinates accelerated by Halley's method" (2006). */
#include "engine/operation/projection_kernel.h"

typedef struct {
    Placement placement;
    Ellipsoid ellipsoid;
    double per_a, axis_ratio;
    double near; /* within this height, in units of a, one step is exact */
} Geocentric;

/* a / √(1 - e² sin² φ), by the binomial series where that is exact. */
INLINE Lanes normal_radius(const Geocentric *body, Lanes sine) {
    static const double binomial[] = {1 / 2.0,    3 / 8.0,      5 / 16.0,     35 / 128.0,
                                      63 / 256.0, 231 / 1024.0, 429 / 2048.0, 6435 / 32768.0};
    Lanes x = body->ellipsoid.es * sine * sine;
    if (body->near < 0)
        return body->ellipsoid.a / lanes_sqrt(1.0 - x);
    return fused(polynomial8(binomial, x), body->ellipsoid.a * x, body->ellipsoid.a);
}

INLINE Points to_cartesian(const Geocentric *body, Points p) {
    SinCos lam = lanes_sincos(p.x - body->placement.lam0), phi = lanes_sincos_latitude(rarely_beyond(p.y, HALF_PI));
    Lanes normal = normal_radius(body, phi.sin);
    Lanes radius = (normal + p.z) * phi.cos;
    return (Points){radius * only_if(is_geographic(p), lam.cos), radius * lam.sin,
                    fused(normal, body->ellipsoid.one_es, p.z) * phi.sin};
}

/* One step for a multiple of the parametric latitude's sine and cosine. p and z are in units of a, z times b/a. */
INLINE SinCos halley_step(double es, Lanes p, Lanes z, SinCos at, Lanes norm) {
    Lanes s = at.sin, c = at.cos, cubed = norm * fused(s, s, c * c), mixed = es * s * c;
    Lanes d = fused(z, cubed, es * s * (s * s)), f = fused(p, cubed, -es * c * (c * c));
    Lanes b = 1.5 * mixed * c * fused(fused(p, s, -z * c), norm, -mixed);
    return (SinCos){fused(d, f, -b * s), fused(f, f, -b * c)};
}

/* For any height and flattening: bisection on the tangent of half the parametric latitude, which finds a foot point
 * even near the centre, where Halley's method may not. */
static __attribute__((noinline)) SinCos parametric_by_bisection(double es, Lanes p, Lanes z) {
    Lanes t = splat(0.5);
    double step = 0.25;
    for (int i = 0; i < 54; i++) {
        Lanes s = t + t, c = fused(-t, t, 1.0), norm = fused(t, t, 1.0);
        t += choose(at_most(fused(p, s, -z * c) * norm, es * s * c), step, -step);
        step /= 2;
    }
    return (SinCos){t + t, fused(-t, t, 1.0)};
}

INLINE Points to_geodetic(const Geocentric *body, Points in) {
    double es = body->ellipsoid.es, ratio = body->axis_ratio;
    Lanes distance = lanes_hypot(in.x, in.y), height = magnitude(in.z);
    /* A point on the axis is moved off it by far less than its precision, for there the step gives 0 / 0. */
    Lanes p = larger(1e-30, distance * body->per_a), z = height * (body->per_a * ratio);
    SinCos start = {height * body->per_a, p * ratio};
    Lanes norm = lanes_sqrt(fused(fused(in.x, in.x, in.y * in.y), square(body->per_a * ratio), start.sin * start.sin));
    SinCos beta = halley_step(es, p, z, start, norm);
    Mask far = less(body->near, magnitude(norm - ratio));
    if (any(far)) {
        Lanes per_size = 1.0 / lanes_hypot(beta.sin, beta.cos);
        SinCos again = halley_step(es, p, z, (SinCos){beta.sin * per_size, beta.cos * per_size}, splat(1));
        beta = (SinCos){choose(far, again.sin, beta.sin), choose(far, again.cos, beta.cos)};
        Mask hard = less(norm, body->near < 0 ? (double)INFINITY : 0.5);
        if (any(hard)) {
            again = parametric_by_bisection(es, p, z);
            beta = (SinCos){choose(hard, again.sin, beta.sin), choose(hard, again.cos, beta.cos)};
        }
    }
    Lanes sine = beta.sin, cosine = beta.cos * ratio, lam = lanes_atan2(in.y, in.x) + body->placement.lam0;
    Lanes along = fused(distance, cosine, fused(height, sine, -body->ellipsoid.b * lanes_hypot(beta.sin, beta.cos)));
    return (Points){body->placement.over ? lam : lanes_wrap(lam), times_sign(lanes_atan2(sine, cosine), in.z + 0.0),
                    along / lanes_hypot(sine, cosine)};
}

KERNEL(geocentric_forward, Geocentric, to_cartesian, KERNEL_XYZ)
KERNEL(geocentric_inverse, Geocentric, to_geodetic, KERNEL_XYZ)

#ifndef SIMD_VARIANT

static bool setup_geocentric(void *state, Setup *setup) {
    Geocentric *body = state;
    body->ellipsoid = setup->ellipsoid;
    body->per_a = 1 / setup->ellipsoid.a;
    body->axis_ratio = 1 - setup->ellipsoid.f;
    body->near = setup->ellipsoid.es < 0.01 ? 0.005 : -1;
    return use_kernels(setup, &geocentric_forward, &geocentric_inverse);
}

#define GEOCENTRIC(spelling, title)                                                                                    \
    const Operation operation_##spelling = {                                                                           \
        .id = #spelling,                                                                                               \
        .name = (title),                                                                                               \
        .kind = OPERATION_CONVERSION,                                                                                  \
        .family = "conversion",                                                                                        \
        .traits = TRAIT_DESCRIBES_CRS,                                                                                 \
        .state_size = sizeof(Geocentric),                                                                              \
        .setup = setup_geocentric,                                                                                     \
        .input = SPACE_RADIANS,                                                                                        \
        .output = SPACE_CARTESIAN,                                                                                     \
    }

GEOCENTRIC(cart, "Geodetic to Cartesian");
GEOCENTRIC(geocent, "Geocentric");

#endif
