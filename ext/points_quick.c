/* A row's hot path: numbers in, a cached plan, no allocation. Anything else, failures included, goes the long way. */
#include "engine/operation/run.h"
#include "ext/verbs.h"

#include <stdint.h>
#include <string.h>

#define INLINE static inline __attribute__((always_inline))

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

INLINE CachedPlan *find_plan(sqlite3_context *sql, sqlite3_value **arguments, int definitions, int options) {
    CachedPlan *plan = cache_from_auxdata(sql, definitions, options);
    if (plan)
        return plan;
    const Binding *binding = sqlite3_user_data(sql);
    return cache_find(binding->connection, sql, variant_verb(binding->function->variant), arguments, options);
}

/* Leaves the point in plan->result. */
INLINE bool transform(CachedPlan *plan, double x, double y, double z, double t) {
    Coord *given = &plan->given;
    if (same_bits(x, given->x) && same_bits(y, given->y) && same_bits(z, given->z) && same_bits(t, given->t))
        return true;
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
    if (plan && (!left || plan->flagged) && transform(plan, values[0], values[1], values[2], values[3]))
        point_return(sql, plan, variant_part(variant), dimensions);
    else
        function_run(sql, count, arguments);
}

INLINE void quick_plane(sqlite3_context *sql, int count, sqlite3_value **arguments, int definitions, Part part) {
    if (count != definitions + 2) {
        point_quick(sql, count, arguments);
        return;
    }
    sqlite3_value *x = arguments[definitions], *y = arguments[definitions + 1];
    CachedPlan *plan = is_number(x) && is_number(y) ? find_plan(sql, arguments, definitions, -1) : NULL;
    if (plan && transform(plan, sqlite3_value_double(x), sqlite3_value_double(y), 0, NAN))
        sqlite3_result_double(sql, part == PART_X ? plan->result.x : plan->result.y);
    else
        function_run(sql, count, arguments);
}

void point_quick_1_x(sqlite3_context *sql, int count, sqlite3_value **arguments) {
    quick_plane(sql, count, arguments, 1, PART_X);
}

void point_quick_1_y(sqlite3_context *sql, int count, sqlite3_value **arguments) {
    quick_plane(sql, count, arguments, 1, PART_Y);
}

void point_quick_2_x(sqlite3_context *sql, int count, sqlite3_value **arguments) {
    quick_plane(sql, count, arguments, 2, PART_X);
}

void point_quick_2_y(sqlite3_context *sql, int count, sqlite3_value **arguments) {
    quick_plane(sql, count, arguments, 2, PART_Y);
}
