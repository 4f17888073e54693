/* CTable2 grids. */
#include "tests/support/fuzz_grid.h"

void fuzz_one(const FuzzInput *input) {
    fuzz_grid(input, USE_HORIZONTAL);
    fuzz_shifts(input);
}
