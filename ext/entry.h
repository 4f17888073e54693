/* The library's one exported symbol. */
#ifndef EXT_ENTRY_H
#define EXT_ENTRY_H

#include "ext/family.h"

#ifdef _WIN32
#define EXPORTED __declspec(dllexport)
#else
#define EXPORTED __attribute__((visibility("default")))
#endif

EXPORTED int sqlite3_proj_init(sqlite3 *db, char **message, const sqlite3_api_routines *api);

/* Ends with NULL. */
extern const Family *const extension_families[];

#endif
