/* The one driver of all virtual tables: eponymous, read-only, with arguments as hidden columns. */
#include "engine/text/json.h"
#include "engine/text/number.h"
#include "ext/driver.h"

#include <math.h>
#include <string.h>

typedef struct {
    sqlite3_vtab base;
    const Binding *binding;
    int columns; /* the visible ones */
} VirtualTable;

typedef struct {
    sqlite3_vtab_cursor base;
    sqlite3_value *arguments[TABLE_MAX_ARGUMENTS];
    Cursor cursor;
} VirtualCursor;

/* A query plan is one integer: the number of arguments, and above it a bit for each filter that follows them. */
enum { FILTER_SHIFT = 4 };

Cell cell_integer(sqlite3_int64 value) {
    return (Cell){.kind = CELL_INTEGER, .integer = value};
}

Cell cell_real(double value) {
    return (Cell){.kind = isfinite(value) ? CELL_REAL : CELL_NULL, .real = value};
}

Cell cell_text(const char *text) {
    return (Cell){.kind = text ? CELL_TEXT : CELL_NULL, .text = text};
}

Cell cell_json(const char *json) {
    return (Cell){.kind = json ? CELL_JSON : CELL_NULL, .text = json};
}

static int count_columns(const Table *table) {
    int count = 1;
    for (const char *c = table->columns; *c; c++)
        count += *c == ',';
    return count;
}

static bool next_row(const Table *table, Cursor *cursor) {
    memset(cursor->row, 0, (size_t)count_columns(table) * sizeof(Cell));
    return table->next(cursor);
}

/* The cursor holds the call's arguments, and is otherwise empty. */
static bool first_row(const Binding *binding, Cursor *cursor) {
    const Table *table = binding->table;
    Call *call = &cursor->call;
    call->connection = binding->connection;
    call->name = table->name;
    call->variant = table->variant;
    if (!call_check_count(call, table->least, table->most, table->signature))
        return false;
    if (table->state_size && !(cursor->state = arena_alloc(&call->arena, table->state_size)))
        return FAIL_MEMORY(&call->error);
    if (table->start && !table->start(cursor))
        return false;
    return cursor->done || next_row(table, cursor);
}

static int table_connect(sqlite3 *db, void *user_data, int count, const char *const *arguments, sqlite3_vtab **result,
                         char **message) {
    (void)count, (void)arguments, (void)message;
    const Binding *binding = user_data;
    Buffer schema = {0};
    buffer_format(&schema, "CREATE TABLE x(%s", binding->table->columns);
    /* One more than it takes, so that a call with too many reaches our own error. */
    for (int i = 0; binding->table->most && i <= binding->table->most && i < TABLE_MAX_ARGUMENTS; i++)
        buffer_format(&schema, ", \"argument %d\" HIDDEN", i + 1);
    buffer_add_char(&schema, ')');
    int code = schema.failed ? SQLITE_NOMEM : sqlite3_declare_vtab(db, schema.data);
    buffer_free(&schema);
    if (code != SQLITE_OK)
        return code;
    sqlite3_vtab_config(db,
                        binding->table->flags & FUNCTION_DIRECT_ONLY ? SQLITE_VTAB_DIRECTONLY : SQLITE_VTAB_INNOCUOUS);
    VirtualTable *table = memory_zeroed(1, sizeof *table);
    if (!table)
        return SQLITE_NOMEM;
    table->binding = binding;
    table->columns = count_columns(binding->table);
    *result = &table->base;
    return SQLITE_OK;
}

static int table_disconnect(sqlite3_vtab *table) {
    memory_free(table);
    return SQLITE_OK;
}

enum { ABSENT = -1, UNUSABLE = -2 };

/* The number of the usable `=` constraint on a column. */
static int find_constraint(const sqlite3_index_info *info, int column) {
    int found = ABSENT;
    for (int i = 0; i < info->nConstraint; i++) {
        if (info->aConstraint[i].iColumn != column || info->aConstraint[i].op != SQLITE_INDEX_CONSTRAINT_EQ)
            continue;
        if (info->aConstraint[i].usable)
            return i;
        found = UNUSABLE;
    }
    return found;
}

