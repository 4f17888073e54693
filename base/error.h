/* A failure is a kind and one sentence for the user: the value, what is wrong with it, and the way out.
 * The SQL face puts the function's name in front. Functions that can fail return bool, or NULL for a pointer. */
#ifndef BASE_ERROR_H
#define BASE_ERROR_H

#include <stdbool.h>
#include <stddef.h>

typedef enum {
    ERROR_NONE,
    ERROR_MEMORY,
    ERROR_INTERRUPTED,
    ERROR_SYNTAX,            /* text that cannot be read */
    ERROR_MISSING_PARAMETER, /* a definition lacks something */
    ERROR_BAD_VALUE,         /* a parameter or argument has a value that cannot be used */
    ERROR_CONFLICT,          /* parameters that exclude each other */
    ERROR_NOT_FOUND,         /* an unknown operation, code or name */
    ERROR_UNSUPPORTED,       /* sound, but cannot be run or expressed */
    ERROR_NO_INVERSE,
    ERROR_LIMIT,
    ERROR_MISSING_FILE,
    ERROR_BAD_FILE, /* unreadable, corrupt or out of bounds */
    ERROR_NETWORK,
    /* From here on one point is at fault and the definition is sound: these alone are hidden by --or-null. */
    ERROR_POINT_INVALID,
    ERROR_POINT_OUTSIDE_DOMAIN,
    ERROR_POINT_OUTSIDE_GRID,
    ERROR_POINT_NO_DATA,
    ERROR_POINT_NO_OPERATION,
} ErrorKind;

enum { ERROR_MESSAGE_SIZE = 760, EXCERPT_SIZE = 72 };

typedef struct {
    ErrorKind kind;
    char message[ERROR_MESSAGE_SIZE];
} Error;

/* The message is always valid UTF-8 with a decimal point, whatever the arguments and the locale.
 * The arguments may include error->message itself. */
void error_set(Error *error, ErrorKind kind, const char *format, ...) __attribute__((format(printf, 3, 4)));
void error_set_memory(Error *error);

#define FAIL(error, kind, ...) (error_set(error, kind, __VA_ARGS__), false)
#define FAIL_MEMORY(error) (error_set_memory(error), false)

static inline bool error_is_of_point(const Error *error) {
    return error->kind >= ERROR_POINT_INVALID;
}

/* The start of a user's text, short enough to quote: FAIL(error, kind, "\"%s\" is…", excerpt(text).text). */
typedef struct {
    char text[EXCERPT_SIZE];
} Excerpt;

Excerpt excerpt(const char *text);
Excerpt excerpt_slice(const char *text, size_t length);

#endif
