/* The stereographic projections of a conformal sphere: stere and ups take the conformal latitude as it is (Snyder 1987,
 * ch. 21), and sterea takes Gauss's sphere, which fits best at the centre (IOGP Guidance Note 7-2, method 9809). */
#include "engine/math/portable.h"
#include "engine/math/taylor.h"
#include "engine/projections/azimuthal/centre_lanes.h"

typedef struct {
    Placement placement;
    double phi_ts;
    bool south;
    Centre centre;
    double diameter, per_diameter;
    double stretch, per_stretch, shift; /* Gauss's sphere: λ' = stretch λ, ψ' = stretch ψ + shift */
    double reach, cap[11];              /* within reach of a polar centre, radius / colatitude in the latter's square */
    LatitudeRatios conformal;
} Stereographic;

INLINE Plane from_sphere(const Stereographic *map, Conformal chi, Lanes lam) {
    Local point = seen_from(map->centre, chi.sin, chi.cos, lam);
    Lanes k = 2 * map->diameter * chi.norm / chord_to_antipode(point, chi.norm);
    return (Plane){point.east * k, point.north * k};
}

INLINE OnSphere to_sphere(const Stereographic *map, Plane in) {
    Lanes x = in.x * map->per_diameter, y = in.y * map->per_diameter;
    return seen_from_pole(map->centre, (Local){x, y, fused(-0.5, fused(x, x, y * y), 0.5)});
}

INLINE Plane project(const Stereographic *map, Angles in) {
    Lanes colatitude = fused(in.phi, -map->centre.sin, HALF_PI);
    Mask in_cap = less(colatitude, map->reach);
    Plane out = {0};
    if (any(in_cap)) {
        SinCos turn = lanes_sincos(in.lam);
        Lanes radius = colatitude * polynomial11(map->cap, colatitude * colatitude);
        out = (Plane){radius * turn.sin, radius * -map->centre.sin * turn.cos};
    }
    if (any(negate(in_cap)))
        out = choose_plane(in_cap, out,
                           from_sphere(map, conformal_of(&map->conformal, lanes_sincos_latitude(in.phi)), in.lam));
    return out;
}

INLINE Angles unproject(const Stereographic *map, Plane in) {
    OnSphere at = to_sphere(map, in);
    return (Angles){at.lam, geodetic_of(&map->conformal, at.sin, at.cos)};
}

INLINE Plane project_double(const Stereographic *map, Angles in) {
    Lanes psi = isometric_of(&map->conformal, in.phi);
    return from_sphere(map, conformal_of_isometric(fused(psi, map->stretch, map->shift)), in.lam * map->stretch);
}

INLINE Angles unproject_double(const Stereographic *map, Plane in) {
    OnSphere at = to_sphere(map, in);
    Lanes length = lanes_hypot(at.sin, at.cos), psi = lanes_atanh(at.sin, length, at.cos * at.cos);
    return (Angles){only_if(less(length, 1e100), at.lam * map->per_stretch),
                    geodetic_of_isometric(&map->conformal, (psi - map->shift) * map->per_stretch)};
}

PROJECTION_KERNELS(stereographic, Stereographic, project, unproject)
PROJECTION_KERNELS(double_stereographic, Stereographic, project_double, unproject_double)

#ifndef SIMD_VARIANT

static const Parameter stere_parameters[] = {
    {"lat_ts", PARAM_LATITUDE, OPTIONAL, offsetof(Stereographic, phi_ts),
     "latitude of true scale in a polar aspect; it wins over k_0", .fallback = 90},
    {0},
};

static const Parameter ups_parameters[] = {
    {"south", PARAM_FLAG, OPTIONAL, offsetof(Stereographic, south), "south pole"},
    {0},
};

/* Taylor's series in z = d², from d ln(radius) / dd = 1 / (sin d (1 + e'² sin² d)), where d is the colatitude. */
static void setup_cap(Stereographic *map, const Ellipsoid *ellipsoid, double at_pole) {
    Taylor sinc = {TAYLOR_MAX_TERMS, {1}}, z = taylor_line(TAYLOR_MAX_TERMS, 0, 1), rate = {TAYLOR_MAX_TERMS};
    for (int i = 1; i < sinc.terms; i++)
        sinc.c[i] = -sinc.c[i - 1] / (2 * i * (2 * i + 1));
    Taylor cubed = taylor_times(taylor_times(taylor_times(sinc, sinc), sinc), z);
    Taylor slope =
        taylor_over(taylor_line(sinc.terms, 1, 0), taylor_plus(sinc, ellipsoid->es / ellipsoid->one_es, cubed));
    for (int i = 1; i < slope.terms; i++)
        rate.c[i - 1] = slope.c[i] / 2;
    map->reach = 0.9;
    Taylor cap = taylor_economised(taylor_growth(rate), COUNT_OF(map->cap), 0, square(map->reach));
    memcpy(map->cap, taylor_scaled(cap, at_pole).c, sizeof map->cap);
}

