/* Writes WKT2, in the editions of 2015 and 2019 (ISO 19162). As the standard recommends, the parts of an object that
 * has an identifier go without their own: `show_id` is false for them. */
#include "engine/crs/formats/wkt_writer.h"

#include "base/ascii.h"
#include "engine/crs/formats/vocabulary.h"
#include "engine/crs/parts.h"

#include <string.h>

enum { EPSG_X_TRANSLATION = 8605, EPSG_X_ROTATION = 8608, EPSG_SCALE_DIFFERENCE = 8611 };

static void add_crs(WktWriter *writer, const Crs *crs, bool with_usage);

static bool is_2019(const WktWriter *writer) {
    return writer->dialect == WKT2_2019;
}

static void add_identifier(WktWriter *writer, Identifier id) {
    if (!id.code)
        return;
    const char *version = authority_version(id.authority);
    wkt_open(writer, "ID", version ? "IAU" : id.authority);
    (code_is_integer(id.code) ? wkt_add_word : wkt_add_text)(writer, id.code);
    if (version)
        wkt_add_word(writer, version);
    wkt_close(writer);
}

static void close_with_id(WktWriter *writer, Identifier id, bool show_id) {
    if (show_id)
        add_identifier(writer, id);
    wkt_close(writer);
}

static void add_numbered(WktWriter *writer, const char *keyword, double number) {
    wkt_open(writer, keyword, NULL);
    wkt_add_number(writer, number);
    wkt_close(writer);
}

static void add_accuracy(WktWriter *writer, const char *keyword, double metres) {
    wkt_open(writer, keyword, NULL);
    wkt_add_decimal(writer, metres);
    wkt_close(writer);
}

static void add_usages(WktWriter *writer, const Label *label) {
    for (size_t i = 0; i < label->usage_count && (i == 0 || is_2019(writer)); i++) {
        const Usage *usage = &label->usages[i];
        if (is_2019(writer))
            wkt_open(writer, "USAGE", NULL);
        wkt_add_element(writer, "SCOPE", usage->scope || !is_2019(writer) ? usage->scope : "unknown");
        wkt_add_element(writer, "AREA", usage->area);
        if (usage->has_box) {
            wkt_open(writer, "BBOX", NULL);
            wkt_add_number(writer, usage->box.south);
            wkt_add_number(writer, usage->box.west);
            wkt_add_number(writer, usage->box.north);
            wkt_add_number(writer, usage->box.east);
            wkt_close(writer);
        }
        if (is_2019(writer))
            wkt_close(writer);
    }
}

static void add_unit(WktWriter *writer, const Unit *unit) {
    if (unit_is_unsaid(unit))
        return;
    wkt_open(writer, wkt_unit_keywords[unit->kind], unit->name);
    wkt_add_number(writer, unit->to_si);
    wkt_close(writer);
}

static void add_ellipsoid(WktWriter *writer, const CrsEllipsoid *ellipsoid, bool show_id) {
    wkt_open(writer, "ELLIPSOID", ellipsoid->label.name);
    wkt_add_number(writer, ellipsoid->semi_major.value);
    wkt_add_number(writer, inverse_flattening_of(ellipsoid));
    add_unit(writer, &ellipsoid->semi_major.unit);
    close_with_id(writer, ellipsoid->label.id, show_id);
}

static void add_datum(WktWriter *writer, const Datum *datum, bool show_id) {
    static const char *const keywords[] = {
        [DATUM_GEODETIC] = "DATUM", [DATUM_VERTICAL] = "VDATUM", [DATUM_ENGINEERING] = "EDATUM"};
    bool ensemble = datum->member_count && is_2019(writer), show_parts = show_id && !datum->label.id.code;
    const char *name =
        ensemble ? datum->label.name : arena_slice(&writer->arena, datum->label.name, datum_name_length(datum));
    wkt_open(writer, ensemble ? "ENSEMBLE" : keywords[datum->kind], wkt_allocated(writer, name));
    for (size_t i = 0; ensemble && i < datum->member_count; i++) {
        wkt_open(writer, "MEMBER", datum->members[i].name);
        close_with_id(writer, datum->members[i].id, show_parts);
    }
    if (datum->kind == DATUM_GEODETIC)
        add_ellipsoid(writer, &datum->ellipsoid, show_parts);
    if (ensemble)
        add_accuracy(writer, "ENSEMBLEACCURACY", datum->ensemble_accuracy);
    else
        wkt_add_element(writer, "ANCHOR", datum->anchor);
    close_with_id(writer, datum->label.id, show_id);
    if (datum->kind == DATUM_GEODETIC) {
        wkt_open(writer, "PRIMEM", datum->meridian.label.name);
        wkt_add_number(writer, datum->meridian.longitude.value);
        add_unit(writer, &datum->meridian.longitude.unit);
        close_with_id(writer, datum->meridian.label.id, show_id);
    }
}

