/* Numbers and angles as people type them: other spaces and minus signs, decimal commas, digit groups, DMS. */
#ifndef ENGINE_TEXT_TYPED_H
#define ENGINE_TEXT_TYPED_H

#include "base/error.h"

/* Which hemisphere letters an angle may carry. In a definition or a gie script any may, and, as in PROJ, minutes and
 * seconds may pass 60 and "-90w" is west. */
typedef enum { ANGLE_ANY, ANGLE_LONGITUDE, ANGLE_LATITUDE, ANGLE_IN_DEFINITION } AngleRole;

/* Whether the text holds nothing but spaces of any kind and byte-order marks. */
bool typed_is_blank(const char *text, size_t length);
/* The length in bytes of the space of any kind, or byte-order mark, at `text`; 0 if there is none. */
size_t typed_space(const char *text, const char *end);

enum { TYPED_MAX_LENGTH = 255 };

/* The text in plain ASCII: trimmed, one space for each run of spaces, '-' for any minus, ' and " for any primes and
 * quotes, '^' for any degree sign, '?' for the rest. Fails if it is blank or too long. */
bool typed_simplify(const char *text, size_t length, char out[TYPED_MAX_LENGTH + 1]);

/* For a message: what is wrong with text that typed_simplify refuses and that is not blank. */
#define TYPED_TOO_LONG "is longer than the limit of 255 characters; give one value"

/* Each reads the whole text or fails, quoting it. Text that can be read two ways fails. */
bool typed_number(const char *text, size_t length, double *value, Error *error);
bool typed_angle(const char *text, size_t length, AngleRole role, double *degrees, Error *error);

#endif
