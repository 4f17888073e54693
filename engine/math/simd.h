/* The vector widths that the hot formulas are compiled for. */
#ifndef ENGINE_MATH_SIMD_H
#define ENGINE_MATH_SIMD_H

#include <stdbool.h>

typedef enum {
    SIMD_BASELINE, /* two lanes: SSE2 without FMA, or NEON */
    SIMD_SCALAR,   /* a point at a time, with FMA */
    SIMD_AVX2,
    SIMD_AVX512,
    SIMD_WIDTHS,
} SimdWidth;

bool simd_supported(SimdWidth width);
SimdWidth simd_widest(void);
/* "baseline" ("neon" on arm64), "scalar", "avx2" or "avx512". */
const char *simd_name(SimdWidth width);

#endif
