/* The options argument.
 * Seeds: ^\s*--\w */
#include "engine/options.h"
#include "tests/support/fuzz.h"

void fuzz_one(const FuzzInput *input) {
    Options options;
    Error error;
    options_recognise(input->text, input->size);
    options_parse(input->arena, input->text, &options, &error);
}
