/* Degrees written as degrees, minutes and seconds. */
#include "engine/text/dms.h"

#include <math.h>
#include <stdint.h>

void buffer_add_dms(Buffer *buffer, double degrees, AngleRole role, int digits) {
    int64_t per_second = 1;
    for (int i = 0; i < digits; i++)
        per_second *= 10;
    int64_t ticks = llround(fabs(degrees) * 3600 * (double)per_second);
    int seconds = (int)(ticks / per_second), fraction = (int)(ticks % per_second);
    const char *letters = role == ANGLE_LONGITUDE ? "EW" : role == ANGLE_LATITUDE ? "NS" : NULL;

    buffer_format(buffer, "%s%dd", degrees < 0 && !letters ? "-" : "", seconds / 3600);
    if (seconds % 3600 || fraction)
        buffer_format(buffer, "%d'", seconds / 60 % 60);
    if (fraction) {
        for (; fraction % 10 == 0; fraction /= 10)
            digits--;
        buffer_format(buffer, "%d.%0*d\"", seconds % 60, digits, fraction);
    } else if (seconds % 60) {
        buffer_format(buffer, "%d\"", seconds % 60);
    }
    if (letters)
        buffer_add_char(buffer, letters[degrees < 0]);
}
