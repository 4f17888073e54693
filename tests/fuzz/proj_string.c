/* PROJ strings, set up and run both ways.
 * Seeds: proj\s*= */
#include "tests/support/fuzz.h"

void fuzz_one(const FuzzInput *input) {
    fuzz_sql(input,
             "SELECT cct_fwd(?1, 12, 55, 0, 2020, '--or-null'), cct_fwd_array(?1, zeroblob(72), 3, '--or-null')");
    fuzz_sql(input, "SELECT cct_inv(?1, 200000, 100000, '--or-null'), cct_inv(?1, 0.5, -1e300, '--or-null')");
}
