/* Reads a PROJ string as a CRS. */
#include <string.h>

#include "base/ascii.h"
#include "engine/crs/binding.h"
#include "engine/crs/formats/proj_string.h"
#include "engine/crs/formats/proj_string_datum.h"
#include "engine/crs/methods/projection.h"
#include "engine/crs/parts.h"
#include "engine/earth/named.h"
#include "engine/operation/figure.h"
#include "engine/operation/operation.h"

#define WEB_MERCATOR_RADIUS 6378137.0

typedef struct {
    Context *context;
    Arena *arena;
    Error *error;
    Step *step;
    StringDatum earth;
    Unit length, height;
    bool has_height_unit;
    char axes[4]; /* as in +axis */
} Reading;

static bool is_geographic_id(const char *id) {
    return ascii_equal(id, "longlat") || ascii_equal(id, "latlong") || ascii_equal(id, "lonlat") ||
           ascii_equal(id, "latlon");
}

static bool is_geocentric_id(const char *id) {
    return ascii_equal(id, "geocent") || ascii_equal(id, "cart");
}

bool step_is_crs(const Step *step) {
    const Operation *operation = operation_find(step->id);
    return !step->inverted && (is_geographic_id(step->id) || is_geocentric_id(step->id) ||
                               ascii_equal(step->id, "topocentric") || ascii_equal(step->id, "ob_tran") ||
                               ascii_equal(step->id, "sch") || (operation && operation->kind == OPERATION_PROJECTION));
}

static bool read_unit(Reading *reading, const char *name_key, const char *factor_key, Unit *unit) {
    const Argument *name = step_find(reading->step, name_key);
    double metres = 1;
    step_find(reading->step, factor_key);
    if (!step_length_unit(reading->step, name_key, factor_key, &metres, reading->error))
        return false;
    const Unit *known = unit_known(UNIT_LENGTH, metres);
    const NamedUnit *named = name ? named_unit(name->text) : NULL;
    *unit = known ? *known : (Unit){named && named->to_si == metres ? named->name : "unknown", UNIT_LENGTH, metres};
    return true;
}

/* Reads a number, and leaves it for the projection. */
static bool peek_number(const Reading *reading, const char *key, double *value) {
    bool ok = step_number(reading->step, key, value, reading->error);
    if (step_find(reading->step, key))
        step_find(reading->step, key)->used = false;
    return ok;
}

static bool read_axes(Reading *reading) {
    const Argument *axis = step_find(reading->step, "axis");
    const char *letters = axis ? axis->text : "enu";
    bool czech = false;
    if (strstr(reading->step->id, "krovak") && !step_flag(reading->step, "czech", &czech, reading->error))
        return false;
    /* Plain Krovak adds its offsets after +czech has turned the axes, which only the operation itself can say. */
    double x = 0, y = 0;
    if (czech && strcmp(reading->step->id, "krovak") == 0 && peek_number(reading, "x_0", &x) &&
        peek_number(reading, "y_0", &y) && (x != 0 || y != 0))
        czech = step_find(reading->step, "czech")->used = false;
    if (strlen(letters) != 3 || !strchr("ud", letters[2]) ||
        !((strchr("ew", letters[0]) && strchr("ns", letters[1])) ||
          (strchr("ns", letters[0]) && strchr("ew", letters[1]))))
        return FAIL(reading->error, ERROR_BAD_VALUE,
                    "+axis=%s must be e or w and n or s, in either order, then u or d, such as \"neu\"",
                    excerpt(letters).text);
    memcpy(reading->axes, letters, sizeof reading->axes);
    for (size_t i = 0; czech && i < 2; i++)
        reading->axes[i] = strchr("ewensn", reading->axes[i])[1];
    return true;
}

static void orient(CoordinateSystem *cs, const char *letters) {
    const CoordinateSystem plain = *cs;
    for (size_t i = 0; i < 2; i++) {
        bool northing = letters[i] == 'n' || letters[i] == 's';
        Axis *axis = &cs->axes[i];
        *axis = plain.axes[northing];
        if (letters[i] != 'w' && letters[i] != 's')
            continue;
        axis->direction = northing ? "south" : "west";
        if (cs->kind == CS_CARTESIAN)
            *axis = (Axis){northing ? "Southing" : "Westing", northing ? "S" : "W", axis->direction, axis->unit};
    }
}

static void point_down(Axis *axis) {
    *axis = (Axis){"Depth", "D", "down", axis->unit};
}

/* The axes of the string, with a height unless a geoid makes that a CRS of its own. */
static CoordinateSystem own_axes(const Reading *reading, CoordinateSystem cs) {
    orient(&cs, reading->axes);
    if (step_find(reading->step, "geoidgrids") || (!reading->has_height_unit && reading->axes[2] == 'u'))
        return cs;
    cs = cs_with_height(cs, reading->height);
    if (reading->axes[2] == 'd')
        point_down(&cs.axes[2]);
    return cs;
}

