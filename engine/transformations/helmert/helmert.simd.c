/* Helmert's transformation in all its forms, and Molodensky-Badekas, which turns about a point other than the centre
 * (IOGP Guidance Note 7-2, section 4.2). With no rates it is a matrix; with rates each point has its own.
 * As in PROJ, the inverse transposes the rotation, which for the small-angle form is not quite exact. */
#include "engine/math/portable.h"
#include "engine/operation/kernel.h"

typedef struct {
    double shift[3], turn[3], scale, theta;
} Terms;

enum { POSITION_VECTOR, COORDINATE_FRAME };

typedef struct {
    Terms at_epoch, rate;
    double epoch, pivot[3];
    int convention;
    bool exact, planar;
    Linear forward, inverse;
} Helmert;

/* The terms at one time. For small angles, the sines are the angles themselves. */
typedef struct {
    Lanes shift[3], scale;
    SinCos turn[3];
} Motion;

INLINE void turn_frame(Lanes *a, Lanes *b, SinCos angle, double sign) {
    Lanes first = *a * angle.cos + *b * angle.sin * sign;
    *b = *b * angle.cos - *a * angle.sin * sign;
    *a = first;
}

/* Turns the frame about x, then y, then z; or undoes that. */
INLINE Points rotate(const Motion *motion, bool exact, bool transposed, Points p) {
    if (!exact) {
        double sign = transposed ? -1 : 1;
        Lanes rx = motion->turn[0].sin * sign, ry = motion->turn[1].sin * sign, rz = motion->turn[2].sin * sign;
        return (Points){p.x + (rz * p.y - ry * p.z), p.y + (rx * p.z - rz * p.x), p.z + (ry * p.x - rx * p.y)};
    }
    Lanes v[3] = {p.x, p.y, p.z};
    for (int i = 0; i < 3; i++) {
        int axis = transposed ? 2 - i : i;
        turn_frame(&v[(axis + 1) % 3], &v[(axis + 2) % 3], motion->turn[axis], transposed ? -1 : 1);
    }
    return (Points){v[0], v[1], v[2]};
}

INLINE Points move(const Helmert *helmert, const Motion *motion, Points p) {
    Points turned = rotate(motion, helmert->exact, helmert->convention == POSITION_VECTOR, p);
    return (Points){turned.x * motion->scale + motion->shift[0], turned.y * motion->scale + motion->shift[1],
                    helmert->planar ? p.z : turned.z * motion->scale + motion->shift[2]};
}

INLINE Points move_back(const Helmert *helmert, const Motion *motion, Points p) {
    Lanes shrink = 1.0 / motion->scale;
    Points centred = {(p.x - motion->shift[0]) * shrink, (p.y - motion->shift[1]) * shrink,
                      helmert->planar ? p.z : (p.z - motion->shift[2]) * shrink};
    return rotate(motion, helmert->exact, helmert->convention != POSITION_VECTOR, centred);
}

/* A point with no epoch gets the terms of the central one. */
INLINE Motion motion_at(const Helmert *helmert, Lanes t) {
    const Terms *start = &helmert->at_epoch, *rate = &helmert->rate;
    Lanes years = choose(less(magnitude(t), (double)INFINITY), t - helmert->epoch, 0.0);
    Motion motion = {.scale = start->scale + rate->scale * years};
    for (int i = 0; i < 3; i++) {
        Lanes angle = start->turn[i] + rate->turn[i] * years;
        motion.shift[i] = start->shift[i] + rate->shift[i] * years;
        motion.turn[i] = helmert->exact ? lanes_sincos(angle) : (SinCos){angle, splat(1)};
    }
    return motion;
}

INLINE Points only_in_years(Points p) {
    Mask absurd = less(LARGEST_YEAR, magnitude(p.t)) & less(magnitude(p.t), (double)INFINITY);
    if (p.status && any(absurd))
        *p.status = STATUS_NO_YEAR;
    p.x = only_if(negate(absurd), p.x);
    return p;
}

INLINE Points forward_in_time(const Helmert *helmert, Points p) {
    Motion motion = motion_at(helmert, p.t);
    return move(helmert, &motion, only_in_years(p));
}

