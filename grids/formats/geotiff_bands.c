/* Reads <Item name="…" sample="…">value</Item> elements, and matches bands to channels. */
#include "grids/formats/geotiff_bands.h"

#include <math.h>
#include <string.h>

#include "base/ascii.h"
#include "grids/formats/format.h"

typedef struct {
    const char *descriptions[MAX_CHANNELS]; /* alternatives have "|" between them */
    unsigned usual_bands[MAX_CHANNELS];     /* when no band is described */
    double usual_unit;
} Wanted;

static const Wanted wanted_for[] = {
    [USE_HORIZONTAL] = {{"longitude_offset", "latitude_offset"}, {1, 0}, GRID_ARC_SECOND},
    [USE_VERTICAL] = {{"geoid_undulation|vertical_offset|hydroid_height|ellipsoidal_height_offset"}, {0}, 1},
    [USE_TRANSLATION] = {{"x_translation", "y_translation", "z_translation"}, {0, 1, 2}, 1},
    [USE_VELOCITY] = {{"east_velocity", "north_velocity", "up_velocity"}, {0, 1, 2}, 1e-3},
    [USE_DISPLACEMENT_2D] = {{"east_offset", "north_offset"}, {0, 1}, 1},
    [USE_DISPLACEMENT_3D] = {{"east_offset", "north_offset", "vertical_offset"}, {0, 1, 2}, 1},
};

static const struct {
    const char *names;
    GridUnitKind kind;
    double factor;
} units[] = {
    {"arc-second|arc-seconds|arc-seconds per year", UNIT_OF_ANGLE, GRID_ARC_SECOND},
    {"degree|degrees", UNIT_OF_ANGLE, GRID_DEGREE},
    {"radian|radians", UNIT_OF_ANGLE, 1},
    {"metre|metres|meter|meters|m|metres per year|m/year", UNIT_OF_LENGTH, 1},
    {"centimetre|cm", UNIT_OF_LENGTH, 1e-2},
    {"millimetre|mm|millimetres per year|mm/year", UNIT_OF_LENGTH, 1e-3},
    {"US survey foot", UNIT_OF_LENGTH, 1200.0 / 3937},
    {"foot|ft", UNIT_OF_LENGTH, 0.3048},
};

static Span trimmed(Span text) {
    while (text.start < text.end && (ascii_is_space(*text.start)))
        text.start++;
    while (text.start < text.end && (ascii_is_space(text.end[-1]) || !text.end[-1]))
        text.end--;
    return text;
}

static bool is_one_of(Span text, const char *words) {
    while (text.start && *words) {
        size_t length = strcspn(words, "|"), same = 0;
        while (length == (size_t)(text.end - text.start) && same < length &&
               ascii_lower(words[same]) == ascii_lower(text.start[same]))
            same++;
        if (same == length)
            return true;
        words += length + (words[length] != 0);
    }
    return false;
}

/* The first byte after `word`, or NULL. */
static const char *after(const char *start, const char *end, const char *word) {
    size_t length = strlen(word);
    for (; start && (size_t)(end - start) >= length; start++)
        if (*start == *word && memcmp(start, word, length) == 0)
            return start + length;
    return NULL;
}

static const char *scan_digits(const char *at, const char *end, double *value, int *count) {
    for (*count = 0; at < end && ascii_is_digit(*at); at++, ++*count)
        *value = *value * 10 + (*at - '0');
    return at;
}

static const char *scan_sign(const char *at, const char *end, double *sign) {
    *sign = at < end && *at == '-' ? -1 : 1;
    return at + (at < end && (*at == '-' || *at == '+'));
}

/* Right to a few units in the last place, which is far finer than the floats that it scales. */
bool geotiff_number(Span text, double *value) {
    text = trimmed(text);
    double sign, exponent_sign = 1, digits = 0, exponent = 0;
    int whole, decimals = 0, exponent_digits = 1;
    const char *at = scan_sign(text.start, text.end, &sign);
    if (is_one_of((Span){at, text.end}, "nan|inf|infinity")) {
        *value = NAN;
        return true;
    }
    at = scan_digits(at, text.end, &digits, &whole);
    if (at < text.end && *at == '.')
        at = scan_digits(at + 1, text.end, &digits, &decimals);
    if (at < text.end && ascii_lower(*at) == 'e')
        at = scan_digits(scan_sign(at + 1, text.end, &exponent_sign), text.end, &exponent, &exponent_digits);
    exponent = exponent_sign * exponent - decimals;
    *value = sign * (exponent < 0 ? digits / pow(10, -exponent) : digits * pow(10, exponent));
    return at == text.end && whole + decimals > 0 && exponent_digits > 0;
}

typedef struct {
    Span name, value;
    double band; /* -1 for the whole image */
} Item;

