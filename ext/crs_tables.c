/* Questions about CRSs: proj_crs, proj_crs_info, proj_crs_identify, proj_crs_equal and proj_utm_crs. */
#include <string.h>

#include "base/ascii.h"
#include "engine/crs/compare.h"
#include "engine/crs/identify.h"
#include "engine/crs/parts.h"
#include "engine/crs/read.h"
#include "engine/crs/registry/listing.h"
#include "engine/text/json.h"
#include "engine/text/number.h"
#include "ext/family.h"

/* NULL for a NULL argument. */
static bool call_crs(Call *call, int index, const Crs **crs) {
    const char *text;
    *crs = NULL;
    return call_text(call, index, &text) &&
           (!text || (*crs = crs_read(&call->connection->engine, &call->arena, text, &call->error)) != NULL);
}

/* "EPSG:4326", or NULL if there is no identifier. */
static bool code_cell(Call *call, Identifier id, Cell *cell) {
    const char *code = id.code ? arena_format(&call->arena, "%s:%s", id.authority, id.code) : NULL;
    *cell = cell_text(code);
    return code || !id.code || FAIL_MEMORY(&call->error);
}

static void box_cells(Cell *cells, GeoBox box) {
    cells[0] = cell_real(box.west);
    cells[1] = cell_real(box.south);
    cells[2] = cell_real(box.east);
    cells[3] = cell_real(box.north);
}

static bool crs_equal_function(Call *call) {
    const Crs *a, *b;
    const char *option;
    if (!call_crs(call, 0, &a) || !call_crs(call, 1, &b) || !call_text(call, 2, &option))
        return false;
    bool ignore_axis_order = option && !typed_is_blank(option, strlen(option));
    if (ignore_axis_order) {
        const char *flag = "--ignore-axis-order", *given = option + strspn(option, " \t\r\n");
        if (!ascii_starts_with(given, flag) || !typed_is_blank(given + strlen(flag), strlen(given + strlen(flag))))
            return FAIL(&call->error, ERROR_BAD_VALUE, "unknown option \"%s\"; the only one is %s",
                        excerpt(option).text, flag);
    }
    if (a && b)
        sqlite3_result_int(call->sql, crs_equal(a, b, ignore_axis_order));
    return true;
}

/* The plain six-degree zones of EPSG's areas of use, without the military grid's exceptions in Norway. */
static bool utm_crs_function(Call *call) {
    enum { UTM_NORTH = 32600, UTM_SOUTH = 32700, UPS_ZONE = 61 };
    double lon, lat;
    if (!call_degrees(call, 0, ANGLE_LONGITUDE, &lon) || !call_degrees(call, 1, ANGLE_LATITUDE, &lat))
        return false;
    if (isnan(lon) || isnan(lat))
        return true;
    if (fabs(lat) > 90)
        return FAIL(&call->error, ERROR_POINT_INVALID,
                    "latitude %.15g is outside ±90°; longitude comes first here, are the two swapped?", lat);
    if (fabs(lon) > 540)
        return FAIL(&call->error, ERROR_POINT_INVALID, "longitude %.15g is far outside ±180°; is it in degrees?", lon);
    double zone = lat > 84 || lat < -80 ? UPS_ZONE : fmin(floor(remainder(lon, 360) / 6) + 31, 60);
    sqlite3_result_int(call->sql, (lat < 0 ? UTM_SOUTH : UTM_NORTH) + (int)zone);
    return true;
}

static bool identify(Call *call, CrsMatches *matches) {
    const Crs *crs;
    *matches = (CrsMatches){0};
    return call_crs(call, 0, &crs) &&
           (!crs || crs_identify(&call->connection->engine, &call->arena, crs, matches, &call->error));
}

static bool identify_function(Call *call) {
    CrsMatches matches;
    if (!identify(call, &matches))
        return false;
    const CrsMatch *best = crs_best_match(&matches);
    Buffer code = {0};
    if (best)
        buffer_format(&code, "%s:%s", best->id.authority, best->id.code);
    return !best || call_return_text(call, &code);
}

static bool identify_start(Cursor *cursor) {
    return identify(&cursor->call, cursor->state);
}

static bool identify_next(Cursor *cursor) {
    const CrsMatches *matches = cursor->state;
    if ((cursor->done = (size_t)cursor->index >= matches->count))
        return true;
    const CrsMatch *match = &matches->items[cursor->index];
    cursor->row[1] = cell_text(match->name);
    cursor->row[2] = cell_integer(match->confidence);
    cursor->row[3] = cell_integer(match->deprecated);
    return code_cell(&cursor->call, match->id, &cursor->row[0]);
}