static int table_best_index(sqlite3_vtab *base, sqlite3_index_info *info) {
    const VirtualTable *table = (VirtualTable *)base;
    const Table *declared = table->binding->table;
    int used = 0;
    for (; used < TABLE_MAX_ARGUMENTS; used++) {
        int found = find_constraint(info, table->columns + used);
        if (found == UNUSABLE)
            return SQLITE_CONSTRAINT;
        if (found == ABSENT)
            break;
        info->aConstraintUsage[found].argvIndex = used + 1;
        info->aConstraintUsage[found].omit = 1;
    }
    info->idxNum = used;
    /* Within an OR, SQLite asks again without the arguments: that plan must never win. */
    double rows = used < declared->least ? 1e15 : declared->most ? 10 : 10000;
    for (int column = 0; column < table->columns; column++) {
        int found = declared->filters >> column & 1 ? find_constraint(info, column) : ABSENT;
        if (found >= 0 && sqlite3_stricmp(sqlite3_vtab_collation(info, found), "BINARY") == 0) {
            info->aConstraintUsage[found].argvIndex = ++used;
            info->idxNum |= 1 << (FILTER_SHIFT + column);
            rows = rows / (column == 0 ? 1000 : 10) + 1;
        }
    }
    info->estimatedCost = rows;
    info->estimatedRows = (sqlite3_int64)rows;
    return SQLITE_OK;
}

static int cursor_open(sqlite3_vtab *table, sqlite3_vtab_cursor **result) {
    (void)table;
    VirtualCursor *cursor = memory_zeroed(1, sizeof *cursor);
    if (!cursor)
        return SQLITE_NOMEM;
    *result = &cursor->base;
    return SQLITE_OK;
}

static void cursor_clear(VirtualCursor *outer) {
    Cursor *cursor = &outer->cursor;
    arena_free(&cursor->call.arena);
    for (int i = 0; i < cursor->call.count; i++)
        sqlite3_value_free(outer->arguments[i]);
    for (int i = 0; i < TABLE_MAX_COLUMNS; i++) {
        if (cursor->equals[i])
            sqlite3_value_free(cursor->equals[i]);
        cursor->equals[i] = NULL;
    }
    cursor->call.count = 0;
    cursor->call.error.kind = ERROR_NONE;
    cursor->state = NULL;
    cursor->index = 0;
    cursor->done = false;
}

static int cursor_close(sqlite3_vtab_cursor *cursor) {
    cursor_clear((VirtualCursor *)cursor);
    memory_free(cursor);
    return SQLITE_OK;
}

static int cursor_report(VirtualCursor *outer, bool ok, unsigned failures_before) {
    const Call *call = &outer->cursor.call;
    int code = call_outcome(call, ok, failures_before);
    if (code == SQLITE_NOMEM) {
        connection_forget_plans(call->connection);
    } else if (code != SQLITE_OK) {
        sqlite3_free(outer->base.pVtab->zErrMsg);
        outer->base.pVtab->zErrMsg = sqlite3_mprintf("%s: %s", call->name, call->error.message);
    }
    outer->cursor.done |= code != SQLITE_OK;
    return code;
}

static int cursor_filter(sqlite3_vtab_cursor *base, int plan, const char *unused, int count, sqlite3_value **values) {
    (void)unused, (void)count;
    VirtualCursor *outer = (VirtualCursor *)base;
    Cursor *cursor = &outer->cursor;
    cursor_clear(outer);
    cursor->call.arguments = outer->arguments;
    for (int i = 0; i < (plan & ((1 << FILTER_SHIFT) - 1)); i++)
        if (!(outer->arguments[cursor->call.count++] = sqlite3_value_dup(*values++)))
            return SQLITE_NOMEM;
    for (int column = 0; column < TABLE_MAX_COLUMNS; column++)
        if (plan >> (FILTER_SHIFT + column) & 1 && !(cursor->equals[column] = sqlite3_value_dup(*values++)))
            return SQLITE_NOMEM;
    unsigned failures = memory_failures();
    return cursor_report(outer, first_row(((VirtualTable *)base->pVtab)->binding, cursor), failures);
}

