/* A reader of JSON (RFC 8259) that builds a tree in an arena, and the quoting of strings. */
#include "engine/text/json.h"

#include "base/ascii.h"
#include "engine/text/encoding.h"
#include "engine/text/number.h"
#include "engine/text/typed.h"

#include <string.h>

typedef struct {
    Arena *arena;
    const char *text, *at, *end;
    Error *error;
} Reader;

static const char escape_letters[] = "\"\\bfnrt/", escaped_characters[] = "\"\\\b\f\n\r\t/";

/* The text may be a file's, so it is not quoted. */
static bool expected(const Reader *reader, const char *what) {
    if (reader->at == reader->end)
        return FAIL(reader->error, ERROR_SYNTAX, "the JSON ends where %s should follow; is it cut short?", what);
    unsigned line = 1, column = 1;
    for (const char *at = reader->text; at < reader->at; at++) {
        line += *at == '\n';
        column = *at == '\n' ? 1 : column + ((*at & 0xc0) != 0x80);
    }
    return FAIL(reader->error, ERROR_SYNTAX, "the JSON needs %s at line %u, column %u", what, line, column);
}

/* Skips spaces of any kind, and gives the next byte, or 0 at the end. */
static char peek(Reader *reader) {
    while (reader->at < reader->end) {
        char next = *reader->at;
        size_t space = (unsigned char)next < 0x80 ? ascii_is_space(next) : typed_space(reader->at, reader->end);
        if (!space)
            return next;
        reader->at += space;
    }
    return '\0';
}

static bool take(Reader *reader, char wanted) {
    bool found = peek(reader) == wanted;
    reader->at += found;
    return found;
}

/* The unit of a \uXXXX at `at`, or 0 if there is none: a zero cannot be held in our strings either. */
static uint32_t escaped_unit(const char *at, const char *end) {
    if (end - at < 6 || at[0] != '\\' || at[1] != 'u')
        return 0;
    uint32_t unit = 0;
    for (int i = 2; i < 6; i++) {
        char digit = ascii_lower(at[i]);
        if (!ascii_is_digit(digit) && (digit < 'a' || digit > 'f'))
            return 0;
        unit = unit * 16 + (uint32_t)(ascii_is_digit(digit) ? digit - '0' : digit - 'a' + 10);
    }
    return unit;
}

static bool read_escape(Reader *reader, char **out) {
    const char *letter = memchr(escape_letters, reader->at[1], sizeof escape_letters - 1);
    if (letter) {
        *(*out)++ = escaped_characters[letter - escape_letters];
        reader->at += 2;
        return true;
    }
    uint32_t unit = escaped_unit(reader->at, reader->end);
    if (!unit)
        return expected(reader, "an escape such as \\\\, \\n or \\u00e9, and text in UTF-8,");
    uint32_t pair = encoding_pair(unit, escaped_unit(reader->at + 6, reader->end));
    *out = encoding_put(*out, pair ? pair : unit);
    reader->at += pair ? 12 : 6;
    return true;
}

/* Starts after the opening quote. */
static bool read_string(Reader *reader, const char **text) {
    const char *close = reader->at;
    while (close < reader->end && *close != '"' && (unsigned char)*close >= ' ')
        close += *close == '\\' && reader->end - close > 1 ? 2 : 1;
    if (close == reader->end || *close != '"') {
        reader->at = close;
        return expected(reader, "a closing quote");
    }
    char *out = arena_alloc(reader->arena, (size_t)(close - reader->at) + 1);
    if (!out)
        return FAIL_MEMORY(reader->error);
    *text = out;
    while (reader->at < close) {
        if (*reader->at != '\\')
            *out++ = *reader->at++;
        else if (!read_escape(reader, &out))
            return false;
    }
    reader->at++;
    return true;
}

