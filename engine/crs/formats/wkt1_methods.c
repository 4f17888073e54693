/* The names of projection methods and parameters in WKT1, as they stand in the texts that GDAL and ArcGIS write. */
#include "engine/crs/formats/wkt1_methods.h"

#include "engine/crs/compare.h"
#include "engine/crs/formats/vocabulary.h"
#include "engine/crs/parts.h"

#include <math.h>

typedef enum {
    EASTING,
    NORTHING,
    MERIDIAN,
    LATITUDE,
    LON_CENTRE,
    LAT_CENTRE,
    LON_ORIGIN,
    CENTRAL_PARALLEL,
    SCALE,
    PARALLEL_1,
    PARALLEL_2,
    PARALLEL_AS_LATITUDE,
    PSEUDO_PARALLEL,
    AZIMUTH,
    GRID_ANGLE,
    ROTATION,
    HEIGHT,
    SATELLITE_HEIGHT,
    LAT_1ST,
    LON_1ST,
    LAT_2ND,
    LON_2ND,
    LAT_POINT_1,
    LON_POINT_1,
    LAT_POINT_2,
    LON_POINT_2,
    PEG_LAT,
    PEG_LON,
    PEG_HEADING,
    PEG_HEIGHT,
    LATITUDE_AS_PARALLEL,
    X_SCALE,
    Y_SCALE,
    OPTION,
    SPHERE_TYPE,
} TermId;

/* Of two with one name, the first has its usual role. */
static const Wkt1Term terms[] = {
    [EASTING] = {"False_Easting", PARAMETER_FALSE_EASTING},
    [NORTHING] = {"False_Northing", PARAMETER_FALSE_NORTHING},
    [MERIDIAN] = {"Central_Meridian", PARAMETER_LON_ORIGIN},
    [LATITUDE] = {"Latitude_Of_Origin", PARAMETER_LAT_ORIGIN},
    [LON_CENTRE] = {"Longitude_Of_Center", PARAMETER_LON_ORIGIN},
    [LAT_CENTRE] = {"Latitude_Of_Center", PARAMETER_LAT_ORIGIN},
    [LON_ORIGIN] = {"Longitude_Of_Origin", PARAMETER_LON_ORIGIN},
    [CENTRAL_PARALLEL] = {"Central_Parallel", PARAMETER_LAT_ORIGIN},
    [SCALE] = {"Scale_Factor", PARAMETER_SCALE},
    [PARALLEL_1] = {"Standard_Parallel_1", PARAMETER_PARALLEL_1},
    [PARALLEL_2] = {"Standard_Parallel_2", PARAMETER_PARALLEL_2},
    [PARALLEL_AS_LATITUDE] = {"Standard_Parallel_1", PARAMETER_LAT_ORIGIN},
    [PSEUDO_PARALLEL] = {"Pseudo_Standard_Parallel_1", PARAMETER_PSEUDO_PARALLEL},
    [AZIMUTH] = {"Azimuth", PARAMETER_AZIMUTH},
    [GRID_ANGLE] = {"Rectified_Grid_Angle", PARAMETER_SKEW_ANGLE},
    [ROTATION] = {"XY_Plane_Rotation", PARAMETER_SKEW_ANGLE},
    [HEIGHT] = {"Height", PARAMETER_SATELLITE_HEIGHT},
    [SATELLITE_HEIGHT] = {"Satellite_Height", PARAMETER_SATELLITE_HEIGHT},
    [LAT_1ST] = {"Latitude_Of_1st_Point", PARAMETER_LAT_POINT_1},
    [LON_1ST] = {"Longitude_Of_1st_Point", PARAMETER_LON_POINT_1},
    [LAT_2ND] = {"Latitude_Of_2nd_Point", PARAMETER_LAT_POINT_2},
    [LON_2ND] = {"Longitude_Of_2nd_Point", PARAMETER_LON_POINT_2},
    [LAT_POINT_1] = {"Latitude_Of_Point_1", PARAMETER_LAT_POINT_1},
    [LON_POINT_1] = {"Longitude_Of_Point_1", PARAMETER_LON_POINT_1},
    [LAT_POINT_2] = {"Latitude_Of_Point_2", PARAMETER_LAT_POINT_2},
    [LON_POINT_2] = {"Longitude_Of_Point_2", PARAMETER_LON_POINT_2},
    [PEG_LAT] = {"Peg_Point_Latitude", PARAMETER_PEG_LAT},
    [PEG_LON] = {"Peg_Point_Longitude", PARAMETER_PEG_LON},
    [PEG_HEADING] = {"Peg_Point_Heading", PARAMETER_PEG_HEADING},
    [PEG_HEIGHT] = {"Peg_Point_Height", PARAMETER_PEG_HEIGHT},
    [LATITUDE_AS_PARALLEL] = {"Latitude_Of_Origin", PARAMETER_PARALLEL_1},
    [X_SCALE] = {"X_Scale"},
    [Y_SCALE] = {"Y_Scale"},
    [OPTION] = {"Option"},
    [SPHERE_TYPE] = {"Auxiliary_Sphere_Type"},
};

