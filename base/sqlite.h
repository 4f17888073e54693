/* The host's SQLite, reached only through its table of routines. */
#ifndef BASE_SQLITE_H
#define BASE_SQLITE_H

#include <sqlite3ext.h>

/* Under a name of our own, so that the static library can be linked beside other extensions. */
#define sqlite3_api proj_sqlite_api
#ifdef __ELF__ /* saves an instruction in every call to SQLite */
__attribute__((visibility("hidden")))
#endif
extern const sqlite3_api_routines *sqlite3_api;

#ifndef SQLITE_RESULT_SUBTYPE
#define SQLITE_RESULT_SUBTYPE 0x001000000
#endif

#endif
