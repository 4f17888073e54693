/* The leading 128 bits of the powers of ten, which both reading and writing numbers multiply by. */
#ifndef ENGINE_TEXT_POWERS_OF_TEN_H
#define ENGINE_TEXT_POWERS_OF_TEN_H

#include <stdint.h>

__extension__ typedef unsigned __int128 Uint128;

enum { POWER_LEAST = -342, POWER_GREATEST = 324 };

/* High word, then low word. */
extern const uint64_t powers_of_ten[POWER_GREATEST - POWER_LEAST + 1][2];

/* floor(log2(10^exponent)), for the exponents of the table. */
static inline int power_binary_exponent(int exponent) {
    return (exponent * 1741647) >> 19;
}

/* floor(10^exponent * 2^(127 - power_binary_exponent(exponent))) */
static inline Uint128 power_bits(int exponent) {
    const uint64_t *words = powers_of_ten[exponent - POWER_LEAST];
    return (Uint128)words[0] << 64 | words[1];
}

/* floor(power * factor / 2^64) */
static inline Uint128 power_times(Uint128 power, uint64_t factor) {
    return (Uint128)(uint64_t)(power >> 64) * factor + (uint64_t)(((Uint128)(uint64_t)power * factor) >> 64);
}

#endif