#define T(id) (&terms[id])
#define ORIGIN T(EASTING), T(NORTHING)
typedef const Wkt1Term *const Terms[];

/* GDAL writes only those of a list that the conversion has. */
static Terms gdal_usual = {T(LATITUDE), T(MERIDIAN),         T(PARALLEL_1), T(PARALLEL_2),
                           T(SCALE),    T(SATELLITE_HEIGHT), ORIGIN,        NULL};
static Terms gdal_centred = {T(LAT_CENTRE), T(LON_CENTRE),      T(PARALLEL_1), T(PARALLEL_2), T(AZIMUTH),
                             T(GRID_ANGLE), T(PSEUDO_PARALLEL), T(SCALE),      ORIGIN,        NULL};
static Terms gdal_cylinder = {T(PARALLEL_1), T(LATITUDE), T(MERIDIAN), ORIGIN, NULL};
static Terms gdal_mercator_1sp = {T(MERIDIAN), T(SCALE), ORIGIN, NULL};
static Terms gdal_mercator_2sp = {T(PARALLEL_1), T(MERIDIAN), ORIGIN, NULL};
static Terms gdal_bonne = {T(PARALLEL_AS_LATITUDE), T(MERIDIAN), ORIGIN, NULL};
static Terms gdal_true_scale = {T(LATITUDE_AS_PARALLEL), T(MERIDIAN), ORIGIN, NULL};
static Terms gdal_points = {T(MERIDIAN), T(LAT_1ST), T(LON_1ST), T(LAT_2ND), T(LON_2ND), ORIGIN, NULL};
static Terms gdal_hotine_points = {T(LAT_CENTRE),  T(LAT_POINT_1), T(LON_POINT_1), T(LAT_POINT_2),
                                   T(LON_POINT_2), T(SCALE),       ORIGIN,         NULL};
static Terms gdal_peg = {T(PEG_LAT), T(PEG_LON), T(PEG_HEADING), T(PEG_HEIGHT), NULL};

