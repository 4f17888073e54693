/* Functions and tables are declared as data. Each file of this folder that has some defines one Family. */
#ifndef EXT_FAMILY_H
#define EXT_FAMILY_H

#include "ext/call.h"

typedef enum {
    /* By default a function is DETERMINISTIC and INNOCUOUS. */
    FUNCTION_DIRECT_ONLY = 1 << 0, /* it changes something */
    FUNCTION_JSON = 1 << 1,        /* it may call call_return_json */
    FUNCTION_VOLATILE = 1 << 2,    /* harmless, but not deterministic */
    FUNCTION_EXACT_COUNT = 1 << 3, /* its name is shared with other libraries */
} FunctionFlag;

typedef void (*RawFunction)(sqlite3_context *sql, int count, sqlite3_value **arguments);

typedef struct {
    const char *name;
    int least, most;         /* how many arguments */
    const char *signature;   /* "source, target, x, y [, options]", for the error when the count is wrong */
    bool (*run)(Call *call); /* sets the result through call->sql (NULL if it sets none), or fails with call->error */
    unsigned flags;
    int variant;
    RawFunction fast;           /* optional: tries first, and passes what it cannot do to function_run */
    bool (*finish)(Call *call); /* makes it an aggregate, with `run` as its step */
} Function;

/* The user data of every function. */
typedef struct {
    Connection *connection;
    const Function *function;
    const struct Table *table;
} Binding;

/* The driver of scalar functions. */
void function_run(sqlite3_context *sql, int count, sqlite3_value **arguments);
/* Registers more functions, ending with {0}, on a connection that is already set up. Gives SQLite's code. */
int functions_register(Connection *connection, const Function *functions);

typedef enum { CELL_NULL, CELL_INTEGER, CELL_REAL, CELL_TEXT, CELL_JSON } CellKind;

typedef struct {
    CellKind kind;
    sqlite3_int64 integer;
    double real;
    const char *text; /* must last until the next row is asked for */
} Cell;

Cell cell_integer(sqlite3_int64 value);
Cell cell_real(double value);     /* NULL unless finite */
Cell cell_text(const char *text); /* NULL for NULL */
Cell cell_json(const char *json); /* text that a JSON object holds unquoted */

enum { TABLE_MAX_COLUMNS = 24, TABLE_MAX_ARGUMENTS = 8 };

typedef struct {
    Call call;
    void *state;         /* state_size zeroed bytes; release what it holds with arena_on_free(&call.arena, …) */
    sqlite3_int64 index; /* of the row that is asked for, from 0 */
    /* For each column in Table.filters, the value that the query compares it with by `=`, or NULL. SQLite checks
     * again, so it is a hint that may be ignored. */
    sqlite3_value *equals[TABLE_MAX_COLUMNS];
    Cell row[TABLE_MAX_COLUMNS]; /* all NULL when a row is asked for */
    bool done;                   /* set by `start` or `next` instead of giving a row */
} Cursor;

typedef struct Table {
    const char *name;
    const char *columns; /* "x REAL, y REAL, error TEXT" */
    int least, most;     /* how many arguments */
    const char *signature;
    size_t state_size;
    bool (*start)(Cursor *cursor); /* may be NULL */
    bool (*next)(Cursor *cursor);  /* fills cursor->row; both fail with cursor->call.error */
    unsigned flags;                /* FUNCTION_DIRECT_ONLY; FUNCTION_JSON adds a scalar: the first row as an object */
    int variant;
    unsigned filters; /* a bit for each column whose `=` constraint is wanted */
} Table;

/* Each list ends with {0}, or is NULL. */
typedef struct {
    const Function *functions;
    const Table *tables;
} Family;

#endif
