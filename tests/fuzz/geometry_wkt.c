/* Geometries as WKT, EWKT and hex.
 * Seeds: ^(SRID=|POINT|MULTI|POLYGON|LINESTRING|GEOM|CIRC|\\x01|4750) */
#include "tests/support/fuzz_geometry.h"

void fuzz_one(const FuzzInput *input) {
    fuzz_geometry(input, true);
}
