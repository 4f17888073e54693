/* Objects that die together are allocated together. `Arena arena = {0};` is an empty arena. */
#ifndef BASE_ARENA_H
#define BASE_ARENA_H

#include "base/memory.h"

typedef struct Arena {
    struct ArenaChunk *chunks;
    struct ArenaCleanup *cleanups;
    size_t size; /* bytes held */
} Arena;

/* Each gives zeroed memory aligned for double, or NULL. */
void *arena_alloc(Arena *arena, size_t size);
void *arena_array(Arena *arena, size_t count, size_t size);
void *arena_copy(Arena *arena, const void *bytes, size_t size);
char *arena_text(Arena *arena, const char *text);
char *arena_slice(Arena *arena, const char *text, size_t length);
char *arena_format(Arena *arena, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Makes room for item number `count` of an array that only this function has ever sized, and gives the array, which
 * may have moved, or NULL. Start with NULL and 0. */
void *arena_grow(Arena *arena, void *items, size_t count, size_t size);

/* Calls release(object) when the arena is freed, latest first. If that cannot be noted, calls it now and fails. */
bool arena_on_free(Arena *arena, void (*release)(void *), void *object);

/* Leaves the arena empty and usable. */
void arena_free(Arena *arena);

#endif
