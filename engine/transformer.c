/* From a request to a transformer, and running it. The verbs that take two CRSs are opened in pair.c. */
#include "engine/transformer.h"

#include "engine/choice/choice.h"
#include "engine/crs/parts.h"
#include "engine/crs/read.h"
#include "engine/crs/search/ends.h"
#include "engine/crs/search/pipeline.h"
#include "engine/factors.h"
#include "engine/pair.h"
#include "engine/point_error.h"

/* What a verb with one definition makes of it, in the forward direction. */
typedef struct {
    StepList steps;
    const Crs *source, *target; /* NULL where the definition does not say */
    const char *name;
    double accuracy;
} Reading;

static Endpoint endpoint_of_space(Space space) {
    if (space == SPACE_DEGREES)
        return (Endpoint){{AXIS_LONGITUDE, AXIS_LATITUDE}, 1};
    AxisRole role = space == SPACE_ANY ? AXIS_UNKNOWN : AXIS_LINEAR;
    return (Endpoint){{role, role}, .geocentric = space == SPACE_CARTESIAN};
}

/* From degrees on the CRS's own geographic CRS, to its own unit with easting first. */
static bool read_projected_crs(Context *context, const char *text, Reading *reading, Error *error) {
    Arena *arena = reading->steps.arena;
    const Crs *crs = crs_read(context, arena, text, error);
    if (!crs)
        return false;
    const Crs *projected = crs_horizontal(crs);
    if (!projected || !projected->conversion)
        return FAIL(error, ERROR_BAD_VALUE,
                    "\"%s\" is a %s CRS and has no projection; proj_transform takes any two CRSs",
                    excerpt(crs->label.name).text, crs_type_name(crs));
    Crs *base = crs_copy(arena, crs_geodetic(projected));
    reading->target = crs_in_xy_order(arena, projected);
    if (!base || !reading->target)
        return FAIL_MEMORY(error);
    /* Its code is only true of coordinates in its own unit. */
    if (measure_degrees((Measure){1, base->cs.axes[0].unit}) != 1)
        base->label.id = (Identifier){0};
    base->kind = CRS_GEOGRAPHIC;
    base->cs = cs_lon_lat(unit_degree);
    base->proj_extras = NULL;
    reading->source = base;
    reading->name = projected->conversion->label.name;
    reading->accuracy = 0;
    if (!end_add_local_steps(context, base, &reading->steps, error))
        return false;
    steps_invert(&reading->steps, 0);
    return end_add_local_steps(context, reading->target, &reading->steps, error);
}

static bool read_operation(Context *context, const char *text, Reading *reading, Error *error) {
    CrsObject object;
    if (!crs_read_operation(context, reading->steps.arena, text, &object, error))
        return false;
    const CrsOperation *operation = object.operation;
    if (!operation)
        return FAIL(error, ERROR_BAD_VALUE,
                    "\"%s\" is %s, not an operation; proj_transform goes from one CRS to another", excerpt(text).text,
                    object.crs     ? "a CRS"
                    : object.datum ? "a datum"
                                   : "an ellipsoid");
    if (operation->source && operation->target) {
        reading->source = operation->source;
        reading->target = operation->target;
    }
    reading->name = operation->label.name;
    reading->accuracy = operation->kind == CRS_CONVERSION ? 0 : operation->accuracy < 0 ? NAN : operation->accuracy;
    return pipeline_of_operation(context, operation, &reading->steps, error);
}

static bool open_single(Context *context, Arena *arena, Arena *scratch, const Request *request,
                        Transformer *transformer, Error *error) {
    bool projects = request->verb == VERB_PROJ_FWD || request->verb == VERB_PROJ_INV;
    bool inverse = request->verb == VERB_PROJ_INV || request->verb == VERB_CCT_INV;
    const char *text = request->definition;
    Reading reading = {.steps.arena = scratch, .accuracy = NAN};
    bool read = crs_text_is_proj_string(text) ? steps_parse(context, text, &reading.steps, error)
                : projects                    ? read_projected_crs(context, text, &reading, error)
                                              : read_operation(context, text, &reading, error);
    unsigned flags = PLAN_DEGREES | (inverse ? PLAN_INVERSE : 0) | (projects ? PLAN_NO_DATUM : 0);
    const Plan *plan = read ? plan_compile(context, arena, &reading.steps, flags, error) : NULL;
    if (!plan)
        return false;
    const Crs *from = inverse ? reading.target : reading.source, *to = inverse ? reading.source : reading.target;
    *transformer = (Transformer){from ? endpoint_of_crs(from, to) : endpoint_of_space(plan->input),
                                 to ? endpoint_of_crs(to, from) : endpoint_of_space(plan->output),
                                 plan,
                                 {NULL, reading.accuracy}};
    if (reading.name)
        transformer->provenance.name = arena_format(arena, "%s%s", inverse ? "Inverse of " : "", reading.name);
    return !reading.name || transformer->provenance.name || FAIL_MEMORY(error);
}

Transformer *transformer_open(Context *context, Arena *arena, const Request *request, Error *error) {
    Transformer *transformer = arena_alloc(arena, sizeof *transformer);
    if (!transformer) {
        error_set_memory(error);
        return NULL;
    }
    if (request->verb == VERB_BARE_PROJECTION) {
        transformer->plan = factors_plan(context, arena, request->definition, error);
        return transformer->plan ? transformer : NULL;
    }
    Arena scratch = {0};
    bool opened = (request->target ? pair_open : open_single)(context, arena, &scratch, request, transformer, error);
    arena_free(&scratch);
    return opened ? transformer : NULL;
}

bool transformer_point(Transformer *transformer, Coord *point, const Provenance **provenance, Error *error) {
    Coord given = *point;
    Outcome outcome = {STATUS_OK, transformer->plan, &transformer->provenance};
    if (transformer->plan) {
        outcome.status = plan_point(transformer->plan, point);
    } else if (!choice_point(transformer->choice, point, &outcome, error)) {
        *point = given;
        return false;
    }
    if (provenance)
        *provenance = outcome.provenance;
    if (outcome.status == STATUS_OK)
        return true;
    *point = given;
    if (outcome.plan)
        plan_explain(outcome.plan, given, error);
    else
        error_set(error, ERROR_POINT_NO_OPERATION,
                  "(%.12g, %.12g) is outside the area of every operation; see proj_operations, or use --or-null",
                  given.x, given.y);
    endpoint_explain(&transformer->source, given, error);
    return false;
}

const Plan *transformer_pick(Transformer *transformer, double x, double y, double z) {
    return transformer->plan ? transformer->plan : choice_pick(transformer->choice, (Coord){x, y, z, NAN});
}

bool transformer_block(Transformer *transformer, Block *block, size_t *failures, Error *error) {
    if (!transformer->plan)
        return choice_block(transformer->choice, block, failures, error);
    const Context *context = transformer->plan->context;
    *failures = plan_block(transformer->plan, block);
    if (*failures && context->trouble.kind != ERROR_NONE)
        *error = context->trouble;
    return !*failures || context->trouble.kind == ERROR_NONE;
}
