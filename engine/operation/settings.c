/* Settings as a table: their names in proj_config, proj.ini and the environment, their defaults and their ranges. */
#include "engine/operation/settings.h"

#include <string.h>

#include "base/ascii.h"
#include "base/buffer.h"
#include "engine/text/encoding.h"
#include "engine/text/typed.h"
#include "grids/paths.h"
#include "grids/source.h"
#include "grids/tiles.h"

typedef enum { SETTING_SWITCH, SETTING_NUMBER, SETTING_URL, SETTING_PATH, SETTING_CACHE, SETTING_TMERC } SettingKind;

typedef struct {
    const char *key, *ini_key, *fallback;
    SettingKind kind;
    size_t offset;
    const char *variables[3];
    const char *unit;
    double least, most;
} Setting;

#define AT(member) offsetof(StoreSettings, member)
static const Setting settings[] = {
    {"network", "network", "off", SETTING_SWITCH, AT(network), {"PROJ_NETWORK"}},
    {"endpoint", "cdn_endpoint", "https://cdn.proj.org", SETTING_URL, AT(endpoint), {"PROJ_NETWORK_ENDPOINT"}},
    {"ca_bundle",
     "ca_bundle_path",
     "",
     SETTING_PATH,
     AT(ca_bundle),
     {"PROJ_CURL_CA_BUNDLE", "CURL_CA_BUNDLE", "SSL_CERT_FILE"}},
    {"timeout", NULL, "30", SETTING_NUMBER, AT(timeout_seconds), .unit = "seconds", 1, 3600},
    {"cache", "cache_enabled", "on", SETTING_CACHE, AT(cache_folder)},
    {"cache_size", "cache_size_MB", "300", SETTING_NUMBER, AT(cache_megabytes), .unit = "megabytes", 0, 1 << 20},
    {"cache_ttl", "cache_ttl_sec", "86400", SETTING_NUMBER, AT(cache_ttl_seconds), .unit = "seconds", 0, 1e10},
    {"tile_cache", NULL, "256", SETTING_NUMBER, AT(tile_megabytes), .unit = "megabytes", 0, 1 << 20},
    {"tmerc_algo", "tmerc_default_algo", "poder_engsager", SETTING_TMERC},
};

static const char *const tmerc_names[] = {[TMERC_DEFAULT] = "default",
                                          [TMERC_PODER_ENGSAGER] = "poder_engsager",
                                          [TMERC_EVENDEN_SNYDER] = "evenden_snyder",
                                          [TMERC_AUTO] = "auto"};

const char *settings_key(size_t index) {
    return index < COUNT_OF(settings) ? settings[index].key : NULL;
}

static void *member(const Context *context, const Setting *setting) {
    return (char *)&context->grids->settings + setting->offset;
}

static bool read_switch(const char *text, bool *on) {
    static const char *const words[] = {"0", "1", "off", "on", "no", "yes", "false", "true"};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (ascii_equal(text, words[i])) {
            *on = i % 2;
            return true;
        }
    return false;
}

/* Empty text is stored as NULL. */
static bool store_text(char **place, const char *text, Error *error) {
    char *copy = *text ? memory_copy_text(text) : NULL;
    if (*text && !copy)
        return FAIL_MEMORY(error);
    memory_free(*place);
    *place = copy;
    return true;
}

static bool apply_number(const Setting *setting, const char *text, double *place, Error *error) {
    double number;
    if (!typed_number(text, strlen(text), &number, error) || !(number >= setting->least && number <= setting->most))
        return FAIL(error, ERROR_BAD_VALUE, "%s cannot be \"%s\"; give %s, from %.0f to %.0f", setting->key,
                    excerpt(text).text, setting->unit, setting->least, setting->most);
    *place = number;
    return true;
}

static bool apply_url(const char *text, char **place, Error *error) {
    if (!store_text(place, text, error))
        return false;
    for (size_t length = strlen(text); *place && length > 1 && text[length - 1] == '/';)
        (*place)[--length] = 0;
    return true;
}

static bool apply_cache(const char *text, char **place, Error *error) {
    Path user, folder = {""};
    bool on;
    if (read_switch(text, &on)) {
        if (on && !(store_user_folder(&user) && path_join(&folder, user.text, "sqlite-proj-cache")))
            folder.text[0] = 0;
    } else if (!text[strspn(text, "0123456789.-")] || !path_make_absolute(&folder, text, strlen(text))) {
        return FAIL(error, ERROR_BAD_VALUE,
                    "cache cannot be \"%s\"; give 'on', 'off' or a folder, and set the size with 'cache_size'",
                    excerpt(text).text);
    }
    return store_text(place, folder.text, error);
}

static bool apply_tmerc(Context *context, const char *text, Error *error) {
    for (TmercAlgorithm i = TMERC_PODER_ENGSAGER; i <= TMERC_AUTO; i++)
        if (ascii_equal(text, tmerc_names[i])) {
            context->tmerc_algorithm = i;
            return true;
        }
    return FAIL(error, ERROR_BAD_VALUE,
                "tmerc_algo cannot be \"%s\"; give 'poder_engsager', 'evenden_snyder' or 'auto'", excerpt(text).text);
}

static bool apply(Context *context, const Setting *setting, const char *text, Error *error) {
    void *place = member(context, setting);
    switch (setting->kind) {
    case SETTING_SWITCH:
        return read_switch(text, place) ||
               FAIL(error, ERROR_BAD_VALUE, "%s cannot be \"%s\"; give 1 or 0", setting->key, excerpt(text).text);
    case SETTING_NUMBER:
        return apply_number(setting, text, place, error);
    case SETTING_URL:
        return apply_url(text, (char **)place, error);
    case SETTING_PATH:
        return store_text((char **)place, text, error);
    case SETTING_CACHE:
        return apply_cache(text, (char **)place, error);
    default:
        return apply_tmerc(context, text, error);
    }
}

