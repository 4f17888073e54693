/* One call of a SQL function or table: its arguments, its scratch memory and its error. */
#ifndef EXT_CALL_H
#define EXT_CALL_H

#include "base/buffer.h"
#include "base/sqlite.h"
#include "engine/operation/context.h"
#include "engine/text/typed.h"

typedef struct Connection {
    sqlite3 *db;
    Context engine;
    struct PlanCache *cache;
    int references;
} Connection;

/* Call after anything that plans depend on has changed: the settings, the grids or the registry. */
void connection_forget_plans(Connection *connection);

typedef struct {
    Connection *connection;
    const char *name;     /* of the function, which the driver puts in front of the error */
    int variant;          /* from its row of the registration table */
    sqlite3_context *sql; /* NULL in a table */
    int count;
    sqlite3_value **arguments;
    Arena arena; /* freed after the call; in a table, after the last row */
    Error error;
} Call;

/* Whether the argument is absent or NULL; whether any of the first `count` is. */
bool call_is_null(const Call *call, int index);
bool call_any_null(const Call *call, int count);

/* UTF-8 from TEXT, from a BLOB in any encoding, or from a number (4326.0 gives "4326"). NULL if absent or NULL. */
bool call_text(Call *call, int index, const char **text);
/* A finite number, from a number or from text as people type it. NaN if absent, NULL or blank. */
bool call_number(Call *call, int index, double *value);
bool call_degrees(Call *call, int index, AngleRole role, double *degrees);

/* Results of scalar functions. They take over the buffer, and fail if it ran out of memory. */
bool call_return_text(Call *call, Buffer *text);
bool call_return_json(Call *call, Buffer *json);
bool call_return_blob(Call *call, Buffer *bytes);

#endif
