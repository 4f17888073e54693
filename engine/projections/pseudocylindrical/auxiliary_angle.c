/* Equal-area maps drawn from an angle θ that is known only through area(θ) = r sin phi.
 * Formulas: Eckert (1906), Putniņš (1934), and McBryde and Thomas (1949). */
#include "engine/math/roots.h"
#include "engine/projections/pseudocylindrical/parallels.h"

/* The parallel of one θ, from the equator northwards. */
typedef struct {
    Tangent area;
    double width, y;
} Band;

/* θ, and the sine and cosine of θ/s; or, where the meridians are hyperbolas, asinh θ and √(1 + θ²). */
typedef struct {
    double theta, sine, cosine;
} Angle;

typedef struct {
    Band (*band)(const Design *d, Angle angle);
    bool circular; /* y = q sin(θ/s); otherwise y = qθ */
    double bound;  /* θ at the pole is no greater, and the area grows up to here */
    double bend;   /* the area's second derivative, where it stops growing just at the pole; else 0 */
} Curves;

/* Closer than this to such a pole, θ is a linear function of the latitude, and the area cannot tell them apart. */
#define POLAR_CAP 6e-6

INLINE Angle angle_at(const Curves *curves, const Design *d, double theta) {
    if (!curves->circular) {
        double root = sqrt(1 + theta * theta);
        return (Angle){theta, log(theta + root), root};
    }
    double part = theta * (1 / d->s);
    return (Angle){theta, quick_sin(part), quick_cos(part)};
}

static Tangent area_of(const void *design, double theta) {
    const Design *d = design;
    const Curves *curves = d->table;
    return curves->band(d, angle_at(curves, d, theta)).area;
}

static double theta_of_latitude(const ParallelMap *map, double phi) {
    const Design *d = &map->design;
    const Curves *curves = d->table;
    if (map->angle.pace != 0 && HALF_PI - phi <= POLAR_CAP)
        return map->angle.limit - map->angle.pace * (HALF_PI - phi);
    return find_root(area_of, d, d->r * sin(phi), 0, curves->bound, phi == 0 ? 0 : guide_guess(&map->guide, phi));
}

/* Moves the angle by so small a step that a short series is exact. */
INLINE Angle nudge(const Curves *curves, const Design *d, Angle angle, double step) {
    if (!curves->circular) {
        double theta = angle.theta + step, root = sqrt(1 + theta * theta);
        double half = step / (root + angle.cosine); /* tanh of half the change in asinh θ */
        return (Angle){theta, angle.sine + half * (2 + half * half * (2.0 / 3)), root};
    }
    double turn = step * (1 / d->s), keep = 1 - turn * turn / 2;
    turn -= turn * turn * turn * (1.0 / 6);
    return (Angle){angle.theta + step, angle.sine * keep + angle.cosine * turn,
                   angle.cosine * keep - angle.sine * turn};
}

/* Away from the pole the guide is so close that a few plain steps finish, and one sine serves for all. */
INLINE Band band_of_latitude(const Curves *curves, const ParallelMap *map, double phi) {
    const Design *d = &map->design;
    double area = d->r * quick_sin(phi);
    Angle angle = angle_at(curves, d, guide_guess(&map->guide, phi));
    for (int i = 0; i < 3 && phi > 0 && phi < 1.55; i++) {
        Tangent here = curves->band(d, angle).area;
        double step = (area - here.value) / here.slope;
        if (!(fabs(step) < 2e-4))
            break;
        angle = nudge(curves, d, angle, step);
        if (fabs(step) < 1e-8)
            return curves->band(d, angle);
    }
    return curves->band(d, angle_at(curves, d, theta_of_latitude(map, phi)));
}

INLINE MapParallel at_latitude(const Curves *curves, const ParallelMap *map, double phi) {
    Band band = band_of_latitude(curves, map, fabs(phi));
    return (MapParallel){phi, copysign(band.y, phi), band.width};
}

INLINE MapParallel at_ordinate(const Curves *curves, const ParallelMap *map, double y) {
    const Design *d = &map->design;
    double part = fabs(y) / d->q;
    Angle angle = curves->circular ? (Angle){d->s * quick_asin(clamp(part, 0, 1)), part, cosine_of_sine(part)}
                                   : angle_at(curves, d, part);
    Band band = curves->band(d, angle);
    double to_pole = map->angle.limit - angle.theta;
    double phi = map->angle.pace != 0 && to_pole < POLAR_CAP * map->angle.pace
                     ? HALF_PI - to_pole / map->angle.pace
                     : latitude_of_sine(band.area.value * (1 / d->r));
    return (MapParallel){copysign(phi, y), y, band.width};
}

