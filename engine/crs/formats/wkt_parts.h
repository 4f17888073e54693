/* Readers of the elements that WKT's dialects share. Each fails with the position of what it cannot read. */
#ifndef ENGINE_CRS_FORMATS_WKT_PARTS_H
#define ENGINE_CRS_FORMATS_WKT_PARTS_H

#include "engine/crs/formats/recognise.h"
#include "engine/crs/formats/wkt_tree.h"

/* Reports that the element lacks something. Always false. */
bool wkt_lacks(const Reader *reader, const WktNode *node, const char *what);
/* The child, or NULL with the error. */
const WktNode *wkt_require(const Reader *reader, const WktNode *node, const char *keyword);
bool wkt_read_number(const Reader *reader, const WktNode *node, size_t index, const char *what, double *number);

bool wkt_read_identifier(const Reader *reader, const WktNode *node, Identifier *id);
bool wkt_read_label(const Reader *reader, const WktNode *node, Label *label);
/* The unit among the node's children; `unit` stays as it is if there is none. A plain UNIT is of the given kind. */
bool wkt_read_unit(const Reader *reader, const WktNode *node, UnitKind kind, Unit *unit);
bool wkt_read_ellipsoid(const Reader *reader, const WktNode *node, CrsEllipsoid *ellipsoid);
/* `node` may be NULL, for Greenwich. Its longitude is in `unit` unless it has its own. */
bool wkt_read_meridian(const Reader *reader, const WktNode *node, Unit unit, PrimeMeridian *meridian);
/* From DATUM, VDATUM, EDATUM or ENSEMBLE, with Greenwich as its meridian. */
Datum *wkt_read_datum(const Reader *reader, const WktNode *node, DatumKind kind);
/* Reads the node's AXIS children into a coordinate system whose kind is set. Those without a unit take `unit`. */
bool wkt_read_axes(const Reader *reader, const WktNode *node, Unit unit, CoordinateSystem *cs);

/* A CRS of any dialect, as the text has it. */
const Crs *wkt_read_crs(const Reader *reader, const WktNode *node);
const Crs *wkt1_read_geographic(const Reader *reader, const WktNode *node);
const Crs *wkt1_read_geocentric(const Reader *reader, const WktNode *node);
const Crs *wkt1_read_projected(const Reader *reader, const WktNode *node);
const Crs *wkt1_read_vertical(const Reader *reader, const WktNode *node);
const Crs *wkt1_read_local(const Reader *reader, const WktNode *node);
/* Joins two CRSs, which gives a 3D CRS if the second is WKT1's way to say ellipsoidal height. `label` may be NULL. */
const Crs *wkt_read_pair(const Reader *reader, const WktNode *first, const WktNode *second, const Label *label);

/* CONVERSION, DERIVINGCONVERSION, ABRIDGEDTRANSFORMATION, COORDINATEOPERATION or CONCATENATEDOPERATION. Parameters
 * without a unit take `angle` or `length`. */
const CrsOperation *wkt_read_operation(const Reader *reader, const WktNode *node, Unit angle, Unit length);
/* The CRS inside the child, such as SOURCECRS. */
const Crs *wkt_read_wrapped_crs(const Reader *reader, const WktNode *node, const char *keyword);
/* The node's PARAMETER and PARAMETERFILE children. */
bool wkt_read_parameters(const Reader *reader, const WktNode *node, Unit angle, Unit length, CrsOperation *operation);

#endif
