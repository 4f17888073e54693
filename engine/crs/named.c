/* Reads the name of an object of the registry. An unknown or ambiguous one gets the candidates in its error. */
#include <string.h>

#include "base/ascii.h"
#include "engine/crs/compare.h"
#include "engine/crs/references.h"

enum { NEAREST_SOUGHT = 12, CANDIDATES_SHOWN = 4 };

static bool load(const Lookup *lookup, const NameMatch *match, CrsObject *object) {
    return registry_object(lookup->registry, lookup->arena, IN_TABLE(match->table), match->id, object, lookup->error);
}

static bool fail_with_candidates(const Lookup *lookup, ErrorKind kind, const char *name, const char *fault,
                                 const NameMatches *matches) {
    Error *error = lookup->error;
    size_t shown = matches->count < CANDIDATES_SHOWN ? matches->count : CANDIDATES_SHOWN;
    error_set(error, kind, "\"%s\" %s; %s", excerpt(name).text, fault,
              shown ? "did you mean"
                    : "give a code such as EPSG:4326, a name from proj_crs, WKT, PROJJSON or a PROJ string");
    for (size_t i = 0; i < shown; i++) {
        const NameMatch *match = &matches->items[i];
        error_set(error, kind, "%s%s \"%s\" (%s:%s)%s", error->message,
                  !i              ? ""
                  : i + 1 < shown ? ","
                                  : " or",
                  excerpt(match->name).text, match->id.authority, match->id.code, i + 1 < shown ? "" : "?");
    }
    return false;
}

/* Lower is better. Of a datum's CRSs, which share its name, the geographic 2D one is meant. */
static int standing(const NameMatch *match, const CrsObject *object, const char *name) {
    const Crs *crs = object->crs;
    int shape = !crs ? 0 : crs->kind == CRS_GEOCENTRIC ? 2 : crs->kind == CRS_GEOGRAPHIC && crs->cs.count == 3;
    return !ascii_equal(match->name, name) * 32 + match->deprecated * 16 + match->by_alias * 8 +
           (strcmp(match->id.authority, "EPSG") != 0) * 4 + shape;
}

static bool choose(const Lookup *lookup, const char *name, const NameMatches *matches, CrsObject *object) {
    int best = 0;
    bool ambiguous = false;
    for (size_t i = 0; i < matches->count; i++) {
        CrsObject candidate;
        if (!load(lookup, &matches->items[i], &candidate))
            return false;
        int rank = standing(&matches->items[i], &candidate, name);
        if (i == 0 || rank < best) {
            best = rank;
            *object = candidate;
            ambiguous = false;
        } else if (rank == best) {
            ambiguous |= !candidate.crs || !object->crs || !crs_equal(candidate.crs, object->crs, false);
        }
    }
    return !ambiguous || fail_with_candidates(lookup, ERROR_CONFLICT, name, "is ambiguous", matches);
}

/* "British National Grid" for "OSGB36 / British National Grid". */
static const NameMatch *only_with_ending(const NameMatches *matches, const char *name) {
    const NameMatch *only = NULL;
    for (size_t i = 0; i < matches->count; i++) {
        const char *slash = strstr(matches->items[i].name, " / ");
        if (!slash || !names_equal(slash, name))
            continue;
        if (only)
            return NULL;
        only = &matches->items[i];
    }
    return only;
}

bool read_name(const Lookup *lookup, const char *name, CrsObject *object) {
    const unsigned sets[] = {lookup->first, lookup->second};
    NameMatches matches;
    for (size_t i = 0; i < COUNT_OF(sets); i++) {
        if (!registry_find_name(lookup->registry, lookup->arena, sets[i], name, &matches, lookup->error))
            return false;
        if (matches.count)
            return choose(lookup, name, &matches, object);
    }
    if (!registry_nearest_names(lookup->registry, lookup->arena, lookup->first | (lookup->second & IN_CRSS), name,
                                NEAREST_SOUGHT, &matches, lookup->error))
        return false;
    const NameMatch *only = only_with_ending(&matches, name);
    return only ? load(lookup, only, object)
                : fail_with_candidates(lookup, ERROR_NOT_FOUND, name,
                                       lookup->first == IN_CRSS ? "is not the name of a CRS"
                                                                : "is not the name of an operation",
                                       &matches);
}
