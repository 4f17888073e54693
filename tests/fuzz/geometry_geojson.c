/* GeoJSON.
 * Seeds: "(coordinates|features)" */
#include "tests/support/fuzz_geometry.h"

void fuzz_one(const FuzzInput *input) {
    fuzz_geometry(input, true);
}
