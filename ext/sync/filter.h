/* The options of proj_sync, in projsync's flags, and which entries of files.geojson they choose. */
#ifndef EXT_SYNC_FILTER_H
#define EXT_SYNC_FILTER_H

#include "engine/crs/search/options.h"
#include "engine/text/json.h"

typedef struct {
    const char *file, *source_id, *area_of_use, *bbox, *spatial_test;
    const char *endpoint, *local_index, *target_dir;
    bool all, list_files, dry_run, exclude_world, any_version, user_directory, system_directory, ignored;
    Options box;              /* the bbox, as numbers */
    const char *data_version; /* the registry's, such as "1.12"; the caller sets it */
} SyncFilter;

bool sync_filter_parse(Arena *arena, const char *text, SyncFilter *filter, Error *error);
bool sync_filter_accepts(const SyncFilter *filter, const Json *feature);

#endif
