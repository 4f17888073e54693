/* PROJ strings, set up and run both ways.
 * Seeds: proj\s*= */
#include "engine/crs/read.h"
#include "tests/support/fuzz.h"

void fuzz_one(const FuzzInput *input) {
    if (!crs_text_is_proj_string(input->text)) /* names are slow to look up, and have the target crs_text */
        return;
    fuzz_sql(input,
             "SELECT cct_fwd(?1, 12, 55, 0, 2020, '--or-null'), cct_fwd_array(?1, zeroblob(72), 3, '--or-null')");
    fuzz_sql(input, "SELECT cct_inv(?1, 200000, 100000, '--or-null'), cct_inv(?1, 0.5, -1e300, '--or-null')");
}
