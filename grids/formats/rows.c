/* What NTv1, NTv2, CTable2 and GTX share: uncompressed rows of floating-point nodes. */
#include <float.h>
#include <limits.h>
#include <math.h>

#include "grids/formats/format.h"

enum { READ_SIZE = 32 << 10 };

int rows_node_count(double from, double to, double step) {
    double cells = (to - from) / step;
    return cells > 0 && cells < INT_MAX - 2 ? (int)(cells + 0.5) + 1 : 0;
}

static size_t node_size(const RowLayout *layout) {
    return (size_t)layout->value_size * (size_t)layout->values_per_node;
}

bool rows_add_grid(GridFile *file, Grid *grid, RowLayout layout, Error *error) {
    grid->tile_width = grid->width;
    grid->tile_height = grid->width > 0 && grid->width < USUAL_TILE_NODES ? USUAL_TILE_NODES / grid->width : 1;
    grid->layout = arena_copy(&file->arena, &layout, sizeof layout);
    if (!grid->layout)
        return FAIL_MEMORY(error);
    if (!grid_file_add(file, grid, error))
        return false;
    uint64_t end = grid->offset + (uint64_t)grid->width * (uint64_t)grid->height * node_size(&layout);
    return end <= file->source.size || source_fail_truncated(&file->source, error);
}

static void decode(const RowLayout layout, const unsigned char *bytes, size_t nodes, int channels, float *out) {
    size_t step = node_size(&layout);
    float nodata = layout.has_nodata ? layout.nodata : NAN;
    for (int channel = 0; channel < channels; channel++) {
        const unsigned char *at = bytes + (ptrdiff_t)layout.order[channel] * layout.value_size;
        for (size_t i = 0; i < nodes; i++, at += step) {
            float value =
                layout.value_size == 4 ? load_float(at, layout.swapped) : (float)load_double(at, layout.swapped);
            out[i * (size_t)channels + (size_t)channel] = value != nodata && fabsf(value) <= FLT_MAX ? value : NAN;
        }
    }
}

bool rows_read_tile(const Grid *grid, Tile *tile, Error *error) {
    const RowLayout *layout = grid->layout;
    size_t size = node_size(layout), nodes = (size_t)tile->width * (size_t)tile->height;
    /* Over the network, few large reads; else small ones, through memory that stays in the processor's cache. */
    size_t batch = grid->file->source.place == PLACE_NETWORK ? USUAL_TILE_NODES : READ_SIZE / size;
    unsigned char *bytes = memory_alloc(batch * size);
    bool ok = bytes || FAIL_MEMORY(error);
    uint64_t start = grid->offset + (uint64_t)tile->row * (uint64_t)grid->width * size;
    for (size_t done = 0; ok && done < nodes; done += batch) {
        size_t count = nodes - done < batch ? nodes - done : batch;
        ok = source_read(&grid->file->source, start + done * size, bytes, count * size, error);
        if (ok)
            decode(*layout, bytes, count, grid->channels, tile->values + done * (size_t)grid->channels);
    }
    memory_free(bytes);
    return ok;
}
