/* A hash table of transformers, keyed by the arguments as they were given, so that a hit decodes nothing. When it is
 * full the oldest goes. Statements and cursors hold references, and an entry lives until the last is gone. */
#include "ext/cache.h"

#include <stdint.h>
#include <string.h>

enum { BUCKETS = 2048, KEY_PARTS = 3 };

/* A number is its bits; text and BLOBs are their bytes and their size. */
typedef struct {
    int type; /* 0 if absent */
    uint64_t number;
    const void *bytes;
} KeyPart;

typedef struct {
    Verb verb;
    KeyPart parts[KEY_PARTS]; /* definition, target, options */
} Key;

typedef struct Entry {
    CachedPlan plan;
    Key key;
    struct Entry *in_bucket, *younger;
    size_t bucket, counted_bytes;
    unsigned references, offers, until_offer;
    Arena arena;
} Entry;

typedef struct PlanCache {
    Entry *latest, *oldest, *youngest;
    size_t count, bytes;
    Entry *buckets[BUCKETS];
} PlanCache;

static void release(void *pointer) {
    Entry *entry = pointer;
    if (--entry->references == 0) {
        arena_free(&entry->arena);
        memory_free(entry);
    }
}

static void evict_oldest(PlanCache *cache) {
    Entry *entry = cache->oldest, **link = &cache->buckets[entry->bucket];
    while (*link != entry)
        link = &(*link)->in_bucket;
    *link = entry->in_bucket;
    cache->oldest = entry->younger;
    cache->latest = NULL;
    cache->count--;
    cache->bytes -= entry->counted_bytes;
    entry->plan.stale = true;
    release(entry);
}

void connection_forget_plans(Connection *connection) {
    while (connection->cache && connection->cache->count)
        evict_oldest(connection->cache);
    memory_free(connection->cache);
    connection->cache = NULL;
}

/* False for NULL, or if SQLite cannot give the bytes. */
static inline bool part_of_value(sqlite3_value *value, KeyPart *part) {
    part->type = sqlite3_value_type(value);
    part->bytes = NULL;
    if (part->type == SQLITE_INTEGER) {
        part->number = (uint64_t)sqlite3_value_int64(value);
    } else if (part->type == SQLITE_FLOAT) {
        double real = sqlite3_value_double(value);
        memcpy(&part->number, &real, sizeof real);
    } else {
        part->bytes = part->type == SQLITE_TEXT ? sqlite3_value_text(value) : sqlite3_value_blob(value);
        part->number = (uint64_t)sqlite3_value_bytes(value);
        return part->bytes || (part->type == SQLITE_BLOB && part->number == 0);
    }
    return true;
}

static inline bool key_of_arguments(Verb verb, sqlite3_value **arguments, int options, Key *key) {
    key->verb = verb;
    key->parts[1] = key->parts[2] = (KeyPart){0};
    return part_of_value(arguments[0], &key->parts[0]) &&
           (verb_definitions(verb) == 1 || part_of_value(arguments[1], &key->parts[1])) &&
           (options < 0 || part_of_value(arguments[options], &key->parts[2]));
}

static KeyPart part_of_text(const char *text) {
    return text ? (KeyPart){SQLITE_TEXT, strlen(text), text} : (KeyPart){0};
}

/* Most definitions are codes, for which two overlapping words are quicker than a call. */
static inline __attribute__((always_inline)) bool same_bytes(const unsigned char *a, const unsigned char *b,
                                                             size_t size) {
    if (size < 8 || size > 16)
        return memcmp(a, b, size) == 0;
    return memcmp(a, b, 8) == 0 && memcmp(a + size - 8, b + size - 8, 8) == 0;
}

static inline bool same_part(const KeyPart *a, const KeyPart *b) {
    return a->type == b->type && a->number == b->number && (!b->bytes || same_bytes(a->bytes, b->bytes, a->number));
}

static inline __attribute__((always_inline)) bool is_part(sqlite3_value *value, const KeyPart *part) {
    int type = sqlite3_value_type(value);
    if (type != part->type)
        return false;
    if (type != SQLITE_TEXT)
        return type == SQLITE_INTEGER && (uint64_t)sqlite3_value_int64(value) == part->number;
    const unsigned char *text = sqlite3_value_text(value);
    return text && (uint64_t)sqlite3_value_bytes(value) == part->number && same_bytes(text, part->bytes, part->number);
}

/* Whether a call repeats the one before, as in a trigger. This builds no key and needs no hash. */
static inline bool has_key(Verb verb, sqlite3_value **arguments, int options, const Key *key) {
    return verb == key->verb && (verb_definitions(verb) == 1 || is_part(arguments[1], &key->parts[1])) &&
           is_part(arguments[0], &key->parts[0]) &&
           (options < 0 ? key->parts[2].type == 0 : is_part(arguments[options], &key->parts[2]));
}

static inline bool same_key(const Key *a, const Key *b) {
    return same_part(&a->parts[1], &b->parts[1]) && same_part(&a->parts[0], &b->parts[0]) && a->verb == b->verb &&
           same_part(&a->parts[2], &b->parts[2]);
}

static inline uint64_t mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * 0x9E3779B97F4A7C15U;
    return hash ^ hash >> 32;
}

static size_t bucket_of(const Key *key) {
    uint64_t hash = key->verb;
    for (const KeyPart *part = key->parts; part < key->parts + KEY_PARTS; part++) {
        const unsigned char *bytes = part->bytes;
        size_t left = bytes ? part->number : 0;
        uint64_t word = 0;
        for (; left >= sizeof word; left -= sizeof word, bytes += sizeof word) {
            memcpy(&word, bytes, sizeof word);
            hash = mix(hash, word);
        }
        for (word = part->number; left; left--)
            word = word << 8 | *bytes++;
        hash = mix(hash, word);
    }
    return hash % BUCKETS;
}

