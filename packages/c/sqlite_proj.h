/* sqlite-proj, linked into a program: cc app.c libsqlite_proj.a -lsqlite3 -lm */
#ifndef SQLITE_PROJ_H
#define SQLITE_PROJ_H

#include <sqlite3.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Call sqlite3_auto_extension((void (*)(void))sqlite3_proj_init), and each connection opened later has the functions.
 * It needs the table of routines that SQLite passes as `api`, which a build with SQLITE_OMIT_LOAD_EXTENSION lacks;
 * given NULL, it returns SQLITE_MISUSE. */
int sqlite3_proj_init(sqlite3 *db, char **message, const sqlite3_api_routines *api);

#ifdef __cplusplus
}
#endif

#endif
