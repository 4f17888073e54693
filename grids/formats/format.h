/* What the reader of a grid format provides, and what it may use. */
#ifndef GRIDS_FORMATS_FORMAT_H
#define GRIDS_FORMATS_FORMAT_H

#include <string.h>

#include "base/bytes.h"
#include "grids/tiles.h"

/* The start of a file, padded with zeros. */
typedef struct {
    unsigned char bytes[192];
    uint64_t file_size;
} GridHeader;

typedef struct GridFormat {
    const char *name;
    bool (*recognise)(const GridHeader *header);
    /* Calls grid_file_add at least once. Whatever it holds goes in file->arena. */
    bool (*open)(GridFile *file, const GridHeader *header, Error *error);
    bool (*read_tile)(const Grid *grid, Tile *tile, Error *error);
    GridUse use;  /* all that it can hold… */
    bool any_use; /* …unless this is set */
    bool nests_by_extent;
} GridFormat;

extern const GridFormat grid_format_geotiff, grid_format_ntv2, grid_format_ntv1, grid_format_ctable2, grid_format_gtx,
    grid_format_null;

/* Checks a grid, and adds a copy of it. */
bool grid_file_add(GridFile *file, const Grid *read, Error *error);
bool grid_file_fail_limit(const GridFile *file, const char *what, int most, Error *error);
int grid_use_channels(GridUse use);
const char *grid_use_name(GridUse use);

/* For the formats that store plain rows of nodes, from grid->offset on. */
typedef struct {
    bool swapped;
    int value_size, values_per_node; /* 4 or 8 bytes */
    int order[2];                    /* which value each channel is */
    bool has_nodata;
    float nodata;
} RowLayout;

/* Chooses the tiles, checks that the file is long enough, and adds the grid. */
bool rows_add_grid(GridFile *file, Grid *grid, RowLayout layout, Error *error);
bool rows_read_tile(const Grid *grid, Tile *tile, Error *error);
/* How many nodes lie from one edge to the other; 0 if that makes no sense. */
int rows_node_count(double from, double to, double step);

#endif
