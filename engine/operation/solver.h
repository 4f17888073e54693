/* The inverse of a projection that has no closed one. */
#ifndef ENGINE_OPERATION_SOLVER_H
#define ENGINE_OPERATION_SOLVER_H

#include "engine/operation/operation.h"

/* Newton's method on `project`, kept inside the globe. It tries `seed` first, if not NULL, then seeds of its own.
 * The answer is verified by projecting it; a point that nothing projects to gives STATUS_OFF_MAP. */
Status solve_inverse(ProjectFunction project, const void *state, XY target, const LonLat *seed, LonLat *out);

#endif
