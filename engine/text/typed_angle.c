/* Angles as people and PROJ strings write them: degrees, minutes and seconds, hemispheres, radians. */
#include "engine/text/typed.h"

#include "base/ascii.h"
#include "base/memory.h"
#include "engine/text/number.h"

#include <math.h>
#include <string.h>

#define RADIANS_IN_HALF_TURN 3.14159265358979323846

typedef enum { DEGREES, MINUTES, SECONDS, RADIANS, UNMARKED } Part;

typedef struct {
    char *at; /* in simplified text */
    char sign, hemisphere;
    char minute_letter; /* 'm' or 'M' once minutes are marked so, after which 's' or 'S' marks seconds */
    int count, dashes;  /* of parts, and of dashes between them */
    double parts[UNMARKED];
} Angle;

static const char unreadable[] = "is not an angle; write degrees such as 12.5, 12d30'15\"E or 12:30:15";

static void skip_space(Angle *angle) {
    angle->at += *angle->at == ' ';
}

static bool take_word(Angle *angle, const char *word) {
    if (!ascii_starts_with(angle->at, word))
        return false;
    angle->at += strlen(word);
    skip_space(angle);
    return true;
}

static void take_hemisphere(Angle *angle) {
    static const char *const words[] = {"North", "South", "East", "West", "N", "S", "E", "W"};
    for (size_t i = 0; i < COUNT_OF(words) && !angle->hemisphere; i++)
        if (take_word(angle, words[i]))
            angle->hemisphere = words[i][0];
}

static Part take_mark(Angle *angle) {
    static const struct {
        const char *text;
        Part part;
    } marks[] = {{"^", DEGREES},       {"\"", SECONDS},      {"''", SECONDS},      {"' '", SECONDS},
                 {"'", MINUTES},       {"degrees", DEGREES}, {"degree", DEGREES},  {"deg", DEGREES},
                 {"d", DEGREES},       {"*", DEGREES},       {"minutes", MINUTES}, {"min", MINUTES},
                 {"seconds", SECONDS}, {"sec", SECONDS},     {"radians", RADIANS}, {"rad", RADIANS},
                 {"r", RADIANS}};
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        if (take_word(angle, marks[i].text))
            return marks[i].part;
    char letter = *angle->at;
    if (angle->count > 0 && take_word(angle, "m")) { /* alone, "12 m" is a length */
        angle->minute_letter = letter;
        return MINUTES;
    }
    bool seconds = angle->minute_letter && letter == angle->minute_letter + ('s' - 'm') &&
                   !ascii_starts_with(angle->at, "south") && take_word(angle, "s");
    return seconds ? SECONDS : UNMARKED;
}

/* No angle reaches a thousand degrees, so a comma is never a group mark. */
static bool take_number(Angle *angle, double *value, bool *whole) {
    char *digits_end = angle->at + strspn(angle->at, "0123456789");
    if (*digits_end == ',' && ascii_is_digit(digits_end[1]))
        *digits_end = '.';
    if (digits_end == angle->at && (angle->count > 0 || *digits_end != '.'))
        return false;
    const char *after = number_scan(angle->at, angle->at + strlen(angle->at), value);
    if (!after || (angle->count > 0 && after > angle->at + strspn(angle->at, "0123456789.")))
        return false;
    *whole = after == digits_end;
    angle->at += after - angle->at;
    skip_space(angle);
    return true;
}

/* These give what is wrong, or NULL. */
static const char *read_parts(Angle *angle, AngleRole role) {
    for (Part next = DEGREES; next <= SECONDS; angle->count++) {
        double value;
        bool whole;
        if (!take_number(angle, &value, &whole))
            return unreadable;
        Part part = take_mark(angle);
        if (part == UNMARKED)
            part = next;
        if (part < next || (part == RADIANS && angle->count > 0))
            return unreadable;
        /* Exactly 60 is what careless rounding prints, and has one meaning. */
        if (angle->count > 0 && value > 60 && role != ANGLE_IN_DEFINITION)
            return part == MINUTES ? "has more than 60 minutes; for decimal degrees write 12.75"
                                   : "has more than 60 seconds; for decimal minutes write 12d30.75'";
        angle->parts[part] = value;
        next = (Part)(part + 1);
        bool dash = take_word(angle, "-");
        angle->dashes += dash;
        if (!dash && !take_word(angle, ":") && !ascii_is_digit(*angle->at))
            return NULL;
        if (!whole && ascii_is_digit(*angle->at))
            return "has a fraction before its last part; give one angle, such as 12.5 or 12d30.5'";
    }
    return unreadable;
}

static const char *read_angle(Angle *angle, AngleRole role) {
    take_hemisphere(angle);
    if (*angle->at == '-' || *angle->at == '+') {
        angle->sign = *angle->at++;
        skip_space(angle);
    }
    const char *fault = read_parts(angle, role);
    if (fault)
        return fault;
    take_hemisphere(angle);
    if (*angle->at || (angle->dashes == 1 && !angle->hemisphere)) /* "12-30" may be a range */
        return unreadable;
    if (!angle->hemisphere)
        return NULL;
    bool latitude = angle->hemisphere == 'N' || angle->hemisphere == 'S';
    if (latitude && role == ANGLE_LONGITUDE)
        return "is a latitude, where a longitude belongs; are the two swapped?";
    if (!latitude && role == ANGLE_LATITUDE)
        return "is a longitude, where a latitude belongs; are the two swapped?";
    bool negative = angle->hemisphere == 'S' || angle->hemisphere == 'W';
    if (negative ? angle->sign && role != ANGLE_IN_DEFINITION : angle->sign == '-')
        return "has both a sign and a hemisphere, so can be read two ways; keep one of them";
    if (angle->parts[DEGREES] > 360)
        return "has more than 360 degrees; set degrees and minutes apart, as in 45 30.25 N";
    return NULL;
}

static double in_degrees(const double parts[UNMARKED]) {
    if (parts[RADIANS] != 0)
        return parts[RADIANS] / RADIANS_IN_HALF_TURN * 180;
    if (parts[MINUTES] == 0 && parts[SECONDS] == 0)
        return parts[DEGREES];
    return (parts[DEGREES] * 3600 + parts[MINUTES] * 60 + parts[SECONDS]) / 3600;
}

bool typed_angle(const char *text, size_t length, AngleRole role, double *degrees, Error *error) {
    if (length > 0 && number_scan(text, text + length, degrees) == text + length)
        return true;
    char simple[TYPED_MAX_LENGTH + 1];
    Angle angle = {.at = simple};
    const char *fault = typed_simplify(text, length, simple) ? read_angle(&angle, role)
                        : typed_is_blank(text, length)       ? unreadable
                                                             : TYPED_TOO_LONG;
    double size = in_degrees(angle.parts);
    if (fault || !isfinite(size))
        return FAIL(error, ERROR_SYNTAX, "\"%s\" %s", excerpt_slice(text, length).text, fault ? fault : unreadable);
    *degrees = angle.sign == '-' || angle.hemisphere == 'S' || angle.hemisphere == 'W' ? -size : size;
    return true;
}
