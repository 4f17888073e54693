/* The table of projection methods. Of those that share an operation, a PROJ string is read as the first that fits.
 * Names, codes and parameters are EPSG's (IOGP Guidance Note 7-2), or else those that PROJ writes in WKT2. */
#include "engine/crs/methods/methods.h"

/* clang-format off */
#define P(id, key) {PARAMETER_##id, key}
#define OFFSETS P(FALSE_EASTING, "x_0"), P(FALSE_NORTHING, "y_0")
#define ORIGIN P(LAT_ORIGIN, "lat_0"), P(LON_ORIGIN, "lon_0")
#define FALSE_ORIGIN P(LAT_FALSE_ORIGIN, "lat_0"), P(LON_FALSE_ORIGIN, "lon_0")
#define FALSE_ORIGIN_OFFSETS P(EASTING_FALSE_ORIGIN, "x_0"), P(NORTHING_FALSE_ORIGIN, "y_0")
#define CENTRE_OFFSETS P(EASTING_CENTRE, "x_0"), P(NORTHING_CENTRE, "y_0")
#define PARALLELS P(PARALLEL_1, "lat_1"), P(PARALLEL_2, "lat_2")
#define TWO_POINTS P(LAT_POINT_1, "lat_1"), P(LON_POINT_1, "lon_1"), P(LAT_POINT_2, "lat_2"), P(LON_POINT_2, "lon_2")
#define OBLIQUE P(LAT_CENTRE, "lat_0"), P(LON_CENTRE, "lonc"), P(AZIMUTH, "alpha"), P(SKEW_ANGLE, "gamma"), \
    P(SCALE_CENTRE, "k")

/* Lists of parameters that several methods have. */
#define WORLD {P(LON_ORIGIN, "lon_0"), OFFSETS}
#define WORLD_WITH_PARALLEL(key) {P(LON_ORIGIN, "lon_0"), P(PARALLEL_1, key), OFFSETS}
#define CENTRED {ORIGIN, OFFSETS}
#define SCALED(key) {ORIGIN, P(SCALE, key), OFFSETS}
#define CYLINDER {P(PARALLEL_1, "lat_ts"), P(LON_ORIGIN, "lon_0"), OFFSETS}
#define CONE {FALSE_ORIGIN, PARALLELS, FALSE_ORIGIN_OFFSETS}
#define ON_PARALLEL {P(LAT_ORIGIN, "lat_1"), P(LON_ORIGIN, "lon_0"), OFFSETS}
#define TANGENT_CONE {P(LAT_ORIGIN, "lat_1"), P(LON_ORIGIN, "lon_0"), P(SCALE, "k_0"), OFFSETS}
#define SATELLITE {P(LON_ORIGIN, "lon_0"), P(SATELLITE_HEIGHT, "h"), OFFSETS}
#define KROVAK {P(LAT_CENTRE, "lat_0"), P(LON_OF_ORIGIN, "lon_0"), P(CONE_COLATITUDE, "alpha"), \
    P(PSEUDO_PARALLEL, NULL), P(SCALE_PSEUDO_PARALLEL, "k"), OFFSETS}
#define SOUTH_WEST (METHOD_POINTS_WEST | METHOD_POINTS_SOUTH | METHOD_NOT_READ)

