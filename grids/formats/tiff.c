/* libtiff, loaded on demand. Handlers are set for each file (libtiff 4.5), so the host's own stay as they are. */
#include "grids/formats/tiff.h"

#include <stdio.h>
#include <string.h>

#include "base/buffer.h"
#include "grids/formats/tiff_screen.h"
#include "grids/grid.h"

#if !defined(WITHOUT_LIBTIFF) && __has_include(<tiffio.h>)
#include <tiffio.h>
#endif

#if defined(TIFFLIB_VERSION) && TIFFLIB_VERSION >= 20221213

#define LIBTIFF_FUNCTIONS(F)                                                                                           \
    F(TIFFOpenOptionsAlloc)                                                                                            \
    F(TIFFOpenOptionsFree)                                                                                             \
    F(TIFFOpenOptionsSetMaxSingleMemAlloc)                                                                             \
    F(TIFFOpenOptionsSetErrorHandlerExtR)                                                                              \
    F(TIFFOpenOptionsSetWarningHandlerExtR)                                                                            \
    F(TIFFClientOpenExt)                                                                                               \
    F(TIFFClose)                                                                                                       \
    F(TIFFLastDirectory)                                                                                               \
    F(TIFFReadDirectory)                                                                                               \
    F(TIFFSetDirectory)                                                                                                \
    F(TIFFIsTiled)                                                                                                     \
    F(TIFFGetField)                                                                                                    \
    F(TIFFGetFieldDefaulted)                                                                                           \
    F(TIFFFindField)                                                                                                   \
    F(TIFFFieldDataType)                                                                                               \
    F(TIFFFieldPassCount)                                                                                              \
    F(TIFFFieldReadCount)                                                                                              \
    F(TIFFGetStrileOffset)                                                                                             \
    F(TIFFGetStrileByteCount)                                                                                          \
    F(TIFFReadFromUserBuffer)

struct Tiff {
#define DECLARE(name) __typeof__ (&(name))(name);
    LIBTIFF_FUNCTIONS(DECLARE)
    int (*zlib_uncompress)(void *out, unsigned long *out_size, const void *in, unsigned long in_size); /* or NULL */
    TIFF *handle;
    Source *source;
    TiffScreen screen;
    uint64_t position;
    uint32_t current; /* the image's number; UINT32_MAX if unknown */
    Error fault;      /* the first since `begin` */
};

static void begin(Tiff *tiff) {
    tiff->fault.kind = ERROR_NONE;
}

/* Gives whether libtiff's call went well and all its reads did. */
static bool finish(Tiff *tiff, bool ok, Error *error) {
    if (ok && tiff->fault.kind == ERROR_NONE)
        return true;
    tiff->current = UINT32_MAX;
    if (tiff->fault.kind == ERROR_NONE)
        return source_fail(tiff->source, error, "is corrupt: libtiff cannot read it; get a fresh copy");
    *error = tiff->fault;
    return false;
}

__attribute__((format(printf, 4, 0))) static int on_error(TIFF *handle, void *user, const char *module,
                                                          const char *format, va_list arguments) {
    (void)handle, (void)module;
    Tiff *tiff = user;
    char message[160];
    format_text_list(message, sizeof message, format, arguments);
    if (tiff->fault.kind == ERROR_NONE)
        source_fail(tiff->source, &tiff->fault, "cannot be read as TIFF (libtiff: %s); get a fresh copy", message);
    return 1;
}

static int on_warning(TIFF *handle, void *user, const char *module, const char *format, va_list arguments) {
    (void)handle, (void)user, (void)module, (void)format, (void)arguments;
    return 1;
}

/* libtiff only warns when it cannot read a tag, so a failed read is noted here: a scale or a unit must not go missing.
 * To libtiff it is the end of the file, for some of its code asserts that a read never gives -1. */
static tmsize_t on_read(thandle_t user, void *bytes, tmsize_t size) {
    Tiff *tiff = user;
    if (tiff->fault.kind != ERROR_NONE || !source_read(tiff->source, tiff->position, bytes, (size_t)size, &tiff->fault))
        return 0;
    tiff->position += (uint64_t)size;
    return size;
}

static tmsize_t on_write(thandle_t user, void *bytes, tmsize_t size) {
    (void)user, (void)bytes, (void)size;
    return -1;
}

static toff_t on_size(thandle_t user) {
    return ((Tiff *)user)->source->size;
}

static toff_t on_seek(thandle_t user, toff_t offset, int whence) {
    Tiff *tiff = user;
    return tiff->position = offset + (whence == SEEK_CUR ? tiff->position : whence == SEEK_END ? on_size(user) : 0);
}

static int on_close(thandle_t user) {
    (void)user;
    return 0;
}

