/* A tiny extension for the SQL tests, which cannot catch errors: error_of(sql) runs the SQL and gives its error
 * message, or NULL if there is none. */
#include <sqlite3ext.h>
#include <stddef.h>

static const sqlite3_api_routines *sqlite3_api;

static void error_of(sqlite3_context *context, int count, sqlite3_value **arguments) {
    (void)count;
    char *message = NULL;
    const char *sql = (const char *)sqlite3_value_text(arguments[0]);
    if (sqlite3_exec(sqlite3_context_db_handle(context), sql, NULL, NULL, &message) != SQLITE_OK)
        sqlite3_result_text(context, message, -1, sqlite3_free);
}

#ifdef _WIN32
__declspec(dllexport)
#else
__attribute__((visibility("default")))
#endif
    int sqlite3_probe_init(sqlite3 *db, char **message, const sqlite3_api_routines *api) {
    (void)message;
    sqlite3_api = api;
    return sqlite3_create_function(db, "error_of", 1, SQLITE_UTF8 | SQLITE_INNOCUOUS, NULL, error_of, NULL, NULL);
}
