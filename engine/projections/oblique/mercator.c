/* Mercator's projection of Gauss's sphere about some great circle: Hotine's Oblique Mercator (Snyder 1987, chapter 9;
 * EPSG methods 9812 and 9815), the Swiss one, and the Gauss-Schreiber Transverse Mercator.
 * u runs along the circle, and v to the right of it. */
#include "engine/operation/operation.h"
#include "engine/projections/oblique/gauss_sphere.h"

typedef struct {
    double alpha, gamma, lam_c;
    LonLat first, second;
    bool no_rot, no_off, no_uoff;
    GaussSphere sphere;
    Axes axes; /* where the circle crosses the equator, a quarter turn along it, and its pole on the right */
    double origin_u;
    XY u_axis, v_axis; /* on the map */
} ObliqueMercator;

static const Parameter parameters[] = {
    {"alpha", PARAM_ANGLE, OPTIONAL, offsetof(ObliqueMercator, alpha), "azimuth of the central line at the centre",
     .fallback = NAN},
    {"gamma", PARAM_ANGLE, OPTIONAL, offsetof(ObliqueMercator, gamma),
     "bearing of the central line on the grid; alpha by default", .fallback = NAN},
    {"lonc", PARAM_LONGITUDE, OPTIONAL, offsetof(ObliqueMercator, lam_c), "longitude of the centre"},
    {"lon_1", PARAM_LONGITUDE, OPTIONAL, offsetof(ObliqueMercator, first.lam),
     "without alpha or gamma: longitude of a point on the central line"},
    {"lat_1", PARAM_LATITUDE, OPTIONAL, offsetof(ObliqueMercator, first.phi), "latitude of that point"},
    {"lon_2", PARAM_LONGITUDE, OPTIONAL, offsetof(ObliqueMercator, second.lam),
     "longitude of a second point on the line"},
    {"lat_2", PARAM_LATITUDE, OPTIONAL, offsetof(ObliqueMercator, second.phi), "latitude of the second point"},
    {"no_rot", PARAM_FLAG, OPTIONAL, offsetof(ObliqueMercator, no_rot),
     "give distances along and across the line, unrectified"},
    {"no_off", PARAM_FLAG, OPTIONAL, offsetof(ObliqueMercator, no_off),
     "put the origin where the line crosses the equator, not at the centre"},
    {"no_uoff", PARAM_FLAG, OPTIONAL, offsetof(ObliqueMercator, no_uoff), "the same as no_off"},
    {0},
};

static Status project(const void *state, LonLat in, XY *out) {
    const ObliqueMercator *map = state;
    Vector point = axes_enter(&map->axes, gauss_sphere_enter(&map->sphere, in));
    double run = length_of(point.x, point.y);
    if (run < 1e-10)
        return STATUS_OFF_MAP;
    double u = map->sphere.radius * (angle_of(point.y, point.x) - map->origin_u);
    double v = map->sphere.radius * copysign(log((1 + fabs(point.z)) / run), point.z);
    *out = (XY){u * map->u_axis.x + v * map->v_axis.x, u * map->u_axis.y + v * map->v_axis.y};
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const ObliqueMercator *map = state;
    double u = (in.x * map->u_axis.x + in.y * map->u_axis.y) / map->sphere.radius + map->origin_u;
    double v = (in.x * map->v_axis.x + in.y * map->v_axis.y) / map->sphere.radius;
    if (!(fabs(u) <= PI + 1e-9 && fabs(v) < 24))
        return STATUS_OFF_MAP;
    double growth = exp(v);
    *out = gauss_sphere_leave(&map->sphere,
                              axes_leave(&map->axes, (Vector){quick_cos(u), quick_sin(u), (growth - 1 / growth) / 2}));
    return STATUS_OK;
}

/* The circle crosses the equator at the central meridian, on this azimuth. */
static Axes axes_of_crossing(double azimuth) {
    return (Axes){{1, 0, 0}, {0, sin(azimuth), cos(azimuth)}, {0, cos(azimuth), -sin(azimuth)}};
}

static void rectify(ObliqueMercator *map, double bearing) {
    map->u_axis = (XY){sin(bearing), cos(bearing)};
    map->v_axis = (XY){cos(bearing), -sin(bearing)};
}

static bool is_pole(double phi) {
    return fabs(phi) > HALF_PI - 1e-7;
}

/* From the azimuth at the equator to that at the centre, by Clairaut's relation. */
static bool find_alpha(ObliqueMercator *map, Setup *setup, double crossing) {
    double sine = sin(crossing) / cos(map->sphere.phi0);
    if (!(fabs(sine) <= 1 + 1e-14))
        return SETUP_FAIL(setup, ERROR_BAD_VALUE,
                          "the central line never reaches lat_0; move lat_0 towards the equator");
    map->alpha = asin(clamp(sine, -1, 1));
    return true;
}

