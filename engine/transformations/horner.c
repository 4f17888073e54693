/* Polynomials between two plane systems, real or complex, by Horner's scheme. They give the new coordinates
 * themselves, from the offsets (u, v) of the old ones from an origin. */
#include "engine/math/lanes.h"
#include "engine/math/plane.h"
#include "engine/operation/operation.h"

enum { HORNER_MAX_DEGREE = 100 };

typedef struct {
    NumberList origin;
    NumberList u, v; /* real: of x and of y, by rising powers of the other offset, then of their own */
    NumberList c;    /* complex: of y + ix, by rising powers of v + iu */
} Polynomial;

typedef struct {
    int degree;
    Polynomial forward, inverse;
    double range, tolerance;
    bool negate_u, negate_v;
    XY false_origin;
} Horner;

static const Parameter parameters[] = {
    {"deg", PARAM_INTEGER, REQUIRED, offsetof(Horner, degree), "degree", .least = 0, .most = HORNER_MAX_DEGREE},
    {"fwd_origin", PARAM_NUMBERS, REQUIRED, offsetof(Horner, forward.origin), "x,y of the forward origin"},
    {"fwd_u", PARAM_NUMBERS, OPTIONAL, offsetof(Horner, forward.u), "real coefficients of x"},
    {"fwd_v", PARAM_NUMBERS, OPTIONAL, offsetof(Horner, forward.v), "real coefficients of y"},
    {"fwd_c", PARAM_NUMBERS, OPTIONAL, offsetof(Horner, forward.c), "complex coefficients, as pairs"},
    {"inv_origin", PARAM_NUMBERS, OPTIONAL, offsetof(Horner, inverse.origin), "x,y of the inverse origin"},
    {"inv_u", PARAM_NUMBERS, OPTIONAL, offsetof(Horner, inverse.u), "real coefficients of x, inverse"},
    {"inv_v", PARAM_NUMBERS, OPTIONAL, offsetof(Horner, inverse.v), "real coefficients of y, inverse"},
    {"inv_c", PARAM_NUMBERS, OPTIONAL, offsetof(Horner, inverse.c), "complex coefficients, inverse"},
    {"range", PARAM_NUMBER, OPTIONAL, offsetof(Horner, range), "greatest offset from the origin", .fallback = 500000},
    {"uneg", PARAM_FLAG, OPTIONAL, offsetof(Horner, negate_u), "negate the offset in x (complex only)"},
    {"vneg", PARAM_FLAG, OPTIONAL, offsetof(Horner, negate_v), "negate the offset in y (complex only)"},
    {"inv_tolerance", PARAM_NUMBER, OPTIONAL, offsetof(Horner, tolerance), "where an iterated inverse may stop",
     .fallback = 0.001, .positive = true},
    {0},
};

/* A coordinate, with its derivatives by u and v. */
typedef struct {
    double value, by_u, by_v;
} Sloped;

/* With the polynomial's own offset as u. */
INLINE Sloped real_sum(const NumberList *coefficients, int degree, double own, double other) {
    const double *next = coefficients->values + coefficients->count;
    Sloped sum = {0};
    for (int terms = 1; terms <= degree + 1; terms++) {
        double row = 0, slope = 0;
        for (int i = 0; i < terms; i++) {
            slope = slope * own + row;
            row = row * own + *--next;
        }
        sum = (Sloped){sum.value * other + row, sum.by_u * other + slope, sum.by_v * other + sum.value};
    }
    return sum;
}

/* Always inline, so that a caller who wants no slopes pays for none. */
INLINE void evaluate(const Horner *horner, const Polynomial *polynomial, XY offset, Sloped *x, Sloped *y) {
    if (!polynomial->c.count) {
        *x = real_sum(&polynomial->u, horner->degree, offset.x, offset.y);
        Sloped swapped = real_sum(&polynomial->v, horner->degree, offset.y, offset.x);
        *y = (Sloped){swapped.value, swapped.by_v, swapped.by_u};
        return;
    }
    double u_sign = horner->negate_u ? -1 : 1, v_sign = horner->negate_v ? -1 : 1;
    Complex z = {v_sign * offset.y, u_sign * offset.x}, sum = {0}, slope = {0};
    for (size_t i = polynomial->c.count; i > 0; i -= 2) {
        slope = complex_add(complex_multiply(slope, z), sum);
        sum =
            complex_add(complex_multiply(sum, z), (Complex){polynomial->c.values[i - 2], polynomial->c.values[i - 1]});
    }
    *x = (Sloped){sum.im, u_sign * slope.re, v_sign * slope.im};
    *y = (Sloped){sum.re, -u_sign * slope.im, v_sign * slope.re};
}