/* The old spelling of Web Mercator: a sphere, with a null grid so that no datum shift happens. */
static void recognise_web_mercator(Reading *reading) {
    Step *step = reading->step;
    const CrsEllipsoid *sphere = &reading->earth.datum->ellipsoid;
    const char *grids = reading->earth.nadgrids;
    if (strcmp(step->id, "merc") != 0 || !grids || strcmp(grids, "@null") != 0 ||
        sphere->semi_major.value != WEB_MERCATOR_RADIUS || ellipsoid_from_model(sphere).es != 0 ||
        reading->earth.datum->meridian.longitude.value != 0)
        return;
    static const char *const keys[] = {"lat_ts", "k", "k_0"};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        double value = i > 0;
        if (!peek_number(reading, keys[i], &value) || value != (i > 0))
            return;
    }
    step_find(step, "lat_ts");
    step->id = "webmerc";
    reading->earth = (StringDatum){.datum = crs_wgs84.datum};
}

/* Westings and southings from the origin have methods of their own. */
static void prefer_oriented_method(const Reading *reading, CrsOperation *conversion) {
    static const struct {
        MethodId from, to;
        const char *code;
    } sisters[] = {{METHOD_TRANSVERSE_MERCATOR, METHOD_TRANSVERSE_MERCATOR_SOUTH, "9808"},
                   {METHOD_KROVAK_NORTH, METHOD_KROVAK, "9819"},
                   {METHOD_KROVAK_MODIFIED_NORTH, METHOD_KROVAK_MODIFIED, "1042"}};
    if (!strchr(reading->axes, 'w') || !strchr(reading->axes, 's'))
        return;
    bool offset = conversion_value(conversion, PARAMETER_FALSE_EASTING) != 0 ||
                  conversion_value(conversion, PARAMETER_FALSE_NORTHING) != 0;
    for (size_t i = offset ? 2 : 0; i < COUNT_OF(sisters); i++) {
        if (method_of(conversion) != method_by_id(sisters[i].from))
            continue;
        conversion->method = method_by_id(sisters[i].to)->name;
        conversion->method_id.code = sisters[i].code;
    }
}

static CoordinateSystem map_axes(const Reading *reading, const CrsOperation *conversion) {
    const Method *method = method_of(conversion);
    MethodId id = method ? method->id : METHOD_NONE;
    if ((id != METHOD_POLAR_STEREOGRAPHIC_A && id != METHOD_POLAR_STEREOGRAPHIC_B) ||
        strncmp(reading->axes, "en", 2) != 0)
        return cs_east_north(reading->length);
    double latitude =
        conversion_value(conversion, id == METHOD_POLAR_STEREOGRAPHIC_A ? PARAMETER_LAT_ORIGIN : PARAMETER_PARALLEL);
    return cs_polar(reading->length, latitude > 0, conversion_value(conversion, PARAMETER_LON_ORIGIN));
}

static bool read_projection(Reading *reading, Crs *crs, Buffer *extras) {
    Step *step = reading->step;
    Argument *inner = strcmp(step->id, "ob_tran") == 0 ? step_find(step, "o_proj") : NULL;
    bool rotated_pole = inner && is_geographic_id(inner->text);
    if (inner)
        inner->used = false;
    recognise_web_mercator(reading);
    CrsOperation *conversion = conversion_from_step(reading->arena, step, extras, reading->error);
    if (!conversion)
        return false;
    prefer_oriented_method(reading, conversion);
    crs->datum = reading->earth.datum;
    Crs *base = crs_copy(reading->arena, crs);
    if (!base)
        return FAIL_MEMORY(reading->error);
    crs->kind = rotated_pole ? CRS_DERIVED_GEOGRAPHIC : CRS_PROJECTED;
    crs->base = base;
    crs->conversion = conversion;
    crs->cs = own_axes(reading, rotated_pole ? cs_lon_lat(unit_degree) : map_axes(reading, conversion));
    if (crs->cs.count == 2 && (strcmp(step->id, "topocentric") == 0 || strcmp(step->id, "sch") == 0))
        crs->cs = cs_with_height(crs->cs, reading->length);
    if (crs->cs.count == 3)
        base->cs = cs_with_height(base->cs, unit_metre);
    return true;
}

static void read_geographic(const Reading *reading, Crs *crs, bool planetocentric, Buffer *extras) {
    static const char *const kept[] = {"lon_0", "lon_wrap", "over"};
    crs->cs = own_axes(reading, crs->cs);
    if (planetocentric)
        crs->cs.kind = CS_SPHERICAL;
    for (size_t i = 0; i < COUNT_OF(kept); i++) {
        const Argument *argument = step_find(reading->step, kept[i]);
        if (argument && (i > 0 || strcmp(argument->text, "0") != 0))
            buffer_add_argument(extras, argument);
    }
}

