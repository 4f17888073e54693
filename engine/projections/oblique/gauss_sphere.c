/* Between the ellipsoid and Gauss's conformal sphere: Snyder (1987), chapter 3; IOGP Guidance Note 7-2. */
#include "engine/projections/oblique/gauss_sphere.h"

/* asinh(rise / run), with one logarithm, and finite at the poles. */
static double isometric_of(double rise, double run, double length) {
    return copysign(log((length + fabs(rise)) / (run > 1e-100 ? run : 1e-100)), rise);
}

/* atanh(x) for x = e sin φ. For the Earth the series is exact, and far quicker. */
static double small_atanh(double x) {
    double y = x * x;
    if (y > 0.007)
        return atanh(x);
    return x * (1 + y * (1.0 / 3 + y * (1.0 / 5 + y * (1.0 / 7 + y * (1.0 / 9 + y * (1.0 / 11 + y * (1.0 / 13)))))));
}

double gauss_sphere_isometric(const GaussSphere *sphere, double phi) {
    double s = quick_sin(phi), c = quick_cos(phi);
    return sphere->shift + sphere->n * (isometric_of(s, c, 1) - sphere->e * small_atanh(sphere->e * s));
}

void gauss_sphere_init(GaussSphere *sphere, const Ellipsoid *ellipsoid, double phi0) {
    double s = sin(phi0), c = cos(phi0), bulge = ellipsoid->es / ellipsoid->one_es * c * c;
    double run = c * sqrt(1 + bulge);
    sphere->n = sqrt(1 + bulge * c * c);
    sphere->radius = sqrt(ellipsoid->one_es) / (1 - ellipsoid->es * s * s);
    sphere->phi0 = angle_of(s, run);
    sphere->e = ellipsoid->e;
    sphere->shift = 0;
    sphere->shift = isometric_of(s, run, sphere->n) - gauss_sphere_isometric(sphere, phi0);
    conformal_latitude_init(&sphere->conformal, ellipsoid);
}

Vector gauss_sphere_enter(const GaussSphere *sphere, LonLat point) {
    double psi = gauss_sphere_isometric(sphere, point.phi), t = exp(-fabs(psi)), scale = 1 / (1 + t * t);
    double cosine = 2 * t * scale, lam = sphere->n * point.lam;
    return (Vector){cosine * quick_cos(lam), cosine * quick_sin(lam), copysign((1 - t * t) * scale, psi)};
}

LonLat gauss_sphere_leave(const GaussSphere *sphere, Vector point) {
    double psi = isometric_of(point.z, length_of(point.x, point.y), vector_length(point));
    return (LonLat){angle_of(point.y, point.x) / sphere->n,
                    latitude_of_isometric(&sphere->conformal, (psi - sphere->shift) / sphere->n)};
}
