/* proj_config: reads and changes this connection's settings. */
#include <string.h>

#include "base/ascii.h"
#include "engine/crs/registry/registry.h"
#include "engine/operation/resources.h"
#include "engine/operation/settings.h"
#include "ext/family.h"
#include "grids/store.h"

/* Those that proj.ini cannot give. A value of NULL means the default. */
typedef struct {
    const char *key;
    bool (*set)(Context *context, const char *value, Error *error);
    const char *(*get)(const Context *context);
} OwnSetting;

static bool set_search_path(Context *context, const char *value, Error *error) {
    return store_set_search_path(context->grids, value, error) && settings_load(context, error);
}

static bool set_simd(Context *context, const char *value, Error *error) {
    if (!value || ascii_equal(value, "auto")) {
        context->simd = simd_widest();
        return true;
    }
    char offered[80] = "";
    for (SimdWidth width = 0; width < SIMD_WIDTHS; width++) {
        if (!simd_supported(width))
            continue;
        if (ascii_equal(value, simd_name(width))) {
            context->simd = width;
            return true;
        }
        size_t length = strlen(offered);
        format_text(offered + length, sizeof offered - length, "'%s', ", simd_name(width));
    }
    return FAIL(error, ERROR_BAD_VALUE, "simd cannot be \"%s\" on this processor; give %sor 'auto'",
                excerpt(value).text, offered);
}

static const char *get_simd(const Context *context) {
    return simd_name(context->simd);
}

static const OwnSetting own_settings[] = {
    {"search_path", set_search_path, NULL},
    {"database", registry_set_database, registry_database},
    {"aux_database", registry_set_auxiliary, registry_auxiliary},
    {"simd", set_simd, get_simd},
};

/* Our own keys are numbered first, then those of settings.h. */
static const char *key_at(size_t index) {
    return index < COUNT_OF(own_settings) ? own_settings[index].key : settings_key(index - COUNT_OF(own_settings));
}

static bool find_key(Call *call, const char *key, size_t *index) {
    Suggestion suggestion = {.typed = key};
    char known[200] = "";
    for (*index = 0; key_at(*index); ++*index) {
        if (ascii_equal(key, key_at(*index)))
            return true;
        suggestion_offer(&suggestion, key_at(*index));
        size_t length = strlen(known);
        format_text(known + length, sizeof known - length, "%s%s", length ? ", " : "", key_at(*index));
    }
    if (suggestion.best)
        return FAIL(&call->error, ERROR_NOT_FOUND, "unknown key \"%s\"; did you mean \"%s\"?", excerpt(key).text,
                    suggestion.best);
    return FAIL(&call->error, ERROR_NOT_FOUND, "unknown key \"%s\"; the keys are %s", excerpt(key).text, known);
}

static bool change(Call *call, size_t index) {
    Context *context = &call->connection->engine;
    const char *value;
    if (!call_text(call, 1, &value))
        return false;
    bool ok = index < COUNT_OF(own_settings)
                  ? own_settings[index].set(context, value, &call->error)
                  : settings_set(context, index - COUNT_OF(own_settings), value, &call->error);
    /* Running out of memory may have left a change half made. */
    if (ok || call->error.kind == ERROR_MEMORY) {
        store_forget_files(context->grids);
        connection_forget_plans(call->connection);
    }
    return ok;
}

static bool answer(Call *call, size_t index) {
    const Context *context = &call->connection->engine;
    SettingValue value = {0};
    if (index >= COUNT_OF(own_settings))
        value = settings_get(context, index - COUNT_OF(own_settings));
    else if (own_settings[index].get)
        value.text = own_settings[index].get(context);
    else if (!(value.text = store_search_path(context->grids, &call->arena)))
        return FAIL_MEMORY(&call->error);

    if (!value.is_number)
        sqlite3_result_text(call->sql, value.text, -1, SQLITE_TRANSIENT);
    else if (value.number == (double)(sqlite3_int64)value.number)
        sqlite3_result_int64(call->sql, (sqlite3_int64)value.number);
    else
        sqlite3_result_double(call->sql, value.number);
    return true;
}

static bool config(Call *call) {
    const char *key;
    size_t index;
    return call_text(call, 0, &key) && find_key(call, key ? key : "NULL", &index) &&
           context_grids(&call->connection->engine, &call->error) && (call->count < 2 || change(call, index)) &&
           answer(call, index);
}

static const Function functions[] = {
    {"proj_config", 1, 2, "key [, value]", config, FUNCTION_DIRECT_ONLY},
    {0},
};

const Family config_family = {functions};
