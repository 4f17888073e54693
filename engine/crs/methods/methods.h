/* Projection methods and their parameters, and the operation that runs each: one table for reading and writing.
 *
 * A projection that is not in the table has the method "PROJ <id> [flag | key=text]…", as in PROJ's WKT2, and its
 * parameters are named by their keys. */
#ifndef ENGINE_CRS_METHODS_METHODS_H
#define ENGINE_CRS_METHODS_METHODS_H

#include "engine/crs/model.h"
#include "engine/operation/steps.h"

/* Ids from here on are EPSG's codes; those below are ours. */
enum { FIRST_EPSG_CODE = 1000, METHOD_MAX_PARAMETERS = 8 };

typedef enum {
    PARAMETER_NONE,
    PARAMETER_LAT_POINT_1,
    PARAMETER_LON_POINT_1,
    PARAMETER_LAT_POINT_2,
    PARAMETER_LON_POINT_2,
    PARAMETER_SATELLITE_HEIGHT,
    PARAMETER_PEG_LAT,
    PARAMETER_PEG_LON,
    PARAMETER_PEG_HEADING,
    PARAMETER_PEG_HEIGHT,
    PARAMETER_GRIB_POLE_LAT,
    PARAMETER_GRIB_POLE_LON,
    PARAMETER_GRIB_ROTATION,
    PARAMETER_CF_POLE_LAT,
    PARAMETER_CF_POLE_LON,
    PARAMETER_CF_GRID_LON,
    PARAMETER_TRUE_SCALE_LAT,
    PARAMETER_CONE_COLATITUDE = 1036,
    PARAMETER_ELLIPSOID_SCALE = 1038,
    PARAMETER_PLANE_HEIGHT = 1039,
    PARAMETER_LAT_ORIGIN = 8801,
    PARAMETER_LON_ORIGIN = 8802,
    PARAMETER_SCALE = 8805,
    PARAMETER_FALSE_EASTING = 8806,
    PARAMETER_FALSE_NORTHING = 8807,
    PARAMETER_LAT_CENTRE = 8811,
    PARAMETER_LON_CENTRE = 8812,
    PARAMETER_AZIMUTH = 8813,
    PARAMETER_SKEW_ANGLE = 8814,
    PARAMETER_SCALE_CENTRE = 8815,
    PARAMETER_EASTING_CENTRE = 8816,
    PARAMETER_NORTHING_CENTRE = 8817,
    PARAMETER_PSEUDO_PARALLEL = 8818,
    PARAMETER_SCALE_PSEUDO_PARALLEL = 8819,
    PARAMETER_LAT_FALSE_ORIGIN = 8821,
    PARAMETER_LON_FALSE_ORIGIN = 8822,
    PARAMETER_PARALLEL_1 = 8823,
    PARAMETER_PARALLEL_2 = 8824,
    PARAMETER_EASTING_FALSE_ORIGIN = 8826,
    PARAMETER_NORTHING_FALSE_ORIGIN = 8827,
    PARAMETER_SPHERICAL_LAT = 8828,
    PARAMETER_SPHERICAL_LON = 8829,
    PARAMETER_INITIAL_LON = 8830,
    PARAMETER_ZONE_WIDTH = 8831,
    PARAMETER_PARALLEL = 8832,
    PARAMETER_LON_OF_ORIGIN = 8833,
    PARAMETER_TOPOCENTRIC_LAT = 8834,
    PARAMETER_TOPOCENTRIC_LON = 8835,
    PARAMETER_TOPOCENTRIC_HEIGHT = 8836,
    PARAMETER_TOPOCENTRIC_X = 8837,
    PARAMETER_TOPOCENTRIC_Y = 8838,
    PARAMETER_TOPOCENTRIC_Z = 8839,
    PARAMETER_VIEWPOINT_HEIGHT = 8840,
} ParameterId;

