/* Scale factors from sixth-order differences of a projection. Each difference comes with an estimate of its error, by
 * which the step shrinks, or moves to one side, near a pole, an edge or an interruption. */
#include "engine/factors.h"

#include "base/ascii.h"
#include "engine/crs/methods/methods.h"
#include "engine/crs/parts.h"
#include "engine/crs/read.h"
#include "engine/operation/operation.h"

#include <float.h>

/* Errors of a derivative, relative to its size. */
#define GOOD_ENOUGH 1e-9
#define WORST_USABLE 1e-5

static bool is_projection(const Step *step) {
    const Operation *operation = operation_find(step->id);
    return operation && operation->kind == OPERATION_PROJECTION;
}

static bool only_relabels(const Step *step) {
    return ascii_equal(step->id, "axisswap") || ascii_equal(step->id, "unitconvert");
}

static void drop_labels(Step *step) {
    static const char *const keys[] = {"axis", "units", "to_meter", "x_0", "y_0"};
    size_t kept = 0;
    for (size_t i = 0; i < step->count; i++) {
        size_t key = 0;
        while (key < COUNT_OF(keys) && !ascii_equal(step->arguments[i].key, keys[key]))
            key++;
        if (key == COUNT_OF(keys))
            step->arguments[kept++] = step->arguments[i];
    }
    step->count = kept;
}

static bool read_steps(Context *context, const char *definition, StepList *list, Error *error) {
    if (crs_text_is_proj_string(definition)) {
        if (!steps_parse(context, definition, list, error))
            return false;
        for (; list->count > 0 && only_relabels(list->steps); list->count--)
            list->steps++;
        while (list->count > 0 && only_relabels(&list->steps[list->count - 1]))
            list->count--;
        return true;
    }
    const Crs *crs = crs_read(context, list->arena, definition, error);
    if (!crs)
        return false;
    crs = crs_horizontal(crs);
    return !crs || crs->kind != CRS_PROJECTED || crs_add_conversion_steps(context, crs, list, error);
}

const Plan *factors_plan(Context *context, Arena *arena, const char *definition, Error *error) {
    StepList list = {.arena = arena};
    if (!read_steps(context, definition, &list, error))
        return NULL;
    size_t after = list.count;
    while (after > 0 && !is_projection(&list.steps[after - 1]))
        after--;
    if (after > 0)
        drop_labels(&list.steps[after - 1]);
    const Plan *plan = plan_compile(context, arena, &list, PLAN_DEGREES | PLAN_NO_DATUM, error);
    if (!plan || (after > 0 && plan->input != SPACE_PROJECTED && plan->output == SPACE_PROJECTED))
        return plan;
    error_set(error, ERROR_BAD_VALUE,
              "\"%s\" is not a map projection; give a projected CRS, or a string such as "
              "'+proj=utm +zone=32'",
              excerpt(definition).text);
    return NULL;
}

enum { SAMPLES = 7 };

typedef struct {
    XY value;
    double error;
} Estimate;

static const Estimate no_estimate = {{0, 0}, INFINITY};

static double size_of(XY vector) {
    return sqrt(square(vector.x) + square(vector.y));
}

/* Differences from the first sample lose nothing to a large common part. */
static XY weigh(const XY samples[SAMPLES], const double weights[SAMPLES], double divisor) {
    XY sum = {0};
    for (int i = 1; i < SAMPLES; i++) {
        sum.x += weights[i] * (samples[i].x - samples[0].x);
        sum.y += weights[i] * (samples[i].y - samples[0].y);
    }
    return (XY){sum.x / divisor, sum.y / divisor};
}

/* How far the samples are from lying on a polynomial of degree four. */
static double roughness(const XY samples[SAMPLES]) {
    static const double fifth[SAMPLES] = {-0.5, 2, -2.5, 0, 2.5, -2, 0.5}, sixth[SAMPLES] = {1, -6, 15, -20, 15, -6, 1};
    return size_of(weigh(samples, fifth, 1)) + size_of(weigh(samples, sixth, 1));
}

/* From samples `step` degrees apart along `direction`: around the point if centred, else starting at it. */
static Estimate difference(const Plan *plan, XY point, XY direction, double step, bool centred) {
    static const double around[SAMPLES] = {-1, 9, -45, 0, 45, -9, 1};
    static const double onward[SAMPLES] = {-147, 360, -450, 400, -225, 72, -10};
    XY samples[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
        double offset = (centred ? i - 3 : i) * step;
        Coord sample = {point.x + offset * direction.x, point.y + offset * direction.y, 0, NAN};
        if (fabs(sample.y) > 90 || plan_point(plan, &sample) != STATUS_OK)
            return no_estimate;
        samples[i] = (XY){sample.x, sample.y};
    }
    double span = step * DEGREE * plan->ellipsoid.a, rounding = 4 * DBL_EPSILON * size_of(samples[0]);
    return (Estimate){weigh(samples, centred ? around : onward, 60 * span),
                      (roughness(samples) * (centred ? 0.25 : 1) + rounding) / fabs(span)};
}

