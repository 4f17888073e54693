/* The CRS model: plain structures after ISO 19111, allocated in an arena and never changed once built.
 * A text member is NULL where unknown, except names, which are "unknown". */
#ifndef ENGINE_CRS_MODEL_H
#define ENGINE_CRS_MODEL_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *authority, *code; /* both or neither */
} Identifier;

/* Degrees. West is greater than east across the antimeridian. */
typedef struct {
    double west, south, east, north;
} GeoBox;

typedef struct {
    const char *scope, *area;
    bool has_box;
    GeoBox box;
} Usage;

/* What every named object has. */
typedef struct {
    const char *name, *remarks;
    Identifier id;
    bool deprecated;
    const Usage *usages;
    size_t usage_count;
} Label;

typedef enum { UNIT_NONE, UNIT_LENGTH, UNIT_ANGLE, UNIT_SCALE, UNIT_TIME, UNIT_PARAMETRIC } UnitKind;

typedef struct {
    const char *name;
    UnitKind kind;
    double to_si; /* metres, radians, unity or seconds; for a rate, those per second */
    Identifier id;
} Unit;

typedef struct {
    double value;
    Unit unit;
} Measure;

typedef struct {
    Label label;
    Measure semi_major;
    double inverse_flattening; /* 0 for a sphere, or if semi_minor defines the shape */
    double semi_minor;         /* in the unit of semi_major; 0 unless it defines the shape */
    const char *body;          /* "Earth", "Mars", … */
} CrsEllipsoid;

typedef struct {
    Label label;
    Measure longitude;
} PrimeMeridian;

typedef enum { DATUM_GEODETIC, DATUM_VERTICAL, DATUM_ENGINEERING } DatumKind;

typedef struct {
    Label label;
    DatumKind kind;
    CrsEllipsoid ellipsoid; /* geodetic only */
    PrimeMeridian meridian; /* geodetic only */
    const char *anchor;
    double frame_epoch;   /* of a dynamic frame, else 0 */
    const Label *members; /* of an ensemble */
    size_t member_count;
    double ensemble_accuracy; /* metres */
} Datum;

typedef struct {
    const char *name, *abbreviation;
    const char *direction; /* as WKT2 spells it: "north", "up", "geocentricX", … */
    Unit unit;
    bool has_meridian; /* polar axes: "south along 90°E" */
    double meridian;   /* degrees */
} Axis;

typedef enum { CS_ELLIPSOIDAL, CS_CARTESIAN, CS_SPHERICAL, CS_VERTICAL, CS_ORDINAL } CsKind;

typedef struct {
    CsKind kind;
    Identifier id;
    size_t count;
    Axis axes[3];
} CoordinateSystem;

typedef enum {
    CRS_GEOGRAPHIC, /* 2D or 3D by its axes; planetocentric if they are CS_SPHERICAL */
    CRS_GEOCENTRIC,
    CRS_PROJECTED,
    CRS_DERIVED_GEOGRAPHIC,
    CRS_VERTICAL,
    CRS_ENGINEERING,
    CRS_COMPOUND,
    CRS_BOUND,
} CrsKind;

typedef struct Crs Crs;
typedef struct CrsOperation CrsOperation;

struct Crs {
    Label label;
    CrsKind kind;
    const Datum *datum;               /* all but compound and bound; a projected or derived CRS has its base's */
    CoordinateSystem cs;              /* all but compound and bound */
    const Crs *base;                  /* projected, derived and bound */
    const CrsOperation *conversion;   /* projected and derived: from the base */
    const Crs *horizontal, *vertical; /* compound; either may be bound */
    const Crs *hub;                   /* bound */
    const CrsOperation *binding;      /* bound: from the base's datum to the hub */
    const char *geoid_model;          /* vertical */
    const char *proj_extras;          /* PROJ-string arguments that the model has no place for: "+lon_wrap=180" */
};

typedef struct {
    const char *name;
    Identifier id;
    Measure measure;  /* sexagesimal values of the registry are already degrees */
    const char *file; /* instead of the measure */
} ParameterValue;

typedef enum { CRS_CONVERSION, CRS_TRANSFORMATION, CRS_CONCATENATED } CrsOperationKind;

struct CrsOperation {
    Label label;
    CrsOperationKind kind;
    const char *method; /* the name: EPSG's wherever EPSG has the method */
    Identifier method_id;
    const ParameterValue *parameters;
    size_t parameter_count;
    const char *proj_string;                    /* instead of parameters, for a method that only a PROJ string says */
    const Crs *source, *target, *interpolation; /* NULL in a CRS's own conversion */
    double accuracy;                            /* metres; negative if unknown */
    const char *version;
    const CrsOperation *const *steps; /* concatenated; each as it is defined, which may be against the flow */
    size_t step_count;
};

/* Whatever a text can define: exactly one member is set. */
typedef struct {
    const Crs *crs;
    const CrsOperation *operation;
    const Datum *datum;
    const CrsEllipsoid *ellipsoid;
} CrsObject;

#endif
