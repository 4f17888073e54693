/* The passes of plan_compile: steps are expanded, each is set up as an instance, and their pieces become stages. */
#ifndef ENGINE_OPERATION_COMPILE_H
#define ENGINE_OPERATION_COMPILE_H

#include "engine/operation/plan.h"
#include "engine/operation/stage.h"

typedef struct {
    Context *context;
    Arena *arena;   /* the plan's */
    Arena *scratch; /* gone after compiling */
    Error *error;
    unsigned flags;
    const Ellipsoid *nested_on; /* set for a part of another projection */
} Compiler;

/* A stage, or a matrix that is yet to be folded with its neighbours. */
typedef struct {
    const Linear *linear;
    Stage stage;
} Piece;

typedef struct {
    const Step *step;
    Space input, output; /* in the direction that runs */
    Ellipsoid ellipsoid; /* of a projection */
    Piece pieces[4];
    size_t count;
} Instance;

static inline bool describes_crs(const Operation *operation) {
    return operation->kind == OPERATION_PROJECTION || operation->traits & TRAIT_DESCRIBES_CRS;
}

/* The step's operation, or NULL with an error that suggests one. */
const Operation *operation_of(const Step *step, Error *error);
/* Adds the step to `out`, between the steps that its datum, geoid, +geoc and +axis stand for. */
bool expand_step(const Compiler *compiler, const Step *step, StepList *out);
/* Reads the declared parameters into the state. */
bool parameters_read(const Parameter *parameters, void *state, const Setup *setup);
/* Sets a step up. One that will not run need not have the direction that it asks for. */
bool instance_create(const Compiler *compiler, const Step *step, bool runs, Instance *instance);
/* Make a stage from what setup left. */
bool projection_stage(const Setup *setup, void *state, Stage *stage);
bool function_stage(const Setup *setup, const void *state, Stage *stage);
/* Folds neighbouring matrices, drops those that do nothing, and gives push and pop their slots. */
bool optimise(const Compiler *compiler, const Piece *pieces, size_t count, Plan *plan);

bool linear_invert(const Linear *linear, Linear *inverse);
/* `first`, then `second`. */
Linear linear_compose(const Linear *first, const Linear *second);
bool linear_is_identity(const Linear *linear);
/* The cheapest stage that applies it. */
bool linear_stage(const Compiler *compiler, const Linear *linear, Stage *stage);

#endif
