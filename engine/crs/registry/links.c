/* The queries behind the graph of CRSs and transformations. */
#include "engine/crs/registry/links.h"

#include "engine/crs/parts.h"
#include "engine/crs/registry/query.h"
#include <string.h>

/* Concatenated operations of an auxiliary database could name each other. */
enum { MAX_NESTING = 4 };

static Registry *registry_of(Graph *graph) {
    Registry *registry = graph->failed ? NULL : context_registry(graph->context, graph->error);
    graph->failed = !registry;
    return registry;
}

static bool finish(Graph *graph, Query *query) {
    if (!query_end(query))
        graph->failed = true;
    return !graph->failed;
}

static size_t bucket_of(const char *code) {
    size_t hash = 0;
    for (; *code; code++)
        hash = hash * 31 + (unsigned char)*code;
    return hash % GRAPH_BUCKETS;
}

Node *graph_node(Graph *graph, Identifier id) {
    if (graph->failed || !id.authority || !id.code)
        return NULL;
    Node **bucket = &graph->buckets[bucket_of(id.code)];
    for (Node *node = *bucket; node; node = node->next)
        if (strcmp(node->id.code, id.code) == 0 && strcmp(node->id.authority, id.authority) == 0)
            return node;
    Node *node = arena_alloc(graph->arena, sizeof *node);
    id = (Identifier){arena_text(graph->arena, id.authority), arena_text(graph->arena, id.code)};
    if (!node || !id.authority || !id.code) {
        graph->failed = !FAIL_MEMORY(graph->error);
        return NULL;
    }
    *node = (Node){.id = id, .name = "unknown", .next = *bucket};
    return *bucket = node;
}

static Node *node_in_row(Graph *graph, Query *query, int column) {
    Node *node = graph_node(graph, query_identifier(query, NULL, column));
    query_require(query, !graph->failed);
    return node;
}

/* The row holds the type, the name, the datum and the deprecation, from `column` on. */
static void describe_from_row(Graph *graph, Query *query, int column, Node *node) {
    static const char *const types[] = {[NODE_2D] = "geographic 2D",
                                        [NODE_3D] = "geographic 3D",
                                        [NODE_GEOCENTRIC] = "geocentric",
                                        [NODE_VERTICAL] = "vertical"};
    const char *type = query_text(query, column);
    for (size_t kind = NODE_2D; type && kind < COUNT_OF(types); kind++)
        if (strcmp(type, types[kind]) == 0)
            node->kind = (NodeKind)kind;
    const char *name = query_copy(query, graph->arena, column + 1);
    node->name = name ? name : node->name;
    node->datum = query_identifier(query, graph->arena, column + 2);
    node->deprecated = query_integer(query, column + 4);
    node->described = true;
}

Node *graph_describe(Graph *graph, Node *node) {
    if (!node || node->described)
        return node;
    Registry *registry = registry_of(graph);
    if (!registry)
        return NULL;
    Query query = query_begin(registry, graph->error,
                              "SELECT type,name,datum_auth_name,datum_code,deprecated FROM geodetic_crs "
                              "WHERE auth_name=?1 AND code=?2 UNION ALL "
                              "SELECT 'vertical',name,datum_auth_name,datum_code,deprecated FROM vertical_crs "
                              "WHERE auth_name=?1 AND code=?2",
                              "I", node->id);
    if (query_next(&query))
        describe_from_row(graph, &query, 0, node);
    node->described = true;
    return finish(graph, &query) ? node : NULL;
}

#define LINKS_AT(table, number, near, far, inverse)                                                                    \
    "SELECT " #number ",auth_name,code," #far "_crs_auth_name," #far "_crs_code," #inverse " FROM " #table             \
    " WHERE " #near "_crs_code=?2 AND " #near "_crs_auth_name=?1 AND NOT deprecated"
#define LINKS_IN(table, number)                                                                                        \
    LINKS_AT(table, number, source, target, 0) " UNION ALL " LINKS_AT(table, number, target, source, 1)

Links graph_links(Graph *graph, Node *node) {
    /* clang-format off */
    static const char sql[] = LINKS_IN(helmert_transformation, 0) " UNION ALL " LINKS_IN(grid_transformation, 1)
        " UNION ALL " LINKS_IN(other_transformation, 2) " UNION ALL " LINKS_IN(concatenated_operation, 3);
    /* clang-format on */
    Registry *registry = node ? registry_of(graph) : NULL;
    if (!registry)
        return (Links){0};
    if (node->has_links)
        return node->links;
    Links links = {0};
    Query query = query_begin(registry, graph->error, sql, "I", node->id);
    while (query_next(&query)) {
        Link link = {.table = (RegistryTable)(TABLE_HELMERT + query_integer(&query, 0)),
                     .id = query_identifier(&query, graph->arena, 1),
                     .far = node_in_row(graph, &query, 3),
                     .inverse = query_integer(&query, 5)};
        links.items = query_allocated(&query, arena_grow(graph->arena, links.items, links.count, sizeof link));
        if (links.items && link.far && link.id.code)
            links.items[links.count++] = link;
    }
    node->has_links = true;
    return node->links = finish(graph, &query) ? links : (Links){0};
}