/* ESRI writes them all. */
static Terms esri_world = {ORIGIN, T(MERIDIAN), NULL};
static Terms esri_world_option = {ORIGIN, T(MERIDIAN), T(OPTION), NULL};
static Terms esri_origin = {ORIGIN, T(MERIDIAN), T(LATITUDE), NULL};
static Terms esri_scaled = {ORIGIN, T(MERIDIAN), T(SCALE), T(LATITUDE), NULL};
static Terms esri_scaled_option = {ORIGIN, T(MERIDIAN), T(SCALE), T(LATITUDE), T(OPTION), NULL};
static Terms esri_mercator = {ORIGIN, T(MERIDIAN), T(SCALE), NULL};
static Terms esri_parallel = {ORIGIN, T(MERIDIAN), T(PARALLEL_1), NULL};
static Terms esri_parallel_as_latitude = {ORIGIN, T(MERIDIAN), T(PARALLEL_AS_LATITUDE), NULL};
static Terms esri_conic = {ORIGIN, T(MERIDIAN), T(PARALLEL_1), T(PARALLEL_2), T(LATITUDE), NULL};
static Terms esri_conic_1sp = {ORIGIN, T(MERIDIAN), T(PARALLEL_AS_LATITUDE), T(SCALE), T(LATITUDE), NULL};
static Terms esri_conic_scaled = {ORIGIN, T(MERIDIAN), T(PARALLEL_1), T(PARALLEL_2), T(SCALE), T(LATITUDE), NULL};
static Terms esri_centred = {ORIGIN, T(LON_CENTRE), T(LAT_CENTRE), NULL};
static Terms esri_elevated = {ORIGIN, T(LON_CENTRE), T(LAT_CENTRE), T(HEIGHT), NULL};
static Terms esri_oblique = {ORIGIN, T(SCALE), T(AZIMUTH), T(LON_CENTRE), T(LAT_CENTRE), NULL};
static Terms esri_skew = {ORIGIN, T(SCALE), T(AZIMUTH), T(LON_CENTRE), T(LAT_CENTRE), T(ROTATION), NULL};
static Terms esri_krovak = {ORIGIN,        T(PSEUDO_PARALLEL), T(SCALE),   T(AZIMUTH),  T(LON_CENTRE),
                            T(LAT_CENTRE), T(X_SCALE),         T(Y_SCALE), T(ROTATION), NULL};
static Terms esri_points = {ORIGIN, T(LAT_1ST), T(LAT_2ND), T(LON_1ST), T(LON_2ND), NULL};
static Terms esri_hotine_points = {ORIGIN,     T(LAT_1ST), T(LAT_2ND),    T(SCALE),
                                   T(LON_1ST), T(LON_2ND), T(LAT_CENTRE), NULL};
static Terms esri_satellite = {ORIGIN, T(LON_CENTRE), T(HEIGHT), T(OPTION), NULL};
static Terms esri_auxiliary = {ORIGIN, T(MERIDIAN), T(PARALLEL_1), T(SPHERE_TYPE), NULL};
static Terms esri_loximuthal = {ORIGIN, T(MERIDIAN), T(CENTRAL_PARALLEL), NULL};
static Terms esri_new_zealand = {ORIGIN, T(LON_ORIGIN), T(LATITUDE), NULL};

enum { READ = 0, GDAL = WKT1_OF_GDAL, ESRI = WKT1_OF_ESRI, BOTH = GDAL | ESRI };

/* One name in both dialects. */
#define ALIKE(method, name, gdal_terms, esri_terms)                                                                    \
    {method, GDAL, name, gdal_terms}, {                                                                                \
        method, ESRI, name, esri_terms                                                                                 \
    }
#define WORLD(method, name) ALIKE(method, name, gdal_usual, esri_world)

