/* Runs of vertices are gathered into blocks for the vector path, short runs sharing one, and scattered into a copy. */
#include "ext/geometry/transform.h"

#include "ext/geometry/binary.h"
#include "ext/geometry/pairs.h"
#include "ext/geometry/text.h"

enum { Y_OFFSET = sizeof(double), Z_OFFSET = 2 * sizeof(double), SHORT_RUN = 8 };

/* The vertices of one run that are in the block. */
typedef struct {
    size_t offset;
    uint32_t part, skipped; /* the run's number, and how many of its vertices came before */
    uint16_t count;
    uint8_t stride;
    bool has_z, swapped;
} Piece;

typedef struct {
    Visitor visitor;
    const GeometryJob *job;
    const PairMover *mover;
    const unsigned char *source;
    unsigned char *copy;
    Envelope envelope;
    bool needs_z, has_arcs;
    uint32_t parts;
    size_t done; /* vertices of earlier blocks */
    size_t piece_count;
    Piece pieces[BLOCK_SIZE];
    Block block;
} Batch;

GeometryJob geometry_job(const Context *context, Transformer *transformer) {
    const Endpoint *target = &transformer->target;
    int undefined = target->roles[target->north_first] == AXIS_LONGITUDE ? 0 : -1;
    return (GeometryJob){transformer, context->simd, target->srid ? target->srid : undefined, NAN};
}

static bool is_plain(const Piece *piece) {
    return piece->stride == Z_OFFSET && !piece->swapped && piece->count >= SHORT_RUN;
}

static double height_at(const Piece *piece, const unsigned char *vertex) {
    return piece->has_z ? load_double(vertex + Z_OFFSET, piece->swapped) : NAN;
}

static Coord vertex_at(const Batch *batch, const Piece *piece, size_t i) {
    const unsigned char *vertex = batch->source + piece->offset + i * piece->stride;
    double z = height_at(piece, vertex);
    return (Coord){load_double(vertex, piece->swapped), load_double(vertex + Y_OFFSET, piece->swapped),
                   isnan(z) ? 0 : z, batch->job->epoch};
}

static void gather(Batch *batch, Piece piece) {
    Block *block = &batch->block;
    size_t first = block->count;
    size_t i = is_plain(&piece) ? batch->mover->gather(batch->source + piece.offset, piece.count, block, first) : 0;
    for (; i < piece.count; i++) {
        Coord point = vertex_at(batch, &piece, i);
        block->x[first + i] = point.x;
        block->y[first + i] = point.y;
        block->z[first + i] = point.z;
    }
    block->count += piece.count;
}

static void scatter(Batch *batch, Piece piece, size_t first) {
    const Block *block = &batch->block;
    unsigned char *start = batch->copy + piece.offset;
    size_t i = is_plain(&piece) ? batch->mover->scatter(start, piece.count, block, first, &batch->envelope) : 0;
    Envelope envelope = batch->envelope;
    for (; i < piece.count; i++) {
        unsigned char *vertex = start + i * piece.stride;
        double x = block->x[first + i], y = block->y[first + i];
        store_double(vertex, x, piece.swapped);
        store_double(vertex + Y_OFFSET, y, piece.swapped);
        envelope_add(&envelope, 0, x);
        envelope_add(&envelope, 1, y);
        if (!isnan(height_at(&piece, vertex))) {
            store_double(vertex + Z_OFFSET, block->z[first + i], piece.swapped);
            envelope_add(&envelope, 2, block->z[first + i]);
        }
    }
    batch->envelope = envelope;
}

/* Runs the first vertex that failed again, alone, to learn why. */
static bool explain_failure(Batch *batch) {
    size_t failed = 0;
    while (failed + 1 < batch->block.count && !isnan(batch->block.x[failed]))
        failed++;
    const Piece *piece = batch->pieces;
    size_t within = failed;
    for (; within >= piece->count; piece++)
        within -= piece->count;
    Coord given = vertex_at(batch, piece, within), point = given;
    if (batch->job->transformer->source.north_first)
        point = (Coord){given.y, given.x, given.z, given.t};
    Error *error = batch->visitor.error;
    if (!isfinite(given.x + given.y + given.z) || transformer_point(batch->job->transformer, &point, NULL, error))
        error_set(error, ERROR_POINT_INVALID, "it is not a finite coordinate; mend or remove it");
    if (!error_is_of_point(error))
        return false;
    char part[64] = "";
    if (piece->part > 1)
        format_text(part, sizeof part, ", number %llu of part %u", (unsigned long long)piece->skipped + within + 1,
                    (unsigned)piece->part);
    return FAIL(error, error->kind, "vertex %llu (%.12g %.12g)%s: %s", (unsigned long long)(batch->done + failed) + 1,
                given.x, given.y, part, error->message);
}

/* Stored geometries are x/y, but an operation of the registry keeps the axis order of its two CRSs. */
static void swap_for(const Endpoint *end, Block *block) {
    for (size_t i = 0; end->north_first && i < block->count; i++) {
        double x = block->x[i];
        block->x[i] = block->y[i];
        block->y[i] = x;
    }
}

