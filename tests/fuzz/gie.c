/* gie scripts. Seeds: <gie */
#include "tests/support/fuzz.h"

void fuzz_one(const FuzzInput *input) {
    fuzz_sql(input, "SELECT * FROM proj_gie(?1)");
}
