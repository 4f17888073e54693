/* Wires the rooms of the engine together. */
#include "engine/lifecycle.h"

void engine_open(Context *context) {
    *context = (Context){.simd = simd_widest()};
}

void engine_close(Context *context) {
    arena_free(&context->arena);
}
