/* Routes and operations as steps, from end to end. */
#ifndef ENGINE_CRS_SEARCH_PIPELINE_H
#define ENGINE_CRS_SEARCH_PIPELINE_H

#include "engine/crs/search/route.h"

/* Each fills an empty list. What the steps need besides goes into the list's arena. */

/* Any conversion, transformation or concatenated operation, from its source CRS's own coordinates to its target's, as
 * cct runs it. A conversion without CRSs takes radians. ERROR_UNSUPPORTED if its method cannot be run. */
bool pipeline_of_operation(Context *context, const CrsOperation *operation, StepList *list, Error *error);

bool pipeline_of_route(Context *context, const StepList *head, const Route *route, const StepList *tail, StepList *list,
                       Error *error);

#endif
