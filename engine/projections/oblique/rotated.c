/* General Oblique Transformation: moves the graticule's pole, then applies another projection, or none.
 * Snyder (1987), chapter 5. */
#include "engine/operation/figure.h"
#include "engine/operation/operation.h"
#include "engine/projections/sphere.h"

typedef struct {
    const char *inner_id;
    LonLat pole, centre, first, second;
    double alpha, lam0;
    Axes axes;
    Nested inner;
} Rotated;

static const Parameter parameters[] = {
    {"o_proj", PARAM_TEXT, OPTIONAL, offsetof(Rotated, inner_id),
     "the projection to apply, which must be given; longlat gives rotated radians"},
    {"o_lat_p", PARAM_ANGLE, OPTIONAL, offsetof(Rotated, pole.phi), "rotated latitude of the north pole",
     .fallback = NAN},
    {"o_lon_p", PARAM_LONGITUDE, OPTIONAL, offsetof(Rotated, pole.lam), "rotated longitude of the north pole"},
    {"o_alpha", PARAM_ANGLE, OPTIONAL, offsetof(Rotated, alpha), "instead: the angle to rotate by about a point",
     .fallback = NAN},
    {"o_lon_c", PARAM_LONGITUDE, OPTIONAL, offsetof(Rotated, centre.lam), "longitude of that point"},
    {"o_lat_c", PARAM_LATITUDE, OPTIONAL, offsetof(Rotated, centre.phi), "latitude of that point"},
    {"o_lon_1", PARAM_LONGITUDE, OPTIONAL, offsetof(Rotated, first.lam),
     "instead: longitude of a point of the new equator"},
    {"o_lat_1", PARAM_LATITUDE, OPTIONAL, offsetof(Rotated, first.phi), "latitude of that point"},
    {"o_lon_2", PARAM_LONGITUDE, OPTIONAL, offsetof(Rotated, second.lam),
     "longitude of a second point of the new equator"},
    {"o_lat_2", PARAM_LATITUDE, OPTIONAL, offsetof(Rotated, second.phi), "latitude of the second point"},
    {0},
};

static LonLat rotate(const Rotated *map, LonLat point) {
    return sphere_point(axes_enter(&map->axes, sphere_vector(point)));
}

static LonLat rotate_back(const Rotated *map, LonLat point) {
    return sphere_point(axes_leave(&map->axes, sphere_vector(point)));
}

static Status project(const void *state, LonLat in, XY *out) {
    return nested_project(&((const Rotated *)state)->inner, rotate(state, in), out);
}

static Status unproject(const void *state, XY in, LonLat *out) {
    Status status = nested_unproject(&((const Rotated *)state)->inner, in, out);
    if (status == STATUS_OK)
        *out = rotate_back(state, *out);
    return status;
}

/* With no projection, the rotated angles come out as they are: no radius, false origin or unit applies. */
static Status angles_forward(const void *state, Coord *point) {
    const Rotated *map = state;
    LonLat turned = rotate(map, (LonLat){point->x - map->lam0, point->y});
    point->x = turned.lam;
    point->y = turned.phi;
    return STATUS_OK;
}

static Status angles_inverse(const void *state, Coord *point) {
    const Rotated *map = state;
    LonLat turned = rotate_back(map, (LonLat){point->x, point->y});
    point->x = turned.lam + map->lam0;
    point->y = turned.phi;
    return STATUS_OK;
}

static bool find_pole(Rotated *map, Setup *setup) {
    if (!isnan(map->alpha)) {
        if (fabs(map->centre.phi) > HALF_PI - 1e-10)
            return SETUP_FAIL(setup, ERROR_BAD_VALUE, "o_lat_c must not be a pole; use o_lat_p and o_lon_p");
        map->pole = pole_of_heading(map->centre, map->alpha + PI);
    } else if (isnan(map->pole.phi)) {
        double phi1 = map->first.phi, phi2 = map->second.phi;
        if (fabs(phi1 - phi2) < 1e-10 || fabs(phi1) < 1e-10 || fmax(fabs(phi1), fabs(phi2)) > HALF_PI - 1e-10)
            return SETUP_FAIL(setup, ERROR_BAD_VALUE,
                              "give o_lat_p or o_alpha, or else two points: o_lat_1 and o_lat_2 must differ and not be "
                              "poles, and o_lat_1 must not be 0");
        map->pole = pole_of_route(map->first, map->second);
    }
    return true;
}

static bool setup_map(void *state, Setup *setup) {
    Rotated *map = state;
    if (!map->inner_id || !map->inner_id[0] || operation_find(map->inner_id) == setup->operation)
        return SETUP_FAIL(setup, ERROR_MISSING_PARAMETER, "o_proj must name another projection, as in +o_proj=moll");
    Step inner = {.id = map->inner_id, .arguments = setup->step->arguments, .count = setup->step->count};
    if (!find_pole(map, setup) || !setup_nested(setup, &inner, &map->inner))
        return false;
    map->axes = axes_of_pole((LonLat){PI, map->pole.phi}, map->pole.lam + PI);
    if (map->inner.output == SPACE_RADIANS) {
        double meridian;
        if (!step_prime_meridian(setup->step, &meridian, setup->error))
            return false;
        map->lam0 = setup->frame.lam0 + meridian * DEGREE;
        setup->forward = angles_forward;
        setup->inverse = angles_inverse;
        setup->output = SPACE_ANY;
    } else if (map->inner.output != SPACE_PROJECTED) {
        return SETUP_FAIL(setup, ERROR_NO_INVERSE, "o_proj=%s is not a projection; name one, or longlat",
                          excerpt(map->inner_id).text);
    }
    return true;
}

const Operation operation_ob_tran = {
    .id = "ob_tran",
    .name = "General Oblique Transformation",
    .family = "oblique",
    .parameters = parameters,
    .example = "+o_proj=moll +o_lon_p=40 +o_lat_p=50 +lon_0=60",
    .state_size = sizeof(Rotated),
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};
