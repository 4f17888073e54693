/* Opens the registry's database. The built-in one is read in place. Any other is copied into memory through the script
 * that made the built-in one, so every query meets one schema, and no file stays open. */
#include <string.h>

#include "base/buffer.h"
#include "base/embed.h"
#include "engine/crs/registry/internal.h"

#ifndef REGISTRY_IMAGE
#define REGISTRY_IMAGE "build/registry.db"
#endif

EMBED_FILE(registry_main, REGISTRY_IMAGE);
EMBED_FILE(registry_rest, REGISTRY_IMAGE ".rest");
EMBED_FILE(registry_script, "sql/registry.sql");

#ifdef _WIN32
#define PATH_SEPARATOR ";"
#else
#define PATH_SEPARATOR ":"
#endif

/* The bound is for a file whose views never end. */
enum { STEPS_PER_TICK = 1000000, MAX_IMPORT_TICKS = 100, LAYOUT_MAJOR = 1, LEAST_LAYOUT_MINOR = 2 };

bool registry_fail(sqlite3 *db, int code, Error *error) {
    /* sqlite3_deserialize gives SQLITE_ERROR for any failure, and only its message tells which. */
    if (code == SQLITE_ERROR && db && strcmp(sqlite3_errmsg(db), sqlite3_errstr(SQLITE_NOMEM)) == 0)
        code = SQLITE_NOMEM;
    if ((code & 0xff) == SQLITE_NOMEM || code == SQLITE_IOERR_NOMEM) {
        memory_note_failure();
        return FAIL_MEMORY(error);
    }
    return FAIL(error, ERROR_BAD_FILE, "the registry cannot be read: %s",
                db ? sqlite3_errmsg(db) : sqlite3_errstr(code));
}

static int load_image(sqlite3 *db, const char *schema, const unsigned char *image, size_t length, bool writable) {
    sqlite3_int64 size = (sqlite3_int64)length;
    if (!writable)
        return sqlite3_deserialize(db, schema, (unsigned char *)image, size, size, SQLITE_DESERIALIZE_READONLY);
    unsigned char *copy = sqlite3_malloc64(length);
    if (!copy)
        return SQLITE_NOMEM;
    memcpy(copy, image, length);
    return sqlite3_deserialize(db, schema, copy, size, size,
                               SQLITE_DESERIALIZE_FREEONCLOSE | SQLITE_DESERIALIZE_RESIZEABLE);
}

static int attach_rest(sqlite3 *db) {
    return sqlite3_db_readonly(db, "rest") >= 0 ? SQLITE_OK : sqlite3_exec(db, "ATTACH ':memory:' AS rest", 0, 0, 0);
}

/* Whether the script makes a table in "rest" that the query names after this keyword. To try the query and fail would
 * tell as much, but leave an error in the host's log. */
static bool names_table_of_rest(const char *sql, const char *keyword) {
    for (const char *name = sql; (name = strstr(name, keyword));) {
        char creation[80];
        name += strlen(keyword);
        format_text(creation, sizeof creation, "EXISTS rest.%.*s(", (int)strcspn(name, " )"), name);
        if (strstr((const char *)registry_script, creation))
            return true;
    }
    return false;
}

int registry_prepare(Registry *registry, const char *sql, sqlite3_stmt **statement) {
    if (!registry->has_rest && !registry->database && !registry->auxiliary &&
        (names_table_of_rest(sql, "FROM ") || names_table_of_rest(sql, "JOIN "))) {
        int code = attach_rest(registry->db);
        if (code || (code = load_image(registry->db, "rest", registry_rest, EMBEDDED_SIZE(registry_rest), false))) {
            registry->damaged = true;
            return code;
        }
        registry->has_rest = true;
    }
    return sqlite3_prepare_v2(registry->db, sql, -1, statement, NULL);
}

static bool refuse(sqlite3 *db, int code, const char *path, Error *error) {
    registry_fail(db, code, error);
    if (error->kind == ERROR_MEMORY)
        return false;
    if (code == SQLITE_CANTOPEN)
        return FAIL(error, ERROR_MISSING_FILE,
                    "cannot open the database \"%.300s\"; check the path and its permissions", path);
    if (code == SQLITE_INTERRUPT)
        return FAIL(error, ERROR_LIMIT, "\"%.300s\" takes far too long to read for a PROJ database", path);
    /* SQLite's own message names a table or column of our script here, and never quotes the file. */
    bool lacks = strncmp(sqlite3_errmsg(db), "no such ", 8) == 0;
    return FAIL(error, ERROR_BAD_FILE, "\"%.300s\" is not a PROJ database that can be read: %s", path,
                lacks ? sqlite3_errmsg(db) : sqlite3_errstr(code));
}

