/* Numbers and angles as people type them. */
#include "engine/text/typed.h"
#include "tests/support/check.h"

#include <math.h>
#include <string.h>

typedef struct {
    const char *text;
    double value;
} Spelling;

static const Spelling numbers[] = {{" 12.5\t", 12.5},
                                   {"12,5", 12.5},
                                   {"−12.5", -12.5},
                                   {"– 12,5", -12.5},
                                   {"1.2E+06", 1.2e6},
                                   {"1,234E+06", 1.234e6},
                                   {"1 234 567,8", 1234567.8},
                                   {"1,234,567.8", 1234567.8},
                                   {"1.234.567,8", 1234567.8},
                                   {"1’234.5", 1234.5},
                                   {"1\u202f234", 1234},
                                   {"1,234,567", 1234567},
                                   {"1.234.567", 1234567},
                                   {"12,34,567.8", 1234567.8},
                                   {" 1.234", 1.234},
                                   {"0,123", 0.123},
                                   {"1234,567", 1234.567},
                                   {"1 234,567", 1234.567},
                                   {"1.234,567", 1234.567},
                                   {",5", 0.5},
                                   {"\ufeff\u200e+12.5\u00a0", 12.5},
                                   {"１２．５", 12.5},
                                   {"١٢٫٥", 12.5},
                                   {"1\xa0"
                                    "234,5",
                                    1234.5}};

static const char *const not_numbers[] = {"",        "abc",        "12.5x", "12 m",  "12 55",    "1,23,4", "1,234,5",
                                          "1.234.5", "12.500 550", "1,2.3", "--1",   "1e999",    "NaN",    "0x10",
                                          "12.5-",   "(12.5)",     "#N/A",  "12,5,", "1 234 56", "-",      "12°"};

#define DMS (45 + 30 / 60.0 + 15 / 3600.0)

static const Spelling angles[] = {{"45d30'15\"N", DMS},
                                  {"45°30′15″ N", DMS},
                                  {"N 45 30.25", DMS},
                                  {"45:30:15", DMS},
                                  {"45º30’15”s", -DMS},
                                  {"45° 30' 15''", DMS},
                                  {"45 30 15 South", -DMS},
                                  {"-45d30'15", -DMS},
                                  {"45d30m15s", DMS},
                                  {"45d30m15sW", -DMS},
                                  {"45d30m15S", -DMS},
                                  {"45 deg 30 min 15 sec west", -DMS},
                                  {"45-30-15", DMS},
                                  {"45-30,25N", DMS},
                                  {"45度30分15秒", DMS},
                                  {"45\xb0"
                                   "30\x92"
                                   "15\x94",
                                   DMS},
                                  {"−0°30′", -0.5},
                                  {"90w", -90},
                                  {"12E", 12},
                                  {"E12.5", 12.5},
                                  {"12.5°", 12.5},
                                  {"1e-3", 0.001},
                                  {" 1E1E", 10},
                                  {"+12 E", 12},
                                  {"12,345", 12.345},
                                  {"12d15\"", 12 + 15 / 3600.0},
                                  {"90'", 1.5},
                                  {"12d59'60\"", 13},
                                  {"0.5r", 28.64788975654116},
                                  {"-1e-1 rad", -5.729577951308232}};

static const char *const not_angles[][2] = {
    {"12°75′", "60 minutes"},   {"12:30:61", "60 seconds"},    {"12.5 55", "fraction"},     {"-12 W", "two ways"},
    {"-12N", "two ways"},       {"4530.25N", "360"},           {"N12S", "not an angle"},    {"12 m", "not an angle"},
    {"12°.5", "not an angle"},  {"12-30", "not an angle"},     {"1 2 3 4", "not an angle"}, {"12'30d", "not an angle"},
    {"12, 55", "not an angle"}, {"1.234.567", "not an angle"}, {"12d1r", "not an angle"},   {"12d1e1", "not an angle"},
    {"1e308r", "not an angle"}, {"12.5-", "not an angle"},     {"12:", "not an angle"},     {"", "not an angle"}};

static Error error;

static double number(const char *text) {
    double value;
    return typed_number(text, strlen(text), &value, &error) ? value : NAN;
}

static double angle(const char *text, AngleRole role) {
    double value;
    return typed_angle(text, strlen(text), role, &value, &error) ? value : NAN;
}

static void check_refused(const char *text, double got, const char *part) {
    CHECK(isnan(got) && strstr(error.message, part) && strstr(error.message, text), "%s gives %g, %s", text, got,
          error.message);
}

void run_tests(void) {
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        CHECK(number(numbers[i].text) == numbers[i].value, "%s gives %.17g", numbers[i].text, number(numbers[i].text));
    for (size_t i = 0; i < COUNT_OF(not_numbers); i++)
        check_refused(not_numbers[i], number(not_numbers[i]), "not a number");
    check_refused("-1,234", number("-1,234"), "two ways; write -1234 or -1.234");

    for (size_t i = 0; i < COUNT_OF(angles); i++) {
        double got = angle(angles[i].text, ANGLE_ANY);
        CHECK(fabs(got - angles[i].value) < 1e-14, "%s gives %.17g", angles[i].text, got);
    }
    for (size_t i = 0; i < COUNT_OF(not_angles); i++)
        check_refused(not_angles[i][0], angle(not_angles[i][0], ANGLE_ANY), not_angles[i][1]);
    check_refused("55N", angle("55N", ANGLE_LONGITUDE), "swapped");
    check_refused("W 12", angle("W 12", ANGLE_LATITUDE), "swapped");
    CHECK_NEAR(angle("12d75", ANGLE_IN_DEFINITION), 13.25, 0);
    CHECK_NEAR(angle("-90w", ANGLE_IN_DEFINITION), -90, 0);

    char longest[TYPED_MAX_LENGTH + 2] = "0,";
    memset(longest + 2, '5', TYPED_MAX_LENGTH - 2);
    CHECK_NEAR(number(longest), 5 / 9.0, 0);
    longest[TYPED_MAX_LENGTH] = '5';
    CHECK(isnan(number(longest)), "one past the limit");

    const char *blank = "\u00a0 \ufeff\u3000\r\n";
    CHECK(typed_is_blank(blank, strlen(blank)) && !typed_is_blank(" 0", 2), "blank text");
    CHECK(typed_space(blank, blank + 3) == 2 && typed_space(blank + 1, blank + 3) == 0, "spaces by bytes");
}
