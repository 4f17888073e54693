/* Reads codes, OGC's URNs (07-092r3) and URLs (11-135r2), and two CRSs joined by "+". */
#include "engine/crs/references.h"

#include <string.h>

#include "base/ascii.h"
#include "engine/crs/compare.h"
#include "engine/crs/parts.h"
#include "engine/text/typed.h"

enum { MAX_REFERENCE_LENGTH = 1000, MAX_FIELDS = 8 };

typedef struct {
    char *items[MAX_FIELDS];
    size_t count;
} Fields;

static char *trim(char *text) {
    size_t length = strlen(text += strspn(text, " "));
    while (length && text[length - 1] == ' ')
        text[--length] = 0;
    return text;
}

/* Cuts the text in place. The last field keeps any separators that are left. */
static Fields split(char *text, char separator) {
    Fields fields = {0};
    for (char *next = text; next; text = next) {
        next = fields.count + 1 < MAX_FIELDS ? strchr(text, separator) : NULL;
        if (next)
            *next++ = 0;
        fields.items[fields.count++] = trim(text);
    }
    return fields;
}

/* Digits, perhaps with the ".0" that a spreadsheet adds, which is cut off. */
static bool is_number(char *text) {
    size_t digits = strspn(text, "0123456789");
    if (digits && text[digits] == '.' && !text[digits + 1 + strspn(text + digits + 1, "0")])
        text[digits] = 0;
    return digits && !text[digits];
}

static bool find_code(const Lookup *lookup, Identifier id, CrsObject *object) {
    if (registry_object(lookup->registry, lookup->arena, lookup->first, id, object, lookup->error))
        return true;
    return lookup->second && lookup->error->kind == ERROR_NOT_FOUND &&
           registry_object(lookup->registry, lookup->arena, lookup->second, id, object, lookup->error);
}

static bool explain_unknown_code(const Lookup *lookup, const char *authority, const char *code) {
    static const char *const others[] = {"EPSG", "ESRI"};
    const char *what = lookup->second ? "code" : lookup->first == IN_CRSS ? "CRS" : "object of that kind with the code";
    CrsObject found;
    if (!authority)
        return FAIL(lookup->error, ERROR_NOT_FOUND,
                    "neither EPSG nor ESRI has the %s %s; the table proj_crs lists them all", what, excerpt(code).text);
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (find_code(lookup, (Identifier){others[i], code}, &found))
            return FAIL(lookup->error, ERROR_NOT_FOUND, "the registry has no %s %s:%s; did you mean %s:%s?", what,
                        excerpt(authority).text, excerpt(code).text, others[i], excerpt(code).text);
    return FAIL(lookup->error, ERROR_NOT_FOUND, "the registry has no %s %s:%s; the table proj_crs lists every CRS",
                what, excerpt(authority).text, excerpt(code).text);
}

bool read_code(const Lookup *lookup, const char *authority, const char *code, CrsObject *object) {
    const char *spelling =
        authority ? registry_authority(lookup->registry, lookup->arena, authority, lookup->error) : "EPSG";
    char *upper = arena_text(lookup->arena, code);
    if (!spelling || !upper)
        return spelling && FAIL_MEMORY(lookup->error);
    for (char *c = upper; *c; c++)
        *c = ascii_upper(*c);
    const char *usual = strcmp(upper, "CRS84H") == 0 ? "CRS84h" : upper;
    if (!authority && lookup->second) { /* a bare number is a CRS of either authority before it is anything else */
        Lookup narrow = *lookup;
        narrow.second = 0;
        if (find_code(&narrow, (Identifier){"EPSG", code}, object) ||
            find_code(&narrow, (Identifier){"ESRI", code}, object))
            return true;
    }
    const Identifier tries[] = {{spelling, code}, {authority ? spelling : "ESRI", usual}};
    for (size_t i = 0; i < COUNT_OF(tries); i++) {
        if (find_code(lookup, tries[i], object))
            return true;
        if (lookup->error->kind != ERROR_NOT_FOUND)
            return false;
    }
    return explain_unknown_code(lookup, authority, code);
}

