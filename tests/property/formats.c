/* A CRS of the registry, written in any dialect and read back, is the same CRS and is written the same again. */
#include "base/memory.h"
#include "tests/support/check.h"

#include <stdio.h>
#include <string.h>

enum { SAMPLE = 250 };

/* ESRI has one name for a datum and for the one that replaced it, and that name is read as the current one. */
static bool has_namesake_datum(sqlite3 *db, const char *code) {
    return strcmp(query(db,
                        "WITH t(prj) AS (SELECT proj_crs_export(%Q, 'WKT1_ESRI')) SELECT proj_crs_export(prj, "
                        "'WKT1_ESRI') = prj AND "
                        "proj_crs_info(prj) ->> 'datum' <> proj_crs_info(%Q) ->> 'datum' FROM t",
                        code, code),
                  "1") == 0;
}

static void check_dialect(sqlite3 *db, const char *code, const char *format) {
    bool old = strncmp(format, "WKT1", 4) == 0;
    if (strcmp(format, "WKT1_ESRI") == 0 && has_namesake_datum(db, code))
        return;
    const char *options = random_bits() % 2 ? "--pretty" : "";
    const char *same = query(db, "SELECT proj_crs_equal(proj_crs_export(%Q, %Q, %Q), %Q, %Q)", code, format, options,
                             code, old ? "--ignore-axis-order" : "");
    if (strstr(same, "cannot express") && (old || strcmp(format, "WKT2_2015") == 0))
        return;
    CHECK(strcmp(same, "1") == 0, "%s as %s reads back as another CRS: %s", code, format, same);
    same = query(db,
                 "WITH t(once) AS (SELECT proj_crs_export(proj_crs_export(%Q, %Q), %Q)) "
                 "SELECT proj_crs_export(once, %Q) = once FROM t",
                 code, format, format, format);
    CHECK(strcmp(same, "1") == 0, "%s as %s changes each time it is written: %s", code, format, same);
}

void run_tests(void) {
    static const char *const formats[] = {"WKT2", "WKT2_2015", "WKT1_GDAL", "WKT1_ESRI", "PROJJSON"};
    sqlite3 *db = test_database();
    CHECK_TEXT(query(db, "CREATE TEMP TABLE codes AS SELECT code FROM proj_crs; SELECT count(*) > 10000 FROM codes"),
               "1");
    for (int i = 0; i < SAMPLE; i++) {
        char code[80];
        (void)snprintf(code, sizeof code, "%s",
                       query(db, "SELECT code FROM codes WHERE rowid = 1 + %d %% (SELECT max(rowid) FROM codes)",
                             (int)(random_bits() >> 34)));
        for (size_t j = 0; j < COUNT_OF(formats); j++)
            check_dialect(db, code, formats[j]);
    }
}
