/* For the fuzz targets of the CRS formats. */
#ifndef TESTS_SUPPORT_FUZZ_FORMATS_H
#define TESTS_SUPPORT_FUZZ_FORMATS_H

#include "engine/crs/formats/proj_string.h"
#include "engine/crs/formats/projjson.h"
#include "engine/crs/formats/wkt.h"
#include "engine/crs/registry/inserts.h"
#include "tests/support/fuzz.h"

/* Writes the object in every dialect, and reads back what it can. */
static inline void fuzz_writers(const FuzzInput *input, const CrsObject *object) {
    CrsObject again;
    Error error;
    Buffer text = {0};
    for (WktDialect dialect = WKT2_2019; dialect <= WKT1_ESRI; dialect++) {
        if (wkt_write(input->engine, object, dialect, input->size % 2, &text, &error))
            wkt_read(input->engine, input->arena, text.data, &again, &error);
        buffer_free(&text);
    }
    if (projjson_write(input->engine, object, input->size % 2, &text, &error))
        projjson_read(input->engine, input->arena, text.data, &again, &error);
    if (object->crs)
        crs_write_proj_string(input->engine, object->crs, &text, &error);
    registry_write_inserts(input->engine, object, (Identifier){0}, NULL, &text, &error);
    buffer_free(&text);
}

#endif
