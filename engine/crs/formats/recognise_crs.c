/* Checks a CRS that was read from a text, and holds it against the registry's CRS of the same identifier. */
#include "engine/crs/formats/recognise.h"

#include "engine/crs/compare.h"
#include "engine/crs/formats/proj_string.h"
#include "engine/crs/formats/vocabulary.h"
#include "engine/crs/parts.h"
#include "engine/crs/registry/registry.h"

#include <string.h>

const Identifier assumed_axes = {"assumed", "axes"}, customary_axes = {"customary", "axes"};

static const Crs *recognise(const Reader *reader, const Crs *given, const Crs *hint);

static bool axes_suit_kind(const Crs *crs) {
    const CoordinateSystem *cs = &crs->cs;
    switch (crs->kind) {
    case CRS_GEOGRAPHIC:
    case CRS_DERIVED_GEOGRAPHIC:
        return (cs->kind == CS_ELLIPSOIDAL || cs->kind == CS_SPHERICAL) && cs->count >= 2;
    case CRS_GEOCENTRIC:
        return cs->count == 3;
    case CRS_PROJECTED:
        return cs->kind == CS_CARTESIAN && cs->count >= 2;
    case CRS_VERTICAL:
        return cs->kind == CS_VERTICAL && cs->count == 1;
    default:
        return cs->count > 0;
    }
}

static bool check_axes(const Reader *reader, const Crs *crs) {
    if (!axes_suit_kind(crs))
        return FAIL(reader->error, ERROR_BAD_VALUE,
                    "the %s CRS \"%s\" cannot have a %zu-dimensional %s coordinate system", crs_type_name(crs),
                    excerpt(crs->label.name).text, crs->cs.count, cs_kind_name(crs->cs.kind));
    bool angular = crs->cs.kind == CS_ELLIPSOIDAL || crs->cs.kind == CS_SPHERICAL;
    for (size_t i = 0; i < crs->cs.count && crs->kind != CRS_ENGINEERING; i++) {
        const Axis *axis = &crs->cs.axes[i];
        UnitKind wanted = angular && i < 2 ? UNIT_ANGLE : UNIT_LENGTH;
        if (axis->unit.kind != wanted)
            return FAIL(reader->error, ERROR_BAD_VALUE, "axis %zu of \"%s\" needs a unit of %s", i + 1,
                        excerpt(crs->label.name).text, wanted == UNIT_ANGLE ? "angle" : "length");
    }
    return true;
}

/* PROJ keeps arguments such as +lon_wrap in a remark. */
static bool take_extras_from_remarks(const Reader *reader, Crs *crs) {
    const char *remarks = crs->label.remarks, *mark = remarks ? strstr(remarks, PROJ_REMARK_PREFIX) : NULL;
    if (!mark)
        return true;
    const Crs *said =
        crs_from_proj_string(reader->context, reader->arena, mark + strlen(PROJ_REMARK_PREFIX), reader->error);
    if (!said)
        return false;
    said = crs_horizontal(said);
    crs->proj_extras = said ? said->proj_extras : NULL;
    size_t length = (size_t)(mark - remarks);
    crs->label.remarks = length > 2 ? arena_slice(reader->arena, remarks, length - 2) : NULL;
    return length <= 2 || crs->label.remarks || FAIL_MEMORY(reader->error);
}

static bool is_krovak(const CrsOperation *conversion) {
    const Method *method = method_of(conversion);
    return method && (method->id == METHOD_KROVAK || method->id == METHOD_KROVAK_NORTH);
}

/* WKT1 may leave out the axes, and a base CRS has none. They are then those of the code, in the text's own units, even
 * if the text was edited. A projected CRS stays easting first, as the programs that write such texts mean it, but takes
 * polar axes and those that point west or south. */
static void adopt_axes(Crs *crs, const Crs *known) {
    int order[3];
    if (known->kind != crs->kind || known->cs.count != crs->cs.count || !cs_axis_order(&known->cs, order))
        return;
    if (crs->kind == CRS_PROJECTED) {
        bool polar = known->cs.axes[0].has_meridian;
        CrsOperation turned = *crs->conversion;
        turned.method = known->conversion->method;
        turned.method_id = known->conversion->method_id;
        /* The two Krovak methods differ only in their axes. */
        bool krovak = is_krovak(crs->conversion) && is_krovak(known->conversion);
        bool unedited =
            conversions_equal(krovak ? &turned : crs->conversion, known->conversion, &known->datum->ellipsoid);
        if ((order[0] == 2 && order[1] == 1 && !polar) ||
            (!unedited && (polar || method_of(crs->conversion) != method_of(known->conversion))))
            return;
        if (krovak && unedited)
            crs->conversion = known->conversion;
    }
    CoordinateSystem cs = known->cs;
    for (size_t i = 0; i < cs.count; i++) {
        if (!numbers_close(cs.axes[i].unit.to_si, crs->cs.axes[i].unit.to_si)) {
            cs.axes[i].unit = crs->cs.axes[i].unit;
            cs.id = (Identifier){0};
        }
    }
    crs->cs = cs;
}

