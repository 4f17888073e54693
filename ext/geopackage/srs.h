/* A GeoPackage's own table of CRSs, gpkg_spatial_ref_sys. */
#ifndef EXT_GEOPACKAGE_SRS_H
#define EXT_GEOPACKAGE_SRS_H

#include "ext/geopackage/transaction.h"

/* The text that defines an srs_id, and the epoch of its coordinates or NaN. */
bool srs_read(Call *call, const char *schema, int srs_id, const char **definition, double *epoch);

/* Finds the CRS in the table, or adds it. The epoch is noted only for a dynamic CRS. */
bool srs_register(Transaction *transaction, const char *definition, double epoch, int *srs_id);

#endif
