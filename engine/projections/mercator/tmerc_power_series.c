/* Transverse Mercator as a power series in the longitude: Thomas, "Conformal projections in geodesy and cartography"
 * (1952), cut as Snyder and Evenden cut it. It is good to a millimetre only within about 6° of the meridian, and is
 * here so that +approx gives the numbers that it always has. */
#include "engine/math/quick.h"
#include "engine/operation/solver.h"
#include "engine/projections/mercator/tmerc.h"

static double short_arc(const PowerSeries *series, double phi, double sine, double cosine) {
    const double *c = series->arc, s2 = sine * sine;
    return c[0] * phi + sine * cosine * (c[1] + s2 * (c[2] + s2 * (c[3] + s2 * c[4])));
}

/* (1 - e²) ∫ (1 - e² sin² φ)^(-3/2) to e^8, a power at a time, by ∫ sin^2k = ((2k - 1) ∫ sin^(2k-2) - sin^(2k-1) cos) /
 * 2k. On the Earth the cut costs a few micrometres. */
static void expand_arc(double *arc, double es) {
    double weights[5] = {1}, binomial = 1;
    for (int k = 1; k <= 4; k++) {
        weights[k - 1] -= binomial * es;
        binomial *= es * (k + 0.5) / k;
        weights[k] = binomial;
    }
    double carried = 0;
    for (int k = 4; k >= 1; k--) {
        arc[k] = -(carried + weights[k]) / (2 * k);
        carried = -arc[k] * (2 * k - 1);
    }
    arc[0] = carried + weights[0];
}

static inline Status project(const void *state, LonLat in, XY *out) {
    const PowerSeries *series = state;
    if (fabs(in.lam) > HALF_PI)
        return STATUS_OFF_MAP;
    double sine = quick_sin(in.phi), cosine = quick_cos(in.phi),
           normal = prime_vertical_radius(&series->ellipsoid, sine);
    double t = square(sine / cosine), c = series->second_es * cosine * cosine, l = in.lam * cosine, l2 = l * l;
    double x3 = 1 - t + c, x5 = 5 - 18 * t + t * t + c * (14 - 58 * t), x7 = 61 - t * (479 - t * (179 - t));
    double y4 = 5 - t + 9 * c + 4 * c * c, y6 = 61 - 58 * t + t * t + c * (270 - 330 * t),
           y8 = 1385 - t * (3111 - t * (543 - t));
    out->x = normal * l * (1 + l2 * (x3 * (1 / 6.0) + l2 * (x5 * (1 / 120.0) + l2 * x7 * (1 / 5040.0))));
    out->y =
        short_arc(series, in.phi, sine, cosine) - series->arc0 +
        normal * sine * in.lam * l * (0.5 + l2 * (y4 * (1 / 24.0) + l2 * (y6 * (1 / 720.0) + l2 * y8 * (1 / 40320.0))));
    return STATUS_OK;
}

/* Newton's method with the slope of the sphere's conformal map, which is close enough within 0.2 radians. */
static bool polish(const PowerSeries *series, XY in, LonLat *point) {
    for (int i = 0; i < 6 && fabs(point->lam) < 0.2; i++) {
        XY image;
        if (project(series, *point, &image) != STATUS_OK)
            return false;
        double s = quick_sin(point->phi), c = quick_cos(point->phi), w2 = 1 - series->ellipsoid.es * s * s;
        double along = sqrt(w2) * (1 - point->lam * point->lam / 2), across = point->lam * s;
        XY miss = {in.x - image.x, in.y - image.y};
        point->lam += (miss.x * along + miss.y * across) / c;
        point->phi += (miss.y * along - miss.x * across) * w2 / series->ellipsoid.one_es;
        if (fabs(miss.x) + fabs(miss.y) < 1e-8)
            return true;
    }
    return false;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const PowerSeries *series = state;
    double foot = clamp(latitude_of_arc(&series->rectifying, series->arc0 + in.y), -HALF_PI, HALF_PI);
    double sine = quick_sin(foot), cosine = quick_cos(foot), w2 = 1 - series->ellipsoid.es * sine * sine,
           tangent = sine / cosine;
    double t = tangent * tangent, c = series->second_es * cosine * cosine, d = in.x * sqrt(w2), d2 = d * d;
    double l3 = 1 + 2 * t + c, l5 = 5 + 28 * t + 24 * t * t + c * (6 + 8 * t),
           l7 = 61 + t * (662 + t * (1320 + 720 * t));
    double p4 = 5 + 3 * t + c * (1 - 9 * t - 4 * c), p6 = 61 + 90 * t + 45 * t * t + c * (46 - 252 * t);
    double p8 = 1385 + t * (3633 + t * (4095 + 1575 * t));
    out->lam = d / cosine * (1 - d2 * (l3 * (1 / 6.0) - d2 * (l5 * (1 / 120.0) - d2 * l7 * (1 / 5040.0))));
    out->phi = foot - (1 + c) * tangent * d2 *
                          (0.5 - d2 * (p4 * (1 / 24.0) - d2 * (p6 * (1 / 720.0) - d2 * p8 * (1 / 40320.0))));
    if (fabs(d) < series->series_agree * cosine && fabs(foot) < HALF_PI)
        return STATUS_OK;
    if (series->series_agree > 0 && fabs(foot) < HALF_PI && polish(series, in, out))
        return STATUS_OK;
    LonLat seed = fabs(d) < 0.5 * cosine ? *out : (LonLat){angle_of(sinh(in.x), cosine), asin(sine / cosh(in.x))};
    return solve_inverse(project, state, in, &seed, out);
}

void power_series_setup(PowerSeries *series, Setup *setup) {
    series->ellipsoid = setup->ellipsoid;
    series->second_es = setup->ellipsoid.es / setup->ellipsoid.one_es;
    rectifying_latitude_init(&series->rectifying, &setup->ellipsoid);
    expand_arc(series->arc, setup->ellipsoid.es);
    series->arc0 = short_arc(series, setup->frame.phi0, sin(setup->frame.phi0), cos(setup->frame.phi0));
    series->series_agree = setup->ellipsoid.es < 0.007 ? 3.5 * DEGREE : 0;
    setup->project = project;
    setup->unproject = unproject;
}
