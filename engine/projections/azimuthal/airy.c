/* Airy (1861): the azimuthal map with the least error within a circle about its centre.
 * With t = tan(z / 2) at the arc z, the radius is ln(1 + t²) / t + weight · t. */
#include "engine/math/roots.h"
#include "engine/projections/azimuthal/horizon.h"

typedef struct {
    double phi_b;
    bool no_cut;
    Horizon horizon;
    double weight, widest; /* the latter is the greatest t */
} Airy;

static const Parameter parameters[] = {
    {"lat_b", PARAM_LATITUDE, OPTIONAL, offsetof(Airy, phi_b), "90° less the radius of the circle of least error"},
    {"no_cut", PARAM_FLAG, OPTIONAL, offsetof(Airy, no_cut), "go on beyond the hemisphere"},
    {0},
};

static double log_ratio(double t2) {
    return t2 == 0 ? 1 : log1p(t2) / t2;
}

static Tangent radius_at(const void *state, double t) {
    double weight = ((const Airy *)state)->weight, ratio = log_ratio(t * t);
    return (Tangent){t * (ratio + weight), 2 / (1 + t * t) - ratio + weight};
}

static Status project(const void *state, LonLat in, XY *out) {
    const Airy *map = state;
    Vector view = horizon_view(map->horizon, in);
    double shrink = 1 / nearness(view), t2 = (view.x * view.x + view.y * view.y) * shrink * shrink;
    if (!(t2 <= square(map->widest)))
        return STATUS_OFF_MAP;
    double scale = shrink * (log_ratio(t2) + map->weight);
    *out = (XY){scale * view.x, scale * view.y};
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const Airy *map = state;
    double radius = length_of(in.x, in.y);
    double t = find_root(radius_at, map, radius, 0, map->widest, radius / (1 + map->weight));
    if (t > map->widest - RIM_SLACK && radius > radius_at(map, map->widest).value + RIM_SLACK)
        return STATUS_OFF_MAP;
    double scale = radius == 0 ? 0 : 2 * t / radius;
    *out = horizon_point(map->horizon, (Vector){scale * in.x, scale * in.y, 1 - t * t});
    return STATUS_OK;
}

static bool setup_map(void *state, Setup *setup) {
    Airy *map = state;
    map->horizon = horizon_at(setup->frame.phi0);
    map->weight = log_ratio(square(tan((HALF_PI - map->phi_b) / 2)));
    map->widest = map->no_cut ? 1 / RIM_SLACK : 1 + RIM_SLACK;
    return true;
}

const Operation operation_airy = {
    .id = "airy",
    .name = "Airy",
    .family = "azimuthal",
    .traits = TRAIT_SPHERE_ONLY | TRAIT_USES_LAT_0,
    .parameters = parameters,
    .state_size = sizeof(Airy),
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};
