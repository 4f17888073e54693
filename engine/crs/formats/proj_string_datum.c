/* Reads the datum of a PROJ string: one of the registry's for +datum, else an unknown one on the given ellipsoid. */
#include "engine/crs/formats/proj_string_datum.h"

#include <string.h>

#include "base/ascii.h"
#include "engine/crs/compare.h"
#include "engine/crs/methods/methods.h"
#include "engine/crs/parts.h"
#include "engine/crs/registry/registry.h"
#include "engine/earth/named.h"
#include "engine/operation/figure.h"

static const struct {
    const char *id, *epsg;
} registered_datums[] = {
    {"GGRS87", "6121"},        {"NAD83", "6269"}, {"NAD27", "6267"},  {"potsdam", "6314"}, {"carthage", "6223"},
    {"hermannskogel", "6312"}, {"ire65", "6299"}, {"nzgd49", "6272"}, {"OSGB36", "6277"},
};

static const char *const figure_keys[] = {"datum", "ellps", "R", "a", "b", "rf", "es", "e", "f"};

/* The arguments that give the datum's ellipsoid. The +R_… spheres belong to the projection, as does +f=0 in the
 * spherical orthographic. */
static void take_figure(const Step *step, Step *figure) {
    for (size_t i = 0; i < COUNT_OF(figure_keys); i++) {
        Argument *argument = step_find(step, figure_keys[i]);
        if (!argument || (i == 1 && figure->count))
            continue;
        if (strcmp(argument->key, "f") == 0 && strcmp(step->id, "ortho") == 0 && strcmp(argument->text, "0") == 0)
            argument->used = false;
        else
            figure->arguments[figure->count++] = *argument;
    }
    if (figure->count == 0 && strstr(step->id, "krovak"))
        figure->arguments[figure->count++] = (Argument){"ellps", ARGUMENT_TEXT, "bessel"};
    else if (figure->count == 0)
        figure->arguments[figure->count++] = (Argument){"datum", ARGUMENT_TEXT, "WGS84"};
}

static bool read_ellipsoid(Context *context, Arena *arena, const Step *figure, CrsEllipsoid *ellipsoid, Error *error) {
    Ellipsoid shape;
    double minor = 0, inverse_flattening = 0;
    if (!step_ellipsoid(figure, &shape, error) || !step_number(figure, "b", &minor, error) ||
        !step_number(figure, "rf", &inverse_flattening, error))
        return false;
    if (shape.f != 0 && !numbers_close(inverse_flattening * shape.f, 1))
        inverse_flattening = numbers_close(minor, shape.b) ? 0 : 1 / shape.f;
    *ellipsoid = (CrsEllipsoid){{.name = "unknown"},
                                {shape.a, unit_metre},
                                shape.f != 0 ? inverse_flattening : 0,
                                shape.f != 0 && inverse_flattening == 0 ? minor : 0,
                                registry_body(context, arena, shape.a, error)};
    const Argument *ellps = step_find(figure, "ellps");
    const char *id = ellps && figure->count == 1 ? ellps->text : ellipsoid_proj_name(ellipsoid);
    const NamedEllipsoid *named = id ? named_ellipsoid(id) : NULL;
    if (named && shape.f != 0) {
        ellipsoid->inverse_flattening = named->rf;
        ellipsoid->semi_minor = named->b;
    }
    if (named)
        ellipsoid->label.name = named->name;
    if (named && strcmp(named->id, "GRS80") == 0)
        ellipsoid->label = (Label){.name = "GRS 1980", .id = {"EPSG", "7019"}};
    if (named && strcmp(named->id, "WGS84") == 0)
        ellipsoid->label = crs_wgs84.datum->ellipsoid.label;
    return ellipsoid->body != NULL;
}

static bool read_meridian(Arena *arena, const Step *step, PrimeMeridian *meridian, Error *error) {
    double degrees = 0;
    if (!step_prime_meridian(step, &degrees, error))
        return false;
    *meridian = meridian_greenwich;
    if (degrees == 0)
        return true;
    const NamedMeridian *named = named_meridian(step_find(step, "pm")->text);
    char *name = arena_text(arena, named ? named->id : "unknown");
    if (!name)
        return FAIL_MEMORY(error);
    if (named)
        name[0] = ascii_upper(name[0]);
    *meridian = (PrimeMeridian){{.name = name}, {degrees, unit_degree}};
    return true;
}

