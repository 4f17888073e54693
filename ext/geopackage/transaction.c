/* An interrupt stays in force until the caller's statement ends, so it stops ROLLBACK too. But SQLite answers an
 * interrupted write by rolling back the whole transaction, so a write that changes nothing is kept ready. */
#include "ext/geopackage/transaction.h"

#include "ext/geopackage/statements.h"

#include <string.h>

/* A progress handler interrupts only every so many instructions. */
enum { MAX_UNDO_ATTEMPTS = 1000 };

static bool prepare_exits(Transaction *transaction) {
    Call *call = transaction->call;
    sqlite3_stmt *release = sql_prepare(call, &call->arena, "RELEASE proj_reproject");
    sqlite3_stmt *undo =
        release ? sql_prepare(call, &call->arena, transaction->outermost ? "ROLLBACK" : "ROLLBACK TO proj_reproject")
                : NULL;
    sqlite3_stmt *idle_write =
        undo ? sql_prepare(call, &call->arena, "UPDATE \"%w\".gpkg_contents SET description = description WHERE 0",
                           transaction->schema)
             : NULL;
    if (!idle_write)
        return false;
    transaction->release = release;
    transaction->undo = undo;
    transaction->idle_write = idle_write;
    return true;
}

static int run_quietly(sqlite3_stmt *statement) {
    int code = sqlite3_step(statement);
    sqlite3_reset(statement);
    return code;
}

bool transaction_begin(Call *call, const char *schema, Transaction *transaction) {
    *transaction = (Transaction){call, schema, sqlite3_get_autocommit(call->connection->db)};
    SqlRow mode;
    if (!sql_run(call, &mode, "PRAGMA \"%w\".journal_mode", schema))
        return false;
    if (mode.text[0] && strcmp(mode.text[0], "off") == 0)
        return FAIL(&call->error, ERROR_UNSUPPORTED,
                    "with journal_mode=OFF a failure could not be undone; run PRAGMA journal_mode=DELETE first");
    if (!prepare_exits(transaction))
        return false;
    if (!sql_run(call, NULL, "SAVEPOINT proj_reproject"))
        return transaction->outermost && transaction_end(transaction, false);
    return sql_finish(call, transaction->idle_write) || transaction_end(transaction, false);
}

/* The change makes SQLite discard what it has compiled. */
bool transaction_enforce_keys(Transaction *transaction, bool enforce) {
    sqlite3_db_config(transaction->call->connection->db, SQLITE_DBCONFIG_ENABLE_FKEY, enforce, NULL);
    return prepare_exits(transaction);
}

bool transaction_end(Transaction *transaction, bool keep) {
    sqlite3 *db = transaction->call->connection->db;
    if (keep && sql_finish(transaction->call, transaction->release))
        return true;
    /* A progress handler is heard after the commit too, when it is too late to obey. */
    if (keep && transaction->outermost && sqlite3_get_autocommit(db) &&
        transaction->call->error.kind == ERROR_INTERRUPTED)
        return true;
    if (transaction->undone)
        return false;
    transaction->undone = true;
    for (int i = 0; i < MAX_UNDO_ATTEMPTS && !sqlite3_get_autocommit(db); i++) {
        int code = run_quietly(transaction->undo);
        if (code == SQLITE_DONE && !transaction->outermost)
            run_quietly(transaction->release);
        if (code != SQLITE_INTERRUPT && code != SQLITE_NOMEM)
            break;
        run_quietly(transaction->idle_write);
    }
    return false;
}