/* "crs", "datum"…, then an authority, a version that may be NULL, and a code. */
static bool read_typed_code(const Lookup *lookup, const char *type, const char *authority, const char *version,
                            const char *code, CrsObject *object) {
    static const struct {
        const char *type;
        unsigned tables;
    } types[] = {{"crs", IN_CRSS},
                 {"coordinateOperation", IN_OPERATIONS},
                 {"datum", IN_DATUMS},
                 {"ensemble", IN_DATUMS},
                 {"ellipsoid", IN_TABLE(TABLE_ELLIPSOID)}};
    Lookup typed = {lookup->registry, lookup->arena, lookup->error};
    for (size_t i = 0; i < COUNT_OF(types); i++)
        if (ascii_equal(type, types[i].type))
            typed.first = types[i].tables;
    if (!typed.first)
        return FAIL(lookup->error, ERROR_UNSUPPORTED,
                    "\"%s\" is not a kind of object that can be read; use crs, coordinateOperation, datum or ellipsoid",
                    excerpt(type).text);
    if (ascii_equal(authority, "IAU") && version && strlen(version) == 4 &&
        !(authority = arena_format(lookup->arena, "IAU_%s", version)))
        return FAIL_MEMORY(lookup->error);
    return read_code(&typed, authority, code, object);
}

static bool malformed_urn(const Lookup *lookup) {
    return FAIL(lookup->error, ERROR_SYNTAX,
                "a URN or URL of this form cannot be read; write it like urn:ogc:def:crs:EPSG::4326 or "
                "http://www.opengis.net/def/crs/EPSG/0/4326");
}

/* "crs:EPSG::4326", or the same between slashes. */
static bool read_path(const Lookup *lookup, char *text, char separator, CrsObject *object) {
    Fields fields = split(text, separator);
    if (fields.count == 5 && !*fields.items[4])
        fields.count--;
    if (fields.count < 3 || fields.count > 4)
        return malformed_urn(lookup);
    return read_typed_code(lookup, fields.items[0], fields.items[1], fields.count == 4 ? fields.items[2] : NULL,
                           fields.items[fields.count - 1], object);
}

/* A horizontal CRS with a vertical one, or with the ellipsoidal height of its own datum. */
static bool join_crss(const Lookup *lookup, const Crs *first, const Crs *second, CrsObject *object) {
    if (!first || !second)
        return FAIL(lookup->error, ERROR_BAD_VALUE,
                    "only two CRSs can be joined: a horizontal one, then a vertical one");
    const Crs *plain = crs_unbound(first);
    bool flat = plain->kind != CRS_COMPOUND && plain->cs.count == 2;
    if (flat && second->kind == CRS_GEOGRAPHIC && datums_equal(plain->datum, second->datum))
        *object = (CrsObject){.crs = crs_to_3d(lookup->arena, first)};
    else if (flat && crs_unbound(second)->kind == CRS_VERTICAL)
        *object = (CrsObject){.crs = crs_compound(lookup->arena, first, second)};
    else
        return FAIL(
            lookup->error, ERROR_BAD_VALUE,
            "\"%s\" (%s) and \"%s\" (%s) cannot be joined; give a horizontal CRS with two axes, then a vertical one",
            excerpt(first->label.name).text, crs_type_name(first), excerpt(second->label.name).text,
            crs_type_name(second));
    return object->crs || FAIL_MEMORY(lookup->error);
}

/* A base CRS, a coordinate system and a conversion. */
static bool read_projected_urn(const Lookup *lookup, char **parts, CrsObject *object) {
    CrsObject base, conversion;
    Fields cs_fields = split(parts[1], ':');
    if (!read_path(lookup, parts[0], ':', &base) || !read_path(lookup, parts[2], ':', &conversion))
        return false;
    if (cs_fields.count != 4 || !base.crs || base.crs->kind != CRS_GEOGRAPHIC || !conversion.operation ||
        conversion.operation->kind != CRS_CONVERSION)
        return malformed_urn(lookup);
    const CoordinateSystem *cs = registry_coordinate_system(
        lookup->registry, (Identifier){cs_fields.items[1], cs_fields.items[3]}, lookup->error);
    if (!cs || cs->kind != CS_CARTESIAN)
        return cs && malformed_urn(lookup);
    const char *name = arena_format(lookup->arena, "%s / %s", base.crs->label.name, conversion.operation->label.name);
    Crs crs = {{.name = name}, CRS_PROJECTED, base.crs->datum, *cs, base.crs, conversion.operation};
    *object = (CrsObject){.crs = name ? crs_copy(lookup->arena, &crs) : NULL};
    return object->crs || FAIL_MEMORY(lookup->error);
}