static void add_axes(Buffer *json, const Crs *crs) {
    for (size_t i = 0; crs && i < crs->cs.count; i++) {
        const Axis *axis = &crs->cs.axes[i];
        const char *const members[][2] = {{"name", axis->name},
                                          {"abbreviation", axis->abbreviation},
                                          {"direction", axis->direction},
                                          {"unit", axis->unit.name}};
        buffer_add_text(json, json->length ? ",{" : "[{");
        for (size_t j = 0; j < COUNT_OF(members); j++) {
            buffer_format(json, "\"%s\":", members[j][0]);
            json_add_string(json, members[j][1] ? members[j][1] : "");
            buffer_add_char(json, ',');
        }
        buffer_add_text(json, "\"unit_factor\":");
        buffer_add_number(json, axis->unit.to_si);
        buffer_add_char(json, '}');
    }
}

static bool axes_cell(Call *call, const Crs *crs, Cell *cell) {
    Buffer json = {0};
    add_axes(&json, crs_horizontal(crs));
    add_axes(&json, crs_vertical(crs));
    buffer_add_char(&json, ']');
    const char *text = json.failed ? NULL : arena_text(&call->arena, json.data);
    buffer_free(&json);
    *cell = cell_json(text);
    return text || FAIL_MEMORY(&call->error);
}

#define INFO_COLUMNS                                                                                                   \
    "code TEXT, name TEXT, type TEXT, deprecated INTEGER, axes TEXT, units TEXT, method TEXT, datum TEXT, "            \
    "vertical_datum TEXT, ellipsoid TEXT, semi_major REAL, semi_minor REAL, inverse_flattening REAL, "                 \
    "prime_meridian REAL, body TEXT, scope TEXT, area TEXT, west REAL, south REAL, east REAL, north REAL"
enum { INFO_AXES = 4, INFO_ELLIPSOID = 9, INFO_SCOPE = 15 };

static void figure_cells(Cell *cells, const Datum *datum) {
    Ellipsoid figure = ellipsoid_from_model(&datum->ellipsoid);
    double inverse_flattening = datum->ellipsoid.inverse_flattening;
    cells[0] = cell_text(datum->ellipsoid.label.name);
    cells[1] = cell_real(figure.a);
    cells[2] = cell_real(figure.b);
    cells[3] = cell_real(inverse_flattening != 0 || figure.f == 0 ? inverse_flattening : 1 / figure.f);
    cells[4] = cell_real(measure_degrees(datum->meridian.longitude));
    cells[5] = cell_text(datum->ellipsoid.body);
}

static bool info_next(Cursor *cursor) {
    const Crs *given = NULL;
    if (cursor->index == 0 && !call_crs(&cursor->call, 0, &given))
        return false;
    cursor->done = !given;
    if (!given)
        return true;
    const Crs *crs = crs_unbound(given), *horizontal = crs_horizontal(crs), *vertical = crs_vertical(crs);
    const Crs *first = horizontal ? horizontal : vertical;
    const Label *label = given->label.id.code ? &given->label : &crs->label;
    Cell *row = cursor->row;
    row[1] = cell_text(crs->label.name);
    row[2] = cell_text(crs_type_name(crs));
    row[3] = cell_integer(label->deprecated);
    row[5] = cell_text(first->cs.axes[0].unit.name);
    row[6] = cell_text(first->conversion ? first->conversion->method : NULL);
    row[7] = cell_text(first->datum->label.name);
    row[8] = cell_text(vertical ? vertical->datum->label.name : NULL);
    if (first->datum->kind == DATUM_GEODETIC)
        figure_cells(row + INFO_ELLIPSOID, first->datum);
    const Label *used = label->usage_count ? label : &first->label;
    if (used->usage_count) {
        row[INFO_SCOPE] = cell_text(used->usages[0].scope);
        row[INFO_SCOPE + 1] = cell_text(used->usages[0].area);
        if (used->usages[0].has_box)
            box_cells(row + INFO_SCOPE + 2, used->usages[0].box);
    }
    return code_cell(&cursor->call, label->id, &row[0]) && axes_cell(&cursor->call, crs, &row[INFO_AXES]);
}

