/* SQL that adds an object to an auxiliary database, in the tables and columns of PROJ's layout 1.2. */
#include "engine/crs/registry/inserts.h"

#include "base/ascii.h"
#include "engine/crs/formats/vocabulary.h"
#include "engine/crs/formats/wkt.h"
#include "engine/crs/parts.h"
#include "engine/text/number.h"

#include <math.h>
#include <string.h>

enum { CONVERSION_COLUMNS = 7 };

/* A failure sticks. */
typedef struct {
    Context *context;
    Registry *registry;
    Arena arena;
    Buffer *out;
    Error *error;
    Identifier id; /* of the object; its parts take codes that begin with this one */
    int parts;
    bool failed;
} Script;

static const Identifier absent = {0};

static Identifier insert_crs(Script *script, const Crs *crs, Identifier id);

static void add_quoted(Buffer *out, const char *text) {
    if (!text) {
        buffer_add_text(out, "NULL");
        return;
    }
    buffer_add_char(out, '\'');
    for (; *text; text++)
        buffer_add(out, *text == '\'' ? "''" : text, *text == '\'' ? 2 : 1);
    buffer_add_char(out, '\'');
}

/* `types` has a letter for each value: t for text, d for a double (NaN is NULL), I for an Identifier. */
static void add_values(Buffer *out, const char *types, va_list values) {
    for (; *types; types++) {
        buffer_add_text(out, ", ");
        if (*types == 'I') {
            Identifier id = va_arg(values, Identifier);
            add_quoted(out, id.authority);
            buffer_add_text(out, ", ");
            add_quoted(out, id.code);
        } else if (*types == 't')
            add_quoted(out, va_arg(values, const char *));
        else {
            double number = va_arg(values, double);
            if (isfinite(number))
                buffer_add_number(out, number);
            else
                add_quoted(out, NULL);
        }
    }
}

static void append_values(Buffer *out, const char *types, ...) {
    va_list values;
    va_start(values, types);
    add_values(out, types, values);
    va_end(values);
}

static void begin_row(Script *script, const char *table, Identifier id, const char *columns) {
    buffer_format(script->out, "INSERT INTO %s(auth_name, code, %s) VALUES(", table, columns);
    add_quoted(script->out, id.authority);
    append_values(script->out, "t", id.code);
}

/* Gives the row's identifier: `id`, or a new one for a part if that is absent. */
static Identifier insert(Script *script, const char *table, Identifier id, const char *columns, const char *types,
                         ...) {
    if (!id.code)
        id = (Identifier){script->id.authority,
                          arena_format(&script->arena, "%s_%s_%d", script->id.code, table, ++script->parts)};
    script->out->failed |= !id.code;
    begin_row(script, table, id, columns);
    va_list values;
    va_start(values, types);
    add_values(script->out, types, values);
    va_end(values);
    buffer_add_text(script->out, ");\n");
    return id;
}

/* The outcome of a look-up, where not finding is no failure. */
static bool found(Script *script, bool ok) {
    script->failed = script->failed || (!ok && script->error->kind != ERROR_NOT_FOUND);
    return ok;
}

static bool is_registered(Script *script, unsigned tables, Identifier id) {
    CrsObject object;
    return id.code && !script->failed &&
           found(script, registry_object(script->registry, &script->arena, tables, id, &object, script->error));
}

static Identifier refuse(Script *script, const char *what, const char *name) {
    if (!script->failed)
        error_set(script->error, ERROR_UNSUPPORTED, "a PROJ database has no table for %s \"%s\"; use WKT2 or PROJJSON",
                  what, excerpt(name).text);
    script->failed = true;
    return absent;
}

static Identifier unit_reference(Script *script, const Unit *unit) {
    static const char *const types[] = {"scale", "length", "angle", "scale", "time", "scale"};
    const Unit *known = unit_known(unit->kind, unit->to_si);
    if (known || unit->id.code)
        return known ? known->id : unit->id;
    return insert(script, "unit_of_measure", absent, "name, type, conv_factor, deprecated", "ttdd", unit->name,
                  types[unit->kind], unit->to_si, 0.0);
}

