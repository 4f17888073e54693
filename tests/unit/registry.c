/* Everything in the registry loads, and every CRS's projection runs and survives a PROJ string. */
#include <string.h>

#include "engine/crs/compare.h"
#include "engine/crs/formats/proj_string.h"
#include "engine/crs/methods/methods.h"
#include "engine/crs/parts.h"
#include "engine/crs/read.h"
#include "engine/crs/registry/listing.h"
#include "engine/crs/registry/query.h"
#include "engine/operation/plan.h"
#include "tests/support/check.h"

/* ESRI's methods whose formulas are not published in full, and definitions that have no meaning: a Mercator with an
 * origin off the equator, a centre line given by a point on the equator. Eros is flatter than projections allow. */
static bool cannot_run(const Crs *crs) {
    const char *method = crs->conversion->method;
    int srid = crs_srid(crs);
    if (srid == 3752 || srid == 53025 || srid == 54025 || srid == 102460 ||
        strcmp(crs->datum->ellipsoid.body, "Eros") == 0)
        return true;
    static const char *const methods[] = {
        "Fuller", "Cube", "Berghaus_Star", "Local", "Adams_Square_II", "Tobler_Cylindrical_I", "Tobler_Cylindrical_II"};
    for (size_t i = 0; i < COUNT_OF(methods); i++)
        if (names_equal(method, methods[i]))
            return true;
    return false;
}

static bool survives_as_string(Arena *arena, const Crs *crs, Error *error) {
    Buffer text = {0};
    const Crs *back = crs_write_proj_string(test_engine(), crs, &text, error)
                          ? crs_read(test_engine(), arena, buffer_text(&text), error)
                          : NULL;
    bool same = back && (conversions_equal(crs->conversion, crs_horizontal(back)->conversion, &crs->datum->ellipsoid) ||
                         FAIL(error, ERROR_BAD_VALUE, "%s is another projection", buffer_text(&text)));
    buffer_free(&text);
    return same;
}

static bool is_sound(Registry *registry, Arena *arena, const CrsEntry *entry, Error *error) {
    const Crs *crs = registry_crs(registry, arena, entry->id, error);
    if (!crs)
        return false;
    if (strcmp(crs_type_name(crs), entry->type) != 0 && !entry->deprecated)
        return FAIL(error, ERROR_BAD_VALUE, "it is %s, not %s", crs_type_name(crs), entry->type);
    if (crs->kind != CRS_PROJECTED || cannot_run(crs))
        return true;
    StepList steps = {.arena = arena};
    return crs_add_conversion_steps(test_engine(), crs, &steps, error) &&
           plan_compile(test_engine(), arena, &steps, 0, error) && survives_as_string(arena, crs, error);
}

static void test_every_crs(Registry *registry) {
    Arena arena = {0}, row = {0};
    Error error = {0}, fault = {0};
    CrsListing *listing = listing_open(registry, &arena, (CrsFilter){0}, &error);
    CrsEntry entry;
    int count = 0, faults = 0;
    for (; listing_next(listing, &entry) && entry.name; count++) {
        if (!is_sound(registry, &row, &entry, &fault) && ++faults <= 20)
            CHECK(false, "%s:%s: %s", entry.id.authority, entry.id.code, fault.message);
        arena_free(&row);
    }
    CHECK(count >= 13098 && faults == 0, "%d faults among %d CRSs", faults, count);
    arena_free(&arena);
}

/* Each name and alias must find its object: the script and names.c make the same keys. */
static void test_names(Registry *registry) {
    Error error = {0};
    Query names =
        query_begin(registry, &error,
                    "SELECT kind,auth_name,code,alt_name FROM alias_name WHERE code%7=0 AND kind<>1 UNION ALL "
                    "SELECT 9,auth_name,code,name FROM geodetic_datum UNION ALL "
                    "SELECT 13,auth_name,code,name FROM unit_of_measure",
                    "");
    int missed = 0;
    while (query_next(&names)) {
        Arena arena = {0};
        NameMatches matches;
        bool found = false;
        registry_find_name(registry, &arena, IN_TABLE(query_integer(&names, 0)), query_text(&names, 3), &matches,
                           &error);
        for (size_t i = 0; i < matches.count; i++)
            found |= identifier_equal(matches.items[i].id, query_identifier(&names, NULL, 1));
        if (!found && ++missed <= 5)
            CHECK(false, "\"%s\" is not found", query_text(&names, 3));
        arena_free(&arena);
    }
    CHECK(query_end(&names) && missed == 0, "%d names missed", missed);
}

