/* SpatiaLite's compressed lines and rings keep their two ends as doubles, and every other vertex as its difference
 * from the one before, in floats. They are expanded on the way in and stay so, since compressing transformed
 * coordinates would round them again. */
#include "ext/geometry/binary.h"

typedef struct {
    Visitor visitor;
    const unsigned char *bytes;
    size_t copied; /* of `bytes`; 0 until something compressed is met */
    Buffer expanded;
} Expansion;

static void copy_up_to(Expansion *expansion, size_t offset) {
    buffer_add(&expansion->expanded, expansion->bytes + expansion->copied, offset - expansion->copied);
    expansion->copied = offset;
}

static bool expand_part(Visitor *visitor, const PartHeader *part) {
    Expansion *expansion = (Expansion *)visitor;
    unsigned char code[4];
    store_word(code, load_word(expansion->bytes + part->offset, part->swapped) - SPATIALITE_COMPRESSED, part->swapped);
    copy_up_to(expansion, part->offset);
    buffer_add(&expansion->expanded, code, sizeof code);
    expansion->copied += sizeof code;
    return true;
}

static bool expand_run(Visitor *visitor, const Run *run) {
    Expansion *expansion = (Expansion *)visitor;
    if (!run->compressed)
        return true;
    unsigned char vertex[4 * sizeof(double)];
    memcpy(vertex, expansion->bytes + run->offset, run->stride);
    copy_up_to(expansion, run->offset + run->stride);
    size_t axes = run->has_z ? 3 : 2;
    for (size_t i = 2; i < run->count; i++) {
        const unsigned char *packed = expansion->bytes + expansion->copied;
        for (size_t axis = 0; axis < axes; axis++) {
            unsigned char *number = vertex + axis * sizeof(double);
            double change = load_float(packed + axis * sizeof(float), run->swapped);
            store_double(number, load_double(number, run->swapped) + change, run->swapped);
        }
        memcpy(vertex + axes * sizeof(double), packed + axes * sizeof(float), run->stride - axes * sizeof(double));
        buffer_add(&expansion->expanded, vertex, run->stride);
        expansion->copied += compressed_stride(run);
    }
    return true;
}

bool spatialite_expand(Arena *arena, Geometry *geometry, Error *error) {
    Expansion expansion = {{expand_run, expand_part, error}, geometry->bytes};
    bool sound = binary_walk(geometry, &expansion.visitor);
    if (!sound || expansion.copied == 0) {
        buffer_free(&expansion.expanded);
        return sound;
    }
    copy_up_to(&expansion, geometry->size);
    geometry->size = expansion.expanded.length;
    geometry->bytes = expansion.expanded.failed ? NULL : arena_copy(arena, expansion.expanded.data, geometry->size);
    buffer_free(&expansion.expanded);
    return geometry->bytes || FAIL_MEMORY(error);
}
