/* Relates a text's identifiers, units, ellipsoids and datums to the registry's. */
#include "engine/crs/formats/recognise.h"

#include "base/ascii.h"
#include "engine/crs/compare.h"
#include "engine/crs/formats/vocabulary.h"
#include "engine/crs/parts.h"
#include "engine/crs/registry/registry.h"

#include <math.h>
#include <string.h>

/* Texts round the flattening, and Paris is 2.33722917° to EPSG and 2.337229167° to others. */
#define SAME_AXIS_METRES 5e-4
#define SAME_MERIDIAN_DEGREES 1e-8
/* An inverse flattening cut to two decimals moves the pole by up to 0.7 m. */
#define ROUNDED_AXIS_METRES 1.0

void *reader_alloc(const Reader *reader, size_t count, size_t size) {
    void *block = arena_array(reader->arena, count ? count : 1, size);
    if (!block)
        error_set_memory(reader->error);
    return block;
}

void *reader_copy(const Reader *reader, const void *object, size_t size) {
    void *copy = reader_alloc(reader, 1, size);
    return copy ? memcpy(copy, object, size) : NULL;
}

bool reader_can_do_without(const Reader *reader) {
    if (reader->error->kind == ERROR_MEMORY || reader->error->kind == ERROR_INTERRUPTED)
        return false;
    reader->error->kind = ERROR_NONE;
    return true;
}

bool reader_identifier(const Reader *reader, const char *authority, const char *code, const char *version,
                       Identifier *id) {
    if (ascii_equal(authority, "EPSG")) {
        *id = (Identifier){"EPSG", code};
        return true;
    }
    if (version && ascii_equal(authority, "IAU"))
        authority = arena_format(reader->arena, "IAU_%s", version);
    if (!authority)
        return FAIL_MEMORY(reader->error);
    Registry *registry = context_registry(reader->context, reader->error);
    *id = (Identifier){registry ? registry_authority(registry, reader->arena, authority, reader->error) : NULL, code};
    return id->authority != NULL;
}

static bool find_name(const Reader *reader, RegistryTable table, const char *name, NameMatches *matches) {
    if (!name)
        return FAIL_MEMORY(reader->error);
    Registry *registry = context_registry(reader->context, reader->error);
    return registry && registry_find_name(registry, reader->arena, IN_TABLE(table), name, matches, reader->error);
}

bool recognise_unit(const Reader *reader, Unit *unit) {
    if (!(unit->to_si > 0))
        return FAIL(reader->error, ERROR_BAD_VALUE, "the unit \"%s\" has the size %g, which must be above zero",
                    excerpt(unit->name).text, unit->to_si);
    const Unit *known = unit_known(unit->kind, unit->to_si);
    /* Old files give the degree as 0.0174533. */
    if (unit->kind == UNIT_ANGLE && name_contains(unit->name, "deg") &&
        fabs(unit->to_si / unit_degree.to_si - 1) < 1e-5)
        known = &unit_degree;
    NameMatches matches = {0};
    if (!known && !find_name(reader, TABLE_UNIT, unit->name, &matches))
        return false;
    if (matches.count) {
        known = registry_unit(reader->context->registry, matches.items[0].id, reader->error);
        if (!known && !reader_can_do_without(reader))
            return false;
    }
    if (known == &unit_degree || (known && known->kind == unit->kind && numbers_close(known->to_si, unit->to_si)))
        *unit = *known;
    else
        unit->id = (Identifier){0};
    return true;
}

static double semi_minor_metres(const CrsEllipsoid *ellipsoid) {
    double inverse = inverse_flattening_of(ellipsoid);
    return measure_si(ellipsoid->semi_major) * (inverse == 0 ? 1 : 1 - 1 / inverse);
}

static bool figures_agree(const CrsEllipsoid *a, const CrsEllipsoid *b, double metres) {
    return fabs(measure_si(a->semi_major) - measure_si(b->semi_major)) < metres &&
           fabs(semi_minor_metres(a) - semi_minor_metres(b)) < metres;
}

static bool check_ellipsoid(const Reader *reader, const CrsEllipsoid *ellipsoid) {
    double a = measure_si(ellipsoid->semi_major), b = semi_minor_metres(ellipsoid);
    return (a > 0 && isfinite(a) && b > 0 && b <= a) ||
           FAIL(
               reader->error, ERROR_BAD_VALUE,
               "the ellipsoid \"%s\" has semi-axes of %g and %g m; it needs a positive semi-major axis, and an inverse "
               "flattening above 1, or 0 for a sphere",
               excerpt(ellipsoid->label.name).text, a, b);
}

