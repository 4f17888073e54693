/* What the fuzz targets of the geometry encodings do with an input. */
#ifndef TESTS_SUPPORT_FUZZ_GEOMETRY_H
#define TESTS_SUPPORT_FUZZ_GEOMETRY_H

#include "ext/geometry/transform.h"
#include "tests/support/fuzz.h"

#include <stdlib.h>

/* Whatever is transformed must read back in the same encoding. The length goes through SQL, for its own visitor. */
static inline void fuzz_geometry(const FuzzInput *input, bool is_text) {
    static Transformer *transformer;
    Error error;
    if (!transformer)
        transformer =
            transformer_open(input->engine, &input->engine->arena, &(Request){VERB_PROJ_FWD, "+proj=merc"}, &error);
    Geometry given, result;
    Envelope envelope;
    Buffer out = {0};
    GeometryJob job = geometry_job(input->engine, transformer);
    if (!geometry_open(input->arena, input->bytes, input->size, is_text, &given, &error) ||
        given.encoding == GEOMETRY_BLANK)
        return;
    geometry_envelope(&given, &envelope, &error);
    if (geometry_transform(&given, &job, &out, &envelope, &error)) {
        if (!geometry_open(input->arena, out.data, out.length, geometry_is_text(&given), &result, &error) ||
            result.encoding != given.encoding || !geometry_measure_envelope(&result, &envelope, &error))
            abort();
        if (given.srid <= 0 || given.srid == 4326)
            fuzz_sql(input, "SELECT geod_area(?1), geod_length(?1)");
    }
    buffer_free(&out);
}

#endif
