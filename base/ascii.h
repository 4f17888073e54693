/* Character classes and comparisons that do not depend on the host's locale, unlike <ctype.h>. */
#ifndef BASE_ASCII_H
#define BASE_ASCII_H

#include <stdbool.h>
#include <stddef.h>

static inline bool ascii_is_digit(int c) {
    return c >= '0' && c <= '9';
}

static inline bool ascii_is_letter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static inline bool ascii_is_space(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline char ascii_lower(char c) {
    return (char)(c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c);
}

static inline char ascii_upper(char c) {
    return (char)(c >= 'a' && c <= 'z' ? c - ('a' - 'A') : c);
}

/* These ignore letter case. */
bool ascii_equal(const char *a, const char *b);
bool ascii_starts_with(const char *text, const char *prefix);

/* Finds the known word closest to a mistyped one: `Suggestion s = {.typed = word};`, offer each, read `best`. */
typedef struct {
    const char *typed, *best; /* best stays NULL when nothing is close */
    size_t distance;
} Suggestion;

void suggestion_offer(Suggestion *suggestion, const char *known);

#endif
