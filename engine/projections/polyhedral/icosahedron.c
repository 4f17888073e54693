/* Snyder's formulas, in his letters: g is the arc from a face's centre to a corner, and G half the angle there. A face
 * is worked a third at a time, clockwise from a corner, which lies on the y axis. */
#include "engine/projections/polyhedral/icosahedron.h"

#include "engine/operation/solver.h"

#define CORNER_ARC (37.37736814 * DEGREE)
#define CORNER_ANGLE (36 * DEGREE)
#define INNER_RADIUS 0.91038328153090290025
#define CORNER_RADIUS (INNER_RADIUS * tan(CORNER_ARC))
#define POLAR_FACE_LATITUDE 0.91843818702186776133
#define EQUATORIAL_FACE_LATITUDE 0.18871053072122403508
#define COLUMN_STEP 0.6615845383
#define ROW_STEP 0.1909830056

void icosahedron_init(Icosahedron *solid) {
    static const double latitudes[] = {POLAR_FACE_LATITUDE, EQUATORIAL_FACE_LATITUDE, -EQUATORIAL_FACE_LATITUDE,
                                       -POLAR_FACE_LATITUDE};
    static const double heights[] = {5, 1, -1, -5};
    for (int i = 0; i < ICOSAHEDRON_FACES; i++) {
        int row = i / 5, column = 2 * (i % 5) - 4 + (row >= 2);
        solid->face[i].axes =
            axes_turned(axes_of_horizon((LonLat){column * 36 * DEGREE, latitudes[row]}), row % 2 ? PI : 0);
        solid->face[i].centre = complex_scale((Complex){column * COLUMN_STEP, heights[row] * ROW_STEP}, INNER_RADIUS);
        solid->face[i].pointing = row % 2 ? -1 : 1;
    }
}

/* The turn that brings a point into the first third. */
static Complex turn_to_first_third(Complex at) {
    bool below = at.im * SQRT3 < -fabs(at.re);
    return below ? (Complex){-0.5, SQRT3 / 2} : at.re < 0 ? (Complex){-0.5, -SQRT3 / 2} : (Complex){1, 0};
}

/* 1 - cos of the arc from the centre to the edge, in a direction. */
static double edge_depth(Complex direction) {
    double slant = direction.im + SQRT3 * direction.re;
    return 1 - slant / length_of(slant, tan(CORNER_ARC));
}

Complex icosahedron_place(const Icosahedron *solid, Vector point, int *face) {
    double nearest = -2;
    *face = 0; /* no face is nearest to NaN */
    for (int i = 0; i < ICOSAHEDRON_FACES; i++) {
        double closeness = vector_dot(solid->face[i].axes.z, point);
        if (closeness > nearest + 1e-14) {
            nearest = closeness;
            *face = i;
        }
    }
    Vector local = axes_enter(&solid->face[*face].axes, point);
    double run = length_of(local.x, local.y);
    Complex direction = run == 0 ? (Complex){0, 1} : (Complex){local.x / run, local.y / run};
    Complex turn = turn_to_first_third(direction);
    direction = complex_multiply(direction, turn);
    double far_angle = acos(direction.re * sin(CORNER_ANGLE) * cos(CORNER_ARC) - direction.im * cos(CORNER_ANGLE));
    double area = angle_of(direction.re, direction.im) + CORNER_ANGLE + far_angle - PI;
    Complex on_edge = {2 * area / CORNER_RADIUS, CORNER_RADIUS - 2 * SQRT3 * area / CORNER_RADIUS};
    double reach = solid->face[*face].pointing * run / sqrt((1 + local.z) * edge_depth(direction));
    return complex_add(solid->face[*face].centre,
                       complex_scale(complex_multiply(on_edge, complex_conjugate(turn)), reach));
}

bool icosahedron_locate(const Icosahedron *solid, Complex at, Vector *point) {
    int face = 0;
    double nearest = HUGE_VAL;
    for (int i = 0; i < ICOSAHEDRON_FACES; i++) {
        double distance = complex_norm(complex_subtract(at, solid->face[i].centre));
        if (distance < nearest) {
            nearest = distance;
            face = i;
        }
    }
    at = complex_scale(complex_subtract(at, solid->face[face].centre), solid->face[face].pointing);
    Complex turn = turn_to_first_third(at);
    at = complex_multiply(at, turn);
    double reach = (at.im + SQRT3 * at.re) / CORNER_RADIUS;
    if (!(reach <= 1 + 3 * EDGE_SLACK))
        return false;
    double rest = (reach > 0 ? CORNER_RADIUS * at.re / (2 * reach) : 0) - CORNER_ANGLE; /* the area, less G */
    Complex direction = {quick_cos(rest) - cos(CORNER_ANGLE), -quick_sin(rest) - sin(CORNER_ANGLE) * cos(CORNER_ARC)};
    direction = complex_scale(direction, 1 / sqrt(complex_norm(direction)));
    double depth = reach * reach * edge_depth(direction);
    Complex level = complex_scale(complex_multiply(direction, complex_conjugate(turn)), sqrt(depth * (2 - depth)));
    *point = axes_leave(&solid->face[face].axes, (Vector){level.re, level.im, 1 - depth});
    return true;
}
