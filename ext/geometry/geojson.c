/* GeoJSON (RFC 7946): geometries, features and collections of either, and the "crs" member of its 2008 form. */
#include <string.h>

#include "base/ascii.h"
#include "engine/text/json.h"
#include "ext/geometry/text.h"
#include "ext/geometry/types.h"

enum { SRID_NAD83 = 4269, SRID_NAD27 = 4267, MAX_CODE_DIGITS = 9 };

typedef struct {
    GeometryText *text;
    bool has_crs;
} Reader;

static bool expected(const Reader *reader, const Json *value, const char *what) {
    return FAIL(reader->text->error, ERROR_SYNTAX, "the GeoJSON has %s at byte %llu, where %s should be",
                excerpt_slice(reader->text->source + value->start, value->end - value->start).text,
                (unsigned long long)value->start + 1, what);
}

/* Whatever follows the third number stays as it is. */
static bool read_position(const Reader *reader, const Json *position) {
    const char *wanted = "a position such as [12, 55]";
    if (position->kind != JSON_ARRAY || position->count < 2)
        return expected(reader, position, wanted);
    int axis = 0;
    for (const Json *number = position->first; number && axis < 3; number = number->next, axis++) {
        if (number->kind == JSON_NULL && axis == 2)
            break;
        if (number->kind != JSON_NUMBER)
            return expected(reader, position, wanted);
        if (!text_add_number(reader->text, axis, number->number, number->start, number->end))
            return false;
    }
    return true;
}

static bool read_coordinates(const Reader *reader, const Json *array, int code, RunRole role) {
    if (array->kind != JSON_ARRAY)
        return expected(reader, array, "an array of coordinates");
    size_t first = reader->text->vertex_count;
    if (code == TYPE_POINT)
        return array->count == 0 ||
               (read_position(reader, array) && text_end_run(reader->text, first, RUN_POINT, false));
    for (const Json *item = array->first; item; item = item->next) {
        bool sound;
        if (code == TYPE_LINE_STRING)
            sound = read_position(reader, item);
        else if (code == TYPE_POLYGON)
            sound = read_coordinates(reader, item, TYPE_LINE_STRING, item == array->first ? RUN_SHELL : RUN_HOLE);
        else
            sound = read_coordinates(reader, item, geometry_types[code].member, RUN_LINE);
        if (!sound)
            return false;
    }
    return code != TYPE_LINE_STRING || text_end_run(reader->text, first, role, false);
}

static bool holds_word(const char *text, const char *word) {
    for (; *text; text++)
        if (ascii_starts_with(text, word))
            return true;
    return false;
}

/* From "EPSG:3857", its URN or URL, or OGC's three geographic CRSs; else -1, an unknown CRS. */
static int srid_of_name(const char *name) {
    size_t length = strlen(name), digits = 0;
    int code = 0;
    for (int scale = 1; digits < length && digits < MAX_CODE_DIGITS && ascii_is_digit(name[length - 1 - digits]);
         scale *= 10)
        code += scale * (name[length - ++digits] - '0');
    bool after_separator = digits < length && strchr(":/#", name[length - 1 - digits]);
    if (code && after_separator && (holds_word(name, "EPSG") || holds_word(name, "ESRI")))
        return code;
    return holds_word(name, "CRS84")   ? SRID_WGS84
           : holds_word(name, "CRS83") ? SRID_NAD83
           : holds_word(name, "CRS27") ? SRID_NAD27
                                       : -1;
}

/* Some writers give the name alone, as a string. Members that name different CRSs leave the whole without one. */
static bool read_crs(Reader *reader, const Json *crs) {
    const Json *properties = json_member(crs, "properties");
    const char *name = crs->kind == JSON_STRING ? crs->text : json_text(properties, "name");
    double code = json_number(properties, "code", 0);
    int srid = name ? srid_of_name(name) : code >= 1 && code < 1e9 ? (int)code : -1;
    reader->text->srid = reader->has_crs && srid != reader->text->srid ? -1 : srid;
    reader->has_crs = true;
    int form = (name && holds_word(name, "urn:") ? CRS_AS_URN : 0) | (crs->kind == JSON_STRING ? CRS_AS_STRING : 0);
    return text_add_edit(reader->text, (Edit){crs->start, crs->end, EDIT_CRS_NAME, form});
}

