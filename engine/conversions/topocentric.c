/* Geocentric X, Y, Z to east, north and up from an origin: EPSG method 9836, in IOGP Guidance Note 7-2. */
#include "engine/operation/figure.h"
#include "engine/operation/operation.h"

typedef struct {
    double origin[3];
    double lam0, phi0, h0;
    Linear forward;
} Topocentric;

static const Parameter parameters[] = {
    {"X_0", PARAM_LENGTH, OPTIONAL, offsetof(Topocentric, origin[0]), "geocentric X of the origin", .fallback = NAN},
    {"Y_0", PARAM_LENGTH, OPTIONAL, offsetof(Topocentric, origin[1]), "geocentric Y of the origin", .fallback = NAN},
    {"Z_0", PARAM_LENGTH, OPTIONAL, offsetof(Topocentric, origin[2]), "geocentric Z of the origin", .fallback = NAN},
    {"lon_0", PARAM_LONGITUDE, OPTIONAL, offsetof(Topocentric, lam0), "longitude of the origin", .fallback = NAN},
    {"lat_0", PARAM_LATITUDE, OPTIONAL, offsetof(Topocentric, phi0), "latitude of the origin", .fallback = NAN},
    {"h_0", PARAM_LENGTH, OPTIONAL, offsetof(Topocentric, h0), "ellipsoidal height of the origin; 0 if absent",
     .fallback = NAN},
    {0},
};

/* Near the surface each round shrinks the latitude's error by e². */
static void find_direction(Topocentric *site, const Ellipsoid *ellipsoid) {
    double from_axis = hypot(site->origin[0], site->origin[1]), last = NAN;
    site->lam0 = atan2(site->origin[1], site->origin[0]);
    site->phi0 = atan2(site->origin[2], from_axis * ellipsoid->one_es);
    for (int round = 0; round < 200 && site->phi0 != last; round++) {
        last = site->phi0;
        double normal = ellipsoid->a * prime_vertical_radius(ellipsoid, sin(last));
        site->phi0 = atan2(site->origin[2] + ellipsoid->es * normal * sin(last), from_axis);
    }
}

static void find_origin(Topocentric *site, const Ellipsoid *ellipsoid) {
    if (isnan(site->h0))
        site->h0 = 0;
    double normal = ellipsoid->a * prime_vertical_radius(ellipsoid, sin(site->phi0));
    site->origin[0] = (normal + site->h0) * cos(site->phi0) * cos(site->lam0);
    site->origin[1] = (normal + site->h0) * cos(site->phi0) * sin(site->lam0);
    site->origin[2] = (normal * ellipsoid->one_es + site->h0) * sin(site->phi0);
}

static bool set_up(void *state, Setup *setup) {
    Topocentric *site = state;
    int cartesian = !isnan(site->origin[0]) + !isnan(site->origin[1]) + !isnan(site->origin[2]);
    int geographic = !isnan(site->lam0) + !isnan(site->phi0);
    if (cartesian && (geographic || !isnan(site->h0)))
        return SETUP_FAIL(setup, ERROR_CONFLICT, "give the origin by X_0, Y_0, Z_0 or by lon_0, lat_0, h_0, not both");
    if (cartesian == 3)
        find_direction(site, &setup->ellipsoid);
    else if (geographic == 2)
        find_origin(site, &setup->ellipsoid);
    else
        return SETUP_FAIL(setup, ERROR_MISSING_PARAMETER, "the origin needs X_0, Y_0 and Z_0, or lon_0 and lat_0");
    double unit = 1;
    if (!step_length_unit(setup->step, "units", "to_meter", &unit, setup->error))
        return false;

    double sin_lam = sin(site->lam0), cos_lam = cos(site->lam0), sin_phi = sin(site->phi0), cos_phi = cos(site->phi0);
    site->forward = (Linear){.m = {{-sin_lam, cos_lam, 0, 0},
                                   {-sin_phi * cos_lam, -sin_phi * sin_lam, cos_phi, 0},
                                   {cos_phi * cos_lam, cos_phi * sin_lam, sin_phi, 0},
                                   {0, 0, 0, 1}}};
    for (int row = 0; row < 3; row++)
        for (int column = 0; column < 3; column++) {
            site->forward.m[row][column] /= unit;
            site->forward.offset[row] -= site->forward.m[row][column] * site->origin[column];
        }
    setup->linear = &site->forward;
    return true;
}

const Operation operation_topocentric = {
    .id = "topocentric",
    .name = "Geocentric/Topocentric conversion",
    .kind = OPERATION_CONVERSION,
    .parameters = parameters,
    .example = "+lon_0=5 +lat_0=55 +h_0=200",
    .state_size = sizeof(Topocentric),
    .setup = set_up,
    .input = SPACE_CARTESIAN,
    .output = SPACE_CARTESIAN,
};
