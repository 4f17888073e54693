/* proj_sync: lists or downloads the files that the endpoint's files.geojson offers, one row for each. */
#include <string.h>

#include "engine/crs/registry/registry.h"
#include "engine/operation/resources.h"
#include "engine/text/encoding.h"
#include "ext/family.h"
#include "ext/sync/filter.h"
#include "grids/network/download.h"
#include "grids/network/http.h"
#include "grids/network/sha256.h"
#include "grids/paths.h"
#include "grids/source.h"

typedef struct {
    SyncFilter filter;
    GridStore *store;
    const char *endpoint;
    const Json *feature; /* the next to consider */
    Path folder, url, path;
} Sync;

enum { NAME, SOURCE_ID, AREA_OF_USE, SIZE, SHA256, URL, PATH, STATUS };

static bool choose_folder(Sync *sync, Error *error) {
    const SyncFilter *filter = &sync->filter;
    const char *folder = sync->store->folder_count > 0 ? sync->store->folders[0] : NULL;
    if (filter->target_dir)
        folder = filter->target_dir;
    else if (filter->system_directory)
        folder = system_data_folders;
    size_t length = !folder                         ? 0
                    : folder == system_data_folders ? strcspn(folder, system_list_separators)
                                                    : strlen(folder);
    bool ok = filter->user_directory ? store_user_folder(&sync->folder)
                                     : folder && path_make_absolute(&sync->folder, folder, length);
    return ok || FAIL(error, ERROR_BAD_VALUE, "there is no usable folder to download to; give one with --target-dir");
}

static bool fetch_index(Sync *sync, Call *call, const void **bytes, size_t *size) {
    if (sync->filter.local_index) {
        Location location = {PLACE_DISK};
        format_text(location.path.text, PATH_SIZE, "%s", sync->filter.local_index);
        return source_load(sync->store, &location, &call->arena, bytes, size, &call->error);
    }
    Buffer body = {0};
    HttpRequest request = {arena_format(&call->arena, "%s/files.geojson", sync->endpoint), .most = MAX_TEXT_FILE_SIZE,
                           .receive = http_receive_in_buffer, .user = &body};
    HttpAnswer answer;
    bool ok = (request.url || FAIL_MEMORY(&call->error)) && http_get(sync->store, &request, &answer, &call->error);
    *size = body.length;
    *bytes = ok ? arena_slice(&call->arena, buffer_text(&body), body.length) : NULL;
    buffer_free(&body);
    return ok && (*bytes || FAIL_MEMORY(&call->error));
}

static bool read_index(Sync *sync, Call *call) {
    const void *bytes;
    size_t size;
    if (!fetch_index(sync, call, &bytes, &size))
        return false;
    const char *text = encoding_to_utf8(&call->arena, bytes, size, &call->error);
    const Json *root = text ? json_parse(&call->arena, text, strlen(text), &call->error) : NULL;
    const Json *features = json_member(root, "features");
    if (!root && call->error.kind == ERROR_MEMORY)
        return false;
    if (!features || features->kind != JSON_ARRAY)
        return FAIL(&call->error, ERROR_BAD_FILE,
                    "files.geojson from %.200s is not a GeoJSON list of files; check the endpoint",
                    sync->filter.local_index ? sync->filter.local_index : sync->endpoint);
    sync->feature = features->first;
    return true;
}

static bool start_sync(Cursor *cursor) {
    Sync *sync = cursor->state;
    Call *call = &cursor->call;
    Context *context = &call->connection->engine;
    const char *options;
    if (!call_text(call, 0, &options) ||
        !sync_filter_parse(&call->arena, options ? options : "--list-files", &sync->filter, &call->error) ||
        !(sync->store = context_grids(context, &call->error)))
        return false;
    const char *endpoint = sync->filter.endpoint ? sync->filter.endpoint : sync->store->settings.endpoint;
    size_t length = strlen(endpoint);
    sync->endpoint = arena_slice(&call->arena, endpoint, length - (endpoint[length - 1] == '/'));
    if (!sync->endpoint)
        return FAIL_MEMORY(&call->error);
    Registry *registry = context_registry(context, &call->error);
    return registry &&
           registry_metadata(registry, &call->arena, "PROJ_DATA.VERSION", &sync->filter.data_version, &call->error) &&
           choose_folder(sync, &call->error) && read_index(sync, call);
}

/* A list looks at sizes alone; a download trusts only the checksum. */
static bool bring_up_to_date(Sync *sync, Call *call, const Download *download, const char **status) {
    FileStamp stamp;
    if (sync->filter.list_files) {
        bool present = system_stamp_path(sync->path.text, &stamp) && (!download->size || stamp.size == download->size);
        *status = present ? "present" : "available";
        return true;
    }
    if (!download->sha256 || strlen(download->sha256) != DIGEST_LENGTH)
        return FAIL(&call->error, ERROR_BAD_FILE,
                    "files.geojson has no sha256sum for \"%s\", so it cannot be checked and is not downloaded",
                    download->name);
    bool current = download_is_current(download);
    *status = current ? "present" : sync->filter.dry_run ? "available" : "downloaded";
    if (current || sync->filter.dry_run)
        return true;
    if (!download_file(sync->store, download, &call->error))
        return false;
    store_forget_files(sync->store);
    connection_forget_plans(call->connection);
    return true;
}

static bool next_file(Cursor *cursor) {
    Sync *sync = cursor->state;
    while (sync->feature && !sync_filter_accepts(&sync->filter, sync->feature))
        sync->feature = sync->feature->next;
    cursor->done = !sync->feature;
    if (!sync->feature)
        return true;
    const Json *properties = json_member(sync->feature, "properties");
    sync->feature = sync->feature->next;
    /* The list's own "url" is not used: it names the original host, not a mirror. */
    const char *name = json_text(properties, "name"), *status;
    double size = json_number(properties, "file_size", 0);
    if (!name || !path_is_plain_name(name) || !path_join(&sync->url, sync->endpoint, name) ||
        !path_join(&sync->path, sync->folder.text, name) || !(size >= 0 && size <= (double)MAX_DOWNLOAD_SIZE))
        return FAIL(&cursor->call.error, ERROR_BAD_FILE,
                    "files.geojson has an entry with no plain file name, or an impossible size; check the endpoint");
    Download download = {sync->url.text, sync->folder.text, name, json_text(properties, "sha256sum"), (uint64_t)size};
    if (!bring_up_to_date(sync, &cursor->call, &download, &status))
        return false;
    Cell *row = cursor->row;
    row[NAME] = cell_text(name);
    row[SOURCE_ID] = cell_text(json_text(properties, "source_id"));
    row[AREA_OF_USE] = cell_text(json_text(properties, "area_of_use"));
    row[SIZE] = size > 0 ? cell_integer((sqlite3_int64)size) : cell_text(NULL);
    row[SHA256] = cell_text(download.sha256);
    row[URL] = cell_text(sync->url.text);
    row[PATH] = cell_text(sync->path.text);
    row[STATUS] = cell_text(status);
    return true;
}

static const Table tables[] = {
    {"proj_sync",
     "name TEXT, source_id TEXT, area_of_use TEXT, size INTEGER, sha256 TEXT, url TEXT, path TEXT, status TEXT", 0, 1,
     "[options]", sizeof(Sync), start_sync, next_file, FUNCTION_DIRECT_ONLY},
    {0},
};

const Family sync_family = {NULL, tables};
