/* Numbers at any alignment and in either byte order. */
#ifndef BASE_BYTES_H
#define BASE_BYTES_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* Each function takes whether the bytes are `swapped`: not in this machine's order. These say so of the two orders. */
enum { IN_BIG_ENDIAN = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, IN_LITTLE_ENDIAN = !IN_BIG_ENDIAN };

static inline bool order_is_swapped(bool little_endian) {
    return little_endian ? IN_LITTLE_ENDIAN : IN_BIG_ENDIAN;
}

static inline uint32_t load_word(const unsigned char *at, bool swapped) {
    uint32_t word;
    memcpy(&word, at, sizeof word);
    return swapped ? __builtin_bswap32(word) : word;
}

static inline int32_t load_int(const unsigned char *at, bool swapped) {
    return (int32_t)load_word(at, swapped);
}

static inline void store_word(unsigned char *at, uint32_t word, bool swapped) {
    word = swapped ? __builtin_bswap32(word) : word;
    memcpy(at, &word, sizeof word);
}

static inline float load_float(const unsigned char *at, bool swapped) {
    uint32_t word = load_word(at, swapped);
    float value;
    memcpy(&value, &word, sizeof value);
    return value;
}

static inline double load_double(const unsigned char *at, bool swapped) {
    uint64_t bits;
    memcpy(&bits, at, sizeof bits);
    bits = swapped ? __builtin_bswap64(bits) : bits;
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static inline void store_double(unsigned char *at, double value, bool swapped) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    bits = swapped ? __builtin_bswap64(bits) : bits;
    memcpy(at, &bits, sizeof bits);
}

#endif
