/* Which CRS unlabelled numbers are in, from a place that they are known to be near. */
#ifndef ENGINE_GUESS_H
#define ENGINE_GUESS_H

#include "engine/crs/model.h"
#include "engine/operation/context.h"
#include "engine/operation/coordinate.h"

/* What counts as near, in metres; and how many CRSs are given at most. */
enum { GUESS_RADIUS = 500000, MAX_GUESSES = 200 };

typedef struct {
    const char *code, *name;
    XY place;        /* degrees, on WGS 84 */
    double distance; /* metres */
    double accuracy; /* of the way to WGS 84; infinite if unknown */
    size_t order;    /* in the registry's answer */
} Guess;

typedef struct {
    Guess *items; /* nearest first */
    size_t count;
} Guesses;

bool guess_crs(Context *context, Arena *arena, XY numbers, XY near, Guesses *guesses, Error *error);

#endif
