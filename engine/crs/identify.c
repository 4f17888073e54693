/* Gathers the registry's CRSs that share a definition's code, name or parameters, and grades each. */
#include "engine/crs/identify.h"

#include <stdlib.h>
#include <string.h>

#include "base/ascii.h"
#include "engine/crs/compare.h"
#include "engine/crs/methods/methods.h"
#include "engine/crs/parts.h"
#include "engine/crs/registry/candidates.h"

enum { MAX_PART_MATCHES = 4 };

typedef struct {
    Candidates candidates; /* first, so that `offer` finds the rest */
    const Crs *crs;
    NameMatches named;
    CrsMatches *matches;
} Identification;

/* As crs_equal, less any binding. With `lenient`, a datum that the registry does not know fits any of its figure. */
static bool part_fits(const Crs *given, const Crs *known, bool ignore_axis_order, bool lenient) {
    Crs plain = *crs_unbound(given);
    known = crs_unbound(known);
    if (lenient && plain.datum && known->datum && !plain.datum->label.id.code &&
        datum_figures_equal(plain.datum, known->datum))
        plain.datum = known->datum;
    return crs_equal(&plain, known, ignore_axis_order);
}

static bool fits(const Crs *given, const Crs *known, bool ignore_axis_order, bool lenient) {
    if (given->kind != CRS_COMPOUND || known->kind != CRS_COMPOUND)
        return part_fits(given, known, ignore_axis_order, lenient);
    return part_fits(given->horizontal, known->horizontal, ignore_axis_order, lenient) &&
           part_fits(given->vertical, known->vertical, false, false);
}

static bool is_named(const Identification *work, Identifier id) {
    for (size_t i = 0; i < work->named.count; i++)
        if (identifier_equal(work->named.items[i].id, id))
            return true;
    return identifier_equal(work->crs->label.id, id);
}

static bool add_match(Identification *work, CrsMatch match) {
    CrsMatches *matches = work->matches;
    for (size_t i = 0; i < matches->count; i++)
        if (identifier_equal(matches->items[i].id, match.id))
            return true;
    CrsMatch *items = arena_grow(work->candidates.arena, matches->items, matches->count, sizeof *items);
    if (!items)
        return FAIL_MEMORY(work->candidates.error);
    items[matches->count++] = match;
    matches->items = items;
    return true;
}

static bool grade(Candidates *candidates, const Crs *known) {
    Identification *work = (Identification *)candidates;
    bool named = is_named(work, known->label.id);
    CrsMatch match = {known->label.id, known->label.name, CONFIDENCE_NAME_ONLY, known->label.deprecated};
    if (fits(work->crs, known, true, true)) {
        bool same_datum = fits(work->crs, known, true, false);
        match.same_axis_order = fits(work->crs, known, false, true);
        if (named)
            match.confidence = same_datum && match.same_axis_order ? CONFIDENCE_EXACT : CONFIDENCE_NAMED;
        else
            match.confidence = same_datum ? CONFIDENCE_EQUIVALENT : CONFIDENCE_ELLIPSOID;
        match.spelt_alike = strcmp(work->crs->label.name, known->label.name) == 0;
        match.own_code = identifier_equal(work->crs->label.id, known->label.id);
    } else if (!named) {
        return true;
    }
    return add_match(work, match);
}

static int authority_rank(Identifier id) {
    return strcmp(id.authority, "EPSG") == 0 ? 0 : strcmp(id.authority, "ESRI") == 0 ? 1 : 2;
}

/* Negative if the first is better; 0 if only their codes differ. */
static int compare_merit(const CrsMatch *a, const CrsMatch *b) {
    const int differences[] = {
        b->own_code - a->own_code,
        (b->confidence >= CONFIDENCE_NAMED) - (a->confidence >= CONFIDENCE_NAMED),
        a->confidence >= CONFIDENCE_NAMED ? 0 : b->confidence - a->confidence,
        a->deprecated - b->deprecated,
        b->spelt_alike - a->spelt_alike,
        authority_rank(a->id) - authority_rank(b->id),
        b->confidence - a->confidence,
        b->same_axis_order - a->same_axis_order,
    };
    for (size_t i = 0; i < COUNT_OF(differences); i++)
        if (differences[i])
            return differences[i];
    return 0;
}

static int compare_matches(const void *first, const void *second) {
    const CrsMatch *a = first, *b = second;
    int order = compare_merit(a, b);
    order = order ? order : strcmp(a->id.authority, b->id.authority);
    order = order ? order : (int)strlen(a->id.code) - (int)strlen(b->id.code);
    return order ? order : strcmp(a->id.code, b->id.code);
}

const CrsMatch *crs_best_match(const CrsMatches *matches) {
    const CrsMatch *best = matches->count ? matches->items : NULL;
    if (!best || best->confidence >= CONFIDENCE_EQUIVALENT)
        return best;
    return best->confidence == CONFIDENCE_ELLIPSOID && (matches->count == 1 || compare_merit(best, best + 1)) ? best
                                                                                                              : NULL;
}

