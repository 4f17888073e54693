/* Geodetic TIFF grids, as the PROJ manual specifies them on top of GeoTIFF 1.1. */
#include <float.h>
#include <limits.h>
#include <math.h>

#include "grids/formats/format.h"
#include "grids/formats/geotiff_bands.h"
#include "grids/formats/tiff.h"

enum {
    TAG_PIXEL_SCALE = 33550,
    TAG_TIE_POINT = 33922,
    TAG_MATRIX = 34264,
    TAG_GEO_KEYS = 34735,
    TAG_METADATA = 42112,
    TAG_NODATA = 42113,
};
enum { KEY_MODEL_TYPE = 1024, KEY_RASTER_TYPE = 1025, KEY_ANGULAR_UNIT = 2054 };
enum { MODEL_PROJECTED = 1, MODEL_GEOGRAPHIC = 2, PIXEL_IS_AREA = 1, UNIT_RADIAN = 9101, UNIT_GRAD = 9105 };

typedef struct {
    unsigned model_type, raster_type, angular_unit;
} GeoKeys;

typedef struct {
    TiffImage image;
    GeoKeys keys;
    BandChoice bands;
    bool has_nodata;
    double nodata; /* NaN if there is none */
} Layout;

static bool recognise(const GridHeader *header) {
    const unsigned char *bytes = header->bytes;
    bool little = bytes[0] == 'I' && bytes[1] == 'I' && !bytes[3],
         big = bytes[0] == 'M' && bytes[1] == 'M' && !bytes[2];
    int version = little ? bytes[2] : big ? bytes[3] : 0;
    return version == 42 || version == 43;
}

static Span text_tag(Tiff *tiff, uint32_t tag) {
    size_t length;
    const char *text = tiff_tag(tiff, tag, TAG_TEXT, &length);
    return text ? (Span){text, text + length} : (Span){0};
}

/* After a header of four, each key is four numbers: its id, the tag that holds it or 0, a count, and the value. */
static void read_keys(Tiff *tiff, GeoKeys *keys) {
    size_t count;
    const uint16_t *entries = tiff_tag(tiff, TAG_GEO_KEYS, TAG_SHORTS, &count);
    if (entries)
        *keys = (GeoKeys){.model_type = MODEL_GEOGRAPHIC};
    for (size_t i = 4; entries && i + 4 <= count; i += 4) {
        unsigned id = entries[i + 1] == 0 ? entries[i] : 0;
        if (id == KEY_MODEL_TYPE)
            keys->model_type = entries[i + 3];
        else if (id == KEY_RASTER_TYPE)
            keys->raster_type = entries[i + 3];
        else if (id == KEY_ANGULAR_UNIT)
            keys->angular_unit = entries[i + 3];
    }
}

static bool read_position(Tiff *tiff, const GeoKeys *keys, Grid *grid) {
    size_t scale_count, tie_count, matrix_count;
    const double *scale = tiff_tag(tiff, TAG_PIXEL_SCALE, TAG_DOUBLES, &scale_count);
    const double *tie = tiff_tag(tiff, TAG_TIE_POINT, TAG_DOUBLES, &tie_count);
    const double *matrix = tiff_tag(tiff, TAG_MATRIX, TAG_DOUBLES, &matrix_count);
    if (scale_count >= 2 && tie_count == 6)
        *grid = (Grid){tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1], scale[0], -scale[1]};
    else if (matrix_count == 16 && matrix[1] == 0 && matrix[4] == 0)
        *grid = (Grid){matrix[3], matrix[7], matrix[0], matrix[5]};
    else
        return false;
    grid->projected = keys->model_type == MODEL_PROJECTED;
    double unit = grid->projected || keys->angular_unit == UNIT_RADIAN ? 1
                  : keys->angular_unit == UNIT_GRAD                    ? GRID_TURN / 400
                                                                       : GRID_DEGREE;
    double inset = keys->raster_type == PIXEL_IS_AREA ? 0.5 : 0;
    grid->x0 = (grid->x0 + inset * grid->dx) * unit;
    grid->y0 = (grid->y0 + inset * grid->dy) * unit;
    grid->dx *= unit;
    grid->dy *= unit;
    return keys->model_type == MODEL_PROJECTED || keys->model_type == MODEL_GEOGRAPHIC;
}

