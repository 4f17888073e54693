/* push and pop, which carry coordinates past other steps of a pipeline, and noop. */
#include "engine/operation/operation.h"

typedef struct {
    bool x, y, z, t;
} Chosen;

static const Parameter parameters[] = {
    {"v_1", PARAM_FLAG, OPTIONAL, offsetof(Chosen, x), "the first coordinate"},
    {"v_2", PARAM_FLAG, OPTIONAL, offsetof(Chosen, y), "the second coordinate"},
    {"v_3", PARAM_FLAG, OPTIONAL, offsetof(Chosen, z), "the third coordinate"},
    {"v_4", PARAM_FLAG, OPTIONAL, offsetof(Chosen, t), "the fourth coordinate"},
    {0},
};

static bool setup_noop(void *state, Setup *setup) {
    static const Linear identity = {.m = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}};
    (void)state;
    setup->linear = &identity;
    return true;
}

static bool choose_coordinates(const Chosen *chosen, unsigned *bits, Setup *setup) {
    *bits = chosen->x + 2U * chosen->y + 4U * chosen->z + 8U * chosen->t;
    return *bits || setup_noop(NULL, setup);
}

static bool setup_push(void *state, Setup *setup) {
    return choose_coordinates(state, &setup->saves, setup);
}

static bool setup_pop(void *state, Setup *setup) {
    return choose_coordinates(state, &setup->restores, setup);
}

const Operation operation_push = {
    .id = "push",
    .name = "Save coordinates on the pipeline's stack",
    .kind = OPERATION_CONVERSION,
    .family = "conversion",
    .parameters = parameters,
    .example = "+v_3",
    .state_size = sizeof(Chosen),
    .setup = setup_push,
};

const Operation operation_pop = {
    .id = "pop",
    .name = "Restore coordinates from the pipeline's stack",
    .kind = OPERATION_CONVERSION,
    .family = "conversion",
    .parameters = parameters,
    .example = "+v_3",
    .state_size = sizeof(Chosen),
    .setup = setup_pop,
};

const Operation operation_noop = {
    .id = "noop",
    .name = "No operation",
    .kind = OPERATION_CONVERSION,
    .family = "conversion",
    .setup = setup_noop,
};