/* Around nothing there is no box, so the member goes, with one of its commas. */
static void remove_member(const Reader *reader, const Json *object, const Json *previous, Edit *edit) {
    edit->kind = EDIT_REMOVE;
    edit->start = previous ? previous->end : object->start + 1;
    while (!previous && edit->end < object->end && reader->text->source[edit->end++] != ',')
        continue;
}

static bool read_object(Reader *reader, const Json *object, int depth);

/* The member that holds an object's content, by the object's type; and the code of a type that has coordinates. */
static const char *content_key(const char *type, int *code) {
    for (*code = TYPE_MULTI_POLYGON; *code >= TYPE_POINT; --*code)
        if (ascii_equal(type, geometry_types[*code].name))
            return "coordinates";
    return ascii_equal(type, "GeometryCollection")  ? "geometries"
           : ascii_equal(type, "FeatureCollection") ? "features"
           : ascii_equal(type, "Feature")           ? "geometry"
                                                    : NULL;
}

static bool read_content(Reader *reader, const Json *content, int code, int depth) {
    if (content->kind == JSON_NULL)
        return true;
    if (code)
        return read_coordinates(reader, content, code, RUN_LINE);
    if (strcmp(content->key, "geometry") == 0)
        return read_object(reader, content, depth + 1);
    if (content->kind != JSON_ARRAY)
        return expected(reader, content, "an array");
    for (const Json *item = content->first; item; item = item->next)
        if (item->kind != JSON_NULL && !read_object(reader, item, depth + 1))
            return false;
    return true;
}

static bool read_object(Reader *reader, const Json *object, int depth) {
    GeometryText *text = reader->text;
    if (depth > GEOMETRY_MAX_DEPTH)
        return geometry_too_deep(text->error);
    int code = 0;
    const char *type = json_text(object, "type"), *key = type ? content_key(type, &code) : NULL;
    if (!key)
        return expected(reader, object, "an object whose \"type\" is a geometry's, Feature or FeatureCollection");
    size_t first = text->vertex_count, box = 0;
    const Json *before_box = NULL;
    bool has_content = false, has_box = false;
    for (const Json *member = object->first, *previous = NULL; member; previous = member, member = member->next) {
        bool sound = true;
        if (strcmp(member->key, key) == 0) {
            has_content = true;
            sound = read_content(reader, member, code, depth);
        } else if (strcmp(member->key, "crs") == 0) {
            sound = read_crs(reader, member);
        } else if (strcmp(member->key, "bbox") == 0 && member->kind == JSON_ARRAY) {
            if (has_box)
                return expected(reader, member, "no second \"bbox\"");
            has_box = true, box = text->edit_count, before_box = previous;
            sound =
                text_add_edit(text, (Edit){member->start, member->end, EDIT_BOX, member->count >= 6 ? 3 : 2, first});
        }
        if (!sound)
            return false;
    }
    if (!has_content)
        return FAIL(text->error, ERROR_SYNTAX, "the GeoJSON %s at byte %llu lacks its \"%s\" member", type,
                    (unsigned long long)object->start + 1, key);
    if (has_box) {
        text->edits[box].last = text->vertex_count;
        if (first == text->vertex_count)
            remove_member(reader, object, before_box, &text->edits[box]);
    }
    return true;
}

bool geometry_read_geojson(GeometryText *text) {
    const Json *root = json_parse(text->arena, text->source, text->length, text->error);
    text->srid = SRID_WGS84;
    return root && read_object(&(Reader){text}, root, 0);
}
