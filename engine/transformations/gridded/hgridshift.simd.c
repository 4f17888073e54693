/* Horizontal grid shift: bilinear interpolation of longitude and latitude offsets. */
#include "engine/transformations/gridded/grid_shift.h"

enum { MAX_ROUNDS = 30 };
static const double settled = 1e-12; /* radians: 6 µm */

typedef struct {
    Bilinear east, north;         /* as stored */
    double east_unit, north_unit; /* to radians */
    double per_x, per_y;          /* cells to a radian */
} Patch;

INLINE Patch patch_in_window(const GridWindow *window, const Cells *cells, bool single) {
    Pair a = cells_pair(cells, 0, single), b = cells_pair(cells, 2, single);
    Pair c = cells_pair(cells, cells->row_stride, single), d = cells_pair(cells, cells->row_stride + 2, single);
    return (Patch){bilinear_through(a.first, b.first, c.first, d.first),
                   bilinear_through(a.second, b.second, c.second, d.second),
                   window->units[0],
                   window->units[1],
                   window->per_x,
                   window->per_y};
}

INLINE Patch patch_of_cell(const GridCell *cell) {
    return (Patch){bilinear_of_cell(cell, 0), bilinear_of_cell(cell, 1), cell->units[0], cell->units[1],
                   cell->grid->per_x,         cell->grid->per_y};
}

/* The point plus `sign` times the shift at a position in the cell. */
INLINE Pair shifted(const Patch *patch, Pair point, Pair at, double sign) {
    return (Pair){fused(bilinear_at(patch->east, at.first, at.second), sign * patch->east_unit, point.first),
                  fused(bilinear_at(patch->north, at.first, at.second), sign * patch->north_unit, point.second)};
}

INLINE Mask has_data(Pair point) {
    return at_most(magnitude(point.first + point.second), 1e300);
}

/* Moves `at` towards the position that the patch shifts to `goal`. Each step gains the shift's gradient, about 1e-4 in
 * real grids, so three are enough. Gives the lanes that have settled. */
INLINE Mask step_back(const Patch *patch, Pair goal, Pair *at) {
    double across = -patch->east_unit * patch->per_x, down = -patch->north_unit * patch->per_y;
    Pair before = *at;
    _Pragma("GCC unroll 3") for (int i = 0; i < 3; i++) {
        before = *at;
        *at = (Pair){fused(bilinear_at(patch->east, before.first, before.second), across, goal.first),
                     fused(bilinear_at(patch->north, before.first, before.second), down, goal.second)};
    }
    return at_most(magnitude(at->first - before.first), settled * fabs(patch->per_x)) &
           at_most(magnitude(at->second - before.second), settled * fabs(patch->per_y));
}

INLINE Mask is_in_cell(Pair at) {
    return at_most(magnitude(at.first - 0.5), 0.5) & at_most(magnitude(at.second - 0.5), 0.5);
}

/* Of the point that the cell was found for. One that is just outside the grid is on its edge. */
static Pair position_of(const GridCell *cell) {
    return (Pair){splat(cell->u), splat(cell->v)};
}

static Status place(Pair result, Coord *point) {
    point->x = result.first[0];
    point->y = result.second[0];
    return any(has_data(result)) ? STATUS_OK : STATUS_NO_DATA;
}

static Status forward_alone(const GridShift *shift, Coord *point) {
    GridCell cell;
    bool moves;
    Status status = grid_shift_cell(shift, *point, &cell, &moves);
    if (!moves)
        return status;
    Patch patch = patch_of_cell(&cell);
    return place(shifted(&patch, (Pair){splat(point->x), splat(point->y)}, position_of(&cell), 1), point);
}

static bool is_past_edge(const GridCell *cell, Pair at) {
    double column = cell->column + at.first[0], row = cell->row + at.second[0];
    return row < 0 || row > cell->grid->height - 1 ||
           (!cell->grid->wraps && (column < 0 || column > cell->grid->width - 1));
}

/* Moves a coordinate onto the span of `nodes` nodes, and gives whether it was within 1e-4 of a cell of that. */
static bool move_from_brink(double first, double step, int nodes, double *coordinate) {
    double last = first + step * (nodes - 1), given = *coordinate;
    *coordinate = clamp(given, fmin(first, last), fmax(first, last));
    return fabs(*coordinate - given) <= 1e-4 * fabs(step);
}

