/* Running linear steps: a scaling of x and y, a matrix on x, y and z, or one on all four coordinates. */
#include "engine/operation/compile.h"
#include "engine/operation/kernel.h"

INLINE Points scale(const Scaling *scaling, Points p) {
    Lanes x = p.x, y = p.y;
    p.x = (scaling->swap ? y : x) * scaling->x;
    p.y = (scaling->swap ? x : y) * scaling->y;
    return p;
}

INLINE Lanes row_times(const Linear *linear, int row, Points p) {
    const double *m = linear->m[row];
    return fused(m[0], p.x, fused(m[1], p.y, fused(m[2], p.z, linear->offset[row])));
}

INLINE Points multiply(const Linear *linear, Points p) {
    return (Points){row_times(linear, 0, p), row_times(linear, 1, p), row_times(linear, 2, p)};
}

KERNEL(scaling_kernel, Scaling, scale, KERNEL_XY)
KERNEL(matrix_kernel, Linear, multiply, KERNEL_XYZ)

#ifndef SIMD_VARIANT

/* Zeros are skipped, for an absent epoch is NaN and must not spread. */
static XY multiply_with_time(const void *state, double x, double y, Flight *flight) {
    const Linear *linear = state;
    double in[4] = {x, y, flight->z, flight->t}, out[4];
    if (!isfinite(x + y))
        return (XY){NAN, NAN};
    for (int row = 0; row < 4; row++) {
        out[row] = linear->offset[row];
        for (int k = 0; k < 4; k++)
            out[row] += linear->m[row][k] != 0 ? linear->m[row][k] * in[k] : 0;
    }
    if (isnan(in[3]) && isnan(out[0] + out[1] + out[2]))
        flight->status = STATUS_NO_EPOCH;
    flight->z = out[2];
    flight->t = out[3];
    return (XY){out[0], out[1]};
}

static bool leaves_alone(const Linear *linear, int coordinate) {
    for (int k = 0; k < 4; k++)
        if (linear->m[coordinate][k] != (k == coordinate) || linear->m[k][coordinate] != (k == coordinate))
            return false;
    return linear->offset[coordinate] == 0;
}

bool linear_stage(const Compiler *compiler, const Linear *linear, Stage *stage) {
    const double(*m)[4] = linear->m;
    SimdWidth width = compiler->context->simd;
    bool swap = m[0][0] == 0 && m[1][1] == 0, timeless = leaves_alone(linear, 3);
    *stage = (Stage){.id = "a linear step"};
    if (timeless && leaves_alone(linear, 2) && linear->offset[0] == 0 && linear->offset[1] == 0 &&
        (swap || (m[0][1] == 0 && m[1][0] == 0))) {
        stage->kind = STAGE_SCALE;
        stage->scaling = (Scaling){swap, m[0][swap], m[1][!swap]};
        stage->point = scaling_kernel.point[width];
        stage->block = scaling_kernel.block[width];
        stage->state = &stage->scaling;
        return true;
    }
    stage->point = timeless ? matrix_kernel.point[width] : multiply_with_time;
    stage->block = timeless ? matrix_kernel.block[width] : NULL;
    stage->state = arena_copy(compiler->arena, linear, sizeof *linear);
    return stage->state || FAIL_MEMORY(compiler->error);
}

#endif
