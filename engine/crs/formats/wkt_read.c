/* Reads WKT2's CRSs and operations (ISO 19162), and sends WKT1's keywords to their own readers. */
#include "engine/crs/formats/wkt.h"

#include "engine/crs/formats/vocabulary.h"
#include "engine/crs/formats/wkt_parts.h"
#include "engine/crs/parts.h"

#include <math.h>
#include <string.h>

static const WktNode *either_child(const WktNode *node, const char *one, const char *other) {
    const WktNode *child = wkt_child(node, one);
    return child ? child : wkt_child(node, other);
}

static const WktNode *next_element(const WktNode *node) {
    while (node && node->kind != WKT_ELEMENT)
        node = node->next;
    return node;
}

static const Crs *unsupported(const Reader *reader, const WktNode *node) {
    error_set(reader->error, ERROR_UNSUPPORTED,
              "WKT: expected a geographic, geocentric, projected, vertical, engineering, compound or bound CRS at "
              "character %zu, found %s",
              wkt_position(reader->source, node->start), excerpt(node->text).text);
    return NULL;
}

static Crs *begin_crs(const Reader *reader, const WktNode *node, CrsKind kind) {
    Crs *crs = reader_alloc(reader, 1, sizeof *crs);
    if (!crs || !wkt_read_label(reader, node, &crs->label))
        return NULL;
    crs->kind = kind;
    return crs;
}

static bool read_cs(const Reader *reader, const WktNode *node, CoordinateSystem *cs) {
    const WktNode *head = wkt_require(reader, node, "CS");
    double count = 0;
    if (!head || !wkt_read_number(reader, head, 1, "the number of axes", &count))
        return false;
    if (!cs_kind_named(wkt_text(head, 0), &cs->kind))
        return wkt_lacks(reader, head, "ellipsoidal, Cartesian, spherical, vertical or ordinal");
    bool angular = cs->kind == CS_ELLIPSOIDAL || cs->kind == CS_SPHERICAL;
    Unit unit = unit_unsaid;
    if (!wkt_read_unit(reader, node, angular ? UNIT_ANGLE : UNIT_LENGTH, &unit) ||
        !wkt_read_axes(reader, node, unit, cs))
        return false;
    return (double)cs->count == count || wkt_lacks(reader, node, "as many AXIS as its CS says");
}

static Datum *read_datum_of(const Reader *reader, const WktNode *node, const char *keyword, DatumKind kind) {
    const WktNode *child = either_child(node, keyword, "ENSEMBLE");
    if (!child) {
        wkt_lacks(reader, node, keyword);
        return NULL;
    }
    const WktNode *epoch = wkt_child(wkt_child(node, "DYNAMIC"), "FRAMEEPOCH");
    Datum *datum = wkt_read_datum(reader, child, kind);
    return datum && (!epoch || wkt_read_number(reader, epoch, 0, "a year", &datum->frame_epoch)) ? datum : NULL;
}

/* A base CRS has no axes. It takes the unit that it names, else that of its prime meridian. Only the IAU's
 * name tells of planetocentric latitudes, which on a sphere are the usual ones. */
static bool assume_base_axes(const Reader *reader, const WktNode *node, bool is_sphere, Crs *crs) {
    Unit unit = unit_degree;
    if (!wkt_read_unit(reader, wkt_child(node, "PRIMEM"), UNIT_ANGLE, &unit) ||
        !wkt_read_unit(reader, node, UNIT_ANGLE, &unit))
        return false;
    crs->cs = cs_lat_lon(unit);
    crs->cs.id = assumed_axes;
    if (name_contains(crs->label.name, "/ Ocentric") && wkt_is(node, "BASEGEODCRS") && !is_sphere)
        crs->cs.kind = CS_SPHERICAL;
    return true;
}

