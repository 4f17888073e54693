/* Loads the parts that CRSs share: units, ellipsoids, meridians, datums, coordinate systems and usages. */
#include <string.h>

#include "base/ascii.h"
#include "engine/crs/parts.h"
#include "engine/crs/registry/internal.h"
#include "engine/text/number.h"

enum { EPSG_SEXAGESIMAL_DMS = 9110, EPSG_SEXAGESIMAL_DM = 9111, EPSG_SUPPLIER_DEGREE = 9122 };

static const Unit *usual_unit(int epsg) {
    static const Unit *const usual[] = {&unit_metre, &unit_degree, &unit_unity, &unit_arc_second, &unit_ppm};
    if (epsg == EPSG_SEXAGESIMAL_DMS || epsg == EPSG_SUPPLIER_DEGREE)
        return &unit_degree;
    for (size_t i = 0; i < COUNT_OF(usual); i++)
        if (identifier_epsg(usual[i]->id) == epsg)
            return usual[i];
    return NULL;
}

static void read_unit(Query *query, Unit *unit) {
    static const char *const kinds[] = {"", "length", "angle", "scale", "time"};
    Label label = query_label(query, &query->registry->arena, 0);
    const char *kind = query_text(query, 5);
    *unit = (Unit){label.name, UNIT_NONE, query_number(query, 6, 0), label.id};
    for (size_t i = 0; kind && i < COUNT_OF(kinds); i++)
        if (strcmp(kind, kinds[i]) == 0)
            unit->kind = (UnitKind)i;
    /* The table rounds factors to 15 digits, and has none for the ways to write degrees. */
    const Unit *known = unit_known(unit->kind, unit->to_si);
    if (known)
        unit->to_si = known->to_si;
    else if (unit->kind == UNIT_ANGLE && unit->to_si == 0)
        *unit = (Unit){unit_degree.name, UNIT_ANGLE, unit_degree.to_si, label.id};
    if (!(unit->to_si > 0))
        query_require(query, FAIL(query->error, ERROR_BAD_FILE, "the registry's unit \"%s\" has no size",
                                  excerpt(label.name).text));
}

const Unit *registry_unit(Registry *registry, Identifier id, Error *error) {
    const Unit *kept = usual_unit(identifier_epsg(id));
    if (kept || (kept = registry_kept(registry, TABLE_UNIT, id)))
        return kept;
    Query query = query_begin(
        registry, error,
        "SELECT auth_name,code,name,NULL,0,type,conv_factor FROM unit_of_measure WHERE auth_name=? AND code=?", "I",
        id);
    Unit *unit = query_next(&query) ? query_allocated(&query, arena_alloc(&registry->arena, sizeof *unit)) : NULL;
    if (unit)
        read_unit(&query, unit);
    if (!query_end_with(&query, unit, "unit", id))
        return NULL;
    return registry_keep(registry, TABLE_UNIT, unit->id, unit->to_si == DEGREE ? &unit_degree : unit, error);
}

/* DDD.MMSSsss or DDD.MMmmm, taken apart as decimal digits. */
static double degrees_from_sexagesimal(double value, bool has_seconds) {
    double digits = rint(fabs(value) * 1e12);
    double fraction = fmod(digits, 1e12), seconds = has_seconds ? fmod(digits, 1e10) : 0;
    return copysign((digits - fraction) / 1e12 + ((fraction - seconds) / 1e10 + seconds / 1e8 / 60) / 60, value);
}

Measure query_measure(Query *query, double value, Identifier unit) {
    int code = identifier_epsg(unit);
    if (code == EPSG_SEXAGESIMAL_DMS || code == EPSG_SEXAGESIMAL_DM)
        return (Measure){degrees_from_sexagesimal(value, code == EPSG_SEXAGESIMAL_DMS), unit_degree};
    const Unit *found = query->failed ? NULL : registry_unit(query->registry, unit, query->error);
    query_require(query, found != NULL);
    return (Measure){value, found ? *found : unit_unity};
}

const CrsEllipsoid *registry_ellipsoid(Registry *registry, Identifier id, Error *error) {
    const CrsEllipsoid *kept = registry_kept(registry, TABLE_ELLIPSOID, id);
    if (kept)
        return kept;
    Query query = query_begin(registry, error,
                              "SELECT auth_name,code,name,NULL,deprecated,semi_major_axis,uom_auth_name,uom_code,"
                              "inv_flattening,semi_minor_axis,(SELECT name FROM celestial_body WHERE "
                              "auth_name=celestial_body_auth_name AND code=celestial_body_code) "
                              "FROM ellipsoid WHERE auth_name=? AND code=?",
                              "I", id);
    Arena *arena = &registry->arena;
    CrsEllipsoid *ellipsoid = query_next(&query) ? query_allocated(&query, arena_alloc(arena, sizeof *kept)) : NULL;
    if (ellipsoid) {
        double major = query_number(&query, 5, 0), minor = query_number(&query, 9, 0);
        *ellipsoid = (CrsEllipsoid){
            query_label(&query, arena, 0), query_measure(&query, major, query_identifier(&query, NULL, 6)),
            query_number(&query, 8, 0), minor == major ? 0 : minor, query_copy(&query, arena, 10)};
    }
    if (!query_end_with(&query, ellipsoid, "ellipsoid", id))
        return NULL;
    return registry_keep(registry, TABLE_ELLIPSOID, ellipsoid->label.id, ellipsoid, error);
}

