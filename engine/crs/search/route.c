/* Lists of routes, and routes made of others. */
#include "engine/crs/search/rules.h"

#include <math.h>

void *search_allocated(Search *search, void *block) {
    if (!block && !search->graph.failed)
        search->graph.failed = !FAIL_MEMORY(search->graph.error);
    return block;
}

void routes_add(Search *search, Routes *routes, const Route *route) {
    if (search->graph.failed)
        return;
    if (++search->route_count > MAX_ROUTES) {
        search->graph.failed = true;
        error_set(search->graph.error, ERROR_LIMIT,
                  "more than %d routes were tried between the two CRSs; narrow the search with --area or --authority",
                  MAX_ROUTES);
        return;
    }
    Route *items =
        search_allocated(search, arena_grow(search->graph.arena, routes->items, routes->count, sizeof *items));
    if (items) {
        items[routes->count++] = *route;
        routes->items = items;
    }
}

void routes_add_all(Search *search, Routes *routes, Routes more) {
    for (size_t i = 0; i < more.count; i++)
        routes_add(search, routes, &more.items[i]);
}

Routes routes_of(Search *search, const Route *route) {
    Routes routes = {0};
    routes_add(search, &routes, route);
    return routes;
}

Route route_empty(void) {
    return (Route){.area = WHOLE_WORLD};
}

Route route_of_leg(Search *search, Leg leg) {
    const Leg *copy = search_allocated(search, arena_copy(search->graph.arena, &leg, sizeof leg));
    return (Route){.legs = copy, .leg_count = copy ? 1 : 0, .step_count = 1, .accuracy = -1, .area = WHOLE_WORLD};
}

Routes routes_inverse(Search *search, Routes routes) {
    Routes inverses = {0};
    for (size_t i = 0; i < routes.count; i++) {
        Route route = routes.items[i];
        Leg *legs = search_allocated(search, arena_array(search->graph.arena, route.leg_count, sizeof *legs));
        for (size_t k = 0; legs && k < route.leg_count; k++) {
            legs[k] = route.legs[route.leg_count - 1 - k];
            legs[k].inverse = !legs[k].inverse;
        }
        route.legs = legs;
        routes_add(search, &inverses, &route);
    }
    return inverses;
}

static Route join(Search *search, const Route *a, const Route *b, GeoBox area) {
    Arena *arena = search->graph.arena;
    Leg *legs = search_allocated(search, arena_array(arena, a->leg_count + b->leg_count, sizeof *legs));
    for (size_t k = 0; legs && k < a->leg_count + b->leg_count; k++)
        legs[k] = k < a->leg_count ? a->legs[k] : b->legs[k - a->leg_count];
    const char *grids = a->grids ? a->grids : b->grids;
    if (a->grids && b->grids)
        grids = search_allocated(search, arena_format(arena, "%s,%s", a->grids, b->grids));
    return (Route){
        .legs = legs,
        .leg_count = a->leg_count + b->leg_count,
        .step_count = a->step_count + b->step_count,
        .work = a->work + b->work,
        .accuracy = a->accuracy < 0 || b->accuracy < 0 ? -1 : rint((a->accuracy + b->accuracy) * 1e6) / 1e6,
        .area = area,
        .offshore = area_equal(area, a->area) ? a->offshore : area_equal(area, b->area) && b->offshore,
        .ballpark = a->ballpark || b->ballpark,
        .vertical_ballpark = a->vertical_ballpark || b->vertical_ballpark,
        .unsupported = a->unsupported || b->unsupported,
        .grids = grids,
        .missing_grid = a->missing_grid ? a->missing_grid : b->missing_grid,
        .unpublished_grid = a->unpublished_grid || b->unpublished_grid,
    };
}

Routes routes_chain(Search *search, Routes first, Routes second) {
    Routes chains = {0};
    for (size_t i = 0; i < first.count && !search->graph.failed; i++) {
        for (size_t k = 0; k < second.count; k++) {
            GeoBox area;
            if (!area_intersect(first.items[i].area, second.items[k].area, &area) ||
                !area_intersect(area, search->interest, NULL))
                continue;
            Route chain = join(search, &first.items[i], &second.items[k], area);
            routes_add(search, &chains, &chain);
        }
    }
    return chains;
}

Routes routes_without_ballparks(Search *search, Routes routes) {
    Routes kept = {0};
    for (size_t i = 0; i < routes.count; i++)
        if (!route_is_ballpark(&routes.items[i]))
            routes_add(search, &kept, &routes.items[i]);
    return kept;
}
