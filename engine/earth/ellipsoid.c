/* Ellipsoids from their defining numbers. */
#include "engine/earth/ellipsoid.h"

Ellipsoid ellipsoid_from_flattening(double a, double f) {
    double es = f * (2 - f);
    return (Ellipsoid){
        .a = a, .b = a - a * f, .f = f, .n = f / (2 - f), .e = sqrt(fabs(es)), .es = es, .one_es = 1 - es};
}

Ellipsoid ellipsoid_wgs84(void) {
    return ellipsoid_from_flattening(6378137, 1 / 298.257223563);
}
