/* Maps built on true distances from control points: Two Point Equidistant (Maurer 1919), and Chamberlin Trimetric
 * (1946), which is the mean of three of those, one on each side of a triangle. */
#include "engine/math/plane.h"
#include "engine/operation/solver.h"
#include "engine/projections/sphere.h"

/* The arc between two control points. On its own map it lies along x, with its middle at the origin. */
typedef struct {
    double length, sin_half, cos_half;
    Axes axes;                 /* along it, to its left, and up at its middle */
    Complex middle, direction; /* where Chamberlin's map lays it */
} Baseline;

typedef struct {
    LonLat points[3];
    Vector vectors[3];
    Baseline sides[3];
} ControlMap;

#define CONTROL_POINT(number, ordinal)                                                                                 \
    {"lon_" #number, PARAM_LONGITUDE, OPTIONAL, offsetof(ControlMap, points[(number)-1].lam),                          \
     "longitude of the " ordinal " point"},                                                                            \
    {                                                                                                                  \
        "lat_" #number, PARAM_LATITUDE, OPTIONAL, offsetof(ControlMap, points[(number)-1].phi),                        \
            "latitude of the " ordinal " point"                                                                        \
    }

static const Parameter two_points[] = {CONTROL_POINT(1, "first"), CONTROL_POINT(2, "second"), {0}};
static const Parameter three_points[] = {
    CONTROL_POINT(1, "first"), CONTROL_POINT(2, "second"), CONTROL_POINT(3, "third"), {0}};

/* Beside the baseline, Pythagoras loses half the digits of a point's height. There the ratio of its height on the
 * sphere to that in the plane comes from Heron's formula and its spherical counterpart. */
static bool heron_serves(const Baseline *line, double height2, double arc1, double arc2) {
    return height2 < 1e-4 && line->length + arc1 + arc2 < 6.2;
}

static double heron_ratio(const Baseline *line, double arc1, double arc2) {
    double s = (line->length + arc1 + arc2) / 2;
    return sqrt(sinc(s) * sinc(s - line->length) * sinc(s - arc1) * sinc(s - arc2)) * line->length /
           (2 * line->sin_half * line->cos_half);
}

static Complex baseline_place(const Baseline *line, Vector point, double arc1, double arc2) {
    double left = vector_dot(line->axes.y, point), x = (arc1 - arc2) * (arc1 + arc2) / (2 * line->length);
    if (heron_serves(line, left * left, arc1, arc2))
        return (Complex){x, left / heron_ratio(line, arc1, arc2)};
    return (Complex){x, copysign(sqrt(fmax(0, arc2 * arc2 - square(line->length / 2 - x))), left)};
}

static Status baseline_locate(const Baseline *line, Complex at, LonLat *out) {
    double arc1 = length_of(at.re + line->length / 2, at.im), arc2 = length_of(at.re - line->length / 2, at.im);
    double mean = (arc1 + arc2) / 2, half_difference = at.re * line->length / (2 * mean);
    Vector local = {quick_sin(mean) * quick_sin(half_difference) / line->sin_half, 0,
                    quick_cos(mean) * quick_cos(half_difference) / line->cos_half};
    double height2 = 1 - vector_dot(local, local);
    local.y = heron_serves(line, height2, arc1, arc2) ? at.im * heron_ratio(line, arc1, arc2)
                                                      : copysign(sqrt(fmax(0, height2)), at.im);
    *out = sphere_point(axes_leave(&line->axes, local));
    return mean + line->length / 2 <= PI + 1e-10 ? STATUS_OK : STATUS_OFF_MAP;
}

static Status two_point_project(const void *state, LonLat in, XY *out) {
    const ControlMap *map = state;
    Vector point = sphere_vector(in);
    Complex at =
        baseline_place(map->sides, point, vector_arc(point, map->vectors[0]), vector_arc(point, map->vectors[1]));
    *out = (XY){at.re, at.im};
    return STATUS_OK;
}

static Status two_point_unproject(const void *state, XY in, LonLat *out) {
    return baseline_locate(((const ControlMap *)state)->sides, (Complex){in.x, in.y}, out);
}

