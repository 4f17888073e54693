/* The elementary functions on a CPU without FMA. */
#define LANES_UNFUSED
#include "tests/unit/elementary_bounds.h"

void run_tests(void) {
    check_bounds();
}
