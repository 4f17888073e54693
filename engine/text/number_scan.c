/* Decimal text to the nearest double. Three methods, each used only where it is sure: one exact floating operation
 * (Clinger 1990), a 128-bit product (Lemire 2021, "Number parsing at a gigabyte per second"), and big integers. */
#include "engine/text/number.h"

#include "base/ascii.h"
#include "engine/text/powers_of_ten.h"

#include <string.h>

enum {
    WORD_DIGITS = 19,      /* that always fit 64 bits */
    DECIDING_DIGITS = 770, /* no midpoint between two doubles has more */
    BIG_LIMBS = 128,
};

static const uint64_t infinity_bits = (uint64_t)0x7ff << 52;

/* The number is (significand + a fraction if truncated) * 10^exponent. */
typedef struct {
    const char *digits, *digits_end; /* with the point among them */
    uint64_t significand;
    int64_t exponent;
    bool truncated;
} Decimal;

typedef struct {
    uint32_t limbs[BIG_LIMBS]; /* least first */
    int count;
} Big;

static void big_multiply_add(Big *big, uint32_t factor, uint32_t addend) {
    uint64_t carry = addend;
    for (int i = 0; i < big->count; i++) {
        carry += (uint64_t)big->limbs[i] * factor;
        big->limbs[i] = (uint32_t)carry;
        carry >>= 32;
    }
    if (carry && big->count < BIG_LIMBS)
        big->limbs[big->count++] = (uint32_t)carry;
}

/* Multiplies by base^times, if times is positive. */
static void big_scale(Big *big, uint32_t base, int times) {
    while (times > 0) {
        uint32_t factor = 1;
        for (; times > 0 && factor <= UINT32_MAX / base; times--)
            factor *= base;
        big_multiply_add(big, factor, 0);
    }
}

static int big_compare(const Big *a, const Big *b) {
    for (int i = BIG_LIMBS - 1; i >= 0; i--)
        if (a->limbs[i] != b->limbs[i])
            return a->limbs[i] > b->limbs[i] ? 1 : -1;
    return 0;
}

/* Whether the number rounds up from mantissa * 2^binary_exponent. */
__attribute__((cold)) static bool rounds_up_exactly(const Decimal *decimal, uint64_t mantissa, int binary_exponent) {
    Big number = {0};
    int taken = 0;
    bool more = false;
    for (const char *at = decimal->digits; at < decimal->digits_end; at++) {
        if (*at == '.' || (taken == 0 && *at == '0'))
            continue;
        if (taken == DECIDING_DIGITS) {
            more |= *at != '0';
            continue;
        }
        big_multiply_add(&number, 10, (uint32_t)(*at - '0'));
        taken++;
    }
    int fives = (int)decimal->exponent - (taken > WORD_DIGITS ? taken - WORD_DIGITS : 0);
    int twos = fives - (binary_exponent - 1);
    Big midpoint = {{(uint32_t)(2 * mantissa + 1), (uint32_t)(mantissa >> 31)}, 2};
    big_scale(&number, 5, fives);
    big_scale(&midpoint, 5, -fives);
    big_scale(&number, 2, twos);
    big_scale(&midpoint, 2, -twos);
    int order = big_compare(&number, &midpoint);
    return order > 0 || (order == 0 && (more || (mantissa & 1)));
}

static uint64_t nearest_bits(const Decimal *decimal) {
    if (decimal->significand == 0 || decimal->exponent < POWER_LEAST)
        return 0;
    if (decimal->exponent > 308)
        return infinity_bits;
    int zeros = __builtin_clzll(decimal->significand);
    Uint128 product = power_times(power_bits((int)decimal->exponent), decimal->significand << zeros);
    /* The number lies in [product, product + slack) * 2^scale. */
    Uint128 slack = 2 + (decimal->truncated ? (Uint128)1 << (64 + zeros) : 0);
    int scale = power_binary_exponent((int)decimal->exponent) - 63 - zeros;
    int dropped = 74 + (int)(product >> 127);
    if (scale + dropped < -1074)
        dropped = -1074 - scale;
    if (dropped > 127)
        return rounds_up_exactly(decimal, 0, -1074);
    uint64_t mantissa = (uint64_t)(product >> dropped);
    Uint128 half = (Uint128)1 << (dropped - 1), rest = product & (2 * half - 1);
    bool up = rest > half;
    if (half - rest < slack)
        up = rounds_up_exactly(decimal, mantissa, scale + dropped);
    /* The mantissa's leading bit, and any carry out of it, add to the exponent field. */
    return ((uint64_t)(scale + dropped + 1074) << 52) + mantissa + up;
}

