/* Reads the arguments of gie commands. */
#include "engine/gie/values.h"

#include "base/ascii.h"
#include "base/memory.h"
#include "engine/earth/named.h"
#include "engine/text/typed.h"

#include <string.h>

#define KIND(name) (1U << ERROR_##name)

/* As `gie --list` names them, the narrowest first. */
static const struct {
    const char *name;
    unsigned kinds;
} classes[] = {
    {"invalid_op_missing_arg", KIND(MISSING_PARAMETER)},
    {"invalid_op_illegal_arg_value", KIND(BAD_VALUE) | KIND(NOT_FOUND)},
    {"invalid_op_wrong_syntax", KIND(SYNTAX) | KIND(NOT_FOUND)}, /* PROJ calls an unknown name that */
    {"invalid_op_mutually_exclusive_args", KIND(CONFLICT)},
    {"invalid_op_file_not_found_or_invalid", KIND(MISSING_FILE) | KIND(BAD_FILE)},
    {"coord_transfm_invalid_coord", KIND(POINT_INVALID)},
    {"coord_transfm_outside_projection_domain", KIND(POINT_OUTSIDE_DOMAIN)},
    {"coord_transfm_no_operation", KIND(POINT_NO_OPERATION)},
    {"coord_transfm_outside_grid", KIND(POINT_OUTSIDE_GRID)},
    {"coord_transfm_grid_at_nodata", KIND(POINT_NO_DATA)},
    {"no_inverse_op", KIND(NO_INVERSE)},
    {"network_error", KIND(NETWORK)},
    {"other", KIND(UNSUPPORTED) | KIND(LIMIT)},
    {"api_misuse", KIND(UNSUPPORTED) | KIND(LIMIT)},
    {"invalid_op", KIND(POINT_INVALID) - 1},
    {"coord_transfm", ~(KIND(POINT_INVALID) - 1)},
    {"pjd_err_failed_to_load_grid", KIND(MISSING_FILE) | KIND(BAD_FILE)},
};

size_t gie_word_length(const char *text) {
    return strcspn(text, " ");
}

const char *gie_next_word(const char *text) {
    text += gie_word_length(text);
    return text + (*text == ' ');
}

bool gie_read_number(const char *word, double *value, Error *error) {
    char digits[TYPED_MAX_LENGTH + 1];
    size_t length = gie_word_length(word), count = 0;
    if (length == strlen("HUGE_VAL") && ascii_starts_with(word, "HUGE_VAL")) {
        *value = INFINITY;
        return true;
    }
    /* With the quote marks and letters of angles about, a comma is too easily a separator gone astray. */
    bool readable = length <= TYPED_MAX_LENGTH && !memchr(word, ',', length);
    for (size_t i = 0; readable && i < length; i++)
        if (word[i] != '_')
            digits[count++] = word[i];
    return (count > 0 && typed_angle(digits, count, ANGLE_IN_DEFINITION, value, error)) ||
           FAIL(error, ERROR_SYNTAX, "\"%s\" is not a number; write one such as 6_098_907.825 or 12d30'E",
                excerpt_slice(word, length).text);
}

bool gie_read_point(const char *text, GiePoint *point, Error *error) {
    *point = (GiePoint){0};
    for (; *text && point->count < 4; text = gie_next_word(text))
        if (!gie_read_number(text, &point->values[point->count++], error))
            return false;
    return point->count >= 2 || FAIL(error, ERROR_SYNTAX, "a point needs two to four numbers");
}

/* As in gie, a unit counts only after a space: "1cm" is one metre. Published scripts depend on that. */
bool gie_read_length(const char *text, double *metres, Error *error) {
    static const struct {
        const char *id;
        double metres;
    } small_units[] = {{"", 1}, {"um", 1e-6}, {"µm", 1e-6}, {"nm", 1e-9}};
    const char *id = gie_next_word(text), *end = text + gie_word_length(text);
    const NamedUnit *unit = named_unit(id);
    double factor = unit && unit->quantity == QUANTITY_LENGTH ? unit->to_si : 0;
    for (size_t i = 0; i < COUNT_OF(small_units); i++)
        if (ascii_equal(id, small_units[i].id))
            factor = small_units[i].metres;
    while (end > text && ascii_is_letter(end[-1]))
        end--;
    double amount = -1;
    if (factor == 0 || !gie_read_number(excerpt_slice(text, (size_t)(end - text)).text, &amount, error) || amount < 0)
        return FAIL(error, ERROR_SYNTAX, "\"%s\" is not a length; write one such as 0.5 mm", excerpt(text).text);
    *metres = amount * factor;
    return true;
}

unsigned gie_error_class(const char *word) {
    for (size_t i = 0; i < COUNT_OF(classes); i++)
        if (gie_word_length(word) == strlen(classes[i].name) && ascii_starts_with(word, classes[i].name))
            return classes[i].kinds;
    /* The names from before PROJ 8, which gie itself no longer tells apart. */
    return ascii_starts_with(word, "pjd_err_") ? ~0U : 0;
}

const char *gie_error_name(ErrorKind kind) {
    size_t i = 0;
    while (!(classes[i].kinds >> kind & 1)) /* the two widest hold every kind */
        i++;
    return classes[i].name;
}
