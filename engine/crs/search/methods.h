/* Transformation methods, and the steps that run them. */
#ifndef ENGINE_CRS_SEARCH_METHODS_H
#define ENGINE_CRS_SEARCH_METHODS_H

#include "engine/crs/search/route.h"

/* By the method's EPSG code, else by its name, which may be NULL. */
bool transformation_is_supported(Identifier method_id, const char *method);

/* Adds the steps of a transformation or concatenated operation, from and to the standard form of route.h. */
bool transformation_add_steps(Context *context, const CrsOperation *operation, HeightRule height, StepList *list,
                              Error *error);

#endif
