/* Compiles a definition, and reports its faults and the parameters that compiling never read. */
#include "engine/check.h"

#include "base/ascii.h"
#include "engine/crs/parts.h"
#include "engine/crs/read.h"
#include "engine/operation/operation.h"
#include "engine/transformer.h"

#include <string.h>

typedef struct {
    const char *definition;
    const StepList *list;
    bool compiled; /* if not, a parameter may be unread only because compiling stopped */
    Buffer *findings;
    int count;
} Review;

static bool begin_finding(Review *review) {
    if (++review->count > CHECK_MAX_FINDINGS + 1)
        return false;
    if (review->count > 1)
        buffer_add_char(review->findings, '\n');
    if (review->count > CHECK_MAX_FINDINGS)
        buffer_add_text(review->findings, "and more");
    return review->count <= CHECK_MAX_FINDINGS;
}

/* Words that real strings carry, and that are meant to change no coordinate. */
static bool is_label(const char *key) {
    static const char *const labels[] = {"proj", "init", "no_defs", "type", "wktext", "title"};
    for (size_t i = 0; i < COUNT_OF(labels); i++)
        if (ascii_equal(key, labels[i]))
            return true;
    return false;
}

/* Gives whether the list has the very key. */
static bool offer_keys(const Parameter *parameters, Suggestion *suggestion) {
    for (const Parameter *parameter = parameters; parameter && parameter->key; parameter++) {
        if (ascii_equal(parameter->key, suggestion->typed))
            return true;
        suggestion_offer(suggestion, parameter->key);
    }
    return false;
}

static bool is_key_character(char c) {
    return ascii_is_letter(c) || ascii_is_digit(c) || c == '_';
}

/* Every step reads an origin, but only a projection, or an operation that declares it, applies one. */
static bool has_effect(const Operation *operation, const Argument *argument) {
    const char *key = argument->key;
    bool is_origin = ascii_equal(key, "lon_0") || ascii_equal(key, "x_0") || ascii_equal(key, "y_0");
    return argument->used &&
           (!is_origin || argument->inherited || operation->kind == OPERATION_PROJECTION ||
            operation->traits & TRAIT_DESCRIBES_CRS || offer_keys(operation->parameters, &(Suggestion){.typed = key}));
}

/* As opposed to brought in by an init file. */
static bool is_written(const char *definition, const char *key) {
    for (const char *at = definition; *key && (at = strstr(at, key)) != NULL; at++)
        if ((at == definition || !is_key_character(at[-1])) && !is_key_character(at[strlen(key)]))
            return true;
    return false;
}

/* The first argument with the key, without marking it; with `inherited`, the first that the step inherits. */
static Argument *first_with_key(const Step *step, const char *key, bool inherited) {
    for (size_t i = 0; i < step->count; i++)
        if ((step->arguments[i].inherited || !inherited) && ascii_equal(step->arguments[i].key, key))
            return &step->arguments[i];
    return NULL;
}

/* A pipeline's global parameter is judged once, at the first step, and is sound if any step reads it. */
static bool is_idle_global(const Review *review, const Step *step, const Argument *argument) {
    if (!review->list->is_pipeline || step != review->list->steps || !review->compiled)
        return false;
    for (size_t i = 0; i < review->list->count; i++) {
        const Argument *copy = first_with_key(&review->list->steps[i], argument->key, true);
        if (!copy || copy->used)
            return false;
    }
    return is_written(review->definition, argument->key);
}

static void review_argument(Review *review, const Step *step, const Argument *argument) {
    const Operation *operation = operation_find(step->id);
    if (!operation || has_effect(operation, argument) || is_label(argument->key) ||
        (argument->inherited && !is_idle_global(review, step, argument)))
        return;
    Suggestion suggestion = {.typed = argument->key};
    bool known = offer_keys(operation->parameters, &suggestion) || offer_keys(shared_parameters, &suggestion);
    bool repeated = !argument->inherited && first_with_key(step, argument->key, false) != argument;
    if ((known && !repeated && !review->compiled) || !begin_finding(review))
        return;

    Buffer *out = review->findings;
    if (review->list->is_pipeline && !argument->inherited)
        buffer_format(out, "step %d: ", (int)(step - review->list->steps) + 1);
    buffer_format(out, "+%s ", excerpt(argument->key).text);
    if (repeated)
        buffer_add_text(out, "is given twice, and only the first counts");
    else if (argument->inherited)
        buffer_add_text(out, "is used by no step");
    else
        buffer_format(out, known ? "has no effect on this %s" : "is not a parameter of %s", operation->id);
    if (!known && suggestion.best)
        buffer_format(out, "; did you mean +%s?", suggestion.best);
}

