/* The general solution of the inverse problem, for the files that build on it. */
#ifndef ENGINE_EARTH_GEODESIC_INVERSE_H
#define ENGINE_EARTH_GEODESIC_INVERSE_H

#include "engine/earth/geodesic.h"

/* The path to a point `span` degrees further east, in [-180, 180]. If `area` is not NULL it gets the area between
 * the path and the equator, which is positive for an eastward path in the north. */
GeodesicPath geodesic_solve(const Geodesic *earth, double lat1, double lat2, double span, double *area);

/* The surface of the ellipsoid over 4π: c² in Karney (2013), equation 60. */
double geodesic_authalic_square(const Geodesic *earth);

#endif
