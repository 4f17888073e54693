/* Costs that Python's own would hide: a statement run once for each point, a trigger, the JSON form, two threads, and
 * how time and memory grow. Usage: hosts EXTENSION YARDSTICKS */
#define _POSIX_C_SOURCE 200809L
#include <pthread.h>
#include <sqlite3.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

/* Many short rounds find the quiet moments of a shared machine. */
enum { ROWS = 20000, ROUNDS = 100, LONG_ROUNDS = 5 };

static char **extensions;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec * 1e9 + (double)time.tv_nsec;
}

static void require(sqlite3 *db, int ok) {
    if (!ok) {
        printf("%s\n", sqlite3_errmsg(db));
        exit(1);
    }
}

static void run(sqlite3 *db, const char *sql) {
    require(db, sqlite3_exec(db, sql, NULL, NULL, NULL) == SQLITE_OK);
}

static sqlite3 *open_loaded(int count) {
    sqlite3 *db = NULL;
    sqlite3_open(":memory:", &db);
    sqlite3_enable_load_extension(db, 1);
    for (int i = 0; i < count; i++)
        require(db, sqlite3_load_extension(db, extensions[i], NULL, NULL) == SQLITE_OK);
    return db;
}

static void fill(sqlite3 *db, int rows) {
    char *sql = sqlite3_mprintf(
        "DROP TABLE IF EXISTS point; CREATE TABLE point(x REAL, y REAL);"
        "WITH RECURSIVE n(i) AS (VALUES (1) UNION ALL SELECT i + 1 FROM n WHERE i < %d) "
        "INSERT INTO point SELECT 6.5 + i * 7919 %% 100003 / 2e4, 47.5 + i * 104729 %% 100019 / 1.5e4 FROM n",
        rows);
    run(db, sql);
    sqlite3_free(sql);
}

typedef void Job(sqlite3 *db, const char *sql);

static void run_for_each_point(sqlite3 *db, const char *sql) {
    sqlite3_stmt *statement = NULL;
    require(db, sqlite3_prepare_v2(db, sql, -1, &statement, NULL) == SQLITE_OK);
    for (int i = 0; i < ROWS; i++) {
        sqlite3_bind_double(statement, 1, 6.5 + i * 2e-5);
        sqlite3_bind_double(statement, 2, 47.5 + i * 3e-5);
        require(db, sqlite3_step(statement) == SQLITE_ROW);
        sqlite3_reset(statement);
    }
    sqlite3_finalize(statement);
}

/* Nanoseconds by which the best run of one query exceeds the best of another. */
static double net(sqlite3 *db, Job *job, const char *ours, const char *baseline, int rounds) {
    double best[2] = {1e300, 1e300};
    for (int round = 0; round < 2 * rounds; round++) {
        double start = now();
        job(db, round % 2 ? baseline : ours);
        double taken = now() - start;
        best[round % 2] = taken < best[round % 2] ? taken : best[round % 2];
    }
    return best[0] - best[1];
}

/* These take a function's name and its two definitions. */
#define PAIR(name, crss, point) name "_x(" crss ", " point "), " name "_y(" crss ", " point ")"
#define SCAN(name, crss) "SELECT count(" name "_x(" crss ", x, y)), count(" name "_y(" crss ", x, y)) FROM point"
#define JSON(name, crss) "SELECT count(" name "(" crss ", x, y)) FROM point"
#define PREPARED(name, crss) "SELECT " PAIR(name, crss, "?1, ?2")
#define TRIGGER(name, crss)                                                                                            \
    "CREATE VIEW " name "_in AS SELECT 0 AS x, 0 AS y; CREATE TRIGGER " name "_do INSTEAD OF INSERT ON " name          \
    "_in BEGIN SELECT " PAIR(name, crss, "new.x, new.y") "; END;"
#define NUMBERS "4326, 32632"
#define TEXTS "'EPSG:4326', 'EPSG:32632'"

/* Of each pair, ours and then the one that does nothing. */
typedef struct {
    const char *crss, *triggers, *scan[2], *json[2], *prepared[2];
} Forms;

