/* Absurd numbers in every parameter of every operation and in every numeric argument. Each call must end, with an error
 * that is short and names the function, or with finite numbers. */
#define _POSIX_C_SOURCE 200809L
#include "engine/operation/operation.h"
#include "tests/support/check.h"

#include <stdio.h>
#include <string.h>
#include <sys/resource.h>

enum { CPU_SECONDS = 120, LONGEST_MESSAGE = 400 };

static void check_call(const char *call) {
    const char *got = query(test_database(), "SELECT %s", call);
    const char *name = strstr(call, "FROM ") ? strstr(call, "FROM ") + 5 : call;
    const char *null = strstr(got, "null");
    if (null && strstr(call, "+tscale=") && strcmp(null, "null]") == 0) /* a time that overflows is no epoch */
        null = NULL;
    if (strncmp(got, "Error: ", 7) == 0)
        CHECK(strncmp(got + 7, name, strcspn(name, "(")) == 0 && strlen(got) < LONGEST_MESSAGE, "%s: %s", call, got);
    else
        CHECK(!strstr(got, "Inf") && !strstr(got, "NaN") && !strstr(got, "inf") && !strstr(got, "nan") && !null &&
                  !strstr(got, "e999") && !strstr(got, "NULL"),
              "%s gives %s", call, got);
}

/* The first of two equal keys counts. */
static void check_definition(const Operation *operation, const char *key, const char *value) {
    static const char *const calls[][2] = {{"cct_fwd", "12, 55, 10, 2020"}, {"cct_inv", "0.3, 2e5, 10, 2020"}};
    for (size_t i = 0; i < COUNT_OF(calls); i++) {
        char call[900];
        (void)snprintf(call, sizeof call, "%s('+proj=%s +%s=%s %s +ellps=GRS80', %s)", calls[i][0], operation->id, key,
                       value, operation->example ? operation->example : "", calls[i][1]);
        check_call(call);
    }
}

static void check_parameters(const Operation *operation) {
    static const char *const values[] = {"1.7e308", "-1e300", "1e17", "1e-320", "0", "-1", "90", "nan", "inf"};
    static const char *const shared[] = {"a", "b", "rf", "es", "R", "k_0", "lat_0", "lon_0", "x_0", "to_meter"};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        for (const Parameter *parameter = operation->parameters; parameter && parameter->key; parameter++)
            check_definition(operation, parameter->key, values[i]);
        for (size_t k = 0; k < COUNT_OF(shared); k++)
            check_definition(operation, shared[k], values[i]);
    }
}

/* Each number that follows a # is replaced in turn. */
static void check_arguments(const char *pattern) {
    static const char *const values[] = {"9e999", "-9e999", "1.7e308", "-1e300", "1e17", "5e-324", "0", "'NaN'"};
    for (const char *chosen = pattern; (chosen = strchr(chosen, '#')) != NULL; chosen++) {
        for (size_t i = 0; i < COUNT_OF(values); i++) {
            char call[300];
            (void)snprintf(call, sizeof call, "%.*s%s%s", (int)(chosen - pattern), pattern, values[i],
                           chosen + strcspn(chosen, ",)' "));
            for (char *mark; (mark = strchr(call, '#')) != NULL;)
                *mark = ' ';
            if (values[i][0] != '\'' || chosen[-1] != '=')
                check_call(call);
        }
    }
}

void run_tests(void) {
    static const char *const patterns[] = {
        "proj_transform(4326, 27700, #-1, #52, #0, #2020)",
        "proj_transform(#27700, 4978, #4e5, #3e5, #0)",
        "proj_transform(7789, 7842, #-4e6, #4e6, #-2e6, #2030)",
        "cct_inv('+proj=hgridshift +grids=ntf_r93.gsb', #2, #48)",
        "cct_fwd('+proj=vgridshift +grids=egm96_15.gtx', #2, #48, #0)",
        "proj_fwd_array(3857, zeroblob(48), #2)",
        "proj_factors(32632, #9, #50)",
        "proj_factors('+proj=robin +R=#1', #9, #50)",
        "proj_bounds(4326, 3035, #0, #40, #10, #50)",
        "proj_bounds(3035, 4326, #4e6, #3e6, #5e6, #4e6)",
        "proj_pipeline(4326, 27700, #-1, #52)",
        "proj_utm_crs(#9, #50)",
        "proj_dms(#9)",
        "proj_to_dms(#9, 'lon', #3)",
        "count(*) FROM proj_crs_guess(#4e5, #4e6, #73.5, -53)",
        "geod_distance(#0, #1, #179.5, #-1, '+a=#6e6 +rf=#300')",
        "geod_inv(#0, #1, #179.5, #-1, '+a=#6e6 +b=#5e6')",
        "geod_fwd(#0, #1, #45, #1e6, '+a=#6e6 +f=#0.1')",
        "geod_box(#0, #1, #1e6, '+R=#6e6')",
        "geod_polygon(#0, #1, '+R=#6e6')",
        "geod_area('POLYGON((0 0,9 0,9 9,0 0))', '+a=#6e6 +es=#0.1')",
        "json_group_array(json_array(lon, lat, distance, azimuth)) FROM geod_line(#0, #1, #2, #3, #4, '+R=#6e6')",
        "json_group_array(json_array(lon, lat, distance, azimuth)) FROM geod_arc(#0, #1, #1e5, #0, #10, #4)",
    };
    setrlimit(RLIMIT_CPU, &(struct rlimit){CPU_SECONDS, CPU_SECONDS});
    for (const Operation *const *operation = operation_catalog; *operation; operation++)
        check_parameters(*operation);
    for (size_t i = 0; i < COUNT_OF(patterns); i++)
        check_arguments(patterns[i]);
}