static int cursor_next(sqlite3_vtab_cursor *base) {
    VirtualCursor *outer = (VirtualCursor *)base;
    unsigned failures = memory_failures();
    outer->cursor.index++;
    return cursor_report(outer, next_row(((VirtualTable *)base->pVtab)->binding->table, &outer->cursor), failures);
}

static int cursor_eof(sqlite3_vtab_cursor *base) {
    return ((VirtualCursor *)base)->cursor.done;
}

static int cursor_column(sqlite3_vtab_cursor *base, sqlite3_context *sql, int column) {
    const Cursor *cursor = &((VirtualCursor *)base)->cursor;
    int argument = column - ((VirtualTable *)base->pVtab)->columns;
    if (argument >= 0) {
        if (argument < cursor->call.count)
            sqlite3_result_value(sql, cursor->call.arguments[argument]);
        return SQLITE_OK;
    }
    const Cell *cell = &cursor->row[column];
    if (cell->kind == CELL_INTEGER)
        sqlite3_result_int64(sql, cell->integer);
    else if (cell->kind == CELL_REAL)
        sqlite3_result_double(sql, cell->real);
    else if (cell->kind != CELL_NULL)
        sqlite3_result_text(sql, cell->text, -1, SQLITE_TRANSIENT); /* NOLINT(performance-no-int-to-ptr) */
    return SQLITE_OK;
}

static int cursor_rowid(sqlite3_vtab_cursor *base, sqlite3_int64 *rowid) {
    *rowid = ((VirtualCursor *)base)->cursor.index;
    return SQLITE_OK;
}

static void add_cell(Buffer *json, const Cell *cell) {
    if (cell->kind == CELL_INTEGER)
        buffer_format(json, "%lld", cell->integer);
    else if (cell->kind == CELL_REAL)
        buffer_add_number(json, cell->real);
    else if (cell->kind == CELL_TEXT)
        json_add_string(json, cell->text);
    else
        buffer_add_text(json, cell->kind == CELL_JSON ? cell->text : "null");
}

static bool return_row_as_object(const Table *table, Cursor *cursor) {
    Buffer json = {0};
    const char *column = table->columns;
    for (const Cell *cell = cursor->row; *column; cell++) {
        column += strspn(column, ", \"");
        buffer_add_text(&json, cell == cursor->row ? "{\"" : ",\"");
        buffer_add(&json, column, strcspn(column, ", \""));
        buffer_add_text(&json, "\":");
        add_cell(&json, cell);
        column += strcspn(column, ",");
    }
    buffer_add_char(&json, '}');
    return call_return_json(&cursor->call, &json);
}

static void table_as_scalar(sqlite3_context *sql, int count, sqlite3_value **arguments) {
    const Binding *binding = sqlite3_user_data(sql);
    unsigned failures = memory_failures();
    Cursor cursor = {.call = {.sql = sql, .count = count, .arguments = arguments}};
    bool ok = first_row(binding, &cursor) && (cursor.done || return_row_as_object(binding->table, &cursor));
    call_finish(&cursor.call, ok, failures);
}

static int register_table(Connection *connection, const Table *table) {
    static const sqlite3_module module = {
        .xConnect = table_connect,
        .xBestIndex = table_best_index,
        .xDisconnect = table_disconnect,
        .xOpen = cursor_open,
        .xClose = cursor_close,
        .xFilter = cursor_filter,
        .xNext = cursor_next,
        .xEof = cursor_eof,
        .xColumn = cursor_column,
        .xRowid = cursor_rowid,
    };
    Binding *binding = binding_create(connection, NULL, table);
    int code =
        binding ? sqlite3_create_module_v2(connection->db, table->name, &module, binding, binding_free) : SQLITE_NOMEM;
    if (code != SQLITE_OK || !(table->flags & FUNCTION_JSON))
        return code;
    binding = binding_create(connection, NULL, table);
    return binding ? sqlite3_create_function_v2(connection->db, table->name, -1, function_sqlite_flags(table->flags),
                                                binding, table_as_scalar, NULL, NULL, binding_free)
                   : SQLITE_NOMEM;
}

int tables_register(Connection *connection, const Table *tables) {
    int code = SQLITE_OK;
    for (const Table *table = tables; table && table->name && code == SQLITE_OK; table++)
        code = register_table(connection, table);
    return code;
}
