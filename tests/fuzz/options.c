/* The options argument of the verbs, and that of proj_sync, which is only parsed here.
 * Seeds: ^\s*--\w */
#include "engine/crs/search/options.h"
#include "ext/sync/filter.h"
#include "tests/support/fuzz.h"

void fuzz_one(const FuzzInput *input) {
    Options options;
    SyncFilter filter = {0};
    Error error;
    options_recognise(input->text, input->size);
    options_parse(input->arena, input->text, &options, &error);
    sync_filter_parse(input->arena, input->text, &filter, &error);
    fuzz_sql(input, "SELECT proj_crs_export('urn:ogc:def:ellipsoid:EPSG::7030', 'WKT2', ?2)");
}