static bool read_shift(Arena *arena, const Step *step, StringDatum *result, Error *error) {
    const Argument *grids = step_find(step, "nadgrids");
    if (!step_numbers(step, "towgs84", arena, &result->towgs84, error))
        return false;
    if (result->towgs84.count && result->towgs84.count != 3 && result->towgs84.count != 7)
        return FAIL(error, ERROR_BAD_VALUE, "+towgs84 takes 3 or 7 numbers, not %zu", result->towgs84.count);
    if (grids && !*grids->text)
        return FAIL(error, ERROR_BAD_VALUE, "+nadgrids needs the name of a grid");
    result->nadgrids = grids ? grids->text : NULL;
    return true;
}

/* Leaves *datum NULL if the name is not one of the registry's datums. */
static bool find_registered(Context *context, const NamedDatum *named, const Datum **datum, Error *error) {
    *datum = strcmp(named->id, "WGS84") == 0 ? crs_wgs84.datum : NULL;
    for (size_t i = 0; i < COUNT_OF(registered_datums); i++) {
        if (strcmp(registered_datums[i].id, named->id) != 0)
            continue;
        Registry *registry = context_registry(context, error);
        Identifier id = {"EPSG", registered_datums[i].epsg};
        return registry && (*datum = registry_datum(registry, DATUM_GEODETIC, id, error)) != NULL;
    }
    return true;
}

const char *datum_string_name(const Datum *datum) {
    for (size_t i = 0; i < COUNT_OF(registered_datums); i++)
        if (identifier_equal(datum->label.id, (Identifier){"EPSG", registered_datums[i].epsg}))
            return registered_datums[i].id;
    return datums_equal(datum, crs_wgs84.datum) ? "WGS84" : NULL;
}

/* PROJ's names, so that texts written from it compare alike. Two datums with different shifts get different names. */
static const char *unknown_name(Arena *arena, const Step *step, const Step *figure, const CrsEllipsoid *ellipsoid) {
    const Argument *ellps = figure->count == 1 ? step_find(figure, "ellps") : NULL;
    const Argument *shift = step_find(step, "nadgrids") ? step_find(step, "nadgrids") : step_find(step, "towgs84");
    const char *name = "unknown";
    if (ellps && named_ellipsoid(ellps->text))
        name = arena_format(arena, "Unknown based on %s ellipsoid",
                            ellipsoid->label.id.code ? named_ellipsoid(ellps->text)->id : ellipsoid->label.name);
    return name && shift ? arena_format(arena, "%s using %s=%s", name, shift->key, shift->text) : name;
}

bool datum_from_step(Context *context, Arena *arena, const Step *step, StringDatum *result, Error *error) {
    Argument arguments[COUNT_OF(figure_keys)];
    Step figure = {.id = step->id, .arguments = arguments};
    Datum datum = {.kind = DATUM_GEODETIC};
    *result = (StringDatum){0};
    take_figure(step, &figure);
    if (!read_ellipsoid(context, arena, &figure, &datum.ellipsoid, error) ||
        !read_meridian(arena, step, &datum.meridian, error) || !read_shift(arena, step, result, error))
        return false;
    const NamedDatum *named = step_find(&figure, "datum") ? named_datum(step_find(&figure, "datum")->text) : NULL;
    if (named && !find_registered(context, named, &result->datum, error))
        return false;
    bool as_named = figure.count == 1 && datum.meridian.longitude.value == 0;
    if (result->datum && (as_named || datum_figures_equal(result->datum, &datum)))
        return true;
    /* On another meridian or figure it is no longer the registry's datum, but it keeps its shift. */
    if (named && strcmp(named->id, "WGS84") != 0 && !result->nadgrids && !result->towgs84.count) {
        Argument shift = {named->towgs84 ? "towgs84" : "nadgrids", ARGUMENT_TEXT,
                          named->towgs84 ? named->towgs84 : named->nadgrids};
        if (!read_shift(arena, &(Step){.id = step->id, .arguments = &shift, .count = 1}, result, error))
            return false;
    }
    datum.label.name = unknown_name(arena, step, &figure, &datum.ellipsoid);
    result->datum = datum.label.name ? arena_copy(arena, &datum, sizeof datum) : NULL;
    return result->datum || FAIL_MEMORY(error);
}