const Wkt1Method wkt1_methods[] = {
    ALIKE(METHOD_TRANSVERSE_MERCATOR, "Transverse_Mercator", gdal_usual, esri_scaled),
    {METHOD_TRANSVERSE_MERCATOR, READ, "Gauss_Kruger", esri_scaled},
    {METHOD_TRANSVERSE_MERCATOR, READ, "Transverse_Mercator_Complex", esri_scaled},
    {METHOD_TRANSVERSE_MERCATOR_3D, ESRI, "Transverse_Mercator", esri_scaled},
    {METHOD_TRANSVERSE_MERCATOR_SOUTH, BOTH, "Transverse_Mercator_South_Orientated", gdal_usual},
    {METHOD_GAUSS_SCHREIBER, BOTH, "Gauss_Schreiber_Transverse_Mercator", gdal_usual},
    {METHOD_CASSINI, GDAL, "Cassini_Soldner", gdal_usual},
    {METHOD_CASSINI, ESRI, "Cassini", esri_scaled},

    {METHOD_MERCATOR_A, GDAL, "Mercator_1SP", gdal_mercator_1sp},
    {METHOD_MERCATOR_B, GDAL, "Mercator_2SP", gdal_mercator_2sp},
    {METHOD_MERCATOR_B, READ, "Mercator_1SP", gdal_true_scale},
    {METHOD_MERCATOR_B, ESRI, "Mercator", esri_parallel},
    {METHOD_MERCATOR_A, READ, "Mercator", gdal_mercator_1sp},
    {METHOD_MERCATOR_B, READ, "Mercator", gdal_true_scale},
    {METHOD_MERCATOR_A, ESRI, "Mercator_Variant_A", esri_mercator},
    {METHOD_PSEUDO_MERCATOR, GDAL | WKT1_EXTENDED, "Mercator_1SP", gdal_mercator_1sp},
    {METHOD_PSEUDO_MERCATOR, ESRI, "Mercator_Auxiliary_Sphere", esri_auxiliary},
    {METHOD_MERCATOR_SPHERICAL, GDAL | WKT1_SPHERE, "Mercator_1SP", gdal_mercator_1sp},
    {METHOD_MERCATOR_SPHERICAL, ESRI | WKT1_SPHERE, "Mercator", esri_parallel},
    {METHOD_MERCATOR_SPHERICAL_OLD, GDAL | WKT1_SPHERE, "Mercator_1SP", gdal_mercator_1sp},
    {METHOD_MERCATOR_SPHERICAL_OLD, ESRI | WKT1_SPHERE, "Mercator", esri_parallel},

    {METHOD_HOTINE_A, GDAL, "Hotine_Oblique_Mercator", gdal_centred},
    {METHOD_HOTINE_A, ESRI, "Hotine_Oblique_Mercator_Azimuth_Natural_Origin", esri_oblique},
    {METHOD_HOTINE_A, ESRI, "Rectified_Skew_Orthomorphic_Natural_Origin", esri_skew},
    ALIKE(METHOD_HOTINE_B, "Hotine_Oblique_Mercator_Azimuth_Center", gdal_centred, esri_oblique),
    {METHOD_HOTINE_B, ESRI, "Rectified_Skew_Orthomorphic_Center", esri_skew},
    {METHOD_HOTINE_B, READ, "Oblique_Mercator", gdal_centred},
    {METHOD_HOTINE_B, READ, "Swiss_Oblique_Cylindrical", gdal_centred, {{T(AZIMUTH), 90}}},
    ALIKE(METHOD_HOTINE_TWO_POINT, "Hotine_Oblique_Mercator_Two_Point_Natural_Origin", gdal_hotine_points,
          esri_hotine_points),
    ALIKE(METHOD_LABORDE, "Laborde_Oblique_Mercator", gdal_centred, esri_oblique),

    {METHOD_LCC_1SP, GDAL, "Lambert_Conformal_Conic_1SP", gdal_usual},
    {METHOD_LCC_2SP, GDAL, "Lambert_Conformal_Conic_2SP", gdal_usual},
    {METHOD_LCC_1SP, ESRI, "Lambert_Conformal_Conic", esri_conic_1sp},
    {METHOD_LCC_2SP, ESRI, "Lambert_Conformal_Conic", esri_conic},
    {METHOD_LCC_MICHIGAN, ESRI, "Lambert_Conformal_Conic", esri_conic_scaled},
    {METHOD_LCC_MICHIGAN, READ, "Lambert_Conformal_Conic_2SP", esri_conic_scaled},
    {METHOD_LCC_BELGIUM, BOTH, "Lambert_Conformal_Conic_2SP_Belgium", gdal_usual},
    {METHOD_ALBERS, GDAL, "Albers_Conic_Equal_Area", gdal_centred},
    {METHOD_ALBERS, ESRI, "Albers", esri_conic},
    ALIKE(METHOD_EQUIDISTANT_CONIC, "Equidistant_Conic", gdal_centred, esri_conic),
    ALIKE(METHOD_EQUIDISTANT_CONIC_EPSG, "Equidistant_Conic", gdal_centred, esri_conic),
    ALIKE(METHOD_POLYCONIC, "Polyconic", gdal_usual, esri_origin),
    {METHOD_IMW_POLYCONIC, BOTH, "International_Map_of_the_World_Polyconic", gdal_points},
    ALIKE(METHOD_BONNE, "Bonne", gdal_bonne, esri_parallel_as_latitude),
    {METHOD_KROVAK, GDAL, "Krovak", gdal_centred},
    {METHOD_KROVAK_NORTH, GDAL, "Krovak", gdal_centred},
    {METHOD_KROVAK, ESRI, "Krovak", esri_krovak},
    {METHOD_KROVAK_NORTH, ESRI, "Krovak", esri_krovak, {{T(X_SCALE), -1}, {T(ROTATION), 90}}},

    {METHOD_OBLIQUE_STEREOGRAPHIC, GDAL, "Oblique_Stereographic", gdal_usual},
    {METHOD_OBLIQUE_STEREOGRAPHIC, ESRI, "Double_Stereographic", esri_scaled},
    {METHOD_POLAR_STEREOGRAPHIC_A, GDAL | WKT1_AT_POLE, "Polar_Stereographic", gdal_usual},
    {METHOD_POLAR_STEREOGRAPHIC_B, GDAL, "Polar_Stereographic", gdal_usual},
    {METHOD_POLAR_STEREOGRAPHIC_A, ESRI | WKT1_AT_POLE, "Stereographic", esri_scaled},
    {METHOD_POLAR_STEREOGRAPHIC_A, READ, "Polar_Stereographic_Variant_A", esri_scaled},
    {METHOD_POLAR_STEREOGRAPHIC_B, ESRI | WKT1_NORTH, "Stereographic_North_Pole", esri_parallel_as_latitude},
    {METHOD_POLAR_STEREOGRAPHIC_B, ESRI, "Stereographic_South_Pole", esri_parallel_as_latitude},
    {METHOD_POLAR_STEREOGRAPHIC_B, READ, "Polar_Stereographic_Variant_B", esri_parallel_as_latitude},
    {METHOD_POLAR_STEREOGRAPHIC_C, READ, "Polar_Stereographic_Variant_C", esri_parallel_as_latitude},
    ALIKE(METHOD_STEREOGRAPHIC, "Stereographic", gdal_usual, esri_scaled),
    ALIKE(METHOD_LAEA, "Lambert_Azimuthal_Equal_Area", gdal_centred, esri_origin),
    {METHOD_LAEA_SPHERICAL, GDAL | WKT1_SPHERE, "Lambert_Azimuthal_Equal_Area", gdal_centred},
    {METHOD_LAEA_SPHERICAL, ESRI | WKT1_SPHERE, "Lambert_Azimuthal_Equal_Area", esri_origin},
    {METHOD_LAEA_SPHERICAL_OLD, GDAL | WKT1_SPHERE, "Lambert_Azimuthal_Equal_Area", gdal_centred},
    {METHOD_LAEA_SPHERICAL_OLD, ESRI | WKT1_SPHERE, "Lambert_Azimuthal_Equal_Area", esri_origin},
    ALIKE(METHOD_MODIFIED_AZIMUTHAL_EQUIDISTANT, "Azimuthal_Equidistant", gdal_centred, esri_origin),
    ALIKE(METHOD_AZIMUTHAL_EQUIDISTANT, "Azimuthal_Equidistant", gdal_centred, esri_origin),
    ALIKE(METHOD_TWO_POINT_EQUIDISTANT, "Two_Point_Equidistant", gdal_points, esri_points),
    ALIKE(METHOD_GNOMONIC, "Gnomonic", gdal_usual, esri_centred),
    {METHOD_ORTHOGRAPHIC, GDAL, "Orthographic", gdal_usual},
    {METHOD_ORTHOGRAPHIC, ESRI, "Local", esri_oblique},
    {METHOD_LOCAL_ORTHOGRAPHIC, ESRI, "Local", esri_oblique},
    {METHOD_ORTHOGRAPHIC_SPHERICAL, GDAL | WKT1_SPHERE, "Orthographic", gdal_usual},
    {METHOD_ORTHOGRAPHIC_SPHERICAL, ESRI, "Orthographic", esri_centred},
    {METHOD_VERTICAL_PERSPECTIVE, ESRI, "Vertical_Near_Side_Perspective", esri_elevated},
    ALIKE(METHOD_GEOSTATIONARY_Y, "Geostationary_Satellite", gdal_usual, esri_satellite),
    {METHOD_GEOSTATIONARY_X, GDAL | WKT1_EXTENDED, "Geostationary_Satellite", gdal_usual},
    {METHOD_COLOMBIA_URBAN, ESRI, "IGAC_Plano_Cartesiano", esri_elevated},

    {METHOD_EQUIDISTANT_CYLINDRICAL, GDAL, "Equirectangular", gdal_cylinder},
    {METHOD_EQUIDISTANT_CYLINDRICAL, ESRI, "Equidistant_Cylindrical", esri_parallel},
    {METHOD_EQUIDISTANT_CYLINDRICAL, READ, "Equidistant_Cylindrical_Ellipsoidal", esri_parallel},
    {METHOD_EQUIDISTANT_CYLINDRICAL, READ, "Plate_Carree", esri_world},
    {METHOD_EQUIDISTANT_CYLINDRICAL_SPHERICAL, GDAL, "Equirectangular", gdal_cylinder},
    {METHOD_EQUIDISTANT_CYLINDRICAL_SPHERICAL, ESRI, "Equidistant_Cylindrical", esri_parallel},
    {METHOD_EQUIDISTANT_CYLINDRICAL_OLD, GDAL, "Equirectangular", gdal_cylinder},
    {METHOD_EQUIDISTANT_CYLINDRICAL_OLD, ESRI, "Equidistant_Cylindrical", esri_parallel},
    {METHOD_EQUIDISTANT_CYLINDRICAL_SPHERICAL_OLD, GDAL, "Equirectangular", gdal_cylinder},
    {METHOD_EQUIDISTANT_CYLINDRICAL_SPHERICAL_OLD, ESRI, "Equidistant_Cylindrical", esri_parallel},
    ALIKE(METHOD_CYLINDRICAL_EQUAL_AREA, "Cylindrical_Equal_Area", gdal_cylinder, esri_parallel),
    {METHOD_CYLINDRICAL_EQUAL_AREA, READ, "Behrmann", esri_parallel, {{T(PARALLEL_1), 30}}},
    {METHOD_CYLINDRICAL_EQUAL_AREA_SPHERICAL, GDAL | WKT1_SPHERE, "Cylindrical_Equal_Area", gdal_cylinder},
    {METHOD_CYLINDRICAL_EQUAL_AREA_SPHERICAL, ESRI | WKT1_SPHERE, "Cylindrical_Equal_Area", esri_parallel},

    ALIKE(METHOD_NEW_ZEALAND, "New_Zealand_Map_Grid", gdal_usual, esri_new_zealand),
    {METHOD_TUNISIA_MINING, BOTH, "Tunisia_Mapping_Grid", gdal_usual},
    {METHOD_SPHERICAL_CUBE, BOTH, "Quadrilateralized_Spherical_Cube", gdal_usual},
    {METHOD_SPHERICAL_CROSS_TRACK, BOTH, "Spherical_Cross_Track_Height", gdal_peg},
    {METHOD_PEIRCE_SQUARE, ESRI, "Peirce_Quincuncial", esri_scaled_option},
    {METHOD_PEIRCE_DIAMOND, ESRI, "Peirce_Quincuncial", esri_scaled_option, {{T(OPTION), 1}}},
    ALIKE(METHOD_ADAMS_SQUARE_II, "Adams_Square_II", gdal_usual, esri_skew),
    ALIKE(METHOD_GOODE, "Goode_Homolosine", gdal_usual, esri_world_option),
    {METHOD_GOODE_INTERRUPTED, GDAL, "Interrupted_Goode_Homolosine", gdal_usual},
    {METHOD_GOODE_INTERRUPTED, ESRI, "Goode_Homolosine", esri_world_option, {{T(OPTION), 1}}},
    {METHOD_GOODE_OCEAN, ESRI, "Goode_Homolosine", esri_world_option, {{T(OPTION), 2}}},
    {METHOD_EQUAL_EARTH, ESRI, "Equal_Earth", esri_world},
    {METHOD_VAN_DER_GRINTEN, GDAL, "VanDerGrinten", gdal_usual},
    {METHOD_VAN_DER_GRINTEN, ESRI, "Van_der_Grinten_I", esri_world},
    ALIKE(METHOD_LOXIMUTHAL, "Loximuthal", gdal_usual, esri_loximuthal),
    ALIKE(METHOD_MILLER, "Miller_Cylindrical", gdal_centred, esri_world),
    ALIKE(METHOD_ROBINSON, "Robinson", gdal_centred, esri_world),
    ALIKE(METHOD_SINUSOIDAL, "Sinusoidal", gdal_centred, esri_world),
    ALIKE(METHOD_WINKEL_I, "Winkel_I", gdal_usual, esri_parallel),
    ALIKE(METHOD_WINKEL_II, "Winkel_II", gdal_usual, esri_parallel),
    ALIKE(METHOD_WINKEL_TRIPEL, "Winkel_Tripel", gdal_usual, esri_parallel),
    {METHOD_WAGNER_I, BOTH, "Wagner_I", gdal_usual},
    {METHOD_WAGNER_II, BOTH, "Wagner_II", gdal_usual},
    {METHOD_WAGNER_III, BOTH, "Wagner_III", gdal_usual},
    ALIKE(METHOD_WAGNER_IV, "Wagner_IV", gdal_usual, esri_origin),
    WORLD(METHOD_WAGNER_V, "Wagner_V"),
    {METHOD_WAGNER_VI, BOTH, "Wagner_VI", gdal_usual},
    ALIKE(METHOD_WAGNER_VII, "Wagner_VII", gdal_usual, esri_origin),
    WORLD(METHOD_AITOFF, "Aitoff"),
    WORLD(METHOD_COMPACT_MILLER, "Compact_Miller"),
    WORLD(METHOD_CRASTER, "Craster_Parabolic"),
    WORLD(METHOD_ECKERT_I, "Eckert_I"),
    WORLD(METHOD_ECKERT_II, "Eckert_II"),
    WORLD(METHOD_ECKERT_III, "Eckert_III"),
    WORLD(METHOD_ECKERT_IV, "Eckert_IV"),
    WORLD(METHOD_ECKERT_V, "Eckert_V"),
    WORLD(METHOD_ECKERT_VI, "Eckert_VI"),
    WORLD(METHOD_FLAT_POLAR_QUARTIC, "Flat_Polar_Quartic"),
    WORLD(METHOD_GALL, "Gall_Stereographic"),
    WORLD(METHOD_HAMMER, "Hammer_Aitoff"),
    WORLD(METHOD_MOLLWEIDE, "Mollweide"),
    WORLD(METHOD_NATURAL_EARTH, "Natural_Earth"),
    WORLD(METHOD_NATURAL_EARTH_II, "Natural_Earth_II"),
    WORLD(METHOD_PATTERSON, "Patterson"),
    WORLD(METHOD_QUARTIC_AUTHALIC, "Quartic_Authalic"),
    WORLD(METHOD_TIMES, "Times"),

    {METHOD_BONNE_SOUTH, BOTH},
    {METHOD_KROVAK_MODIFIED, BOTH},
    {METHOD_KROVAK_MODIFIED_NORTH, BOTH},
    {METHOD_LCC_NEAR_CONFORMAL, BOTH},
    {METHOD_LCC_WEST, BOTH},
    {METHOD_POLAR_STEREOGRAPHIC_C, BOTH},
    {METHOD_TRANSVERSE_MERCATOR_ZONED, BOTH},
    {METHOD_NONE},
};

