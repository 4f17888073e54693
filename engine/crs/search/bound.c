/* 7.5.11: a bound CRS carries its own transformation to a hub, from +towgs84, +nadgrids, TOWGS84 or BOUNDCRS. */
#include "engine/crs/search/rules.h"

#include "engine/crs/compare.h"
#include "engine/crs/parts.h"
#include "engine/crs/search/methods.h"

Routes routes_of_binding(Search *search, const Crs *bound, HeightRule height) {
    Graph *graph = &search->graph;
    StepList *steps = search_allocated(search, arena_alloc(graph->arena, sizeof *steps));
    if (!steps || graph->failed)
        return (Routes){0};
    CrsOperation binding = *bound->binding;
    const Crs *geodetic = crs_geodetic(bound->base);
    binding.source = geodetic ? geodetic : bound->base;
    binding.target = bound->hub;
    steps->arena = graph->arena;
    graph->failed = !transformation_add_steps(graph->context, &binding, height, steps, graph->error);
    Route route = route_of_leg(search, (Leg){.name = binding.label.name, .steps = steps});
    route.accuracy = binding.accuracy;
    route_note_grids_of_steps(search, &route, steps);
    return routes_of(search, &route);
}

static bool is_known_and_same(Search *search, const Crs *a, const Crs *b) {
    return a && b && !datum_is_unknown(a->datum) && search_same_datum(search, a, b);
}

/* A binding says how to reach the hub, and is of no use unless the way on from there is known. */
static Routes by_hub(Search *search, const Crs *bound, const Crs *target, HeightRule height) {
    Routes onward = rule_horizontal(search, bound->hub, target, height);
    if (!routes_without_ballparks(search, onward).count)
        return rule_horizontal(search, bound->base, target, height);
    return routes_chain(search, routes_of_binding(search, bound, height), onward);
}

Routes rule_bound(Search *search, const Crs *source, const Crs *target, HeightRule height) {
    if (source->kind != CRS_BOUND)
        return routes_inverse(search, rule_bound(search, target, source, height));
    const Crs *from = crs_geodetic(source), *to = crs_geodetic(target);
    bool bound_apart = target->kind == CRS_BOUND && !bindings_equal(source, target);
    if (!bound_apart && is_known_and_same(search, from, to) &&
        !is_known_and_same(search, crs_geodetic(source->hub), to))
        return rule_horizontal(search, source->base, crs_unbound(target), height);
    if (target->kind != CRS_BOUND)
        return by_hub(search, source, target, height);
    Routes between_hubs = rule_horizontal(search, source->hub, target->hub, height);
    return routes_chain(search, routes_chain(search, routes_of_binding(search, source, height), between_hubs),
                        routes_inverse(search, routes_of_binding(search, target, height)));
}