static bool in_range(const Horner *horner, XY offset) {
    return fabs(offset.x) <= horner->range && fabs(offset.y) <= horner->range;
}

static Status apply(const Horner *horner, const Polynomial *polynomial, Coord *point) {
    XY offset = {point->x - polynomial->origin.values[0], point->y - polynomial->origin.values[1]};
    Sloped x, y;
    evaluate(horner, polynomial, offset, &x, &y);
    point->x = x.value;
    point->y = y.value;
    return in_range(horner, offset) && isfinite(x.value + y.value) ? STATUS_OK : STATUS_OFF_MAP;
}

static Status forward(const void *state, Coord *point) {
    const Horner *horner = state;
    Status status = apply(horner, &horner->forward, point);
    point->x += horner->false_origin.x;
    point->y += horner->false_origin.y;
    return status;
}

/* Newton's method, from the origin. */
static Status solve(const Horner *horner, Coord *point) {
    XY offset = {0};
    for (int round = 0; round < 50; round++) {
        Sloped x, y;
        evaluate(horner, &horner->forward, offset, &x, &y);
        double miss_x = point->x - x.value, miss_y = point->y - y.value, area = x.by_u * y.by_v - x.by_v * y.by_u;
        XY step = {(miss_x * y.by_v - miss_y * x.by_v) / area, (miss_y * x.by_u - miss_x * y.by_u) / area};
        offset = (XY){offset.x + step.x, offset.y + step.y};
        if (round > 0 && fabs(step.x) <= horner->tolerance && fabs(step.y) <= horner->tolerance) {
            point->x = horner->forward.origin.values[0] + offset.x;
            point->y = horner->forward.origin.values[1] + offset.y;
            return in_range(horner, offset) ? STATUS_OK : STATUS_OFF_MAP;
        }
    }
    return STATUS_NO_SOLUTION;
}

static Status inverse(const void *state, Coord *point) {
    const Horner *horner = state;
    point->x -= horner->false_origin.x;
    point->y -= horner->false_origin.y;
    return horner->inverse.origin.count ? apply(horner, &horner->inverse, point) : solve(horner, point);
}

static bool check_count(Setup *setup, const char *way, const char *part, const NumberList *list, size_t wanted) {
    if (list->count == 0)
        return SETUP_FAIL(setup, ERROR_MISSING_PARAMETER, "+%s_%s is missing", way, part);
    return list->count == wanted || SETUP_FAIL(setup, ERROR_BAD_VALUE, "+%s_%s has %u numbers and needs %u", way, part,
                                               (unsigned)list->count, (unsigned)wanted);
}

static bool check_polynomial(Setup *setup, const char *way, const Polynomial *polynomial, size_t degree) {
    size_t real_count = (degree + 1) * (degree + 2) / 2;
    if (!check_count(setup, way, "origin", &polynomial->origin, 2))
        return false;
    if (!polynomial->c.count)
        return check_count(setup, way, "u", &polynomial->u, real_count) &&
               check_count(setup, way, "v", &polynomial->v, real_count);
    if (polynomial->u.count || polynomial->v.count)
        return SETUP_FAIL(setup, ERROR_CONFLICT, "give +%s_c, or +%s_u and +%s_v, not both", way, way, way);
    return check_count(setup, way, "c", &polynomial->c, 2 * degree + 2);
}

static bool set_up(void *state, Setup *setup) {
    Horner *horner = state;
    const Polynomial *back = &horner->inverse;
    horner->false_origin = (XY){setup->frame.x0, setup->frame.y0};
    if (!check_polynomial(setup, "fwd", &horner->forward, (size_t)horner->degree))
        return false;
    if (back->origin.count || back->u.count || back->v.count || back->c.count)
        return check_polynomial(setup, "inv", back, (size_t)horner->degree);
    return true;
}

const Operation operation_horner = {
    .id = "horner",
    .name = "Horner polynomial evaluation",
    .kind = OPERATION_TRANSFORMATION,
    .traits = TRAIT_DESCRIBES_CRS,
    .parameters = parameters,
    .example = "+deg=2 +range=1e7 +fwd_origin=0,0 +fwd_c=100,200,0.9994,-0.028,2e-12,1e-12",
    .state_size = sizeof(Horner),
    .setup = set_up,
    .forward = forward,
    .inverse = inverse,
    .input = SPACE_PROJECTED,
    .output = SPACE_PROJECTED,
};
