/* How a projection distorts at a point: Tissot's indicatrix, after Snyder 1987, chapter 4. */
#ifndef ENGINE_FACTORS_H
#define ENGINE_FACTORS_H

#include "engine/operation/plan.h"

typedef struct {
    double meridional_scale, parallel_scale, areal_scale;
    double angular_distortion, meridian_parallel_angle, meridian_convergence; /* degrees */
    double tissot_semimajor, tissot_semiminor;
    double dx_dlam, dx_dphi, dy_dlam, dy_dphi; /* semi-major axes for each radian */
} Factors;

/* The projection of a PROJ string, pipeline or projected CRS alone: from degrees of longitude and latitude to metres
 * east and north, whatever its own units, axes and false origin. */
const Plan *factors_plan(Context *context, Arena *arena, const char *definition, Error *error);

bool factors_at(const Plan *plan, double lon, double lat, Factors *factors, Error *error);

#endif
