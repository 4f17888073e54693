/* Text as editors save it. */
#ifndef ENGINE_TEXT_ENCODING_H
#define ENGINE_TEXT_ENCODING_H

#include "base/arena.h"
#include "base/error.h"

#include <stdint.h>

/* Terminated UTF-8 from UTF-8, UTF-16 in either byte order, or Windows-1252, less any byte-order mark and trailing
 * zero bytes. NULL, with the error, for binary data. */
char *encoding_to_utf8(Arena *arena, const void *bytes, size_t size, Error *error);

/* The character at *text, which is before `end`, and moves past it. A byte that is not UTF-8 is Windows-1252. */
uint32_t encoding_next(const char **text, const char *end);
/* Writes one to four bytes of UTF-8 and gives their end. Half a surrogate pair becomes U+FFFD. */
char *encoding_put(char *out, uint32_t character);
/* The character that two UTF-16 units make together, or 0 if they are no pair. */
uint32_t encoding_pair(uint32_t first, uint32_t second);

#endif
