/* Well-known units, meridians, coordinate systems and CRSs, and small questions about the model's parts. */
#include "engine/crs/parts.h"

#include <string.h>

#include "base/ascii.h"
#include "engine/crs/compare.h"

#define METRE                                                                                                          \
    {                                                                                                                  \
        "metre", UNIT_LENGTH, 1, {                                                                                     \
            "EPSG", "9001"                                                                                             \
        }                                                                                                              \
    }
#define DEGREE_UNIT                                                                                                    \
    {                                                                                                                  \
        "degree", UNIT_ANGLE, DEGREE, {                                                                                \
            "EPSG", "9102"                                                                                             \
        }                                                                                                              \
    }
#define GREENWICH                                                                                                      \
    {                                                                                                                  \
        {.name = "Greenwich", .id = {"EPSG", "8901"}}, {                                                               \
            0, DEGREE_UNIT                                                                                             \
        }                                                                                                              \
    }
#define LATITUDE                                                                                                       \
    { "Geodetic latitude", "Lat", "north", DEGREE_UNIT }
#define LONGITUDE                                                                                                      \
    { "Geodetic longitude", "Lon", "east", DEGREE_UNIT }
#define HEIGHT                                                                                                         \
    { "Ellipsoidal height", "h", "up", METRE }
#define GEOCENTRIC(letter)                                                                                             \
    { "Geocentric " letter, letter, "geocentric" letter, METRE }

const Unit unit_metre = METRE;
const Unit unit_foot = {"foot", UNIT_LENGTH, 0.3048, {"EPSG", "9002"}};
const Unit unit_us_foot = {"US survey foot", UNIT_LENGTH, 1200.0 / 3937, {"EPSG", "9003"}};
const Unit unit_degree = DEGREE_UNIT;
const Unit unit_grad = {"grad", UNIT_ANGLE, PI / 200, {"EPSG", "9105"}};
const Unit unit_radian = {"radian", UNIT_ANGLE, 1, {"EPSG", "9101"}};
const Unit unit_arc_second = {"arc-second", UNIT_ANGLE, ARC_SECOND, {"EPSG", "9104"}};
const Unit unit_unity = {"unity", UNIT_SCALE, 1, {"EPSG", "9201"}};
const Unit unit_ppm = {"parts per million", UNIT_SCALE, 1e-6, {"EPSG", "9202"}};
const Unit unit_year = {"year", UNIT_TIME, 31556925.445, {"EPSG", "1029"}};
static const Unit unit_kilometre = {"kilometre", UNIT_LENGTH, 1000, {"EPSG", "9036"}};

const PrimeMeridian meridian_greenwich = GREENWICH;

static const Datum datum_wgs84 = {
    .label = {.name = "World Geodetic System 1984", .id = {"EPSG", "6326"}},
    .kind = DATUM_GEODETIC,
    .ellipsoid = {{.name = "WGS 84", .id = {"EPSG", "7030"}}, {6378137, METRE}, 298.257223563, 0, "Earth"},
    .meridian = GREENWICH,
};

const Crs crs_wgs84 = {{.name = "WGS 84", .id = {"EPSG", "4326"}},
                       CRS_GEOGRAPHIC,
                       &datum_wgs84,
                       {CS_ELLIPSOIDAL, {"EPSG", "6422"}, 2, {LATITUDE, LONGITUDE}}};
const Crs crs_wgs84_3d = {{.name = "WGS 84", .id = {"EPSG", "4979"}},
                          CRS_GEOGRAPHIC,
                          &datum_wgs84,
                          {CS_ELLIPSOIDAL, {"EPSG", "6423"}, 3, {LATITUDE, LONGITUDE, HEIGHT}}};
const Crs crs_wgs84_geocentric = {
    {.name = "WGS 84", .id = {"EPSG", "4978"}},
    CRS_GEOCENTRIC,
    &datum_wgs84,
    {CS_CARTESIAN, {"EPSG", "6500"}, 3, {GEOCENTRIC("X"), GEOCENTRIC("Y"), GEOCENTRIC("Z")}}};

const Unit *unit_known(UnitKind kind, double to_si) {
    static const Unit *const known[] = {&unit_metre,  &unit_foot,       &unit_us_foot, &unit_kilometre,
                                        &unit_degree, &unit_grad,       &unit_radian,  &unit_unity,
                                        &unit_ppm,    &unit_arc_second, &unit_year};
    for (size_t i = 0; i < COUNT_OF(known); i++)
        if (known[i]->kind == kind && numbers_close(known[i]->to_si, to_si))
            return known[i];
    return NULL;
}

double measure_in(Measure measure, const Unit *unit) {
    return fabs(measure.unit.to_si - unit->to_si) <= 1e-14 * unit->to_si ? measure.value
                                                                         : measure_si(measure) / unit->to_si;
}

double measure_degrees(Measure measure) {
    return measure.unit.to_si == unit_grad.to_si ? measure.value * 9 / 10 : measure_in(measure, &unit_degree);
}

static CoordinateSystem in_unit(CoordinateSystem cs, Unit unit) {
    if (unit.to_si != cs.axes[0].unit.to_si)
        cs.id = (Identifier){0};
    for (size_t i = 0; i < cs.count; i++)
        cs.axes[i].unit = unit;
    return cs;
}

CoordinateSystem cs_lat_lon(Unit angle) {
    return in_unit(crs_wgs84.cs, angle);
}