static int at_most_int(uint32_t value) {
    return value > INT_MAX ? INT_MAX : (int)value;
}

/* A tile of ours is one of the file's, or as many of its strips as make a usual tile. */
static void choose_tiles(const TiffImage *image, Grid *grid) {
    double nodes = (double)image->block_width * image->block_height;
    int strips = !image->tiled && nodes >= 1 && nodes < USUAL_TILE_NODES ? (int)(USUAL_TILE_NODES / nodes) : 1;
    grid->width = at_most_int(image->width);
    grid->height = at_most_int(image->height);
    grid->tile_width = at_most_int(image->block_width);
    grid->tile_height = at_most_int(image->block_height) * strips;
}

static bool copy_name(Arena *arena, Span name, const char **copy) {
    return !name.start || (*copy = arena_slice(arena, name.start, (size_t)(name.end - name.start)));
}

static bool add_grid(GridFile *file, Layout *layout, Error *error) {
    const Source *source = &file->source;
    Grid grid;
    Span nodata = text_tag(file->reader, TAG_NODATA);
    if (layout->image.type == SAMPLE_OTHER)
        return source_fail(source, error, "has samples that are not 16- or 32-bit integers, floats or doubles");
    layout->has_nodata = nodata.start != NULL;
    if (nodata.start && !geotiff_number(nodata, &layout->nodata))
        return source_fail(source, error, "is corrupt: its nodata value is not a number");
    read_keys(file->reader, &layout->keys);
    if (!read_position(file->reader, &layout->keys, &grid))
        return source_fail(source, error,
                           "has no georeferencing that we can use: it needs a tie point and a pixel "
                           "scale, in a geographic or projected CRS, with no rotation");
    if (tiff_block_size(&layout->image) > MAX_TILE_BYTES)
        return grid_file_fail_limit(file, "MB in a tile or strip", MAX_TILE_BYTES >> 20, error);
    choose_tiles(&layout->image, &grid);
    for (int i = 0; i < MAX_CHANNELS; i++)
        grid.units[i] = layout->bands.channels[i].unit;
    grid.unit_kind = layout->bands.unit_kind;
    if (!copy_name(&file->arena, layout->bands.name, &grid.name) ||
        !copy_name(&file->arena, layout->bands.parent_name, &grid.parent_name) ||
        !(grid.layout = arena_copy(&file->arena, layout, sizeof *layout)))
        return FAIL_MEMORY(error);
    return grid_file_add(file, &grid, error);
}

static bool read_image(GridFile *file, Error *error) {
    const Layout *earlier = file->count > 0 ? file->grids[file->count - 1]->layout : NULL;
    Layout layout = {tiff_image(file->reader), {MODEL_GEOGRAPHIC}, .nodata = NAN};
    if (earlier)
        layout.keys = (GeoKeys){earlier->keys.model_type, .angular_unit = earlier->keys.angular_unit};
    if (layout.image.reduced)
        return true;
    switch (geotiff_choose_bands(text_tag(file->reader, TAG_METADATA), layout.image.bands, file->use,
                                 earlier ? &earlier->bands : NULL, &layout.bands)) {
    case BANDS_CHOSEN:
        return add_grid(file, &layout, error);
    case BANDS_ABSENT:
        return true; /* it holds something else, such as accuracies */
    case BANDS_UNKNOWN_UNIT:
        return source_fail(&file->source, error, "has a unit (UNITTYPE) that is unknown, or is not one of %s",
                           grid_use_name(file->use));
    default:
        return source_fail(&file->source, error, "is corrupt: a band's scale, offset or positive_value is unreadable");
    }
}

static bool open_geotiff(GridFile *file, const GridHeader *header, Error *error) {
    (void)header;
    file->reader = tiff_open(&file->source, &file->arena, error);
    if (!file->reader)
        return false;
    bool more = true;
    for (int images = 0; more; images++) {
        if (images == MAX_SUBGRIDS)
            return grid_file_fail_limit(file, "subgrids", MAX_SUBGRIDS, error);
        if (!read_image(file, error) || !tiff_next(file->reader, &more, error))
            return false;
    }
    return file->count > 0 ||
           source_fail(&file->source, error, "has no bands of %s; is it meant for another operation?",
                       grid_use_name(file->use));
}

