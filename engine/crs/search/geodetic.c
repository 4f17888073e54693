/* 7.5.2, 7.5.4 and 7.5.5: between two geographic or geocentric CRSs. In turn, until something is found: what is
 * recorded between the two, what is recorded between other CRSs on their datums, and routes by way of a hub. The
 * ballpark, which takes the two datums for one, is always the last resort. */
#include "engine/crs/search/rules.h"

#include "engine/crs/compare.h"
#include "engine/crs/methods/methods.h"
#include <string.h>

/* With fewer routes than this, others are worth looking for. */
enum { FEW_ROUTES = 5 };

static bool offers_a_way(Routes routes) {
    return routes.count > 1 || (routes.count == 1 && !routes.items[0].unsupported);
}

/* `settled` tells that the registry joins the two directly, if only with a grid that is missing. */
static Routes between_nodes(Search *search, Node *source, Node *target, HeightRule height) {
    Asking asking = {.height = height};
    Routes routes = ask_authorities(search, rule_direct, source, target, &asking);
    if (!offers_a_way(routes))
        routes_add_all(search, &routes, ask_authorities(search, rule_hub_crs, source, target, &asking));
    return routes;
}

/* A CRS with an identifier is only exchanged for another of its own authority. */
static bool may_stand_for(const Node *sibling, const Standing *standing) {
    return !standing->node || strcmp(sibling->id.authority, standing->node->id.authority) == 0;
}

static bool is_namesake(const Node *sibling, const Crs *crs) {
    return names_equal(sibling->name, crs->label.name);
}

/* The routes of the first pair of siblings that has any. */
static Routes by_siblings(Search *search, const Crs *const crs[2], const Standing standing[2], bool namesakes,
                          HeightRule height) {
    for (size_t i = 0; i < standing[0].siblings.count; i++) {
        for (size_t k = 0; k < standing[1].siblings.count; k++) {
            Node *source = standing[0].siblings.items[i], *target = standing[1].siblings.items[k];
            if (!may_stand_for(source, &standing[0]) || !may_stand_for(target, &standing[1]) ||
                namesakes != (is_namesake(source, crs[0]) && is_namesake(target, crs[1])))
                continue;
            Routes routes = between_nodes(search, source, target, height);
            for (size_t n = 0; n < routes.count; n++)
                routes.items[n].step_count += (size_t)(source != standing[0].node) + (target != standing[1].node);
            if (routes.count)
                return routes;
        }
    }
    return (Routes){0};
}

static bool all_pass_through_ensembles(Routes routes) {
    for (size_t i = 0; i < routes.count; i++) {
        bool passes = false;
        for (size_t k = 0; k < routes.items[i].leg_count; k++)
            passes |= strcmp(routes.items[i].legs[k].id.authority, "PROJ") == 0;
        if (!passes)
            return false;
    }
    return true;
}

static Node *any_node(const Standing *standing) {
    return standing->node || !standing->siblings.count ? standing->node : standing->siblings.items[0];
}

static Routes from_registry(Search *search, const Crs *source, const Crs *target, HeightRule height) {
    Asking asking = {.height = height};
    Routes routes =
        ask_authorities(search, rule_direct, node_of_crs(search, source), node_of_crs(search, target), &asking);
    if (offers_a_way(routes))
        return routes;
    const Crs *const crs[2] = {source, target};
    const Standing standing[2] = {standing_of(search, source), standing_of(search, target)};
    if (!source->label.id.code || !target->label.id.code) {
        routes = ask_authorities(search, rule_direct, standing[0].node, standing[1].node, &asking);
        if (offers_a_way(routes))
            return routes;
    }
    if (!routes.count)
        routes = by_siblings(search, crs, standing, true, height);
    if (!routes.count)
        routes = by_siblings(search, crs, standing, false, height);
    if (!offers_a_way(routes))
        routes_add_all(search, &routes,
                       ask_authorities(search, rule_hub_crs, standing[0].node, standing[1].node, &asking));
    if (routes.count < FEW_ROUTES || all_pass_through_ensembles(routes))
        routes_add_all(
            search, &routes,
            ask_authorities(search, rule_hub_datum, any_node(&standing[0]), any_node(&standing[1]), &asking));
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
