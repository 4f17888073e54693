/* Setting one step up: the parameters that all share, the operation's own setup, and the pieces that run it. */
#include "base/ascii.h"
#include "engine/earth/latitudes.h"
#include "engine/operation/compile.h"
#include "engine/operation/figure.h"

const Operation *operation_find(const char *id) {
    for (const Operation *const *operation = operation_catalog; *operation; operation++)
        if (ascii_equal((*operation)->id, id))
            return *operation;
    return NULL;
}

const Operation *operation_of(const Step *step, Error *error) {
    const Operation *found = operation_find(step->id);
    if (found)
        return found;
    Suggestion suggestion = {.typed = step->id};
    for (const Operation *const *operation = operation_catalog; *operation; operation++)
        suggestion_offer(&suggestion, (*operation)->id);
    if (suggestion.best)
        error_set(error, ERROR_NOT_FOUND, "unknown projection \"%s\"; did you mean \"%s\"?", excerpt(step->id).text,
                  suggestion.best);
    else
        error_set(error, ERROR_NOT_FOUND, "unknown projection \"%s\"; the table proj_catalog lists them",
                  excerpt(step->id).text);
    return NULL;
}

/* An argument that is read for every operation counts as used only if this one has a use for it. */
static void mark_unused(const Step *step, const char *key) {
    Argument *argument = step_find(step, key);
    if (argument)
        argument->used = false;
}

static bool read_frame(const Compiler *compiler, Setup *setup) {
    static const Parameter origin[] = {
        {"lon_0", PARAM_LONGITUDE, OPTIONAL, offsetof(Frame, lam0)},
        {"x_0", PARAM_LENGTH, OPTIONAL, offsetof(Frame, x0)},
        {"y_0", PARAM_LENGTH, OPTIONAL, offsetof(Frame, y0)},
        {0},
    };
    const Parameter rest[] = {
        {"lat_0", PARAM_LATITUDE, OPTIONAL, offsetof(Frame, phi0)},
        {setup_has(setup, "k_0") ? "k_0" : "k", PARAM_NUMBER, OPTIONAL, offsetof(Frame, k0), .fallback = 1,
         .positive = true},
        {"over", PARAM_FLAG, OPTIONAL, offsetof(Frame, over)},
        {0},
    };
    if (!parameters_read(rest, &setup->frame, setup))
        return false;
    if (compiler->nested_on) {
        setup->ellipsoid = ellipsoid_from_flattening(1, compiler->nested_on->f);
        return true;
    }
    return parameters_read(origin, &setup->frame, setup) &&
           step_ellipsoid(setup->step, &setup->ellipsoid, setup->error);
}

/* The unit of x and y, and the unit and origin of z, as a matrix that follows the operation. */
static bool read_units(const Setup *setup, Linear *units) {
    double horizontal = 1, z0 = 0;
    if (!step_length_unit(setup->step, "units", "to_meter", &horizontal, setup->error))
        return false;
    double vertical = horizontal;
    if ((setup->output != SPACE_CARTESIAN &&
         !step_length_unit(setup->step, "vunits", "vto_meter", &vertical, setup->error)) ||
        !step_number(setup->step, "z_0", &z0, setup->error))
        return false;
    *units = linear_identity();
    if (setup->output != SPACE_RADIANS && setup->output != SPACE_ANY)
        units->m[0][0] = units->m[1][1] = 1 / horizontal;
    units->m[2][2] = 1 / vertical;
    units->offset[2] = z0 / vertical;
    return true;
}

static bool run_setup(const Compiler *compiler, Setup *setup, void *state) {
    const Operation *operation = setup->operation;
    if (!read_frame(compiler, setup))
        return false;
    if (operation->traits & TRAIT_SPHERE_ONLY)
        setup->ellipsoid = ellipsoid_from_flattening(setup->ellipsoid.a, 0);
    if (operation->kind == OPERATION_PROJECTION && setup->ellipsoid.f > SERIES_MAX_FLATTENING)
        return FAIL(setup->error, ERROR_BAD_VALUE,
                    "a flattening of %.15g is past the limit of %g for projections; check +b or +rf",
                    setup->ellipsoid.f, SERIES_MAX_FLATTENING);
    if (!(operation->traits & TRAIT_USES_LAT_0))
        mark_unused(setup->step, "lat_0");
    if (!(operation->traits & TRAIT_USES_K_0)) {
        mark_unused(setup->step, "k_0");
        mark_unused(setup->step, "k");
    }
    if (!parameters_read(operation->parameters, state, setup) || (operation->setup && !operation->setup(state, setup)))
        return false;
    double meridian = 0;
    if (describes_crs(operation) && !compiler->nested_on && !step_prime_meridian(setup->step, &meridian, setup->error))
        return false;
    setup->frame.lam0 += meridian * DEGREE;
    return true;
}

