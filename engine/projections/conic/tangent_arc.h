/* A parallel drawn true to length on the cone that touches it, as the polyconic maps draw it. */
#ifndef ENGINE_PROJECTIONS_CONIC_TANGENT_ARC_H
#define ENGINE_PROJECTIONS_CONIC_TANGENT_ARC_H

#include "engine/earth/latitudes.h"
#include "engine/projections/sphere.h"

typedef struct {
    double sin_phi;
    double radius; /* on the globe */
    double arc;    /* from the equator */
} TangentArc;

INLINE TangentArc tangent_arc_at(const Ellipsoid *ellipsoid, const AuxiliaryLatitude *rectifying, double phi) {
    double s = quick_sin(phi), c = quick_cos(phi);
    return (TangentArc){s, c * prime_vertical_radius(ellipsoid, s), meridian_arc_with(rectifying, phi, s, c)};
}

/* The point at an angle of `turn` · sin φ about the centre of an arc that crosses the central meridian at y. */
INLINE XY tangent_arc_place(TangentArc parallel, double y, double turn) {
    double half = turn * parallel.sin_phi / 2, s = quick_sin(half), c = quick_cos(half);
    double chord = parallel.radius * turn * (half == 0 ? 1 : s / half);
    return (XY){chord * c, y + chord * s};
}

#endif
