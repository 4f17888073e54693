/* A GeoPackage's feature table, and what the package says about it (OGC 12-128). */
#ifndef EXT_GEOPACKAGE_LAYER_H
#define EXT_GEOPACKAGE_LAYER_H

#include "ext/call.h"
#include "ext/geometry/geometry.h"

/* The texts are in call->arena. */
typedef struct {
    const char *schema, *table, *column;
    const char *key;   /* the integer primary key */
    const char *rtree; /* NULL if it has none */
    int srs_id;
} Layer;

/* Looks through the connection's databases in order; "schema.table" picks one. */
bool layer_find(Call *call, const char *name, Layer *layer);

/* These also change the views that show the layer's geometries. */
bool layer_set_srs(Call *call, const Layer *layer, int srs_id);
bool layer_set_extent(Call *call, const Layer *layer, const Envelope *extent);

/* The geometry in one column of a row: a GeoPackage blob, or GEOMETRY_BLANK for NULL. */
bool layer_column_geometry(Call *call, sqlite3_stmt *statement, int column, Geometry *geometry);

#endif
