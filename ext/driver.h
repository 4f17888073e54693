/* What the entry point and the two drivers, of functions and of tables, share. */
#ifndef EXT_DRIVER_H
#define EXT_DRIVER_H

#include "ext/family.h"

Connection *connection_open(sqlite3 *db);
void connection_release(Connection *connection);

/* Holds a reference to the connection until binding_free, which SQLite calls. NULL if out of memory. */
Binding *binding_create(Connection *connection, const Function *function, const Table *table);
void binding_free(void *binding);

/* Whether the call has a number of arguments that its function takes. */
bool call_check_count(Call *call, int least, int most, const char *signature);

/* SQLite's code for how a call ended, given memory_failures() from before it. */
int call_outcome(const Call *call, bool ok, unsigned failures_before);
/* Reports that outcome as the result of a scalar call, and frees the call. */
void call_finish(Call *call, bool ok, unsigned failures_before);

int function_sqlite_flags(unsigned flags);
int tables_register(Connection *connection, const Table *tables);

#endif
