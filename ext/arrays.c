/* The _array form: interleaved native doubles, run through the plan in blocks. */
#include "ext/geometry/pairs.h"
#include "ext/verbs.h"

#include <string.h>

typedef struct {
    const unsigned char *in;
    double *out;
    size_t points;
    int dimensions;
    const PairMover *mover;
} Array;

/* SQLite does not align a BLOB. */
static inline double double_at(const unsigned char *bytes, size_t index) {
    double value;
    memcpy(&value, bytes + index * sizeof value, sizeof value);
    return value;
}

static Coord point_at(const Array *array, size_t index) {
    size_t at = index * (size_t)array->dimensions;
    return (Coord){double_at(array->in, at), double_at(array->in, at + 1),
                   array->dimensions > 2 ? double_at(array->in, at + 2) : 0,
                   array->dimensions > 3 ? double_at(array->in, at + 3) : NAN};
}

static void load_block(const Array *array, size_t first, Block *block) {
    size_t i = 0;
    if (array->dimensions == 2) {
        i = array->mover->gather(array->in + first * 2 * sizeof(double), block->count, block, 0);
        block_set_epoch(block, NAN);
    }
    for (; i < block->count; i++) {
        Coord point = point_at(array, first + i);
        block->x[i] = point.x;
        block->y[i] = point.y;
        block->z[i] = point.z;
        block->t[i] = point.t;
    }
}

static void store_block(const Array *array, size_t first, const Block *block) {
    size_t dimensions = (size_t)array->dimensions, i = 0;
    Envelope unused = EMPTY_ENVELOPE;
    if (dimensions == 2)
        i = array->mover->scatter((unsigned char *)(array->out + first * 2), block->count, block, 0, &unused);
    for (double *out = array->out + (first + i) * dimensions; i < block->count; i++) {
        *out++ = block->x[i];
        *out++ = block->y[i];
        if (dimensions > 2)
            *out++ = block->z[i];
        if (dimensions > 3)
            *out++ = block->t[i];
    }
}

/* A point that came as NaN stays NaN. Any other that failed is an error, unless --or-null. */
static bool settle_failures(Call *call, const CachedPlan *plan, const Array *array, size_t first, Block *block) {
    for (size_t i = 0; i < block->count; i++) {
        if (!isnan(block->x[i]))
            continue;
        Coord point = point_at(array, first + i);
        bool absent = isnan(point.x) || isnan(point.y) || isnan(point.z);
        if (!absent && transformer_point(plan->transformer, &point, NULL, &call->error)) {
            block->x[i] = point.x;
            block->y[i] = point.y;
            block->z[i] = point.z;
            block->t[i] = point.t;
        } else if (absent || (plan->or_null && error_is_of_point(&call->error))) {
            block->z[i] = block->t[i] = NAN;
        } else {
            return FAIL(&call->error, call->error.kind, "point %zu of %zu: %s", first + i + 1, array->points,
                        call->error.message);
        }
    }
    return true;
}

static bool transform_array(Call *call, const CachedPlan *plan, const Array *array) {
    Block block;
    for (size_t first = 0; first < array->points; first += BLOCK_SIZE) {
        size_t failures;
        block.count = array->points - first < BLOCK_SIZE ? array->points - first : BLOCK_SIZE;
        load_block(array, first, &block);
        if (!transformer_block(plan->transformer, &block, &failures, &call->error) ||
            (failures && !settle_failures(call, plan, array, first, &block)))
            return false;
        store_block(array, first, &block);
    }
    return true;
}

static bool read_array(Call *call, int index, const CachedPlan *plan, Array *array) {
    double dimensions;
    if (!call_number(call, index + 1, &dimensions))
        return false;
    if (dimensions != 2 && dimensions != 3 && dimensions != 4)
        return FAIL(&call->error, ERROR_BAD_VALUE, "dimensions is %g; it must be 2, 3 or 4", dimensions);
    if (dimensions == 2 && plan->transformer->target.geocentric)
        return FAIL(&call->error, ERROR_BAD_VALUE,
                    "dimensions is 2, but the result is geocentric; give x, y and z, and 3");
    if (sqlite3_value_type(call->arguments[index]) != SQLITE_BLOB)
        return FAIL(&call->error, ERROR_BAD_VALUE, "argument %d is no BLOB; give the bytes of an array of doubles",
                    index + 1);
    array->in = sqlite3_value_blob(call->arguments[index]);
    array->dimensions = (int)dimensions;
    size_t size = (size_t)sqlite3_value_bytes(call->arguments[index]),
           point_size = (size_t)array->dimensions * sizeof(double);
    array->points = size / point_size;
    if (size % point_size)
        return FAIL(&call->error, ERROR_BAD_VALUE,
                    "the BLOB has %zu bytes, which is no multiple of %zu; give %d 8-byte doubles for each point", size,
                    point_size, array->dimensions);
    array->out = array->in || !size ? memory_alloc(size) : NULL;
    return array->out || FAIL_MEMORY(&call->error);
}

bool array_function(Call *call) {
    Verb verb = variant_verb(call->variant);
    int index = verb_definitions(verb);
    if (call_any_null(call, index))
        return true;
    CachedPlan *plan = cache_for_arguments(call, verb, index + 2);
    if (!plan || call_any_null(call, index + 2))
        return plan != NULL;
    Array array = {.mover = pair_mover(call->connection->engine.simd)};
    if (!read_array(call, index, plan, &array))
        return false;
    if (!transform_array(call, plan, &array)) {
        memory_free(array.out);
        return false;
    }
    sqlite3_result_blob64(call->sql, array.out, array.points * (size_t)array.dimensions * sizeof(double), sqlite3_free);
    return true;
}
