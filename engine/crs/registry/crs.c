/* Loads CRSs, and finds any object by its code. */
#include <string.h>

#include "engine/crs/parts.h"
#include "engine/crs/read.h"
#include "engine/crs/registry/internal.h"

enum { MAX_REGISTRY_DEPTH = 5 };

#define CRS_SQL(columns, table)                                                                                        \
    "SELECT auth_name,code,name,description,deprecated," columns " FROM " table " WHERE auth_name=? AND code=?"
#define CS_COLUMNS "coordinate_system_auth_name,coordinate_system_code,"

static const char *const crs_sql[] = {
    [TABLE_GEODETIC_CRS] = CRS_SQL("text_definition," CS_COLUMNS "datum_auth_name,datum_code", "geodetic_crs"),
    [TABLE_PROJECTED_CRS] = CRS_SQL("text_definition," CS_COLUMNS "geodetic_crs_auth_name,geodetic_crs_code,"
                                    "conversion_auth_name,conversion_code",
                                    "projected_crs"),
    [TABLE_VERTICAL_CRS] = CRS_SQL("NULL," CS_COLUMNS "datum_auth_name,datum_code", "vertical_crs"),
    [TABLE_COMPOUND_CRS] =
        CRS_SQL("NULL,horiz_crs_auth_name,horiz_crs_code,vertical_crs_auth_name,vertical_crs_code", "compound_crs"),
};

enum { COLUMN_TEXT = 5, COLUMN_CS = 6, COLUMN_HORIZONTAL = 6, COLUMN_BASE = 8, COLUMN_CONVERSION = 10 };

static bool is_kept(RegistryTable table) {
    return table == TABLE_GEODETIC_CRS || table == TABLE_VERTICAL_CRS;
}

static bool misfit(Query *query, const Crs *crs) {
    return FAIL(query->error, ERROR_BAD_FILE, "the parts of \"%s\" in the registry do not fit together",
                excerpt(crs->label.name).text);
}

/* A row may hold WKT or a PROJ string in place of references. The row's label wins. */
static bool read_text_definition(Query *query, Arena *arena, const char *text, Crs *crs) {
    const Crs *defined = crs_read(query->registry->context, arena, text, query->error);
    if (!defined)
        return false;
    Label label = crs->label;
    *crs = *defined;
    crs->label = label;
    if (crs->kind != CRS_BOUND)
        return true;
    Crs *base = crs_copy(arena, crs->base);
    if (!base)
        return FAIL_MEMORY(query->error);
    base->label.name = label.name;
    crs->base = base;
    return true;
}

static bool read_compound(Query *query, Arena *arena, Crs *crs) {
    Registry *registry = query->registry;
    crs->kind = CRS_COMPOUND;
    crs->horizontal = registry_crs(registry, arena, query_identifier(query, NULL, COLUMN_HORIZONTAL), query->error);
    if (!crs->horizontal)
        return false;
    crs->vertical =
        registry_crs_in(registry, arena, TABLE_VERTICAL_CRS, query_identifier(query, NULL, COLUMN_BASE), query->error);
    return crs->vertical && (crs_unbound(crs->horizontal)->cs.count == 2 || misfit(query, crs));
}

static bool read_projected(Query *query, Arena *arena, Crs *crs) {
    Registry *registry = query->registry;
    crs->kind = CRS_PROJECTED;
    crs->base =
        registry_crs_in(registry, arena, TABLE_GEODETIC_CRS, query_identifier(query, NULL, COLUMN_BASE), query->error);
    if (!crs->base)
        return false;
    if (crs->base->kind != CRS_GEOGRAPHIC && crs->base->kind != CRS_GEOCENTRIC)
        return misfit(query, crs);
    crs->datum = crs->base->datum;
    CrsOperation *conversion =
        registry_conversion(registry, arena, query_identifier(query, NULL, COLUMN_CONVERSION), query->error);
    crs->conversion = conversion;
    return conversion != NULL;
}