static bool read_scalar(Reader *reader, Json *value) {
    static const char *const words[] = {[JSON_NULL] = "null", [JSON_FALSE] = "false", [JSON_TRUE] = "true"};
    char first = peek(reader);
    if (first == '-' || ascii_is_digit(first)) {
        const char *after = number_scan(reader->at, reader->end, &value->number);
        if (!after)
            return expected(reader, "a finite number");
        value->kind = JSON_NUMBER;
        reader->at = after;
        return true;
    }
    if (take(reader, '"')) {
        value->kind = JSON_STRING;
        return read_string(reader, &value->text);
    }
    for (size_t kind = 0; kind < COUNT_OF(words); kind++) {
        size_t length = strlen(words[kind]);
        if ((size_t)(reader->end - reader->at) >= length && memcmp(reader->at, words[kind], length) == 0) {
            value->kind = (JsonKind)kind;
            reader->at += length;
            return true;
        }
    }
    return expected(reader, "a value");
}

static bool read_key(Reader *reader, const char **key) {
    if (!take(reader, '"'))
        return expected(reader, "a member's name in double quotes");
    return read_string(reader, key) && (take(reader, ':') || expected(reader, "a colon"));
}

static Json *read_value(Reader *reader, int depth);

static bool read_children(Reader *reader, Json *parent, int depth) {
    bool object = *reader->at++ == '{';
    char close = object ? '}' : ']';
    parent->kind = object ? JSON_OBJECT : JSON_ARRAY;
    if (depth > JSON_MAX_DEPTH)
        return FAIL(reader->error, ERROR_LIMIT, "the JSON is nested more than %d deep; are closing brackets missing?",
                    JSON_MAX_DEPTH);
    if (take(reader, close))
        return true;
    const Json **link = &parent->first;
    do {
        const char *key = NULL;
        Json *child = !object || read_key(reader, &key) ? read_value(reader, depth) : NULL;
        if (!child)
            return false;
        child->key = key;
        *link = child;
        link = &child->next;
        parent->count++;
    } while (take(reader, ','));
    return take(reader, close) || expected(reader, object ? "a comma or }" : "a comma or ]");
}

static Json *read_value(Reader *reader, int depth) {
    Json *value = arena_alloc(reader->arena, sizeof *value);
    if (!value) {
        error_set_memory(reader->error);
        return NULL;
    }
    char first = peek(reader);
    value->start = (size_t)(reader->at - reader->text);
    bool read = first == '{' || first == '[' ? read_children(reader, value, depth + 1) : read_scalar(reader, value);
    value->end = (size_t)(reader->at - reader->text);
    return read ? value : NULL;
}

const Json *json_parse(Arena *arena, const char *text, size_t length, Error *error) {
    Reader reader = {arena, text, text, text + length, error};
    const Json *root = read_value(&reader, 0);
    peek(&reader);
    return root && (reader.at == reader.end || expected(&reader, "to end")) ? root : NULL;
}

const Json *json_member(const Json *object, const char *key) {
    if (object && object->kind == JSON_OBJECT)
        for (const Json *member = object->first; member; member = member->next)
            if (strcmp(member->key, key) == 0)
                return member;
    return NULL;
}

const char *json_text(const Json *object, const char *key) {
    const Json *member = json_member(object, key);
    return member && member->kind == JSON_STRING ? member->text : NULL;
}

double json_number(const Json *object, const char *key, double fallback) {
    const Json *member = json_member(object, key);
    return member && member->kind == JSON_NUMBER ? member->number : fallback;
}

void json_add_string(Buffer *buffer, const char *text) {
    buffer_add_char(buffer, '"');
    for (const char *end = text + strlen(text); text < end;) {
        uint32_t character = encoding_next(&text, end);
        const char *special = character < 0x80 && character != '/' ? strchr(escaped_characters, (int)character) : NULL;
        char bytes[4];
        if (special)
            buffer_format(buffer, "\\%c", escape_letters[special - escaped_characters]);
        else if (character < ' ')
            buffer_format(buffer, "\\u%04x", (unsigned)character);
        else
            buffer_add(buffer, bytes, (size_t)(encoding_put(bytes, character) - bytes));
    }
    buffer_add_char(buffer, '"');
}
