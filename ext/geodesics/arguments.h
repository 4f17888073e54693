/* The arguments that the geod_ functions share. */
#ifndef EXT_GEODESICS_ARGUMENTS_H
#define EXT_GEODESICS_ARGUMENTS_H

#include "engine/earth/geodesic.h"
#include "ext/call.h"

/* Two turns each way allow for unwrapped tracks; anything more is taken for metres. */
enum { GEODESIC_MAX_LONGITUDE = 720 };

static inline bool is_lon_lat(double lon, double lat) {
    return lon >= -GEODESIC_MAX_LONGITUDE && lon <= GEODESIC_MAX_LONGITUDE && lat >= -90 && lat <= 90;
}

/* Fails, saying why, unless is_lon_lat. */
bool check_lon_lat(double lon, double lat, Error *error);

/* Two arguments from `index` on. Each is NaN if NULL or blank. */
bool call_lon_lat(Call *call, int index, double *lon, double *lat);

/* The ellipsoid that an argument names, for the length of the call; WGS 84 if it is absent, and NULL if it is NULL. */
bool call_earth(Call *call, int index, const Geodesic **earth);

#endif
