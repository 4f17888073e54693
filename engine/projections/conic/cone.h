/* A cone laid flat: parallels are arcs about the apex, and meridians are its radii. */
#ifndef ENGINE_PROJECTIONS_CONIC_CONE_H
#define ENGINE_PROJECTIONS_CONIC_CONE_H

#include "engine/operation/operation.h"
#include "engine/projections/sphere.h"

/* Radii are negative on a cone whose apex is to the south. */
typedef struct {
    double n;      /* the angle at the apex for each unit of longitude */
    double apex_y; /* the radius of the origin */
    bool over;
} FlatCone;

static inline XY flat_cone_place(const FlatCone *cone, double radius, double lam) {
    return (XY){radius * quick_sin(cone->n * lam), cone->apex_y - radius * quick_cos(cone->n * lam)};
}

/* Gives the radius. Where a map carries the pole a little past the apex, that cap lies in the cone's gap. */
static inline double flat_cone_locate(const FlatCone *cone, XY point, double *lam) {
    double side = copysign(1, cone->n), down = cone->apex_y - point.y;
    double radius = side * length_of(point.x, down);
    double angle = fabs(radius) < 1e-15 ? 0 : angle_of(side * point.x, side * down);
    double half_width = fabs(cone->n) * PI;
    if (!cone->over && fabs(angle) > half_width + 1e-6 && PI - fabs(angle) <= half_width + ANGLE_SLACK) {
        angle -= copysign(PI, angle);
        radius = -radius;
    }
    *lam = angle / cone->n;
    return radius;
}

#endif
