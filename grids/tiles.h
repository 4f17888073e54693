/* Decoded parts of grids, in a cache of bounded size. */
#ifndef GRIDS_TILES_H
#define GRIDS_TILES_H

#include "grids/grid.h"

typedef struct Tile {
    struct Tile *newer, **slot;
    const GridFile *file;
    size_t bytes;
    bool used;                      /* since eviction last passed it by */
    int column, row, width, height; /* its nodes in the grid */
    float values[];                 /* by row, column and channel; NaN where there is no data */
} Tile;

Tile *tiles_load(Grid *grid, int across, int down, Error *error);

/* The tile that holds a node. It lasts until the next one is asked for. */
static inline Tile *tiles_get(Grid *grid, int column, int row, Error *error) {
    int across = column / grid->tile_width, down = row / grid->tile_height;
    Tile *tile = grid->tiles ? grid->tiles[(size_t)down * (size_t)grid->tiles_across + (size_t)across] : NULL;
    if (!tile)
        return tiles_load(grid, across, down, error);
    tile->used = true;
    return tile;
}

/* Evicts tiles until `more` bytes fit within the store's setting. */
void tiles_make_room(GridStore *store, size_t more);
void tiles_drop_file(TileCache *cache, const GridFile *file);

#endif
