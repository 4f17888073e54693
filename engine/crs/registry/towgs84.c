/* The one shift to WGS 84 that a PROJ string can carry for a CRS. */
#include <string.h>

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

#define TO_WGS84(kind, table) \
    "SELECT " kind ",o.auth_name,o.code FROM geodetic_crs s CROSS JOIN " table " o ON source_crs_code=s.code AND " \
    "source_crs_auth_name=s.auth_name CROSS JOIN geodetic_crs t ON t.auth_name=target_crs_auth_name AND " \
    "t.code=target_crs_code WHERE s.datum_auth_name=?1 AND s.datum_code=?2 AND t.datum_auth_name='EPSG' AND " \
    "t.datum_code=6326 AND o.auth_name=?3 AND (?3<>'EPSG' OR (t.type='geocentric')=?4) AND NOT o.deprecated AND " \
    "NOT EXISTS(SELECT 1 FROM supersession WHERE superseded_table_name='" table "' AND " \
    "superseded_auth_name=o.auth_name AND superseded_code=o.code AND same_source_target_crs)"

/* Counts an authority's shifts, up to two. */
static bool count_shifts(Registry *registry, Arena *arena, const Crs *crs, const char *authority, double values[7], size_t *count, Error *error) {
    const Crs *geodetic = crs_geodetic(crs);
    Query query = query_begin(
        registry, error, TO_WGS84("?5", "helmert_transformation") " UNION ALL " TO_WGS84("?6", "concatenated_operation"),
        "Itiii", geodetic->datum->label.id, authority, geodetic->kind == CRS_GEOCENTRIC, TABLE_HELMERT, TABLE_CONCATENATED);
    while (*count < 2 && query_next(&query)) {
        const CrsOperation *operation = registry_operation_in(registry, arena, (RegistryTable)query_integer(&query, 0),
                                                              query_identifier(&query, NULL, 1), error);
        if (query_require(&query, operation != NULL) && operation && covers(operation, crs))
            *count += as_towgs84(operation, values);
    }
    return query_end(&query);
}

bool registry_towgs84(Registry *registry, Arena *arena, const Crs *crs, double values[7], bool *found, Error *error) {
    const char *own = crs->label.id.authority;
    size_t count = 0;
    if (own && strcmp(own, "EPSG") != 0 && !count_shifts(registry, arena, crs, own, values, &count, error))
        return false;
    if (count == 0 && !count_shifts(registry, arena, crs, "EPSG", values, &count, error))
        return false;
    *found = count == 1;
    return true;
}
