/* JSON: a tree for reading, and quoting for writing. */
#ifndef ENGINE_TEXT_JSON_H
#define ENGINE_TEXT_JSON_H

#include "base/arena.h"
#include "base/buffer.h"
#include "base/error.h"

enum { JSON_MAX_DEPTH = 128 };

typedef enum { JSON_NULL, JSON_FALSE, JSON_TRUE, JSON_NUMBER, JSON_STRING, JSON_ARRAY, JSON_OBJECT } JsonKind;

typedef struct Json {
    JsonKind kind;
    size_t count;             /* of children */
    const char *key;          /* in an object */
    const char *text;         /* of a string, decoded */
    double number;            /* of a number */
    const struct Json *first; /* child */
    const struct Json *next;  /* sibling */
    size_t start, end;        /* the value's bytes in the source */
} Json;

/* A syntax error gives the position and what was expected. */
const Json *json_parse(Arena *arena, const char *text, size_t length, Error *error);

/* These take NULL or a value of any kind, and give NULL or the fallback unless the member is there as asked for. */
const Json *json_member(const Json *object, const char *key);
const char *json_text(const Json *object, const char *key);
double json_number(const Json *object, const char *key, double fallback);

/* Adds the text in quotes, escaped. */
void json_add_string(Buffer *buffer, const char *text);

#endif
