/* What the azimuthal projections on the vector path share: turning an auxiliary sphere to face the map's centre. */
#ifndef ENGINE_PROJECTIONS_AZIMUTHAL_CENTRE_LANES_H
#define ENGINE_PROJECTIONS_AZIMUTHAL_CENTRE_LANES_H

#include "engine/earth/latitude_lanes.h"
#include "engine/operation/projection_kernel.h"

/* The centre's auxiliary latitude. */
typedef struct {
    double sin, cos;
} Centre;

/* A direction from the sphere's middle, in the frame of the centre. */
typedef struct {
    Lanes east, north, up;
} Local;

INLINE Local seen_from(Centre centre, Lanes sine, Lanes cosine, Lanes lam) {
    SinCos turn = lanes_sincos(lam);
    Lanes front = cosine * turn.cos;
    return (Local){cosine * turn.sin, fused(centre.cos, sine, -centre.sin * front),
                   fused(centre.sin, sine, centre.cos * front)};
}

/* The square of the chord from the point to the centre's antipode, which is itself refused. */
INLINE Lanes chord_to_antipode(Local point, Lanes length) {
    Lanes depth = length + point.up,
          squared = fused(depth, depth, fused(point.east, point.east, point.north * point.north));
    return __builtin_expect(any(at_most(squared, 1e-20)), 0) ? only_if(less(1e-20, squared), squared) : squared;
}

/* The way back: a longitude, and a multiple of the auxiliary latitude's sine and cosine. */
typedef struct {
    Lanes lam, sin, cos;
} OnSphere;

INLINE OnSphere seen_from_pole(Centre centre, Local point) {
    Lanes front = fused(centre.cos, point.up, -centre.sin * point.north);
    return (OnSphere){lanes_atan2(point.east, front + 0.0), fused(centre.sin, point.up, centre.cos * point.north),
                      lanes_hypot(point.east, front)};
}

#endif
