/* What a choice holds, for this folder alone. */
#ifndef ENGINE_CHOICE_CANDIDATES_H
#define ENGINE_CHOICE_CANDIDATES_H

#include "engine/choice/choice.h"
#include "engine/operation/stage.h"

typedef struct {
    double x_low, y_low, x_high, y_high;
} Rectangle;

/* A route whose area crosses the antimeridian is two candidates. */
typedef struct {
    Provenance provenance; /* first, so that it leads back here */
    Rectangle cover;       /* its area, in places */
    bool is_placed;        /* `cover` is set */
    bool uses_grids;
    double cost, claim;
    double later_claim; /* the least of those after it */
    const Plan *plan;   /* NULL until a point takes it */
    GeoBox area;
    const Leg *legs;
    size_t leg_count;
    const char *missing_grid;
} Candidate;

/* A point's place is what is compared with areas of use. */
typedef enum {
    PLACE_IN_DEGREES, /* of a geographic source: longitude from Greenwich, and latitude */
    PLACE_AS_GIVEN,   /* of a projected source, into which the areas are projected */
    PLACE_BY_PLAN,    /* of any other, such as a geocentric one: the same as in degrees, found by a plan */
} PlaceKind;

struct Choice {
    Candidate *candidates; /* in the order of the ranking */
    size_t count;
    Candidate *fallback; /* for a point that none covers: the first without grids, or NULL */
    PlaceKind place_kind;
    Scaling to_degrees; /* PLACE_IN_DEGREES, as is the next */
    double meridian;
    const Plan *placing; /* from the source to degrees, or for PLACE_AS_GIVEN back; NULL until needed */
    StepList head, tail;
    Context *context;
    Arena *arena;
};

/* Both do their work once. */
bool candidate_place(Choice *choice, Candidate *candidate, Error *error);
bool candidate_compile(Choice *choice, Candidate *candidate, Error *error);

/* Whether a point that both cover gives up `held` for `later`, which must have been placed unless its claim is more. */
static inline bool candidate_displaces(const Candidate *later, const Candidate *held) {
    const Rectangle *a = &later->cover, *b = &held->cover;
    return later->claim < held->cost || (later->claim == held->cost && a->x_low > b->x_low && a->y_low > b->y_low &&
                                         a->x_high < b->x_high && a->y_high < b->y_high);
}

static inline XY place_in_degrees(const Choice *choice, double x, double y) {
    const Scaling *scaling = &choice->to_degrees;
    return (XY){(scaling->swap ? y : x) * scaling->x + choice->meridian, (scaling->swap ? x : y) * scaling->y};
}

static inline double wrap_degrees(double lon) {
    return fabs(lon) <= 180 ? lon : lon - 360 * rint(lon / 360);
}

/* One candidate's bid for a block of places. Each z holds the cost of the candidate that the point has so far, times
 * TICKETS, plus its index. */
typedef struct {
    Rectangle cover;
    double above, up_to; /* the z that it displaces */
    double ticket;       /* the z that it leaves */
} Bid;

#define TICKETS 0x1p20
extern const Kernel choice_bid_kernel;

#endif
