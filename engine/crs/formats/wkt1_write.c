/* Writes WKT1 (OGC 01-009) as GDAL does, with identifiers, and as ESRI does, with its own names and no axes. */
#include "engine/crs/formats/wkt_writer.h"

#include "base/ascii.h"
#include "engine/crs/binding.h"
#include "engine/crs/formats/vocabulary.h"
#include "engine/crs/formats/wkt1_methods.h"
#include "engine/crs/parts.h"
#include "engine/crs/registry/registry.h"

#include <string.h>

static bool is_esri(const WktWriter *writer) {
    return writer->dialect == WKT1_ESRI;
}

/* "Clarke 1880 (IGN)" gives "Clarke_1880_IGN". */
static const char *underscored(WktWriter *writer, const char *prefix, const char *name, size_t length) {
    char *text =
        arena_format(&writer->arena, "%s%.*s", ascii_starts_with(name, prefix) ? "" : prefix, (int)length, name);
    char *out = text;
    for (const char *at = text; at && *at; at++) {
        if (ascii_is_letter(*at) || ascii_is_digit(*at) || *at == '+' || *at == '-' || (unsigned char)*at >= 0x80)
            *out++ = *at;
        else if (out > text && out[-1] != '_')
            *out++ = '_';
    }
    if (text)
        out[out > text && out[-1] == '_' ? -1 : 0] = '\0';
    return wkt_allocated(writer, text);
}

/* ESRI's own name for an object of the registry, else its name in ESRI's style. */
static const char *esri_name(WktWriter *writer, RegistryTable table, Identifier id, const char *prefix,
                             const char *name, size_t length) {
    if (id.code && strcmp(id.authority, "ESRI") == 0)
        return name;
    const char *alias = NULL;
    Registry *registry = id.code ? context_registry(writer->context, &writer->scratch) : NULL;
    if (id.code)
        wkt_check(writer,
                  registry && registry_alias(registry, &writer->arena, table, id, "ESRI", &alias, &writer->scratch));
    return alias ? alias : underscored(writer, prefix, name, length);
}

static const char *name_of(WktWriter *writer, RegistryTable table, const char *prefix, const Label *label) {
    return is_esri(writer) ? esri_name(writer, table, label->id, prefix, label->name, strlen(label->name))
                           : label->name;
}

static const char *datum_name(WktWriter *writer, const Datum *datum) {
    bool geodetic = datum->kind == DATUM_GEODETIC;
    size_t length = datum_name_length(datum);
    if (is_esri(writer))
        return esri_name(writer, geodetic ? TABLE_GEODETIC_DATUM : TABLE_VERTICAL_DATUM, datum->label.id,
                         geodetic ? "D_" : "", datum->label.name, length);
    if (identifier_equal(datum->label.id, crs_wgs84.datum->label.id))
        return "WGS_1984";
    return geodetic && identifier_epsg(datum->label.id)
               ? underscored(writer, "", datum->label.name, length)
               : wkt_allocated(writer, arena_slice(&writer->arena, datum->label.name, length));
}

static void close_with_id(WktWriter *writer, Identifier id) {
    if (id.code && !is_esri(writer)) {
        wkt_open(writer, "AUTHORITY", id.authority);
        wkt_add_text(writer, id.code);
        wkt_close(writer);
    }
    wkt_close(writer);
}

static void add_extension(WktWriter *writer, const char *name, const char *text) {
    wkt_open(writer, "EXTENSION", name);
    wkt_add_text(writer, text);
    wkt_close(writer);
}

static void add_unit(WktWriter *writer, const char *keyword, const Unit *unit) {
    const Unit *known = unit_known(unit->kind, unit->to_si);
    const char *name = unit->name;
    if (is_esri(writer))
        name = known == &unit_degree ? "Degree"
               : known == &unit_grad
                   ? "Grad"
                   : esri_name(writer, TABLE_UNIT, known ? known->id : unit->id, "", name, strlen(name));
    wkt_open(writer, keyword, name);
    wkt_add_number(writer, unit->to_si);
    close_with_id(writer, unit->id);
}

/* WKT1 has one unit for all the axes. */
static void add_unit_of(WktWriter *writer, const Crs *crs) {
    if (crs->cs.count > 1 && crs->cs.axes[0].unit.to_si != crs->cs.axes[1].unit.to_si)
        wkt_refuse(writer, "the two different units of", crs->label.name);
    add_unit(writer, "UNIT", &crs->cs.axes[0].unit);
}

