/* Křovák's oblique conformal conic (1922), EPSG method 9819, and its modified form for S-JTSK/05, method 1042.
 * The ellipsoid is always Bessel's. Points are held as southing + i · westing from the cone's apex. */
#include "engine/math/plane.h"
#include "engine/operation/solver.h"
#include "engine/projections/oblique/gauss_sphere.h"

#define BESSEL_A 6377397.155
#define BESSEL_ES 0.006674372230614
#define APEX_LATITUDE 1.04216856380474
#define STANDARD_PARALLEL 1.37008346281555

typedef struct {
    bool czech, modified;
    LonLat origin;
    GaussSphere sphere;
    Axes axes;
    double n, equator_radius;
} Krovak;

static const Parameter parameters[] = {
    {"czech", PARAM_FLAG, OPTIONAL, offsetof(Krovak, czech), "give westing and southing, which are positive"},
    {"lon_0", PARAM_LONGITUDE, OPTIONAL, offsetof(Krovak, origin.lam), "longitude of the cone's apex",
     .fallback = 24 + 50.0 / 60},
    {"lat_0", PARAM_LATITUDE, OPTIONAL, offsetof(Krovak, origin.phi), "latitude of the centre", .fallback = 49.5},
    {"k_0", PARAM_NUMBER, OPTIONAL, NOT_STORED, "scale on the pseudo standard parallel", .fallback = 0.9999,
     .positive = true},
    {0},
};

/* What the modified grid takes away. Its coefficients are for metres. */
static Complex distortion(Complex at) {
    static const Complex constant = {2.946529277e-02, 2.515965696e-02}, quartic = {-3.689471323e-24, -8.331083518e-24};
    static const Complex terms[] = {
        {1.193845912e-07, -4.668270147e-07}, {9.233980362e-12, 1.523735715e-12}, {1.696780024e-18, 4.408314235e-18}};
    Complex z = {at.re * BESSEL_A - 1089000, at.im * BESSEL_A - 654000}, z2 = complex_multiply(z, z);
    Complex sum = complex_add(constant, complex_polynomial((ComplexPolynomial){3, terms}, z));
    return complex_scale(complex_add(sum, complex_multiply(quartic, complex_conjugate(complex_multiply(z2, z2)))),
                         1 / BESSEL_A);
}

/* 20,000 km from the apex the polynomial has no meaning, and soon folds the map. */
static bool is_within_reach(Complex at) {
    return complex_norm(at) < 10;
}

static bool restore_distortion(Complex *at) {
    Complex given = *at;
    for (int i = 0; i < 100; i++) {
        Complex last = *at;
        *at = complex_add(given, distortion(last));
        if (complex_norm(complex_subtract(*at, last)) < 1e-28)
            return is_within_reach(*at);
    }
    return false;
}

static Status project(const void *state, LonLat in, XY *out) {
    const Krovak *map = state;
    Vector point = axes_enter(&map->axes, gauss_sphere_enter(&map->sphere, in));
    double run = length_of(point.x, point.y), tan_half_arc = point.z > 0 ? run / (1 + point.z) : (1 - point.z) / run;
    if (!(tan_half_arc < 1e10))
        return STATUS_OFF_MAP;
    Complex at = complex_scale(complex_turn(-map->n * angle_of(point.y, point.x)),
                               map->equator_radius * pow(tan_half_arc, map->n));
    if (map->modified && !is_within_reach(at))
        return STATUS_OFF_MAP;
    if (map->modified)
        at = complex_subtract(at, distortion(at));
    *out = map->czech ? (XY){at.im, at.re} : (XY){-at.im, -at.re};
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const Krovak *map = state;
    Complex at = map->czech ? (Complex){in.y, in.x} : (Complex){-in.y, -in.x};
    if (map->modified && !restore_distortion(&at))
        return STATUS_OFF_MAP;
    double t = pow(sqrt(complex_norm(at)) / map->equator_radius, 1 / map->n),
           azimuth = -angle_of(at.im, at.re) / map->n;
    if (!((fabs(azimuth) - PI) * t <= EDGE_SLACK && t < 1e10))
        return STATUS_OFF_MAP;
    *out = gauss_sphere_leave(&map->sphere, axes_leave(&map->axes, (Vector){2 * t * quick_cos(azimuth),
                                                                            2 * t * quick_sin(azimuth), 1 - t * t}));
    return STATUS_OK;
}

static bool setup_map(void *state, Setup *setup) {
    Krovak *map = state;
    if (fabs(map->origin.phi) > HALF_PI - 1e-10)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "lat_0 must not be a pole; the grid's own is 49.5");
    setup->ellipsoid = ellipsoid_from_flattening(BESSEL_A, 1 - sqrt(1 - BESSEL_ES));
    setup->frame.lam0 = map->origin.lam;
    double k0 = setup_has(setup, "k_0") || setup_has(setup, "k") ? setup->frame.k0 : 0.9999;
    gauss_sphere_init(&map->sphere, &setup->ellipsoid, map->origin.phi);
    map->axes = axes_of_pole((LonLat){0, APEX_LATITUDE}, 0);
    map->n = sin(STANDARD_PARALLEL);
    map->equator_radius =
        k0 * map->sphere.radius / tan(STANDARD_PARALLEL) * pow(tan(QUARTER_PI + STANDARD_PARALLEL / 2), map->n);
    return true;
}

/* Here the false origin is a westing and a southing, even when the axes point east and north. */
static bool modified_setup(void *state, Setup *setup) {
    Krovak *map = state;
    map->modified = true;
    if (!map->czech) {
        setup->frame.x0 = -setup->frame.x0;
        setup->frame.y0 = -setup->frame.y0;
    }
    return setup_map(map, setup);
}

const Operation operation_krovak = {
    .id = "krovak",
    .name = "Krovak",
    .family = "regional",
    .traits = TRAIT_CONFORMAL,
    .parameters = parameters,
    .state_size = sizeof(Krovak),
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};

const Operation operation_mod_krovak = {
    .id = "mod_krovak",
    .name = "Modified Krovak",
    .family = "regional",
    .parameters = parameters,
    .state_size = sizeof(Krovak),
    .setup = modified_setup,
    .project = project,
    .unproject = unproject,
};