#define FACTS_IN(table, method, grid, interpolation, is_null)                                                          \
    "SELECT o.name,accuracy," method "," grid "," interpolation ",west_lon,south_lat,east_lon,north_lat,"              \
    "instr(e.description,'- offshore'),EXISTS(SELECT 1 FROM supersession WHERE superseded_table_name='" #table "' "    \
    "AND superseded_auth_name=?1 AND superseded_code=?2)," is_null " FROM " #table                                     \
    " o LEFT JOIN usage ON object_table_name="                                                                         \
    "'" #table "' AND object_auth_name=?1 AND object_code=?2 LEFT JOIN extent e ON e.auth_name=extent_auth_name "      \
    "AND e.code=extent_code WHERE o.auth_name=?1 AND o.code=?2"
#define METHOD "method_auth_name,method_code,method_name"
#define INTERPOLATION "interpolation_crs_auth_name,interpolation_crs_code"

/* Reads the row of one table into `facts`, adding its part. Gives whether there is such a row. */
static bool read_row(Graph *graph, RegistryTable table, Identifier id, LinkFacts *facts, bool *superseded) {
    static const char *const sql[] = {
        FACTS_IN(helmert_transformation, METHOD, "NULL", "NULL,NULL",
                 "NOT(tx OR ty OR tz OR ifnull(rx OR ry OR rz OR scale_difference,0) OR epoch NOT NULL)"),
        FACTS_IN(grid_transformation, METHOD, "grid_name", INTERPOLATION, "0"),
        FACTS_IN(other_transformation, METHOD, "NULL", INTERPOLATION, "0"),
        FACTS_IN(concatenated_operation, "NULL,NULL,NULL", "NULL", "NULL,NULL", "0"),
    };
    Registry *registry = registry_of(graph);
    if (!registry)
        return false;
    Query query = query_begin(registry, graph->error, sql[table - TABLE_HELMERT], "I", id);
    bool found = query_next(&query);
    if (found) {
        facts->name = query_copy(&query, graph->arena, 0);
        facts->accuracy = query_number(&query, 1, -1);
        facts->interpolation = query_identifier(&query, graph->arena, 6);
        facts->box = (GeoBox){query_number(&query, 8, NAN), query_number(&query, 9, NAN), query_number(&query, 10, NAN),
                              query_number(&query, 11, NAN)};
        facts->has_box = isfinite(facts->box.west + facts->box.south + facts->box.east + facts->box.north);
        facts->offshore = query_integer(&query, 12);
        *superseded = query_integer(&query, 13);
    }
    if (found && table != TABLE_CONCATENATED) {
        LinkPart part = {query_identifier(&query, graph->arena, 2), query_copy(&query, graph->arena, 4),
                         query_copy(&query, graph->arena, 5), query_integer(&query, 14)};
        facts->parts = query_allocated(&query, arena_grow(graph->arena, facts->parts, facts->part_count, sizeof part));
        if (facts->parts)
            facts->parts[facts->part_count++] = part;
    }
    return finish(graph, &query) && found;
}

/* Adds the parts of a concatenated operation, and gives the sum of their accuracies, or -1. */
static double read_steps(Graph *graph, Identifier id, LinkFacts *whole, int nesting) {
    Registry *registry = nesting < MAX_NESTING ? registry_of(graph) : NULL;
    if (!registry)
        return -1;
    double sum = 0;
    Query query = query_begin(registry, graph->error,
                              "SELECT step_auth_name,step_code FROM concatenated_operation_step "
                              "WHERE operation_auth_name=? AND operation_code=?",
                              "I", id);
    while (query_next(&query)) {
        Identifier step_id = query_identifier(&query, graph->arena, 0);
        LinkFacts step = {.parts = whole->parts, .part_count = whole->part_count};
        bool superseded = false;
        RegistryTable table = TABLE_HELMERT;
        while (table <= TABLE_CONCATENATED && !read_row(graph, table, step_id, &step, &superseded))
            table++;
        if (table == TABLE_CONCATENATED)
            step.accuracy = read_steps(graph, step_id, &step, nesting + 1);
        whole->parts = step.parts;
        whole->part_count = step.part_count;
        whole->step_count++;
        if (!whole->interpolation.code)
            whole->interpolation = step.interpolation;
        sum = sum < 0 || step.accuracy < 0 ? -1 : sum + step.accuracy;
        query_require(&query, !graph->failed);
    }
    finish(graph, &query);
    return sum;
}

static void read_replacements(Graph *graph, const Link *link, LinkFacts *facts) {
    Registry *registry = registry_of(graph);
    if (!registry)
        return;
    Query query = query_begin(registry, graph->error,
                              "SELECT replacement_auth_name,replacement_code FROM supersession "
                              "WHERE superseded_table_name=? AND superseded_auth_name=? AND superseded_code=? "
                              "AND same_source_target_crs",
                              "tI", registry_table_name(link->table), link->id);
    while (query_next(&query)) {
        facts->replacements = query_allocated(
            &query, arena_grow(graph->arena, facts->replacements, facts->replacement_count, sizeof(Identifier)));
        if (facts->replacements)
            facts->replacements[facts->replacement_count++] = query_identifier(&query, graph->arena, 0);
    }
    finish(graph, &query);
}

