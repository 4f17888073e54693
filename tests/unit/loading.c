/* The library as a file that a host loads and unloads: twice, a thousand times, and with statements still open. */
#define _POSIX_C_SOURCE 200809L
#include "tests/support/tour.h"

#include <fcntl.h>
#include <unistd.h>

int sqlite3_proj_init(sqlite3 *db, char **message, const sqlite3_api_routines *api);

static char library[4096];

static sqlite3 *load(sqlite3 *db) {
    if (!db)
        sqlite3_open(":memory:", &db);
    sqlite3_enable_load_extension(db, 1);
    char *message = NULL;
    if (sqlite3_load_extension(db, library, NULL, &message) != SQLITE_OK) {
        printf("cannot load %s: %s\n", library, message);
        exit(1);
    }
    return db;
}

static sqlite3_stmt *started(sqlite3 *db, const char *sql) {
    sqlite3_stmt *statement = NULL;
    sqlite3_prepare_v2(db, sql, -1, &statement, NULL);
    int code = sqlite3_step(statement);
    CHECK(code == SQLITE_ROW, "%s: %s", sql, sqlite3_errmsg(db));
    return statement;
}

static void check_loading_twice(const Tour *tour) {
    sqlite3 *db = tour_set_up(tour, load(NULL));
    query(db, "SELECT proj_config('tile_cache', 7)");
    sqlite3_stmt *running = started(db, "SELECT proj_transform_x(4326, 4326, lon, lat) FROM geod_line(0, 0, 2, 0, 2)");
    load(db);
    CHECK(sqlite3_step(running) == SQLITE_ROW, "a statement ended with the second load");
    CHECK_NEAR(sqlite3_column_double(running, 0), 1, 1e-12);
    sqlite3_finalize(running);
    CHECK_TEXT(query(db, "SELECT proj_config('tile_cache')"), "7");
    CHECK_TEXT(query(db, "SELECT cct_fwd_z('+proj=vgridshift +grids=level.tif', 5, 51, 0)"), "-40.0");
    CHECK(sqlite3_close(db) == SQLITE_OK, "cannot close after two loads");
}

/* sqlite3_close refuses, and sqlite3_close_v2 waits for the last statement. */
static void check_closing_early(const Tour *tour) {
    sqlite3_int64 idle = sqlite3_memory_used();
    sqlite3 *db = tour_set_up(tour, load(NULL));
    sqlite3_stmt *statements[TOUR_MAX_STOPS];
    int count = 0;
    for (; !tour->stops[count].changes; count++)
        statements[count] = started(db, tour->stops[count].sql);
    CHECK(sqlite3_close(db) == SQLITE_BUSY, "closed with statements open");
    CHECK(tour_agrees(db, tour->stops), "a refused close broke the connection");
    query(db, "SELECT proj_config('search_path', '/'), proj_config('database', NULL), proj_grid_add('level.tif', 'x')");
    for (int i = 0; i < count; i++)
        sqlite3_step(statements[i]);
    CHECK(sqlite3_close_v2(db) == SQLITE_OK, "cannot close");
    for (int i = 0; i < count; i++)
        sqlite3_finalize(statements[i]);
    CHECK(sqlite3_memory_used() == idle, "closing early leaks %lld bytes", sqlite3_memory_used() - idle);
}

static int free_descriptor(void) {
    int descriptor = open(".", O_RDONLY);
    close(descriptor);
    return descriptor;
}

/* Counts what SQLite's own figure cannot: mappings, thread-local storage and the heap of libtiff. */
static long resident_bytes(void) {
    char text[100] = "0 0";
    FILE *file = fopen("/proc/self/statm", "r");
    if (file) {
        CHECK(fgets(text, sizeof text, file) != NULL, "cannot read the size of the process");
        (void)fclose(file);
    }
    return strtol(strchr(text, ' '), NULL, 10) * sysconf(_SC_PAGESIZE);
}

/* Each round unloads the library, for no other connection holds it. */
static void check_many_loads(const Tour *tour) {
    enum { WARM_UP = 100, LOADS = 1000, MOST_GROWTH = 1 << 20 };
    const char *work = "SELECT proj_transform_x(4326, 32632, 9, 0), "
                       "cct_fwd('+proj=vgridshift +grids=egm96_15.gtx', 5, 51, 0), "
                       "cct_fwd('+proj=vgridshift +grids=level.tif', 5, 51, 0)";
    sqlite3_int64 idle = sqlite3_memory_used();
    long resident = 0;
    int descriptor = free_descriptor(), right = 0;
    for (int round = -WARM_UP; round < LOADS; round++) {
        if (round == 0)
            resident = resident_bytes();
        sqlite3 *db = tour_set_up(tour, load(NULL));
        right += strcmp(query(db, work), "500000.0") == 0;
        sqlite3_close(db);
    }
    CHECK(right == WARM_UP + LOADS, "only %d loads gave the right result", right);
    CHECK(sqlite3_memory_used() == idle, "%lld bytes leak", sqlite3_memory_used() - idle);
    CHECK(free_descriptor() == descriptor, "files are left open");
    long growth = resident_bytes() - resident;
    const char *sanitizer = getenv("PRELOAD"); /* it holds freed memory back */
    CHECK(growth < MOST_GROWTH || (sanitizer && *sanitizer), "the process grew by %ld bytes", growth);
}

void run_tests(void) {
    const Tour *tour = tour_record(tour_open());
    sqlite3_cancel_auto_extension((void (*)(void))sqlite3_proj_init);
    (void)snprintf(library, sizeof library, "%s/proj", getenv("BUILD") ? getenv("BUILD") : "build");
    check_loading_twice(tour);
    check_closing_early(tour);
    check_many_loads(tour);
}
