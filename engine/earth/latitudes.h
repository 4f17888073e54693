/* Auxiliary latitudes, to full precision, as Fourier series in twice the angle. Radians; lengths in units of a. */
#ifndef ENGINE_EARTH_LATITUDES_H
#define ENGINE_EARTH_LATITUDES_H

#include "engine/earth/ellipsoid.h"

enum { SERIES_SHORT = 6, SERIES_MAX_TERMS = 64 };

/* The flattest ellipsoid for which the series reach full precision. Projections refuse flatter ones. */
#define SERIES_MAX_FLATTENING 0.5

/* A smooth function of cos 2φ, as Σ c[k] sin(2(k+1)φ) / sin 2φ, with as many terms as the flattening needs. For
 * SERIES_SHORT terms, which is enough for the Earth, c holds the coefficients of the powers of cos 2φ instead. */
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

/* A short series from a table whose row j holds the coefficients of n^(j+1) … n^6 in the factor of sin 2(j+1)φ. */
void series_from_table(const double table[SERIES_SHORT][SERIES_SHORT], double n, double c[SERIES_SHORT]);

/* What to add to an angle, from its sine and cosine: the series times sin 2φ. */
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

/* For formulas that want an auxiliary latitude's sine and cosine and never the angle: see latitude_lanes.h. */
typedef struct {
    LatitudeSeries sine, cosine, to_geodetic;
    LatitudeSeries isometric; /* conformal only */
    double radius;
} LatitudeRatios;

/* One latitude as the lanes would give it, for setups: the same bits on every machine. */
typedef struct {
    double sin, cos;      /* of the auxiliary latitude, times `norm` */
    double norm;          /* 1 for the authalic latitude */
    double isometric;     /* conformal only */
    double normal_radius; /* N */
    double radius;        /* of the parallel: N cos φ */
} Parallel;

Parallel conformal_parallel(const LatitudeRatios *conformal, const Ellipsoid *ellipsoid, double phi);
Parallel authalic_parallel(const LatitudeRatios *authalic, const Ellipsoid *ellipsoid, double phi);

void conformal_ratios_init(LatitudeRatios *ratios, const Ellipsoid *ellipsoid);
void authalic_ratios_init(LatitudeRatios *ratios, const Ellipsoid *ellipsoid);
/* Cut at n^6, as Krüger's series is, and without the isometric series. */
void sixth_order_conformal_ratios_init(LatitudeRatios *ratios, const Ellipsoid *ellipsoid);

#endif