bool recognise_ellipsoid(const Reader *reader, CrsEllipsoid *ellipsoid) {
    NameMatches matches = {0};
    if (!check_ellipsoid(reader, ellipsoid) || !find_name(reader, TABLE_ELLIPSOID, ellipsoid->label.name, &matches))
        return false;
    Identifier claimed = ellipsoid->label.id;
    for (size_t i = claimed.code ? 0 : 1; i <= matches.count; i++) {
        const CrsEllipsoid *known =
            registry_ellipsoid(reader->context->registry, i ? matches.items[i - 1].id : claimed, reader->error);
        if (!known && !reader_can_do_without(reader))
            return false;
        /* Close enough to tell GRS 1980 from WGS 84. */
        if (known && figures_agree(known, ellipsoid, SAME_AXIS_METRES / 10)) {
            *ellipsoid = *known;
            return true;
        }
        if (known && i == 0)
            ellipsoid->label.id = (Identifier){0};
    }
    ellipsoid->body = registry_body(reader->context, reader->arena, measure_si(ellipsoid->semi_major), reader->error);
    return ellipsoid->body != NULL;
}

static bool datums_agree(const Datum *a, const Datum *b) {
    return a->kind == b->kind &&
           (a->kind != DATUM_GEODETIC || (figures_agree(&a->ellipsoid, &b->ellipsoid, SAME_AXIS_METRES) &&
                                          fabs(measure_degrees(a->meridian.longitude) -
                                               measure_degrees(b->meridian.longitude)) < SAME_MERIDIAN_DEGREES));
}

typedef struct {
    const Datum *given;
    Identifier preferred; /* the one that the text points to, among several of one name */
    const Datum *found;
    const Datum *nearly; /* of that name, but on another meridian or a rounded ellipsoid */
} DatumSearch;

/* Among datums of one name or alias. Names are matched by their letters and digits, but CH1903+ is not CH1903. One name
 * may stand for a datum on GRS 1980 and another on WGS 84. A later realisation, which EPSG numbers from 1000, often has
 * the first one's name as an alias. */
static int rank(const DatumSearch *search, const Datum *known) {
    if (identifier_equal(known->label.id, search->preferred))
        return 32;
    int epsg = identifier_epsg(known->label.id);
    bool same_plus = !strchr(known->label.name, '+') == !strchr(search->given->label.name, '+');
    bool official = epsg && names_equal(known->label.name, search->given->label.name);
    return 16 * same_plus + 8 * datum_figures_equal(known, search->given) + 4 * !known->label.deprecated +
           2 * official + (epsg >= 5000);
}

/* "NAD83" is an alias of several datums, and the name of a CRS on one of them. */
static bool prefer_datum_of_crs(const Reader *reader, DatumSearch *search) {
    NameMatches matches = {0};
    if (!find_name(reader, TABLE_GEODETIC_CRS, search->given->label.name, &matches))
        return false;
    for (size_t i = 0; i < matches.count && !search->preferred.code; i++) {
        const NameMatch *match = &matches.items[i];
        if (match->deprecated || !ascii_equal(match->name, search->given->label.name))
            continue;
        const Crs *crs = registry_crs(reader->context->registry, reader->arena, match->id, reader->error);
        if (!crs && !reader_can_do_without(reader))
            return false;
        if (crs && crs->datum)
            search->preferred = crs->datum->label.id;
    }
    return true;
}

static bool try_name(const Reader *reader, DatumSearch *search, const char *prefix, const char *name,
                     const char *suffix) {
    const Datum *given = search->given;
    NameMatches matches = {0};
    if (!search->found &&
        !find_name(reader, given->kind == DATUM_GEODETIC ? TABLE_GEODETIC_DATUM : TABLE_VERTICAL_DATUM,
                   arena_format(reader->arena, "%s%s%s", prefix, name, suffix), &matches))
        return false;
    if (matches.count > 1 && !search->preferred.code && !prefer_datum_of_crs(reader, search))
        return false;
    for (size_t i = 0; i < matches.count; i++) {
        const Datum *known = registry_datum(reader->context->registry, given->kind, matches.items[i].id, reader->error);
        if (!known && !reader_can_do_without(reader))
            return false;
        if (!known)
            continue;
        bool agrees = datums_agree(known, given);
        const Datum **best = agrees ? &search->found : &search->nearly;
        if ((agrees || figures_agree(&known->ellipsoid, &given->ellipsoid, ROUNDED_AXIS_METRES)) &&
            (!*best || rank(search, known) > rank(search, *best)))
            *best = known;
    }
    return true;
}

