/* Growing text or bytes. `Buffer buffer = {0};` is empty. A failed allocation sticks: check `failed` once, at the end.
 */
#ifndef BASE_BUFFER_H
#define BASE_BUFFER_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct {
    char *data; /* NULL while nothing is reserved; else followed by a zero byte */
    size_t length, capacity;
    bool failed;
} Buffer;

/* Room for `size` more bytes and a terminator, at the end, or NULL. Write there, then call buffer_advance. */
char *buffer_reserve(Buffer *buffer, size_t size);
void buffer_advance(Buffer *buffer, size_t size);

void buffer_add(Buffer *buffer, const void *bytes, size_t size);
void buffer_add_text(Buffer *buffer, const char *text);
void buffer_add_char(Buffer *buffer, char c);
void buffer_format(Buffer *buffer, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* The content, "" when empty. */
const char *buffer_text(const Buffer *buffer);
void buffer_free(Buffer *buffer);

/* vsnprintf and snprintf with a decimal point in every locale. They give the length that the whole text needs. */
size_t format_text_list(char *out, size_t size, const char *format, va_list arguments)
    __attribute__((format(printf, 3, 0)));
size_t format_text(char *out, size_t size, const char *format, ...) __attribute__((format(printf, 3, 4)));

#endif