static inline double sample_at(const void *block, SampleType type, size_t index) {
    switch (type) {
    case SAMPLE_INT16:
        return ((const int16_t *)block)[index];
    case SAMPLE_UINT16:
        return ((const uint16_t *)block)[index];
    case SAMPLE_INT32:
        return ((const int32_t *)block)[index];
    case SAMPLE_UINT32:
        return ((const uint32_t *)block)[index];
    case SAMPLE_FLOAT:
        return ((const float *)block)[index];
    default:
        return ((const double *)block)[index];
    }
}

/* Copies one channel from a decoded block to `rows` rows of a tile. */
static void convert(const Grid *grid, int index, const void *block, int width, int rows, float *out) {
    const Layout *layout = grid->layout;
    const Channel channel = layout->bands.channels[index];
    const SampleType type = layout->image.type;
    size_t step = layout->image.planar ? 1 : layout->image.bands, first = layout->image.planar ? 0 : channel.band;
    bool is_real = type == SAMPLE_FLOAT || type == SAMPLE_DOUBLE;
    out += index;
    for (size_t row = 0; row < (size_t)rows; row++)
        for (size_t column = 0; column < (size_t)width; column++, out += grid->channels) {
            double sample = sample_at(block, type, (row * layout->image.block_width + column) * step + first);
            bool missing = is_real ? (float)sample == (float)layout->nodata : sample == layout->nodata;
            double value = channel.offset + channel.scale * sample;
            *out = !missing && fabs(value) <= FLT_MAX ? (float)value : NAN;
        }
}

static void fill_with_nodata(const Grid *grid, int index, size_t nodes, float *out) {
    for (size_t i = 0; i < nodes; i++)
        out[i * (size_t)grid->channels + (size_t)index] = NAN;
}

/* Reads the block that starts at row `top` of the tile. GDAL's sparse files leave out blocks of nodata. */
static bool read_block(const Grid *grid, Tile *tile, int top, void *block, Error *error) {
    const Layout *layout = grid->layout;
    const TiffImage *image = &layout->image;
    uint32_t across = (image->width - 1) / image->block_width + 1, down = (image->height - 1) / image->block_height + 1;
    uint32_t number =
        (uint32_t)(tile->row + top) / image->block_height * across + (uint32_t)tile->column / image->block_width;
    int rows = tile->height - top < (int)image->block_height ? tile->height - top : (int)image->block_height;
    size_t size = (size_t)tiff_block_size(image);
    if (!image->tiled)
        size = size / image->block_height * (size_t)rows;
    float *out = tile->values + (ptrdiff_t)top * tile->width * grid->channels;
    bool omitted = false;
    for (int i = 0; i < grid->channels; i++) {
        uint32_t plane = image->planar ? layout->bands.channels[i].band : 0;
        if ((i == 0 || image->planar) &&
            !tiff_read_block(grid->file->reader, image, plane * across * down + number, block, size, &omitted, error))
            return false;
        if (omitted && !layout->has_nodata)
            return source_fail(&grid->file->source, error,
                               "is corrupt, or sparse with no nodata value: it lacks a block; get a fresh copy");
        if (omitted)
            fill_with_nodata(grid, i, (size_t)tile->width * (size_t)rows, out);
        else
            convert(grid, i, block, tile->width, rows, out);
    }
    return true;
}

static bool read_tile(const Grid *grid, Tile *tile, Error *error) {
    const TiffImage *image = &((const Layout *)grid->layout)->image;
    void *block = memory_zeroed(1, (size_t)tiff_block_size(image));
    bool ok = block || FAIL_MEMORY(error);
    for (int top = 0; ok && top < tile->height; top += (int)image->block_height)
        ok = read_block(grid, tile, top, block, error);
    memory_free(block);
    return ok;
}

const GridFormat grid_format_geotiff = {"GeoTIFF", recognise,       open_geotiff,
                                        read_tile, .any_use = true, .nests_by_extent = true};
