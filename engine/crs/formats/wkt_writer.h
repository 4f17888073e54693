/* Lays out WKT of any dialect: brackets, commas, quotes and indentation. */
#ifndef ENGINE_CRS_FORMATS_WKT_WRITER_H
#define ENGINE_CRS_FORMATS_WKT_WRITER_H

#include "engine/crs/formats/wkt.h"

/* A failure sticks, and the first one is kept: check `failed` once, at the end. */
typedef struct {
    Context *context;
    Arena arena;
    Buffer text;
    WktDialect dialect;
    bool pretty;
    int depth;
    bool needs_comma;
    bool failed;
    Error *error;
    Error scratch; /* for calls that may come after a failure */
} WktWriter;

/* Opens an element, with its name unless that is NULL. */
void wkt_open(WktWriter *writer, const char *keyword, const char *name);
void wkt_close(WktWriter *writer);
void wkt_add_text(WktWriter *writer, const char *text);
void wkt_add_word(WktWriter *writer, const char *word);
void wkt_add_number(WktWriter *writer, double number);
/* With a decimal point even if whole, as ESRI writes numbers and EPSG accuracies. */
void wkt_add_decimal(WktWriter *writer, double number);
/* KEYWORD["text"], or nothing for NULL. */
void wkt_add_element(WktWriter *writer, const char *keyword, const char *text);

/* Notes the outcome of a call that was given `&writer->scratch` as its error, and gives it back. */
bool wkt_check(WktWriter *writer, bool ok);
/* Gives the text, or "" after noting that it could not be allocated. */
const char *wkt_allocated(WktWriter *writer, const char *text);
/* Fails with "WKT1_ESRI cannot express <what> "<name>"". */
void wkt_refuse(WktWriter *writer, const char *what, const char *name);

void wkt2_add_object(WktWriter *writer, const CrsObject *object);
void wkt1_add_object(WktWriter *writer, const CrsObject *object);
/* PROJECTION and its parameters. Gives whether GDAL's dialect needs a PROJ string beside them. */
bool wkt1_add_projection(WktWriter *writer, const Crs *crs, const char *crs_name);

#endif
