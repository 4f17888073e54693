/* A file chooses its own decoder, and libtiff starts some as it reads the directory. Those of old JPEG and JBIG abort
 * on damaged data, and LERC's faults or hangs, so only the general-purpose compressions pass. The layout is that of
 * TIFF 6.0, section 2, and of BigTIFF, which widens counts and offsets to 8 bytes. */
#include "grids/formats/tiff_screen.h"

enum { TAG_COMPRESSION = 259, TYPE_SHORT = 3, TYPE_LONG = 4, BIG_TIFF_VERSION = 43 };
enum { NONE = 1, LZW = 5, DEFLATE = 8, PACKBITS = 32773, OLD_DEFLATE = 32946, LZMA = 34925, ZSTD = 50000 };
enum { MAX_ENTRIES = 4096, ENTRIES_AT_ONCE = 32, LONGEST_ENTRY = 20 };

static uint64_t number_at(const TiffScreen *screen, const unsigned char *bytes, size_t size) {
    uint64_t number = 0;
    for (size_t i = 0; i < size; i++)
        number = number << 8 | bytes[screen->little_endian ? size - 1 - i : i];
    return number;
}

static bool read_number(const TiffScreen *screen, uint64_t offset, size_t size, uint64_t *number, Error *error) {
    unsigned char bytes[sizeof *number];
    if (!source_read(screen->source, offset, bytes, size, error))
        return false;
    *number = number_at(screen, bytes, size);
    return true;
}

static size_t word_size(const TiffScreen *screen) {
    return screen->big_tiff ? 8 : 4;
}

bool tiff_screen_open(TiffScreen *screen, Source *source, Error *error) {
    unsigned char start[4];
    if (!source_read(source, 0, start, sizeof start, error))
        return false;
    *screen = (TiffScreen){source, .little_endian = start[0] == 'I'};
    screen->big_tiff = number_at(screen, start + 2, 2) == BIG_TIFF_VERSION;
    return read_number(screen, word_size(screen), word_size(screen), &screen->directory, error);
}

/* An entry is a tag and a type of two bytes each, then a word for the count and one for the value. */
static bool screen_entry(const TiffScreen *screen, const unsigned char *entry, Error *error) {
    if (number_at(screen, entry, 2) != TAG_COMPRESSION)
        return true;
    size_t word = word_size(screen);
    uint64_t type = number_at(screen, entry + 2, 2);
    if ((type != TYPE_SHORT && type != TYPE_LONG) || number_at(screen, entry + 4, word) != 1)
        return source_fail(screen->source, error, "is corrupt: its compression is not one number; get a fresh copy");
    unsigned compression = (unsigned)number_at(screen, entry + 4 + word, type == TYPE_SHORT ? 2 : 4);
    switch (compression) {
    case NONE:
    case LZW:
    case DEFLATE:
    case PACKBITS:
    case OLD_DEFLATE:
    case LZMA:
    case ZSTD:
        return true;
    default:
        return source_fail(screen->source, error,
                           "has TIFF compression %u, and only Deflate, LZW, ZSTD, LZMA and PackBits are read; "
                           "convert it with gdal_translate -co COMPRESS=DEFLATE",
                           compression);
    }
}

bool tiff_screen_next(TiffScreen *screen, Error *error) {
    size_t count_size = screen->big_tiff ? 8 : 2, entry_size = 4 + 2 * word_size(screen);
    uint64_t left, offset = screen->directory + count_size;
    if (!read_number(screen, screen->directory, count_size, &left, error))
        return false;
    if (left > MAX_ENTRIES)
        return source_fail(screen->source, error, "is corrupt: an image has over %d tags; get a fresh copy",
                           MAX_ENTRIES);
    while (left > 0) {
        unsigned char entries[ENTRIES_AT_ONCE * LONGEST_ENTRY];
        size_t count = left < ENTRIES_AT_ONCE ? (size_t)left : ENTRIES_AT_ONCE;
        if (!source_read(screen->source, offset, entries, count * entry_size, error))
            return false;
        for (size_t i = 0; i < count; i++)
            if (!screen_entry(screen, entries + i * entry_size, error))
                return false;
        offset += count * entry_size;
        left -= count;
    }
    return read_number(screen, offset, word_size(screen), &screen->directory, error);
}
