/* The options argument, in the flags of PROJ's tools. */
#ifndef ENGINE_OPTIONS_H
#define ENGINE_OPTIONS_H

#include "base/arena.h"
#include "base/error.h"

/* All zero is no options. */
typedef struct {
    const char *area, *authority;
    bool has_bbox, has_accuracy;
    double west, south, east, north; /* degrees */
    double accuracy;                 /* metres */
    bool no_ballpark, three_d, only_best, or_null;
} Options;

bool options_parse(Arena *arena, const char *text, Options *options, Error *error);

#endif
