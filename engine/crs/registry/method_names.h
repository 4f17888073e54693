/* The methods that the registry's transformations use. */
#ifndef ENGINE_CRS_REGISTRY_METHOD_NAMES_H
#define ENGINE_CRS_REGISTRY_METHOD_NAMES_H

#include "engine/crs/registry/registry.h"

/* Sets `id` to EPSG's code for the method of this name, in any case. It keeps a code that the name does not
 * contradict, and is left alone if the name is unknown. */
bool registry_method_named(Registry *registry, Arena *arena, const char *name, Identifier *id, Error *error);

#endif
