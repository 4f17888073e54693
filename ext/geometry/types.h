/* The geometry types of ISO 13249-3, which WKB numbers and WKT names. */
#ifndef EXT_GEOMETRY_TYPES_H
#define EXT_GEOMETRY_TYPES_H

#include "ext/geometry/geometry.h"

enum {
    TYPE_POINT = 1,
    TYPE_LINE_STRING = 2,
    TYPE_POLYGON = 3,
    TYPE_MULTI_POINT = 4,
    TYPE_MULTI_LINE_STRING = 5,
    TYPE_MULTI_POLYGON = 6,
    TYPE_COLLECTION = 7,
    TYPE_COUNT = 18,
};

typedef enum { SHAPE_UNKNOWN, SHAPE_POINT, SHAPE_LINE, SHAPE_ARCS, SHAPE_RINGS, SHAPE_MEMBERS } Shape;

typedef struct {
    const char *name;
    Shape shape;
    int member; /* the type of members that text does not name, or 0 */
    bool curved;
} GeometryType;

extern const GeometryType geometry_types[TYPE_COUNT];

/* The refusal of collections past GEOMETRY_MAX_DEPTH. */
bool geometry_too_deep(Error *error);

#endif
