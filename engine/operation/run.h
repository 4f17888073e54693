/* Running a plan on one point, inline: for plan_point, and for a row's hot path. */
#ifndef ENGINE_OPERATION_RUN_H
#define ENGINE_OPERATION_RUN_H

#include "engine/operation/plan.h"
#include "engine/operation/stage.h"

XY stage_move_saved(const Stage *stage, XY xy, Flight *flight, double *saved);

static inline XY stage_run(const Stage *stage, XY xy, Flight *flight, double *saved) {
    if (stage->kind == STAGE_CODE)
        return stage->point(stage->state, xy.x, xy.y, flight);
    if (stage->kind != STAGE_SCALE)
        return stage_move_saved(stage, xy, flight, saved);
    if (stage->scaling.swap)
        return (XY){xy.y * stage->scaling.x, xy.x * stage->scaling.y};
    return (XY){xy.x * stage->scaling.x, xy.y * stage->scaling.y};
}

/* Whether the point came through. It gives no reason, and spoils a point that fails. */
static inline __attribute__((always_inline)) bool plan_try(const Plan *plan, XY *point, Flight *flight) {
    double saved[MAX_SAVED];
    XY xy = *point;
    for (const Stage *stage = plan->stages, *end = stage + plan->count; stage < end; stage++)
        xy = stage_run(stage, xy, flight, saved);
    *point = xy;
    return isfinite(xy.x + xy.y + flight->z);
}

#endif
