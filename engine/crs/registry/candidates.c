/* The queries behind identification. */
#include "engine/crs/registry/candidates.h"

#include "engine/crs/compare.h"
#include "engine/crs/methods/methods.h"
#include "engine/crs/parts.h"
#include "engine/crs/registry/internal.h"

/* Offers the CRS whose identifier is in the first two columns. */
static void offer_row(Candidates *candidates, Query *query, RegistryTable table) {
    const Crs *crs = registry_crs_in(candidates->registry, candidates->arena, table, query_identifier(query, NULL, 0),
                                     candidates->error);
    query_require(query, crs && candidates->offer(candidates, crs));
}

static bool offer_all(Candidates *candidates, Query query, RegistryTable table) {
    while (query_next(&query))
        offer_row(candidates, &query, table);
    return query_end(&query);
}

static bool by_ellipsoid(Candidates *candidates, const Crs *crs) {
    Query query =
        query_begin(candidates->registry, candidates->error,
                    "SELECT auth_name,code FROM ellipsoid WHERE uom_code<>9001 OR abs(semi_major_axis-?)<0.01", "d",
                    measure_si(crs->datum->ellipsoid.semi_major));
    while (query_next(&query)) {
        const CrsEllipsoid *ellipsoid =
            registry_ellipsoid(candidates->registry, query_identifier(&query, NULL, 0), candidates->error);
        if (!query_require(&query, ellipsoid != NULL) || !ellipsoid ||
            !ellipsoids_equal(ellipsoid, &crs->datum->ellipsoid))
            continue;
        Query crss = query_begin(candidates->registry, candidates->error,
                                 "SELECT g.auth_name,g.code FROM geodetic_datum d CROSS JOIN geodetic_crs g ON "
                                 "datum_auth_name=d.auth_name AND datum_code=d.code WHERE ellipsoid_auth_name=? AND "
                                 "ellipsoid_code=? AND type=?",
                                 "It", ellipsoid->label.id, crs_type_name(crs));
        query_require(&query, offer_all(candidates, crss, TABLE_GEODETIC_CRS));
    }
    return query_end(&query);
}

bool candidates_by_datum(Candidates *candidates, const Crs *crs) {
    bool vertical = crs->kind == CRS_VERTICAL;
    if (!crs->datum->label.id.code)
        return vertical || by_ellipsoid(candidates, crs);
    const char *sql = vertical ? "SELECT auth_name,code FROM vertical_crs WHERE datum_auth_name=? AND datum_code=?"
                               : "SELECT auth_name,code FROM geodetic_crs WHERE datum_auth_name=? AND datum_code=?";
    return offer_all(candidates, query_begin(candidates->registry, candidates->error, sql, "I", crs->datum->label.id),
                     vertical ? TABLE_VERTICAL_CRS : TABLE_GEODETIC_CRS);
}

#define BASE_JOIN " CROSS JOIN geodetic_crs g ON g.auth_name=geodetic_crs_auth_name AND g.code=geodetic_crs_code "
#define ON_DATUM "(?1 ISNULL OR datum_auth_name=?1 AND datum_code=?2)"

static bool by_longitude(Candidates *candidates, const Crs *crs, double minutes) {
    Query query =
        query_begin(candidates->registry, candidates->error,
                    "SELECT p.auth_name,p.code,c.auth_name,c.code FROM conversion c CROSS JOIN projected_crs p "
                    "ON conversion_code=c.code AND conversion_auth_name=c.auth_name" BASE_JOIN
                    "WHERE longitude BETWEEN ?3-1.5 AND ?3+1.5 AND " ON_DATUM,
                    "Id", crs->datum->label.id, minutes);
    const CrsOperation *conversion = NULL;
    bool fits = false;
    while (query_next(&query)) {
        Identifier id = query_identifier(&query, NULL, 2);
        if (!conversion || !identifier_equal(conversion->label.id, id)) {
            conversion = registry_conversion(candidates->registry, candidates->arena, id, candidates->error);
            fits = query_require(&query, conversion != NULL) &&
                   conversions_equal(conversion, crs->conversion, &crs->datum->ellipsoid);
        }
        if (fits)
            offer_row(candidates, &query, TABLE_PROJECTED_CRS);
    }
    return query_end(&query);
}

bool candidates_by_projection(Candidates *candidates, const Crs *crs) {
    double longitude = conversion_value(crs->conversion, PARAMETER_LON_ORIGIN);
    return by_longitude(candidates, crs, 60 * longitude) &&
           by_longitude(candidates, crs, 60 * (longitude - copysign(360, longitude)));
}

bool candidates_from_texts(Candidates *candidates, const Crs *crs) {
    return offer_all(candidates,
                     query_begin(candidates->registry, candidates->error,
                                 "SELECT p.auth_name,p.code FROM projected_crs p" BASE_JOIN
                                 "WHERE conversion_code ISNULL AND " ON_DATUM,
                                 "I", crs->datum->label.id),
                     TABLE_PROJECTED_CRS);
}

bool candidates_by_horizontal(Candidates *candidates, Identifier horizontal) {
    return offer_all(
        candidates,
        query_begin(candidates->registry, candidates->error,
                    "SELECT auth_name,code FROM compound_crs WHERE horiz_crs_auth_name=? AND horiz_crs_code=?", "I",
                    horizontal),
        TABLE_COMPOUND_CRS);
}
