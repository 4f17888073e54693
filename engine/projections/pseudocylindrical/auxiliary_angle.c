/* Equal-area maps drawn from an angle θ that is known only through area(θ) = r sin phi.
 * Formulas: Eckert (1906), Putniņš (1934), and McBryde and Thomas (1949). */
#include "engine/math/roots.h"
#include "engine/projections/pseudocylindrical/parallels.h"

/* The parallel of one θ, from the equator northwards. */
typedef struct {
    Tangent area;
    double width, y;
} Band;

typedef struct {
    Band (*band)(const Design *d, double theta);
    double (*theta_of_ordinate)(const Design *d, double y);
    double bound; /* θ at the pole is no greater, and the area grows up to here */
    double bend;  /* the area's second derivative, where it stops growing just at the pole; else 0 */
} Curves;

/* Closer than this to such a pole, θ is a linear function of the latitude, and the area cannot tell them apart. */
#define POLAR_CAP 3e-6

static Tangent area_of(const void *design, double theta) {
    const Design *d = design;
    return ((const Curves *)d->table)->band(d, theta).area;
}

static MapParallel at_latitude(const ParallelMap *map, double phi) {
    const Design *d = &map->design;
    const Curves *curves = d->table;
    double north = fabs(phi), area = d->r * sin(north), theta = map->angle.limit - map->angle.pace * (HALF_PI - north);
    if (map->angle.pace == 0 || HALF_PI - north > POLAR_CAP) {
        double t = map->angle.pace == 0 ? area : north;
        theta = find_root(area_of, d, area, 0, curves->bound, t * (map->angle.first + map->angle.third * t * t));
    }
    Band band = curves->band(d, theta);
    return (MapParallel){phi, copysign(band.y, phi), band.width};
}

static MapParallel at_ordinate(const ParallelMap *map, double y) {
    const Design *d = &map->design;
    const Curves *curves = d->table;
    double theta = curves->theta_of_ordinate(d, fabs(y)), to_pole = map->angle.limit - theta;
    Band band = curves->band(d, theta);
    double phi = to_pole < POLAR_CAP * map->angle.pace ? HALF_PI - to_pole / map->angle.pace
                                                       : latitude_of_sine(band.area.value / d->r);
    return (MapParallel){copysign(phi, y), y, band.width};
}

/* The first guess at θ is a cubic that is right at the equator and the pole: in the latitude where θ keeps pace with it
 * up to the pole, and otherwise in the area. */
static bool prepare(ParallelMap *map, Setup *setup) {
    (void)setup;
    const Design *d = &map->design;
    const Curves *curves = d->table;
    bool keeps_pace = curves->bend != 0;
    double span = keeps_pace ? HALF_PI : d->r;
    map->angle.limit = keeps_pace ? curves->bound : find_root(area_of, d, d->r, 0, curves->bound, 1);
    map->angle.pace = keeps_pace ? sqrt(-d->r / curves->bend) : 0;
    map->angle.first = (keeps_pace ? d->r : 1) / area_of(d, 0).slope;
    map->angle.third = (map->angle.limit / span - map->angle.first) / (span * span);
    return true;
}

static const Formula implicit = {at_latitude, at_ordinate, prepare};

/* Where y = q sin(θ/s). */
static double theta_of_sine(const Design *d, double y) {
    return d->s * asin(clamp(y / d->q, 0, 1));
}

/* Where y = qθ. */
static double theta_of_multiple(const Design *d, double y) {
    return y / d->q;
}

static Band eckert4_band(const Design *d, double theta) {
    double sine = sin(theta), cosine = cos(theta);
    return (Band){{theta + sine * (cosine + 2), 2 * cosine * (1 + cosine)}, d->p * (1 + cosine), d->q * sine};
}

static Band putnins2_band(const Design *d, double theta) {
    double sine = sin(theta), cosine = cos(theta);
    return (Band){{theta + sine * (cosine - 1), cosine * (2 * cosine - 1)}, d->p * (cosine - 0.5), d->q * sine};
}

static Band putnins6_band(const Design *d, double theta) {
    double root = sqrt(1 + theta * theta);
    return (Band){
        {(2 * d->s - root) * theta - log(theta + root), 2 * (d->s - root)}, d->p * (d->s - root), d->q * theta};
}

static Band flat_polar_band(const Design *d, double theta) {
    double sine = sin(theta / d->s), cosine = cos(theta / d->s);
    double sin_theta = d->s == 2 ? 2 * sine * cosine : sin(theta);
    double cos_theta = d->s == 2 ? 1 - 2 * sine * sine : cos(theta);
    double weight = d->s == 2 ? 2 : 3;
    return (Band){{d->u * sine + sin_theta, d->u / d->s * cosine + cos_theta},
                  d->p * (1 + weight * cos_theta / cosine),
                  d->q * sine};
}

static const Curves eckert4 = {eckert4_band, theta_of_sine, HALF_PI, -2};
static const Curves putnins2 = {putnins2_band, theta_of_sine, PI / 3, -SQRT3 / 2};
static const Curves putnins6 = {putnins6_band, theta_of_multiple, SQRT3, -SQRT3};
static const Curves putnins6_flat = {putnins6_band, theta_of_multiple, 2};
static const Curves flat_polar = {flat_polar_band, theta_of_sine, 1.6};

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
