/* What stands before the body of a binary geometry: its signature, SRID and envelope.
 * GeoPackage (OGC 12-128, 2.1.3): "GP", version, flags, srs_id, then minx, maxx, miny, maxy and perhaps z and m.
 * SpatiaLite: 0, byte order, SRID, minx, miny, maxx, maxy, 0x7C, the body, 0xFE.
 * TinyPoint: 0, 0x80 with the byte order, SRID, 1 to 4 for the dimensions, the point, 0xFE. */
#include "ext/geometry/binary.h"
#include "ext/geometry/types.h"

enum { GPKG_FLAGS = 3, GPKG_SRID = 4, GPKG_ENVELOPE = 8, GPKG_IS_EMPTY = 0x10, GPKG_IS_EXTENDED = 0x20 };
enum { SPATIALITE_SRID = 2, SPATIALITE_ENVELOPE = 6, SPATIALITE_BODY = 39, SPATIALITE_END = 0xFE, TINY_BODY = 7 };
enum { EWKB_SRID = 5 };

/* 0 for none, then xy, xyz, xym and xyzm. */
static unsigned gpkg_envelope_kind(const Geometry *geometry) {
    return geometry->bytes[GPKG_FLAGS] >> 1 & 7U;
}

static bool header_is_swapped(const Geometry *geometry) {
    return geometry->encoding == GEOMETRY_GEOPACKAGE ? order_is_swapped(geometry->bytes[GPKG_FLAGS] & 1)
                                                     : spatialite_is_swapped(geometry);
}

/* How many of x, y and z the header's envelope has. */
static int envelope_axes(const Geometry *geometry) {
    if (geometry->encoding != GEOMETRY_GEOPACKAGE)
        return geometry->encoding == GEOMETRY_SPATIALITE ? 2 : 0;
    unsigned kind = gpkg_envelope_kind(geometry);
    return kind == 0 ? 0 : kind % 2 ? 2 : 3;
}

static size_t envelope_offset(const Geometry *geometry, int axis, bool high) {
    return geometry->encoding == GEOMETRY_GEOPACKAGE ? GPKG_ENVELOPE + (size_t)(2 * axis + high) * sizeof(double)
                                                     : SPATIALITE_ENVELOPE + (size_t)(axis + 2 * high) * sizeof(double);
}

static bool bad_header(const char *encoding, Error *error) {
    return FAIL(error, ERROR_SYNTAX, "the %s geometry is cut short, or its header is corrupt; store it again",
                encoding);
}

static bool open_geopackage(Geometry *geometry, Error *error) {
    static const size_t doubles[] = {0, 4, 6, 6, 8};
    geometry->encoding = GEOMETRY_GEOPACKAGE;
    if (geometry->size < GPKG_ENVELOPE || gpkg_envelope_kind(geometry) >= COUNT_OF(doubles))
        return bad_header("GeoPackage", error);
    if (geometry->bytes[2] != 0 || (geometry->bytes[GPKG_FLAGS] & GPKG_IS_EXTENDED))
        return FAIL(
            error, ERROR_UNSUPPORTED,
            "the GeoPackage geometry is of a later version or a vendor's own type; convert it to a standard one");
    geometry->body = GPKG_ENVELOPE + doubles[gpkg_envelope_kind(geometry)] * sizeof(double);
    geometry->srid = load_int(geometry->bytes + GPKG_SRID, header_is_swapped(geometry));
    return geometry->body <= geometry->size || bad_header("GeoPackage", error);
}

static bool is_framed_as_spatialite(const Geometry *geometry) {
    const unsigned char *bytes = geometry->bytes;
    if (geometry->size <= TINY_BODY || bytes[geometry->size - 1] != SPATIALITE_END)
        return false;
    if (bytes[1] >> 1 == 0x40)
        return bytes[TINY_BODY - 1] >= 1 && bytes[TINY_BODY - 1] <= 4;
    return bytes[1] <= 1 && geometry->size > SPATIALITE_BODY + 4 && bytes[SPATIALITE_BODY - 1] == 0x7C;
}

