/* Angles as sine and cosine, which keeps their precision near every right angle. */
#ifndef ENGINE_EARTH_GEODESIC_ANGLES_H
#define ENGINE_EARTH_GEODESIC_ANGLES_H

#include "engine/earth/geodesic.h"
#include "engine/math/constants.h"

/* Stands for zero where its side matters. Its square is still a normal number. */
#define GEODESIC_NUDGE 0x1p-500

typedef struct {
    double sin, cos;
} Angle;

static inline Angle angle_from_radians(double radians) {
    return (Angle){sin(radians), cos(radians)};
}

/* Of a vector that is neither zero nor large. */
static inline Angle angle_toward(double y, double x) {
    double length = sqrt(y * y + x * x);
    return (Angle){y / length, x / length};
}

static inline Angle angle_plus(Angle a, Angle b) {
    return (Angle){a.sin * b.cos + a.cos * b.sin, a.cos * b.cos - a.sin * b.sin};
}

static inline Angle angle_minus(Angle a, Angle b) {
    return (Angle){a.sin * b.cos - a.cos * b.sin, a.cos * b.cos + a.sin * b.sin};
}

static inline double angle_radians(Angle a) {
    return atan2(a.sin, a.cos);
}

/* Into [-180, 180], exactly. */
static inline double degrees_wrapped(double degrees) {
    return fabs(degrees) <= 180 ? degrees : remainder(degrees, 360);
}

/* Of an angle in [-180, 180]. Right angles are taken off while it is in degrees, where that is exact. */
static inline Angle angle_from_degrees(double degrees) {
    int quarters = (degrees > 45) + (degrees > 135) - (degrees < -45) - (degrees < -135);
    Angle rest = angle_from_radians((degrees - 90 * quarters) * DEGREE);
    const double wave[] = {rest.sin, rest.cos, 0 - rest.sin, 0 - rest.cos, rest.sin};
    return (Angle){wave[(quarters + 4) & 3], wave[((quarters + 4) & 3) + 1]};
}

/* Likewise, right angles are added in degrees. */
static inline double angle_degrees(Angle a) {
    double across = fabs(a.sin), along = fabs(a.cos);
    double small = atan2(across > along ? along : across, across > along ? across : along) / DEGREE;
    double size = across > along ? 90 - copysign(small, a.cos) : a.cos < 0 ? 180 - small : small;
    return a.sin < 0 ? -size : size;
}

/* What was lost in rounding `sum`, which is a + b (Knuth). */
static inline double rounding_of_sum(double a, double b, double sum) {
    double b_part = sum - a;
    return (a - (sum - b_part)) + (b - b_part);
}

static inline void geodesic_sum_add(GeodesicSum *sum, double term) {
    double value = sum->value + term;
    sum->error += rounding_of_sum(sum->value, term, value);
    sum->value = value;
}

/* lon2 - lon1 in [-180, 180], rounded once. */
static inline double degrees_between(double lon1, double lon2) {
    double from = degrees_wrapped(lon1), to = degrees_wrapped(lon2), span = to - from;
    if (fabs(span) <= 180)
        return span;
    return (span - copysign(360, span)) + rounding_of_sum(to, -from, span);
}

/* The latitude β on the auxiliary sphere. A pole is moved a hair along its meridian, and what is within a picometre
 * of the equator is put on it, so that no square underflows. */
static inline Angle reduced_latitude(const Geodesic *earth, double lat) {
    Angle phi = angle_from_degrees(fabs(lat) < 0x1p-57 ? 0 : lat);
    Angle beta = angle_toward((1 - earth->f) * phi.sin, phi.cos);
    return (Angle){beta.sin, beta.cos < GEODESIC_NUDGE ? GEODESIC_NUDGE : beta.cos};
}

/* The great circle from β1 to β2, ω further east: its azimuth at the start, and its length. */
typedef struct {
    double east, north; /* sin α1 sin σ12 and cos α1 sin σ12 */
    Angle sigma;
} GreatArc;

static inline GreatArc great_arc(Angle beta1, Angle beta2, Angle omega) {
    double east = beta2.cos * omega.sin;
    double north = beta1.cos * beta2.sin - beta1.sin * beta2.cos * omega.cos;
    double cos_sigma = beta1.sin * beta2.sin + beta1.cos * beta2.cos * omega.cos;
    return (GreatArc){east, north, {sqrt(east * east + north * north), cos_sigma}};
}

#endif
