/* The setup of hgridshift and vgridshift, and their look-up of a single point. */
#include "engine/transformations/gridded/grid_shift.h"

#include "base/ascii.h"

static bool read_final_epoch(const GridShift *shift, Setup *setup, double *epoch) {
    *epoch = 0;
    if (!shift->t_final || !ascii_equal(shift->t_final, "now"))
        return step_number(setup->step, "t_final", epoch, setup->error);
    *epoch = decimal_year_now();
    return true;
}

bool grid_shift_prepare(GridShift *shift, Setup *setup, GridUse use, const Kernel *forward, const Kernel *inverse) {
    double final_epoch;
    bool idle;
    shift->context = setup->context;
    shift->over = setup->frame.over;
    if (!read_final_epoch(shift, setup, &final_epoch) || !(shift->grids = gridded_open(setup, shift->names, use)) ||
        !grid_list_is_idle(shift->grids, &idle, setup->error))
        return false;
    shift->timed = shift->t_epoch != 0 && final_epoch != 0;
    if (idle || (shift->timed && final_epoch <= shift->t_epoch)) {
        Linear identity = linear_identity();
        setup->linear = arena_copy(setup->arena, &identity, sizeof identity);
        return setup->linear || FAIL_MEMORY(setup->error);
    }
    setup->forward_kernel = forward;
    setup->inverse_kernel = inverse;
    return true;
}

Status grid_shift_cell(const GridShift *shift, Coord point, GridCell *cell, bool *moves) {
    *moves = false;
    if (!(fabs(point.y) <= HALF_PI + ANGLE_SLACK) || !isfinite(point.x))
        return STATUS_INVALID;
    if (shift->timed && !(point.t < shift->t_epoch))
        return isnan(point.t) ? STATUS_NO_EPOCH : STATUS_OK;
    Status status = gridded_cell(shift->context, shift->grids, NULL, (LonLat){point.x, point.y}, cell);
    *moves = status == STATUS_OK;
    return status;
}
