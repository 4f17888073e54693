/* GTX, NOAA's VDatum format. Big-endian: the south-west node and the spacing in degrees, latitude first, the counts of
 * rows and columns, then the values from the south. */
#include <math.h>

#include "grids/formats/format.h"

enum { HEADER_SIZE = 40 };

static Grid read_geometry(const GridHeader *header) {
    const unsigned char *bytes = header->bytes;
    return (Grid){.y0 = load_double(bytes, IN_BIG_ENDIAN) * GRID_DEGREE,
                  .x0 = load_double(bytes + 8, IN_BIG_ENDIAN) * GRID_DEGREE,
                  .dy = load_double(bytes + 16, IN_BIG_ENDIAN) * GRID_DEGREE,
                  .dx = load_double(bytes + 24, IN_BIG_ENDIAN) * GRID_DEGREE,
                  .height = load_int(bytes + 32, IN_BIG_ENDIAN),
                  .width = load_int(bytes + 36, IN_BIG_ENDIAN),
                  .units = {1},
                  .hides_nodata = true,
                  .offset = HEADER_SIZE};
}

/* There is no signature: a header is one that describes a part of the globe. */
static bool recognise(const GridHeader *header) {
    Grid grid = read_geometry(header);
    return grid.width > 0 && grid.height > 0 && grid.dx > 1e-10 && grid.dy > 1e-10 &&
           fabs(grid.y0) <= 100 * GRID_DEGREE && fabs(grid.x0) <= 1.1 * GRID_TURN &&
           grid.dy * (grid.height - 1) <= 200 * GRID_DEGREE && grid.dx * (grid.width - 1) <= 1.1 * GRID_TURN;
}

static bool open_gtx(GridFile *file, const GridHeader *header, Error *error) {
    Grid grid = read_geometry(header);
    double nodes = (double)grid.width * grid.height, data_size = (double)header->file_size - HEADER_SIZE;
    /* The first edition of the format held doubles. */
    RowLayout layout = {IN_BIG_ENDIAN, data_size == 8 * nodes ? 8 : 4, 1, .has_nodata = true, .nodata = -88.8888F};
    /* The length is the only check on the header that there is. */
    if (data_size >= (nodes + fmin(grid.width, grid.height)) * layout.value_size)
        return source_fail(&file->source, error, "is corrupt: it is longer than its GTX header says");
    return rows_add_grid(file, &grid, layout, error);
}

const GridFormat grid_format_gtx = {"GTX", recognise, open_gtx, rows_read_tile, USE_VERTICAL};
