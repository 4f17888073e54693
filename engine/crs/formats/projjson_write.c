/* Writes PROJJSON. The parts of an object that has an identifier go without their own: `show_id` is false for them. */
#include "engine/crs/formats/projjson.h"

#include "engine/crs/formats/vocabulary.h"
#include "engine/crs/parts.h"
#include "engine/text/json.h"
#include "engine/text/number.h"

#include <math.h>
#include <string.h>

typedef struct {
    Context *context;
    Buffer *out;
    Error *error;
    bool pretty, needs_comma, failed;
    int depth;
} Writer;

static void add_crs(Writer *writer, const char *key, const Crs *crs, bool with_usage);

static void new_line(Writer *writer) {
    if (writer->pretty)
        buffer_format(writer->out, "\n%*s", 2 * writer->depth, "");
}

/* The key is NULL in an array. */
static void begin_value(Writer *writer, const char *key) {
    if (writer->needs_comma)
        buffer_add_char(writer->out, ',');
    if (writer->depth)
        new_line(writer);
    if (key)
        buffer_format(writer->out, "\"%s\":%s", key, writer->pretty ? " " : "");
    writer->needs_comma = true;
}

static void open_bracket(Writer *writer, const char *key, char bracket) {
    begin_value(writer, key);
    buffer_add_char(writer->out, bracket);
    writer->depth++;
    writer->needs_comma = false;
}

static void close_bracket(Writer *writer, char bracket) {
    writer->depth--;
    new_line(writer);
    buffer_add_char(writer->out, bracket);
    writer->needs_comma = true;
}

static void add_text(Writer *writer, const char *key, const char *text) {
    if (text) {
        begin_value(writer, key);
        json_add_string(writer->out, text);
    }
}

/* Takes over the buffer. */
static void add_buffer(Writer *writer, const char *key, Buffer *text) {
    add_text(writer, key, text->length ? text->data : NULL);
    writer->out->failed |= text->failed;
    buffer_free(text);
}

static void add_number(Writer *writer, const char *key, double number) {
    begin_value(writer, key);
    if (isfinite(number))
        buffer_add_rounded(writer->out, number + 0.0);
    else
        writer->failed = !FAIL(writer->error, ERROR_UNSUPPORTED, "PROJJSON cannot express an infinite \"%s\"", key);
}

/* The schema has accuracies as text. */
static void add_accuracy(Writer *writer, double metres) {
    Buffer text = {0};
    buffer_format(&text, metres == floor(metres) ? "%.1f" : "%.15g", metres);
    add_buffer(writer, "accuracy", &text);
}

static void begin_object(Writer *writer, const char *key, const char *type, const char *name) {
    open_bracket(writer, key, '{');
    if (writer->depth == 1)
        add_text(writer, "$schema", "https://proj.org/schemas/v0.5/projjson.schema.json");
    add_text(writer, "type", type);
    add_text(writer, "name", name);
}

static void add_code(Writer *writer, const char *key, const char *code) {
    if (!code || !code_is_integer(code))
        add_text(writer, key, code);
    else {
        begin_value(writer, key);
        buffer_add_text(writer->out, code);
    }
}

static void add_identifier(Writer *writer, Identifier id) {
    if (!id.code)
        return;
    const char *version = authority_version(id.authority);
    open_bracket(writer, "id", '{');
    add_text(writer, "authority", version ? "IAU" : id.authority);
    add_code(writer, "code", id.code);
    add_code(writer, "version", version);
    close_bracket(writer, '}');
}

static void end_object(Writer *writer, Identifier id, bool show_id) {
    if (show_id)
        add_identifier(writer, id);
    close_bracket(writer, '}');
}

static void add_usage(Writer *writer, const Usage *usage) {
    add_text(writer, "scope", usage->scope);
    add_text(writer, "area", usage->area);
    if (usage->has_box) {
        open_bracket(writer, "bbox", '{');
        add_number(writer, "south_latitude", usage->box.south);
        add_number(writer, "west_longitude", usage->box.west);
        add_number(writer, "north_latitude", usage->box.north);
        add_number(writer, "east_longitude", usage->box.east);
        close_bracket(writer, '}');
    }
}

