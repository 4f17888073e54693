/* Sets the search up, picks the first rule, and puts what is found in order. */
#include "engine/crs/search/rules.h"

#include "base/ascii.h"
#include "engine/crs/compare.h"
#include "engine/crs/parts.h"
#include "engine/crs/registry/areas.h"
#include "engine/crs/search/ends.h"
#include <string.h>

static bool is_engineering(const Crs *crs) {
    const Crs *horizontal = crs_horizontal(crs);
    return horizontal && !crs_geodetic(horizontal);
}

/* Without a named datum, only their own names can tell two local grids apart. */
static bool is_one_site(const Crs *a, const Crs *b) {
    return datums_equal(a->datum, b->datum) &&
           (!datum_is_unknown(a->datum) || names_equal(a->label.name, b->label.name));
}

static bool check_worlds(const Crs *source, const Crs *target, Error *error) {
    if (is_engineering(source) || is_engineering(target)) {
        if (is_engineering(source) && is_engineering(target) &&
            is_one_site(crs_horizontal(source), crs_horizontal(target)))
            return true;
        return FAIL(error, ERROR_UNSUPPORTED,
                    "\"%s\" is a local engineering CRS with no known place on the globe; give its tie to cct_fwd as a "
                    "pipeline",
                    excerpt((is_engineering(source) ? source : target)->label.name).text);
    }
    const Crs *from = crs_geodetic(source), *to = crs_geodetic(target);
    const char *here = from ? from->datum->ellipsoid.body : NULL, *there = to ? to->datum->ellipsoid.body : NULL;
    if (!here || !there || ascii_equal(here, there))
        return true;
    return FAIL(
        error, ERROR_UNSUPPORTED, "\"%s\" is on %s and \"%s\" on %s; both CRSs must be of the same celestial body",
        excerpt(source->label.name).text, excerpt(here).text, excerpt(target->label.name).text, excerpt(there).text);
}

/* A text may give a CRS's code and leave out its area of use. */
static bool area_of_end(Search *search, const Crs *crs, GeoBox *box) {
    Graph *graph = &search->graph;
    Identifier id = crs_unbound(crs)->label.id;
    if (area_of_crs(crs, box))
        return true;
    if (!id.code || graph->failed)
        return false;
    Error error = {0};
    Registry *registry = context_registry(graph->context, &error);
    const Crs *known = registry ? registry_crs(registry, graph->arena, id, &error) : NULL;
    if (!known && error.kind != ERROR_NOT_FOUND) {
        *graph->error = error;
        graph->failed = true;
    }
    return known && area_of_crs(known, box);
}

static bool set_areas(Search *search, const Crs *source, const Crs *target) {
    const Options *options = search->options;
    Graph *graph = &search->graph;
    GeoBox *areas = search->areas;
    areas[0] = areas[1] = WHOLE_WORLD;
    search->has_interest = true;
    if (options->has_bbox) {
        areas[0] = (GeoBox){options->west, options->south, options->east, options->north};
    } else if (options->area) {
        Registry *registry = context_registry(graph->context, graph->error);
        if (!registry || !registry_area(registry, options->area, &areas[0], graph->error))
            return false;
    } else {
        search->has_interest = area_of_end(search, source, &areas[0]);
        search->has_interest |= area_of_end(search, target, &areas[1]);
    }
    search->interest = area_size(areas[0]) < area_size(areas[1]) ? areas[0] : areas[1];
    return !graph->failed;
}

static bool set_authority(Search *search) {
    Graph *graph = &search->graph;
    const char *typed = search->options->authority;
    if (!typed || ascii_equal(typed, "any")) {
        search->authority = typed ? "any" : NULL;
        return true;
    }
    Registry *registry = context_registry(graph->context, graph->error);
    search->authority = registry ? registry_authority(registry, graph->arena, typed, graph->error) : NULL;
    return search->authority && registry_check_authority(registry, search->authority, graph->error);
}

static Routes find(Search *search, const Crs *source, const Crs *target) {
    Route nothing = route_empty();
    Routes routes;
    if (is_engineering(source))
        routes = routes_of(search, &nothing);
    else if (crs_vertical(source) || crs_vertical(target))
        routes = rule_compound(search, source, target);
    else if (end_has_height(source) && end_has_height(target))
        routes = rule_horizontal(search, source, target, HEIGHT_MOVED);
    else
        routes = rule_horizontal(search, source, target, HEIGHT_AS_DEFINED);
    return routes_ranked(search, routes, source, target);
}

static bool is_wanted(const Route *route, Wanted wanted) {
    return wanted == WANT_ALL || (wanted == WANT_PUBLISHED && !route->unsupported && !route->unpublished_grid);
}

/* A missing grid changes which rules apply, so the routes that lack one take a search of their own. */
static Routes find_wanted(Search *search, const Crs *source, const Crs *target, Wanted wanted) {
    Routes found = find(search, source, target), routes = {0};
    bool any_usable = false;
    for (size_t i = 0; i < found.count; i++) {
        any_usable |= route_is_usable(&found.items[i]);
        if (route_is_usable(&found.items[i]))
            routes_add(search, &routes, &found.items[i]);
    }
    if (wanted == WANT_USABLE && any_usable)
        return routes;
    search->assume_grids = true;
    if (search->met_missing_grid)
        found = find(search, source, target);
    for (size_t i = 0; i < found.count; i++)
        if (!route_is_usable(&found.items[i]) && (!any_usable || is_wanted(&found.items[i], wanted)))
            routes_add(search, &routes, &found.items[i]);
    return routes;
}

bool search_itinerary(Context *context, Arena *arena, const Crs *source, const Crs *target, const Options *options,
                      Wanted wanted, Itinerary *itinerary, Error *error) {
    Search search = {.graph = {context, arena, error}, .options = options};
    if (!check_worlds(source, target, error) || !set_areas(&search, source, target) || !set_authority(&search))
        return false;
    if (options->three_d) {
        source = end_has_height(source) ? source : crs_to_3d(arena, source);
        target = end_has_height(target) ? target : crs_to_3d(arena, target);
        if (!source || !target)
            return FAIL_MEMORY(error);
    }
    *itinerary = (Itinerary){source, target, {.arena = arena}, {.arena = arena}, .interest = search.interest};
    if (!ends_add_steps(context, source, target, &itinerary->head, &itinerary->tail, error))
        return false;
    itinerary->routes = find_wanted(&search, source, target, wanted);
    return !search.graph.failed;
}

static bool is_outdone(const Route *route, GeoBox share, Routes routes) {
    for (size_t i = 0; i < routes.count && route_is_usable(&routes.items[i]); i++)
        if (area_contains(routes.items[i].area, share) && route_claim(route) >= route_cost(&routes.items[i]))
            return true;
    return false;
}

const Route *itinerary_missed_route(const Itinerary *itinerary) {
    for (size_t i = 0; i < itinerary->routes.count; i++) {
        const Route *route = &itinerary->routes.items[i];
        GeoBox share;
        if (route->missing_grid && !route->unsupported && !route_is_ballpark(route) &&
            area_intersect(route->area, itinerary->interest, &share) && !is_outdone(route, share, itinerary->routes))
            return route;
    }
    return NULL;
}
