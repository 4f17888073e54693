/* Opens the connection's store, and answers the engine's questions about files. */
#include "engine/operation/resources.h"

#include "engine/operation/settings.h"
#include "engine/text/encoding.h"
#include "grids/paths.h"
#include "grids/source.h"

#include <string.h>

static bool ask_registry(void *user, Arena *arena, const char *name, const char **new_name, const char **old_name,
                         Error *error) {
    Context *context = user;
    return !context->grid_names || context->grid_names(context, arena, name, new_name, old_name, error);
}

static void close_store(void *store) {
    store_release(store);
}

GridStore *context_grids(Context *context, Error *error) {
    if (context->grids)
        return context->grids;
    GridStore *store = store_open(error);
    if (!store)
        return NULL;
    store->renamer = ask_registry;
    store->renamer_user = context;
    TmercAlgorithm chosen = context->tmerc_algorithm;
    context->grids = store;
    bool ok = settings_load(context, error);
    if (!ok)
        store_release(store);
    ok = ok && (arena_on_free(&context->arena, close_store, store) || FAIL_MEMORY(error));
    if (!ok || chosen != TMERC_DEFAULT)
        context->tmerc_algorithm = chosen;
    return context->grids = ok ? store : NULL;
}

bool context_choose_tmerc_algorithm(Context *context, Error *error) {
    if (context->tmerc_algorithm != TMERC_DEFAULT)
        return true;
    return context->grids ? settings_load(context, error) : context_grids(context, error) != NULL;
}

bool grid_is_available(Context *context, const char *name, const char *other_name, bool *available, Error *error) {
    const GridStore *store = context_grids(context, error);
    Location location;
    if (!store)
        return false;
    *available = strcmp(name, "null") == 0 || locate_here(store, name, &location) ||
                 (other_name && locate_here(store, other_name, &location));
    if (*available || !store->settings.network)
        return true;
    Arena arena = {0};
    const char *new_name = NULL, *old_name = NULL;
    bool ok = ask_registry(context, &arena, name, &new_name, &old_name, error);
    *available = new_name && path_is_plain_name(new_name);
    arena_free(&arena);
    return ok;
}

void grid_explain_missing(Context *context, const char *name, Error *error) {
    GridStore *store = context_grids(context, error);
    if (store)
        locate_fail_missing(store, "grid", name, error);
}

uint64_t resource_text_mark(const Context *context) {
    return context->grids ? context->grids->text_bytes : 0;
}

bool resource_text_check(const Context *context, uint64_t mark, Error *error) {
    enum { MAX_MEGABYTES = 128 };
    return resource_text_mark(context) - mark <= (uint64_t)MAX_MEGABYTES << 20 ||
           FAIL(error, ERROR_LIMIT,
                "the steps read more than the limit of %d MB of init files or models; run the pipeline in parts",
                MAX_MEGABYTES);
}

char *resource_text(Context *context, Arena *arena, const char *what, const char *name, Error *error) {
    GridStore *store = context_grids(context, error);
    Location location;
    if (!store || !locate(store, name, &location, error))
        return NULL;
    Arena scratch = {0};
    const void *bytes;
    size_t size;
    char *text = NULL;
    if (location.place != PLACE_NONE && source_load(store, &location, &scratch, &bytes, &size, error)) {
        store->text_bytes += size;
        text = encoding_to_utf8(arena, bytes, size, error);
        if (!text && error->kind != ERROR_MEMORY)
            error_set(error, ERROR_BAD_FILE, "%s \"%s\" is not a text file; check the name, or save it as UTF-8", what,
                      excerpt(name).text);
    } else if (location.place == PLACE_NONE || error->kind == ERROR_MISSING_FILE) {
        locate_fail_missing(store, what, name, error);
    }
    arena_free(&scratch);
    return text;
}
