/* Projections on the vector path: what shared code applies around their mathematics, as projection.c does for the rest.
 * The state's first member is a `Placement placement`, which shared code fills after setup. */
#ifndef ENGINE_OPERATION_PROJECTION_KERNEL_H
#define ENGINE_OPERATION_PROJECTION_KERNEL_H

#include "engine/operation/kernel.h"
#include "engine/operation/solver.h"

typedef struct {
    Lanes lam, phi;
} Angles;

typedef struct {
    Lanes x, y;
} Plane;

INLINE Plane choose_plane(Mask mask, Plane yes, Plane no) {
    return (Plane){choose(mask, yes.x, no.x), choose(mask, yes.y, no.y)};
}

INLINE Mask is_geographic(Points p) {
    return at_most(magnitude(p.x), LARGEST_LONGITUDE) & at_most(magnitude(p.y), HALF_PI + ANGLE_SLACK);
}

INLINE Angles angles_from_origin(const Placement *placement, Points p) {
    Lanes lam = p.x - placement->lam0;
    return (Angles){placement->over ? lam : lanes_wrap(lam), rarely_beyond(p.y, HALF_PI)};
}

INLINE Points place_on_map(const Placement *placement, Points p, Plane plane) {
    p.x = fused(plane.x, placement->scale, only_if(is_geographic(p), splat(placement->x0)));
    p.y = fused(plane.y, placement->scale, placement->y0);
    return p;
}

INLINE Plane plane_from_origin(const Placement *placement, Points p) {
    return (Plane){(p.x - placement->x0) * placement->per_scale, (p.y - placement->y0) * placement->per_scale};
}

INLINE Points place_on_globe(const Placement *placement, Points p, Angles angles) {
    Mask given = less(magnitude(p.x) + magnitude(p.y), (double)INFINITY);
    Mask on_map =
        at_most(magnitude(angles.lam), placement->widest) & at_most(magnitude(angles.phi), HALF_PI + EDGE_SLACK);
    Lanes lam = angles.lam + placement->lam0;
    p.x = only_if(given & on_map, placement->over ? lam : lanes_wrap(lam));
    p.y = rarely_beyond(angles.phi, HALF_PI);
    return p;
}

/* Defines the kernels name_forward and name_inverse from `Plane project(const State *, Angles)` and
 * `Angles unproject(const State *, Plane)`. */
/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and types */
#define PROJECTION_KERNELS(name, State, project, unproject)                                                            \
    INLINE Points name##_placed_forward(const State *state, Points p) {                                                \
        return place_on_map(&state->placement, p, project(state, angles_from_origin(&state->placement, p)));           \
    }                                                                                                                  \
    INLINE Points name##_placed_inverse(const State *state, Points p) {                                                \
        return place_on_globe(&state->placement, p, unproject(state, plane_from_origin(&state->placement, p)));        \
    }                                                                                                                  \
    KERNEL(name##_forward, State, name##_placed_forward, KERNEL_XY)                                                    \
    KERNEL(name##_inverse, State, name##_placed_inverse, KERNEL_XY)
/* NOLINTEND(bugprone-macro-parentheses) */

/* The last line of a setup. */
INLINE bool use_kernels(Setup *setup, const Kernel *forward, const Kernel *inverse) {
    setup->forward_kernel = forward;
    setup->inverse_kernel = inverse;
    return true;
}

#endif
