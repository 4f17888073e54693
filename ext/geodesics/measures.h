/* Areas and lengths on the ellipsoid, as SQL functions. */
#ifndef EXT_GEODESICS_MEASURES_H
#define EXT_GEODESICS_MEASURES_H

#include "ext/call.h"

enum { MEASURE_AREA, MEASURE_LENGTH };

/* geod_area and geod_length, by the variant. */
bool geod_measure_geometry(Call *call);

/* The aggregate geod_polygon. */
bool geod_polygon_step(Call *call);
bool geod_polygon_finish(Call *call);

#endif
