/* What this build is. */
#include "engine/crs/registry/registry.h"
#include "engine/operation/resources.h"
#include "ext/family.h"
#include "ext/version.h"
#include "grids/store.h"

static bool extension_version(Call *call) {
    sqlite3_result_text(call->sql, EXTENSION_VERSION, -1, SQLITE_STATIC);
    return true;
}

static bool add_registry(Call *call, Buffer *text) {
    static const char *const keys[] = {"EPSG.VERSION", "EPSG.DATE", "ESRI.VERSION", "IGNF.VERSION", "PROJ.VERSION"};
    Context *engine = &call->connection->engine;
    Registry *registry = context_registry(engine, &call->error);
    if (!registry)
        return false;
    buffer_format(text, "Registry: %s\n", registry_database(engine) ? registry_database(engine) : "built in");
    if (registry_auxiliary(engine))
        buffer_format(text, "Auxiliary database: %s\n", registry_auxiliary(engine));
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        const char *value;
        if (!registry_metadata(registry, &call->arena, keys[i], &value, &call->error))
            return false;
        if (value)
            buffer_format(text, "%s: %s\n", keys[i], value);
    }
    return true;
}

static bool debug(Call *call) {
    Context *engine = &call->connection->engine;
    const GridStore *store = context_grids(engine, &call->error);
    Buffer text = {0};
    buffer_format(&text, "Version: %s\nCompiler: %s\nSQLite: %s\nVector width: %s\n", EXTENSION_VERSION, __VERSION__,
                  sqlite3_libversion(), simd_name(engine->simd));
    if (!store || !add_registry(call, &text)) {
        buffer_free(&text);
        return false;
    }
    buffer_format(&text, "Search path: %s\nNetwork: %s", store_search_path(store, &call->arena),
                  store->settings.network ? "on" : "off");
    return call_return_text(call, &text);
}

static const Function functions[] = {
    {"proj_extension_version", 0, 0, "", extension_version},
    {"proj_debug", 0, 0, "", debug, FUNCTION_VOLATILE},
    {0},
};

const Family about_family = {functions, NULL};
