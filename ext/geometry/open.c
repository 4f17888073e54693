/* Telling the encodings apart, in BLOBs and in text. */
#include "base/ascii.h"
#include "engine/text/encoding.h"
#include "engine/text/typed.h"
#include "ext/geometry/binary.h"
#include "ext/geometry/text.h"

static int hex_value(char digit) {
    char lower = ascii_lower(digit);
    return ascii_is_digit(digit) ? digit - '0' : lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
}

/* Digits alone, or after PostgreSQL's "\x" or C's "0x". */
static bool open_hex(Arena *arena, const char *text, size_t length, Geometry *geometry, Error *error) {
    size_t start = length > 2 && ascii_lower(text[1]) == 'x' ? 2 : 0;
    while (ascii_is_space(text[length - 1]))
        length--;
    unsigned char *bytes = arena_alloc(arena, length / 2 + 1);
    if (!bytes)
        return FAIL_MEMORY(error);
    bool lower_case = false, sound = (length - start) % 2 == 0;
    for (size_t i = start; sound && i < length; i += 2) {
        int high = hex_value(text[i]), low = hex_value(text[i + 1]);
        sound = high >= 0 && low >= 0;
        lower_case |= text[i] >= 'a' || text[i + 1] >= 'a';
        bytes[geometry->size++] = (unsigned char)(high * 16 + low);
    }
    if (!sound || !binary_recognise(bytes, geometry->size))
        return FAIL(error, ERROR_SYNTAX, "\"%s\" is not a geometry; as hex, it needs two digits for each byte of WKB",
                    excerpt_slice(text, length).text);
    geometry->bytes = bytes;
    geometry->hex.digits = lower_case ? "0123456789abcdef" : "0123456789ABCDEF";
    geometry->hex.prefix = start ? text : NULL;
    return binary_open(arena, geometry, error);
}

static bool open_text(Arena *arena, const char *source, size_t length, Geometry *geometry, Error *error) {
    const char *end = source + length;
    for (size_t width; source < end && (width = ascii_is_space(*source) ? 1 : typed_space(source, end)) > 0;)
        source += width;
    length = (size_t)(end - source);
    if (length == 0)
        return true;
    if (*source == '0' || *source == '\\' || (length > 4 && memcmp(source, "4750", 4) == 0))
        return open_hex(arena, source, length, geometry, error);
    if (length > UINT32_MAX)
        return FAIL(error, ERROR_LIMIT, "the geometry's text is longer than 4 GB; split it");
    GeometryText *text = arena_copy(arena, &(GeometryText){arena, error, source, length}, sizeof *text);
    if (!text)
        return FAIL_MEMORY(error);
    geometry->encoding = *source == '{' ? GEOMETRY_GEOJSON : GEOMETRY_WKT;
    if (!(*source == '{' ? geometry_read_geojson(text) : geometry_read_wkt(text)))
        return false;
    geometry->text = text;
    geometry->srid = text->srid;
    geometry->bytes = (const unsigned char *)text->vertices;
    geometry->size = text->vertex_count * sizeof(TextVertex);
    return true;
}

bool geometry_open(Arena *arena, const void *bytes, size_t size, bool is_text, Geometry *geometry, Error *error) {
    *geometry = (Geometry){GEOMETRY_BLANK};
    if (size == 0)
        return true;
    if (is_text)
        return open_text(arena, bytes, size, geometry, error);
    if (binary_recognise(bytes, size)) {
        geometry->bytes = bytes;
        geometry->size = size;
        return binary_open(arena, geometry, error);
    }
    const char *text = encoding_to_utf8(arena, bytes, size, error);
    if (text)
        return open_text(arena, text, strlen(text), geometry, error);
    return error->kind != ERROR_MEMORY &&
           FAIL(error, ERROR_SYNTAX,
                "a BLOB that begins with 0x%02X is not a geometry; give WKB, GeoPackage, SpatiaLite, WKT or GeoJSON",
                *(const unsigned char *)bytes);
}
