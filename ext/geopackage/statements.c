/* Statements on the caller's connection. */
#include "ext/geopackage/statements.h"

#include "engine/text/number.h"

#include <limits.h>
#include <string.h>

bool sql_check(Call *call, int code) {
    if (code == SQLITE_OK || code == SQLITE_DONE || code == SQLITE_ROW)
        return true;
    if ((code & 0xFF) == SQLITE_NOMEM || code == SQLITE_IOERR_NOMEM)
        return FAIL_MEMORY(&call->error);
    const char *message = sqlite3_errmsg(call->connection->db);
    const char *way_out = strstr(message, "no such function: ST_")    ? "; run SELECT proj_st_functions() first"
                          : strstr(message, "statements in progress") ? "; call it from a SELECT of its own"
                                                                      : "";
    return FAIL(&call->error, code == SQLITE_INTERRUPT ? ERROR_INTERRUPTED : ERROR_BAD_FILE, "%.300s%s", message,
                way_out);
}

static sqlite3_stmt *prepare(Call *call, const char *format, va_list arguments) {
    char *sql = sqlite3_vmprintf(format, arguments);
    sqlite3_stmt *statement = NULL;
    sql_check(call, sql ? sqlite3_prepare_v2(call->connection->db, sql, -1, &statement, NULL) : SQLITE_NOMEM);
    sqlite3_free(sql);
    return statement;
}

static void finalize(void *statement) {
    sqlite3_finalize(statement);
}

sqlite3_stmt *sql_prepare(Call *call, Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    sqlite3_stmt *statement = prepare(call, format, arguments);
    va_end(arguments);
    if (!statement || arena_on_free(arena, finalize, statement))
        return statement;
    error_set_memory(&call->error);
    return NULL;
}

bool sql_step(Call *call, sqlite3_stmt *statement, bool *has_row) {
    int code = sqlite3_step(statement);
    bool sound = sql_check(call, code);
    *has_row = code == SQLITE_ROW;
    if (!*has_row)
        sqlite3_reset(statement);
    return sound;
}

bool sql_finish(Call *call, sqlite3_stmt *statement) {
    bool sound = sql_check(call, sqlite3_step(statement));
    sqlite3_reset(statement);
    return sound;
}

static bool copy_row(Call *call, sqlite3_stmt *statement, SqlRow *row) {
    for (int i = 0; i < SQL_ROW_COLUMNS && i < sqlite3_column_count(statement); i++) {
        if (sqlite3_column_type(statement, i) == SQLITE_NULL)
            continue;
        const char *text = (const char *)sqlite3_column_text(statement, i);
        row->text[i] = text ? arena_text(&call->arena, text) : NULL;
        if (!row->text[i])
            return FAIL_MEMORY(&call->error);
    }
    return true;
}

bool sql_run(Call *call, SqlRow *row, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    sqlite3_stmt *statement = prepare(call, format, arguments);
    va_end(arguments);
    if (row)
        *row = (SqlRow){0};
    bool has_row = false;
    bool sound =
        statement && sql_step(call, statement, &has_row) && (!has_row || !row || copy_row(call, statement, row));
    sqlite3_finalize(statement);
    return sound;
}

int sql_text_to_int(const char *text) {
    const char *end = text ? text + strlen(text) : NULL;
    double value = 0;
    return text && number_scan(text, end, &value) == end && value >= INT_MIN && value <= INT_MAX ? (int)value : 0;
}
