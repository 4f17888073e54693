/* 7.5.4: finding a CRS in the registry when it comes without an identifier, by its datum and its name. */
#include "engine/crs/search/rules.h"

#include "engine/crs/compare.h"
#include "engine/crs/parts.h"

static Registry *registry_of(Search *search) {
    Graph *graph = &search->graph;
    Registry *registry = graph->failed ? NULL : context_registry(graph->context, graph->error);
    graph->failed = !registry;
    return registry;
}

static bool has_same_figure(const Datum *a, const Datum *b) {
    return a->kind != DATUM_GEODETIC ||
           (ellipsoids_equal(&a->ellipsoid, &b->ellipsoid) &&
            fabs(measure_degrees(a->meridian.longitude) - measure_degrees(b->meridian.longitude)) < 1e-7);
}

static Identifier datum_by_name(Search *search, const Datum *datum) {
    Graph *graph = &search->graph;
    Registry *registry = datum_is_unknown(datum) ? NULL : registry_of(search);
    unsigned table = IN_TABLE(datum->kind == DATUM_VERTICAL ? TABLE_VERTICAL_DATUM : TABLE_GEODETIC_DATUM);
    NameMatches matches = {0};
    if (registry && !registry_find_name(registry, graph->arena, table, datum->label.name, &matches, graph->error))
        graph->failed = true;
    for (size_t i = 0; i < matches.count && !graph->failed; i++) {
        const Datum *known = registry_datum(registry, datum->kind, matches.items[i].id, graph->error);
        graph->failed = !known;
        if (known && has_same_figure(datum, known))
            return matches.items[i].id;
    }
    return (Identifier){0};
}

static NodeKind kind_of(const Crs *crs) {
    if (crs->kind == CRS_GEOGRAPHIC)
        return crs->cs.count == 3 ? NODE_3D : NODE_2D;
    return crs->kind == CRS_GEOCENTRIC ? NODE_GEOCENTRIC : NODE_VERTICAL;
}

Node *node_of_crs(Search *search, const Crs *crs) {
    Node *node = graph_describe(&search->graph, graph_node(&search->graph, crs->label.id));
    if (!node || !node->datum.code)
        return NULL;
    /* A text's own datum wins over an identifier that contradicts it. */
    return !crs->datum->label.id.code || identifier_equal(node->datum, crs->datum->label.id) ? node : NULL;
}

Standing standing_of(Search *search, const Crs *crs) {
    Standing standing = {.node = node_of_crs(search, crs)};
    if (standing.node) {
        standing.siblings = graph_siblings(&search->graph, standing.node);
        return standing;
    }
    standing.siblings = graph_on_datum(&search->graph, crs->datum->kind, crs->datum->label.id);
    if (!standing.siblings.count)
        standing.siblings = graph_on_datum(&search->graph, crs->datum->kind, datum_by_name(search, crs->datum));
    for (size_t i = 0; i < standing.siblings.count && !standing.node; i++) {
        Node *sibling = standing.siblings.items[i];
        if (sibling->kind == kind_of(crs) && names_equal(sibling->name, crs->label.name))
            standing.node = sibling;
    }
    return standing;
}

bool search_same_datum(Search *search, const Crs *a, const Crs *b) {
    if (datums_equal(a->datum, b->datum))
        return true;
    if ((a->datum->label.id.code && b->datum->label.id.code) || !has_same_figure(a->datum, b->datum) ||
        datum_is_unknown(a->datum) || datum_is_unknown(b->datum))
        return false;
    Nodes on_a = standing_of(search, a).siblings, on_b = standing_of(search, b).siblings;
    return on_a.count && on_b.count && on_a.items[0] == on_b.items[0];
}

const Crs *crs_of_node(Search *search, Node *node) {
    Registry *registry = node ? registry_of(search) : NULL;
    const Crs *crs = registry ? registry_crs(registry, search->graph.arena, node->id, search->graph.error) : NULL;
    search->graph.failed |= registry && !crs;
    return crs;
}
