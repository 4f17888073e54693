/* Triangulation files. */
#include "tests/support/fuzz.h"

void fuzz_one(const FuzzInput *input) {
    fuzz_sql(input, "SELECT proj_grid_add('input', ?1)");
    fuzz_sql(input, "SELECT cct_fwd_geom('+proj=tinshift +file=input', 'LINESTRING(0.5 0.25,1 1,9 9)')");
    fuzz_sql(input, "SELECT cct_inv('+proj=tinshift +file=input', 0.5, 0.25, 1)");
}
