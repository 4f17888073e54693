/* 7.5.7 and 7.5.8: from heights above a vertical datum to ellipsoidal heights, or to another vertical datum.
 * Feet and depths belong to the ends of a route, so every vertical CRS on a datum is as good as another. */
#include "engine/crs/search/rules.h"

#include "engine/crs/binding.h"
#include "engine/crs/compare.h"
#include "engine/crs/parts.h"
#include <string.h>

static void add_change(Search *search, HeightChanges *changes, Routes routes, const Crs *position) {
    for (size_t i = 0; i < changes->count; i++) {
        if (changes->items[i].position == position) {
            routes_add_all(search, &changes->items[i].routes, routes);
            return;
        }
    }
    if (!routes.count)
        return;
    HeightChange *items =
        search_allocated(search, arena_grow(search->graph.arena, changes->items, changes->count, sizeof *items));
    if (!items)
        return;
    changes->items = items;
    items[changes->count] = (HeightChange){.position = position};
    routes_add_all(search, &items[changes->count++].routes, routes);
}

/* The links from one vertical datum to CRSs of one kind, with their routes. */
typedef struct {
    Route route;
    Link *link;
} Exit;

typedef struct {
    Exit *items;
    size_t count;
} Exits;

static Exits exits_of(Search *search, Nodes starts, NodeKind kind) {
    Graph *graph = &search->graph;
    bool any = !search->authority || strcmp(search->authority, "any") == 0;

    Exits exits = {0};
    for (size_t i = 0; i < starts.count; i++) {
        Links links = graph_links(graph, starts.items[i]);
        for (size_t k = 0; k < links.count; k++) {
            Exit exit = {.link = &links.items[k]};
            const Node *far = graph_describe(graph, exit.link->far);
            if (!far || (!any && strcmp(exit.link->id.authority, search->authority) != 0) ||
                (far->kind == NODE_2D ? NODE_3D : far->kind) != kind ||
                !link_route(search, starts.items[i], exit.link, HEIGHT_AS_DEFINED, &exit.route))
                continue;
            exits.items = search_allocated(search, arena_grow(graph->arena, exits.items, exits.count, sizeof exit));
            if (!exits.items)
                return (Exits){0};
            exits.items[exits.count++] = exit;
        }
    }
    return exits;
}

static Routes routes_of_exit(Exit *exit) {
    return (Routes){&exit->route, 1};
}

/* Adds the geoid models of a vertical datum, each after `before`. */
static void add_geoids(Search *search, HeightChanges *changes, Routes before, Nodes starts, const char *model) {
    Exits exits = exits_of(search, starts, NODE_3D);
    for (size_t i = 0; i < exits.count; i++) {
        Exit *exit = &exits.items[i];
        const Crs *position = crs_of_node(search, exit->link->far);
        if (position && (!model || graph_is_of_geoid_model(&search->graph, exit->link, model)))
            add_change(search, changes, routes_chain(search, before, routes_of_exit(exit)), position);
    }
}

/* Those on one datum, if there are any; else all. */
static bool narrow_to(Search *search, HeightChanges *changes, const Crs *geodetic) {
    size_t kept = 0;
    for (size_t i = 0; geodetic && i < changes->count; i++)
        if (search_same_datum(search, changes->items[i].position, geodetic))
            changes->items[kept++] = changes->items[i];
    changes->count = kept ? kept : changes->count;
    return kept;
}

HeightChanges rule_geoid(Search *search, const Crs *vertical, const Crs *wanted, const Crs *fallback) {
    HeightChanges changes = {0};
    /* GEOIDMODEL["PROJ name.tif"] names a grid, whose heights are above the ellipsoid of the CRS it is paired with. */
    if (vertical->geoid_model && strncmp(vertical->geoid_model, "PROJ ", 5) == 0)
        vertical = search_allocated(
            search, (void *)crs_bind_geoid(search->graph.arena, vertical, vertical->geoid_model + 5, fallback));
    if (!vertical)
        return changes;
    if (vertical->kind == CRS_BOUND) {
        add_change(search, &changes, routes_of_binding(search, vertical, HEIGHT_AS_DEFINED), vertical->hub);
        return changes;
    }
    Nodes starts = standing_of(search, vertical).siblings;
    Route nothing = route_empty();
    if (vertical->geoid_model)
        add_geoids(search, &changes, (Routes){&nothing, 1}, starts, vertical->geoid_model);
    if (!changes.count)
        add_geoids(search, &changes, (Routes){&nothing, 1}, starts, NULL);
    Exits others = changes.count ? (Exits){0} : exits_of(search, starts, NODE_VERTICAL);
    for (size_t i = 0; i < others.count; i++)
        add_geoids(search, &changes, routes_of_exit(&others.items[i]),
                   graph_siblings(&search->graph, others.items[i].link->far), NULL);
    if (!narrow_to(search, &changes, wanted))
        narrow_to(search, &changes, fallback);
    return changes;
}

static const Crs *position_for(Search *search, const Exit *exit) {
    return crs_of_node(search, graph_node(&search->graph, exit->link->facts->interpolation));
}

HeightChanges rule_vertical(Search *search, const Crs *source, const Crs *target) {
    HeightChanges changes = {0};
    if (source->kind == CRS_BOUND || target->kind == CRS_BOUND)
        return changes;
    Nodes ends = standing_of(search, target).siblings;
    Exits firsts = ends.count ? exits_of(search, standing_of(search, source).siblings, NODE_VERTICAL) : (Exits){0};
    for (size_t i = 0; i < firsts.count; i++) {
        Exit *first = &firsts.items[i];
        if (identifier_equal(first->link->far->datum, ends.items[0]->datum))
            add_change(search, &changes, routes_of_exit(first), position_for(search, first));
    }
    /* Failing that, by way of a third vertical datum. */
    Exits seconds = changes.count || !firsts.count ? (Exits){0} : exits_of(search, ends, NODE_VERTICAL);
    for (size_t i = 0; i < firsts.count; i++) {
        for (size_t k = 0; k < seconds.count; k++) {
            Exit *first = &firsts.items[i], *second = &seconds.items[k];
            if (!identifier_equal(first->link->far->datum, second->link->far->datum))
                continue;
            const Crs *position = position_for(search, first);
            add_change(search, &changes,
                       routes_chain(search, routes_of_exit(first), routes_inverse(search, routes_of_exit(second))),
                       position ? position : position_for(search, second));
        }
    }
    return changes;
}

Routes routes_vertical_ballpark(Search *search, const Crs *source, const Crs *target) {
    char *name = arena_format(search->graph.arena, "Ballpark vertical transformation from %s to %s",
                              crs_unbound(source)->label.name, crs_unbound(target)->label.name);
    Route route = route_of_leg(search, (Leg){.name = search_allocated(search, name)});
    route.accuracy = 0;
    route.vertical_ballpark = true;
    return routes_of(search, &route);
}
