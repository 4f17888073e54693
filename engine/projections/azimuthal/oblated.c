/* Oblated Equal Area: Snyder (1988), New equal-area map projections for noncircular regions. It reshapes Lambert's
 * azimuthal map so that the lines of equal distortion are ovals. */
#include "engine/math/plane.h"
#include "engine/projections/azimuthal/horizon.h"

typedef struct {
    double m, n, theta;
    Horizon horizon;
    Complex turn;
} Oblated;

static const Parameter parameters[] = {
    {"m", PARAM_NUMBER, REQUIRED, offsetof(Oblated, m), "shape of the oval along x", .positive = true},
    {"n", PARAM_NUMBER, REQUIRED, offsetof(Oblated, n), "shape of the oval along y", .positive = true},
    {"theta", PARAM_ANGLE, OPTIONAL, offsetof(Oblated, theta), "rotation of the oval"},
    {0},
};

static double cosine_of(double sine) {
    return sqrt((1 - sine) * (1 + sine));
}

/* Past a right angle in either shaped angle, the formulas fold the map back over itself. */
static Status project(const void *state, LonLat in, XY *out) {
    const Oblated *map = state;
    Vector view = horizon_view(map->horizon, in);
    Complex half = complex_scale(complex_multiply((Complex){view.x, view.y}, map->turn), 1 / sqrt(2 * nearness(view)));
    double shaped_u = 2 * quick_asin(half.re) / map->m;
    double sin_v = half.im * cosine_of(half.re) / quick_cos(shaped_u), shaped_v = 2 * quick_asin(sin_v) / map->n;
    if (!(fabs(shaped_u) <= HALF_PI && fabs(shaped_v) <= HALF_PI) || nearness(view) < square(RIM_SLACK))
        return STATUS_OFF_MAP;
    *out = (XY){map->m * quick_sin(shaped_u) * cosine_of(sin_v) / quick_cos(shaped_v), map->n * quick_sin(shaped_v)};
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const Oblated *map = state;
    double v = map->n * quick_asin(in.y / map->n) / 2;
    double sin_shaped_u = in.x * cosine_of(in.y / map->n) / (map->m * quick_cos(v)),
           u = map->m * quick_asin(sin_shaped_u) / 2;
    Complex half = {quick_sin(u), quick_sin(v) * cosine_of(sin_shaped_u) / quick_cos(u)};
    double size = complex_norm(half);
    if (!(fabs(u) <= HALF_PI && fabs(v) <= HALF_PI && size <= 1))
        return STATUS_OFF_MAP;
    Complex level = complex_scale(complex_multiply(half, complex_conjugate(map->turn)), 2 * sqrt(1 - size));
    *out = horizon_point(map->horizon, (Vector){level.re, level.im, 1 - 2 * size});
    return STATUS_OK;
}

static bool setup_map(void *state, Setup *setup) {
    Oblated *map = state;
    map->horizon = horizon_at(setup->frame.phi0);
    map->turn = complex_turn(-map->theta);
    return true;
}

const Operation operation_oea = {
    .id = "oea",
    .name = "Oblated Equal Area",
    .family = "azimuthal",
    .traits = TRAIT_SPHERE_ONLY | TRAIT_USES_LAT_0 | TRAIT_EQUAL_AREA,
    .parameters = parameters,
    .example = "+m=1.8 +n=2.2",
    .state_size = sizeof(Oblated),
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};
