/* Allocation through the host's SQLite. */
#include "base/memory.h"

#include "base/sqlite.h"

#include <stdint.h>
#include <string.h>

const sqlite3_api_routines *sqlite3_api;

static _Thread_local unsigned failures;

static void *noted(void *block) {
    if (!block)
        failures++;
    return block;
}

void *memory_alloc(size_t size) {
    return noted(sqlite3_malloc64(size ? size : 1));
}

void *memory_zeroed(size_t count, size_t size) {
    if (size && count > SIZE_MAX / size)
        return noted(NULL);
    void *block = memory_alloc(count * size);
    return block ? memset(block, 0, count * size) : NULL;
}

void *memory_resize(void *block, size_t size) {
    return noted(sqlite3_realloc64(block, size ? size : 1));
}

char *memory_copy_text(const char *text) {
    size_t size = strlen(text) + 1;
    char *copy = memory_alloc(size);
    return copy ? memcpy(copy, text, size) : NULL;
}

void memory_free(void *block) {
    sqlite3_free(block);
}

unsigned memory_failures(void) {
    return failures;
}

void memory_note_failure(void) {
    failures++;
}
