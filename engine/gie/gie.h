/* Runs a script in gie, the language of PROJ's tests, one check at a time. */
#ifndef ENGINE_GIE_GIE_H
#define ENGINE_GIE_GIE_H

#include "engine/operation/context.h"

enum { GIE_MAX_ROUND_TRIPS = 100000 };

typedef enum { GIE_PASSED, GIE_FAILED, GIE_SKIPPED, GIE_FINISHED } GieVerdict;

/* An expect or roundtrip command; or a command that cannot be read, which fails. The texts last until the next one. */
typedef struct {
    GieVerdict verdict;
    int line;
    const char *operation; /* NULL before the first */
    double deviation;      /* metres; NaN if no two points were compared */
    const char *message;   /* NULL if there is nothing to say */
} GieCheck;

typedef struct Gie Gie;

/* The script is UTF-8, and must last as long as the arena. */
Gie *gie_open(Context *context, Arena *arena, const char *script, Error *error);
/* Fails only for want of memory, on an interrupt, or if the text is no script at all. */
bool gie_next(Gie *gie, GieCheck *check, Error *error);

#endif