static void test_every_operation(Registry *registry) {
    Error error = {0};
    Query codes =
        query_begin(registry, &error,
                    "SELECT auth_name,code FROM helmert_transformation UNION ALL SELECT auth_name,code FROM "
                    "grid_transformation UNION ALL SELECT auth_name,code FROM other_transformation UNION ALL "
                    "SELECT auth_name,code FROM concatenated_operation UNION ALL SELECT auth_name,code FROM conversion",
                    "");
    int count = 0;
    for (; query_next(&codes); count++) {
        Arena arena = {0};
        query_require(&codes, registry_operation(registry, &arena, query_identifier(&codes, NULL, 0), &error) != NULL);
        arena_free(&arena);
    }
    CHECK(query_end(&codes) && count >= 8186, "%d operations, then: %s", count, error.message);
}

/* Values from the EPSG dataset. */
static void test_details(Registry *registry) {
    Arena arena = {0};
    Error error = {0};
    const CrsOperation *helmert = registry_operation(registry, &arena, (Identifier){"EPSG", "1314"}, &error);
    CHECK_NEAR(operation_parameter(helmert, 8611, NULL)->measure.value, -20.489, 0);
    CHECK_TEXT(helmert->source->label.name, "OSGB36");
    const Crs *swiss = registry_crs(registry, &arena, (Identifier){"EPSG", "2056"}, &error);
    CHECK_NEAR(conversion_value(swiss->conversion, PARAMETER_LAT_CENTRE), 46 + 57 / 60.0 + 8.66 / 3600, 1e-14);
    CHECK(registry_datum(registry, DATUM_GEODETIC, (Identifier){"EPSG", "6326"}, &error)->member_count >= 7, "members");
    CHECK_NEAR(registry_unit(registry, (Identifier){"PROJ", "DM"}, &error)->to_si, 0.1, 0);

    const char *text = NULL, *old_name = NULL;
    registry_alias(registry, &arena, TABLE_GEODETIC_DATUM, (Identifier){"EPSG", "6326"}, "ESRI", &text, &error);
    CHECK_TEXT(text, "D_WGS_1984");
    registry_metadata(registry, &arena, "EPSG.VERSION", &text, &error);
    CHECK_CONTAINS(text, "v1");
    registry_grid_names(test_engine(), &arena, "conus.las", &text, &old_name, &error);
    CHECK_TEXT(text, "us_noaa_conus.tif");
    CHECK_TEXT(old_name, "conus");
    CHECK(registry_table_named("conversion") == TABLE_CONVERSION && registry_table_named("x") == TABLE_COUNT, "tables");
    arena_free(&arena);
}

static void test_recasting(void) {
    static const struct {
        const char *code;
        MethodId method;
    } cases[] = {
        {"2154", METHOD_LCC_1SP}, {"27572", METHOD_LCC_2SP}, {"3994", METHOD_MERCATOR_A}, {"3002", METHOD_MERCATOR_B}};
    Arena arena = {0};
    Error error = {0};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Crs *crs = crs_read(test_engine(), &arena, cases[i].code, &error);
        const CrsOperation *recast =
            conversion_recast(&arena, crs->conversion, cases[i].method, &crs->datum->ellipsoid);
        Coord points[2] = {{0.05, 0.8}, {0.05, 0.8}};
        for (size_t j = 0; j < 2; j++) {
            StepList steps = {.arena = &arena};
            conversion_add_steps(test_engine(), j ? recast : crs->conversion, &crs->datum->ellipsoid, &steps, &error);
            plan_point(plan_compile(test_engine(), &arena, &steps, 0, &error), &points[j]);
        }
        CHECK_NEAR(hypot(points[0].x - points[1].x, points[0].y - points[1].y), 0, 1e-5);
        CHECK(method_of(recast)->id == cases[i].method &&
                  conversions_equal(recast, crs->conversion, &crs->datum->ellipsoid),
              "%s recast", cases[i].code);
        CHECK(!conversion_recast(&arena, recast, METHOD_ALBERS, &crs->datum->ellipsoid), "no sister");
    }
    arena_free(&arena);
}

void run_tests(void) {
    Error error = {0};
    Registry *registry = context_registry(test_engine(), &error);
    if (!CHECK(registry != NULL, "%s", error.message))
        return;
    test_every_crs(registry);
    test_every_operation(registry);
    test_names(registry);
    test_details(registry);
    test_recasting();
}