static bool load_library(Tiff *tiff) {
    static const char *const names[] = {"libtiff.so.6",  "libtiff.6.dylib", "/opt/homebrew/lib/libtiff.6.dylib",
                                        "libtiff-6.dll", "tiff.dll",        NULL};
    void *library = system_library(names);
#define LOAD(name) &&system_function(library, #name, (void *)&tiff->name)
    if (!(library LIBTIFF_FUNCTIONS(LOAD)))
        return false;
    system_function(library, "uncompress", (void *)&tiff->zlib_uncompress);
    return true;
}

static void close_tiff(void *object) {
    Tiff *tiff = object;
    if (tiff->handle)
        tiff->TIFFClose(tiff->handle);
}

static bool open_handle(Tiff *tiff, Error *error) {
    if (!load_library(tiff)) {
        source_fail(tiff->source, error, "is a GeoTIFF, which needs libtiff 4.5 or later; install it (libtiff6)");
        error->kind = ERROR_UNSUPPORTED;
        return false;
    }
    TIFFOpenOptions *options = tiff->TIFFOpenOptionsAlloc();
    if (!options)
        return FAIL_MEMORY(error);
    tiff->TIFFOpenOptionsSetMaxSingleMemAlloc(options, MAX_TILE_BYTES);
    tiff->TIFFOpenOptionsSetErrorHandlerExtR(options, on_error, tiff);
    tiff->TIFFOpenOptionsSetWarningHandlerExtR(options, on_warning, tiff);
    tiff->handle =
        tiff->TIFFClientOpenExt("grid", "rm", tiff, on_read, on_write, on_seek, on_close, on_size, NULL, NULL, options);
    tiff->TIFFOpenOptionsFree(options);
    return finish(tiff, tiff->handle != NULL, error);
}

Tiff *tiff_open(Source *source, Arena *arena, Error *error) {
    Tiff *tiff = arena_alloc(arena, sizeof *tiff);
    if (!tiff || !arena_on_free(arena, close_tiff, tiff)) {
        error_set_memory(error);
        return NULL;
    }
    tiff->source = source;
    bool screened = tiff_screen_open(&tiff->screen, source, error) && tiff_screen_next(&tiff->screen, error);
    return screened && open_handle(tiff, error) ? tiff : NULL;
}

bool tiff_next(Tiff *tiff, bool *more, Error *error) {
    *more = !tiff->TIFFLastDirectory(tiff->handle);
    if (!*more)
        return true;
    begin(tiff);
    tiff->current++;
    return tiff_screen_next(&tiff->screen, error) && finish(tiff, tiff->TIFFReadDirectory(tiff->handle), error);
}

static uint32_t long_field(Tiff *tiff, uint32_t tag) {
    uint32_t value = 0;
    tiff->TIFFGetFieldDefaulted(tiff->handle, tag, &value);
    return value;
}

static unsigned short_field(Tiff *tiff, uint32_t tag) {
    uint16_t value = 0;
    tiff->TIFFGetFieldDefaulted(tiff->handle, tag, &value);
    return value;
}

static SampleType sample_type(unsigned format, unsigned bits) {
    if (format == SAMPLEFORMAT_IEEEFP)
        return bits == 32 ? SAMPLE_FLOAT : bits == 64 ? SAMPLE_DOUBLE : SAMPLE_OTHER;
    if (format == SAMPLEFORMAT_INT)
        return bits == 16 ? SAMPLE_INT16 : bits == 32 ? SAMPLE_INT32 : SAMPLE_OTHER;
    return format != SAMPLEFORMAT_UINT ? SAMPLE_OTHER
           : bits == 16                ? SAMPLE_UINT16
           : bits == 32                ? SAMPLE_UINT32
                                       : SAMPLE_OTHER;
}

