/* All or nothing, from inside a function: a savepoint that can be undone even when no statement can be compiled any
 * more, for lack of memory or after an interrupt. */
#ifndef EXT_GEOPACKAGE_TRANSACTION_H
#define EXT_GEOPACKAGE_TRANSACTION_H

#include "ext/call.h"

typedef struct {
    Call *call;
    const char *schema;
    bool outermost; /* the caller had no transaction */
    bool undone;
    sqlite3_stmt *release, *undo, *idle_write;
} Transaction;

/* Takes the write lock on a GeoPackage. */
bool transaction_begin(Call *call, const char *schema, Transaction *transaction);

/* Turns the enforcement of foreign keys on or off, which a PRAGMA cannot do in a transaction. */
bool transaction_enforce_keys(Transaction *transaction, bool enforce);

/* Keeps the work if `keep` and that is possible; otherwise undoes it and fails, leaving any earlier error. */
bool transaction_end(Transaction *transaction, bool keep);

#endif
