/* printf's formats without the host's locale. The C library writes each number, and its decimal mark is put right. */
#include "base/ascii.h"
#include "base/buffer.h"

#include <stdint.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    char *out;
    size_t size, length;
} Sink;

typedef struct {
    char flags[6];
    int width, precision; /* the precision is negative if absent */
    char size;            /* 0, 'l', 'L' for ll, or 'z' */
} Conversion;

static void put(Sink *sink, const char *text, size_t length) {
    if (sink->length + 1 < sink->size) {
        size_t room = sink->size - 1 - sink->length;
        memcpy(sink->out + sink->length, text, length < room ? length : room);
    }
    sink->length += length;
}

static void put_padded(Sink *sink, const Conversion *conversion, const char *text, size_t length) {
    bool left = strchr(conversion->flags, '-') != NULL;
    if (left)
        put(sink, text, length);
    for (size_t i = length; conversion->width > 0 && i < (size_t)conversion->width; i++)
        put(sink, " ", 1);
    if (!left)
        put(sink, text, length);
}

static int read_count(const char **format, va_list *arguments) {
    if (**format == '*') {
        ++*format;
        return va_arg(*arguments, int);
    }
    int count = 0;
    for (; ascii_is_digit(**format); ++*format)
        count = count * 10 + (**format - '0');
    return count;
}

static Conversion read_conversion(const char **format, va_list *arguments) {
    Conversion conversion = {.precision = -1};
    for (size_t i = 0; i + 1 < sizeof conversion.flags && **format && strchr("-+ #0", **format); i++)
        conversion.flags[i] = *(*format)++;
    conversion.width = read_count(format, arguments);
    if (**format == '.') {
        ++*format;
        conversion.precision = read_count(format, arguments);
    }
    for (; **format == 'l' || **format == 'z' || **format == 'h'; ++*format)
        conversion.size = (char)(conversion.size == 'l' ? 'L' : **format);
    return conversion;
}

static long long read_integer(char size, bool is_signed, va_list *arguments) {
    if (size == 'L' || (size == 'z' && sizeof(size_t) == sizeof(long long)))
        return va_arg(*arguments, long long);
    if (size == 'l') {
        long value = va_arg(*arguments, long);
        return is_signed ? value : (long long)(unsigned long)value;
    }
    int value = va_arg(*arguments, int);
    return is_signed ? value : (long long)(unsigned)value;
}

static void put_number(Sink *sink, const Conversion *conversion, char type, va_list *arguments) {
    char format[24], text[400];
    bool real = strchr("eEfgG", type) != NULL;
    (void)snprintf(format, sizeof format, "%%%s*.*%s%c", conversion->flags, real ? "" : "ll", type);
    if (real)
        (void)snprintf(text, sizeof text, format, conversion->width, conversion->precision, va_arg(*arguments, double));
    else
        (void)snprintf(text, sizeof text, format, conversion->width, conversion->precision,
                       read_integer(conversion->size, type == 'd' || type == 'i', arguments));
    bool marked = false;
    for (const char *c = text; *c; c++) {
        if (ascii_is_digit(*c) || ascii_is_letter(*c) || strchr("+- ", *c)) {
            put(sink, c, 1);
        } else if (!marked) { /* the locale's mark may take several bytes */
            put(sink, ".", 1);
            marked = true;
        }
    }
}

static void put_conversion(Sink *sink, const char **format, va_list *arguments) {
    Conversion conversion = read_conversion(format, arguments);
    char type = *(*format)++;
    if (type == 's') {
        const char *text = va_arg(*arguments, const char *);
        size_t length = 0, most = conversion.precision < 0 ? SIZE_MAX : (size_t)conversion.precision;
        while (text && length < most && text[length])
            length++;
        put_padded(sink, &conversion, text ? text : "", length);
    } else if (type == 'c') {
        char c = (char)va_arg(*arguments, int);
        put_padded(sink, &conversion, &c, 1);
    } else if (type == '%') {
        put(sink, "%", 1);
    } else {
        put_number(sink, &conversion, type, arguments);
    }
}

size_t format_text_list(char *out, size_t size, const char *format, va_list arguments) {
    Sink sink = {out, size, 0};
    va_list rest;
    va_copy(rest, arguments);
    while (*format) {
        size_t plain = strcspn(format, "%");
        put(&sink, format, plain);
        format += plain;
        if (*format) {
            format++;
            put_conversion(&sink, &format, &rest);
        }
    }
    va_end(rest);
    if (size)
        out[sink.length < size ? sink.length : size - 1] = 0;
    return sink.length;
}

size_t format_text(char *out, size_t size, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    size_t length = format_text_list(out, size, format, arguments);
    va_end(arguments);
    return length;
}
