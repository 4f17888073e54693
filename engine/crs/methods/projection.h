/* A conversion as an operation and its arguments: what is run, what is written as a PROJ string, and what is compared.
 */
#ifndef ENGINE_CRS_METHODS_PROJECTION_H
#define ENGINE_CRS_METHODS_PROJECTION_H

#include "engine/crs/methods/methods.h"
#include "engine/earth/ellipsoid.h"

#define GENERIC_METHOD_PREFIX "PROJ "

enum { PROJECTION_MAX_ARGUMENTS = 32, PROJECTION_WORDS_SIZE = 400 };

/* It points into itself and into the conversion: do not copy it. */
typedef struct {
    const Method *method; /* NULL for "PROJ <id>" */
    const char *id;
    Argument arguments[PROJECTION_MAX_ARGUMENTS];
    size_t count;
    char words[PROJECTION_WORDS_SIZE];
} Projection;

/* The operation gives east and north. The ellipsoid may be NULL. Not for a conversion that has a `proj_string`. */
bool projection_from_conversion(Projection *projection, const CrsOperation *conversion, const CrsEllipsoid *ellipsoid,
                                Error *error);
/* Adds it as a step, with Transverse Mercator as "utm" where it is that. */
void projection_add_step(const Projection *projection, bool on_sphere, StepList *list);
/* Adds arguments such as "+over +lon_wrap=180" to the last step; NULL adds none. */
void steps_add_extras(StepList *list, const char *extras);

/* "k" and "k_0" are one key. */
bool projection_keys_equal(const char *a, const char *b);
Argument *projection_find(Projection *projection, const char *key);
double projection_number(Projection *projection, const char *key, double if_absent);
void projection_set(Projection *projection, const char *key, double number);
void projection_remove(Projection *projection, const char *key);

/* The conversion for the arguments of a step that are not yet marked as used. `extras` receives those that choose how
 * it is computed, such as +approx. */
CrsOperation *conversion_from_step(Arena *arena, const Step *step, Buffer *extras, Error *error);
/* Adds " +key=value" or " +key". */
void buffer_add_argument(Buffer *buffer, const Argument *argument);

/* The radius of a parallel in units of a, and the constants of Lambert's conformal cone: the radius on the map is
 * a·k·factor·exp(-n·ψ) at isometric latitude ψ. Latitudes are in degrees. */
double parallel_radius(const Ellipsoid *ellipsoid, double latitude);
typedef struct {
    double n, factor;
} LambertCone;
LambertCone lambert_cone(const Ellipsoid *ellipsoid, double parallel_1, double parallel_2);
double lambert_radius(const Ellipsoid *ellipsoid, LambertCone cone, double latitude);

#endif
