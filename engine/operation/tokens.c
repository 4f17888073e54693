/* The plus signs are optional, and spaces may surround "=" and the commas of a list. */
#include "engine/operation/tokens.h"

#include "base/ascii.h"
#include "engine/text/typed.h"

#include <string.h>

typedef struct {
    const char *at, *end;
} Reader;

bool tokens_add(Arena *arena, Tokens *tokens, Argument token, Error *error) {
    Argument *items = arena_grow(arena, tokens->items, tokens->count, sizeof *items);
    if (!items || !token.key || !token.text)
        return FAIL_MEMORY(error);
    items[tokens->count++] = token;
    tokens->items = items;
    return true;
}

static size_t separator(const Reader *reader, const char *at) {
    return at == reader->end ? 0 : *at == ';' ? 1 : typed_space(at, reader->end);
}

static const char *past_spaces(const Reader *reader, const char *at) {
    for (size_t length; (length = separator(reader, at)) != 0;)
        at += length;
    return at;
}

static bool starts_key(const char *at) {
    return at[0] == '+' && ascii_is_letter(at[1]);
}

/* A doubled quote stands for one. */
static bool read_quoted(Reader *reader, Buffer *value) {
    for (reader->at++; reader->at < reader->end; reader->at++) {
        if (*reader->at == '"' && *++reader->at != '"')
            return true;
        buffer_add_char(value, *reader->at);
    }
    return false;
}

static void read_bare(Reader *reader, Buffer *value) {
    while (reader->at < reader->end) {
        const char *next = past_spaces(reader, reader->at);
        if (next == reader->at)
            buffer_add_char(value, *reader->at++);
        else if (*next == ',' || (reader->at[-1] == ',' && !starts_key(next)))
            reader->at = next;
        else
            break;
    }
}

static bool read_value(Reader *reader, Arena *arena, Argument *token, Error *error) {
    Buffer value = {0};
    bool closed = true;
    const char *start = past_spaces(reader, reader->at);
    if (start == reader->at || !starts_key(start)) {
        reader->at = start;
        if (*start == '"')
            closed = read_quoted(reader, &value);
        else
            read_bare(reader, &value);
    }
    token->kind = ARGUMENT_TEXT;
    token->text = value.failed ? NULL : arena_text(arena, buffer_text(&value));
    buffer_free(&value);
    return closed || FAIL(error, ERROR_SYNTAX, "the value of +%s lacks its closing quote", excerpt(token->key).text);
}

bool tokens_read(Arena *arena, const char *text, Tokens *tokens, Error *error) {
    Reader reader = {text, text + strlen(text)};
    if (reader.end - text > MAX_DEFINITION_LENGTH)
        return FAIL(error, ERROR_LIMIT,
                    "the definition \"%s\" is longer than the limit of %d bytes; give one CRS or operation",
                    excerpt(text).text, MAX_DEFINITION_LENGTH);
    while ((reader.at = past_spaces(&reader, reader.at)) < reader.end) {
        const char *key = reader.at + strspn(reader.at, "+");
        for (reader.at = key; reader.at < reader.end && *reader.at != '=' && !separator(&reader, reader.at);)
            reader.at++;
        if (reader.at == key && *key != '=')
            continue;
        if (reader.at == key)
            return FAIL(error, ERROR_SYNTAX, "\"%s\" has no key before the equals sign; write +key=value",
                        excerpt(key).text);
        Argument token = {.key = arena_slice(arena, key, (size_t)(reader.at - key)), .text = ""};
        reader.at = past_spaces(&reader, reader.at);
        if (*reader.at == '=') {
            reader.at++;
            if (!read_value(&reader, arena, &token, error))
                return false;
        }
        if (!tokens_add(arena, tokens, token, error))
            return false;
    }
    return true;
}
