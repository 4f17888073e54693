/* Mollweide (1805) and its kin, which share the angle θ of 2θ + sin 2θ = r sin phi: width = p cos θ, y = q sin θ. */
#include "engine/projections/pseudocylindrical/mollweide.h"

#include "engine/math/roots.h"

typedef struct {
    double sine, cosine;
} Theta;

/* Newton's method on 2a + sign · sin 2a = target, from within 0.01 of the root. Steps are so small that they turn the
 * sine and cosine by a short series, with no further call. */
static inline Theta refine(double angle, double sign, double target) {
    double sine = quick_sin(angle), cosine = quick_cos(angle);
    for (int i = 0; i < 4; i++) {
        double step = (target - 2 * (angle + sign * sine * cosine)) / (4 * square(sign > 0 ? cosine : sine));
        double step2 = step * step;
        double turn_sine = step * (1 - step2 * (1.0 / 6 - step2 * (1.0 / 120)));
        double turn_versine = step2 * (0.5 - step2 * (1.0 / 24 - step2 * (1.0 / 720)));
        double turned = sine + (cosine * turn_sine - sine * turn_versine);
        cosine -= sine * turn_sine + cosine * turn_versine;
        sine = turned;
        angle += step;
        if (fabs(step) < 1e-8)
            break;
    }
    return (Theta){sine, cosine};
}

/* The guesses are the equation's series, reversed: about the equator, and about the pole, where it is Kepler's
 * equation for a straight orbit and must be solved for the distance from the pole to keep its digits. */
static Theta solve_theta(double r, double phi) {
    double sin_phi = quick_sin(fabs(phi)), sum = r * sin_phi;
    Theta theta;
    if (sum < 2.2) {
        double s2 = sum * sum;
        theta = refine(sum * (0.25 + s2 * (1.0 / 192 + s2 * (1.0 / 3840 + s2 * 2.6e-5))), 1, sum);
    } else {
        double rest = (PI - r) + r * (sin_phi < 0.99 ? 1 - sin_phi : 2 * square(quick_sin(QUARTER_PI - fabs(phi) / 2)));
        double u = cbrt(6 * rest), u2 = u * u;
        double tail = 1.0 / 25200 + u2 * (43.0 / 17248000 + u2 * (1213.0 / 7207200000));
        double colatitude = u / 2 * (1 + u2 * (1.0 / 60 + u2 * (1.0 / 1400 + u2 * tail)));
        Theta from_pole =
            u < 0.2 ? (Theta){quick_sin(colatitude), quick_cos(colatitude)} : refine(colatitude, -1, rest);
        theta = (Theta){from_pole.cosine, from_pole.sine};
    }
    return (Theta){copysign(theta.sine, phi), theta.cosine};
}

static MapParallel ellipse_at_latitude(double p, double q, double r, double phi) {
    Theta theta = solve_theta(r, phi);
    return (MapParallel){phi, q * theta.sine, p * theta.cosine};
}

static MapParallel ellipse_at_ordinate(double p, double q, double r, double y) {
    double sine = clamp(fabs(y) / q, 0, 1), cosine = cosine_of_sine(sine);
    double phi = r == PI && sine > 0.95
                     ? HALF_PI - 2 * quick_asin(root_of_positive((quick_asin(cosine) - sine * cosine) / PI))
                     : latitude_of_sine(2 * (quick_asin(sine) + sine * cosine) / r);
    return (MapParallel){copysign(phi, y), y, p * cosine};
}

static MapParallel elliptic_at_latitude(const ParallelMap *map, double phi) {
    const Design *d = &map->design;
    return ellipse_at_latitude(d->p, d->q, d->r, phi);
}

static MapParallel elliptic_at_ordinate(const ParallelMap *map, double y) {
    const Design *d = &map->design;
    return ellipse_at_ordinate(d->p, d->q, d->r, y);
}

static const Formula elliptic = {elliptic_at_latitude, elliptic_at_ordinate};

#define WAGNER4 1.35574667540786104552 /* √(π√3/r) */

PSEUDOCYLINDER(moll, "Mollweide", TRAIT_EQUAL_AREA, &elliptic, .p = MOLLWEIDE_WIDTH, .q = SQRT2, .r = PI);
PSEUDOCYLINDER(wag4, "Wagner IV", TRAIT_EQUAL_AREA, &elliptic, .p = 2 * WAGNER4 / PI, .q = 2 * WAGNER4 / SQRT3,
               .r = TWO_PI / 3 + SQRT3 / 2);
PSEUDOCYLINDER(wag5, "Wagner V", 0, &elliptic, .p = 0.90977, .q = 1.65014, .r = 3.00896);

