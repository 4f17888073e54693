/* One point through a verb, with arguments of any kind: the scalar functions and the table. */
#include "engine/text/number.h"
#include "ext/verbs.h"

#include <string.h>

typedef struct {
    CachedPlan *plan; /* NULL if a definition is NULL */
    int first, dimensions;
} PointCall;

/* Options are a last argument that looks like them, or that has no other place. Blank options are none. */
static bool find_options(Call *call, int definitions, int *options, int *dimensions) {
    int last = call->count - 1;
    bool found = last - definitions == 4;
    if (!found && last - definitions >= 2 && sqlite3_value_type(call->arguments[last]) == SQLITE_TEXT) {
        const char *text = (const char *)sqlite3_value_text(call->arguments[last]);
        if (!text)
            return FAIL_MEMORY(&call->error);
        found = options_recognise(text, strlen(text));
    }
    *options = found ? last : -1;
    *dimensions = call->count - definitions - found;
    return true;
}

static bool begin(Call *call, PointCall *point) {
    Verb verb = variant_verb(call->variant);
    int options;
    *point = (PointCall){.first = verb_definitions(verb)};
    if (call_any_null(call, point->first))
        return true;
    return find_options(call, point->first, &options, &point->dimensions) &&
           (point->plan = cache_for_arguments(call, verb, options)) != NULL;
}

/* A plain number is in the CRS's own unit, which may be grads; degrees, minutes and seconds are what they say. */
static bool read_horizontal(Call *call, int index, const Endpoint *source, int axis, double *value) {
    AxisRole role = source->roles[axis];
    if (role != AXIS_LONGITUDE && role != AXIS_LATITUDE)
        return call_number(call, index, value);
    if (source->degrees_per_unit != 1 && call_number(call, index, value))
        return true;
    if (!call_degrees(call, index, role == AXIS_LONGITUDE ? ANGLE_LONGITUDE : ANGLE_LATITUDE, value))
        return false;
    *value /= source->degrees_per_unit;
    return true;
}

/* Sets `present` unless a coordinate is NULL or blank. */
static bool read_point(Call *call, const PointCall *point, Coord *given, bool *present) {
    double values[4] = {0, 0, 0, NAN};
    *present = true;
    for (int i = 0; i < point->dimensions; i++) {
        int index = point->first + i;
        if (!(i < 2 ? read_horizontal(call, index, &point->plan->transformer->source, i, &values[i])
                    : call_number(call, index, &values[i])))
            return false;
        *present &= !isnan(values[i]);
    }
    *given = (Coord){values[0], values[1], values[2], values[3]};
    return true;
}

void point_return(sqlite3_context *sql, const CachedPlan *plan, Part part, int dimensions) {
    const double values[] = {plan->result.x, plan->result.y, plan->result.z, plan->result.t};
    if (part != PART_JSON) {
        if (isfinite(values[part]))
            sqlite3_result_double(sql, values[part]);
        return;
    }
    char json[4 * (NUMBER_TEXT_SIZE + 1) + 2], *end = json;
    for (int i = 0; i < 4 && (i < dimensions || (i == 2 && plan->transformer->target.geocentric)); i++) {
        *end++ = i ? ',' : '[';
        if (isfinite(values[i])) {
            end += number_format(values[i], end);
        } else {
            memcpy(end, "null", sizeof "null");
            end += strlen("null");
        }
    }
    *end++ = ']';
    *end = 0;
    /* With no length, SQLite copies the terminator too, and need not add one later. */
    sqlite3_result_text(sql, json, -1, SQLITE_TRANSIENT); /* NOLINT(performance-no-int-to-ptr) */
    sqlite3_result_subtype(sql, 'J');
}

static bool same_point(Coord a, Coord b) {
    return memcmp(&a, &b, sizeof a) == 0; /* NOLINT(bugprone-suspicious-memory-comparison): NaN and -0 must count */
}

bool point_function(Call *call) {
    PointCall point;
    if (!begin(call, &point))
        return false;
    CachedPlan *plan = point.plan;
    Coord given;
    bool present = false;
    if (plan && !read_point(call, &point, &given, &present))
        return plan->or_null && error_is_of_point(&call->error);
    if (!present)
        return true;
    if (!same_point(given, plan->given)) {
        Coord result = given;
        if (!transformer_point(plan->transformer, &result, NULL, &call->error))
            return plan->or_null && error_is_of_point(&call->error);
        plan->given = given;
        plan->result = result;
    }
    point_return(call->sql, plan, variant_part(call->variant), point.dimensions);
    return true;
}

enum { COLUMN_OPERATION = 4, COLUMN_ACCURACY, COLUMN_BALLPARK, COLUMN_ERROR };

bool point_table_row(Cursor *cursor) {
    Call *call = &cursor->call;
    PointCall point;
    cursor->done = cursor->index > 0;
    if (cursor->done)
        return true;
    if (!begin(call, &point) || (point.plan && !cache_hold(call, point.plan)))
        return false;
    Coord at;
    bool present = false;
    const Provenance *provenance = NULL;
    /* Text that cannot be read is that row's fault too. */
    bool read = !point.plan || read_point(call, &point, &at, &present);
    if (!read || (present && !transformer_point(point.plan->transformer, &at, &provenance, &call->error))) {
        cursor->row[COLUMN_ERROR] = cell_text(call->error.message);
        return read ? error_is_of_point(&call->error) : call->error.kind != ERROR_MEMORY;
    }
    if (present) {
        const Cell row[] = {cell_real(at.x),
                            cell_real(at.y),
                            cell_real(at.z),
                            cell_real(at.t),
                            cell_text(provenance->name),
                            cell_real(provenance->accuracy),
                            cell_integer(provenance->ballpark)};
        memcpy(cursor->row, row, sizeof row);
    }
    return true;
}
