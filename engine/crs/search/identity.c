/* 7.5.4: finding a CRS in the registry when it comes without an identifier, by its datum and its name. */
#include "engine/crs/search/rules.h"

#include "engine/crs/compare.h"
#include "engine/crs/formats/recognise.h"
#include "engine/crs/parts.h"

static Registry *registry_of(Search *search) {
    Graph *graph = &search->graph;
    Registry *registry = graph->failed ? NULL : context_registry(graph->context, graph->error);
    graph->failed = !registry;
    return registry;
}

static Identifier datum_by_name(Search *search, const Datum *datum) {
    Graph *graph = &search->graph;
    Identifier id = {0};
    graph->failed =
        graph->failed || !recognise_namesake(&(Reader){graph->context, graph->arena, graph->error}, datum, &id);
    return id;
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

/* By its own name, or by an alias such as ESRI's. */
static bool goes_by(Search *search, const Node *node, const char *name) {
    if (names_equal(node->name, name))
        return true;
    Registry *registry = registry_of(search);
    RegistryTable table = node->kind == NODE_VERTICAL ? TABLE_VERTICAL_CRS : TABLE_GEODETIC_CRS;
    bool found = false;
    if (registry && !registry_has_alias(registry, table, node->id, name, &found, search->graph.error))
        search->graph.failed = true;
    return found;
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
        if (sibling->kind == kind_of(crs) && goes_by(search, sibling, crs->label.name))
            standing.node = sibling;
    }
    return standing;
}

bool search_same_datum(Search *search, const Crs *a, const Crs *b) {
    if (datums_equal(a->datum, b->datum))
        return true;
    if ((a->datum->label.id.code && b->datum->label.id.code) || datum_is_unknown(a->datum) ||
        datum_is_unknown(b->datum))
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
