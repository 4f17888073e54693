/* Reading the options argument. Values follow a space or "=", and may be quoted. */
#include "engine/crs/search/options.h"

#include "base/ascii.h"
#include "engine/text/number.h"
#include "engine/text/typed.h"

#include <string.h>

typedef enum { AREA, BBOX, AUTHORITY, ACCURACY, NO_BALLPARK, THREE_D, ONLY_BEST, OR_NULL, FLAGS } Flag;

static const char *const flag_names[FLAGS] = {"--area",        "--bbox", "--authority", "--accuracy",
                                              "--no-ballpark", "--3d",   "--only-best", "--or-null"};

static const char *past_spaces(const char *at, const char *end) {
    for (size_t length; at < end && (length = typed_space(at, end)) != 0;)
        at += length;
    return at;
}

/* Word processors turn two hyphens into an en or em dash. */
static size_t dashes(const char *at) {
    return strncmp(at, "--", 2) == 0 ? 2 : strncmp(at, "–", 3) == 0 || strncmp(at, "—", 3) == 0 ? 3 : 0;
}

bool options_recognise(const char *text, size_t length) {
    const char *start = past_spaces(text, text + length);
    size_t skipped = dashes(start);
    return (skipped && (skipped == 2 || ascii_is_letter(start[skipped]))) ||
           (start[0] == '-' && ascii_is_letter(start[1]));
}

static bool read_flag(Arena *arena, const char **at, const char *end, Flag *flag, Error *error) {
    const char *start = *at;
    while (*at < end && **at != '=' && !typed_space(*at, end))
        ++*at;
    const char *word = arena_slice(arena, start, (size_t)(*at - start));
    if (!word)
        return FAIL_MEMORY(error);
    Suggestion suggestion = {.typed = word};
    for (int known = 0; known < FLAGS; known++) {
        *flag = (Flag)known;
        if (dashes(word) && ascii_equal(word + dashes(word), flag_names[known] + 2))
            return true;
        suggestion_offer(&suggestion, flag_names[known]);
    }
    if (suggestion.best)
        return FAIL(error, ERROR_BAD_VALUE, "unknown option \"%s\"; did you mean \"%s\"?", excerpt(word).text,
                    suggestion.best);
    return FAIL(error, ERROR_BAD_VALUE,
                "unknown option \"%s\"; there are --area, --bbox, --authority, --accuracy, --no-ballpark, --3d, "
                "--only-best and --or-null",
                excerpt(word).text);
}

/* Without quotes a value runs to the next flag, so that `--area United Kingdom` works. */
static const char *read_value(Arena *arena, const char **at, const char *end, const char *flag, Error *error) {
    const char *start = past_spaces(*at + (**at == '='), end), *stop = start;
    if (*start == '"' || *start == '\'') {
        stop = strchr(start + 1, *start);
        if (!stop) {
            error_set(error, ERROR_SYNTAX, "the value of %s lacks its closing quote", flag);
            return NULL;
        }
        start++;
        *at = stop + 1;
    } else {
        for (*at = start;
             *at < end && !(dashes(*at) && ascii_is_letter((*at)[dashes(*at)])) && strncmp(*at, "--", 2) != 0;
             *at = past_spaces(stop, end))
            for (stop = *at; stop < end && !typed_space(stop, end);)
                stop++;
    }
    const char *value = arena_slice(arena, start, (size_t)(stop - start));
    if (!value)
        error_set_memory(error);
    else if (!value[0])
        error_set(error, ERROR_BAD_VALUE, "%s needs a value after it", flag);
    return value && value[0] ? value : NULL;
}

static bool read_box(const char *text, Options *options, Error *error) {
    double *const sides[] = {&options->west, &options->south, &options->east, &options->north};
    const char *at = text, *end = text + strlen(text);
    for (size_t i = 0; at && i < COUNT_OF(sides); i++) {
        at = number_scan(past_spaces(at + (i > 0 && *at == ','), end), end, sides[i]);
        at = at ? past_spaces(at, end) : NULL;
    }
    options->has_bbox = at == end && options->west >= -180 && options->west <= 180 && options->east >= -180 &&
                        options->east <= 180 && options->south >= -90 && options->south <= options->north &&
                        options->north <= 90;
    return options->has_bbox ||
           FAIL(error, ERROR_BAD_VALUE, "--bbox %s must be west,south,east,north in degrees, as in --bbox 5,47,15,55",
                excerpt(text).text);
}

static bool apply(Flag flag, const char *value, Options *options, Error *error) {
    switch (flag) {
    case AREA:
        options->area = value;
        return true;
    case AUTHORITY:
        options->authority = value;
        return true;
    case BBOX:
        return read_box(value, options, error);
    default:
        options->has_accuracy = typed_number(value, strlen(value), &options->accuracy, error) && options->accuracy >= 0;
        return options->has_accuracy ||
               FAIL(error, ERROR_BAD_VALUE, "--accuracy %s must be a number of metres, as in --accuracy 0.5",
                    excerpt(value).text);
    }
}

bool options_parse(Arena *arena, const char *text, Options *options, Error *error) {
    bool *const switches[FLAGS] = {[NO_BALLPARK] = &options->no_ballpark,
                                   [THREE_D] = &options->three_d,
                                   [ONLY_BEST] = &options->only_best,
                                   [OR_NULL] = &options->or_null};
    const char *at = text ? text : "", *end = at + strlen(at);
    *options = (Options){0};
    if (end - at > MAX_OPTIONS_LENGTH)
        return FAIL(error, ERROR_LIMIT,
                    "the options \"%s\" are longer than the limit of %d bytes; give flags such as --or-null",
                    excerpt(at).text, MAX_OPTIONS_LENGTH);
    while ((at = past_spaces(at, end)) < end) {
        Flag flag;
        if (!read_flag(arena, &at, end, &flag, error))
            return false;
        if (switches[flag]) {
            if (*at == '=')
                return FAIL(error, ERROR_BAD_VALUE, "%s takes no value; write it alone, or leave it out",
                            flag_names[flag]);
            *switches[flag] = true;
            continue;
        }
        const char *value = read_value(arena, &at, end, flag_names[flag], error);
        if (!value || !apply(flag, value, options, error))
            return false;
    }
    return !(options->area && options->has_bbox) ||
           FAIL(error, ERROR_CONFLICT, "--area and --bbox exclude each other; keep one");
}
