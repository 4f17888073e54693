/* The modified stereographic maps of Miller (1953), Lee (1974) and Snyder (1984): a complex polynomial of the oblique
 * stereographic, fitted to one region. Snyder (1987), chapter 26. */
#include "engine/earth/latitudes.h"
#include "engine/math/plane.h"
#include "engine/projections/azimuthal/horizon.h"

static const Complex mil_os_sphere[] = {{0.924500, 0}, {0, 0}, {0.019430, 0}};
static const Complex lee_os_sphere[] = {{0.721316, 0}, {0, 0}, {-0.0088162, -0.00617325}};
static const Complex gs48_sphere[] = {{0.98879, 0}, {0, 0}, {-0.050909, 0}, {0, 0}, {0.075528, 0}};
static const Complex gs50_sphere[] = {{0.9842990, 0},           {0.0211642, 0.0037608},  {-0.1036018, -0.0575102},
                                      {-0.0329095, -0.0320119}, {0.0499471, 0.1223335},  {0.0260460, 0.0899805},
                                      {0.0007388, -0.1435792},  {0.0075848, -0.1334108}, {-0.0216473, 0.0776645},
                                      {-0.0225161, 0.0853673}};
static const Complex gs50_ellipsoid[] = {{0.9827497, 0},           {0.0210669, 0.0053804},  {-0.1031415, -0.0571664},
                                         {-0.0323337, -0.0322847}, {0.0502303, 0.1211983},  {0.0251805, 0.0895678},
                                         {-0.0012315, -0.1416121}, {0.0072202, -0.1317091}, {-0.0194029, 0.0759677},
                                         {-0.0210072, 0.0834037}};
static const Complex alsk_sphere[] = {{0.9972523, 0},           {0.0052513, -0.0041175}, {0.0074606, 0.0048125},
                                      {-0.0153783, -0.1968253}, {0.0636871, -0.1408027}, {0.3660976, -0.2937382}};
static const Complex alsk_ellipsoid[] = {{0.9945303, 0},           {0.0052083, -0.0027404}, {0.0072721, 0.0048181},
                                         {-0.0151089, -0.1932526}, {0.0642675, -0.1381226}, {0.3582802, -0.2884586}};

/* The American maps were fitted on these figures, and hold for no other. */
#define FITTED_RADIUS 6370997
#define CLARKE_A 6378206.4
#define CLARKE_ES 0.00676866

typedef struct {
    double lon, lat; /* the centre, in degrees */
    bool fixed_figure;
    ComplexPolynomial sphere, ellipsoid;
} Region;

typedef struct {
    Horizon horizon;
    ComplexPolynomial polynomial;
    AuxiliaryLatitude conformal;
} ModifiedStereographic;

static Status project(const void *state, LonLat in, XY *out) {
    const ModifiedStereographic *map = state;
    in.phi = latitude_from_geodetic(&map->conformal, in.phi);
    Vector view = horizon_view(map->horizon, in);
    if (nearness(view) < square(RIM_SLACK))
        return STATUS_OFF_MAP;
    Complex z = complex_polynomial(map->polynomial, complex_scale((Complex){view.x, view.y}, 2 / nearness(view)));
    *out = (XY){z.re, z.im};
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const ModifiedStereographic *map = state;
    Complex z;
    if (!complex_polynomial_solve(map->polynomial, (Complex){in.x, in.y}, &z))
        return STATUS_OFF_MAP;
    *out = horizon_point(map->horizon, (Vector){z.re, z.im, 1 - complex_norm(z) / 4});
    out->phi = latitude_to_geodetic(&map->conformal, out->phi);
    return STATUS_OK;
}

static bool setup_map(void *state, Setup *setup) {
    ModifiedStereographic *map = state;
    const Region *region = setup->operation->constants;
    bool on_sphere = setup->ellipsoid.es == 0;
    map->polynomial = on_sphere ? region->sphere : region->ellipsoid;
    if (region->fixed_figure)
        setup->ellipsoid = on_sphere ? ellipsoid_from_flattening(FITTED_RADIUS, 0)
                                     : ellipsoid_from_flattening(CLARKE_A, 1 - sqrt(1 - CLARKE_ES));
    conformal_latitude_init(&map->conformal, &setup->ellipsoid);
    setup->frame.lam0 = region->lon * DEGREE;
    setup->frame.phi0 = region->lat * DEGREE;
    map->horizon = horizon_at(latitude_from_geodetic(&map->conformal, setup->frame.phi0));
    return true;
}

#define TERMS(table)                                                                                                   \
    { sizeof(table) / sizeof((table)[0]), table }
#define REGION(key, title, figure, ...)                                                                                \
    const Operation operation_##key = {                                                                                \
        .id = #key,                                                                                                    \
        .name = title,                                                                                                 \
        .family = "regional",                                                                                          \
        .traits = TRAIT_CONFORMAL | (figure),                                                                          \
        .state_size = sizeof(ModifiedStereographic),                                                                   \
        .constants = &(const Region){__VA_ARGS__},                                                                     \
        .setup = setup_map,                                                                                            \
        .project = project,                                                                                            \
        .unproject = unproject,                                                                                        \
    }

REGION(mil_os, "Miller Oblated Stereographic", TRAIT_SPHERE_ONLY, 20, 18, false, TERMS(mil_os_sphere));
REGION(lee_os, "Lee Oblated Stereographic", TRAIT_SPHERE_ONLY, -165, -10, false, TERMS(lee_os_sphere));
REGION(gs48, "Modified Stereographic of 48 U.S.", TRAIT_SPHERE_ONLY, -96, 39, true, TERMS(gs48_sphere));
REGION(gs50, "Modified Stereographic of 50 U.S.", 0, -120, 45, true, TERMS(gs50_sphere), TERMS(gs50_ellipsoid));
REGION(alsk, "Modified Stereographic of Alaska", 0, -152, 64, true, TERMS(alsk_sphere), TERMS(alsk_ellipsoid));
