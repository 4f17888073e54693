/* proj_grid_add, which hands a file to the connection, and proj_grids, which lists what is known and what is present.
 */
#include <stdlib.h>
#include <string.h>

#include "base/ascii.h"
#include "engine/crs/registry/registry.h"
#include "engine/operation/resources.h"
#include "ext/family.h"
#include "grids/grid.h"

enum { MAX_NAME_LENGTH = 255 };

static bool check_name(Call *call, const char *name) {
    if (!name || !*name || strlen(name) > MAX_NAME_LENGTH || name[0] == '@' || strchr(name, ',') ||
        strcmp(name, "null") == 0)
        return FAIL(
            &call->error, ERROR_BAD_VALUE,
            "\"%s\" cannot be a grid's name; give the name first and the bytes second, with no comma or leading "
            "@ in the name and at most %d bytes, and not \"null\"",
            excerpt(name ? name : "NULL").text, MAX_NAME_LENGTH);
    return true;
}

static bool grid_add(Call *call) {
    const char *name;
    sqlite3_value *data = call->arguments[1];
    int type = sqlite3_value_type(data);
    if (!call_text(call, 0, &name) || !check_name(call, name))
        return false;
    const void *bytes = type == SQLITE_BLOB ? sqlite3_value_blob(data) : sqlite3_value_text(data);
    int size = sqlite3_value_bytes(data);
    if ((type != SQLITE_BLOB && type != SQLITE_TEXT) || (size == 0 && (bytes || type == SQLITE_BLOB)))
        return FAIL(
            &call->error, ERROR_BAD_VALUE,
            "\"%s\" has no content; give the file's bytes as a BLOB (readfile gives NULL for a file that is not there)",
            excerpt(name).text);
    if (!bytes)
        return FAIL_MEMORY(&call->error);
    GridStore *store = context_grids(&call->connection->engine, &call->error);
    if (!store || !store_hold(store, name, bytes, (size_t)size, &call->error))
        return false;
    connection_forget_plans(call->connection);
    sqlite3_result_int(call->sql, size);
    return true;
}

typedef struct {
    Call *call;
    GridStore *store;
    const GridAlternative *known;
    size_t known_count, known_given;
    const char **others; /* the names of files in reach, sorted; some are known, and some are no grids */
    size_t other_count, others_given;
    Location location;
} Listing;

enum { NAME, OLD_NAME, METHOD, PRESENT, FORMAT, LOCATION, SIZE, URL, OPEN_LICENSE };

static bool note_name(void *user, const char *name) {
    Listing *listing = user;
    Arena *arena = &listing->call->arena;
    listing->others =
        (const char **)arena_grow(arena, (void *)listing->others, listing->other_count, sizeof *listing->others);
    return listing->others && (listing->others[listing->other_count++] = arena_text(arena, name));
}

static int by_text(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static bool start_listing(Cursor *cursor) {
    Listing *listing = cursor->state;
    Call *call = listing->call = &cursor->call;
    Registry *registry = context_registry(&call->connection->engine, &call->error);
    GridStore *store = listing->store = registry ? context_grids(&call->connection->engine, &call->error) : NULL;
    if (!store || !registry_grids(registry, &call->arena, &listing->known, &listing->known_count, &call->error))
        return false;
    bool ok = true;
    for (const HeldFile *held = store->held; held && ok; held = held->next)
        ok = note_name(listing, held->name);
    for (size_t i = 0; i < store->folder_count && ok; i++)
        ok = system_list(store->folders[i], note_name, listing);
    if (ok && listing->other_count > 0)
        qsort((void *)listing->others, listing->other_count, sizeof *listing->others, by_text);
    return ok || FAIL_MEMORY(&call->error);
}

/* Fills the columns that describe the file at listing->location. */
static void describe_file(Listing *listing, const char *name, Cell *row) {
    const Location *location = &listing->location;
    const char *format = grid_file_format(listing->store, location), *dot = strrchr(name, '.');
    row[PRESENT] = cell_integer(1);
    row[FORMAT] = cell_text(!format && dot && ascii_equal(dot, ".json") && !strstr(name, ".schema.") ? "JSON" : format);
    row[LOCATION] = cell_text(location->place == PLACE_MEMORY ? "memory" : location->path.text);
    row[SIZE] = cell_integer((sqlite3_int64)location->size);
}

static void give_known(Listing *listing, const GridAlternative *grid, Cell *row) {
    row[NAME] = cell_text(grid->name);
    row[OLD_NAME] = cell_text(grid->old_name);
    row[METHOD] = cell_text(grid->method);
    row[PRESENT] = cell_integer(0);
    row[URL] = cell_text(grid->url);
    row[OPEN_LICENSE] = cell_integer(grid->open_license);
    if (locate_here(listing->store, grid->name, &listing->location) ||
        (grid->old_name && locate_here(listing->store, grid->old_name, &listing->location)))
        describe_file(listing, grid->name, row);
}

static bool is_known(const Listing *listing, const char *name) {
    for (const GridAlternative *grid = listing->known; grid < listing->known + listing->known_count; grid++)
        if (strcmp(grid->name, name) == 0 || (grid->old_name && strcmp(grid->old_name, name) == 0))
            return true;
    return false;
}

static bool next_grid(Cursor *cursor) {
    Listing *listing = cursor->state;
    if (listing->known_given < listing->known_count) {
        give_known(listing, &listing->known[listing->known_given++], cursor->row);
        return true;
    }
    while (listing->others_given < listing->other_count) {
        size_t i = listing->others_given++;
        const char *name = listing->others[i];
        if ((i > 0 && strcmp(name, listing->others[i - 1]) == 0) || is_known(listing, name) ||
            !locate_here(listing->store, name, &listing->location))
            continue;
        describe_file(listing, name, cursor->row);
        cursor->row[NAME] = cell_text(name);
        if (cursor->row[FORMAT].kind != CELL_NULL || listing->location.place == PLACE_MEMORY)
            return true;
    }
    cursor->done = true;
    return true;
}

static const Function functions[] = {
    {"proj_grid_add", 2, 2, "name, blob", grid_add, FUNCTION_DIRECT_ONLY},
    {0},
};

static const Table tables[] = {
    {"proj_grids",
     "name TEXT, old_name TEXT, method TEXT, present INTEGER, format TEXT, location TEXT, size INTEGER, url TEXT, "
     "open_license INTEGER",
     0, 0, "", sizeof(Listing), start_listing, next_grid},
    {0},
};

const Family grids_family = {functions, tables};
