/* A regular solid unfolded, and the equal-area map of the sphere onto it. */
#ifndef ENGINE_PROJECTIONS_POLYHEDRAL_NET_H
#define ENGINE_PROJECTIONS_POLYHEDRAL_NET_H

#include "engine/math/plane.h"
#include "engine/projections/polyhedral/solids.h"
#include "engine/projections/sphere.h"

/* One point, on the sphere and on the map. */
typedef struct {
    Vector globe;
    Complex map;
} NetPoint;

typedef struct {
    NetPoint centre, corners[MAX_SIDES];
} NetFace;

typedef struct {
    int faces, sides;
    bool from_vertex; /* lines that stay straight fan out from each vertex, and not from each face's centre */
    double tan_half_leg, wedge_area;
    NetFace face[MAX_FACES];
} Net;

/* Unfolds a solid about its fixed face, whose centre is at the origin. There `north` is up, unless it is that centre.
 */
void net_unfold(Net *net, const Solid *solid, const SolidNet *layout, Vector north, bool from_vertex);
/* Moves the origin to this point of the map. */
void net_recentre(Net *net, Complex origin);

/* From a unit vector, and back, which fails off the map. */
Complex net_place(const Net *net, Vector point);
bool net_locate(const Net *net, Complex at, Vector *point);

#endif
