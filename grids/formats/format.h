/* What the reader of a grid format provides, and what it may use. */
#ifndef GRIDS_FORMATS_FORMAT_H
#define GRIDS_FORMATS_FORMAT_H

#include <string.h>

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
    bool big_endian;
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

static inline uint32_t bytes_uint32(const unsigned char *b, bool big_endian) {
    return big_endian ? (uint32_t)b[0] << 24 | (uint32_t)b[1] << 16 | (uint32_t)b[2] << 8 | b[3]
                      : (uint32_t)b[3] << 24 | (uint32_t)b[2] << 16 | (uint32_t)b[1] << 8 | b[0];
}

static inline int bytes_int(const unsigned char *bytes, bool big_endian) {
    return (int32_t)bytes_uint32(bytes, big_endian);
}

static inline float bytes_float(const unsigned char *bytes, bool big_endian) {
    uint32_t bits = bytes_uint32(bytes, big_endian);
    float value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static inline double bytes_double(const unsigned char *bytes, bool big_endian) {
    uint64_t first = bytes_uint32(bytes, big_endian), second = bytes_uint32(bytes + 4, big_endian);
    uint64_t bits = big_endian ? first << 32 | second : second << 32 | first;
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

#endif
