/* 7.5.2, 7.5.4 and 7.5.5: between two geographic or geocentric CRSs. In turn, until something is found: what is
 * recorded between the two, or between their namesakes in 2D, 3D or geocentric form; two such records that meet in a
 * hub; and the same for any other CRSs on their datums. The ballpark, which takes the two datums for one, is always the
 * last resort. */
#include "engine/crs/search/rules.h"

#include "engine/crs/compare.h"
#include "engine/crs/methods/methods.h"
#include "engine/crs/parts.h"
#include <string.h>

typedef struct {
    Standing source, target;
    HeightRule height;
    bool same_size; /* of ellipsoid */
} Ends;

static bool offers_a_way(Routes routes) {
    return routes.count > 1 || (routes.count == 1 && !routes.items[0].unsupported);
}

static Routes between_own(Search *search, Rule rule, const Ends *ends) {
    return ask_authorities(search, rule, ends->source.node, ends->target.node, ends->height);
}

/* A CRS with an identifier is only exchanged for another of its own authority, or of EPSG. */
static bool may_stand_for(const Node *sibling, const Standing *standing) {
    return !standing->node || strcmp(sibling->id.authority, standing->node->id.authority) == 0 ||
           strcmp(sibling->id.authority, "EPSG") == 0;
}

static bool is_namesake(const Node *sibling, const Standing *standing) {
    return standing->node && strcmp(sibling->name, standing->node->name) == 0;
}

/* Two realisations of one system, such as NAD83 and NAD83(CSRS), that the registry joins in some other part of the
 * world, are taken for one here: a way through WGS 84 would add more error than it removes. */
static bool are_near_twins(Search *search, Node *source, Node *target, const Ends *ends) {
    if (!ends->same_size)
        return false;
    GeoBox areas[2] = {search->areas[0], search->areas[1]};
    search->areas[0] = search->areas[1] = WHOLE_WORLD;
    Routes routes = ask_authorities(search, rule_direct, source, target, ends->height);
    memcpy(search->areas, areas, sizeof areas);
    return offers_a_way(routes);
}

typedef enum { NAMESAKES, OTHER_SIBLINGS } Kin;

/* The routes of the first pair of siblings that has any. */
static Routes between_siblings(Search *search, Rule rule, const Ends *ends, Kin kin) {
    const Standing *from = &ends->source, *to = &ends->target;
    for (size_t i = 0; i < from->siblings.count; i++) {
        for (size_t k = 0; k < to->siblings.count; k++) {
            Node *source = from->siblings.items[i], *target = to->siblings.items[k];
            if (!may_stand_for(source, from) || !may_stand_for(target, to) ||
                (source == from->node && target == to->node) ||
                (kin == NAMESAKES) != (is_namesake(source, from) && is_namesake(target, to)))
                continue;
            if (rule == rule_hub_crs && are_near_twins(search, source, target, ends))
                continue;
            Routes routes = ask_authorities(search, rule, source, target, ends->height);
            for (size_t n = 0; n < routes.count; n++)
                routes.items[n].step_count += (size_t)(source != from->node) + (target != to->node);
            if (routes.count)
                return routes;
        }
    }
    return (Routes){0};
}

/* PROJ's own records are null shifts that tie an ensemble to its members, or one authority's CRS to another's. */
static bool all_lean_on_proj(Routes routes) {
    for (size_t i = 0; i < routes.count; i++) {
        bool leans = false;
        for (size_t k = 0; k < routes.items[i].leg_count; k++)
            leans |= strcmp(routes.items[i].legs[k].id.authority, "PROJ") == 0;
        if (!leans)
            return false;
    }
    return true;
}

static bool none_has_accuracy(Routes routes) {
    for (size_t i = 0; i < routes.count; i++)
        if (routes.items[i].accuracy >= 0)
            return false;
    return true;
}

static Node *any_node(const Standing *standing) {
    return standing->node || !standing->siblings.count ? standing->node : standing->siblings.items[0];
}

