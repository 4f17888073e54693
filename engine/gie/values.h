/* What gie commands take: points, lengths and classes of error. */
#ifndef ENGINE_GIE_VALUES_H
#define ENGINE_GIE_VALUES_H

#include "base/error.h"

typedef struct {
    double values[4]; /* 0 where not given */
    int count;
} GiePoint;

/* The length of the word at `text`; and the start of the next one. Words are set apart by single spaces. */
size_t gie_word_length(const char *text);
const char *gie_next_word(const char *text);

/* A number or an angle, less any underscores. HUGE_VAL is infinity. */
bool gie_read_number(const char *word, double *value, Error *error);
bool gie_read_point(const char *text, GiePoint *point, Error *error);
bool gie_read_length(const char *text, double *metres, Error *error);

/* A set of kinds of error, a bit for each; 0 for an unknown name. */
unsigned gie_error_class(const char *word);
const char *gie_error_name(ErrorKind kind);

#endif
