/* The choice for a block, which comes out as it does for each of its points alone. Most blocks lie wholly in or out of
 * each area, and run as they are; the points of the others are sorted by candidate. */
#include "engine/choice/candidates.h"

#include "engine/math/lanes.h"

/* The rectangle around the points that are not NaN. */
static Rectangle extent_of(const Block *block) {
    /* Two sets of accumulators, as each waits on its own last result. */
    Lanes x_low[2], y_low[2], x_high[2], y_high[2];
    x_low[0] = x_low[1] = y_low[0] = y_low[1] = splat(INFINITY);
    x_high[0] = x_high[1] = y_high[0] = y_high[1] = splat(-INFINITY);
    size_t i = 0;
    for (; i + (size_t)2 * LANES <= block->count; i += (size_t)2 * LANES) {
#pragma GCC unroll 2
        for (size_t k = 0; k < 2; k++) {
            Lanes x = lanes_load(block->x + i + k * LANES), y = lanes_load(block->y + i + k * LANES);
            x_low[k] = smaller(x, x_low[k]);
            y_low[k] = smaller(y, y_low[k]);
            x_high[k] = larger(x, x_high[k]);
            y_high[k] = larger(y, y_high[k]);
        }
    }
    for (; i < block->count; i++) {
        x_low[0] = smaller(block->x[i], x_low[0]);
        y_low[0] = smaller(block->y[i], y_low[0]);
        x_high[0] = larger(block->x[i], x_high[0]);
        y_high[0] = larger(block->y[i], y_high[0]);
    }
    Lanes left = smaller(x_low[0], x_low[1]), bottom = smaller(y_low[0], y_low[1]);
    Lanes right = larger(x_high[0], x_high[1]), top = larger(y_high[0], y_high[1]);
    return (Rectangle){fmin(left[0], left[1]), fmin(bottom[0], bottom[1]), fmax(right[0], right[1]),
                       fmax(top[0], top[1])};
}

static bool encloses(const Rectangle *a, const Rectangle *b) {
    return a->x_low <= b->x_low && b->x_high <= a->x_high && a->y_low <= b->y_low && b->y_high <= a->y_high;
}

static bool meets(const Rectangle *a, const Rectangle *b) {
    return a->x_low <= b->x_high && b->x_low <= a->x_high && a->y_low <= b->y_high && b->y_low <= a->y_high;
}

/* The rectangle around a block's places, if that can be told without finding each. */
static bool extent_of_places(const Choice *choice, const Block *block, Rectangle *extent) {
    if (choice->place_kind == PLACE_BY_PLAN)
        return false;
    *extent = extent_of(block);
    if (choice->place_kind == PLACE_AS_GIVEN)
        return true;
    XY a = place_in_degrees(choice, extent->x_low, extent->y_low);
    XY b = place_in_degrees(choice, extent->x_high, extent->y_high);
    *extent = (Rectangle){fmin(a.x, b.x), fmin(a.y, b.y), fmax(a.x, b.x), fmax(a.y, b.y)};
    return extent->x_low >= -180 && extent->x_high <= 180;
}

/* Sets `common` to the candidate that all the points take, or to NULL if they may differ. */
static bool pick_for_all(Choice *choice, const Block *block, Candidate **common, Error *error) {
    Rectangle extent;
    Candidate *best = NULL;
    *common = NULL;
    if (!extent_of_places(choice, block, &extent) || !(extent.x_low <= extent.x_high && extent.y_low <= extent.y_high))
        return true;
    for (size_t i = 0; i < choice->count; i++) {
        Candidate *candidate = &choice->candidates[i];
        if (best && candidate->claim > best->cost)
            continue;
        if (!candidate_place(choice, candidate, error))
            return false;
        if (!meets(&candidate->cover, &extent) || (best && !candidate_displaces(candidate, best)))
            continue;
        if (!encloses(&candidate->cover, &extent))
            return true;
        best = candidate;
    }
    *common = best ? best : choice->fallback;
    return true;
}

static void find_places(const Choice *choice, const Block *block, Block *places) {
    *places = *block;
    if (choice->place_kind == PLACE_BY_PLAN)
        plan_block(choice->placing, places);
    for (size_t i = 0; choice->place_kind != PLACE_AS_GIVEN && i < block->count; i++) {
        XY place = {places->x[i], places->y[i]};
        if (choice->place_kind == PLACE_IN_DEGREES)
            place = place_in_degrees(choice, place.x, place.y);
        places->x[i] = wrap_degrees(place.x);
        places->y[i] = place.y;
    }
    for (size_t i = block->count; i % 8; i++)
        places->x[i] = places->y[i] = places->t[i] = 0;
    for (size_t i = 0; i < BLOCK_SIZE; i++)
        places->z[i] = INFINITY;
}

static double ticket_of(const Choice *choice, const Candidate *candidate) {
    return candidate->cost * TICKETS + (double)(candidate - choice->candidates);
}