CoordinateSystem cs_lon_lat(Unit angle) {
    return (CoordinateSystem){
        CS_ELLIPSOIDAL, {0}, 2, {{"Longitude", "lon", "east", angle}, {"Latitude", "lat", "north", angle}}};
}

CoordinateSystem cs_east_north(Unit length) {
    return (CoordinateSystem){
        CS_CARTESIAN, {0}, 2, {{"Easting", "E", "east", length}, {"Northing", "N", "north", length}}};
}

CoordinateSystem cs_geocentric(Unit length) {
    return in_unit(crs_wgs84_geocentric.cs, length);
}

CoordinateSystem cs_height(Unit length) {
    return (CoordinateSystem){CS_VERTICAL, {0}, 1, {{"Gravity-related height", "H", "up", length}}};
}

CoordinateSystem cs_with_height(CoordinateSystem cs, Unit length) {
    cs.id = (Identifier){0};
    cs.count = 3;
    cs.axes[2] = crs_wgs84_3d.cs.axes[2];
    cs.axes[2].unit = length;
    return cs;
}

CoordinateSystem cs_polar(Unit length, bool north_pole, double central_meridian) {
    CoordinateSystem cs = cs_east_north(length);
    const double turns[] = {90, north_pole ? 180 : 0};
    for (size_t i = 0; i < 2; i++) {
        double meridian = remainder(central_meridian + turns[i], 360);
        cs.axes[i].direction = north_pole ? "south" : "north";
        cs.axes[i].has_meridian = true;
        cs.axes[i].meridian = meridian == -180 ? 180 : meridian;
    }
    return cs;
}

static int component_of(const char *direction) {
    static const struct {
        const char *direction;
        int component;
    } components[] = {{"east", 1},  {"north", 2},       {"up", 3},          {"west", -1},      {"south", -2},
                      {"down", -3}, {"geocentricX", 1}, {"geocentricY", 2}, {"geocentricZ", 3}};
    for (size_t i = 0; direction && i < COUNT_OF(components); i++)
        if (ascii_equal(direction, components[i].direction))
            return components[i].component;
    return 0;
}

/* Seen from above the pole, the northing lies a quarter turn anticlockwise of the easting. */
static bool polar_northing_is_first(const CoordinateSystem *cs, bool north_pole) {
    const Axis *first = &cs->axes[0], *second = &cs->axes[1];
    if (first->has_meridian && second->has_meridian)
        return (remainder(second->meridian - first->meridian, 360) > 0) != north_pole;
    return first->name && ascii_starts_with(first->name, "northing");
}

bool cs_axis_order(const CoordinateSystem *cs, int order[3]) {
    for (size_t i = 0; i < 3; i++)
        order[i] = i < cs->count ? component_of(cs->axes[i].direction) : (int)i + 1;
    if (cs->count == 1)
        return order[0] * order[0] == 9;
    if (order[0] == order[1] && order[0] * order[0] == 4) {
        bool swapped = polar_northing_is_first(cs, order[0] < 0);
        order[0] = 1 + swapped;
        order[1] = 2 - swapped;
    }
    int product = order[0] * order[1] * order[2];
    return product == 6 || product == -6;
}

bool identifier_equal(Identifier a, Identifier b) {
    return a.code && b.code && a.authority && b.authority && strcmp(a.code, b.code) == 0 &&
           ascii_equal(a.authority, b.authority);
}

static int code_number(const char *code) {
    int number = 0;
    for (; ascii_is_digit(*code) && number < 100000000; code++)
        number = number * 10 + (*code - '0');
    return *code ? 0 : number;
}

int identifier_epsg(Identifier id) {
    return id.code && id.authority && ascii_equal(id.authority, "EPSG") ? code_number(id.code) : 0;
}

/* IGN's geocentric coordinates on the old French triangulation have X at Greenwich, though the datum counts from Paris:
 * it publishes one translation for them and for the geographic ones. */
double crs_meridian_degrees(const Crs *crs) {
    enum { DATUM_ATF_PARIS = 6901 };
    if (crs->kind == CRS_GEOCENTRIC && identifier_epsg(crs->datum->label.id) == DATUM_ATF_PARIS)
        return 0;
    return measure_degrees(crs->datum->meridian.longitude);
}

int crs_srid(const Crs *crs) {
    Identifier id = crs->label.id.code ? crs->label.id : crs_unbound(crs)->label.id;
    return id.code && ascii_equal(id.authority, "ESRI") ? code_number(id.code) : identifier_epsg(id);
}

const ParameterValue *operation_parameter(const CrsOperation *operation, int epsg, const char *name) {
    for (size_t i = 0; epsg && i < operation->parameter_count; i++)
        if (identifier_epsg(operation->parameters[i].id) == epsg)
            return &operation->parameters[i];
    for (size_t i = 0; name && i < operation->parameter_count; i++)
        if (names_equal(operation->parameters[i].name, name))
            return &operation->parameters[i];
    return NULL;
}

Ellipsoid ellipsoid_from_model(const CrsEllipsoid *ellipsoid) {
    double major = ellipsoid->semi_major.value;
    double flattening = ellipsoid->inverse_flattening != 0 ? 1 / ellipsoid->inverse_flattening
                        : ellipsoid->semi_minor != 0       ? (major - ellipsoid->semi_minor) / major
                                                           : 0;
    return ellipsoid_from_flattening(measure_si(ellipsoid->semi_major), flattening);
}
