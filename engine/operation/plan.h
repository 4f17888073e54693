/* A plan: steps compiled and optimised for one direction. It is immutable, and all that a point ever meets. */
#ifndef ENGINE_OPERATION_PLAN_H
#define ENGINE_OPERATION_PLAN_H

#include "engine/earth/ellipsoid.h"
#include "engine/operation/coordinate.h"
#include "engine/operation/steps.h"

typedef enum {
    PLAN_INVERSE = 1 << 0,  /* run the steps backwards */
    PLAN_DEGREES = 1 << 1,  /* an end that would take or give radians takes or gives degrees */
    PLAN_NO_DATUM = 1 << 2, /* +datum, +towgs84, +nadgrids and +geoidgrids shift nothing */
} PlanFlag;

typedef struct Plan {
    Context *context;
    const struct Stage *stages;
    size_t count;
    Space input, output;
    Ellipsoid ellipsoid; /* that its last projection works on; all zero if it has none */
} Plan;

/* The plan lives in `arena` and keeps nothing of `steps`, whose arguments are marked as they are used. */
const Plan *plan_compile(Context *context, Arena *arena, const StepList *steps, unsigned flags, Error *error);

/* Transforms one point in place. After a failure the point holds nothing of use. */
Status plan_point(const Plan *plan, Coord *point);
/* Transforms a block in place, to the same bits. Points that fail get NaN in x and y; gives how many there are. */
size_t plan_block(const Plan *plan, Block *block);
/* Says why `given` fails: which step refused it, and what it was at that step. */
void plan_explain(const Plan *plan, Coord given, Error *error);

#endif
