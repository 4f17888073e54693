/* Cylinders about the Earth's axis. Snyder, Map Projections: A Working Manual (1987), ch. 10 and 11. */
#include "engine/projections/pseudocylindrical/parallels.h"

/* Equal-area: p is the scale along the equator, and y = q sin(authalic latitude). */
static MapParallel equal_area_at_latitude(const ParallelMap *map, double phi) {
    double authalic = map->es == 0 ? phi : latitude_from_geodetic(map->auxiliary, phi);
    return (MapParallel){phi, map->design.q * quick_sin(authalic), map->design.p};
}

static MapParallel equal_area_at_ordinate(const ParallelMap *map, double y) {
    double authalic = latitude_of_sine(y / map->design.q);
    return (MapParallel){map->es == 0 ? authalic : latitude_to_geodetic(map->auxiliary, authalic), y, map->design.p};
}

static bool prepare_equal_area(ParallelMap *map, Setup *setup) {
    double true_scale = map->given.latitude;
    if (fabs(true_scale) >= HALF_PI)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "lat_ts must lie between the poles, not on one");
    if (!parallels_use_latitude(map, setup, authalic_latitude_init))
        return false;
    map->design.p = isnan(true_scale) ? setup->frame.k0
                                      : cos(true_scale) * prime_vertical_radius(&setup->ellipsoid, sin(true_scale));
    map->design.q = square(map->auxiliary->radius) / map->design.p;
    return true;
}

static const Formula equal_area = {equal_area_at_latitude, equal_area_at_ordinate, prepare_equal_area};

static const Parameter equal_area_parameters[] = {
    {"lat_ts", PARAM_LATITUDE, OPTIONAL, GIVEN(latitude), "latitude of true scale; overrides k_0", .fallback = NAN},
    {"k_0", PARAM_NUMBER, OPTIONAL, NOT_STORED, "scale along the equator", .fallback = 1, .positive = true},
    {0},
};

PARALLEL_MAP(cea, "Equal Area Cylindrical", "cylindrical", TRAIT_EQUAL_AREA | TRAIT_WRAPS, equal_area_parameters, NULL,
             &equal_area);

/* The view from the centre, in which the poles are at infinity. */
static MapParallel central_at_latitude(const ParallelMap *map, double phi) {
    (void)map;
    return (MapParallel){phi, fabs(phi) < HALF_PI - 1e-10 ? quick_tan(phi) : copysign(HUGE_VAL, phi), 1};
}

static MapParallel central_at_ordinate(const ParallelMap *map, double y) {
    (void)map;
    return (MapParallel){atan(y), y, 1};
}

static const Formula central = {central_at_latitude, central_at_ordinate};

CYLINDER(cc, "Central Cylindrical", &central);

/* Miller (1942): Mercator's ordinate of four fifths of the latitude, stretched by five quarters. */
static MapParallel miller_at_latitude(const ParallelMap *map, double phi) {
    (void)map;
    double sine = quick_sin(0.8 * fabs(phi));
    return (MapParallel){phi, copysign(0.625 * log((1 + sine) / (1 - sine)), phi), 1};
}

static MapParallel miller_at_ordinate(const ParallelMap *map, double y) {
    (void)map;
    double growth = exp(0.8 * y);
    return (MapParallel){2.5 * atan((growth - 1) / (growth + 1)), y, 1};
}

static const Formula miller = {miller_at_latitude, miller_at_ordinate};

CYLINDER(mill, "Miller Cylindrical", &miller);
