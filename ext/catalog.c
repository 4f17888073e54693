/* The tables of all that a PROJ string can name. */
#include "engine/earth/named.h"
#include "engine/operation/operation.h"
#include "ext/family.h"

#include <string.h>

#define SET_ROW(cursor, ...) memcpy((cursor)->row, (Cell[]){__VA_ARGS__}, sizeof((Cell[]){__VA_ARGS__}))

static const char *const kind_names[] = {"projection", "conversion", "transformation"};

/* Where a walk over several lists stands. */
typedef struct {
    size_t list, item;
} Position;

static bool next_projection(Cursor *cursor) {
    Position *at = cursor->state;
    while (operation_catalog[at->item] && operation_catalog[at->item]->kind != OPERATION_PROJECTION)
        at->item++;
    const Operation *operation = operation_catalog[at->item++];
    cursor->done = !operation;
    if (operation) {
        unsigned traits = operation->traits;
        SET_ROW(cursor, cell_text(operation->id), cell_text(operation->name), cell_text(operation->family),
                cell_integer(!(traits & TRAIT_SPHERE_ONLY)), cell_integer((traits & TRAIT_CONFORMAL) != 0),
                cell_integer((traits & TRAIT_EQUAL_AREA) != 0), cell_text(operation->example));
    }
    return true;
}

static void set_parameter_row(Cursor *cursor, const char *id, const Parameter *parameter) {
    static const char *const types[] = {"number",  "length", "angle",  "longitude", "latitude",
                                        "integer", "flag",   "choice", "text",      "numbers"};
    ParameterType type = parameter->type;
    bool angle = type == PARAM_ANGLE || type == PARAM_LONGITUDE || type == PARAM_LATITUDE;
    bool optional = parameter->presence == OPTIONAL, bounded = parameter->least != 0 || parameter->most != 0;
    Cell fallback = cell_real(optional && type <= PARAM_INTEGER ? parameter->fallback : NAN);
    if (type == PARAM_CHOICE && optional && parameter->fallback >= 0) {
        const char *word = parameter->choices;
        for (int i = 0; i < (int)parameter->fallback; i++)
            word += strcspn(word, "|") + 1;
        fallback = cell_text(arena_slice(&cursor->call.arena, word, strcspn(word, "|")));
    }
    double pole = type == PARAM_LATITUDE ? 90 : NAN;
    SET_ROW(cursor, cell_text(id), cell_text(parameter->key), cell_text(types[type]),
            cell_text(parameter->unit        ? parameter->unit
                      : angle                ? "degree"
                      : type == PARAM_LENGTH ? "metre"
                                             : NULL),
            cell_integer(!optional), fallback,
            cell_real(bounded               ? parameter->least
                      : parameter->positive ? 0
                                            : -pole),
            cell_real(bounded ? parameter->most : pole), cell_text(parameter->choices),
            cell_text(parameter->description));
}

static bool declares(const Operation *operation, const char *key) {
    for (const Parameter *parameter = operation->parameters; parameter && parameter->key; parameter++)
        if (strcmp(parameter->key, key) == 0)
            return true;
    return false;
}

/* An operation's parameters are its own, then lat_0 and k_0 if it uses them. NULL past the last. */
static const Parameter *parameter_of(const Operation *operation, size_t index) {
    for (const Parameter *parameter = operation->parameters; parameter && parameter->key; parameter++)
        if (index-- == 0)
            return parameter;
    for (const Parameter *parameter = shared_parameters; parameter->key; parameter++) {
        bool used = (operation->traits & TRAIT_USES_LAT_0 && strcmp(parameter->key, "lat_0") == 0) ||
                    (operation->traits & TRAIT_USES_K_0 && strcmp(parameter->key, "k_0") == 0);
        if (used && !declares(operation, parameter->key) && index-- == 0)
            return parameter;
    }
    return NULL;
}

/* The parameters that all projections share come last, under the id "*". */
static bool next_parameter(Cursor *cursor) {
    Position *at = cursor->state;
    for (; operation_catalog[at->list]; at->list++, at->item = 0) {
        const Parameter *parameter = parameter_of(operation_catalog[at->list], at->item++);
        if (parameter) {
            set_parameter_row(cursor, operation_catalog[at->list]->id, parameter);
            return true;
        }
    }
    cursor->done = !shared_parameters[at->item].key;
    if (!cursor->done)
        set_parameter_row(cursor, "*", &shared_parameters[at->item++]);
    return true;
}

static bool next_ellipsoid(Cursor *cursor) {
    const NamedEllipsoid *named = &named_ellipsoids[cursor->index];
    cursor->done = !named->id;
    if (named->id) {
        Ellipsoid shape = ellipsoid_from_named(named);
        SET_ROW(cursor, cell_text(named->id), cell_text(named->name), cell_real(named->a),
                cell_real(named->b != 0 ? named->b : shape.b), cell_real(named->rf != 0 ? named->rf : 1 / shape.f));
    }
    return true;
}

