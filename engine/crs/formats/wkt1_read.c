/* Reads WKT1's CRSs (OGC 01-009), as GDAL and ESRI write them. */
#include "engine/crs/formats/wkt_parts.h"

#include "base/ascii.h"
#include "engine/crs/binding.h"
#include "engine/crs/compare.h"
#include "engine/crs/formats/proj_string.h"
#include "engine/crs/formats/vocabulary.h"
#include "engine/crs/formats/wkt1_methods.h"
#include "engine/crs/parts.h"

#include <math.h>
#include <string.h>

#define PARIS_DEGREES 2.33722917
enum { ELLIPSOIDAL_HEIGHT_DATUM = 2002 };

static const Crs *allocated(const Reader *reader, const Crs *crs) {
    if (!crs)
        error_set_memory(reader->error);
    return crs;
}

static const char *extension(const WktNode *node, const char *name) {
    for (const WktNode *child = wkt_child(node, "EXTENSION"); child; child = wkt_next(child))
        if (wkt_text(child, 1) && ascii_equal(wkt_text(child, 0), name))
            return wkt_text(child, 1);
    return NULL;
}

static bool read_required_unit(const Reader *reader, const WktNode *node, UnitKind kind, Unit *unit) {
    *unit = (Unit){0};
    return wkt_read_unit(reader, node, kind, unit) && (unit->name || wkt_lacks(reader, node, "UNIT"));
}

static bool read_axes_or_assume(const Reader *reader, const WktNode *node, CoordinateSystem usual,
                                CoordinateSystem *cs) {
    *cs = usual;
    cs->id = wkt_child(node, "AXIS") ? (Identifier){0} : assumed_axes;
    return !wkt_child(node, "AXIS") || wkt_read_axes(reader, node, usual.axes[0].unit, cs);
}

/* The standard gives the prime meridian in the CRS's unit, but GDAL and ESRI write degrees. Only Paris, in grads, is
 * ever written the standard's way. */
static bool read_geodetic(const Reader *reader, const WktNode *node, Unit angle, Crs *crs) {
    const WktNode *datum_node = wkt_read_label(reader, node, &crs->label) ? wkt_require(reader, node, "DATUM") : NULL;
    Datum *datum = datum_node ? wkt_read_datum(reader, datum_node, DATUM_GEODETIC) : NULL;
    if (!datum || !wkt_read_meridian(reader, wkt_child(node, "PRIMEM"), unit_degree, &datum->meridian))
        return false;
    Measure in_own_unit = {datum->meridian.longitude.value, angle};
    if (fabs(measure_degrees(in_own_unit) - PARIS_DEGREES) < 1e-4)
        datum->meridian.longitude = in_own_unit;
    crs->datum = datum;
    return true;
}

static bool read_geogcs(const Reader *reader, const WktNode *node, Crs *crs) {
    Unit angle = unit_degree;
    *crs = (Crs){.kind = CRS_GEOGRAPHIC};
    if (!wkt_read_unit(reader, node, UNIT_ANGLE, &angle) || !read_geodetic(reader, node, angle, crs) ||
        !read_required_unit(reader, node, UNIT_ANGLE, &angle) ||
        !read_axes_or_assume(reader, node, cs_lon_lat(angle), &crs->cs))
        return false;
    const WktNode *height = wkt_child(node, "LINUNIT");
    if (!height || crs->cs.count != 2)
        return true;
    Unit length = {wkt_text(height, 0), UNIT_LENGTH};
    if (!wkt_read_number(reader, height, 1, "the unit's size as a number", &length.to_si) ||
        !recognise_unit(reader, &length))
        return false;
    crs->cs = cs_with_height(crs->cs, length);
    return true;
}