static void add_usages(Writer *writer, const Label *label) {
    if (label->usage_count == 1)
        add_usage(writer, label->usages);
    if (label->usage_count <= 1)
        return;
    open_bracket(writer, "usages", '[');
    for (size_t i = 0; i < label->usage_count; i++) {
        open_bracket(writer, NULL, '{');
        add_usage(writer, &label->usages[i]);
        close_bracket(writer, '}');
    }
    close_bracket(writer, ']');
}

static bool is_unit(const Unit *unit, const Unit *other) {
    return unit->kind == other->kind && unit_known(unit->kind, unit->to_si) == other;
}

static void add_unit(Writer *writer, const Unit *unit) {
    if (is_unit(unit, &unit_metre) || is_unit(unit, &unit_degree) || is_unit(unit, &unit_unity))
        add_text(writer, "unit", unit_known(unit->kind, unit->to_si)->name);
    else if (!unit_is_unsaid(unit)) {
        begin_object(writer, "unit", projjson_unit_types[unit->kind], unit->name);
        add_number(writer, "conversion_factor", unit->to_si);
        close_bracket(writer, '}');
    }
}

static void add_measure(Writer *writer, const char *key, Measure measure, const Unit *usual) {
    if (is_unit(&measure.unit, usual)) {
        add_number(writer, key, measure.value);
        return;
    }
    open_bracket(writer, key, '{');
    add_number(writer, "value", measure.value);
    add_unit(writer, &measure.unit);
    close_bracket(writer, '}');
}

static void add_ellipsoid(Writer *writer, const char *key, const CrsEllipsoid *ellipsoid, bool show_id) {
    bool sphere = inverse_flattening_of(ellipsoid) == 0;
    begin_object(writer, key, key ? NULL : "Ellipsoid", ellipsoid->label.name);
    add_measure(writer, sphere ? "radius" : "semi_major_axis", ellipsoid->semi_major, &unit_metre);
    if (!sphere && ellipsoid->semi_minor != 0)
        add_measure(writer, "semi_minor_axis", (Measure){ellipsoid->semi_minor, ellipsoid->semi_major.unit},
                    &unit_metre);
    else if (!sphere)
        add_number(writer, "inverse_flattening", ellipsoid->inverse_flattening);
    end_object(writer, ellipsoid->label.id, show_id);
}

static bool has_own_meridian(const Datum *datum) {
    return datum->kind == DATUM_GEODETIC &&
           (datum->meridian.longitude.value != 0 || strcmp(datum->meridian.label.name, "Greenwich") != 0);
}

static void add_ensemble(Writer *writer, const Datum *datum) {
    begin_object(writer, writer->depth ? "datum_ensemble" : NULL, writer->depth ? NULL : "DatumEnsemble",
                 datum->label.name);
    open_bracket(writer, "members", '[');
    for (size_t i = 0; i < datum->member_count; i++) {
        begin_object(writer, NULL, NULL, datum->members[i].name);
        end_object(writer, datum->members[i].id, true);
    }
    close_bracket(writer, ']');
    if (datum->kind == DATUM_GEODETIC)
        add_ellipsoid(writer, "ellipsoid", &datum->ellipsoid, false);
    add_accuracy(writer, datum->ensemble_accuracy);
    end_object(writer, datum->label.id, true);
}