INLINE Points inverse_in_time(const Helmert *helmert, Points p) {
    Motion motion = motion_at(helmert, p.t);
    return move_back(helmert, &motion, only_in_years(p));
}

KERNEL(helmert_forward, Helmert, forward_in_time, KERNEL_XYZ)
KERNEL(helmert_inverse, Helmert, inverse_in_time, KERNEL_XYZ)

#ifndef SIMD_VARIANT

#define TERM(key, member, description, its_unit)                                                                       \
    { key, PARAM_NUMBER, OPTIONAL, offsetof(Helmert, member), description, .unit = (its_unit) }
#define CONVENTION(presence)                                                                                           \
    {                                                                                                                  \
        "convention", PARAM_CHOICE, presence, offsetof(Helmert, convention),                                           \
            "sense of the rotations, position_vector or coordinate_frame",                                             \
            .fallback = NAN, .choices = "position_vector|coordinate_frame"                                             \
    }
#define SEVEN_TERMS                                                                                                    \
    TERM("x", at_epoch.shift[0], "translation along x", "metre"),                                                      \
        TERM("y", at_epoch.shift[1], "translation along y", "metre"),                                                  \
        TERM("z", at_epoch.shift[2], "translation along z", "metre"),                                                  \
        TERM("rx", at_epoch.turn[0], "rotation about x", "arc-second"),                                                \
        TERM("ry", at_epoch.turn[1], "rotation about y", "arc-second"),                                                \
        TERM("rz", at_epoch.turn[2], "rotation about z", "arc-second"),                                                \
        TERM("s", at_epoch.scale, "change of scale; with theta, the scale itself", "ppm"), {                           \
        "exact", PARAM_FLAG, OPTIONAL, offsetof(Helmert, exact), "do not assume that the rotations are small"          \
    }

static const Parameter helmert_parameters[] = {
    CONVENTION(OPTIONAL),
    SEVEN_TERMS,
    TERM("theta", at_epoch.theta, "rotation in the plane; makes it the 2D transformation", "arc-second"),
    TERM("dx", rate.shift[0], "rate of x", "metre/year"),
    TERM("dy", rate.shift[1], "rate of y", "metre/year"),
    TERM("dz", rate.shift[2], "rate of z", "metre/year"),
    TERM("drx", rate.turn[0], "rate of rx", "arc-second/year"),
    TERM("dry", rate.turn[1], "rate of ry", "arc-second/year"),
    TERM("drz", rate.turn[2], "rate of rz", "arc-second/year"),
    TERM("ds", rate.scale, "rate of s", "ppm/year"),
    TERM("dtheta", rate.theta, "rate of theta", "arc-second/year"),
    TERM("t_epoch", epoch, "central epoch, at which the terms hold", "decimal year"),
    {0},
};

static const Parameter badekas_parameters[] = {
    CONVENTION(REQUIRED),
    SEVEN_TERMS,
    TERM("px", pivot[0], "x of the pivot", "metre"),
    TERM("py", pivot[1], "y of the pivot", "metre"),
    TERM("pz", pivot[2], "z of the pivot", "metre"),
    {0},
};

static bool turns(const Terms *terms) {
    return terms->turn[0] != 0 || terms->turn[1] != 0 || terms->turn[2] != 0;
}

static bool is_zero(const Terms *terms) {
    return !turns(terms) && terms->scale == 0 && terms->shift[0] == 0 && terms->shift[1] == 0 && terms->shift[2] == 0;
}

static void to_si(Terms *terms, bool planar) {
    for (int i = 0; i < 3; i++)
        terms->turn[i] = (!planar ? terms->turn[i] : i == 2 ? terms->theta : 0) * ARC_SECOND;
    terms->scale *= planar ? 1 : 1e-6;
}