/* TOWGS84 or GDAL's PROJ4_GRIDS in the datum binds the CRS to WGS 84. */
static const Crs *bind(const Reader *reader, const WktNode *geodetic, const Crs *unbound) {
    const WktNode *datum = wkt_child(geodetic, "DATUM"), *shift = wkt_child(datum, "TOWGS84");
    const char *grids = extension(datum, "PROJ4_GRIDS");
    const Crs *crs = reader_copy(reader, unbound, sizeof *unbound);
    if (!crs || grids)
        return crs ? allocated(reader, crs_bind_grids(reader->arena, crs, grids)) : NULL;
    if (!shift)
        return crs;
    double values[7] = {0};
    size_t count = wkt_value(shift, 3) ? 7 : 3;
    if (wkt_value(shift, 7) && !wkt_lacks(reader, shift, "3 or 7 numbers"))
        return NULL;
    for (size_t i = 0; i < count; i++)
        if (!wkt_read_number(reader, shift, i, "3 or 7 numbers", &values[i]))
            return NULL;
    return allocated(reader, crs_bind_helmert(reader->arena, crs, values, count));
}

/* GDAL's EXTENSION["PROJ4", …] says what the rest of the text cannot, and wins over it. */
static const Crs *extend_and_bind(const Reader *reader, const WktNode *node, const WktNode *geodetic, Crs *crs) {
    const char *text = extension(node, "PROJ4");
    if (!text)
        return bind(reader, geodetic, crs);
    const Crs *whole = crs_from_proj_string(reader->context, reader->arena, text, reader->error);
    if (!whole)
        return NULL;
    whole = whole->kind == CRS_COMPOUND ? whole->horizontal : whole;
    const Crs *said = crs_unbound(whole);
    if (said->kind != crs->kind || !ellipsoids_equal(&said->datum->ellipsoid, &crs->datum->ellipsoid)) {
        Label label = crs->label;
        *crs = *said;
        crs->label = label;
    }
    crs->conversion = said->conversion;
    crs->proj_extras = said->proj_extras;
    const Crs *bound = bind(reader, geodetic, crs);
    if (!bound || bound->kind == CRS_BOUND || whole->kind != CRS_BOUND)
        return bound;
    return allocated(reader, crs_bind(reader->arena, bound, whole->hub, whole->binding));
}

const Crs *wkt1_read_geographic(const Reader *reader, const WktNode *node) {
    Crs crs;
    return read_geogcs(reader, node, &crs) ? extend_and_bind(reader, node, node, &crs) : NULL;
}

/* WKT1 has no words for geocentric directions, so its AXIS say nothing. */
const Crs *wkt1_read_geocentric(const Reader *reader, const WktNode *node) {
    Crs crs = {.kind = CRS_GEOCENTRIC};
    Unit length;
    if (!read_geodetic(reader, node, unit_degree, &crs) || !read_required_unit(reader, node, UNIT_LENGTH, &length))
        return NULL;
    crs.cs = cs_geocentric(length);
    return extend_and_bind(reader, node, node, &crs);
}

static bool is_esri(const Crs *base) {
    return ascii_starts_with(base->label.name, "GCS_") || ascii_starts_with(base->datum->label.name, "D_");
}

static bool has_method(const CrsOperation *conversion, MethodId id) {
    const Method *method = method_of(conversion);
    return method && method->id == id;
}

/* The ways in which Web Mercator was written before it had a method of its own. */
static bool is_web_mercator(const WktNode *node, const Crs *crs, const CrsOperation *given) {
    const CrsOperation *conversion = crs->conversion;
    if (!(has_method(conversion, METHOD_MERCATOR_A) && conversion_value(conversion, PARAMETER_SCALE) == 1) &&
        !(has_method(conversion, METHOD_MERCATOR_B) && conversion_value(conversion, PARAMETER_PARALLEL_1) == 0))
        return false;
    const char *text = extension(node, "PROJ4");
    const ParameterValue *semi_minor = operation_parameter(given, 0, "semi_minor");
    return measure_si(crs->datum->ellipsoid.semi_major) == 6378137 &&
           ((text && strstr(text, "+nadgrids=@null") && (strstr(text, "+b=6378137") || strstr(text, "+R=6378137"))) ||
            (semi_minor && semi_minor->measure.value == 6378137) ||
            names_equal(crs->label.name, "WGS 84 / Pseudo-Mercator") ||
            names_equal(crs->datum->label.name, "D_WGS_1984_Major_Auxiliary_Sphere"));
}