static bool offer_code(Identification *work, Identifier id) {
    Candidates *candidates = &work->candidates;
    const Crs *known = registry_crs(candidates->registry, candidates->arena, id, candidates->error);
    return known ? grade(candidates, known) : candidates->error->kind == ERROR_NOT_FOUND;
}

static bool offer_named(Identification *work) {
    Candidates *candidates = &work->candidates;
    const char *name = work->crs->label.name;
    if (!registry_find_name(candidates->registry, candidates->arena, IN_CRSS, name, &work->named, candidates->error))
        return false;
    /* ESRI puts this in front of a geographic CRS's name. */
    if (!work->named.count && ascii_starts_with(name, "GCS_") &&
        !registry_find_name(candidates->registry, candidates->arena, IN_CRSS, name + strlen("GCS_"), &work->named,
                            candidates->error))
        return false;
    if (work->crs->label.id.code && !offer_code(work, work->crs->label.id))
        return false;
    for (size_t i = 0; i < work->named.count; i++)
        if (!offer_code(work, work->named.items[i].id))
            return false;
    return true;
}

/* The registry holds as text only ESRI's world maps and a few oddities, which their names find. */
static bool may_be_held_as_text(const Identification *work) {
    for (size_t i = 0; i < work->matches->count; i++)
        if (work->matches->items[i].confidence >= CONFIDENCE_ELLIPSOID)
            return false;
    const Method *method = method_of(work->crs->conversion);
    return !method || (strcmp(method->operation, "tmerc") != 0 && strcmp(method->operation, "lcc") != 0 &&
                       strcmp(method->operation, "aea") != 0);
}

static bool begin(Identification *work, Context *context, Arena *arena, const Crs *crs, CrsMatches *matches,
                  Error *error) {
    *work =
        (Identification){{context_registry(context, error), arena, error, grade}, crs_unbound(crs), .matches = matches};
    *matches = (CrsMatches){0};
    return work->candidates.registry && offer_named(work);
}

static bool finish(CrsMatches *matches) {
    if (matches->count)
        qsort(matches->items, matches->count, sizeof *matches->items, compare_matches);
    return true;
}

static bool identify_single(Context *context, Arena *arena, const Crs *crs, CrsMatches *matches, Error *error) {
    Identification work;
    if (!begin(&work, context, arena, crs, matches, error))
        return false;
    CrsKind kind = work.crs->kind;
    if (kind == CRS_GEOGRAPHIC || kind == CRS_GEOCENTRIC || kind == CRS_VERTICAL)
        return candidates_by_datum(&work.candidates, work.crs) && finish(matches);
    return (kind != CRS_PROJECTED ||
            (candidates_by_projection(&work.candidates, work.crs) &&
             (!may_be_held_as_text(&work) || candidates_from_texts(&work.candidates, work.crs)))) &&
           finish(matches);
}

/* Two parts that are known, though not together, make a code such as EPSG:32631+5773. */
static bool add_pair(Identification *work, const CrsMatch *horizontal, const CrsMatch *vertical) {
    if (!horizontal || !vertical)
        return true;
    Arena *arena = work->candidates.arena;
    bool one_authority = strcmp(horizontal->id.authority, vertical->id.authority) == 0;
    CrsMatch pair = *horizontal;
    pair.id.code = arena_format(arena, "%s+%s%s%s", horizontal->id.code, one_authority ? "" : vertical->id.authority,
                                one_authority ? "" : ":", vertical->id.code);
    pair.name = arena_format(arena, "%s + %s", horizontal->name, vertical->name);
    pair.confidence = vertical->confidence < pair.confidence ? vertical->confidence : pair.confidence;
    pair.deprecated |= vertical->deprecated;
    pair.own_code = false;
    return pair.id.code && pair.name ? add_match(work, pair) : FAIL_MEMORY(work->candidates.error);
}

bool crs_identify(Context *context, Arena *arena, const Crs *crs, CrsMatches *matches, Error *error) {
    crs = crs_unbound(crs);
    if (crs->kind != CRS_COMPOUND)
        return identify_single(context, arena, crs, matches, error);
    Identification work;
    CrsMatches horizontal, vertical;
    if (!begin(&work, context, arena, crs, matches, error) ||
        !identify_single(context, arena, crs->horizontal, &horizontal, error))
        return false;
    for (size_t i = 0; i < horizontal.count && i < MAX_PART_MATCHES; i++)
        if (!candidates_by_horizontal(&work.candidates, horizontal.items[i].id))
            return false;
    finish(matches);
    return crs_best_match(matches) ||
           (identify_single(context, arena, crs->vertical, &vertical, error) &&
            add_pair(&work, crs_best_match(&horizontal), crs_best_match(&vertical)) && finish(matches));
}
