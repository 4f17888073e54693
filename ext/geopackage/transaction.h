/* All or nothing, from inside a function: a savepoint that can be undone even when no statement can be compiled any
 * more, for lack of memory or after an interrupt. */
#ifndef EXT_GEOPACKAGE_TRANSACTION_H
#define EXT_GEOPACKAGE_TRANSACTION_H

#include "ext/call.h"

typedef struct {
    Call *call;
    const char *schema;
    bool outermost; /* the caller had no transaction */
    bool keys_suspended, cache_widened;
    sqlite3_stmt *release, *undo, *idle_write, *under_way;
} Transaction;

/* Takes the write lock on a GeoPackage that has a layer. */
bool transaction_begin(Call *call, const char *schema, Transaction *transaction);

/* Stops the enforcement of foreign keys, which a PRAGMA cannot do in a transaction, or puts it back as it was. */
void transaction_suspend_keys(Transaction *transaction, bool suspend);

/* Keeps the work if `keep` and that is possible; otherwise undoes it and fails, leaving any earlier error. */
bool transaction_end(Transaction *transaction, bool keep);

#endif
