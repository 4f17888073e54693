/* Writes a CRS as a PROJ string. */
#include <string.h>

#include "engine/crs/binding.h"
#include "engine/crs/compare.h"
#include "engine/crs/formats/proj_string.h"
#include "engine/crs/formats/proj_string_datum.h"
#include "engine/crs/methods/projection.h"
#include "engine/crs/parts.h"
#include "engine/crs/registry/registry.h"
#include "engine/earth/named.h"
#include "engine/text/number.h"

typedef struct {
    Context *context;
    StepList *list;
    Error *error;
    const Crs *whole, *horizontal, *vertical; /* the parts are unbound, and either may be NULL */
    const Crs *shifted, *on_geoid;            /* the bound CRSs around them, or NULL */
    bool looks_up_shift;
} Writing;

static bool inexpressible(const Writing *writing, const char *what) {
    return FAIL(writing->error, ERROR_UNSUPPORTED, "a PROJ string cannot express %s of \"%s\"; use WKT2 or PROJJSON",
                what, excerpt(writing->whole->label.name).text);
}

static void add_unit(StepList *list, const char *name_key, const char *factor_key, Unit unit) {
    for (const NamedUnit *named = named_units; named->id; named++) {
        if (named->quantity == QUANTITY_LENGTH && numbers_close(named->to_si, unit.to_si)) {
            steps_text(list, name_key, named->id);
            return;
        }
    }
    steps_number(list, factor_key, unit.to_si);
}

static void add_meridian(StepList *list, double degrees) {
    const NamedMeridian *named = named_meridians;
    while (named->id && fabs(named->degrees - degrees) > 1e-8)
        named++;
    if (degrees != 0 && named->id)
        steps_text(list, "pm", named->id);
    else if (degrees != 0)
        steps_number(list, "pm", degrees);
}

static void add_towgs84(StepList *list, const double values[7]) {
    Buffer text = {0};
    for (size_t i = 0; i < 7; i++) {
        buffer_add_text(&text, i ? "," : "");
        buffer_add_rounded(&text, values[i]);
    }
    const char *copy = arena_text(list->arena, buffer_text(&text));
    list->failed |= text.failed || !copy;
    steps_text(list, "towgs84", copy ? copy : "");
    buffer_free(&text);
}

static bool add_grids(const Writing *writing, const char *key, const char *name) {
    Registry *registry = context_registry(writing->context, writing->error);
    GridAlternative grid;
    if (!registry || !registry_grid(registry, writing->list->arena, name, &grid, writing->error))
        return false;
    bool renamed = grid.name && strcmp(grid.original_name, name) == 0 && !grid.inverse;
    steps_text(writing->list, key, renamed ? grid.name : name);
    return true;
}

static bool add_shift(const Writing *writing) {
    double values[7];
    bool found = false;
    if (writing->shifted) {
        const Crs *bound = writing->shifted;
        if (!bound->hub->datum || !datums_equal(bound->hub->datum, crs_wgs84.datum))
            return inexpressible(writing, "a transformation to another datum than WGS 84, like that");
        if (bound->binding->parameter_count == 1 && operation_file(bound->binding))
            return add_grids(writing, "nadgrids", operation_file(bound->binding));
        if (!(found = operation_as_towgs84(bound->binding, values)))
            return inexpressible(writing, "the transformation to WGS 84");
    } else if (writing->looks_up_shift && writing->horizontal->datum->label.id.code) {
        Registry *registry = context_registry(writing->context, writing->error);
        const Crs *crs = writing->whole->label.usage_count ? writing->whole : writing->horizontal;
        if (!registry || !registry_towgs84(registry, writing->list->arena, crs, values, &found, writing->error))
            return false;
    }
    if (found)
        add_towgs84(writing->list, values);
    return true;
}

static bool add_datum(const Writing *writing) {
    const Datum *datum = writing->horizontal->datum;
    const char *name = writing->shifted ? NULL : datum_string_name(datum);
    bool american = name && strncmp(name, "NAD", 3) == 0;
    /* Other programs tie the rest of the names to one old shift, so those are only given back to a PROJ string. */
    if (name && (american || strcmp(name, "WGS84") == 0 || strcmp(writing->horizontal->label.name, "unknown") == 0)) {
        steps_text(writing->list, "datum", name);
        return !american || !writing->horizontal->label.usage_count || add_shift(writing);
    }
    steps_ellipsoid(writing->list, &datum->ellipsoid);
    add_meridian(writing->list, crs_meridian_degrees(writing->horizontal));
    return add_shift(writing);
}

