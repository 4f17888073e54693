/* 7.5.6: a projected or derived CRS goes where its base goes. Its conversion belongs to the ends of the route, so all
 * that is left to do here is to look for the few transformations that work on projected coordinates. */
#include "engine/crs/search/rules.h"

#include "engine/crs/parts.h"

static Routes between_projected(Search *search, const Crs *source, const Crs *target, HeightRule height) {
    if (source->kind != CRS_PROJECTED || target->kind != CRS_PROJECTED)
        return (Routes){0};

    return ask_authorities(search, rule_direct, graph_node(&search->graph, source->label.id),
                           graph_node(&search->graph, target->label.id), height);
}

Routes rule_horizontal(Search *search, const Crs *source, const Crs *target, HeightRule height) {
    if (source->kind == CRS_BOUND || target->kind == CRS_BOUND)
        return rule_bound(search, source, target, height);
    const Crs *from = crs_geodetic(source), *to = crs_geodetic(target);
    if (!from || !to)
        return (Routes){0};
    Routes routes =
        search_same_datum(search, from, to) ? (Routes){0} : between_projected(search, source, target, height);
    /* As in the manual, the way to a projected CRS is the inverse of the way from it. That decides whose authority's
     * preferences count. */
    if (to != target)
        routes_add_all(search, &routes, routes_inverse(search, rule_geodetic(search, to, from, height)));
    else
        routes_add_all(search, &routes, rule_geodetic(search, from, to, height));
    return routes;
}
