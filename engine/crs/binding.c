/* Makes bound CRSs, and reads their shifts back. */
#include "engine/crs/binding.h"

#include "base/ascii.h"
#include "engine/crs/parts.h"

enum { HELMERT_VALUES = 7 };

static const struct {
    const char *name, *code;
    const Unit *unit;
} helmert[HELMERT_VALUES] = {
    {"X-axis translation", "8605", &unit_metre},   {"Y-axis translation", "8606", &unit_metre},
    {"Z-axis translation", "8607", &unit_metre},   {"X-axis rotation", "8608", &unit_arc_second},
    {"Y-axis rotation", "8609", &unit_arc_second}, {"Z-axis rotation", "8610", &unit_arc_second},
    {"Scale difference", "8611", &unit_ppm},
};

const Crs *crs_bind(Arena *arena, const Crs *base, const Crs *hub, const CrsOperation *binding) {
    Crs bound = {.label = {.name = base->label.name}, .kind = CRS_BOUND, .base = base, .hub = hub, .binding = binding};
    return binding ? crs_copy(arena, &bound) : NULL;
}

static const Crs *bind_by(Arena *arena, const Crs *base, const Crs *hub, const char *method, const char *epsg,
                          const ParameterValue *parameters, size_t count) {
    const Crs *source = crs_geodetic(base) ? crs_geodetic(base) : base;
    CrsOperation binding = {
        .label = {.name = arena_format(arena, "Transformation from %s to %s", source->label.name, hub->label.name)},
        .kind = CRS_TRANSFORMATION,
        .method = method,
        .method_id = {epsg ? "EPSG" : NULL, epsg},
        .parameters = arena_copy(arena, parameters, count * sizeof *parameters),
        .parameter_count = count,
        .source = source,
        .target = hub,
        .accuracy = -1,
    };
    if (!binding.label.name || !binding.parameters)
        return NULL;
    return crs_bind(arena, base, hub, arena_copy(arena, &binding, sizeof binding));
}

const Crs *crs_bind_helmert(Arena *arena, const Crs *base, const double *values, size_t count) {
    static const char *const methods[2][2][2] = {
        {{"Geocentric translations (geog2D domain)", "9603"},
         {"Position Vector transformation (geog2D domain)", "9606"}},
        {{"Geocentric translations (geocentric domain)", "1031"},
         {"Position Vector transformation (geocentric domain)", "1033"}},
    };
    ParameterValue parameters[HELMERT_VALUES];
    for (size_t i = 0; i < HELMERT_VALUES; i++)
        parameters[i] =
            (ParameterValue){helmert[i].name, {"EPSG", helmert[i].code}, {i < count ? values[i] : 0, *helmert[i].unit}};
    bool geocentric = base->kind == CRS_GEOCENTRIC, rotates = count > 3;
    const char *const *method = methods[geocentric][rotates];
    return bind_by(arena, base, geocentric ? &crs_wgs84_geocentric : &crs_wgs84, method[0], method[1], parameters,
                   rotates ? HELMERT_VALUES : 3);
}

const Crs *crs_bind_grids(Arena *arena, const Crs *base, const char *grids) {
    ParameterValue file = {
        "Latitude and longitude difference file", {"EPSG", "8656"}, .file = arena_text(arena, grids)};
    return file.file ? bind_by(arena, base, &crs_wgs84, "NTv2", "9615", &file, 1) : NULL;
}

const Crs *crs_bind_geoid(Arena *arena, const Crs *vertical, const char *grids, const Crs *hub) {
    ParameterValue file = {"Geoid (height correction) model file", {"EPSG", "8666"}, .file = arena_text(arena, grids)};
    return file.file ? bind_by(arena, vertical, hub ? hub : &crs_wgs84_3d, METHOD_NAME_GEOID, NULL, &file, 1) : NULL;
}

bool operation_as_towgs84(const CrsOperation *operation, double values[7]) {
    const char *method = operation->method ? operation->method : "";
    bool frame = ascii_starts_with(method, "Coordinate Frame");
    if (!frame && !ascii_starts_with(method, "Position Vector") &&
        !ascii_starts_with(method, "Geocentric translations"))
        return false;
    for (size_t i = 0; i < HELMERT_VALUES; i++) {
        const ParameterValue *found =
            operation_parameter(operation, identifier_epsg((Identifier){"EPSG", helmert[i].code}), helmert[i].name);
        if (!found && i < 3)
            return false;
        values[i] = found ? measure_in(found->measure, helmert[i].unit) : 0;
        if (frame && helmert[i].unit == &unit_arc_second)
            values[i] = 0 - values[i];
    }
    return true;
}

const char *operation_file(const CrsOperation *operation) {
    for (size_t i = 0; i < operation->parameter_count; i++)
        if (operation->parameters[i].file)
            return operation->parameters[i].file;
    return NULL;
}
