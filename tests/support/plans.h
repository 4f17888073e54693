/* For C tests that run plans directly. */
#ifndef TESTS_SUPPORT_PLANS_H
#define TESTS_SUPPORT_PLANS_H

#include "engine/operation/plan.h"
#include "tests/support/check.h"

/* NULL, after a failed check, if the definition is refused. */
static inline const Plan *test_plan(Arena *arena, const char *definition, unsigned flags) {
    Error error = {0};
    StepList steps = {.arena = arena};
    const Plan *plan = steps_parse(test_engine(), definition, &steps, &error)
                           ? plan_compile(test_engine(), arena, &steps, flags, &error)
                           : NULL;
    CHECK(plan != NULL, "%s: %s", definition, error.message);
    return plan;
}

#endif
