/* Which vector widths this CPU and operating system can run. */
#include "engine/math/simd.h"

#if defined(__x86_64__)

bool simd_supported(SimdWidth width) {
    bool fused = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
    if (width == SIMD_AVX512)
        return fused && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq");
    return width == SIMD_BASELINE || fused;
}

#else

bool simd_supported(SimdWidth width) {
    return width == SIMD_BASELINE || width == SIMD_SCALAR;
}

#endif

SimdWidth simd_widest(void) {
    return simd_supported(SIMD_AVX512) ? SIMD_AVX512 : simd_supported(SIMD_AVX2) ? SIMD_AVX2 : SIMD_BASELINE;
}

const char *simd_name(SimdWidth width) {
#if defined(__aarch64__)
    static const char *const names[] = {"neon", "scalar", "avx2", "avx512"};
#else
    static const char *const names[] = {"baseline", "scalar", "avx2", "avx512"};
#endif
    return names[width];
}
