/* The null grid: zero over the whole globe. It has no file. */
#include "grids/formats/format.h"

static bool open_null(GridFile *file, const GridHeader *header, Error *error) {
    (void)header;
    Grid grid = {-GRID_TURN, -GRID_TURN / 4, 2 * GRID_TURN, GRID_TURN / 2, 2, 2, 2, 2, .units = {1, 1, 1}};
    return grid_file_add(file, &grid, error);
}

static bool read_zeros(const Grid *grid, Tile *tile, Error *error) {
    (void)error;
    memset(tile->values, 0, 4 * (size_t)grid->channels * sizeof(float));
    return true;
}

const GridFormat grid_format_null = {"null", NULL, open_null, read_zeros, .any_use = true};
