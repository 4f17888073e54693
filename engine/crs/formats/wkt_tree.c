/* Tokenizes and parses WKT, after the grammar of ISO 19162 section 6. */
#include "engine/crs/formats/wkt_tree.h"

#include "base/ascii.h"
#include "engine/crs/formats/wkt.h"
#include "engine/text/number.h"

#include <string.h>

static const struct {
    const char *spelling, *keyword;
} synonyms[] = {
    {"AUTHORITY", "ID"},
    {"SPHEROID", "ELLIPSOID"},
    {"PRIMEMERIDIAN", "PRIMEM"},
    {"GEODETICDATUM", "DATUM"},
    {"TRF", "DATUM"},
    {"VERT_DATUM", "VDATUM"},
    {"VERTICALDATUM", "VDATUM"},
    {"VRF", "VDATUM"},
    {"LOCAL_DATUM", "EDATUM"},
    {"ENGINEERINGDATUM", "EDATUM"},
    {"PROJECTION", "METHOD"},
    {"GEODETICCRS", "GEODCRS"},
    {"GEOGRAPHICCRS", "GEOGCRS"},
    {"PROJECTEDCRS", "PROJCRS"},
    {"VERTICALCRS", "VERTCRS"},
    {"ENGINEERINGCRS", "ENGCRS"},
    {"COMPD_CS", "COMPOUNDCRS"},
    {"HVCOORDSYS", "COMPOUNDCRS"},
    {"TEMPORALQUANTITY", "TIMEUNIT"},
};

typedef struct {
    Arena *arena;
    const char *source, *at, *end;
    Error *error;
} Parser;