TiffImage tiff_image(Tiff *tiff) {
    unsigned bits = short_field(tiff, TIFFTAG_BITSPERSAMPLE), compression = short_field(tiff, TIFFTAG_COMPRESSION);
    TiffImage image = {.number = tiff->current,
                       .reduced = long_field(tiff, TIFFTAG_SUBFILETYPE) & (FILETYPE_REDUCEDIMAGE | FILETYPE_MASK),
                       .width = long_field(tiff, TIFFTAG_IMAGEWIDTH),
                       .height = long_field(tiff, TIFFTAG_IMAGELENGTH),
                       .tiled = tiff->TIFFIsTiled(tiff->handle),
                       .planar = short_field(tiff, TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE,
                       .deflated = compression == COMPRESSION_ADOBE_DEFLATE || compression == COMPRESSION_DEFLATE,
                       .bands = short_field(tiff, TIFFTAG_SAMPLESPERPIXEL),
                       .sample_size = bits / 8,
                       .type = sample_type(short_field(tiff, TIFFTAG_SAMPLEFORMAT), bits)};
    image.block_width = image.tiled ? long_field(tiff, TIFFTAG_TILEWIDTH) : image.width;
    image.block_height = long_field(tiff, image.tiled ? TIFFTAG_TILELENGTH : TIFFTAG_ROWSPERSTRIP);
    if (!image.tiled && image.block_height > image.height)
        image.block_height = image.height;
    if (short_field(tiff, TIFFTAG_PHOTOMETRIC) == PHOTOMETRIC_YCBCR)
        image.type = SAMPLE_OTHER;
    return image;
}

/* How libtiff hands over a private tag depends on whether the host, through GDAL or PROJ, has registered it. */
const void *tiff_tag(Tiff *tiff, uint32_t tag, TagType type, size_t *count) {
    const TIFFField *field = tiff->TIFFFindField(tiff->handle, tag, TIFF_ANY);
    void *values = NULL;
    uint32_t long_count = 0;
    uint16_t short_count = 0;
    *count = 0;
    if (!field || (int)tiff->TIFFFieldDataType(field) != (int)type)
        return NULL;
    if (!tiff->TIFFFieldPassCount(field)) {
        if (type == TAG_TEXT && tiff->TIFFGetField(tiff->handle, tag, &values) && values)
            long_count = (uint32_t)strlen(values);
    } else if (tiff->TIFFFieldReadCount(field) == TIFF_VARIABLE2) {
        tiff->TIFFGetField(tiff->handle, tag, &long_count, &values);
    } else {
        tiff->TIFFGetField(tiff->handle, tag, &short_count, &values);
    }
    *count = values ? long_count + short_count : 0;
    return values;
}

/* libtiff stops inflating when its buffer is full, before the checksum, so damage that lengthens a stream would pass.
 */
static bool passes_checksum(const Tiff *tiff, const TiffImage *image, const void *packed, size_t size, void *scratch) {
    unsigned long room = (unsigned long)tiff_block_size(image);
    return !image->deflated || !tiff->zlib_uncompress || tiff->zlib_uncompress(scratch, &room, packed, size) == 0;
}

bool tiff_read_block(Tiff *tiff, const TiffImage *image, uint32_t block, void *out, size_t size, bool *omitted,
                     Error *error) {
    begin(tiff);
    if (tiff->current != image->number && !finish(tiff, tiff->TIFFSetDirectory(tiff->handle, image->number), error))
        return false;
    tiff->current = image->number;
    uint64_t offset = tiff->TIFFGetStrileOffset(tiff->handle, block);
    uint64_t packed_size = tiff->TIFFGetStrileByteCount(tiff->handle, block);
    *omitted = offset == 0 && packed_size == 0;
    if (*omitted)
        return finish(tiff, true, error);
    if (packed_size == 0 || packed_size > tiff->source->size || packed_size > 2 * (uint64_t)MAX_TILE_BYTES)
        return source_fail_truncated(tiff->source, error);
    void *packed = memory_alloc((size_t)packed_size);
    bool ok = (packed || FAIL_MEMORY(error)) && source_read(tiff->source, offset, packed, (size_t)packed_size, error);
    if (ok && !passes_checksum(tiff, image, packed, (size_t)packed_size, out))
        ok = source_fail(tiff->source, error, "is corrupt: a compressed block fails its checksum; get a fresh copy");
    if (ok)
        ok = finish(
            tiff, tiff->TIFFReadFromUserBuffer(tiff->handle, block, packed, (tmsize_t)packed_size, out, (tmsize_t)size),
            error);
    memory_free(packed);
    return ok;
}

#else

Tiff *tiff_open(Source *source, Arena *arena, Error *error) {
    (void)arena;
    source_fail(source, error, "is a GeoTIFF, and this build was made without libtiff 4.5; use the NTv2 or GTX form");
    error->kind = ERROR_UNSUPPORTED;
    return NULL;
}

/* With no file open, these are never called. */
bool tiff_next(Tiff *tiff, bool *more, Error *error) {
    (void)tiff, (void)error;
    return *more = false;
}

TiffImage tiff_image(Tiff *tiff) {
    (void)tiff;
    return (TiffImage){0};
}

const void *tiff_tag(Tiff *tiff, uint32_t tag, TagType type, size_t *count) {
    (void)tiff, (void)tag, (void)type;
    *count = 0;
    return NULL;
}

bool tiff_read_block(Tiff *tiff, const TiffImage *image, uint32_t block, void *out, size_t size, bool *omitted,
                     Error *error) {
    (void)tiff, (void)image, (void)block, (void)out, (void)size, (void)error;
    return *omitted = false;
}

#endif
