/* Numbers and angles. Seeds: ^.{0,6}[0-9].{0,30}$ */
#include "engine/text/typed.h"
#include "engine/text/number.h"
#include "tests/support/fuzz.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void require_round_trip(double value) {
    char text[NUMBER_TEXT_SIZE];
    double back;
    size_t length = number_format(value, text);
    if (number_scan(text, text + length, &back) != text + length || back != value)
        abort();
}

void fuzz_one(const FuzzInput *input) {
    double value;
    Error error;
    if (number_scan(input->bytes, input->bytes + input->size, &value) == input->bytes + input->size && input->size &&
        value != strtod(input->text, NULL))
        abort();
    if (typed_number(input->bytes, input->size, &value, &error))
        require_round_trip(value);
    if (typed_angle(input->bytes, input->size, (AngleRole)(input->size % 4), &value, &error))
        require_round_trip(value);
    if (input->size == sizeof value && isfinite(*(double *)memcpy(&value, input->bytes, sizeof value)))
        require_round_trip(value);
}
