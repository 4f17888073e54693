/* De-interleaving and interleaving x and y, for each vector width. */
#include "ext/geometry/pairs.h"

#include "engine/math/lanes.h"

#ifdef __clang__
#define PICK(a, b, ...) __builtin_shufflevector(a, b, __VA_ARGS__)
#else
#define PICK(a, b, ...) __builtin_shuffle(a, b, (LaneBits){__VA_ARGS__})
#endif

#if LANES == 8
#define EVENS 0, 2, 4, 6, 8, 10, 12, 14
#define ODDS 1, 3, 5, 7, 9, 11, 13, 15
#define FRONTS 0, 8, 1, 9, 2, 10, 3, 11
#define BACKS 4, 12, 5, 13, 6, 14, 7, 15
#define MOVER pair_mover_avx512
#elif LANES == 4
#define EVENS 0, 2, 4, 6
#define ODDS 1, 3, 5, 7
#define FRONTS 0, 4, 1, 5
#define BACKS 2, 6, 3, 7
#define MOVER pair_mover_avx2
#else
#define EVENS 0, 2
#define ODDS 1, 3
#define FRONTS 0, 2
#define BACKS 1, 3
#define MOVER pair_mover_baseline
#endif

#if LANES > 2 || !defined(SIMD_VARIANT)

static size_t gather(const unsigned char *pairs, size_t count, Block *block, size_t first) {
    size_t whole = count - count % LANES;
    for (size_t i = first; i < first + whole; i += LANES, pairs += 2 * sizeof(Lanes)) {
        Lanes front, back;
        memcpy(&front, pairs, sizeof front);
        memcpy(&back, pairs + sizeof front, sizeof back);
        lanes_store(block->x + i, PICK(front, back, EVENS));
        lanes_store(block->y + i, PICK(front, back, ODDS));
        lanes_store(block->z + i, splat(0));
    }
    return whole;
}

static size_t scatter(unsigned char *pairs, size_t count, const Block *block, size_t first, Envelope *envelope) {
    size_t whole = count - count % LANES;
    Lanes low = splat(INFINITY), high = splat(-INFINITY); /* x and y by turns */
    for (size_t i = first; i < first + whole; i += LANES, pairs += 2 * sizeof(Lanes)) {
        Lanes x = lanes_load(block->x + i), y = lanes_load(block->y + i);
        Lanes front = PICK(x, y, FRONTS), back = PICK(x, y, BACKS);
        memcpy(pairs, &front, sizeof front);
        memcpy(pairs + sizeof front, &back, sizeof back);
        low = smaller(low, smaller(front, back));
        high = larger(high, larger(front, back));
    }
    for (int lane = 0; lane < LANES; lane++) {
        double *least = &envelope->low[lane % 2], *most = &envelope->high[lane % 2];
        *least = *least < low[lane] ? *least : low[lane];
        *most = *most > high[lane] ? *most : high[lane];
    }
    return whole;
}

const PairMover MOVER = {gather, scatter};

#endif

#ifndef SIMD_VARIANT

const PairMover *pair_mover(SimdWidth width) {
#ifdef __x86_64__
    extern const PairMover pair_mover_avx2, pair_mover_avx512;
    if (width == SIMD_AVX2 || width == SIMD_AVX512)
        return width == SIMD_AVX2 ? &pair_mover_avx2 : &pair_mover_avx512;
#endif
    (void)width;
    return &pair_mover_baseline;
}

#endif