/* The same parameters under another method. */
static const CrsOperation *recast(const Reader *reader, const CrsOperation *conversion, MethodId id) {
    const Method *method = method_by_id(id);
    Measure values[METHOD_MAX_PARAMETERS] = {0};
    for (size_t i = 0; method->parameters[i].id; i++) {
        const ParameterValue *parameter = conversion_parameter(conversion, method->parameters[i].id);
        if (parameter)
            values[i] = parameter->measure;
    }
    const CrsOperation *result = conversion_new(reader->arena, method, values);
    if (!result)
        error_set_memory(reader->error);
    return result;
}

static const Crs *as_web_mercator(const Reader *reader, Crs *crs) {
    if (inverse_flattening_of(&crs->datum->ellipsoid) == 0)
        crs->base = &crs_wgs84;
    crs->datum = crs->base->datum;
    crs->conversion = recast(reader, crs->conversion, METHOD_PSEUDO_MERCATOR);
    return crs->conversion ? reader_copy(reader, crs, sizeof *crs) : NULL;
}

/* Polar axes both point north, or both south, and only their names tell which comes first. */
static bool read_projected_axes(const Reader *reader, const WktNode *node, Unit length, Crs *crs) {
    CoordinateSystem usual = wkt1_usual_axes(crs->conversion, length), *cs = &crs->cs;
    if (!read_axes_or_assume(reader, node, usual, cs))
        return false;
    if (!wkt_child(node, "AXIS") || cs->count < 2)
        return true;
    bool unsaid = strcmp(cs->axes[0].direction, "unspecified") == 0;
    if (unsaid || strcmp(cs->axes[0].direction, cs->axes[1].direction) == 0) {
        bool northing_first = cs->axes[0].name[0] == 'N' || cs->axes[1].name[0] == 'E';
        cs->axes[0] = usual.axes[northing_first];
        cs->axes[1] = usual.axes[!northing_first];
    }
    bool east_first = strcmp(cs->axes[0].direction, "east") == 0;
    if (east_first)
        cs->id = customary_axes;
    if (east_first && has_method(crs->conversion, METHOD_KROVAK))
        crs->conversion = recast(reader, crs->conversion, METHOD_KROVAK_NORTH);
    return crs->conversion != NULL;
}

const Crs *wkt1_read_projected(const Reader *reader, const WktNode *node) {
    Crs crs = {.kind = CRS_PROJECTED}, *base = reader_alloc(reader, 1, sizeof *base);
    const WktNode *geogcs =
        base && wkt_read_label(reader, node, &crs.label) ? wkt_require(reader, node, "GEOGCS") : NULL;
    if (!geogcs || !read_geogcs(reader, geogcs, base))
        return NULL;
    CrsOperation given = {.label.name = "unknown", .method = wkt_text(wkt_child(node, "METHOD"), 0), .accuracy = -1};
    Unit length;
    if ((!given.method && !wkt_lacks(reader, node, "PROJECTION")) ||
        !read_required_unit(reader, node, UNIT_LENGTH, &length) ||
        !wkt_read_identifier(reader, wkt_child(node, "METHOD"), &given.method_id) ||
        !wkt_read_parameters(reader, node, base->cs.axes[0].unit, length, &given))
        return NULL;
    crs.base = base;
    crs.datum = base->datum;
    if (!(crs.conversion = wkt1_conversion(reader->arena, &given, is_esri(base))))
        return allocated(reader, NULL);
    if (!read_projected_axes(reader, node, length, &crs))
        return NULL;
    return is_web_mercator(node, &crs, &given) ? as_web_mercator(reader, &crs)
                                               : extend_and_bind(reader, node, geogcs, &crs);
}

static bool is_ellipsoidal_height(const WktNode *node) {
    const WktNode *type = wkt_value(wkt_child(node, "VDATUM"), 1);
    return (wkt_is(node, "VERTCS") && wkt_child(node, "DATUM")) ||
           (wkt_is(node, "VERT_CS") && type && type->number == ELLIPSOIDAL_HEIGHT_DATUM);
}

/* ESRI gives the direction, and an offset, as parameters. */
static bool read_vertical_parameters(const Reader *reader, const WktNode *node, Axis *axis) {
    CrsOperation given = {0};
    if (!wkt_read_parameters(reader, node, unit_degree, axis->unit, &given))
        return false;
    for (size_t i = 0; i < given.parameter_count; i++) {
        const ParameterValue *parameter = &given.parameters[i];
        if (names_equal(parameter->name, "Direction")) {
            if (parameter->measure.value < 0)
                *axis = (Axis){"Depth", "D", "down", axis->unit};
        } else if (parameter->measure.value != 0)
            return FAIL(reader->error, ERROR_UNSUPPORTED,
                        "WKT: a %s of %g in a VERTCS is not supported; set it to 0 and add it to z yourself",
                        excerpt(parameter->name).text, parameter->measure.value);
    }
    return true;
}

