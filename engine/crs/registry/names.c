/* Finds objects by name or alias, and the names that are nearest to an unknown one. */
#include <string.h>

#include "base/ascii.h"
#include "engine/crs/compare.h"
#include "engine/crs/registry/internal.h"

enum { MAX_NAME_LENGTH = 400, KEY_SIZE = 10 };

#define EACH_TABLE(SQL)                                                                                                \
    {                                                                                                                  \
        SQL("geodetic_crs"), SQL("projected_crs"), SQL("vertical_crs"), SQL("compound_crs"),                           \
            SQL("helmert_transformation"), SQL("grid_transformation"), SQL("other_transformation"),                    \
            SQL("concatenated_operation"), SQL("conversion"), SQL("geodetic_datum"), SQL("vertical_datum"),            \
            SQL("ellipsoid"), SQL("prime_meridian"), SQL("unit_of_measure")                                            \
    }
#define ALL_NAMES(table) "SELECT auth_name,code,name,deprecated FROM " table
#define ONE_NAME(table) ALL_NAMES(table) " WHERE auth_name=? AND code=?"

/* In lower case, less the punctuation that sql/registry.sql drops. */
static size_t bare_name(const char *name, char bare[MAX_NAME_LENGTH + 1]) {
    size_t length = 0;
    for (; *name && length < MAX_NAME_LENGTH; name++)
        if (!ascii_is_space(*name) && !strchr("_-/().,+'&:[]", *name))
            bare[length++] = ascii_lower(*name);
    bare[length] = 0;
    return length;
}

/* Two bytes from the start, three from the middle and four from the end: enough to leave few names to compare. */
static void name_key(const char *name, char key[KEY_SIZE]) {
    char bare[MAX_NAME_LENGTH + 1];
    size_t length = bare_name(name, bare);
    const size_t starts[] = {0, length / 2, length > 4 ? length - 4 : 0};
    size_t filled = 0;
    for (size_t part = 0; part < COUNT_OF(starts); part++)
        for (size_t i = starts[part]; i < length && i < starts[part] + 2 + part; i++)
            key[filled++] = bare[i];
    key[filled] = 0;
}

static Query query_aliases(Registry *registry, RegistryTable table, Identifier id, Error *error) {
    return query_begin(
        registry, error,
        "SELECT alt_name,source FROM alias_name WHERE kind=? AND auth_name=? AND code=? ORDER BY position", "iI",
        (int)table, id);
}

bool registry_alias(Registry *registry, Arena *arena, RegistryTable table, Identifier id, const char *source,
                    const char **alias, Error *error) {
    Query query = query_aliases(registry, table, id, error);
    *alias = NULL;
    while (!*alias && query_next(&query)) {
        const char *given_by = query_text(&query, 1);
        if (given_by && strcmp(given_by, source) == 0)
            *alias = query_copy(&query, arena, 0);
    }
    return query_end(&query);
}

bool registry_has_alias(Registry *registry, RegistryTable table, Identifier id, const char *name, bool *has,
                        Error *error) {
    Query query = query_aliases(registry, table, id, error);
    *has = false;
    while (!*has && query_next(&query)) {
        const char *alias = query_text(&query, 0);
        *has = alias && names_equal(alias, name);
    }
    return query_end(&query);
}

static NameMatch read_match(Query *query, Arena *arena, RegistryTable table) {
    return (NameMatch){table, query_identifier(query, arena, 0), query_copy(query, arena, 2),
                       query_integer(query, 3) != 0, false};
}

static int rank(const NameMatch *match) {
    return match->deprecated * 4 + match->by_alias * 2 + (strcmp(match->id.authority, "EPSG") != 0);
}

static bool add_in_order(Arena *arena, NameMatches *matches, NameMatch match) {
    NameMatch *items = arena_grow(arena, matches->items, matches->count, sizeof *items);
    if (!items)
        return false;
    size_t place = matches->count++;
    for (; place > 0 && rank(&items[place - 1]) > rank(&match); place--)
        items[place] = items[place - 1];
    items[place] = match;
    matches->items = items;
    return true;
}

static bool add_if_named(Registry *registry, Arena *arena, RegistryTable table, Identifier id, const char *name,
                         NameMatches *matches, Error *error) {
    static const char *const sql[TABLE_COUNT] = EACH_TABLE(ONE_NAME);
    Query query = query_begin(registry, error, sql[table], "I", id);
    const char *official = query_next(&query) ? query_text(&query, 2) : NULL;
    bool by_alias = false;
    if (official &&
        (names_equal(official, name) ||
         (query_require(&query, registry_has_alias(registry, table, id, name, &by_alias, error)) && by_alias))) {
        NameMatch match = read_match(&query, arena, table);
        match.by_alias = by_alias;
        if (!query.failed && !add_in_order(arena, matches, match))
            query_allocated(&query, NULL);
    }
    return query_end(&query);
}

