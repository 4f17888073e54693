/* 7.5.9 and 7.5.10: when heights above a vertical datum are involved. The position is taken to the CRS in which the
 * change of height wants it, the height is changed, and the position is taken on. Where no change of height is known,
 * the position is still transformed as well as it can be. */
#include "engine/crs/search/rules.h"

#include "engine/crs/compare.h"
#include "engine/crs/parts.h"
#include "engine/crs/search/ends.h"

typedef struct {
    const Crs *horizontal, *vertical; /* either may be bound, or NULL */
} Parts;

static Parts parts_of(Search *search, const Crs *crs) {
    const Crs *inner = crs_unbound(crs);
    if (inner->kind == CRS_VERTICAL)
        return (Parts){NULL, crs};
    if (inner->kind != CRS_COMPOUND)
        return (Parts){crs, NULL};
    if (inner == crs)
        return (Parts){crs->horizontal, crs->vertical};
    Crs *horizontal = search_allocated(search, crs_copy(search->graph.arena, crs));
    if (horizontal)
        horizontal->base = inner->horizontal;
    return (Parts){horizontal, inner->vertical};
}

static const Crs *geodetic_or_null(const Crs *crs) {
    return crs ? crs_geodetic(crs) : NULL;
}

/* A vertical CRS on its own takes the position as it comes. */
static Routes move(Search *search, const Crs *source, const Crs *target, HeightRule height) {
    Route nothing = route_empty();
    return source && target ? rule_horizontal(search, source, target, height) : routes_of(search, &nothing);
}

static Routes chain3(Search *search, Routes first, Routes second, Routes third) {
    return routes_chain(search, routes_chain(search, first, second), third);
}

/* A few transformations are recorded for a compound CRS as a whole. Those that use a geoid model repeat what is
 * recorded for the vertical CRS. */
static Routes of_whole(Search *search, Parts source, const Crs *target) {
    Routes routes = {0};
    if (!source.horizontal || source.horizontal->kind == CRS_BOUND || target->kind == CRS_BOUND)
        return routes;
    const Crs *base = crs_geodetic(source.horizontal);
    Node *whole = base ? graph_compound(&search->graph, base->label.id, source.vertical->label.id) : NULL;
    Nodes ends = whole ? standing_of(search, crs_geodetic(target)).siblings : (Nodes){0};
    for (size_t i = 0; i < ends.count; i++) {

        if (ends.items[i]->kind == NODE_3D)
            routes_add_all(search, &routes, ask_authorities(search, rule_direct, whole, ends.items[i], HEIGHT_MOVED));
    }
    return routes;
}

static Routes to_ellipsoidal(Search *search, Parts source, const Crs *target) {
    HeightChanges geoids =
        rule_geoid(search, source.vertical, crs_geodetic(target), geodetic_or_null(source.horizontal));
    Routes routes = geoids.count ? (Routes){0} : of_whole(search, source, target);
    for (size_t i = 0; i < geoids.count; i++) {
        const HeightChange *geoid = &geoids.items[i];
        routes_add_all(search, &routes,
                       chain3(search, move(search, source.horizontal, geoid->position, HEIGHT_KEPT), geoid->routes,
                              move(search, geoid->position, target, HEIGHT_MOVED)));
    }
    if (source.vertical->kind != CRS_BOUND)
        routes_add_all(search, &routes,
                       routes_chain(search, move(search, source.horizontal, target, HEIGHT_KEPT),
                                    routes_vertical_ballpark(search, source.vertical, target)));
    return routes;
}

static Routes by_offsets(Search *search, Parts source, Parts target) {
    HeightChanges offsets = rule_vertical(search, source.vertical, target.vertical);
    Routes routes = {0};
    for (size_t i = 0; i < offsets.count; i++) {
        const HeightChange *offset = &offsets.items[i];
        const Crs *position = offset->position ? offset->position : source.horizontal;
        Routes there = move(search, offset->position ? source.horizontal : NULL, position, HEIGHT_KEPT);
        routes_add_all(search, &routes,
                       chain3(search, there, offset->routes, move(search, position, target.horizontal, HEIGHT_KEPT)));
    }
    return routes;
}

/* Up to the ellipsoid by one geoid model, and down by another. */
static Routes by_geoids(Search *search, Parts source, Parts target) {
    const Crs *from = geodetic_or_null(source.horizontal), *to = geodetic_or_null(target.horizontal);
    HeightChanges ups = rule_geoid(search, source.vertical, from, to);
    HeightChanges downs = ups.count ? rule_geoid(search, target.vertical, to, from) : (HeightChanges){0};
    Routes routes = {0};
    for (size_t i = 0; i < ups.count; i++) {
        for (size_t k = 0; k < downs.count; k++) {
            const HeightChange *up = &ups.items[i], *down = &downs.items[k];
            Routes first = chain3(search, move(search, source.horizontal, up->position, HEIGHT_KEPT), up->routes,
                                  move(search, up->position, down->position, HEIGHT_MOVED));
            routes_add_all(search, &routes,
                           chain3(search, first, routes_inverse(search, down->routes),
                                  move(search, down->position, target.horizontal, HEIGHT_KEPT)));
        }
    }
    return routes;
}

static bool same_heights(Search *search, const Crs *a, const Crs *b) {
    if (a->kind == CRS_BOUND && b->kind == CRS_BOUND)
        return crs_equal(a, b, true);
    bool bound = a->kind == CRS_BOUND || b->kind == CRS_BOUND;
    a = crs_unbound(a);
    b = crs_unbound(b);
    if (a->geoid_model && b->geoid_model && !names_equal(a->geoid_model, b->geoid_model))
        return false;
    return !(bound && datum_is_unknown(a->datum)) && search_same_datum(search, a, b);
}

static Routes between_vertical_datums(Search *search, Parts source, Parts target) {
    Routes level = move(search, source.horizontal, target.horizontal, HEIGHT_KEPT);
    if (same_heights(search, source.vertical, target.vertical))
        return level;
    Routes routes = by_offsets(search, source, target);
    if (!routes_without_ballparks(search, routes).count)
        routes_add_all(search, &routes, by_geoids(search, source, target));
    if (source.vertical->kind != CRS_BOUND || target.vertical->kind != CRS_BOUND)
        routes_add_all(search, &routes,
                       routes_chain(search, routes_vertical_ballpark(search, source.vertical, target.vertical), level));
    return routes;
}

Routes rule_compound(Search *search, const Crs *source, const Crs *target) {
    Parts from = parts_of(search, source), to = parts_of(search, target);
    if (search->graph.failed)
        return (Routes){0};
    if (!from.vertical)
        return routes_inverse(search, rule_compound(search, target, source));
    if (to.vertical)
        return between_vertical_datums(search, from, to);
    /* It is the compound CRS's authority whose preferences count, also against a projected one. */
    if (!ends_exchange_heights(source, target))
        return move(search, from.horizontal, target->kind == CRS_PROJECTED ? target->base : target, HEIGHT_AS_DEFINED);
    return to_ellipsoidal(search, from, target);
}