static bool setup_stere(void *state, Setup *setup) {
    Stereographic *map = state;
    conformal_ratios_init(&map->conformal, &setup->ellipsoid);
    double phi0 = setup->frame.phi0;
    bool polar = fabs(phi0) > HALF_PI - 1e-10;
    Parallel centre = conformal_parallel(&map->conformal, &setup->ellipsoid, polar ? copysign(HALF_PI, phi0) : phi0);
    map->centre = (Centre){polar ? copysign(1, phi0) : centre.sin / centre.norm, centre.cos / centre.norm};
    map->diameter = 2 * centre.normal_radius * centre.norm;
    if (polar && fabs(map->phi_ts) < HALF_PI - 1e-10) {
        Parallel true_scale = conformal_parallel(&map->conformal, &setup->ellipsoid, fabs(map->phi_ts));
        map->diameter = true_scale.normal_radius * (true_scale.norm + true_scale.sin);
        setup->frame.k0 = 1;
    }
    map->per_diameter = 1 / map->diameter;
    if (polar && map->conformal.sine.terms == SERIES_SHORT)
        setup_cap(map, &setup->ellipsoid, map->diameter / (2 * centre.norm));
    return use_kernels(setup, &stereographic_forward, &stereographic_inverse);
}

static bool setup_ups(void *state, Setup *setup) {
    Stereographic *map = state;
    if (setup->ellipsoid.es == 0)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE,
                          "it is not defined on a sphere; give an ellipsoid, or use +proj=stere");
    map->phi_ts = HALF_PI;
    setup->frame = (Frame){0, map->south ? -HALF_PI : HALF_PI, 2000000, 2000000, 0.994, setup->frame.over};
    setup->traits |= TRAIT_USES_K_0;
    return setup_stere(state, setup);
}

static bool setup_sterea(void *state, Setup *setup) {
    Stereographic *map = state;
    const Ellipsoid *ellipsoid = &setup->ellipsoid;
    conformal_ratios_init(&map->conformal, ellipsoid);
    double phi0 = fabs(setup->frame.phi0), sign = copysign(1, setup->frame.phi0), sine = portable_sin(phi0);
    Parallel centre = conformal_parallel(&map->conformal, ellipsoid, phi0);
    double eta2 = ellipsoid->es / ellipsoid->one_es * square(centre.cos), excess = eta2 * square(centre.cos);
    map->stretch = sqrt(1 + excess);
    map->per_stretch = 1 / map->stretch;
    map->centre = (Centre){sign * sine / map->stretch, centre.cos * sqrt(1 + eta2) / map->stretch};
    /* The centre's two isometric latitudes, with the logarithm of its cosine cancelled so that a pole will do. */
    map->shift = sign * (portable_log_ratio(map->stretch + sine, sqrt(1 + eta2) * (centre.norm + centre.sin)) -
                         excess / (1 + map->stretch) * centre.isometric);
    map->diameter = 2 * sqrt(ellipsoid->one_es) * square(centre.normal_radius);
    map->per_diameter = 1 / map->diameter;
    return use_kernels(setup, &double_stereographic_forward, &double_stereographic_inverse);
}

const Operation operation_stere = {
    .id = "stere",
    .name = "Stereographic",
    .family = "azimuthal",
    .traits = TRAIT_CONFORMAL | TRAIT_USES_LAT_0 | TRAIT_USES_K_0,
    .parameters = stere_parameters,
    .state_size = sizeof(Stereographic),
    .setup = setup_stere,
};

const Operation operation_ups = {
    .id = "ups",
    .name = "Universal Polar Stereographic",
    .family = "azimuthal",
    .traits = TRAIT_CONFORMAL,
    .parameters = ups_parameters,
    .state_size = sizeof(Stereographic),
    .setup = setup_ups,
};

const Operation operation_sterea = {
    .id = "sterea",
    .name = "Oblique Stereographic Alternative",
    .family = "azimuthal",
    .traits = TRAIT_CONFORMAL | TRAIT_USES_LAT_0 | TRAIT_USES_K_0,
    .example = "+lat_0=52",
    .state_size = sizeof(Stereographic),
    .setup = setup_sterea,
};

#endif
