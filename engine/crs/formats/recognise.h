/* The second half of reading, the same for every format. A reader turns its syntax into the model as the text has it;
 * this checks the result and relates it to the registry: official names for datums, EPSG's codes for methods and
 * parameters, and no identifier that the text's own parameters contradict. */
#ifndef ENGINE_CRS_FORMATS_RECOGNISE_H
#define ENGINE_CRS_FORMATS_RECOGNISE_H

#include "engine/crs/model.h"
#include "engine/operation/context.h"

typedef struct {
    Context *context;
    Arena *arena;
    Error *error;
    const char *source;
} Reader;

/* Far above real use; they bound the look-ups that one text can cause. */
enum { TEXT_MAX_PARAMETERS = 200, TEXT_MAX_STEPS = 100 };

/* These give NULL with the error. */
void *reader_alloc(const Reader *reader, size_t count, size_t size);
void *reader_copy(const Reader *reader, const void *object, size_t size);

/* An identifier with the registry's spelling of the authority. `version` may be NULL. */
bool reader_identifier(const Reader *reader, const char *authority, const char *code, const char *version,
                       Identifier *id);
/* Refuses a size that is not positive, and puts a well-known unit in place of its rounded likeness. */
bool recognise_unit(const Reader *reader, Unit *unit);

/* A reader puts this in CoordinateSystem.id where the text does not give the axes. The CRS's identifier may then. */
extern const Identifier assumed_axes;
/* And this where they are easting first because WKT1 is, which contradicts no identifier. */
extern const Identifier customary_axes;

bool recognise_object(const Reader *reader, CrsObject *object);

/* The parts of recognise_object. `hint` is the datum of the registry's CRS that the text claims to be, or NULL. */
bool recognise_ellipsoid(const Reader *reader, CrsEllipsoid *ellipsoid);
const Datum *recognise_datum(const Reader *reader, const Datum *given, const Datum *hint);
const CrsOperation *recognise_operation(const Reader *reader, const CrsOperation *given);
const Crs *recognise_crs(const Reader *reader, const Crs *given);

/* The registry's datum of this name, if its ellipsoid is the same to a metre, whatever its prime meridian; or none.
 * It may be another definition, but its transformations hold. */
bool recognise_namesake(const Reader *reader, const Datum *datum, Identifier *id);

/* After a look-up by identifier has given nothing: whether reading can go on without it. */
bool reader_can_do_without(const Reader *reader);

#endif