static bool accept_run(Visitor *visitor, const Run *run) {
    (void)visitor, (void)run;
    return true;
}

/* Big-endian WKB also begins with a zero, and its coordinates may happen to hold SpatiaLite's marks. */
static bool is_spatialite(const Geometry *geometry) {
    if (geometry->bytes[0] != 0 || geometry->size < 2)
        return false;
    if (geometry->bytes[1] & 1)
        return true;
    Error ignored;
    return is_framed_as_spatialite(geometry) && !binary_walk(geometry, &(Visitor){accept_run, NULL, &ignored});
}

static bool open_spatialite(Arena *arena, Geometry *geometry, Error *error) {
    if (!is_framed_as_spatialite(geometry))
        return bad_header("SpatiaLite", error);
    bool tiny = geometry->bytes[1] > 1, swapped = spatialite_is_swapped(geometry);
    geometry->encoding = tiny ? GEOMETRY_TINY_POINT : GEOMETRY_SPATIALITE;
    geometry->body = tiny ? TINY_BODY : SPATIALITE_BODY;
    geometry->srid = load_int(geometry->bytes + SPATIALITE_SRID, swapped);
    if (tiny)
        return true;
    uint32_t code = load_word(geometry->bytes + SPATIALITE_BODY, swapped);
    return (code < SPATIALITE_COMPRESSED && code % 1000 <= TYPE_POLYGON) || spatialite_expand(arena, geometry, error);
}

bool binary_recognise(const unsigned char *bytes, size_t size) {
    return size > 0 && (bytes[0] <= 1 || (size > 1 && bytes[0] == 'G' && bytes[1] == 'P'));
}

bool binary_open(Arena *arena, Geometry *geometry, Error *error) {
    geometry->encoding = GEOMETRY_WKB;
    if (geometry->bytes[0] == 'G')
        return open_geopackage(geometry, error);
    if (is_spatialite(geometry))
        return open_spatialite(arena, geometry, error);
    bool swapped = order_is_swapped(geometry->bytes[0]);
    if (geometry->size >= EWKB_SRID + 4 && (load_word(geometry->bytes + 1, swapped) & EWKB_HAS_SRID))
        geometry->srid = load_int(geometry->bytes + EWKB_SRID, swapped);
    return true;
}

bool binary_stored_envelope(const Geometry *geometry, Envelope *envelope) {
    *envelope = EMPTY_ENVELOPE;
    if (geometry->encoding == GEOMETRY_GEOPACKAGE && (geometry->bytes[GPKG_FLAGS] & GPKG_IS_EMPTY))
        return true;
    for (int axis = 0; axis < envelope_axes(geometry); axis++) {
        bool swapped = header_is_swapped(geometry);
        envelope->low[axis] = load_double(geometry->bytes + envelope_offset(geometry, axis, false), swapped);
        envelope->high[axis] = load_double(geometry->bytes + envelope_offset(geometry, axis, true), swapped);
    }
    return envelope_has(envelope, 0) && envelope_has(envelope, 1);
}

void binary_rewrite_header(const Geometry *geometry, unsigned char *copy, int srid, const Envelope *envelope) {
    if (geometry->encoding == GEOMETRY_WKB)
        return;
    bool swapped = header_is_swapped(geometry);
    store_word(copy + (geometry->encoding == GEOMETRY_GEOPACKAGE ? GPKG_SRID : SPATIALITE_SRID), (uint32_t)srid,
               swapped);
    for (int axis = 0; axis < envelope_axes(geometry) && envelope_has(envelope, axis); axis++) {
        store_double(copy + envelope_offset(geometry, axis, false), envelope->low[axis], swapped);
        store_double(copy + envelope_offset(geometry, axis, true), envelope->high[axis], swapped);
    }
}
