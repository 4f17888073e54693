/* Lays out WKT of any dialect: brackets, commas, quotes and indentation. */
#include "engine/crs/formats/wkt_writer.h"

#include "base/ascii.h"
#include "engine/text/number.h"

#include <math.h>
#include <string.h>

static void separate(WktWriter *writer) {
    if (writer->needs_comma)
        buffer_add_char(&writer->text, ',');
    writer->needs_comma = true;
}

void wkt_open(WktWriter *writer, const char *keyword, const char *name) {
    separate(writer);
    if (writer->pretty && writer->text.length)
        buffer_format(&writer->text, "\n%*s", 4 * writer->depth, "");
    buffer_format(&writer->text, "%s[", keyword);
    writer->depth++;
    writer->needs_comma = false;
    if (name)
        wkt_add_text(writer, name);
}

void wkt_close(WktWriter *writer) {
    buffer_add_char(&writer->text, ']');
    writer->depth--;
    writer->needs_comma = true;
}

void wkt_add_text(WktWriter *writer, const char *text) {
    wkt_add_word(writer, "\"");
    for (const char *quote = strchr(text, '"'); quote; text = quote + 1, quote = strchr(text, '"')) {
        buffer_add(&writer->text, text, (size_t)(quote - text));
        buffer_add_text(&writer->text, "\"\"");
    }
    buffer_add_text(&writer->text, text);
    buffer_add_char(&writer->text, '"');
}

void wkt_add_word(WktWriter *writer, const char *word) {
    separate(writer);
    buffer_add_text(&writer->text, word);
}

/* Gives whether it is written as a whole number. */
static bool add_digits(WktWriter *writer, double number) {
    if (!isfinite(number)) {
        wkt_refuse(writer, "a number as large as", "infinity");
        return false;
    }
    separate(writer);
    size_t start = writer->text.length;
    buffer_add_rounded(&writer->text, number + 0.0);
    bool whole = true;
    for (size_t i = start; i < writer->text.length; i++) {
        writer->text.data[i] = ascii_upper(writer->text.data[i]);
        whole = whole && writer->text.data[i] != '.' && writer->text.data[i] != 'E';
    }
    return whole;
}

void wkt_add_decimal(WktWriter *writer, double number) {
    if (add_digits(writer, number))
        buffer_add_text(&writer->text, ".0");
}

void wkt_add_number(WktWriter *writer, double number) {
    if (writer->dialect == WKT1_ESRI)
        wkt_add_decimal(writer, number);
    else
        add_digits(writer, number);
}

void wkt_add_element(WktWriter *writer, const char *keyword, const char *text) {
    if (text) {
        wkt_open(writer, keyword, text);
        wkt_close(writer);
    }
}

bool wkt_check(WktWriter *writer, bool ok) {
    if (!ok && !writer->failed)
        *writer->error = writer->scratch;
    writer->failed |= !ok;
    return ok;
}

const char *wkt_allocated(WktWriter *writer, const char *text) {
    return wkt_check(writer, text || FAIL_MEMORY(&writer->scratch)) ? text : "";
}

void wkt_refuse(WktWriter *writer, const char *what, const char *name) {
    static const char *const dialects[] = {
        [WKT2_2019] = "WKT2", [WKT2_2015] = "WKT2_2015", [WKT1_GDAL] = "WKT1_GDAL", [WKT1_ESRI] = "WKT1_ESRI"};
    wkt_check(writer,
              FAIL(&writer->scratch, ERROR_UNSUPPORTED, "%s cannot express %s \"%s\"%s", dialects[writer->dialect],
                   what, excerpt(name).text, writer->dialect == WKT2_2019 ? "" : "; use WKT2 or PROJJSON"));
}

bool wkt_write(Context *context, const CrsObject *object, WktDialect dialect, bool pretty, Buffer *out, Error *error) {
    WktWriter writer = {.context = context, .dialect = dialect, .pretty = pretty, .error = error};
    if (dialect == WKT2_2019 || dialect == WKT2_2015)
        wkt2_add_object(&writer, object);
    else
        wkt1_add_object(&writer, object);
    if (!writer.failed)
        buffer_add_text(out, buffer_text(&writer.text));
    bool ok = !writer.failed && ((!writer.text.failed && !out->failed) || FAIL_MEMORY(error));
    buffer_free(&writer.text);
    arena_free(&writer.arena);
    return ok;
}
