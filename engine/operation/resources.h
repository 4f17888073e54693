/* The engine's way to files: grids, models, init files and proj.ini. Nothing is read before one of these is called. */
#ifndef ENGINE_OPERATION_RESOURCES_H
#define ENGINE_OPERATION_RESOURCES_H

#include "engine/operation/context.h"

#include <stdint.h>

/* The connection's store (see grids/store.h), opened on first use. */
struct GridStore *context_grids(Context *context, Error *error);

/* Whether a grid or model can be had: added to the connection, on the search path, or, with the network on, known to
 * the registry. It opens no grid and makes no request. `other_name` is its old or new name, or NULL if it has none:
 * the registry is not asked for it. Fails only for want of memory. */
bool grid_is_available(Context *context, const char *name, const char *other_name, bool *available, Error *error);

/* Sets ERROR_MISSING_FILE with the grid's name, where it was looked for, and how to get it. */
void grid_explain_missing(Context *context, const char *name, Error *error);

/* A whole text file, such as a model, as terminated UTF-8. `what` says in an error what kind of file was wanted. */
char *resource_text(Context *context, Arena *arena, const char *what, const char *name, Error *error);

/* Each step may name a file of the largest size, so what one definition reads is limited too. The first gives a mark,
 * and the second fails if too much has been read since. */
uint64_t resource_text_mark(const Context *context);
bool resource_text_check(const Context *context, uint64_t mark, Error *error);

/* The arguments of one section of an init file, without comments; +init inside it is left to the caller.
 * ERROR_MISSING_FILE if there is no such file, on the search path or built in; ERROR_NOT_FOUND if no such section. */
bool init_file_section(Context *context, Arena *arena, const char *file, const char *section, const char **text,
                       Error *error);

/* If context->tmerc_algorithm is TMERC_DEFAULT, sets it from proj.ini, or to TMERC_PODER_ENGSAGER. */
bool context_choose_tmerc_algorithm(Context *context, Error *error);

#endif
