/* Every allocation goes through the host's SQLite, so its limits and accounting cover us. */
#ifndef BASE_MEMORY_H
#define BASE_MEMORY_H

#include <stdbool.h>
#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Each gives NULL on failure. A size of zero is allowed. */
void *memory_alloc(size_t size);
void *memory_zeroed(size_t count, size_t size);
void *memory_resize(void *block, size_t size);
char *memory_copy_text(const char *text);
void memory_free(void *block);

/* How many allocations have failed on this thread. Work during which the number grew is discarded whole, so a
 * failure that some fallback absorbed cannot turn into a lesser result. */
unsigned memory_failures(void);
/* Counts a failure that another allocator reported, such as SQLITE_NOMEM from a query. */
void memory_note_failure(void);

#endif
