/* Which files a route needs, under the names by which they are distributed, and whether they can be had. */
#include "engine/crs/search/rules.h"

#include "engine/operation/resources.h"
#include <string.h>

typedef struct GridNote {
    const char *asked, *name;
    bool available, published;
    struct GridNote *next;
} GridNote;

static const GridNote *look_up(Search *search, const char *asked) {
    Graph *graph = &search->graph;
    for (const GridNote *note = search->grids; note; note = note->next)
        if (strcmp(note->asked, asked) == 0)
            return note;
    GridNote *note = search_allocated(search, arena_alloc(graph->arena, sizeof *note));
    Registry *registry = graph->failed ? NULL : context_registry(graph->context, graph->error);
    GridAlternative alternative;
    if (!registry || !registry_grid(registry, graph->arena, asked, &alternative, graph->error)) {
        graph->failed = true;
        return NULL;
    }
    *note = (GridNote){asked, alternative.name ? alternative.name : asked, false, alternative.name, search->grids};
    const char *old_name = alternative.name ? alternative.old_name : NULL;
    if (!grid_is_available(graph->context, note->name, old_name, &note->available, graph->error)) {
        graph->failed = true;
        return NULL;
    }
    return search->grids = note;
}

static void add_name(Search *search, Route *route, const char *name) {
    route->grids =
        route->grids ? search_allocated(search, arena_format(search->graph.arena, "%s,%s", route->grids, name)) : name;
}

void route_note_grid(Search *search, Route *route, const char *registry_name) {
    const GridNote *note = look_up(search, registry_name);
    if (!note)
        return;
    add_name(search, route, note->name);
    if (note->available)
        return;
    route->missing_grid = route->missing_grid ? route->missing_grid : note->name;
    route->unpublished_grid |= !note->published;
}

/* In a list of grids, "@" marks one that may be absent, and "null" shifts nothing. */
static void note_list(Search *search, Route *route, const char *list) {
    while (*list) {
        size_t length = strcspn(list, ",");
        const char *name = search_allocated(search, arena_slice(search->graph.arena, list, length));
        if (name && (name[0] == '@' || strcmp(name, "null") == 0))
            add_name(search, route, name);
        else if (name)
            route_note_grid(search, route, name);
        list += length + (list[length] == ',');
    }
}

void route_note_grids_of_steps(Search *search, Route *route, const StepList *steps) {
    static const char *const keys[] = {"grids", "xy_grids", "z_grids", "file", "model"};
    for (size_t i = 0; i < steps->count; i++) {
        for (size_t k = 0; k < COUNT_OF(keys); k++) {
            const Argument *argument = step_find(&steps->steps[i], keys[k]);
            if (argument)
                note_list(search, route, argument->text);
        }
    }
}