/* A PROJ string takes easting first whatever the CRS's order, but an axis that points the other way must be said. */
static bool find_axes(const Writing *writing, char letters[4]) {
    const Crs *crs = writing->horizontal;
    const Method *method = crs->conversion ? method_of(crs->conversion) : NULL;
    int order[3], up[3] = {0};
    if (!cs_axis_order(&crs->cs, order) || order[2] * order[2] != 9 ||
        (writing->vertical && !cs_axis_order(&writing->vertical->cs, up)))
        return inexpressible(writing, "the axes");
    bool forward = order[0] > 0 && order[1] > 0;
    if (forward || crs->cs.kind != CS_CARTESIAN) {
        int east = order[0] * order[0] == 1 ? order[0] : order[1];
        order[1] += order[0] - east;
        order[0] = east;
    }
    for (size_t i = 0; i < 2; i++)
        letters[i] = "sw.en"[order[i] + 2];
    if (forward && method && (method->traits & METHOD_POINTS_WEST))
        memcpy(letters,
               strstr(method->operation, "krovak")    ? "sw"
               : method->traits & METHOD_POINTS_SOUTH ? "ws"
                                                      : "wn",
               2);
    letters[2] = order[2] < 0 || up[0] < 0 ? 'd' : 'u';
    letters[3] = 0;
    return true;
}

static void add_axes(StepList *list, const char *letters) {
    const char *copy = strcmp(letters, "enu") == 0 ? "" : arena_text(list->arena, letters);
    list->failed |= !copy;
    if (copy && *copy)
        steps_text(list, "axis", copy);
}

/* The spelling that every version of PROJ and its ports reads. */
static void add_web_mercator(const Writing *writing, Projection *projection, const char *axes) {
    static const char *const keys[] = {"lat_ts", "lon_0", "x_0", "y_0", "k"};
    StepList *list = writing->list;
    steps_begin(list, "merc");
    add_axes(list, axes);
    steps_number(list, "a", measure_si(crs_wgs84.datum->ellipsoid.semi_major));
    steps_number(list, "b", measure_si(crs_wgs84.datum->ellipsoid.semi_major));
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        steps_number(list, keys[i], projection_number(projection, keys[i], strcmp(keys[i], "k") == 0));
    add_unit(list, "units", "to_meter", writing->horizontal->cs.axes[0].unit);
    steps_text(list, "nadgrids", "@null");
    steps_flag(list, "wktext");
}

static bool add_projected(const Writing *writing, const char *axes) {
    const Crs *crs = writing->horizontal;
    const CrsEllipsoid *ellipsoid = &crs->datum->ellipsoid;
    Projection projection;
    if (crs->conversion->proj_string || (crs->base->kind != CRS_GEOGRAPHIC && crs->base->kind != CRS_GEOCENTRIC))
        return inexpressible(writing, "the conversion");
    if (!projection_from_conversion(&projection, crs->conversion, ellipsoid, writing->error))
        return false;
    if (projection.method && projection.method->id == METHOD_LOCAL_ORTHOGRAPHIC)
        return inexpressible(writing, "the turned and scaled orthographic");
    bool sphere = ellipsoid_from_model(ellipsoid).es == 0;
    if (strcmp(projection.id, "webmerc") == 0 && !writing->shifted &&
        (datums_equal(crs->datum, crs_wgs84.datum) ||
         (sphere && measure_si(ellipsoid->semi_major) == measure_si(crs_wgs84.datum->ellipsoid.semi_major)))) {
        add_web_mercator(writing, &projection, axes);
        return true;
    }
    projection_add_step(&projection, sphere, writing->list);
    add_axes(writing->list, axes);
    if (!add_datum(writing))
        return false;
    if (crs->kind == CRS_PROJECTED)
        add_unit(writing->list, "units", "to_meter", crs->cs.axes[0].unit);
    if (!projection.method && (strcmp(projection.id, "mill") == 0 || strcmp(projection.id, "vandg") == 0))
        steps_flag(writing->list, "wktext"); /* or +R_A would be assumed */
    return true;
}

