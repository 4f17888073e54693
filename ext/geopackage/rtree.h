/* A layer's spatial index, while all of its geometries change. */
#ifndef EXT_GEOPACKAGE_RTREE_H
#define EXT_GEOPACKAGE_RTREE_H

#include "ext/geopackage/layer.h"

/* The index's update triggers, as SQL. All zero is none. */
typedef struct {
    const char **definitions;
    size_t count;
} RtreeTriggers;

/* Drops the triggers, which would move each entry alone and need the ST_ functions. */
bool rtree_suspend(Call *call, const Layer *layer, RtreeTriggers *triggers);

/* Makes the index true of the table, of whose geometries `entries` are not empty, and puts the triggers back. */
bool rtree_resume(Call *call, const Layer *layer, const RtreeTriggers *triggers, sqlite3_int64 entries);

#endif
