/* The table of geometry types. */
#include "ext/geometry/types.h"

const GeometryType geometry_types[TYPE_COUNT] = {
    [TYPE_POINT] = {"Point", SHAPE_POINT},
    [TYPE_LINE_STRING] = {"LineString", SHAPE_LINE},
    [TYPE_POLYGON] = {"Polygon", SHAPE_RINGS},
    [TYPE_MULTI_POINT] = {"MultiPoint", SHAPE_MEMBERS, TYPE_POINT},
    [TYPE_MULTI_LINE_STRING] = {"MultiLineString", SHAPE_MEMBERS, TYPE_LINE_STRING},
    [TYPE_MULTI_POLYGON] = {"MultiPolygon", SHAPE_MEMBERS, TYPE_POLYGON},
    [TYPE_COLLECTION] = {"GeometryCollection", SHAPE_MEMBERS},
    [8] = {"CircularString", SHAPE_ARCS, 0, true},
    [9] = {"CompoundCurve", SHAPE_MEMBERS, TYPE_LINE_STRING, true},
    [10] = {"CurvePolygon", SHAPE_MEMBERS, TYPE_LINE_STRING, true},
    [11] = {"MultiCurve", SHAPE_MEMBERS, TYPE_LINE_STRING},
    [12] = {"MultiSurface", SHAPE_MEMBERS, TYPE_POLYGON},
    [15] = {"PolyhedralSurface", SHAPE_MEMBERS, TYPE_POLYGON},
    [16] = {"TIN", SHAPE_MEMBERS, TYPE_POLYGON},
    [17] = {"Triangle", SHAPE_RINGS},
};

bool geometry_too_deep(Error *error) {
    return FAIL(error, ERROR_LIMIT, "the geometry's collections are nested more than %d deep; flatten them",
                GEOMETRY_MAX_DEPTH);
}
