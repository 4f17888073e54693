/* A row's hot path: numbers in, a cached plan, no allocation. Anything else, failures included, goes the long way. */
#include "engine/operation/run.h"
#include "ext/verbs.h"

#include <stdint.h>
#include <string.h>

#define INLINE static inline __attribute__((always_inline))
#define LIKELY(condition) __builtin_expect(!!(condition), 1)

INLINE bool is_number(sqlite3_value *value) {
    int type = sqlite3_value_type(value);
    return type == SQLITE_FLOAT || type == SQLITE_INTEGER;
}

INLINE bool same_bits(double a, double b) {
    uint64_t a_bits, b_bits;
    memcpy(&a_bits, &a, sizeof a);
    memcpy(&b_bits, &b, sizeof b);
    return a_bits == b_bits;
}

static __attribute__((noinline)) CachedPlan *find_in_cache(sqlite3_context *sql, sqlite3_value **arguments,
                                                           int options) {
    const Binding *binding = sqlite3_user_data(sql);
    return cache_find(binding->connection, sql, variant_verb(binding->function->variant), arguments, options);
}

INLINE CachedPlan *find_plan(sqlite3_context *sql, sqlite3_value **arguments, int definitions, int options) {
    CachedPlan *plan = cache_from_auxdata(sql, definitions, options);
    return LIKELY(plan) ? plan : find_in_cache(sql, arguments, options);
}

INLINE bool is_remembered(const CachedPlan *plan, double x, double y, double z, double t) {
    const Coord *given = &plan->given;
    return same_bits(x, given->x) && same_bits(y, given->y) && same_bits(z, given->z) && same_bits(t, given->t);
}

/* Leaves the point in plan->result. */
INLINE bool transform(CachedPlan *plan, double x, double y, double z, double t) {
    Coord *given = &plan->given;
    const Plan *route =
        plan->transformer->plan ? plan->transformer->plan : transformer_pick(plan->transformer, x, y, z);
    XY xy = {x, y};
    Flight flight = {z, t, STATUS_OK};
    *given = (Coord){x, y, z, t};
    if (route && plan_try(route, &xy, &flight)) {
        plan->result = (Coord){xy.x, xy.y, flight.z, flight.t};
        return true;
    }
    given->x = NAN;
    return false;
}

void point_quick(sqlite3_context *sql, int count, sqlite3_value **arguments) {
    int variant = ((const Binding *)sqlite3_user_data(sql))->function->variant;
    int definitions = verb_definitions(variant_verb(variant)), dimensions = 0;
    double values[4] = {0, 0, 0, NAN};
    for (; dimensions < 4 && definitions + dimensions < count && is_number(arguments[definitions + dimensions]);
         dimensions++)
        values[dimensions] = sqlite3_value_double(arguments[definitions + dimensions]);
    /* What is left over is in the cache only if it was once read as options. */
    int left = count - definitions - dimensions;
    CachedPlan *plan = dimensions >= 2 && left <= 1 && !isinf(values[3])
                           ? find_plan(sql, arguments, definitions, left ? count - 1 : -1)
                           : NULL;
    double x = values[0], y = values[1], z = values[2], t = values[3];
    if (plan && (!left || plan->flagged) && (is_remembered(plan, x, y, z, t) || transform(plan, x, y, z, t)))
        point_return(sql, plan, variant_part(variant), dimensions);
    else
        function_run(sql, count, arguments);
}

/* Apart, so that a remembered point does not pay for its registers. */
static __attribute__((noinline)) bool transform_plane(CachedPlan *plan, double x, double y) {
    return transform(plan, x, y, 0, NAN);
}

INLINE void quick_plane(sqlite3_context *sql, int count, sqlite3_value **arguments, int definitions, Part part) {
    if (!LIKELY(count == definitions + 2)) {
        point_quick(sql, count, arguments);
        return;
    }
    sqlite3_value **point = arguments + definitions;
    CachedPlan *plan =
        LIKELY(is_number(point[0]) && is_number(point[1])) ? find_plan(sql, arguments, definitions, -1) : NULL;
    if (LIKELY(plan)) {
        double x = sqlite3_value_double(point[0]), y = sqlite3_value_double(point[1]);
        if (is_remembered(plan, x, y, 0, NAN) || LIKELY(transform_plane(plan, x, y))) {
            if (part == PART_JSON)
                point_return(sql, plan, part, 2);
            else
                sqlite3_result_double(sql, part == PART_X ? plan->result.x : plan->result.y);
            return;
        }
    }
    function_run(sql, definitions + 2, arguments);
}

#define QUICK_PLANE(name, definitions, part)                                                                           \
    void name(sqlite3_context *sql, int count, sqlite3_value **arguments) {                                            \
        quick_plane(sql, count, arguments, definitions, part);                                                         \
    }

QUICK_PLANE(point_quick_1_json, 1, PART_JSON)
QUICK_PLANE(point_quick_1_x, 1, PART_X)
QUICK_PLANE(point_quick_1_y, 1, PART_Y)
QUICK_PLANE(point_quick_2_json, 2, PART_JSON)
QUICK_PLANE(point_quick_2_x, 2, PART_X)
QUICK_PLANE(point_quick_2_y, 2, PART_Y)