static Crs *read_geodetic(const Reader *reader, const WktNode *node, bool is_base) {
    Crs *crs = begin_crs(reader, node, CRS_GEOGRAPHIC);
    Datum *datum = crs ? read_datum_of(reader, node, "DATUM", DATUM_GEODETIC) : NULL;
    if (!datum || !(is_base && !wkt_child(node, "CS")
                        ? assume_base_axes(reader, node, datum->ellipsoid.inverse_flattening == 0, crs)
                        : read_cs(reader, node, &crs->cs)))
        return NULL;
    if (crs->cs.kind == CS_CARTESIAN)
        crs->kind = CRS_GEOCENTRIC;
    crs->datum = datum;
    Unit unit = crs->cs.axes[0].unit.kind == UNIT_ANGLE ? crs->cs.axes[0].unit : unit_degree;
    return wkt_read_meridian(reader, wkt_child(node, "PRIMEM"), unit, &datum->meridian) ? crs : NULL;
}

static const Crs *read_derived(const Reader *reader, const WktNode *node, CrsKind kind, const char *keyword) {
    const WktNode *base_node = either_child(node, "BASEGEOGCRS", "BASEGEODCRS");
    Crs *crs = begin_crs(reader, node, kind);
    if (!crs || (!base_node && !wkt_lacks(reader, node, "BASEGEOGCRS")))
        return NULL;
    Crs *base = read_geodetic(reader, base_node, true);
    const WktNode *conversion = base ? wkt_require(reader, node, keyword) : NULL;
    if (!conversion || !read_cs(reader, node, &crs->cs))
        return NULL;
    if (crs->cs.count == 3 && base->cs.count == 2 && base->cs.kind == CS_ELLIPSOIDAL) {
        base->cs = cs_with_height(base->cs, unit_metre);
        base->cs.id = assumed_axes;
    }
    crs->base = base;
    Unit angle = base->cs.axes[0].unit, length = crs->cs.axes[0].unit;
    crs->conversion = wkt_read_operation(reader, conversion, angle.kind == UNIT_ANGLE ? angle : unit_degree,
                                         length.kind == UNIT_LENGTH ? length : unit_metre);
    return crs->conversion ? crs : NULL;
}

static const Crs *read_geodetic_or_derived(const Reader *reader, const WktNode *node) {
    return either_child(node, "BASEGEOGCRS", "BASEGEODCRS")
               ? read_derived(reader, node, CRS_DERIVED_GEOGRAPHIC, "DERIVINGCONVERSION")
               : read_geodetic(reader, node, false);
}

static const Crs *read_projected(const Reader *reader, const WktNode *node) {
    return read_derived(reader, node, CRS_PROJECTED, "CONVERSION");
}

static const Crs *read_plain(const Reader *reader, const WktNode *node) {
    bool vertical = wkt_is(node, "VERTCRS");
    if (wkt_child(node, "DERIVINGCONVERSION")) {
        error_set(reader->error, ERROR_UNSUPPORTED,
                  "WKT: a derived %s is not supported; use its base CRS, then cct_fwd", node->text);
        return NULL;
    }
    Crs *crs = begin_crs(reader, node, vertical ? CRS_VERTICAL : CRS_ENGINEERING);
    if (!crs)
        return NULL;
    crs->datum =
        read_datum_of(reader, node, vertical ? "VDATUM" : "EDATUM", vertical ? DATUM_VERTICAL : DATUM_ENGINEERING);
    crs->geoid_model = wkt_text(wkt_child(node, "GEOIDMODEL"), 0);
    return crs->datum && read_cs(reader, node, &crs->cs) ? crs : NULL;
}

static bool is_crs_keyword(const WktNode *node) {
    size_t length = strlen(node->text);
    return (length > 2 && strcmp(node->text + length - 2, "CS") == 0) || strstr(node->text, "CRS");
}

static const Crs *read_compound(const Reader *reader, const WktNode *node) {
    Label label = {0};
    const WktNode *parts[2] = {0};
    size_t count = 0;
    for (const WktNode *child = next_element(node->first); child; child = next_element(child->next))
        if (is_crs_keyword(child) && count++ < 2)
            parts[count - 1] = child;
    if (!wkt_read_label(reader, node, &label) ||
        (count != 2 && !wkt_lacks(reader, node, "two CRSs, a horizontal and a vertical one,")))
        return NULL;
    return wkt_read_pair(reader, parts[0], parts[1], &label);
}

const Crs *wkt_read_wrapped_crs(const Reader *reader, const WktNode *node, const char *keyword) {
    const WktNode *wrapper = wkt_require(reader, node, keyword);
    if (!wrapper || (!next_element(wrapper->first) && !wkt_lacks(reader, wrapper, "a CRS")))
        return NULL;
    return wkt_read_crs(reader, next_element(wrapper->first));
}

