/* Space Oblique Mercator, which keeps a satellite's ground track true to scale: Snyder (1987), chapter 27, whose
 * letters these are. `along` is his λ″, the angle along the orbit from the ascending node. */
#include "engine/math/plane.h"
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
    Complex turn; /* the cosine and sine of `along` */
} TrackPoint;

INLINE TrackPoint track_at(const GroundTrack *map, double along) {
    double s = quick_sin(along), c = quick_cos(along), sin_twice = 2 * s * c, cos_twice = 1 - 2 * s * s;
    XY at = {map->b * along + sin_twice * (map->a2 + 2 * map->a4 * cos_twice),
             s * (map->c1 + map->c3 * (1 + 2 * cos_twice))};
    return (TrackPoint){at, skew_at(map, s, c) * (1 / map->j), {c, s}};
}

/* Below this, two terms more than the first give a sine or an arctangent to 1e-13. */
#define SMALL_ANGLE 0.018

INLINE Complex turned_by(Complex z, double angle) {
    double a2 = angle * angle;
    return complex_multiply(z, fabs(angle) < SMALL_ANGLE ? (Complex){1 - a2 / 2 + a2 * a2 * (1.0 / 24),
                                                                     angle + angle * a2 * (a2 * (1.0 / 120) - 1.0 / 6)}
                                                         : (Complex){quick_cos(angle), quick_sin(angle)});
}

INLINE double angle_from(Complex from, Complex to) {
    Complex ratio = complex_multiply(to, complex_conjugate(from));
    if (!(fabs(ratio.im) < SMALL_ANGLE * ratio.re))
        return angle_of(ratio.im, ratio.re);
    double t = ratio.im / ratio.re, t2 = t * t;
    return t + t * t2 * (t2 * 0.2 - 1.0 / 3);
}

/* When the satellite is abreast of a place, and how far the place then is from the orbit's plane. */
typedef struct {
    double along, across;
    bool at_seam; /* a place a few centimetres away may take one step more or less */
} Passage;

/* The published iteration, from `quarters` quarter turns along the orbit. `place` is on the ellipsoid, with its x axis
 * at the longitude of the node as it is at `epoch`. */
static bool find_passage(const GroundTrack *map, Vector place, double epoch, int quarters, Passage *passage) {
    double along = quarters * HALF_PI, change = along - epoch, last = HUGE_VAL;
    Complex level = {place.x, place.y}, bearing = {0, quarters == 3 ? -1 : 1};
    for (int i = 0; i < 50; i++) {
        level = turned_by(level, map->spin * change);
        Complex next = {level.re, map->cos_i * level.im + map->sin_i * place.z};
        change = angle_from(bearing, next);
        bearing = next;
        along += change;
        if (fabs(change) < (fabs(along) < NEAR_NODE ? 1e-13 : PUBLISHED_TOLERANCE)) {
            *passage = (Passage){along, map->cos_i * place.z - map->sin_i * level.im,
                                 last < 1.001 * PUBLISHED_TOLERANCE || fabs(change) > 0.999 * PUBLISHED_TOLERANCE};
            return true;
        }
        last = fabs(change);
    }
    return false;
}

/* Of the passages on successive orbits, the one that the map shows. An inverse, whose epoch is the passage
 * itself, need not try the wrong end first. */
static bool find_mapped_passage(const GroundTrack *map, Vector place, double epoch, Passage *passage) {
    int quarters = place.z < 0 ? 3 : epoch > TWO_PI ? 5 : 1;
    for (int tries = 1;; tries++) {
        if (!find_passage(map, place, epoch, quarters, passage))
            return false;
        if (tries == 3 || (passage->along > map->first_along && passage->along < map->first_along + TWO_PI))
            return true;
        quarters = passage->along <= map->first_along ? 5 : 1; /* try the orbit's other end */
    }
}