static int attach(sqlite3 *db, const char *path) {
    sqlite3_stmt *statement = NULL;
    int code = sqlite3_prepare_v2(db, "ATTACH ? AS source", -1, &statement, NULL);
    if (!code)
        code = sqlite3_bind_text(statement, 1, path, -1, SQLITE_STATIC);
    if (!code)
        sqlite3_step(statement);
    int ended = sqlite3_finalize(statement);
    return code ? code : ended;
}

static bool check_layout(sqlite3 *db, const char *path, Error *error) {
    sqlite3_stmt *statement = NULL;
    int code = sqlite3_prepare_v2(db,
                                  "SELECT max(iif(key='DATABASE.LAYOUT.VERSION.MAJOR',value,0)+0),"
                                  "max(iif(key='DATABASE.LAYOUT.VERSION.MINOR',value,0)+0) FROM source.metadata",
                                  -1, &statement, NULL);
    int major = 0, minor = 0;
    if (!code && sqlite3_step(statement) == SQLITE_ROW) {
        major = sqlite3_column_int(statement, 0);
        minor = sqlite3_column_int(statement, 1);
    }
    if (code || (code = sqlite3_finalize(statement)))
        return refuse(db, code, path, error);
    if (major != LAYOUT_MAJOR || minor < LEAST_LAYOUT_MINOR)
        return FAIL(error, ERROR_BAD_FILE,
                    "\"%.300s\" has database layout %d.%d; a PROJ database of layout 1.2 or a later 1.x is needed",
                    path, major, minor);
    return true;
}

/* An auxiliary database needs only the tables that it uses. */
static int run_script(sqlite3 *db, bool auxiliary) {
    for (const char *rest = (const char *)registry_script; *rest;) {
        sqlite3_stmt *statement = NULL;
        const char *start = rest;
        int code = sqlite3_prepare_v2(db, start, -1, &statement, &rest);
        if (code == SQLITE_ERROR && auxiliary && strncmp(sqlite3_errmsg(db), "no such table: source.", 22) == 0) {
            rest = strstr(start, ";\n") + 1;
            continue;
        }
        if (statement) {
            sqlite3_step(statement);
            code = sqlite3_finalize(statement);
        }
        if (code)
            return code;
    }
    return SQLITE_OK;
}

static int count_tick(void *ticks) {
    return ++*(int *)ticks > MAX_IMPORT_TICKS;
}

static bool import(sqlite3 *db, const char *path, bool auxiliary, Error *error) {
    int ticks = 0;
    int code = attach(db, path);
    if (code)
        return refuse(db, code, path, error);
    sqlite3_progress_handler(db, STEPS_PER_TICK, count_tick, &ticks);
    bool ok = check_layout(db, path, error);
    if (ok && ((code = sqlite3_exec(db, "BEGIN", 0, 0, 0)) || (code = run_script(db, auxiliary)) ||
               (code = sqlite3_exec(db, "COMMIT;DETACH source", 0, 0, 0))))
        ok = refuse(db, code, path, error);
    sqlite3_progress_handler(db, 0, NULL, NULL);
    return ok;
}

static bool import_auxiliaries(sqlite3 *db, const char *paths, Error *error) {
    Arena arena = {0};
    bool ok = true;
    while (ok && *paths) {
        size_t length = strcspn(paths, PATH_SEPARATOR);
        const char *path = arena_slice(&arena, paths, length);
        ok = path ? length == 0 || import(db, path, true, error) : FAIL_MEMORY(error);
        paths += length + (paths[length] != 0);
    }
    arena_free(&arena);
    return ok;
}

static bool fill(sqlite3 *db, const char *database, const char *auxiliary, Error *error) {
    if (!database && !sqlite3_deserialize)
        return FAIL(error, ERROR_UNSUPPORTED,
                    "this SQLite was built without sqlite3_deserialize, which the built-in registry needs; "
                    "name a proj.db with proj_config('database', …)");
    bool copied = database || auxiliary;
    /* With mmap_size, pages are read where they lie. */
    int code = sqlite3_exec(db,
                            copied ? "PRAGMA trusted_schema=OFF;PRAGMA temp_store=MEMORY;ATTACH ':memory:' AS rest"
                                   : "PRAGMA mmap_size=268435456",
                            0, 0, 0);
    if (!code && !database)
        code = load_image(db, "main", registry_main, EMBEDDED_SIZE(registry_main), copied);
    if (!code && !database && copied)
        code = load_image(db, "rest", registry_rest, EMBEDDED_SIZE(registry_rest), true);
    if (code)
        return registry_fail(db, code, error);
    return (!database || import(db, database, false, error)) &&
           (!auxiliary || import_auxiliaries(db, auxiliary, error));
}

sqlite3 *registry_connect(const char *database, const char *auxiliary, Error *error) {
    sqlite3 *db = NULL;
    /* Without SQLITE_OPEN_CREATE, attaching a file that is not there does not make one. */
    int code = sqlite3_open_v2(":memory:", &db, SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX, NULL);
    if (code ? registry_fail(db, code, error) : fill(db, database, auxiliary, error))
        return db;
    sqlite3_close(db);
    return NULL;
}
