/* Definitions, as proj_check and proj_factors take them apart. Seeds: ^\+proj= */
#include "tests/support/fuzz.h"

void fuzz_one(const FuzzInput *input) {
    fuzz_sql(input, "SELECT proj_check(?1), proj_factors(?1, 12, 55, '--or-null'), proj_factors(?1, 180, 90)");
}