static bool is_within(Estimate estimate, double share) {
    return estimate.error <= share * size_of(estimate.value);
}

static Estimate better(Estimate a, Estimate b) {
    return b.error < a.error ? b : a;
}

static Estimate derivative(const Plan *plan, XY point, XY direction) {
    Estimate best = no_estimate;
    for (int shrink = 3; shrink <= 27 && !is_within(best, GOOD_ENOUGH); shrink += 2) {
        double step = ldexp(1, -shrink);
        best = better(best, difference(plan, point, direction, step, true));
        for (int side = 1; side >= -1 && !is_within(best, GOOD_ENOUGH); side -= 2)
            best = better(best, difference(plan, point, direction, side * step, false));
    }
    return best;
}

/* The derivative by longitude, over the cosine of the latitude. */
static Estimate eastward(const Plan *plan, XY point) {
    double cosine = sin((90 - fabs(point.y)) * DEGREE);
    if (cosine == 0)
        return no_estimate;
    Estimate slope = derivative(plan, point, (XY){1, 0});
    return (Estimate){{slope.value.x / cosine, slope.value.y / cosine}, slope.error / cosine};
}

/* At a pole that is drawn as a point this is 0/0, so it is continued from further down the meridian. */
static Estimate eastward_by_continuation(const Plan *plan, XY point) {
    static const double back[SAMPLES] = {7, -21, 35, -35, 21, -7, 1};
    XY samples[SAMPLES];
    double error = 0;
    for (int i = 0; i < SAMPLES; i++) {
        Estimate sample = eastward(plan, (XY){point.x, point.y - copysign(0.5 * (i + 1), point.y)});
        samples[i] = sample.value;
        error += sample.error;
    }
    XY change = weigh(samples, back, 1);
    return (Estimate){{samples[0].x + change.x, samples[0].y + change.y}, error + roughness(samples)};
}

static bool is_usable(Estimate estimate) {
    return estimate.error <= WORST_USABLE * fmax(1, size_of(estimate.value));
}

/* `east` and `north` are the images of unit steps on the ground. */
static void describe(XY east, XY north, Factors *factors) {
    double area = fabs(east.x * north.y - east.y * north.x);
    double conformal = size_of((XY){east.x + north.y, east.y - north.x}) / 2;
    double mirrored = size_of((XY){east.x - north.y, east.y + north.x}) / 2;
    factors->meridional_scale = size_of(north);
    factors->parallel_scale = size_of(east);
    factors->areal_scale = area;
    factors->tissot_semimajor = conformal + mirrored;
    factors->tissot_semiminor = fabs(conformal - mirrored);
    factors->angular_distortion = 2 * asin(fmin(conformal, mirrored) / fmax(conformal, mirrored)) / DEGREE;
    factors->meridian_parallel_angle = atan2(area, fabs(east.x * north.x + east.y * north.y)) / DEGREE;
    factors->meridian_convergence = 0 - atan2(north.x, north.y) / DEGREE; /* never -0 */
}

bool factors_at(const Plan *plan, double lon, double lat, Factors *factors, Error *error) {
    Coord given = {lon, lat, 0, NAN}, projected = given;
    if (plan_point(plan, &projected) != STATUS_OK) {
        plan_explain(plan, given, error);
        return false;
    }
    XY point = {lon, clamp(lat, -90, 90)};
    Estimate north = derivative(plan, point, (XY){0, 1}), east = eastward(plan, point);
    if (fabs(lat) > 89 && !is_within(east, GOOD_ENOUGH))
        east = better(east, eastward_by_continuation(plan, point));
    if (!is_usable(north) || !is_usable(east))
        return FAIL(error, ERROR_POINT_OUTSIDE_DOMAIN,
                    "the scale is infinite or undefined at longitude %.15g, latitude %.15g; take a point beside it, or "
                    "add '--or-null'",
                    lon, lat);

    double sine = sin(lat * DEGREE), cosine = sin((90 - fabs(point.y)) * DEGREE);
    double nu = prime_vertical_radius(&plan->ellipsoid, sine), rho = meridian_radius(&plan->ellipsoid, sine);
    describe((XY){east.value.x / nu, east.value.y / nu}, (XY){north.value.x / rho, north.value.y / rho}, factors);
    factors->dx_dlam = east.value.x * cosine;
    factors->dy_dlam = east.value.y * cosine;
    factors->dx_dphi = north.value.x;
    factors->dy_dphi = north.value.y;
    return true;
}
