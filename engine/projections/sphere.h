/* Points of the unit sphere as vectors, for the projections that look at it from somewhere other than its pole. */
#ifndef ENGINE_PROJECTIONS_SPHERE_H
#define ENGINE_PROJECTIONS_SPHERE_H

#include "engine/math/quick.h"
#include "engine/operation/coordinate.h"

/* Of the globe itself: x towards longitude 0, y towards 90°E, z towards the north pole. */
typedef struct {
    double x, y, z;
} Vector;

static inline Vector vector_add(Vector a, Vector b) {
    return (Vector){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline Vector vector_subtract(Vector a, Vector b) {
    return (Vector){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline Vector vector_scale(Vector a, double factor) {
    return (Vector){a.x * factor, a.y * factor, a.z * factor};
}

/* p·a + q·b */
static inline Vector vector_mix(double p, Vector a, double q, Vector b) {
    return vector_add(vector_scale(a, p), vector_scale(b, q));
}

static inline double vector_dot(Vector a, Vector b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline Vector vector_cross(Vector a, Vector b) {
    return (Vector){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline double vector_length(Vector a) {
    return sqrt(vector_dot(a, a));
}

static inline Vector vector_unit(Vector a) {
    return vector_scale(a, 1 / vector_length(a));
}

/* The angle between two vectors, accurate at every size. */
static inline double vector_arc(Vector a, Vector b) {
    return angle_of(vector_length(vector_cross(a, b)), vector_dot(a, b));
}

/* Without the care for overflow that makes hypot slow. */
static inline double length_of(double x, double y) {
    return sqrt(x * x + y * y);
}

static inline double sinc(double angle) {
    return angle == 0 ? 1 : sin(angle) / angle;
}

/* These two work longitude and latitude side by side, in a third of the C library's time. */
static inline Vector sphere_vector(LonLat point) {
    SinCos both = lanes_sincos((Lanes){point.lam, point.phi});
    return (Vector){both.cos[1] * both.cos[0], both.cos[1] * both.sin[0], both.sin[1]};
}

/* The vector may have any length. */
static inline LonLat sphere_point(Vector v) {
    Lanes both = lanes_atan2((Lanes){v.y, v.z}, (Lanes){v.x, length_of(v.x, v.y)});
    return (LonLat){both[0], both[1]};
}

/* From an ellipsoid's centre towards a point on it, not of unit length; and back. `one_es` is 1 - e². */
static inline Vector geocentric_ray(double one_es, LonLat point) {
    Vector normal = sphere_vector(point);
    return (Vector){normal.x, normal.y, normal.z * one_es};
}

static inline LonLat geocentric_ray_point(double one_es, Vector ray) {
    return sphere_point((Vector){ray.x, ray.y, ray.z / one_es});
}

/* Three unit vectors at right angles. */
typedef struct {
    Vector x, y, z;
} Axes;

static inline Vector axes_enter(const Axes *axes, Vector v) {
    return (Vector){vector_dot(axes->x, v), vector_dot(axes->y, v), vector_dot(axes->z, v)};
}

static inline Vector axes_leave(const Axes *axes, Vector v) {
    return vector_add(vector_mix(v.x, axes->x, v.y, axes->y), vector_scale(axes->z, v.z));
}

/* East, north and up at a point. */
static inline Axes axes_of_horizon(LonLat point) {
    Vector up = sphere_vector(point), east = {-sin(point.lam), cos(point.lam), 0};
    return (Axes){east, vector_cross(up, east), up};
}

/* The same axes with x and y turned anticlockwise about z. */
static inline Axes axes_turned(Axes axes, double angle) {
    double c = cos(angle), s = sin(angle);
    return (Axes){vector_mix(c, axes.x, s, axes.y), vector_mix(-s, axes.x, c, axes.y), axes.z};
}

/* A graticule whose north pole is at `pole`, and whose meridian `lam` leaves that pole southward. */
static inline Axes axes_of_pole(LonLat pole, double lam) {
    Axes horizon = axes_of_horizon(pole);
    return axes_turned((Axes){vector_scale(horizon.y, -1), horizon.x, horizon.z}, -lam);
}

/* The pole on the right of a great circle that leaves a point on this azimuth… */
static inline LonLat pole_of_heading(LonLat point, double azimuth) {
    LonLat pole = sphere_point((Vector){sin(point.phi) * sin(azimuth), cos(azimuth), -cos(point.phi) * sin(azimuth)});
    return (LonLat){point.lam + pole.lam, pole.phi};
}

/* …or that runs from one point to another. */
static inline LonLat pole_of_route(LonLat from, LonLat to) {
    return sphere_point(vector_cross(sphere_vector(to), sphere_vector(from)));
}

#endif
