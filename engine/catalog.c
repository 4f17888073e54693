/* The catalog of operations. */
#include "engine/operation/operation.h"

#define OPERATION(id) extern const Operation operation_##id;
#include "engine/operations.def"
#undef OPERATION

#define OPERATION(id) &operation_##id,
const Operation *const operation_catalog[] = {
#include "engine/operations.def" /* NOLINT(readability-duplicate-include) */
    NULL,
};
