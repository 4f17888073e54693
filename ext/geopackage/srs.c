/* Reading and adding rows of gpkg_spatial_ref_sys, with the extension for WKT2 (OGC 12-128, annex F.10). */
#include "ext/geopackage/srs.h"

#include "base/ascii.h"
#include "engine/crs/compare.h"
#include "engine/crs/formats/wkt.h"
#include "engine/crs/identify.h"
#include "engine/crs/parts.h"
#include "engine/crs/read.h"
#include "engine/text/number.h"
#include "ext/geopackage/statements.h"

#include <string.h>

#define SRS_TABLE "\"%w\".gpkg_spatial_ref_sys"
#define UNDEFINED "undefined"

/* Clear of EPSG's and ESRI's codes, so that a geometry's SRID is never taken for one of theirs. */
enum { FIRST_OWN_SRS_ID = 300000 };

/* The optional columns, as expressions. */
typedef struct {
    bool has_wkt2, has_epoch;
    const char *wkt2, *epoch;
} Columns;

static bool read_columns(Call *call, const char *schema, Columns *columns) {
    SqlRow row;
    if (!sql_run(call, &row,
                 "SELECT sum(lower(name) = 'definition_12_063'), sum(lower(name) = 'epoch') "
                 "FROM pragma_table_info('gpkg_spatial_ref_sys', %Q)",
                 schema))
        return false;
    bool wkt2 = sql_text_to_int(row.text[0]), epoch = sql_text_to_int(row.text[1]);
    *columns = (Columns){wkt2, epoch, wkt2 ? "definition_12_063" : "'" UNDEFINED "'", epoch ? "epoch" : "NULL"};
    return true;
}

static bool is_defined(const char *text) {
    return text && *text && !ascii_equal(text, UNDEFINED);
}

/* Leaves `crs` NULL if the registry has no such code. */
static bool read_code(Call *call, const char *authority, const char *code, const char **text, const Crs **crs) {
    *text = arena_format(&call->arena, "%s:%s", authority, code);
    if (!*text)
        return FAIL_MEMORY(&call->error);
    *crs = crs_read(&call->connection->engine, &call->arena, *text, &call->error);
    return *crs || call->error.kind != ERROR_MEMORY;
}

/* Whether a text can be read, and says something else than `crs`. */
static bool contradicts(Call *call, const char *text, const Crs *crs) {
    const Crs *written =
        is_defined(text) ? crs_read(&call->connection->engine, &call->arena, text, &call->error) : NULL;
    return written && !crs_equal(written, crs, true);
}

/* As in GDAL, EPSG's own entry counts above the copy of it, which may have lost something to WKT1; but under an srs_id
 * that is not its code, and with no epoch to account for that, a definition that differs is meant to. */
bool srs_read(Call *call, const char *schema, int srs_id, const char **definition, double *epoch) {
    Columns columns;
    SqlRow row;
    if (!read_columns(call, schema, &columns) ||
        !sql_run(call, &row,
                 "SELECT organization, organization_coordsys_id, trim(definition), trim(%s), %s FROM " SRS_TABLE
                 " WHERE srs_id = %d",
                 columns.wkt2, columns.epoch, schema, srs_id))
        return false;
    const char *authority = row.text[0], *text = is_defined(row.text[3]) ? row.text[3] : row.text[2];
    if (!row.text[4] || !number_scan(row.text[4], row.text[4] + strlen(row.text[4]), epoch))
        *epoch = NAN;
    const Crs *crs = NULL;
    if (authority && sql_text_to_int(row.text[1]) > 0 && (ascii_equal(authority, "EPSG") || !is_defined(text)) &&
        !read_code(call, authority, row.text[1], definition, &crs))
        return false;
    if (crs && (srs_id == sql_text_to_int(row.text[1]) || !isnan(*epoch) || !contradicts(call, text, crs)))
        return true;
    *definition = text;
    return is_defined(text) ||
           FAIL(&call->error, ERROR_NOT_FOUND,
                "the layer's srs_id %d is %s gpkg_spatial_ref_sys; give the layer its true CRS first", srs_id,
                authority ? "undefined in" : "missing from");
}

typedef struct {
    const Crs *crs;
    const char *organization; /* "NONE" for a CRS of no registry */
    int code;
    const char *wkt1, *wkt2;
    char epoch[NUMBER_TEXT_SIZE]; /* as SQL */
} Entry;