static void insert_usages(Script *script, const char *table, Identifier id, const Label *label) {
    for (size_t i = 0; i < label->usage_count || i == 0; i++) {
        Usage usage = label->usage_count ? label->usages[i] : (Usage){0};
        const char *area = usage.area ? usage.area : "unknown";
        Identifier extent = {"PROJ", "EXTENT_UNKNOWN"}, scope = {"PROJ", "SCOPE_UNKNOWN"};
        if (usage.has_box)
            extent = insert(script, "extent", absent,
                            "name, description, south_lat, north_lat, west_lon, east_lon, deprecated", "ttddddd", area,
                            area, usage.box.south, usage.box.north, usage.box.west, usage.box.east, 0.0);
        if (usage.scope)
            scope = insert(script, "scope", absent, "scope, deprecated", "td", usage.scope, 0.0);
        insert(script, "usage", absent,
               "object_table_name, object_auth_name, object_code, extent_auth_name, extent_code, scope_auth_name, "
               "scope_code",
               "tIII", table, id, extent, scope);
    }
}

static Identifier insert_ellipsoid(Script *script, const CrsEllipsoid *ellipsoid, Identifier id) {
    if (!id.code && is_registered(script, IN_TABLE(TABLE_ELLIPSOID), ellipsoid->label.id))
        return ellipsoid->label.id;
    Identifier body = {"PROJ", "EARTH"}, unit = unit_reference(script, &ellipsoid->semi_major.unit);
    if (ellipsoid->body && strcmp(ellipsoid->body, "Earth") != 0)
        body = insert(script, "celestial_body", absent, "name, semi_major_axis", "td", ellipsoid->body,
                      measure_si(ellipsoid->semi_major));
    double inverse = ellipsoid->inverse_flattening, a = ellipsoid->semi_major.value;
    double b = ellipsoid->semi_minor != 0 ? ellipsoid->semi_minor : inverse == 0 ? a : NAN;
    return insert(script, "ellipsoid", id,
                  "name, celestial_body_auth_name, celestial_body_code, semi_major_axis, uom_auth_name, uom_code, "
                  "inv_flattening, semi_minor_axis, deprecated",
                  "tIdIddd", ellipsoid->label.name, body, a, unit, isnan(b) ? inverse : NAN, b, 0.0);
}

static Identifier meridian_reference(Script *script, const PrimeMeridian *meridian) {
    if (meridian->label.id.code || meridian->longitude.value == 0)
        return meridian->label.id.code ? meridian->label.id : meridian_greenwich.label.id;
    return insert(script, "prime_meridian", absent, "name, longitude, uom_auth_name, uom_code, deprecated", "tdId",
                  meridian->label.name, measure_degrees(meridian->longitude), unit_degree.id, 0.0);
}

static Identifier insert_datum(Script *script, const Datum *datum, Identifier id) {
    RegistryTable table = datum->kind == DATUM_GEODETIC ? TABLE_GEODETIC_DATUM : TABLE_VERTICAL_DATUM;
    if (datum->kind == DATUM_ENGINEERING)
        return refuse(script, "the engineering datum", datum->label.name);
    if (!id.code && is_registered(script, IN_TABLE(table), datum->label.id))
        return datum->label.id;
    double epoch = datum->frame_epoch != 0 ? datum->frame_epoch : NAN;
    if (table == TABLE_VERTICAL_DATUM)
        id = insert(script, "vertical_datum", id, "name, frame_reference_epoch, anchor, deprecated", "tdtd",
                    datum->label.name, epoch, datum->anchor, 0.0);
    else {
        Identifier ellipsoid = insert_ellipsoid(script, &datum->ellipsoid, absent);
        Identifier meridian = meridian_reference(script, &datum->meridian);
        id = insert(script, "geodetic_datum", id,
                    "name, ellipsoid_auth_name, ellipsoid_code, prime_meridian_auth_name, prime_meridian_code, "
                    "frame_reference_epoch, anchor, deprecated",
                    "tIIdtd", datum->label.name, ellipsoid, meridian, epoch, datum->anchor, 0.0);
    }
    insert_usages(script, registry_table_name(table), id, &datum->label);
    return id;
}

static Identifier cs_reference(Script *script, const CoordinateSystem *cs) {
    Identifier id =
        insert(script, "coordinate_system", absent, "type, dimension", "td", cs_kind_name(cs->kind), (double)cs->count);
    for (size_t i = 0; i < cs->count; i++) {
        const Axis *axis = &cs->axes[i];
        Identifier unit = unit_reference(script, &axis->unit);
        const char *orientation = axis->direction;
        if (axis->has_meridian)
            orientation = arena_format(&script->arena, "%c%s along %.15g°%c", ascii_upper(*orientation),
                                       orientation + 1, fabs(axis->meridian), axis->meridian < 0 ? 'W' : 'E');
        script->out->failed |= !orientation;
        insert(script, "axis", absent,
               "name, abbrev, orientation, coordinate_system_auth_name, coordinate_system_code, "
               "coordinate_system_order, uom_auth_name, uom_code",
               "tttIdI", axis->name, axis->abbreviation ? axis->abbreviation : "", orientation, id, (double)i + 1,
               unit);
    }
    return id;
}

