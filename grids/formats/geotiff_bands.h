/* Which bands of a Geodetic TIFF grid serve a use, and in what units: GDAL's metadata, as the PROJ manual uses it. */
#ifndef GRIDS_FORMATS_GEOTIFF_BANDS_H
#define GRIDS_FORMATS_GEOTIFF_BANDS_H

#include "grids/grid.h"

typedef struct {
    const char *start, *end; /* both NULL if absent */
} Span;

/* A channel's value is (offset + scale · sample) · unit. */
typedef struct {
    unsigned band;
    double scale, offset, unit;
} Channel;

typedef struct {
    Channel channels[MAX_CHANNELS];
    GridUnitKind unit_kind;
    Span name, parent_name;
} BandChoice;

typedef enum { BANDS_CHOSEN, BANDS_ABSENT, BANDS_UNKNOWN_UNIT, BANDS_UNREADABLE } BandOutcome;

/* `earlier` is the choice for the grid before, or NULL. As in PROJ, bands and units that a grid leaves unsaid are its.
 */
BandOutcome geotiff_choose_bands(Span metadata, unsigned band_count, GridUse use, const BandChoice *earlier,
                                 BandChoice *choice);

/* A decimal number, or "nan" or "inf", with spaces around it. */
bool geotiff_number(Span text, double *value);

#endif