/* One bid for the points whose candidates cost more, and one for each equal that it displaces. */
static void make_bids(const Choice *choice, const Candidate *candidate, const Rectangle *extent, Block *places) {
    BlockCode *bid = choice_bid_kernel.block[choice->context->simd];
    bid = bid ? bid : choice_bid_kernel.block[SIMD_BASELINE];
    double ticket = ticket_of(choice, candidate);
    bid(&(Bid){candidate->cover, (candidate->claim + 1) * TICKETS - 1, INFINITY, ticket}, places);
    for (const Candidate *held = choice->candidates; held < candidate; held++)
        if (held->cost == candidate->claim && meets(&held->cover, extent) && candidate_displaces(candidate, held))
            bid(&(Bid){candidate->cover, ticket_of(choice, held) - 1, ticket_of(choice, held), ticket}, places);
}

/* Sets each point's candidate, which is NULL where there is none. */
static bool pick_for_each(Choice *choice, const Block *block, Candidate **picks, Error *error) {
    Block places;
    find_places(choice, block, &places);
    Rectangle extent = extent_of(&places);
    for (size_t i = 0; i < choice->count; i++) {
        Candidate *candidate = &choice->candidates[i];
        if (!candidate_place(choice, candidate, error))
            return false;
        if (meets(&candidate->cover, &extent))
            make_bids(choice, candidate, &extent, &places);
    }
    for (size_t i = 0; i < block->count; i++) {
        if (isnan(block->x[i]) || isnan(block->y[i]))
            picks[i] = NULL;
        else if (places.z[i] < INFINITY)
            picks[i] = &choice->candidates[(uint64_t)places.z[i] % (uint64_t)TICKETS];
        else
            picks[i] = choice->fallback;
    }
    return true;
}

static Coord point_of(const Block *block, size_t i) {
    return (Coord){block->x[i], block->y[i], block->z[i], block->t[i]};
}

static void set_point(Block *block, size_t i, Coord point) {
    block->x[i] = point.x;
    block->y[i] = point.y;
    block->z[i] = point.z;
    block->t[i] = point.t;
}

/* Points that a grid refused start again on their own, as another candidate may take them. */
static bool run_with_retries(Choice *choice, const Plan *plan, Block *block, size_t *failures, Error *error) {
    const Block given = *block;
    size_t refused = plan_block(plan, block);
    const Error *trouble = &choice->context->trouble;
    for (size_t i = 0, left = refused; left && i < block->count && trouble->kind == ERROR_NONE; i++) {
        Coord point = point_of(&given, i);
        Outcome outcome = {STATUS_INVALID};
        if (!isnan(block->x[i]))
            continue;
        left--;
        if (!isnan(point.x + point.y) && !choice_point(choice, &point, &outcome, error))
            return false;
        if (outcome.status == STATUS_OK) {
            set_point(block, i, point);
            refused--;
        }
    }
    *failures += refused;
    if (trouble->kind != ERROR_NONE)
        *error = *trouble;
    return trouble->kind == ERROR_NONE;
}

static bool run(Choice *choice, Candidate *candidate, Block *block, size_t *failures, Error *error) {
    if (!candidate_compile(choice, candidate, error))
        return false;
    if (candidate->uses_grids)
        return run_with_retries(choice, candidate->plan, block, failures, error);
    *failures += plan_block(candidate->plan, block);
    return true;
}

static bool run_in_groups(Choice *choice, Block *block, size_t *failures, Error *error) {
    Candidate *picks[BLOCK_SIZE];
    uint16_t members[BLOCK_SIZE];
    Block group;
    size_t count = block->count;
    if (!pick_for_each(choice, block, picks, error))
        return false;
    for (size_t i = 0; i < count; i++) {
        if (!picks[i]) {
            block->x[i] = block->y[i] = NAN;
            ++*failures;
        }
    }
    for (size_t first = 0; first < count; first++) {
        Candidate *candidate = picks[first];
        if (!candidate)
            continue;
        size_t size = 0;
        for (size_t i = first; i < count; i++) {
            members[size] = (uint16_t)i;
            size += picks[i] == candidate;
        }
        for (size_t k = 0; k < size; k++) {
            set_point(&group, k, point_of(block, members[k]));
            picks[members[k]] = NULL;
        }
        group.count = size;
        if (!run(choice, candidate, &group, failures, error))
            return false;
        for (size_t k = 0; k < size; k++)
            set_point(block, members[k], point_of(&group, k));
    }
    return true;
}

bool choice_block(Choice *choice, Block *block, size_t *failures, Error *error) {
    Candidate *common;
    *failures = 0;
    if (!pick_for_all(choice, block, &common, error))
        return false;
    return common ? run(choice, common, block, failures, error) : run_in_groups(choice, block, failures, error);
}
