/* SQL that adds an object to an auxiliary database. */
#ifndef ENGINE_CRS_REGISTRY_INSERTS_H
#define ENGINE_CRS_REGISTRY_INSERTS_H

#include "base/buffer.h"
#include "engine/crs/registry/registry.h"

/* Adds INSERT statements, one to a line, for the object under `id` and for those of its parts that the registry lacks.
 * Without an id, the object keeps its own if the registry does not have that yet, and else is USER:1.
 * `pipeline` is the PROJ string of a transformation or concatenated operation. */
bool registry_write_inserts(Context *context, const CrsObject *object, Identifier id, const char *pipeline, Buffer *out,
                            Error *error);

#endif
