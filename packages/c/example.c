/* Prints a point in UTM zone 32N, or the result of the query given as an argument. */
#include <stdio.h>

#include "sqlite_proj.h"

static int print_row(void *unused, int count, char **values, char **names) {
    (void)unused, (void)names;
    for (int i = 0; i < count; i++)
        printf("%s%c", values[i] ? values[i] : "", i + 1 < count ? '|' : '\n');
    return 0;
}

int main(int argc, char **argv) {
    sqlite3 *db = NULL;
    const char *sql = argc > 1 ? argv[1] : "SELECT proj_transform(4326, 32632, 12, 55)";
    int failed = sqlite3_auto_extension((void (*)(void))sqlite3_proj_init) || sqlite3_open(":memory:", &db) ||
                 sqlite3_exec(db, sql, print_row, NULL, NULL);
    if (failed)
        fprintf(stderr, "%s\n", sqlite3_errmsg(db));
    sqlite3_close(db);
    return failed;
}