const char *registry_body(Context *context, Arena *arena, double radius, Error *error) {
    if (fabs(radius / crs_wgs84.datum->ellipsoid.semi_major.value - 1) < 0.005)
        return "Earth";
    Registry *registry = context_registry(context, error);
    if (!registry)
        return NULL;
    Query query = query_begin(registry, error,
                              "SELECT name FROM celestial_body WHERE abs(semi_major_axis-?1)<0.005*?1 "
                              "ORDER BY abs(semi_major_axis-?1) LIMIT 1",
                              "d", radius);
    const char *body = query_next(&query) ? query_copy(&query, arena, 0) : NULL;
    return !query_end(&query) ? NULL : body ? body : "Non-Earth body";
}

const PrimeMeridian *registry_meridian(Registry *registry, Identifier id, Error *error) {
    const PrimeMeridian *kept = identifier_equal(id, meridian_greenwich.label.id)
                                    ? &meridian_greenwich
                                    : registry_kept(registry, TABLE_PRIME_MERIDIAN, id);
    if (kept)
        return kept;
    Query query = query_begin(registry, error,
                              "SELECT auth_name,code,name,NULL,deprecated,longitude,uom_auth_name,uom_code "
                              "FROM prime_meridian WHERE auth_name=? AND code=?",
                              "I", id);
    Arena *arena = &registry->arena;
    PrimeMeridian *meridian = query_next(&query) ? query_allocated(&query, arena_alloc(arena, sizeof *kept)) : NULL;
    if (meridian) {
        meridian->label = query_label(&query, arena, 0);
        meridian->longitude = query_measure(&query, query_number(&query, 5, 0), query_identifier(&query, NULL, 6));
    }
    if (!query_end_with(&query, meridian, "prime meridian", id))
        return NULL;
    return registry_keep(registry, TABLE_PRIME_MERIDIAN, meridian->label.id, meridian, error);
}

#define MEMBERS_SQL(table)                                                                                             \
    "SELECT auth_name,code,name,NULL,deprecated FROM " table "_ensemble_member CROSS JOIN " table                      \
    " ON auth_name=member_auth_name AND code=member_code WHERE ensemble_auth_name=? AND ensemble_code=? "              \
    "ORDER BY sequence"

static bool load_members(Registry *registry, Datum *datum, Error *error) {
    const char *sql = datum->kind == DATUM_GEODETIC ? MEMBERS_SQL("geodetic_datum") : MEMBERS_SQL("vertical_datum");
    Query query = query_begin(registry, error, sql, "I", datum->label.id);
    Label *members = NULL;
    while (query_next(&query)) {
        members = query_allocated(&query, arena_grow(&registry->arena, members, datum->member_count, sizeof *members));
        if (members)
            members[datum->member_count++] = query_label(&query, &registry->arena, 0);
    }
    datum->members = members;
    return query_end(&query);
}

static void read_datum(Query *query, Datum *datum) {
    Registry *registry = query->registry;
    datum->label = query_label(query, &registry->arena, 0);
    datum->anchor = query_copy(query, &registry->arena, 5);
    datum->frame_epoch = query_number(query, 6, 0);
    datum->ensemble_accuracy = query_number(query, 7, 0);
    if (query_number(query, 7, -1) >= 0 && !query_require(query, load_members(registry, datum, query->error)))
        return;
    if (datum->kind != DATUM_GEODETIC)
        return;
    const CrsEllipsoid *ellipsoid = registry_ellipsoid(registry, query_identifier(query, NULL, 8), query->error);
    const PrimeMeridian *meridian =
        ellipsoid ? registry_meridian(registry, query_identifier(query, NULL, 10), query->error) : NULL;
    if (query_require(query, meridian != NULL) && meridian) {
        datum->ellipsoid = *ellipsoid;
        datum->meridian = *meridian;
    }
}

#define DATUM_COLUMNS "SELECT auth_name,code,name,NULL,deprecated,anchor,frame_reference_epoch,ensemble_accuracy"