static const Crs *read_bound(const Reader *reader, const WktNode *node) {
    Crs crs = {.kind = CRS_BOUND, .base = wkt_read_wrapped_crs(reader, node, "SOURCECRS")};
    crs.hub = crs.base ? wkt_read_wrapped_crs(reader, node, "TARGETCRS") : NULL;
    const WktNode *binding = crs.hub ? wkt_require(reader, node, "ABRIDGEDTRANSFORMATION") : NULL;
    crs.binding = binding ? wkt_read_operation(reader, binding, unit_arc_second, unit_metre) : NULL;
    crs.label.name = "unknown";
    return crs.binding ? reader_copy(reader, &crs, sizeof crs) : NULL;
}

const Crs *wkt_read_crs(const Reader *reader, const WktNode *node) {
    static const struct {
        const char *keyword;
        const Crs *(*read)(const Reader *, const WktNode *);
    } readers[] = {
        {"GEOGCRS", read_geodetic_or_derived},
        {"GEODCRS", read_geodetic_or_derived},
        {"PROJCRS", read_projected},
        {"VERTCRS", read_plain},
        {"ENGCRS", read_plain},
        {"COMPOUNDCRS", read_compound},
        {"BOUNDCRS", read_bound},
        {"GEOGCS", wkt1_read_geographic},
        {"GEOCCS", wkt1_read_geocentric},
        {"PROJCS", wkt1_read_projected},
        {"VERT_CS", wkt1_read_vertical},
        {"VERTCS", wkt1_read_vertical},
        {"LOCAL_CS", wkt1_read_local},
    };
    for (size_t i = 0; i < COUNT_OF(readers); i++)
        if (wkt_is(node, readers[i].keyword))
            return readers[i].read(reader, node);
    return unsupported(reader, node);
}

/* An abridged transformation gives the scale as a ratio: 1.000007 is 7 parts per million. */
static bool expand_scale_difference(const Reader *reader, const WktNode *node, CrsOperation *operation) {
    ParameterValue *parameters = reader_alloc(reader, operation->parameter_count, sizeof *parameters);
    if (!parameters)
        return false;
    for (size_t i = 0; i < operation->parameter_count; i++) {
        Measure *scale = &parameters[i].measure;
        parameters[i] = operation->parameters[i];
        if (wkt_is(node, "ABRIDGEDTRANSFORMATION") && name_contains(parameters[i].name, "scale difference") &&
            scale->unit.to_si == 1 && fabs(scale->value - 1) < 0.5)
            *scale = (Measure){round((scale->value - 1) * 1e14) / 1e8, unit_ppm};
    }
    operation->parameters = parameters;
    return true;
}

static bool read_steps(const Reader *reader, const WktNode *node, CrsOperation *operation) {
    size_t count = wkt_count(node, "STEP");
    if (count > TEXT_MAX_STEPS)
        return FAIL(reader->error, ERROR_LIMIT, "WKT: an operation has more than %d steps; run it in parts",
                    TEXT_MAX_STEPS);
    const WktNode *step = wkt_require(reader, node, "STEP");
    const CrsOperation **steps =
        step ? (const CrsOperation **)reader_alloc(reader, count, sizeof(const CrsOperation *)) : NULL;
    operation->steps = steps;
    for (; steps && step; step = wkt_next(step)) {
        const WktNode *inner = next_element(step->first);
        if (!inner)
            return wkt_lacks(reader, step, "an operation");
        if (!(steps[operation->step_count++] = wkt_read_operation(reader, inner, unit_degree, unit_metre)))
            return false;
    }
    return steps != NULL;
}

static bool read_method(const Reader *reader, const WktNode *node, Unit angle, Unit length, CrsOperation *operation) {
    const WktNode *method = wkt_require(reader, node, "METHOD");
    Label label = {0};
    if (!method || !wkt_read_label(reader, method, &label))
        return false;
    operation->method = label.name;
    operation->method_id = label.id;
    return wkt_read_parameters(reader, node, angle, length, operation) &&
           expand_scale_difference(reader, node, operation);
}