static bool starts(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

/* No-break spaces and byte-order marks come along with text that is pasted. */
static const char *after_spaces(const char *at) {
    for (;;) {
        if (ascii_is_space(*at))
            at++;
        else if (starts(at, "\xC2\xA0"))
            at += 2;
        else if (starts(at, "\xEF\xBB\xBF"))
            at += 3;
        else
            return at;
    }
}

static const char *after_word(const char *at) {
    while (ascii_is_letter(*at) || ascii_is_digit(*at) || *at == '_')
        at++;
    return at;
}

static bool is_opening(char c) {
    return c == '[' || c == '(';
}

static bool is_typographic_quote(const char *at) {
    return starts(at, "“") || starts(at, "”") || starts(at, "„");
}

size_t wkt_position(const char *source, const char *place) {
    size_t position = 1;
    for (const char *at = source; at < place; at++)
        position += ((unsigned char)*at & 0xC0) != 0x80;
    return position;
}

static bool expected(const Parser *parser, const char *what) {
    size_t position = wkt_position(parser->source, parser->at);
    if (!*parser->at)
        return FAIL(parser->error, ERROR_SYNTAX,
                    "WKT: expected %s at character %zu, where the text ends; is it cut short?", what, position);
    size_t shown = strcspn(parser->at, "\r\n");
    return FAIL(parser->error, ERROR_SYNTAX, "WKT: expected %s at character %zu, found \"%s\"", what, position,
                excerpt_slice(parser->at, shown).text);
}

static bool keep(const Parser *parser, WktNode *node, WktKind kind, const char *text) {
    node->kind = kind;
    node->text = text;
    return text || FAIL_MEMORY(parser->error);
}

/* A doubled quote stands for one. Typographic quotes end only a text that one of them began. */
static bool parse_text(Parser *parser, WktNode *node) {
    bool typographic = *parser->at != '"';
    const char *first = parser->at + (typographic ? strlen("“") : 1), *last = first;
    for (; *last && !(typographic && is_typographic_quote(last)); last++) {
        if (*last == '"' && last[1] != '"')
            break;
        last += *last == '"';
    }
    if (!*last)
        return FAIL(parser->error, ERROR_SYNTAX,
                    "WKT: expected a closing quote for the text that opens at character %zu",
                    wkt_position(parser->source, parser->at));
    char *text = arena_alloc(parser->arena, (size_t)(last - first) + 1);
    for (char *out = text; text && first < last; first += *first == '"' ? 2 : 1)
        *out++ = *first;
    parser->at = last + (*last == '"' ? 1 : strlen("”"));
    return keep(parser, node, WKT_TEXT, text);
}

/* A bare token is a number if all of it reads as one, else a word, such as north or a date. */
static bool parse_bare(Parser *parser, WktNode *node) {
    bool minus = starts(parser->at, "−");
    const char *digits = parser->at + (minus ? strlen("−") : 0), *end = after_word(digits);
    while (*end && strchr("+-.:", *end))
        end = after_word(end + 1);
    if (end == digits)
        return expected(parser, "a keyword, a number or a quoted text");
    bool is_number = number_scan(digits, parser->end, &node->number) == end;
    if (minus)
        node->number = -node->number;
    parser->at = end;
    return keep(parser, node, is_number ? WKT_NUMBER : WKT_WORD,
                arena_slice(parser->arena, node->start, (size_t)(end - node->start)));
}

static const char *keyword_for(Arena *arena, const char *word, size_t length) {
    char *keyword = arena_slice(arena, word, length);
    if (!keyword)
        return NULL;
    for (size_t i = 0; i < length; i++)
        keyword[i] = ascii_upper(keyword[i]);
    for (size_t i = 0; i < COUNT_OF(synonyms); i++)
        if (strcmp(keyword, synonyms[i].spelling) == 0)
            return synonyms[i].keyword;
    return keyword;
}

static bool opens_element(const char *at) {
    return ascii_is_letter(*at) && is_opening(*after_spaces(after_word(at)));
}

static bool parse_list(Parser *parser, const WktNode **list, int depth);

static bool parse_element(Parser *parser, WktNode *node, int depth) {
    if (depth == WKT_MAX_DEPTH)
        return FAIL(parser->error, ERROR_LIMIT,
                    "WKT: nested more than %d deep at character %zu; are closing brackets missing?", WKT_MAX_DEPTH,
                    wkt_position(parser->source, parser->at));
    const char *end = after_word(parser->at);
    if (!keep(parser, node, WKT_ELEMENT, keyword_for(parser->arena, parser->at, (size_t)(end - parser->at))))
        return false;
    parser->at = after_spaces(end);
    bool square = *parser->at == '[';
    parser->at = after_spaces(parser->at + 1);
    if (*parser->at != ']' && *parser->at != ')' && !parse_list(parser, &node->first, depth + 1))
        return false;
    if (*parser->at != ']' && *parser->at != ')')
        return expected(parser, square ? "a comma or ]" : "a comma or )");
    parser->at++;
    return true;
}

static bool parse_node(Parser *parser, WktNode *node, int depth) {
    node->start = parser->at;
    if (opens_element(parser->at))
        return parse_element(parser, node, depth);
    if (depth == 0)
        return expected(parser, "a keyword and a bracket, such as PROJCRS[");
    return *parser->at == '"' || is_typographic_quote(parser->at) ? parse_text(parser, node) : parse_bare(parser, node);
}

static bool parse_list(Parser *parser, const WktNode **list, int depth) {
    for (;;) {
        parser->at = after_spaces(parser->at);
        WktNode *node = arena_alloc(parser->arena, sizeof *node);
        if (!node)
            return FAIL_MEMORY(parser->error);
        if (!parse_node(parser, node, depth))
            return false;
        *list = node;
        list = &node->next;
        parser->at = after_spaces(parser->at);
        if (*parser->at == ',')
            parser->at++;
        else if (depth > 0 || !opens_element(parser->at))
            return true;
    }
}

const WktNode *wkt_parse(Arena *arena, const char *text, Error *error) {
    Parser parser = {arena, text, text, text + strlen(text), error};
    const WktNode *first = NULL;
    if (!parse_list(&parser, &first, 0))
        return NULL;
    /* DOS editors end a file with Ctrl-Z. */
    if (*parser.at && *parser.at != '\x1A') {
        expected(&parser, "the end of the text");
        return NULL;
    }
    return first;
}

bool wkt_recognise(const char *text) {
    static const char *const endings[] = {"CS",       "CRS",       "DATUM",    "TRF",       "VRF",
                                          "ENSEMBLE", "ELLIPSOID", "SPHEROID", "OPERATION", "CONVERSION",
                                          "TRAN",     "COORDSYS",  "METADATA"};
    const char *word = after_spaces(text), *end = after_word(word);
    if (!opens_element(word))
        return false;
    /* A name such as "OSNI(1952)" has neither a square bracket nor a quote or an element after its round one. */
    const char *bracket = after_spaces(end), *inside = after_spaces(bracket + 1);
    if (*inside == '"' || is_typographic_quote(inside))
        return true;
    if (*bracket == '(' && !opens_element(inside))
        return false;
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        size_t length = strlen(endings[i]);
        if ((size_t)(end - word) >= length && ascii_starts_with(end - length, endings[i]))
            return true;
    }
    return false;
}

bool wkt_is(const WktNode *node, const char *keyword) {
    return node && node->kind == WKT_ELEMENT && strcmp(node->text, keyword) == 0;
}

static const WktNode *find(const WktNode *node, const char *keyword) {
    while (node && !wkt_is(node, keyword))
        node = node->next;
    return node;
}

const WktNode *wkt_child(const WktNode *node, const char *keyword) {
    return node ? find(node->first, keyword) : NULL;
}

const WktNode *wkt_next(const WktNode *node) {
    return node ? find(node->next, node->text) : NULL;
}

size_t wkt_count(const WktNode *node, const char *keyword) {
    size_t count = 0;
    for (const WktNode *child = wkt_child(node, keyword); child; child = wkt_next(child))
        count++;
    return count;
}

const WktNode *wkt_value(const WktNode *node, size_t index) {
    for (const WktNode *child = node ? node->first : NULL; child; child = child->next)
        if (child->kind != WKT_ELEMENT && index-- == 0)
            return child;
    return NULL;
}

const char *wkt_text(const WktNode *node, size_t index) {
    const WktNode *value = wkt_value(node, index);
    return value ? value->text : NULL;
}
