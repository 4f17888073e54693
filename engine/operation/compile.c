/* From steps to a plan. */
#include "engine/operation/compile.h"

#include "engine/operation/resources.h"

static const char *space_name(Space space) {
    static const char *const names[] = {"anything", "angles in radians", "angles in degrees", "projected coordinates",
                                        "Cartesian coordinates"};
    return names[space];
}

/* A step that takes and gives anything passes on what its neighbours have. */
static bool is_transparent(const Instance *instance) {
    return instance->input == SPACE_ANY && instance->output == SPACE_ANY;
}

/* Finds what the plan takes and gives, and that each step can take what the one before it gives. */
static bool join_spaces(const Instance *instances, size_t count, Plan *plan, Error *error) {
    const Instance *before = NULL;
    for (const Instance *instance = instances; instance < instances + count; instance++) {
        if (is_transparent(instance))
            continue;
        Space given = plan->output, taken = instance->input;
        bool comparable = before && (before + 1 == instance || given == SPACE_RADIANS || taken == SPACE_RADIANS);
        if (comparable && given != SPACE_ANY && taken != SPACE_ANY && given != taken)
            return FAIL(error, ERROR_SYNTAX, "%s gives %s, but %s after it takes %s; is a step or an +inv missing?",
                        before->step->id, space_name(given), instance->step->id, space_name(taken));
        plan->input = before ? plan->input : taken;
        plan->output = instance->output;
        before = instance;
    }
    return true;
}

/* Drops the steps that do not run, and neighbours that undo each other. They were set up first, so that a bad
 * definition is still an error. */
static size_t drop_idle(Instance *instances, size_t count) {
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        const Instance *instance = &instances[i];
        if (instance->count == 0 ||
            (instance->count == 1 && instance->pieces->linear && linear_is_identity(instance->pieces->linear)))
            continue;
        if (kept && steps_cancel(instances[kept - 1].step, instance->step))
            kept--;
        else
            instances[kept++] = *instance;
    }
    return kept;
}

static bool assemble(const Compiler *compiler, const Instance *instances, size_t count, Plan *plan) {
    static const Linear from_degrees = {.m = {{DEGREE, 0, 0, 0}, {0, DEGREE, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}};
    static const Linear to_degrees = {.m = {{1 / DEGREE, 0, 0, 0}, {0, 1 / DEGREE, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}};
    Piece *pieces = arena_array(compiler->scratch, count * COUNT_OF(instances->pieces) + 2, sizeof *pieces);
    if (!pieces)
        return FAIL_MEMORY(compiler->error);
    size_t total = 0;
    if (compiler->flags & PLAN_DEGREES && plan->input == SPACE_RADIANS) {
        pieces[total++].linear = &from_degrees;
        plan->input = SPACE_DEGREES;
    }
    for (size_t i = 0; i < count; i++)
        for (size_t k = 0; k < instances[i].count; k++)
            pieces[total++] = instances[i].pieces[k];
    if (compiler->flags & PLAN_DEGREES && plan->output == SPACE_RADIANS) {
        pieces[total++].linear = &to_degrees;
        plan->output = SPACE_DEGREES;
    }
    return optimise(compiler, pieces, total, plan);
}

static bool compile(const Compiler *compiler, const StepList *steps, Plan *plan) {
    StepList expanded = {.arena = compiler->scratch, .failed = steps->failed};
    for (size_t i = 0; i < steps->count && !expanded.failed; i++)
        if (!expand_step(compiler, &steps->steps[i], &expanded))
            return false;
    if (compiler->flags & PLAN_INVERSE)
        steps_invert(&expanded, 0);
    Instance *instances = arena_array(compiler->scratch, expanded.count, sizeof *instances);
    if (expanded.failed || !instances)
        return FAIL_MEMORY(compiler->error);
    uint64_t mark = resource_text_mark(compiler->context);
    for (size_t i = 0; i < expanded.count; i++) {
        if (!instance_create(compiler, &expanded.steps[i], !expanded.steps[i].omit_forward, &instances[i]) ||
            !resource_text_check(compiler->context, mark, compiler->error))
            return false;
        if (instances[i].ellipsoid.a > 0)
            plan->ellipsoid = instances[i].ellipsoid;
    }
    return join_spaces(instances, expanded.count, plan, compiler->error) &&
           assemble(compiler, instances, drop_idle(instances, expanded.count), plan);
}

static const Plan *create_plan(Compiler compiler, const StepList *steps) {
    Arena scratch = {0};
    compiler.scratch = &scratch;
    Plan *plan = arena_alloc(compiler.arena, sizeof *plan);
    bool ok = plan ? compile(&compiler, steps, plan) : FAIL_MEMORY(compiler.error);
    arena_free(&scratch);
    if (!ok)
        return NULL;
    plan->context = compiler.context;
    return plan;
}

const Plan *plan_compile(Context *context, Arena *arena, const StepList *steps, unsigned flags, Error *error) {
    return create_plan((Compiler){.context = context, .arena = arena, .error = error, .flags = flags}, steps);
}

bool setup_nested(Setup *setup, const Step *step, Nested *nested) {
    if (setup->nested)
        return FAIL(setup->error, ERROR_BAD_VALUE,
                    "it cannot be a part of another projection; name a simple one there");
    Step forward = {.id = step->id, .arguments = step->arguments, .count = step->count};
    StepList steps = {.steps = &forward, .count = 1};
    Compiler compiler = {setup->context, setup->arena, NULL, setup->error, 0, &setup->ellipsoid};
    nested->forward = create_plan(compiler, &steps);
    if (!nested->forward)
        return false;
    nested->output = nested->forward->output;
    compiler.flags = PLAN_INVERSE;
    nested->inverse = create_plan(compiler, &steps);
    return nested->inverse != NULL;
}

Status nested_project(const Nested *nested, LonLat in, XY *out) {
    Coord point = {in.lam, in.phi, 0, NAN};
    Status status = plan_point(nested->forward, &point);
    *out = (XY){point.x, point.y};
    return status;
}

Status nested_unproject(const Nested *nested, XY in, LonLat *out) {
    Coord point = {in.x, in.y, 0, NAN};
    Status status = plan_point(nested->inverse, &point);
    *out = (LonLat){point.x, point.y};
    return status;
}
