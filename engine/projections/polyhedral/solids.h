/* Regular solids, in their own frames, with a vertex at the north pole. Angles are degrees. */
#ifndef ENGINE_PROJECTIONS_POLYHEDRAL_SOLIDS_H
#define ENGINE_PROJECTIONS_POLYHEDRAL_SOLIDS_H

enum { MAX_FACES = 20, MAX_SIDES = 5, FIXED_FACE = -1 };

typedef struct {
    double lon, lat;
} SolidVertex;

/* Vertex numbers, anticlockwise from outside. */
typedef unsigned char SolidFace[MAX_SIDES];

typedef struct {
    const char *name;
    double pole_lon;         /* the default */
    short hinges[MAX_FACES]; /* for each face, the one that it stays joined to */
} SolidNet;

typedef struct {
    int faces, sides;
    const SolidVertex *vertices;
    const SolidFace *corners;
    const SolidNet *nets; /* the default is first, and {0} last */
    const char *net_names;
    double pole_lat, azimuth; /* the defaults; the latitude is authalic */
} Solid;

extern const Solid solid_tetrahedron, solid_dodecahedron, solid_icosahedron;

#endif
