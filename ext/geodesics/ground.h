/* Bringing a geometry from the CRS of its SRID to longitudes and latitudes, so that it can be measured. */
#ifndef EXT_GEODESICS_GROUND_H
#define EXT_GEODESICS_GROUND_H

#include "engine/earth/geodesic.h"
#include "ext/call.h"
#include "ext/geometry/geometry.h"

/* What the vertices lie on, and their unit. */
typedef struct {
    const Geodesic *earth;
    double degrees_per_unit;
} Ground;

/* Makes the geometry the result, and completes a ground that has its earth. If the caller `chose_earth`, the geometry
 * stays on its own datum; else it goes to WGS 84, or the earth becomes its own ellipsoid. */
bool geometry_to_ground(Call *call, Geometry *geometry, bool chose_earth, Ground *ground);

#endif