/* Copies the text without the spaces and quotes around it. */
static void copy_trimmed(const char *start, const char *end, Path *out) {
    for (size_t space; start < end && (space = *start == '"' ? 1 : typed_space(start, end));)
        start += space;
    while (start < end && (ascii_is_space(end[-1]) || end[-1] == '"'))
        end--;
    size_t length = end - start < PATH_SIZE ? (size_t)(end - start) : 0;
    memcpy(out->text, start, length);
    out->text[length] = 0;
}

/* Notes where each setting's last "key = value" line has its value. */
static void scan_ini(const char *ini, const char *values[]) {
    for (const char *line = ini, *end; *line; line = end + strspn(end, "\r\n")) {
        end = line + strcspn(line, "\r\n");
        const char *equals = *line == ';' ? NULL : memchr(line, '=', (size_t)(end - line));
        if (!equals)
            continue;
        Path key;
        copy_trimmed(line, equals, &key);
        for (size_t i = 0; i < COUNT_OF(settings); i++)
            if (settings[i].ini_key && ascii_equal(key.text, settings[i].ini_key))
                values[i] = equals + 1;
    }
}

static const char *ini_value(const Setting *setting, const char *start, Path *value) {
    if (!start)
        return NULL;
    const char *end = start;
    while (*end && *end != '\r' && *end != '\n' && !((*end == ';' || *end == '#') && ascii_is_space(end[-1])))
        end++;
    copy_trimmed(start, end, value);
    /* A file says whether to cache, never where. A negative size or age means no limit. */
    bool on;
    if (setting->kind == SETTING_CACHE && !read_switch(value->text, &on))
        return "";
    if (setting->kind == SETTING_NUMBER && value->text[0] == '-')
        format_text(value->text, PATH_SIZE, "%.0f", setting->most);
    return value->text[0] ? value->text : NULL;
}

/* A faulty value is logged and passed over: an error here would stop every function, proj_config too. */
static bool load_one(Context *context, const Setting *setting, const char *in_ini, Error *error) {
    Path value, room;
    const char *choices[] = {NULL, ini_value(setting, in_ini, &value), setting->fallback};
    for (size_t i = 0; i < COUNT_OF(setting->variables) && setting->variables[i] && !choices[0]; i++)
        choices[0] = system_variable(setting->variables[i], &room);
    if (setting->kind == SETTING_SWITCH && choices[0])
        choices[1] = NULL; /* whatever the variable says but yes is no */
    for (size_t i = 0; i < COUNT_OF(choices); i++) {
        if (!choices[i])
            continue;
        if (apply(context, setting, choices[i], error))
            return true;
        if (error->kind == ERROR_MEMORY)
            break;
        format_text(error->message, sizeof error->message, "the value of %s in %s is not understood, and is ignored",
                    i == 0 ? setting->variables[0] : setting->ini_key, i == 0 ? "the environment" : "proj.ini");
        if (context->log)
            context->log(error->message);
    }
    return false;
}

bool settings_load_text(Context *context, const char *ini, Error *error) {
    const char *values[COUNT_OF(settings)] = {0};
    scan_ini(ini, values);
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        if (!(context->grids->settings.pinned & 1U << i) && !load_one(context, &settings[i], values[i], error))
            return false;
    return true;
}

bool settings_load(Context *context, Error *error) {
    Arena arena = {0};
    Location location;
    const void *bytes;
    size_t size;
    const char *ini = "";
    if (locate_on_disk(context->grids, "proj.ini", &location))
        ini = source_load(context->grids, &location, &arena, &bytes, &size, error)
                  ? encoding_to_utf8(&arena, bytes, size, error)
                  : NULL;
    if (!ini && error->kind != ERROR_MEMORY && context->log)
        context->log("proj.ini cannot be read as text, and is ignored");
    bool ok = (ini || error->kind != ERROR_MEMORY) && settings_load_text(context, ini ? ini : "", error);
    arena_free(&arena);
    return ok;
}

bool settings_set(Context *context, size_t index, const char *value, Error *error) {
    GridStore *store = context->grids;
    const Setting *setting = &settings[index];
    Path text;
    if (value) {
        copy_trimmed(value, value + strlen(value), &text);
        if (strlen(value) >= PATH_SIZE)
            return FAIL(error, ERROR_LIMIT, "the value of %s is longer than %d bytes", setting->key, PATH_SIZE - 1);
        if (setting->kind == SETTING_URL && !ascii_starts_with(text.text, "http://") &&
            !ascii_starts_with(text.text, "https://"))
            return FAIL(error, ERROR_BAD_VALUE,
                        "endpoint cannot be \"%s\"; give a URL that starts with https:// or http://",
                        excerpt(value).text);
        if (!apply(context, setting, text.text, error))
            return false;
    }
    store->settings.pinned = (store->settings.pinned & ~(1U << index)) | (value ? 1U << index : 0);
    store->cache_room = 0;
    tiles_make_room(store, 0);
    return value || settings_load(context, error);
}

SettingValue settings_get(const Context *context, size_t index) {
    const Setting *setting = &settings[index];
    const void *place = member(context, setting);
    if (setting->kind == SETTING_SWITCH || setting->kind == SETTING_NUMBER)
        return (SettingValue){true, setting->kind == SETTING_SWITCH ? *(const bool *)place : *(const double *)place};
    const char *text = setting->kind == SETTING_TMERC ? tmerc_names[context->tmerc_algorithm] : *(char *const *)place;
    return (SettingValue){.text = setting->kind == SETTING_CACHE && !text ? "off" : text};
}
