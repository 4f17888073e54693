/* The operation interface. An operation is one descriptor, listed in its folder's operations.def. */
#ifndef ENGINE_OPERATION_OPERATION_H
#define ENGINE_OPERATION_OPERATION_H

#include "engine/earth/ellipsoid.h"
#include "engine/operation/coordinate.h"
#include "engine/operation/steps.h"

/* How a parameter is written, and the C type that it is stored as. */
typedef enum {
    PARAM_NUMBER,    /* double */
    PARAM_LENGTH,    /* double, metres */
    PARAM_ANGLE,     /* double: written in degrees or DMS, stored in radians */
    PARAM_LONGITUDE, /* the same */
    PARAM_LATITUDE,  /* the same, within ±90° */
    PARAM_INTEGER,   /* int */
    PARAM_FLAG,      /* bool */
    PARAM_CHOICE,    /* int: the index of the word in .choices */
    PARAM_TEXT,      /* const char *, which lasts as long as the plan; NULL if absent */
    PARAM_NUMBERS,   /* NumberList */
} ParameterType;

typedef enum { OPTIONAL, REQUIRED } Presence;

/* For a parameter that setup reads by itself, or from Setup.frame, and that is declared for checks and the docs. */
#define NOT_STORED ((size_t)-1)

/* A list of these ends with {0}. Write the first five members in order and name the rest. */
typedef struct {
    const char *key;
    ParameterType type;
    Presence presence;
    size_t offset; /* in the operation's state */
    const char *description;
    double fallback;     /* the default, as it would be written; NAN lets setup see that it is absent */
    double least, most;  /* the range, as it would be written, ends included; unbounded if both are 0 */
    bool positive;       /* must be greater than 0 */
    const char *choices; /* "one|two|three"; the default is number .fallback, and -1 is stored for NAN */
    const char *unit;    /* for the docs, where the type does not say */
} Parameter;

typedef enum { OPERATION_PROJECTION, OPERATION_CONVERSION, OPERATION_TRANSFORMATION } OperationKind;

typedef enum {
    TRAIT_SPHERE_ONLY = 1 << 0, /* has no ellipsoidal form: setup sees a sphere of radius a */
    TRAIT_CONFORMAL = 1 << 1,
    TRAIT_EQUAL_AREA = 1 << 2,
    TRAIT_USES_LAT_0 = 1 << 3, /* reads frame.phi0 */
    TRAIT_USES_K_0 = 1 << 4,   /* shared code scales the result by frame.k0 */
    /* Shared code refuses an inverse whose latitude is past a pole, or whose longitude is past ±π without +over. */
    TRAIT_WRAPS = 1 << 5,          /* …except that this map repeats sideways, or leaves longitudes unreduced */
    TRAIT_VERIFY_INVERSE = 1 << 6, /* …and here also one that does not project back to the given point */
    /* Takes +lon_0, +pm, +units, +datum, +axis and their kin as every projection does, though it is none. */
    TRAIT_DESCRIBES_CRS = 1 << 7,
    TRAIT_UNCHECKED_ANGLES = 1 << 8, /* shared code neither checks nor wraps its radians */
} Trait;

/* What shared code applies around a projection's mathematics:
 * x = (a · [k0] · project(wrap(lam - lam0), phi).x + x0) / to_meter. Setup may change any of it. */
typedef struct {
    double lam0, phi0; /* radians */
    double x0, y0;     /* metres */
    double k0;
    bool over; /* do not wrap longitudes */
} Frame;

/* out = m · (x, y, z, t) + offset. The optimiser folds neighbouring linear steps into one. */
typedef struct {
    double m[4][4], offset[4];
} Linear;

Linear linear_identity(void);

typedef struct Setup Setup;
typedef struct Kernel Kernel;

typedef Status (*ProjectFunction)(const void *state, LonLat in, XY *out);
typedef Status (*UnprojectFunction)(const void *state, XY in, LonLat *out);
typedef Status (*CoordFunction)(const void *state, Coord *point);

typedef struct Operation {
    const char *id, *name;
    OperationKind kind;
    const char *family; /* for the docs: "conic", "pseudocylindrical", … */
    unsigned traits;
    const Parameter *parameters; /* may be NULL */
    const char *example;         /* arguments that make a typical instance, where the defaults do not */
    size_t state_size;
    /* One row of a family's table. Setup finds it at setup->operation->constants; with no state it is the state. */
    const void *constants;
    /* May be NULL. The state arrives zeroed, with the declared parameters read and checked. It is const afterwards. */
    bool (*setup)(void *state, Setup *setup);

    /* A projection, on the ellipsoid with a = 1. The latitude is within ±π/2, and the longitude within
     * ±(π + ANGLE_SLACK) unless +over. A result that is not finite counts as STATUS_OFF_MAP.
     * With no `unproject`, the shared solver inverts `project`. */
    ProjectFunction project;
    UnprojectFunction unproject;

    /* Anything else. Inputs x, y and z are finite. Where the space is SPACE_RADIANS, shared code checks the latitude
     * going in, and wraps the longitude coming out unless +over. */
    CoordFunction forward, inverse;
    Space input, output;
} Operation;

struct Setup {
    Context *context;
    Arena *arena; /* the plan's: for tables, and arena_on_free */
    Error *error;
    const Operation *operation;
    const Step *step; /* gone after setup */
    bool inverted;    /* the direction that will run */
    bool nested;      /* as a part of another projection */

    /* Setup may change the rest, which starts from the step and the descriptor. */
    Ellipsoid ellipsoid;
    Frame frame;
    unsigned traits;
    Space input, output;
    ProjectFunction project;
    UnprojectFunction unproject;
    CoordFunction forward, inverse;
    /* Instead of those functions: formulas on the vector path (see kernel.h)… */
    const Kernel *forward_kernel, *inverse_kernel;
    /* …or a matrix. The inverse is computed unless `linear_inverse` is given too. Both are copied after setup, so
     * they may point into the state. */
    const Linear *linear, *linear_inverse;
    /* …or, for push and pop, a bit for each coordinate that is put aside or brought back. */
    unsigned saves, restores;
};

/* Whether the definition has this key. */
bool setup_has(const Setup *setup, const char *key);

/* `return SETUP_FAIL(setup, ERROR_BAD_VALUE, "lat_1 and lat_2 must not be opposite");` Shared code puts the id in
 * front. */
#define SETUP_FAIL(setup, kind, ...) FAIL((setup)->error, kind, __VA_ARGS__)

/* Another projection used as a part: on this one's ellipsoid with a = 1, and with no lon_0, false origin, units, datum
 * or axis order of its own. Its k_0, lat_0 and other parameters are read from `step`. */
typedef struct {
    const struct Plan *forward, *inverse;
    Space output;
} Nested;

bool setup_nested(Setup *setup, const Step *step, Nested *nested);
Status nested_project(const Nested *nested, LonLat in, XY *out);
Status nested_unproject(const Nested *nested, XY in, LonLat *out);

/* Every operation, ending with NULL. */
extern const Operation *const operation_catalog[];
/* Ignores letter case; NULL if unknown. */
const Operation *operation_find(const char *id);
/* The parameters that shared code reads, for proj_parameters and the docs. */
extern const Parameter shared_parameters[];

#endif
