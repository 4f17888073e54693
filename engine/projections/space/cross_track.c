/* Spherical Cross-track Height, the frame of JPL's radar mapping (Hensley and others 2002): the distance along a flight
 * line, to the left of it, and up, on the sphere that fits the ellipsoid along that line at its peg point. Metres. */
#include "engine/operation/figure.h"
#include "engine/operation/operation.h"
#include "engine/projections/sphere.h"

typedef struct {
    LonLat peg;
    double heading, height;
    double radius;
    Vector centre;
    Axes axes; /* up, along and left */
    Frame frame;
    Ellipsoid ellipsoid;
} CrossTrack;

static const Parameter parameters[] = {
    {"plat_0", PARAM_LATITUDE, REQUIRED, offsetof(CrossTrack, peg.phi), "latitude of the peg"},
    {"plon_0", PARAM_LONGITUDE, REQUIRED, offsetof(CrossTrack, peg.lam), "longitude of the peg"},
    {"phdg_0", PARAM_ANGLE, REQUIRED, offsetof(CrossTrack, heading), "heading at the peg"},
    {"h_0", PARAM_LENGTH, OPTIONAL, offsetof(CrossTrack, height), "height of the sphere at the peg"},
    {0},
};

static Vector position_of(const Ellipsoid *ellipsoid, LonLat point, double height) {
    Vector up = sphere_vector(point);
    double normal = ellipsoid->a * prime_vertical_radius(ellipsoid, up.z);
    return (Vector){(normal + height) * up.x, (normal + height) * up.y, (normal * ellipsoid->one_es + height) * up.z};
}

/* Bowring's (1976) formula, repeated until it settles: twice, near the Earth. */
static Status place_of(const Ellipsoid *ellipsoid, Vector position, Coord *point) {
    double from_axis = length_of(position.x, position.y), squash = 1 - ellipsoid->f,
           focus = ellipsoid->es * ellipsoid->a;
    double rise = position.z, run = from_axis * ellipsoid->one_es;
    for (int i = 0; i < 30; i++) {
        double scale = 1 / length_of(rise * squash, run), s = rise * squash * scale, c = run * scale;
        rise = position.z + focus / squash * s * s * s;
        run = from_axis - focus * c * c * c;
        double length = length_of(rise, run);
        if (fabs(rise * squash * c - run * s) < 1e-8 * length) {
            point->x = angle_of(position.y, position.x);
            point->y = angle_of(rise, run);
            point->z = (from_axis * run + position.z * rise) / length -
                       ellipsoid->a / prime_vertical_radius(ellipsoid, rise / length);
            return run >= 0 ? STATUS_OK : STATUS_OFF_MAP;
        }
    }
    return STATUS_OFF_MAP;
}

static Status forward(const void *state, Coord *point) {
    const CrossTrack *map = state;
    Vector position = position_of(&map->ellipsoid, (LonLat){point->x - map->frame.lam0, point->y}, point->z);
    Vector local = axes_enter(&map->axes, vector_subtract(position, map->centre));
    LonLat angles = sphere_point(local);
    point->x = map->frame.x0 + map->radius * angles.lam;
    point->y = map->frame.y0 + map->radius * angles.phi;
    point->z = vector_length(local) - map->radius;
    return STATUS_OK;
}

static Status inverse(const void *state, Coord *point) {
    const CrossTrack *map = state;
    LonLat angles = {(point->x - map->frame.x0) / map->radius, (point->y - map->frame.y0) / map->radius};
    if (fabs(angles.lam) > PI + 1e-9 || fabs(angles.phi) > HALF_PI + 1e-9 || point->z <= -map->radius)
        return STATUS_OFF_MAP;
    Vector position = vector_mix(1, map->centre, map->radius + point->z, axes_leave(&map->axes, sphere_vector(angles)));
    Status status = place_of(&map->ellipsoid, position, point);
    point->x += map->frame.lam0;
    return status;
}

static bool setup_map(void *state, Setup *setup) {
    CrossTrack *map = state;
    double meridian;
    if (!step_prime_meridian(setup->step, &meridian, setup->error))
        return false;
    map->frame = setup->frame;
    map->frame.lam0 += meridian * DEGREE;
    map->ellipsoid = setup->ellipsoid;
    Axes horizon = axes_turned(axes_of_horizon(map->peg), HALF_PI - map->heading);
    map->axes = (Axes){horizon.z, horizon.x, horizon.y};
    /* Euler's formula for the curvature along a heading. */
    double curvature = square(cos(map->heading)) / meridian_radius(&map->ellipsoid, horizon.z.z) +
                       square(sin(map->heading)) / prime_vertical_radius(&map->ellipsoid, horizon.z.z);
    map->radius = map->height + map->ellipsoid.a / curvature;
    if (!(map->radius > 0))
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "h_0=%.15g is below the centre of the Earth; give a height in metres",
                          map->height);
    map->centre = position_of(&map->ellipsoid, map->peg, map->height - map->radius);
    return true;
}

const Operation operation_sch = {
    .id = "sch",
    .name = "Spherical Cross-track Height",
    .family = "satellite",
    .parameters = parameters,
    .example = "+plat_0=30 +plon_0=0 +phdg_0=70",
    .state_size = sizeof(CrossTrack),
    .setup = setup_map,
    .forward = forward,
    .inverse = inverse,
    .input = SPACE_RADIANS,
    .output = SPACE_PROJECTED,
};
