/* The two common mistakes with angles: swapped axes, and projected coordinates given as degrees. */
#include "engine/point_error.h"

#include "engine/operation/stage.h"

void endpoint_explain(const Endpoint *source, Coord given, Error *error) {
    bool latitude_first = source->roles[0] == AXIS_LATITUDE;
    if (error->kind != ERROR_POINT_INVALID || (!latitude_first && source->roles[1] != AXIS_LATITUDE))
        return;
    double longitude = latitude_first ? given.y : given.x, latitude = latitude_first ? given.x : given.y;
    double pole = 90 / source->degrees_per_unit;
    const char *unit = source->degrees_per_unit == 1 ? "°" : " in this CRS's unit";
    if (fabs(longitude) > pole * LARGEST_LONGITUDE / HALF_PI || fabs(latitude) > 4 * pole)
        error_set(error, ERROR_POINT_INVALID,
                  "(%.12g, %.12g) is no longitude and latitude; if it is projected, give its own CRS as the source",
                  given.x, given.y);
    else if (fabs(latitude) > pole)
        error_set(error, ERROR_POINT_INVALID, "latitude %.12g is outside ±%.10g%s; %s comes first here, %s", latitude,
                  pole, unit, latitude_first ? "latitude" : "longitude",
                  fabs(longitude) <= pole ? "are the two swapped?" : "check the coordinates");
}
