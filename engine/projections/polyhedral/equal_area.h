/* An equal-area map of the ellipsoid on a regular solid's net. */
#ifndef ENGINE_PROJECTIONS_POLYHEDRAL_EQUAL_AREA_H
#define ENGINE_PROJECTIONS_POLYHEDRAL_EQUAL_AREA_H

#include "engine/earth/latitudes.h"
#include "engine/operation/operation.h"
#include "engine/projections/polyhedral/net.h"

typedef struct {
    LonLat pole; /* of the solid; each part is NaN if not given, as is the azimuth */
    double azimuth;
    const char *net_name;
    bool dual;
    Axes axes; /* the solid's frame */
    Net net;
    AuxiliaryLatitude authalic;
} PolyhedralMap;

/* For a state that begins with a PolyhedralMap. */
#define POLYHEDRAL_PARAMETERS                                                                                          \
    {"orient_lat",                                                                                                     \
     PARAM_LATITUDE,                                                                                                   \
     OPTIONAL,                                                                                                         \
     offsetof(PolyhedralMap, pole.phi),                                                                                \
     "latitude of the solid's first vertex",                                                                           \
     .fallback = NAN},                                                                                                 \
        {"orient_lon",   PARAM_LONGITUDE, OPTIONAL, offsetof(PolyhedralMap, pole.lam), "longitude of that vertex",     \
         .fallback = NAN},                                                                                             \
        {"azi",                                                                                                        \
         PARAM_ANGLE,                                                                                                  \
         OPTIONAL,                                                                                                     \
         offsetof(PolyhedralMap, azimuth),                                                                             \
         "rotation of the solid about that vertex",                                                                    \
         .fallback = NAN},                                                                                             \
        {"net", PARAM_TEXT, OPTIONAL, offsetof(PolyhedralMap, net_name),                                               \
         "how the solid is unfolded: tsea or triangle; dsea, a5, crescent or flower; isea"},                           \
    {                                                                                                                  \
        "dual", PARAM_FLAG, OPTIONAL, offsetof(PolyhedralMap, dual),                                                   \
            "use the dual solid, with straight lines from its vertices"                                                \
    }

/* Puts the origin at (lon_0, lat_0) if either is given. */
bool polyhedral_setup(PolyhedralMap *map, Setup *setup, const Solid *solid, bool from_vertex);
Status polyhedral_project(const void *state, LonLat in, XY *out);
Status polyhedral_unproject(const void *state, XY in, LonLat *out);

#endif