static Span attribute(const char *start, const char *end, const char *key) {
    const char *quote = after(start, end, key);
    const char *close = quote && quote < end ? memchr(quote + 1, *quote, (size_t)(end - quote - 1)) : NULL;
    return close ? (Span){quote + 1, close} : (Span){0};
}

static bool next_item(Span *rest, Item *item) {
    const char *open = after(rest->start, rest->end, "<Item"), *content = after(open, rest->end, ">");
    const char *close = after(content, rest->end, "<");
    if (!close)
        return false;
    Span band = attribute(open, content, "sample=");
    item->name = attribute(open, content, "name=");
    item->value = trimmed((Span){content, close - 1});
    if (!band.start || !geotiff_number(band, &item->band))
        item->band = -1;
    rest->start = close - 1;
    return true;
}

static Span find_value(Span metadata, const char *name, double band) {
    for (Item item; next_item(&metadata, &item);)
        if (item.band == band && is_one_of(item.name, name))
            return item.value;
    return (Span){0};
}

static bool find_band(Span metadata, const char *descriptions, unsigned band_count, bool *described, unsigned *band) {
    for (Item item; next_item(&metadata, &item);) {
        if (!is_one_of(item.name, "DESCRIPTION") || !(item.band >= 0 && item.band < band_count) ||
            item.value.start == item.value.end)
            continue;
        *described = true;
        *band = (unsigned)item.band;
        if (is_one_of(item.value, descriptions))
            return true;
    }
    return false;
}

static bool read_unit(Span name, GridUse use, int index, double *factor, GridUnitKind *kind) {
    size_t i = 0;
    while (i < COUNT_OF(units) && !is_one_of(name, units[i].names))
        i++;
    if (i == COUNT_OF(units))
        return false;
    *factor = units[i].factor;
    *kind = units[i].kind;
    bool either = (use == USE_DISPLACEMENT_2D || use == USE_DISPLACEMENT_3D) && index < 2;
    return either || (*kind == UNIT_OF_ANGLE) == (use == USE_HORIZONTAL);
}

static BandOutcome read_channel(Span metadata, GridUse use, int index, const BandChoice *earlier, BandChoice *choice) {
    Channel *channel = &choice->channels[index];
    Span scale = find_value(metadata, "SCALE", channel->band), offset = find_value(metadata, "OFFSET", channel->band);
    Span unit = find_value(metadata, "UNITTYPE", channel->band);
    Span positive = find_value(metadata, "positive_value", channel->band);
    bool described = find_value(metadata, "DESCRIPTION", channel->band).start != NULL;
    channel->scale = 1;
    if ((scale.start && !geotiff_number(scale, &channel->scale)) ||
        (offset.start && !geotiff_number(offset, &channel->offset)) || !isfinite(channel->scale + channel->offset))
        return BANDS_UNREADABLE;

    /* The two horizontal channels share a unit, and files often state it for one alone. */
    if (unit.start == unit.end && grid_use_channels(use) > 1 && index < 2)
        unit = find_value(metadata, "UNITTYPE", choice->channels[1 - index].band);
    GridUnitKind kind = earlier && index < 2 ? earlier->unit_kind : UNIT_UNSTATED;
    channel->unit = earlier ? fabs(earlier->channels[index].unit) : wanted_for[use].usual_unit;
    if (unit.start != unit.end && !read_unit(unit, use, index, &channel->unit, &kind))
        return BANDS_UNKNOWN_UNIT;
    if (index == 1 && kind != choice->unit_kind)
        return BANDS_UNKNOWN_UNIT;
    if (index == 0)
        choice->unit_kind = kind;

    if (use != USE_HORIZONTAL || index != 0)
        return BANDS_CHOSEN;
    if (positive.start ? is_one_of(positive, "west") : !described && earlier && earlier->channels[0].unit < 0)
        channel->unit = -channel->unit;
    return !positive.start || is_one_of(positive, "east|west") ? BANDS_CHOSEN : BANDS_UNREADABLE;
}

BandOutcome geotiff_choose_bands(Span metadata, unsigned band_count, GridUse use, const BandChoice *earlier,
                                 BandChoice *choice) {
    const Wanted *wanted = &wanted_for[use];
    *choice = (BandChoice){.name = find_value(metadata, "grid_name", -1),
                           .parent_name = find_value(metadata, "parent_grid_name", -1)};
    int count = grid_use_channels(use);
    bool described = false;
    for (int i = 0; i < count; i++) {
        unsigned *band = &choice->channels[i].band;
        if (find_band(metadata, wanted->descriptions[i], band_count, &described, band))
            continue;
        *band = earlier ? earlier->channels[i].band : wanted->usual_bands[i];
        if (described || *band >= band_count)
            return BANDS_ABSENT;
    }
    BandOutcome outcome = BANDS_CHOSEN;
    for (int i = 0; i < count && outcome == BANDS_CHOSEN; i++)
        outcome = read_channel(metadata, use, i, earlier, choice);
    return outcome;
}
