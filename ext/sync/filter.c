/* Reads projsync's flags, and tests entries of files.geojson against them. */
#include "ext/sync/filter.h"

#include <math.h>
#include <string.h>

#include "base/ascii.h"

typedef struct {
    const char *name;
    size_t offset;
    bool takes_value;
} Flag;

#define AT(member) offsetof(SyncFilter, member)
static const Flag flags[] = {
    {"--file", AT(file), true},
    {"--source-id", AT(source_id), true},
    {"--area-of-use", AT(area_of_use), true},
    {"--bbox", AT(bbox), true},
    {"--spatial-test", AT(spatial_test), true},
    {"--endpoint", AT(endpoint), true},
    {"--local-geojson-file", AT(local_index), true},
    {"--target-dir", AT(target_dir), true},
    {"--all", AT(all)},
    {"--list-files", AT(list_files)},
    {"--dry-run", AT(dry_run)},
    {"--exclude-world-coverage", AT(exclude_world)},
    {"--no-version-filtering", AT(any_version)},
    {"--user-writable-directory", AT(user_directory)},
    {"--system-directory", AT(system_directory)},
    {"--quiet", AT(ignored)},
    {"-q", AT(ignored)},
    {"--verbose", AT(ignored)},
};

static const char *skip_spaces(const char *text) {
    while (ascii_is_space(*text))
        text++;
    return text;
}

static const Flag *find_flag(const char *name, Error *error) {
    Suggestion suggestion = {.typed = name};
    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        if (ascii_equal(name, flags[i].name))
            return &flags[i];
        suggestion_offer(&suggestion, flags[i].name);
    }
    error_set(error, ERROR_SYNTAX, "unknown option \"%s\"; %s%s%s", excerpt(name).text,
              suggestion.best ? "did you mean " : "",
              suggestion.best ? suggestion.best
                              : "give --file, --source-id, --area-of-use, --bbox, --all or --list-files",
              suggestion.best ? "?" : "");
    return NULL;
}

/* A value is in quotes, or runs to the next option, so that it may hold spaces. */
static bool read_value(Arena *arena, const Flag *flag, const char **text, const char **value, Error *error) {
    const char *start = skip_spaces(*text + (**text == '=')), *end = start;
    if (*start == '"' || *start == '\'') {
        end = strchr(start + 1, *start);
        start++;
        *text = end ? end + 1 : start;
    } else {
        for (const char *c = start; *c && !(c[0] == '-' && (c[1] == '-' || c[1] == 'q') && ascii_is_space(c[-1])); c++)
            end = ascii_is_space(*c) ? end : c + 1;
        *text = end;
    }
    if (!end || end == start)
        return FAIL(error, ERROR_SYNTAX, "%s needs a value, with its quotes closed if it has any", flag->name);
    return (*value = arena_slice(arena, start, (size_t)(end - start))) || FAIL_MEMORY(error);
}

static bool read_flags(Arena *arena, const char *text, SyncFilter *filter, Error *error) {
    while (*(text = skip_spaces(text))) {
        size_t length = 1 + strcspn(text + 1, "= \t\r\n");
        const char *name = arena_slice(arena, text, length);
        if (!name)
            return FAIL_MEMORY(error);
        const Flag *flag = find_flag(name, error);
        text += length;
        if (!flag)
            return false;
        void *place = (char *)filter + flag->offset;
        if (!flag->takes_value)
            *(bool *)place = true;
        else if (!read_value(arena, flag, &text, (const char **)place, error))
            return false;
    }
    return true;
}

