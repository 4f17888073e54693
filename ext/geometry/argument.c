/* Reading a geometry from a call, and giving one back. */
#include "ext/geometry/argument.h"

bool call_geometry(Call *call, int index, Geometry *geometry) {
    sqlite3_value *value = call->arguments[index];
    int type = sqlite3_value_type(value);
    if (type == SQLITE_INTEGER || type == SQLITE_FLOAT)
        return FAIL(&call->error, ERROR_BAD_VALUE,
                    "argument %d is the number %.12g where a geometry belongs; give WKB, WKT, GeoJSON or the like",
                    index + 1, sqlite3_value_double(value));
    const void *bytes = type == SQLITE_TEXT ? sqlite3_value_text(value) : sqlite3_value_blob(value);
    size_t size = (size_t)sqlite3_value_bytes(value);
    if (!bytes && (size || type == SQLITE_TEXT))
        return FAIL_MEMORY(&call->error);
    return geometry_open(&call->arena, bytes, size, type == SQLITE_TEXT, geometry, &call->error);
}

CachedPlan *plan_for_srid(Call *call, Verb verb, const Geometry *geometry, const char *target, const char *options) {
    if (geometry->srid <= 0) {
        error_set(&call->error, ERROR_MISSING_PARAMETER,
                  "the geometry has no SRID that names its CRS; give the source too: proj_transform_geom(source, "
                  "target, geometry)");
        return NULL;
    }
    char digits[12] = "", *source = digits + sizeof digits - 1;
    for (int rest = geometry->srid; rest; rest /= 10)
        *--source = (char)('0' + rest % 10);
    CachedPlan *plan = cache_for_texts(call, verb, source, target, options);
    if (!plan && call->error.kind == ERROR_NOT_FOUND && geometry->encoding == GEOMETRY_GEOPACKAGE)
        error_set(&call->error, ERROR_NOT_FOUND,
                  "%s (if the srs_id %s is the GeoPackage's own, give its definition in gpkg_spatial_ref_sys to "
                  "proj_transform_geom as the source)",
                  call->error.message, source);
    return plan;
}

bool call_return_transformed(Call *call, const Geometry *geometry, const CachedPlan *plan) {
    GeometryJob job = geometry_job(&call->connection->engine, plan->transformer);
    Buffer result = {0};
    Envelope envelope;
    if (!geometry_transform(geometry, &job, &result, &envelope, &call->error)) {
        buffer_free(&result);
        return plan->or_null && error_is_of_point(&call->error);
    }
    if (geometry->encoding == GEOMETRY_GEOJSON)
        return call_return_json(call, &result);
    return geometry_is_text(geometry) ? call_return_text(call, &result) : call_return_blob(call, &result);
}

bool call_transform_from_srid(Call *call, int geometry_index, int target_index, int options_index) {
    Geometry geometry;
    const char *target, *options;
    if (!call_text(call, target_index, &target) || !call_text(call, options_index, &options) ||
        !call_geometry(call, geometry_index, &geometry))
        return false;
    if (!target || geometry.encoding == GEOMETRY_BLANK)
        return true;
    const CachedPlan *plan = plan_for_srid(call, VERB_PROJ_TRANSFORM, &geometry, target, options);
    return plan && call_return_transformed(call, &geometry, plan);
}
