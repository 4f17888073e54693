/* The one shift to WGS 84 that a PROJ string can carry for a CRS. */
#include "engine/crs/binding.h"
#include "engine/crs/parts.h"
#include "engine/crs/registry/query.h"

static bool box_holds(GeoBox outer, GeoBox inner) {
    double width = outer.east - outer.west + (outer.east < outer.west ? 360 : 0);
    double inner_width = inner.east - inner.west + (inner.east < inner.west ? 360 : 0);
    double offset = inner.west - outer.west + (inner.west < outer.west ? 360 : 0);
    return outer.south <= inner.south && inner.north <= outer.north &&
           (width >= 360 || offset + inner_width <= width + 1e-9);
}

static bool covers(const CrsOperation *operation, const Crs *crs) {
    if (!crs->label.usage_count || !crs->label.usages[0].has_box)
        return true;
    return operation->label.usage_count && operation->label.usages[0].has_box &&
           box_holds(operation->label.usages[0].box, crs->label.usages[0].box);
}

/* A Helmert transformation, alone or after a change of prime meridian. */
static bool as_towgs84(const CrsOperation *operation, double values[7]) {
    enum { LONGITUDE_ROTATION = 9601 };
    if (operation->step_count == 2 && identifier_epsg(operation->steps[0]->method_id) == LONGITUDE_ROTATION)
        operation = operation->steps[1];
    return operation_as_towgs84(operation, values);
}

#define TO_WGS84(kind, table)                                                                                          \
    "SELECT " kind ",o.auth_name,o.code FROM geodetic_crs g CROSS JOIN " table " o ON source_crs_code=g.code AND "     \
    "source_crs_auth_name=g.auth_name AND target_crs_code=?3 AND target_crs_auth_name='EPSG' WHERE "                   \
    "datum_auth_name=?1 AND datum_code=?2 AND NOT o.deprecated AND NOT EXISTS(SELECT 1 FROM supersession WHERE "       \
    "superseded_table_name='" table "' AND superseded_auth_name=o.auth_name AND superseded_code=o.code AND "           \
    "same_source_target_crs) AND o.auth_name IN(?1,'EPSG')"

bool registry_towgs84(Registry *registry, Arena *arena, const Crs *crs, double values[7], bool *found, Error *error) {
    const Crs *geodetic = crs_geodetic(crs);
    size_t count = 0;
    Query query = query_begin(
        registry, error,
        TO_WGS84("?4", "helmert_transformation") " UNION ALL " TO_WGS84("?5", "concatenated_operation"), "Iiii",
        geodetic->datum->label.id, geodetic->kind == CRS_GEOCENTRIC ? 4978 : 4326, TABLE_HELMERT, TABLE_CONCATENATED);
    while (count < 2 && query_next(&query)) {
        const CrsOperation *operation = registry_operation_in(registry, arena, (RegistryTable)query_integer(&query, 0),
                                                              query_identifier(&query, NULL, 1), error);
        if (query_require(&query, operation != NULL) && operation && covers(operation, crs))
            count += as_towgs84(operation, values);
    }
    *found = count == 1;
    return query_end(&query);
}
