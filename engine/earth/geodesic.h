/* Geodesics, after C. F. F. Karney, "Algorithms for geodesics", Journal of Geodesy 87 (2013), 43-55.
 * Angles are DEGREES, so that right angles are exact; azimuths run clockwise from north. Lengths are in the unit of
 * the ellipsoid. Latitudes must lie in [-90, 90]; longitudes and azimuths come back in [-180, 180]. NaN gives NaN.
 * At a pole, an azimuth is its limit along the given meridian. Nothing here allocates. */
#ifndef ENGINE_EARTH_GEODESIC_H
#define ENGINE_EARTH_GEODESIC_H

#include <stdbool.h>
#include <stddef.h>

enum { GEODESIC_ORDER = 6, GEODESIC_SAMPLES = 56, GEODESIC_MAX_AXIS_RATIO = 3 };

/* An ellipsoid, prepared. It holds no pointers and may be copied. */
typedef struct {
    double a, b, f;
    double second_es; /* e'², the second eccentricity squared */
    bool near_sphere; /* series in ε serve; otherwise the integrands are sampled */
    /* Near a sphere: [l][j] multiplies ε^(l+j) sin 2lσ in the longitude integral, or ε^j σ for l = 0. */
    double longitude[GEODESIC_ORDER][GEODESIC_ORDER];
    double cosines[GEODESIC_SAMPLES + 1]; /* otherwise: a quarter of a wave */
} Geodesic;

extern const Geodesic geodesic_wgs84;

/* f is negative when prolate. Fails unless a is positive and neither axis exceeds the other by more than
 * GEODESIC_MAX_AXIS_RATIO times. */
bool geodesic_init(Geodesic *earth, double a, double f);

typedef struct {
    double distance;
    double azimuth, final_azimuth; /* the direction of travel at each end */
} GeodesicPath;

typedef struct {
    double lon, lat;
    double azimuth; /* the direction of travel there */
} GeodesicPoint;

/* The shortest path between two points; and its length alone, to the same bits, several times sooner. */
GeodesicPath geodesic_inverse(const Geodesic *earth, double lon1, double lat1, double lon2, double lat2);
double geodesic_distance(const Geodesic *earth, double lon1, double lat1, double lon2, double lat2);

/* Where a path leads. The distance may be negative, or go round more than once. */
GeodesicPoint geodesic_direct(const Geodesic *earth, double lon, double lat, double azimuth, double distance);

/* West is greater than east across the antimeridian; a circle that holds a pole spans -180 to 180. */
typedef struct {
    double west, south, east, north;
} GeodesicBox;

/* A box that holds every point within `radius`, which is not negative. */
GeodesicBox geodesic_box(const Geodesic *earth, double lon, double lat, double radius);

/* A sum that keeps its rounding error. */
typedef struct {
    double value, error;
} GeodesicSum;

/* A polygon that is given one vertex at a time. All zero is an empty one. */
typedef struct {
    size_t count;
    double first_lon, first_lat, last_lon, last_lat;
    double turned; /* degrees of longitude, eastward */
    GeodesicSum area, length;
} GeodesicRing;

void geodesic_ring_add(const Geodesic *earth, GeodesicRing *ring, double lon, double lat);
/* Closes a copy of the ring. The area is that of the smaller side: positive if it lies to the left. */
void geodesic_ring_measure(const Geodesic *earth, const GeodesicRing *ring, double *area, double *perimeter);

#endif