/* The table takes only what EPSG has codes for. */
static bool fits_conversion_table(const CrsOperation *conversion) {
    bool fits = identifier_epsg(conversion->method_id) && conversion->parameter_count <= CONVERSION_COLUMNS;
    for (size_t i = 0; i < conversion->parameter_count; i++)
        fits = fits && identifier_epsg(conversion->parameters[i].id) && !conversion->parameters[i].file;
    return fits;
}

static Identifier insert_conversion(Script *script, const CrsOperation *conversion, Identifier id) {
    if (!id.code && is_registered(script, IN_TABLE(TABLE_CONVERSION), conversion->label.id))
        return conversion->label.id;
    if (!fits_conversion_table(conversion))
        return refuse(script, "a lone conversion by the method",
                      conversion->proj_string ? conversion->proj_string : conversion->method);
    Buffer columns = {0}, values = {0};
    buffer_add_text(&columns, "name, deprecated, method_auth_name, method_code, method_name");
    append_values(&values, "tdIt", conversion->label.name, 0.0, conversion->method_id, conversion->method);
    for (size_t i = 0, n = 1; i < conversion->parameter_count; i++, n++) {
        const ParameterValue *parameter = &conversion->parameters[i];
        buffer_format(&columns,
                      ", param%zu_auth_name, param%zu_code, param%zu_name, param%zu_value, param%zu_uom_auth_name, "
                      "param%zu_uom_code",
                      n, n, n, n, n, n);
        append_values(&values, "ItdI", parameter->id, parameter->name, parameter->measure.value,
                      unit_reference(script, &parameter->measure.unit));
    }
    if (!id.code)
        id = (Identifier){script->id.authority,
                          arena_format(&script->arena, "%s_conversion_%d", script->id.code, ++script->parts)};
    begin_row(script, "conversion", id, buffer_text(&columns));
    buffer_format(script->out, "%s);\n", buffer_text(&values));
    script->out->failed |= columns.failed || values.failed || !id.code;
    buffer_free(&columns);
    buffer_free(&values);
    insert_usages(script, "conversion", id, &conversion->label);
    return id;
}

static const char *geodetic_type(const Crs *crs) {
    return crs->kind == CRS_GEOCENTRIC    ? "geocentric"
           : crs->cs.kind == CS_SPHERICAL ? "other"
           : crs->cs.count == 3           ? "geographic 3D"
                                          : "geographic 2D";
}

/* What the columns cannot say goes in as WKT, less the identifier that it is about to get. */
static Identifier insert_as_text(Script *script, const Crs *crs, Identifier id) {
    Crs plain = *crs_unbound(crs), whole = *crs;
    plain.label.id = absent;
    whole.base = &plain;
    Buffer text = {0};
    CrsObject object = {.crs = crs->kind == CRS_BOUND ? &whole : &plain};
    script->failed = script->failed || !wkt_write(script->context, &object, WKT2_2019, false, &text, script->error);
    if (plain.kind == CRS_PROJECTED)
        id = insert(script, "projected_crs", id, "name, text_definition, deprecated", "ttd", plain.label.name,
                    buffer_text(&text), 0.0);
    else
        id = insert(script, "geodetic_crs", id, "name, type, text_definition, deprecated", "tttd", plain.label.name,
                    geodetic_type(&plain), buffer_text(&text), 0.0);
    buffer_free(&text);
    return id;
}

