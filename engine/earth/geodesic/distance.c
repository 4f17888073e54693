/* The length of a geodesic, quickly. Near a sphere and away from the antipode, Newton's method can run on ω, the
 * longitude on the auxiliary sphere, where each step is a small rotation and needs no trigonometric function. It
 * need not converge either: the distance changes with the longitude at Clairaut's rate, a sin α0, so what is left of
 * the miss after one step is made up for to the second order. */
#include "engine/earth/geodesic/integrals.h"
#include "engine/earth/geodesic/inverse.h"

enum { MAX_STEPS = 5 };

/* The great circle for one ω, in terms that need no azimuth. σm is the arc from the equator to its middle. */
typedef struct {
    Angle sigma;
    double sin_alpha0;
    double bend; /* d(sin α0)/dω */
    double epsilon;
    double wave; /* ε cos 2σm */
} Circle;

INLINE Circle circle_through(const Geodesic *earth, Angle beta1, Angle beta2, Angle omega) {
    GreatArc arc = great_arc(beta1, beta2, omega);
    double inverse = 1 / arc.sigma.sin, sin_alpha0 = beta1.cos * arc.east * inverse;
    double cos2_alpha0 = 1 - sin_alpha0 * sin_alpha0;
    double scale = earth->second_es / 4 * epsilon_factor(earth->second_es * cos2_alpha0);
    return (Circle){arc.sigma, sin_alpha0,
                    (beta1.cos * beta2.cos * omega.cos - sin_alpha0 * sin_alpha0 * arc.sigma.cos) * inverse,
                    scale * cos2_alpha0, scale * (cos2_alpha0 * arc.sigma.cos - 2 * beta1.sin * beta2.sin)};
}

/* waves[l] = ε^l (sin 2lσ2 - sin 2lσ1) = ε^l cos 2lσm · 2 sin lσ12. Both factors obey Chebyshev's recurrence. */
INLINE void fill_waves(const Circle *circle, double waves[GEODESIC_ORDER + 1]) {
    double cosine = circle->wave, last_cosine = 1, sine = 2 * circle->sigma.sin, last_sine = 0;
#pragma GCC unroll 6
    for (int l = 1; l <= GEODESIC_ORDER; l++) {
        waves[l] = cosine * sine;
        double next_cosine = 2 * circle->wave * cosine - square(circle->epsilon) * last_cosine;
        double next_sine = 2 * circle->sigma.cos * sine - last_sine;
        last_cosine = cosine, cosine = next_cosine;
        last_sine = sine, sine = next_sine;
    }
}

/* For angles up to fπ and a little. */
INLINE Angle small_angle(double x) {
    double x2 = x * x, x4 = x2 * x2;
    return (Angle){x + x * x2 * ((-1. / 6 + x2 * (1. / 120)) - x4 * (1. / 5040)),
                   1 + x2 * ((-1. / 2 + x2 * (1. / 24)) - x4 * (1. / 720))};
}

INLINE double small_arcsine(double x) {
    double x2 = x * x;
    return x + x * x2 * ((1. / 6 + x2 * (3. / 40)) + x2 * x2 * (5. / 112 + x2 * (35. / 1152)));
}

/* The arc is `start` + `growth`, and `extra` is in units of a. */
INLINE double length_of(const Geodesic *earth, const Circle *circle, const double waves[GEODESIC_ORDER + 1],
                        double start, double growth, double extra) {
    double terms[GEODESIC_ORDER + 1];
    distance_series(circle->epsilon, terms);
    double periodic = (terms[1] * waves[1] + terms[2] * waves[2]) + (terms[3] * waves[3] + terms[4] * waves[4]) +
                      (terms[5] * waves[5] + terms[6] * waves[6]);
    double beyond = growth + (terms[0] * (start + growth) + periodic) * (1 / (1 - circle->epsilon));
    return earth->a * start + earth->a * (beyond - earth->f * (start + beyond) + extra);
}

/* NaN where the method does not apply. */
static double quick_distance(const Geodesic *earth, double lat1, double lat2, double span) {
    if (!earth->near_sphere)
        return NAN;
    /* One order for the two ends makes the result symmetric to the last bit. */
    SinCos betas = reduced_latitudes(earth, (Lanes){lat1 < lat2 ? lat1 : lat2, lat1 < lat2 ? lat2 : lat1});
    Angle beta1 = {betas.sin[0], betas.cos[0]}, beta2 = {betas.sin[1], betas.cos[1]};
    Angle lambda = angle_from_degrees(fabs(span));
    Circle circle = circle_through(earth, beta1, beta2, lambda);
    Angle first = circle.sigma;
    if (!(first.cos > -0.98 && first.sin > 1e-14))
        return NAN;
    double start = angle_radians(first), f = earth->f;
    /* The first step needs the longitude integral only to the first order in ε. */
    double integral = start * (1 - circle.epsilon / 2) + circle.wave * first.sin / 2;
    double lead = f * circle.sin_alpha0 * integral / (1 - f * (square(circle.sin_alpha0) + circle.bend * start));
    for (int i = 0; i < MAX_STEPS; i++) {
        circle = circle_through(earth, beta1, beta2, angle_plus(lambda, small_angle(lead)));
        double growth = small_arcsine(angle_minus(circle.sigma, first).sin), waves[GEODESIC_ORDER + 1];
        fill_waves(&circle, waves);
        waves[0] = start + growth;
        integral = 0;
#pragma GCC unroll 6
        for (int l = GEODESIC_ORDER - 1; l >= 0; l--)
            integral += longitude_term(earth, l, circle.epsilon) * waves[l];
        double miss = f * circle.sin_alpha0 * integral - lead;
        double step = miss / (1 - f * (square(circle.sin_alpha0) + circle.bend * waves[0]));
        if (miss * miss < 2e-14 * circle.sigma.sin && fabs(miss) < 1e-4 * circle.sigma.sin)
            return length_of(earth, &circle, waves, start, growth, miss * (circle.sin_alpha0 + circle.bend * step / 2));
        lead += step;
    }
    return NAN;
}

double geodesic_distance(const Geodesic *earth, double lon1, double lat1, double lon2, double lat2) {
    double span = degrees_between(lon1, lon2), distance = quick_distance(earth, lat1, lat2, span);
    return isnan(distance) ? geodesic_solve(earth, lat1, lat2, span, NULL).distance : distance;
}

GeodesicPath geodesic_inverse(const Geodesic *earth, double lon1, double lat1, double lon2, double lat2) {
    double span = degrees_between(lon1, lon2), distance = quick_distance(earth, lat1, lat2, span);
    GeodesicPath path = geodesic_solve(earth, lat1, lat2, span, NULL);
    if (!isnan(distance))
        path.distance = distance;
    return path;
}
