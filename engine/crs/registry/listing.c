/* One query for each table of CRSs, which uses the key whatever the filter. */
#include "engine/crs/registry/listing.h"

#include <math.h>
#include <string.h>

#include "engine/crs/parts.h"
#include "engine/crs/registry/internal.h"

struct CrsListing {
    Registry *registry;
    Error *error;
    CrsFilter filter;
    int next_table;
    Query query;
    Arena row;
};

#define KEY(alias, prefix) #alias ".auth_name=" prefix "_auth_name AND " #alias ".code=" prefix "_code"
#define UNIT_OF(crs)                                                                                                   \
    "(SELECT iif(u.code=9122 OR conv_factor ISNULL,'degree',u.name) FROM axis a CROSS JOIN unit_of_measure u ON " KEY( \
        u, "uom") " WHERE a.coordinate_system_auth_name=" crs ".coordinate_system_auth_name AND "                      \
                  "a.coordinate_system_code=" crs ".coordinate_system_code ORDER BY coordinate_system_order)"
#define METHOD_OF(crs) "(SELECT method_name FROM conversion v WHERE " KEY(v, crs ".conversion") ")"
#define JOIN(table, alias, prefix) " LEFT JOIN " table " " #alias " ON " KEY(alias, prefix)
#define JOIN_DATUM(crs)                                                                                                \
    JOIN("geodetic_datum", d, crs ".datum")                                                                            \
    JOIN("ellipsoid", l, "ellipsoid") JOIN("celestial_body", b, "celestial_body")
#define LISTING(table, type, details, joins)                                                                           \
    "SELECT c.auth_name,c.code,c.name," type ",c.deprecated,e.name,west_lon,south_lat,east_lon,north_lat," details     \
    " FROM authority o CROSS JOIN " table " c ON c.auth_name=o.auth_name LEFT JOIN usage ON object_table_name='" table \
    "' AND object_auth_name=c.auth_name AND object_code=c.code AND position=1" JOIN("extent", e, "extent") joins       \
        " WHERE (?1 ISNULL OR o.auth_name=?1) AND c.code BETWEEN ifnull(?2,-9e99) AND ifnull(?2,x'ff') AND "           \
        "(?3 ISNULL OR " type "=?3)"

static const struct {
    const char *type; /* NULL for several */
    const char *sql;
} tables[] = {
    [TABLE_GEODETIC_CRS] = {NULL,
                            LISTING("geodetic_crs", "c.type", UNIT_OF("c") ",NULL,d.name,b.name", JOIN_DATUM("c"))},
    [TABLE_PROJECTED_CRS] = {"projected",
                             LISTING("projected_crs", "'projected'", UNIT_OF("c") "," METHOD_OF("c") ",d.name,b.name",
                                     JOIN("geodetic_crs", g, "geodetic_crs") JOIN_DATUM("g"))},
    [TABLE_VERTICAL_CRS] = {"vertical", LISTING("vertical_crs", "'vertical'", UNIT_OF("c") ",NULL,d.name,'Earth'",
                                                JOIN("vertical_datum", d, "datum"))},
    [TABLE_COMPOUND_CRS] = {"compound", LISTING("compound_crs", "'compound'", "NULL,NULL,NULL,NULL", "")},
};

static void close_listing(void *object) {
    CrsListing *listing = object;
    query_end(&listing->query);
    arena_free(&listing->row);
}

CrsListing *listing_open(Registry *registry, Arena *arena, CrsFilter filter, Error *error) {
    CrsListing *listing = arena_copy(arena, &(CrsListing){registry, error, filter}, sizeof *listing);
    if (listing && arena_on_free(arena, close_listing, listing))
        return listing;
    error_set_memory(error);
    return NULL;
}

/* A compound CRS, or one that is held as text, has to be loaded. One that cannot be is listed without details. */
static bool load_details(CrsListing *listing, CrsEntry *entry) {
    const Crs *crs = registry_crs_in(listing->registry, &listing->row, (RegistryTable)(listing->next_table - 1),
                                     entry->id, listing->error);
    if (!crs || !(crs = crs_horizontal(crs)))
        return listing->error->kind != ERROR_MEMORY;
    entry->unit = crs->cs.axes[0].unit.name;
    entry->method = crs->conversion ? crs->conversion->method : NULL;
    entry->datum = crs->datum->label.name;
    entry->body = crs->datum->ellipsoid.body;
    return true;
}

static bool read_entry(CrsListing *listing, CrsEntry *entry) {
    Query *query = &listing->query;
    const char *name = query_text(query, 2);
    *entry = (CrsEntry){
        .id = query_identifier(query, NULL, 0),
        .name = name ? name : "unknown",
        .type = query_text(query, 3),
        .deprecated = query_integer(query, 4) != 0,
        .area = query_text(query, 5),
        .box = {query_number(query, 6, NAN), query_number(query, 7, NAN), query_number(query, 8, NAN),
                query_number(query, 9, NAN)},
        .unit = query_text(query, 10),
        .method = query_text(query, 11),
        .datum = query_text(query, 12),
        .body = query_text(query, 13),
    };
    arena_free(&listing->row);
    return !query->failed && (entry->unit || load_details(listing, entry));
}

bool listing_next(CrsListing *listing, CrsEntry *entry) {
    const CrsFilter *filter = &listing->filter;
    *entry = (CrsEntry){0};
    while (!query_next(&listing->query)) {
        if (!query_end(&listing->query))
            return false;
        if (listing->next_table == COUNT_OF(tables))
            return true;
        int table = listing->next_table++;
        if (!filter->type || !tables[table].type || strcmp(filter->type, tables[table].type) == 0)
            listing->query = query_begin(listing->registry, listing->error, tables[table].sql, "ttt", filter->authority,
                                         filter->code, filter->type);
    }
    return read_entry(listing, entry);
}