const Method *wkt1_method_named(const char *name) {
    for (const Wkt1Method *row = wkt1_methods; row->method; row++)
        if (row->name && (row->traits & GDAL) && names_equal(row->name, name))
            return method_by_id(row->method);
    return NULL;
}

ParameterId wkt1_role_named(const Method *method, const char *name) {
    static const ParameterId kindred[] = {PARAMETER_LAT_ORIGIN,
                                          PARAMETER_LON_ORIGIN,
                                          PARAMETER_LAT_FALSE_ORIGIN,
                                          PARAMETER_LON_FALSE_ORIGIN,
                                          PARAMETER_LAT_CENTRE,
                                          PARAMETER_LON_CENTRE,
                                          PARAMETER_SCALE,
                                          PARAMETER_EASTING_FALSE_ORIGIN,
                                          PARAMETER_NORTHING_FALSE_ORIGIN};
    /* EPSG's later names, and the short ones in the examples of ISO 19162. */
    static const Wkt1Term others[] = {{"Azimuth at projection centre", PARAMETER_AZIMUTH},
                                      {"Scale factor at projection centre", PARAMETER_SCALE},
                                      {"Standard parallel", PARAMETER_PARALLEL_1},
                                      {"FE", PARAMETER_FALSE_EASTING},
                                      {"FN", PARAMETER_FALSE_NORTHING}};
    for (const MethodParameter *parameter = method->parameters; parameter->id; parameter++)
        if (names_equal(parameter_type(parameter->id)->name, name))
            return parameter_role(parameter->id);
    for (size_t i = 0; i < COUNT_OF(terms); i++)
        if (names_equal(terms[i].name, name))
            return terms[i].role;
    for (size_t i = 0; i < COUNT_OF(kindred); i++)
        if (names_equal(parameter_type(kindred[i])->name, name))
            return parameter_role(kindred[i]);
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (names_equal(others[i].name, name))
            return others[i].role;
    return PARAMETER_NONE;
}

