/* Reads PROJJSON. */
#include "engine/crs/formats/projjson.h"

#include "engine/crs/formats/recognise.h"
#include "engine/crs/formats/vocabulary.h"
#include "engine/crs/formats/wkt_tree.h"
#include "engine/crs/parts.h"
#include "engine/text/json.h"
#include "engine/text/number.h"

#include <string.h>

static const Crs *read_crs(const Reader *reader, const Json *json);
static const CrsOperation *read_operation(const Reader *reader, const Json *json, CrsOperationKind kind);

static bool lacks(const Reader *reader, const Json *json, const char *key, const char *what) {
    return FAIL(reader->error, ERROR_SYNTAX, "PROJJSON: expected \"%s\" as %s in the object at character %zu", key,
                what, wkt_position(reader->source, reader->source + json->start));
}

static const Json *require(const Reader *reader, const Json *json, const char *key, JsonKind kind) {
    static const char *const kinds[] = {
        [JSON_NUMBER] = "a number", [JSON_STRING] = "text", [JSON_ARRAY] = "an array", [JSON_OBJECT] = "an object"};
    const Json *member = json_member(json, key);
    return (member && member->kind == kind) || lacks(reader, json, key, kinds[kind]) ? member : NULL;
}

static bool read_number(const Reader *reader, const Json *json, const char *key, double *number) {
    const Json *member = require(reader, json, key, JSON_NUMBER);
    *number = member ? member->number : 0;
    return member != NULL;
}

static bool has_type(const Json *json, const char *type) {
    const char *text = json_text(json, "type");
    return text && strcmp(text, type) == 0;
}

static const Json *first_item(const Json *json, const char *key) {
    const Json *array = json_member(json, key);
    return array && array->kind == JSON_ARRAY ? array->first : NULL;
}

/* Codes and versions are numbers or text. Leaves NULL if there is neither. */
static bool read_word(const Reader *reader, const Json *json, const char *key, const char **word) {
    const Json *member = json_member(json, key);
    *word = json_text(json, key);
    if (!member || member->kind != JSON_NUMBER)
        return true;
    return (*word = arena_format(reader->arena, "%.15g", member->number)) || FAIL_MEMORY(reader->error);
}

static double read_accuracy(const Json *json, double fallback) {
    const char *text = json_text(json, "accuracy");
    double accuracy = 0;
    return text && number_scan(text, text + strlen(text), &accuracy) ? accuracy
                                                                     : json_number(json, "accuracy", fallback);
}

static bool read_identifier(const Reader *reader, const Json *owner, Identifier *id) {
    const Json *json = json_member(owner, "id") ? json_member(owner, "id") : first_item(owner, "ids");
    if (!json)
        return true;
    const Json *authority = require(reader, json, "authority", JSON_STRING);
    const char *code = NULL, *version = NULL;
    return authority && read_word(reader, json, "code", &code) && read_word(reader, json, "version", &version) &&
           (code ? reader_identifier(reader, authority->text, code, version, id)
                 : lacks(reader, json, "code", "a number or text"));
}

static bool read_usage(const Reader *reader, const Json *json, Usage *usage) {
    const Json *box = json_member(json, "bbox");
    *usage = (Usage){json_text(json, "scope"), json_text(json, "area"), box != NULL};
    return !box || (read_number(reader, box, "south_latitude", &usage->box.south) &&
                    read_number(reader, box, "west_longitude", &usage->box.west) &&
                    read_number(reader, box, "north_latitude", &usage->box.north) &&
                    read_number(reader, box, "east_longitude", &usage->box.east));
}

static bool read_label(const Reader *reader, const Json *json, Label *label) {
    const Json *name = require(reader, json, "name", JSON_STRING), *item = first_item(json, "usages");
    if (!name || !read_identifier(reader, json, &label->id))
        return false;
    label->name = *name->text ? name->text : "unknown";
    label->remarks = json_text(json, "remarks");
    label->usage_count = item ? json_member(json, "usages")->count
                              : json_member(json, "scope") || json_member(json, "area") || json_member(json, "bbox");
    if (!label->usage_count)
        return true;
    Usage *usages = reader_alloc(reader, label->usage_count, sizeof *usages);
    label->usages = usages;
    for (size_t i = 0; usages && i < label->usage_count; i++, item = item ? item->next : NULL)
        if (!read_usage(reader, item ? item : json, &usages[i]))
            return false;
    return usages != NULL;
}