bool sync_filter_parse(Arena *arena, const char *text, SyncFilter *filter, Error *error) {
    *filter = (SyncFilter){0};
    if (!read_flags(arena, text, filter, error))
        return false;
    /* projsync answers "?" with the possible values; here they are the columns of the list. */
    const char **patterns[] = {&filter->file, &filter->source_id, &filter->area_of_use};
    for (size_t i = 0; i < COUNT_OF(patterns); i++)
        if (*patterns[i] && strcmp(*patterns[i], "?") == 0) {
            *patterns[i] = NULL;
            filter->list_files = true;
        }
    if (!filter->list_files && !filter->all && !filter->file && !filter->source_id && !filter->area_of_use &&
        !filter->bbox)
        return FAIL(error, ERROR_MISSING_PARAMETER,
                    "say which files, with --file, --source-id, --area-of-use, --bbox or --all; or give --list-files");
    if (filter->spatial_test && strcmp(filter->spatial_test, "contains") != 0 &&
        strcmp(filter->spatial_test, "intersects") != 0)
        return FAIL(error, ERROR_BAD_VALUE, "--spatial-test cannot be \"%s\"; give contains or intersects",
                    excerpt(filter->spatial_test).text);
    const char *box = filter->bbox ? arena_format(arena, "--bbox %s", filter->bbox) : "";
    return box ? options_parse(arena, box, &filter->box, error) : FAIL_MEMORY(error);
}

static bool mentions(const Json *properties, const char *key, const char *part) {
    const char *text = json_text(properties, key);
    while (part && text && *text && !ascii_starts_with(text, part))
        text++;
    return !part || (text && *text);
}

/* "1.12" as a number that sorts after that of "1.9". */
static double version_number(const char *text) {
    double parts[2] = {0};
    for (size_t i = 0; i < COUNT_OF(parts); i++, text += *text == '.')
        for (; ascii_is_digit(*text); text++)
            parts[i] = parts[i] * 10 + (*text - '0');
    return parts[0] * 1e6 + parts[1];
}

static bool is_of_version(const Json *properties, const char *version) {
    const char *added = json_text(properties, "version_added"), *removed = json_text(properties, "version_removed");
    return (!added || version_number(added) <= version_number(version)) &&
           (!removed || version_number(removed) > version_number(version));
}

typedef struct {
    double west, south, east, north;
} Extent;

static void extend(Extent *extent, const Json *coordinates) {
    const Json *first = coordinates->first;
    if (first && first->kind == JSON_NUMBER && first->next) {
        double x = first->number, y = first->next->number;
        *extent =
            (Extent){fmin(extent->west, x), fmin(extent->south, y), fmax(extent->east, x), fmax(extent->north, y)};
        return;
    }
    for (const Json *item = first; item; item = item->next)
        extend(extent, item);
}

typedef struct {
    bool has_parts, world, meets, within;
} Coverage;

static void cover(const Options *box, const Json *polygon, Coverage *coverage) {
    Extent part = {INFINITY, INFINITY, -INFINITY, -INFINITY};
    extend(&part, polygon);
    if (part.west > part.east)
        return;
    /* Longitudes are counted east from the box's west edge. */
    double width = box->east - box->west + (box->east < box->west ? 360 : 0), span = part.east - part.west;
    double start = part.west - box->west - 360 * floor((part.west - box->west) / 360);
    coverage->has_parts = true;
    coverage->world |= span > 359 && part.north - part.south > 170;
    coverage->meets |= part.south <= box->north && part.north >= box->south && (start <= width || start + span >= 360);
    coverage->within &= part.south >= box->south && part.north <= box->north && (width >= 360 || start + span <= width);
}

bool sync_filter_accepts(const SyncFilter *filter, const Json *feature) {
    const Json *properties = json_member(feature, "properties"), *geometry = json_member(feature, "geometry");
    if (!mentions(properties, "name", filter->file) || !mentions(properties, "source_id", filter->source_id) ||
        !mentions(properties, "area_of_use", filter->area_of_use) ||
        (filter->data_version && !filter->any_version && !is_of_version(properties, filter->data_version)))
        return false;
    /* An extent across the antimeridian comes as two polygons. */
    const Json *coordinates = json_member(geometry, "coordinates");
    const char *type = json_text(geometry, "type");
    Coverage coverage = {.within = true};
    if (coordinates && type && strcmp(type, "MultiPolygon") == 0)
        for (const Json *polygon = coordinates->first; polygon; polygon = polygon->next)
            cover(&filter->box, polygon, &coverage);
    else if (coordinates)
        cover(&filter->box, coordinates, &coverage);
    if (filter->exclude_world && coverage.world)
        return false;
    bool must_contain = filter->spatial_test && strcmp(filter->spatial_test, "contains") == 0;
    return !filter->bbox || (coverage.has_parts && (must_contain ? coverage.within : coverage.meets));
}
