/* Growing text or bytes. */
#include "base/buffer.h"

#include "base/memory.h"

#include <stdint.h>
#include <string.h>

char *buffer_reserve(Buffer *buffer, size_t size) {
    if (buffer->failed)
        return NULL;
    if (buffer->capacity - buffer->length <= size) {
        size_t needed = size < SIZE_MAX / 4 ? buffer->length + size + 1 : SIZE_MAX;
        size_t doubled = 2 * buffer->capacity + 64;
        size_t capacity = needed > doubled ? needed : doubled;
        char *data = memory_resize(buffer->data, capacity);
        if (!data) {
            buffer->failed = true;
            return NULL;
        }
        data[buffer->length] = 0;
        buffer->data = data;
        buffer->capacity = capacity;
    }
    return buffer->data + buffer->length;
}

void buffer_advance(Buffer *buffer, size_t size) {
    buffer->length += size;
    buffer->data[buffer->length] = 0;
}

void buffer_add(Buffer *buffer, const void *bytes, size_t size) {
    char *room = buffer_reserve(buffer, size);
    if (room && size) {
        memcpy(room, bytes, size);
        buffer_advance(buffer, size);
    }
}

void buffer_add_text(Buffer *buffer, const char *text) {
    buffer_add(buffer, text, strlen(text));
}

void buffer_add_char(Buffer *buffer, char c) {
    buffer_add(buffer, &c, 1);
}

void buffer_format(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    size_t length = format_text_list(NULL, 0, format, arguments);
    va_end(arguments);
    char *room = buffer_reserve(buffer, length);
    if (room) {
        va_start(arguments, format);
        format_text_list(room, length + 1, format, arguments);
        va_end(arguments);
        buffer_advance(buffer, length);
    }
}

const char *buffer_text(const Buffer *buffer) {
    return buffer->data ? buffer->data : "";
}

void buffer_free(Buffer *buffer) {
    memory_free(buffer->data);
    *buffer = (Buffer){0};
}
