/* Adds an inclined plane to heights: EPSG method 1046, in IOGP Guidance Note 7-2. */
#include "engine/math/quick.h"
#include "engine/operation/operation.h"

typedef struct {
    double lam0, phi0, offset;
    double north_slope, east_slope; /* after setup, metres of height for each radian of arc */
} Plane;

static const Parameter parameters[] = {
    {"lat_0", PARAM_LATITUDE, OPTIONAL, offsetof(Plane, phi0), "latitude of the plane's origin"},
    {"lon_0", PARAM_LONGITUDE, OPTIONAL, offsetof(Plane, lam0), "longitude of the plane's origin"},
    {"dh", PARAM_LENGTH, OPTIONAL, offsetof(Plane, offset), "offset in height at the origin"},
    {"slope_lat", PARAM_NUMBER, OPTIONAL, offsetof(Plane, north_slope), "slope northward", .unit = "arc-second"},
    {"slope_lon", PARAM_NUMBER, OPTIONAL, offsetof(Plane, east_slope), "slope eastward", .unit = "arc-second"},
    {0},
};

static bool set_up(void *state, Setup *setup) {
    Plane *plane = state;
    const Ellipsoid *ellipsoid = &setup->ellipsoid;
    plane->north_slope *= ARC_SECOND * ellipsoid->a * meridian_radius(ellipsoid, sin(plane->phi0));
    plane->east_slope *= ARC_SECOND * ellipsoid->a * prime_vertical_radius(ellipsoid, sin(plane->phi0));
    return true;
}

static double plane_height(const Plane *plane, const Coord *point) {
    return plane->offset + plane->north_slope * (point->y - plane->phi0) +
           plane->east_slope * wrap_longitude(point->x - plane->lam0) * quick_cos(point->y);
}

static Status forward(const void *state, Coord *point) {
    point->z += plane_height(state, point);
    return STATUS_OK;
}

static Status inverse(const void *state, Coord *point) {
    point->z -= plane_height(state, point);
    return STATUS_OK;
}

const Operation operation_vertoffset = {
    .id = "vertoffset",
    .name = "Vertical Offset and Slope",
    .kind = OPERATION_TRANSFORMATION,
    .parameters = parameters,
    .example = "+lat_0=46d55 +lon_0=8d11 +dh=-0.245 +slope_lat=-0.21 +slope_lon=-0.032",
    .state_size = sizeof(Plane),
    .setup = set_up,
    .forward = forward,
    .inverse = inverse,
    .input = SPACE_RADIANS,
    .output = SPACE_RADIANS,
};