/* The member "unit"; `unit` stays as it is if there is none. */
static bool read_unit(const Reader *reader, const Json *owner, Unit *unit) {
    static const Unit *const named[] = {&unit_metre, &unit_degree, &unit_unity};
    const Json *json = json_member(owner, "unit");
    if (!json)
        return true;
    for (size_t i = 0; json->kind == JSON_STRING && i < COUNT_OF(named); i++)
        if (strcmp(json->text, named[i]->name) == 0) {
            *unit = *named[i];
            return true;
        }
    if (json->kind != JSON_OBJECT)
        return lacks(reader, owner, "unit", "\"metre\", \"degree\", \"unity\" or an object");
    Label label = {0};
    if (!read_label(reader, json, &label))
        return false;
    *unit = (Unit){label.name, UNIT_NONE, 1, label.id};
    for (UnitKind kind = UNIT_LENGTH; kind <= UNIT_PARAMETRIC; kind++)
        if (has_type(json, projjson_unit_types[kind]))
            unit->kind = kind;
    return read_number(reader, json, "conversion_factor", &unit->to_si) && recognise_unit(reader, unit);
}

/* A number in the usual unit, or {"value": …, "unit": …}. */
static bool read_measure(const Reader *reader, const Json *owner, const char *key, Unit usual, Measure *measure) {
    const Json *json = json_member(owner, key);
    measure->unit = usual;
    if (!json || json->kind != JSON_OBJECT)
        return read_number(reader, owner, key, &measure->value);
    return read_number(reader, json, "value", &measure->value) && read_unit(reader, json, &measure->unit) &&
           (measure->unit.kind == usual.kind ||
            lacks(reader, owner, key, usual.kind == UNIT_ANGLE ? "an angle" : "a length"));
}

static bool read_ellipsoid(const Reader *reader, const Json *json, CrsEllipsoid *ellipsoid) {
    bool sphere = json_member(json, "radius") != NULL;
    if (!read_label(reader, json, &ellipsoid->label) ||
        !read_measure(reader, json, sphere ? "radius" : "semi_major_axis", unit_metre, &ellipsoid->semi_major))
        return false;
    if (sphere || !json_member(json, "semi_minor_axis"))
        return sphere || read_number(reader, json, "inverse_flattening", &ellipsoid->inverse_flattening);
    Measure semi_minor;
    if (!read_measure(reader, json, "semi_minor_axis", unit_metre, &semi_minor))
        return false;
    ellipsoid->semi_minor = measure_in(semi_minor, &ellipsoid->semi_major.unit);
    return semi_minor.value > 0 || lacks(reader, json, "semi_minor_axis", "a positive length");
}

static bool read_members(const Reader *reader, const Json *json, Datum *datum) {
    const Json *member = first_item(json, "members");
    if (!member)
        return true;
    Label *members = reader_alloc(reader, json_member(json, "members")->count, sizeof *members);
    datum->members = members;
    datum->ensemble_accuracy = read_accuracy(json, 0);
    for (; members && member; member = member->next)
        if (!read_label(reader, member, &members[datum->member_count++]))
            return false;
    return members != NULL;
}

static const Datum *read_datum(const Reader *reader, const Json *json, DatumKind kind) {
    Datum datum = {.kind = kind,
                   .anchor = json_text(json, "anchor"),
                   .frame_epoch = json_number(json, "frame_reference_epoch", 0)};
    if (!json || !read_label(reader, json, &datum.label) || !read_members(reader, json, &datum))
        return NULL;
    if (kind == DATUM_GEODETIC) {
        const Json *ellipsoid = require(reader, json, "ellipsoid", JSON_OBJECT),
                   *meridian = json_member(json, "prime_meridian");
        datum.meridian = meridian ? (PrimeMeridian){0} : meridian_greenwich;
        if (!ellipsoid || !read_ellipsoid(reader, ellipsoid, &datum.ellipsoid) ||
            (meridian && !(read_label(reader, meridian, &datum.meridian.label) &&
                           read_measure(reader, meridian, "longitude", unit_degree, &datum.meridian.longitude))))
            return NULL;
    }
    return reader_copy(reader, &datum, sizeof datum);
}

static bool read_axis(const Reader *reader, const Json *json, CsKind kind, Axis *axis) {
    *axis = (Axis){json_text(json, "name"), json_text(json, "abbreviation"),
                   direction_named(json_text(json, "direction")), unit_unsaid};
    if (!axis->direction)
        return lacks(reader, json, "direction", "a word such as \"north\"");
    axis_complete(axis, kind);
    const Json *along = json_member(json, "meridian");
    Measure meridian = {0, unit_degree};
    if (along && !read_measure(reader, along, "longitude", unit_degree, &meridian))
        return false;
    axis->has_meridian = along != NULL;
    axis->meridian = measure_degrees(meridian);
    return read_unit(reader, json, &axis->unit);
}