/* The matrices are what the formulas make of the unit vectors. */
static void fill_matrices(Helmert *helmert) {
    const Terms *terms = &helmert->at_epoch;
    Motion motion = {.scale = splat(terms->scale)};
    for (int i = 0; i < 3; i++)
        motion.turn[i] = (SinCos){splat(helmert->exact ? portable_sin(terms->turn[i]) : terms->turn[i]),
                                  splat(portable_cos(terms->turn[i]))};
    helmert->forward = helmert->inverse = linear_identity();
    for (int k = 0; k < 3; k++) {
        Points unit = {splat(k == 0), splat(k == 1), splat(k == 2)};
        Points there = move(helmert, &motion, unit), back = move_back(helmert, &motion, unit);
        double column[3] = {there.x[0], there.y[0], there.z[0]}, back_column[3] = {back.x[0], back.y[0], back.z[0]};
        double pivot = helmert->pivot[k], moved_pivot = pivot + (helmert->planar && k == 2 ? 0 : terms->shift[k]);
        helmert->forward.offset[k] += moved_pivot;
        helmert->inverse.offset[k] += pivot;
        for (int row = 0; row < 3; row++) {
            helmert->forward.m[row][k] = column[row];
            helmert->inverse.m[row][k] = back_column[row];
            helmert->forward.offset[row] -= column[row] * pivot;
            helmert->inverse.offset[row] -= back_column[row] * moved_pivot;
        }
    }
}

static bool check_terms(const Helmert *helmert, Setup *setup) {
    const Argument *towgs84 = step_find(setup->step, "towgs84");
    if (setup_has(setup, "transpose"))
        return SETUP_FAIL(setup, ERROR_BAD_VALUE,
                          "+transpose is no longer taken; write +convention=position_vector or coordinate_frame");
    if (towgs84 && !towgs84->inherited)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE,
                          "+towgs84 belongs to a CRS; write its numbers as +x +y +z +rx +ry +rz +s");
    if (helmert->convention < 0 && (turns(&helmert->at_epoch) || turns(&helmert->rate)))
        return SETUP_FAIL(setup, ERROR_MISSING_PARAMETER,
                          "rotations need +convention=position_vector or coordinate_frame");
    return helmert->at_epoch.scale > 0 ||
           SETUP_FAIL(setup, ERROR_BAD_VALUE, "+s makes the scale %.10g; it must be greater than 0",
                      helmert->at_epoch.scale);
}

static bool setup_helmert(void *state, Setup *setup) {
    Helmert *helmert = state;
    helmert->planar = setup->operation->parameters == helmert_parameters && setup_has(setup, "theta");
    to_si(&helmert->at_epoch, helmert->planar);
    to_si(&helmert->rate, helmert->planar);
    if (!helmert->planar || !setup_has(setup, "s"))
        helmert->at_epoch.scale += 1;
    if (helmert->planar) {
        helmert->exact = true;
        helmert->convention = COORDINATE_FRAME;
        setup->input = setup->output = SPACE_PROJECTED;
    }
    if (!check_terms(helmert, setup))
        return false;
    setup->forward_kernel = &helmert_forward;
    setup->inverse_kernel = &helmert_inverse;
    if (is_zero(&helmert->rate)) {
        fill_matrices(helmert);
        setup->linear = &helmert->forward;
        setup->linear_inverse = &helmert->inverse;
    }
    return true;
}

const Operation operation_helmert = {
    .id = "helmert",
    .name = "Helmert transformation",
    .kind = OPERATION_TRANSFORMATION,
    .family = "transformation",
    .parameters = helmert_parameters,
    .example = "+x=-87 +y=-98 +z=-121",
    .state_size = sizeof(Helmert),
    .setup = setup_helmert,
    .input = SPACE_CARTESIAN,
    .output = SPACE_CARTESIAN,
};

const Operation operation_molobadekas = {
    .id = "molobadekas",
    .name = "Molodensky-Badekas transformation",
    .kind = OPERATION_TRANSFORMATION,
    .family = "transformation",
    .parameters = badekas_parameters,
    .example =
        "+convention=coordinate_frame +x=-270.9 +y=115.6 +z=-360.2 +rz=0.4 +px=2464351.6 +py=-5783466.6 +pz=974809.8",
    .state_size = sizeof(Helmert),
    .setup = setup_helmert,
    .input = SPACE_CARTESIAN,
    .output = SPACE_CARTESIAN,
};

#endif
