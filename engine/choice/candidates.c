/* Keeps the little that a choice needs of each route, and makes plans and areas from that when they are needed. */
#include "engine/choice/candidates.h"

#include "engine/crs/parts.h"
#include "engine/crs/search/area.h"
#include "engine/crs/search/ends.h"
#include "engine/crs/search/pipeline.h"
#include "engine/operation/resources.h"

/* As many as cs2cs takes, so that the two agree on where an area ends. */
enum { STEPS_PER_EDGE = 20 };

static const Rectangle nowhere = {INFINITY, INFINITY, -INFINITY, -INFINITY};
static const Rectangle everywhere = {-INFINITY, -INFINITY, INFINITY, INFINITY};

bool choice_is_needless(Routes routes, bool strict) {
    const Route *first = &routes.items[0];
    if (strict && !area_equal(first->area, WHOLE_WORLD))
        return false;
    for (size_t i = 1; i < routes.count; i++) {
        const Route *other = &routes.items[i];
        if (first->grids || !area_contains(first->area, other->area) || route_claim(other) < route_cost(first) ||
            (route_claim(other) == route_cost(first) && !area_equal(first->area, other->area)))
            return false;
    }
    return true;
}

bool provenance_of_route(Arena *arena, const Route *route, Provenance *provenance) {
    bool ballpark = route_is_ballpark(route);
    *provenance =
        (Provenance){arena_text(arena, route->name), ballpark || route->accuracy < 0 ? NAN : route->accuracy, ballpark};
    return provenance->name;
}

static bool keep_text(Arena *arena, const char **text) {
    if (!*text)
        return true;
    *text = arena_text(arena, *text);
    return *text;
}

/* Makes a list stand on its own in the arena, texts and all. It can be read, but not added to. */
static bool keep_steps(Arena *arena, StepList *list) {
    list->arena = NULL;
    list->steps = list->count ? arena_copy(arena, list->steps, list->count * sizeof(Step)) : NULL;
    for (size_t i = 0; list->steps && i < list->count; i++) {
        Step *step = &list->steps[i];
        step->arguments = step->count ? arena_copy(arena, step->arguments, step->count * sizeof(Argument)) : NULL;
        if (!keep_text(arena, &step->id) || (step->count && !step->arguments))
            return false;
        for (size_t k = 0; k < step->count; k++)
            if (!keep_text(arena, &step->arguments[k].key) || !keep_text(arena, &step->arguments[k].text))
                return false;
    }
    return !list->failed && (list->steps || !list->count);
}

static bool keep_leg(Arena *arena, Leg *leg) {
    leg->name = NULL;
    if (leg->steps) {
        StepList *steps = arena_copy(arena, leg->steps, sizeof *steps);
        leg->steps = steps;
        return steps && keep_steps(arena, steps);
    }
    return keep_text(arena, &leg->id.authority) && keep_text(arena, &leg->id.code);
}

static bool keep_route(Arena *arena, const Route *route, Candidate *candidate) {
    Leg *legs = arena_array(arena, route->leg_count, sizeof *legs);
    *candidate = (Candidate){.uses_grids = route->grids,
                             .cost = route_cost(route),
                             .claim = route_claim(route),
                             .area = route->area,
                             .legs = legs,
                             .leg_count = route->leg_count,
                             .missing_grid = route->missing_grid};
    for (size_t i = 0; legs && i < route->leg_count; i++) {
        legs[i] = route->legs[i];
        if (!keep_leg(arena, &legs[i]))
            return false;
    }
    return legs && keep_text(arena, &candidate->missing_grid) &&
           provenance_of_route(arena, route, &candidate->provenance);
}

static const Plan *compile_head(Choice *choice, unsigned flags, Error *error) {
    Arena scratch = {0};
    StepList steps = {.arena = &scratch};
    steps_append(&steps, &choice->head, false);
    steps_begin(&steps, "unitconvert");
    steps_text(&steps, "xy_in", "rad");
    steps_text(&steps, "xy_out", "deg");
    const Plan *plan = plan_compile(choice->context, choice->arena, &steps, flags, error);
    arena_free(&scratch);
    return plan;
}

static bool set_place_kind(Choice *choice, const Crs *position, Error *error) {
    const CoordinateSystem *cs = &position->cs;
    int order[3];
    if (position->kind == CRS_PROJECTED) {
        choice->place_kind = PLACE_AS_GIVEN;
    } else if (position->kind == CRS_GEOGRAPHIC && cs->kind == CS_ELLIPSOIDAL && cs_axis_order(cs, order)) {
        bool swap = order[0] == 2 || order[0] == -2;
        choice->place_kind = PLACE_IN_DEGREES;
        choice->to_degrees = (Scaling){swap, copysign(measure_degrees((Measure){1, cs->axes[swap].unit}), order[swap]),
                                       copysign(measure_degrees((Measure){1, cs->axes[!swap].unit}), order[!swap])};
        choice->meridian = measure_degrees(position->datum->meridian.longitude);
    } else {
        choice->place_kind = PLACE_BY_PLAN;
        choice->placing = compile_head(choice, 0, error);
        return choice->placing;
    }
    return true;
}