static Routes by_detours(Search *search, const Ends *ends) {
    Routes routes = between_own(search, rule_hub_crs, ends);
    if (!routes.count)
        routes = between_siblings(search, rule_hub_crs, ends, NAMESAKES);
    if (all_lean_on_proj(routes) && none_has_accuracy(routes))
        routes_add_all(search, &routes, between_siblings(search, rule_direct, ends, OTHER_SIBLINGS));
    if (!routes.count)
        routes = between_siblings(search, rule_hub_crs, ends, OTHER_SIBLINGS);
    if (all_lean_on_proj(routes))
        routes_add_all(
            search, &routes,
            ask_authorities(search, rule_hub_datum, any_node(&ends->source), any_node(&ends->target), ends->height));
    return routes;
}

static Routes between_ends(Search *search, const Ends *ends) {
    Routes routes = between_own(search, rule_direct, ends);
    if (!offers_a_way(routes))
        routes_add_all(search, &routes, between_siblings(search, rule_direct, ends, NAMESAKES));
    if (!offers_a_way(routes) && !are_near_twins(search, ends->source.node, ends->target.node, ends))
        routes_add_all(search, &routes, by_detours(search, ends));
    return routes;
}

static Routes from_registry(Search *search, const Crs *source, const Crs *target, HeightRule height) {
    /* The commonest case needs no list of siblings. */
    Routes routes =
        ask_authorities(search, rule_direct, node_of_crs(search, source), node_of_crs(search, target), height);
    if (offers_a_way(routes))
        return routes;
    double sizes = measure_si(source->datum->ellipsoid.semi_major) - measure_si(target->datum->ellipsoid.semi_major);
    Ends ends = {standing_of(search, source), standing_of(search, target), height, fabs(sizes) < 0.01};
    routes = between_ends(search, &ends);
    /* A geocentric CRS can also be reached through any geographic one on its datum. */
    Standing *geocentric = source->kind == CRS_GEOCENTRIC ? &ends.source : &ends.target;
    if (source->kind != target->kind && geocentric->node) {
        Route conversion = route_empty();
        conversion.step_count = 1;
        geocentric->node = NULL;
        routes_add_all(search, &routes, routes_chain(search, between_ends(search, &ends), (Routes){&conversion, 1}));
    }
    return routes;
}

static Route ballpark(Search *search, const Crs *source, const Crs *target) {
    bool geocentric = source->kind == CRS_GEOCENTRIC && target->kind == CRS_GEOCENTRIC;
    Leg leg = {.name =
                   search_allocated(search, arena_format(search->graph.arena, "Ballpark %s from %s to %s",
                                                         geocentric ? "geocentric translation" : "geographic offset",
                                                         source->label.name, target->label.name))};
    StepList *steps = geocentric ? search_allocated(search, arena_alloc(search->graph.arena, sizeof *steps)) : NULL;
    if (steps) {
        /* It is X, Y and Z that stay, not the latitude and height. */
        steps->arena = search->graph.arena;
        steps_begin(steps, "cart");
        steps_ellipsoid(steps, &source->datum->ellipsoid);
        steps_begin_inverse(steps, "cart");
        steps_ellipsoid(steps, &target->datum->ellipsoid);
        leg.steps = steps;
    }
    Route route = route_of_leg(search, leg);
    route.ballpark = true;
    return route;
}

Routes rule_geodetic(Search *search, const Crs *source, const Crs *target, HeightRule height) {
    Route last = route_empty();
    Routes routes = {0};
    if (!search_same_datum(search, source, target)) {
        last = ballpark(search, source, target);
        if ((source->label.id.code || !datum_is_unknown(source->datum)) &&
            (target->label.id.code || !datum_is_unknown(target->datum)))
            routes = from_registry(search, source, target, height);
    }
    routes_add(search, &routes, &last);
    return routes;
}
