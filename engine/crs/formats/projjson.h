/* PROJJSON, after version 0.5 of its schema. */
#ifndef ENGINE_CRS_FORMATS_PROJJSON_H
#define ENGINE_CRS_FORMATS_PROJJSON_H

#include "base/buffer.h"
#include "engine/crs/model.h"
#include "engine/operation/context.h"

/* The object lasts as long as the arena and the context's registry. */
bool projjson_read(Context *context, Arena *arena, const char *text, CrsObject *object, Error *error);

/* Adds the text to `out`. */
bool projjson_write(Context *context, const CrsObject *object, bool pretty, Buffer *out, Error *error);

#endif
