/* Definitions, as proj_check and proj_factors take them apart. Seeds: ^\+proj= */
#include "engine/crs/read.h"
#include "tests/support/fuzz.h"

void fuzz_one(const FuzzInput *input) {
    if (!crs_text_is_proj_string(input->text)) /* names are slow to look up, and have the target crs_text */
        return;
    fuzz_sql(input, "SELECT proj_check(?1), proj_factors(?1, 12, 55, '--or-null'), proj_factors(?1, 180, 90)");
}
