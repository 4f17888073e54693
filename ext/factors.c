/* proj_factors: a projection's scales and distortions at a point. */
#include "ext/family.h"

#include "engine/factors.h"
#include "ext/cache.h"

#include <math.h>

static bool next(Cursor *cursor) {
    Call *call = &cursor->call;
    cursor->done = true;
    if (cursor->index > 0 || call_is_null(call, 0))
        return true;
    double lon, lat;
    const CachedPlan *cached = cache_for_arguments(call, VERB_BARE_PROJECTION, call->count > 3 ? 3 : -1);
    if (!cached || !call_degrees(call, 1, ANGLE_LONGITUDE, &lon) || !call_degrees(call, 2, ANGLE_LATITUDE, &lat))
        return false;
    if (isnan(lon) || isnan(lat))
        return true;
    Factors at;
    if (!factors_at(cached->transformer->plan, lon, lat, &at, &call->error))
        return cached->or_null && error_is_of_point(&call->error);
    const double values[] = {at.meridional_scale,
                             at.parallel_scale,
                             at.areal_scale,
                             at.angular_distortion,
                             at.meridian_parallel_angle,
                             at.meridian_convergence,
                             at.tissot_semimajor,
                             at.tissot_semiminor,
                             at.dx_dlam,
                             at.dx_dphi,
                             at.dy_dlam,
                             at.dy_dphi};
    for (size_t i = 0; i < COUNT_OF(values); i++)
        cursor->row[i] = cell_real(values[i]);
    cursor->done = false;
    return true;
}

static const Table tables[] = {
    {"proj_factors",
     "meridional_scale REAL, parallel_scale REAL, areal_scale REAL, angular_distortion REAL, "
     "meridian_parallel_angle REAL, meridian_convergence REAL, tissot_semimajor REAL, tissot_semiminor REAL, "
     "dx_dlam REAL, dx_dphi REAL, dy_dlam REAL, dy_dphi REAL",
     3, 4, "projection, lon, lat [, options]", .next = next, .flags = FUNCTION_JSON},
    {0},
};

const Family factors_family = {NULL, tables};
