/* Reading the values of a step's arguments. */
#include "base/ascii.h"
#include "engine/operation/steps.h"
#include "engine/text/number.h"
#include "engine/text/typed.h"

#include <math.h>
#include <string.h>

/* Letter case does not count, except between R_A and R_a. */
Argument *step_find(const Step *step, const char *key) {
    for (size_t i = 0; i < step->count; i++) {
        Argument *argument = &step->arguments[i];
        if (ascii_equal(argument->key, key) && (!ascii_equal(key, "R_A") || argument->key[2] == key[2])) {
            argument->used = true;
            return argument;
        }
    }
    return NULL;
}

static bool read_number(const char *text, size_t length, bool angle, double *value, Error *error) {
    if (number_scan(text, text + length, value) == text + length)
        return true;
    return angle ? typed_angle(text, length, ANGLE_IN_DEFINITION, value, error)
                 : typed_number(text, length, value, error);
}

static bool blame(const char *key, Error *error) {
    return error->kind != ERROR_MEMORY && FAIL(error, ERROR_BAD_VALUE, "+%s: %s", key, error->message);
}

/* Far past any real angle, and short of where rounding would leave nothing of it. */
static bool check_angle(const char *key, double degrees, Error *error) {
    enum { MAX_DEGREES = 1000000 };
    return fabs(degrees) <= MAX_DEGREES ||
           FAIL(error, ERROR_BAD_VALUE, "+%s=%.15g is past the limit of %d for an angle; give degrees", key, degrees,
                MAX_DEGREES);
}

static bool read_value(const Step *step, const char *key, bool angle, double *value, Error *error) {
    const Argument *argument = step_find(step, key);
    if (!argument)
        return true;
    if (argument->kind == ARGUMENT_NUMBER) {
        *value = argument->number;
        if (!isfinite(*value))
            return FAIL(error, ERROR_BAD_VALUE, "+%s is not a finite number", key);
    } else if (!argument->text[0]) {
        return FAIL(error, ERROR_BAD_VALUE, "+%s has no value; write +%s=number", key, key);
    } else if (!read_number(argument->text, strlen(argument->text), angle, value, error)) {
        return blame(key, error);
    }
    return !angle || check_angle(key, *value, error);
}

bool step_number(const Step *step, const char *key, double *value, Error *error) {
    return read_value(step, key, false, value, error);
}

bool step_degrees(const Step *step, const char *key, double *degrees, Error *error) {
    return read_value(step, key, true, degrees, error);
}

bool step_flag(const Step *step, const char *key, bool *value, Error *error) {
    const Argument *argument = step_find(step, key);
    if (!argument)
        return true;
    const char *text = argument->text;
    *value = !text[0] || ascii_equal(text, "t") || ascii_equal(text, "true");
    return *value || ascii_equal(text, "f") || ascii_equal(text, "false") ||
           FAIL(error, ERROR_BAD_VALUE, "+%s=%s is neither true nor false; write +%s alone, or leave it out", key,
                excerpt(text).text, key);
}

bool step_numbers(const Step *step, const char *key, Arena *arena, NumberList *list, Error *error) {
    const Argument *argument = step_find(step, key);
    if (!argument)
        return true;
    size_t count = 1;
    for (const char *c = argument->text; *c; c++)
        count += *c == ',';
    double *values = arena_array(arena, count, sizeof *values);
    if (!values)
        return FAIL_MEMORY(error);
    *list = (NumberList){values, count};
    if (count == 1)
        return step_number(step, key, values, error);
    const char *item = argument->text;
    for (size_t i = 0; i < count; i++) {
        size_t length = strcspn(item, ",");
        if (!read_number(item, length, false, &values[i], error))
            return blame(key, error);
        item += length + 1;
    }
    return true;
}
