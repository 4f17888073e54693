/* Space Oblique Mercator, which keeps a satellite's ground track true to scale: Snyder (1987), chapter 27, whose
 * letters these are. `along` is his λ″, the angle along the orbit from the ascending node. */
#include "engine/operation/operation.h"
#include "engine/projections/sphere.h"

typedef struct {
    int satellite, path;
    double node, inclination;
    double spin;        /* turns of the Earth in one orbit */
    double first_along; /* the map covers one orbit from here */
    double sin_i, cos_i;
    double j, w, q, t;
    double b, a2, a4, c1, c3; /* Fourier coefficients of the track */
    Ellipsoid ellipsoid;
} GroundTrack;

typedef struct {
    int paths;
    double node, inclination, minutes; /* degrees at path 0, degrees, and the period */
    double first_along;
} Orbit;

#define LANDSAT_FIRST_ROW (PI * (1.0 / 248 + 16.0 / 31))
static const Orbit early_landsat = {251, 128.87, 99.092, 103.2669323, LANDSAT_FIRST_ROW};
static const Orbit late_landsat = {233, 129.3, 98.2, 98.8841202, LANDSAT_FIRST_ROW};
static const Orbit terra = {233, 129.3056, 98.30382, 98.88, 0};

/* The published method stops iterating at this change. That leaves up to 4 cm, and maps in use carry its results. */
#define PUBLISHED_TOLERANCE 1e-7
/* This near the origin, where the map is cut, the forward iteration runs to its end. */
#define NEAR_NODE 1e-3

static const Parameter general_parameters[] = {
    {"inc_angle", PARAM_ANGLE, OPTIONAL, offsetof(GroundTrack, inclination), "inclination of the orbit", .most = 180},
    {"ps_rev", PARAM_NUMBER, OPTIONAL, offsetof(GroundTrack, spin), "period of the orbit", .most = 1, .unit = "days"},
    {"asc_lon", PARAM_LONGITUDE, OPTIONAL, offsetof(GroundTrack, node), "longitude of the ascending node",
     .least = -360, .most = 360},
    {0},
};

static const Parameter landsat_parameters[] = {
    {"lsat", PARAM_INTEGER, REQUIRED, offsetof(GroundTrack, satellite), "number of the satellite", .least = 1,
     .most = 5},
    {"path", PARAM_INTEGER, REQUIRED, offsetof(GroundTrack, path), "path; at most 233 for Landsat 4 and 5", .least = 1,
     .most = 251},
    {0},
};

static const Parameter terra_parameters[] = {
    {"path", PARAM_INTEGER, REQUIRED, offsetof(GroundTrack, path), "path", .least = 1, .most = 233},
    {0},
};

static double skew_at(const GroundTrack *map, double sine, double cosine) {
    double s2 = sine * sine;
    return map->spin * map->sin_i * cosine * sqrt((1 + map->t * s2) / ((1 + map->w * s2) * (1 + map->q * s2)));
}

typedef struct {
    XY at;
    double slope; /* S / J: the tangent of the angle between the track and the x axis */
    double sine, cosine;
} TrackPoint;

static TrackPoint track_at(const GroundTrack *map, double along) {
    double s = sin(along), c = cos(along), sin_twice = 2 * s * c, cos_twice = 1 - 2 * s * s;
    XY at = {map->b * along + sin_twice * (map->a2 + 2 * map->a4 * cos_twice),
             s * (map->c1 + map->c3 * (1 + 2 * cos_twice))};
    return (TrackPoint){at, skew_at(map, s, c) / map->j, s, c};
}

/* Finds when the satellite is abreast of a point, starting from *along, and the point's longitude from the node then.
 */
static bool find_passage(const GroundTrack *map, double lam, Vector meridian, double *along, double *sin_lam) {
    for (int i = 0; i < 50; i++) {
        double turned = lam + map->spin * *along, s = sin(turned), c = cos(turned);
        double change = angle_of(map->cos_i * meridian.x * s + map->sin_i * meridian.z, meridian.x * c) - *along;
        change -= TWO_PI * rint(change / TWO_PI);
        *along += change;
        *sin_lam = s;
        if (fabs(change) < (fabs(*along) < NEAR_NODE ? 1e-13 : PUBLISHED_TOLERANCE))
            return true;
    }
    return false;
}

static Status project(const void *state, LonLat in, XY *out) {
    const GroundTrack *map = state;
    double s = sin(in.phi), c = cos(in.phi), normal = prime_vertical_radius(&map->ellipsoid, s), sin_lam;
    Vector meridian = {normal * c, 0, normal * map->ellipsoid.one_es * s};
    double along = in.phi >= 0 ? HALF_PI : 3 * HALF_PI;
    for (int tries = 1;; tries++) {
        if (!find_passage(map, in.lam, meridian, &along, &sin_lam))
            return STATUS_OFF_MAP;
        if (tries == 3 || (along > map->first_along && along < map->first_along + TWO_PI))
            break;
        along = along <= map->first_along ? 5 * HALF_PI : HALF_PI; /* try the orbit's other end */
    }
    TrackPoint track = track_at(map, along);
    double sin_across = map->cos_i * meridian.z - map->sin_i * meridian.x * sin_lam;
    double across = atanh(sin_across) / sqrt(1 + square(track.slope));
    *out = (XY){track.at.x - across * track.slope, track.at.y + across};
    return STATUS_OK;
}

