/* 7.5.5: where no transformation joins two CRSs, two may, by way of a third. No hub is fixed in advance. */
#include "engine/crs/search/rules.h"

#include "engine/crs/parts.h"
#include <string.h>

/* The two transformations may be of any of the authorities that have been asked so far. */
static bool is_allowed(const Link *link, const Asking *asking) {
    size_t length = strlen(link->id.authority);
    for (const char *at = asking->list; asking->authority && at < asking->list_end; at += strcspn(at, ",") + 1)
        if (strcspn(at, ",") == length && strncmp(at, link->id.authority, length) == 0)
            return true;
    return !asking->authority;
}

static const char *date_of(Search *search, Node *node) {
    return graph_describe(&search->graph, node) ? graph_datum_date(&search->graph, node->datum) : NULL;
}

/* Two datums are not joined through one that is older than both: its errors would be added for nothing. */
static bool is_outdated(Search *search, Node *hub, Node *source, Node *target) {
    const char *date = date_of(search, hub);
    const char *source_date = date ? date_of(search, source) : NULL;
    const char *target_date = source_date ? date_of(search, target) : NULL;
    return target_date && strcmp(date, source_date) < 0 && strcmp(date, target_date) < 0;
}

/* Adds the route from `source` along `first`, and back along `second` to `target`. */
static void add_pair(Search *search, Node *source, Link *first, Node *target, Link *second, const Asking *asking,
                     size_t conversions, Routes *routes) {

    Route there, back;
    if (!link_route(search, source, first, asking->height, &there) ||
        !link_route(search, target, second, asking->height, &back) || is_outdated(search, first->far, source, target))
        return;
    there.step_count += conversions;
    Routes onward = routes_inverse(search, (Routes){&back, 1});
    routes_add_all(search, routes, routes_chain(search, (Routes){&there, 1}, onward));
}

Routes rule_hub_crs(Search *search, Node *source, Node *target, const Asking *asking) {
    Links firsts = graph_links(&search->graph, source);
    Links seconds = firsts.count ? graph_links(&search->graph, target) : (Links){0};
    Routes routes = {0};
    for (size_t i = 0; i < firsts.count; i++) {
        Link *first = &firsts.items[i];
        if (first->far == source || first->far == target || !is_allowed(first, asking))
            continue;
        for (size_t k = 0; k < seconds.count; k++)
            if (seconds.items[k].far == first->far && is_allowed(&seconds.items[k], asking))
                add_pair(search, source, first, target, &seconds.items[k], asking, 0, &routes);
    }
    return routes;
}

static size_t count_links(Search *search, Nodes nodes) {
    size_t count = 0;
    for (size_t i = 0; i < nodes.count; i++)
        count += graph_links(&search->graph, nodes.items[i]).count;
    return count;
}

static bool is_among(const Node *node, Nodes nodes) {
    for (size_t i = 0; i < nodes.count; i++)
        if (nodes.items[i] == node)
            return true;
    return false;
}

/* Adds the routes that begin with `first` and end at any CRS on the target's datum. */
static void add_endings(Search *search, Node *start, Link *first, size_t conversions, Node *target,
                        const Asking *asking, Routes *routes) {
    Nodes ends = graph_siblings(&search->graph, target), hubs = graph_siblings(&search->graph, first->far);
    for (size_t i = 0; i < ends.count; i++) {
        Node *end = ends.items[i];
        Links seconds = graph_links(&search->graph, end);
        for (size_t k = 0; k < seconds.count; k++) {
            Link *second = &seconds.items[k];
            if (is_among(second->far, hubs) && is_allowed(second, asking))
                add_pair(search, start, first, end, second, asking,
                         conversions + (second->far != first->far) + (end != target), routes);
        }
    }
}

static Routes by_datum(Search *search, Node *source, Node *target, const Asking *asking) {
    Nodes starts = graph_siblings(&search->graph, source), ends = graph_siblings(&search->graph, target);
    Routes routes = {0};
    for (size_t i = 0; i < starts.count; i++) {
        Node *start = starts.items[i];
        Links firsts = graph_links(&search->graph, start);
        for (size_t k = 0; k < firsts.count; k++) {
            Link *first = &firsts.items[k];
            if (!is_allowed(first, asking) || is_among(first->far, starts) || is_among(first->far, ends))
                continue;
            const Node *hub = graph_describe(&search->graph, first->far);
            if (hub && hub->kind != NODE_VERTICAL && hub->kind != NODE_OTHER)
                add_endings(search, start, first, start != source, target, asking, &routes);
        }
    }
    return routes;
}

Routes rule_hub_datum(Search *search, Node *source, Node *target, const Asking *asking) {
    /* Each hub costs a query, so start from the end that has fewer. */
    if (count_links(search, graph_siblings(&search->graph, source)) <=
        count_links(search, graph_siblings(&search->graph, target)))
        return by_datum(search, source, target, asking);
    return routes_inverse(search, by_datum(search, target, source, asking));
}
