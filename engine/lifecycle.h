/* The life of a connection's engine. Opening does no I/O and cannot fail. */
#ifndef ENGINE_LIFECYCLE_H
#define ENGINE_LIFECYCLE_H

#include "engine/operation/context.h"

void engine_open(Context *context);
void engine_close(Context *context);

#endif