static void add_datum_of(WktWriter *writer, const Crs *crs, bool show_id) {
    if (crs->datum->frame_epoch != 0 && is_2019(writer)) {
        wkt_open(writer, "DYNAMIC", NULL);
        add_numbered(writer, "FRAMEEPOCH", crs->datum->frame_epoch);
        wkt_close(writer);
    }
    add_datum(writer, crs->datum, show_id);
}

/* "easting (X)"; the standard leaves out a name that the abbreviation already says. */
static const char *axis_title(WktWriter *writer, const Axis *axis) {
    const char *name = axis->name, *abbreviation = axis->abbreviation ? axis->abbreviation : "";
    if (ascii_starts_with(axis->direction, "geocentric") ||
        (strcmp(name, "Easting") == 0 && strcmp(abbreviation, "E") == 0) ||
        (strcmp(name, "Northing") == 0 && strcmp(abbreviation, "N") == 0))
        name = "";
    char *title = *abbreviation ? arena_format(&writer->arena, "%s%s(%s)", name, *name ? " " : "", abbreviation)
                                : arena_text(&writer->arena, axis->name);
    if (title)
        title[0] = ascii_lower(title[0]);
    return wkt_allocated(writer, title);
}

static void add_cs(WktWriter *writer, const CoordinateSystem *cs) {
    wkt_open(writer, "CS", NULL);
    wkt_add_word(writer, cs_kind_name(cs->kind));
    wkt_add_number(writer, (double)cs->count);
    wkt_close(writer);
    for (size_t i = 0; i < cs->count; i++) {
        const Axis *axis = &cs->axes[i];
        wkt_open(writer, "AXIS", axis_title(writer, axis));
        wkt_add_word(writer, axis->direction);
        if (axis->has_meridian) {
            wkt_open(writer, "MERIDIAN", NULL);
            wkt_add_number(writer, axis->meridian);
            add_unit(writer, &unit_degree);
            wkt_close(writer);
        }
        if (cs->count > 1)
            add_numbered(writer, "ORDER", (double)i + 1);
        add_unit(writer, &axis->unit);
        wkt_close(writer);
    }
}

/* An abridged transformation has metres, arc-seconds and the scale as a ratio, and names no units. */
static void add_value(WktWriter *writer, const ParameterValue *parameter, bool abridged) {
    int code = abridged ? identifier_epsg(parameter->id) : 0;
    if (code == EPSG_SCALE_DIFFERENCE)
        wkt_add_number(writer, 1 + measure_si(parameter->measure));
    else if (code >= EPSG_X_TRANSLATION && code < EPSG_SCALE_DIFFERENCE)
        wkt_add_number(writer, measure_in(parameter->measure, code < EPSG_X_ROTATION ? &unit_metre : &unit_arc_second));
    else {
        wkt_add_number(writer, parameter->measure.value);
        add_unit(writer, &parameter->measure.unit);
    }
}

static void add_method(WktWriter *writer, const CrsOperation *operation, bool abridged) {
    if (operation->proj_string) {
        wkt_add_element(
            writer, "METHOD",
            wkt_allocated(writer, arena_format(&writer->arena, PROJ_METHOD_PREFIX "%s", operation->proj_string)));
        return;
    }
    wkt_open(writer, "METHOD", operation->method);
    close_with_id(writer, operation->method_id, true);
    for (size_t i = 0; i < operation->parameter_count; i++) {
        const ParameterValue *parameter = &operation->parameters[i];
        wkt_open(writer, parameter->file ? "PARAMETERFILE" : "PARAMETER", parameter->name);
        if (parameter->file)
            wkt_add_text(writer, parameter->file);
        else
            add_value(writer, parameter, abridged);
        close_with_id(writer, parameter->id, true);
    }
}

static void add_wrapped_crs(WktWriter *writer, const char *keyword, const Crs *crs, bool with_usage) {
    if (crs) {
        wkt_open(writer, keyword, NULL);
        add_crs(writer, crs, with_usage);
        wkt_close(writer);
    }
}

static void add_operation(WktWriter *writer, const CrsOperation *operation, bool with_usage) {
    bool concatenated = operation->kind == CRS_CONCATENATED;
    bool has_ends = operation->kind != CRS_CONVERSION && operation->source && operation->target;
    if (concatenated && !is_2019(writer))
        wkt_refuse(writer, "the concatenated operation", operation->label.name);
    wkt_open(writer,
             concatenated ? "CONCATENATEDOPERATION"
             : has_ends   ? "COORDINATEOPERATION"
                          : "CONVERSION",
             operation->label.name);
    if (has_ends) {
        wkt_add_element(writer, "VERSION", is_2019(writer) ? operation->version : NULL);
        add_wrapped_crs(writer, "SOURCECRS", operation->source, false);
        add_wrapped_crs(writer, "TARGETCRS", operation->target, false);
    }
    for (size_t i = 0; i < operation->step_count; i++) {
        wkt_open(writer, "STEP", NULL);
        add_operation(writer, operation->steps[i], false);
        wkt_close(writer);
    }
    if (!concatenated)
        add_method(writer, operation, false);
    add_wrapped_crs(writer, "INTERPOLATIONCRS", operation->interpolation, false);
    if (has_ends && operation->accuracy >= 0)
        add_accuracy(writer, "OPERATIONACCURACY", operation->accuracy);
    if (with_usage)
        add_usages(writer, &operation->label);
    add_identifier(writer, operation->label.id);
    wkt_add_element(writer, "REMARK", operation->label.remarks);
    wkt_close(writer);
}

