/* Degrees written as degrees, minutes and seconds, the way cs2cs prints them. */
#ifndef ENGINE_TEXT_DMS_H
#define ENGINE_TEXT_DMS_H

#include "base/buffer.h"
#include "engine/text/typed.h"

enum { DMS_MAX_DIGITS = 8, DMS_MAX_DEGREES = 10000 };

/* Adds 12d30'15.5"E, with seconds rounded to `digits` decimals and trailing zero parts left out. An angle that is
 * neither a longitude nor a latitude gets a sign instead of a letter. The arguments must be within the limits above. */
void buffer_add_dms(Buffer *buffer, double degrees, AngleRole role, int digits);

#endif