static bool read_cs(const Reader *reader, const Json *owner, CoordinateSystem *cs) {
    const Json *json = require(reader, owner, "coordinate_system", JSON_OBJECT);
    const Json *axes = json ? require(reader, json, "axis", JSON_ARRAY) : NULL;
    if (!axes)
        return false;
    if (!cs_kind_named(json_text(json, "subtype"), &cs->kind))
        return lacks(reader, json, "subtype", "ellipsoidal, Cartesian, spherical, vertical or ordinal");
    if (axes->count > COUNT_OF(cs->axes))
        return lacks(reader, json, "axis", "an array of at most three");
    for (const Json *axis = axes->first; axis; axis = axis->next)
        if (!read_axis(reader, axis, cs->kind, &cs->axes[cs->count++]))
            return false;
    return true;
}

static const Crs *read_member_crs(const Reader *reader, const Json *json, const char *key) {
    const Json *member = require(reader, json, key, JSON_OBJECT);
    return member ? read_crs(reader, member) : NULL;
}

static const CrsOperation *read_member_operation(const Reader *reader, const Json *json, const char *key,
                                                 CrsOperationKind kind) {
    const Json *member = require(reader, json, key, JSON_OBJECT);
    return member ? read_operation(reader, member, kind) : NULL;
}

static bool read_single(const Reader *reader, const Json *json, Crs *crs) {
    if (!read_label(reader, json, &crs->label))
        return false;
    if (crs->kind == CRS_PROJECTED || crs->kind == CRS_DERIVED_GEOGRAPHIC)
        return (crs->base = read_member_crs(reader, json, "base_crs")) &&
               (crs->conversion = read_member_operation(reader, json, "conversion", CRS_CONVERSION)) &&
               read_cs(reader, json, &crs->cs);
    const Json *datum =
        require(reader, json, json_member(json, "datum_ensemble") ? "datum_ensemble" : "datum", JSON_OBJECT);
    const Json *geoid =
        json_member(json, "geoid_model") ? json_member(json, "geoid_model") : first_item(json, "geoid_models");
    crs->geoid_model = json_text(geoid, "name");
    crs->datum = read_datum(reader, datum,
                            crs->kind == CRS_VERTICAL      ? DATUM_VERTICAL
                            : crs->kind == CRS_ENGINEERING ? DATUM_ENGINEERING
                                                           : DATUM_GEODETIC);
    if (!crs->datum || !read_cs(reader, json, &crs->cs))
        return false;
    if (crs->kind == CRS_GEOGRAPHIC && crs->cs.kind == CS_CARTESIAN)
        crs->kind = CRS_GEOCENTRIC;
    return true;
}

static bool read_compound(const Reader *reader, const Json *json, Crs *crs) {
    const Json *first = first_item(json, "components");
    if (!first || !first->next || first->next->next)
        return lacks(reader, json, "components", "an array of a horizontal and a vertical CRS");
    return read_label(reader, json, &crs->label) && (crs->horizontal = read_crs(reader, first)) &&
           (crs->vertical = read_crs(reader, first->next));
}

static bool read_bound(const Reader *reader, const Json *json, Crs *crs) {
    crs->label.name = "unknown";
    return (crs->base = read_member_crs(reader, json, "source_crs")) &&
           (crs->hub = read_member_crs(reader, json, "target_crs")) &&
           (crs->binding = read_member_operation(reader, json, "transformation", CRS_TRANSFORMATION));
}

static const Crs *read_crs(const Reader *reader, const Json *json) {
    static const struct {
        const char *type;
        CrsKind kind;
        bool (*read)(const Reader *, const Json *, Crs *);
    } readers[] = {
        {"GeographicCRS", CRS_GEOGRAPHIC, read_single}, {"GeodeticCRS", CRS_GEOGRAPHIC, read_single},
        {"ProjectedCRS", CRS_PROJECTED, read_single},   {"DerivedGeographicCRS", CRS_DERIVED_GEOGRAPHIC, read_single},
        {"VerticalCRS", CRS_VERTICAL, read_single},     {"EngineeringCRS", CRS_ENGINEERING, read_single},
        {"CompoundCRS", CRS_COMPOUND, read_compound},   {"BoundCRS", CRS_BOUND, read_bound},
    };
    /* A base CRS need not say its type. */
    bool is_base = json->key && strcmp(json->key, "base_crs") == 0 && !json_member(json, "type");
    for (size_t i = 0; i < COUNT_OF(readers); i++)
        if (is_base || has_type(json, readers[i].type)) {
            Crs crs = {.kind = readers[i].kind};
            return readers[i].read(reader, json, &crs) ? reader_copy(reader, &crs, sizeof crs) : NULL;
        }
    if (require(reader, json, "type", JSON_STRING))
        error_set(reader->error, ERROR_UNSUPPORTED,
                  "PROJJSON: expected a geographic, geodetic, projected, vertical, engineering, compound or bound CRS, "
                  "found the type \"%s\"",
                  excerpt(json_text(json, "type")).text);
    return NULL;
}

