/* Error messages, and the excerpts that they quote. */
#include "base/error.h"

#include "base/ascii.h"
#include "base/buffer.h"

#include <string.h>

/* The length of the well-formed UTF-8 sequence at `text` (Unicode, table 3-7), or 0. */
static size_t sequence_length(const unsigned char *text, size_t available) {
    unsigned lead = text[0];
    if (lead < 0x80)
        return 1;
    size_t length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (length == 0 || length > available)
        return 0;
    unsigned least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    unsigned most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (text[1] < least || text[1] > most)
        return 0;
    for (size_t i = 2; i < length; i++)
        if ((text[i] & 0xC0) != 0x80)
            return 0;
    return length;
}

/* Copies as one line of valid UTF-8, ending with an ellipsis if it does not all fit. */
static void copy_clean(char *out, size_t size, const char *text, size_t length) {
    static const char ellipsis[] = "…";
    const unsigned char *bytes = (const unsigned char *)text;
    size_t at = 0;
    while (at < length) {
        size_t step = sequence_length(bytes + at, length - at);
        if (length >= size && at + step + sizeof ellipsis >= size) {
            memcpy(out + at, ellipsis, sizeof ellipsis);
            return;
        }
        if (step == 0 || bytes[at] < ' ') {
            out[at++] = step ? ' ' : '?';
        } else {
            memcpy(out + at, bytes + at, step);
            at += step;
        }
    }
    out[at] = 0;
}

void error_set(Error *error, ErrorKind kind, const char *format, ...) {
    char raw[ERROR_MESSAGE_SIZE + 4];
    va_list arguments;
    va_start(arguments, format);
    format_text_list(raw, sizeof raw, format, arguments);
    va_end(arguments);
    error->kind = kind;
    copy_clean(error->message, sizeof error->message, raw, strlen(raw));
}

void error_set_memory(Error *error) {
    error_set(error, ERROR_MEMORY, "out of memory");
}

/* A line break and the indentation after it count as one space. */
Excerpt excerpt_slice(const char *text, size_t length) {
    char start[EXCERPT_SIZE + 4];
    size_t count = 0;
    for (size_t at = 0; at < length && count < sizeof start; at++) {
        start[count++] = text[at];
        if (text[at] == '\r' || text[at] == '\n')
            while (at + 1 < length && ascii_is_space(text[at + 1]))
                at++;
    }
    Excerpt result;
    copy_clean(result.text, sizeof result.text, start, count);
    return result;
}

Excerpt excerpt(const char *text) {
    return excerpt_slice(text, text ? strlen(text) : 0);
}
