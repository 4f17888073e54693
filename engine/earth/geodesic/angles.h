/* Angles as sine and cosine, which keeps their precision near every right angle. */
#ifndef ENGINE_EARTH_GEODESIC_ANGLES_H
#define ENGINE_EARTH_GEODESIC_ANGLES_H

#include "engine/earth/geodesic.h"
#include "engine/math/elementary.h"

/* Stands for zero where its side matters. Its square is still a normal number. */
#define GEODESIC_NUDGE 0x1p-500

typedef struct {
    double sin, cos;
} Angle;

static inline Angle angle_from_radians(double radians) {
    if (!(fabs(radians) <= TWO_PI))
        return (Angle){sin(radians), cos(radians)};
    SinCos angle = lanes_sincos(splat(radians));
    return (Angle){angle.sin[0], angle.cos[0]};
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
    return lanes_atan2(splat(a.sin), splat(a.cos))[0];
}

/* Into [-180, 180], exactly. */
static inline double degrees_wrapped(double degrees) {
    return fabs(degrees) <= 180 ? degrees : remainder(degrees, 360);
}

/* Of angles in [-180, 180]. Right angles are taken off in degrees, where that is exact. */
INLINE SinCos sincos_of_degrees(Lanes degrees) {
    Lanes shifted = degrees * (1.0 / 90) + ROUNDER;
    SinCos angle =
        turn_by_quarters(lanes_sincos_reduced((degrees - 90 * (shifted - ROUNDER)) * DEGREE), (LaneBits)shifted);
    return (SinCos){angle.sin + 0.0, angle.cos + 0.0}; /* no -0 */
}

static inline Angle angle_from_degrees(double degrees) {
    SinCos angle = sincos_of_degrees(splat(degrees));
    return (Angle){angle.sin[0], angle.cos[0]};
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
INLINE SinCos reduced_latitudes(const Geodesic *earth, Lanes lat) {
    SinCos phi = sincos_of_degrees(choose(less(magnitude(lat), 0x1p-57), 0.0, lat));
    Lanes up = (1 - earth->f) * phi.sin, length = lanes_hypot(up, phi.cos);
    return (SinCos){up / length, larger(GEODESIC_NUDGE, phi.cos / length)};
}

static inline Angle reduced_latitude(const Geodesic *earth, double lat) {
    SinCos beta = reduced_latitudes(earth, splat(lat));
    return (Angle){beta.sin[0], beta.cos[0]};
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
