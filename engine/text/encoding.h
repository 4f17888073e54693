/* Text as editors save it. */
#ifndef ENGINE_TEXT_ENCODING_H
#define ENGINE_TEXT_ENCODING_H

#include "base/arena.h"
#include "base/error.h"

/* Terminated UTF-8 from UTF-8, UTF-16 in either byte order, or Windows-1252, less any byte-order mark and trailing
 * zero bytes. NULL, with the error, for binary data. */
char *encoding_to_utf8(Arena *arena, const void *bytes, size_t size, Error *error);

#endif
