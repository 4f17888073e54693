/* What is wrong with a definition, including what the verbs pass over in silence. */
#ifndef ENGINE_CHECK_H
#define ENGINE_CHECK_H

#include "base/buffer.h"
#include "engine/operation/context.h"

enum { CHECK_MAX_FINDINGS = 20 };

/* Adds a line for each fault and each parameter without effect; nothing if the definition is sound. Fails only for
 * want of memory, or on an interrupt. */
bool check_definition(Context *context, Arena *arena, const char *definition, Buffer *findings, Error *error);

#endif