/* ESRI puts "D_" before a name and leaves the meridian out of it; GDAL uses ESRI's names without the "D_"; and only
 * WKT2:2019 says "ensemble". */
static bool find_datum_by_name(const Reader *reader, DatumSearch *search) {
    const Datum *given = search->given;
    const char *name = given->label.name, *bare = ascii_starts_with(name, "D_") ? name + 2 : name;
    if (!try_name(reader, search, "", name, "") || !try_name(reader, search, "", bare, " ensemble"))
        return false;
    return given->kind != DATUM_GEODETIC ||
           (try_name(reader, search, bare == name ? "D_" : "", bare, "") &&
            try_name(reader, search, "", search->nearly ? search->nearly->label.name : bare,
                     given->meridian.label.name));
}

bool recognise_namesake(const Reader *reader, const Datum *datum, Identifier *id) {
    DatumSearch search = {datum};
    if (!datum_is_unknown(datum) && !find_datum_by_name(reader, &search))
        return false;
    /* A deprecated datum has no transformations left. */
    const Datum *known =
        !search.found || (search.found->label.deprecated && search.nearly) ? search.nearly : search.found;
    *id = known ? known->label.id : (Identifier){0};
    return true;
}

static bool recognise_meridian(const Reader *reader, PrimeMeridian *meridian) {
    double degrees = measure_degrees(meridian->longitude);
    if (!(fabs(degrees) <= 360))
        return FAIL(reader->error, ERROR_BAD_VALUE, "the prime meridian \"%s\" is at %g°, which is outside ±360°",
                    excerpt(meridian->label.name).text, degrees);
    NameMatches matches = {0};
    if (!find_name(reader, TABLE_PRIME_MERIDIAN, meridian->label.name, &matches))
        return false;
    meridian->label.id = (Identifier){0};
    const PrimeMeridian *known =
        matches.count ? registry_meridian(reader->context->registry, matches.items[0].id, reader->error) : NULL;
    if (known && fabs(measure_degrees(known->longitude) - degrees) < SAME_MERIDIAN_DEGREES)
        *meridian = *known;
    return known || !matches.count || reader_can_do_without(reader);
}

/* The datum that the identifier names if it agrees with the text, which loses an identifier that does not. */
static bool find_datum_by_identifier(const Reader *reader, Datum *datum, const Datum **found) {
    Registry *registry = context_registry(reader->context, reader->error);
    if (!registry)
        return false;
    const Datum *known = registry_datum(registry, datum->kind, datum->label.id, reader->error);
    if (!known)
        return reader_can_do_without(reader);
    if (datums_agree(known, datum))
        *found = known;
    datum->label.id = (Identifier){0};
    return true;
}

const Datum *recognise_datum(const Reader *reader, const Datum *given, const Datum *hint) {
    bool geodetic = given->kind == DATUM_GEODETIC;
    if (given->kind == DATUM_ENGINEERING)
        return given;
    Datum *datum = reader_copy(reader, given, sizeof *given);
    if (!datum || (geodetic && !check_ellipsoid(reader, &datum->ellipsoid)))
        return NULL;
    DatumSearch search = {given, !given->label.id.code && hint ? hint->label.id : given->label.id};
    if (!datum_is_unknown(given) && !find_datum_by_name(reader, &search))
        return NULL;
    const Datum *known = search.found;
    if (!known && given->label.id.code && !find_datum_by_identifier(reader, datum, &known))
        return NULL;
    /* A vertical datum has nothing but its name to contradict a code with. */
    if (!known && !given->label.id.code && hint && datums_agree(hint, given) && (geodetic || datum_is_unknown(given)))
        known = hint;
    if (known) {
        *datum = *known;
        if (given->frame_epoch != 0)
            datum->frame_epoch = given->frame_epoch;
        return datum;
    }
    return !geodetic || (recognise_ellipsoid(reader, &datum->ellipsoid) && recognise_meridian(reader, &datum->meridian))
               ? datum
               : NULL;
}
