/* A geometry in any encoding, seen as runs of vertices. It is never built as a tree: a transformed geometry is a copy
 * of the original with other numbers in it. */
#ifndef EXT_GEOMETRY_GEOMETRY_H
#define EXT_GEOMETRY_GEOMETRY_H

#include <math.h>

#include "base/arena.h"
#include "base/buffer.h"
#include "base/error.h"

enum { GEOMETRY_MAX_DEPTH = 60, SRID_WGS84 = 4326 };

typedef enum {
    GEOMETRY_BLANK, /* text with nothing in it */
    GEOMETRY_WKB,
    GEOMETRY_GEOPACKAGE,
    GEOMETRY_SPATIALITE,
    GEOMETRY_TINY_POINT,
    GEOMETRY_WKT,
    GEOMETRY_GEOJSON,
} GeometryEncoding;

typedef enum {
    RUN_POINT,
    RUN_LINE,
    RUN_SHELL, /* a polygon's outer ring */
    RUN_HOLE,
    RUN_ARCS, /* the control points of circular arcs */
} RunRole;

/* Vertices that follow one another in Geometry.bytes: doubles x and y, then z and m where there are any. */
typedef struct {
    size_t offset, count, stride;
    RunRole role;
    bool has_z;      /* a z of NaN is no height */
    bool swapped;    /* not in this machine's byte order */
    bool compressed; /* SpatiaLite's differences in floats, which only geometry_open ever meets */
    bool curved;     /* part of a curved type */
} Run;

typedef struct {
    GeometryEncoding encoding;
    const unsigned char *bytes; /* a binary encoding itself; of a text, its vertices */
    size_t size;
    size_t body; /* where the header ends */
    int srid;    /* 0 if it has none */
    struct {
        const char *digits; /* the sixteen that it was written in, or NULL if it was not hex */
        const char *prefix; /* two characters, or NULL */
    } hex;
    const struct GeometryText *text; /* for WKT and GeoJSON */
} Geometry;

/* Recognises the encoding and reads the header, or all of a text. The geometry borrows the bytes. */
bool geometry_open(Arena *arena, const void *bytes, size_t size, bool is_text, Geometry *geometry, Error *error);

/* The type code of one part of a binary geometry. */
typedef struct {
    size_t offset;
    bool swapped;
    bool has_srid; /* EWKB's, after the code */
    bool compressed;
} PartHeader;

/* To be the first member of a structure that holds the visitor's state. Each fails with `error`. */
typedef struct Visitor {
    bool (*run)(struct Visitor *visitor, const Run *run);
    bool (*part)(struct Visitor *visitor, const PartHeader *part); /* may be NULL */
    Error *error;
} Visitor;

/* Visits the runs in order, each checked to lie inside the bytes. Empty ones and empty points are left out. */
bool geometry_walk(const Geometry *geometry, Visitor *visitor);

/* By axis: x, y, z. Low is above high where there is nothing. */
typedef struct {
    double low[3], high[3];
} Envelope;

#define EMPTY_ENVELOPE ((Envelope){{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}})

static inline bool envelope_has(const Envelope *envelope, int axis) {
    return envelope->low[axis] <= envelope->high[axis];
}

/* NaN adds nothing. */
static inline void envelope_add(Envelope *envelope, int axis, double value) {
    envelope->low[axis] = envelope->low[axis] < value || isnan(value) ? envelope->low[axis] : value;
    envelope->high[axis] = envelope->high[axis] > value || isnan(value) ? envelope->high[axis] : value;
}

/* In x and y. */
static inline void envelope_include(Envelope *envelope, const Envelope *other) {
    for (int axis = 0; axis < 2 && envelope_has(other, axis); axis++) {
        envelope_add(envelope, axis, other->low[axis]);
        envelope_add(envelope, axis, other->high[axis]);
    }
}

/* From the vertices, and the bulge of any arcs. */
bool geometry_measure_envelope(const Geometry *geometry, Envelope *envelope, Error *error);
/* In x and y, from the header if it holds one. */
bool geometry_envelope(const Geometry *geometry, Envelope *envelope, Error *error);

#endif
