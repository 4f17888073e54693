/* Queries by area and by authority. */
#include "engine/crs/registry/areas.h"

#include "base/buffer.h"
#include "engine/crs/registry/query.h"

enum { NAMES_SHOWN = 4 };

bool registry_area(Registry *registry, const char *name, GeoBox *box, Error *error) {
    Query query = query_begin(registry, error,
                              "SELECT name,west_lon,south_lat,east_lon,north_lat,"
                              "lower(?1) IN(lower(name),lower(auth_name||':'||code)) AS exact FROM extent "
                              "WHERE west_lon NOT NULL AND (exact OR instr(lower(name),lower(?1)) AND NOT deprecated) "
                              "ORDER BY exact DESC,deprecated,auth_name<>'EPSG',length(name),name",
                              "t", name);
    Buffer names = {0};
    size_t count = 0;
    bool exact = false;
    while (!exact && count < NAMES_SHOWN && query_next(&query)) {
        *box = (GeoBox){query_number(&query, 1, 0), query_number(&query, 2, 0), query_number(&query, 3, 0),
                        query_number(&query, 4, 0)};
        exact = query_integer(&query, 5);
        const char *known = query_text(&query, 0);
        buffer_format(&names, "%s\"%s\"", count++ ? ", " : "", excerpt(known ? known : "").text);
    }
    bool ok = query_end(&query) && (!names.failed || FAIL_MEMORY(error));
    if (ok && count == 0)
        ok = FAIL(error, ERROR_NOT_FOUND,
                  "no area of use is named \"%s\"; give a name such as France, a code such as EPSG:1096, or "
                  "--bbox west,south,east,north",
                  excerpt(name).text);
    else if (ok && count > 1)
        ok = FAIL(error, ERROR_BAD_VALUE, "several areas of use match \"%s\"; give one in full, such as %s",
                  excerpt(name).text, buffer_text(&names));
    buffer_free(&names);
    return ok;
}

bool registry_check_authority(Registry *registry, const char *authority, Error *error) {
    Query query = query_begin(registry, error,
                              "SELECT 1 FROM helmert_transformation WHERE auth_name=?1 UNION ALL "
                              "SELECT 1 FROM grid_transformation WHERE auth_name=?1 UNION ALL "
                              "SELECT 1 FROM other_transformation WHERE auth_name=?1 UNION ALL "
                              "SELECT 1 FROM concatenated_operation WHERE auth_name=?1",
                              "t", authority);
    bool found = query_next(&query);
    return query_end(&query) &&
           (found || FAIL(error, ERROR_NOT_FOUND,
                          "the authority \"%s\" has no transformations; give EPSG, ESRI, IGNF, NKG, PROJ or any",
                          excerpt(authority).text));
}

#define NEAR(table, condition)                                                                                         \
    "SELECT c.auth_name,c.code,c.auth_name<>'EPSG',min(width*(north_lat-south_lat)) FROM usage "                       \
    "CROSS JOIN near ON near.auth_name=extent_auth_name AND near.code=extent_code CROSS JOIN " #table " c "            \
    "ON c.auth_name=object_auth_name AND c.code=object_code WHERE object_table_name='" #table "' "                     \
    "AND NOT c.deprecated AND c.auth_name NOT LIKE 'IAU%'" condition " GROUP BY 1,2"

bool registry_crss_near(Registry *registry, Arena *arena, double lon, double lat, double margin, Identifier **ids,
                        size_t *count, Error *error) {
    /* clang-format off */
    static const char sql[] =
        "WITH near AS(SELECT auth_name,code,south_lat,north_lat,east_lon-west_lon+360*(east_lon<west_lon) AS width "
        "FROM extent WHERE ?2 BETWEEN south_lat-?3 AND north_lat+?3 AND (?1 BETWEEN west_lon-?3 AND west_lon+width+?3 "
        "OR ?1+360 BETWEEN west_lon-?3 AND west_lon+width+?3 OR ?1-360>=west_lon-?3)) "
        NEAR(projected_crs, "") " UNION ALL " NEAR(geodetic_crs, " AND type='geographic 2D'") " ORDER BY 3,4,1,2";
    /* clang-format on */
    *ids = NULL;
    *count = 0;
    Query query = query_begin(registry, error, sql, "ddd", lon, lat, margin);
    while (query_next(&query)) {
        *ids = query_allocated(&query, arena_grow(arena, *ids, *count, sizeof **ids));
        if (*ids)
            (*ids)[(*count)++] = query_identifier(&query, arena, 0);
    }
    return query_end(&query);
}
