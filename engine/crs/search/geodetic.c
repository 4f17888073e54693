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

/* A CRS with an identifier is only exchanged for another of its own authority, or of EPSG. */
static bool may_stand_for(const Node *sibling, const Standing *standing) {
    return !standing->node || strcmp(sibling->id.authority, standing->node->id.authority) == 0 ||
           strcmp(sibling->id.authority, "EPSG") == 0;
}

static bool is_namesake(const Node *sibling, const Standing *standing) {
    return standing->node && strcmp(sibling->name, standing->node->name) == 0;
}

/* The routes of the first pair of siblings that has any. */
static Routes by_siblings(Search *search, Rule rule, const Standing ends[2], bool namesakes, HeightRule height) {
    for (size_t i = 0; i < ends[0].siblings.count; i++) {
        for (size_t k = 0; k < ends[1].siblings.count; k++) {
            Node *source = ends[0].siblings.items[i], *target = ends[1].siblings.items[k];
            if (!may_stand_for(source, &ends[0]) || !may_stand_for(target, &ends[1]) ||
                namesakes != (is_namesake(source, &ends[0]) && is_namesake(target, &ends[1])))
                continue;
            Routes routes = ask_authorities(search, rule, source, target, &(Asking){.height = height});
            for (size_t n = 0; n < routes.count; n++)
                routes.items[n].step_count += (size_t)(source != ends[0].node) + (target != ends[1].node);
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

static Routes between_standings(Search *search, const Standing ends[2], HeightRule height) {
    Asking asking = {.height = height};
    Routes routes = ask_authorities(search, rule_direct, ends[0].node, ends[1].node, &asking);
    if (offers_a_way(routes))
        return routes;
    if (!routes.count)
        routes = by_siblings(search, rule_direct, ends, true, height);
    if (!routes.count)
        routes = by_siblings(search, rule_direct, ends, false, height);
    bool direct = offers_a_way(routes);
    routes_add_all(search, &routes, ask_authorities(search, rule_hub_crs, ends[0].node, ends[1].node, &asking));
    if (!routes.count)
        routes = by_siblings(search, rule_hub_crs, ends, true, height);
    if (!routes.count)
        routes = by_siblings(search, rule_hub_crs, ends, false, height);
    if (!direct && (routes.count < FEW_ROUTES || all_pass_through_ensembles(routes)))
        routes_add_all(search, &routes,
                       ask_authorities(search, rule_hub_datum, any_node(&ends[0]), any_node(&ends[1]), &asking));
    return routes;
}

static Routes from_registry(Search *search, const Crs *source, const Crs *target, HeightRule height) {
    /* The commonest case needs no list of siblings. */
    Routes routes = ask_authorities(search, rule_direct, node_of_crs(search, source), node_of_crs(search, target),
                                    &(Asking){.height = height});
    if (offers_a_way(routes))
        return routes;
    Standing ends[2] = {standing_of(search, source), standing_of(search, target)};
    routes = between_standings(search, ends, height);
    /* A geocentric CRS can also be reached through any geographic one on its datum. */
    Standing *geocentric = source->kind == target->kind ? NULL : &ends[target->kind == CRS_GEOCENTRIC];
    if (geocentric && geocentric->node) {
        geocentric->node = NULL;
        Route conversion = route_empty();
        conversion.step_count = 1;
        routes_add_all(search, &routes,
                       routes_chain(search, between_standings(search, ends, height), (Routes){&conversion, 1}));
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
