/* Vertical grid shift: bilinear interpolation of an offset to the height. */
#include "engine/transformations/gridded/grid_shift.h"

typedef struct {
    double factor;  /* from a stored value to what is added */
    double largest; /* of the stored values that are data */
} Scale;

/* PROJ ignores a file's unit, so a multiplier that is more than a sign has been chosen to convert it. */
INLINE Scale scale_of(const GridShift *shift, const Grid *grid, double unit) {
    const double largest_offset = 1000; /* metres */
    double factor = shift->multiplier * (fabs(shift->multiplier) == 1 ? unit : unit / grid->units[0]);
    return (Scale){factor, grid->hides_nodata ? largest_offset / fabs(factor) : INFINITY};
}

/* Beside missing nodes, the mean of the others by their weights. */
static double among_known(const GridCell *cell, double largest) {
    double sum = 0, total = 0;
    for (int corner = 0; corner < 4; corner++) {
        double weight = grid_cell_weight(cell, corner);
        if (fabs((double)cell->corners[corner][0]) <= largest) {
            sum += weight * cell->corners[corner][0];
            total += weight;
        }
    }
    return total > 0 ? sum / total : NAN;
}

static Status shift_alone(const GridShift *shift, Coord *point) {
    GridCell cell;
    bool moves;
    Status status = grid_shift_cell(shift, *point, &cell, &moves);
    if (!moves)
        return status;
    Scale scale = scale_of(shift, cell.grid, cell.units[0]);
    bool complete = true;
    for (int corner = 0; corner < 4; corner++)
        complete &= fabs((double)cell.corners[corner][0]) <= scale.largest;
    Pair at = position_in(&cell, point->x, point->y);
    Lanes value = complete ? bilinear_at(bilinear_of_cell(&cell, 0), at.first, at.second)
                           : splat(among_known(&cell, scale.largest));
    point->z = fused(value, scale.factor, point->z)[0];
    return isnan(value[0]) ? STATUS_NO_DATA : isfinite(point->z) ? STATUS_OK : STATUS_INVALID;
}

INLINE Points shift_lanes(const GridShift *shift, Points p) {
    Cells cells;
    Points out = p;
    unsigned done = 0;
    if (cells_in_window(shift, p, 1, &cells)) {
        Scale scale = scale_of(shift, shift->grids->window.grid, shift->grids->window.units[0]);
        Pair low = cells_pair(&cells, 0, p.status), high = cells_pair(&cells, cells.row_stride, p.status);
        Lanes value = bilinear_at(bilinear_through(low.first, low.second, high.first, high.second), cells.u, cells.v);
        Lanes greatest = larger(larger(magnitude(low.first), magnitude(low.second)),
                                larger(magnitude(high.first), magnitude(high.second)));
        out.z = fused(value, scale.factor, p.z);
        done = mask_bits(cells.inside & at_most(greatest, scale.largest) & less(magnitude(out.z), (double)INFINITY));
    }
    return wrapped(shift, finish_alone(shift, shift_alone, p, out, done));
}

KERNEL(vgridshift_kernel, GridShift, shift_lanes, KERNEL_XYZ)

#ifndef SIMD_VARIANT

static const Parameter parameters[] = {
    GRID_SHIFT_PARAMETERS("vertical offsets"),
    {"multiplier", PARAM_NUMBER, OPTIONAL, offsetof(GridShift, multiplier),
     "factor on the value that is added to the height", .fallback = -1},
    {0},
};

static bool prepare(void *state, Setup *setup) {
    GridShift *shift = state;
    if (setup->inverted)
        shift->multiplier = -shift->multiplier;
    return grid_shift_prepare(shift, setup, USE_VERTICAL, &vgridshift_kernel, &vgridshift_kernel);
}

const Operation operation_vgridshift = {
    .id = "vgridshift",
    .name = "Vertical grid shift",
    .kind = OPERATION_TRANSFORMATION,
    .family = "gridded",
    .parameters = parameters,
    .example = "+grids=null",
    .state_size = sizeof(GridShift),
    .setup = prepare,
    .input = SPACE_RADIANS,
    .output = SPACE_RADIANS,
};

#endif
