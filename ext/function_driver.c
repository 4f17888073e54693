/* The one driver of all scalar and aggregate functions. */
#include "ext/direct_call.h"
#include "ext/driver.h"

bool call_check_count(Call *call, int least, int most, const char *signature) {
    if (call->count >= least && call->count <= most)
        return true;
    return FAIL(&call->error, ERROR_BAD_VALUE, "wrong number of arguments (%d); it takes %s(%s)", call->count,
                call->name, signature ? signature : "");
}

int call_outcome(const Call *call, bool ok, unsigned failures_before) {
    if (memory_failures() != failures_before || (!ok && call->error.kind == ERROR_MEMORY))
        return SQLITE_NOMEM;
    if (ok)
        return SQLITE_OK;
    return call->error.kind == ERROR_INTERRUPTED ? SQLITE_INTERRUPT : SQLITE_ERROR;
}

void call_finish(Call *call, bool ok, unsigned failures_before) {
    int code = call_outcome(call, ok, failures_before);
    if (code == SQLITE_NOMEM) {
        /* A plan may have absorbed the failure while it compiled a candidate. */
        connection_forget_plans(call->connection);
        sqlite3_result_error_nomem(call->sql);
    } else if (code != SQLITE_OK) {
        char message[ERROR_MESSAGE_SIZE + 64];
        format_text(message, sizeof message, "%s: %s", call->name, call->error.message);
        sqlite3_result_error(call->sql, message, -1);
        sqlite3_result_error_code(call->sql, code);
    }
    if (call->arena.chunks)
        arena_free(&call->arena);
}

static void run(sqlite3_context *sql, int count, sqlite3_value **arguments, bool finishing) {
    const Binding *binding = sqlite3_user_data(sql);
    const Function *function = binding->function;
    unsigned failures = memory_failures();
    Call call; /* the message is left unset, for clearing it would cost more than many calls do */
    call.connection = binding->connection;
    call.name = function->name;
    call.variant = function->variant;
    call.sql = sql;
    call.count = count;
    call.arguments = arguments;
    call.arena = (Arena){0};
    call.error.kind = ERROR_NONE;
    call.error.message[0] = 0;
    bool ok = finishing
                  ? function->finish(&call)
                  : call_check_count(&call, function->least, function->most, function->signature) &&
                        (!(function->flags & FUNCTION_DIRECT_ONLY) || call_check_direct(&call)) && function->run(&call);
    call_finish(&call, ok, failures);
}

void function_run(sqlite3_context *sql, int count, sqlite3_value **arguments) {
    run(sql, count, arguments, false);
}

static void function_finish(sqlite3_context *sql) {
    run(sql, 0, NULL, true);
}

int function_sqlite_flags(unsigned flags) {
    int result = SQLITE_UTF8 | (flags & FUNCTION_JSON ? SQLITE_RESULT_SUBTYPE : 0);
    if (flags & FUNCTION_DIRECT_ONLY)
        return result | SQLITE_DIRECTONLY;
    return result | SQLITE_INNOCUOUS | (flags & FUNCTION_VOLATILE ? 0 : SQLITE_DETERMINISTIC);
}

/* Functions take any number of arguments as far as SQLite knows, so that a wrong count gets an error that shows the
 * signature. Those named as in other libraries take their exact counts, and leave the other counts to them. */
static int register_function(Connection *connection, const Function *function, int count) {
    Binding *binding = binding_create(connection, function, NULL);
    if (!binding)
        return SQLITE_NOMEM;
    RawFunction entry = function->fast ? function->fast : function_run;
    return sqlite3_create_function_v2(connection->db, function->name, count, function_sqlite_flags(function->flags),
                                      binding, function->finish ? NULL : entry, function->finish ? entry : NULL,
                                      function->finish ? function_finish : NULL, binding_free);
}

int functions_register(Connection *connection, const Function *functions) {
    int code = SQLITE_OK;
    for (const Function *function = functions; function && function->name && code == SQLITE_OK; function++) {
        if (!(function->flags & FUNCTION_EXACT_COUNT))
            code = register_function(connection, function, -1);
        else
            for (int count = function->least; count <= function->most && code == SQLITE_OK; count++)
                code = register_function(connection, function, count);
    }
    return code;
}
