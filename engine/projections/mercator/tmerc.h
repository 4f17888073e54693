/* Transverse Mercator: the state of its two algorithms, between which the descriptors in tmerc.c choose. */
#ifndef ENGINE_PROJECTIONS_MERCATOR_TMERC_H
#define ENGINE_PROJECTIONS_MERCATOR_TMERC_H

#include "engine/earth/latitudes.h"
#include "engine/operation/stage.h"

typedef struct {
    Placement placement;
    /* ζ = ζ' + sin 2ζ' Σ alpha[k] cos^k 2ζ' maps the sphere's transverse Mercator to the ellipsoid's; beta maps back.
     */
    double alpha[6], beta[6];
    double xi0;      /* the origin's northing, as an angle */
    double near_eta; /* up to this easting the inverse series is exact */
    double widest_eta;
    LatitudeRatios conformal;
} Krueger;

typedef struct {
    Ellipsoid ellipsoid;
    double second_es, arc0;
    double arc[5];       /* the meridian arc is arc[0] φ + sin φ cos φ Σ arc[k + 1] sin^2k φ */
    double series_agree; /* within this longitude the inverse series undoes the forward one to 0.1 mm */
    AuxiliaryLatitude rectifying;
} PowerSeries;

void krueger_setup(Krueger *series, Setup *setup);
void power_series_setup(PowerSeries *series, Setup *setup);

#endif
