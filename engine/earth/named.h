/* What a PROJ string can name. Each list ends with a NULL id; look-ups ignore letter case and give NULL if unknown. */
#ifndef ENGINE_EARTH_NAMED_H
#define ENGINE_EARTH_NAMED_H

#include "engine/earth/ellipsoid.h"

#include <stddef.h>

typedef struct {
    const char *id;
    double a, rf, b; /* one of rf and b is 0 */
    const char *name;
} NamedEllipsoid;

typedef enum { QUANTITY_LENGTH, QUANTITY_ANGLE } Quantity;

typedef struct {
    const char *id;
    Quantity quantity;
    double to_si; /* metres or radians */
    const char *name;
} NamedUnit;

typedef struct {
    const char *id, *ellipsoid;
    const char *towgs84, *nadgrids; /* one is NULL */
    const char *name;
} NamedDatum;

typedef struct {
    const char *id;
    double degrees; /* east of Greenwich */
} NamedMeridian;

extern const NamedEllipsoid named_ellipsoids[];
extern const NamedUnit named_units[];
extern const NamedDatum named_datums[];
extern const NamedMeridian named_meridians[];

const NamedEllipsoid *named_ellipsoid(const char *id);
const NamedUnit *named_unit(const char *id);
const NamedDatum *named_datum(const char *id);
const NamedMeridian *named_meridian(const char *id);

/* The id in one of the lists, whose rows have this size, that a mistyped one most likely means; or NULL. */
const char *named_nearest(const void *rows, size_t size, const char *typed);

Ellipsoid ellipsoid_from_named(const NamedEllipsoid *named);

#endif
