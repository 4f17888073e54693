/* The options argument, in the flags of PROJ's tools. */
#ifndef ENGINE_OPTIONS_H
#define ENGINE_OPTIONS_H

#include "base/arena.h"
#include "base/error.h"

enum { MAX_OPTIONS_LENGTH = 4096 };

/* All zero is no options. */
typedef struct {
    const char *area, *authority;
    bool has_bbox, has_accuracy;
    double west, south, east, north; /* degrees */
    double accuracy;                 /* metres */
    bool no_ballpark, three_d, only_best, or_null;
} Options;

/* Whether terminated text is meant as options and not as a number. */
bool options_recognise(const char *text, size_t length);
/* The text may be NULL. */
bool options_parse(Arena *arena, const char *text, Options *options, Error *error);

#endif
