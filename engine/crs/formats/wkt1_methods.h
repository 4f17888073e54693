/* The names that GDAL's and ESRI's WKT1 give to projection methods and their parameters, for reading and writing. */
#ifndef ENGINE_CRS_FORMATS_WKT1_METHODS_H
#define ENGINE_CRS_FORMATS_WKT1_METHODS_H

#include "engine/crs/methods/methods.h"

/* A parameter's name, as ESRI spells it; GDAL spells it in small letters. */
typedef struct {
    const char *name;
    ParameterId role; /* PARAMETER_NONE for one that only tells variants apart */
} Wkt1Term;

typedef enum {
    WKT1_OF_GDAL = 1 << 0,
    WKT1_OF_ESRI = 1 << 1,  /* a row of neither dialect is only read */
    WKT1_NORTH = 1 << 2,    /* written only for a northern latitude of origin */
    WKT1_AT_POLE = 1 << 3,  /* the origin is a pole, with a scale factor */
    WKT1_SPHERE = 1 << 4,   /* the name says this method only on a sphere */
    WKT1_EXTENDED = 1 << 5, /* the name says this method only beside a PROJ string */
} Wkt1Trait;

typedef struct {
    MethodId method;
    unsigned traits;
    const char *name;             /* NULL where the dialect makes do with EPSG's names */
    const Wkt1Term *const *terms; /* in the order of writing; ends with NULL */
    struct {
        const Wkt1Term *term;
        double value;
    } fixed[2];
} Wkt1Method;

/* Ends with METHOD_NONE. The first row that fits is the one to read or to write by. */
extern const Wkt1Method wkt1_methods[];

/* The method of the one row with this name, or NULL. */
const Method *wkt1_method_named(const char *name);
/* The role of a parameter under any of its names in EPSG and WKT1, or PARAMETER_NONE. */
ParameterId wkt1_role_named(const Method *method, const char *name);
/* The value that has no effect: 1 for a scale, else 0. */
double wkt1_neutral_value(const char *name);
/* The axes of a PROJCS that names none. */
CoordinateSystem wkt1_usual_axes(const CrsOperation *conversion, Unit length);

/* The conversion that WKT1's method and parameters stand for, with EPSG's names; one that is unknown keeps its own.
 * Parameters that the method has no place for are kept, so that it is not run without them. NULL when out of memory. */
const CrsOperation *wkt1_conversion(Arena *arena, const CrsOperation *given, bool esri);

#endif
