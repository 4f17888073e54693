/* Reads and runs tests/support/tour.sql. */
#ifndef TESTS_SUPPORT_TOUR_H
#define TESTS_SUPPORT_TOUR_H

#include "tests/support/check.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { TOUR_MAX_STOPS = 100, TOUR_FILE_SIZE = 1 << 15 };

typedef struct {
    const char *sql;
    uint64_t digest; /* of its rows, on a connection that has only been set up */
    bool changes;    /* it calls a DIRECTONLY function */
} TourStop;

typedef struct {
    char setup[TOUR_FILE_SIZE], script[TOUR_FILE_SIZE];
    TourStop stops[TOUR_MAX_STOPS];
    int count;
} Tour;

/* Gives SQLite's code, and an FNV-1a hash of every value. It allocates nothing of its own. */
static inline int tour_run(sqlite3 *db, const char *sql, uint64_t *digest) {
    sqlite3_stmt *statement = NULL;
    *digest = 0;
    int code = sqlite3_prepare_v2(db, sql, -1, &statement, NULL);
    while (statement && (code = sqlite3_step(statement)) == SQLITE_ROW) {
        for (int column = 0; column < sqlite3_column_count(statement); column++) {
            int type = sqlite3_column_type(statement, column);
            double number =
                type == SQLITE_INTEGER || type == SQLITE_FLOAT ? sqlite3_column_double(statement, column) : 0;
            bool has_bytes = type == SQLITE_TEXT || type == SQLITE_BLOB;
            const unsigned char *bytes = has_bytes ? sqlite3_column_blob(statement, column) : (const void *)&number;
            int size = has_bytes ? sqlite3_column_bytes(statement, column) : (int)sizeof number;
            for (int i = 0; i <= size; i++)
                *digest = (*digest ^ (uint64_t)(i < size ? bytes[i] : type)) * 0x100000001B3U;
        }
    }
    sqlite3_finalize(statement);
    return code == SQLITE_DONE ? SQLITE_OK : code;
}

static inline bool tour_agrees(sqlite3 *db, const TourStop *stop) {
    uint64_t digest;
    return tour_run(db, stop->sql, &digest) == SQLITE_OK && digest == stop->digest;
}

static inline sqlite3 *tour_set_up(const Tour *tour, sqlite3 *db) {
    if (sqlite3_exec(db, tour->setup, NULL, NULL, NULL) != SQLITE_OK) {
        printf("cannot set up the tour: %s\n", sqlite3_errmsg(db));
        exit(1);
    }
    return db;
}

static inline sqlite3 *tour_connect(const Tour *tour) {
    sqlite3 *db;
    sqlite3_open_v2(":memory:", &db, SQLITE_OPEN_READWRITE | SQLITE_OPEN_FULLMUTEX, NULL);
    return tour_set_up(tour, db);
}

static inline void tour_read(const char *path, char *text) {
    FILE *file = fopen(path, "rb");
    size_t size = file ? fread(text, 1, TOUR_FILE_SIZE - 1, file) : 0;
    CHECK(size > 0 && size < TOUR_FILE_SIZE - 1, "%s is missing or too long", path);
    if (file)
        (void)fclose(file);
}

/* A statement ends with a semicolon at the end of a line. */
static inline Tour *tour_open(void) {
    static Tour tour;
    tour_read("tests/support/tour_setup.sql", tour.setup);
    tour_read("tests/support/tour.sql", tour.script);
    const char *changing = strstr(tour.script, "-- These change");
    for (char *sql = tour.script, *end; tour.count < TOUR_MAX_STOPS && (end = strstr(sql, ";\n")) != NULL;
         sql = end + 1) {
        *end = 0;
        tour.stops[tour.count++] = (TourStop){.sql = strstr(sql, "SELECT"), .changes = end > changing};
    }
    return &tour;
}

/* Fills in the digests. */
static inline const Tour *tour_record(Tour *tour) {
    for (TourStop *stop = tour->stops; stop < tour->stops + tour->count; stop++) {
        sqlite3 *db = tour_connect(tour);
        int code = tour_run(db, stop->sql, &stop->digest);
        CHECK(code == SQLITE_OK && stop->digest, "%s: %s", stop->sql, code ? sqlite3_errmsg(db) : "no rows");
        sqlite3_close(db);
    }
    return tour;
}

#endif
