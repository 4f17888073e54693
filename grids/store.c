/* The store's life, its search path and the files added to it. */
#include "grids/store.h"

#include <string.h>

#include "base/ascii.h"
#include "base/buffer.h"
#include "grids/grid.h"
#include "grids/network/http.h"
#include "grids/paths.h"

enum { MAX_SEARCH_FOLDERS = 256 };

typedef struct {
    Arena arena;
    const char **folders;
    size_t count;
} FolderList;

static bool add_folder(FolderList *list, const char *text, size_t length, Error *error) {
    Path path;
    if (!path_make_absolute(&path, text, length))
        return FAIL(error, ERROR_LIMIT, "the folder \"%s\" has too long a path; link to it from a shorter one",
                    excerpt_slice(text, length).text);
    for (size_t i = 0; i < list->count; i++)
        if (strcmp(list->folders[i], path.text) == 0)
            return true;
    if (list->count == MAX_SEARCH_FOLDERS)
        return FAIL(error, ERROR_LIMIT, "a search path can have at most %d folders; keep those that hold grids",
                    MAX_SEARCH_FOLDERS);
    list->folders = (const char **)arena_grow(&list->arena, (void *)list->folders, list->count, sizeof *list->folders);
    if (!list->folders || !(list->folders[list->count++] = arena_text(&list->arena, path.text)))
        return FAIL_MEMORY(error);
    return true;
}

static bool is_padding(char c) {
    return ascii_is_space(c) || c == '"';
}

static bool add_folders(FolderList *list, const char *text, Error *error) {
    while (text && *text) {
        const char *start = text, *end = text + strcspn(text, system_list_separators);
        text = *end ? end + 1 : end;
        while (start < end && is_padding(*start))
            start++;
        while (start < end && is_padding(end[-1]))
            end--;
        if (start < end && !add_folder(list, start, (size_t)(end - start), error))
            return false;
    }
    return true;
}

bool store_user_folder(Path *path) {
    Path room;
    const char *chosen = system_variable("PROJ_USER_WRITABLE_DIRECTORY", &room);
    return chosen ? path_make_absolute(path, chosen, strlen(chosen)) : system_user_folder(path);
}

static bool add_default_folders(FolderList *list, Error *error) {
    Path user, room;
    const char *data = system_variable("PROJ_DATA", &room);
    return (!store_user_folder(&user) || add_folder(list, user.text, strlen(user.text), error)) &&
           add_folders(list, data ? data : system_variable("PROJ_LIB", &room), error) &&
           add_folders(list, system_data_folders, error);
}

bool store_set_search_path(GridStore *store, const char *list, Error *error) {
    FolderList fresh = {0};
    if (!(list ? add_folders(&fresh, list, error) : add_default_folders(&fresh, error))) {
        arena_free(&fresh.arena);
        return false;
    }
    arena_free(&store->folder_arena);
    store->folder_arena = fresh.arena;
    store->folders = fresh.folders;
    store->folder_count = fresh.count;
    return true;
}

char *store_search_path(const GridStore *store, Arena *arena) {
    Buffer list = {0};
    for (size_t i = 0; i < store->folder_count; i++) {
        if (i > 0)
            buffer_add_char(&list, system_list_separators[0]);
        buffer_add_text(&list, store->folders[i]);
    }
    char *text = list.failed ? NULL : arena_text(arena, buffer_text(&list));
    buffer_free(&list);
    return text;
}

GridStore *store_open(Error *error) {
    GridStore *store = memory_zeroed(1, sizeof *store);
    if (!store) {
        error_set_memory(error);
        return NULL;
    }
    store->references = 1;
    if (store_set_search_path(store, NULL, error))
        return store;
    store_release(store);
    return NULL;
}

void store_release(GridStore *store) {
    if (--store->references > 0)
        return;
    for (HeldFile *held = store->held, *next; held; held = next) {
        next = held->next;
        held_file_release(held);
    }
    http_close(store->http);
    memory_free(store->settings.endpoint);
    memory_free(store->settings.ca_bundle);
    memory_free(store->settings.cache_folder);
    arena_free(&store->folder_arena);
    memory_free(store);
}

HeldFile *store_held(const GridStore *store, const char *name) {
    HeldFile *held = store->held;
    while (held && strcmp(held->name, name) != 0)
        held = held->next;
    return held;
}

void held_file_release(HeldFile *held) {
    if (--held->references == 0)
        memory_free(held);
}

bool store_hold(GridStore *store, const char *name, const void *bytes, size_t size, Error *error) {
    size_t name_size = strlen(name) + 1;
    HeldFile *held = memory_alloc(sizeof *held + size + name_size);
    if (!held)
        return FAIL_MEMORY(error);
    held->references = 1;
    held->size = size;
    held->next = NULL;
    memcpy(held->bytes, bytes, size);
    held->name = memcpy(held->bytes + size, name, name_size);

    HeldFile **link = &store->held;
    while (*link && strcmp((*link)->name, name) != 0)
        link = &(*link)->next;
    if (*link) {
        held->next = (*link)->next;
        held_file_release(*link);
    }
    *link = held;
    store_forget_files(store);
    return true;
}

void store_forget_files(GridStore *store) {
    for (GridFile *file = store->files; file; file = file->next)
        file->source.stale = true;
}
