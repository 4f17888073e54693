/* Opening grid files, and nesting their grids. */
#include "grids/grid.h"

#include <math.h>
#include <string.h>

#include "grids/formats/format.h"
#include "grids/tiles.h"

/* GTX has no signature, so it comes last. */
static const GridFormat *const formats[] = {&grid_format_geotiff, &grid_format_ntv2, &grid_format_ntv1,
                                            &grid_format_ctable2, &grid_format_gtx};

/* How far outside its outer nodes a grid still counts, as a part of dx + dy. Horizontal grids get PROJ's allowance for
 * extents that their makers rounded; the others, one for our own rounding. */
static const double horizontal_tolerance = 1e-5, other_tolerance = 1e-9;

int grid_use_channels(GridUse use) {
    return use == USE_VERTICAL ? 1 : use == USE_HORIZONTAL || use == USE_DISPLACEMENT_2D ? 2 : 3;
}

const char *grid_use_name(GridUse use) {
    static const char *const names[] = {"horizontal shifts", "vertical shifts",          "geocentric translations",
                                        "velocities",        "horizontal displacements", "3D displacements"};
    return names[use];
}

double grid_turns_to(const Grid *grid, double x) {
    if (grid->projected || (x >= grid->box.west && x <= grid->box.east))
        return 0;
    return GRID_TURN * ceil((grid->box.west - x) / GRID_TURN);
}

bool grid_encloses(const Grid *outer, const Grid *inner) {
    return outer->box.west <= inner->box.west && outer->box.east >= inner->box.east &&
           outer->box.south <= inner->box.south && outer->box.north >= inner->box.north;
}

static bool has_sound_geometry(const Grid *grid) {
    double limit = grid->projected ? 1e9 : 4 * GRID_TURN;
    return grid->width >= 2 && grid->height >= 2 && grid->tile_width > 0 && grid->tile_height > 0 &&
           fabs(grid->dx) > 1e-13 && fabs(grid->dy) > 1e-13 && fabs(grid->x0) <= limit && fabs(grid->y0) <= limit &&
           fabs(grid->dx) * (grid->width - 1) <= limit && fabs(grid->dy) * (grid->height - 1) <= limit;
}

static void measure(Grid *grid, GridUse use) {
    double span = fabs(grid->dx) * grid->width;
    grid->wraps = !grid->projected && fabs(span - GRID_TURN) < 1e-3 * fabs(grid->dx);
    double x1 = grid->x0 + grid->dx * (grid->width - 1), y1 = grid->y0 + grid->dy * (grid->height - 1);
    if (grid->wraps)
        x1 = grid->x0 + copysign(GRID_TURN, grid->dx);
    double margin =
        (fabs(grid->dx) + fabs(grid->dy)) * (use == USE_HORIZONTAL ? horizontal_tolerance : other_tolerance);
    grid->box = (GridBox){fmin(grid->x0, x1) - margin, fmin(grid->y0, y1) - margin, fmax(grid->x0, x1) + margin,
                          fmax(grid->y0, y1) + margin};
    grid->per_x = 1 / grid->dx;
    grid->per_y = 1 / grid->dy;
    grid->tiles_across = (grid->width - 1) / grid->tile_width + 1;
    grid->tiles_down = (grid->height - 1) / grid->tile_height + 1;
}

bool grid_file_fail_limit(const GridFile *file, const char *what, int most, Error *error) {
    source_fail(&file->source, error, "is corrupt or too large: the limit is %d %s", most, what);
    error->kind = ERROR_LIMIT;
    return false;
}

bool grid_file_add(GridFile *file, const Grid *read, Error *error) {
    if (file->count == MAX_SUBGRIDS)
        return grid_file_fail_limit(file, "subgrids", MAX_SUBGRIDS, error);
    if (read->width > MAX_GRID_SIDE || read->height > MAX_GRID_SIDE)
        return grid_file_fail_limit(file, "nodes along a side", MAX_GRID_SIDE, error);
    if (!has_sound_geometry(read))
        return source_fail(&file->source, error, "is corrupt: its extent, spacing or size is impossible");
    Grid *grid = arena_copy(&file->arena, read, sizeof *read);
    file->grids = (Grid **)arena_grow(&file->arena, (void *)file->grids, file->count, sizeof(Grid *));
    if (!grid || !file->grids) {
        file->count = 0;
        return FAIL_MEMORY(error);
    }
    grid->file = file;
    grid->channels = grid_use_channels(file->use);
    measure(grid, file->use);
    if ((double)grid->tiles_across * grid->tiles_down > MAX_TILES)
        return grid_file_fail_limit(file, "tiles", MAX_TILES, error);
    if ((double)grid->tile_width * grid->tile_height * grid->channels * sizeof(float) > MAX_TILE_BYTES)
        return grid_file_fail_limit(file, "MB in a tile or strip", MAX_TILE_BYTES >> 20, error);
    file->grids[file->count++] = grid;
    return true;
}

static bool descends_from(const Grid *grid, const Grid *ancestor) {
    while (grid && grid != ancestor)
        grid = grid->parent;
    return grid != NULL;
}

