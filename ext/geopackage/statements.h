/* Running SQL on the caller's connection, from inside a function. Formats are SQLite's: %Q quotes a value and "%w" a
 * name. Each fails with call->error. */
#ifndef EXT_GEOPACKAGE_STATEMENTS_H
#define EXT_GEOPACKAGE_STATEMENTS_H

#include "ext/call.h"

enum { SQL_ROW_COLUMNS = 6 };

/* A row's first columns as text in call->arena. All are NULL if there was no row. */
typedef struct {
    const char *text[SQL_ROW_COLUMNS];
} SqlRow;

/* Only the first statement of the text counts. It is finalized with the arena. */
sqlite3_stmt *sql_prepare(Call *call, Arena *arena, const char *format, ...);
/* Resets the statement unless it gives a row. */
bool sql_step(Call *call, sqlite3_stmt *statement, bool *has_row);
/* Runs a statement that gives no rows, and resets it. */
bool sql_finish(Call *call, sqlite3_stmt *statement);
/* `row` may be NULL. */
bool sql_run(Call *call, SqlRow *row, const char *format, ...);
/* Turns SQLite's code into the error. */
bool sql_check(Call *call, int code);

/* 0 unless the text is a number that fits. */
int sql_text_to_int(const char *text);

#endif