static void add_axes(WktWriter *writer, const CoordinateSystem *cs) {
    static const char *const words[] = {"NORTH", "SOUTH", "EAST", "WEST", "UP", "DOWN"};
    for (size_t i = 0; i < cs->count; i++) {
        const Axis *axis = &cs->axes[i];
        const char *word = strcmp(axis->direction, "geocentricZ") == 0 ? "NORTH" : "OTHER";
        for (size_t j = 0; j < COUNT_OF(words); j++)
            if (ascii_equal(axis->direction, words[j]))
                word = words[j];
        wkt_open(writer, "AXIS", axis->name);
        wkt_add_word(writer, word);
        wkt_close(writer);
    }
}

typedef enum { AXES_SAME, AXES_SWAPPED, AXES_TURNED } AxesRelation;

static AxesRelation relate_axes(const CoordinateSystem *cs, CoordinateSystem usual) {
    int order[3], usual_order[3];
    if (!cs_axis_order(cs, order) || !cs_axis_order(&usual, usual_order) || order[2] < 0)
        return AXES_TURNED;
    if (order[0] == usual_order[0] && order[1] == usual_order[1])
        return AXES_SAME;
    return order[0] == usual_order[1] && order[1] == usual_order[0] ? AXES_SWAPPED : AXES_TURNED;
}

static void add_ellipsoid(WktWriter *writer, const CrsEllipsoid *ellipsoid) {
    wkt_open(writer, "SPHEROID", name_of(writer, TABLE_ELLIPSOID, "", &ellipsoid->label));
    wkt_add_number(writer, measure_si(ellipsoid->semi_major));
    wkt_add_number(writer, inverse_flattening_of(ellipsoid));
    close_with_id(writer, ellipsoid->label.id);
}

/* ESRI's dialect has no shifts. A datum of the registry does not need one: its name finds its transformations. */
static void add_binding(WktWriter *writer, const Datum *datum, const Crs *bound) {
    if (!bound || (is_esri(writer) && datum->label.id.code))
        return;
    double values[7];
    const Crs *hub = crs_geodetic(bound->hub);
    const CrsOperation *binding = bound->binding;
    bool possible = !is_esri(writer) && hub && identifier_equal(hub->datum->label.id, crs_wgs84.datum->label.id);
    if (possible && datum->kind == DATUM_GEODETIC && operation_as_towgs84(binding, values)) {
        wkt_open(writer, "TOWGS84", NULL);
        for (size_t i = 0; i < COUNT_OF(values); i++)
            wkt_add_number(writer, values[i]);
        wkt_close(writer);
    } else if (possible && binding->parameter_count == 1 && operation_file(binding) &&
               (datum->kind == DATUM_VERTICAL || ascii_starts_with(binding->method, "NTv")))
        add_extension(writer, "PROJ4_GRIDS", operation_file(binding));
    else
        wkt_refuse(writer, "the datum shift", binding->label.name);
}

static void add_geodetic_datum(WktWriter *writer, const Datum *datum, const Crs *bound) {
    wkt_open(writer, "DATUM", datum_name(writer, datum));
    add_ellipsoid(writer, &datum->ellipsoid);
    add_binding(writer, datum, bound);
    close_with_id(writer, datum->label.id);
}

static void add_datum_and_meridian(WktWriter *writer, const Datum *datum, const Crs *bound) {
    add_geodetic_datum(writer, datum, bound);
    wkt_open(writer, "PRIMEM", name_of(writer, TABLE_PRIME_MERIDIAN, "", &datum->meridian.label));
    wkt_add_number(writer, measure_degrees(datum->meridian.longitude));
    close_with_id(writer, datum->meridian.label.id);
}

static bool is_web_mercator(const Crs *crs) {
    const Method *method = crs->conversion ? method_of(crs->conversion) : NULL;
    return method && method->id == METHOD_PSEUDO_MERCATOR && !crs->proj_extras;
}

/* Web Mercator's string is the one that programs older than PROJ 5 understand, and that later ones look for. */
static void add_proj_string(WktWriter *writer, const Crs *crs) {
    if (is_esri(writer)) {
        wkt_refuse(writer, "the PROJ arguments", crs->proj_extras);
        return;
    }
    Buffer text = {0};
    if (is_web_mercator(crs) && measure_si(crs->datum->ellipsoid.semi_major) == 6378137) {
        buffer_format(&text, "+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=%.15g +x_0=%.15g +y_0=%.15g +k=1 ",
                      conversion_value(crs->conversion, PARAMETER_LON_ORIGIN),
                      conversion_value(crs->conversion, PARAMETER_FALSE_EASTING),
                      conversion_value(crs->conversion, PARAMETER_FALSE_NORTHING));
        double unit = crs->cs.axes[0].unit.to_si;
        if (unit == 1)
            buffer_add_text(&text, "+units=m");
        else
            buffer_format(&text, "+to_meter=%.15g", unit);
        buffer_add_text(&text, " +nadgrids=@null");
    } else
        wkt_check(writer, crs_write_unshifted(writer->context, crs, &text, &writer->scratch));
    buffer_add_text(&text, " +wktext +no_defs");
    add_extension(writer, "PROJ4", wkt_allocated(writer, text.failed ? NULL : text.data));
    buffer_free(&text);
}

