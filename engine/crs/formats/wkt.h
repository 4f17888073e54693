/* Well-known text: WKT1 (OGC 01-009, with GDAL's and ESRI's habits) and WKT2 (ISO 19162:2015 and 2019). */
#ifndef ENGINE_CRS_FORMATS_WKT_H
#define ENGINE_CRS_FORMATS_WKT_H

#include "base/buffer.h"
#include "engine/crs/model.h"
#include "engine/operation/context.h"

typedef enum { WKT2_2019, WKT2_2015, WKT1_GDAL, WKT1_ESRI } WktDialect;

/* Whether the text opens as WKT does, with one of its keywords and a bracket. */
bool wkt_recognise(const char *text);

/* Reads any dialect. The object lasts as long as the arena and the context's registry. */
bool wkt_read(Context *context, Arena *arena, const char *text, CrsObject *object, Error *error);

/* Adds the text to `out`. What the dialect cannot express is ERROR_UNSUPPORTED, and leaves `out` as it was. */
bool wkt_write(Context *context, const CrsObject *object, WktDialect dialect, bool pretty, Buffer *out, Error *error);

#endif