static bool read_ends(const Reader *reader, const WktNode *node, CrsOperation *operation) {
    return (operation->source = wkt_read_wrapped_crs(reader, node, "SOURCECRS")) &&
           (operation->target = wkt_read_wrapped_crs(reader, node, "TARGETCRS")) &&
           (!wkt_child(node, "INTERPOLATIONCRS") ||
            (operation->interpolation = wkt_read_wrapped_crs(reader, node, "INTERPOLATIONCRS")));
}

const CrsOperation *wkt_read_operation(const Reader *reader, const WktNode *node, Unit angle, Unit length) {
    bool concatenated = wkt_is(node, "CONCATENATEDOPERATION");
    bool has_ends = concatenated || wkt_is(node, "COORDINATEOPERATION");
    CrsOperation operation = {.accuracy = -1, .version = wkt_text(wkt_child(node, "VERSION"), 0)};
    operation.kind = concatenated                                         ? CRS_CONCATENATED
                     : has_ends || wkt_is(node, "ABRIDGEDTRANSFORMATION") ? CRS_TRANSFORMATION
                                                                          : CRS_CONVERSION;
    const WktNode *accuracy = wkt_child(node, "OPERATIONACCURACY");
    bool ok =
        wkt_read_label(reader, node, &operation.label) && (!has_ends || read_ends(reader, node, &operation)) &&
        (concatenated ? read_steps(reader, node, &operation) : read_method(reader, node, angle, length, &operation)) &&
        (!accuracy || wkt_read_number(reader, accuracy, 0, "the accuracy as a number", &operation.accuracy));
    return ok ? reader_copy(reader, &operation, sizeof operation) : NULL;
}

/* A geodetic datum on its own may be followed by its prime meridian. */
static const Datum *read_lone_datum(const Reader *reader, const WktNode *node, const WktNode *meridian) {
    DatumKind kind = wkt_is(node, "EDATUM")                                  ? DATUM_ENGINEERING
                     : wkt_is(node, "DATUM") || wkt_child(node, "ELLIPSOID") ? DATUM_GEODETIC
                                                                             : DATUM_VERTICAL;
    Datum *datum = wkt_read_datum(reader, node, kind);
    return datum && wkt_read_meridian(reader, meridian, unit_degree, &datum->meridian) ? datum : NULL;
}

static bool read_object(const Reader *reader, const WktNode *node, CrsObject *object) {
    bool is_datum =
        wkt_is(node, "DATUM") || wkt_is(node, "VDATUM") || wkt_is(node, "EDATUM") || wkt_is(node, "ENSEMBLE");
    bool paired = is_datum ? wkt_is(node->next, "PRIMEM")
                           : (wkt_is(node, "PROJCS") || wkt_is(node, "GEOGCS")) && wkt_is(node->next, "VERTCS");
    const WktNode *second = paired ? node->next : NULL, *extra = second ? second->next : node->next;
    if (extra)
        return FAIL(reader->error, ERROR_SYNTAX,
                    "WKT: expected the end of the text at character %zu, found %s; is a bracket closed too early?",
                    wkt_position(reader->source, extra->start), excerpt(extra->text).text);
    if (is_datum)
        return (object->datum = read_lone_datum(reader, node, second)) != NULL;
    if (wkt_is(node, "ELLIPSOID")) {
        CrsEllipsoid *ellipsoid = reader_alloc(reader, 1, sizeof *ellipsoid);
        object->ellipsoid = ellipsoid;
        return ellipsoid && wkt_read_ellipsoid(reader, node, ellipsoid);
    }
    if (wkt_is(node, "CONVERSION") || wkt_is(node, "COORDINATEOPERATION") || wkt_is(node, "CONCATENATEDOPERATION"))
        return (object->operation = wkt_read_operation(reader, node, unit_degree, unit_metre)) != NULL;
    return (object->crs = second ? wkt_read_pair(reader, node, second, NULL) : wkt_read_crs(reader, node)) != NULL;
}

bool wkt_read(Context *context, Arena *arena, const char *text, CrsObject *object, Error *error) {
    Reader reader = {context, arena, error, text};
    *object = (CrsObject){0};
    const WktNode *node = wkt_parse(arena, text, error);
    return node && read_object(&reader, node, object) && recognise_object(&reader, object);
}
