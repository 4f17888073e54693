/* The state that a connection's functions and tables share. It goes when SQLite has dropped the last of them. */
#include "engine/lifecycle.h"
#include "ext/cache.h"
#include "ext/driver.h"

static void log_warning(const char *message) {
    sqlite3_log(SQLITE_WARNING, "%s", message);
}

Connection *connection_open(sqlite3 *db) {
    Connection *connection = memory_zeroed(1, sizeof *connection);
    if (connection) {
        connection->db = db;
        connection->references = 1;
        engine_open(&connection->engine);
        connection->engine.log = log_warning;
    }
    return connection;
}

void connection_release(Connection *connection) {
    if (--connection->references > 0)
        return;
    connection_forget_plans(connection);
    engine_close(&connection->engine);
    memory_free(connection);
}

Binding *binding_create(Connection *connection, const Function *function, const Table *table) {
    Binding *binding = memory_alloc(sizeof *binding);
    if (binding) {
        *binding = (Binding){connection, function, table};
        connection->references++;
    }
    return binding;
}

void binding_free(void *binding) {
    connection_release(((Binding *)binding)->connection);
    memory_free(binding);
}
