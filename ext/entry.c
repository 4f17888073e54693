/* The entry point, and the list of all that it registers. */
#include "ext/entry.h"
#include "ext/driver.h"

#include <string.h>

extern const Family verbs_family, catalog_family, about_family, geometries_family, geodesics_family, reproject_family,
    st_functions_family, angles_family, factors_family, gie_family, check_family, crs_texts_family, crs_tables_family,
    routes_family, config_family, grids_family, sync_family;

const Family *const extension_families[] = {
    &verbs_family,      &catalog_family, &geometries_family,   &geodesics_family, &reproject_family, &angles_family,
    &factors_family,    &gie_family,     &st_functions_family, &check_family,     &crs_texts_family, &routes_family,
    &crs_tables_family, &config_family,  &grids_family,        &sync_family,      &about_family,     NULL,
};

static int note_module(void *found, int count, char **values, char **names) {
    (void)names;
    *(int *)found = *(int *)found > 0 || (count > 0 && values[0] && strcmp(values[0], "proj_catalog") == 0);
    return SQLITE_OK;
}

/* A second load must change nothing: redefining a function fails while a statement runs, and would drop the settings.
 * Trying a function tells, but leaves an error in the host's log, so that is only for a host that lists no modules. */
static bool is_loaded(sqlite3 *db) {
    int found = -1;
    if (sqlite3_exec(db, "PRAGMA module_list", note_module, &found, NULL) == SQLITE_OK && found >= 0)
        return found;
    sqlite3_stmt *statement = NULL;
    int code = sqlite3_prepare_v2(db, "SELECT proj_extension_version()", -1, &statement, NULL);
    sqlite3_finalize(statement);
    if (code != SQLITE_OK) /* leave no error behind on the connection */
        sqlite3_exec(db, "", NULL, NULL, NULL);
    return code == SQLITE_OK;
}

/* SQLite unloads a library whose entry point fails, so nothing may stay registered. Deleting allocates nothing. */
static void unregister_all(sqlite3 *db) {
    for (const Family *const *family = extension_families; *family; family++) {
        for (const Function *function = (*family)->functions; function && function->name; function++)
            sqlite3_create_function(db, function->name, -1, SQLITE_UTF8, NULL, NULL, NULL, NULL);
        for (const Table *table = (*family)->tables; table && table->name; table++) {
            sqlite3_create_module(db, table->name, NULL, NULL);
            sqlite3_create_function(db, table->name, -1, SQLITE_UTF8, NULL, NULL, NULL, NULL);
        }
    }
}

int sqlite3_proj_init(sqlite3 *db, char **message, const sqlite3_api_routines *api) {
    if (!api) /* a static link to a SQLite built without extensions */
        return SQLITE_MISUSE;
    /* Connections on other threads may be reading the pointer, so it is written only once. */
    const sqlite3_api_routines *known = __atomic_load_n(&sqlite3_api, __ATOMIC_ACQUIRE);
    if (!known)
        __atomic_compare_exchange_n(&sqlite3_api, &known, api, false, __ATOMIC_ACQ_REL, __ATOMIC_ACQUIRE);
    if (known && known != api) {
        *message =
            api->mprintf("sqlite-proj is in use by another copy of SQLite in this process; load a copy of the file");
        return SQLITE_ERROR;
    }
    if (sqlite3_libversion_number() < 3040000) {
        *message = sqlite3_mprintf("sqlite-proj needs SQLite 3.40 or newer, and this is %s", sqlite3_libversion());
        return SQLITE_ERROR;
    }
    if (is_loaded(db))
        return SQLITE_OK;
    Connection *connection = connection_open(db);
    if (!connection)
        return SQLITE_NOMEM;
    int code = SQLITE_OK;
    for (const Family *const *family = extension_families; *family && code == SQLITE_OK; family++) {
        code = functions_register(connection, (*family)->functions);
        if (code == SQLITE_OK)
            code = tables_register(connection, (*family)->tables);
    }
    if (code != SQLITE_OK)
        unregister_all(db);
    connection_release(connection);
    return code;
}
