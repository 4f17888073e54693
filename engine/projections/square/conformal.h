/* The conformal map of a hemisphere onto a square, from which Guyou's, Adams's, Peirce's and Spilhaus's maps are made.
 */
#ifndef ENGINE_PROJECTIONS_SQUARE_CONFORMAL_H
#define ENGINE_PROJECTIONS_SQUARE_CONFORMAL_H

#include <stdbool.h>

#include "engine/projections/sphere.h"

/* Half the square's side: the complete elliptic integral K(m = 1/2). */
#define SQUARE_HALF_SIDE 1.8540746773013719
/* The fitted integral, which is the maps' definition, overshoots K by less than this. */
#define SQUARE_OVERSHOOT 4e-8

/* The hemisphere is z ≥ 0, and its x and y axes go to those of the square. Vectors have unit length. */
XY square_from_hemisphere(Vector point);
bool square_to_hemisphere(XY at, Vector *point);

/* An eighth of a turn anticlockwise, and back. */
static inline XY square_to_diamond(XY at) {
    return (XY){(at.x - at.y) * (SQRT2 / 2), (at.x + at.y) * (SQRT2 / 2)};
}

static inline XY square_from_diamond(XY at) {
    return (XY){(at.y + at.x) * (SQRT2 / 2), (at.y - at.x) * (SQRT2 / 2)};
}

/* Adams's World in a Square II, which stands on a corner. */
XY square_from_world(LonLat point);
bool square_to_world(XY at, LonLat *point);

#endif
