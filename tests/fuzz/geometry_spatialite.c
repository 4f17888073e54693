/* SpatiaLite geometries: plain, compressed and TinyPoint.
 * Seeds: ^\x00[\x01\x81] */
#include "tests/support/fuzz_geometry.h"

void fuzz_one(const FuzzInput *input) {
    fuzz_geometry(input, false);
}