#define LISTING_COLUMNS                                                                                                \
    "code TEXT, auth TEXT, srid INTEGER, name TEXT, type TEXT, deprecated INTEGER, area TEXT, west REAL, south REAL, " \
    "east REAL, north REAL, units TEXT, method TEXT, datum TEXT, body TEXT"
enum {
    LISTED_CODE,
    LISTED_AUTH,
    LISTED_SRID,
    LISTED_NAME,
    LISTED_TYPE,
    LISTED_DEPRECATED,
    LISTED_AREA,
    LISTED_BOX,
    LISTED_UNITS = 11
};

typedef struct {
    CrsListing *listing;
    Buffer code;
} ListingState;

static void free_buffer(void *buffer) {
    buffer_free(buffer);
}

/* A copy of the text that a column must equal, or NULL. */
static bool filter_text(Cursor *cursor, int column, char **text) {
    sqlite3_value *value = cursor->equals[column];
    const char *given = value ? (const char *)sqlite3_value_text(value) : NULL;
    *text = given ? arena_text(&cursor->call.arena, given) : NULL;
    return *text || !given || FAIL_MEMORY(&cursor->call.error);
}

static bool listing_start(Cursor *cursor) {
    Call *call = &cursor->call;
    ListingState *state = cursor->state;
    char *code, *authority, *srid, *type;
    if (!filter_text(cursor, LISTED_CODE, &code) || !filter_text(cursor, LISTED_AUTH, &authority) ||
        !filter_text(cursor, LISTED_SRID, &srid) || !filter_text(cursor, LISTED_TYPE, &type))
        return false;
    CrsFilter filter = {authority, srid, type};
    char *colon = code ? strchr(code, ':') : NULL;
    if (colon)
        *colon = 0;
    if (code)
        filter = (CrsFilter){code, colon ? colon + 1 : "", type};
    if (!arena_on_free(&call->arena, free_buffer, &state->code))
        return FAIL_MEMORY(&call->error);
    Registry *registry = context_registry(&call->connection->engine, &call->error);
    return registry && (state->listing = listing_open(registry, &call->arena, filter, &call->error)) != NULL;
}

static bool listing_row(Cursor *cursor) {
    ListingState *state = cursor->state;
    CrsEntry entry;
    if (!listing_next(state->listing, &entry))
        return false;
    if ((cursor->done = !entry.name))
        return true;
    state->code.length = 0;
    buffer_format(&state->code, "%s:%s", entry.id.authority, entry.id.code);
    int number = identifier_epsg((Identifier){"EPSG", entry.id.code});
    const char *const details[] = {entry.unit, entry.method, entry.datum, entry.body};
    Cell *row = cursor->row;
    row[LISTED_CODE] = cell_text(state->code.data);
    row[LISTED_AUTH] = cell_text(entry.id.authority);
    row[LISTED_SRID] = number ? cell_integer(number) : cell_text(NULL);
    row[LISTED_NAME] = cell_text(entry.name);
    row[LISTED_TYPE] = cell_text(entry.type);
    row[LISTED_DEPRECATED] = cell_integer(entry.deprecated);
    row[LISTED_AREA] = cell_text(entry.area);
    box_cells(row + LISTED_BOX, entry.box);
    for (size_t i = 0; i < COUNT_OF(details); i++)
        row[LISTED_UNITS + i] = cell_text(details[i]);
    return !state->code.failed || FAIL_MEMORY(&cursor->call.error);
}

static const Function functions[] = {
    {"proj_crs_equal", 2, 3, "a, b [, '--ignore-axis-order']", crs_equal_function},
    {"proj_crs_identify", 1, 1, "crs", identify_function},
    {"proj_utm_crs", 2, 2, "lon, lat", utm_crs_function},
    {0},
};

static const Table tables[] = {
    {"proj_crs", LISTING_COLUMNS, 0, 0, "", sizeof(ListingState), listing_start, listing_row,
     .filters = 1 << LISTED_CODE | 1 << LISTED_AUTH | 1 << LISTED_SRID | 1 << LISTED_TYPE},
    {"proj_crs_info", INFO_COLUMNS, 1, 1, "crs", 0, NULL, info_next, FUNCTION_JSON},
    {"proj_crs_identify", "code TEXT, name TEXT, confidence INTEGER, deprecated INTEGER", 1, 1, "crs",
     sizeof(CrsMatches), identify_start, identify_next},
    {0},
};

const Family crs_tables_family = {functions, tables};
