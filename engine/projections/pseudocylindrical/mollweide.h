/* Mollweide's parallels, for the maps that are pieced together from them. */
#ifndef ENGINE_PROJECTIONS_PSEUDOCYLINDRICAL_MOLLWEIDE_H
#define ENGINE_PROJECTIONS_PSEUDOCYLINDRICAL_MOLLWEIDE_H

#include "engine/projections/pseudocylindrical/parallels.h"

#define MOLLWEIDE_WIDTH (2 * SQRT2 / PI) /* of the equator */

/* Goode's homolosine: sinusoidal up to the latitude `join`, and beyond it Mollweide's, moved `shift` towards the
 * equator. With both 0 it is Mollweide's throughout. */
MapParallel homolosine_at_latitude(double join, double shift, double phi);
MapParallel homolosine_at_ordinate(double join, double shift, double y);

#endif
