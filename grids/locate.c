/* Finding files by name, within the search path. */
#include "grids/locate.h"

#include <string.h>

#include "base/ascii.h"
#include "base/buffer.h"
#include "grids/paths.h"

/* The registry and published pipelines name grids by their address here. We take the name and ignore the host. */
static const char published_prefix[] = "https://cdn.proj.org";

static const char *after_prefix(const char *text, const char *prefix) {
    size_t length = strlen(prefix);
    return strncmp(text, prefix, length) == 0 && text[length] == '/' ? text + length + 1 : NULL;
}

static const char *without_endpoint(const GridStore *store, const char *name) {
    const char *rest = after_prefix(name, published_prefix);
    if (!rest && store->settings.endpoint)
        rest = after_prefix(name, store->settings.endpoint);
    return rest && path_is_plain_name(rest) ? rest : name;
}

static bool starts_at_current_folder(const char *name) {
    return name[0] == '.' && (name[1] == '/' || name[1] == '\\');
}

/* Whether the name, read as the operating system would, is inside a folder of the search path. */
static bool is_inside(const GridStore *store, const char *name, Path *path) {
    if (!path_make_absolute(path, name, strlen(name)) || path_climbs(name))
        return false;
    for (size_t i = 0; i < store->folder_count; i++)
        if (after_prefix(path->text, store->folders[i]) || strcmp(store->folders[i], "/") == 0)
            return true;
    return false;
}

bool locate_check_name(const GridStore *store, const char *name, Error *error) {
    Path path;
    if (store_held(store, name))
        return true;
    if (strstr(without_endpoint(store, name), "://"))
        return FAIL(error, ERROR_BAD_FILE,
                    "\"%s\" is refused: a definition cannot choose a host; give the file's name alone, and set "
                    "proj_config('endpoint', …) or proj_config('search_path', …)",
                    excerpt(name).text);
    if (path_climbs(name) || (system_is_absolute(name) && !is_inside(store, name, &path)))
        return FAIL(error, ERROR_BAD_FILE,
                    "\"%s\" is refused: a definition reads only files inside the search path; add the folder with "
                    "proj_config('search_path', …) and give the file's name alone",
                    excerpt(name).text);
    return true;
}

static bool found_at_path(Location *location) {
    FileStamp stamp;
    if (!system_stamp_path(location->path.text, &stamp))
        return false;
    location->place = PLACE_DISK;
    location->size = stamp.size;
    return true;
}

bool locate_on_disk(const GridStore *store, const char *name, Location *location) {
    location->place = PLACE_NONE;
    location->held = NULL;
    bool absolute = system_is_absolute(name);
    if ((absolute || starts_at_current_folder(name)) && is_inside(store, name, &location->path) &&
        found_at_path(location))
        return true;
    if (absolute || path_climbs(name))
        return false;
    for (size_t i = 0; i < store->folder_count; i++)
        if (path_join(&location->path, store->folders[i], name) && found_at_path(location))
            return true;
    return false;
}

bool locate_here(const GridStore *store, const char *name, Location *location) {
    HeldFile *held = store_held(store, name);
    if (!held && starts_at_current_folder(name))
        held = store_held(store, name + 2);
    if (!held)
        return locate_on_disk(store, name, location);
    location->place = PLACE_MEMORY;
    location->held = held;
    location->size = held->size;
    format_text(location->path.text, PATH_SIZE, "%s", held->name);
    return true;
}

typedef struct {
    Arena arena;
    const char *new_name, *old_name;
} OtherNames;

static bool find_other_names(GridStore *store, const char *name, OtherNames *names, Error *error) {
    return !store->renamer ||
           store->renamer(store->renamer_user, &names->arena, name, &names->new_name, &names->old_name, error);
}

static bool locate_by_other(const GridStore *store, const char *name, const char *other, Location *location) {
    return other && *other && strcmp(name, other) != 0 && locate_here(store, other, location);
}

bool locate(GridStore *store, const char *name, Location *location, Error *error) {
    if (!locate_check_name(store, name, error))
        return false;
    name = without_endpoint(store, name);
    if (locate_here(store, name, location))
        return true;
    OtherNames names = {0};
    bool ok = find_other_names(store, name, &names, error);
    if (ok && !locate_by_other(store, name, names.new_name, location) &&
        !locate_by_other(store, name, names.old_name, location)) {
        const char *published = names.new_name ? names.new_name : name;
        if (store->settings.network && path_is_plain_name(published) &&
            path_join(&location->path, store->settings.endpoint, published))
            location->place = PLACE_NETWORK;
    }
    arena_free(&names.arena);
    return ok;
}

typedef struct {
    const char *names[2];
    char hint[160];
} CaseSearch;

static bool note_other_case(void *user, const char *entry) {
    CaseSearch *search = user;
    for (size_t i = 0; i < COUNT_OF(search->names); i++)
        if (search->names[i] && ascii_equal(entry, search->names[i]) && strcmp(entry, search->names[i]) != 0)
            format_text(search->hint, sizeof search->hint, " (\"%s\" is there, but letter case counts)",
                        excerpt(entry).text);
    return !search->hint[0];
}

static void add_advice(Buffer *text, const GridStore *store, const char *published) {
    if (store->settings.network)
        buffer_format(text, ", nor at %s. Put", excerpt(store->settings.endpoint).text);
    else if (published)
        buffer_format(text,
                      ". Fetch it on demand with proj_config('network', 1), after which SELECT * FROM "
                      "proj_sync('--file %s') keeps "
                      "a copy; or put",
                      excerpt(published).text);
    else
        buffer_add_text(text, ". Put");
    buffer_add_text(text, " it in a folder of proj_config('search_path', …), or add it with proj_grid_add(name, blob)");
}

bool locate_fail_missing(GridStore *store, const char *what, const char *name, Error *error) {
    enum { LONGEST_PATH_SHOWN = 240 };
    OtherNames names = {0};
    if (!find_other_names(store, name, &names, error)) {
        arena_free(&names.arena);
        return false;
    }
    CaseSearch search = {{name, names.old_name}};
    for (size_t i = 0; i < store->folder_count && !search.hint[0]; i++)
        system_list(store->folders[i], note_other_case, &search);

    Buffer text = {0};
    const char *folders = store_search_path(store, &names.arena);
    const char *other = names.new_name && strcmp(names.new_name, name) != 0 ? names.new_name : names.old_name;
    buffer_format(&text, "%s \"%s\"", what, excerpt(name).text);
    if (other && *other && strcmp(other, name) != 0)
        buffer_format(&text, " (or \"%s\")", excerpt(other).text);
    if (folders && *folders)
        buffer_format(&text, " is not found in %.*s%s%s", LONGEST_PATH_SHOWN, folders,
                      strlen(folders) > LONGEST_PATH_SHOWN ? "…" : "", search.hint);
    else
        buffer_add_text(&text, " is not found on the search path, which is empty");
    add_advice(&text, store, names.new_name);
    if (text.failed || !folders)
        error_set_memory(error);
    else
        error_set(error, ERROR_MISSING_FILE, "%s", text.data);
    buffer_free(&text);
    arena_free(&names.arena);
    return false;
}
