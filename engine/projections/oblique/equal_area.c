/* Oblique Cylindrical Equal Area: Snyder (1987), chapter 10. k_0 stretches x and shrinks y. */
#include "engine/operation/solver.h"
#include "engine/projections/sphere.h"

typedef struct {
    double alpha, lam_c;
    LonLat first, second;
    double k0;
    Axes axes;
} ObliqueEqualArea;

static const Parameter parameters[] = {
    {"alpha", PARAM_ANGLE, OPTIONAL, offsetof(ObliqueEqualArea, alpha), "azimuth of the central line at the centre",
     .fallback = NAN},
    {"lonc", PARAM_LONGITUDE, OPTIONAL, offsetof(ObliqueEqualArea, lam_c), "longitude of the centre"},
    {"lon_1", PARAM_LONGITUDE, OPTIONAL, offsetof(ObliqueEqualArea, first.lam),
     "without alpha: longitude of a point on the central line"},
    {"lat_1", PARAM_LATITUDE, OPTIONAL, offsetof(ObliqueEqualArea, first.phi), "latitude of that point"},
    {"lon_2", PARAM_LONGITUDE, OPTIONAL, offsetof(ObliqueEqualArea, second.lam),
     "longitude of a second point on the line"},
    {"lat_2", PARAM_LATITUDE, OPTIONAL, offsetof(ObliqueEqualArea, second.phi), "latitude of the second point"},
    {"k_0", PARAM_NUMBER, OPTIONAL, NOT_STORED, "scale along the central line", .fallback = 1, .positive = true},
    {0},
};

/* x runs from -π/2 to 3π/2. */
static Status project(const void *state, LonLat in, XY *out) {
    const ObliqueEqualArea *map = state;
    Vector point = axes_enter(&map->axes, sphere_vector(in));
    *out = (XY){map->k0 * (HALF_PI + angle_of(point.y, point.x)), point.z / map->k0};
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const ObliqueEqualArea *map = state;
    double along = in.x / map->k0 - HALF_PI, rise = in.y * map->k0;
    if (fabs(along) > PI + EDGE_SLACK || fabs(rise) > 1 + EDGE_SLACK)
        return STATUS_OFF_MAP;
    double run = sqrt(fmax(0, (1 - rise) * (1 + rise)));
    *out = sphere_point(axes_leave(&map->axes, (Vector){run * quick_cos(along), run * quick_sin(along), rise}));
    return STATUS_OK;
}

static bool setup_map(void *state, Setup *setup) {
    ObliqueEqualArea *map = state;
    if (isnan(map->alpha) && vector_length(vector_cross(sphere_vector(map->first), sphere_vector(map->second))) < 1e-14)
        return SETUP_FAIL(
            setup, ERROR_BAD_VALUE,
            "give alpha, or else two points that are neither the same nor opposite: lon_1, lat_1, lon_2 and lat_2");
    LonLat pole = isnan(map->alpha) ? pole_of_route(map->first, map->second)
                                    : pole_of_heading((LonLat){map->lam_c, setup->frame.phi0}, map->alpha);
    map->axes = axes_of_pole(pole, PI);
    map->k0 = setup->frame.k0;
    setup->frame.lam0 = 0;
    return true;
}

const Operation operation_ocea = {
    .id = "ocea",
    .name = "Oblique Cylindrical Equal Area",
    .family = "oblique cylindrical",
    .traits = TRAIT_SPHERE_ONLY | TRAIT_EQUAL_AREA | TRAIT_USES_LAT_0,
    .parameters = parameters,
    .example = "+lat_0=45 +alpha=35",
    .state_size = sizeof(ObliqueEqualArea),
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};
