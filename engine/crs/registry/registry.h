/* The registry: EPSG's and other authorities' definitions, loaded into the model.
 *
 * Loaders give NULL with the error, which is ERROR_NOT_FOUND for an unknown code. Those without an arena keep what they
 * load for the life of the context, so asking again is cheap and gives the same pointer. Authorities are spelt as the
 * registry spells them: see registry_authority. */
#ifndef ENGINE_CRS_REGISTRY_REGISTRY_H
#define ENGINE_CRS_REGISTRY_REGISTRY_H

#include "engine/crs/model.h"
#include "engine/operation/context.h"

typedef struct Registry Registry;

/* Opens it on first use. The pointer is good for the life of the context. */
Registry *context_registry(Context *context, Error *error);

/* Settings. NULL or "" gives the built-in registry, or no auxiliary one; several auxiliary databases are separated as
 * in PATH. A file that is refused leaves everything as it was. The getters give NULL for the default. */
bool registry_set_database(Context *context, const char *path, Error *error);
bool registry_set_auxiliary(Context *context, const char *paths, Error *error);
const char *registry_database(const Context *context);
const char *registry_auxiliary(const Context *context);

/* "EPSG.VERSION", "EPSG.DATE", "ESRI.VERSION", "IGNF.VERSION", "PROJ_DATA.VERSION"…; *value is NULL if absent. */
bool registry_metadata(Registry *registry, Arena *arena, const char *key, const char **value, Error *error);
/* The registry's spelling of an authority typed in any case ("epsg", "iau"); the text itself if it is unknown. */
const char *registry_authority(Registry *registry, Arena *arena, const char *typed, Error *error);

const Unit *registry_unit(Registry *registry, Identifier id, Error *error);
const CrsEllipsoid *registry_ellipsoid(Registry *registry, Identifier id, Error *error);
const PrimeMeridian *registry_meridian(Registry *registry, Identifier id, Error *error);
const Datum *registry_datum(Registry *registry, DatumKind kind, Identifier id, Error *error);
const CoordinateSystem *registry_coordinate_system(Registry *registry, Identifier id, Error *error);
/* The body whose radius this is, to half a percent: "Earth", "Mars"…, or "Non-Earth body". */
const char *registry_body(Context *context, Arena *arena, double radius, Error *error);
/* Geodetic and vertical CRSs are kept as above; projected and compound ones go into the arena. */
const Crs *registry_crs(Registry *registry, Arena *arena, Identifier id, Error *error);

/* The registry's tables of named objects, in the order in which a bare code is looked for. */
typedef enum {
    TABLE_GEODETIC_CRS,
    TABLE_PROJECTED_CRS,
    TABLE_VERTICAL_CRS,
    TABLE_COMPOUND_CRS,
    TABLE_HELMERT,
    TABLE_GRID_TRANSFORMATION,
    TABLE_OTHER_TRANSFORMATION,
    TABLE_CONCATENATED,
    TABLE_CONVERSION,
    TABLE_GEODETIC_DATUM,
    TABLE_VERTICAL_DATUM,
    TABLE_ELLIPSOID,
    TABLE_PRIME_MERIDIAN,
    TABLE_UNIT,
    TABLE_COUNT,
} RegistryTable;

/* Sets of tables. */
#define IN_TABLE(table) (1U << (table))
enum {
    IN_CRSS = IN_TABLE(TABLE_HELMERT) - 1,
    IN_OPERATIONS = IN_TABLE(TABLE_GEODETIC_DATUM) - IN_TABLE(TABLE_HELMERT),
    IN_DATUMS = IN_TABLE(TABLE_GEODETIC_DATUM) | IN_TABLE(TABLE_VERTICAL_DATUM),
    IN_OBJECTS = IN_CRSS | IN_OPERATIONS | IN_DATUMS | IN_TABLE(TABLE_ELLIPSOID),
};

/* "geodetic_crs", "helmert_transformation"…; and back, with TABLE_COUNT for an unknown name. */
const char *registry_table_name(RegistryTable table);
RegistryTable registry_table_named(const char *name);

/* An operation of any table, or of a known one, with its CRSs, its usages and, if concatenated, its steps. Parameters
 * carry EPSG's names and codes (8605 for the X translation…), and files their names in the registry, not their
 * alternatives. A method that is a PROJ string has it in `proj_string`. */
const CrsOperation *registry_operation(Registry *registry, Arena *arena, Identifier id, Error *error);
const CrsOperation *registry_operation_in(Registry *registry, Arena *arena, RegistryTable table, Identifier id,
                                          Error *error);
/* The first object with this code in a set of tables within IN_OBJECTS. */
bool registry_object(Registry *registry, Arena *arena, unsigned tables, Identifier id, CrsObject *object, Error *error);
/* Sets label->usages by label->id. Loaders do so for CRSs and operations, not for datums or a CRS's own conversion. */
bool registry_usages(Registry *registry, Arena *arena, RegistryTable table, Label *label, Error *error);

/* The values of +towgs84, if exactly one current Helmert transformation to WGS 84 covers the CRS's area of use. */
bool registry_towgs84(Registry *registry, Arena *arena, const Crs *crs, double values[7], bool *found, Error *error);
/* The file for +geoidgrids, if exactly one current geoid model joins a vertical datum to WGS 84; else NULL. */
bool registry_geoid(Registry *registry, Arena *arena, Identifier datum, const char **grid, Error *error);

typedef struct {
    RegistryTable table;
    Identifier id;
    const char *name; /* the official one */
    bool deprecated, by_alias;
} NameMatch;

typedef struct {
    NameMatch *items;
    size_t count;
} NameMatches;

/* The objects that have this name or alias, ignoring case and all but letters and digits: "D_WGS_1984", "OSGB_1936".
 * Current objects come first, then official names, then EPSG's. None is no failure. */
bool registry_find_name(Registry *registry, Arena *arena, unsigned tables, const char *name, NameMatches *matches,
                        Error *error);
/* Up to `most` objects whose names are most like this one, best first. It reads every name: for error messages. */
bool registry_nearest_names(Registry *registry, Arena *arena, unsigned tables, const char *name, size_t most,
                            NameMatches *matches, Error *error);
/* An object's alias from a source ("ESRI", "EPSG", "PROJ"); *alias is NULL if it has none. */
bool registry_alias(Registry *registry, Arena *arena, RegistryTable table, Identifier id, const char *source,
                    const char **alias, Error *error);
bool registry_has_alias(Registry *registry, RegistryTable table, Identifier id, const char *name, bool *has,
                        Error *error);

/* A grid as the registry names it, and the file that is distributed in its place. */
typedef struct {
    const char *original_name; /* in the authority's records: "conus.las" */
    const char *name;          /* "us_noaa_conus.tif" */
    const char *old_name;      /* before GeoTIFF: "conus"; or NULL */
    const char *format;        /* "GTiff", "NTv2", "JSON"… */
    const char *method;        /* "hgridshift", "geoid_like", "vgridshift", "tinshift"… */
    const char *url;           /* or NULL */
    bool inverse, open_license;
} GridAlternative;

/* By any of its three names, the original first. `grid->name` is NULL if the registry does not know it. */
bool registry_grid(Registry *registry, Arena *arena, const char *name, GridAlternative *grid, Error *error);
/* One for each distributed file, by name. */
bool registry_grids(Registry *registry, Arena *arena, const GridAlternative **grids, size_t *count, Error *error);
/* For Context.grid_names. */
bool registry_grid_names(Context *context, Arena *arena, const char *name, const char **new_name, const char **old_name,
                         Error *error);

#endif
