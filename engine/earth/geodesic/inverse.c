/* The inverse problem for any two points (Karney 2013, sections 4 to 6): find the azimuth α1 whose geodesic reaches
 * the second latitude at the right longitude. */
#include "engine/earth/geodesic/inverse.h"

#include <float.h>

#include "engine/earth/geodesic/integrals.h"

enum { NEWTON_TRIALS = 24, MAX_TRIALS = 200, ASTROID_STEPS = 12 };

/* Mirrored so that β1 ≤ 0, |β2| ≤ |β1| and 0 ≤ λ ≤ π. Then α1 is in [0, π], and the path arrives heading north. */
typedef struct {
    const Geodesic *earth;
    Angle beta1, beta2, lambda;
    double span; /* λ in degrees */
} Problem;

/* The geodesic that leaves at α1, up to where it reaches β2 heading north. */
typedef struct {
    Angle alpha0, alpha1, alpha2;
    double k2;
    Stretch stretch;
    double lag;  /* ω12 - λ12 */
    double miss; /* how far east of the second point it arrives, in radians of longitude */
} Trial;

/* From `from` to `to`, which is at most half a turn further. */
static Angle forward_turn(Angle from, Angle to) {
    Angle turn = angle_minus(to, from);
    return (Angle){turn.sin > 0 ? turn.sin : 0, turn.cos};
}

static Trial try_azimuth(const Problem *problem, Angle alpha1) {
    const Geodesic *earth = problem->earth;
    Angle beta1 = problem->beta1, beta2 = problem->beta2;
    if (beta1.sin == 0 && fabs(alpha1.cos) < GEODESIC_NUDGE)
        alpha1.cos = -GEODESIC_NUDGE; /* the equator itself has been ruled out */
    Trial trial = {.alpha1 = alpha1};
    trial.alpha0 = (Angle){alpha1.sin * beta1.cos, sqrt(square(alpha1.cos) + square(alpha1.sin * beta1.sin))};
    trial.k2 = earth->second_es * square(trial.alpha0.cos);

    /* Clairaut's relation (45), with cos²β2 - cos²β1 taken from whichever of sine and cosine is more precise. */
    double widening = beta1.cos < -beta1.sin ? (beta2.cos - beta1.cos) * (beta2.cos + beta1.cos)
                                             : (beta1.sin - beta2.sin) * (beta1.sin + beta2.sin);
    double north1 = alpha1.cos * beta1.cos;
    double north2 = widening > 0 ? sqrt(north1 * north1 + widening) : fabs(north1);
    trial.alpha2 = (Angle){trial.alpha0.sin / beta2.cos, north2 / beta2.cos};

    Angle from = angle_toward(beta1.sin, north1), to = angle_toward(beta2.sin, north2);
    trial.stretch = (Stretch){from, to, angle_radians(forward_turn(from, to))};
    Angle omega =
        forward_turn((Angle){trial.alpha0.sin * from.sin, from.cos}, (Angle){trial.alpha0.sin * to.sin, to.cos});
    Integral longitude;
    geodesic_longitude_integral(earth, trial.k2, &longitude);
    trial.lag = earth->f * trial.alpha0.sin * geodesic_integrate(&longitude, &trial.stretch);
    Angle beyond = angle_minus(omega, problem->lambda);
    trial.miss = angle_radians(beyond) - trial.lag;
    return trial;
}

/* m12 / b (38). */
static double reduced_length(const Geodesic *earth, const Trial *trial) {
    Integral spread;
    geodesic_spread_integral(earth, trial->k2, &spread);
    Angle from = trial->stretch.from, to = trial->stretch.to;
    return geodesic_rate(trial->k2, to) * from.cos * to.sin - geodesic_rate(trial->k2, from) * from.sin * to.cos -
           from.cos * to.cos * geodesic_integrate(&spread, &trial->stretch);
}

/* Near the antipode of an oblate ellipsoid, geodesics are tangents of an astroid. In its units the second point is
 * `west` and `south` of the antipode, and μ solves west²/(1 + μ)² + south²/μ² = 1 (55). The left side is convex and
 * falls, so Newton's method climbs to the root from any μ below it. Gives the azimuth through a corrected ω (57). */
