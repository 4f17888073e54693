/* proj_dms and proj_to_dms: angles from and to degrees, minutes and seconds. */
#include "ext/family.h"

#include "base/ascii.h"
#include "engine/text/dms.h"

#include <math.h>

static bool run_dms(Call *call) {
    double degrees;
    if (!call_degrees(call, 0, ANGLE_ANY, &degrees))
        return false;
    if (!isnan(degrees))
        sqlite3_result_double(call->sql, degrees);
    return true;
}

static bool read_role(Call *call, AngleRole *role) {
    const char *word;
    if (!call_text(call, 1, &word))
        return false;
    if (!word)
        *role = ANGLE_ANY;
    else if (ascii_equal(word, "lat") || ascii_equal(word, "latitude"))
        *role = ANGLE_LATITUDE;
    else if (ascii_equal(word, "lon") || ascii_equal(word, "long") || ascii_equal(word, "longitude"))
        *role = ANGLE_LONGITUDE;
    else
        return FAIL(&call->error, ERROR_BAD_VALUE, "the second argument is \"%s\"; give 'lat', 'lon' or NULL",
                    excerpt(word).text);
    return true;
}

static bool run_to_dms(Call *call) {
    AngleRole role;
    double degrees, digits;
    if (!read_role(call, &role) || !call_degrees(call, 0, role, &degrees) || !call_number(call, 2, &digits))
        return false;
    if (isnan(digits))
        digits = 3;
    if (digits < 0 || digits > DMS_MAX_DIGITS || digits != floor(digits))
        return FAIL(&call->error, ERROR_BAD_VALUE, "seconds cannot have %g digits; give a whole number from 0 to %d",
                    digits, DMS_MAX_DIGITS);
    if (isnan(degrees))
        return true;
    if (role == ANGLE_LATITUDE && fabs(degrees) > 90)
        return FAIL(&call->error, ERROR_BAD_VALUE, "latitude %.15g is outside ±90°; is it a longitude?", degrees);
    if (fabs(degrees) > DMS_MAX_DEGREES)
        return FAIL(&call->error, ERROR_BAD_VALUE, "%.15g is too large for degrees; is it in metres?", degrees);
    Buffer text = {0};
    buffer_add_dms(&text, degrees, role, (int)digits);
    return call_return_text(call, &text);
}

static const Function functions[] = {
    {"proj_dms", 1, 1, "text", run_dms},
    {"proj_to_dms", 1, 3, "degrees [, 'lat' or 'lon' [, digits]]", run_to_dms},
    {0},
};

const Family angles_family = {functions};