typedef enum {
    METHOD_NONE,
    METHOD_ADAMS_SQUARE_II,
    METHOD_AITOFF,
    METHOD_COMPACT_MILLER,
    METHOD_CRASTER,
    METHOD_ECKERT_I,
    METHOD_ECKERT_II,
    METHOD_ECKERT_III,
    METHOD_ECKERT_IV,
    METHOD_ECKERT_V,
    METHOD_ECKERT_VI,
    METHOD_EQUIDISTANT_CONIC,
    METHOD_FLAT_POLAR_QUARTIC,
    METHOD_GALL,
    METHOD_GAUSS_SCHREIBER,
    METHOD_GEOSTATIONARY_X,
    METHOD_GEOSTATIONARY_Y,
    METHOD_GNOMONIC,
    METHOD_GOODE,
    METHOD_GOODE_INTERRUPTED,
    METHOD_GOODE_OCEAN,
    METHOD_HAMMER,
    METHOD_HOTINE_TWO_POINT,
    METHOD_IMW_POLYCONIC,
    METHOD_LOXIMUTHAL,
    METHOD_MILLER,
    METHOD_MOLLWEIDE,
    METHOD_NATURAL_EARTH,
    METHOD_NATURAL_EARTH_II,
    METHOD_ORTHOGRAPHIC_SPHERICAL,
    METHOD_PATTERSON,
    METHOD_PEIRCE_DIAMOND,
    METHOD_PEIRCE_SQUARE,
    METHOD_POLE_ROTATION_CF,
    METHOD_POLE_ROTATION_GRIB,
    METHOD_QUARTIC_AUTHALIC,
    METHOD_ROBINSON,
    METHOD_SINUSOIDAL,
    METHOD_SPHERICAL_CROSS_TRACK,
    METHOD_SPHERICAL_CUBE,
    METHOD_STEREOGRAPHIC,
    METHOD_TIMES,
    METHOD_TWO_POINT_EQUIDISTANT,
    METHOD_VAN_DER_GRINTEN,
    METHOD_WAGNER_I,
    METHOD_WAGNER_II,
    METHOD_WAGNER_III,
    METHOD_WAGNER_IV,
    METHOD_WAGNER_V,
    METHOD_WAGNER_VI,
    METHOD_WAGNER_VII,
    METHOD_WINKEL_I,
    METHOD_WINKEL_II,
    METHOD_WINKEL_TRIPEL,
    METHOD_PSEUDO_MERCATOR = 1024,
    METHOD_MERCATOR_SPHERICAL = 1026,
    METHOD_LAEA_SPHERICAL = 1027,
    METHOD_EQUIDISTANT_CYLINDRICAL = 1028,
    METHOD_EQUIDISTANT_CYLINDRICAL_SPHERICAL = 1029,
    METHOD_KROVAK_NORTH = 1041,
    METHOD_KROVAK_MODIFIED = 1042,
    METHOD_KROVAK_MODIFIED_NORTH = 1043,
    METHOD_LCC_MICHIGAN = 1051,
    METHOD_COLOMBIA_URBAN = 1052,
    METHOD_EQUAL_EARTH = 1078,
    METHOD_LCC_1SP_B = 1102,
    METHOD_TRANSVERSE_MERCATOR_3D = 1111,
    METHOD_EQUIDISTANT_CONIC_EPSG = 1119,
    METHOD_AZIMUTHAL_EQUIDISTANT = 1125,
    METHOD_LOCAL_ORTHOGRAPHIC = 1130,
    METHOD_LCC_1SP = 9801,
    METHOD_LCC_2SP = 9802,
    METHOD_LCC_BELGIUM = 9803,
    METHOD_MERCATOR_A = 9804,
    METHOD_MERCATOR_B = 9805,
    METHOD_CASSINI = 9806,
    METHOD_TRANSVERSE_MERCATOR = 9807,
    METHOD_TRANSVERSE_MERCATOR_SOUTH = 9808,
    METHOD_OBLIQUE_STEREOGRAPHIC = 9809,
    METHOD_POLAR_STEREOGRAPHIC_A = 9810,
    METHOD_NEW_ZEALAND = 9811,
    METHOD_HOTINE_A = 9812,
    METHOD_LABORDE = 9813,
    METHOD_HOTINE_B = 9815,
    METHOD_TUNISIA_MINING = 9816,
    METHOD_LCC_NEAR_CONFORMAL = 9817,
    METHOD_POLYCONIC = 9818,
    METHOD_KROVAK = 9819,
    METHOD_LAEA = 9820,
    METHOD_LAEA_SPHERICAL_OLD = 9821,
    METHOD_ALBERS = 9822,
    METHOD_EQUIDISTANT_CYLINDRICAL_SPHERICAL_OLD = 9823,
    METHOD_TRANSVERSE_MERCATOR_ZONED = 9824,
    METHOD_LCC_WEST = 9826,
    METHOD_BONNE = 9827,
    METHOD_BONNE_SOUTH = 9828,
    METHOD_POLAR_STEREOGRAPHIC_B = 9829,
    METHOD_POLAR_STEREOGRAPHIC_C = 9830,
    METHOD_GUAM = 9831,
    METHOD_MODIFIED_AZIMUTHAL_EQUIDISTANT = 9832,
    METHOD_CASSINI_HYPERBOLIC = 9833,
    METHOD_CYLINDRICAL_EQUAL_AREA_SPHERICAL = 9834,
    METHOD_CYLINDRICAL_EQUAL_AREA = 9835,
    METHOD_GEOCENTRIC_TOPOCENTRIC = 9836,
    METHOD_GEOGRAPHIC_TOPOCENTRIC = 9837,
    METHOD_VERTICAL_PERSPECTIVE = 9838,
    METHOD_ORTHOGRAPHIC = 9840,
    METHOD_MERCATOR_SPHERICAL_OLD = 9841,
    METHOD_EQUIDISTANT_CYLINDRICAL_OLD = 9842,
} MethodId;

