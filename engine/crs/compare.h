/* Whether two definitions give the same coordinates. Names count only for datums, which have nothing else. */
#ifndef ENGINE_CRS_COMPARE_H
#define ENGINE_CRS_COMPARE_H

#include "engine/crs/model.h"

/* Ignoring case and all but letters and digits. */
bool names_equal(const char *a, const char *b);
/* To ten significant digits. */
bool numbers_close(double a, double b);

bool ellipsoids_equal(const CrsEllipsoid *a, const CrsEllipsoid *b);
/* The same kind, ellipsoid and prime meridian. */
bool datum_figures_equal(const Datum *a, const Datum *b);
/* The same figure and meridian, and the same identifier or name (less "D_" and "ensemble"). Readers give a datum the
 * registry's name where they know it by an alias. */
bool datums_equal(const Datum *a, const Datum *b);
/* Whether its name says nothing: "unknown", "Unknown based on GRS80 ellipsoid". */
bool datum_is_unknown(const Datum *datum);
/* Two projections on this ellipsoid, even if by different methods: Mercator's variants, Lambert's. */
bool conversions_equal(const CrsOperation *a, const CrsOperation *b, const CrsEllipsoid *ellipsoid);
bool coordinate_systems_equal(const CoordinateSystem *a, const CoordinateSystem *b, bool ignore_axis_order);
/* The axes of a projected CRS's base never count. */
bool crs_equal(const Crs *a, const Crs *b, bool ignore_axis_order);
/* Whether two bound CRSs have the same shift to the same datum. */
bool bindings_equal(const Crs *a, const Crs *b);

#endif
