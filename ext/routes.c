/* The functions that show the way from one CRS to another: proj_operations, proj_pipeline, proj_bounds and
 * proj_crs_guess. All take and give longitude or easting first. */
#include "engine/bounds.h"
#include "engine/crs/search/pipeline.h"
#include "engine/guess.h"
#include "engine/pair.h"
#include "engine/text/number.h"
#include "ext/cache.h"
#include "ext/family.h"
#include <math.h>

/* The first two arguments are the CRSs; `options` is the number of that argument, or -1. */
static bool read_request(Call *call, int options, Request *request) {
    const char *flags = NULL;
    *request = (Request){.verb = VERB_PROJ_TRANSFORM};
    return call_text(call, 0, &request->definition) && call_text(call, 1, &request->target) &&
           (options < 0 || call_text(call, options, &flags)) &&
           (!flags || options_parse(&call->arena, flags, &request->options, &call->error));
}

/* Coordinate `axis` of a CRS, as people type it; NaN if it is NULL. */
static bool read_coordinate(Call *call, int index, const Endpoint *end, int axis, double *value) {
    AxisRole role = end->roles[axis];
    if ((role != AXIS_LONGITUDE && role != AXIS_LATITUDE) || end->degrees_per_unit != 1)
        return call_number(call, index, value);
    return call_degrees(call, index, role == AXIS_LONGITUDE ? ANGLE_LONGITUDE : ANGLE_LATITUDE, value);
}

/* A failure that --or-null turns into NULL counts as success. */
static bool is_excused(const Call *call, const CachedPlan *plan) {
    return plan->or_null && error_is_of_point(&call->error);
}

/* proj_operations */

typedef struct {
    Itinerary itinerary;
    Arena row; /* the current row's texts */
} Listing;

static void release_row(void *listing) {
    arena_free(&((Listing *)listing)->row);
}

static bool operations_start(Cursor *cursor) {
    Call *call = &cursor->call;
    Listing *listing = cursor->state;
    Request request;
    cursor->done = call_any_null(call, 2);
    if (cursor->done)
        return true;
    if (!arena_on_free(&call->arena, release_row, listing))
        return FAIL_MEMORY(&call->error);
    return read_request(call, 2, &request) && pair_itinerary(&call->connection->engine, &call->arena, &request,
                                                             WANT_ALL, &listing->itinerary, &call->error);
}

/* The code of the route's transformation, if it has just one. */
static bool code_cell(Listing *listing, const Route *route, Cell *cell, Error *error) {
    if (route->leg_count != 1 || !route->legs[0].id.code)
        return true;
    *cell = cell_text(arena_format(&listing->row, "%s:%s", route->legs[0].id.authority, route->legs[0].id.code));
    return cell->text || FAIL_MEMORY(error);
}

static bool pipeline_cell(Context *context, Listing *listing, const Route *route, Cell *cell, Error *error) {
    StepList steps = {.arena = &listing->row};
    if (route->unsupported)
        return true;
    if (!pipeline_of_route(context, &listing->itinerary.head, route, &listing->itinerary.tail, &steps, error))
        return false;
    Buffer text = {0};
    steps_write(&steps, &text);
    *cell = cell_text(text.failed ? NULL : arena_text(&listing->row, buffer_text(&text)));
    buffer_free(&text);
    return cell->text || FAIL_MEMORY(error);
}

static bool operations_next(Cursor *cursor) {
    Listing *listing = cursor->state;
    Call *call = &cursor->call;
    cursor->done = (size_t)cursor->index >= listing->itinerary.routes.count;
    if (cursor->done)
        return true;
    const Route *route = &listing->itinerary.routes.items[cursor->index];
    bool ballpark = route_is_ballpark(route);
    Cell *row = cursor->row;
    row[1] = cell_text(route->name);
    row[2] = cell_real(ballpark || route->accuracy < 0 ? NAN : route->accuracy);
    row[3] = cell_integer(ballpark);
    row[4] = cell_real(route->area.west);
    row[5] = cell_real(route->area.south);
    row[6] = cell_real(route->area.east);
    row[7] = cell_real(route->area.north);
    row[9] = cell_text(route->grids);
    row[10] = cell_integer(route_is_usable(route));
    arena_free(&listing->row);
    return code_cell(listing, route, &row[0], &call->error) &&
           pipeline_cell(&call->connection->engine, listing, route, &row[8], &call->error);
}

