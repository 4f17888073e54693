/* The connection's bounded cache of transformers, behind SQLite's auxdata. */
#ifndef EXT_CACHE_H
#define EXT_CACHE_H

#include "engine/transformer.h"
#include "ext/call.h"

/* How many leading arguments of a verb are definitions. */
static inline int verb_definitions(Verb verb) {
    return verb == VERB_CS2CS_TRANSFORM || verb == VERB_PROJ_TRANSFORM ? 2 : 1;
}

typedef struct CachedPlan {
    Transformer *transformer;
    bool or_null;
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

#endif
