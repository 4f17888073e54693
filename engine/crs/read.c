/* Tells which kind of text a definition is, and hands it to that kind's reader. */
#include "engine/crs/read.h"

#include <string.h>

#include "base/ascii.h"
#include "engine/crs/compare.h"
#include "engine/crs/formats/proj_string.h"
#include "engine/crs/formats/projjson.h"
#include "engine/crs/formats/wkt.h"
#include "engine/crs/parts.h"
#include "engine/crs/references.h"
#include "engine/operation/operation.h"
#include "engine/operation/plan.h"
#include "engine/text/typed.h"

static const char *skip_spaces(const char *text, const char *end) {
    for (size_t space; text < end && (space = typed_space(text, end));)
        text += space;
    return text;
}

/* Where the value of "key=" starts, or NULL. */
static const char *find_key(const char *text, const char *key) {
    const char *end = text + strlen(text);
    for (const char *at = text; at < end; at++) {
        if (ascii_lower(*at) != *key || !ascii_starts_with(at, key) ||
            (at > text && (ascii_is_letter(at[-1]) || at[-1] == '_')))
            continue;
        const char *equals = skip_spaces(at + strlen(key), end);
        if (*equals == '=')
            return skip_spaces(equals + 1, end);
    }
    return NULL;
}

bool crs_text_is_proj_string(const char *text) {
    text = skip_spaces(text, text + strlen(text));
    return *text != '{' && !wkt_recognise(text) && (*text == '+' || find_key(text, "proj") || find_key(text, "init"));
}

/* A copy without the spaces, or the quotes, around it. */
static char *trimmed(Arena *arena, const char *text, Error *error) {
    size_t length = 0;
    while (length <= MAX_DEFINITION_LENGTH && text[length])
        length++;
    if (length > MAX_DEFINITION_LENGTH) {
        error_set(error, ERROR_LIMIT,
                  "the definition \"%s\" is longer than the limit of %d bytes; give one CRS or operation",
                  excerpt(text).text, MAX_DEFINITION_LENGTH);
        return NULL;
    }
    const char *end = text + length, *last = text = skip_spaces(text, end);
    for (const char *at = text; at < end; at = skip_spaces(at, end))
        last = ++at;
    bool quoted = last - text > 2 && (*text == '"' || *text == '\'') && last[-1] == *text;
    char *copy = arena_slice(arena, text + quoted, (size_t)(last - text) - 2 * (size_t)quoted);
    if (!copy)
        error_set_memory(error);
    return copy;
}

/* The CRS of +init=AUTHORITY:CODE as it was before PROJ 6: longitude first, in degrees. */
static const Crs *old_style(Arena *arena, const Crs *crs) {
    const Crs *ordered = crs_in_xy_order(arena, crs);
    bool in_degrees = crs->kind != CRS_GEOGRAPHIC || crs->cs.axes[0].unit.to_si == DEGREE;
    if (!ordered || (ordered == crs && in_degrees))
        return ordered;
    Crs *copy = crs_copy(arena, ordered);
    if (!copy)
        return NULL;
    copy->label.id = (Identifier){0};
    if (!in_degrees)
        copy->cs.axes[0].unit = copy->cs.axes[1].unit = unit_degree;
    return copy;
}

static const Crs *registered_crs(Context *context, Arena *arena, const char *authority, const char *code,
                                 Error *error) {
    Lookup lookup = {context_registry(context, error), arena, error, IN_CRSS};
    CrsObject object;
    return lookup.registry && read_code(&lookup, authority, code, &object) ? object.crs : NULL;
}

bool crs_expand_code(Context *context, const char *authority, const char *code, StepList *list, Error *error) {
    const Crs *crs = registered_crs(context, list->arena, authority, code, error);
    return crs && crs_add_proj_step(context, crs, list, error);
}

/* "+init=epsg:4326" with nothing that changes it is the registry's CRS, datum and all. Leaves *crs NULL otherwise. */
static bool read_plain_init(Context *context, Arena *arena, const char *text, const Step *step, const Crs **crs,
                            Error *error) {
    static const char *const idle[] = {"init", "type", "no_defs", "wktext"};
    const char *value = find_key(text, "init"), *colon = value ? strchr(value, ':') : NULL;
    for (size_t i = 0; colon && i < step->count; i++) {
        bool harmless = step->arguments[i].inherited;
        for (size_t j = 0; j < COUNT_OF(idle); j++)
            harmless |= strcmp(step->arguments[i].key, idle[j]) == 0;
        colon = harmless ? colon : NULL;
    }
    if (!colon || find_key(text, "proj"))
        return true;
    size_t length = 0;
    while ((unsigned char)colon[1 + length] > ' ' && (unsigned char)colon[1 + length] < 0x80)
        length++;
    const char *authority = arena_slice(arena, value, (size_t)(colon - value)),
               *code = arena_slice(arena, colon + 1, length);
    if (!authority || !code)
        return FAIL_MEMORY(error);
    const Crs *found = registered_crs(context, arena, authority, code, error);
    if (!found)
        return error->kind == ERROR_NOT_FOUND; /* it is an init file */
    return (*crs = old_style(arena, found)) || FAIL_MEMORY(error);
}

