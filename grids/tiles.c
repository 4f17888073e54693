/* The tile cache: a queue in which a tile that was used gets a second chance. */
#include "grids/tiles.h"

#include "grids/formats/format.h"

static void enqueue(TileCache *cache, Tile *tile) {
    tile->newer = NULL;
    *(cache->oldest ? &cache->newest->newer : &cache->oldest) = tile;
    cache->newest = tile;
}

static void evict(TileCache *cache, Tile *tile) {
    *tile->slot = NULL;
    cache->bytes -= tile->bytes;
    cache->evictions++;
    memory_free(tile);
}

void tiles_make_room(GridStore *store, size_t more) {
    TileCache *cache = &store->tiles;
    while (cache->oldest && (double)(cache->bytes + more) > store->settings.tile_megabytes * (1 << 20)) {
        Tile *tile = cache->oldest;
        cache->oldest = tile->newer;
        if (tile->used) {
            tile->used = false;
            enqueue(cache, tile);
        } else {
            evict(cache, tile);
        }
    }
}

void tiles_drop_file(TileCache *cache, const GridFile *file) {
    Tile *tile = cache->oldest;
    cache->oldest = NULL;
    for (Tile *next; tile; tile = next) {
        next = tile->newer;
        if (tile->file == file)
            evict(cache, tile);
        else
            enqueue(cache, tile);
    }
}

static int smaller(int a, int b) {
    return a < b ? a : b;
}

Tile *tiles_load(Grid *grid, int across, int down, Error *error) {
    GridFile *file = grid->file;
    int column = across * grid->tile_width, row = down * grid->tile_height;
    int width = smaller(grid->tile_width, grid->width - column),
        height = smaller(grid->tile_height, grid->height - row);
    size_t bytes = sizeof(Tile) + (size_t)width * (size_t)height * (size_t)grid->channels * sizeof(float);
    tiles_make_room(file->store, bytes);
    if (!grid->tiles)
        grid->tiles =
            (Tile **)arena_array(&file->arena, (size_t)grid->tiles_across * (size_t)grid->tiles_down, sizeof(Tile *));
    Tile *tile = grid->tiles ? memory_alloc(bytes) : NULL;
    if (!tile) {
        error_set_memory(error);
        return NULL;
    }
    Tile **slot = &grid->tiles[(size_t)down * (size_t)grid->tiles_across + (size_t)across];
    *tile = (Tile){NULL, slot, file, bytes, false, column, row, width, height};
    if (!file->format->read_tile(grid, tile, error)) {
        memory_free(tile);
        return NULL;
    }
    *slot = tile;
    enqueue(&file->store->tiles, tile);
    file->store->tiles.bytes += bytes;
    return tile;
}
