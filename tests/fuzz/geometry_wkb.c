/* Geometries as ISO WKB and EWKB, alone or behind a GeoPackage header.
 * Seeds: ^(\x01.\x00\x00|GP\x00) */
#include "tests/support/fuzz_geometry.h"

void fuzz_one(const FuzzInput *input) {
    fuzz_geometry(input, false);
}
