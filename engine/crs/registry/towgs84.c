/* The one shift to WGS 84, and the one geoid model, that a PROJ string can carry for a CRS. */
#include <string.h>

#include "engine/crs/binding.h"
#include "engine/crs/parts.h"
#include "engine/crs/registry/query.h"
#include "engine/crs/search/area.h"

static bool covers(const CrsOperation *operation, const Crs *crs) {
    if (!crs->label.usage_count || !crs->label.usages[0].has_box)
        return true;
    return operation->label.usage_count && operation->label.usages[0].has_box &&
           area_contains(operation->label.usages[0].box, crs->label.usages[0].box);
}

/* A Helmert transformation, alone or after a change of prime meridian. */
static bool as_towgs84(const CrsOperation *operation, double values[7]) {
    enum { LONGITUDE_ROTATION = 9601 };
    if (operation->step_count == 2 && identifier_epsg(operation->steps[0]->method_id) == LONGITUDE_ROTATION)
        operation = operation->steps[1];
    return operation_as_towgs84(operation, values);
}

#define SHIFTS(kind, table, own, wgs84)                                                                                \
    "SELECT " kind ",o.auth_name,o.code,'" own "'='target' FROM geodetic_crs g CROSS JOIN " table " o ON " own         \
    "_crs_code=g.code AND " own "_crs_auth_name=g.auth_name AND " wgs84 "_crs_auth_name='EPSG' AND +" wgs84            \
    "_crs_code=?4 WHERE datum_auth_name=?1 AND datum_code=?2 AND +o.auth_name=?3 AND NOT o.deprecated AND "            \
    "NOT EXISTS(SELECT 1 FROM supersession WHERE superseded_table_name='" table "' AND "                               \
    "superseded_auth_name=o.auth_name AND superseded_code=o.code AND same_source_target_crs)"

static bool is_for_same_area(const CrsOperation *operation, const Crs *crs) {
    const char *own = crs->label.usage_count ? crs->label.usages[0].area : NULL;
    const char *other = operation->label.usage_count ? operation->label.usages[0].area : NULL;
    return own && other && strcmp(own, other) == 0;
}

/* Counts an authority's different shifts. Those made for the CRS's very area put the others aside. */
static bool count_shifts(Registry *registry, Arena *arena, const Crs *crs, const char *authority, double values[7],
                         size_t *count, Error *error) {
    static const char sql[] = SHIFTS("?5", "helmert_transformation", "source", "target") " UNION ALL " SHIFTS(
        "?5", "helmert_transformation", "target", "source") " UNION ALL " SHIFTS("?6", "concatenated_operation",
                                                                                 "source", "target");
    const Crs *geodetic = crs_geodetic(crs);
    Query query = query_begin(registry, error, sql, "Itiii", geodetic->datum->label.id, authority,
                              geodetic->kind == CRS_GEOCENTRIC ? 4978 : 4326, TABLE_HELMERT, TABLE_CONCATENATED);
    bool same_area = false;
    while (query_next(&query)) {
        const CrsOperation *operation = registry_operation_in(registry, arena, (RegistryTable)query_integer(&query, 0),
                                                              query_identifier(&query, NULL, 1), error);
        double shift[7];
        if (!query_require(&query, operation != NULL) || !operation || !covers(operation, crs) ||
            !as_towgs84(operation, shift))
            continue;
        if (is_for_same_area(operation, crs) != same_area) {
            if (same_area)
                continue;
            same_area = true;
            *count = 0;
        }
        bool is_new = *count == 0;
        for (size_t i = 0; i < COUNT_OF(shift); i++) {
            double value = query_integer(&query, 3) ? 0 - shift[i] : shift[i];
            is_new = is_new || value != values[i];
            values[i] = value;
        }
        *count += is_new;
    }
    return query_end(&query);
}

bool registry_towgs84(Registry *registry, Arena *arena, const Crs *crs, double values[7], bool *found, Error *error) {
    const char *own = crs->label.id.authority;
    size_t count = 0;
    if (own && strcmp(own, "EPSG") != 0 && !count_shifts(registry, arena, crs, own, values, &count, error))
        return false;
    if (count != 1)
        count = 0;
    if (count == 0 && !count_shifts(registry, arena, crs, "EPSG", values, &count, error))
        return false;
    *found = count == 1;
    return true;
}

bool registry_geoid(Registry *registry, Arena *arena, Identifier datum, const char **grid, Error *error) {
    /* Heights on ETRS89 (4937) count as those on WGS 84 (4979), which the registry joins by a null shift. */
    Query query = query_begin(
        registry, error,
        "SELECT min(proj_grid_name) FROM vertical_crs v CROSS JOIN grid_transformation o ON target_crs_code=v.code AND "
        "target_crs_auth_name=v.auth_name CROSS JOIN grid_alternatives ON original_grid_name=grid_name "
        "WHERE datum_auth_name=? AND datum_code=? AND source_crs_auth_name='EPSG' AND +source_crs_code IN(4979,4937) "
        "AND NOT o.deprecated AND NOT EXISTS(SELECT 1 FROM supersession WHERE superseded_table_name="
        "'grid_transformation' AND superseded_auth_name=o.auth_name AND superseded_code=o.code "
        "AND same_source_target_crs) HAVING count(DISTINCT proj_grid_name)=1",
        "I", datum);
    *grid = query_next(&query) ? query_copy(&query, arena, 0) : NULL;
    return query_end(&query);
}