static inline Entry *find(PlanCache *cache, const Key *key) {
    if (!cache)
        return NULL;
    for (Entry *entry = cache->buckets[bucket_of(key)]; entry; entry = entry->in_bucket) {
        if (same_key(&entry->key, key))
            return cache->latest = entry;
    }
    return NULL;
}

static __attribute__((noinline)) Entry *find_arguments(PlanCache *cache, Verb verb, sqlite3_value **arguments,
                                                       int options) {
    Key key;
    return key_of_arguments(verb, arguments, options, &key) ? find(cache, &key) : NULL;
}

/* Setting auxdata allocates, and is wasted where SQLite drops it again at once: for a column, in a trigger, or in a
 * statement that runs once for each point. So it is offered only now and then. Where it holds, once is enough; the
 * period is odd so that calls that take turns all get their offer. */
static __attribute__((noinline)) void offer_auxdata(Entry *entry, sqlite3_context *sql, int options) {
    entry->until_offer = ++entry->offers < 4 ? 0 : 250;
    const int indexes[] = {0, verb_definitions(entry->key.verb) == 2 ? 1 : -1, options};
    for (size_t i = 0; i < COUNT_OF(indexes); i++) {
        if (indexes[i] >= 0) {
            entry->references++;
            sqlite3_set_auxdata(sql, indexes[i], entry, release);
        }
    }
}

CachedPlan *cache_find(Connection *connection, sqlite3_context *sql, Verb verb, sqlite3_value **arguments,
                       int options) {
    Entry *entry = connection->cache ? connection->cache->latest : NULL;
    if (!entry || !has_key(verb, arguments, options, &entry->key))
        entry = find_arguments(connection->cache, verb, arguments, options);
    if (entry && sql && entry->until_offer-- == 0)
        offer_auxdata(entry, sql, options);
    return entry ? &entry->plan : NULL;
}

static bool fill_entry(Call *call, Entry *entry, const Key *key, Request *request, const char *options) {
    unsigned failures = memory_failures();
    if (!options_parse(&call->arena, options, &request->options, &call->error))
        return false;
    entry->plan =
        (CachedPlan){.transformer = transformer_open(&call->connection->engine, &entry->arena, request, &call->error),
                     .or_null = request->options.or_null,
                     .has_options = options != NULL,
                     .flagged = options && options_recognise(options, strlen(options)),
                     .given = {NAN, NAN, NAN, NAN}};
    if (!entry->plan.transformer)
        return false;
    entry->key = *key;
    for (KeyPart *part = entry->key.parts; part < entry->key.parts + KEY_PARTS; part++)
        if (part->bytes)
            part->bytes = arena_copy(&entry->arena, part->bytes, part->number);
    if (!call->connection->cache)
        call->connection->cache = memory_zeroed(1, sizeof(PlanCache));
    return memory_failures() == failures || FAIL_MEMORY(&call->error);
}

static CachedPlan *add(Call *call, const Key *key, Request request, const char *options) {
    Entry *entry = memory_zeroed(1, sizeof *entry);
    if (!entry) {
        error_set_memory(&call->error);
        return NULL;
    }
    entry->references = 1;
    if (!fill_entry(call, entry, key, &request, options)) {
        release(entry);
        return NULL;
    }
    PlanCache *cache = call->connection->cache;
    entry->counted_bytes = entry->arena.size;
    while (cache->count && (cache->count >= CACHE_MAX_PLANS || cache->bytes + entry->counted_bytes > CACHE_MAX_BYTES))
        evict_oldest(cache);
    entry->bucket = bucket_of(key);
    entry->in_bucket = cache->buckets[entry->bucket];
    *(cache->count++ ? &cache->youngest->younger : &cache->oldest) = entry;
    cache->buckets[entry->bucket] = cache->youngest = cache->latest = entry;
    cache->bytes += entry->counted_bytes;
    return &entry->plan;
}

CachedPlan *cache_for_arguments(Call *call, Verb verb, int options) {
    options = call_is_null(call, options) ? -1 : options;
    CachedPlan *plan = call->sql ? cache_from_auxdata(call->sql, verb_definitions(verb), options) : NULL;
    if (plan || (plan = cache_find(call->connection, call->sql, verb, call->arguments, options)) != NULL)
        return plan;
    Request request = {.verb = verb};
    const char *flags;
    Key key;
    if (!call_text(call, 0, &request.definition) ||
        !call_text(call, verb_definitions(verb) == 2 ? 1 : -1, &request.target) || !call_text(call, options, &flags))
        return NULL;
    if (key_of_arguments(verb, call->arguments, options, &key))
        return add(call, &key, request, flags);
    error_set_memory(&call->error);
    return NULL;
}

CachedPlan *cache_for_texts(Call *call, Verb verb, const char *definition, const char *target, const char *options) {
    Key key = {verb, {part_of_text(definition), part_of_text(target), part_of_text(options)}};
    Entry *entry = find(call->connection->cache, &key);
    return entry ? &entry->plan : add(call, &key, (Request){verb, definition, target}, options);
}

bool cache_hold(Call *call, CachedPlan *plan) {
    ((Entry *)plan)->references++;
    return arena_on_free(&call->arena, release, plan) || FAIL_MEMORY(&call->error);
}