static size_t bucket_of(const GridFile *file, const char *name) {
    size_t hash = 0;
    for (; *name; name++)
        hash = hash * 31 + (unsigned char)*name;
    return hash % file->count;
}

/* The grid that the file names as the parent; else, where the format leaves it to the extents, the smallest of the
 * earlier ones around it. */
static Grid *find_parent(const GridFile *file, Grid *const *buckets, const Grid *grid) {
    Grid *named = grid->parent_name ? buckets[bucket_of(file, grid->parent_name)] : NULL;
    for (; named; named = named->next_in_bucket)
        if (strcmp(named->name, grid->parent_name) == 0 &&
            (!file->format->nests_by_extent || grid_encloses(named, grid)))
            return descends_from(named, grid) ? NULL : named;
    Grid *parent = NULL;
    for (Grid *other = file->format->nests_by_extent ? file->first_root : NULL; other;) {
        bool inside = grid_encloses(other, grid);
        parent = inside ? other : parent;
        other = inside ? other->first_child : other->next_sibling;
    }
    return descends_from(parent, grid) ? NULL : parent;
}

static bool nest(GridFile *file, Error *error) {
    Grid **buckets = (Grid **)arena_array(&file->arena, file->count, sizeof(Grid *)), *last_root = NULL;
    if (!buckets)
        return FAIL_MEMORY(error);
    for (size_t i = file->count; i-- > 0;) {
        if (file->grids[i]->name) {
            Grid **bucket = &buckets[bucket_of(file, file->grids[i]->name)];
            file->grids[i]->next_in_bucket = *bucket;
            *bucket = file->grids[i];
        }
    }
    for (size_t i = 0; i < file->count; i++) {
        Grid *grid = file->grids[i];
        grid->parent = find_parent(file, buckets, grid);
        Grid **first = grid->parent ? &grid->parent->first_child : &file->first_root;
        Grid **last = grid->parent ? &grid->parent->last_child : &last_root;
        *(*last ? &(*last)->next_sibling : first) = grid;
        *last = grid;
    }
    return true;
}

static bool recognise(Source *source, GridHeader *header, const GridFormat **format, Error *error) {
    *header = (GridHeader){.file_size = source->size};
    size_t size = source->size < sizeof header->bytes ? (size_t)source->size : sizeof header->bytes;
    if (!source_read(source, 0, header->bytes, size, error))
        return false;
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (formats[i]->recognise(header)) {
            *format = formats[i];
            return true;
        }
    return source_fail(source, error, "is not a GeoTIFF, NTv2, NTv1, CTable2 or GTX grid, or its header is corrupt");
}

static bool read_headers(GridFile *file, const Location *location, Error *error) {
    GridHeader header = {0};
    file->format = &grid_format_null;
    if (location->place != PLACE_NONE && !(source_open(file->store, location, &file->source, error) &&
                                           recognise(&file->source, &header, &file->format, error)))
        return false;
    if (!file->format->any_use && file->format->use != file->use)
        return source_fail(&file->source, error, "is a grid of %s (%s), where one of %s is needed",
                           grid_use_name(file->format->use), file->format->name, grid_use_name(file->use));
    return file->format->open(file, &header, error) && nest(file, error);
}

GridFile *grid_file_open(GridStore *store, const Location *location, GridUse use, Error *error) {
    for (GridFile *file = store->files; file; file = file->next)
        if (!file->source.stale && file->use == use && file->source.place == location->place &&
            (location->place == PLACE_NONE || strcmp(file->source.label, location->path.text) == 0)) {
            file->references++;
            return file;
        }
    GridFile *file = memory_zeroed(1, sizeof *file);
    if (!file) {
        error_set_memory(error);
        return NULL;
    }
    *file = (GridFile){.next = store->files, .store = store, .references = 1, .use = use};
    store->files = file;
    store->references++;
    if (read_headers(file, location, error))
        return file;
    grid_file_release(file);
    return NULL;
}

void grid_file_release(GridFile *file) {
    if (--file->references > 0)
        return;
    GridStore *store = file->store;
    GridFile **link = &store->files;
    while (*link != file)
        link = &(*link)->next;
    *link = file->next;
    tiles_drop_file(&store->tiles, file);
    arena_free(&file->arena);
    source_close(&file->source);
    memory_free(file);
    store_release(store);
}

const char *grid_file_format(GridStore *store, const Location *location) {
    Source source;
    GridHeader header;
    Error ignored;
    const GridFormat *format = NULL;
    if (source_open(store, location, &source, &ignored))
        recognise(&source, &header, &format, &ignored);
    source_close(&source);
    return format ? format->name : NULL;
}

Grid *grid_file_find(const GridFile *file, double x, double y) {
    Grid *found = NULL;
    for (Grid *grid = file->first_root; grid;) {
        bool covers = grid_covers(grid, x, y);
        found = covers ? grid : found;
        grid = covers ? grid->first_child : grid->next_sibling;
    }
    return found;
}
