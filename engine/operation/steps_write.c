/* Steps as a PROJ string. */
#include "engine/operation/steps.h"
#include "engine/text/number.h"
#include "engine/text/typed.h"

#include <string.h>

static bool needs_quotes(const char *text) {
    const char *end = text + strlen(text);
    for (const char *c = text; c < end; c++)
        if (*c == ';' || typed_space(c, end))
            return true;
    return text == end || text[0] == '"' || end[-1] == ',';
}

static void add_value(Buffer *out, const char *text) {
    if (!needs_quotes(text)) {
        buffer_add_text(out, text);
        return;
    }
    buffer_add_char(out, '"');
    for (; *text; text++) {
        if (*text == '"')
            buffer_add_char(out, '"');
        buffer_add_char(out, *text);
    }
    buffer_add_char(out, '"');
}

static void add_step(Buffer *out, const Step *step) {
    buffer_format(out, "%s%s%s+proj=", step->inverted ? "+inv " : "", step->omit_forward ? "+omit_fwd " : "",
                  step->omit_inverse ? "+omit_inv " : "");
    add_value(out, step->id);
    for (size_t i = 0; i < step->count; i++) {
        const Argument *argument = &step->arguments[i];
        buffer_format(out, " +%s%s", argument->key, argument->kind == ARGUMENT_FLAG ? "" : "=");
        if (argument->kind == ARGUMENT_NUMBER)
            buffer_add_number(out, argument->number + 0.0); /* which turns -0 into 0 */
        else if (argument->kind == ARGUMENT_TEXT)
            add_value(out, argument->text);
    }
}

void steps_write(const StepList *list, Buffer *out) {
    const Step *first = list->steps;
    out->failed |= list->failed;
    if (list->count == 0) {
        buffer_add_text(out, "+proj=noop");
    } else if (list->count == 1 && !first->inverted && !first->omit_forward && !first->omit_inverse) {
        add_step(out, first);
    } else {
        buffer_add_text(out, "+proj=pipeline");
        for (size_t i = 0; i < list->count; i++) {
            buffer_add_text(out, " +step ");
            add_step(out, &list->steps[i]);
        }
    }
}
