/* NTv1, Canada's first National Transformation. Big-endian: twelve records of a label and a value, in degrees with
 * longitudes positive west, then from the south-east pairs of doubles: latitude and longitude shifts in seconds. */
#include "grids/formats/format.h"

enum { RECORD_SIZE = 16, HEADER_RECORDS = 12 };
enum { SOUTH = 1, NORTH, EAST, WEST, LATITUDE_STEP, LONGITUDE_STEP };

static bool recognise(const GridHeader *header) {
    return memcmp(header->bytes, "HEADER", 6) == 0 && load_int(header->bytes + 8, IN_BIG_ENDIAN) == HEADER_RECORDS;
}

static bool open_ntv1(GridFile *file, const GridHeader *header, Error *error) {
    double value[LONGITUDE_STEP + 1];
    for (size_t i = SOUTH; i <= LONGITUDE_STEP; i++)
        value[i] = load_double(header->bytes + i * RECORD_SIZE + 8, IN_BIG_ENDIAN) * GRID_DEGREE;
    Grid grid = {.x0 = -value[EAST],
                 .dx = -value[LONGITUDE_STEP],
                 .width = rows_node_count(value[EAST], value[WEST], value[LONGITUDE_STEP]),
                 .y0 = value[SOUTH],
                 .dy = value[LATITUDE_STEP],
                 .height = rows_node_count(value[SOUTH], value[NORTH], value[LATITUDE_STEP]),
                 .units = {-GRID_ARC_SECOND, GRID_ARC_SECOND},
                 .offset = (uint64_t)HEADER_RECORDS * RECORD_SIZE};
    return rows_add_grid(file, &grid, (RowLayout){IN_BIG_ENDIAN, 8, 2, {1, 0}}, error);
}

const GridFormat grid_format_ntv1 = {"NTv1", recognise, open_ntv1, rows_read_tile, USE_HORIZONTAL};
