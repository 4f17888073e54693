/* Init files and proj.ini. */
#include "tests/support/fuzz.h"

#include "engine/operation/resources.h"
#include "engine/operation/settings.h"

void fuzz_one(const FuzzInput *input) {
    Error error;
    /* This engine only ever reads settings, so no input can send it to the network. */
    if (context_grids(input->engine, &error))
        settings_load_text(input->engine, input->text, &error);
    fuzz_sql(input, "SELECT proj_grid_add('input', ?1)");
    fuzz_sql(input, "SELECT cct_fwd('+init=input:a', 1, 2)");
}
