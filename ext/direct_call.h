/* SQLite does not hold a schema to DIRECTONLY in a CHECK constraint, nor in an index or a generated column that it read
 * before the function was registered. So a DIRECTONLY function also looks for its call in the user's own SQL. */
#ifndef EXT_DIRECT_CALL_H
#define EXT_DIRECT_CALL_H

#include "ext/call.h"

/* Fails unless a running statement of the connection spells out a call of call->name. */
bool call_check_direct(Call *call);

#endif
