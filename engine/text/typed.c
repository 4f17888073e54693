/* The characters that keyboards and word processors put into numbers, and numbers with digit groups or commas. */
#include "engine/text/typed.h"

#include "base/ascii.h"
#include "base/memory.h"
#include "engine/text/encoding.h"
#include "engine/text/number.h"

#include <string.h>

enum { INVISIBLE = '\0' };

static char plain_character(uint32_t character) {
    static const struct {
        uint16_t first, last;
        char plain;
    } kinds[] = {
        {0x0085, 0x0085, ' '},       {0x00a0, 0x00a0, ' '},       {0x1680, 0x1680, ' '},
        {0x2000, 0x200a, ' '},       {0x2028, 0x2029, ' '},       {0x202f, 0x202f, ' '},
        {0x205f, 0x205f, ' '},       {0x3000, 0x3000, ' '},       {0x061c, 0x061c, INVISIBLE},
        {0x200b, 0x200f, INVISIBLE}, {0x202a, 0x202e, INVISIBLE}, {0x2060, 0x2069, INVISIBLE},
        {0xfeff, 0xfeff, INVISIBLE}, {0x2010, 0x2015, '-'},       {0x2212, 0x2212, '-'},
        {0x02d7, 0x02d7, '-'},       {0xfe63, 0xfe63, '-'},       {0x00b0, 0x00b0, '^'},
        {0x00ba, 0x00ba, '^'},       {0x02da, 0x02da, '^'},       {0x2070, 0x2070, '^'},
        {0x2218, 0x2218, '^'},       {0x1d52, 0x1d52, '^'},       {0x5ea6, 0x5ea6, '^'},
        {0x00b4, 0x00b4, '\''},      {0x02b9, 0x02b9, '\''},      {0x02bb, 0x02bc, '\''},
        {0x2018, 0x2019, '\''},      {0x201b, 0x201b, '\''},      {0x2032, 0x2032, '\''},
        {0x2035, 0x2035, '\''},      {0x5206, 0x5206, '\''},      {0x066c, 0x066c, '\''},
        {0x02ba, 0x02ba, '"'},       {0x02dd, 0x02dd, '"'},       {0x201c, 0x201d, '"'},
        {0x201f, 0x201f, '"'},       {0x2033, 0x2033, '"'},       {0x2036, 0x2036, '"'},
        {0x3003, 0x3003, '"'},       {0x79d2, 0x79d2, '"'},       {0x066b, 0x066b, '.'},
    };
    if (character >= 0xff01 && character <= 0xff5e) /* full-width forms */
        character -= 0xff01 - '!';
    if (ascii_is_space((int)character))
        return ' ';
    if (character == '`')
        return '\'';
    if (character > ' ' && character < 0x7f)
        return (char)character;
    if ((character >= 0x660 && character <= 0x669) || (character >= 0x6f0 && character <= 0x6f9)) /* Arabic digits */
        return (char)('0' + character % 16);
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (character >= kinds[i].first && character <= kinds[i].last)
            return kinds[i].plain;
    return '?';
}

size_t typed_space(const char *text, const char *end) {
    if (text >= end)
        return 0;
    if ((unsigned char)*text < 0xc2) /* a caller that walks bytes may be inside a character */
        return ascii_is_space(*text);
    const char *after = text;
    char plain = plain_character(encoding_next(&after, end));
    return plain == ' ' || plain == INVISIBLE ? (size_t)(after - text) : 0;
}

bool typed_is_blank(const char *text, size_t length) {
    for (const char *end = text + length; text < end;) {
        char plain = plain_character(encoding_next(&text, end));
        if (plain != ' ' && plain != INVISIBLE)
            return false;
    }
    return true;
}

bool typed_simplify(const char *text, size_t length, char out[TYPED_MAX_LENGTH + 1]) {
    size_t count = 0;
    bool gap = false;
    for (const char *end = text + length; text < end;) {
        char plain = plain_character(encoding_next(&text, end));
        if (plain == ' ' || plain == INVISIBLE) {
            gap |= plain == ' ' && count > 0;
            continue;
        }
        if (count + gap >= TYPED_MAX_LENGTH)
            return false;
        if (gap)
            out[count++] = ' ';
        out[count++] = plain;
        gap = false;
    }
    out[count] = '\0';
    return count > 0;
}

static size_t count_digits(const char *text) {
    return strspn(text, "0123456789");
}

/* The end of an integer in groups of three, or in the Indian way (12,34,567); NULL if `text` starts with none. */
static const char *grouped_end(const char *text) {
    size_t leading = count_digits(text);
    char mark = text[leading];
    if (leading < 1 || leading > 3 || text[0] == '0' || !mark || !strchr(" ',.", mark))
        return NULL;
    const char *at = text + leading;
    bool indian = false;
    for (; mark == ',' && leading < 3 && *at == mark && count_digits(at + 1) == 2; at += 3)
        indian = true;
    const char *threes = at;
    while (*at == mark && count_digits(at + 1) == 3)
        at += 4;
    return at == threes || *at == mark || (indian && at != threes + 4) ? NULL : at;
}

/* Rewrites an unsigned number without its group marks and with a decimal point. Fails if it can be read two ways. */
static bool remove_groups(const char *text, char *out) {
    const char *end = grouped_end(text);
    size_t leading = count_digits(text);
    if (end == text + leading + 4 && (text[leading] == '.' || text[leading] == ',')) {
        if (!*end && text[leading] == ',')
            return false;
        if (*end != '.' && *end != ',')
            end = NULL;
    }
    for (; *text; text++)
        if (!end || text >= end || ascii_is_digit(*text))
            *out++ = (char)(*text == ',' ? '.' : *text);
    *out = '\0';
    return true;
}

bool typed_number(const char *text, size_t length, double *value, Error *error) {
    if (length > 0 && number_scan(text, text + length, value) == text + length)
        return true;
    char simple[TYPED_MAX_LENGTH + 1] = "", machine[TYPED_MAX_LENGTH + 1];
    if (typed_simplify(text, length, simple)) {
        size_t sign = simple[0] == '-' || simple[0] == '+' ? 1 + (simple[1] == ' ') : 0;
        machine[0] = simple[0];
        if (!remove_groups(simple + sign, machine + (sign > 0))) {
            int before = (int)strcspn(simple, ",");
            return FAIL(error, ERROR_SYNTAX, "\"%s\" can be read two ways; write %.*s%s or %.*s.%s",
                        excerpt_slice(text, length).text, before, simple, simple + before + 1, before, simple,
                        simple + before + 1);
        }
        const char *end = machine + strlen(machine);
        if (number_scan(machine, end, value) == end)
            return true;
    } else if (!typed_is_blank(text, length)) {
        return FAIL(error, ERROR_SYNTAX, "\"%s\" " TYPED_TOO_LONG, excerpt_slice(text, length).text);
    }
    return FAIL(error, ERROR_SYNTAX, "\"%s\" is not a number; write one such as 1234.5, with no unit",
                excerpt_slice(text, length).text);
}
