/* Well-known parts of the model, and ways to take a CRS apart and to vary it.
 * Those that take an arena give NULL only when out of memory, and the CRS itself when there is nothing to change. */
#ifndef ENGINE_CRS_PARTS_H
#define ENGINE_CRS_PARTS_H

#include "base/arena.h"
#include "engine/crs/model.h"
#include "engine/earth/ellipsoid.h"

extern const Unit unit_metre, unit_foot, unit_us_foot, unit_degree, unit_grad, unit_radian, unit_arc_second, unit_unity,
    unit_ppm, unit_year;
/* The well-known unit of this size (to ten digits, as texts round them), or NULL. */
const Unit *unit_known(UnitKind kind, double to_si);

static inline double measure_si(Measure measure) {
    return measure.value * measure.unit.to_si;
}
/* Exact for a value that is already in that unit. */
double measure_in(Measure measure, const Unit *unit);
double measure_degrees(Measure measure);

extern const PrimeMeridian meridian_greenwich;
/* EPSG:4326, 4979 and 4978, without usages or ensemble members, for use without the registry. */
extern const Crs crs_wgs84, crs_wgs84_3d, crs_wgs84_geocentric;

CoordinateSystem cs_lat_lon(Unit angle);
CoordinateSystem cs_lon_lat(Unit angle);
CoordinateSystem cs_east_north(Unit length);
CoordinateSystem cs_geocentric(Unit length);
CoordinateSystem cs_height(Unit length); /* gravity-related, up */
/* Adds an ellipsoidal height as the third axis. */
CoordinateSystem cs_with_height(CoordinateSystem cs, Unit length);
/* The two axes of a polar projection, which both point "south" (around the north pole) or "north". */
CoordinateSystem cs_polar(Unit length, bool north_pole, double central_meridian);

/* How a coordinate system's axes stand to east, north and up: axis i holds component `order[i]` (1 east or X, 2 north
 * or Y, 3 up or Z), negative if it points the other way. Polar axes count as the easting and northing that they are.
 * Entries past cs->count are 2 and 3, unchanged. False if the directions are not of this kind. */
bool cs_axis_order(const CoordinateSystem *cs, int order[3]);

bool identifier_equal(Identifier a, Identifier b); /* false if either is absent */
int identifier_epsg(Identifier id);                /* the EPSG code, or 0 */
/* The parameter with this EPSG code or, failing that, this name (which may be NULL); or NULL. */
const ParameterValue *operation_parameter(const CrsOperation *operation, int epsg, const char *name);

Ellipsoid ellipsoid_from_model(const CrsEllipsoid *ellipsoid);

const Crs *crs_unbound(const Crs *crs);    /* without its binding, if it has one */
const Crs *crs_horizontal(const Crs *crs); /* unbound, and a compound CRS's first part; NULL for a vertical CRS */
const Crs *crs_vertical(const Crs *crs);   /* unbound likewise, or NULL */
const Crs *crs_geodetic(const Crs *crs);   /* the geographic or geocentric CRS at the bottom, or NULL */
/* The longitude from which a geodetic or projected CRS counts its own, or at which it has its X axis. */
double crs_meridian_degrees(const Crs *crs);
/* The ellipsoid of any CRS that has one. */
bool crs_ellipsoid(const Crs *crs, Ellipsoid *ellipsoid);
/* "geographic 2D", "geographic 3D", "geocentric", "projected", "vertical", "compound", "engineering"… */
const char *crs_type_name(const Crs *crs);
/* The EPSG or ESRI code, or 0. */
int crs_srid(const Crs *crs);

Crs *crs_copy(Arena *arena, const Crs *crs); /* shallow */
/* "A + B". */
const Crs *crs_compound(Arena *arena, const Crs *horizontal, const Crs *vertical);
/* With an ellipsoidal height in metres, or without its third axis or vertical part. A changed CRS has no identifier. */
const Crs *crs_to_3d(Arena *arena, const Crs *crs);
const Crs *crs_to_2d(Arena *arena, const Crs *crs);
/* Whether pyproj's always_xy would swap its first two axes; and the CRS so swapped, which keeps its identifier. */
bool crs_is_north_first(const Crs *crs);
const Crs *crs_in_xy_order(Arena *arena, const Crs *crs);

#endif
