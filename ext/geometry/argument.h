/* Geometries as the arguments and results of SQL functions. */
#ifndef EXT_GEOMETRY_ARGUMENT_H
#define EXT_GEOMETRY_ARGUMENT_H

#include "ext/cache.h"
#include "ext/geometry/transform.h"

/* NULL is GEOMETRY_BLANK. */
bool call_geometry(Call *call, int index, Geometry *geometry);

/* The transformer of a verb whose first definition is the geometry's SRID. The last two may be NULL. */
CachedPlan *plan_for_srid(Call *call, Verb verb, const Geometry *geometry, const char *target, const char *options);

/* Sets the result to the transformed geometry. */
bool call_return_transformed(Call *call, const Geometry *geometry, const CachedPlan *plan);

/* Runs a call of the form (target, geometry [, options]) or its like, by the arguments' numbers. */
bool call_transform_from_srid(Call *call, int geometry_index, int target_index, int options_index);

#endif