static const Crs *read_horizontal(Reading *reading) {
    Crs crs = {.label = {.name = "unknown"}, CRS_GEOGRAPHIC, reading->earth.datum, cs_lon_lat(unit_degree)};
    const Argument *title = step_find(reading->step, "title");
    Buffer extras = {0};
    bool planetocentric = false;
    bool ok = true;
    if (is_geocentric_id(reading->step->id)) {
        crs.kind = CRS_GEOCENTRIC;
        crs.cs = cs_geocentric(reading->length);
    } else if (is_geographic_id(reading->step->id)) {
        ok = step_flag(reading->step, "geoc", &planetocentric, reading->error);
        read_geographic(reading, &crs, planetocentric, &extras);
    } else {
        ok = read_projection(reading, &crs, &extras);
    }
    if (title && *title->text)
        crs.label.name = title->text;
    if (extras.length)
        crs.proj_extras = arena_text(reading->arena, extras.data + 1);
    const Crs *copy = extras.failed || (extras.length && !crs.proj_extras) ? NULL : crs_copy(reading->arena, &crs);
    buffer_free(&extras);
    if (ok && !copy)
        error_set_memory(reading->error);
    return ok ? copy : NULL;
}

static const Crs *bind_horizontal(const Reading *reading, const Crs *crs) {
    const StringDatum *earth = &reading->earth;
    if (earth->nadgrids)
        return crs_bind_grids(reading->arena, crs, earth->nadgrids);
    bool shifts = earth->datum != crs_wgs84.datum;
    for (size_t i = 0; i < earth->towgs84.count; i++)
        shifts |= earth->towgs84.values[i] != 0;
    return earth->towgs84.count && shifts
               ? crs_bind_helmert(reading->arena, crs, earth->towgs84.values, earth->towgs84.count)
               : crs;
}

/* NULL only when out of memory. */
static const Crs *make_vertical(const Reading *reading, const char *grids, const Crs *hub) {
    const char *name = grids ? arena_format(reading->arena, "unknown using geoidgrids=%s", grids) : "unknown";
    Datum datum = {.label = {.name = name}, .kind = DATUM_VERTICAL};
    Crs crs = {{.name = "unknown"},
               CRS_VERTICAL,
               arena_copy(reading->arena, &datum, sizeof datum),
               cs_height(reading->height)};
    if (reading->axes[2] == 'd')
        point_down(&crs.cs.axes[0]);
    const Crs *vertical = name && crs.datum ? crs_copy(reading->arena, &crs) : NULL;
    return vertical && grids ? crs_bind_geoid(reading->arena, vertical, grids, hub) : vertical;
}

static const Crs *read_crs(Reading *reading, bool only_vertical) {
    const Argument *geoid = step_find(reading->step, "geoidgrids"), *geoid_crs = step_find(reading->step, "geoid_crs");
    bool on_own_datum = geoid_crs && strcmp(geoid_crs->text, "horizontal_crs") == 0;
    if ((geoid_crs && !on_own_datum && strcmp(geoid_crs->text, "WGS84") != 0) || (geoid && !*geoid->text)) {
        error_set(reading->error, ERROR_BAD_VALUE,
                  "+geoidgrids needs the name of a grid, and +geoid_crs is WGS84 or horizontal_crs");
        return NULL;
    }
    const Crs *horizontal = read_horizontal(reading);
    if (!horizontal)
        return NULL;
    const Crs *crs = bind_horizontal(reading, horizontal);
    if (crs && (only_vertical || (geoid && horizontal->kind != CRS_GEOCENTRIC))) {
        const Crs *hub = on_own_datum ? crs_to_3d(reading->arena, crs_geodetic(horizontal)) : &crs_wgs84_3d;
        const Crs *vertical = hub ? make_vertical(reading, geoid ? geoid->text : NULL, hub) : NULL;
        crs = !vertical || only_vertical ? vertical : crs_compound(reading->arena, crs, vertical);
    }
    if (!crs)
        error_set_memory(reading->error);
    return crs;
}

const Crs *crs_from_step(Context *context, Arena *arena, Step *step, bool only_vertical, Error *error) {
    static const char *const idle[] = {"proj", "init", "type", "no_defs"};
    Reading reading = {context, arena, error, step};
    const Operation *operation = operation_find(step->id);
    if (operation)
        step->id = operation->id;
    for (size_t i = 0; i < step->count; i++)
        step->arguments[i].used = false;
    for (size_t i = 0; i < COUNT_OF(idle); i++)
        step_find(step, idle[i]);
    reading.has_height_unit = step_find(step, "vunits") || step_find(step, "vto_meter");
    bool angular = is_geographic_id(step->id); /* old strings carry +units=degrees */
    if (!datum_from_step(context, arena, step, &reading.earth, error) || !read_axes(&reading) ||
        (!angular && !read_unit(&reading, "units", "to_meter", &reading.length)) ||
        !read_unit(&reading, "vunits", "vto_meter", &reading.height))
        return NULL;
    return read_crs(&reading, only_vertical);
}
