/* The inverse of a projection that has no closed one. */
#ifndef ENGINE_OPERATION_SOLVER_H
#define ENGINE_OPERATION_SOLVER_H

#include "engine/operation/operation.h"

/* How far outside a map's outline a point may lie and count as on it, in units of a: about 13 mm on the Earth, so that
 * coordinates of the outline that were rounded to centimetres still invert. */
#define EDGE_SLACK 2e-9

/* Newton's method on `project`, kept inside the globe. It tries `seed` first, if not NULL, then seeds of its own.
 * The answer is verified by projecting it; a point that nothing projects to gives STATUS_OFF_MAP. */
Status solve_inverse(ProjectFunction project, const void *state, XY target, const LonLat *seed, LonLat *out);

/* The same, but with `over` it looks past the antimeridian when the globe itself has no answer. */
Status solve_inverse_over(ProjectFunction project, const void *state, XY target, const LonLat *seed, bool over,
                          LonLat *out);

/* For a closed inverse that came out past a pole or the antimeridian: moves `point` to the nearest place on the map's
 * outline if that is within EDGE_SLACK of `target`, and otherwise gives STATUS_OFF_MAP. */
Status settle_on_edge(ProjectFunction project, const void *state, XY target, LonLat *point);

#endif
