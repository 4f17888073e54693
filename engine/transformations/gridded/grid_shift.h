/* What hgridshift and vgridshift share: their parameters, and the way from lanes to a grid's nodes.
 *
 * Points inside the list's window are served side by side. Any other is looked up alone, and then goes through the same
 * formula, so a result never depends on where the window was. */
#ifndef ENGINE_TRANSFORMATIONS_GRIDDED_GRID_SHIFT_H
#define ENGINE_TRANSFORMATIONS_GRIDDED_GRID_SHIFT_H

#include "engine/operation/kernel.h"
#include "engine/transformations/gridded/gridded.h"

typedef struct {
    const char *names, *t_final;
    double t_epoch, multiplier;
    Context *context;
    GridList *grids;
    bool timed; /* only points from before t_epoch move */
    bool over;
} GridShift;

#define GRID_SHIFT_PARAMETERS(what)                                                                                    \
    {"grids", PARAM_TEXT, REQUIRED, offsetof(GridShift, names), "grids of " what ", " GRID_LIST_HELP},                 \
        {"t_epoch",                                                                                                    \
         PARAM_NUMBER,                                                                                                 \
         OPTIONAL,                                                                                                     \
         offsetof(GridShift, t_epoch),                                                                                 \
         "with t_final: the date of the event; only earlier points move",                                              \
         .unit = "year"},                                                                                              \
    {                                                                                                                  \
        "t_final", PARAM_TEXT, OPTIONAL, offsetof(GridShift, t_final), "the date to which points are carried, or now", \
            .unit = "year"                                                                                             \
    }

/* Opens the grids. If the step can move no point it becomes the identity; else it gets the kernels. */
bool grid_shift_prepare(GridShift *shift, Setup *setup, GridUse use, const Kernel *forward, const Kernel *inverse);

/* The cell for one point. `moves` is false, with STATUS_OK, for a point whose epoch leaves it where it is. */
Status grid_shift_cell(const GridShift *shift, Coord point, GridCell *cell, bool *moves);

typedef struct {
    Mask inside;
    Lanes u, v;          /* the position in the cell */
    const float *values; /* the window's */
    LaneBits index;      /* of the cell's first value; 0 for a lane that is outside */
    ptrdiff_t row_stride;
} Cells;

INLINE Lanes whole_part(Lanes position) {
    Lanes nearest = nearest_integer(position);
    return nearest - choose(less(position, nearest), 1.0, 0.0);
}

/* Gives whether any lane is inside the window. */
INLINE bool cells_in_window(const GridShift *shift, Points p, int channels, Cells *cells) {
    const GridWindow *window = &shift->grids->window;
    Lanes across = (p.x - window->x0) * window->per_x, down = (p.y - window->y0) * window->per_y;
    cells->inside = at_most(window->first_column, across) & less(across, window->last_column) &
                    at_most(window->first_row, down) & less(down, window->last_row);
    if (!any(cells->inside) || shift->timed || window->evictions != shift->grids->store->tiles.evictions)
        return false;
    cells->values = window->values;
    cells->row_stride = window->row_stride;
    if (p.status) { /* one point, so the short way */
        ptrdiff_t column = (ptrdiff_t)across[0], row = (ptrdiff_t)down[0];
        cells->u = across - (double)column;
        cells->v = down - (double)row;
        cells->index = (LaneBits){(uint64_t)(row * window->row_stride + column * channels - window->skipped)};
        return true;
    }
    Lanes column = whole_part(across), row = whole_part(down);
    Lanes index = fused(row, (double)window->row_stride, column * channels) - (double)window->skipped;
    cells->u = across - column;
    cells->v = down - row;
    cells->index = (LaneBits)(choose(cells->inside, index, 0.0) + ROUNDER) & UINT32_MAX;
    return true;
}

typedef struct {
    Lanes first, second;
} Pair;

/* The two floats that lie `offset` floats after each lane's index. */
INLINE Pair cells_pair(const Cells *cells, ptrdiff_t offset, bool single) {
    const float *values = cells->values + offset;
    if (single)
        return (Pair){splat(values[cells->index[0]]), splat(values[cells->index[0] + 1])};
    typedef float Floats __attribute__((vector_size(8 * LANES)));
    typedef double Doubles __attribute__((vector_size(16 * LANES)));
    Lanes packed = {0};
    _Pragma("GCC unroll 8") for (int i = 0; i < LANES; i++) {
        double bits;
        memcpy(&bits, values + cells->index[i], sizeof bits);
        packed[i] = bits;
    }
#if LANES == 8
    Floats sorted =
        __builtin_shufflevector((Floats)packed, (Floats)packed, 0, 2, 4, 6, 8, 10, 12, 14, 1, 3, 5, 7, 9, 11, 13, 15);
#elif LANES == 4
    Floats sorted = __builtin_shufflevector((Floats)packed, (Floats)packed, 0, 2, 4, 6, 1, 3, 5, 7);
#else
    Floats sorted = {((Floats)packed)[0], ((Floats)packed)[2], ((Floats)packed)[1], ((Floats)packed)[3]};
#endif
    Doubles wide = __builtin_convertvector(sorted, Doubles);
    Pair pair;
    memcpy(&pair, &wide, sizeof pair);
    return pair;
}

/* a + b u + c v + d u v */
typedef struct {
    Lanes a, b, c, d;
} Bilinear;

INLINE Bilinear bilinear_through(Lanes at_00, Lanes at_10, Lanes at_01, Lanes at_11) {
    return (Bilinear){at_00, at_10 - at_00, at_01 - at_00, (at_11 - at_01) - (at_10 - at_00)};
}

INLINE Bilinear bilinear_of_cell(const GridCell *cell, int channel) {
    return bilinear_through(splat(cell->corners[0][channel]), splat(cell->corners[1][channel]),
                            splat(cell->corners[2][channel]), splat(cell->corners[3][channel]));
}

INLINE Lanes bilinear_at(Bilinear f, Lanes u, Lanes v) {
    return fused(fused(f.d, u, f.c), v, fused(f.b, u, f.a));
}

/* Where a point is, seen from a cell that it need not be in. */
INLINE Pair position_in(const GridCell *cell, double x, double y) {
    return (Pair){splat((x - cell->x0) * cell->grid->per_x - cell->column),
                  splat((y - cell->grid->y0) * cell->grid->per_y - cell->row)};
}

typedef Status (*LoneShift)(const GridShift *shift, Coord *point);

/* Redoes one by one the lanes of `out` that are not `done`. */
INLINE Points finish_alone(const GridShift *shift, LoneShift alone, Points p, Points out, unsigned done) {
    unsigned lanes = p.status ? 1 : (1U << LANES) - 1, left = ~done & lanes;
    if (__builtin_expect(left != 0, 0)) {
        double x[LANES], y[LANES], z[LANES];
        lanes_store(x, out.x);
        lanes_store(y, out.y);
        lanes_store(z, out.z);
        for (; left; left &= left - 1) {
            int i = __builtin_ctz(left);
            Coord point = {p.x[i], p.y[i], p.z[i], p.t[i]};
            Status status = isnan(point.x) ? STATUS_OK : alone(shift, &point);
            if (status != STATUS_OK && p.status)
                *p.status = status;
            x[i] = status == STATUS_OK ? point.x : NAN;
            y[i] = point.y;
            z[i] = point.z;
        }
        out = (Points){lanes_load(x), lanes_load(y), lanes_load(z), p.t, p.status};
    }
    return out;
}

INLINE Points wrapped(const GridShift *shift, Points p) {
    if (!shift->over)
        p.x = lanes_wrap(p.x);
    return p;
}

#endif
