/* Gauss's conformal sphere, which fits the ellipsoid most closely at one latitude. Hotine's aposphere leads to the same
 * formulas. Longitudes on it are n times as large, and so are differences of isometric latitude. */
#ifndef ENGINE_PROJECTIONS_OBLIQUE_GAUSS_SPHERE_H
#define ENGINE_PROJECTIONS_OBLIQUE_GAUSS_SPHERE_H

#include "engine/earth/latitudes.h"
#include "engine/projections/sphere.h"

typedef struct {
    double n, shift;
    double radius;
    double phi0; /* the latitude of contact, on the sphere */
    double e;
    AuxiliaryLatitude conformal;
} GaussSphere;

void gauss_sphere_init(GaussSphere *sphere, const Ellipsoid *ellipsoid, double phi0);
/* The isometric latitude on the sphere, for a latitude on the ellipsoid. */
double gauss_sphere_isometric(const GaussSphere *sphere, double phi);
/* To a unit vector, and back from one of any length. */
Vector gauss_sphere_enter(const GaussSphere *sphere, LonLat point);
LonLat gauss_sphere_leave(const GaussSphere *sphere, Vector point);

#endif
