/* Laborde's projection for Madagascar (1928): a series for the transverse Mercator of Gauss's sphere, then a complex
 * cubic that turns the line of least distortion to an azimuth. */
#include "engine/math/plane.h"
#include "engine/projections/correction.h"
#include "engine/projections/oblique/gauss_sphere.h"

typedef struct {
    double azi, azimuth;
    GaussSphere sphere;
    Complex cubic[3];
} Laborde;

static const Parameter parameters[] = {
    {"azi", PARAM_ANGLE, OPTIONAL, offsetof(Laborde, azi), "azimuth of the central line"},
    {"azimuth", PARAM_ANGLE, OPTIONAL, offsetof(Laborde, azimuth), "the same as azi"},
    {0},
};

/* From the sphere, with y from its equator. */
static Status transverse_series(const void *unused, LonLat in, XY *out) {
    (void)unused;
    double s = quick_sin(in.phi), c = quick_cos(in.phi), s2 = square(in.lam * s), c2 = square(in.lam * c);
    out->x = in.lam * c * (1 + (c2 - s2) / 6 + (5 * c2 * c2 - 18 * c2 * s2 + s2 * s2) / 120);
    out->y = in.phi + in.lam * in.lam * c * s * (0.5 + (5 * c2 - s2) / 24);
    return STATUS_OK;
}

static LonLat transverse_estimate(const void *unused, XY in) {
    (void)unused;
    double s = quick_sin(in.y), c = quick_cos(in.y), t = s / c, x2 = in.x * in.x, tx2 = t * t * x2;
    return (LonLat){in.x * (1 - (x2 + 2 * tx2) / 6 + (5 * x2 * x2 + 28 * x2 * tx2 + 24 * tx2 * tx2) / 120) / c,
                    in.y - t * x2 * (0.5 - (5 * x2 + 3 * tx2) / 24)};
}

static Status project(const void *state, LonLat in, XY *out) {
    const Laborde *map = state;
    double phi = 2 * atan(exp(gauss_sphere_isometric(&map->sphere, in.phi))) - HALF_PI;
    transverse_series(NULL, (LonLat){map->sphere.n * in.lam, phi}, out);
    Complex z = complex_polynomial((ComplexPolynomial){3, map->cubic}, (Complex){out->y - map->sphere.phi0, out->x});
    *out = (XY){map->sphere.radius * z.im, map->sphere.radius * z.re};
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const Laborde *map = state;
    Complex z;
    LonLat point;
    if (!complex_polynomial_solve((ComplexPolynomial){3, map->cubic},
                                  (Complex){in.y / map->sphere.radius, in.x / map->sphere.radius}, &z) ||
        correct_inverse(transverse_series, transverse_estimate, NULL, (XY){z.im, z.re + map->sphere.phi0}, &point) !=
            STATUS_OK)
        return solve_inverse(project, state, in, NULL, out);
    Vector meridian = {quick_cos(point.phi), 0, quick_sin(point.phi)};
    *out = (LonLat){point.lam / map->sphere.n, gauss_sphere_leave(&map->sphere, meridian).phi};
    return STATUS_OK;
}

static bool setup_map(void *state, Setup *setup) {
    Laborde *map = state;
    if (setup->frame.phi0 == 0)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "lat_0 must be given, and not be 0; Madagascar's is -18.9");
    gauss_sphere_init(&map->sphere, &setup->ellipsoid, setup->frame.phi0);
    double twice = 2 * (setup_has(setup, "azi") ? map->azi : map->azimuth);
    map->cubic[0] = (Complex){1, 0};
    map->cubic[2] = (Complex){(1 - cos(twice)) / 12, sin(twice) / 12};
    return true;
}

const Operation operation_labrd = {
    .id = "labrd",
    .name = "Laborde",
    .family = "regional",
    .traits = TRAIT_USES_LAT_0 | TRAIT_USES_K_0,
    .parameters = parameters,
    .example = "+lon_0=46.44 +lat_0=-18.9 +azi=18.9",
    .state_size = sizeof(Laborde),
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};
