/* NTv2, after Junkins and Farley, "NTv2 Developer's Guide" (1995), in either byte order. An overview and each subgrid
 * start with eleven records of a label and a value; longitudes are positive west. Nodes run from the south-east, and
 * hold four floats: the latitude and longitude shifts, and their accuracies. */
#include "base/ascii.h"
#include "grids/formats/format.h"

enum { RECORD_SIZE = 16, LABEL_SIZE = 8, HEADER_RECORDS = 11, HEADER_SIZE = HEADER_RECORDS * RECORD_SIZE };
enum { OVERVIEW_RECORDS, SUBGRID_COUNT = 2, UNIT_NAME };
enum { NAME, PARENT, SOUTH = 4, NORTH, EAST, WEST, LATITUDE_STEP, LONGITUDE_STEP, NODE_COUNT };

static const unsigned char *field(const unsigned char *header, size_t record) {
    return header + record * RECORD_SIZE + LABEL_SIZE;
}

static bool recognise(const GridHeader *header) {
    return memcmp(header->bytes, "NUM_OREC", LABEL_SIZE) == 0;
}

static const char *read_name(Arena *arena, const unsigned char *text) {
    size_t length = LABEL_SIZE;
    while (length > 0 && (text[length - 1] == ' ' || !text[length - 1]))
        length--;
    return arena_slice(arena, (const char *)text, length);
}

/* Reads the subgrid at *offset, and moves that to the next. */
static bool read_subgrid(GridFile *file, uint64_t *offset, bool swapped, double unit, Error *error) {
    unsigned char header[HEADER_SIZE];
    if (!source_read(&file->source, *offset, header, HEADER_SIZE, error))
        return false;
    double value[LONGITUDE_STEP + 1];
    for (size_t i = SOUTH; i <= LONGITUDE_STEP; i++)
        value[i] = load_double(field(header, i), swapped);
    Grid grid = {.x0 = -value[EAST] * unit,
                 .y0 = value[SOUTH] * unit,
                 .dx = -value[LONGITUDE_STEP] * unit,
                 .dy = value[LATITUDE_STEP] * unit,
                 .width = rows_node_count(value[EAST], value[WEST], value[LONGITUDE_STEP]),
                 .height = rows_node_count(value[SOUTH], value[NORTH], value[LATITUDE_STEP]),
                 .units = {-unit, unit},
                 .name = read_name(&file->arena, field(header, NAME)),
                 .parent_name = read_name(&file->arena, field(header, PARENT)),
                 .offset = *offset + HEADER_SIZE};
    if (!grid.name || !grid.parent_name)
        return FAIL_MEMORY(error);
    if (ascii_equal(grid.parent_name, "NONE"))
        grid.parent_name = NULL;
    uint64_t nodes = load_word(field(header, NODE_COUNT), swapped);
    if (memcmp(header, "SUB_NAME", LABEL_SIZE) != 0 || nodes != (uint64_t)grid.width * (uint64_t)grid.height)
        return source_fail(&file->source, error, "is corrupt: the header of NTv2 subgrid %d does not add up",
                           (int)file->count + 1);
    *offset = grid.offset + nodes * RECORD_SIZE;
    return rows_add_grid(file, &grid, (RowLayout){swapped, 4, 4, {1, 0}}, error);
}

static bool open_ntv2(GridFile *file, const GridHeader *header, Error *error) {
    bool swapped = load_int(field(header->bytes, OVERVIEW_RECORDS), true) == HEADER_RECORDS;
    int count = load_int(field(header->bytes, SUBGRID_COUNT), swapped);
    const unsigned char *unit_name = field(header->bytes, UNIT_NAME);
    double unit = memcmp(unit_name, "SECONDS", 7) == 0   ? GRID_ARC_SECOND
                  : memcmp(unit_name, "MINUTES", 7) == 0 ? 60 * GRID_ARC_SECOND
                  : memcmp(unit_name, "DEGREES", 7) == 0 ? GRID_DEGREE
                                                         : 0;
    if (load_int(field(header->bytes, OVERVIEW_RECORDS), swapped) != HEADER_RECORDS || count < 1 || unit == 0)
        return source_fail(&file->source, error, "is corrupt, or is the text form of NTv2 (.gsa); use the binary .gsb");
    uint64_t offset = HEADER_SIZE;
    for (int i = 0; i < count; i++)
        if (!read_subgrid(file, &offset, swapped, unit, error))
            return false;
    return true;
}

const GridFormat grid_format_ntv2 = {"NTv2", recognise, open_ntv2, rows_read_tile, USE_HORIZONTAL};
