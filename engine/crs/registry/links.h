/* The registry as a graph: CRSs are its nodes and current transformations its links. It is read as it is walked, and
 * only as far as the search needs to rank a link; the parameters wait until a point takes it. */
#ifndef ENGINE_CRS_REGISTRY_LINKS_H
#define ENGINE_CRS_REGISTRY_LINKS_H

#include "engine/crs/registry/registry.h"

typedef enum { NODE_OTHER, NODE_2D, NODE_3D, NODE_GEOCENTRIC, NODE_VERTICAL } NodeKind;

typedef struct Node Node;

/* One transformation of a link: the link itself, or a step if it is concatenated. */
typedef struct {
    Identifier method_id;
    const char *method, *grid; /* grid may be NULL */
    bool is_null;              /* a Helmert transformation whose parameters are all zero */
} LinkPart;

typedef struct {
    const char *name;
    double accuracy; /* metres; negative if unknown */
    bool has_box, offshore;
    GeoBox box;
    Identifier interpolation;
    LinkPart *parts;
    size_t part_count, step_count; /* the steps include conversions */
    Identifier *replacements;      /* that supersede it between the same two CRSs */
    size_t replacement_count;
} LinkFacts;

typedef struct {
    RegistryTable table;
    Identifier id;
    Node *far;
    bool inverse; /* it is defined from the far end to this one */
    const LinkFacts *facts;
} Link;

typedef struct {
    Link *items;
    size_t count;
} Links;

typedef struct {
    Node **items;
    size_t count;
} Nodes;

/* There is one node for each identifier, so pointers can be compared. */
struct Node {
    Identifier id;
    /* Set by graph_describe. */
    NodeKind kind;
    const char *name;
    Identifier datum;
    bool deprecated;

    bool described, has_links, has_siblings;
    Links links;
    Nodes siblings;
    Node *next;
};

enum { GRAPH_BUCKETS = 256 };

/* `Graph graph = {context, arena, error};` opens nothing. A failure sticks in `failed`; from then on every list is
 * empty and every pointer NULL. */
typedef struct {
    Context *context;
    Arena *arena;
    Error *error;
    bool failed;
    Node *buckets[GRAPH_BUCKETS];
} Graph;

/* NULL for an absent identifier. The other functions take NULL too. */
Node *graph_node(Graph *graph, Identifier id);
Node *graph_describe(Graph *graph, Node *node);
Links graph_links(Graph *graph, Node *node);
const LinkFacts *graph_facts(Graph *graph, Link *link);

/* The current CRSs on a datum, by authority and code; and those on a node's datum. */
Nodes graph_on_datum(Graph *graph, DatumKind kind, Identifier datum);
Nodes graph_siblings(Graph *graph, Node *node);
/* The registry's compound CRS of these two parts, or NULL. */
Node *graph_compound(Graph *graph, Identifier horizontal, Identifier vertical);

/* The authorities to ask, in turn and separated by commas, between CRSs of these two; "any" is all. */
const char *graph_authorities(Graph *graph, const char *source, const char *target);
bool graph_is_of_geoid_model(Graph *graph, const Link *link, const char *model);
/* The datum's date of publication as YYYY-MM-DD, or NULL. */
const char *graph_datum_date(Graph *graph, Identifier datum);

#endif
