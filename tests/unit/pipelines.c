/* What the optimiser leaves of a pipeline, and steps written as text. */
#include "tests/support/plans.h"

static Arena arena;

static double stages(const char *definition) {
    const Plan *plan = test_plan(&arena, definition, PLAN_DEGREES);
    return plan ? (double)plan->count : -1;
}

static const char *rewritten(const char *definition, bool inverse) {
    Error error;
    StepList parsed = {.arena = &arena}, copy = {.arena = &arena};
    Buffer text = {0};
    if (!steps_parse(test_engine(), definition, &parsed, &error))
        return arena_text(&arena, error.message);
    steps_append(&copy, &parsed, inverse);
    steps_simplify(&copy);
    steps_write(&copy, &text);
    const char *result = arena_text(&arena, buffer_text(&text));
    buffer_free(&text);
    return result;
}

void run_tests(void) {
    CHECK_NEAR(stages("+proj=noop"), 0, 0);
    CHECK_NEAR(stages("+proj=utm +zone=32"), 2, 0);
    CHECK_NEAR(stages("+proj=utm +zone=32 +datum=WGS84"), 2, 0);
    CHECK_NEAR(stages("+proj=pipeline +step +proj=utm +zone=32 +step +proj=noop +step +inv +proj=utm +zone=32"), 0, 0);
    CHECK_NEAR(
        stages("+proj=pipeline +step +inv +proj=utm +zone=32 +datum=OSGB36 +step +proj=utm +zone=33 +datum=OSGB36"), 2,
        0);
    CHECK_NEAR(stages("+proj=pipeline +step +proj=axisswap +order=2,1 +step +proj=unitconvert +xy_in=ft +xy_out=m "
                      "+step +proj=helmert +x=1 +step +proj=helmert +z=2 +s=3"),
               1, 0);
    CHECK_NEAR(stages("+proj=pipeline +step +proj=unitconvert +xy_in=us-ft +xy_out=km +step +proj=unitconvert "
                      "+xy_in=km +xy_out=us-ft"),
               0, 0);

    CHECK_TEXT(rewritten("proj = utm; zone =32 south", false), "+proj=utm +zone=32 +south");
    CHECK_TEXT(rewritten("+proj=merc +title=\"a \"\"b\"\" c\" +x= +towgs84=1, 2 ,3", false),
               "+proj=merc +title=\"a \"\"b\"\" c\" +x=\"\" +towgs84=1,2,3");
    CHECK_TEXT(rewritten("+proj=pipeline +R=1 +step +proj=merc +omit_fwd +step +proj=affine", true),
               "+proj=pipeline +step +inv +proj=affine +R=1 +step +inv +omit_inv +proj=merc +R=1");
    CHECK_TEXT(rewritten("+proj=pipeline +step +proj=axisswap +order=2,1 +step +proj=unitconvert +xy_in=deg "
                         "+xy_out=rad +step +proj=noop "
                         "+step +proj=unitconvert +xy_in=rad +xy_out=deg +step +proj=axisswap +order=2,1",
                         false),
               "+proj=noop");
    CHECK_CONTAINS(
        rewritten(
            "+proj=pipeline +step +proj=unitconvert +xy_in=ft +xy_out=m +step +proj=unitconvert +xy_in=m +xy_out=km",
            false),
        "+xy_out=km");
    CHECK_CONTAINS(rewritten("+proj=pipeline +step +proj=set +v_1=1 +step +inv +proj=set +v_1=1", false),
                   "+inv +proj=set");
    arena_free(&arena);
}
