/* A point gives the same bits alone and in a block, among any neighbours, at every vector width that has FMA.
 * Points are drawn from everywhere, so that refusals and the slow branches are compared too. */
#include "tests/support/plans.h"

#include <math.h>
#include <string.h>

static const char *const definitions[] = {
    "+proj=utm +zone=32",
    "+proj=tmerc +R=6400000 +lat_0=40",
    "+proj=tmerc +b=6000000 +a=6400000",
    "+proj=tmerc +approx",
    "+proj=merc +lat_ts=30 +lon_0=170",
    "+proj=webmerc +over",
    "+proj=eqc +units=ft +axis=wsu",
    "+proj=lcc +lat_1=-30 +lat_2=-50",
    "+proj=aea +lat_1=30 +lat_2=50",
    "+proj=leac",
    "+proj=laea +lat_0=52",
    "+proj=ups +south",
    "+proj=stere +lat_0=10",
    "+proj=sterea +lat_0=52",
    "+proj=cart",
    "+proj=cart +a=6400000 +b=5000000",
    "+proj=longlat +pm=paris +lon_wrap=180",
    "+proj=longlat +datum=OSGB36",
    "+proj=ccon +lat_1=52",
    "+proj=helmert +x=1 +drx=0.1 +ds=0.01 +t_epoch=2000 +exact +convention=position_vector",
    ("+proj=pipeline +step +proj=push +v_1 +v_3 +step +proj=cart +step +proj=helmert +z=90 +step +inv +proj=cart +step "
     "+proj=pop +v_1 +v_3"),
    "+proj=pipeline +step +proj=axisswap +order=4,3,2,1 +step +proj=unitconvert +xy_in=km +xy_out=m",
};

static bool same(double a, double b) {
    return (isnan(a) && isnan(b)) || (a == b && !signbit(a) == !signbit(b));
}

static void fill(Block *block, const Plan *plan) {
    double reach = plan->input == SPACE_DEGREES ? 200 : 1.5e7;
    block->count = 1 + random_bits() % BLOCK_SIZE;
    for (size_t i = 0; i < block->count; i++) {
        double shrink = random_bits() % 3 ? 1 : 0.02;
        block->x[i] = random_bits() % 50 ? random_between(-reach, reach) * shrink : NAN;
        block->y[i] = random_between(-reach, reach) / 2 * shrink;
        block->z[i] = random_between(-1e6, 1e6);
        block->t[i] = random_between(1990, 2030);
    }
}

static size_t count_differences(const Plan *for_blocks, const Plan *for_points) {
    static Block given, result;
    size_t differences = 0;
    for (int round = 0; round < 8; round++) {
        fill(&given, for_points);
        result = given;
        size_t failures = plan_block(for_blocks, &result);
        for (size_t i = 0; i < given.count; i++) {
            Coord point = {given.x[i], given.y[i], given.z[i], given.t[i]};
            bool ok = plan_point(for_points, &point) == STATUS_OK;
            failures -= !ok;
            differences += ok ? !(same(point.x, result.x[i]) && same(point.y, result.y[i]) &&
                                  same(point.z, result.z[i]) && same(point.t, result.t[i]))
                              : !(isnan(result.x[i]) && isnan(result.y[i]));
        }
        differences += failures != 0;
    }
    return differences;
}

static void check_width(SimdWidth width, const char *definition, unsigned flags) {
    Arena arena = {0};
    test_engine()->simd = width;
    const Plan *for_blocks = test_plan(&arena, definition, flags);
    test_engine()->simd = width == SIMD_BASELINE ? SIMD_BASELINE : SIMD_SCALAR;
    const Plan *for_points = test_plan(&arena, definition, flags);
    size_t differences = for_blocks && for_points ? count_differences(for_blocks, for_points) : 0;
    CHECK(differences == 0, "%s, %s, flags %u: %zu points differ", definition, simd_name(width), flags, differences);
    arena_free(&arena);
}

void run_tests(void) {
    for (int width = 0; width < SIMD_WIDTHS; width++) {
        for (size_t i = 0; simd_supported((SimdWidth)width) && i < COUNT_OF(definitions); i++) {
            check_width((SimdWidth)width, definitions[i], PLAN_DEGREES);
            check_width((SimdWidth)width, definitions[i], PLAN_DEGREES | PLAN_INVERSE);
        }
    }
}
