/* Reads the elements that WKT's dialects share: labels, units, datums and axes. */
#include "engine/crs/formats/wkt_parts.h"

#include "base/ascii.h"
#include "engine/crs/formats/vocabulary.h"
#include "engine/crs/parts.h"
#include "engine/text/number.h"

#include <string.h>

bool wkt_lacks(const Reader *reader, const WktNode *node, const char *what) {
    return FAIL(reader->error, ERROR_SYNTAX, "WKT: expected %s in the %s at character %zu", what,
                excerpt_slice(node->start, strcspn(node->start, "[( \t\r\n")).text,
                wkt_position(reader->source, node->start));
}

const WktNode *wkt_require(const Reader *reader, const WktNode *node, const char *keyword) {
    const WktNode *child = wkt_child(node, keyword);
    if (!child)
        wkt_lacks(reader, node, keyword);
    return child;
}

/* A number after the last one is most often the rest of one with a decimal comma. */
static bool ends_after(const Reader *reader, const WktNode *node, size_t count) {
    const WktNode *extra = wkt_value(node, count);
    return !extra ||
           FAIL(
               reader->error, ERROR_SYNTAX,
               "WKT: expected no more values at character %zu, found \"%s\"; numbers take a decimal point, not a comma",
               wkt_position(reader->source, extra->start), excerpt(extra->text).text);
}

bool wkt_read_number(const Reader *reader, const WktNode *node, size_t index, const char *what, double *number) {
    const WktNode *value = wkt_value(node, index);
    if (!value)
        return wkt_lacks(reader, node, what);
    *number = value->number;
    const char *end = value->text + strlen(value->text);
    return value->kind == WKT_NUMBER || (value->kind == WKT_TEXT && number_scan(value->text, end, number) == end) ||
           FAIL(reader->error, ERROR_SYNTAX, "WKT: expected %s at character %zu, found \"%s\"", what,
                wkt_position(reader->source, value->start), excerpt(value->text).text);
}

static bool read_last_number(const Reader *reader, const WktNode *node, size_t index, const char *what,
                             double *number) {
    return wkt_read_number(reader, node, index, what, number) && ends_after(reader, node, index + 1);
}

bool wkt_read_identifier(const Reader *reader, const WktNode *node, Identifier *id) {
    const WktNode *child = wkt_child(node, "ID");
    if (!child)
        return true;
    if (!wkt_text(child, 1))
        return wkt_lacks(reader, child, "an authority and a code");
    return reader_identifier(reader, wkt_text(child, 0), wkt_text(child, 1), wkt_text(child, 2), id);
}

static bool read_usage(const Reader *reader, const WktNode *node, Usage *usage) {
    const WktNode *box = wkt_child(node, "BBOX");
    *usage = (Usage){.scope = wkt_text(wkt_child(node, "SCOPE"), 0),
                     .area = wkt_text(wkt_child(node, "AREA"), 0),
                     .has_box = box != NULL};
    return !box || (wkt_read_number(reader, box, 0, "the southern latitude", &usage->box.south) &&
                    wkt_read_number(reader, box, 1, "the western longitude", &usage->box.west) &&
                    wkt_read_number(reader, box, 2, "the northern latitude", &usage->box.north) &&
                    read_last_number(reader, box, 3, "the eastern longitude", &usage->box.east));
}

/* WKT2:2015 has one usage, whose parts stand in the object itself. */
static bool read_usages(const Reader *reader, const WktNode *node, Label *label) {
    const WktNode *holder = wkt_child(node, "USAGE");
    size_t count = wkt_count(node, "USAGE");
    if (!holder && !wkt_child(node, "SCOPE") && !wkt_child(node, "AREA") && !wkt_child(node, "BBOX"))
        return true;
    label->usage_count = holder ? count : 1;
    Usage *usages = reader_alloc(reader, label->usage_count, sizeof *usages);
    label->usages = usages;
    for (size_t i = 0; usages && i < label->usage_count; i++, holder = wkt_next(holder))
        if (!read_usage(reader, holder ? holder : node, &usages[i]))
            return false;
    return usages != NULL;
}

