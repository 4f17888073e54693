/* Spilhaus's world ocean map (1979): an oblique Adams World in a Square II of the conformal sphere, with the defaults
 * of Šavrič, Burrows and Kennedy (2020). */
#include "engine/earth/latitudes.h"
#include "engine/math/plane.h"
#include "engine/operation/operation.h"
#include "engine/projections/square/conformal.h"

typedef struct {
    LonLat centre;
    double azimuth, rotation;
    Axes axes;
    Complex factor;
    AuxiliaryLatitude conformal;
} Spilhaus;

static const Parameter parameters[] = {
    {"lon_0", PARAM_LONGITUDE, OPTIONAL, offsetof(Spilhaus, centre.lam), "longitude of the centre",
     .fallback = 66.94970198},
    {"lat_0", PARAM_LATITUDE, OPTIONAL, offsetof(Spilhaus, centre.phi), "latitude of the centre",
     .fallback = -49.56371678},
    {"azi", PARAM_ANGLE, OPTIONAL, offsetof(Spilhaus, azimuth), "azimuth of the square's diagonal at the centre",
     .fallback = 40.17823482},
    {"rot", PARAM_ANGLE, OPTIONAL, offsetof(Spilhaus, rotation), "rotation of the map", .fallback = 45},
    {0},
};

static Status project(const void *state, LonLat in, XY *out) {
    const Spilhaus *map = state;
    in.phi = latitude_from_geodetic(&map->conformal, in.phi);
    XY at = square_from_world(sphere_point(axes_enter(&map->axes, sphere_vector(in))));
    Complex z = complex_multiply((Complex){at.x, at.y}, map->factor);
    *out = (XY){z.re, z.im};
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const Spilhaus *map = state;
    Complex z = complex_divide((Complex){in.x, in.y}, map->factor);
    if (!square_to_world((XY){z.re, z.im}, out))
        return STATUS_OFF_MAP;
    *out = sphere_point(axes_leave(&map->axes, sphere_vector(*out)));
    out->phi = latitude_to_geodetic(&map->conformal, out->phi);
    return STATUS_OK;
}

static bool setup_map(void *state, Setup *setup) {
    Spilhaus *map = state;
    const Ellipsoid *ellipsoid = &setup->ellipsoid;
    conformal_latitude_init(&map->conformal, ellipsoid);
    double sin_phi0 = sin(map->centre.phi), chi0 = latitude_from_geodetic(&map->conformal, map->centre.phi);
    /* The oblique graticule has the centre at (0, 0), and its north on the azimuth. */
    Axes centre = axes_turned(axes_of_horizon((LonLat){0, chi0}), -map->azimuth);
    map->axes = (Axes){centre.z, centre.x, centre.y};
    /* N cos φ / cos χ, in a form that holds at the poles. */
    double squeeze = ellipsoid->e * atanh(ellipsoid->e * sin_phi0);
    double scale = prime_vertical_radius(ellipsoid, sin_phi0) * (cosh(squeeze) - sin_phi0 * sinh(squeeze));
    map->factor = complex_scale(complex_turn(-map->rotation), scale);
    setup->frame.lam0 = map->centre.lam;
    return true;
}

const Operation operation_spilhaus = {
    .id = "spilhaus",
    .name = "Spilhaus",
    .family = "square",
    .traits = TRAIT_CONFORMAL | TRAIT_USES_K_0,
    .parameters = parameters,
    .state_size = sizeof(Spilhaus),
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};
