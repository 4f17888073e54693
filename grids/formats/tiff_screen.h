/* Looks at each directory of a TIFF file before libtiff does, to keep the file away from decoders that crash on damage.
 */
#ifndef GRIDS_FORMATS_TIFF_SCREEN_H
#define GRIDS_FORMATS_TIFF_SCREEN_H

#include "grids/source.h"

typedef struct {
    Source *source;
    bool little_endian, big_tiff;
    uint64_t directory; /* where the next one starts */
} TiffScreen;

bool tiff_screen_open(TiffScreen *screen, Source *source, Error *error);
/* Fails unless libtiff may read the next directory, and moves past it. */
bool tiff_screen_next(TiffScreen *screen, Error *error);

#endif