bool wkt_read_label(const Reader *reader, const WktNode *node, Label *label) {
    if (!node->first || node->first->kind == WKT_ELEMENT || node->first->kind == WKT_NUMBER)
        return wkt_lacks(reader, node, "a quoted name");
    label->name = *node->first->text ? node->first->text : "unknown";
    label->remarks = wkt_text(wkt_child(node, "REMARK"), 0);
    return wkt_read_identifier(reader, node, &label->id) && read_usages(reader, node, label);
}

bool wkt_read_unit(const Reader *reader, const WktNode *node, UnitKind kind, Unit *unit) {
    for (size_t i = 0; i < COUNT_OF(wkt_unit_keywords); i++) {
        const WktNode *child = wkt_child(node, wkt_unit_keywords[i]);
        if (!child)
            continue;
        Label label = {0};
        if (!wkt_read_label(reader, child, &label))
            return false;
        *unit = (Unit){label.name, i == UNIT_NONE ? kind : (UnitKind)i, 0, label.id};
        return read_last_number(reader, child, 1, "the unit's size as a number", &unit->to_si) &&
               recognise_unit(reader, unit);
    }
    return true;
}

bool wkt_read_ellipsoid(const Reader *reader, const WktNode *node, CrsEllipsoid *ellipsoid) {
    ellipsoid->semi_major.unit = unit_metre;
    return wkt_read_label(reader, node, &ellipsoid->label) &&
           wkt_read_number(reader, node, 1, "the semi-major axis as a number", &ellipsoid->semi_major.value) &&
           read_last_number(reader, node, 2, "the inverse flattening as a number", &ellipsoid->inverse_flattening) &&
           wkt_read_unit(reader, node, UNIT_LENGTH, &ellipsoid->semi_major.unit);
}

bool wkt_read_meridian(const Reader *reader, const WktNode *node, Unit unit, PrimeMeridian *meridian) {
    *meridian = node ? (PrimeMeridian){.longitude.unit = unit} : meridian_greenwich;
    return !node || (wkt_read_label(reader, node, &meridian->label) &&
                     read_last_number(reader, node, 1, "the longitude as a number", &meridian->longitude.value) &&
                     wkt_read_unit(reader, node, UNIT_ANGLE, &meridian->longitude.unit));
}

static bool read_members(const Reader *reader, const WktNode *node, Datum *datum) {
    const WktNode *member = wkt_require(reader, node, "MEMBER"), *accuracy = wkt_child(node, "ENSEMBLEACCURACY");
    Label *members = member ? reader_alloc(reader, wkt_count(node, "MEMBER"), sizeof *members) : NULL;
    if (!members)
        return false;
    datum->members = members;
    for (; member; member = wkt_next(member))
        if (!wkt_read_label(reader, member, &members[datum->member_count++]))
            return false;
    return !accuracy || read_last_number(reader, accuracy, 0, "the accuracy as a number", &datum->ensemble_accuracy);
}

Datum *wkt_read_datum(const Reader *reader, const WktNode *node, DatumKind kind) {
    Datum *datum = reader_alloc(reader, 1, sizeof *datum);
    if (!datum || !wkt_read_label(reader, node, &datum->label) ||
        (wkt_is(node, "ENSEMBLE") && !read_members(reader, node, datum)))
        return NULL;
    datum->kind = kind;
    datum->anchor = wkt_text(wkt_child(node, "ANCHOR"), 0);
    if (kind != DATUM_GEODETIC)
        return datum;
    datum->meridian = meridian_greenwich;
    const WktNode *ellipsoid = wkt_child(node, "ELLIPSOID");
    bool ok = ellipsoid ? wkt_read_ellipsoid(reader, ellipsoid, &datum->ellipsoid)
                        : wkt_lacks(reader, node, "ELLIPSOID or SPHEROID");
    return ok ? datum : NULL;
}

/* "easting (X)", "(E)" or "latitude". */
static bool read_axis_name(const Reader *reader, const char *text, Axis *axis) {
    char *name = reader_copy(reader, text, strlen(text) + 1);
    if (!name)
        return false;
    char *bracket = strrchr(name, '('), *end = name + strlen(name);
    if (bracket && end[-1] == ')') {
        axis->abbreviation = bracket + 1;
        end[-1] = '\0';
        while (bracket > name && bracket[-1] == ' ')
            bracket--;
        *bracket = '\0';
    }
    name[0] = ascii_upper(name[0]);
    axis->name = name;
    return true;
}

