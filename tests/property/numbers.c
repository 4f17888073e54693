/* Reading and writing numbers, against the C library's exact strtod and printf. */
#include "engine/text/number.h"
#include "tests/support/check.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool reads_like_strtod(const char *text) {
    double got = 0, wanted = strtod(text, NULL);
    const char *end = text + strlen(text), *after = number_scan(text, end, &got);
    return isinf(wanted) ? !after : after == end && got == wanted && signbit(got) == signbit(wanted);
}

static int significant_digits(const char *text) {
    int count = 0, zeros = 0;
    for (text += strspn(text, "-0."); *text && *text != 'e'; text++) {
        count += *text != '.';
        zeros = *text == '0' ? zeros + 1 : *text == '.' ? zeros : 0;
    }
    return count - zeros;
}

static bool writes_shortest(double value) {
    char text[NUMBER_TEXT_SIZE], shorter[400];
    size_t length = number_format(value, text);
    int digits = significant_digits(text);
    snprintf(shorter, sizeof shorter, "%.*e", digits > 1 ? digits - 2 : 0, value);
    return length == strlen(text) && strtod(text, NULL) == value && reads_like_strtod(text) &&
           (digits <= 1 || strtod(shorter, NULL) != value);
}

/* Halfway to the next double, where rounding is hardest: exactly, cut short, and a hair above. */
static bool reads_midpoint(double value, int digits) {
    char text[900];
    snprintf(text, sizeof text, "%.*Le", digits, ((long double)value + nextafter(value, 0)) / 2);
    bool plain = reads_like_strtod(text);
    strchr(text, 'e')[-1] = '1';
    return plain && reads_like_strtod(text);
}

static double random_double(int trial) {
    uint64_t bits = random_bits() >> (trial % 16 ? 0 : 12 + random_bits() % 52);
    double value;
    memcpy(&value, &bits, sizeof value);
    return trial % 2 || !isfinite(value) ? random_between(-1, 1) * pow(10, trial % 27 - 7) : value;
}

void run_tests(void) {
    int exponent = -1074;
    while (exponent < 1024 && writes_shortest(ldexp(1, exponent)) && reads_midpoint(ldexp(1, exponent), 800))
        exponent++;
    CHECK(exponent == 1024, "fails at 2^%d", exponent);

    int trial = 0;
    double value = 0;
    for (; trial < 40000; trial++) {
        value = random_double(trial);
        if (!writes_shortest(value) || !reads_midpoint(value, trial % 101 ? trial % 31 : 800))
            break;
    }
    CHECK(trial == 40000, "fails at %a", value);

    static const char *const edges[] = {"9007199254740993",
                                        "1.7976931348623158e308",
                                        "1.7976931348623159e308",
                                        "2.4703282292062327e-324",
                                        "2.4703282292062328e-324",
                                        "1e-400",
                                        "1e400",
                                        "-0",
                                        "0e999999999999999999999999",
                                        "1e-99999999999999999999999",
                                        "0.000000000000000000000000000000012345678901234567890123",
                                        "1e23",
                                        ".5",
                                        "5."};
    for (size_t i = 0; i < COUNT_OF(edges); i++)
        CHECK(reads_like_strtod(edges[i]), "misreads %s", edges[i]);
}