#define FORMS(crss)                                                                                                    \
    (Forms) {                                                                                                          \
        crss, TRIGGER("proj_transform", crss) TRIGGER("nothing", crss),                                                \
            {SCAN("proj_transform", crss), SCAN("nothing", crss)},                                                     \
            {JSON("proj_transform", crss), JSON("nothing_json", crss)}, {                                              \
            PREPARED("proj_transform", crss), PREPARED("nothing", crss)                                                \
        }                                                                                                              \
    }

static void compare_forms(Forms forms) {
    sqlite3 *db = open_loaded(2);
    fill(db, ROWS);
    run(db, forms.triggers);
    double scan = net(db, run, forms.scan[0], forms.scan[1], ROUNDS);
    double json = net(db, run, forms.json[0], forms.json[1], ROUNDS);
    double prepared = net(db, run_for_each_point, forms.prepared[0], forms.prepared[1], ROUNDS);
    double trigger = net(db, run, "INSERT INTO proj_transform_in SELECT * FROM point",
                         "INSERT INTO nothing_in SELECT * FROM point", ROUNDS);
    double whole = net(db, run, forms.json[0], "", ROUNDS) / net(db, run, forms.scan[0], "", ROUNDS);
    printf("with %s, a row in a scan: %.1f ns\n", forms.crss, scan / ROWS);
    printf("  times that: a statement for each point %.2f, a trigger %.2f, JSON %.2f (the whole query %.2f)\n",
           prepared / scan, trigger / scan, json / scan, whole);
    sqlite3_close(db);
}

static void compare_sizes(void) {
    sqlite3 *db = open_loaded(2);
    for (int rows = 100000; rows <= 10000000; rows *= 100) {
        fill(db, rows);
        char *array = sqlite3_mprintf(
            "SELECT length(proj_transform_array(4326, 32631, zeroblob(16000 + x * 0), 2)) FROM point LIMIT %d",
            rows / 1000);
        sqlite3_int64 before = sqlite3_memory_used();
        sqlite3_memory_highwater(1);
        double row = net(db, run, SCAN("proj_transform", TEXTS), SCAN("nothing", TEXTS), LONG_ROUNDS);
        double vertex = net(db, run, array, "", LONG_ROUNDS);
        printf("%d points: %.1f ns a row, %.1f ns a vertex, heap grew by %lld kB at most\n", rows, row / rows,
               vertex / rows, (sqlite3_memory_highwater(0) - before) / 1000);
        sqlite3_free(array);
    }
    sqlite3_close(db);
}

static void *scan_often(void *db) {
    for (int i = 0; i < 10; i++)
        run(db, SCAN("proj_transform", TEXTS));
    return NULL;
}

static void compare_threads(void) {
    sqlite3 *db[2] = {open_loaded(1), open_loaded(1)};
    double best[3] = {0, 1e300, 1e300};
    fill(db[0], ROWS);
    fill(db[1], ROWS);
    for (int round = 0; round < 2 * ROUNDS; round++) {
        pthread_t threads[2];
        int count = 1 + round % 2;
        double start = now();
        for (int i = 0; i < count; i++)
            require(db[i], pthread_create(&threads[i], NULL, scan_often, db[i]) == 0);
        for (int i = 0; i < count; i++)
            pthread_join(threads[i], NULL);
        double taken = now() - start;
        best[count] = taken < best[count] ? taken : best[count];
    }
    printf("two connections on two threads: %.2f times one\n", 2 * best[1] / best[2]);
    sqlite3_close(db[0]);
    sqlite3_close(db[1]);
}

int main(int count, char **arguments) {
    if (count != 3)
        return 2;
    extensions = arguments + 1;
    sqlite3 *db = open_loaded(1);
    run(db, "SELECT proj_transform(4326, 32632, 9, 50)");
    printf("heap of a connection after one transform: %lld kB\n", sqlite3_memory_used() / 1000);
    sqlite3_close(db);
    compare_forms(FORMS(NUMBERS));
    compare_forms(FORMS(TEXTS));
    compare_threads();
    compare_sizes();
    return 0;
}
