/* The one walker of binary geometries. Every count is checked against the bytes that are left before it is used. */
#include "ext/geometry/binary.h"
#include "ext/geometry/text.h"
#include "ext/geometry/types.h"

typedef struct {
    const unsigned char *bytes;
    size_t at, end;
    bool spatialite;
    Visitor *visitor;
} Walker;

static bool have(const Walker *walker, uint64_t size) {
    return size <= walker->end - walker->at ||
           FAIL(walker->visitor->error, ERROR_SYNTAX,
                "the geometry is cut short or corrupt: at byte %llu it needs %llu more, and has %llu; store it again",
                (unsigned long long)walker->at, (unsigned long long)size,
                (unsigned long long)(walker->end - walker->at));
}

static bool read_word(Walker *walker, bool swapped, uint32_t *word) {
    if (!have(walker, sizeof *word))
        return false;
    *word = load_word(walker->bytes + walker->at, swapped);
    walker->at += sizeof *word;
    return true;
}

static bool visit_run(Walker *walker, Run *run, RunRole role, uint32_t count) {
    uint64_t size = (uint64_t)count * run->stride;
    if (run->compressed && count > 2)
        size = 2 * run->stride + (uint64_t)(count - 2) * compressed_stride(run);
    if (!have(walker, size))
        return false;
    run->offset = walker->at;
    run->count = count;
    run->role = role;
    walker->at += (size_t)size;
    const unsigned char *first = walker->bytes + run->offset;
    bool empty = count == 0 || (role == RUN_POINT && isnan(load_double(first, run->swapped)) &&
                                isnan(load_double(first + sizeof(double), run->swapped)));
    return empty || walker->visitor->run(walker->visitor, run);
}

static bool visit_counted_run(Walker *walker, Run *run, RunRole role) {
    uint32_t count;
    return read_word(walker, run->swapped, &count) && visit_run(walker, run, role, count);
}

/* ISO adds 1000 to a type's code for z and 2000 for m. */
static void set_dimensions(Run *run, uint32_t thousands) {
    run->has_z = thousands & 1;
    run->stride = (2 + (thousands & 1) + (thousands >> 1)) * sizeof(double);
}

/* A part begins with its byte order in WKB, and with a mark in SpatiaLite, unless it is the outermost. */
static bool read_mark(Walker *walker, int depth, Run *run) {
    if (walker->spatialite && depth == 0)
        return true;
    if (!have(walker, 1))
        return false;
    unsigned mark = walker->bytes[walker->at];
    if (walker->spatialite ? mark != SPATIALITE_MEMBER : mark > 1)
        return FAIL(walker->visitor->error, ERROR_SYNTAX,
                    "the geometry is corrupt: no part can begin with 0x%02X, at byte %llu; store it again", mark,
                    (unsigned long long)walker->at);
    if (!walker->spatialite)
        run->swapped = order_is_swapped(mark);
    walker->at++;
    return true;
}

static const GeometryType *read_type(Walker *walker, Run *run) {
    PartHeader header = {.offset = walker->at, .swapped = run->swapped};
    uint32_t word, srid;
    if (!read_word(walker, run->swapped, &word))
        return NULL;
    uint32_t code = walker->spatialite ? word : word & ~(EWKB_HAS_Z | EWKB_HAS_M | EWKB_HAS_SRID);
    header.has_srid = !walker->spatialite && (word & EWKB_HAS_SRID);
    header.compressed = walker->spatialite && code / SPATIALITE_COMPRESSED == 1;
    code -= header.compressed ? SPATIALITE_COMPRESSED : 0;
    uint32_t type = code % 1000;
    if (code >= 4000 || type >= TYPE_COUNT || geometry_types[type].shape == SHAPE_UNKNOWN) {
        error_set(walker->visitor->error, ERROR_SYNTAX,
                  "the geometry has the unknown type %u at byte %llu; give WKB, GeoPackage or SpatiaLite",
                  (unsigned)word, (unsigned long long)header.offset);
        return NULL;
    }
    set_dimensions(run, code / 1000 | (word & EWKB_HAS_Z ? 1 : 0) | (word & EWKB_HAS_M ? 2 : 0));
    run->compressed = header.compressed;
    run->curved |= geometry_types[type].curved;
    if (header.has_srid && !read_word(walker, run->swapped, &srid))
        return NULL;
    Visitor *visitor = walker->visitor;
    if ((header.has_srid || header.compressed) && visitor->part && !visitor->part(visitor, &header))
        return NULL;
    return &geometry_types[type];
}

/* `run` brings what the part inherits. Each ring or member takes at least four bytes, which bounds the loop. */
static bool walk_part(Walker *walker, Run run, int depth) {
    if (depth > GEOMETRY_MAX_DEPTH)
        return geometry_too_deep(walker->visitor->error);
    const GeometryType *type = read_mark(walker, depth, &run) ? read_type(walker, &run) : NULL;
    if (!type)
        return false;
    if (type->shape == SHAPE_POINT)
        return visit_run(walker, &run, RUN_POINT, 1);
    if (type->shape == SHAPE_LINE || type->shape == SHAPE_ARCS)
        return visit_counted_run(walker, &run, type->shape == SHAPE_LINE ? RUN_LINE : RUN_ARCS);
    uint32_t count;
    if (!read_word(walker, run.swapped, &count))
        return false;
    for (uint32_t i = 0; i < count; i++)
        if (type->shape == SHAPE_RINGS ? !visit_counted_run(walker, &run, i ? RUN_HOLE : RUN_SHELL)
                                       : !walk_part(walker, run, depth + 1))
            return false;
    return true;
}

bool binary_walk(const Geometry *geometry, Visitor *visitor) {
    bool tiny = geometry->encoding == GEOMETRY_TINY_POINT;
    bool spatialite = tiny || geometry->encoding == GEOMETRY_SPATIALITE;
    Walker walker = {geometry->bytes, geometry->body, geometry->size - spatialite, spatialite, visitor};
    Run run = {.swapped = spatialite && spatialite_is_swapped(geometry)};
    if (tiny)
        set_dimensions(&run, geometry->bytes[geometry->body - 1] - 1U);
    if (tiny ? !visit_run(&walker, &run, RUN_POINT, 1) : !walk_part(&walker, run, 0))
        return false;
    return walker.at == walker.end ||
           FAIL(visitor->error, ERROR_SYNTAX, "the geometry ends at byte %llu, but %llu more follow; store it again",
                (unsigned long long)walker.at, (unsigned long long)(walker.end - walker.at));
}

bool geometry_walk(const Geometry *geometry, Visitor *visitor) {
    if (!geometry->text)
        return binary_walk(geometry, visitor);
    for (size_t i = 0; i < geometry->text->run_count; i++)
        if (!visitor->run(visitor, &geometry->text->runs[i]))
            return false;
    return true;
}