static bool no_inverse(const Setup *setup) {
    return FAIL(setup->error, ERROR_NO_INVERSE, "it has no inverse with these parameters; it can only run forward");
}

static bool add_linear(const Compiler *compiler, const Setup *setup, const Linear *forward, const Linear *inverse,
                       Instance *instance) {
    Linear *copy = arena_copy(compiler->scratch, setup->inverted && inverse ? inverse : forward, sizeof *copy);
    if (!copy)
        return FAIL_MEMORY(setup->error);
    instance->pieces[instance->count++].linear = copy;
    return !setup->inverted || inverse || linear_invert(forward, copy) || no_inverse(setup);
}

static bool add_core(const Compiler *compiler, const Setup *setup, void *state, Instance *instance) {
    if (setup->linear)
        return add_linear(compiler, setup, setup->linear, setup->linear_inverse, instance);
    Stage stage = {.id = setup->operation->id, .inverted = setup->inverted, .input = instance->input};
    if (setup->saves || setup->restores) {
        stage.kind = (setup->saves != 0) != setup->inverted ? STAGE_SAVE : STAGE_RESTORE;
        for (stage.coordinate = 0; stage.coordinate < 4; stage.coordinate++)
            if ((setup->saves | setup->restores) >> stage.coordinate & 1)
                instance->pieces[instance->count++].stage = stage;
        return true;
    }
    bool placed = describes_crs(setup->operation) && !setup->forward && (setup->project || setup->forward_kernel);
    bool made = placed ? projection_stage(setup, state, &stage) : function_stage(setup, state, &stage);
    instance->pieces[instance->count++].stage = stage;
    return made && (stage.point || no_inverse(setup));
}

static bool add_pieces(const Compiler *compiler, const Setup *setup, void *state, Instance *instance) {
    if (!describes_crs(setup->operation) || compiler->nested_on)
        return add_core(compiler, setup, state, instance);
    Linear units;
    if (!read_units(setup, &units))
        return false;
    if (setup->inverted)
        return add_linear(compiler, setup, &units, NULL, instance) && add_core(compiler, setup, state, instance);
    return add_core(compiler, setup, state, instance) && add_linear(compiler, setup, &units, NULL, instance);
}

bool instance_create(const Compiler *compiler, const Step *step, bool runs, Instance *instance) {
    const Operation *operation = operation_of(step, compiler->error);
    if (!operation)
        return false;
    bool projection = operation->kind == OPERATION_PROJECTION;
    Setup setup = {
        .context = compiler->context,
        .arena = compiler->arena,
        .error = compiler->error,
        .operation = operation,
        .step = step,
        .inverted = step->inverted,
        .nested = compiler->nested_on != NULL,
        .traits = operation->traits,
        .input = projection && !operation->input ? SPACE_RADIANS : operation->input,
        .output = projection && !operation->output ? SPACE_PROJECTED : operation->output,
        .project = operation->project,
        .unproject = operation->unproject,
        .forward = operation->forward,
        .inverse = operation->inverse,
    };
    void *state =
        operation->state_size ? arena_alloc(compiler->arena, operation->state_size) : (void *)operation->constants;
    if (operation->state_size && !state)
        return FAIL_MEMORY(compiler->error);
    bool ok = run_setup(compiler, &setup, state);
    *instance =
        (Instance){step, step->inverted ? setup.output : setup.input, step->inverted ? setup.input : setup.output};
    if (projection)
        instance->ellipsoid = setup.ellipsoid;
    if (ok && (!runs || add_pieces(compiler, &setup, state, instance)))
        return true;
    return FAIL(compiler->error, compiler->error->kind, "%s: %s", operation->id, compiler->error->message);
}
