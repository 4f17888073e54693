/* Codes, URNs, names and PROJ strings as CRSs: read, compared, identified, written and turned into steps.
 * Seeds: (?i)^\s*(\+|urn:|http|epsg|esri|iau|crs|ignf|\d+$|[a-z0-9]+ [/+] ) */
#include "engine/crs/compare.h"
#include "engine/crs/formats/proj_string.h"
#include "engine/crs/identify.h"
#include "engine/crs/methods/methods.h"
#include "engine/crs/parts.h"
#include "engine/crs/read.h"
#include "tests/support/fuzz.h"

void fuzz_one(const FuzzInput *input) {
    Error error;
    CrsObject object;
    if (!crs_read_object(input->engine, input->arena, input->text, &object, &error) || !object.crs)
        return;
    const Crs *crs = object.crs, *horizontal = crs_horizontal(crs);
    StepList steps = {.arena = input->arena};
    Buffer text = {0};
    CrsMatches matches;
    if (horizontal && horizontal->conversion)
        crs_add_conversion_steps(input->engine, horizontal, &steps, &error);
    crs_equal(crs_to_2d(input->arena, crs), crs_in_xy_order(input->arena, crs_to_3d(input->arena, crs)), true);
    if (input->size % 8 == 0)
        crs_identify(input->engine, input->arena, crs, &matches, &error);
    if (crs_write_proj_string(input->engine, crs, &text, &error))
        crs_read(input->engine, input->arena, buffer_text(&text), &error);
    buffer_free(&text);
}
