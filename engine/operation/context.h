/* What the engine keeps for one connection. SQLite serialises a connection's calls, so none of it is locked. */
#ifndef ENGINE_OPERATION_CONTEXT_H
#define ENGINE_OPERATION_CONTEXT_H

#include "base/arena.h"
#include "base/error.h"
#include "engine/math/simd.h"
#include <stdint.h>

typedef enum { TMERC_DEFAULT, TMERC_PODER_ENGSAGER, TMERC_EVENDEN_SNYDER, TMERC_AUTO } TmercAlgorithm;

struct Step;
struct StepList;

typedef struct Context {
    Arena arena;               /* whatever is opened on first use notes its release here */
    struct GridStore *grids;   /* NULL until context_grids() */
    struct Registry *registry; /* NULL until context_registry() */
    SimdWidth simd;
    TmercAlgorithm tmerc_algorithm;
    Error trouble; /* why a running step last gave STATUS_TROUBLE */
    void (*log)(const char *message);
    uint64_t *warnings; /* a hash of each message that has been logged */
    size_t warning_count;
    /* Adds to `list` one step that holds the PROJ-string arguments of +init=AUTHORITY:CODE, or fails with
     * ERROR_NOT_FOUND. The CRS room, which operations cannot include, provides it. */
    bool (*expand_code)(struct Context *context, const char *authority, const char *code, struct StepList *list,
                        Error *error);
    /* A grid's names in the registry, from any of them; both stay NULL if it is unknown. Provided in the same way. */
    bool (*grid_names)(struct Context *context, Arena *arena, const char *name, const char **new_name,
                       const char **old_name, Error *error);
} Context;

#endif