double wkt1_neutral_value(const char *name) {
    return parameter_kind_by_name(name) == UNIT_SCALE;
}

static CoordinateSystem axes_toward(const char *first, const char *second, Unit length) {
    CoordinateSystem cs = {CS_CARTESIAN, .count = 2,
                           .axes = {{.direction = first, .unit = length}, {.direction = second, .unit = length}}};
    axis_complete(&cs.axes[0], cs.kind);
    axis_complete(&cs.axes[1], cs.kind);
    return cs;
}

CoordinateSystem wkt1_usual_axes(const CrsOperation *conversion, Unit length) {
    const Method *method = method_of(conversion);
    if (!method)
        return cs_east_north(length);
    ParameterId latitude_id = method_parameter_in_role(method, PARAMETER_LAT_ORIGIN);
    ParameterId longitude_id = method_parameter_in_role(method, PARAMETER_LON_ORIGIN);
    double latitude = latitude_id ? conversion_value(conversion, latitude_id) : 0;
    switch (method->id) {
    case METHOD_TRANSVERSE_MERCATOR_SOUTH:
        return axes_toward("west", "south", length);
    case METHOD_KROVAK:
    case METHOD_KROVAK_MODIFIED:
    case METHOD_BONNE_SOUTH:
        return axes_toward("south", "west", length);
    case METHOD_LCC_WEST:
        return axes_toward("west", "north", length);
    case METHOD_LAEA:
        if (!numbers_close(fabs(latitude), 90))
            return cs_east_north(length);
        return cs_polar(length, latitude > 0, conversion_value(conversion, longitude_id));
    case METHOD_POLAR_STEREOGRAPHIC_A:
    case METHOD_POLAR_STEREOGRAPHIC_B:
    case METHOD_POLAR_STEREOGRAPHIC_C:
        return cs_polar(length, latitude > 0, conversion_value(conversion, longitude_id));
    default:
        return cs_east_north(length);
    }
}
