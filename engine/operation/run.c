/* Running a plan, on one point and on a block. */
#include "engine/operation/run.h"

#include <string.h>

/* Lanes past the end of a block hold real points, up to a multiple of the widest width. */
enum { WIDEST = 8 };

XY stage_move_saved(const Stage *stage, XY xy, Flight *flight, double *saved) {
    double *const coordinates[] = {&xy.x, &xy.y, &flight->z, &flight->t};
    if (stage->kind == STAGE_SAVE)
        saved[stage->slot] = *coordinates[stage->coordinate];
    else if (stage->coordinate >= 2 || isfinite(xy.x + xy.y)) /* pop must not bring a failed point back */
        *coordinates[stage->coordinate] = saved[stage->slot]; /* NOLINT(clang-analyzer-core.uninitialized.Assign) */
    return xy;
}

/* Later stages may overwrite the reason, so it is found by going through them again with care. */
static const Stage *find_failure(const Plan *plan, Coord *point, Status *status) {
    double saved[MAX_SAVED];
    for (const Stage *stage = plan->stages; stage < plan->stages + plan->count; stage++) {
        Flight flight = {point->z, point->t, STATUS_OK};
        XY xy = stage_run(stage, (XY){point->x, point->y}, &flight, saved);
        if (!isfinite(xy.x + xy.y + flight.z)) {
            bool invalid = stage->input == SPACE_RADIANS &&
                           !(fabs(point->x) <= LARGEST_LONGITUDE && fabs(point->y) <= HALF_PI + ANGLE_SLACK);
            invalid |= !isfinite(point->x + point->y + point->z);
            *status = invalid ? STATUS_INVALID : flight.status != STATUS_OK ? flight.status : STATUS_OFF_MAP;
            return stage;
        }
        *point = (Coord){xy.x, xy.y, flight.z, flight.t};
    }
    *status = STATUS_INVALID;
    return NULL;
}

Status plan_point(const Plan *plan, Coord *point) {
    Flight flight = {point->z, point->t, STATUS_OK};
    XY xy = {point->x, point->y};
    plan->context->trouble.kind = ERROR_NONE;
    if (!plan_try(plan, &xy, &flight)) {
        Status status = flight.status;
        if (status != STATUS_TROUBLE)
            find_failure(plan, point, &status);
        return status;
    }
    point->x = xy.x;
    point->y = xy.y;
    point->z = flight.z;
    point->t = flight.t;
    return STATUS_OK;
}

static void run_one_by_one(const Stage *stage, Block *block, size_t count) {
    for (size_t i = 0; i < count; i++) {
        Flight flight = {block->z[i], block->t[i], STATUS_OK};
        XY xy = stage->point(stage->state, block->x[i], block->y[i], &flight);
        block->x[i] = xy.x;
        block->y[i] = xy.y;
        block->z[i] = flight.z;
        block->t[i] = flight.t;
    }
}

static void move_saved_block(const Stage *stage, Block *block, double *saved) {
    double *const columns[] = {block->x, block->y, block->z, block->t};
    double *column = columns[stage->coordinate];
    if (stage->kind == STAGE_SAVE)
        memcpy(saved, column, block->count * sizeof *column);
    else if (stage->coordinate >= 2)
        memcpy(column, saved, block->count * sizeof *column);
    else
        for (size_t i = 0; i < block->count; i++)
            column[i] = isfinite(block->x[i] + block->y[i])
                            ? saved[i]
                            : NAN; /* NOLINT(clang-analyzer-core.uninitialized.Assign) */
}

static void pad(Block *block) {
    for (size_t i = block->count; i % WIDEST; i++) {
        block->x[i] = block->x[i - 1];
        block->y[i] = block->y[i - 1];
        block->z[i] = block->z[i - 1];
        block->t[i] = block->t[i - 1];
    }
}

size_t plan_block(const Plan *plan, Block *block) {
    double saved[MAX_SAVED][BLOCK_SIZE];
    bool padded = false;
    plan->context->trouble.kind = ERROR_NONE;
    for (const Stage *stage = plan->stages; stage < plan->stages + plan->count; stage++) {
        if (stage->block) {
            if (!padded)
                pad(block);
            stage->block(stage->state, block);
        } else if (stage->point) {
            run_one_by_one(stage, block, block->count);
        } else {
            move_saved_block(stage, block, saved[stage->slot]);
        }
        padded = stage->block != NULL;
    }
    return block_mark_failures(block, plan->context->simd);
}

static void describe_point(char *out, size_t size, const Stage *stage, Coord at) {
    if (stage->input == SPACE_RADIANS)
        format_text(out, size, "longitude %.10g, latitude %.10g", at.x / DEGREE, at.y / DEGREE);
    else if (stage->input == SPACE_CARTESIAN)
        format_text(out, size, "(%.12g, %.12g, %.12g)", at.x, at.y, at.z);
    else
        format_text(out, size, "(%.12g, %.12g)", at.x, at.y);
}

static void explain_invalid(const Stage *stage, Coord at, Error *error) {
    if (!stage || stage->input != SPACE_RADIANS || !isfinite(at.x + at.y))
        error_set(error, ERROR_POINT_INVALID,
                  "(%.12g, %.12g, %.12g) is too large or not a number; check the coordinates", at.x, at.y, at.z);
    else if (fabs(at.x) > LARGEST_LONGITUDE)
        error_set(error, ERROR_POINT_INVALID, "longitude %.12g is far outside ±180°; are these projected coordinates?",
                  at.x / DEGREE);
    else
        error_set(error, ERROR_POINT_INVALID,
                  "latitude %.12g is outside ±90°; check the order and the unit of the coordinates", at.y / DEGREE);
}

void plan_explain(const Plan *plan, Coord given, Error *error) {
    Status status;
    const Stage *stage = find_failure(plan, &given, &status);
    if (!stage || status == STATUS_INVALID) {
        explain_invalid(stage, given, error);
        return;
    }
    char point[120];
    describe_point(point, sizeof point, stage, given);
    if (status == STATUS_OUTSIDE_GRID && isfinite(given.t))
        format_text(point + strlen(point), sizeof point - strlen(point), " at epoch %.10g", given.t);
    const char *id = stage->id;
    if (status == STATUS_TROUBLE)
        *error = plan->context->trouble;
    else if (status == STATUS_NO_EPOCH)
        error_set(error, ERROR_MISSING_PARAMETER, "%s needs the epoch of %s; give z, and t as a decimal year", id,
                  point);
    else if (status == STATUS_NO_YEAR)
        error_set(error, ERROR_POINT_INVALID, "t = %.12g is no epoch for %s; give a decimal year, such as 2021.5",
                  given.t, id);
    else if (status == STATUS_NO_DATE)
        error_set(error, ERROR_POINT_INVALID, "t = %.12g is no date in the unit that %s takes; check +t_in", given.t,
                  id);
    else if (status == STATUS_OUTSIDE_GRID)
        error_set(error, ERROR_POINT_OUTSIDE_GRID,
                  "%s is outside the grids of %s; use one that covers it, or --or-null", point, id);
    else if (status == STATUS_NO_DATA)
        error_set(error, ERROR_POINT_NO_DATA, "the grid of %s has no value at %s; use one that has, or --or-null", id,
                  point);
    else
        error_set(error, ERROR_POINT_OUTSIDE_DOMAIN,
                  "%s is %s %s; check the coordinates and their order, or use --or-null to get NULL", point,
                  stage->input == SPACE_PROJECTED ? "off the map of" : "outside the domain of", id);
}
