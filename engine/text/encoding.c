/* Recognises UTF-8, UTF-16 and Windows-1252, and turns them into UTF-8. */
#include "engine/text/encoding.h"

#include "base/ascii.h"

enum { BYTE_ORDER_MARK = 0xfeff, REPLACEMENT = 0xfffd, DOS_END_OF_FILE = 0x1a };

typedef enum { EIGHT_BIT, UTF16_LITTLE, UTF16_BIG } Encoding;

static uint32_t from_windows_1252(unsigned char byte) {
    static const uint16_t from_0x80[] = {0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
                                         0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd,
                                         0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
                                         0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178};
    return byte >= 0x80 && byte < 0xa0 ? from_0x80[byte - 0x80] : byte;
}

static bool is_surrogate(uint32_t unit) {
    return unit >= 0xd800 && unit < 0xe000;
}

uint32_t encoding_next(const char **text, const char *end) {
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*text)++;
    int following = bytes[0] >= 0xf0 ? 3 : bytes[0] >= 0xe0 ? 2 : 1;
    if (bytes[0] < 0xc2 || bytes[0] > 0xf4 || end - *text < following)
        return from_windows_1252(bytes[0]);
    uint32_t character = bytes[0] & (0x3fU >> following);
    for (int i = 1; i <= following; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return from_windows_1252(bytes[0]);
        character = character << 6 | (bytes[i] & 0x3fU);
    }
    if (character < least[following] || character > 0x10ffff || is_surrogate(character))
        return from_windows_1252(bytes[0]);
    *text += following;
    return character;
}

char *encoding_put(char *out, uint32_t character) {
    static const unsigned char leads[] = {0, 0xc0, 0xe0, 0xf0};
    if (is_surrogate(character))
        character = REPLACEMENT;
    int following = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    *out++ = (char)(leads[following] | character >> (6 * following));
    while (following-- > 0)
        *out++ = (char)(0x80 | (character >> (6 * following) & 0x3f));
    return out;
}

uint32_t encoding_pair(uint32_t first, uint32_t second) {
    if (first >> 10 != 0xd800 >> 10 || second >> 10 != 0xdc00 >> 10)
        return 0;
    return 0x10000 + ((first & 0x3ff) << 10 | (second & 0x3ff));
}

/* Without a mark, UTF-16 shows by the zero byte in its first character: all our formats start in ASCII. */
static Encoding recognise(const unsigned char *bytes, size_t size) {
    if (size < 2)
        return EIGHT_BIT;
    if ((bytes[0] == 0xff && bytes[1] == 0xfe) || (size > 2 && bytes[0] < 0x80 && bytes[1] == 0))
        return UTF16_LITTLE;
    return (bytes[0] == 0xfe && bytes[1] == 0xff) || (bytes[0] == 0 && bytes[1] < 0x80) ? UTF16_BIG : EIGHT_BIT;
}

/* A byte past the end is one of the trailing zeros that were cut off. */
static uint32_t unit_at(const char *at, const char *end, Encoding encoding) {
    uint32_t first = (unsigned char)at[0], second = end - at > 1 ? (unsigned char)at[1] : 0;
    return encoding == UTF16_BIG ? first << 8 | second : second << 8 | first;
}

static uint32_t next_utf16(const char **text, const char *end, Encoding encoding) {
    uint32_t unit = unit_at(*text, end, encoding);
    uint32_t pair = end - *text > 2 ? encoding_pair(unit, unit_at(*text + 2, end, encoding)) : 0;
    ptrdiff_t length = pair ? 4 : 2;
    *text = end - *text > length ? *text + length : end;
    return pair ? pair : unit;
}

/* Gives the length as UTF-8, or SIZE_MAX for binary data. Only measures if `out` is NULL. */
static size_t convert(const char *text, size_t size, char *out) {
    Encoding encoding = recognise((const unsigned char *)text, size);
    size_t length = 0;
    for (const char *end = text + size; text < end;) {
        uint32_t character = encoding == EIGHT_BIT ? encoding_next(&text, end) : next_utf16(&text, end, encoding);
        if ((character == BYTE_ORDER_MARK && length == 0) || (character == DOS_END_OF_FILE && text == end))
            continue;
        if (character < ' ' && !ascii_is_space((int)character))
            return SIZE_MAX;
        char scratch[4], *room = out ? out + length : scratch;
        length += (size_t)(encoding_put(room, character) - room);
    }
    return length;
}

/* Most text is ASCII, and needs only a copy. */
static bool is_plain(const char *text, size_t size) {
    for (const char *end = text + size; text < end; text++)
        if ((unsigned char)(*text - ' ') > '~' - ' ' && !ascii_is_space(*text))
            return false;
    return true;
}

char *encoding_to_utf8(Arena *arena, const void *bytes, size_t size, Error *error) {
    const char *text = size ? bytes : "";
    while (size > 0 && text[size - 1] == '\0')
        size--;
    bool plain = is_plain(text, size);
    size_t length = plain ? size : convert(text, size, NULL);
    if (length == SIZE_MAX) {
        error_set(error, ERROR_SYNTAX, "this is binary data, where text in UTF-8, UTF-16 or Windows-1252 is needed");
        return NULL;
    }
    char *out = plain ? arena_slice(arena, text, size) : arena_alloc(arena, length + 1);
    if (!out)
        error_set_memory(error);
    else if (!plain)
        convert(text, size, out);
    return out;
}