static bool prepare(ParallelMap *map, Setup *setup) {
    (void)setup;
    const Curves *curves = map->design.table;
    map->angle.limit = curves->bound;
    map->angle.pace = curves->bend != 0 ? sqrt(-map->design.r / curves->bend) : 0;
    parallels_guide(map, theta_of_latitude, HALF_PI);
    return true;
}

static inline Band eckert4_band(const Design *d, Angle angle) {
    double theta = angle.theta, sine = angle.sine, cosine = angle.cosine;
    return (Band){{theta + sine * (cosine + 2), 2 * cosine * (1 + cosine)}, d->p * (1 + cosine), d->q * sine};
}

static inline Band putnins2_band(const Design *d, Angle angle) {
    double theta = angle.theta, sine = angle.sine, cosine = angle.cosine;
    return (Band){{theta + sine * (cosine - 1), cosine * (2 * cosine - 1)}, d->p * (cosine - 0.5), d->q * sine};
}

static inline Band putnins6_band(const Design *d, Angle angle) {
    double theta = angle.theta, root = angle.cosine;
    return (Band){{(2 * d->s - root) * theta - angle.sine, 2 * (d->s - root)}, d->p * (d->s - root), d->q * theta};
}

static inline Band flat_polar_band(const Design *d, Angle angle) {
    double theta = angle.theta, sine = angle.sine, cosine = angle.cosine;
    double sin_theta = d->s == 2 ? 2 * sine * cosine : quick_sin(theta);
    double cos_theta = d->s == 2 ? 1 - 2 * sine * sine : quick_cos(theta);
    double weight = d->s == 2 ? 2 : 3;
    return (Band){{d->u * sine + sin_theta, d->u / d->s * cosine + cos_theta},
                  d->p * (1 + weight * cos_theta / cosine),
                  d->q * sine};
}

/* Each kind of curve has its own copy of the shared code, with its band inline. */
#define CURVES(name, ...)                                                                                              \
    static const Curves name##_curves = {__VA_ARGS__};                                                                 \
    static MapParallel name##_at_latitude(const ParallelMap *map, double phi) {                                        \
        return at_latitude(&name##_curves, map, phi);                                                                  \
    }                                                                                                                  \
    static MapParallel name##_at_ordinate(const ParallelMap *map, double y) {                                          \
        return at_ordinate(&name##_curves, map, y);                                                                    \
    }                                                                                                                  \
    static const Formula name = {name##_at_latitude, name##_at_ordinate, prepare}

CURVES(eckert4, eckert4_band, true, HALF_PI, -2);
CURVES(putnins2, putnins2_band, true, PI / 3, -SQRT3 / 2);
CURVES(putnins6, putnins6_band, false, SQRT3, -SQRT3);
CURVES(putnins6_flat, putnins6_band, false, 2);
CURVES(flat_polar, flat_polar_band, true, 1.6);

#define ECKERT4 0.42223820031577120149 /* 2/√(π(4 + π)) */

PSEUDOCYLINDER(eck4, "Eckert IV", TRAIT_EQUAL_AREA, &eckert4, .p = ECKERT4, .q = PI * ECKERT4, .r = 2 + HALF_PI, .s = 1,
               .table = &eckert4_curves);
PSEUDOCYLINDER(putp2, "Putnins P2", TRAIT_EQUAL_AREA, &putnins2, .p = 1.89490, .q = 1.71848, .r = PI / 3 - SQRT3 / 4,
               .s = 1, .table = &putnins2_curves);
PSEUDOCYLINDER(putp6, "Putnins P6", TRAIT_EQUAL_AREA, &putnins6, .p = 1.01346, .q = 0.91910, .r = 2.1471437182129378784,
               .s = 2, .table = &putnins6_curves);
PSEUDOCYLINDER(putp6p, "Putnins P6'", TRAIT_EQUAL_AREA, &putnins6_flat, .p = 0.44329, .q = 0.80404, .r = 5.61125,
               .s = 3, .table = &putnins6_flat_curves);
PSEUDOCYLINDER(mbtfpq, "McBryde-Thomas Flat-Polar Quartic", TRAIT_EQUAL_AREA, &flat_polar, .p = 0.31245971410378249250,
               .q = 1.87475828462269495505, .r = 1 + SQRT2 / 2, .s = 2, .u = 1, .table = &flat_polar_curves);
PSEUDOCYLINDER(mbt_fps, "McBryde-Thomas Flat-Pole Sine (No. 2)", TRAIT_EQUAL_AREA, &flat_polar, .p = 0.22248,
               .q = 1.44492, .r = 1.41546, .s = 1.36509, .u = 0.45503, .table = &flat_polar_curves);
