/* The American polyconic (Snyder 1987, chapter 18) and the rectangular one. Both draw each parallel as the arc of its
 * own tangent cone, at its true distance along the central meridian. They differ in how they divide it. */
#include "engine/math/roots.h"
#include "engine/operation/operation.h"
#include "engine/projections/conic/tangent_arc.h"

typedef struct {
    double phi_ts, sin_phi_ts; /* rectangular only */
    double origin_arc, pole_arc;
    Ellipsoid ellipsoid;
    AuxiliaryLatitude rectifying;
} Polyconic;

static const Parameter rectangular_parameters[] = {
    {"lat_ts", PARAM_LATITUDE, OPTIONAL, offsetof(Polyconic, phi_ts), "latitude of true scale"},
    {0},
};

INLINE TangentArc circle_at(const Polyconic *map, double phi) {
    return tangent_arc_at(&map->ellipsoid, &map->rectifying, phi);
}

INLINE XY place(const Polyconic *map, TangentArc parallel, double turn) {
    return tangent_arc_place(parallel, parallel.arc - map->origin_arc, turn);
}

typedef struct {
    const Polyconic *map;
    XY point; /* from the equator, northern */
} Search;

/* The power of the point with respect to the parallel's circle, times sin φ. The circles are nested, so it rises. */
static Tangent circle_power(const void *data, double phi) {
    const Search *search = data;
    double s = quick_sin(phi), c = quick_cos(phi), normal = prime_vertical_radius(&search->map->ellipsoid, s);
    double above = search->point.y - meridian_arc_with(&search->map->rectifying, phi, s, c);
    double distance2 = square(search->point.x) + above * above;
    double curvatures = search->map->ellipsoid.one_es * square(normal * normal);
    return (Tangent){s * distance2 - 2 * above * normal * c, c * (distance2 + 2 * curvatures)};
}

/* The inverse of place: gives the turn. */
static double locate(const Polyconic *map, XY in, double *phi, double *sin_phi) {
    double y = in.y + map->origin_arc;
    Search search = {map, {in.x, fabs(y)}};
    double from_pole = length_of(in.x, fabs(y) - map->pole_arc);
    double guess = from_pole < 0.5 ? HALF_PI - from_pole * sqrt(map->ellipsoid.one_es)
                                   : fabs(y) / (map->ellipsoid.one_es + (in.x * in.x) / 2);
    *phi = copysign(from_pole < 1e-6 ? guess : find_root(circle_power, &search, 0, 0, HALF_PI, guess), y);
    TangentArc parallel = circle_at(map, *phi);
    *sin_phi = parallel.sin_phi;
    if (from_pole < 1e-14)
        return 0;
    if (fabs(parallel.sin_phi) < 1e-100)
        return in.x;
    return angle_of(in.x * parallel.sin_phi, parallel.radius - (y - parallel.arc) * parallel.sin_phi) /
           parallel.sin_phi;
}

static Status american_project(const void *state, LonLat in, XY *out) {
    *out = place(state, circle_at(state, in.phi), in.lam);
    return STATUS_OK;
}

static Status american_unproject(const void *state, XY in, LonLat *out) {
    double sin_phi;
    out->lam = locate(state, in, &out->phi, &sin_phi);
    return STATUS_OK;
}

/* tan(λ sin φ / 2) / sin φ is the same all along a meridian of the rectangular polyconic. */
static double meridian_constant(double turn, double sin_phi) {
    return fabs(sin_phi) < 1e-100 ? turn / 2 : quick_tan(turn * sin_phi / 2) / sin_phi;
}

static double turn_of_meridian(double constant, double sin_phi) {
    return fabs(sin_phi) < 1e-100 ? 2 * constant : 2 * atan(constant * sin_phi) / sin_phi;
}

static Status rectangular_project(const void *state, LonLat in, XY *out) {
    const Polyconic *map = state;
    TangentArc parallel = circle_at(map, in.phi);
    *out = place(map, parallel, turn_of_meridian(meridian_constant(in.lam, map->sin_phi_ts), parallel.sin_phi));
    return STATUS_OK;
}

static Status rectangular_unproject(const void *state, XY in, LonLat *out) {
    const Polyconic *map = state;
    double sin_phi, turn = locate(map, in, &out->phi, &sin_phi);
    out->lam = turn_of_meridian(meridian_constant(turn, sin_phi), map->sin_phi_ts);
    return STATUS_OK;
}

static bool setup_map(void *state, Setup *setup) {
    Polyconic *map = state;
    map->ellipsoid = setup->ellipsoid;
    rectifying_latitude_init(&map->rectifying, &map->ellipsoid);
    map->origin_arc = meridian_arc(&map->rectifying, setup->frame.phi0);
    map->pole_arc = map->rectifying.radius * HALF_PI;
    map->sin_phi_ts = sin(map->phi_ts);
    return true;
}

const Operation operation_poly = {
    .id = "poly",
    .name = "Polyconic (American)",
    .family = "polyconic",
    .traits = TRAIT_USES_LAT_0,
    .state_size = sizeof(Polyconic),
    .setup = setup_map,
    .project = american_project,
    .unproject = american_unproject,
};

const Operation operation_rpoly = {
    .id = "rpoly",
    .name = "Rectangular Polyconic",
    .family = "polyconic",
    .traits = TRAIT_SPHERE_ONLY | TRAIT_USES_LAT_0,
    .parameters = rectangular_parameters,
    .state_size = sizeof(Polyconic),
    .setup = setup_map,
    .project = rectangular_project,
    .unproject = rectangular_unproject,
};