const LinkFacts *graph_facts(Graph *graph, Link *link) {
    if (graph->failed || link->facts)
        return graph->failed ? NULL : link->facts;
    LinkFacts *facts = arena_alloc(graph->arena, sizeof *facts);
    bool superseded = false;
    if (!facts) {
        graph->failed = !FAIL_MEMORY(graph->error);
        return NULL;
    }
    if (!read_row(graph, link->table, link->id, facts, &superseded))
        return NULL;
    facts->name = facts->name ? facts->name : "unknown";
    facts->step_count = link->table != TABLE_CONCATENATED;
    if (link->table == TABLE_CONCATENATED) {
        double sum = read_steps(graph, link->id, facts, 0);
        facts->accuracy = facts->accuracy < 0 ? sum : facts->accuracy;
    }
    if (superseded)
        read_replacements(graph, link, facts);
    return link->facts = graph->failed ? NULL : facts;
}

#define ON_DATUM(type, table)                                                                                          \
    "SELECT auth_name,code," type ",name,datum_auth_name,datum_code,deprecated FROM " #table                           \
    " WHERE datum_auth_name=? AND datum_code=? AND NOT deprecated ORDER BY 1,2"

Nodes graph_on_datum(Graph *graph, DatumKind kind, Identifier datum) {
    static const char geodetic[] = ON_DATUM("type", geodetic_crs), vertical[] = ON_DATUM("'vertical'", vertical_crs);
    Registry *registry = datum.code ? registry_of(graph) : NULL;
    Nodes nodes = {0};
    if (!registry)
        return nodes;
    Query query = query_begin(registry, graph->error, kind == DATUM_VERTICAL ? vertical : geodetic, "I", datum);
    while (query_next(&query)) {
        Node *node = node_in_row(graph, &query, 0);
        nodes.items = query_allocated(&query, arena_grow(graph->arena, nodes.items, nodes.count, sizeof(Node *)));
        if (!node || !nodes.items)
            break;
        if (!node->described)
            describe_from_row(graph, &query, 2, node);
        nodes.items[nodes.count++] = node;
    }
    return finish(graph, &query) ? nodes : (Nodes){0};
}

Nodes graph_siblings(Graph *graph, Node *node) {
    if (!graph_describe(graph, node) || graph->failed)
        return (Nodes){0};
    if (!node->has_siblings) {
        Nodes siblings =
            graph_on_datum(graph, node->kind == NODE_VERTICAL ? DATUM_VERTICAL : DATUM_GEODETIC, node->datum);
        node->siblings = siblings;
        node->has_siblings = true;
        for (size_t i = 0; i < siblings.count; i++) {
            siblings.items[i]->siblings = siblings;
            siblings.items[i]->has_siblings = true;
        }
    }
    return node->siblings;
}

Node *graph_compound(Graph *graph, Identifier horizontal, Identifier vertical) {
    Registry *registry = horizontal.code && vertical.code ? registry_of(graph) : NULL;
    if (!registry)
        return NULL;
    Query query =
        query_begin(registry, graph->error,
                    "SELECT auth_name,code FROM compound_crs WHERE horiz_crs_auth_name=? AND horiz_crs_code=? "
                    "AND vertical_crs_auth_name=? AND vertical_crs_code=? ORDER BY deprecated",
                    "II", horizontal, vertical);
    Node *node = query_next(&query) ? node_in_row(graph, &query, 0) : NULL;
    return finish(graph, &query) ? node : NULL;
}

/* The first column of the first row, or NULL. */
static const char *only_text(Graph *graph, Query query) {
    const char *text = query_next(&query) ? query_copy(&query, graph->arena, 0) : NULL;
    return finish(graph, &query) ? text : NULL;
}

const char *graph_authorities(Graph *graph, const char *source, const char *target) {
    Registry *registry = registry_of(graph);
    if (!registry)
        return "any";
    const char *list =
        only_text(graph, query_begin(registry, graph->error,
                                     "SELECT allowed_authorities FROM authority_to_authority_preference "
                                     "WHERE source_auth_name IN(?,'any') AND target_auth_name IN(?,'any') "
                                     "ORDER BY source_auth_name='any',target_auth_name='any'",
                                     "tt", source, target));
    return list ? list : "any";
}

bool graph_is_of_geoid_model(Graph *graph, const Link *link, const char *model) {
    Registry *registry = registry_of(graph);
    return registry && only_text(graph, query_begin(registry, graph->error,
                                                    "SELECT name FROM geoid_model WHERE name=? "
                                                    "AND operation_auth_name=? AND operation_code=?",
                                                    "tI", model, link->id));
}

const char *graph_datum_date(Graph *graph, Identifier datum) {
    Registry *registry = datum.code ? registry_of(graph) : NULL;
    if (!registry)
        return NULL;
    return only_text(graph, query_begin(registry, graph->error,
                                        "SELECT publication_date FROM geodetic_datum WHERE auth_name=? AND code=?", "I",
                                        datum));
}
