/* The grids that the registry knows, and their names. */
#include "engine/crs/registry/query.h"

#define GRID_COLUMNS                                                                                                   \
    "SELECT original_grid_name,proj_grid_name,old_proj_grid_name,proj_grid_format,proj_method,url,inverse_direction,"  \
    "open_license FROM grid_alternatives "

static GridAlternative read_grid(Query *query, Arena *arena) {
    GridAlternative grid = {query_copy(query, arena, 0),  query_copy(query, arena, 1), query_copy(query, arena, 2),
                            query_copy(query, arena, 3),  query_copy(query, arena, 4), query_copy(query, arena, 5),
                            query_integer(query, 6) != 0, query_integer(query, 7) != 0};
    if (grid.old_name && !*grid.old_name)
        grid.old_name = NULL;
    return grid;
}

bool registry_grid(Registry *registry, Arena *arena, const char *name, GridAlternative *grid, Error *error) {
    static const char *const by_each_name[] = {GRID_COLUMNS "WHERE original_grid_name=?",
                                               GRID_COLUMNS "WHERE proj_grid_name=?",
                                               GRID_COLUMNS "WHERE old_proj_grid_name=?"};
    *grid = (GridAlternative){0};
    for (size_t i = 0; i < COUNT_OF(by_each_name) && !grid->name && *name; i++) {
        Query query = query_begin(registry, error, by_each_name[i], "t", name);
        if (query_next(&query))
            *grid = read_grid(&query, arena);
        if (!query_end(&query))
            return false;
    }
    return true;
}

bool registry_grids(Registry *registry, Arena *arena, const GridAlternative **grids, size_t *count, Error *error) {
    Query query = query_begin(registry, error, GRID_COLUMNS "WHERE proj_grid_name<>'' GROUP BY proj_grid_name", "");
    GridAlternative *items = NULL;
    *count = 0;
    while (query_next(&query) && (items = query_allocated(&query, arena_grow(arena, items, *count, sizeof *items))))
        items[(*count)++] = read_grid(&query, arena);
    *grids = items;
    return query_end(&query);
}

bool registry_grid_names(Context *context, Arena *arena, const char *name, const char **new_name, const char **old_name,
                         Error *error) {
    Registry *registry = context_registry(context, error);
    GridAlternative grid;
    if (!registry || !registry_grid(registry, arena, name, &grid, error))
        return false;
    *new_name = grid.name;
    *old_name = grid.old_name;
    return true;
}