static Angle antipodal_guess(const Problem *problem) {
    Angle beta1 = problem->beta1, beta2 = problem->beta2;
    Integral longitude;
    geodesic_longitude_integral(problem->earth, problem->earth->second_es * square(beta1.sin), &longitude);
    double unit = problem->earth->f * PI * beta1.cos * longitude.terms[0];
    double west = (180 - problem->span) * DEGREE / unit, south = -angle_plus(beta1, beta2).sin / (unit * beta1.cos);
    if (south < 1e-12 && west < 1 + 1e-6)
        return west < 1 ? (Angle){west, -sqrt(1 - west * west)} : (Angle){1, 0};
    double mu = fmax(fmax(south, west - 1), DBL_EPSILON);
    for (int i = 0; i < ASTROID_STEPS; i++) {
        double u = square(west / (1 + mu)), v = square(south / mu);
        double step = (u + v - 1) / (2 * (u / (1 + mu) + v / mu));
        if (!(step > 1e-4 * mu))
            break;
        mu += step;
    }
    Angle short_of_pi = angle_from_radians(unit * west * mu / (1 + mu));
    double north =
        angle_plus(beta1, beta2).sin - beta1.sin * beta2.cos * square(short_of_pi.sin) / (1 + short_of_pi.cos);
    return (Angle){beta2.cos * short_of_pi.sin, north};
}

/* The great circle, with ω - λ estimated from the mean latitude on short lines (48) and from the arc on long ones. */
static Angle first_guess(const Problem *problem) {
    const Geodesic *earth = problem->earth;
    Angle beta1 = problem->beta1, beta2 = problem->beta2, guess;
    GreatArc arc = great_arc(beta1, beta2, problem->lambda);
    if (arc.sigma.cos < 0 && arc.sigma.sin < 3 * PI * earth->f * square(beta1.cos) && earth->f < 0.2) {
        guess = antipodal_guess(problem);
    } else {
        double lag = 0;
        if (arc.sigma.cos > 0.999 && problem->span < 30) {
            double rate = (1 - earth->f) * sqrt(1 + earth->second_es * square((beta1.sin + beta2.sin) / 2));
            lag = problem->span * DEGREE * (1 / rate - 1);
        } else if (earth->near_sphere && arc.sigma.sin > 0.1) {
            lag = earth->f * beta1.cos * arc.east / arc.sigma.sin * angle_radians(arc.sigma);
        }
        arc = great_arc(beta1, beta2, angle_plus(problem->lambda, angle_from_radians(lag)));
        guess = (Angle){arc.east, arc.north};
    }
    return guess.sin > GEODESIC_NUDGE ? angle_toward(guess.sin, guess.cos) : (Angle){1, 0};
}

static bool is_between(Angle low, Angle angle, Angle high) {
    return angle.sin > 0 && angle_minus(angle, low).sin > 0 && angle_minus(high, angle).sin > 0;
}

/* The miss changes sign once between α1 = 0 and π. Newton's method (46) runs inside a bracket, which is halved
 * whenever a step would leave it. */
static Trial search_azimuth(const Problem *problem) {
    Angle low = {GEODESIC_NUDGE, 1}, high = {GEODESIC_NUDGE, -1};
    Trial trial = try_azimuth(problem, first_guess(problem));
    for (int i = 0; i < MAX_TRIALS && fabs(trial.miss) > DBL_EPSILON / 2; i++) {
        *(trial.miss > 0 ? &high : &low) = trial.alpha1;
        double slope = (1 - problem->earth->f) * reduced_length(problem->earth, &trial);
        double step = slope > 0 ? -trial.miss * trial.alpha2.cos * problem->beta2.cos / slope : 0;
        Angle next = angle_plus(trial.alpha1, angle_from_radians(step));
        bool usable = step != 0 && fabs(step) < HALF_PI && next.sin > 0;
        if (usable && fabs(trial.miss) < 8 * DBL_EPSILON) { /* one more step reaches the noise */
            Trial last = try_azimuth(problem, angle_toward(next.sin, next.cos));
            return fabs(last.miss) < fabs(trial.miss) ? last : trial;
        }
        if (!usable || i >= NEWTON_TRIALS || !is_between(low, next, high))
            next = (Angle){low.sin + high.sin, low.cos + high.cos};
        next = angle_toward(next.sin, next.cos);
        if (next.sin == trial.alpha1.sin && next.cos == trial.alpha1.cos)
            break;
        trial = try_azimuth(problem, next);
    }
    return trial;
}

