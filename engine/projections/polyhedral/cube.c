/* One face of a cube: the equal-area Quadrilateralized Spherical Cube of O'Neill and Laubscher (1976), and the cell
 * coordinates of the S2 geometry library. Both take the ellipsoid's points by their direction from its centre. */
#include "engine/operation/solver.h"
#include "engine/projections/sphere.h"

enum { WARP_LINEAR, WARP_QUADRATIC, WARP_TANGENT, WARP_NONE };

typedef struct {
    int warp;
    double one_es;
    Axes face; /* right, up and outward */
} CubeFace;

static const Parameter s2_parameters[] = {
    {"UVtoST", PARAM_CHOICE, OPTIONAL, offsetof(CubeFace, warp), "how the face is warped to even out the cells' areas",
     .fallback = WARP_QUADRATIC, .choices = "linear|quadratic|tangent|none"},
    {0},
};

static bool is_polar(const Setup *setup) {
    return fabs(setup->frame.phi0) >= 67.5 * DEGREE - ANGLE_SLACK;
}

/* 1 - cos of the arc from the face's centre to its edge, in the direction θ from an axis. */
static double edge_depth(double cos_theta) {
    return 1 - cos_theta / sqrt(1 + cos_theta * cos_theta);
}

static Status qsc_project(const void *state, LonLat in, XY *out) {
    const CubeFace *map = state;
    Vector v = axes_enter(&map->face, vector_unit(geocentric_ray(map->one_es, in)));
    bool wide = fabs(v.x) >= fabs(v.y);
    double major = wide ? v.x : v.y, minor = wide ? v.y : v.x, run = length_of(major, minor);
    double c = run == 0 ? 1 : fabs(major) / run, s = run == 0 ? 0 : minor / run, root = sqrt(1 + c * c);
    double along = sqrt((v.z > 0 ? run * run / (1 + v.z) : 1 - v.z) / edge_depth(c));
    /* The angle is θ - asin(sin θ / √2). */
    double across = along * (12 / PI) * atan(s * (root - c) / (c * root + s * s));
    along = copysign(along, major);
    *out = wide ? (XY){along, across} : (XY){across, along};
    return STATUS_OK;
}

static Status qsc_unproject(const void *state, XY in, LonLat *out) {
    const CubeFace *map = state;
    bool wide = fabs(in.x) >= fabs(in.y);
    double along = wide ? in.x : in.y, angle = along == 0 ? 0 : PI / 12 * (wide ? in.y : in.x) / fabs(along);
    double s = quick_sin(angle), c = quick_cos(angle) - SQRT2 / 2, scale = 1 / length_of(s, c);
    double depth = along * along * edge_depth(c * scale);
    if (depth > 2 + EDGE_SLACK)
        return STATUS_OFF_MAP;
    scale *= depth > 2 - 1e-15 ? 0 : sqrt(depth * (2 - depth)); /* the whole rim is the antipode */
    double major = copysign(c * scale, along), minor = s * scale;
    Vector v = wide ? (Vector){major, minor, 1 - depth} : (Vector){minor, major, 1 - depth};
    *out = geocentric_ray_point(map->one_es, axes_leave(&map->face, v));
    return STATUS_OK;
}

static bool qsc_setup(void *state, Setup *setup) {
    CubeFace *map = state;
    double pole = copysign(1, setup->frame.phi0);
    map->one_es = setup->ellipsoid.one_es;
    map->face =
        is_polar(setup) ? (Axes){{0, 1, 0}, {-pole, 0, 0}, {0, 0, pole}} : (Axes){{0, 1, 0}, {0, 0, 1}, {1, 0, 0}};
    return true;
}

static double warp(int kind, double u) {
    switch (kind) {
    case WARP_LINEAR:
        return (u + 1) / 2;
    case WARP_QUADRATIC:
        return u >= 0 ? sqrt(1 + 3 * u) / 2 : 1 - sqrt(1 - 3 * u) / 2;
    case WARP_TANGENT:
        return 0.5 + atan(u) / HALF_PI;
    default:
        return u;
    }
}

static double unwarp(int kind, double s) {
    switch (kind) {
    case WARP_LINEAR:
        return 2 * s - 1;
    case WARP_QUADRATIC:
        return s >= 0.5 ? (4 * s * s - 1) / 3 : (1 - 4 * square(1 - s)) / 3;
    case WARP_TANGENT:
        return fabs(s - 0.5) < 1 ? quick_tan((s - 0.5) * HALF_PI) : NAN;
    default:
        return s;
    }
}

static Status s2_project(const void *state, LonLat in, XY *out) {
    const CubeFace *map = state;
    Vector v = axes_enter(&map->face, geocentric_ray(map->one_es, in));
    if (v.z < 1e-10)
        return STATUS_OFF_MAP;
    *out = (XY){warp(map->warp, v.x / v.z), warp(map->warp, v.y / v.z)};
    return STATUS_OK;
}

static Status s2_unproject(const void *state, XY in, LonLat *out) {
    const CubeFace *map = state;
    Vector v = {unwarp(map->warp, in.x), unwarp(map->warp, in.y), 1};
    *out = geocentric_ray_point(map->one_es, axes_leave(&map->face, v));
    return length_of(v.x, v.y) <= 1e10 ? STATUS_OK : STATUS_OFF_MAP;
}

static bool s2_setup(void *state, Setup *setup) {
    static const Axes front = {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}}, back = {{0, 0, -1}, {0, -1, 0}, {-1, 0, 0}};
    static const Axes east = {{-1, 0, 0}, {0, 0, 1}, {0, 1, 0}}, west = {{0, 0, -1}, {1, 0, 0}, {0, -1, 0}};
    static const Axes north = {{-1, 0, 0}, {0, -1, 0}, {0, 0, 1}}, south = {{0, 1, 0}, {1, 0, 0}, {0, 0, -1}};
    CubeFace *map = state;
    double lam0 = wrap_longitude(setup->frame.lam0), away = fabs(lam0) - ANGLE_SLACK;
    if (is_polar(setup))
        map->face = setup->frame.phi0 > 0 ? north : south;
    else
        map->face = away <= QUARTER_PI ? front : away > 3 * QUARTER_PI ? back : lam0 > 0 ? east : west;
    map->one_es = setup->ellipsoid.one_es;
    setup->ellipsoid = ellipsoid_from_flattening(1, setup->ellipsoid.f);
    setup->frame.lam0 = 0;
    return true;
}

const Operation operation_qsc = {
    .id = "qsc",
    .name = "Quadrilateralized Spherical Cube",
    .family = "polyhedral",
    .traits = TRAIT_USES_LAT_0,
    .state_size = sizeof(CubeFace),
    .setup = qsc_setup,
    .project = qsc_project,
    .unproject = qsc_unproject,
};

const Operation operation_s2 = {
    .id = "s2",
    .name = "S2",
    .family = "polyhedral",
    .traits = TRAIT_USES_LAT_0,
    .parameters = s2_parameters,
    .state_size = sizeof(CubeFace),
    .setup = s2_setup,
    .project = s2_project,
    .unproject = s2_unproject,
};
