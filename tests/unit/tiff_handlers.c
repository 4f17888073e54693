/* A host that uses libtiff too: its handlers are neither replaced nor called, and tags that it registers still read. */
#include "tests/support/check.h"

#include <stdlib.h>
#include <tiffio.h>

#include "grids/paths.h"

static int host_messages;

static void host_handler(const char *module, const char *format, va_list arguments) {
    (void)module, (void)format, (void)arguments;
    host_messages++;
}

/* With short counts, and text with none: libtiff hands these over differently from tags that it does not know. */
static void register_tags(TIFF *tiff) {
    static const TIFFFieldInfo fields[] = {{33550, -1, -1, TIFF_DOUBLE, FIELD_CUSTOM, 1, 1, "PixelScale"},
                                           {33922, -1, -1, TIFF_DOUBLE, FIELD_CUSTOM, 1, 1, "TiePoints"},
                                           {42112, -1, -1, TIFF_ASCII, FIELD_CUSTOM, 1, 0, "Metadata"}};
    TIFFMergeFieldInfo(tiff, fields, COUNT_OF(fields));
}

/* Four nodes of 3, scaled by 2, written by libtiff with LZW. */
static void write_grid(const char *path) {
    float samples[] = {3, 3, 3, 3};
    TIFF *tiff = TIFFOpen(path, "w");
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, 2);
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, 2);
    TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, 32);
    TIFFSetField(tiff, TIFFTAG_SAMPLEFORMAT, SAMPLEFORMAT_IEEEFP);
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISBLACK);
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, COMPRESSION_LZW);
    TIFFSetField(tiff, 33550, 3, (double[]){1, 1, 0});
    TIFFSetField(tiff, 33922, 6, (double[]){0, 0, 0, 0, 1, 0});
    TIFFSetField(tiff, 42112, "<GDALMetadata><Item name='SCALE' sample='0'>2</Item></GDALMetadata>");
    TIFFWriteEncodedStrip(tiff, 0, samples, sizeof samples);
    TIFFClose(tiff);
}

static const char *height_from(const char *folder, const char *grid) {
    query(test_database(), "SELECT proj_config('search_path', %Q)", folder);
    return query(test_database(), "SELECT cct_fwd_z('+proj=vgridshift +grids=%q', 0.5, 0.5, 0)", grid);
}

void run_tests(void) {
    const char *folder = getenv("TMPDIR") ? getenv("TMPDIR") : "build";
    Path path;
    path_join(&path, folder, "host.tif");
    TIFFSetErrorHandler(host_handler);
    TIFFSetWarningHandler(host_handler);
    TIFFSetTagExtender(register_tags);
    write_grid(path.text);
    CHECK_TEXT(height_from(folder, "host.tif"), "-6.0");
    TIFFSetTagExtender(NULL);
    CHECK_TEXT(height_from(folder, "host.tif"), "-6.0");
    system_remove(path.text);

    query(test_database(), "SELECT proj_grid_add('empty.tif', x'49492a0008000000000000000000')");
    CHECK_CONTAINS(height_from(folder, "empty.tif"), "\"empty.tif\" cannot be read as TIFF (libtiff: ");
    CHECK(host_messages == 0, "the host's handlers got %d of our messages", host_messages);
    CHECK(TIFFSetErrorHandler(NULL) == host_handler, "the host's error handler was replaced");
    CHECK(TIFFSetWarningHandler(NULL) == host_handler, "the host's warning handler was replaced");
}
