/* 7.5.3: filtering and sorting, and the rule by which a point then picks among the routes that cover it. */
#include "engine/crs/search/rules.h"

#include "base/buffer.h"
#include "engine/crs/parts.h"
#include <stdlib.h>
#include <string.h>

typedef struct {
    const Route *route;
    double size; /* of its share of the area of interest */
    size_t name_length;
} Entry;

static void add_to_name(Buffer *name, const char *part, bool inverse) {
    buffer_add_text(name, name->length ? " + " : "");
    buffer_add_text(name, inverse ? "Inverse of " : "");
    buffer_add_text(name, part);
}

/* WKT1 and PROJ strings give a conversion no name, so its method stands in. NULL if there is no conversion. */
static const char *conversion_name(const Crs *crs) {
    const CrsOperation *conversion = crs_horizontal(crs) ? crs_horizontal(crs)->conversion : NULL;
    if (!conversion)
        return NULL;
    const char *name = conversion->label.name;
    return conversion->method && (strcmp(name, "unknown") == 0 || strcmp(name, "unnamed") == 0) ? conversion->method
                                                                                                : name;
}

static const char *name_of(Search *search, const Route *route, const Crs *source, const Crs *target) {
    Buffer name = {0};
    if (conversion_name(source))
        add_to_name(&name, conversion_name(source), true);
    for (size_t i = 0; i < route->leg_count; i++)
        add_to_name(&name, route->legs[i].name, route->legs[i].inverse);
    if (conversion_name(target))
        add_to_name(&name, conversion_name(target), false);
    if (!name.length)
        buffer_format(&name, "Conversion from %s to %s", source->label.name, target->label.name);
    char *text = name.failed ? NULL : arena_text(search->graph.arena, buffer_text(&name));
    buffer_free(&name);
    return search_allocated(search, text);
}

static bool passes_options(const Search *search, const Route *route) {
    const Options *options = search->options;
    if (route_is_ballpark(route) && (options->no_ballpark || options->has_accuracy))
        return false;
    return !options->has_accuracy || (route->accuracy >= 0 && route->accuracy <= options->accuracy * (1 + 1e-12));
}

/* A ballpark is pointless beside a better route that covers all that it would. With a geocentric CRS, for which cs2cs
 * takes its first route everywhere, it is so beside any better route. */
static bool is_needless(const Search *search, const Route *route, Routes routes, bool geocentric) {
    GeoBox share;
    if (!route_is_ballpark(route) || !search->has_interest || !area_intersect(route->area, search->interest, &share))
        return false;
    for (size_t i = 0; i < routes.count; i++) {
        const Route *other = &routes.items[i];
        bool better = other->ballpark <= route->ballpark && other->vertical_ballpark <= route->vertical_ballpark &&
                      (other->ballpark != route->ballpark || other->vertical_ballpark != route->vertical_ballpark);
        bool covers = area_contains(other->area, share) || (geocentric && other->ballpark != route->ballpark &&
                                                            !other->grids && area_intersect(other->area, share, NULL));
        if (better && covers && route_is_usable(other) && passes_options(search, other))
            return true;
    }
    return false;
}

#define PREFER_LESS(a, b)                                                                                              \
    if ((a) != (b))                                                                                                    \
    return (a) < (b) ? -1 : 1

/* The manual's twelve criteria, in its order but for two: a route that can be run here comes before any that cannot,
 * and a wrong position is held worse than a wrong height. */
static int compare(const void *left, const void *right) {
    const Entry *x = left, *y = right;
    const Route *a = x->route, *b = y->route;
    PREFER_LESS(a->unsupported, b->unsupported);
    PREFER_LESS(a->missing_grid != NULL, b->missing_grid != NULL);
    PREFER_LESS(a->ballpark, b->ballpark);
    PREFER_LESS(a->vertical_ballpark, b->vertical_ballpark);
    PREFER_LESS(a->unpublished_grid, b->unpublished_grid);
    PREFER_LESS(a->accuracy < 0, b->accuracy < 0);
    if (a->accuracy < 0)
        PREFER_LESS(a->grids == NULL, b->grids == NULL);
    PREFER_LESS(y->size, x->size);
    PREFER_LESS(route_cost(a), route_cost(b));
    PREFER_LESS(a->grids != NULL, b->grids != NULL);
    PREFER_LESS(a->step_count, b->step_count);
    PREFER_LESS(a->work, b->work);
    PREFER_LESS(x->name_length, y->name_length);
    return strcmp(b->name, a->name);
}

/* Several rules may find one route, with more or fewer conversions on the way. */
static bool is_repeated(const Entry *entries, size_t index) {
    const Route *route = entries[index].route;
    for (size_t i = index; i-- > 0 && entries[i].size == entries[index].size;)
        if (entries[i].name_length == entries[index].name_length && strcmp(entries[i].route->name, route->name) == 0 &&
            area_equal(entries[i].route->area, route->area))
            return true;
    return false;
}

Routes routes_ranked(Search *search, Routes routes, const Crs *source, const Crs *target) {
    Entry *entries = search_allocated(search, arena_array(search->graph.arena, routes.count, sizeof *entries));
    bool geocentric = crs_unbound(source)->kind == CRS_GEOCENTRIC || crs_unbound(target)->kind == CRS_GEOCENTRIC;
    size_t count = 0;
    for (size_t i = 0; i < routes.count && !search->graph.failed; i++) {
        Route *route = &routes.items[i];
        GeoBox share;
        if (!area_intersect(route->area, search->interest, &share) || !passes_options(search, route) ||
            is_needless(search, route, routes, geocentric))
            continue;
        route->name = name_of(search, route, source, target);
        if (route->name)
            entries[count++] = (Entry){route, area_size(share), strlen(route->name)};
    }
    Routes ranked = {0};
    if (search->graph.failed)
        return ranked;
    qsort(entries, count, sizeof *entries, compare);
    for (size_t i = 0; i < count; i++)
        if (!is_repeated(entries, i))
            routes_add(search, &ranked, entries[i].route);
    return ranked;
}

/* The ranking favours large areas, but a point is best served by the most accurate route that covers it. So the cost
 * is the kind of ballpark, and within each kind the accuracy. An unknown one is not known to be worse than any. */
#define KIND_OF_BALLPARK 1e9
#define TENTHS_OF_MILLIMETRE 1e4

static double cost_of_kind(const Route *route) {
    return KIND_OF_BALLPARK * (2 * route->ballpark + route->vertical_ballpark);
}

double route_cost(const Route *route) {
    return cost_of_kind(route) + clamp(rint(route->accuracy * TENTHS_OF_MILLIMETRE), 0, KIND_OF_BALLPARK - 1);
}

/* An offshore area makes no claim by its accuracy, as its box often takes in the land beside it. A route that lacks its
 * grid is ranked last, and has only its claim to show that it is wanted. */
double route_claim(const Route *route) {
    bool yields = route->accuracy < 0 || (route->offshore && !route->missing_grid);
    return yields ? cost_of_kind(route) + KIND_OF_BALLPARK - 1 : route_cost(route);
}
