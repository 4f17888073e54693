/* Geodetic TIFF grids. */
#include "tests/support/fuzz_grid.h"

void fuzz_one(const FuzzInput *input) {
    fuzz_grid(input, (GridUse)(input->size % (USE_DISPLACEMENT_3D + 1)));
    fuzz_shifts(input);
}
