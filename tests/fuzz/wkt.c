/* Reads WKT, and writes what it has read in every dialect. */
#include "tests/support/fuzz_formats.h"

void fuzz_one(const FuzzInput *input) {
    CrsObject object;
    Error error;
    if (wkt_read(input->engine, input->arena, input->text, &object, &error))
        fuzz_writers(input, &object);
}
