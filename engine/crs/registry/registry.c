/* The registry's life in a context: opening, settings, and the objects that it keeps. */
#include <stdlib.h>
#include <string.h>

#include "base/ascii.h"
#include "engine/crs/parts.h"
#include "engine/crs/registry/internal.h"

typedef struct Kept {
    int shelf;
    Identifier id;
    const void *object;
    struct Kept *next;
} Kept;

static const char *const table_names[TABLE_COUNT] = {
    "geodetic_crs",         "projected_crs",          "vertical_crs",
    "compound_crs",         "helmert_transformation", "grid_transformation",
    "other_transformation", "concatenated_operation", "conversion",
    "geodetic_datum",       "vertical_datum",         "ellipsoid",
    "prime_meridian",       "unit_of_measure",
};

const char *registry_table_name(RegistryTable table) {
    return table_names[table];
}

RegistryTable registry_table_named(const char *name) {
    int table = 0;
    while (table < TABLE_COUNT && (!name || strcmp(name, table_names[table]) != 0))
        table++;
    return (RegistryTable)table;
}

/* A query that is still running keeps its connection alive until it ends. */
static void disconnect(Registry *registry) {
    while (registry->idle_count)
        sqlite3_finalize(registry->idle[--registry->idle_count].statement);
    sqlite3_close_v2(registry->db);
    registry->db = NULL;
    registry->has_rest = registry->damaged = false;
    memset((void *)registry->kept, 0, sizeof registry->kept);
}

static void release(void *object) {
    Registry *registry = object;
    disconnect(registry);
    arena_free(&registry->arena);
    memory_free(registry->database);
    memory_free(registry->auxiliary);
    registry->context->registry = NULL;
    memory_free(registry);
}

static const char *unless_empty(const char *text) {
    return text && *text ? text : NULL;
}

static const char *auxiliary_from_environment(void) {
    return unless_empty(getenv("PROJ_AUX_DB")); /* safe in threads: we never write the environment */
}

static Registry *unopened_registry(Context *context, Error *error) {
    if (context->registry)
        return context->registry;
    Registry *registry = memory_zeroed(1, sizeof *registry);
    const char *auxiliary = auxiliary_from_environment();
    if (!registry || (auxiliary && !(registry->auxiliary = memory_copy_text(auxiliary)))) {
        memory_free(registry);
        error_set_memory(error);
        return NULL;
    }
    registry->context = context;
    if (!arena_on_free(&context->arena, release, registry)) {
        error_set_memory(error);
        return NULL;
    }
    return context->registry = registry;
}

Registry *context_registry(Context *context, Error *error) {
    Registry *registry = unopened_registry(context, error);
    if (!registry || (registry->db && !registry->damaged))
        return registry;
    sqlite3 *db = registry_connect(registry->database, registry->auxiliary, error);
    if (!db)
        return NULL;
    disconnect(registry);
    registry->db = db;
    return registry;
}

static bool change_setting(Registry *registry, char **setting, const char *value, Error *error) {
    char *copy = unless_empty(value) ? memory_copy_text(value) : NULL;
    if (unless_empty(value) && !copy)
        return FAIL_MEMORY(error);
    char *before = *setting;
    *setting = copy;
    sqlite3 *db = registry_connect(registry->database, registry->auxiliary, error);
    if (!db) {
        *setting = before;
        memory_free(copy);
        return false;
    }
    memory_free(before);
    disconnect(registry);
    registry->db = db;
    return true;
}

bool registry_set_database(Context *context, const char *path, Error *error) {
    Registry *registry = unopened_registry(context, error);
    return registry && change_setting(registry, &registry->database, path, error);
}

bool registry_set_auxiliary(Context *context, const char *paths, Error *error) {
    Registry *registry = unopened_registry(context, error);
    return registry && change_setting(registry, &registry->auxiliary, paths, error);
}

const char *registry_database(const Context *context) {
    return context->registry ? context->registry->database : NULL;
}

const char *registry_auxiliary(const Context *context) {
    return context->registry ? context->registry->auxiliary : auxiliary_from_environment();
}

bool registry_metadata(Registry *registry, Arena *arena, const char *key, const char **value, Error *error) {
    Query query = query_begin(registry, error, "SELECT value FROM metadata WHERE key=?", "t", key);
    *value = query_next(&query) ? query_copy(&query, arena, 0) : NULL;
    return query_end(&query);
}

const char *registry_authority(Registry *registry, Arena *arena, const char *typed, Error *error) {
    static const char *const usual[] = {"EPSG", "ESRI", "IGNF", "OGC", "IAU_2015", "NKG", "PROJ"};
    for (size_t i = 0; i < COUNT_OF(usual); i++)
        if (ascii_equal(typed, usual[i]))
            return usual[i];
    /* "IAU" stands for the latest "IAU_<year>". */
    Query query = query_begin(registry, error,
                              "SELECT auth_name FROM authority WHERE auth_name=?1 COLLATE NOCASE"
                              " OR upper(substr(auth_name,1,length(?1)+1))=upper(?1)||'_'"
                              " ORDER BY auth_name<>?1,length(auth_name),auth_name DESC LIMIT 1",
                              "t", typed);
    const char *spelling = query_next(&query) ? query_copy(&query, arena, 0) : typed;
    return query_end(&query) ? spelling : NULL;
}

static size_t bucket_of(int shelf, Identifier id) {
    size_t hash = (size_t)shelf;
    for (const char *c = id.code; c && *c; c++)
        hash = hash * 31 + (unsigned char)*c;
    return hash % KEPT_BUCKETS;
}

const void *registry_kept(const Registry *registry, int shelf, Identifier id) {
    for (const Kept *kept = registry->kept[bucket_of(shelf, id)]; kept; kept = kept->next)
        if (kept->shelf == shelf && identifier_equal(kept->id, id))
            return kept->object;
    return NULL;
}

const void *registry_keep(Registry *registry, int shelf, Identifier id, const void *object, Error *error) {
    Kept *kept = arena_alloc(&registry->arena, sizeof *kept);
    if (!kept) {
        error_set_memory(error);
        return NULL;
    }
    Kept **bucket = &registry->kept[bucket_of(shelf, id)];
    *kept = (Kept){shelf, id, object, *bucket};
    *bucket = kept;
    return object;
}
