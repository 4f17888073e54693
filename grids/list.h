/* A list of grids as +grids gives it, and the cell around a point. */
#ifndef GRIDS_LIST_H
#define GRIDS_LIST_H

#include "grids/grid.h"

enum { MAX_LISTED_GRIDS = 200 };

typedef struct {
    const char *name;
    bool optional, tried;
    GridFile *file; /* NULL until tried, and if optional and absent */
    double scale;   /* between the unit that the name promises and that of the file found for it */
} GridEntry;

/* A rectangle of cells whose nodes are all in one tile, and where no other grid of the list takes precedence. A point
 * whose position ((x - x0) · per_x, (y - y0) · per_y) is at or after `first` and before `last` needs no search. */
typedef struct {
    Grid *grid; /* NULL, with an empty rectangle, until a point has been looked up */
    double x0, y0, per_x, per_y;
    double first_column, first_row, last_column, last_row;
    double units[MAX_CHANNELS];
    const float *values; /* node (column, row) starts at values[row · row_stride + column · channels - skipped] */
    ptrdiff_t row_stride, skipped;
    unsigned long evictions; /* it holds while the store's count is the same */
} GridWindow;

typedef struct {
    GridStore *store;
    GridUse use;
    bool projected; /* whether its points, and so its grids, are */
    GridEntry *entries;
    size_t count;
    GridWindow window;
} GridList;

typedef struct {
    Grid *grid;
    double x0;          /* the grid's, in the same turn as the point */
    double column, row; /* of the first corner */
    double u, v;        /* the point's position in the cell, from 0 to 1 */
    double units[MAX_CHANNELS];
    float corners[4][MAX_CHANNELS]; /* at (u, v) = (0, 0), (1, 0), (0, 1), (1, 1), as stored; NaN for no data */
} GridCell;

typedef enum { GRID_FOUND, GRID_OUTSIDE, GRID_FAILED } GridResult;

/* From names with commas between: "@" in front makes one optional, and "null" is zero everywhere. Required grids are
 * opened now, and optional ones when a point needs them. The list lasts as long as the arena. */
GridList *grid_list_open(GridStore *store, Arena *arena, const char *names, GridUse use, Error *error);
/* One required grid, opened when a point needs it. */
GridList *grid_list_of_one(GridStore *store, Arena *arena, const char *name, GridUse use, bool projected, Error *error);
/* Whether the list changes no point: it starts with the null grid, or all its grids are optional and absent. */
bool grid_list_is_idle(GridList *list, bool *idle, Error *error);

/* The cell in the first grid that covers the point; or in `preferred`, if that is not NULL and covers it. */
GridResult grid_list_cell(GridList *list, Grid *preferred, double x, double y, GridCell *cell, Error *error);

/* For grid_list_cell: puts the window around a cell whose last corner is in this tile, if that can be done. */
void grid_list_move_window(GridList *list, const GridCell *cell, const struct Tile *tile);

/* The weight of a corner in bilinear interpolation. */
static inline double grid_cell_weight(const GridCell *cell, int corner) {
    return (corner & 1 ? cell->u : 1 - cell->u) * (corner >> 1 ? cell->v : 1 - cell->v);
}

/* Interpolates, in the use's units. Fails if a corner has no data. */
bool grid_cell_values(const GridCell *cell, double values[MAX_CHANNELS]);

#endif
