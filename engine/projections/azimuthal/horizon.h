/* The sphere as seen from the centre of an azimuthal map, which is on the central meridian. */
#ifndef ENGINE_PROJECTIONS_AZIMUTHAL_HORIZON_H
#define ENGINE_PROJECTIONS_AZIMUTHAL_HORIZON_H

#include "engine/operation/operation.h"
#include "engine/projections/sphere.h"

/* How far behind the rim of a map a point may be, and still count as on it. */
#define RIM_SLACK 1e-10

typedef struct {
    double sin_phi0, cos_phi0;
} Horizon;

static inline Horizon horizon_at(double phi0) {
    return (Horizon){sin(phi0), fabs(phi0) == HALF_PI ? 0 : cos(phi0)};
}

/* From the globe's axes to east, north and up. */
static inline Vector horizon_enter(Horizon horizon, Vector v) {
    return (Vector){v.y, horizon.cos_phi0 * v.z - horizon.sin_phi0 * v.x,
                    horizon.sin_phi0 * v.z + horizon.cos_phi0 * v.x};
}

static inline Vector horizon_leave(Horizon horizon, Vector v) {
    return (Vector){horizon.cos_phi0 * v.z - horizon.sin_phi0 * v.y, v.x,
                    horizon.sin_phi0 * v.z + horizon.cos_phi0 * v.y};
}

static inline Vector horizon_view(Horizon horizon, LonLat point) {
    return horizon_enter(horizon, sphere_vector(point));
}

/* The vector may have any length. */
static inline LonLat horizon_point(Horizon horizon, Vector view) {
    return sphere_point(horizon_leave(horizon, view));
}

/* 1 + up, without the loss of digits near the antipode. */
static inline double nearness(Vector view) {
    return view.z > 0 ? 1 + view.z : (view.x * view.x + view.y * view.y) / (1 - view.z);
}

#endif