static bool next_unit(Cursor *cursor) {
    const NamedUnit *unit = &named_units[cursor->index];
    cursor->done = !unit->id;
    SET_ROW(cursor, cell_text(unit->id), cell_text(unit->name),
            cell_text(unit->quantity == QUANTITY_ANGLE ? "angle" : "length"), cell_real(unit->to_si));
    return true;
}

static bool next_datum(Cursor *cursor) {
    const NamedDatum *datum = &named_datums[cursor->index];
    cursor->done = !datum->id;
    SET_ROW(cursor, cell_text(datum->id), cell_text(datum->name), cell_text(datum->ellipsoid),
            cell_text(datum->towgs84), cell_text(datum->nadgrids));
    return true;
}

static bool next_meridian(Cursor *cursor) {
    const NamedMeridian *meridian = &named_meridians[cursor->index];
    cursor->done = !meridian->id;
    SET_ROW(cursor, cell_text(meridian->id), cell_real(meridian->degrees));
    return true;
}

typedef struct {
    const char *kind, *id, *name, *definition;
} CatalogEntry;

enum { OPERATIONS, PIPELINE, ELLIPSOIDS, UNITS, DATUMS, MERIDIANS, LISTS };

/* Its id is NULL past the end of the list. */
static CatalogEntry entry_at(Arena *arena, Position at) {
    if (at.list == OPERATIONS) {
        const Operation *operation = operation_catalog[at.item];
        const char *example = operation ? operation->example : NULL;
        return operation ? (CatalogEntry){kind_names[operation->kind], operation->id, operation->name,
                                          arena_format(arena, "+proj=%s%s%s", operation->id, example ? " " : "",
                                                       example ? example : "")}
                         : (CatalogEntry){0};
    }
    if (at.list == PIPELINE) /* the parser's own, with no descriptor */
        return (CatalogEntry){"conversion", at.item ? NULL : "pipeline", "Steps run one after another",
                              "+proj=pipeline +step +inv +proj=utm +zone=32 +step +proj=utm +zone=33"};
    if (at.list == ELLIPSOIDS) {
        const NamedEllipsoid *named = &named_ellipsoids[at.item];
        return (CatalogEntry){
            "ellipsoid", named->id, named->name,
            arena_format(arena, "+a=%.15g +%s=%.16g", named->a, named->rf != 0 ? "rf" : "b", named->rf + named->b)};
    }
    if (at.list == UNITS) {
        const NamedUnit *unit = &named_units[at.item];
        return (CatalogEntry){
            "unit", unit->id, unit->name,
            arena_format(arena, "%.15g %s", unit->to_si, unit->quantity == QUANTITY_ANGLE ? "rad" : "m")};
    }
    if (at.list == DATUMS) {
        const NamedDatum *datum = &named_datums[at.item];
        return (CatalogEntry){"datum", datum->id, datum->name,
                              arena_format(arena, "+ellps=%s +%s=%s", datum->ellipsoid,
                                           datum->towgs84 ? "towgs84" : "nadgrids",
                                           datum->towgs84 ? datum->towgs84 : datum->nadgrids)};
    }
    const NamedMeridian *meridian = &named_meridians[at.item];
    return (CatalogEntry){"prime_meridian", meridian->id, meridian->id,
                          arena_format(arena, "+pm=%.15g", meridian->degrees)};
}

static bool next_entry(Cursor *cursor) {
    for (Position *at = cursor->state; at->list < LISTS; at->list++, at->item = 0) {
        CatalogEntry entry = entry_at(&cursor->call.arena, *at);
        if (entry.id) {
            at->item++;
            SET_ROW(cursor, cell_text(entry.kind), cell_text(entry.id), cell_text(entry.name),
                    cell_text(entry.definition));
            return entry.definition || FAIL_MEMORY(&cursor->call.error);
        }
    }
    cursor->done = true;
    return true;
}

static const Table tables[] = {
    {"proj_catalog", "kind TEXT, id TEXT, name TEXT, definition TEXT", .state_size = sizeof(Position),
     .next = next_entry},
    {"proj_projections",
     "id TEXT, name TEXT, family TEXT, ellipsoidal INTEGER, conformal INTEGER, equal_area INTEGER, example TEXT",
     .state_size = sizeof(Position), .next = next_projection},
    {"proj_parameters",
     "id TEXT, key TEXT, type TEXT, unit TEXT, required INTEGER, default_value, minimum REAL, maximum REAL, choices "
     "TEXT, description TEXT",
     .state_size = sizeof(Position), .next = next_parameter},
    {"proj_ellipsoids", "id TEXT, name TEXT, a REAL, b REAL, rf REAL", .next = next_ellipsoid},
    {"proj_units", "id TEXT, name TEXT, type TEXT, to_si REAL", .next = next_unit},
    {"proj_datums", "id TEXT, name TEXT, ellipsoid TEXT, towgs84 TEXT, nadgrids TEXT", .next = next_datum},
    {"proj_prime_meridians", "id TEXT, longitude REAL", .next = next_meridian},
    {0},
};

const Family catalog_family = {NULL, tables};
