/* The master files of deformation models. Their grids can be "null". */
#include "tests/support/fuzz.h"

void fuzz_one(const FuzzInput *input) {
    fuzz_sql(input, "SELECT proj_grid_add('input', ?1)");
    fuzz_sql(input, "SELECT cct_fwd('+proj=defmodel +model=input', 1, 1, 0, 2005)");
    fuzz_sql(input, "SELECT cct_inv('+proj=defmodel +model=input', 1, 1, 0, 2030)");
}
