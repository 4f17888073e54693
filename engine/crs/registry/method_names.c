/* The methods that the registry's transformations use. */
#include "engine/crs/registry/method_names.h"

#include "engine/crs/registry/query.h"

bool registry_method_named(Registry *registry, Arena *arena, const char *name, Identifier *id, Error *error) {
    Query query = query_begin(registry, error,
                              "SELECT method_auth_name, method_code FROM ("
                              "SELECT method_auth_name, method_code, method_name FROM helmert_transformation UNION ALL "
                              "SELECT method_auth_name, method_code, method_name FROM grid_transformation UNION ALL "
                              "SELECT method_auth_name, method_code, method_name FROM other_transformation) "
                              "WHERE method_name = ? COLLATE NOCASE AND method_auth_name = 'EPSG' "
                              "ORDER BY CAST(method_code AS TEXT) IS ? DESC, method_code DESC LIMIT 1",
                              "tt", name, id->code);
    if (query_next(&query))
        *id = query_identifier(&query, arena, 0);
    return query_end(&query);
}
