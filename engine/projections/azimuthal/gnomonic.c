/* Gnomonic: the view from the sphere's centre, in which great circles are straight. Snyder (1987), chapter 22. */
#include "engine/projections/azimuthal/horizon.h"

static Status project(const void *state, LonLat in, XY *out) {
    Vector view = horizon_view(*(const Horizon *)state, in);
    if (view.z <= RIM_SLACK)
        return STATUS_OFF_MAP;
    *out = (XY){view.x / view.z, view.y / view.z};
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    if (length_of(in.x, in.y) > 1 / RIM_SLACK)
        return STATUS_OFF_MAP;
    *out = horizon_point(*(const Horizon *)state, (Vector){in.x, in.y, 1});
    return STATUS_OK;
}

static bool setup_map(void *state, Setup *setup) {
    *(Horizon *)state = horizon_at(setup->frame.phi0);
    return true;
}

const Operation operation_gnom = {
    .id = "gnom",
    .name = "Gnomonic",
    .family = "azimuthal",
    .traits = TRAIT_SPHERE_ONLY | TRAIT_USES_LAT_0,
    .example = "+lat_0=90 +lon_0=-50",
    .state_size = sizeof(Horizon),
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};