static bool add_horizontal(const Writing *writing) {
    const Crs *crs = writing->horizontal;
    char axes[4];
    if (crs->kind == CRS_ENGINEERING)
        return inexpressible(writing, "the local coordinates");
    if (!find_axes(writing, axes))
        return false;
    if (!numbers_close(crs->cs.axes[0].unit.to_si, crs->cs.axes[1].unit.to_si))
        return inexpressible(writing, "the mixed units");
    if (crs->conversion) {
        if (!add_projected(writing, axes))
            return false;
    } else {
        steps_begin(writing->list, crs->kind == CRS_GEOCENTRIC ? "geocent" : "longlat");
        add_axes(writing->list, axes);
        if (!add_datum(writing))
            return false;
    }
    if (crs->kind == CRS_GEOCENTRIC)
        add_unit(writing->list, "units", "to_meter", crs->cs.axes[0].unit);
    else if (crs->cs.count == 3 && crs->cs.axes[2].unit.to_si != 1)
        add_unit(writing->list, "vunits", "vto_meter", crs->cs.axes[2].unit);
    if (crs->cs.kind == CS_SPHERICAL)
        steps_flag(writing->list, "geoc");
    steps_add_extras(writing->list, crs->proj_extras);
    return true;
}

/* Without its geoid, a string's heights would be read as ellipsoidal. */
static bool add_known_geoid(const Writing *writing) {
    Identifier datum = writing->vertical->datum->label.id;
    const char *grid = NULL;
    Registry *registry = datum.code ? context_registry(writing->context, writing->error) : NULL;
    if (datum.code && (!registry || !registry_geoid(registry, writing->list->arena, datum, &grid, writing->error)))
        return false;
    if (grid) {
        steps_text(writing->list, "geoidgrids", grid);
        steps_text(writing->list, "geoid_crs", "WGS84");
    }
    return true;
}

static bool add_vertical(const Writing *writing) {
    if (writing->on_geoid) {
        const char *file = operation_file(writing->on_geoid->binding);
        const Datum *hub = writing->on_geoid->hub->datum;
        bool wgs84 = hub && datums_equal(hub, crs_wgs84.datum);
        if (!file || !(wgs84 || (hub && writing->horizontal && datums_equal(hub, writing->horizontal->datum))))
            return inexpressible(writing, "the vertical transformation");
        if (!add_grids(writing, "geoidgrids", file))
            return false;
        steps_text(writing->list, "geoid_crs", wgs84 ? "WGS84" : "horizontal_crs");
    } else if (writing->looks_up_shift && !add_known_geoid(writing)) {
        return false;
    }
    add_unit(writing->list, "vunits", "vto_meter", writing->vertical->cs.axes[0].unit);
    return true;
}

static bool add_crs(Context *context, const Crs *crs, bool looks_up_shift, StepList *list, Error *error) {
    const Crs *plain = crs_unbound(crs);
    Writing writing = {
        context, list, error, plain, crs_horizontal(crs), crs_vertical(crs), .looks_up_shift = looks_up_shift};
    if (crs->kind == CRS_BOUND)
        *(writing.horizontal ? &writing.shifted : &writing.on_geoid) = crs;
    if (plain->kind == CRS_COMPOUND && plain->horizontal->kind == CRS_BOUND)
        writing.shifted = plain->horizontal;
    if (plain->kind == CRS_COMPOUND && plain->vertical->kind == CRS_BOUND)
        writing.on_geoid = plain->vertical;
    if (!writing.horizontal) {
        int up[3];
        steps_begin(list, "noop");
        add_axes(list, cs_axis_order(&plain->cs, up) && up[0] < 0 ? "end" : "enu");
    }
    if ((writing.horizontal && !add_horizontal(&writing)) || (writing.vertical && !add_vertical(&writing)))
        return false;
    return !list->failed || FAIL_MEMORY(error);
}

bool crs_add_proj_step(Context *context, const Crs *crs, StepList *list, Error *error) {
    return add_crs(context, crs, false, list, error);
}

static void write_step(const Step *step, bool with_id, Buffer *out) {
    if (with_id)
        buffer_format(out, "+proj=%s ", step->id);
    for (const Argument *argument = step->arguments; argument < step->arguments + step->count; argument++) {
        const char *quote = strchr(argument->text, ' ') ? "\"" : "";
        buffer_format(out, "+%s%s%s", argument->key, argument->kind == ARGUMENT_FLAG ? "" : "=", quote);
        for (const char *c = argument->text; *c; c++)
            buffer_add(out, *c == '"' && *quote ? "\"\"" : c, *c == '"' && *quote ? 2 : 1);
        if (argument->kind == ARGUMENT_NUMBER)
            buffer_add_rounded(out, argument->number);
        buffer_format(out, "%s ", quote);
    }
    buffer_add_text(out, "+no_defs +type=crs");
}

bool crs_write_proj_string(Context *context, const Crs *crs, Buffer *out, Error *error) {
    Arena arena = {0};
    StepList list = {.arena = &arena};
    bool ok = add_crs(context, crs, true, &list, error);
    if (ok)
        write_step(list.steps, crs_horizontal(crs) != NULL, out);
    arena_free(&arena);
    return ok;
}