/* The schema's ensembles have no prime meridian, so one that needs it is written as a plain datum. */
static void add_datum(Writer *writer, const Datum *datum, bool show_id) {
    static const char *const types[][2] = {
        [DATUM_GEODETIC] = {"GeodeticReferenceFrame", "DynamicGeodeticReferenceFrame"},
        [DATUM_VERTICAL] = {"VerticalReferenceFrame", "DynamicVerticalReferenceFrame"},
        [DATUM_ENGINEERING] = {"EngineeringDatum", "EngineeringDatum"}};
    if (datum->member_count && datum->kind != DATUM_ENGINEERING && !has_own_meridian(datum)) {
        add_ensemble(writer, datum);
        return;
    }
    bool dynamic = datum->frame_epoch != 0 && datum->kind != DATUM_ENGINEERING,
         show_parts = show_id && !datum->label.id.code;
    begin_object(writer, writer->depth ? "datum" : NULL, types[datum->kind][dynamic], datum->label.name);
    add_text(writer, "anchor", datum->anchor);
    if (dynamic)
        add_number(writer, "frame_reference_epoch", datum->frame_epoch);
    if (datum->kind == DATUM_GEODETIC)
        add_ellipsoid(writer, "ellipsoid", &datum->ellipsoid, show_parts);
    if (has_own_meridian(datum)) {
        begin_object(writer, "prime_meridian", NULL, datum->meridian.label.name);
        add_measure(writer, "longitude", datum->meridian.longitude, &unit_degree);
        end_object(writer, datum->meridian.label.id, show_parts);
    }
    end_object(writer, datum->label.id, show_id);
}

static void add_cs(Writer *writer, const CoordinateSystem *cs) {
    open_bracket(writer, "coordinate_system", '{');
    add_text(writer, "subtype", cs_kind_name(cs->kind));
    open_bracket(writer, "axis", '[');
    for (size_t i = 0; i < cs->count; i++) {
        const Axis *axis = &cs->axes[i];
        begin_object(writer, NULL, NULL, axis->name);
        add_text(writer, "abbreviation", axis->abbreviation ? axis->abbreviation : "");
        add_text(writer, "direction", axis->direction);
        if (axis->has_meridian) {
            open_bracket(writer, "meridian", '{');
            add_number(writer, "longitude", axis->meridian);
            close_bracket(writer, '}');
        }
        add_unit(writer, &axis->unit);
        close_bracket(writer, '}');
    }
    close_bracket(writer, ']');
    close_bracket(writer, '}');
}

static void add_method(Writer *writer, const CrsOperation *operation) {
    Buffer name = {0};
    if (operation->proj_string)
        buffer_add_text(&name, PROJ_METHOD_PREFIX);
    buffer_add_text(&name, operation->proj_string ? operation->proj_string : operation->method);
    open_bracket(writer, "method", '{');
    add_buffer(writer, "name", &name);
    end_object(writer, operation->method_id, !operation->proj_string);
    open_bracket(writer, "parameters", '[');
    for (size_t i = 0; i < operation->parameter_count; i++) {
        const ParameterValue *parameter = &operation->parameters[i];
        begin_object(writer, NULL, NULL, parameter->name);
        add_text(writer, "value", parameter->file);
        if (!parameter->file) {
            add_number(writer, "value", parameter->measure.value);
            add_unit(writer, unit_is_unsaid(&parameter->measure.unit) ? &unit_unity : &parameter->measure.unit);
        }
        end_object(writer, parameter->id, true);
    }
    close_bracket(writer, ']');
}

/* A CRS's own conversion or binding. */
static void add_inner_operation(Writer *writer, const char *key, const CrsOperation *operation, bool show_id) {
    begin_object(writer, key, NULL, operation->label.name);
    add_method(writer, operation);
    end_object(writer, operation->label.id, show_id);
}