static Status project(const void *state, LonLat in, XY *out) {
    const GroundTrack *map = state;
    Vector up = sphere_vector(in), place = vector_scale(up, prime_vertical_radius(&map->ellipsoid, up.z));
    place.z *= map->ellipsoid.one_es;
    Passage passage;
    if (!find_mapped_passage(map, place, 0, &passage))
        return STATUS_OFF_MAP;
    TrackPoint track = track_at(map, passage.along);
    double across = log((1 + passage.across) / (1 - passage.across)) / (2 * sqrt(1 + square(track.slope)));
    *out = (XY){track.at.x - across * track.slope, track.at.y + across};
    return STATUS_OK;
}

/* The place on the track that is abreast of a point, by Newton's method. Near the node, where published values lie,
 * it takes the published plain steps, and stops as they do if that leaves less than a millimetre. */
static bool find_foot(const GroundTrack *map, XY in, double *along, TrackPoint *track) {
    *along = in.x / map->b;
    for (int i = 0; i < 50; i++) {
        *track = track_at(map, *along);
        double s = track->turn.im, c = track->turn.re, cos_twice = 1 - 2 * s * s, rise = in.y - track->at.y;
        double x_rate = map->b + 2 * map->a2 * cos_twice + 4 * map->a4 * (2 * cos_twice * cos_twice - 1);
        double y_rate = c * (map->c1 + 3 * map->c3 * (2 * cos_twice - 1));
        double slope_rate = track->slope * s * (c * (map->t - map->w - map->q) - 1 / c);
        double rate = x_rate + track->slope * y_rate - slope_rate * rise;
        double pace = fabs(*along) < NEAR_NODE ? map->b : rate;
        double change = (in.x - track->at.x + track->slope * rise) / pace;
        *along += change;
        if (fabs(change) < PUBLISHED_TOLERANCE && fabs(change * (rate - pace)) < 1.3e-10) {
            *track = (TrackPoint){{track->at.x + change * x_rate, track->at.y + change * y_rate},
                                  track->slope + change * slope_rate,
                                  {c - change * s, s + change * c}};
            return rate > 0;
        }
    }
    return false;
}

/* The place on the ellipsoid that is `across` from the orbit's plane, on the ray from there with this turn. */
INLINE Vector locate(const GroundTrack *map, Complex turn, double across) {
    Vector foot = {0, -map->sin_i * across, map->cos_i * across};
    Vector ray = {turn.re, map->cos_i * turn.im, map->sin_i * turn.im};
    double flat = map->ellipsoid.es / map->ellipsoid.one_es;
    double a = 1 + flat * ray.z * ray.z, b = flat * ray.z * foot.z, c = 1 - across * across - flat * foot.z * foot.z;
    return vector_mix(1, foot, c > 0 ? (sqrt(b * b + a * c) - b) * (1 / a) : NAN, ray);
}

/* The forward iteration stops short, so the exact place is moved by as much as that misses. A wide miss means a place
 * on an earlier or later orbit, which the inverse serves too. */
static Status unproject(const void *state, XY in, LonLat *out) {
    const double other_orbit = 1e-5;
    const GroundTrack *map = state;
    double along;
    TrackPoint track;
    if (!find_foot(map, in, &along, &track))
        return STATUS_OFF_MAP;
    double across = 1 - 2 / (1 + exp(2 * (in.y - track.at.y) * sqrt(1 + square(track.slope))));
    Passage aim = {along, across}, found = {.at_seam = true};
    Vector place = locate(map, track.turn, across);
    for (int round = 0; round < 2 && found.at_seam && !isnan(place.x); round++) {
        if (!find_mapped_passage(map, place, aim.along, &found) || fabs(found.along - along) > other_orbit)
            break;
        aim = (Passage){aim.along + (along - found.along), aim.across + (across - found.across)};
        place = locate(map, complex_multiply(track.turn, (Complex){1, aim.along - along}), aim.across);
    }
    *out = geocentric_ray_point(map->ellipsoid.one_es, place);
    out->lam = wrap_longitude(out->lam - map->spin * aim.along);
    return STATUS_OK;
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
