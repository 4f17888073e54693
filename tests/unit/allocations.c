/* Fails allocations in turn across the tour of every function. Each attempt must end in SQLITE_NOMEM or the right rows,
 * leave the connection working, and leak nothing.
 *
 * To be quick, an allocation is failed only if no earlier one came by the same chain of our own calls, CHAIN_DEPTH
 * long. With CHAIN_DEPTH=0 in the environment every one is. At the end of a new chain, memory also runs out for good.
 */
#include "tests/support/tour.h"

#include "ext/entry.h"

#include <execinfo.h>

enum { MAX_ALLOCATIONS = 1 << 20, CHAIN_SLOTS = 1 << 18, MAX_FRAMES = 64 };

static long chain_depth = 5;
/* Opening the registry takes most of a statement's allocations, so it is swept once, in full, and done beforehand for
 * the rest.
 */
static TourStop opening = {"SELECT name FROM proj_crs_info('WGS 84')"};

static sqlite3_mem_methods system_methods;
static struct {
    bool counting, surveying;
    long count, first_failure, last_failure;
} plan;
static bool is_new_chain[MAX_ALLOCATIONS];

/* The program's own code lies far from that of the shared libraries. The first frame is the allocator's. */
static bool note_chain(void) {
    static uint64_t chains[CHAIN_SLOTS];
    void *frames[MAX_FRAMES];
    uint64_t chain = 1;
    for (int i = 0, own = 0, count = backtrace(frames, MAX_FRAMES); i < count && (own <= chain_depth || !chain_depth);
         i++) {
        intptr_t offset = (intptr_t)frames[i] - (intptr_t)run_tests;
        if (labs(offset) < 1 << 28) {
            chain = (chain ^ (uint64_t)offset) * 0x9E3779B97F4A7C15U;
            own++;
        }
    }
    size_t slot = chain >> 46;
    while (chains[slot] && chains[slot] != chain)
        slot = (slot + 1) % CHAIN_SLOTS;
    bool is_new = !chains[slot];
    chains[slot] = chain;
    return is_new;
}

static bool fails(void) {
    if (!plan.counting)
        return false;
    long number = plan.count++;
    if (plan.surveying && number < MAX_ALLOCATIONS)
        is_new_chain[number] = note_chain();
    return number >= plan.first_failure && number <= plan.last_failure;
}

static void *allocate(int size) {
    return fails() ? NULL : system_methods.xMalloc(size);
}

static void *resize(void *block, int size) {
    return fails() ? NULL : system_methods.xRealloc(block, size);
}

/* The allocator can be replaced only before SQLite starts. */
__attribute__((constructor)) static void replace_allocator(void) {
    sqlite3_config(SQLITE_CONFIG_GETMALLOC, &system_methods);
    sqlite3_mem_methods ours = system_methods;
    ours.xMalloc = allocate;
    ours.xRealloc = resize;
    sqlite3_config(SQLITE_CONFIG_MALLOC, &ours);
    sqlite3_config(SQLITE_CONFIG_LOOKASIDE, 0, 0);
}

static void fail_between(long first, long last) {
    plan.counting = true;
    plan.surveying = first > last;
    plan.count = 0;
    plan.first_failure = first;
    plan.last_failure = last;
}

static void check_recovery(sqlite3 *db, const TourStop *stop, long failed) {
    bool agrees = tour_agrees(db, stop);
    CHECK(agrees, "%.90s: after allocation %ld: %s", stop->sql, failed, sqlite3_errmsg(db));
}

/* `stop` is NULL for the loading of the extension. Gives the number of allocations. */
static long attempt(const Tour *tour, const TourStop *stop, long first, long last) {
    sqlite3_int64 idle = sqlite3_memory_used();
    const char *title = stop ? stop->sql : "loading";
    sqlite3 *db = stop ? tour_connect(tour) : NULL;
    uint64_t digest = 0;
    if (stop && stop != &opening)
        tour_run(db, opening.sql, &digest);
    fail_between(first, last);
    int code = stop ? tour_run(db, stop->sql, &digest) : sqlite3_open(":memory:", &db);
    plan.counting = false;
    if (!stop) /* SQLite's built-in extensions report some failures as plain errors. */
        CHECK(code != SQLITE_OK || tour_agrees(tour_set_up(tour, db), tour->stops), "loading, allocation %ld", first);
    else if (CHECK(code == SQLITE_NOMEM || (code == SQLITE_OK && digest == stop->digest),
                   "%.90s: allocations %ld to %ld: %s", title, first, last, code ? sqlite3_errmsg(db) : "other rows") &&
             (code == SQLITE_NOMEM || !stop->changes))
        check_recovery(db, stop, first);
    code = sqlite3_close(db);
    CHECK(code == SQLITE_OK && sqlite3_memory_used() == idle, "%.90s: allocations %ld to %ld: %lld bytes leak", title,
          first, last, sqlite3_memory_used() - idle);
    return plan.count;
}

static long sweep(const Tour *tour, const TourStop *stop) {
    long count = attempt(tour, stop, 1, 0), failed = 0;
    CHECK(count > 0 && count <= MAX_ALLOCATIONS, "%.90s: %ld allocations", stop ? stop->sql : "loading", count);
    for (long number = 0; number < count && number < MAX_ALLOCATIONS; number++) {
        if (!chain_depth || is_new_chain[number] || stop == &opening) {
            attempt(tour, stop, number, number);
            failed++;
        }
        if (is_new_chain[number])
            attempt(tour, stop, number, MAX_ALLOCATIONS);
    }
    return failed;
}

static void check_visited(const Tour *tour, const char *endings, const char *name) {
    bool visited = false;
    for (const TourStop *stop = tour->stops; stop < tour->stops + tour->count; stop++)
        for (const char *at = stop->sql; (at = strstr(at, name)) != NULL; at++)
            visited |= strchr(endings, at[strlen(name)]) != NULL;
    CHECK(visited, "add %s to tests/support/tour.sql", name);
}

void run_tests(void) {
    const Tour *tour = tour_record(tour_open());
    for (const Family *const *family = extension_families; *family; family++) {
        for (const Function *function = (*family)->functions; function && function->name; function++)
            check_visited(tour, "(", function->name);
        for (const Table *table = (*family)->tables; table && table->name; table++)
            check_visited(tour, "(, ", table->name);
    }
    const char *depth = getenv("CHAIN_DEPTH");
    if (depth)
        chain_depth = strtol(depth, NULL, 10);
    tour_run(test_database(), opening.sql, &opening.digest);
    long failed = sweep(tour, NULL) + sweep(tour, &opening);
    for (int i = 0; i < tour->count; i++)
        failed += sweep(tour, &tour->stops[i]);
    printf("%ld allocations were failed in turn\n", failed);
}
