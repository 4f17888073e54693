/* Snyder's (1992) equal-area map of the sphere onto an icosahedron, with his rounded constants. It lies within a
 * millimetre of the exact map of net.h, but published coordinates and cell numbers carry the rounding. */
#ifndef ENGINE_PROJECTIONS_POLYHEDRAL_ICOSAHEDRON_H
#define ENGINE_PROJECTIONS_POLYHEDRAL_ICOSAHEDRON_H

#include "engine/math/plane.h"
#include "engine/projections/sphere.h"

enum { ICOSAHEDRON_FACES = 20 };

/* Four rows of five, from the north and from the west. The first and third rows point up. */
typedef struct {
    struct {
        Axes axes; /* right, towards the corner that it points with, and outward */
        Complex centre;
        double pointing; /* 1 or -1 */
    } face[ICOSAHEDRON_FACES];
} Icosahedron;

void icosahedron_init(Icosahedron *solid);
/* From a unit vector in the solid's frame, and back, which fails off the map. */
Complex icosahedron_place(const Icosahedron *solid, Vector point, int *face);
bool icosahedron_locate(const Icosahedron *solid, Complex at, Vector *point);

#endif
