/* Bipolar Oblique Conic of the western hemisphere: Miller and Briesemeister (1941), after Snyder (1987), chapter 17.
 * Two conformal cones, about poles 104° apart, are bent near the arc between them so that they meet. The southern one
 * takes the lune between that arc and the northern pole's meridian. */
#include "engine/math/plane.h"
#include "engine/operation/solver.h"
#include "engine/projections/sphere.h"

#define POLE_SPACING (104 * DEGREE)
#define CONE_CONSTANT 0.63055844881274687180
#define RADIUS_FACTOR 1.89724742567461030582
#define TANGENT_SUM 1.27246578267089012270
#define HALF_AXIS 1.20709121521568721927
#define LUNE_WIDTH (PI - 1.82261843856185925133)
static const LonLat south_pole = {-110 * DEGREE, -20 * DEGREE}, north_pole = {-0.34894976726250681539, 45 * DEGREE};
static const Complex upright = {-0.69691523038678375519, 0.71715351331143607555};

typedef struct {
    bool not_skewed;
    /* About the northern pole, then the southern: x towards the other pole, y into the cone's own side, z up. */
    Axes cones[2];
} Bipolar;

static const Parameter parameters[] = {
    {"ns", PARAM_FLAG, OPTIONAL, offsetof(Bipolar, not_skewed), "turn the map so that north is roughly up"},
    {0},
};

/* What a radius is divided by, to bend the wedge beside the axis. `reach` is tan(z / 2)^n at the arc z from the pole.
 */
static double bending(double tan_half_arc, double reach, double angle) {
    const double tan_half_spacing = tan(POLE_SPACING / 2);
    double rest = fmax(0, (tan_half_spacing - tan_half_arc) / (1 + tan_half_spacing * tan_half_arc));
    double cos_wedge = fmin(1, (reach + pow(rest, CONE_CONSTANT)) / TANGENT_SUM), wedge = acos(cos_wedge);
    return angle < wedge ? quick_cos(wedge - angle) : 1;
}

/* The wedge is never wider than this. */
#define WIDEST_WEDGE 0.42

static bool is_southern(const Bipolar *map, Vector point, double slack) {
    Vector local = axes_enter(&map->cones[0], point);
    return local.y < slack && local.x * sin(LUNE_WIDTH) + local.y * cos(LUNE_WIDTH) > -slack;
}

static Status project(const void *state, LonLat in, XY *out) {
    const Bipolar *map = state;
    Vector point = sphere_vector(in);
    bool southern = is_southern(map, point, 0);
    Vector local = axes_enter(&map->cones[southern], point);
    if (local.z < cos(POLE_SPACING) - ANGLE_SLACK)
        return STATUS_OFF_MAP;
    double tan_half_arc = length_of(local.x, local.y) / (1 + local.z), reach = pow(tan_half_arc, CONE_CONSTANT);
    double azimuth = angle_of(local.y, local.x);
    double angle = CONE_CONSTANT * (southern ? fabs(azimuth) : azimuth < 0 ? azimuth + TWO_PI : azimuth);
    double radius = RADIUS_FACTOR * reach / (angle < WIDEST_WEDGE ? bending(tan_half_arc, reach, angle) : 1);
    Complex z =
        complex_scale((Complex){radius * quick_sin(angle), radius * quick_cos(angle) - HALF_AXIS}, southern ? -1 : 1);
    if (map->not_skewed)
        z = complex_multiply(z, upright);
    *out = (XY){z.re, z.im};
    return STATUS_OK;
}

/* Undoes the bending: the secant method on reach - bent · bending(reach), which is nearly linear. */
static bool straighten(double bent, double angle, double *reach) {
    double previous = 0, previous_excess = 0;
    *reach = bent;
    for (int i = 0; i < 30; i++) {
        double excess = *reach - bent * bending(pow(*reach, 1 / CONE_CONSTANT), *reach, angle);
        if (fabs(excess) < 1e-14)
            return true;
        double step = i == 0 ? excess : excess * (*reach - previous) / (excess - previous_excess);
        previous = *reach;
        previous_excess = excess;
        *reach -= step;
    }
    return false;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const Bipolar *map = state;
    Complex z = {in.x, in.y};
    if (map->not_skewed)
        z = complex_multiply(z, complex_conjugate(upright));
    bool southern = z.re < 0;
    double across = fabs(z.re), along = HALF_AXIS + (southern ? -z.im : z.im);
    double angle = angle_of(across, along), reach = length_of(across, along) / RADIUS_FACTOR;
    if (angle < WIDEST_WEDGE && !straighten(reach, angle, &reach))
        return solve_inverse(project, state, in, NULL, out);
    double t = pow(reach, 1 / CONE_CONSTANT), azimuth = angle / CONE_CONSTANT;
    Vector local = {2 * t * quick_cos(azimuth), 2 * t * quick_sin(azimuth), 1 - t * t};
    Vector point = axes_leave(&map->cones[southern], local);
    *out = sphere_point(point);
    bool in_sector =
        southern ? is_southern(map, point, EDGE_SLACK) : (azimuth - TWO_PI + LUNE_WIDTH) * reach <= EDGE_SLACK;
    return in_sector && t <= tan(POLE_SPACING / 2) + EDGE_SLACK ? STATUS_OK : STATUS_OFF_MAP;
}

static bool setup_map(void *state, Setup *setup) {
    (void)setup;
    Bipolar *map = state;
    Vector north = sphere_vector(north_pole), south = sphere_vector(south_pole);
    Vector northern_side = vector_unit(vector_cross(south, north)), southern_side = vector_scale(northern_side, -1);
    map->cones[0] = (Axes){vector_cross(north, northern_side), northern_side, north};
    map->cones[1] = (Axes){vector_cross(south, southern_side), southern_side, south};
    return true;
}

const Operation operation_bipc = {
    .id = "bipc",
    .name = "Bipolar conic of western hemisphere",
    .family = "conic",
    .traits = TRAIT_SPHERE_ONLY,
    .parameters = parameters,
    .example = "+ns",
    .state_size = sizeof(Bipolar),
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};
