/* Joins the ends and the legs of a route, and tidies the seams. */
#include "engine/crs/search/pipeline.h"

#include "engine/crs/compare.h"
#include "engine/crs/methods/methods.h"
#include "engine/crs/parts.h"
#include "engine/crs/search/ends.h"
#include "engine/crs/search/methods.h"
#include <string.h>

static bool runs_as(const Step *step, const char *forward, const char *inverse) {
    return strcmp(step->id, step->inverted ? inverse : forward) == 0;
}

static bool is_only_height(const Step *step) {
    return step->count == 1 && strcmp(step->arguments[0].key, "v_3") == 0;
}

/* Between two shifts that both keep the height, the point stays in X, Y and Z. */
static bool is_height_seam(const Step *a, const Step *b) {
    bool pop_push = runs_as(a, "pop", "push") && runs_as(b, "push", "pop");
    bool push_pop = runs_as(a, "push", "pop") && runs_as(b, "pop", "push");
    return (pop_push || push_pop) && is_only_height(a) && is_only_height(b);
}

static bool is_cart_on_grs80_or_wgs84(const Step *step) {
    const char *name = step->count == 1 ? step->arguments[0].text : "";
    return strcmp(step->id, "cart") == 0 && (strcmp(name, "GRS80") == 0 || strcmp(name, "WGS84") == 0);
}

/* The two ellipsoids differ by 0.1 mm at the poles, and a null shift between them is meant to change nothing. */
static bool is_null_shift(const Step *a, const Step *b) {
    return is_cart_on_grs80_or_wgs84(a) && is_cart_on_grs80_or_wgs84(b) && !a->inverted && b->inverted;
}

static void drop_pairs(StepList *list, bool (*is_pair)(const Step *, const Step *)) {
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++) {
        if (kept && is_pair(&list->steps[kept - 1], &list->steps[i]))
            kept--;
        else
            list->steps[kept++] = list->steps[i];
    }
    list->count = kept;
}

/* An inverse push reads better as pop, and an inverse unitconvert with its units exchanged. */
static void straighten(StepList *list, Step *step) {
    static const char *const keys[] = {"xy_in", "xy_out", "z_in", "z_out", "t_in", "t_out"};
    if (step->inverted && (strcmp(step->id, "push") == 0 || strcmp(step->id, "pop") == 0)) {
        step->id = runs_as(step, "push", "pop") ? "push" : "pop";
        step->inverted = false;
    }
    if (!step->inverted || strcmp(step->id, "unitconvert") != 0 || step->count != 2)
        return;
    for (size_t i = 0; i < COUNT_OF(keys); i += 2) {
        if (strcmp(step->arguments[0].key, keys[i]) != 0 || strcmp(step->arguments[1].key, keys[i + 1]) != 0)
            continue;
        Argument exchanged[2] = {step->arguments[1], step->arguments[0]};
        exchanged[0].key = keys[i];
        exchanged[1].key = keys[i + 1];
        Argument *arguments = arena_copy(list->arena, exchanged, sizeof exchanged);
        list->failed |= !arguments;
        step->arguments = arguments ? arguments : step->arguments;
        step->inverted = false;
    }
}

static bool tidy(StepList *list, Error *error) {
    if (list->failed)
        return FAIL_MEMORY(error);
    /* Each round may bring new neighbours together. */
    for (size_t before = list->count + 1; list->count < before;) {
        before = list->count;
        drop_pairs(list, is_height_seam);
        steps_simplify(list);
        drop_pairs(list, is_null_shift);
    }
    for (size_t i = 0; i < list->count; i++)
        straighten(list, &list->steps[i]);
    return !list->failed || FAIL_MEMORY(error);
}

static bool add_leg(Context *context, const Leg *leg, StepList *list, Error *error) {
    size_t first = list->count;
    if (leg->steps) {
        steps_append(list, leg->steps, false);
        list->failed |= leg->steps->failed;
    } else if (leg->id.code) {
        Registry *registry = context_registry(context, error);
        const CrsOperation *operation =
            registry ? registry_operation_in(registry, list->arena, leg->table, leg->id, error) : NULL;
        if (!operation || !transformation_add_steps(context, operation, leg->height, list, error))
            return false;
    }
    if (leg->inverse)
        steps_invert(list, first);
    return true;
}

bool pipeline_of_route(Context *context, const StepList *head, const Route *route, const StepList *tail, StepList *list,
                       Error *error) {
    steps_append(list, head, false);
    for (size_t i = 0; i < route->leg_count; i++)
        if (!add_leg(context, &route->legs[i], list, error))
            return false;
    steps_append(list, tail, false);
    return tidy(list, error);
}

/* A geoid model between a geographic and a vertical CRS keeps the position as the geographic one has it. */
static bool add_ends(Context *context, const Crs *source, const Crs *target, StepList *head, StepList *tail,
                     Error *error) {
    if (crs_horizontal(source) || crs_horizontal(target))
        return ends_add_steps(context, source, target, head, tail, error);
    if (!end_add_steps(context, source, head, error) || !end_add_steps(context, target, tail, error))
        return false;
    steps_invert(head, 0);
    return true;
}

/* The conversions that only turn or exchange axes, and so need no CRSs. */
static bool add_axis_change(const CrsOperation *conversion, StepList *list) {
    static const struct {
        const char *method, *order;
    } changes[] = {{"Height Depth Reversal", "1,2,-3"},
                   {"Axis Order Reversal (2D)", "2,1"},
                   {"Axis Order Reversal (Geographic3D horizontal)", "2,1"}};
    for (size_t i = 0; conversion->method && i < COUNT_OF(changes); i++) {
        if (names_equal(conversion->method, changes[i].method)) {
            steps_begin(list, "axisswap");
            steps_text(list, "order", changes[i].order);
            return true;
        }
    }
    return false;
}

/* Without its CRSs, a change of unit is only its factor. */
static bool add_unit_change(const CrsOperation *conversion, StepList *list, Error *error) {
    const ParameterValue *factor = operation_parameter(conversion, 1051, "Unit conversion scalar");
    if (!factor || factor->file || !(measure_si(factor->measure) > 0))
        return FAIL(error, ERROR_MISSING_PARAMETER,
                    "\"%s\" needs a \"Unit conversion scalar\" above 0, or a source and a target CRS",
                    excerpt(conversion->label.name).text);
    steps_begin(list, "affine");
    steps_number(list, "s33", measure_si(factor->measure));
    return true;
}

bool pipeline_of_operation(Context *context, const CrsOperation *operation, StepList *list, Error *error) {
    bool has_ends = operation->source && operation->target;
    if (operation->proj_string)
        return steps_parse(context, operation->proj_string, list, error);
    if (operation->kind == CRS_CONVERSION && !has_ends) {
        if (operation->method && names_equal(operation->method, "Change of Vertical Unit"))
            return add_unit_change(operation, list, error);
        return add_axis_change(operation, list) || conversion_add_steps(context, operation, NULL, list, error);
    }
    StepList tail = {.arena = list->arena};
    if (has_ends && !add_ends(context, operation->source, operation->target, list, &tail, error))
        return false;
    if (operation->kind != CRS_CONVERSION &&
        !transformation_add_steps(context, operation, HEIGHT_AS_DEFINED, list, error))
        return false;
    steps_append(list, &tail, false);
    list->failed |= tail.failed;
    return tidy(list, error);
}