const Method method_table[] = {
    {METHOD_TRANSVERSE_MERCATOR, "Transverse Mercator", "tmerc", SCALED("k")},
    {METHOD_TRANSVERSE_MERCATOR_3D, "Transverse Mercator 3D", "tmerc", SCALED("k"), METHOD_NOT_READ},
    {METHOD_TRANSVERSE_MERCATOR_SOUTH, "Transverse Mercator (South Orientated)", "tmerc", SCALED("k"), SOUTH_WEST},
    {METHOD_TRANSVERSE_MERCATOR_ZONED, "Transverse Mercator Zoned Grid System", "tmerczoned",
     {P(LAT_ORIGIN, "lat_0"), P(INITIAL_LON, "lon_0"), P(ZONE_WIDTH, "width"), P(SCALE, "k"), OFFSETS}, .needs = "width"},
    {METHOD_GAUSS_SCHREIBER, "Gauss Schreiber Transverse Mercator", "gstmerc", SCALED("k_0")},
    {METHOD_MERCATOR_B, "Mercator (variant B)", "merc", CYLINDER, .needs = "lat_ts"},
    {METHOD_MERCATOR_A, "Mercator (variant A)", "merc", {P(LAT_ORIGIN, NULL), P(LON_ORIGIN, "lon_0"), P(SCALE, "k"), OFFSETS}},
    {METHOD_MERCATOR_SPHERICAL, "Mercator (Spherical)", "webmerc", {P(LAT_ORIGIN, NULL), P(LON_ORIGIN, "lon_0"), OFFSETS},
     METHOD_NOT_READ},
    {METHOD_MERCATOR_SPHERICAL_OLD, "Mercator (1SP) (Spherical)", "webmerc", {ORIGIN, P(SCALE, NULL), OFFSETS}, METHOD_NOT_READ},
    {METHOD_PSEUDO_MERCATOR, "Popular Visualisation Pseudo Mercator", "webmerc", CENTRED},
    {METHOD_HOTINE_A, "Hotine Oblique Mercator (variant A)", "omerc", {OBLIQUE, OFFSETS}, .fixed = "no_uoff", .needs = "alpha"},
    {METHOD_HOTINE_B, "Hotine Oblique Mercator (variant B)", "omerc", {OBLIQUE, CENTRE_OFFSETS}, .needs = "alpha"},
    {METHOD_HOTINE_TWO_POINT, "Hotine Oblique Mercator Two Point Natural Origin", "omerc",
     {P(LAT_CENTRE, "lat_0"), TWO_POINTS, P(SCALE_CENTRE, "k"), CENTRE_OFFSETS}, .needs = "lat_1"},
    {METHOD_LABORDE, "Laborde Oblique Mercator", "labrd",
     {P(LAT_CENTRE, "lat_0"), P(LON_CENTRE, "lon_0"), P(AZIMUTH, "azi"), P(SCALE_CENTRE, "k"), OFFSETS}},

    {METHOD_LCC_2SP, "Lambert Conic Conformal (2SP)", "lcc", CONE, .needs = "lat_2"},
    {METHOD_LCC_MICHIGAN, "Lambert Conic Conformal (2SP Michigan)", "lcc",
     {FALSE_ORIGIN, PARALLELS, FALSE_ORIGIN_OFFSETS, P(ELLIPSOID_SCALE, "k_0")}, .needs = "lat_2"},
    {METHOD_LCC_1SP, "Lambert Conic Conformal (1SP)", "lcc", TANGENT_CONE, .needs = "lat_1"},
    {METHOD_LCC_1SP_B, "Lambert Conic Conformal (1SP variant B)", "lcc",
     {P(LAT_ORIGIN, "lat_1"), P(SCALE, "k_0"), FALSE_ORIGIN, FALSE_ORIGIN_OFFSETS}, .needs = "lat_1"},
    {METHOD_LCC_BELGIUM, "Lambert Conic Conformal (2SP Belgium)", "lcc", CONE, METHOD_NOT_READ},
    {METHOD_LCC_WEST, "Lambert Conic Conformal (West Orientated)", "lcc", TANGENT_CONE, METHOD_POINTS_WEST | METHOD_NOT_READ},
    {METHOD_LCC_NEAR_CONFORMAL, "Lambert Conic Near-Conformal", "lcca", SCALED("k_0"), METHOD_NOT_READ},
    {METHOD_ALBERS, "Albers Equal Area", "aea", CONE},
    {METHOD_EQUIDISTANT_CONIC, "Equidistant Conic", "eqdc", {ORIGIN, PARALLELS, OFFSETS}},
    {METHOD_EQUIDISTANT_CONIC_EPSG, "Equidistant Conic", "eqdc", CONE, METHOD_NOT_READ},
    {METHOD_KROVAK_NORTH, "Krovak (North Orientated)", "krovak", KROVAK},
    {METHOD_KROVAK, "Krovak", "krovak", KROVAK, SOUTH_WEST},
    {METHOD_KROVAK_MODIFIED_NORTH, "Krovak Modified (North Orientated)", "mod_krovak", KROVAK},
    {METHOD_KROVAK_MODIFIED, "Krovak Modified", "mod_krovak", KROVAK, SOUTH_WEST},
    {METHOD_POLYCONIC, "American Polyconic", "poly", CENTRED},
    {METHOD_IMW_POLYCONIC, "International Map of the World Polyconic", "imw_p",
     {P(LON_ORIGIN, "lon_0"), P(LAT_POINT_1, "lat_1"), P(LAT_POINT_2, "lat_2"), OFFSETS}},
    {METHOD_BONNE, "Bonne", "bonne", ON_PARALLEL},
    {METHOD_BONNE_SOUTH, "Bonne (South Orientated)", "bonne", ON_PARALLEL, SOUTH_WEST},

    {METHOD_POLAR_STEREOGRAPHIC_B, "Polar Stereographic (variant B)", "stere",
     {P(PARALLEL, "lat_ts"), P(LON_OF_ORIGIN, "lon_0"), OFFSETS}, .needs = "lat_ts"},
    {METHOD_POLAR_STEREOGRAPHIC_A, "Polar Stereographic (variant A)", "stere", SCALED("k")},
    {METHOD_POLAR_STEREOGRAPHIC_C, "Polar Stereographic (variant C)", "stere",
     {P(PARALLEL, "lat_ts"), P(LON_OF_ORIGIN, "lon_0"), FALSE_ORIGIN_OFFSETS}, METHOD_NOT_READ},
    {METHOD_STEREOGRAPHIC, "Stereographic", "stere", SCALED("k")},
    {METHOD_OBLIQUE_STEREOGRAPHIC, "Oblique Stereographic", "sterea", SCALED("k")},
    {METHOD_LAEA, "Lambert Azimuthal Equal Area", "laea", CENTRED},
    {METHOD_LAEA_SPHERICAL, "Lambert Azimuthal Equal Area (Spherical)", "laea", CENTRED, METHOD_NOT_READ},
    {METHOD_LAEA_SPHERICAL_OLD, "Lambert Azimuthal Equal Area (Spherical)", "laea",
     {P(SPHERICAL_LAT, "lat_0"), P(SPHERICAL_LON, "lon_0"), OFFSETS}, METHOD_NOT_READ},
    {METHOD_MODIFIED_AZIMUTHAL_EQUIDISTANT, "Modified Azimuthal Equidistant", "aeqd", CENTRED},
    {METHOD_AZIMUTHAL_EQUIDISTANT, "Azimuthal Equidistant", "aeqd", CENTRED, METHOD_NOT_READ},
    {METHOD_GUAM, "Guam Projection", "aeqd", CENTRED, .fixed = "guam"},
    {METHOD_TWO_POINT_EQUIDISTANT, "Two Point Equidistant", "tpeqd", {TWO_POINTS, OFFSETS}},
    {METHOD_GNOMONIC, "Gnomonic", "gnom", CENTRED},
    {METHOD_ORTHOGRAPHIC, "Orthographic", "ortho", CENTRED},
    {METHOD_ORTHOGRAPHIC_SPHERICAL, "Orthographic (Spherical)", "ortho", CENTRED, .fixed = "f", .fixed_value = "0"},
    {METHOD_LOCAL_ORTHOGRAPHIC, "Local Orthographic", "ortho",
     {P(LAT_CENTRE, "lat_0"), P(LON_CENTRE, "lon_0"), P(AZIMUTH, "alpha"), P(SCALE_CENTRE, "k"), CENTRE_OFFSETS}, METHOD_NOT_READ},
    {METHOD_VERTICAL_PERSPECTIVE, "Vertical Perspective", "nsper",
     {P(TOPOCENTRIC_LAT, "lat_0"), P(TOPOCENTRIC_LON, "lon_0"), P(TOPOCENTRIC_HEIGHT, NULL), P(VIEWPOINT_HEIGHT, "h"), OFFSETS}},
    {METHOD_GEOSTATIONARY_X, "Geostationary Satellite (Sweep X)", "geos", SATELLITE, .fixed = "sweep", .fixed_value = "x"},
    {METHOD_GEOSTATIONARY_Y, "Geostationary Satellite (Sweep Y)", "geos", SATELLITE},

    {METHOD_CASSINI, "Cassini-Soldner", "cass", CENTRED},
    {METHOD_CASSINI_HYPERBOLIC, "Hyperbolic Cassini-Soldner", "cass", CENTRED, .fixed = "hyperbolic"},
    {METHOD_CYLINDRICAL_EQUAL_AREA, "Lambert Cylindrical Equal Area", "cea", CYLINDER},
    {METHOD_CYLINDRICAL_EQUAL_AREA_SPHERICAL, "Lambert Cylindrical Equal Area (Spherical)", "cea", CYLINDER, METHOD_NOT_READ},
    {METHOD_EQUIDISTANT_CYLINDRICAL, "Equidistant Cylindrical", "eqc", CYLINDER},
    {METHOD_EQUIDISTANT_CYLINDRICAL_SPHERICAL, "Equidistant Cylindrical (Spherical)", "eqc", CYLINDER, METHOD_NOT_READ},
    {METHOD_EQUIDISTANT_CYLINDRICAL_OLD, "Equidistant Cylindrical", "eqc",
     {P(LAT_ORIGIN, "lat_ts"), P(LON_FALSE_ORIGIN, "lon_0"), OFFSETS}, METHOD_NOT_READ},
    {METHOD_EQUIDISTANT_CYLINDRICAL_SPHERICAL_OLD, "Equidistant Cylindrical (Spherical)", "eqc",
     {P(LAT_ORIGIN, "lat_ts"), P(LON_ORIGIN, "lon_0"), OFFSETS}, METHOD_NOT_READ},
    {METHOD_MILLER, "Miller Cylindrical", "mill", WORLD, .fixed = "R_A"},
    {METHOD_COMPACT_MILLER, "Compact Miller", "comill", WORLD},
    {METHOD_GALL, "Gall Stereographic", "gall", WORLD},
    {METHOD_PATTERSON, "Patterson", "patterson", WORLD},

    {METHOD_ADAMS_SQUARE_II, "Adams_Square_II", "adams_ws2", WORLD, METHOD_NOT_READ},
    {METHOD_AITOFF, "Aitoff", "aitoff", WORLD},
    {METHOD_CRASTER, "Craster Parabolic", "crast", WORLD},
    {METHOD_ECKERT_I, "Eckert I", "eck1", WORLD},
    {METHOD_ECKERT_II, "Eckert II", "eck2", WORLD},
    {METHOD_ECKERT_III, "Eckert III", "eck3", WORLD},
    {METHOD_ECKERT_IV, "Eckert IV", "eck4", WORLD},
    {METHOD_ECKERT_V, "Eckert V", "eck5", WORLD},
    {METHOD_ECKERT_VI, "Eckert VI", "eck6", WORLD},
    {METHOD_EQUAL_EARTH, "Equal Earth", "eqearth", WORLD},
    {METHOD_FLAT_POLAR_QUARTIC, "Flat Polar Quartic", "mbtfpq", WORLD},
    {METHOD_GOODE, "Goode Homolosine", "goode", WORLD},
    {METHOD_GOODE_INTERRUPTED, "Interrupted Goode Homolosine", "igh", WORLD},
    {METHOD_GOODE_OCEAN, "Interrupted Goode Homolosine Ocean", "igh_o", WORLD},
    {METHOD_HAMMER, "Hammer_Aitoff", "hammer", WORLD, METHOD_NOT_READ},
    {METHOD_LOXIMUTHAL, "Loximuthal", "loxim", ON_PARALLEL},
    {METHOD_MOLLWEIDE, "Mollweide", "moll", WORLD},
    {METHOD_NATURAL_EARTH, "Natural Earth", "natearth", WORLD},
    {METHOD_NATURAL_EARTH_II, "Natural Earth II", "natearth2", WORLD},
    {METHOD_PEIRCE_DIAMOND, "Peirce Quincuncial (Diamond)", "peirce_q", SCALED("k_0"), .fixed = "shape", .fixed_value = "diamond"},
    {METHOD_PEIRCE_SQUARE, "Peirce Quincuncial (Square)", "peirce_q", SCALED("k_0"), .fixed = "shape", .fixed_value = "square"},
    {METHOD_QUARTIC_AUTHALIC, "Quartic Authalic", "qua_aut", WORLD},
    {METHOD_ROBINSON, "Robinson", "robin", WORLD},
    {METHOD_SINUSOIDAL, "Sinusoidal", "sinu", WORLD},
    {METHOD_SPHERICAL_CUBE, "Quadrilateralized Spherical Cube", "qsc", CENTRED},
    {METHOD_TIMES, "Times", "times", WORLD},
    {METHOD_VAN_DER_GRINTEN, "Van Der Grinten", "vandg", WORLD, .fixed = "R_A"},
    {METHOD_WAGNER_I, "Wagner I", "wag1", WORLD},
    {METHOD_WAGNER_II, "Wagner II", "wag2", WORLD},
    {METHOD_WAGNER_III, "Wagner III", "wag3", {P(TRUE_SCALE_LAT, "lat_ts"), P(LON_ORIGIN, "lon_0"), OFFSETS}},
    {METHOD_WAGNER_IV, "Wagner IV", "wag4", WORLD},
    {METHOD_WAGNER_V, "Wagner V", "wag5", WORLD},
    {METHOD_WAGNER_VI, "Wagner VI", "wag6", WORLD},
    {METHOD_WAGNER_VII, "Wagner VII", "wag7", WORLD},
    {METHOD_WINKEL_I, "Winkel I", "wink1", WORLD_WITH_PARALLEL("lat_ts")},
    {METHOD_WINKEL_II, "Winkel II", "wink2", WORLD_WITH_PARALLEL("lat_1")},
    {METHOD_WINKEL_TRIPEL, "Winkel Tripel", "wintri", WORLD_WITH_PARALLEL("lat_1"), .needs = "lat_1"},

    {METHOD_NEW_ZEALAND, "New Zealand Map Grid", "nzmg", CENTRED, .needs = "lat_0"},
    {METHOD_COLOMBIA_URBAN, "Colombia Urban", "col_urban", {ORIGIN, OFFSETS, P(PLANE_HEIGHT, "h_0")}},
    {METHOD_TUNISIA_MINING, "Tunisia Mining Grid", "tunisia_mining", {FALSE_ORIGIN, FALSE_ORIGIN_OFFSETS}},
    {METHOD_SPHERICAL_CROSS_TRACK, "Spherical Cross-Track Height", "sch",
     {P(PEG_LAT, "plat_0"), P(PEG_LON, "plon_0"), P(PEG_HEADING, "phdg_0"), P(PEG_HEIGHT, "h_0")}},
    {METHOD_GEOCENTRIC_TOPOCENTRIC, "Geocentric/topocentric conversions", "topocentric",
     {P(TOPOCENTRIC_X, "X_0"), P(TOPOCENTRIC_Y, "Y_0"), P(TOPOCENTRIC_Z, "Z_0")}, .needs = "X_0"},
    {METHOD_GEOGRAPHIC_TOPOCENTRIC, "Geographic/topocentric conversions", "topocentric",
     {P(TOPOCENTRIC_LAT, "lat_0"), P(TOPOCENTRIC_LON, "lon_0"), P(TOPOCENTRIC_HEIGHT, "h_0")}},
    {METHOD_POLE_ROTATION_GRIB, "Pole rotation (GRIB convention)", "ob_tran",
     {P(GRIB_POLE_LAT, "o_lat_p"), P(GRIB_POLE_LON, "lon_0"), P(GRIB_ROTATION, "o_lon_p")}, METHOD_NOT_READ, "o_proj", "longlat"},
    {METHOD_POLE_ROTATION_CF, "Pole rotation (netCDF CF convention)", "ob_tran",
     {P(CF_POLE_LAT, "o_lat_p"), P(CF_POLE_LON, "lon_0"), P(CF_GRID_LON, "o_lon_p")}, METHOD_NOT_READ, "o_proj", "longlat"},
    {METHOD_NONE},
};
/* clang-format on */