static bool read_axis(const Reader *reader, const WktNode *node, CsKind kind, Unit unit, Axis *axis) {
    *axis = (Axis){.direction = direction_named(wkt_text(node, 1)), .unit = unit};
    if (!axis->direction)
        return wkt_lacks(reader, node, "a name and a direction, such as north");
    bool upright = strcmp(axis->direction, "up") == 0 || strcmp(axis->direction, "down") == 0;
    bool angular = (kind == CS_ELLIPSOIDAL || kind == CS_SPHERICAL) && !upright;
    if (upright && unit.kind == UNIT_ANGLE)
        axis->unit = unit_metre;
    if (!read_axis_name(reader, wkt_text(node, 0), axis) ||
        !wkt_read_unit(reader, node, angular ? UNIT_ANGLE : UNIT_LENGTH, &axis->unit))
        return false;
    axis_complete(axis, kind);
    const WktNode *along = wkt_child(node, "MERIDIAN");
    Measure meridian = {0, unit_degree};
    if (along && (!read_last_number(reader, along, 0, "a longitude", &meridian.value) ||
                  !wkt_read_unit(reader, along, UNIT_ANGLE, &meridian.unit)))
        return false;
    axis->has_meridian = along != NULL;
    axis->meridian = measure_degrees(meridian);
    return true;
}

bool wkt_read_axes(const Reader *reader, const WktNode *node, Unit unit, CoordinateSystem *cs) {
    size_t count = wkt_count(node, "AXIS"), place = 0;
    if (count > COUNT_OF(cs->axes))
        return wkt_lacks(reader, node, "at most three AXIS");
    bool filled[COUNT_OF(cs->axes)] = {0};
    cs->count = count;
    for (const WktNode *axis = wkt_child(node, "AXIS"); axis; axis = wkt_next(axis), place++) {
        const WktNode *order = wkt_child(axis, "ORDER");
        double number = (double)place + 1;
        if (order && !read_last_number(reader, order, 0, "a number", &number))
            return false;
        if (!(number >= 1 && number <= (double)count) || filled[(size_t)number - 1])
            return wkt_lacks(reader, axis, "an ORDER that numbers the axes from 1, each once");
        filled[(size_t)number - 1] = true;
        if (!read_axis(reader, axis, cs->kind, unit, &cs->axes[(size_t)number - 1]))
            return false;
    }
    return true;
}

static bool read_parameter(const Reader *reader, const WktNode *node, Unit angle, Unit length,
                           ParameterValue *parameter) {
    Label label = {0};
    if (!wkt_read_label(reader, node, &label))
        return false;
    *parameter = (ParameterValue){.name = label.name, .id = label.id};
    if (wkt_is(node, "PARAMETERFILE"))
        return (parameter->file = wkt_text(node, 1)) || wkt_lacks(reader, node, "a file name");
    UnitKind kind = parameter_kind_by_name(label.name);
    const Unit usual[] = {[UNIT_NONE] = unit_unsaid,
                          [UNIT_LENGTH] = length,
                          [UNIT_ANGLE] = angle,
                          [UNIT_SCALE] = unit_unity,
                          [UNIT_TIME] = unit_year};
    parameter->measure.unit = usual[kind];
    return read_last_number(reader, node, 1, "the parameter's value as a number", &parameter->measure.value) &&
           wkt_read_unit(reader, node, kind, &parameter->measure.unit);
}

bool wkt_read_parameters(const Reader *reader, const WktNode *node, Unit angle, Unit length, CrsOperation *operation) {
    size_t count = wkt_count(node, "PARAMETER") + wkt_count(node, "PARAMETERFILE");
    if (count > TEXT_MAX_PARAMETERS)
        return FAIL(reader->error, ERROR_LIMIT,
                    "WKT: an operation has more than %d parameters; keep those of its method", TEXT_MAX_PARAMETERS);
    ParameterValue *parameters = reader_alloc(reader, count, sizeof *parameters);
    operation->parameters = parameters;
    for (const WktNode *child = node->first; parameters && child; child = child->next)
        if ((wkt_is(child, "PARAMETER") || wkt_is(child, "PARAMETERFILE")) &&
            !read_parameter(reader, child, angle, length, &parameters[operation->parameter_count++]))
            return false;
    return parameters != NULL;
}
