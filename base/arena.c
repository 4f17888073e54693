/* A bump allocator over a list of chunks that grow with the arena. */
#include "base/arena.h"

#include "base/buffer.h"

#include <stdint.h>
#include <string.h>

typedef struct ArenaChunk {
    struct ArenaChunk *next;
    size_t used, size;
    double bytes[];
} ArenaChunk;

typedef struct ArenaCleanup {
    struct ArenaCleanup *next;
    void (*release)(void *);
    void *object;
} ArenaCleanup;

/* Under AddressSanitizer each object is a chunk of its own, so that overruns show. */
#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define SEPARATE_OBJECTS
#endif
#endif
#if defined(__SANITIZE_ADDRESS__) || defined(SEPARATE_OBJECTS)
enum { SMALLEST_CHUNK = 0, LARGEST_CHUNK = 0 };
#else
enum { SMALLEST_CHUNK = 1024, LARGEST_CHUNK = 256 * 1024 };
#endif

static ArenaChunk *add_chunk(Arena *arena, size_t needed) {
    size_t usual = arena->size / 2 + SMALLEST_CHUNK;
    if (usual > LARGEST_CHUNK)
        usual = LARGEST_CHUNK;
    bool alone = needed > usual;
    size_t size = alone ? needed : usual;
    ArenaChunk *chunk = memory_alloc(sizeof(ArenaChunk) + size);
    if (!chunk)
        return NULL;
    /* A large object goes behind the current chunk, whose free room stays in use. */
    ArenaChunk **link = alone && arena->chunks ? &arena->chunks->next : &arena->chunks;
    *chunk = (ArenaChunk){.next = *link, .size = size};
    *link = chunk;
    arena->size += size;
    return chunk;
}

void *arena_alloc(Arena *arena, size_t size) {
    if (size > SIZE_MAX / 2) {
        memory_note_failure();
        return NULL;
    }
    size = (size + sizeof(double) - 1) / sizeof(double) * sizeof(double);
    ArenaChunk *chunk = arena->chunks;
    if (!chunk || chunk->size - chunk->used < size)
        chunk = add_chunk(arena, size);
    if (!chunk)
        return NULL;
    void *object = (char *)chunk->bytes + chunk->used;
    chunk->used += size;
    return memset(object, 0, size);
}

void *arena_array(Arena *arena, size_t count, size_t size) {
    return arena_alloc(arena, size && count > SIZE_MAX / size ? SIZE_MAX : count * size);
}

void *arena_copy(Arena *arena, const void *bytes, size_t size) {
    void *copy = arena_alloc(arena, size);
    return copy && size ? memcpy(copy, bytes, size) : copy;
}

char *arena_text(Arena *arena, const char *text) {
    return arena_slice(arena, text, strlen(text));
}

char *arena_slice(Arena *arena, const char *text, size_t length) {
    char *copy = arena_alloc(arena, length + 1);
    return copy && length ? memcpy(copy, text, length) : copy;
}

char *arena_format(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    size_t length = format_text_list(NULL, 0, format, arguments);
    va_end(arguments);
    char *text = arena_alloc(arena, length + 1);
    if (text) {
        va_start(arguments, format);
        format_text_list(text, length + 1, format, arguments);
        va_end(arguments);
    }
    return text;
}

/* The capacity is not stored: it is the least power of two, from 4, that holds `count`. */
void *arena_grow(Arena *arena, void *items, size_t count, size_t size) {
    bool full = count >= 4 && (count & (count - 1)) == 0;
    if (items && !full)
        return items;
    void *larger = arena_array(arena, count ? 2 * count : 4, size);
    return larger && items ? memcpy(larger, items, count * size) : larger;
}

bool arena_on_free(Arena *arena, void (*release)(void *), void *object) {
    ArenaCleanup *cleanup = arena_alloc(arena, sizeof *cleanup);
    if (!cleanup) {
        release(object);
        return false;
    }
    *cleanup = (ArenaCleanup){arena->cleanups, release, object};
    arena->cleanups = cleanup;
    return true;
}

void arena_free(Arena *arena) {
    for (ArenaCleanup *cleanup = arena->cleanups; cleanup; cleanup = cleanup->next)
        cleanup->release(cleanup->object);
    ArenaChunk *chunk = arena->chunks;
    *arena = (Arena){0};
    while (chunk) {
        ArenaChunk *next = chunk->next;
        memory_free(chunk);
        chunk = next;
    }
}
