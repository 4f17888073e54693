/* The binary encodings: WKB (ISO and PostGIS's extended form), alone or behind a GeoPackage header, and SpatiaLite's
 * two, whose bodies differ from WKB's only in how a part begins. */
#ifndef EXT_GEOMETRY_BINARY_H
#define EXT_GEOMETRY_BINARY_H

#include "base/bytes.h"
#include "ext/geometry/geometry.h"

enum { SPATIALITE_COMPRESSED = 1000000, SPATIALITE_MEMBER = 0x69 };

#define EWKB_HAS_Z 0x80000000U
#define EWKB_HAS_M 0x40000000U
#define EWKB_HAS_SRID 0x20000000U

/* Whether the first bytes are those of a binary geometry rather than of text. */
bool binary_recognise(const unsigned char *bytes, size_t size);
/* Reads the header of geometry->bytes. */
bool binary_open(Arena *arena, Geometry *geometry, Error *error);
bool binary_walk(const Geometry *geometry, Visitor *visitor);
/* The envelope in the header, if there is one or the header says that the geometry is empty. */
bool binary_stored_envelope(const Geometry *geometry, Envelope *envelope);
/* Writes into the header of a copy. */
void binary_rewrite_header(const Geometry *geometry, unsigned char *copy, int srid, const Envelope *envelope);

static inline bool spatialite_is_swapped(const Geometry *geometry) {
    return order_is_swapped(geometry->bytes[1] & 1);
}

/* The size of a vertex between the ends of a compressed run: floats for x, y and z, but a double for m. */
static inline size_t compressed_stride(const Run *run) {
    return run->stride - (run->has_z ? 3 : 2) * sizeof(float);
}

/* Replaces a SpatiaLite geometry that has compressed parts by one that has none. */
bool spatialite_expand(Arena *arena, Geometry *geometry, Error *error);

#endif
