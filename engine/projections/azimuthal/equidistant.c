/* Azimuthal Equidistant: the distance and azimuth of the shortest path from the centre. Snyder (1987), chapter 25. */
#include "engine/earth/geodesic.h"
#include "engine/earth/latitudes.h"
#include "engine/projections/azimuthal/horizon.h"
#include "engine/projections/correction.h"

typedef struct {
    bool guam;
    Horizon horizon;
    double lat0; /* degrees */
    double origin_arc;
    Ellipsoid ellipsoid;
    AuxiliaryLatitude rectifying;
    Geodesic earth;
} Equidistant;

static const Parameter parameters[] = {
    {"guam", PARAM_FLAG, OPTIONAL, offsetof(Equidistant, guam), "use the approximation of the Guam grid"},
    {0},
};

static Status sphere_project(const void *state, LonLat in, XY *out) {
    Vector view = horizon_view(((const Equidistant *)state)->horizon, in);
    double sine = length_of(view.x, view.y);
    if (view.z < 0 && sine < RIM_SLACK)
        return STATUS_OFF_MAP;
    double scale = sine == 0 ? 1 : angle_of(sine, view.z) / sine;
    *out = (XY){scale * view.x, scale * view.y};
    return STATUS_OK;
}

static Status sphere_unproject(const void *state, XY in, LonLat *out) {
    double arc = length_of(in.x, in.y);
    if (arc > PI + RIM_SLACK)
        return STATUS_OFF_MAP;
    arc = fmin(arc, PI);
    double sine = quick_sin(arc), cosine = quick_cos(arc), scale = arc == 0 ? 1 : sine / arc;
    *out = horizon_point(((const Equidistant *)state)->horizon, (Vector){scale * in.x, scale * in.y, cosine});
    return STATUS_OK;
}

static Status polar_project(const void *state, LonLat in, XY *out) {
    const Equidistant *map = state;
    double distance = fabs(map->origin_arc - meridian_arc(&map->rectifying, in.phi));
    *out = (XY){distance * quick_sin(in.lam), -map->horizon.sin_phi0 * distance * quick_cos(in.lam)};
    return map->ellipsoid.es == 0 && distance > PI - RIM_SLACK ? STATUS_OFF_MAP : STATUS_OK;
}

static Status polar_unproject(const void *state, XY in, LonLat *out) {
    const Equidistant *map = state;
    double side = map->horizon.sin_phi0, distance = length_of(in.x, in.y);
    out->lam = distance == 0 ? 0 : angle_of(in.x, -side * in.y);
    out->phi = latitude_of_arc(&map->rectifying, map->origin_arc - side * distance);
    return STATUS_OK;
}

static Status geodesic_project(const void *state, LonLat in, XY *out) {
    const Equidistant *map = state;
    GeodesicPath path = geodesic_inverse(&map->earth, 0, map->lat0, in.lam / DEGREE, clamp(in.phi / DEGREE, -90, 90));
    *out = (XY){path.distance * quick_sin(path.azimuth * DEGREE), path.distance * quick_cos(path.azimuth * DEGREE)};
    return STATUS_OK;
}

static Status geodesic_unproject(const void *state, XY in, LonLat *out) {
    const Equidistant *map = state;
    double distance = length_of(in.x, in.y);
    GeodesicPoint end = geodesic_direct(&map->earth, 0, map->lat0, angle_of(in.x, in.y) / DEGREE, distance);
    /* Beyond πb a geodesic may have stopped being the shortest path, and there the map ends. */
    if (distance > PI * map->earth.b &&
        !(distance - geodesic_distance(&map->earth, 0, map->lat0, end.lon, end.lat) <= RIM_SLACK))
        return STATUS_OFF_MAP;
    *out = (LonLat){end.lon * DEGREE, end.lat * DEGREE};
    return STATUS_OK;
}

static Status guam_project(const void *state, LonLat in, XY *out) {
    const Equidistant *map = state;
    double s = quick_sin(in.phi), c = quick_cos(in.phi);
    out->x = in.lam * c * prime_vertical_radius(&map->ellipsoid, s);
    out->y = meridian_arc_with(&map->rectifying, in.phi, s, c) - map->origin_arc + out->x * in.lam * s / 2;
    return STATUS_OK;
}

static LonLat guam_estimate(const void *state, XY in) {
    const Equidistant *map = state;
    double foot = latitude_of_arc(&map->rectifying, map->origin_arc + in.y), s = quick_sin(foot), c = quick_cos(foot);
    double lam = in.x / (c * prime_vertical_radius(&map->ellipsoid, s));
    double drop = in.x * lam * s / (2 * meridian_radius(&map->ellipsoid, s));
    return (LonLat){lam * (1 - square(lam * s) / 2), foot - drop};
}

static Status guam_unproject(const void *state, XY in, LonLat *out) {
    return correct_inverse(guam_project, guam_estimate, state, in, out);
}

static bool setup_map(void *state, Setup *setup) {
    Equidistant *map = state;
    map->horizon = horizon_at(setup->frame.phi0);
    if (setup->ellipsoid.es == 0 && (map->guam || map->horizon.cos_phi0 != 0))
        return true;
    map->ellipsoid = setup->ellipsoid;
    if (map->guam || map->horizon.cos_phi0 == 0) {
        rectifying_latitude_init(&map->rectifying, &map->ellipsoid);
        map->origin_arc = meridian_arc(&map->rectifying, setup->frame.phi0);
        setup->project = map->guam ? guam_project : polar_project;
        setup->unproject = map->guam ? guam_unproject : polar_unproject;
        return true;
    }
    if (!geodesic_init(&map->earth, 1, map->ellipsoid.f))
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "the ellipsoid is too flat for geodesics: b must be at least a / %d",
                          GEODESIC_MAX_AXIS_RATIO);
    map->lat0 = setup->frame.phi0 / DEGREE;
    setup->project = geodesic_project;
    setup->unproject = geodesic_unproject;
    return true;
}

const Operation operation_aeqd = {
    .id = "aeqd",
    .name = "Azimuthal Equidistant",
    .family = "azimuthal",
    .traits = TRAIT_USES_LAT_0,
    .parameters = parameters,
    .state_size = sizeof(Equidistant),
    .setup = setup_map,
    .project = sphere_project,
    .unproject = sphere_unproject,
};