static bool flush(Batch *batch) {
    Block *block = &batch->block;
    size_t failures = 0, count = block->count;
    if (count == 0)
        return true;
    block_set_epoch(block, batch->job->epoch);
    Transformer *transformer = batch->job->transformer;
    swap_for(&transformer->source, block);
    if (!transformer_block(transformer, block, &failures, batch->visitor.error))
        return false;
    if (failures)
        return explain_failure(batch);
    swap_for(&transformer->target, block);
    for (size_t i = 0, first = 0; i < batch->piece_count; first += batch->pieces[i++].count)
        scatter(batch, batch->pieces[i], first);
    batch->done += count;
    batch->piece_count = block->count = 0;
    return true;
}

/* Two of the three geocentric coordinates would look like a position and be none. */
static bool check_heights(const Batch *batch, const Run *run) {
    for (size_t i = 0; i < run->count; i++)
        if (!run->has_z || isnan(load_double(batch->source + run->offset + i * run->stride + Z_OFFSET, run->swapped)))
            return FAIL(batch->visitor.error, ERROR_BAD_VALUE,
                        "geocentric coordinates are three, and vertex %llu has no Z; give the geometry a Z first",
                        (unsigned long long)(batch->done + batch->block.count + i) + 1);
    return true;
}

static bool add_run(Visitor *visitor, const Run *run) {
    Batch *batch = (Batch *)visitor;
    if (batch->needs_z && !check_heights(batch, run))
        return false;
    batch->has_arcs |= run->role == RUN_ARCS;
    batch->parts++;
    for (size_t taken = 0; taken < run->count;) {
        size_t room = BLOCK_SIZE - batch->block.count, count = run->count - taken < room ? run->count - taken : room;
        Piece piece = {run->offset + taken * run->stride,
                       batch->parts,
                       (uint32_t)taken,
                       (uint16_t)count,
                       (uint8_t)run->stride,
                       run->has_z,
                       run->swapped};
        batch->pieces[batch->piece_count++] = piece;
        gather(batch, piece);
        taken += count;
        if (count == room && !flush(batch))
            return false;
    }
    return true;
}

/* Only EWKB's parts come here, and its unknown SRID is 0. */
static bool rewrite_srid(Visitor *visitor, const PartHeader *part) {
    Batch *batch = (Batch *)visitor;
    store_word(batch->copy + part->offset + 4, batch->job->srid > 0 ? (uint32_t)batch->job->srid : 0, part->swapped);
    return true;
}

/* `copy` holds the geometry's bytes, and may be those themselves. */
static bool transform_into(unsigned char *copy, const Geometry *geometry, const GeometryJob *job, Envelope *envelope,
                           Error *error) {
    Batch batch; /* its arrays are left unset, for clearing them would cost more than a small geometry does */
    batch.visitor = (Visitor){add_run, rewrite_srid, error};
    batch.job = job;
    batch.mover = pair_mover(job->simd);
    batch.source = geometry->bytes;
    batch.copy = copy;
    batch.envelope = EMPTY_ENVELOPE;
    batch.needs_z = job->transformer->source.geocentric || job->transformer->target.geocentric;
    batch.has_arcs = false;
    batch.parts = 0;
    batch.done = batch.piece_count = batch.block.count = 0;
    if (!geometry_walk(geometry, &batch.visitor) || !flush(&batch))
        return false;
    *envelope = batch.envelope;
    if (!batch.has_arcs)
        return true;
    Geometry result = *geometry;
    result.bytes = copy;
    return geometry_measure_envelope(&result, envelope, error);
}

/* The bytes are at the front of room for their digits, and are spread out from the end. */
static void spell_in_hex(const Geometry *geometry, char *room, size_t prefix) {
    for (size_t i = geometry->size; i-- > 0;) {
        unsigned char byte = (unsigned char)room[i];
        room[prefix + 2 * i] = geometry->hex.digits[byte >> 4];
        room[prefix + 2 * i + 1] = geometry->hex.digits[byte & 15];
    }
    if (prefix)
        memcpy(room, geometry->hex.prefix, prefix);
}

bool geometry_transform(const Geometry *geometry, const GeometryJob *job, Buffer *out, Envelope *envelope,
                        Error *error) {
    if (geometry->text) {
        if (!transform_into((unsigned char *)geometry->text->vertices, geometry, job, envelope, error))
            return false;
        text_write(geometry->text, job->srid, out);
        return !out->failed || FAIL_MEMORY(error);
    }
    size_t prefix = geometry->hex.prefix ? 2 : 0;
    size_t length = geometry->hex.digits ? prefix + 2 * geometry->size : geometry->size;
    char *room = buffer_reserve(out, length);
    if (!room)
        return FAIL_MEMORY(error);
    unsigned char *copy = memcpy(room, geometry->bytes, geometry->size);
    if (!transform_into(copy, geometry, job, envelope, error))
        return false;
    binary_rewrite_header(geometry, copy, job->srid, envelope);
    if (geometry->hex.digits)
        spell_in_hex(geometry, room, prefix);
    buffer_advance(out, length);
    return true;
}

bool geometry_transform_in_place(Arena *arena, Geometry *geometry, const GeometryJob *job, Error *error) {
    unsigned char *copy = arena_copy(arena, geometry->bytes, geometry->size);
    Envelope envelope;
    if (!copy)
        return FAIL_MEMORY(error);
    if (!transform_into(copy, geometry, job, &envelope, error))
        return false;
    geometry->bytes = copy;
    return true;
}
