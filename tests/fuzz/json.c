/* JSON, and the encodings that it may come in. Seeds: ^[{"\[].{2,400}$|\\x */
#include "engine/text/json.h"
#include "engine/text/encoding.h"
#include "tests/support/fuzz.h"

#include <stdlib.h>
#include <string.h>

void fuzz_one(const FuzzInput *input) {
    Error error;
    json_member(json_parse(input->arena, input->bytes, input->size, &error), "type");
    const char *text = encoding_to_utf8(input->arena, input->bytes, input->size, &error);
    if (!text)
        return;
    /* Quoting would change anything that is not UTF-8. */
    Buffer quoted = {0};
    json_add_string(&quoted, text);
    const Json *back = json_parse(input->arena, quoted.data, quoted.length, &error);
    if (!back || strcmp(back->text, text) != 0)
        abort();
    buffer_free(&quoted);
}
