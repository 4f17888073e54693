/* Queries on the registry, for this folder alone. sql/registry.sql shows the tables and their indexes.
 *
 *     Query query = query_begin(registry, error, "SELECT name FROM scope WHERE auth_name=? AND code=?", "I", id);
 *     while (query_next(&query))
 *         name = query_copy(&query, arena, 0);
 *     if (!query_end(&query))
 *         return false;
 *
 * A failure of any call sticks and ends the rows, so query_end is the one place to check. Queries may nest. */
#ifndef ENGINE_CRS_REGISTRY_QUERY_H
#define ENGINE_CRS_REGISTRY_QUERY_H

#include "engine/crs/registry/registry.h"

typedef struct {
    Registry *registry;
    Error *error;
    const char *sql;
    struct sqlite3_stmt *statement;
    bool failed;
} Query;

/* `sql` is a constant: its address finds the prepared statement. `types` has a letter for each argument: t for text
 * (or NULL), which must last until the end; d for double; i for int; I for an Identifier, which fills two parameters.
 */
Query query_begin(Registry *registry, Error *error, const char *sql, const char *types, ...);
bool query_next(Query *query);
bool query_end(Query *query);

/* Columns of the current row. Text is NULL for NULL; query_text's lasts until the next row. */
const char *query_text(Query *query, int column);
const char *query_copy(Query *query, Arena *arena, int column);
double query_number(Query *query, int column, double if_null);
int query_integer(Query *query, int column);
/* From this column and the next; copied unless the arena is NULL. */
Identifier query_identifier(Query *query, Arena *arena, int column);

/* Notes a failure of something that was done for a row, unless `ok`; the error must have been set. Gives `ok`. */
bool query_require(Query *query, bool ok);
/* The same for the result of an allocation, which it gives back. */
void *query_allocated(Query *query, void *block);

#endif