const Crs *wkt1_read_vertical(const Reader *reader, const WktNode *node) {
    Crs *crs = reader_alloc(reader, 1, sizeof *crs);
    const WktNode *datum = wkt_child(node, wkt_child(node, "DATUM") ? "DATUM" : "VDATUM");
    Unit length;
    if (!crs || !wkt_read_label(reader, node, &crs->label) ||
        (!datum && !wkt_lacks(reader, node, wkt_is(node, "VERTCS") ? "VDATUM" : "VERT_DATUM")) ||
        !(crs->datum = wkt_read_datum(reader, datum, DATUM_VERTICAL)) ||
        !read_required_unit(reader, node, UNIT_LENGTH, &length) ||
        !read_axes_or_assume(reader, node, cs_height(length), &crs->cs))
        return NULL;
    crs->kind = CRS_VERTICAL;
    crs->cs.id = (Identifier){0};
    if (is_ellipsoidal_height(node)) {
        crs->cs.axes[0].name = "Ellipsoidal height";
        crs->cs.axes[0].abbreviation = "h";
    }
    if (!read_vertical_parameters(reader, node, &crs->cs.axes[0]))
        return NULL;
    const char *grids = extension(datum, "PROJ4_GRIDS");
    return grids ? allocated(reader, crs_bind_geoid(reader->arena, crs, grids, NULL)) : crs;
}

const Crs *wkt1_read_local(const Reader *reader, const WktNode *node) {
    static const Datum unknown = {.label.name = "unknown", .kind = DATUM_ENGINEERING};
    const WktNode *datum = wkt_child(node, "EDATUM");
    Crs crs = {.kind = CRS_ENGINEERING, .datum = &unknown};
    Unit length = unit_metre;
    bool ok = wkt_read_label(reader, node, &crs.label) &&
              (!datum || (crs.datum = wkt_read_datum(reader, datum, DATUM_ENGINEERING))) &&
              wkt_read_unit(reader, node, UNIT_LENGTH, &length) &&
              read_axes_or_assume(reader, node, cs_east_north(length), &crs.cs);
    return ok ? reader_copy(reader, &crs, sizeof crs) : NULL;
}

static const Crs *with_height(const Reader *reader, const Crs *flat, const Axis *height) {
    Crs crs = *flat;
    if (flat->kind == CRS_BOUND)
        crs.base = with_height(reader, flat->base, height);
    else {
        crs.cs = cs_with_height(flat->cs, height->unit);
        crs.cs.axes[2].direction = height->direction;
        crs.label.id = (Identifier){0};
        if (flat->base)
            crs.base = with_height(reader, flat->base, &(Axis){.direction = "up", .unit = unit_metre});
    }
    return flat->base && !crs.base ? NULL : reader_copy(reader, &crs, sizeof crs);
}

const Crs *wkt_read_pair(const Reader *reader, const WktNode *first, const WktNode *second, const Label *label) {
    Crs crs = {.kind = CRS_COMPOUND, .horizontal = wkt_read_crs(reader, first)};
    if (!crs.horizontal || !(crs.vertical = wkt_read_crs(reader, second)))
        return NULL;
    const Crs *flat = crs_unbound(crs.horizontal);
    if (is_ellipsoidal_height(second) && crs.vertical->kind == CRS_VERTICAL && flat->cs.count == 2 &&
        flat->kind != CRS_ENGINEERING &&
        (wkt_is(second, "VERT_CS") || names_equal(flat->datum->label.name, crs.vertical->datum->label.name)))
        return with_height(reader, crs.horizontal, &crs.vertical->cs.axes[0]);
    if (!label)
        return allocated(reader, crs_compound(reader->arena, crs.horizontal, crs.vertical));
    crs.label = *label;
    return reader_copy(reader, &crs, sizeof crs);
}
