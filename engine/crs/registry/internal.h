/* What the files of this folder share. */
#ifndef ENGINE_CRS_REGISTRY_INTERNAL_H
#define ENGINE_CRS_REGISTRY_INTERNAL_H

#include "base/sqlite.h"
#include "engine/crs/registry/query.h"

enum { IDLE_STATEMENTS = 48, KEPT_BUCKETS = 251 };

typedef struct {
    const char *sql;
    sqlite3_stmt *statement;
} IdleStatement;

struct Registry {
    Context *context;
    sqlite3 *db;
    bool has_rest;              /* the second part of the built-in registry is attached */
    bool damaged;               /* attaching it failed half way, which only a new connection mends */
    char *database, *auxiliary; /* the settings; NULL for the default */
    IdleStatement idle[IDLE_STATEMENTS];
    size_t idle_count;
    Arena arena; /* what is kept; it outlives a change of database, since plans in use may point into it */
    struct Kept *kept[KEPT_BUCKETS];
    int depth; /* of definitions that are texts naming other definitions */
};

/* Opens the built-in registry or a copy of `database`, with the auxiliary databases merged in. Both may be NULL. */
sqlite3 *registry_connect(const char *database, const char *auxiliary, Error *error);
/* Gives SQLite's code. */
int registry_prepare(Registry *registry, const char *sql, sqlite3_stmt **statement);
/* Sets the error from a code of SQLite's, and gives false. */
bool registry_fail(sqlite3 *db, int code, Error *error);

/* Objects that are loaded once. `shelf` is a RegistryTable, or SHELF_COORDINATE_SYSTEM. */
enum { SHELF_COORDINATE_SYSTEM = TABLE_COUNT };
const void *registry_kept(const Registry *registry, int shelf, Identifier id);
/* Gives the object back, or NULL when out of memory. The identifier's texts must be in the registry's arena. */
const void *registry_keep(Registry *registry, int shelf, Identifier id, const void *object, Error *error);

void query_set_not_found(Query *query, const char *what, Identifier id);

/* Ends a query for one object, which is NULL if there was no row. Gives it back, or NULL with the error. */
static inline void *query_end_with(Query *query, void *object, const char *what, Identifier id) {
    if (!query_end(query))
        return NULL;
    if (!object)
        query_set_not_found(query, what, id);
    return object;
}

/* From five columns: authority, code, name, remarks, deprecated. */
Label query_label(Query *query, Arena *arena, int column);
/* A value with its unit; sexagesimal angles become degrees. */
Measure query_measure(Query *query, double value, Identifier unit);

/* A CRS's own conversion, without usages. */
CrsOperation *registry_conversion(Registry *registry, Arena *arena, Identifier id, Error *error);
const Crs *registry_crs_in(Registry *registry, Arena *arena, RegistryTable table, Identifier id, Error *error);

#endif