/* As in PROJ, an inverse that ends just outside a grid takes the shift at its edge. Refines `result` if it is one. */
static bool settle_on_brink(const GridShift *shift, GridCell cell, Pair given, Pair *result) {
    Grid *grid = cell.grid;
    Pair guess = *result;
    for (int i = 0; i < MAX_ROUNDS; i++) {
        Pair before = guess;
        LonLat edge = {guess.first[0], guess.second[0]};
        if (!move_from_brink(cell.x0, grid->dx, grid->width, &edge.lam) ||
            !move_from_brink(grid->y0, grid->dy, grid->height, &edge.phi) ||
            gridded_cell(shift->context, shift->grids, grid, edge, &cell) != STATUS_OK)
            return false;
        Patch patch = patch_of_cell(&cell);
        guess = shifted(&patch, given, position_of(&cell), -1);
        if (fabs(guess.first[0] - before.first[0]) + fabs(guess.second[0] - before.second[0]) <= settled) {
            *result = guess;
            return true;
        }
    }
    return false;
}

/* As in PROJ, the search stays in the grid that covers the given point for as long as it can, and a point that came
 * from outside every grid, or from the null grid, gets the shift at its own place. */
static Status inverse_alone(const GridShift *shift, Coord *point) {
    GridCell cell;
    bool moves;
    Status status = grid_shift_cell(shift, *point, &cell, &moves);
    if (!moves)
        return status;
    Patch patch = patch_of_cell(&cell);
    Pair given = {splat(point->x), splat(point->y)};
    Pair rough = shifted(&patch, given, position_of(&cell), -1);
    XY guess = {point->x, point->y};
    for (int round = 0; round < MAX_ROUNDS; round++) {
        Pair at = position_in(&cell, guess.x, guess.y);
        bool is_settled = any(step_back(&patch, position_in(&cell, point->x, point->y), &at));
        Pair result = shifted(&patch, given, at, -1);
        double moved = fabs(result.first[0] - guess.x) + fabs(result.second[0] - guess.y);
        if ((is_settled && (any(is_in_cell(at)) || moved <= settled)) || !any(has_data(result)))
            return place(result, point);
        guess = (XY){result.first[0], result.second[0]};
        if (is_past_edge(&cell, at) && settle_on_brink(shift, cell, given, &rough))
            return place(rough, point);
        status = gridded_cell(shift->context, shift->grids, cell.grid, (LonLat){guess.x, guess.y}, &cell);
        bool diverged = fabs(guess.x - rough.first[0]) + fabs(guess.y - rough.second[0]) > DEGREE / 100;
        if (status == STATUS_OK && cell.grid->file->source.place == PLACE_NONE)
            status = STATUS_OUTSIDE_GRID;
        if (status != STATUS_OK)
            return status == STATUS_OUTSIDE_GRID && !diverged ? place(rough, point) : status;
        patch = patch_of_cell(&cell);
    }
    return STATUS_NO_SOLUTION;
}

INLINE Points shift_lanes(const GridShift *shift, Points p, bool back) {
    Cells cells;
    Points out = p;
    unsigned done = 0;
    if (cells_in_window(shift, p, 2, &cells)) {
        Patch patch = patch_in_window(&shift->grids->window, &cells, p.status);
        Pair at = {cells.u, cells.v};
        Mask ok = back ? cells.inside & step_back(&patch, at, &at) : cells.inside;
        Pair result = shifted(&patch, (Pair){p.x, p.y}, at, back ? -1 : 1);
        done = mask_bits(ok & (back ? is_in_cell(at) : has_data(result)));
        out.x = result.first;
        out.y = result.second;
    }
    return finish_alone(shift, back ? inverse_alone : forward_alone, p, out, done);
}

/* As in PROJ, it is the source datum's longitude that is wrapped, so a shift forward may carry a point past ±180°. */
INLINE Points forward(const GridShift *shift, Points p) {
    return shift_lanes(shift, wrapped(shift, p), false);
}

INLINE Points inverse(const GridShift *shift, Points p) {
    return wrapped(shift, shift_lanes(shift, p, true));
}

KERNEL(hgridshift_forward, GridShift, forward, KERNEL_XY)
KERNEL(hgridshift_inverse, GridShift, inverse, KERNEL_XY)

#ifndef SIMD_VARIANT

static const Parameter parameters[] = {GRID_SHIFT_PARAMETERS("horizontal shifts"), {0}};

static bool prepare(void *state, Setup *setup) {
    return grid_shift_prepare(state, setup, USE_HORIZONTAL, &hgridshift_forward, &hgridshift_inverse);
}

const Operation operation_hgridshift = {
    .id = "hgridshift",
    .name = "Horizontal grid shift",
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