/* The schema gives a conversion no usage or remarks, and a concatenated operation no accuracy. */
static void add_operation(Writer *writer, const CrsOperation *operation, bool with_usage) {
    bool concatenated = operation->kind == CRS_CONCATENATED;
    bool has_ends = operation->kind != CRS_CONVERSION && operation->source && operation->target;
    begin_object(writer, NULL,
                 concatenated ? "ConcatenatedOperation"
                 : has_ends   ? "Transformation"
                              : "Conversion",
                 operation->label.name);
    if (has_ends) {
        add_crs(writer, "source_crs", operation->source, false);
        add_crs(writer, "target_crs", operation->target, false);
    }
    if (concatenated) {
        open_bracket(writer, "steps", '[');
        for (size_t i = 0; i < operation->step_count; i++)
            add_operation(writer, operation->steps[i], false);
        close_bracket(writer, ']');
    } else {
        if (has_ends && operation->interpolation)
            add_crs(writer, "interpolation_crs", operation->interpolation, false);
        add_method(writer, operation);
        if (has_ends && operation->accuracy >= 0)
            add_accuracy(writer, operation->accuracy);
    }
    if (has_ends && with_usage)
        add_usages(writer, &operation->label);
    add_identifier(writer, operation->label.id);
    add_text(writer, "remarks", has_ends ? operation->label.remarks : NULL);
    close_bracket(writer, '}');
}

static void add_definition(Writer *writer, const Crs *crs, bool with_usage) {
    if (crs->kind == CRS_BOUND) {
        add_crs(writer, "source_crs", crs->base, with_usage);
        add_crs(writer, "target_crs", crs->hub, false);
        add_inner_operation(writer, "transformation", crs->binding, true);
    } else if (crs->kind == CRS_COMPOUND) {
        open_bracket(writer, "components", '[');
        add_crs(writer, NULL, crs->horizontal, false);
        add_crs(writer, NULL, crs->vertical, false);
        close_bracket(writer, ']');
    } else {
        if (crs->conversion) {
            add_crs(writer, "base_crs", crs->base, false);
            add_inner_operation(writer, "conversion", crs->conversion, !crs->label.id.code);
        } else
            add_datum(writer, crs->datum, !crs->label.id.code);
        add_cs(writer, &crs->cs);
    }
    if (crs->kind == CRS_VERTICAL && crs->geoid_model) {
        begin_object(writer, "geoid_model", NULL, crs->geoid_model);
        close_bracket(writer, '}');
    }
}

static void add_crs(Writer *writer, const char *key, const Crs *crs, bool with_usage) {
    static const char *const types[] = {
        [CRS_GEOGRAPHIC] = "GeographicCRS", [CRS_GEOCENTRIC] = "GeodeticCRS",
        [CRS_PROJECTED] = "ProjectedCRS",   [CRS_DERIVED_GEOGRAPHIC] = "DerivedGeographicCRS",
        [CRS_VERTICAL] = "VerticalCRS",     [CRS_ENGINEERING] = "EngineeringCRS",
        [CRS_COMPOUND] = "CompoundCRS",     [CRS_BOUND] = "BoundCRS"};
    bool bound = crs->kind == CRS_BOUND, planetocentric = crs->kind == CRS_GEOGRAPHIC && crs->cs.kind == CS_SPHERICAL;
    begin_object(writer, key, types[planetocentric ? CRS_GEOCENTRIC : crs->kind], bound ? NULL : crs->label.name);
    add_definition(writer, crs, with_usage);
    if (!bound) {
        if (with_usage)
            add_usages(writer, &crs->label);
        add_identifier(writer, crs->label.id);
        Buffer remarks = {0};
        writer->failed = writer->failed || !crs_write_remarks(writer->context, crs, &remarks, writer->error);
        add_buffer(writer, "remarks", &remarks);
    }
    close_bracket(writer, '}');
}

bool projjson_write(Context *context, const CrsObject *object, bool pretty, Buffer *out, Error *error) {
    Writer writer = {context, out, error, pretty};
    if (object->crs)
        add_crs(&writer, NULL, object->crs, true);
    else if (object->operation)
        add_operation(&writer, object->operation, true);
    else if (object->datum)
        add_datum(&writer, object->datum, true);
    else
        add_ellipsoid(&writer, NULL, object->ellipsoid, true);
    return !writer.failed && (!out->failed || FAIL_MEMORY(error));
}
