/* CTable2. Little-endian: a signature and a title, the south-west node and the spacing in radians, the counts of
 * columns and rows, then from the south pairs of longitude (positive west) and latitude shifts in radians. */
#include "grids/formats/format.h"

enum { GEOMETRY_AT = 96, HEADER_SIZE = 160 };

static bool recognise(const GridHeader *header) {
    return memcmp(header->bytes, "CTABLE V2", 9) == 0;
}

static bool open_ctable2(GridFile *file, const GridHeader *header, Error *error) {
    const unsigned char *at = header->bytes + GEOMETRY_AT;
    Grid grid = {load_double(at, IN_LITTLE_ENDIAN),
                 load_double(at + 8, IN_LITTLE_ENDIAN),
                 load_double(at + 16, IN_LITTLE_ENDIAN),
                 load_double(at + 24, IN_LITTLE_ENDIAN),
                 load_int(at + 32, IN_LITTLE_ENDIAN),
                 load_int(at + 36, IN_LITTLE_ENDIAN),
                 .units = {-1, 1},
                 .offset = HEADER_SIZE};
    if (!rows_add_grid(file, &grid, (RowLayout){IN_LITTLE_ENDIAN, 4, 2, {0, 1}}, error))
        return false;
    uint64_t line = 8 * (uint64_t)(grid.width < grid.height ? grid.width : grid.height);
    return header->file_size < HEADER_SIZE + 8 * (uint64_t)grid.width * (uint64_t)grid.height + line ||
           source_fail(&file->source, error, "is corrupt: it is longer than its CTable2 header says");
}

const GridFormat grid_format_ctable2 = {"CTable2", recognise, open_ctable2, rows_read_tile, USE_HORIZONTAL};
