/* Wires the rooms of the engine together. */
#include "engine/lifecycle.h"

#include "engine/crs/read.h"
#include "engine/crs/registry/registry.h"

void engine_open(Context *context) {
    *context = (Context){.simd = simd_widest(), .expand_code = crs_expand_code, .grid_names = registry_grid_names};
}

void engine_close(Context *context) {
    arena_free(&context->arena);
}
