/* Auxiliary latitudes, to full precision, as Fourier series in twice the angle. Radians; lengths in units of a. */
#ifndef ENGINE_EARTH_LATITUDES_H
#define ENGINE_EARTH_LATITUDES_H

#include "engine/earth/ellipsoid.h"

enum { SERIES_MAX_TERMS = 24 };

/* angle + Σ c[k] sin(2(k+1) angle), with as many terms as the flattening needs: 6 for the Earth, 0 for a sphere. */
typedef struct {
    int terms;
    double c[SERIES_MAX_TERMS];
} LatitudeSeries;

typedef struct {
    LatitudeSeries from_geodetic, to_geodetic;
    double radius; /* of the sphere with the same meridian length (rectifying) or area (authalic); 1 for conformal */
} AuxiliaryLatitude;

void conformal_latitude_init(AuxiliaryLatitude *latitude, const Ellipsoid *ellipsoid);
void authalic_latitude_init(AuxiliaryLatitude *latitude, const Ellipsoid *ellipsoid);
void rectifying_latitude_init(AuxiliaryLatitude *latitude, const Ellipsoid *ellipsoid);

/* The sum alone, from the angle's sine and cosine. */
double series_correction(const LatitudeSeries *series, double sine, double cosine);

double latitude_from_geodetic(const AuxiliaryLatitude *latitude, double phi);
double latitude_to_geodetic(const AuxiliaryLatitude *latitude, double auxiliary);

/* The distance from the equator along the meridian, and back. */
double meridian_arc(const AuxiliaryLatitude *rectifying, double phi);
double meridian_arc_with(const AuxiliaryLatitude *rectifying, double phi, double sin_phi, double cos_phi);
double latitude_of_arc(const AuxiliaryLatitude *rectifying, double arc);

/* psi = asinh(tan phi) - e atanh(e sin phi), and back. */
double isometric_latitude(const Ellipsoid *ellipsoid, double phi);
double latitude_of_isometric(const AuxiliaryLatitude *conformal, double psi);

#endif
