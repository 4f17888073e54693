/* The choice, for each point, among the routes between two CRSs: by area of use and accuracy, as cs2cs chooses. */
#ifndef ENGINE_CHOICE_CHOICE_H
#define ENGINE_CHOICE_CHOICE_H

#include "engine/crs/search/search.h"
#include "engine/transformer.h"

typedef struct Choice Choice;

/* Whether every point would take the first of the routes. With `strict`, here and below, a point outside the area of
 * every route is refused; without, it is given to one that was made for another place. */
bool choice_is_needless(Routes routes, bool strict);

/* The choice lives in `arena`, where it will also compile each route when a point first takes it. It keeps nothing of
 * the itinerary. A route that lacks its grid is an error for the points that take it. */
Choice *choice_open(Context *context, Arena *arena, const Itinerary *itinerary, bool strict, Error *error);

/* What came of one point. */
typedef struct {
    Status status;
    const Plan *plan; /* that gave the status; NULL if no route covers the point */
    const Provenance *provenance;
} Outcome;

/* These fail only for what is no point's fault. A point that is refused holds nothing of use, or NaN in a block. */
bool choice_point(Choice *choice, Coord *point, Outcome *outcome, Error *error);
bool choice_block(Choice *choice, Block *block, size_t *failures, Error *error);

/* As transformer_pick. */
const Plan *choice_pick(Choice *choice, Coord point);

/* Fills an empty list with the steps of the route of this provenance. */
bool choice_steps(const Choice *choice, const Provenance *provenance, StepList *list, Error *error);

/* False when out of memory. */
bool provenance_of_route(Arena *arena, const Route *route, Provenance *provenance);

#endif