static bool line_by_azimuth(ObliqueMercator *map, Setup *setup, double *crossing) {
    double phi0 = map->sphere.phi0;
    if (isnan(map->alpha) && !find_alpha(map, setup, map->gamma))
        return false;
    double sine = sin(map->alpha), cosine = fabs(cos(map->alpha));
    *crossing = angle_of(sine * cos(phi0), length_of(cosine, sine * sin(phi0)));
    setup->frame.lam0 = map->lam_c - angle_of(sine * sin(phi0), cosine) / map->sphere.n;
    return true;
}

static bool line_by_points(ObliqueMercator *map, Setup *setup, double *crossing) {
    LonLat first = map->first, second = map->second;
    if (fabs(first.phi - second.phi) <= 1e-7 || fabs(first.phi) <= 1e-7 || is_pole(first.phi) || is_pole(second.phi))
        return SETUP_FAIL(setup, ERROR_BAD_VALUE,
                          "give alpha or gamma, or else two points: lat_1 and lat_2 must differ and not be poles, and "
                          "lat_1 must not be 0");
    double psi1 = gauss_sphere_isometric(&map->sphere, first.phi),
           psi2 = gauss_sphere_isometric(&map->sphere, second.phi);
    double n = map->sphere.n, half = wrap_longitude(first.lam - second.lam) / 2;
    double from_crossing = half + atan(tanh((psi1 + psi2) / 2) * tan(n * half) / tanh((psi1 - psi2) / 2)) / n;
    setup->frame.lam0 = first.lam - from_crossing;
    *crossing = atan(sin(n * wrap_longitude(from_crossing)) / sinh(psi1));
    return find_alpha(map, setup, *crossing);
}

static bool hotine_setup(void *state, Setup *setup) {
    ObliqueMercator *map = state;
    if (is_pole(setup->frame.phi0))
        return SETUP_FAIL(setup, ERROR_BAD_VALUE,
                          "lat_0 must not be a pole, where an azimuth means nothing; use tmerc");

    gauss_sphere_init(&map->sphere, &setup->ellipsoid, setup->frame.phi0);
    bool by_points = isnan(map->alpha) && isnan(map->gamma);
    double crossing;
    if (!(by_points ? line_by_points : line_by_azimuth)(map, setup, &crossing))
        return false;
    setup->frame.lam0 = wrap_longitude(setup->frame.lam0);
    map->axes = axes_of_crossing(crossing);
    if (map->no_rot) {
        map->u_axis = (XY){1, 0};
        map->v_axis = (XY){0, 1};
        return true;
    }
    rectify(map, isnan(map->gamma) ? map->alpha : map->gamma);
    if (by_points || !(map->no_off || map->no_uoff))
        map->origin_u = angle_of(tan(map->sphere.phi0), fabs(cos(map->alpha)));
    return true;
}

static bool swiss_setup(void *state, Setup *setup) {
    ObliqueMercator *map = state;
    gauss_sphere_init(&map->sphere, &setup->ellipsoid, setup->frame.phi0);
    Axes centre = axes_of_horizon((LonLat){0, map->sphere.phi0});
    map->axes = (Axes){centre.z, centre.x, vector_scale(centre.y, -1)};
    map->u_axis = (XY){1, 0};
    map->v_axis = (XY){0, -1};
    return true;
}

static bool transverse_setup(void *state, Setup *setup) {
    ObliqueMercator *map = state;
    gauss_sphere_init(&map->sphere, &setup->ellipsoid, setup->frame.phi0);
    map->axes = axes_of_crossing(0);
    map->origin_u = map->sphere.phi0;
    rectify(map, 0);
    return true;
}

#define OBLIQUE_MERCATOR(key, title, list, sample, prepare)                                                            \
    const Operation operation_##key = {                                                                                \
        .id = #key,                                                                                                    \
        .name = (title),                                                                                               \
        .family = "oblique cylindrical",                                                                               \
        .traits = TRAIT_CONFORMAL | TRAIT_USES_LAT_0 | TRAIT_USES_K_0,                                                 \
        .parameters = (list),                                                                                          \
        .example = (sample),                                                                                           \
        .state_size = sizeof(ObliqueMercator),                                                                         \
        .setup = (prepare),                                                                                            \
        .project = project,                                                                                            \
        .unproject = unproject,                                                                                        \
    }

OBLIQUE_MERCATOR(omerc, "Oblique Mercator", parameters, "+lat_0=45 +alpha=35", hotine_setup);
OBLIQUE_MERCATOR(somerc, "Swiss Oblique Mercator", NULL, "+lat_0=46.95 +lon_0=7.44", swiss_setup);
OBLIQUE_MERCATOR(gstmerc, "Gauss-Schreiber Transverse Mercator (aka Gauss-Laborde Reunion)", NULL, NULL,
                 transverse_setup);