/* A text's own identifier may have outlived a change of its parameters, so the registry must agree with it. */
static bool adopt_identifier(Call *call, Identifier id, bool trusted, Entry *entry) {
    const char *text;
    const Crs *known = NULL;
    if (id.authority && sql_text_to_int(id.code) > 0 && !read_code(call, id.authority, id.code, &text, &known))
        return false;
    if (known && (trusted || crs_equal(entry->crs, known, true)))
        *entry = (Entry){known, id.authority, sql_text_to_int(id.code)};
    return true;
}

static bool identify(Call *call, const Crs *crs, Entry *entry) {
    *entry = (Entry){crs, "NONE"};
    if (!adopt_identifier(call, crs->label.id, false, entry))
        return false;
    if (entry->code || crs->kind == CRS_BOUND)
        return true;
    CrsMatches matches;
    if (!crs_identify(&call->connection->engine, &call->arena, crs, &matches, &call->error))
        return false;
    if (matches.count && matches.items[0].confidence >= CONFIDENCE_NAMED &&
        !adopt_identifier(call, matches.items[0].id, true, entry))
        return false;
    if (entry->code || sql_text_to_int(crs->label.id.code) <= 0)
        return true;
    Crs *anonymous = crs_copy(&call->arena, crs);
    if (!anonymous)
        return FAIL_MEMORY(&call->error);
    anonymous->label.id = (Identifier){0};
    entry->crs = anonymous;
    return true;
}

/* Leaves the text alone if the dialect cannot express the CRS. */
static bool write_wkt(Call *call, const Crs *crs, WktDialect dialect, const char **text) {
    Buffer wkt = {0};
    bool written = wkt_write(&call->connection->engine, &(CrsObject){.crs = crs}, dialect, false, &wkt, &call->error);
    if (written)
        *text = wkt.failed ? NULL : arena_text(&call->arena, buffer_text(&wkt));
    buffer_free(&wkt);
    return written ? *text || FAIL_MEMORY(&call->error) : call->error.kind == ERROR_UNSUPPORTED;
}

/* The extension names WKT2 of 2015; GDAL too falls back on 2019 for what that cannot say. */
static bool write_wkt2(Call *call, const Crs *crs, const char **text) {
    *text = NULL;
    return write_wkt(call, crs, WKT2_2015, text) && (*text || write_wkt(call, crs, WKT2_2019, text)) && *text;
}

/* The column must be NOT NULL with no default, which SQLite adds only to an empty table. So the rows step aside. */
static bool refill_with_wkt2_column(Call *call, const char *schema) {
    SqlRow quoted, rows;
    return sql_run(call, &quoted,
                   "SELECT group_concat('quote(\"' || replace(name, '\"', '\"\"') || '\")', ' || '','' || ') "
                   "FROM pragma_table_info('gpkg_spatial_ref_sys', %Q)",
                   schema) &&
           sql_run(call, &rows, "SELECT group_concat('(' || %s || ', ''" UNDEFINED "'')') FROM " SRS_TABLE,
                   quoted.text[0], schema) &&
           sql_run(call, NULL, "DELETE FROM " SRS_TABLE, schema) &&
           sql_run(call, NULL, "ALTER TABLE " SRS_TABLE " ADD COLUMN definition_12_063 TEXT NOT NULL", schema) &&
           sql_run(call, NULL, "INSERT INTO " SRS_TABLE " VALUES %s", schema, rows.text[0]);
}

static bool add_wkt2_extension(Transaction *transaction) {
    Call *call = transaction->call;
    const char *schema = transaction->schema, *wgs84;
    const Crs *crs = crs_read(&call->connection->engine, &call->arena, "EPSG:4326", &call->error);
    if (!crs || !write_wkt2(call, crs, &wgs84))
        return false;
    transaction_suspend_keys(transaction, true);
    bool added = refill_with_wkt2_column(call, schema);
    transaction_suspend_keys(transaction, false);
    return added &&
           sql_run(call, NULL, "UPDATE " SRS_TABLE " SET definition_12_063 = %Q WHERE srs_id = 4326", schema, wgs84) &&
           sql_run(call, NULL,
                   "CREATE TABLE IF NOT EXISTS \"%w\".gpkg_extensions (table_name TEXT, column_name TEXT, "
                   "extension_name TEXT NOT NULL, definition TEXT NOT NULL, scope TEXT NOT NULL, "
                   "CONSTRAINT ge_tce UNIQUE (table_name, column_name, extension_name))",
                   schema) &&
           sql_run(call, NULL,
                   "INSERT OR IGNORE INTO \"%w\".gpkg_extensions (table_name, column_name, extension_name, definition, "
                   "scope) VALUES ('gpkg_spatial_ref_sys', 'definition_12_063', 'gpkg_crs_wkt', "
                   "'http://www.geopackage.org/spec120/#extension_crs_wkt', 'read-write')",
                   schema);
}