static bool read_parameter(const Reader *reader, const Json *json, ParameterValue *parameter) {
    Label label = {0};
    if (!read_label(reader, json, &label))
        return false;
    *parameter = (ParameterValue){label.name, label.id, {0, unit_unsaid}, json_text(json, "value")};
    return parameter->file || (read_number(reader, json, "value", &parameter->measure.value) &&
                               read_unit(reader, json, &parameter->measure.unit));
}

static bool read_method(const Reader *reader, const Json *json, CrsOperation *operation) {
    const Json *method = require(reader, json, "method", JSON_OBJECT), *item = first_item(json, "parameters");
    Label label = {0};
    if (!method || !read_label(reader, method, &label) ||
        (json_member(json, "parameters") && !require(reader, json, "parameters", JSON_ARRAY)))
        return false;
    operation->method = label.name;
    operation->method_id = label.id;
    size_t count = item ? json_member(json, "parameters")->count : 0;
    if (count > TEXT_MAX_PARAMETERS)
        return FAIL(reader->error, ERROR_LIMIT,
                    "PROJJSON: an operation has more than %d parameters; keep those of its method",
                    TEXT_MAX_PARAMETERS);
    ParameterValue *parameters = reader_alloc(reader, count, sizeof *parameters);
    operation->parameters = parameters;
    for (; parameters && item; item = item->next)
        if (!read_parameter(reader, item, &parameters[operation->parameter_count++]))
            return false;
    return parameters != NULL;
}

static CrsOperationKind operation_kind(const Json *json) {
    return has_type(json, "ConcatenatedOperation") ? CRS_CONCATENATED
           : has_type(json, "Transformation")      ? CRS_TRANSFORMATION
                                                   : CRS_CONVERSION;
}

static bool read_steps(const Reader *reader, const Json *json, CrsOperation *operation) {
    const Json *item = first_item(json, "steps");
    if (!item)
        return lacks(reader, json, "steps", "an array of operations");
    size_t count = json_member(json, "steps")->count;
    if (count > TEXT_MAX_STEPS)
        return FAIL(reader->error, ERROR_LIMIT, "PROJJSON: an operation has more than %d steps; run it in parts",
                    TEXT_MAX_STEPS);
    const CrsOperation **steps = (const CrsOperation **)reader_alloc(reader, count, sizeof(const CrsOperation *));
    operation->steps = steps;
    for (; steps && item; item = item->next)
        if (!(steps[operation->step_count++] = read_operation(reader, item, operation_kind(item))))
            return false;
    return steps != NULL;
}

static const CrsOperation *read_operation(const Reader *reader, const Json *json, CrsOperationKind kind) {
    CrsOperation operation = {.kind = kind, .accuracy = read_accuracy(json, -1)};
    bool has_ends = kind != CRS_CONVERSION && operation_kind(json) == kind;
    bool ok = read_label(reader, json, &operation.label) &&
              (!has_ends || ((operation.source = read_member_crs(reader, json, "source_crs")) &&
                             (operation.target = read_member_crs(reader, json, "target_crs")))) &&
              (!json_member(json, "interpolation_crs") ||
               (operation.interpolation = read_member_crs(reader, json, "interpolation_crs"))) &&
              (kind == CRS_CONCATENATED ? read_steps(reader, json, &operation) : read_method(reader, json, &operation));
    return ok ? reader_copy(reader, &operation, sizeof operation) : NULL;
}

static bool read_object(const Reader *reader, const Json *json, CrsObject *object) {
    const char *type = json_text(json, "type");
    if (has_type(json, "Ellipsoid")) {
        CrsEllipsoid *ellipsoid = reader_alloc(reader, 1, sizeof *ellipsoid);
        object->ellipsoid = ellipsoid;
        return ellipsoid && read_ellipsoid(reader, json, ellipsoid);
    }
    if (type &&
        (strstr(type, "ReferenceFrame") || has_type(json, "DatumEnsemble") || has_type(json, "EngineeringDatum"))) {
        DatumKind kind = has_type(json, "EngineeringDatum")                           ? DATUM_ENGINEERING
                         : strstr(type, "Geodetic") || json_member(json, "ellipsoid") ? DATUM_GEODETIC
                                                                                      : DATUM_VERTICAL;
        return (object->datum = read_datum(reader, json, kind)) != NULL;
    }
    if (has_type(json, "Conversion") || operation_kind(json) != CRS_CONVERSION)
        return (object->operation = read_operation(reader, json, operation_kind(json))) != NULL;
    return (object->crs = read_crs(reader, json)) != NULL;
}

bool projjson_read(Context *context, Arena *arena, const char *text, CrsObject *object, Error *error) {
    Reader reader = {context, arena, error, text};
    *object = (CrsObject){0};
    const Json *json = json_parse(arena, text, strlen(text), error);
    return json && read_object(&reader, json, object) && recognise_object(&reader, object);
}
