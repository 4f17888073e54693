/* From two CRSs to a transformer: one plan where that serves every point, else a choice. */
#include "engine/pair.h"

#include "engine/choice/choice.h"
#include "engine/crs/parts.h"
#include "engine/crs/read.h"
#include "engine/crs/search/ends.h"
#include "engine/crs/search/pipeline.h"
#include "engine/operation/resources.h"
#include <stdlib.h>

/* Past this many pairs a connection stops warning. */
enum { MAX_WARNINGS = 4096 };

Endpoint endpoint_of_crs(const Crs *crs, const Crs *other) {
    const Crs *position = end_position(crs, other);
    Endpoint end = {
        {AXIS_LINEAR, AXIS_LINEAR}, 1, position->kind == CRS_GEOCENTRIC, crs_srid(crs), crs_is_north_first(position)};
    int order[3];
    if ((position->kind == CRS_GEOGRAPHIC || position->kind == CRS_DERIVED_GEOGRAPHIC) &&
        cs_axis_order(&position->cs, order)) {
        for (int i = 0; i < 2; i++)
            end.roles[i] = abs(order[i]) == 1 ? AXIS_LONGITUDE : AXIS_LATITUDE;
        end.degrees_per_unit = measure_degrees((Measure){1, position->cs.axes[0].unit});
    }
    return end;
}

static const Crs *read_end(Context *context, Arena *arena, const char *text, Verb verb, Error *error) {
    const Crs *crs = crs_read(context, arena, text, error);
    if (!crs || verb != VERB_PROJ_TRANSFORM)
        return crs;
    crs = crs_in_xy_order(arena, crs);
    if (!crs)
        error_set_memory(error);
    return crs;
}

bool pair_itinerary(Context *context, Arena *arena, const Request *request, Wanted wanted, Itinerary *itinerary,
                    Error *error) {
    const Crs *source = read_end(context, arena, request->definition, request->verb, error);
    const Crs *target = source ? read_end(context, arena, request->target, request->verb, error) : NULL;
    return target && search_itinerary(context, arena, source, target, &request->options, wanted, itinerary, error);
}

static bool explain_no_route(Context *context, const Itinerary *itinerary, const Options *options, Error *error) {
    const Route *first = itinerary->routes.count ? &itinerary->routes.items[0] : NULL;
    if (first && first->missing_grid && !first->unsupported) {
        grid_explain_missing(context, first->missing_grid, error);
        return false;
    }
    const char *flag = options->has_accuracy ? " that meets --accuracy" : options->no_ballpark ? " but a ballpark" : "";
    return FAIL(error, ERROR_NOT_FOUND,
                "there is no operation from \"%s\" to \"%s\"%s; proj_operations without options lists what there is",
                excerpt(itinerary->source->label.name).text, excerpt(itinerary->target->label.name).text, flag);
}

/* Whether this is the first time that the connection has this to say. */
static bool is_news(Context *context, const char *message) {
    uint64_t hash = 0xcbf29ce484222325U; /* FNV-1a */
    for (; *message; message++)
        hash = (hash ^ (unsigned char)*message) * 0x100000001b3U;
    for (size_t i = 0; i < context->warning_count; i++)
        if (context->warnings[i] == hash)
            return false;
    uint64_t *warnings = context->warning_count < MAX_WARNINGS
                             ? arena_grow(&context->arena, context->warnings, context->warning_count, sizeof hash)
                             : NULL;
    if (warnings) {
        warnings[context->warning_count++] = hash;
        context->warnings = warnings;
    }
    return warnings;
}

static void warn_of_missed_route(Context *context, const Itinerary *itinerary) {
    const Route *missed = itinerary_missed_route(itinerary);
    Error warning;
    if (!missed)
        return;
    /* SQLite cuts a log message at about 200 bytes, so the grid comes first. */
    error_set(&warning, ERROR_MISSING_FILE,
              "proj: the grid %s is missing, so a lesser operation is used from \"%s\" to \"%s\"; see proj_operations",
              excerpt(missed->missing_grid).text, excerpt(itinerary->source->label.name).text,
              excerpt(itinerary->target->label.name).text);
    if (is_news(context, warning.message))
        context->log(warning.message);
}

static size_t count_usable(Routes routes) {
    size_t count = 0;
    while (count < routes.count && route_is_usable(&routes.items[count]))
        count++;
    return count;
}

bool pair_open(Context *context, Arena *arena, Arena *scratch, const Request *request, Transformer *transformer,
               Error *error) {
    bool only_best = request->options.only_best, warns = context->log && !request->quiet && !only_best;
    Itinerary itinerary;
    if (!pair_itinerary(context, scratch, request, only_best || warns ? WANT_PUBLISHED : WANT_USABLE, &itinerary,
                        error))
        return false;
    size_t usable = count_usable(itinerary.routes);
    if (!usable)
        return explain_no_route(context, &itinerary, &request->options, error);
    if (warns)
        warn_of_missed_route(context, &itinerary);
    if (!only_best)
        itinerary.routes.count = usable;
    transformer->source = endpoint_of_crs(itinerary.source, itinerary.target);
    transformer->target = endpoint_of_crs(itinerary.target, itinerary.source);
    /* No operation has its accuracy outside its area. */
    bool strict = request->options.has_accuracy;
    if (!choice_is_needless(itinerary.routes, strict)) {
        transformer->choice = choice_open(context, arena, &itinerary, strict, error);
        return transformer->choice;
    }
    StepList steps = {.arena = scratch};
    if (!pipeline_of_route(context, &itinerary.head, itinerary.routes.items, &itinerary.tail, &steps, error))
        return false;
    transformer->plan = plan_compile(context, arena, &steps, 0, error);
    return transformer->plan &&
           (provenance_of_route(arena, itinerary.routes.items, &transformer->provenance) || FAIL_MEMORY(error));
}

/* A transformer with one plan has not kept its steps. */
static bool find_steps(Context *context, const Request *request, Transformer *transformer, const Provenance *taken,
                       StepList *steps, Error *error) {
    if (transformer->choice)
        return choice_steps(transformer->choice, taken, steps, error);
    Itinerary itinerary;
    if (!pair_itinerary(context, steps->arena, request, WANT_USABLE, &itinerary, error))
        return false;
    if (!count_usable(itinerary.routes))
        return explain_no_route(context, &itinerary, &request->options, error);
    return pipeline_of_route(context, &itinerary.head, itinerary.routes.items, &itinerary.tail, steps, error);
}

bool pair_write_pipeline(Context *context, const Request *request, Transformer *transformer, const Coord *point,
                         Buffer *out, Error *error) {
    const Provenance *taken = NULL;
    if (point && !transformer_point(transformer, &(Coord){point->x, point->y, point->z, point->t}, &taken, error))
        return false;
    Arena scratch = {0};
    StepList steps = {.arena = &scratch};
    bool ok = find_steps(context, request, transformer, taken, &steps, error);
    if (ok)
        steps_write(&steps, out);
    arena_free(&scratch);
    return ok;
}