static Identifier insert_by_columns(Script *script, const Crs *crs, Identifier id) {
    const char *name = crs->label.name;
    if (crs->kind == CRS_COMPOUND) {
        Identifier horizontal = insert_crs(script, crs->horizontal, absent);
        Identifier vertical = insert_crs(script, crs->vertical, absent);
        return insert(
            script, "compound_crs", id,
            "name, horiz_crs_auth_name, horiz_crs_code, vertical_crs_auth_name, vertical_crs_code, deprecated", "tIId",
            name, horizontal, vertical, 0.0);
    }
    Identifier cs = crs->cs.id.code ? crs->cs.id : cs_reference(script, &crs->cs);
    if (crs->kind == CRS_PROJECTED) {
        Identifier base = insert_crs(script, crs->base, absent);
        Identifier conversion = insert_conversion(script, crs->conversion, absent);
        return insert(script, "projected_crs", id,
                      "name, coordinate_system_auth_name, coordinate_system_code, geodetic_crs_auth_name, "
                      "geodetic_crs_code, conversion_auth_name, conversion_code, deprecated",
                      "tIIId", name, cs, base, conversion, 0.0);
    }
    Identifier datum = insert_datum(script, crs->datum, absent);
    if (crs->kind == CRS_VERTICAL)
        return insert(
            script, "vertical_crs", id,
            "name, coordinate_system_auth_name, coordinate_system_code, datum_auth_name, datum_code, deprecated",
            "tIId", name, cs, datum, 0.0);
    return insert(
        script, "geodetic_crs", id,
        "name, type, coordinate_system_auth_name, coordinate_system_code, datum_auth_name, datum_code, deprecated",
        "ttIId", name, geodetic_type(crs), cs, datum, 0.0);
}

static Identifier insert_crs(Script *script, const Crs *crs, Identifier id) {
    static const char *const tables[CRS_BOUND] = {
        [CRS_GEOGRAPHIC] = "geodetic_crs", [CRS_GEOCENTRIC] = "geodetic_crs", [CRS_DERIVED_GEOGRAPHIC] = "geodetic_crs",
        [CRS_PROJECTED] = "projected_crs", [CRS_VERTICAL] = "vertical_crs",   [CRS_COMPOUND] = "compound_crs"};
    const Crs *plain = crs_unbound(crs);
    if (!id.code && plain == crs && is_registered(script, IN_CRSS, crs->label.id))
        return crs->label.id;
    bool as_text = plain != crs || crs->proj_extras || crs->kind == CRS_DERIVED_GEOGRAPHIC ||
                   (crs->kind == CRS_PROJECTED && !fits_conversion_table(crs->conversion));
    if (!tables[plain->kind] || (as_text && (plain->kind == CRS_VERTICAL || plain->kind == CRS_COMPOUND)))
        return refuse(script, plain == crs ? "the engineering CRS" : "the bound CRS", plain->label.name);
    id = as_text ? insert_as_text(script, crs, id) : insert_by_columns(script, crs, id);
    insert_usages(script, tables[plain->kind], id, &plain->label);
    return id;
}

static void insert_operation(Script *script, const CrsOperation *operation, const char *pipeline) {
    if (!pipeline) {
        insert_conversion(script, operation, script->id);
        return;
    }
    Identifier source = insert_crs(script, operation->source, absent);
    Identifier target = insert_crs(script, operation->target, absent);
    insert(script, "other_transformation", script->id,
           "name, method_auth_name, method_code, method_name, source_crs_auth_name, source_crs_code, "
           "target_crs_auth_name, target_crs_code, accuracy, deprecated",
           "tItIIdd", operation->label.name, (Identifier){"PROJ", "PROJString"}, pipeline, source, target,
           operation->accuracy >= 0 ? operation->accuracy : NAN, 0.0);
    insert_usages(script, "other_transformation", script->id, &operation->label);
}

static Identifier own_identifier(const CrsObject *object) {
    return object->crs         ? crs_unbound(object->crs)->label.id
           : object->operation ? object->operation->label.id
           : object->datum     ? object->datum->label.id
                               : object->ellipsoid->label.id;
}

bool registry_write_inserts(Context *context, const CrsObject *object, Identifier id, const char *pipeline, Buffer *out,
                            Error *error) {
    Script script = {
        .context = context, .registry = context_registry(context, error), .out = out, .error = error, .id = id};
    if (!script.registry)
        return false;
    if (!id.code) {
        id = own_identifier(object);
        script.id = id.code && !is_registered(&script, IN_OBJECTS, id) ? id : (Identifier){"USER", "1"};
    }
    if (object->crs)
        insert_crs(&script, object->crs, script.id);
    else if (object->operation)
        insert_operation(&script, object->operation, pipeline);
    else if (object->datum)
        insert_datum(&script, object->datum, script.id);
    else
        insert_ellipsoid(&script, object->ellipsoid, script.id);
    arena_free(&script.arena);
    return !script.failed && (!out->failed || FAIL_MEMORY(error));
}
