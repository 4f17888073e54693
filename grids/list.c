/* Lists of grids: which one serves a point, and the four nodes around it. */
#include "grids/list.h"

#include <math.h>
#include <string.h>

#include "base/ascii.h"
#include "grids/paths.h"
#include "grids/tiles.h"

static void close_list(void *object) {
    GridList *list = object;
    for (size_t i = 0; i < list->count; i++)
        if (list->entries[i].file)
            grid_file_release(list->entries[i].file);
    store_release(list->store);
}

static GridList *new_list(GridStore *store, Arena *arena, size_t capacity, GridUse use, Error *error) {
    GridList *list = arena_alloc(arena, sizeof *list);
    GridEntry *entries = arena_array(arena, capacity, sizeof *entries);
    if (list && entries) {
        *list = (GridList){.store = store, .use = use, .entries = entries};
        store->references++;
        if (arena_on_free(arena, close_list, list))
            return list;
    }
    error_set_memory(error);
    return NULL;
}

/* VERTCON is in millimetres under its old names, and in metres under its new ones. */
static double unit_of_name(const char *name) {
    name = path_last_part(name);
    bool old_vertcon = ascii_starts_with(name, "vertcon") && name[7] && ascii_equal(name + 8, ".gtx");
    return old_vertcon ? 1e-3 : 1;
}

static bool is_null_grid(const GridEntry *entry) {
    return strcmp(entry->name, "null") == 0;
}

static bool check_space(const GridList *list, GridEntry *entry, Error *error) {
    static const char *const spaces[] = {"geographic", "projected"};
    for (size_t i = 0; i < entry->file->count && !is_null_grid(entry); i++)
        if (entry->file->grids[i]->projected != list->projected) {
            source_fail(&entry->file->source, error, "is laid out in a %s CRS, where one in a %s CRS is needed",
                        spaces[!list->projected], spaces[list->projected]);
            grid_file_release(entry->file);
            entry->file = NULL;
            return false;
        }
    return true;
}

static bool open_entry(GridList *list, GridEntry *entry, Error *error) {
    Location location;
    location.place = PLACE_NONE;
    entry->scale = 1;
    if (!is_null_grid(entry)) {
        if (!locate(list->store, entry->name, &location, error))
            return false;
        if (location.place != PLACE_NONE)
            entry->scale = unit_of_name(location.path.text) / unit_of_name(entry->name);
    }
    if (location.place != PLACE_NONE || is_null_grid(entry)) {
        entry->file = grid_file_open(list->store, &location, list->use, error);
        if (!entry->file && error->kind != ERROR_MISSING_FILE)
            return false;
    }
    if (!entry->file && !entry->optional)
        return locate_fail_missing(list->store, "grid", entry->name, error);
    entry->tried = !entry->file || check_space(list, entry, error);
    return entry->tried;
}

static bool add_entry(GridList *list, Arena *arena, const char *start, const char *end, Error *error) {
    while (start < end && ascii_is_space(*start))
        start++;
    while (start < end && ascii_is_space(end[-1]))
        end--;
    bool optional = start < end && *start == '@';
    if (start + optional == end)
        return true;
    GridEntry *entry = &list->entries[list->count++];
    entry->optional = optional;
    entry->name = arena_slice(arena, start + optional, (size_t)(end - start) - optional);
    if (!entry->name)
        return FAIL_MEMORY(error);
    return optional ? locate_check_name(list->store, entry->name, error) : open_entry(list, entry, error);
}

GridList *grid_list_open(GridStore *store, Arena *arena, const char *names, GridUse use, Error *error) {
    size_t capacity = 1;
    for (const char *c = names; *c; c++)
        capacity += *c == ',';
    if (capacity > MAX_LISTED_GRIDS) {
        error_set(error, ERROR_LIMIT, "a list can name at most %d grids; keep those that cover your points",
                  MAX_LISTED_GRIDS);
        return NULL;
    }
    GridList *list = new_list(store, arena, capacity, use, error);
    for (const char *start = names; list && *start;) {
        const char *end = start + strcspn(start, ",");
        if (!add_entry(list, arena, start, end, error))
            return NULL;
        start = *end ? end + 1 : end;
    }
    if (list && list->count == 0) {
        error_set(error, ERROR_MISSING_PARAMETER, "the list of grids is empty; give a file's name, as in +grids=a.tif");
        return NULL;
    }
    return list;
}