static bool is_geogcrs(const WktWriter *writer, const Crs *crs) {
    return is_2019(writer) && crs->cs.kind == CS_ELLIPSOIDAL;
}

/* A base CRS has no place for axes. Readers know the IAU's planetocentric ones by name; others must break the rule. */
static void add_base(WktWriter *writer, const Crs *base, bool show_id) {
    wkt_open(writer, is_geogcrs(writer, base) ? "BASEGEOGCRS" : "BASEGEODCRS", base->label.name);
    add_datum_of(writer, base, show_id && !(is_2019(writer) && base->label.id.code));
    const Unit *unit = &base->cs.axes[0].unit;
    if (base->cs.kind != CS_ELLIPSOIDAL && !name_contains(base->label.name, "/ Ocentric"))
        add_cs(writer, &base->cs);
    else if (unit->to_si != base->datum->meridian.longitude.unit.to_si)
        add_unit(writer, unit);
    close_with_id(writer, base->label.id, is_2019(writer));
}

static void add_bound(WktWriter *writer, const Crs *crs, bool with_usage) {
    wkt_open(writer, "BOUNDCRS", NULL);
    add_wrapped_crs(writer, "SOURCECRS", crs->base, with_usage);
    add_wrapped_crs(writer, "TARGETCRS", crs->hub, false);
    wkt_open(writer, "ABRIDGEDTRANSFORMATION", crs->binding->label.name);
    add_method(writer, crs->binding, true);
    add_usages(writer, &crs->binding->label);
    close_with_id(writer, crs->binding->label.id, true);
    wkt_close(writer);
}

static const char *keyword_of(const WktWriter *writer, const Crs *crs) {
    static const char *const keywords[CRS_BOUND] = {[CRS_PROJECTED] = "PROJCRS",
                                                    [CRS_VERTICAL] = "VERTCRS",
                                                    [CRS_ENGINEERING] = "ENGCRS",
                                                    [CRS_COMPOUND] = "COMPOUNDCRS"};
    return keywords[crs->kind] ? keywords[crs->kind] : is_geogcrs(writer, crs) ? "GEOGCRS" : "GEODCRS";
}

static void add_definition(WktWriter *writer, const Crs *crs) {
    bool show_id = !crs->label.id.code;
    if (crs->kind == CRS_COMPOUND) {
        add_crs(writer, crs->horizontal, false);
        add_crs(writer, crs->vertical, false);
        return;
    }
    if (crs->kind == CRS_PROJECTED && crs->cs.count == 3 && !is_2019(writer))
        wkt_refuse(writer, "the projected 3D CRS", crs->label.name);
    if (crs->conversion) {
        add_base(writer, crs->base, show_id);
        wkt_open(writer, crs->kind == CRS_PROJECTED ? "CONVERSION" : "DERIVINGCONVERSION", crs->conversion->label.name);
        add_method(writer, crs->conversion, false);
        close_with_id(writer, crs->conversion->label.id, show_id);
    } else
        add_datum_of(writer, crs, show_id);
    add_cs(writer, &crs->cs);
    wkt_add_element(writer, "GEOIDMODEL", is_2019(writer) ? crs->geoid_model : NULL);
}

static void add_crs(WktWriter *writer, const Crs *crs, bool with_usage) {
    if (crs->kind == CRS_BOUND) {
        add_bound(writer, crs, with_usage);
        return;
    }
    wkt_open(writer, keyword_of(writer, crs), crs->label.name);
    add_definition(writer, crs);
    if (with_usage)
        add_usages(writer, &crs->label);
    add_identifier(writer, crs->label.id);
    Buffer remarks = {0};
    if (wkt_check(writer, crs_write_remarks(writer->context, crs, &remarks, &writer->scratch)) && remarks.length)
        wkt_add_element(writer, "REMARK", remarks.data);
    buffer_free(&remarks);
    wkt_close(writer);
}

void wkt2_add_object(WktWriter *writer, const CrsObject *object) {
    if (object->crs)
        add_crs(writer, object->crs, true);
    else if (object->operation)
        add_operation(writer, object->operation, true);
    else if (object->datum)
        add_datum(writer, object->datum, true);
    else
        add_ellipsoid(writer, object->ellipsoid, true);
}