/* GDAL leaves the axes of a GEOGCS to its EPSG code, which has latitude first; without one, longitude is first. */
static void add_geographic(WktWriter *writer, const Crs *crs, const Crs *bound, bool is_base) {
    if (crs->kind != CRS_GEOGRAPHIC ||
        (crs->cs.kind == CS_SPHERICAL && inverse_flattening_of(&crs->datum->ellipsoid) != 0))
        wkt_refuse(writer, "the geocentric latitudes of", crs->label.name);
    if (crs->cs.count == 3 && !is_base && !is_esri(writer))
        wkt_refuse(writer, "the geographic 3D CRS", crs->label.name);
    wkt_open(writer, "GEOGCS", name_of(writer, TABLE_GEODETIC_CRS, "GCS_", &crs->label));
    add_datum_and_meridian(writer, crs->datum, bound);
    add_unit_of(writer, crs);
    AxesRelation axes = relate_axes(&crs->cs, cs_lon_lat(unit_degree));
    bool implied = crs->label.id.code ? identifier_epsg(crs->label.id) && axes == AXES_SWAPPED : axes == AXES_SAME;
    if (is_esri(writer) && axes == AXES_TURNED)
        wkt_refuse(writer, "the axis directions of", crs->label.name);
    else if (is_esri(writer) && crs->cs.count == 3 && !is_base)
        add_unit(writer, "LINUNIT", &crs->cs.axes[2].unit);
    else if (!is_esri(writer) && (is_base ? axes == AXES_TURNED : !implied))
        add_axes(writer, &crs->cs);
    if (crs->proj_extras && !is_base)
        add_proj_string(writer, crs);
    close_with_id(writer, crs->label.id);
}

static void add_geocentric(WktWriter *writer, const Crs *crs, const Crs *bound) {
    if (is_esri(writer) || relate_axes(&crs->cs, cs_geocentric(unit_metre)) != AXES_SAME)
        wkt_refuse(writer, "the geocentric CRS", crs->label.name);
    wkt_open(writer, "GEOCCS", crs->label.name);
    add_datum_and_meridian(writer, crs->datum, bound);
    add_unit_of(writer, crs);
    add_axes(writer, &crs->cs);
    close_with_id(writer, crs->label.id);
}

static void add_esri_height(WktWriter *writer, const Axis *axis) {
    wkt_open(writer, "PARAMETER", "Vertical_Shift");
    wkt_add_number(writer, 0);
    wkt_close(writer);
    wkt_open(writer, "PARAMETER", "Direction");
    wkt_add_number(writer, strcmp(axis->direction, "down") == 0 ? -1 : 1);
    wkt_close(writer);
    add_unit(writer, "UNIT", &axis->unit);
}

static void add_esri_ellipsoidal_height(WktWriter *writer, const char *name, const Datum *datum, const Axis *axis) {
    wkt_open(writer, "VERTCS", name);
    add_geodetic_datum(writer, datum, NULL);
    add_esri_height(writer, axis);
    wkt_close(writer);
}

/* As GDAL does, a CRS that is northing first leaves that to its code: programs that read WKT1 expect easting first. */
static void add_projected(WktWriter *writer, const Crs *crs, const Crs *bound) {
    if (crs->cs.count == 3 && !is_esri(writer))
        wkt_refuse(writer, "the projected 3D CRS", crs->label.name);
    const char *name = name_of(writer, TABLE_PROJECTED_CRS, "", &crs->label);
    wkt_open(writer, "PROJCS", name);
    add_geographic(writer, crs->base, bound, true);
    bool extended = wkt1_add_projection(writer, crs, name);
    add_unit_of(writer, crs);
    CoordinateSystem usual = wkt1_usual_axes(crs->conversion, unit_metre);
    AxesRelation axes = relate_axes(&crs->cs, usual);
    bool polar = crs->cs.axes[0].has_meridian;
    bool implied = axes == AXES_SAME ? polar
                                     : axes == AXES_SWAPPED && crs->label.id.code &&
                                           relate_axes(&usual, cs_east_north(unit_metre)) == AXES_SAME;
    if (is_esri(writer) && axes == AXES_TURNED)
        wkt_refuse(writer, "the axis directions of", crs->label.name);
    else if (!is_esri(writer) && !implied)
        add_axes(writer, &crs->cs);
    if (crs->proj_extras || (extended && !is_esri(writer)))
        add_proj_string(writer, crs);
    close_with_id(writer, crs->label.id);
    if (crs->cs.count == 3)
        add_esri_ellipsoidal_height(writer, datum_name(writer, crs->datum), crs->datum, &crs->cs.axes[2]);
}

