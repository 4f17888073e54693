/* A double to the shortest decimal that reads back as it: Giulietti 2020, "The Schubfach way to render doubles". */
#include "engine/text/number.h"

#include "engine/text/powers_of_ten.h"

#include <string.h>

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "digits are laid out in words, first digit lowest");

/* digits * 10^(point - 17), with exactly 17 digits: `point` of them stand before the decimal point. */
typedef struct {
    uint64_t digits;
    int point;
} Shortest;

/* The integer part of power * factor / 2^128, made odd if there is a fraction. The power is a little too large, but
 * by less than any true fraction can be. */
static inline uint64_t scaled_to_odd(Uint128 power, uint64_t factor) {
    Uint128 product = power_times(power, factor);
    return (uint64_t)(product >> 64) | ((uint64_t)product > 1);
}

/* The decimal unit is chosen so that the interval that rounds to the double holds at least one multiple of it and at
 * most one multiple of ten of it. That one wins if it is there, and else the nearest unit does.
 * The double is mantissa * 2^shift * power / 2^128 units. */
__attribute__((noinline)) static uint64_t choose_exactly(uint64_t mantissa, int shift, int unit, bool narrow_below) {
    Uint128 power = power_bits(-unit) + 1;
    /* In quarters of the unit. The ends belong to an even mantissa. */
    uint64_t low = scaled_to_odd(power, (4 * mantissa - 2 + narrow_below) << shift) + (mantissa & 1);
    uint64_t high = scaled_to_odd(power, (4 * mantissa + 2) << shift) - (mantissa & 1);
    uint64_t middle = scaled_to_odd(power, 4 * mantissa << shift);
    uint64_t round = high / 40 * 10, nearest = (middle + 1 + (middle >> 2 & 1)) >> 2;
    return 4 * round >= low ? round : nearest + (4 * nearest < low);
}

static inline bool too_close(uint64_t a, uint64_t b) {
    return a - b + 4 <= 8;
}

/* The same choice from one product, in fixed point with 60 bits of fraction, unless that is too coarse to decide. */
static inline uint64_t choose(uint64_t mantissa, int shift, int unit, bool narrow_below) {
    const uint64_t one = (uint64_t)1 << 60;
    Uint128 power = power_bits(-unit), product = power_times(power, mantissa << shift);
    uint64_t whole = (uint64_t)(product >> 64), fraction = (uint64_t)product >> 4, last = whole % 10;
    uint64_t reach = (uint64_t)(power >> 64) >> (5 - shift), down = last * one + fraction, up = 10 * one - down;
    if (narrow_below || too_close(down, reach) || too_close(up, reach) || too_close(fraction, one / 2))
        return choose_exactly(mantissa, shift, unit, narrow_below);
    /* Masks, since a branch here would be a coin toss. */
    uint64_t goes_up = -(uint64_t)(up < reach), is_round = goes_up | -(uint64_t)(down < reach);
    return whole + (goes_up & 10) - (is_round & last) + (~is_round & fraction >> 59);
}

static inline Shortest shortest(uint64_t fraction, int field) {
    uint64_t mantissa = field ? fraction | (uint64_t)1 << 52 : fraction;
    int binary = (field ? field : 1) - 1075;
    bool narrow_below = fraction == 0 && field > 1;
    int unit = (binary * 1262611 - (narrow_below ? 524031 : 0)) >> 22; /* floor(log10(width of the interval)) */
    Shortest result = {choose(mantissa, binary + power_binary_exponent(-unit) + 1, unit, narrow_below), unit + 17};

    bool lacks_digit = result.digits < 10000000000000000;
    result.digits *= 1 + 9 * (uint64_t)lacks_digit;
    result.point -= lacks_digit;
    for (; result.digits < 10000000000000000; result.point--) /* subnormals */
        result.digits *= 10;
    return result;
}

/* The eight digits of a number below 10^8, one in each byte. Each step splits every field of the word at once,
 * leaving the quotient below and the remainder above. */
static inline uint64_t spread_digits(uint32_t number) {
    uint64_t fours = ((uint64_t)number << 32) - number / 10000 * (((uint64_t)10000 << 32) - 1);
    uint64_t twos = (fours << 16) - (fours * 10486 >> 20 & 0x0000007f0000007f) * ((100 << 16) - 1);
    return (twos << 8) - (twos * 103 >> 10 & 0x000f000f000f000f) * ((10 << 8) - 1);
}

static char *add_exponent(char *at, int exponent) {
    *at++ = 'e';
    *at++ = exponent < 0 ? '-' : '+';
    int size = exponent < 0 ? -exponent : exponent;
    if (size >= 100)
        *at++ = (char)('0' + size / 100);
    *at++ = (char)('0' + size / 10 % 10);
    *at++ = (char)('0' + size % 10);
    return at;
}

static inline void store_sixteen(char *at, Uint128 characters) {
    uint64_t first = (uint64_t)characters, second = (uint64_t)(characters >> 64);
    memcpy(at, &first, 8);
    memcpy(at + 8, &second, 8);
}

/* Gives the end of the text, and may write 31 bytes whatever its length. */
static inline char *lay_out(Shortest number, char *at) {
    uint32_t upper = (uint32_t)(number.digits / 100000000);
    uint64_t middle = spread_digits(upper % 100000000), last = spread_digits((uint32_t)(number.digits % 100000000));
    int count = last ? 17 - (__builtin_clzll(last) >> 3) : middle ? 9 - (__builtin_clzll(middle) >> 3) : 1;
    char first = (char)('0' + upper / 100000000);
    Uint128 others = (Uint128)(last | 0x3030303030303030) << 64 | (middle | 0x3030303030303030);

    if (number.point > -4 && number.point <= 0) {
        static const char zeros[] = {'0', '.', '0', '0', '0'};
        memcpy(at, zeros, sizeof zeros);
        at += 2 - number.point;
        at[0] = first;
        store_sixteen(at + 1, others);
        return at + count;
    }
    bool plain = number.point > 0 && number.point <= 16;
    int whole = plain ? number.point : 1;
    at[0] = first;
    store_sixteen(at + 1, others);
    Uint128 fraction = others >> (8 * (whole - 1));
    if (whole <= 14)
        store_sixteen(at + whole + 1, fraction);
    else
        memcpy(at + whole + 1, &(uint16_t){(uint16_t)fraction}, 2);
    at[whole] = '.';
    at += count > whole ? count + 1 : whole;
    return plain ? at : add_exponent(at, number.point - 1);
}

size_t number_format(double value, char out[NUMBER_TEXT_SIZE]) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    uint64_t fraction = bits & (((uint64_t)1 << 52) - 1);
    int field = (int)(bits >> 52 & 0x7ff);
    out[0] = '-';
    char *at = out + (bits >> 63);
    if (field == 0x7ff) { /* for messages alone */
        memcpy(at, fraction ? "nan" : "inf", 4);
        at += 3;
    } else if (bits << 1 == 0) {
        *at++ = '0';
    } else {
        at = lay_out(shortest(fraction, field), at);
    }
    *at = '\0';
    return (size_t)(at - out);
}

void buffer_add_number(Buffer *buffer, double value) {
    char *room = buffer_reserve(buffer, NUMBER_TEXT_SIZE);
    if (room)
        buffer_advance(buffer, number_format(value, room));
}

void buffer_add_rounded(Buffer *buffer, double value) {
    buffer_format(buffer, "%.15g", value == 0 ? 0 : value);
}
