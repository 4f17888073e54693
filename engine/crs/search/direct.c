/* 7.5.2: the transformations that the registry records between two CRSs, in either direction. */
#include "engine/crs/search/rules.h"

#include "engine/crs/parts.h"
#include "engine/crs/search/methods.h"
#include <string.h>

static void note_part(Search *search, Route *route, const LinkPart *part) {
    Graph *graph = &search->graph;
    if (part->method_id.code && strcmp(part->method_id.code, "PROJString") == 0 && part->method) {
        StepList steps = {.arena = graph->arena};
        Error error = {0};
        if (!steps_parse(graph->context, part->method, &steps, &error))
            route->unsupported = true;
        if (error.kind == ERROR_MEMORY)
            search_allocated(search, NULL);
        route_note_grids_of_steps(search, route, &steps);
    } else if (!transformation_is_supported(part->method_id, part->method)) {
        route->unsupported = true;
    }
    route->work += !part->is_null;
    if (part->grid)
        route_note_grid(search, route, part->grid);
}

static Route describe(Search *search, const Link *link, const LinkFacts *facts, HeightRule height) {
    Route route = route_of_leg(search, (Leg){facts->name, link->id, link->table, height, NULL, link->inverse});
    route.step_count = facts->step_count;
    route.accuracy = facts->accuracy;
    route.area = facts->has_box ? facts->box : WHOLE_WORLD;
    route.offshore = facts->offshore;
    /* Of the two rotations from Paris, equal in all else, it is the other that agrees with the prime meridian. */
    route.work = identifier_epsg(link->id) == 1764;
    for (size_t i = 0; i < facts->part_count; i++)
        note_part(search, &route, &facts->parts[i]);
    return route;
}

/* A transformation gives way to its successor, if that can be run. */
static bool is_superseded(Search *search, Node *near, const Link *link, const LinkFacts *facts) {
    Links links = facts->replacement_count ? graph_links(&search->graph, near) : (Links){0};
    for (size_t i = 0; i < links.count; i++) {
        Link *other = &links.items[i];
        for (size_t k = 0; other->far == link->far && k < facts->replacement_count; k++) {
            if (!identifier_equal(other->id, facts->replacements[k]) || !graph_facts(&search->graph, other))
                continue;
            Route successor = describe(search, other, other->facts, HEIGHT_AS_DEFINED);
            if (search->assume_grids ? !successor.unpublished_grid : !successor.missing_grid)
                return true;
        }
    }
    return false;
}

bool link_route(Search *search, Node *near, Link *link, HeightRule height, Route *route) {
    const LinkFacts *facts = graph_facts(&search->graph, link);
    if (!facts)
        return false;
    GeoBox area = facts->has_box ? facts->box : WHOLE_WORLD;
    if (!area_intersect(area, search->areas[0], NULL) || !area_intersect(area, search->areas[1], NULL))
        return false;
    if (is_superseded(search, near, link, facts))
        return false;
    *route = describe(search, link, facts, height);
    if (route->missing_grid && !search->assume_grids) {
        search->met_missing_grid = true;
        return false;
    }
    return !search->graph.failed;
}

/* WGS 84 has over a thousand links, so they are read from the other end where possible. */
static bool is_cheaper_from(const Node *node, const Node *other) {
    if (node->has_links != other->has_links)
        return node->has_links;
    return identifier_epsg(node->id) != 4326;
}

Routes rule_direct(Search *search, Node *source, Node *target, const Asking *asking) {
    bool forward = is_cheaper_from(source, target);
    Node *near = forward ? source : target, *far = forward ? target : source;
    Links links = graph_links(&search->graph, near);
    Routes routes = {0};
    for (size_t i = 0; i < links.count; i++) {
        Route route;
        Link *link = &links.items[i];
        if (link->far == far && (!asking->authority || strcmp(link->id.authority, asking->authority) == 0) &&
            link_route(search, near, link, asking->height, &route))
            routes_add(search, &routes, &route);
    }
    return forward ? routes : routes_inverse(search, routes);
}

Routes ask_authorities(Search *search, Rule rule, Node *source, Node *target, HeightRule height) {
    Routes routes = {0};
    if (!source || !target)
        return routes;
    Asking asking = {.list = search->authority, .height = height};
    if (!asking.list)
        asking.list = graph_authorities(&search->graph, source->id.authority, target->id.authority);
    for (const char *next = asking.list; *next && !search->graph.failed;
         next = asking.list_end + (*asking.list_end == ',')) {
        size_t length = strcspn(next, ",");
        const char *authority = search_allocated(search, arena_slice(search->graph.arena, next, length));
        if (!authority)
            break;
        asking.authority = strcmp(authority, "any") == 0 ? NULL : authority;
        asking.list_end = next + length;
        routes_add_all(search, &routes, rule(search, source, target, &asking));
        /* PROJ's own records only add to those of the others. */
        if (routes.count && strcmp(authority, "PROJ") != 0)
            break;
    }
    return routes;
}
