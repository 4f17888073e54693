/* Any text that defines a CRS or one of its kin: a code, URN, OGC URL, "A+B", name, PROJ string, WKT or PROJJSON.
 * Texts are UTF-8. What is read lives in the arena, or as long as the context, and keeps nothing of the text. */
#ifndef ENGINE_CRS_READ_H
#define ENGINE_CRS_READ_H

#include "engine/crs/model.h"
#include "engine/operation/steps.h"

/* Fails, saying what the text is instead, unless it is a CRS. A PROJ string needs no +type=crs. */
const Crs *crs_read(Context *context, Arena *arena, const char *text, Error *error);

/* Where a code or name could be of several kinds, a CRS is preferred, or with crs_read_operation an operation (the
 * result may still be of any kind). A pipeline, or a PROJ string that is no CRS, gives an operation that has only
 * `proj_string`. */
bool crs_read_object(Context *context, Arena *arena, const char *text, CrsObject *object, Error *error);
bool crs_read_operation(Context *context, Arena *arena, const char *text, CrsObject *object, Error *error);

/* Whether the text has the look of a PROJ string, rather than of a code, name, WKT or JSON. */
bool crs_text_is_proj_string(const char *text);

/* For Context.expand_code. */
bool crs_expand_code(Context *context, const char *authority, const char *code, StepList *list, Error *error);

#endif