/* proj_pipeline */

static bool pipeline(Call *call) {
    bool has_point = call->count >= 4;
    int options = call->count % 2 ? call->count - 1 : -1;
    Coord point = {0, 0, 0, NAN};
    Request request;
    if (call_any_null(call, 2))
        return true;
    CachedPlan *plan = read_request(call, options, &request) ? cache_for_arguments(call, request.verb, options) : NULL;
    if (!plan)
        return false;
    const Endpoint *source = &plan->transformer->source;
    if (has_point && (!read_coordinate(call, 2, source, 0, &point.x) || !read_coordinate(call, 3, source, 1, &point.y)))
        return is_excused(call, plan);
    if (isnan(point.x) || isnan(point.y))
        return true;
    Buffer text = {0};
    if (pair_write_pipeline(&call->connection->engine, &request, plan->transformer, has_point ? &point : NULL, &text,
                            &call->error))
        return call_return_text(call, &text);
    buffer_free(&text);
    return is_excused(call, plan);
}

/* proj_bounds */

static bool bounds(Call *call) {
    if (call_any_null(call, 2))
        return true;
    CachedPlan *plan = cache_for_arguments(call, VERB_PROJ_TRANSFORM, call->count > 6 ? 6 : -1);
    double box[4], result[4];
    if (!plan)
        return false;
    for (int i = 0; i < 4; i++) {
        if (!read_coordinate(call, 2 + i, &plan->transformer->source, i % 2, &box[i]))
            return is_excused(call, plan);
        if (isnan(box[i]))
            return true;
    }
    if (!bounds_transform(plan->transformer, box, result, &call->error))
        return is_excused(call, plan);
    Buffer json = {0};
    for (int i = 0; i < 4; i++) {
        buffer_add_char(&json, i ? ',' : '[');
        buffer_add_number(&json, result[i]);
    }
    buffer_add_char(&json, ']');
    return call_return_json(call, &json);
}

/* proj_crs_guess */

static bool guess_start(Cursor *cursor) {
    Call *call = &cursor->call;
    XY numbers, near;
    if (!call_number(call, 0, &numbers.x) || !call_number(call, 1, &numbers.y) ||
        !call_degrees(call, 2, ANGLE_LONGITUDE, &near.x) || !call_degrees(call, 3, ANGLE_LATITUDE, &near.y))
        return false;
    if (fabs(near.y) > 90)
        return FAIL(&call->error, ERROR_POINT_INVALID,
                    "latitude %.10g is outside ±90°; longitude comes first here, are the two swapped?", near.y);
    cursor->done = isnan(numbers.x) || isnan(numbers.y) || isnan(near.x) || isnan(near.y);
    return cursor->done ||
           guess_crs(&call->connection->engine, &call->arena, numbers, near, cursor->state, &call->error);
}

static bool guess_next(Cursor *cursor) {
    const Guesses *guesses = cursor->state;
    cursor->done = (size_t)cursor->index >= guesses->count;
    if (cursor->done)
        return true;
    const Guess *guess = &guesses->items[cursor->index];
    cursor->row[0] = cell_text(guess->code);
    cursor->row[1] = cell_text(guess->name);
    cursor->row[2] = cell_real(guess->place.x);
    cursor->row[3] = cell_real(guess->place.y);
    cursor->row[4] = cell_real(guess->distance);
    return true;
}

static const Function functions[] = {
    {"proj_pipeline", 2, 5, "source, target [, x, y] [, options]", pipeline},
    {"proj_bounds", 6, 7, "source, target, west, south, east, north [, options]", bounds, FUNCTION_JSON},
    {0},
};

static const Table tables[] = {
    {"proj_operations",
     "code TEXT, name TEXT, accuracy REAL, ballpark INTEGER, west REAL, south REAL, east REAL, north REAL, "
     "pipeline TEXT, grids TEXT, usable INTEGER",
     2, 3, "source, target [, options]", sizeof(Listing), operations_start, operations_next},
    {"proj_crs_guess", "code TEXT, name TEXT, lon REAL, lat REAL, distance REAL", 4, 4, "x, y, near_lon, near_lat",
     sizeof(Guesses), guess_start, guess_next},
    {0},
};

const Family routes_family = {functions, tables};
