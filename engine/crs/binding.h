/* Bound CRSs: those that carry their own way to WGS 84. Each maker gives NULL only when out of memory. */
#ifndef ENGINE_CRS_BINDING_H
#define ENGINE_CRS_BINDING_H

#include "base/arena.h"
#include "engine/crs/model.h"

#define METHOD_NAME_GEOID "GravityRelatedHeight to Geographic3D"

/* 3 or 7 values as in +towgs84: metres, arc-seconds by the position vector convention, parts per million. */
const Crs *crs_bind_helmert(Arena *arena, const Crs *base, const double *values, size_t count);
/* A list of grids as in +nadgrids. */
const Crs *crs_bind_grids(Arena *arena, const Crs *base, const char *grids);
/* A list of grids as in +geoidgrids, that give heights above the ellipsoid of `hub` (NULL for WGS 84). */
const Crs *crs_bind_geoid(Arena *arena, const Crs *vertical, const char *grids, const Crs *hub);
const Crs *crs_bind(Arena *arena, const Crs *base, const Crs *hub, const CrsOperation *binding);

/* The seven values of +towgs84, if the operation is a plain Helmert transformation of either convention. */
bool operation_as_towgs84(const CrsOperation *operation, double values[7]);
/* The first file among its parameters, or NULL. */
const char *operation_file(const CrsOperation *operation);

#endif