static bool read_concatenated_urn(const Lookup *lookup, char **parts, size_t count, CrsObject *object) {
    const CrsOperation **steps = (const CrsOperation **)arena_array(lookup->arena, count, sizeof(const CrsOperation *));
    CrsOperation whole = {.label = {.name = ""}, .kind = CRS_CONCATENATED, .steps = steps, .step_count = count};
    for (size_t i = 0; steps && whole.label.name && i < count; i++) {
        CrsObject step;
        if (!read_path(lookup, parts[i], ':', &step))
            return false;
        if (!step.operation || step.operation->kind != CRS_TRANSFORMATION)
            return FAIL(lookup->error, ERROR_BAD_VALUE, "each step of a URN of operations must be one transformation");
        steps[i] = step.operation;
        whole.label.name =
            arena_format(lookup->arena, "%s%s%s", whole.label.name, i ? " + " : "", steps[i]->label.name);
        whole.accuracy = whole.accuracy < 0 || steps[i]->accuracy < 0 ? -1 : whole.accuracy + steps[i]->accuracy;
        whole.source = steps[0]->source;
        bool backwards = i && identifier_equal(steps[i]->target->label.id, whole.target->label.id);
        whole.target = backwards ? steps[i]->source : steps[i]->target;
    }
    *object =
        (CrsObject){.operation = steps && whole.label.name ? arena_copy(lookup->arena, &whole, sizeof whole) : NULL};
    return object->operation || FAIL_MEMORY(lookup->error);
}

static bool read_urn(const Lookup *lookup, char *text, CrsObject *object) {
    char *path = strchr(text + strlen("urn:"), ':'); /* past "ogc", "x-ogc" or "opengis" */
    if (!path)
        return malformed_urn(lookup);
    Fields parts = split(path + (ascii_starts_with(path, ":def:") ? strlen(":def:") : 1), ',');
    CrsObject first, second;
    if (parts.count == 1)
        return read_path(lookup, parts.items[0], ':', object);
    if (parts.count > 2 && ascii_equal(parts.items[0], "coordinateOperation"))
        return read_concatenated_urn(lookup, parts.items + 1, parts.count - 1, object);
    if (parts.count == 4 && ascii_starts_with(parts.items[2], "cs:"))
        return read_projected_urn(lookup, parts.items + 1, object);
    if (parts.count != 3)
        return malformed_urn(lookup);
    return read_path(lookup, parts.items[1], ':', &first) && read_path(lookup, parts.items[2], ':', &second) &&
           join_crss(lookup, first.crs, second.crs, object);
}

static bool read_single_url(const Lookup *lookup, char *text, CrsObject *object) {
    char *path = strstr(text, "opengis.net/def/"), *old = strstr(text, "/gml/srs/epsg.xml#");
    if (path)
        return read_path(lookup, path + strlen("opengis.net/def/"), '/', object);
    if (!old)
        return malformed_urn(lookup);
    /* GML 2 names a CRS so, and means easting first. */
    if (!read_typed_code(lookup, "crs", "EPSG", NULL, strchr(old, '#') + 1, object))
        return false;
    return (object->crs = crs_in_xy_order(lookup->arena, object->crs)) || FAIL_MEMORY(lookup->error);
}

static bool read_url(const Lookup *lookup, char *text, CrsObject *object) {
    char *parts = strstr(text, "/crs-compound?");
    if (!parts)
        return read_single_url(lookup, text, object);
    Fields fields = split(parts + strlen("/crs-compound?"), '&');
    CrsObject first, second;
    if (fields.count != 2)
        return malformed_urn(lookup);
    bool swapped = fields.items[0][0] == '2';
    return read_single_url(lookup, fields.items[swapped], &first) &&
           read_single_url(lookup, fields.items[!swapped], &second) && join_crss(lookup, first.crs, second.crs, object);
}