static bool find_as_spelt(Registry *registry, Arena *arena, unsigned tables, const char *name, NameMatches *matches,
                          Error *error) {
    char key[KEY_SIZE];
    name_key(name, key);
    *matches = (NameMatches){0};
    Query query = query_begin(registry, error, "SELECT kind,auth_name,code FROM name_index WHERE key=?", "t", key);
    while (query_next(&query)) {
        RegistryTable table = (RegistryTable)query_integer(&query, 0);
        if (tables & IN_TABLE(table))
            query_require(
                &query, add_if_named(registry, arena, table, query_identifier(&query, NULL, 1), name, matches, error));
    }
    return query_end(&query);
}

/* Gives whether the name had any accent to drop. The letters, for U+00C0 to U+017F, are those of sql/registry.sql. */
static bool drop_accents(const char *name, char plain[MAX_NAME_LENGTH + 1]) {
    static const char letters[] =
        "aaaaaaaceeeeiiiidnoooooxouuuuytsaaaaaaaceeeeiiiidnooooo-ouuuuytyaaaaaaccccccccddddeeeeeeeeeegggg"
        "gggghhhhiiiiiiiiiiiijjkkkllllllllllnnnnnnnnnoooooooorrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs";
    bool dropped = false;
    size_t length = 0;
    for (const unsigned char *at = (const unsigned char *)name; *at && length < MAX_NAME_LENGTH; at++) {
        bool accented = at[0] >= 0xc3 && at[0] <= 0xc5 && (at[1] & 0xc0) == 0x80;
        plain[length++] = (char)(accented ? letters[(at[0] - 0xc3) * 64 + (at[1] & 63)] : at[0]);
        at += accented;
        dropped |= accented;
    }
    plain[length] = 0;
    return dropped;
}

bool registry_find_name(Registry *registry, Arena *arena, unsigned tables, const char *name, NameMatches *matches,
                        Error *error) {
    char plain[MAX_NAME_LENGTH + 1];
    return find_as_spelt(registry, arena, tables, name, matches, error) &&
           (matches->count || !drop_accents(name, plain) ||
            find_as_spelt(registry, arena, tables, plain, matches, error));
}

/* Names are alike by the pairs of neighbouring letters that they share (Dice, Ecology 26, 1945). */
typedef struct {
    char bare[MAX_NAME_LENGTH + 1];
    size_t length;
    unsigned char pairs[1 << 12]; /* how often each occurs */
} Typed;

static size_t pair_at(const char *bare) {
    return ((size_t)(bare[0] & 63) << 6) | (size_t)((bare[1] & 63) ^ (bare[1] >> 1 & 32));
}

static double likeness(Typed *typed, const char *name) {
    char bare[MAX_NAME_LENGTH + 1];
    size_t length = bare_name(name, bare), taken[MAX_NAME_LENGTH], shared = 0;
    for (size_t i = 0; i + 1 < length; i++) {
        size_t pair = pair_at(bare + i);
        if (typed->pairs[pair]) {
            typed->pairs[pair]--;
            taken[shared++] = pair;
        }
    }
    for (size_t i = 0; i < shared; i++)
        typed->pairs[taken[i]]++;
    bool holds_it = shared + 1 == typed->length && strstr(bare, typed->bare);
    return holds_it + (shared ? 2.0 * (double)shared / (double)(length + typed->length - 2) : 0);
}

static void offer(Query *query, Arena *arena, RegistryTable table, double score, double *scores, size_t most,
                  NameMatches *matches) {
    const double least_likeness = 0.5;
    if (score < least_likeness || (matches->count == most && score <= scores[most - 1]))
        return;
    size_t place = matches->count < most ? matches->count++ : most - 1;
    for (; place > 0 && scores[place - 1] < score; place--) {
        scores[place] = scores[place - 1];
        matches->items[place] = matches->items[place - 1];
    }
    scores[place] = score;
    matches->items[place] = read_match(query, arena, table);
}

bool registry_nearest_names(Registry *registry, Arena *arena, unsigned tables, const char *name, size_t most,
                            NameMatches *matches, Error *error) {
    static const char *const sql[TABLE_COUNT] = EACH_TABLE(ALL_NAMES);
    Typed typed = {0};
    typed.length = bare_name(name, typed.bare);
    for (size_t i = 0; i + 1 < typed.length; i++)
        typed.pairs[pair_at(typed.bare + i)]++;
    double *scores = arena_array(arena, most, sizeof *scores);
    *matches = (NameMatches){arena_array(arena, most, sizeof(NameMatch)), 0};
    if (!scores || !matches->items)
        return FAIL_MEMORY(error);
    for (int table = 0; table < TABLE_COUNT; table++) {
        if (!(tables & IN_TABLE(table)) || typed.length < 2)
            continue;
        Query query = query_begin(registry, error, sql[table], "");
        while (query_next(&query)) {
            const char *known = query_text(&query, 2);
            if (known && !query_integer(&query, 3))
                offer(&query, arena, (RegistryTable)table, likeness(&typed, known), scores, most, matches);
        }
        if (!query_end(&query))
            return false;
    }
    return true;
}
