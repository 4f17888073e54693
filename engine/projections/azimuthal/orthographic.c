/* Orthographic: the view from infinitely far along the normal at the centre. EPSG method 9840. The inverse meets the
 * line of sight with the ellipsoid, in closed form. */
#include "engine/projections/azimuthal/horizon.h"

typedef struct {
    Horizon horizon;
    Ellipsoid ellipsoid;
    double centre_y; /* of the outline, which is an ellipse of width 1… */
    double height2;  /* …and of this height, squared */
} Orthographic;

static Status project(const void *state, LonLat in, XY *out) {
    const Orthographic *map = state;
    Vector normal = sphere_vector(in), view = horizon_enter(map->horizon, normal);
    if (view.z < -RIM_SLACK)
        return STATUS_OFF_MAP;
    double radius = prime_vertical_radius(&map->ellipsoid, normal.z);
    *out =
        (XY){radius * view.x, map->centre_y + radius * (view.y - map->ellipsoid.es * normal.z * map->horizon.cos_phi0)};
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const double outside_slack = 1.2e-11, rounding = 5e-16; /* the first is 0.04 mm on the Earth */
    const Orthographic *map = state;
    double y = in.y - map->centre_y, inside = 1 - in.x * in.x - y * y / map->height2;
    /* Where the ellipsoid is seen aslant, PROJ leaves the outline itself out. So do we, but for its widest points. */
    if (inside < (map->centre_y == 0 ? -outside_slack : rounding * y * y - 1e-20))
        return STATUS_OFF_MAP;
    double half_chord = inside < rounding ? 0 : sqrt(inside * map->height2 * map->ellipsoid.one_es);
    double up = (half_chord - y * map->ellipsoid.es * map->horizon.sin_phi0 * map->horizon.cos_phi0) / map->height2;
    *out = geocentric_ray_point(map->ellipsoid.one_es, horizon_leave(map->horizon, (Vector){in.x, y, up}));
    return STATUS_OK;
}

static bool setup_map(void *state, Setup *setup) {
    Orthographic *map = state;
    Horizon horizon = map->horizon = horizon_at(setup->frame.phi0);
    map->ellipsoid = setup->ellipsoid;
    double lean = map->ellipsoid.es * horizon.cos_phi0;
    map->centre_y = lean * horizon.sin_phi0 * prime_vertical_radius(&map->ellipsoid, horizon.sin_phi0);
    map->height2 = 1 - lean * horizon.cos_phi0;
    return true;
}

const Operation operation_ortho = {
    .id = "ortho",
    .name = "Orthographic",
    .family = "azimuthal",
    .traits = TRAIT_USES_LAT_0,
    .state_size = sizeof(Orthographic),
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};
