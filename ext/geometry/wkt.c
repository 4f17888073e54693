/* Well-known text of geometries (ISO 13249-3), and PostGIS's extended form: "SRID=4326;POINTM(1 2 3)". */
#include <stdint.h>
#include <string.h>

#include "base/ascii.h"
#include "engine/text/number.h"
#include "engine/text/typed.h"
#include "ext/geometry/text.h"
#include "ext/geometry/types.h"

typedef struct {
    GeometryText *text;
    const char *at, *end;
} Reader;

/* What a part inherits. */
typedef struct {
    bool tagged_z, tagged_m, curved;
    int depth;
} Scope;

static bool expected(const Reader *reader, const char *what) {
    if (reader->at == reader->end)
        return FAIL(reader->text->error, ERROR_SYNTAX, "the WKT \"%s\" ends where %s should follow",
                    excerpt_slice(reader->text->source, reader->text->length).text, what);
    return FAIL(reader->text->error, ERROR_SYNTAX, "the WKT has \"%s\" at byte %llu, where %s should be",
                excerpt_slice(reader->at, (size_t)(reader->end - reader->at)).text,
                (unsigned long long)(reader->at - reader->text->source) + 1, what);
}

/* Gives the next byte, or 0 at the end. */
static char skip_spaces(Reader *reader) {
    while (reader->at < reader->end) {
        size_t width = *reader->at & 0x80 ? typed_space(reader->at, reader->end) : ascii_is_space(*reader->at);
        if (width == 0)
            return *reader->at;
        reader->at += width;
    }
    return 0;
}

static bool take(Reader *reader, char wanted) {
    bool found = skip_spaces(reader) == wanted;
    reader->at += found;
    return found;
}

/* Letters in any case, which need not end a word. */
static bool take_letters(Reader *reader, const char *letters) {
    size_t length = strlen(letters);
    skip_spaces(reader);
    if ((size_t)(reader->end - reader->at) < length)
        return false;
    for (size_t i = 0; i < length; i++)
        if (ascii_lower(reader->at[i]) != ascii_lower(letters[i]))
            return false;
    reader->at += length;
    return true;
}

static size_t position(const Reader *reader) {
    return (size_t)(reader->at - reader->text->source);
}

static bool scan_number(Reader *reader, double *value) {
    static const char minus_sign[] = "\xE2\x88\x92";
    const size_t width = sizeof minus_sign - 1;
    bool minus = (size_t)(reader->end - reader->at) > width && memcmp(reader->at, minus_sign, width) == 0 &&
                 ascii_is_digit(reader->at[width]);
    const char *after = number_scan(reader->at + (minus ? width : 0), reader->end, value);
    if (!after || (after < reader->end && *after != ',' && *after != ')' && !ascii_is_space(*after) &&
                   !typed_space(after, reader->end)))
        return expected(reader, "a number");
    reader->at = after;
    *value = minus ? -*value : *value;
    return true;
}

/* `*numbers` is how many a vertex has, or 0 until the first vertex shows it. */
static bool read_vertex(Reader *reader, Scope scope, int *numbers) {
    int count = 0, axes = scope.tagged_m && !scope.tagged_z ? 2 : 3;
    for (; count < (*numbers ? *numbers : 4); count++) {
        char next = skip_spaces(reader);
        if (!*numbers && count >= 2 && (next == ',' || next == ')' || next == 0))
            break;
        size_t start = position(reader);
        double value;
        if (count >= 2 && take_letters(reader, "nan"))
            continue;
        if (!scan_number(reader, &value) ||
            (count < axes && !text_add_number(reader->text, count, value, start, position(reader))))
            return false;
    }
    *numbers = count;
    return true;
}

