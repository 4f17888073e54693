/* A route leads from one datum, or pair of horizontal and vertical datums, to another.
 *
 * All along it a point is in one standard form: longitude from Greenwich and latitude, in radians, and a height in
 * metres, upwards. Projections, axis order, units and prime meridians belong to the two ends (see ends.h), so no rule
 * of the search has to think of them. */
#ifndef ENGINE_CRS_SEARCH_ROUTE_H
#define ENGINE_CRS_SEARCH_ROUTE_H

#include "engine/crs/registry/registry.h"
#include "engine/operation/steps.h"

/* What a horizontal transformation does to the height. */
typedef enum {
    HEIGHT_AS_DEFINED, /* keeps it if the transformation is defined between 2D CRSs, else moves it */
    HEIGHT_MOVED,      /* it is ellipsoidal at both ends */
    HEIGHT_KEPT,       /* it is above a vertical datum */
} HeightRule;

/* One transformation: the registry's, to be loaded when needed; or ready steps; or, with neither, nothing to do. */
typedef struct {
    const char *name;
    Identifier id;
    RegistryTable table;
    HeightRule height;
    const StepList *steps;
    bool inverse;
} Leg;

typedef struct {
    const Leg *legs;
    size_t leg_count;
    size_t step_count; /* as WKT would list them */
    size_t work;       /* how many of them change anything */
    double accuracy;   /* metres, leaving a vertical ballpark out of account; negative if unknown */
    GeoBox area;
    bool offshore;                    /* the area is named so */
    bool ballpark, vertical_ballpark; /* it passes over a difference of horizontal datum, of vertical datum */
    bool unsupported;                 /* a method cannot be run */
    const char *grids;                /* separated by commas, or NULL */
    const char *missing_grid;         /* the first that cannot be had, or NULL */
    bool unpublished_grid;            /* one is missing, and is not among those distributed for PROJ */
    const char *name;                 /* from end to end; set by the ranking */
} Route;

typedef struct {
    Route *items;
    size_t count;
} Routes;

static inline bool route_is_usable(const Route *route) {
    return !route->unsupported && !route->missing_grid;
}

static inline bool route_is_ballpark(const Route *route) {
    return route->ballpark || route->vertical_ballpark;
}

/* A point takes the first route in the ranking that covers it. It gives that up for each later one that covers it and
 * whose claim is less than the cost of the one it has, or equal with an area inside that one's. Both are whole numbers
 * below 2^32. */
double route_cost(const Route *route);
double route_claim(const Route *route);

#endif