static bool read_proj_string(Context *context, Arena *arena, const char *text, CrsObject *object, Error *error) {
    bool only_vertical = !find_key(text, "proj") && !find_key(text, "init") &&
                         (find_key(text, "vunits") || find_key(text, "vto_meter") || find_key(text, "geoidgrids"));
    const char *whole = only_vertical ? arena_format(arena, "+proj=longlat %s", text) : text;
    StepList list = {.arena = arena};
    if (!whole || !steps_parse(context, whole, &list, error))
        return whole ? false : FAIL_MEMORY(error);
    if (list.count == 1 && !list.is_pipeline) {
        if (!read_plain_init(context, arena, text, list.steps, &object->crs, error))
            return false;
        if (!object->crs && step_is_crs(list.steps))
            return (object->crs = crs_from_step(context, arena, list.steps, only_vertical, error)) != NULL;
        if (object->crs)
            return true;
    }
    if (list.count == 1 && !operation_find(list.steps->id))
        return plan_compile(context, arena, &list, 0, error) != NULL; /* which fails, naming the nearest operation */
    CrsOperation operation = {.label = {.name = "PROJ-based coordinate operation"},
                              .kind = CRS_CONVERSION,
                              .method = "PROJ-based operation method",
                              .proj_string = text,
                              .accuracy = -1};
    return (object->operation = arena_copy(arena, &operation, sizeof operation)) || FAIL_MEMORY(error);
}

static bool read_any(Context *context, Arena *arena, const char *given, unsigned first, unsigned second,
                     CrsObject *object, Error *error) {
    const char *text = trimmed(arena, given, error);
    *object = (CrsObject){0};
    if (!text)
        return false;
    if (!*text)
        return FAIL(error, ERROR_SYNTAX,
                    "the definition is empty; give a code such as EPSG:4326, a name, WKT, PROJJSON or a PROJ string");
    if (*text == '{')
        return projjson_read(context, arena, text, object, error);
    if (wkt_recognise(text))
        return wkt_read(context, arena, text, object, error);
    if (crs_text_is_proj_string(text))
        return read_proj_string(context, arena, text, object, error);
    Lookup lookup = {context_registry(context, error), arena, error, first, second};
    return lookup.registry && read_reference(&lookup, text, object);
}

bool crs_read_object(Context *context, Arena *arena, const char *text, CrsObject *object, Error *error) {
    return read_any(context, arena, text, IN_CRSS, IN_OBJECTS & ~IN_CRSS, object, error);
}

bool crs_read_operation(Context *context, Arena *arena, const char *text, CrsObject *object, Error *error) {
    return read_any(context, arena, text, IN_OPERATIONS, IN_OBJECTS & ~IN_OPERATIONS, object, error);
}

static void explain_other_kind(const char *text, const CrsObject *object, Error *error) {
    if (object->operation)
        error_set(error, ERROR_BAD_VALUE, "\"%s\" is an operation, not a CRS; cct_fwd runs operations",
                  excerpt(text).text);
    else if (object->datum || object->ellipsoid)
        error_set(error, ERROR_BAD_VALUE, "\"%s\" is %s (%s), not a CRS; the table proj_crs lists every CRS",
                  excerpt(text).text, object->datum ? "a datum" : "an ellipsoid",
                  excerpt(object->datum ? object->datum->label.name : object->ellipsoid->label.name).text);
    else
        error_set(error, ERROR_BAD_VALUE, "\"%s\" is not a CRS; the table proj_crs lists every CRS",
                  excerpt(text).text);
}

const Crs *crs_read(Context *context, Arena *arena, const char *text, Error *error) {
    CrsObject object;
    Error second_error;
    if (!read_any(context, arena, text, IN_CRSS, 0, &object, error)) {
        bool is_other = error->kind == ERROR_NOT_FOUND && strlen(text) < EXCERPT_SIZE && !strchr(text, ' ') &&
                        crs_read_object(context, arena, text, &object, &second_error);
        /* Who gives a projection's name, such as Lambert-93, wants to hear of the CRSs that use it. */
        if (!is_other || (object.operation && names_equal(object.operation->label.name, text)))
            return NULL;
    }
    if (!object.crs)
        explain_other_kind(text, &object, error);
    return object.crs;
}

const Crs *crs_from_proj_string(Context *context, Arena *arena, const char *text, Error *error) {
    if (crs_text_is_proj_string(text))
        return crs_read(context, arena, text, error);
    error_set(error, ERROR_SYNTAX, "\"%s\" is not a PROJ string; write one such as +proj=utm +zone=32",
              excerpt(text).text);
    return NULL;
}
