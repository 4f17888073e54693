/* GTX grids. */
#include "tests/support/fuzz_grid.h"

void fuzz_one(const FuzzInput *input) {
    fuzz_grid(input, USE_VERTICAL);
    fuzz_shifts(input);
}
