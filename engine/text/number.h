/* Numbers to and from text, exactly and in every locale. */
#ifndef ENGINE_TEXT_NUMBER_H
#define ENGINE_TEXT_NUMBER_H

#include "base/buffer.h"
#include "base/error.h"

enum { NUMBER_TEXT_SIZE = 32 };

/* Reads the number that starts at `text`, as machines write it ([+-]digits[.digits][e[+-]digits], ".5" and "5." too),
 * correctly rounded. Gives the first byte after it, or NULL if there is none or it overflows. Never reads `end`. */
const char *number_scan(const char *text, const char *end, double *value);

/* The shortest text that reads back as the same finite double: "12", "0.5", "1e-07". Terminated; gives the length. */
size_t number_format(double value, char out[NUMBER_TEXT_SIZE]);
void buffer_add_number(Buffer *buffer, double value);
/* Rounded to 15 significant digits, which hides the noise of unit conversions in definitions that we write. */
void buffer_add_rounded(Buffer *buffer, double value);

#endif
