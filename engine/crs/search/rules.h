/* The rules of the search, for this folder alone, with the sections of the PROJ manual that they follow.
 * A failure sticks in the graph, after which every rule finds nothing. */
#ifndef ENGINE_CRS_SEARCH_RULES_H
#define ENGINE_CRS_SEARCH_RULES_H

#include "engine/crs/registry/links.h"
#include "engine/crs/search/area.h"
#include "engine/crs/search/search.h"

typedef struct {
    Graph graph; /* which holds the context, the arena and the error too */
    const Options *options;
    const char *authority; /* the only one to ask, as the registry spells it, or NULL */
    GeoBox areas[2];       /* a transformation must meet both */
    bool has_interest;
    GeoBox interest;
    bool assume_grids;     /* search as if every grid were at hand */
    bool met_missing_grid; /* which would have found more */
    size_t route_count;
    struct GridNote *grids;
} Search;

/* route.c: lists of routes. A list is built by one owner, who may hand it on. */
void *search_allocated(Search *search, void *block);
void routes_add(Search *search, Routes *routes, const Route *route);
void routes_add_all(Search *search, Routes *routes, Routes more);
Routes routes_of(Search *search, const Route *route);
/* An exact route with nothing to do; and one of a single leg, world-wide and of unknown accuracy. */
Route route_empty(void);
Route route_of_leg(Search *search, Leg leg);
Routes routes_inverse(Search *search, Routes routes);
/* Each of the first followed by each of the second, where they share some of the area of interest. */
Routes routes_chain(Search *search, Routes first, Routes second);
Routes routes_without_ballparks(Search *search, Routes routes);

/* grids.c: notes in a route which grids it needs, and whether they can be had. */
void route_note_grid(Search *search, Route *route, const char *registry_name);
void route_note_grids_of_steps(Search *search, Route *route, const StepList *steps);

/* direct.c, 7.5.2: the registry's transformations between two CRSs. */
typedef struct {
    const char *authority; /* whose turn it is; NULL for anyone's */
    const char *list;      /* of those who are asked, which ends here: */
    const char *list_end;
    HeightRule height;
} Asking;
/* Whether a link is to be taken, whoever recorded it, and its route if so. */
bool link_route(Search *search, Node *near, Link *link, HeightRule height, Route *route);
/* Asks each preferred authority in turn, until one has an answer. */
typedef Routes (*Rule)(Search *search, Node *source, Node *target, const Asking *asking);
Routes ask_authorities(Search *search, Rule rule, Node *source, Node *target, HeightRule height);
Routes rule_direct(Search *search, Node *source, Node *target, const Asking *asking);

/* hubs.c, 7.5.5: two transformations that meet in a third CRS, or in two CRSs of a third datum. */
Routes rule_hub_crs(Search *search, Node *source, Node *target, const Asking *asking);
Routes rule_hub_datum(Search *search, Node *source, Node *target, const Asking *asking);

/* identity.c, 7.5.4: where a geodetic or vertical CRS stands in the registry. */
typedef struct {
    Node *node;     /* the CRS itself, or NULL */
    Nodes siblings; /* the current CRSs on its datum */
} Standing;
Node *node_of_crs(Search *search, const Crs *crs);
Standing standing_of(Search *search, const Crs *crs);
bool search_same_datum(Search *search, const Crs *a, const Crs *b);
const Crs *crs_of_node(Search *search, Node *node);

/* geodetic.c, 7.5.2 to 7.5.5: between geographic or geocentric CRSs, down to the ballpark. */
Routes rule_geodetic(Search *search, const Crs *source, const Crs *target, HeightRule height);
/* horizontal.c, 7.5.6: between those, projected and bound CRSs. */
Routes rule_horizontal(Search *search, const Crs *source, const Crs *target, HeightRule height);
/* bound.c, 7.5.11. */
Routes rule_bound(Search *search, const Crs *source, const Crs *target, HeightRule height);
Routes routes_of_binding(Search *search, const Crs *bound, HeightRule height);

/* vertical.c, 7.5.7 and 7.5.8: changes of height, each with the geographic CRS in which it wants the position. */
typedef struct {
    Routes routes;
    const Crs *position; /* NULL if any will do */
} HeightChange;
typedef struct {
    HeightChange *items;
    size_t count;
} HeightChanges;
/* To ellipsoidal heights in `position`, by choice on the datum of `wanted`, else on that of `fallback`. */
HeightChanges rule_geoid(Search *search, const Crs *vertical, const Crs *wanted, const Crs *fallback);
HeightChanges rule_vertical(Search *search, const Crs *source, const Crs *target);
Routes routes_vertical_ballpark(Search *search, const Crs *source, const Crs *target);

/* compound.c, 7.5.9 and 7.5.10: when either CRS has a vertical part. */
Routes rule_compound(Search *search, const Crs *source, const Crs *target) __attribute__((nonnull));

/* ranking.c, 7.5.3: names, filters and sorts. */
Routes routes_ranked(Search *search, Routes routes, const Crs *source, const Crs *target);

#endif
