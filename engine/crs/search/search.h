/* The search for the ways from one CRS to another, after section 7.5 of the PROJ manual. rules.h lists its rules. */
#ifndef ENGINE_CRS_SEARCH_SEARCH_H
#define ENGINE_CRS_SEARCH_SEARCH_H

#include "engine/crs/search/options.h"
#include "engine/crs/search/route.h"

/* Past these the search is refused: the registry's largest needs about a twentieth. */
enum { MAX_ROUTES = 200000 };

typedef struct {
    const Crs *source, *target; /* as the search took them: in 3D for --3d */
    StepList head, tail;        /* from the source CRS to the standard form, and from there to the target CRS */
    Routes routes;              /* in order of preference */
    GeoBox interest;            /* the options' area, else the smaller of the two CRSs' */
} Itinerary;

typedef enum {
    WANT_USABLE,    /* those that can be run here */
    WANT_PUBLISHED, /* and after them those that only lack a grid which can be downloaded */
    WANT_ALL,
} Wanted;

/* All goes into the arena. To find no route is no failure. */
bool search_itinerary(Context *context, Arena *arena, const Crs *source, const Crs *target, const Options *options,
                      Wanted wanted, Itinerary *itinerary, Error *error);

/* The best of the routes that lack a grid and would be taken somewhere if they had it, or NULL. */
const Route *itinerary_missed_route(const Itinerary *itinerary);

#endif
