/* CRSs as PROJ strings. */
#ifndef ENGINE_CRS_PROJ_STRING_H
#define ENGINE_CRS_PROJ_STRING_H

#include "engine/crs/model.h"
#include "engine/operation/steps.h"

/* +towgs84 and +nadgrids give a bound CRS whose binding has EPSG's method 9603, 9606 or 9615 ("NTv2", with the list of
 * grids as its file); +geoidgrids gives a compound CRS whose vertical part is bound by METHOD_NAME_GEOID. */
const Crs *crs_from_proj_string(Context *context, Arena *arena, const char *text, Error *error);

/* The same from a parsed step, whose texts must last as long as the arena; and whether it can be one. A string with
 * only +vunits or +geoidgrids is a vertical CRS: give it as a geographic one. */
const Crs *crs_from_step(Context *context, Arena *arena, Step *step, bool only_vertical, Error *error);
bool step_is_crs(const Step *step);

/* Adds "+proj=… +no_defs +type=crs", with +towgs84 where the registry has just one such shift for the CRS. */
bool crs_write_proj_string(Context *context, const Crs *crs, Buffer *out, Error *error);
/* Adds one step with the same arguments, less the last two and the registry's shift. It takes longitude first, as PROJ
 * strings do. */
bool crs_add_proj_step(Context *context, const Crs *crs, StepList *list, Error *error);

#endif
