/* The parameters of a PROJ string that describe the Earth and the units, shared by operations and CRSs. */
#ifndef ENGINE_OPERATION_FIGURE_H
#define ENGINE_OPERATION_FIGURE_H

#include "engine/earth/named.h"
#include "engine/operation/steps.h"

/* +R, +ellps, +datum, +a with +rf, +f, +es, +e or +b, and the +R_… spheres. GRS80 if the step names none. */
bool step_ellipsoid(const Step *step, Ellipsoid *ellipsoid, Error *error);
/* +datum, and a unit by name; NULL if absent. */
bool step_datum(const Step *step, const NamedDatum **datum, Error *error);
bool step_unit(const Step *step, const char *key, const NamedUnit **unit, Error *error);
/* +pm, by name or as an angle; 0 if absent. */
bool step_prime_meridian(const Step *step, double *degrees, Error *error);
/* A unit by name (+units, +vunits) or by factor (+to_meter, +vto_meter). Leaves the value alone if both are absent. */
bool step_length_unit(const Step *step, const char *name_key, const char *factor_key, double *metres, Error *error);

#endif
