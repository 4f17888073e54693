/* GeoPackage geometries.
 * Seeds: ^GP\x00 */
#include "tests/support/fuzz_geometry.h"

void fuzz_one(const FuzzInput *input) {
    fuzz_geometry(input, false);
}
