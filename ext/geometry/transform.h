/* Transforming a geometry into a new one of the same encoding. */
#ifndef EXT_GEOMETRY_TRANSFORM_H
#define EXT_GEOMETRY_TRANSFORM_H

#include "engine/transformer.h"
#include "ext/geometry/geometry.h"

typedef struct {
    Transformer *transformer; /* where an end is north_first, x and y are swapped for it */
    SimdWidth simd;
    int srid;     /* to write into the result */
    double epoch; /* of every vertex, or NaN */
} GeometryJob;

/* With the target's own SRID. Without one, it is what GeoPackage and SpatiaLite use for an undefined CRS. */
GeometryJob geometry_job(const Context *context, Transformer *transformer);

/* Adds the result to `out`, which is empty, and gives its envelope. It is text if geometry_is_text. A vertex that
 * fails gives an error of a point, with its position. The geometry is spent: one of text holds the new vertices. */
bool geometry_transform(const Geometry *geometry, const GeometryJob *job, Buffer *out, Envelope *envelope,
                        Error *error);

/* The same, for a visitor that wants only the new vertices: makes `geometry` itself the result. */
bool geometry_transform_in_place(Arena *arena, Geometry *geometry, const GeometryJob *job, Error *error);

static inline bool geometry_is_text(const Geometry *geometry) {
    return geometry->text || geometry->hex.digits;
}

#endif
