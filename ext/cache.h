/* The connection's bounded cache of transformers, behind SQLite's auxdata. */
#ifndef EXT_CACHE_H
#define EXT_CACHE_H

#include "engine/transformer.h"
#include "ext/call.h"

enum { CACHE_MAX_PLANS = 4096, CACHE_MAX_BYTES = 64 << 20 };

/* How many leading arguments of a verb are definitions. */
static inline int verb_definitions(Verb verb) {
    return verb == VERB_CS2CS_TRANSFORM || verb == VERB_PROJ_TRANSFORM ? 2 : 1;
}

typedef struct CachedPlan {
    Transformer *transformer;
    bool or_null, has_options;
    bool flagged;        /* its options are not blank, so they cannot be a blank coordinate */
    bool stale;          /* the cache has dropped it */
    Coord given, result; /* the last point, so that _x and _y compute it once */
} CachedPlan;

/* The transformer for a verb whose definitions are the call's first arguments, none of them NULL, and whose options are
 * argument number `options`, or -1. It lasts until the next look-up on the connection. NULL with call->error. */
CachedPlan *cache_for_arguments(Call *call, Verb verb, int options);
/* The same from texts. `target` and `options` may be NULL. */
CachedPlan *cache_for_texts(Call *call, Verb verb, const char *definition, const char *target, const char *options);
/* Makes it last as long as call->arena instead. */
bool cache_hold(Call *call, CachedPlan *plan);

/* The first level: what an earlier row of this statement left with its constant arguments, or NULL. */
static inline CachedPlan *cache_from_auxdata(sqlite3_context *sql, int definitions, int options) {
    CachedPlan *plan = sqlite3_get_auxdata(sql, 0);
    if (!plan || plan->stale || plan->has_options != (options >= 0) ||
        (definitions == 2 && sqlite3_get_auxdata(sql, 1) != plan))
        return NULL;
    return options < 0 || sqlite3_get_auxdata(sql, options) == plan ? plan : NULL;
}

/* The second level: what the connection has, or NULL. It compiles nothing. `sql` is NULL in a table. */
CachedPlan *cache_find(Connection *connection, sqlite3_context *sql, Verb verb, sqlite3_value **arguments, int options);

#endif