static bool recognise_single(const Reader *reader, Crs *crs, const Crs *known) {
    if (crs->base) {
        crs->base = recognise(reader, crs->base, known ? known->base : NULL);
        if (!crs->base || !(crs->conversion = recognise_operation(reader, crs->conversion)))
            return false;
        if (crs->base->kind != CRS_GEOGRAPHIC && crs->base->kind != CRS_GEOCENTRIC)
            return FAIL(reader->error, ERROR_UNSUPPORTED, "the base of \"%s\" is a %s CRS; it must be geodetic",
                        excerpt(crs->label.name).text, crs_type_name(crs->base));
        crs->datum = crs->base->datum;
    } else if (!(crs->datum = recognise_datum(reader, crs->datum, known ? known->datum : NULL)))
        return false;
    return check_axes(reader, crs) && take_extras_from_remarks(reader, crs);
}

static bool recognise_compound(const Reader *reader, Crs *crs, const Crs *known) {
    if (!(crs->horizontal = recognise(reader, crs->horizontal, known ? known->horizontal : NULL)) ||
        !(crs->vertical = recognise(reader, crs->vertical, known ? known->vertical : NULL)))
        return false;
    const Crs *horizontal = crs_unbound(crs->horizontal), *vertical = crs_unbound(crs->vertical);
    return (horizontal->cs.count == 2 && vertical->kind == CRS_VERTICAL) ||
           FAIL(reader->error, ERROR_UNSUPPORTED,
                "the compound CRS \"%s\" joins a %s and a %s CRS; it must join one of two axes and a vertical one",
                excerpt(crs->label.name).text, crs_type_name(horizontal), crs_type_name(vertical));
}

static const Crs *recognise_bound(const Reader *reader, Crs *crs, const Crs *hint) {
    if (crs->base->kind == CRS_BOUND || crs->hub->kind == CRS_BOUND) {
        error_set(reader->error, ERROR_UNSUPPORTED,
                  "a bound CRS cannot be made of another bound CRS; keep one datum shift");
        return NULL;
    }
    /* The binding's own CRSs are set here, rather than recognised a second time. */
    CrsOperation bare = *crs->binding;
    bare.source = bare.target = NULL;
    const CrsOperation *binding = NULL;
    if (!(crs->base = recognise(reader, crs->base, hint)) || !(crs->hub = recognise(reader, crs->hub, NULL)) ||
        !(binding = recognise_operation(reader, &bare)))
        return NULL;
    bare = *binding;
    bare.source = crs_geodetic(crs->base) ? crs_geodetic(crs->base) : crs->base;
    bare.target = crs->hub;
    crs->label.name = crs->base->label.name;
    crs->binding = reader_copy(reader, &bare, sizeof bare);
    return crs->binding ? crs : NULL;
}

/* A bound part of a compound CRS does not contradict its identifier. */
static bool is_same(const Crs *crs, const Crs *known, bool ignore_axis_order) {
    if (crs->kind != CRS_COMPOUND || known->kind != CRS_COMPOUND)
        return crs_equal(crs, known, ignore_axis_order);
    return crs_equal(crs_unbound(crs->horizontal), known->horizontal, true) &&
           crs_equal(crs_unbound(crs->vertical), known->vertical, false);
}

/* `hint` is the same part of the registry's CRS that the enclosing one claims to be. */
static const Crs *recognise(const Reader *reader, const Crs *given, const Crs *hint) {
    Crs *crs = reader_copy(reader, given, sizeof *given);
    if (!crs)
        return NULL;
    if (crs->kind == CRS_BOUND)
        return recognise_bound(reader, crs, hint);
    const Crs *known = NULL;
    if (crs->label.id.code) {
        Registry *registry = context_registry(reader->context, reader->error);
        known = registry ? registry_crs(registry, reader->arena, crs->label.id, reader->error) : NULL;
        if (!registry || (!known && !reader_can_do_without(reader)))
            return NULL;
    }
    const Crs *model = known ? known : hint;
    if (!(crs->kind == CRS_COMPOUND ? recognise_compound(reader, crs, model) : recognise_single(reader, crs, model)))
        return NULL;
    bool assumed = identifier_equal(crs->cs.id, assumed_axes);
    bool any_order = assumed || identifier_equal(crs->cs.id, customary_axes);
    crs->cs.id = (Identifier){0};
    if (assumed && model)
        adopt_axes(crs, model);
    if (known && !is_same(crs, known, any_order))
        crs->label.id = (Identifier){0};
    else if (known && !crs->label.usage_count) {
        crs->label.usages = known->label.usages;
        crs->label.usage_count = known->label.usage_count;
    }
    return crs;
}

const Crs *recognise_crs(const Reader *reader, const Crs *given) {
    return recognise(reader, given, NULL);
}

bool recognise_object(const Reader *reader, CrsObject *object) {
    if (object->crs)
        return (object->crs = recognise_crs(reader, object->crs)) != NULL;
    if (object->operation)
        return (object->operation = recognise_operation(reader, object->operation)) != NULL;
    if (object->datum)
        return (object->datum = recognise_datum(reader, object->datum, NULL)) != NULL;
    CrsEllipsoid *ellipsoid = reader_copy(reader, object->ellipsoid, sizeof *ellipsoid);
    object->ellipsoid = ellipsoid;
    return ellipsoid && recognise_ellipsoid(reader, ellipsoid);
}