static Status trimetric_project(const void *state, LonLat in, XY *out) {
    const ControlMap *map = state;
    Vector point = sphere_vector(in);
    double arcs[3];
    for (int i = 0; i < 3; i++)
        arcs[i] = vector_arc(point, map->vectors[i]);
    Complex sum = {0, 0};
    for (int i = 0; i < 3; i++) {
        const Baseline *side = &map->sides[i];
        Complex at = baseline_place(side, point, arcs[i], arcs[(i + 1) % 3]);
        sum = complex_add(sum, complex_add(side->middle, complex_multiply(side->direction, at)));
    }
    *out = (XY){sum.re / 3, sum.im / 3};
    return STATUS_OK;
}

static Status trimetric_unproject(const void *state, XY in, LonLat *out) {
    const Baseline *first = ((const ControlMap *)state)->sides;
    LonLat seed;
    Status seeded = baseline_locate(first, complex_subtract((Complex){in.x, in.y}, first->middle), &seed);
    return solve_inverse(trimetric_project, state, in, seeded == STATUS_OK ? &seed : NULL, out);
}

/* By haversines, which keep their digits when the points are close together. */
static double arc_between(LonLat from, LonLat to) {
    double north = sin((to.phi - from.phi) / 2), east = sin((to.lam - from.lam) / 2);
    return 2 * asin(sqrt(fmin(1, north * north + cos(from.phi) * cos(to.phi) * east * east)));
}

static bool setup_side(ControlMap *map, Setup *setup, int from, int to) {
    Vector start = map->vectors[from] = sphere_vector(map->points[from]);
    Vector end = map->vectors[to] = sphere_vector(map->points[to]);
    Baseline *line = &map->sides[from];
    line->length = arc_between(map->points[from], map->points[to]);
    if (line->length < 1e-9 || line->length > PI - 1e-6)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "points %d and %d are the same or opposite; move lon_%d or lat_%d",
                          from + 1, to + 1, to + 1, to + 1);
    line->sin_half = sin(line->length / 2);
    line->cos_half = cos(line->length / 2);
    Vector up = vector_unit(vector_add(start, end)), left = vector_unit(vector_cross(up, vector_subtract(end, start)));
    line->axes = (Axes){vector_cross(left, up), left, up};
    setup->frame.lam0 = 0;
    return true;
}

static bool two_point_setup(void *state, Setup *setup) {
    return setup_side(state, setup, 0, 1);
}

/* The angle of a plane triangle that lies between two sides. */
static double angle_between(double side, double other, double opposite) {
    return acos(clamp((side * side + other * other - opposite * opposite) / (2 * side * other), -1, 1));
}

/* The first side is level, and the third point is below it on the x axis. */
static bool trimetric_setup(void *state, Setup *setup) {
    ControlMap *map = state;
    for (int i = 0; i < 3; i++)
        if (!setup_side(map, setup, i, (i + 1) % 3))
            return false;
    Baseline *sides = map->sides;
    double at_first = angle_between(sides[0].length, sides[2].length, sides[1].length);
    double at_second = angle_between(sides[0].length, sides[1].length, sides[2].length);
    double bearings[3] = {0, at_second - PI, PI - at_first};
    Complex corner = {-sides[0].length / 2, sides[2].length * sin(at_first)};
    for (int i = 0; i < 3; i++) {
        sides[i].direction = complex_turn(bearings[i]);
        sides[i].middle = complex_add(corner, complex_scale(sides[i].direction, sides[i].length / 2));
        corner = complex_add(corner, complex_scale(sides[i].direction, sides[i].length));
    }
    return true;
}

const Operation operation_tpeqd = {
    .id = "tpeqd",
    .name = "Two Point Equidistant",
    .family = "azimuthal",
    .traits = TRAIT_SPHERE_ONLY,
    .parameters = two_points,
    .example = "+lat_1=60 +lat_2=65",
    .state_size = sizeof(ControlMap),
    .setup = two_point_setup,
    .project = two_point_project,
    .unproject = two_point_unproject,
};

const Operation operation_chamb = {
    .id = "chamb",
    .name = "Chamberlin Trimetric",
    .family = "azimuthal",
    .traits = TRAIT_SPHERE_ONLY,
    .parameters = three_points,
    .example = "+lon_1=0 +lat_1=22 +lon_2=45 +lat_2=22 +lon_3=22.5 +lat_3=-22",
    .state_size = sizeof(ControlMap),
    .setup = trimetric_setup,
    .project = trimetric_project,
    .unproject = trimetric_unproject,
};
