/* Building and rearranging lists of steps. */
#include "engine/operation/steps.h"

#include "base/ascii.h"

#include <string.h>

static Step *add_step(StepList *list) {
    Step *steps = list->failed ? NULL : arena_grow(list->arena, list->steps, list->count, sizeof *steps);
    if (!steps) {
        list->failed = true;
        return NULL;
    }
    list->steps = steps;
    return &steps[list->count++];
}

void steps_begin(StepList *list, const char *id) {
    Step *step = add_step(list);
    if (step)
        *step = (Step){.id = id};
}

void steps_begin_inverse(StepList *list, const char *id) {
    Step *step = add_step(list);
    if (step)
        *step = (Step){.id = id, .inverted = true};
}

void steps_argument(StepList *list, const Argument *argument) {
    Step *step = list->failed || !list->count ? NULL : &list->steps[list->count - 1];
    Argument *arguments = step ? arena_grow(list->arena, step->arguments, step->count, sizeof *arguments) : NULL;
    if (!arguments || !argument->text) { /* a text that could not be allocated */
        list->failed = true;
        return;
    }
    arguments[step->count++] = *argument;
    step->arguments = arguments;
}

void steps_flag(StepList *list, const char *key) {
    steps_argument(list, &(Argument){.key = key, .kind = ARGUMENT_FLAG, .text = ""});
}

void steps_text(StepList *list, const char *key, const char *text) {
    steps_argument(list, &(Argument){.key = key, .kind = ARGUMENT_TEXT, .text = text});
}

void steps_number(StepList *list, const char *key, double number) {
    steps_argument(list, &(Argument){.key = key, .kind = ARGUMENT_NUMBER, .text = "", .number = number});
}

void steps_share(StepList *list, const Step *step) {
    Step *added = add_step(list);
    if (added)
        *added = *step;
}

void steps_append(StepList *list, const StepList *more, bool inverse) {
    size_t first = list->count;
    list->failed |= more->failed;
    for (size_t i = 0; i < more->count; i++) {
        const Step *step = &more->steps[i];
        steps_share(list, &(Step){step->id, step->inverted, step->omit_forward, step->omit_inverse});
        for (size_t k = 0; k < step->count; k++)
            steps_argument(list, &step->arguments[k]);
    }
    if (inverse)
        steps_invert(list, first);
}

static Step inverse_of(Step step) {
    return (Step){step.id, !step.inverted, step.omit_inverse, step.omit_forward, step.arguments, step.count};
}

void steps_invert(StepList *list, size_t first) {
    for (size_t end = list->count; first < end; first++, end--) {
        Step front = list->steps[first], back = list->steps[end - 1];
        list->steps[first] = inverse_of(back);
        list->steps[end - 1] = inverse_of(front);
    }
}

static bool same_argument(const Argument *a, const Argument *b) {
    return strcmp(a->key, b->key) == 0 && a->kind == b->kind && a->number == b->number && strcmp(a->text, b->text) == 0;
}

static bool is_one_way(const Step *step) {
    return step->omit_forward || step->omit_inverse || ascii_equal(step->id, "set") || ascii_equal(step->id, "push") ||
           ascii_equal(step->id, "pop");
}

static bool is_plain_swap(const Step *step) {
    return ascii_equal(step->id, "axisswap") && step->count == 1 && strcmp(step->arguments[0].text, "2,1") == 0;
}

/* Whether two unit conversions have their "_in" and "_out" exchanged. */
static bool converts_back(const Step *a, const Step *b) {
    if (!ascii_equal(a->id, "unitconvert") || a->count % 2)
        return false;
    for (size_t i = 0; i < a->count; i++) {
        Argument mirrored = b->arguments[i ^ 1];
        const char *key = a->arguments[i].key, *partner = a->arguments[i ^ 1].key;
        if (key[0] != partner[0] || strcmp(mirrored.key, partner) != 0 || strcmp(b->arguments[i].key, key) != 0)
            return false;
        mirrored.key = key;
        if (!same_argument(&a->arguments[i], &mirrored))
            return false;
    }
    return true;
}

bool steps_cancel(const Step *a, const Step *b) {
    if (!ascii_equal(a->id, b->id) || a->count != b->count || is_one_way(a) || is_one_way(b))
        return false;
    if (a->inverted == b->inverted)
        return (is_plain_swap(a) && is_plain_swap(b)) || converts_back(a, b);
    for (size_t i = 0; i < a->count; i++)
        if (!same_argument(&a->arguments[i], &b->arguments[i]))
            return false;
    return true;
}

void steps_simplify(StepList *list) {
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++) {
        if (ascii_equal(list->steps[i].id, "noop"))
            continue;
        if (kept && steps_cancel(&list->steps[kept - 1], &list->steps[i]))
            kept--;
        else
            list->steps[kept++] = list->steps[i];
    }
    list->count = kept;
}