/* On a coarse graticule, of which they must both map some. */
static bool map_alike(const Plan *a, const Plan *b) {
    bool mapped = false;
    for (int lon = -173; lon < 180; lon += 20) {
        for (int lat = -83; lat < 90; lat += 20) {
            Coord by_a = {lon, lat}, by_b = by_a;
            Status status = plan_point(a, &by_a);
            if (plan_point(b, &by_b) != status || (status == STATUS_OK && (by_a.x != by_b.x || by_a.y != by_b.y)))
                return false;
            mapped |= status == STATUS_OK;
        }
    }
    return mapped;
}

/* A projection may read its origin or scale and then overrule it, as utm does: then a neutral value maps alike. */
static void mark_overruled(Context *context, const StepList *list) {
    static const char *const keys[] = {"lon_0", "lat_0", "x_0", "y_0", "k_0", "k"};
    Argument *overruled[COUNT_OF(keys)] = {0};
    const Step *step = list->steps;
    Error ignored;
    const Plan *plan = plan_compile(context, list->arena, list, PLAN_DEGREES | PLAN_NO_DATUM, &ignored);
    for (size_t i = 0; plan && plan->output == SPACE_PROJECTED && i < COUNT_OF(keys); i++) {
        Argument *argument = first_with_key(step, keys[i], false);
        double neutral = keys[i][0] == 'k', value;
        if (!argument || !argument->used || !step_degrees(step, keys[i], &value, &ignored) || value == neutral)
            continue;
        Argument given = *argument;
        *argument = (Argument){given.key, ARGUMENT_NUMBER, "", neutral};
        const Plan *other = plan_compile(context, list->arena, list, PLAN_DEGREES | PLAN_NO_DATUM, &ignored);
        *argument = given;
        overruled[i] = other && map_alike(plan, other) ? argument : NULL;
    }
    for (size_t i = 0; i < COUNT_OF(keys); i++) /* last, since compiling marks them again */
        if (overruled[i])
            overruled[i]->used = false;
}

static bool note_fault(Review *review, const Error *fault) {
    if (fault->kind == ERROR_MEMORY || fault->kind == ERROR_INTERRUPTED)
        return false;
    begin_finding(review);
    buffer_add_text(review->findings, fault->message);
    return true;
}

static bool review_proj_string(Context *context, StepList *list, Review *review, Error *error) {
    if (!steps_parse(context, review->definition, list, error))
        return note_fault(review, error);
    review->compiled = plan_compile(context, list->arena, list, 0, error) != NULL;
    if (!review->compiled && !note_fault(review, error))
        return false;
    /* A step that is left out going forward is read going back. */
    bool one_way = false;
    for (size_t i = 0; i < list->count; i++)
        one_way |= list->steps[i].omit_forward;
    if (review->compiled && one_way && !plan_compile(context, list->arena, list, PLAN_INVERSE, error)) {
        review->compiled = false;
        if (!note_fault(review, error))
            return false;
    }
    if (review->compiled && list->count == 1 && !list->steps->inverted)
        mark_overruled(context, list);
    for (const Step *step = list->steps; step && step < list->steps + list->count; step++)
        for (size_t i = 0; i < step->count && review->count <= CHECK_MAX_FINDINGS; i++)
            review_argument(review, step, &step->arguments[i]);
    return true;
}

/* Reading is not enough: a projection or an operation must also be one that can run. */
static bool can_run(Context *context, Arena *arena, const char *definition, Error *error) {
    CrsObject object;
    if (!crs_read_object(context, arena, definition, &object, error))
        return false;
    const Crs *crs = object.crs ? crs_horizontal(object.crs) : NULL;
    if (!object.operation && !(crs && crs->kind == CRS_PROJECTED))
        return true;
    Request request = {object.operation ? VERB_CCT_FWD : VERB_PROJ_FWD, definition};
    return transformer_open(context, arena, &request, error) != NULL;
}

bool check_definition(Context *context, Arena *arena, const char *definition, Buffer *findings, Error *error) {
    StepList list = {.arena = arena};
    Review review = {definition, &list, .findings = findings};
    if (crs_text_is_proj_string(definition))
        return review_proj_string(context, &list, &review, error);
    return can_run(context, arena, definition, error) || note_fault(&review, error);
}
