/* The root finders and the inverse solver, on functions that are hard for them. */
#include "engine/math/roots.h"
#include "engine/operation/solver.h"
#include "tests/support/check.h"

/* Newton's method alone diverges on it from beyond 1.39. */
static Tangent arctangent(const void *unused, double t) {
    (void)unused;
    return (Tangent){atan(t), 1 / (1 + t * t)};
}

static Tangent cube_root(const void *unused, double t) {
    (void)unused;
    return (Tangent){cbrt(t), 1 / (3 * square(cbrt(t)))};
}

static double steep(const void *unused, double t) {
    (void)unused;
    return exp(40 * t);
}

static void check_roots(void) {
    CHECK_NEAR(find_root(arctangent, NULL, QUARTER_PI, -50, 50, 30), 1, 1e-15);
    CHECK_NEAR(find_root(cube_root, NULL, 0.5, -1, 1, 0), 0.125, 1e-15);
    CHECK_NEAR(find_root(arctangent, NULL, 2, -3, 3, 0), 3, 1e-15);
    CHECK(isnan(find_root(arctangent, NULL, NAN, -3, 3, 0)), "a NaN target has a root");
    CHECK_NEAR(find_root_by_secants(steep, NULL, 2, -1, 1), log(2) / 40, 1e-15);
    CHECK_NEAR(find_root_by_secants(steep, NULL, -1, -1, 1), -1, 0);
    CHECK_NEAR(find_root_by_secants(steep, NULL, 1e30, -1, 1), 1, 0);
    CHECK(isnan(find_root_by_secants(steep, NULL, NAN, -1, 1)), "a NaN target has a root");
}

/* The northern hemisphere about its pole: no edge at the antimeridian, and no image of the south. */
static Status polar(const void *unused, LonLat in, XY *out) {
    (void)unused;
    *out = (XY){(HALF_PI - in.phi) * sin(in.lam), -(HALF_PI - in.phi) * cos(in.lam)};
    return in.phi >= 0 ? STATUS_OK : STATUS_OFF_MAP;
}

/* Two sinusoidal gores, far from the origin. */
static Status cut(const void *unused, LonLat in, XY *out) {
    (void)unused;
    double middle = in.lam > 0 ? HALF_PI : -HALF_PI;
    *out = (XY){20 + middle + (in.lam - middle) * cos(in.phi), in.phi};
    return STATUS_OK;
}

static void check_round_trip(ProjectFunction project, LonLat place) {
    XY image;
    LonLat back = {NAN, NAN};
    project(NULL, place, &image);
    solve_inverse(project, NULL, image, NULL, &back);
    CHECK(hypot(wrap_longitude(back.lam - place.lam) * cos(place.phi), back.phi - place.phi) < 1e-10,
          "%.15g %.15g comes back as %.15g %.15g", place.lam, place.phi, back.lam, back.phi);
}

static void check_solver(void) {
    static const double latitudes[] = {0, 0.3, 1.2, HALF_PI - 1e-3, HALF_PI - 1e-7, HALF_PI};
    static const double longitudes[] = {-PI, -2, -1e-9, 0, 1e-9, 1, PI - 1e-9, PI};
    for (size_t i = 0; i < sizeof latitudes / sizeof *latitudes; i++) {
        for (size_t k = 0; k < sizeof longitudes / sizeof *longitudes; k++) {
            check_round_trip(polar, (LonLat){longitudes[k], latitudes[i]});
            check_round_trip(cut, (LonLat){longitudes[k], latitudes[i]});
        }
    }
    LonLat found = {0};
    CHECK(solve_inverse(polar, NULL, (XY){1.6, 0}, NULL, &found) == STATUS_OFF_MAP, "outside the rim is on the map");
    CHECK(solve_inverse(cut, NULL, (XY){20, 1}, NULL, &found) == STATUS_OFF_MAP, "the gap is on the map");
    CHECK(solve_inverse(cut, NULL, (XY){NAN, 1}, NULL, &found) == STATUS_OFF_MAP, "NaN is on the map");
    CHECK(solve_inverse(cut, NULL, (XY){24, 0}, NULL, &found) == STATUS_OFF_MAP, "past the side is on the map");
    CHECK(solve_inverse_over(cut, NULL, (XY){24, 0}, NULL, true, &found) == STATUS_OK, "+over stops at the side");
    CHECK_NEAR(found.lam, 4, 1e-12);
}

void run_tests(void) {
    check_roots();
    check_solver();
}