/* Eight at a time while they last, by joining neighbours in a word: bytes, then pairs, then fours. */
static inline const char *scan_digits(const char *at, const char *end, uint64_t *sum) {
    uint64_t total = *sum;
    for (uint64_t word; end - at >= 8; at += 8) {
        memcpy(&word, at, sizeof word);
        word ^= 0x3030303030303030;
        if ((word | (word + 0x7676767676767676)) & 0x8080808080808080)
            break;
        word = (word * 10 + (word >> 8)) & 0x00ff00ff00ff00ff;
        word = (word * 100 + (word >> 16)) & 0x0000ffff0000ffff;
        total = total * 100000000 + (uint32_t)(word * 10000 + (word >> 32));
    }
    for (; at < end && ascii_is_digit(*at); at++)
        total = total * 10 + (uint64_t)(*at - '0');
    *sum = total;
    return at;
}

static void keep_leading_digits(Decimal *decimal) {
    int taken = 0;
    decimal->significand = 0;
    for (const char *at = decimal->digits; at < decimal->digits_end; at++) {
        if (*at == '.')
            continue;
        if (taken < WORD_DIGITS) {
            decimal->significand = decimal->significand * 10 + (uint64_t)(*at - '0');
            taken += decimal->significand != 0;
        } else {
            decimal->exponent++;
            decimal->truncated |= *at != '0';
        }
    }
}

/* An "e" with no digits after it is not part of the number. */
static const char *scan_exponent(const char *start, const char *end, int64_t *exponent) {
    if (end - start < 2 || ascii_lower(*start) != 'e')
        return start;
    const char *at = start + 1 + (start[1] == '-' || start[1] == '+');
    if (at == end || !ascii_is_digit(*at))
        return start;
    int64_t size = 0;
    for (; at < end && ascii_is_digit(*at); at++)
        if (size < INT64_MAX / 100)
            size = size * 10 + (*at - '0');
    *exponent += start[1] == '-' ? -size : size;
    return at;
}

const char *number_scan(const char *text, const char *end, double *value) {
    static const double exact_powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
                                          1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    if (text >= end)
        return NULL;
    Decimal decimal = {.digits = text + (*text == '-' || *text == '+')};
    const char *at = scan_digits(decimal.digits, end, &decimal.significand);
    ptrdiff_t count = at - decimal.digits;
    if (at < end && *at == '.') {
        const char *fraction = at + 1;
        at = scan_digits(fraction, end, &decimal.significand);
        count += at - fraction;
        decimal.exponent = fraction - at;
    }
    if (count == 0)
        return NULL;
    decimal.digits_end = at;
    if (count > WORD_DIGITS)
        keep_leading_digits(&decimal);
    at = scan_exponent(at, end, &decimal.exponent);

    double size;
    if (decimal.significand <= (uint64_t)1 << 53 && decimal.exponent >= -22 && decimal.exponent <= 22) {
        size = (double)(int64_t)decimal.significand;
        size = decimal.exponent < 0 ? size / exact_powers[-decimal.exponent] : size * exact_powers[decimal.exponent];
    } else {
        uint64_t bits = nearest_bits(&decimal);
        if (bits >= infinity_bits)
            return NULL;
        memcpy(&size, &bits, sizeof size);
    }
    *value = *text == '-' ? -size : size;
    return at;
}
