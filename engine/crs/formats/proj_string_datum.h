/* The datum of a PROJ string. */
#ifndef ENGINE_CRS_PROJ_STRING_DATUM_H
#define ENGINE_CRS_PROJ_STRING_DATUM_H

#include "engine/crs/model.h"
#include "engine/operation/steps.h"

typedef struct {
    const Datum *datum;
    NumberList towgs84;   /* empty, or 3 or 7 values */
    const char *nadgrids; /* or NULL */
} StringDatum;

/* From +datum, +ellps and its kin, +pm, +towgs84 and +nadgrids, which it marks as used. */
bool datum_from_step(Context *context, Arena *arena, const Step *step, StringDatum *result, Error *error);
/* The value of +datum that stands for this one, or NULL. */
const char *datum_string_name(const Datum *datum);

#endif
