/* For the C tests. Each is a program that defines run_tests(); check.c holds main() and prints the tally. */
#ifndef TESTS_SUPPORT_CHECK_H
#define TESTS_SUPPORT_CHECK_H

#include "engine/operation/context.h"

#include <sqlite3.h>
#include <stdint.h>

/* By now the library's allocator works, and every connection that is opened has the extension. */
void run_tests(void);

/* Counts one check and gives `ok`; prints the message if it failed. */
bool check_at(const char *file, int line, bool ok, const char *format, ...) __attribute__((format(printf, 4, 5)));
bool check_near_at(const char *file, int line, const char *what, double got, double wanted, double tolerance);
bool check_text_at(const char *file, int line, const char *what, const char *got, const char *wanted, bool whole);

#define CHECK(ok, ...) check_at(__FILE__, __LINE__, ok, __VA_ARGS__)
#define CHECK_NEAR(got, wanted, tolerance) check_near_at(__FILE__, __LINE__, #got, got, wanted, tolerance)
#define CHECK_TEXT(got, wanted) check_text_at(__FILE__, __LINE__, #got, got, wanted, true)
#define CHECK_CONTAINS(got, part) check_text_at(__FILE__, __LINE__, #got, got, part, false)

/* An in-memory connection and an engine, which main() closes. */
sqlite3 *test_database(void);
Context *test_engine(void);

/* The first column of the last row as text ("NULL" for NULL), or "Error: " and the message. Lasts until the next call
 * on this thread. The format is SQLite's, so %Q quotes. */
const char *query(sqlite3 *db, const char *format, ...);

/* Seeded: the same on every run, unless the environment sets SEED. */
uint64_t random_bits(void);
double random_between(double low, double high);

#endif