/* The registry holds ESRI's ellipsoidal heights as vertical CRSs whose datum has the name of a geodetic one. */
static const Datum *geodetic_namesake(WktWriter *writer, const Datum *datum) {
    NameMatches matches = {0};
    Registry *registry = context_registry(writer->context, &writer->scratch);
    if (!wkt_check(writer, registry && registry_find_name(registry, &writer->arena, IN_TABLE(TABLE_GEODETIC_DATUM),
                                                          datum->label.name, &matches, &writer->scratch)) ||
        !matches.count)
        return NULL;
    const Datum *found = registry_datum(registry, DATUM_GEODETIC, matches.items[0].id, &writer->scratch);
    wkt_check(writer, found != NULL);
    return found;
}

static void add_vertical(WktWriter *writer, const Crs *crs, const Crs *bound) {
    const Axis *axis = &crs->cs.axes[0];
    const char *name = name_of(writer, TABLE_VERTICAL_CRS, "", &crs->label);
    bool ellipsoidal = name_contains(axis->name, "ellipsoid");
    const Datum *geodetic = ellipsoidal && is_esri(writer) ? geodetic_namesake(writer, crs->datum) : NULL;
    if (geodetic) {
        add_esri_ellipsoidal_height(writer, name, geodetic, axis);
        return;
    }
    wkt_open(writer, is_esri(writer) ? "VERTCS" : "VERT_CS", name);
    wkt_open(writer, is_esri(writer) ? "VDATUM" : "VERT_DATUM", datum_name(writer, crs->datum));
    if (!is_esri(writer))
        wkt_add_word(writer, ellipsoidal ? "2002" : "2005");
    add_binding(writer, crs->datum, bound);
    close_with_id(writer, crs->datum->label.id);
    if (is_esri(writer))
        add_esri_height(writer, axis);
    else {
        add_unit_of(writer, crs);
        add_axes(writer, &crs->cs);
    }
    close_with_id(writer, crs->label.id);
}

static void add_local(WktWriter *writer, const Crs *crs, const Crs *bound) {
    if (is_esri(writer) || bound || crs->cs.kind != CS_CARTESIAN || crs->cs.axes[0].unit.kind != UNIT_LENGTH)
        wkt_refuse(writer, "the engineering CRS", crs->label.name);
    wkt_open(writer, "LOCAL_CS", crs->label.name);
    wkt_open(writer, "LOCAL_DATUM", crs->datum->label.name);
    wkt_add_word(writer, "32767");
    close_with_id(writer, crs->datum->label.id);
    add_unit_of(writer, crs);
    add_axes(writer, &crs->cs);
    close_with_id(writer, crs->label.id);
}

static void add_crs(WktWriter *writer, const Crs *crs, const Crs *bound);

static void add_compound(WktWriter *writer, const Crs *crs, const Crs *bound) {
    if (!is_esri(writer))
        wkt_open(writer, "COMPD_CS", crs->label.name);
    add_crs(writer, crs->horizontal, bound);
    add_crs(writer, crs->vertical, NULL);
    if (!is_esri(writer))
        close_with_id(writer, crs->label.id);
}

static void add_crs(WktWriter *writer, const Crs *crs, const Crs *bound) {
    switch (crs->kind) {
    case CRS_GEOGRAPHIC:
        add_geographic(writer, crs, bound, false);
        break;
    case CRS_GEOCENTRIC:
        add_geocentric(writer, crs, bound);
        break;
    case CRS_PROJECTED:
        add_projected(writer, crs, bound);
        break;
    case CRS_VERTICAL:
        add_vertical(writer, crs, bound);
        break;
    case CRS_ENGINEERING:
        add_local(writer, crs, bound);
        break;
    case CRS_COMPOUND:
        add_compound(writer, crs, bound);
        break;
    case CRS_BOUND:
        add_crs(writer, crs->base, crs);
        break;
    case CRS_DERIVED_GEOGRAPHIC:
        wkt_refuse(writer, "the derived geographic CRS", crs->label.name);
    }
}

void wkt1_add_object(WktWriter *writer, const CrsObject *object) {
    if (object->crs)
        add_crs(writer, object->crs, NULL);
    else if (object->ellipsoid)
        add_ellipsoid(writer, object->ellipsoid);
    else if (object->datum && object->datum->kind == DATUM_GEODETIC)
        add_datum_and_meridian(writer, object->datum, NULL);
    else if (object->datum)
        wkt_refuse(writer, "on its own the datum", object->datum->label.name);
    else
        wkt_refuse(writer, "the operation", object->operation->label.name);
}
