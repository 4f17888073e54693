/* The window of a list: the cells around the last point, as far as its tile reaches and no other grid comes first. */
#include <math.h>

#include "grids/list.h"
#include "grids/tiles.h"

enum { ACROSS, DOWN };

/* Cells from `first` up to `last`, along both axes of a grid. */
typedef struct {
    double first[2], last[2];
} CellRange;

typedef struct {
    const Grid *grid;
    double cell[2]; /* which must stay inside */
    CellRange range;
    bool lost; /* another grid covers part of the cell */
} Clipping;

static double area(const CellRange *range) {
    return (range->last[ACROSS] - range->first[ACROSS]) * (range->last[DOWN] - range->first[DOWN]);
}

/* Cuts the range at one side of an obstacle, the side that leaves most. */
static void avoid(Clipping *clipping, const CellRange *obstacle) {
    CellRange best = {0};
    for (int axis = ACROSS; axis <= DOWN; axis++) {
        if (obstacle->last[axis] <= clipping->range.first[axis] || obstacle->first[axis] >= clipping->range.last[axis])
            return;
        CellRange cut = clipping->range;
        if (clipping->cell[axis] < obstacle->first[axis])
            cut.last[axis] = obstacle->first[axis];
        else if (clipping->cell[axis] >= obstacle->last[axis])
            cut.first[axis] = obstacle->last[axis];
        else
            continue;
        best = area(&cut) > area(&best) ? cut : best;
    }
    clipping->range = best;
    clipping->lost = area(&best) == 0;
}

/* The cells that an interval touches, with room for rounding. */
static void touched_cells(double from, double to, int axis, CellRange *range) {
    const double slack = 1e-6;
    range->first[axis] = floor((from < to ? from : to) - slack);
    range->last[axis] = ceil((from < to ? to : from) + slack);
}

/* Keeps clear of each grid from `rival` on, among its siblings, up to `end`. */
static void avoid_grids(Clipping *clipping, const Grid *rival, const Grid *end) {
    const Grid *grid = clipping->grid;
    for (; rival != end && !clipping->lost; rival = rival->next_sibling) {
        if (rival->box.south > grid->box.north || rival->box.north < grid->box.south)
            continue;
        CellRange obstacle;
        touched_cells((rival->box.south - grid->y0) * grid->per_y, (rival->box.north - grid->y0) * grid->per_y, DOWN,
                      &obstacle);
        int turn = (int)ceil((grid->box.west - rival->box.east) / GRID_TURN);
        for (; rival->box.west + turn * GRID_TURN <= grid->box.east && !clipping->lost; turn++) {
            double x0 = grid->x0 - turn * GRID_TURN;
            touched_cells((rival->box.west - x0) * grid->per_x, (rival->box.east - x0) * grid->per_x, ACROSS,
                          &obstacle);
            avoid(clipping, &obstacle);
        }
    }
}

/* Those that come first are the grid's children, the elder siblings of it and of its ancestors, and earlier files. */
static bool clip(const GridList *list, Clipping *clipping) {
    const Grid *grid = clipping->grid;
    avoid_grids(clipping, grid->first_child, NULL);
    for (const Grid *level = grid; level; level = level->parent) {
        clipping->lost |= !grid_encloses(level, grid);
        avoid_grids(clipping, level->parent ? level->parent->first_child : grid->file->first_root, level);
    }
    for (const GridEntry *entry = list->entries; entry->file != grid->file; entry++)
        avoid_grids(clipping, entry->file ? entry->file->first_root : NULL, NULL);
    return !clipping->lost;
}

static bool holds_cell(const CellRange *range, const GridCell *cell) {
    return cell->column >= range->first[ACROSS] && cell->column < range->last[ACROSS] &&
           cell->row >= range->first[DOWN] && cell->row < range->last[DOWN];
}

void grid_list_move_window(GridList *list, const GridCell *cell, const Tile *tile) {
    Grid *grid = cell->grid;
    GridWindow *window = &list->window;
    unsigned long evictions = list->store->tiles.evictions;
    CellRange current = {{window->first_column, window->first_row}, {window->last_column, window->last_row}};
    if (list->projected || (window->grid == grid && window->x0 == cell->x0 && window->evictions == evictions &&
                            holds_cell(&current, cell)))
        return;
    /* Where a grid covers a longitude twice, the search takes it as given, and so must the window. */
    bool turned = cell->x0 != grid->x0 && grid->box.east - grid->box.west >= GRID_TURN;
    Clipping clipping = {grid,
                         {cell->column, cell->row},
                         {{tile->column + (turned && tile->column == 0), tile->row},
                          {tile->column + tile->width - 1, tile->row + tile->height - 1}}};
    if ((turned && !grid->wraps) || !holds_cell(&clipping.range, cell) || !clip(list, &clipping))
        return;
    *window = (GridWindow){.grid = grid,
                           .x0 = cell->x0,
                           .y0 = grid->y0,
                           .per_x = grid->per_x,
                           .per_y = grid->per_y,
                           .first_column = clipping.range.first[ACROSS],
                           .first_row = clipping.range.first[DOWN],
                           .last_column = clipping.range.last[ACROSS],
                           .last_row = clipping.range.last[DOWN],
                           .units = {cell->units[0], cell->units[1], cell->units[2]},
                           .values = tile->values,
                           .row_stride = (ptrdiff_t)tile->width * grid->channels,
                           .skipped = ((ptrdiff_t)tile->row * tile->width + tile->column) * grid->channels,
                           .evictions = evictions};
}
