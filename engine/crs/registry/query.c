/* Runs queries on the registry, reusing their prepared statements. */
#include <stdarg.h>
#include <string.h>

#include "engine/crs/registry/internal.h"

static void fail(Query *query, int code) {
    if (!query->failed)
        registry_fail(query->statement ? sqlite3_db_handle(query->statement) : query->registry->db, code, query->error);
    query->failed = true;
}

/* A statement leaves the idle list while it runs, so a nested query with the same text gets one of its own. */
static sqlite3_stmt *take_idle(Registry *registry, const char *sql) {
    for (size_t i = registry->idle_count; i-- > 0;) {
        if (registry->idle[i].sql != sql)
            continue;
        sqlite3_stmt *statement = registry->idle[i].statement;
        registry->idle_count--;
        memmove(&registry->idle[i], &registry->idle[i + 1], (registry->idle_count - i) * sizeof(IdleStatement));
        return statement;
    }
    return NULL;
}

static void make_idle(Registry *registry, const char *sql, sqlite3_stmt *statement) {
    if (registry->idle_count == IDLE_STATEMENTS)
        sqlite3_finalize(take_idle(registry, registry->idle[0].sql));
    registry->idle[registry->idle_count++] = (IdleStatement){sql, statement};
}

Query query_begin(Registry *registry, Error *error, const char *sql, const char *types, ...) {
    Query query = {registry, error, sql, take_idle(registry, sql), false};
    int code = query.statement ? SQLITE_OK : registry_prepare(registry, sql, &query.statement);
    va_list arguments;
    va_start(arguments, types);
    for (int index = 1; !code && *types; types++, index++) {
        if (*types == 'd') {
            code = sqlite3_bind_double(query.statement, index, va_arg(arguments, double));
        } else if (*types == 'i') {
            code = sqlite3_bind_int(query.statement, index, va_arg(arguments, int));
        } else if (*types == 't') {
            code = sqlite3_bind_text(query.statement, index, va_arg(arguments, const char *), -1, SQLITE_STATIC);
        } else {
            Identifier id = va_arg(arguments, Identifier);
            code = sqlite3_bind_text(query.statement, index++, id.authority, -1, SQLITE_STATIC);
            code = code ? code : sqlite3_bind_text(query.statement, index, id.code, -1, SQLITE_STATIC);
        }
    }
    va_end(arguments);
    if (code)
        fail(&query, code);
    return query;
}

bool query_next(Query *query) {
    if (query->failed || !query->statement)
        return false;
    int code = sqlite3_step(query->statement);
    if (code != SQLITE_ROW && code != SQLITE_DONE)
        fail(query, code);
    return code == SQLITE_ROW;
}

bool query_end(Query *query) {
    if (query->statement && sqlite3_db_handle(query->statement) == query->registry->db) {
        sqlite3_reset(query->statement);
        make_idle(query->registry, query->sql, query->statement);
    } else {
        sqlite3_finalize(query->statement);
    }
    query->statement = NULL;
    return !query->failed;
}

void query_set_not_found(Query *query, const char *what, Identifier id) {
    error_set(query->error, ERROR_NOT_FOUND, "the registry has no %s %s:%s", what,
              excerpt(id.authority ? id.authority : "").text, excerpt(id.code ? id.code : "").text);
}

const char *query_text(Query *query, int column) {
    if (sqlite3_column_type(query->statement, column) == SQLITE_NULL)
        return NULL;
    const char *text = (const char *)sqlite3_column_text(query->statement, column);
    if (!text)
        fail(query, SQLITE_NOMEM);
    return text;
}

const char *query_copy(Query *query, Arena *arena, int column) {
    const char *text = query_text(query, column);
    return text ? query_allocated(query, arena_text(arena, text)) : NULL;
}

double query_number(Query *query, int column, double if_null) {
    return sqlite3_column_type(query->statement, column) == SQLITE_NULL
               ? if_null
               : sqlite3_column_double(query->statement, column);
}

int query_integer(Query *query, int column) {
    return sqlite3_column_int(query->statement, column);
}

Identifier query_identifier(Query *query, Arena *arena, int column) {
    Identifier id = {query_text(query, column), query_text(query, column + 1)};
    if (arena && id.authority && id.code) {
        id.authority = strcmp(id.authority, "EPSG") == 0 ? "EPSG" : query_copy(query, arena, column);
        id.code = query_copy(query, arena, column + 1);
    }
    return id.authority && id.code ? id : (Identifier){0};
}

Label query_label(Query *query, Arena *arena, int column) {
    const char *name = query_copy(query, arena, column + 2), *remarks = query_copy(query, arena, column + 3);
    return (Label){.name = name ? name : "unknown",
                   .remarks = remarks && *remarks ? remarks : NULL,
                   .id = query_identifier(query, arena, column),
                   .deprecated = query_integer(query, column + 4) != 0};
}

bool query_require(Query *query, bool ok) {
    query->failed |= !ok;
    /* A missing part is a fault of the database, not an unknown code that a caller may look for elsewhere. */
    if (!ok && query->error->kind == ERROR_NOT_FOUND)
        query->error->kind = ERROR_BAD_FILE;
    return ok;
}

void *query_allocated(Query *query, void *block) {
    if (!block) {
        error_set_memory(query->error);
        query->failed = true;
    }
    return block;
}