typedef struct {
    ParameterId id;
    const char *name;
    UnitKind kind; /* one that is absent is 1 if a scale, else 0 */
} ParameterSpec;

typedef struct {
    ParameterId id;
    const char *key; /* in the operation; NULL if it takes none */
} MethodParameter;

typedef enum {
    METHOD_NOT_READ = 1 << 0,     /* a PROJ string is read as a sister method */
    METHOD_POINTS_WEST = 1 << 1,  /* its coordinates and false origin are a westing, */
    METHOD_POINTS_SOUTH = 1 << 2, /* or a southing */
} MethodTrait;

typedef struct {
    MethodId id;
    const char *name;                                      /* EPSG's, else the one in PROJ's WKT2 */
    const char *operation;                                 /* its id */
    MethodParameter parameters[METHOD_MAX_PARAMETERS + 1]; /* in the order of WKT2; ends with PARAMETER_NONE */
    unsigned traits;
    const char *fixed, *fixed_value; /* an argument that it always has: a flag, if there is no value */
    const char *needs;               /* a key without which a PROJ string is not this method */
} Method;

/* Ends with METHOD_NONE. */
extern const Method method_table[];

/* Each gives NULL if there is none. Names are compared by their letters and digits. */
const Method *method_by_id(MethodId id);
const Method *method_of(const CrsOperation *conversion); /* by its EPSG code, else by its name */
const ParameterSpec *parameter_type(ParameterId id);
const ParameterSpec *parameter_type_named(const char *name);
/* A parameter under its name and code. A measure whose unit has no name is in degrees, metres or unity. */
ParameterValue parameter_value(const ParameterSpec *type, Measure measure);

/* A conversion's parameter, by its code or name, or else one that plays its part (any false easting); or NULL. */
const ParameterValue *conversion_parameter(const CrsOperation *conversion, ParameterId id);
/* Its value in degrees, metres or unity, or the default. */
double conversion_value(const CrsOperation *conversion, ParameterId id);

/* A conversion named "unknown" by this method, with a value for each of its parameters, in order. A value whose unit
 * has no name is in degrees, metres or unity. NULL when out of memory. */
CrsOperation *conversion_new(Arena *arena, const Method *method, const Measure *values);
/* The same projection by a sister method (Mercator A and B, Lambert 1SP and 2SP); NULL if there is none. */
const CrsOperation *conversion_recast(Arena *arena, const CrsOperation *conversion, MethodId method,
                                      const CrsEllipsoid *ellipsoid);

/* Adds the steps of a projected or derived CRS's conversion: from longitude and latitude on its base, in radians from
 * the base's prime meridian, to metres east and north (radians, if derived geographic). Geodetic latitude goes in even
 * if the base is planetocentric. The CRS's own axes (cs_axis_order) and units are left to the caller, for methods such
 * as Krovak and the south-orientated Transverse Mercator too. */
bool crs_add_conversion_steps(Context *context, const Crs *crs, StepList *list, Error *error);
/* The same for a conversion on its own, on an ellipsoid that may be NULL. */
bool conversion_add_steps(Context *context, const CrsOperation *conversion, const CrsEllipsoid *ellipsoid,
                          StepList *list, Error *error);
/* Adds +ellps, +R or +a with +rf or +b to the last step. */
void steps_ellipsoid(StepList *list, const CrsEllipsoid *ellipsoid);
/* The name of an ellipsoid in PROJ strings, or NULL. */
const char *ellipsoid_proj_name(const CrsEllipsoid *ellipsoid);

#endif