GridList *grid_list_of_one(GridStore *store, Arena *arena, const char *name, GridUse use, bool projected,
                           Error *error) {
    GridList *list = locate_check_name(store, name, error) ? new_list(store, arena, 1, use, error) : NULL;
    if (list)
        list->projected = projected;
    if (list && !(list->entries[list->count++].name = arena_text(arena, name))) {
        error_set_memory(error);
        return NULL;
    }
    return list;
}

bool grid_list_is_idle(GridList *list, bool *idle, Error *error) {
    *idle = true;
    for (size_t i = 0; i < list->count && *idle && !is_null_grid(&list->entries[i]); i++) {
        GridEntry *entry = &list->entries[i];
        if (!entry->tried && !open_entry(list, entry, error))
            return false;
        *idle = !entry->file;
    }
    return true;
}

static GridResult find_grid(GridList *list, double x, double y, Grid **grid, Error *error) {
    for (size_t i = 0; i < list->count; i++) {
        GridEntry *entry = &list->entries[i];
        if (!entry->tried && !open_entry(list, entry, error))
            return GRID_FAILED;
        if (entry->file && (*grid = grid_file_find(entry->file, x, y)))
            return GRID_FOUND;
    }
    return GRID_OUTSIDE;
}

static const GridEntry *entry_of(const GridList *list, const Grid *grid) {
    const GridEntry *entry = list->entries;
    while (entry->file != grid->file)
        entry++;
    return entry;
}

/* Splits a position along one axis into a cell's number and the fraction across it. */
static int split_position(double position, int cells, double *fraction) {
    position = position > 0 ? position < cells ? position : cells : 0;
    int index = (int)position < cells ? (int)position : cells - 1;
    *fraction = position - index;
    return index;
}

static bool read_cell(GridList *list, Grid *grid, double x, double y, GridCell *cell, Error *error) {
    cell->grid = grid;
    cell->x0 = grid->x0 - grid_turns_to(grid, x);
    int column = split_position((x - cell->x0) * grid->per_x, grid->width - !grid->wraps, &cell->u);
    int row = split_position((y - grid->y0) * grid->per_y, grid->height - 1, &cell->v);
    cell->column = column;
    cell->row = row;
    double scale = entry_of(list, grid)->scale;
    for (int channel = 0; channel < MAX_CHANNELS; channel++)
        cell->units[channel] = grid->units[channel] * scale;

    const Tile *tile = NULL;
    for (int corner = 0; corner < 4; corner++) {
        int i = column + (corner & 1), j = row + (corner >> 1);
        i = i == grid->width ? 0 : i;
        if (!tile || i < tile->column || i >= tile->column + tile->width || j >= tile->row + tile->height)
            if (!(tile = tiles_get(grid, i, j, error)))
                return false;
        const float *node =
            tile->values + ((ptrdiff_t)(j - tile->row) * tile->width + i - tile->column) * grid->channels;
        for (int channel = 0; channel < MAX_CHANNELS; channel++)
            cell->corners[corner][channel] = channel < grid->channels ? node[channel] : 0;
    }
    grid_list_move_window(list, cell, tile);
    return true;
}

GridResult grid_list_cell(GridList *list, Grid *preferred, double x, double y, GridCell *cell, Error *error) {
    Grid *grid = preferred;
    GridResult result = grid && grid_covers(grid, x, y) ? GRID_FOUND : find_grid(list, x, y, &grid, error);
    return result == GRID_FOUND && !read_cell(list, grid, x, y, cell, error) ? GRID_FAILED : result;
}

bool grid_cell_values(const GridCell *cell, double values[MAX_CHANNELS]) {
    for (int channel = 0; channel < MAX_CHANNELS; channel++) {
        double sum = 0;
        for (int corner = 0; corner < 4; corner++)
            sum += grid_cell_weight(cell, corner) * cell->corners[corner][channel];
        values[channel] = sum * cell->units[channel];
    }
    return isfinite(values[0] + values[1] + values[2]);
}