static bool keep_routes(Choice *choice, Routes routes) {
    size_t halves = 0;
    for (size_t i = 0; i < routes.count; i++)
        halves += routes.items[i].area.west > routes.items[i].area.east;
    choice->candidates = arena_array(choice->arena, routes.count + halves, sizeof(Candidate));
    for (size_t i = 0; choice->candidates && i < routes.count; i++) {
        Candidate *candidate = &choice->candidates[choice->count++];
        if (!keep_route(choice->arena, &routes.items[i], candidate))
            return false;
        if (candidate->area.west > candidate->area.east) {
            choice->candidates[choice->count++] = *candidate;
            candidate[0].area.east = 180;
            candidate[1].area.west = -180;
        }
    }
    return choice->candidates;
}

/* A route's accuracy is not known outside its area, so the fallback is a copy that claims none. */
static bool set_fallback(Choice *choice) {
    for (size_t i = 0; i < choice->count; i++) {
        if (choice->candidates[i].uses_grids)
            continue;
        choice->fallback = arena_copy(choice->arena, &choice->candidates[i], sizeof(Candidate));
        if (choice->fallback && !area_equal(choice->fallback->area, WHOLE_WORLD))
            choice->fallback->provenance.accuracy = NAN;
        return choice->fallback;
    }
    return true;
}

Choice *choice_open(Context *context, Arena *arena, const Itinerary *itinerary, bool strict, Error *error) {
    Choice made = {.head = itinerary->head, .tail = itinerary->tail, .context = context, .arena = arena};
    Choice *choice = arena_copy(arena, &made, sizeof made);
    if (!choice || !keep_steps(arena, &choice->head) || !keep_steps(arena, &choice->tail) ||
        !keep_routes(choice, itinerary->routes) || (!strict && !set_fallback(choice))) {
        error_set_memory(error);
        return NULL;
    }
    double later_claim = INFINITY;
    for (size_t i = choice->count; i-- > 0;) {
        Candidate *candidate = &choice->candidates[i];
        candidate->later_claim = later_claim;
        later_claim = fmin(later_claim, candidate->claim);
    }
    return set_place_kind(choice, end_position(itinerary->source, itinerary->target), error) ? choice : NULL;
}

/* The rectangle around the area's projected outline. */
static Rectangle project_area(const Plan *plan, GeoBox area) {
    Rectangle cover = nowhere;
    for (int i = 0; i <= STEPS_PER_EDGE; i++) {
        double lon = area.west + i * (area.east - area.west) / STEPS_PER_EDGE;
        double lat = area.south + i * (area.north - area.south) / STEPS_PER_EDGE;
        const XY outline[] = {{lon, area.south}, {lon, area.north}, {area.west, lat}, {area.east, lat}};
        for (size_t k = 0; k < COUNT_OF(outline); k++) {
            Coord point = {outline[k].x, outline[k].y, 0, NAN};
            if (plan_point(plan, &point) == STATUS_OK)
                cover = (Rectangle){fmin(cover.x_low, point.x), fmin(cover.y_low, point.y), fmax(cover.x_high, point.x),
                                    fmax(cover.y_high, point.y)};
        }
    }
    return cover;
}

bool candidate_place(Choice *choice, Candidate *candidate, Error *error) {
    GeoBox area = candidate->area;
    if (candidate->is_placed)
        return true;
    if (area_equal(area, WHOLE_WORLD)) {
        candidate->cover = everywhere;
    } else if (choice->place_kind != PLACE_AS_GIVEN) {
        candidate->cover = (Rectangle){area.west, area.south, area.east, area.north};
    } else {
        choice->placing = choice->placing ? choice->placing : compile_head(choice, PLAN_INVERSE, error);
        if (!choice->placing)
            return false;
        candidate->cover = project_area(choice->placing, area);
    }
    return candidate->is_placed = true;
}

bool choice_steps(const Choice *choice, const Provenance *provenance, StepList *list, Error *error) {
    const Candidate *candidate = provenance ? (const Candidate *)provenance : &choice->candidates[0];
    Route route = {.legs = candidate->legs, .leg_count = candidate->leg_count};
    return pipeline_of_route(choice->context, &choice->head, &route, &choice->tail, list, error);
}

bool candidate_compile(Choice *choice, Candidate *candidate, Error *error) {
    if (candidate->plan)
        return true;
    if (candidate->missing_grid) {
        grid_explain_missing(choice->context, candidate->missing_grid, error);
        if (error->kind != ERROR_MEMORY)
            error_set(error, error->kind, "--only-best wants \"%.160s\" here, but %s", candidate->provenance.name,
                      error->message);
        return false;
    }
    Arena scratch = {0};
    StepList steps = {.arena = &scratch};
    if (choice_steps(choice, &candidate->provenance, &steps, error))
        candidate->plan = plan_compile(choice->context, choice->arena, &steps, 0, error);
    arena_free(&scratch);
    return candidate->plan;
}
