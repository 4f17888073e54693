/* Finding the points of a block that failed. There are seldom any, so the search runs on lanes. */
#include "engine/operation/kernel.h"

#ifdef SIMD_VARIANT
#define ALL_FINITE KERNEL_NAME(block, all_finite, SIMD_VARIANT)
#else
#define ALL_FINITE block_all_finite_baseline
#endif

/* Whether the first `count` points are finite. The count is a multiple of 8. */
bool ALL_FINITE(const Block *block, size_t count) {
    Mask finite = less(0.0, 1.0);
    for (size_t i = 0; i < count; i += LANES) {
        Lanes sum = lanes_load(block->x + i) + lanes_load(block->y + i) + lanes_load(block->z + i);
        finite &= less(magnitude(sum), (double)INFINITY);
    }
    return !any(negate(finite));
}

#ifndef SIMD_VARIANT

typedef bool AllFinite(const Block *block, size_t count);

#if defined(__x86_64__)
AllFinite block_all_finite_scalar, block_all_finite_avx2, block_all_finite_avx512;
static AllFinite *const widths[] = {ALL_FINITE, block_all_finite_scalar, block_all_finite_avx2,
                                    block_all_finite_avx512};
#else
static AllFinite *const widths[] = {ALL_FINITE, ALL_FINITE};
#endif

size_t block_mark_failures(Block *block, SimdWidth width) {
    size_t failures = 0, whole = block->count / 8 * 8;
    for (size_t i = widths[width](block, whole) ? whole : 0; i < block->count; i++) {
        if (!isfinite(block->x[i] + block->y[i] + block->z[i])) {
            block->x[i] = block->y[i] = NAN;
            failures++;
        }
    }
    return failures;
}

#endif