static Trial along_meridian(const Problem *problem) {
    Angle from = {problem->beta1.sin, problem->lambda.cos * problem->beta1.cos}, to = problem->beta2;
    return (Trial){.alpha0 = {0, 1},
                   .alpha1 = problem->lambda,
                   .alpha2 = {0, 1},
                   .k2 = problem->earth->second_es,
                   .stretch = {from, to, angle_radians(forward_turn(from, to))}};
}

static Trial shortest_path(const Problem *problem) {
    const Geodesic *earth = problem->earth;
    bool from_pole = problem->beta1.cos <= GEODESIC_NUDGE;
    if (from_pole || problem->lambda.sin == 0) {
        /* On a prolate ellipsoid, a meridian stops being shortest at its conjugate point. */
        Trial trial = along_meridian(problem);
        if (from_pole || earth->f >= 0 || problem->span == 0 || reduced_length(earth, &trial) >= 0)
            return trial;
    }
    return search_azimuth(problem);
}

double geodesic_authalic_square(const Geodesic *earth) {
    double es = earth->f * (2 - earth->f), e = sqrt(fabs(es));
    return (square(earth->a) + square(earth->b) * (es == 0 ? 1 : (es > 0 ? atanh(e) : atan(e)) / e)) / 2;
}

/* S12 (58). Unless the path is long, α2 - α1 comes from the spherical excess (64), which has no cancellation. */
static double area_to_equator(const Problem *problem, const Trial *path) {
    const Geodesic *earth = problem->earth;
    Angle beta1 = problem->beta1, beta2 = problem->beta2;
    Angle omega = angle_plus(problem->lambda, angle_from_radians(path->lag));
    double excess;
    if (omega.cos > -0.5 && beta2.sin - beta1.sin < 1.5) {
        double half1 = beta1.sin / (1 + beta1.cos), half2 = beta2.sin / (1 + beta2.cos);
        excess = 2 * atan2(omega.sin * (half1 + half2), (1 + omega.cos) * (1 + half1 * half2));
    } else {
        Angle turn = angle_minus(path->alpha2, path->alpha1);
        excess = turn.cos < 0 ? -fabs(angle_radians(turn)) : angle_radians(turn);
    }
    double weight = earth->f * (2 - earth->f) * square(earth->a) * path->alpha0.cos * path->alpha0.sin;
    return geodesic_authalic_square(earth) * excess + weight * geodesic_area_integral(earth, path->k2, &path->stretch);
}

GeodesicPath geodesic_solve(const Geodesic *earth, double lat1, double lat2, double span, double *area) {
    if (area)
        *area = 0;
    if (isnan(lat1 + lat2 + span))
        return (GeodesicPath){NAN, NAN, NAN};
    bool swapped = fabs(lat2) > fabs(lat1);
    double first = swapped ? lat2 : lat1, second = swapped ? lat1 : lat2;
    /* Between points of the equator, the northern of two equal paths is taken. */
    double north = first < 0 ? 1 : -1, east = (span < 0) != swapped ? -1 : 1;
    Problem problem = {earth, reduced_latitude(earth, north * first), reduced_latitude(earth, north * second),
                       angle_from_degrees(fabs(span)), fabs(span)};
    if (problem.beta1.sin == 0 && span != 0 && problem.span <= 180 * (1 - earth->f) &&
        (earth->f < 0 || fabs(span) < 180))
        return (GeodesicPath){earth->a * (problem.span * DEGREE), copysign(90, span), copysign(90, span)};

    Trial path = shortest_path(&problem);
    if (area) /* reversing a path also turns it from east to west */
        *area = (swapped ? -east : east) * north * area_to_equator(&problem, &path);
    Integral distance;
    geodesic_distance_integral(earth, path.k2, &distance);
    double length = earth->b * geodesic_integrate(&distance, &path.stretch) - earth->a * path.alpha0.sin * path.miss;
    if (lat1 == lat2 && fabs(lat1) == 90) /* one point, though its two meridians were nudged apart */
        length = 0;
    Angle start = swapped ? path.alpha2 : path.alpha1, end = swapped ? path.alpha1 : path.alpha2;
    double way = swapped ? -1 : 1;
    return (GeodesicPath){length > 0 ? length : 0,
                          angle_degrees((Angle){way * east * start.sin, way * north * start.cos}),
                          angle_degrees((Angle){way * east * end.sin, way * north * end.cos})};
}