const Datum *registry_datum(Registry *registry, DatumKind kind, Identifier id, Error *error) {
    int shelf = kind == DATUM_GEODETIC ? TABLE_GEODETIC_DATUM : TABLE_VERTICAL_DATUM;
    const Datum *kept = registry_kept(registry, shelf, id);
    if (kept)
        return kept;
    const char *sql = kind == DATUM_GEODETIC ? DATUM_COLUMNS
                          ",ellipsoid_auth_name,ellipsoid_code,prime_meridian_auth_name,"
                          "prime_meridian_code FROM geodetic_datum WHERE auth_name=? AND code=?"
                                             : DATUM_COLUMNS " FROM vertical_datum WHERE auth_name=? AND code=?";
    Query query = query_begin(registry, error, sql, "I", id);
    Datum *datum = query_next(&query) ? query_allocated(&query, arena_alloc(&registry->arena, sizeof *datum)) : NULL;
    if (datum) {
        datum->kind = kind;
        read_datum(&query, datum);
    }
    if (!query_end_with(&query, datum, "datum", id))
        return NULL;
    return registry_keep(registry, shelf, datum->label.id, datum, error);
}

/* Polar axes are recorded as "North along 90°E". */
static void read_direction(Axis *axis, const char *orientation) {
    bool north = ascii_starts_with(orientation, "north along ");
    axis->direction = orientation;
    if (!north && !ascii_starts_with(orientation, "south along "))
        return;
    const char *end = orientation + strlen(orientation);
    axis->direction = north ? "north" : "south";
    axis->has_meridian = number_scan(orientation + strlen("north along "), end, &axis->meridian) != NULL;
    if (end[-1] == 'W')
        axis->meridian = -axis->meridian;
}

static void read_axis(Query *query, CoordinateSystem *cs) {
    static const char *const kinds[] = {"ellipsoidal", "Cartesian", "spherical", "vertical", "ordinal"};
    Arena *arena = &query->registry->arena;
    Label label = query_label(query, arena, 0);
    const char *kind = query_text(query, 5), *orientation = query_copy(query, arena, 6);
    cs->id = label.id;
    for (size_t i = 0; kind && i < COUNT_OF(kinds); i++)
        if (ascii_equal(kind, kinds[i]))
            cs->kind = (CsKind)i;
    Axis *axis = &cs->axes[cs->count++];
    *axis = (Axis){.name = label.name, .abbreviation = label.remarks};
    read_direction(axis, orientation ? orientation : "unspecified");
    Identifier unit = query_identifier(query, NULL, 7);
    axis->unit = unit.code ? query_measure(query, 0, unit).unit : unit_unity;
}

const CoordinateSystem *registry_coordinate_system(Registry *registry, Identifier id, Error *error) {
    const CoordinateSystem *kept = registry_kept(registry, SHELF_COORDINATE_SYSTEM, id);
    if (kept)
        return kept;
    Query query =
        query_begin(registry, error,
                    "SELECT coordinate_system_auth_name,coordinate_system_code,name,abbrev,0,type,orientation,"
                    "uom_auth_name,uom_code FROM axis WHERE coordinate_system_auth_name=? AND "
                    "coordinate_system_code=? ORDER BY coordinate_system_order",
                    "I", id);
    CoordinateSystem cs = {0};
    while (cs.count < COUNT_OF(cs.axes) && query_next(&query))
        read_axis(&query, &cs);
    void *copy = cs.count ? query_allocated(&query, arena_copy(&registry->arena, &cs, sizeof cs)) : NULL;
    if (!query_end_with(&query, copy, "coordinate system", id))
        return NULL;
    return registry_keep(registry, SHELF_COORDINATE_SYSTEM, cs.id, copy, error);
}

bool registry_usages(Registry *registry, Arena *arena, RegistryTable table, Label *label, Error *error) {
    Query query = query_begin(
        registry, error,
        "SELECT (SELECT scope FROM scope WHERE auth_name=scope_auth_name AND code=scope_code),description,west_lon,"
        "south_lat,east_lon,north_lat FROM usage CROSS JOIN extent ON auth_name=extent_auth_name AND code=extent_code "
        "WHERE object_table_name=? AND object_auth_name=? AND object_code=? ORDER BY position",
        "tI", registry_table_name(table), label->id);
    Usage *usages = NULL;
    size_t count = 0;
    while (query_next(&query) && (usages = query_allocated(&query, arena_grow(arena, usages, count, sizeof *usages)))) {
        GeoBox box = {query_number(&query, 2, NAN), query_number(&query, 3, NAN), query_number(&query, 4, NAN),
                      query_number(&query, 5, NAN)};
        bool has_box = isfinite(box.west + box.south + box.east + box.north);
        usages[count++] =
            (Usage){query_copy(&query, arena, 0), query_copy(&query, arena, 1), has_box, has_box ? box : (GeoBox){0}};
    }
    label->usages = usages;
    label->usage_count = usages ? count : 0;
    return query_end(&query);
}