/* Its code, if that is free. */
static bool choose_srs_id(Call *call, const char *schema, const Entry *entry, int *srs_id) {
    SqlRow row;
    if (!sql_run(
            call, &row,
            "WITH taken(id) AS (SELECT srs_id FROM " SRS_TABLE "), offered(id) AS (VALUES (%d), (%d) UNION "
            "SELECT id + 1 FROM taken WHERE id >= %d) SELECT min(id) FROM offered WHERE id > 0 AND id NOT IN taken",
            schema, entry->code, FIRST_OWN_SRS_ID, FIRST_OWN_SRS_ID))
        return false;
    *srs_id = sql_text_to_int(row.text[0]);
    return true;
}

static bool insert(Transaction *transaction, Columns columns, const Entry *entry, int *srs_id) {
    Call *call = transaction->call;
    const char *schema = transaction->schema;
    if (!columns.has_wkt2 && !is_defined(entry->wkt1)) {
        if (!add_wkt2_extension(transaction))
            return false;
        columns.has_wkt2 = true;
    }
    if (!choose_srs_id(call, schema, entry, srs_id) ||
        !sql_run(call, NULL,
                 "INSERT INTO " SRS_TABLE " (srs_name, srs_id, organization, organization_coordsys_id, definition%s) "
                 "VALUES (%Q, %d, %Q, %d, %Q%s)",
                 schema, columns.has_wkt2 ? ", definition_12_063" : "", entry->crs->label.name, *srs_id,
                 entry->organization, entry->code ? entry->code : *srs_id, entry->wkt1, columns.has_wkt2 ? ", ''" : ""))
        return false;
    return !columns.has_wkt2 ||
           sql_run(call, NULL, "UPDATE " SRS_TABLE " SET definition_12_063 = %Q%s%s WHERE srs_id = %d", schema,
                   entry->wkt2, columns.has_epoch ? ", epoch = " : "", columns.has_epoch ? entry->epoch : "", *srs_id);
}

/* Gives 0 unless a row has the very texts that we would write, or has the code and would be read as that CRS. */
static bool find_entry(Call *call, const char *schema, Columns columns, const Entry *entry, int *srs_id) {
    for (int i = 0;; i++) {
        SqlRow row;
        if (!sql_run(call, &row,
                     "SELECT srs_id, definition = %Q AND %s IN (%Q, nullif('" UNDEFINED "', definition)) AS same "
                     "FROM " SRS_TABLE " WHERE srs_id > 0 AND %s IS %s AND CASE WHEN %d "
                     "THEN organization = %Q COLLATE NOCASE AND organization_coordsys_id = %d "
                     "ELSE upper(organization) != 'EPSG' AND same END ORDER BY srs_id != %d, srs_id LIMIT 1 OFFSET %d",
                     entry->wkt1, columns.wkt2, entry->wkt2, schema, columns.epoch, entry->epoch, entry->code,
                     entry->organization, entry->code, entry->code, i))
            return false;
        *srs_id = sql_text_to_int(row.text[0]);
        if (!*srs_id || sql_text_to_int(row.text[1]))
            return true;
        const char *definition;
        double epoch;
        if (!srs_read(call, schema, *srs_id, &definition, &epoch))
            return false;
        if (!contradicts(call, definition, entry->crs))
            return true;
    }
}

bool srs_register(Transaction *transaction, const char *definition, double epoch, int *srs_id) {
    Call *call = transaction->call;
    const Crs *crs = crs_read(&call->connection->engine, &call->arena, definition, &call->error);
    Entry entry;
    Columns columns;
    if (crs && crs->kind == CRS_VERTICAL)
        return FAIL(&call->error, ERROR_BAD_VALUE,
                    "\"%s\" is a vertical CRS, and a layer needs a horizontal one too; join them, as in EPSG:4326+5773",
                    excerpt(crs->label.name).text);
    if (!crs || !identify(call, crs, &entry) || !read_columns(call, transaction->schema, &columns))
        return false;
    entry.wkt1 = UNDEFINED;
    if (!write_wkt(call, entry.crs, WKT1_GDAL, &entry.wkt1) || !write_wkt2(call, entry.crs, &entry.wkt2))
        return false;
    const Crs *geodetic = crs_geodetic(entry.crs);
    if (!isnan(epoch) && geodetic && (geodetic->datum->frame_epoch != 0 || geodetic->datum->member_count))
        number_format(epoch, entry.epoch);
    else
        format_text(entry.epoch, sizeof entry.epoch, "NULL");
    return find_entry(call, transaction->schema, columns, &entry, srs_id) &&
           (*srs_id || insert(transaction, columns, &entry, srs_id));
}