/* Hatano (1972): the southern hemisphere has s for q and u for r. */
static MapParallel hatano_at_latitude(const ParallelMap *map, double phi) {
    const Design *d = &map->design;
    return ellipse_at_latitude(d->p, phi < 0 ? d->s : d->q, phi < 0 ? d->u : d->r, phi);
}

static MapParallel hatano_at_ordinate(const ParallelMap *map, double y) {
    const Design *d = &map->design;
    return ellipse_at_ordinate(d->p, y < 0 ? d->s : d->q, y < 0 ? d->u : d->r, y);
}

static const Formula hatano = {hatano_at_latitude, hatano_at_ordinate};

PSEUDOCYLINDER(hatano, "Hatano Asymmetrical Equal Area", TRAIT_EQUAL_AREA, &hatano, .p = 0.85, .q = 1.75859,
               .r = 2.67595, .s = 1.93052, .u = 2.43763);

MapParallel homolosine_at_latitude(double join, double shift, double phi) {
    if (fabs(phi) < join)
        return (MapParallel){phi, phi, quick_cos(phi)};
    MapParallel parallel = ellipse_at_latitude(MOLLWEIDE_WIDTH, SQRT2, PI, phi);
    parallel.y -= copysign(shift, phi);
    return parallel;
}

MapParallel homolosine_at_ordinate(double join, double shift, double y) {
    if (fabs(y) < join)
        return (MapParallel){y, y, quick_cos(y)};
    MapParallel parallel = ellipse_at_ordinate(MOLLWEIDE_WIDTH, SQRT2, PI, y + copysign(shift, y));
    /* A rounded shift leaves a sliver between the two parts, which belongs to the join. */
    return (MapParallel){copysign(clamp(fabs(parallel.phi), join, HALF_PI), y), y, parallel.width};
}

static MapParallel goode_at_latitude(const ParallelMap *map, double phi) {
    return homolosine_at_latitude(map->design.r, map->design.s, phi);
}

static MapParallel goode_at_ordinate(const ParallelMap *map, double y) {
    return homolosine_at_ordinate(map->design.r, map->design.s, y);
}

static const Formula goode = {goode_at_latitude, goode_at_ordinate};

PSEUDOCYLINDER(goode, "Goode Homolosine", TRAIT_EQUAL_AREA, &goode, .r = 0.71093078197902358062, .s = 0.05280);

/* Means of Mollweide's map and one with even parallels: y = q(phi + s sin θ). */
static Tangent mean_ordinate(const void *design, double phi) {
    const Design *d = design;
    Theta theta = solve_theta(PI, phi);
    double rate = theta.cosine > 0 ? QUARTER_PI * quick_cos(phi) / theta.cosine : 0;
    return (Tangent){d->q * (phi + d->s * theta.sine), d->q * (1 + d->s * rate)};
}

static MapParallel mean_at_ordinate(const ParallelMap *map, double y) {
    double part = y / map->north, first = map->north / (map->design.q * (1 + map->design.s * QUARTER_PI));
    double guess = part * (first + (HALF_PI - first) * part * part);
    return map->design.formula->at_latitude(map, find_root(mean_ordinate, &map->design, y, -HALF_PI, HALF_PI, guess));
}

/* Boggs (1929). */
static MapParallel boggs_at_latitude(const ParallelMap *map, double phi) {
    const Design *d = &map->design;
    Theta theta = solve_theta(PI, phi);
    double cos_phi = quick_cos(phi);
    return (MapParallel){phi, d->q * (phi + d->s * theta.sine),
                         d->p * cos_phi * theta.cosine / (theta.cosine + d->r * cos_phi)};
}

/* Winkel (1921); u is the cosine of the standard parallel. */
static MapParallel winkel2_at_latitude(const ParallelMap *map, double phi) {
    const Design *d = &map->design;
    Theta theta = solve_theta(PI, phi);
    return (MapParallel){phi, d->q * (phi + d->s * theta.sine), d->p * (theta.cosine + d->u)};
}

static bool prepare_winkel2(ParallelMap *map, Setup *setup) {
    (void)setup;
    map->design.u = cos(map->given.latitude);
    return true;
}

static const Formula boggs = {boggs_at_latitude, mean_at_ordinate};
static const Formula winkel2 = {winkel2_at_latitude, mean_at_ordinate, prepare_winkel2};

static const Parameter winkel2_parameters[] = {
    {"lat_1", PARAM_LATITUDE, OPTIONAL, GIVEN(latitude), "standard parallel of the cylindrical half"},
    {0},
};

PSEUDOCYLINDER(boggs, "Boggs Eumorphic", TRAIT_EQUAL_AREA, &boggs, .p = 2.00276, .q = 0.49931, .r = 1.11072,
               .s = SQRT2);
PSEUDOCYLINDER_WITH(wink2, "Winkel II", 0, winkel2_parameters, NULL, &winkel2, .p = 0.5, .q = 0.5, .s = HALF_PI);
