/* What shared code applies around an operation's own functions, a point at a time. */
#include "engine/math/lanes.h"
#include "engine/operation/compile.h"
#include "engine/operation/solver.h"

typedef struct {
    Placement placement;
    const void *state;
    ProjectFunction project;
    UnprojectFunction unproject;
    unsigned traits;
} Projection;

typedef struct {
    const void *state;
    CoordFunction function;
    bool takes_angles, gives_angles, over;
} Wrapped;

static XY refuse(Flight *flight, Status status) {
    flight->status = status;
    return (XY){NAN, NAN};
}

static bool is_geographic(double lam, double phi) {
    return fabs(lam) <= LARGEST_LONGITUDE && fabs(phi) <= HALF_PI + ANGLE_SLACK;
}

INLINE XY run_forward(const void *state, double lam, double phi, Flight *flight) {
    const Projection *projection = state;
    const Placement *placement = &projection->placement;
    if (!is_geographic(lam, phi))
        return refuse(flight, STATUS_INVALID);
    lam -= placement->lam0;
    XY out;
    Status status = projection->project(
        projection->state, (LonLat){placement->over ? lam : wrap_longitude(lam), clamp(phi, -HALF_PI, HALF_PI)}, &out);
    if (status != STATUS_OK)
        return refuse(flight, status);
    return (XY){out.x * placement->scale + placement->x0, out.y * placement->scale + placement->y0};
}

static bool projects_to(const Projection *projection, LonLat point, XY target) {
    XY again;
    if (!projection->placement.over)
        point.lam = wrap_longitude(point.lam);
    return projection->project(projection->state, point, &again) == STATUS_OK &&
           square(again.x - target.x) + square(again.y - target.y) <=
               square(EDGE_SLACK) * (1 + square(square(target.x) + square(target.y)));
}

INLINE Status unproject(const Projection *projection, XY in, LonLat *out) {
    if (!projection->unproject)
        return solve_inverse_over(projection->project, projection->state, in, NULL, projection->placement.over, out);
    Status status = projection->unproject(projection->state, in, out);
    if (status != STATUS_OK)
        return status;
    if (!isfinite(out->lam + out->phi))
        return STATUS_OFF_MAP;
    if (fabs(out->phi) > HALF_PI + ANGLE_SLACK ||
        (fabs(out->lam) > PI + ANGLE_SLACK && isfinite(projection->placement.widest)))
        return settle_on_edge(projection->project, projection->state, in, out);
    out->phi = clamp(out->phi, -HALF_PI, HALF_PI);
    return projection->traits & TRAIT_VERIFY_INVERSE && !projects_to(projection, *out, in) ? STATUS_OFF_MAP : STATUS_OK;
}

INLINE XY run_inverse(const void *state, double x, double y, Flight *flight) {
    const Projection *projection = state;
    const Placement *placement = &projection->placement;
    XY in = {(x - placement->x0) * placement->per_scale, (y - placement->y0) * placement->per_scale};
    LonLat out;
    Status status = isfinite(in.x + in.y) ? unproject(projection, in, &out) : STATUS_INVALID;
    if (status != STATUS_OK)
        return refuse(flight, status);
    out.lam += placement->lam0;
    return (XY){placement->over ? out.lam : wrap_longitude(out.lam), out.phi};
}

INLINE XY run_function(const void *state, double x, double y, Flight *flight) {
    const Wrapped *wrapped = state;
    Coord point = {x, y, flight->z, flight->t};
    if (!isfinite(x + y + point.z) || (wrapped->takes_angles && !is_geographic(x, y)))
        return refuse(flight, STATUS_INVALID);
    if (wrapped->takes_angles) {
        point.x = wrapped->over ? x : wrap_longitude(x);
        point.y = clamp(y, -HALF_PI, HALF_PI);
    }
    Status status = wrapped->function(wrapped->state, &point);
    if (status != STATUS_OK)
        return refuse(flight, status);
    flight->z = point.z;
    flight->t = point.t;
    return (XY){wrapped->gives_angles && !wrapped->over ? wrap_longitude(point.x) : point.x, point.y};
}

/* With the point's code inline, a block spares each point a call and a half. */
INLINE void run_each(PointCode *code, const void *state, Block *block, bool changes_rest) {
    for (size_t i = 0; i < block->count; i++) {
        Flight flight = {block->z[i], block->t[i], STATUS_OK};
        XY xy = code(state, block->x[i], block->y[i], &flight);
        block->x[i] = xy.x;
        block->y[i] = xy.y;
        if (changes_rest) {
            block->z[i] = flight.z;
            block->t[i] = flight.t;
        }
    }
}

static void run_forward_block(const void *restrict state, Block *restrict block) {
    run_each(run_forward, state, block, false);
}

static void run_inverse_block(const void *restrict state, Block *restrict block) {
    run_each(run_inverse, state, block, false);
}

static void run_function_block(const void *restrict state, Block *restrict block) {
    run_each(run_function, state, block, true);
}

static bool use_kernel(const Setup *setup, const void *state, Stage *stage) {
    const Kernel *kernel = setup->inverted ? setup->inverse_kernel : setup->forward_kernel;
    if (kernel) {
        stage->point = kernel->point[setup->context->simd];
        stage->block = kernel->block[setup->context->simd];
        stage->state = state;
    }
    return kernel != NULL;
}

static bool use_code(const Setup *setup, PointCode *code, const void *state, size_t size, Stage *stage) {
    stage->point = code;
    stage->state = arena_copy(setup->arena, state, size);
    return stage->state || FAIL_MEMORY(setup->error);
}

bool projection_stage(const Setup *setup, void *state, Stage *stage) {
    const Frame *frame = &setup->frame;
    double scale = setup->ellipsoid.a * (setup->traits & TRAIT_USES_K_0 ? frame->k0 : 1);
    double widest = frame->over || setup->traits & TRAIT_WRAPS ? INFINITY : PI + EDGE_SLACK;
    Placement placement = {frame->lam0, scale, 1 / scale, frame->x0, frame->y0, widest, frame->over};
    if (use_kernel(setup, state, stage)) {
        *(Placement *)state = placement;
        return true;
    }
    Projection projection = {placement, state, setup->project, setup->unproject, setup->traits};
    stage->block = setup->inverted ? run_inverse_block : run_forward_block;
    return use_code(setup, setup->inverted ? run_inverse : run_forward, &projection, sizeof projection, stage);
}

bool function_stage(const Setup *setup, const void *state, Stage *stage) {
    CoordFunction function = setup->inverted ? setup->inverse : setup->forward;
    if (use_kernel(setup, state, stage) || !function)
        return true;
    bool checked = !(setup->traits & TRAIT_UNCHECKED_ANGLES);
    bool input = checked && setup->input == SPACE_RADIANS, output = checked && setup->output == SPACE_RADIANS;
    Wrapped wrapped = {state, function, setup->inverted ? output : input, setup->inverted ? input : output,
                       setup->frame.over};
    stage->block = run_function_block;
    return use_code(setup, run_function, &wrapped, sizeof wrapped, stage);
}
