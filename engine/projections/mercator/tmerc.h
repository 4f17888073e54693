/* Transverse Mercator: the state of its two algorithms, between which the descriptors in tmerc.c choose. */
#ifndef ENGINE_PROJECTIONS_MERCATOR_TMERC_H
#define ENGINE_PROJECTIONS_MERCATOR_TMERC_H

#include "engine/earth/latitudes.h"
#include "engine/operation/stage.h"

enum { ZONE_ROWS = 7, ZONE_TERMS = 6 };

/* How far from the meridian the rows are good to a nanometre or two: a little over 6°. */
#define ZONE_REACH 0.106

/* The map near its meridian, one way, as two sums: Σ rows[k][j] u^2k cos^2j θ.
 * Forward, u = λ and θ = φ; then η = u cos θ first, and ξ = θ + sin θ cos θ second.
 * Back, u = η / cos ξ and θ = ξ; then λ = u first, and φ = θ + sin θ cos θ second. */
typedef struct {
    double reach; /* of u; 0 on an ellipsoid that is too flat for so few terms */
    double rows[ZONE_ROWS][ZONE_TERMS][2];
} Zone;

typedef struct {
    Placement placement;
    Zone forward_zone, inverse_zone;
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

void zones_setup(Zone *forward, Zone *inverse, const Ellipsoid *ellipsoid);
void krueger_setup(Krueger *series, Setup *setup);
void power_series_setup(PowerSeries *series, Setup *setup);

#endif
