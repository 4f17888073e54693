/* From a request to a transformer, and running it. */
#include "engine/transformer.h"

#include "engine/point_error.h"

static Endpoint endpoint_of(Space space) {
    if (space == SPACE_DEGREES)
        return (Endpoint){{AXIS_LONGITUDE, AXIS_LATITUDE}, 1};
    AxisRole role = space == SPACE_ANY ? AXIS_UNKNOWN : AXIS_LINEAR;
    return (Endpoint){{role, role}, .geocentric = space == SPACE_CARTESIAN};
}

Transformer *transformer_open(Context *context, Arena *arena, const Request *request, Error *error) {
    if (request->target) {
        error_set(error, ERROR_UNSUPPORTED, "transforming between two CRSs is not built yet");
        return NULL;
    }
    unsigned flags = PLAN_DEGREES;
    flags |= request->verb == VERB_PROJ_INV || request->verb == VERB_CCT_INV ? PLAN_INVERSE : 0;
    flags |= request->verb == VERB_PROJ_INV || request->verb == VERB_PROJ_FWD ? PLAN_NO_DATUM : 0;
    Arena scratch = {0};
    StepList steps = {.arena = &scratch};
    const Plan *plan = steps_parse(context, request->definition, &steps, error)
                           ? plan_compile(context, arena, &steps, flags, error)
                           : NULL;
    arena_free(&scratch);
    if (!plan)
        return NULL;
    Transformer made = {endpoint_of(plan->input), endpoint_of(plan->output), plan, {NULL, NAN, false}};
    Transformer *transformer = arena_copy(arena, &made, sizeof made);
    if (!transformer)
        error_set_memory(error);
    return transformer;
}

bool transformer_point(Transformer *transformer, Coord *point, const Provenance **provenance, Error *error) {
    Coord given = *point;
    if (provenance)
        *provenance = &transformer->provenance;
    if (plan_point(transformer->plan, point) == STATUS_OK)
        return true;
    *point = given;
    plan_explain(transformer->plan, given, error);
    endpoint_explain(&transformer->source, given, error);
    return false;
}

bool transformer_try(Transformer *transformer, Coord *point) {
    return plan_point(transformer->plan, point) == STATUS_OK;
}

bool transformer_block(Transformer *transformer, Block *block, size_t *failures, Error *error) {
    const Context *context = transformer->plan->context;
    *failures = plan_block(transformer->plan, block);
    if (*failures && context->trouble.kind != ERROR_NONE)
        *error = context->trouble;
    return !*failures || context->trouble.kind == ERROR_NONE;
}
