/* Every CRS that is used around the place is tried without a change of datum, which is quick and at most a few
 * kilometres out. Those that come near are then taken to WGS 84 properly. */
#include "engine/guess.h"

#include "engine/crs/parts.h"
#include "engine/crs/registry/areas.h"
#include "engine/crs/search/ends.h"
#include "engine/earth/geodesic.h"
#include "engine/transformer.h"
#include <stdlib.h>

/* People use a zone some way past its area of use. */
#define MARGIN_DEGREES 1.0

typedef struct {
    Context *context;
    Registry *registry;
    Arena *arena;
    XY numbers, near;

} Inquiry;

static double distance_to(const Inquiry *inquiry, Coord place) {
    return fabs(place.y) <= 90 && fabs(place.x) <= 360
               ? geodesic_distance(&geodesic_wgs84, inquiry->near.x, inquiry->near.y, place.x, place.y)
               : INFINITY;
}

/* A CRS that cannot be run, or that refuses the numbers, is simply no guess. */
static bool is_harmless(const Error *error) {
    return error->kind != ERROR_MEMORY && error->kind != ERROR_INTERRUPTED;
}

static bool try_roughly(const Inquiry *inquiry, Arena *scratch, Identifier id, Guess *guess, Error *error) {
    const Crs *crs = registry_crs(inquiry->registry, scratch, id, error);
    const Crs *ordered = crs ? crs_in_xy_order(scratch, crs) : NULL;
    if (!ordered)
        return !crs ? is_harmless(error) : FAIL_MEMORY(error);
    StepList steps = {.arena = scratch};
    steps_begin(&steps, "unitconvert");
    steps_text(&steps, "xy_in", "deg");
    steps_text(&steps, "xy_out", "rad");
    const Plan *plan = end_add_steps(inquiry->context, ordered, &steps, error)
                           ? plan_compile(inquiry->context, scratch, &steps, PLAN_INVERSE, error)
                           : NULL;
    if (!plan)
        return is_harmless(error);
    Coord point = {inquiry->numbers.x, inquiry->numbers.y, 0, NAN};
    guess->distance = plan_point(plan, &point) == STATUS_OK ? distance_to(inquiry, point) : INFINITY;
    if (!(guess->distance <= GUESS_RADIUS))
        return true;
    guess->code = arena_format(inquiry->arena, "%s:%s", id.authority, id.code);
    guess->name = arena_text(inquiry->arena, crs->label.name);
    return (guess->code && guess->name) || FAIL_MEMORY(error);
}

static bool try_properly(const Inquiry *inquiry, Arena *scratch, Guess *guess, Error *error) {
    Request request = {VERB_PROJ_TRANSFORM, guess->code, "EPSG:4326", .quiet = true};
    Transformer *transformer = transformer_open(inquiry->context, scratch, &request, error);
    Coord point = {inquiry->numbers.x, inquiry->numbers.y, 0, NAN};
    const Provenance *provenance;
    guess->distance = INFINITY;
    if (!transformer || !transformer_point(transformer, &point, &provenance, error))
        return is_harmless(error);
    guess->place = (XY){point.x, point.y};
    guess->distance = distance_to(inquiry, point);
    guess->accuracy = isnan(provenance->accuracy) ? INFINITY : provenance->accuracy;
    return true;
}

/* Of those that land on the same centimetre, the one most surely there comes first. */
static int compare(const void *left, const void *right) {
    const Guess *a = left, *b = right;
    double a_distance = rint(a->distance * 100), b_distance = rint(b->distance * 100);
    if (a_distance != b_distance)
        return a_distance < b_distance ? -1 : 1;
    if (a->accuracy != b->accuracy)
        return a->accuracy < b->accuracy ? -1 : 1;
    return (a->order > b->order) - (a->order < b->order);
}

static void keep_nearest(Guesses *guesses) {
    qsort(guesses->items, guesses->count, sizeof(Guess), compare);
    size_t count = 0;
    while (count < guesses->count && count < MAX_GUESSES && guesses->items[count].distance <= GUESS_RADIUS)
        count++;
    guesses->count = count;
}

bool guess_crs(Context *context, Arena *arena, XY numbers, XY near, Guesses *guesses, Error *error) {
    Inquiry inquiry = {context, context_registry(context, error), arena, numbers, near};
    Identifier *ids;
    if (!inquiry.registry || !registry_crss_near(inquiry.registry, arena, remainder(near.x, 360), near.y,
                                                 MARGIN_DEGREES, &ids, &guesses->count, error))
        return false;
    guesses->items = arena_array(arena, guesses->count, sizeof(Guess));
    bool ok = guesses->items || FAIL_MEMORY(error);
    Arena scratch = {0};
    for (size_t i = 0; ok && i < guesses->count; i++) {
        guesses->items[i] = (Guess){.distance = INFINITY, .order = i};
        ok = try_roughly(&inquiry, &scratch, ids[i], &guesses->items[i], error);
        arena_free(&scratch);
    }
    if (ok)
        keep_nearest(guesses);
    for (size_t i = 0; ok && i < guesses->count; i++) {
        ok = try_properly(&inquiry, &scratch, &guesses->items[i], error);
        arena_free(&scratch);
    }
    if (ok)
        keep_nearest(guesses);
    return ok;
}
