/* The ends of a route: the steps between a CRS's own coordinates and the standard form of route.h. */
#ifndef ENGINE_CRS_SEARCH_ENDS_H
#define ENGINE_CRS_SEARCH_ENDS_H

#include "engine/crs/model.h"
#include "engine/operation/steps.h"

/* Whether the CRS says what a third coordinate means. */
bool end_has_height(const Crs *crs);
/* Whether a height changes its meaning between the two. Beside a 2D CRS it is passed on as it is. */
bool ends_exchange_heights(const Crs *source, const Crs *target);

/* Adds the steps from the standard form to the CRS. A vertical CRS leaves the position alone. */
bool end_add_steps(Context *context, const Crs *crs, StepList *list, Error *error);
/* The same with the longitude counted from the CRS's own prime meridian. */
bool end_add_local_steps(Context *context, const Crs *crs, StepList *list, Error *error);

/* The CRS in which the first two coordinates are given at one end. A vertical CRS has none of its own, and borrows
 * the other end's, or else takes degrees of longitude and latitude. */
const Crs *end_position(const Crs *crs, const Crs *other);
/* Adds the steps from the source to the standard form, and from there to the target. */
bool ends_add_steps(Context *context, const Crs *source, const Crs *target, StepList *head, StepList *tail,
                    Error *error);

#endif
