/* The vector path. A formula is written once, on lanes, in a file named *.simd.c, which the build compiles for each
 * width. What must exist only once (parameters, setup, the descriptor) goes inside `#ifndef SIMD_VARIANT`.
 *
 *     INLINE Points shift(const Shift *state, Points p) { … return p; }
 *     KERNEL(shift_kernel, Shift, shift, KERNEL_XYZ)        and in setup: setup->forward_kernel = &shift_kernel;
 *
 * A formula refuses a point by making its x NaN, with only_if(), and must keep a NaN that it is given. Lanes past the
 * end of a block hold copies of a real point. Shared code adds nothing around a plain KERNEL: it neither checks
 * latitudes nor wraps longitudes. Projections have engine/operation/projection_kernel.h. */
#ifndef ENGINE_OPERATION_KERNEL_H
#define ENGINE_OPERATION_KERNEL_H

#include "engine/math/elementary.h"
#include "engine/operation/stage.h"

typedef struct {
    Lanes x, y, z, t;
    /* When a single point runs, where the formula may say why it refuses it; else NULL. The default reason is
     * STATUS_OFF_MAP. A point that fails in a block is run again alone to learn the reason. */
    Status *status;
} Points;

/* Which coordinates the formula changes. It may read all four. */
#define KERNEL_XY false
#define KERNEL_XYZ true

#define KERNEL_JOIN(name, form, width) name##_##form##_##width
#define KERNEL_NAME(name, form, width) KERNEL_JOIN(name, form, width)

/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and types */
#define KERNEL_POINT(name, State, formula, changes_z, width)                                                           \
    XY KERNEL_NAME(name, point, width)(const void *state, double x, double y, Flight *flight) {                        \
        Points p = formula((const State *)state,                                                                       \
                           (Points){splat(x), splat(y), splat(flight->z), splat(flight->t), &flight->status});         \
        if (changes_z)                                                                                                 \
            flight->z = p.z[0];                                                                                        \
        return (XY){p.x[0], p.y[0]};                                                                                   \
    }

#define KERNEL_BLOCK(name, State, formula, changes_z, width)                                                           \
    void KERNEL_NAME(name, block, width)(const void *restrict state, Block *restrict block) {                          \
        for (size_t i = 0, count = block->count; i < count; i += LANES) {                                              \
            Points p =                                                                                                 \
                formula((const State *)state, (Points){lanes_load(block->x + i), lanes_load(block->y + i),             \
                                                       lanes_load(block->z + i), lanes_load(block->t + i), NULL});     \
            lanes_store(block->x + i, p.x);                                                                            \
            lanes_store(block->y + i, p.y);                                                                            \
            if (changes_z)                                                                                             \
                lanes_store(block->z + i, p.z);                                                                        \
        }                                                                                                              \
    }

#if defined(__x86_64__)
#define KERNEL_TABLE(name)                                                                                             \
    PointCode name##_point_scalar;                                                                                     \
    BlockCode name##_block_avx2, name##_block_avx512;                                                                  \
    const Kernel name = {{name##_point_baseline, name##_point_scalar, name##_point_scalar, name##_point_scalar},       \
                         {name##_block_baseline, NULL, name##_block_avx2, name##_block_avx512}};
#else
#define KERNEL_TABLE(name)                                                                                             \
    const Kernel name = {{name##_point_baseline, name##_point_baseline}, {name##_block_baseline}};
#endif

/* Defines `const Kernel name`. */
#if !defined(SIMD_VARIANT)
#define KERNEL(name, State, formula, changes_z)                                                                        \
    KERNEL_POINT(name, State, formula, changes_z, baseline)                                                            \
    KERNEL_BLOCK(name, State, formula, changes_z, baseline)                                                            \
    KERNEL_TABLE(name)
#elif LANES == 2
#define KERNEL(name, State, formula, changes_z) KERNEL_POINT(name, State, formula, changes_z, SIMD_VARIANT)
#else
#define KERNEL(name, State, formula, changes_z) KERNEL_BLOCK(name, State, formula, changes_z, SIMD_VARIANT)
#endif
/* NOLINTEND(bugprone-macro-parentheses) */

#endif
