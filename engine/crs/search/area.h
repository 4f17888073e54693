/* Areas of use: boxes of longitude and latitude, which may cross the antimeridian. */
#ifndef ENGINE_CRS_SEARCH_AREA_H
#define ENGINE_CRS_SEARCH_AREA_H

#include "engine/crs/model.h"

#define WHOLE_WORLD ((GeoBox){-180, -90, 180, 90})

/* Degrees of longitude, from west eastwards. */
double area_width(GeoBox box);
/* In proportion to the surface. */
double area_size(GeoBox box);
bool area_equal(GeoBox a, GeoBox b);
bool area_contains(GeoBox outer, GeoBox inner);
/* Whether they share more than a meridian. `common` may be NULL; of two pieces it gets the wider. */
bool area_intersect(GeoBox a, GeoBox b, GeoBox *common);
/* A CRS's first area of use; for a compound one without, what its parts share. False if it has none. */
bool area_of_crs(const Crs *crs, GeoBox *box);

#endif
