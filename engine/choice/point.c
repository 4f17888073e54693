/* The choice for one point. */
#include "engine/choice/candidates.h"

/* How many grids a point may fall outside of before it is given to the fallback. */
enum { MAX_TRIES = 3 };

typedef struct {
    const Candidate *items[MAX_TRIES];
    size_t count;
} Tried;

static inline bool holds(const Rectangle *cover, XY place) {
    return place.x >= cover->x_low && place.x <= cover->x_high && place.y >= cover->y_low && place.y <= cover->y_high;
}

static bool was_tried(const Tried *tried, const Candidate *candidate) {
    for (size_t i = 0; tried && i < tried->count; i++)
        if (tried->items[i] == candidate)
            return true;
    return false;
}

/* Sets `best` to the candidate for a place, or to NULL. Without `error` it fails rather than project an area. */
static inline __attribute__((always_inline)) bool pick(Choice *choice, XY place, const Tried *tried, Candidate **best,
                                                       Error *error) {
    double cost = INFINITY;
    *best = NULL;
    for (Candidate *candidate = choice->candidates, *end = candidate + choice->count; candidate < end; candidate++) {
        if (candidate->claim > cost)
            continue;
        if (!candidate->is_placed && (!error || !candidate_place(choice, candidate, error)))
            return false;
        if (!holds(&candidate->cover, place) || (*best && !candidate_displaces(candidate, *best)) ||
            was_tried(tried, candidate))
            continue;
        *best = candidate;
        cost = candidate->cost;
        if (candidate->later_claim > cost)
            break;
    }
    return true;
}

static inline XY place_of(const Choice *choice, Coord point) {
    if (choice->place_kind == PLACE_IN_DEGREES) {
        XY place = place_in_degrees(choice, point.x, point.y);
        return (XY){wrap_degrees(place.x), place.y};
    }
    if (choice->place_kind == PLACE_AS_GIVEN)
        return (XY){point.x, point.y};
    return plan_point(choice->placing, &point) == STATUS_OK ? (XY){wrap_degrees(point.x), point.y} : (XY){NAN, NAN};
}

const Plan *choice_pick(Choice *choice, Coord point) {
    Candidate *candidate;
    if (!pick(choice, place_of(choice, point), NULL, &candidate, NULL))
        return NULL;
    candidate = candidate ? candidate : choice->fallback;
    return candidate ? candidate->plan : NULL;
}

static bool is_off_grid(Status status) {
    return status == STATUS_OUTSIDE_GRID || status == STATUS_NO_DATA;
}

bool choice_point(Choice *choice, Coord *point, Outcome *outcome, Error *error) {
    const Coord given = *point;
    XY place = place_of(choice, given);
    Tried tried = {.count = 0};
    *outcome = (Outcome){STATUS_OFF_MAP};
    for (;;) {
        Candidate *candidate = NULL;
        if (tried.count < MAX_TRIES && !pick(choice, place, &tried, &candidate, error))
            return false;
        bool is_last = !candidate;
        candidate = is_last ? choice->fallback : candidate;
        if (!candidate)
            return true;
        if (!candidate->plan && !candidate_compile(choice, candidate, error))
            return false;
        *outcome = (Outcome){plan_point(candidate->plan, point), candidate->plan, &candidate->provenance};
        if (is_last || !is_off_grid(outcome->status))
            return true;
        tried.items[tried.count++] = candidate;
        *point = given;
    }
}