static bool read_parts(Query *query, Arena *arena, RegistryTable table, Crs *crs) {
    Registry *registry = query->registry;
    const char *text = query_text(query, COLUMN_TEXT);
    if (text && *text)
        return read_text_definition(query, arena, text, crs);
    if (table == TABLE_COMPOUND_CRS)
        return read_compound(query, arena, crs);
    const CoordinateSystem *cs =
        registry_coordinate_system(registry, query_identifier(query, NULL, COLUMN_CS), query->error);
    if (!cs)
        return false;
    crs->cs = *cs;
    if ((cs->count == 1) != (table == TABLE_VERTICAL_CRS))
        return misfit(query, crs);
    if (table == TABLE_PROJECTED_CRS)
        return read_projected(query, arena, crs);
    bool vertical = table == TABLE_VERTICAL_CRS;
    crs->kind = vertical ? CRS_VERTICAL : cs->kind == CS_CARTESIAN ? CRS_GEOCENTRIC : CRS_GEOGRAPHIC;
    crs->datum = registry_datum(registry, vertical ? DATUM_VERTICAL : DATUM_GEODETIC,
                                query_identifier(query, NULL, COLUMN_BASE), query->error);
    return crs->datum != NULL;
}

static bool read_crs(Query *query, Arena *arena, RegistryTable table, Crs *crs) {
    Registry *registry = query->registry;
    crs->label = query_label(query, arena, 0);
    if (query->failed)
        return false;
    if (registry->depth >= MAX_REGISTRY_DEPTH)
        return FAIL(query->error, ERROR_LIMIT, "the registry defines \"%s\" by itself", excerpt(crs->label.name).text);
    registry->depth++;
    bool ok =
        registry_usages(registry, arena, table, &crs->label, query->error) && read_parts(query, arena, table, crs);
    registry->depth--;
    return ok;
}

const Crs *registry_crs_in(Registry *registry, Arena *arena, RegistryTable table, Identifier id, Error *error) {
    if (is_kept(table)) {
        const Crs *kept = registry_kept(registry, (int)table, id);
        if (kept)
            return kept;
        arena = &registry->arena;
    }
    Query query = query_begin(registry, error, crs_sql[table], "I", id);
    Crs *crs = query_next(&query) ? query_allocated(&query, arena_alloc(arena, sizeof *crs)) : NULL;
    if (crs)
        query_require(&query, read_crs(&query, arena, table, crs));
    if (!query_end_with(&query, crs, "CRS", id))
        return NULL;
    return is_kept(table) ? registry_keep(registry, (int)table, crs->label.id, crs, error) : crs;
}

static bool load_object(Registry *registry, Arena *arena, RegistryTable table, Identifier id, CrsObject *object,
                        Error *error) {
    if (IN_TABLE(table) & IN_CRSS)
        return (object->crs = registry_crs_in(registry, arena, table, id, error)) != NULL;
    if (IN_TABLE(table) & IN_OPERATIONS)
        return (object->operation = registry_operation_in(registry, arena, table, id, error)) != NULL;
    if (table == TABLE_ELLIPSOID)
        return (object->ellipsoid = registry_ellipsoid(registry, id, error)) != NULL;
    DatumKind kind = table == TABLE_GEODETIC_DATUM ? DATUM_GEODETIC : DATUM_VERTICAL;
    return (object->datum = registry_datum(registry, kind, id, error)) != NULL;
}

bool registry_object(Registry *registry, Arena *arena, unsigned tables, Identifier id, CrsObject *object,
                     Error *error) {
    *object = (CrsObject){0};
    for (int table = 0; table <= TABLE_ELLIPSOID; table++) {
        if (!(tables & IN_TABLE(table)))
            continue;
        if (load_object(registry, arena, (RegistryTable)table, id, object, error))
            return true;
        if (error->kind != ERROR_NOT_FOUND)
            return false;
    }
    const char *what = !(tables & ~IN_CRSS) ? "CRS " : !(tables & ~IN_OPERATIONS) ? "operation " : "code ";
    return FAIL(error, ERROR_NOT_FOUND, "the registry has no %s%s:%s", what,
                excerpt(id.authority ? id.authority : "").text, excerpt(id.code ? id.code : "").text);
}

const Crs *registry_crs(Registry *registry, Arena *arena, Identifier id, Error *error) {
    CrsObject object;
    return registry_object(registry, arena, IN_CRSS, id, &object, error) ? object.crs : NULL;
}

const CrsOperation *registry_operation(Registry *registry, Arena *arena, Identifier id, Error *error) {
    CrsObject object;
    return registry_object(registry, arena, IN_OPERATIONS, id, &object, error) ? object.operation : NULL;
}
