/* Equal-area maps drawn from an angle θ that is known only through area(θ) = r sin phi.
 * Formulas: Eckert (1906), Putniņš (1934), and McBryde and Thomas (1949). */
#include "engine/math/roots.h"
#include "engine/projections/pseudocylindrical/parallels.h"

/* The parallel of one θ, from the equator northwards. */
typedef struct {
    Tangent area;
    double width, y;
} Band;

/* θ, and the sine and cosine of θ/s. */
typedef struct {
    double theta, sine, cosine;
} Angle;

typedef struct {
    Band (*band)(const Design *d, Angle angle);
    bool circular; /* y = q sin(θ/s); otherwise y = qθ, and no sine is needed */
    double bound;  /* θ at the pole is no greater, and the area grows up to here */
    double bend;   /* the area's second derivative, where it stops growing just at the pole; else 0 */
} Curves;

/* Closer than this to such a pole, θ is a linear function of the latitude, and the area cannot tell them apart. */
#define POLAR_CAP 3e-6

static Angle angle_of(const Design *d, double theta) {
    const Curves *curves = d->table;
    double part = d->s == 1 ? theta : theta / d->s;
    return curves->circular ? (Angle){theta, sin(part), cos(part)} : (Angle){theta};
}

static Tangent area_of(const void *design, double theta) {
    const Design *d = design;
    return ((const Curves *)d->table)->band(d, angle_of(d, theta)).area;
}

static double theta_of_latitude(const ParallelMap *map, double phi) {
    const Design *d = &map->design;
    const Curves *curves = d->table;
    if (map->angle.pace != 0 && HALF_PI - phi <= POLAR_CAP)
        return map->angle.limit - map->angle.pace * (HALF_PI - phi);
    return find_root(area_of, d, d->r * sin(phi), 0, curves->bound, phi == 0 ? 0 : guide_guess(&map->guide, phi));
}

/* Turns the angle by so small a step that two terms of the series are exact. */
static Angle nudge(const Design *d, Angle angle, double step) {
    double turn = step / d->s, keep = 1 - turn * turn / 2;
    turn -= turn * turn * turn / 6;
    return (Angle){angle.theta + step, angle.sine * keep + angle.cosine * turn,
                   angle.cosine * keep - angle.sine * turn};
}

/* Away from the pole the guide is so close that a few plain steps finish, and one sine serves for all. */
static Band band_of_latitude(const ParallelMap *map, double phi) {
    const Design *d = &map->design;
    const Curves *curves = d->table;
    double area = d->r * sin(phi);
    Angle angle = angle_of(d, guide_guess(&map->guide, phi));
    for (int i = 0; i < 3 && phi > 0 && phi < 1.55; i++) {
        Tangent here = curves->band(d, angle).area;
        double step = (area - here.value) / here.slope;
        if (!(fabs(step) < 2e-4))
            break;
        angle = nudge(d, angle, step);
        if (fabs(step) < 1e-9)
            return curves->band(d, angle);
    }
    return curves->band(d, angle_of(d, theta_of_latitude(map, phi)));
}

static MapParallel at_latitude(const ParallelMap *map, double phi) {
    Band band = band_of_latitude(map, fabs(phi));
    return (MapParallel){phi, copysign(band.y, phi), band.width};
}

static MapParallel at_ordinate(const ParallelMap *map, double y) {
    const Design *d = &map->design;
    const Curves *curves = d->table;
    double part = fabs(y) / d->q;
    Angle angle =
        curves->circular ? (Angle){d->s * asin(clamp(part, 0, 1)), part, cosine_of_sine(part)} : (Angle){part};
    Band band = curves->band(d, angle);
    double to_pole = map->angle.limit - angle.theta;
    double phi = map->angle.pace != 0 && to_pole < POLAR_CAP * map->angle.pace
                     ? HALF_PI - to_pole / map->angle.pace
                     : latitude_of_sine(band.area.value / d->r);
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

static const Formula implicit = {at_latitude, at_ordinate, prepare};

static Band eckert4_band(const Design *d, Angle angle) {
    double theta = angle.theta, sine = angle.sine, cosine = angle.cosine;
    return (Band){{theta + sine * (cosine + 2), 2 * cosine * (1 + cosine)}, d->p * (1 + cosine), d->q * sine};
}

static Band putnins2_band(const Design *d, Angle angle) {
    double theta = angle.theta, sine = angle.sine, cosine = angle.cosine;
    return (Band){{theta + sine * (cosine - 1), cosine * (2 * cosine - 1)}, d->p * (cosine - 0.5), d->q * sine};
}

static Band putnins6_band(const Design *d, Angle angle) {
    double theta = angle.theta, root = sqrt(1 + theta * theta);
    return (Band){
        {(2 * d->s - root) * theta - log(theta + root), 2 * (d->s - root)}, d->p * (d->s - root), d->q * theta};
}

static Band flat_polar_band(const Design *d, Angle angle) {
    double theta = angle.theta, sine = angle.sine, cosine = angle.cosine;
    double sin_theta = d->s == 2 ? 2 * sine * cosine : sin(theta);
    double cos_theta = d->s == 2 ? 1 - 2 * sine * sine : cos(theta);
    double weight = d->s == 2 ? 2 : 3;
    return (Band){{d->u * sine + sin_theta, d->u / d->s * cosine + cos_theta},
                  d->p * (1 + weight * cos_theta / cosine),
                  d->q * sine};
}

static const Curves eckert4 = {eckert4_band, true, HALF_PI, -2};
static const Curves putnins2 = {putnins2_band, true, PI / 3, -SQRT3 / 2};
static const Curves putnins6 = {putnins6_band, false, SQRT3, -SQRT3};
static const Curves putnins6_flat = {putnins6_band, false, 2};
static const Curves flat_polar = {flat_polar_band, true, 1.6};

#define ECKERT4 0.42223820031577120149 /* 2/√(π(4 + π)) */

PSEUDOCYLINDER(eck4, "Eckert IV", TRAIT_EQUAL_AREA, &implicit, .p = ECKERT4, .q = PI * ECKERT4, .r = 2 + HALF_PI,
               .s = 1, .table = &eckert4);
PSEUDOCYLINDER(putp2, "Putnins P2", TRAIT_EQUAL_AREA, &implicit, .p = 1.89490, .q = 1.71848, .r = PI / 3 - SQRT3 / 4,
               .s = 1, .table = &putnins2);
PSEUDOCYLINDER(putp6, "Putnins P6", TRAIT_EQUAL_AREA, &implicit, .p = 1.01346, .q = 0.91910, .r = 2.1471437182129378784,
               .s = 2, .table = &putnins6);
PSEUDOCYLINDER(putp6p, "Putnins P6'", TRAIT_EQUAL_AREA, &implicit, .p = 0.44329, .q = 0.80404, .r = 5.61125, .s = 3,
               .table = &putnins6_flat);
PSEUDOCYLINDER(mbtfpq, "McBryde-Thomas Flat-Polar Quartic", TRAIT_EQUAL_AREA, &implicit, .p = 0.31245971410378249250,
               .q = 1.87475828462269495505, .r = 1 + SQRT2 / 2, .s = 2, .u = 1, .table = &flat_polar);
PSEUDOCYLINDER(mbt_fps, "McBryde-Thomas Flat-Pole Sine (No. 2)", TRAIT_EQUAL_AREA, &implicit, .p = 0.22248,
               .q = 1.44492, .r = 1.41546, .s = 1.36509, .u = 0.45503, .table = &flat_polar);