/* Splits "EPSG:4326", "EPSG::4326", "EPSG 4326", "SRID=4326", "CRS:84" or "4326" in place. False for a name. */
static bool parse_code(char *text, Identifier *id) {
    static const char *const prefixes[] = {"EPSG", "ESRI", "SRID", "CRS"};
    for (size_t i = 0; i < COUNT_OF(prefixes); i++) {
        char *rest = text + (ascii_starts_with(text, prefixes[i]) ? strlen(prefixes[i]) : 0);
        char *digits = rest + strspn(rest, " :=_-");
        if (rest == text || !is_number(digits))
            continue;
        *id = (Identifier){i < 2 ? prefixes[i] : NULL, digits};
        if (i == 3) /* NOLINTNEXTLINE(bugprone-not-null-terminated-result): the digits follow */
            *id = (Identifier){"OGC", memcpy(digits - 3, "CRS", 3)};
        return true;
    }
    *id = (Identifier){NULL, text};
    char *colon = strchr(text, ':');
    if (!colon)
        return is_number(text);
    size_t word = strcspn(text, " :");
    if (!word || text + word + strspn(text + word, " ") != colon)
        return false;
    Fields fields = split(text, ':');
    *id = (Identifier){fields.items[0], fields.items[fields.count - 1]};
    return true;
}

/* A code or a name. A number alone takes `*authority`, which a code sets. */
static bool read_single(const Lookup *lookup, const char *text, size_t length, const char **authority,
                        CrsObject *object) {
    char *name = arena_slice(lookup->arena, text, length), *code = arena_slice(lookup->arena, text, length);
    Identifier id;
    if (!name || !code)
        return FAIL_MEMORY(lookup->error);
    if (!parse_code(trim(code), &id))
        return read_name(lookup, trim(name), object);
    if (id.authority)
        *authority = id.authority;
    return read_code(lookup, *authority, id.code, object);
}

static bool read_joined(const Lookup *lookup, const char *text, const char *plus, CrsObject *object) {
    Lookup crss = {lookup->registry, lookup->arena, lookup->error, IN_CRSS};
    const char *authority = NULL;
    CrsObject first, second;
    return read_single(&crss, text, (size_t)(plus - text), &authority, &first) &&
           read_single(&crss, plus + 1, strlen(plus + 1), &authority, &second) &&
           join_crss(lookup, first.crs, second.crs, object);
}

/* A copy in which each run of spaces of any kind is one plain space. */
static char *with_plain_spaces(Arena *arena, const char *text) {
    char *copy = arena_text(arena, text), *out = copy;
    for (const char *end = text + strlen(text); copy && text < end;) {
        size_t space = typed_space(text, end);
        if (!space)
            *out++ = *text;
        else if (out > copy && out[-1] != ' ')
            *out++ = ' ';
        text += space ? space : 1;
    }
    if (out)
        *out = 0;
    return copy;
}

bool read_reference(const Lookup *lookup, const char *text, CrsObject *object) {
    if (strlen(text) > MAX_REFERENCE_LENGTH)
        return FAIL(lookup->error, ERROR_SYNTAX,
                    "\"%s\" is too long for a code or a name, and is not WKT, PROJJSON or a PROJ string",
                    excerpt(text).text);
    char *plain = with_plain_spaces(lookup->arena, text);
    if (!plain)
        return FAIL_MEMORY(lookup->error);
    if (ascii_starts_with(plain, "urn:"))
        return read_urn(lookup, plain, object);
    if (ascii_starts_with(plain, "http://") || ascii_starts_with(plain, "https://") || ascii_starts_with(plain, "www."))
        return read_url(lookup, plain, object);
    /* A plus may also be part of a name: "CH1903+ / LV95", or a whole compound CRS's. */
    const char *authority = NULL, *plus = strrchr(plain, '+');
    if (plus && (strchr(plain, ':') || ascii_is_digit(plain[0])) && plus[1])
        return read_joined(lookup, plain, plus, object);
    if (read_single(lookup, plain, strlen(plain), &authority, object))
        return true;
    plus = strstr(plain, " + ");
    return plus && lookup->error->kind == ERROR_NOT_FOUND && read_joined(lookup, plain, plus + 1, object);
}
