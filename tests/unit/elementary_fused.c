/* The elementary functions with FMA. On x86-64, tests/rules.mk leaves this out unless the CPU has it. */
#include "tests/unit/elementary_bounds.h"

void run_tests(void) {
    check_bounds();
}
