/* The main program and the helpers of every C test. */
#include "tests/support/check.h"

#include "engine/lifecycle.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int sqlite3_proj_init(sqlite3 *db, char **message, const sqlite3_api_routines *api);

static int passed, failed;
static uint64_t seed = 1;
static sqlite3 *database;
static Context engine;

bool check_at(const char *file, int line, bool ok, const char *format, ...) {
    if (ok) {
        passed++;
    } else if (failed++ < 50) {
        va_list arguments;
        va_start(arguments, format);
        printf("FAIL %s:%d: ", file, line);
        vprintf(format, arguments);
        printf("\n");
        va_end(arguments);
    }
    return ok;
}

bool check_near_at(const char *file, int line, const char *what, double got, double wanted, double tolerance) {
    return check_at(file, line, fabs(got - wanted) <= tolerance, "%s: got %.17g, wanted %.17g within %g", what, got,
                    wanted, tolerance);
}

bool check_text_at(const char *file, int line, const char *what, const char *got, const char *wanted, bool whole) {
    bool ok = got && (whole ? strcmp(got, wanted) == 0 : strstr(got, wanted) != NULL);
    return check_at(file, line, ok, "%s: got \"%s\", wanted \"%s\"", what, got ? got : "(null)", wanted);
}

sqlite3 *test_database(void) {
    return database;
}

Context *test_engine(void) {
    return &engine;
}

enum { ANSWER_SIZE = 1 << 16 };

static int keep_first_column(void *answer, int count, char **values, char **names) {
    (void)count, (void)names;
    (void)snprintf(answer, ANSWER_SIZE, "%s", values[0] ? values[0] : "NULL");
    return 0;
}

const char *query(sqlite3 *db, const char *format, ...) {
    static _Thread_local char answer[ANSWER_SIZE];
    va_list arguments;
    va_start(arguments, format);
    char *sql = sqlite3_vmprintf(format, arguments);
    va_end(arguments);
    answer[0] = 0;
    if (sqlite3_exec(db, sql, keep_first_column, answer, NULL) != SQLITE_OK)
        (void)snprintf(answer, sizeof answer, "Error: %s", sqlite3_errmsg(db));
    sqlite3_free(sql);
    return answer;
}

/* SplitMix64, after Steele, Lea and Flood (2014). */
uint64_t random_bits(void) {
    uint64_t bits = seed += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31;
}

double random_between(double low, double high) {
    return low + (high - low) * ((double)(random_bits() >> 11) * 0x1p-53);
}

int main(void) {
    const char *chosen = getenv("SEED");
    if (chosen)
        seed = strtoull(chosen, NULL, 10);
    sqlite3_auto_extension((void (*)(void))sqlite3_proj_init);
    if (sqlite3_open(":memory:", &database) != SQLITE_OK) {
        printf("cannot load the extension: %s\n", sqlite3_errmsg(database));
        return 1;
    }
    engine_open(&engine);
    run_tests();
    engine_close(&engine);
    sqlite3_close(database);
    printf("%d passed, %d failed\n", passed, failed);
    return failed > 0;
}
