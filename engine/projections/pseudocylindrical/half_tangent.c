/* Maps whose parallels follow t = tan(phi/2), as in a stereographic view. Snyder, Flattening the Earth (1993). */
#include "engine/math/roots.h"
#include "engine/projections/pseudocylindrical/parallels.h"

/* y = qt; the width is one of these. */
typedef struct {
    double (*width)(const Design *d, double t);
} Meridians;

static double gall_width(const Design *d, double t) {
    (void)t;
    return d->p;
}

static double foucaut_width(const Design *d, double t) {
    return d->p * (1 - t) * (1 + t) / square(1 + t * t);
}

static double fahey_width(const Design *d, double t) {
    return d->p * cosine_of_sine(t);
}

static double times_width(const Design *d, double t) {
    return d->p - d->r * square(quick_sin(QUARTER_PI * t));
}

static MapParallel stereographic_at_latitude(const ParallelMap *map, double phi) {
    const Meridians *meridians = map->design.table;
    double t = fabs(phi) == HALF_PI ? copysign(1, phi) : quick_tan(phi / 2);
    return (MapParallel){phi, map->design.q * t, meridians->width(&map->design, t)};
}

static MapParallel stereographic_at_ordinate(const ParallelMap *map, double y) {
    const Meridians *meridians = map->design.table;
    double t = y / map->design.q;
    return (MapParallel){2 * quick_atan(t), y, meridians->width(&map->design, t)};
}

static const Formula stereographic = {stereographic_at_latitude, stereographic_at_ordinate};
static const Meridians gall = {gall_width}, foucaut = {foucaut_width}, fahey = {fahey_width}, times = {times_width};

CYLINDER(gall, "Gall (Gall Stereographic)", &stereographic, .p = SQRT2 / 2, .q = 1 + SQRT2 / 2, .table = &gall);
PSEUDOCYLINDER(fouc, "Foucaut", TRAIT_EQUAL_AREA, &stereographic, .p = 1, .q = 2, .table = &foucaut);
PSEUDOCYLINDER(fahey, "Fahey", 0, &stereographic, .p = 0.819152, .q = 1.819152, .table = &fahey);
PSEUDOCYLINDER(times, "Times", 0, &stereographic, .p = 0.74482, .q = 1.70711, .r = 0.34588, .table = &times);

/* Nell-Hammer: y = 2(phi - t), which levels off at the pole like the square of the distance from it. */
static Tangent nell_hammer_ordinate(const void *unused, double phi) {
    (void)unused;
    double t = quick_tan(phi / 2);
    return (Tangent){2 * (phi - t), 1 - t * t};
}

static MapParallel nell_hammer_at_latitude(const ParallelMap *map, double phi) {
    Tangent y = nell_hammer_ordinate(map, phi);
    return (MapParallel){phi, y.value, 1 / (2 - y.slope)};
}

static MapParallel nell_hammer_at_ordinate(const ParallelMap *map, double y) {
    double g = sqrt(map->north - fabs(y));
    double guess = fabs(y) < 0.5 ? fabs(y) * (1 + y * y / 12) : HALF_PI - g * (1 + g * (1.0 / 3 + 0.095 * g));
    double phi = g < 3e-8 ? HALF_PI : find_root(nell_hammer_ordinate, map, fabs(y), 0, HALF_PI, guess);
    return (MapParallel){copysign(phi, y), y, (1 + quick_cos(phi)) / 2};
}

static const Formula nell_hammer = {nell_hammer_at_latitude, nell_hammer_at_ordinate};

PSEUDOCYLINDER(nell_h, "Nell-Hammer", TRAIT_EQUAL_AREA, &nell_hammer);