static bool read_vertices(Reader *reader, Scope scope, RunRole role) {
    size_t first = reader->text->vertex_count;
    int numbers = scope.tagged_z || scope.tagged_m ? 2 + scope.tagged_z + scope.tagged_m : 0;
    do {
        if (!read_vertex(reader, scope, &numbers))
            return false;
    } while (role != RUN_POINT && take(reader, ','));
    return text_end_run(reader->text, first, role, scope.curved);
}

static bool open_list(Reader *reader) {
    return take(reader, '(') || expected(reader, "\"(\" or EMPTY");
}

static bool close_list(Reader *reader) {
    return take(reader, ')') || expected(reader, "\")\"");
}

static bool read_run(Reader *reader, Scope scope, RunRole role) {
    return take_letters(reader, "empty") ||
           (open_list(reader) && read_vertices(reader, scope, role) && close_list(reader));
}

/* No type's name begins another's. Gives 0 if there is none here. */
static int read_type(Reader *reader, Scope *scope) {
    int type = take_letters(reader, "GeomCollection") ? TYPE_COLLECTION : 0;
    for (int i = 0; !type && i < TYPE_COUNT && ascii_is_letter(skip_spaces(reader)); i++)
        if (geometry_types[i].name && take_letters(reader, geometry_types[i].name))
            type = i;
    bool z = type && take_letters(reader, "z"), m = type && take_letters(reader, "m");
    if (z || m) {
        scope->tagged_z = z;
        scope->tagged_m = m;
    }
    return type;
}

/* `implied` is the type that the part has if it names none. */
static bool read_part(Reader *reader, Scope scope, int implied) {
    if (scope.depth++ > GEOMETRY_MAX_DEPTH)
        return geometry_too_deep(reader->text->error);
    int named = read_type(reader, &scope);
    if (!named && !implied)
        return expected(reader, "a type such as POINT");
    const GeometryType *type = &geometry_types[named ? named : implied];
    scope.curved |= type->curved;
    if (take_letters(reader, "empty"))
        return true;
    if (type->shape == SHAPE_POINT && !named && skip_spaces(reader) != '(')
        return read_vertices(reader, scope, RUN_POINT);
    if (type->shape != SHAPE_RINGS && type->shape != SHAPE_MEMBERS)
        return read_run(reader, scope,
                        type->shape == SHAPE_POINT  ? RUN_POINT
                        : type->shape == SHAPE_LINE ? RUN_LINE
                                                    : RUN_ARCS);
    if (!open_list(reader))
        return false;
    RunRole role = RUN_SHELL;
    do {
        if (type->shape == SHAPE_RINGS ? !read_run(reader, scope, role) : !read_part(reader, scope, type->member))
            return false;
        role = RUN_HOLE;
    } while (take(reader, ','));
    return close_list(reader);
}

static bool read_srid(Reader *reader) {
    if (!take(reader, '='))
        return expected(reader, "\"=\"");
    skip_spaces(reader);
    size_t start = position(reader);
    double srid;
    const char *after = number_scan(reader->at, reader->end, &srid);
    if (!after || fabs(srid) > INT32_MAX || srid != floor(srid))
        return expected(reader, "a whole number");
    reader->at = after;
    reader->text->srid = (int)srid;
    return text_add_edit(reader->text, (Edit){start, position(reader), EDIT_SRID}) &&
           (take(reader, ';') || expected(reader, "\";\""));
}

bool geometry_read_wkt(GeometryText *text) {
    Reader reader = {text, text->source, text->source + text->length};
    if (take_letters(&reader, "srid") && !read_srid(&reader))
        return false;
    Reader probe = reader;
    if (!read_type(&probe, &(Scope){0}))
        return FAIL(text->error, ERROR_SYNTAX,
                    "\"%s\" is not a geometry; give WKT, GeoJSON, WKB, or a GeoPackage or SpatiaLite blob",
                    excerpt_slice(text->source, text->length).text);
    if (!read_part(&reader, (Scope){0}, 0))
        return false;
    skip_spaces(&reader);
    return reader.at == reader.end || expected(&reader, "the end");
}