/* The published iteration for the place on the track that is abreast of a point. `rate` is how its steps shrink. */
static bool find_foot(const GroundTrack *map, XY in, double *along, double *rate) {
    double last = HUGE_VAL;
    *along = in.x / map->b;
    for (int i = 0; i < 50; i++) {
        TrackPoint track = track_at(map, *along);
        double change = (in.x - track.at.x + track.slope * (in.y - track.at.y)) / map->b;
        *along += change;
        *rate = change / last;
        if (fabs(change) < PUBLISHED_TOLERANCE)
            return true;
        last = change;
    }
    return false;
}

static Status locate(const GroundTrack *map, double along, double y, LonLat *out) {
    TrackPoint track = track_at(map, along);
    /* The point is this far from the orbit's plane, and on the ray from there that points along the orbit. */
    double across = tanh((y - track.at.y) * sqrt(1 + square(track.slope)));
    Vector foot = {0, -map->sin_i * across, map->cos_i * across};
    Vector ray = {track.cosine, map->cos_i * track.sine, map->sin_i * track.sine};
    double flat = map->ellipsoid.es / map->ellipsoid.one_es;
    double a = 1 + flat * ray.z * ray.z, b = flat * ray.z * foot.z, c = 1 - across * across - flat * foot.z * foot.z;
    if (!(c > 0))
        return STATUS_OFF_MAP;
    *out = geocentric_ray_point(map->ellipsoid.one_es, vector_mix(1, foot, (sqrt(b * b + a * c) - b) / a, ray));
    out->lam = wrap_longitude(out->lam - map->spin * along);
    return STATUS_OK;
}

/* The two published directions stop short in different ways, so aim again by what the first answer misses by.
 * A wide miss means a place on an earlier or later orbit, which the inverse serves too. */
static Status unproject(const void *state, XY in, LonLat *out) {
    const double close_enough = 8e-11, other_orbit = 1e-5;
    const GroundTrack *map = state;
    double along, rate;
    Status status = find_foot(map, in, &along, &rate) ? locate(map, along, in.y, out) : STATUS_OFF_MAP;
    XY image;
    if (status != STATUS_OK || project(state, *out, &image) != STATUS_OK)
        return status;
    double miss = length_of(image.x - in.x, image.y - in.y);
    if (miss < close_enough || miss > other_orbit)
        return STATUS_OK;
    along += (in.x - image.x + track_at(map, along).slope * (in.y - image.y)) / (map->b * (1 - rate));
    return locate(map, along, 2 * in.y - image.y, out);
}

/* By Simpson's rule at 9° steps, as published. */
static void integrate_track(GroundTrack *map) {
    enum { STEPS = 10 };
    for (int i = 0; i <= STEPS; i++) {
        double along = HALF_PI * i / STEPS, s = sin(along), skew = skew_at(map, s, cos(along));
        double w = 1 + map->w * s * s, q = 1 + map->q * s * s, h = sqrt(q / w) * (w / (q * q) - map->spin * map->cos_i);
        double weight = (i == 0 || i == STEPS ? 1 : i % 2 ? 4 : 2) / (3.0 * STEPS * length_of(map->j, skew));
        double x_rate = weight * (h * map->j - skew * skew), y_rate = weight * skew * (h + map->j);
        map->b += x_rate;
        map->a2 += x_rate * cos(2 * along);
        map->a4 += x_rate * cos(4 * along) / 2;
        map->c1 += y_rate * cos(along) * 2;
        map->c3 += y_rate * cos(3 * along) * 2 / 3;
    }
}

static bool general_setup(void *state, Setup *setup) {
    GroundTrack *map = state;
    double es = setup->ellipsoid.es, one_es = setup->ellipsoid.one_es;
    map->ellipsoid = setup->ellipsoid;
    map->sin_i = sin(map->inclination);
    map->cos_i = cos(map->inclination);
    map->j = one_es * one_es * one_es;
    map->w = square((1 - es * square(map->cos_i)) / one_es) - 1;
    map->q = es * square(map->sin_i) / one_es;
    map->t = map->q * (2 - es) / one_es;
    integrate_track(map);
    setup->frame.lam0 = map->node;
    return true;
}

static bool orbit_setup(void *state, Setup *setup) {
    GroundTrack *map = state;
    const Orbit *orbit = map->satellite == 0 ? &terra : map->satellite <= 3 ? &early_landsat : &late_landsat;
    if (map->path > orbit->paths)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "path is %d, but Landsat %d has paths 1 to %d", map->path,
                          map->satellite, orbit->paths);
    map->node = orbit->node * DEGREE - TWO_PI * map->path / orbit->paths;
    map->inclination = orbit->inclination * DEGREE;
    map->spin = orbit->minutes / 1440;
    map->first_along = orbit->first_along;
    return general_setup(map, setup);
}

#define SPACE_OBLIQUE(key, title, list, sample, prepare)                                                               \
    const Operation operation_##key = {                                                                                \
        .id = #key,                                                                                                    \
        .name = (title),                                                                                               \
        .family = "satellite",                                                                                         \
        .traits = TRAIT_WRAPS,                                                                                         \
        .parameters = (list),                                                                                          \
        .example = (sample),                                                                                           \
        .state_size = sizeof(GroundTrack),                                                                             \
        .setup = (prepare),                                                                                            \
        .project = project,                                                                                            \
        .unproject = unproject,                                                                                        \
    }

SPACE_OBLIQUE(som, "Space Oblique Mercator", general_parameters,
              "+inc_angle=98.30382 +ps_rev=0.06866667 +asc_lon=127.76", general_setup);
SPACE_OBLIQUE(lsat, "Space oblique for LANDSAT", landsat_parameters, "+lsat=2 +path=2", orbit_setup);
SPACE_OBLIQUE(misrsom, "Space oblique for MISR", terra_parameters, "+path=1", orbit_setup);
