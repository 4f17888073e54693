/* A TIFF file through libtiff, which is loaded when the first one is opened. Its messages come back as our errors. */
#ifndef GRIDS_FORMATS_TIFF_H
#define GRIDS_FORMATS_TIFF_H

#include "grids/source.h"

typedef struct Tiff Tiff;

typedef enum {
    SAMPLE_OTHER,
    SAMPLE_INT16,
    SAMPLE_UINT16,
    SAMPLE_INT32,
    SAMPLE_UINT32,
    SAMPLE_FLOAT,
    SAMPLE_DOUBLE
} SampleType;

/* One image of the file. A block is a tile or a strip. */
typedef struct {
    uint32_t number;
    bool reduced; /* an overview or a mask */
    uint32_t width, height, block_width, block_height;
    bool tiled, planar, deflated;
    unsigned bands, sample_size;
    SampleType type;
} TiffImage;

typedef enum { TAG_TEXT = 2, TAG_SHORTS = 3, TAG_DOUBLES = 12 } TagType;

/* Opens it at its first image. It lasts as long as the arena. */
Tiff *tiff_open(Source *source, Arena *arena, Error *error);
/* Moves to the next image, if there is one. */
bool tiff_next(Tiff *tiff, bool *more, Error *error);
TiffImage tiff_image(Tiff *tiff);
/* The values of one of the current image's private tags, or NULL. Text is not terminated. */
const void *tiff_tag(Tiff *tiff, uint32_t tag, TagType type, size_t *count);

/* Decodes the first `size` bytes of a block into the processor's byte order. `out` has room for a whole block.
 * A block that the writer left out, with neither an offset nor a length, is `omitted` and no failure. */
bool tiff_read_block(Tiff *tiff, const TiffImage *image, uint32_t block, void *out, size_t size, bool *omitted,
                     Error *error);

static inline double tiff_block_size(const TiffImage *image) {
    return (double)image->block_width * image->block_height * image->sample_size * (image->planar ? 1 : image->bands);
}

#endif
