/* For the fuzz targets. Each defines fuzz_one(); fuzz.c holds libFuzzer's entry points. */
#ifndef TESTS_SUPPORT_FUZZ_H
#define TESTS_SUPPORT_FUZZ_H

#include "engine/operation/context.h"

#include <sqlite3.h>

typedef struct {
    const char *bytes; /* exactly `size` of them */
    const char *text;  /* the same, terminated */
    size_t size;
    Context *engine; /* these two last for the whole run */
    sqlite3 *db;
    Arena *arena; /* freed after this input */
} FuzzInput;

void fuzz_one(const FuzzInput *input);

/* Runs SQL to its end with the input bound to ?1 as a BLOB and to ?2 as TEXT. An error is no finding. */
void fuzz_sql(const FuzzInput *input, const char *sql);

#endif
