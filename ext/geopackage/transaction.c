/* An interrupt stays in force until the caller's statement ends, so it stops ROLLBACK too. But SQLite answers an
 * interrupted write by rolling back the whole transaction. So a write that changes nothing is left under way during
 * the work, paused at its RETURNING row. It must end before the savepoint can, and for that last moment the same
 * write is kept ready: freshly compiled, since much that happens on a connection makes SQLite discard its programs. */
#include "ext/geopackage/transaction.h"

#include "ext/geopackage/statements.h"

#include <string.h>

/* OR FAIL spares it a statement journal, which would copy every page that is changed meanwhile. */
#define IDLE_WRITE "UPDATE OR FAIL \"%w\".gpkg_geometry_columns SET z = z RETURNING 1"

#define SET_CACHE "PRAGMA \"%w\".cache_size = -%d"
enum { DEFAULT_CACHE_KB = 2000, WIDE_CACHE_KB = 8000 };

/* A progress handler interrupts only every so many instructions. */
enum { MAX_UNDO_ATTEMPTS = 1000 };

static bool prepare_exit(Transaction *transaction, sqlite3_stmt **kept, const char *format) {
    sqlite3_stmt *fresh = sql_prepare(transaction->call, &transaction->call->arena, format, transaction->schema);
    *kept = fresh ? fresh : *kept;
    return fresh != NULL;
}

static bool prepare_exits(Transaction *transaction) {
    return prepare_exit(transaction, &transaction->idle_write, IDLE_WRITE) &&
           prepare_exit(transaction, &transaction->undo,
                        transaction->outermost ? "ROLLBACK" : "ROLLBACK TO proj_reproject") &&
           prepare_exit(transaction, &transaction->release, "RELEASE proj_reproject");
}

static int run_quietly(sqlite3_stmt *statement) {
    int code = sqlite3_step(statement);
    sqlite3_reset(statement);
    return code;
}

/* A journal in memory dies with the process, which is no harm only if the database does too. */
static bool check_journal(Call *call, const char *schema) {
    SqlRow row;
    if (!sql_run(call, &row, "PRAGMA \"%w\".journal_mode", schema))
        return false;
    const char *mode = row.text[0] ? row.text[0] : "", *file = sqlite3_db_filename(call->connection->db, schema);
    bool off = strcmp(mode, "off") == 0, volatile_journal = strcmp(mode, "memory") == 0 && file && *file;
    return (!off && !volatile_journal) ||
           FAIL(&call->error, ERROR_UNSUPPORTED,
                "with journal_mode=%s a %s could not be undone; run PRAGMA journal_mode=DELETE first",
                off ? "OFF" : "MEMORY", off ? "failure" : "crash");
}

/* SQLite syncs the journal twice whenever changed pages fill its cache, and with the default cache those waits take as
 * long as the work. A size that the user chose stays. */
static bool widen_cache(Transaction *transaction) {
    SqlRow size;
    if (!sql_run(transaction->call, &size, "PRAGMA \"%w\".cache_size", transaction->schema))
        return false;
    transaction->cache_widened = sql_text_to_int(size.text[0]) == -DEFAULT_CACHE_KB;
    return !transaction->cache_widened ||
           sql_run(transaction->call, NULL, SET_CACHE, transaction->schema, WIDE_CACHE_KB);
}

/* After an interrupt this may fail, which costs only memory. */
static void restore_cache(const Transaction *transaction) {
    char *sql = transaction->cache_widened ? sqlite3_mprintf(SET_CACHE, transaction->schema, DEFAULT_CACHE_KB) : NULL;
    if (sql)
        sqlite3_exec(transaction->call->connection->db, sql, NULL, NULL, NULL);
    sqlite3_free(sql);
}

bool transaction_begin(Call *call, const char *schema, Transaction *transaction) {
    *transaction = (Transaction){call, schema, sqlite3_get_autocommit(call->connection->db)};
    if (!check_journal(call, schema) || !prepare_exits(transaction) ||
        !prepare_exit(transaction, &transaction->under_way, IDLE_WRITE))
        return false;
    if (!sql_run(call, NULL, "SAVEPOINT proj_reproject"))
        return transaction->outermost && transaction_end(transaction, false);
    bool has_row;
    return (sql_step(call, transaction->under_way, &has_row) && widen_cache(transaction)) ||
           transaction_end(transaction, false);
}

void transaction_suspend_keys(Transaction *transaction, bool suspend) {
    sqlite3 *db = transaction->call->connection->db;
    int enforced = 0;
    sqlite3_db_config(db, SQLITE_DBCONFIG_ENABLE_FKEY, -1, &enforced);
    if (suspend ? enforced : transaction->keys_suspended) {
        sqlite3_db_config(db, SQLITE_DBCONFIG_ENABLE_FKEY, !suspend, NULL);
        transaction->keys_suspended = suspend;
    }
}

/* Gives false if the savepoint had been released. */
static bool undo(Transaction *transaction) {
    for (int i = 0; i < MAX_UNDO_ATTEMPTS && !sqlite3_get_autocommit(transaction->call->connection->db); i++) {
        int code = run_quietly(transaction->undo);
        if (code == SQLITE_DONE && !transaction->outermost)
            run_quietly(transaction->release);
        if (code != SQLITE_INTERRUPT && code != SQLITE_NOMEM)
            return code != SQLITE_ERROR;
        run_quietly(transaction->idle_write);
    }
    return true;
}

static bool end_write_under_way(Transaction *transaction) {
    bool ready = prepare_exits(transaction);
    if (!sqlite3_stmt_busy(transaction->under_way))
        return ready;
    return sql_finish(transaction->call, transaction->under_way) && ready;
}

bool transaction_end(Transaction *transaction, bool keep) {
    Call *call = transaction->call;
    Error earlier = call->error;
    transaction_suspend_keys(transaction, false);
    restore_cache(transaction);
    if (!end_write_under_way(transaction) || !keep) {
        call->error = keep ? call->error : earlier;
        undo(transaction);
        return false;
    }
    if (sql_finish(call, transaction->release))
        return true;
    /* A progress handler is heard after the release too, when it is too late to obey. */
    bool interrupted = call->error.kind == ERROR_INTERRUPTED;
    if (interrupted && sqlite3_get_autocommit(call->connection->db))
        return true;
    return !undo(transaction) && interrupted;
}
