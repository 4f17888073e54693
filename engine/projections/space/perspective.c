/* The Earth seen from a height: on a level or a tilted plane (Snyder 1987, chapter 23), or as the scanning angles of
 * a geostationary satellite (CGMS LRIT/HRIT Global Specification, section 4.4). */
#include "engine/math/plane.h"
#include "engine/projections/azimuthal/horizon.h"

enum { SWEEP_X, SWEEP_Y };

typedef struct {
    double height; /* in units of a, after setup */
    double azimuth, tilt;
    int sweep;
    Horizon horizon;
    Complex turn;
    double cos_tilt, lean; /* the latter is sin(tilt) / height */
    Ellipsoid ellipsoid;
} Perspective;

#define HEIGHT                                                                                                         \
    { "h", PARAM_LENGTH, OPTIONAL, offsetof(Perspective, height), "height of the viewpoint, which must be above 0" }

static const Parameter level_parameters[] = {HEIGHT, {0}};

static const Parameter tilted_parameters[] = {
    HEIGHT,
    {"azi", PARAM_ANGLE, OPTIONAL, offsetof(Perspective, azimuth), "bearing of the view"},
    {"tilt", PARAM_ANGLE, OPTIONAL, offsetof(Perspective, tilt), "angle of the view from straight down"},
    {0},
};

static const Parameter scanner_parameters[] = {
    HEIGHT,
    {"sweep", PARAM_CHOICE, OPTIONAL, offsetof(Perspective, sweep),
     "axis of the outer gimbal: x for GOES, y for Meteosat", .fallback = SWEEP_Y, .choices = "x|y"},
    {0},
};

static Status plane_project(const void *state, LonLat in, XY *out) {
    const Perspective *map = state;
    Vector view = horizon_view(map->horizon, in);
    double distance = 1 + map->height;
    if (view.z * distance < 1 - ANGLE_SLACK)
        return STATUS_OFF_MAP;
    Complex level = complex_multiply((Complex){view.x, view.y}, map->turn);
    double scale = map->height / (map->cos_tilt * (distance - view.z) + level.im * map->height * map->lean);
    *out = (XY){scale * level.re * map->cos_tilt, scale * level.im};
    return STATUS_OK;
}

static Status plane_unproject(const void *state, XY in, LonLat *out) {
    const Perspective *map = state;
    Complex level = complex_scale((Complex){in.x, in.y * map->cos_tilt}, 1 / (1 - in.y * map->lean));
    level = complex_multiply(level, complex_conjugate(map->turn));
    double h = map->height, radius2 = complex_norm(level), inside = 1 - radius2 * (2 + h) / h;
    if (!(inside >= -RIM_SLACK))
        return STATUS_OFF_MAP;
    double root = sqrt(fmax(0, inside)), scale = (2 + h) / (1 + h + root);
    double up = ((1 + h) * radius2 + h * h * root) / (radius2 + h * h);
    *out = horizon_point(map->horizon, (Vector){scale * level.re, scale * level.im, up});
    return STATUS_OK;
}

static Status scanner_project(const void *state, LonLat in, XY *out) {
    const Perspective *map = state;
    Vector normal = sphere_vector(in), point = vector_scale(normal, prime_vertical_radius(&map->ellipsoid, normal.z));
    double distance = 1 + map->height, depth = distance - point.x, north = point.z * map->ellipsoid.one_es;
    if (point.x * distance < 1 - ANGLE_SLACK)
        return STATUS_OFF_MAP;
    out->x = map->height * atan(point.y / (map->sweep == SWEEP_X ? length_of(north, depth) : depth));
    out->y = map->height * atan(north / (map->sweep == SWEEP_Y ? length_of(point.y, depth) : depth));
    return STATUS_OK;
}

static Status scanner_unproject(const void *state, XY in, LonLat *out) {
    const Perspective *map = state;
    double h = map->height, across = in.x / h, up = in.y / h;
    if (!(fabs(across) < HALF_PI && fabs(up) < HALF_PI))
        return STATUS_OFF_MAP;
    /* The line of sight moves this far east and north for each unit of depth. */
    double east = quick_tan(across), north = quick_tan(up);
    if (map->sweep == SWEEP_X)
        east *= sqrt(1 + north * north);
    else
        north *= sqrt(1 + east * east);
    double spread = east * east + north * north / map->ellipsoid.one_es, inside = 1 - spread * h * (2 + h);
    if (inside < -RIM_SLACK)
        return STATUS_OFF_MAP;
    double root = sqrt(fmax(0, inside)), depth = h * (2 + h) / (1 + h + root);
    Vector point = {((1 + h) * spread + root) / (1 + spread), depth * east, depth * north};
    *out = geocentric_ray_point(map->ellipsoid.one_es, point);
    return STATUS_OK;
}

static bool setup_map(void *state, Setup *setup) {
    Perspective *map = state;
    map->height /= setup->ellipsoid.a;
    if (!(map->height > 0 && map->height <= 1e10))
        return SETUP_FAIL(setup, ERROR_BAD_VALUE,
                          "h must give the viewpoint's height in metres: above 0, and at most 1e10 radii");
    map->ellipsoid = setup->ellipsoid;
    map->horizon = horizon_at(setup->frame.phi0);
    map->turn = complex_turn(map->azimuth);
    map->cos_tilt = cos(map->tilt);
    map->lean = sin(map->tilt) / map->height;
    return true;
}

const Operation operation_nsper = {
    .id = "nsper",
    .name = "Near-sided perspective",
    .family = "perspective",
    .traits = TRAIT_SPHERE_ONLY | TRAIT_USES_LAT_0,
    .parameters = level_parameters,
    .example = "+h=3000000 +lat_0=-20 +lon_0=145",
    .state_size = sizeof(Perspective),
    .setup = setup_map,
    .project = plane_project,
    .unproject = plane_unproject,
};

const Operation operation_tpers = {
    .id = "tpers",
    .name = "Tilted perspective",
    .family = "perspective",
    .traits = TRAIT_SPHERE_ONLY | TRAIT_USES_LAT_0,
    .parameters = tilted_parameters,
    .example = "+h=5500000 +lat_0=40 +azi=20 +tilt=25",
    .state_size = sizeof(Perspective),
    .setup = setup_map,
    .project = plane_project,
    .unproject = plane_unproject,
};

const Operation operation_geos = {
    .id = "geos",
    .name = "Geostationary Satellite View",
    .family = "perspective",
    .parameters = scanner_parameters,
    .example = "+h=35785831",
    .state_size = sizeof(Perspective),
    .setup = setup_map,
    .project = scanner_project,
    .unproject = scanner_unproject,
};
