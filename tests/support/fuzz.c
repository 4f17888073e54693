/* libFuzzer's entry point, shared by every target. */
#include "tests/support/fuzz.h"

#include "engine/lifecycle.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

int sqlite3_proj_init(sqlite3 *db, char **message, const sqlite3_api_routines *api);

void fuzz_sql(const FuzzInput *input, const char *sql) {
    sqlite3_stmt *statement = NULL;
    if (sqlite3_prepare_v2(input->db, sql, -1, &statement, NULL) != SQLITE_OK) {
        (void)fprintf(stderr, "the target's own SQL is wrong: %s\n", sqlite3_errmsg(input->db));
        abort();
    }
    sqlite3_bind_blob(statement, 1, input->bytes, (int)input->size, SQLITE_STATIC);
    sqlite3_bind_text(statement, 2, input->text, (int)input->size, SQLITE_STATIC);
    while (sqlite3_step(statement) == SQLITE_ROW)
        continue;
    sqlite3_finalize(statement);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    static sqlite3 *db;
    static Context engine;
    if (!db) {
        sqlite3_auto_extension((void (*)(void))sqlite3_proj_init);
        if (sqlite3_open(":memory:", &db) != SQLITE_OK)
            abort();
        engine_open(&engine);
    }
    Arena arena = {0};
    const char *text = arena_slice(&arena, (const char *)bytes, size);
    if (text)
        fuzz_one(&(FuzzInput){(const char *)bytes, text, size, &engine, db, &arena});
    arena_free(&arena);
    return 0;
}
