/* What must hold for every operation in the catalog, so that a new one is tested without anyone remembering. */
#include "engine/operation/operation.h"
#include "engine/operation/plan.h"
#include "tests/support/check.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define RADIUS 6378137.0
#define MILLIMETRE 1e-3

/* Maps that draw some places on top of others, so that an inverse can only give one of them. Each has a place that
 * proves it: one that shares its image with another, over a kilometre away. */
static const struct {
    const char *id;
    double lon, lat;
} folds[] = {
    {"cass", 152.7, -45.6},   {"chamb", -168.9, -20.9},   {"denoy", 2.9, -89.5},    {"gstmerc", 179.6, 2.2},
    {"imw_p", -159.9, -21},   {"murd2", 145.3, 89.8},     {"nicol", -167.5, -83.1}, {"omerc", 153.6, -42.8},
    {"somerc", -172.5, 11.1}, {"sterea", -179.947, 0.36},
};
/* Maps that show some places twice, so that a point may invert to a place whose first image is elsewhere. */
static const char *const repeating = " igh igh_o lsat misrsom som ";

/* Maps that were fitted to one region, and mean nothing far from it. */
typedef struct {
    const char *ids;
    double lon, lat, reach;
} Region;

static const Region regions[] = {
    {" alsk ", -152, 64, 12}, {" gs48 gs50 ", -100, 40, 20}, {" krovak mod_krovak ", 17, 49, 15},
    {" labrd ", 46, -19, 15}, {" lee_os ", -165, -10, 40},   {" mil_os ", 20, 18, 40},
    {" nzmg ", 173, -41, 15},
};

typedef struct {
    const Operation *operation;
    char definition[600];
    Arena arena;
    const Plan *forward, *inverse;
    Error error;
    const Region *region; /* NULL for most */
    bool on_ellipsoid;
    double es;
    double size; /* of the map, in its own unit: the length there of a radian, roughly */
    int faults;
    char first_fault[300];
} Subject;

static int samples = 300;

static bool is_among(const Subject *subject, const char *ids) {
    char word[40];
    snprintf(word, sizeof word, " %s ", subject->operation->id);
    return strstr(ids, word) != NULL;
}

static bool open_subject(Subject *subject, const Operation *operation, const char *figure) {
    *subject = (Subject){.operation = operation};
    for (size_t i = 0; i < sizeof regions / sizeof *regions; i++)
        if (is_among(subject, regions[i].ids))
            subject->region = &regions[i];
    snprintf(subject->definition, sizeof subject->definition, "+proj=%s %s %s", operation->id, figure,
             operation->example ? operation->example : "");
    StepList steps = {.arena = &subject->arena};
    if (!steps_parse(test_engine(), subject->definition, &steps, &subject->error))
        return false;
    subject->forward = plan_compile(test_engine(), &subject->arena, &steps, PLAN_DEGREES, &subject->error);
    if (subject->forward)
        subject->inverse =
            plan_compile(test_engine(), &subject->arena, &steps, PLAN_DEGREES | PLAN_INVERSE, &subject->error);
    return subject->inverse != NULL;
}

static bool run(const Plan *plan, Coord given, Coord *result) {
    *result = given;
    return plan_point(plan, result) == STATUS_OK;
}

static void fault(Subject *subject, const char *what, Coord given, Coord got) {
    if (subject->faults++ == 0)
        snprintf(subject->first_fault, sizeof subject->first_fault, "%.12g %.12g %s %.12g %.12g", given.x, given.y,
                 what, got.x, got.y);
}

static void report(Subject *subject, const char *property) {
    CHECK(subject->faults == 0, "%s: %s: %d faults, first %s", subject->definition, property, subject->faults,
          subject->first_fault);
    subject->faults = 0;
}

static Coord on_globe(Coord point) {
    double lam = point.x * DEGREE, phi = point.y * DEGREE;
    return (Coord){RADIUS * cos(phi) * cos(lam), RADIUS * cos(phi) * sin(lam), RADIUS * sin(phi), point.t};
}

static double apart(Coord a, Coord b) {
    return sqrt(square(a.x - b.x) + square(a.y - b.y) + square(a.z - b.z));
}

static Coord random_place(void) {
    return (Coord){random_between(-180, 180), random_between(-89.9, 89.9), 0, 2020};
}

/* Every other place is close to the map's origin, so that maps of one country get their share. */
static Coord place_for(const Subject *subject, int i) {
    const Region *region = subject->region;
    if (region)
        return (Coord){region->lon + region->reach * random_between(-1, 1),
                       region->lat + region->reach * random_between(-1, 1), 0, 2020};
    Coord origin;
    if (i % 2 || !run(subject->inverse, (Coord){0, 0, 0, 2020}, &origin))
        return random_place();
    return (Coord){origin.x + random_between(-3, 3), clamp(origin.y + random_between(-3, 3), -89.9, 89.9), 0, 2020};
}

static bool projects_to(const Subject *subject, Coord place, Coord wanted, double metres) {
    Coord image;
    return run(subject->forward, place, &image) && hypot(image.x - wanted.x, image.y - wanted.y) <=
                                                       metres / RADIUS * fmax(subject->size, hypot(wanted.x, wanted.y));
}

/* False if the place is not on the map. With `may_move`, any place with the same image will do, and so will one as
 * near as doubles allow on an edge where the map's scale falls to 0. */
static bool round_trip(Subject *subject, Coord place, bool may_move) {
    Coord image, back;
    if (!run(subject->forward, place, &image))
        return false;
    if (!run(subject->inverse, image, &back))
        fault(subject, "does not come back from", place, image);
    else if (apart(on_globe(place), on_globe(back)) > MILLIMETRE &&
             !(may_move &&
               (projects_to(subject, back, image, MILLIMETRE) || apart(on_globe(place), on_globe(back)) < 0.15)))
        fault(subject, "comes back as", place, back);
    return true;
}

static bool is_folded(const Subject *subject) {
    for (size_t i = 0; i < sizeof folds / sizeof *folds; i++) {
        if (strcmp(folds[i].id, subject->operation->id) != 0)
            continue;
        Coord place = {folds[i].lon, folds[i].lat, 0, 2020}, image, back;
        bool proved = run(subject->forward, place, &image) && run(subject->inverse, image, &back) &&
                      apart(on_globe(place), on_globe(back)) > 1000 && projects_to(subject, back, image, MILLIMETRE);
        CHECK(proved || !subject->on_ellipsoid, "%s: does not fold where it is said to", subject->definition);
        return proved; /* some fold on the ellipsoid only */
    }
    return false;
}

static void check_round_trips(Subject *subject) {
    bool folded = is_folded(subject);
    int mapped = 0;
    for (int i = 0; i < samples; i++)
        mapped += round_trip(subject, place_for(subject, i), folded);
    CHECK(mapped >= samples / 20, "%s: only %d of %d places are on the map", subject->definition, mapped, samples);
    report(subject, "round trips");
}

static void check_landmarks(Subject *subject) {
    static const double latitudes[] = {0, 1e-9, 0.001, 30, 45, 60, 89, 89.999, 90};
    static const double longitudes[] = {0, 1e-9, 40, 90, 179.9999, 180};
    for (size_t i = 0; i < 4 * sizeof latitudes / sizeof *latitudes; i++)
        for (size_t k = 0; k < sizeof longitudes / sizeof *longitudes; k++)
            round_trip(
                subject,
                (Coord){i & 1 ? -longitudes[k] : longitudes[k], i & 2 ? -latitudes[i / 4] : latitudes[i / 4], 0, 2020},
                true);
    report(subject, "poles, edges and axes");
}

/* Points scattered about the images of places: on the map, in its gaps, and off it. */
static void check_plane(Subject *subject) {
    for (int i = 0; i < samples / 3 && !is_among(subject, repeating); i++) {
        Coord point, place;
        if (!run(subject->forward, place_for(subject, i), &point))
            continue;
        double spread = subject->region ? 2e5 : subject->size * (i % 5 == 0 ? 12 : i % 5 == 1 ? 2 : 0.4);
        point.y += random_between(-spread, spread);
        point.x += subject->operation->traits & TRAIT_WRAPS ? 0 : random_between(-spread, spread);
        if (run(subject->inverse, point, &place) && !projects_to(subject, place, point, 0.1))
            fault(subject, "is not the image of its inverse", point, place);
    }
    report(subject, "the plane");
}

/* The image of one metre east or north. False at an edge, a cut or a crease. */
static bool stretch(const Subject *subject, Coord place, double east, double north, XY *slope) {
    const double step = 1e-4;
    Coord before, here, after;
    if (!run(subject->forward, (Coord){place.x - east * step, place.y - north * step, 0, 2020}, &before) ||
        !run(subject->forward, place, &here) ||
        !run(subject->forward, (Coord){place.x + east * step, place.y + north * step, 0, 2020}, &after))
        return false;
    double w = 1 - subject->es * square(sin(place.y * DEGREE));
    double radius = RADIUS / sqrt(w) * (east != 0 ? cos(place.y * DEGREE) : (1 - subject->es) / w);
    double length = 2 * step * DEGREE * radius;
    *slope = (XY){(after.x - before.x) / length, (after.y - before.y) / length};
    return hypot(after.x + before.x - 2 * here.x, after.y + before.y - 2 * here.y) < 2e-5 * apart(after, before);
}

/* The bound allows for constants that were published with five digits. */
static void check_traits(Subject *subject) {
    unsigned traits = subject->operation->traits;
    for (int i = 0; i < samples / 6 && (traits & (TRAIT_CONFORMAL | TRAIT_EQUAL_AREA)); i++) {
        Coord place = place_for(subject, i);
        XY east, north;
        if (!stretch(subject, place, 1, 0, &east) || !stretch(subject, place, 0, 1, &north))
            continue;
        double area = fabs(east.x * north.y - east.y * north.x);
        double shear = fmin(hypot(east.x - north.y, east.y + north.x), hypot(east.x + north.y, east.y - north.x));
        if ((traits & TRAIT_EQUAL_AREA) && !(fabs(area - 1) < 1e-4))
            fault(subject, "has the areal scale", place, (Coord){area});
        if ((traits & TRAIT_CONFORMAL) && !(shear < 1e-4 * sqrt(area)))
            fault(subject, "is sheared by", place, (Coord){shear / sqrt(area)});
    }
    report(subject, "traits");
}

static void check_projection(Subject *subject, bool on_ellipsoid) {
    subject->on_ellipsoid = on_ellipsoid;
    Coord image, beside; /* a few maps are not in metres */
    bool is_small = run(subject->forward, (Coord){10, 20, 0, 2020}, &image) &&
                    run(subject->forward, (Coord){10, 21, 0, 2020}, &beside) && apart(image, beside) < 100;
    subject->size = is_small ? apart(image, beside) / DEGREE : RADIUS;
    subject->es = on_ellipsoid && !(subject->operation->traits & TRAIT_SPHERE_ONLY) ? ellipsoid_wgs84().es : 0;
    check_round_trips(subject);
    if (!subject->region)
        check_landmarks(subject);
    check_plane(subject);
    if (on_ellipsoid || !subject->region) /* a region's map may keep its own ellipsoid */
        check_traits(subject);
}

static void check_other(Subject *subject) {
    bool takes_degrees = subject->forward->input == SPACE_DEGREES;
    int mapped = 0;
    for (int i = 0; i < samples; i++) {
        Coord given = subject->forward->input == SPACE_CARTESIAN ? on_globe(random_place()) : random_place(), out, back;
        if (!run(subject->forward, given, &out))
            continue;
        mapped++;
        if (!run(subject->inverse, out, &back) ||
            (takes_degrees ? apart(on_globe(given), on_globe(back)) : apart(given, back)) > MILLIMETRE)
            fault(subject, "comes back as", given, back);
    }
    CHECK(mapped > 0, "%s: takes no point", subject->definition);
    report(subject, "round trips");
}

/* Each call must end, and give either an error or numbers. */
static void check_absurd_points(Subject *subject) {
    static const double values[] = {NAN, HUGE_VAL, -1e308, 1e100, -1e15, 5e-324, 0, 45};
    const size_t count = sizeof values / sizeof *values;
    for (size_t i = 0; i < 2 * count * count; i++) {
        Coord given = {values[i / 2 % count], values[i / 2 / count], 0, 2020}, got;
        if (run(i % 2 ? subject->inverse : subject->forward, given, &got) &&
            !(isfinite(got.x) && isfinite(got.y) && isfinite(got.z)))
            fault(subject, "gives", given, got);
    }
    report(subject, "absurd points");
}

static void check_absurd_figures(const Operation *operation) {
    static const char *const figures[] = {"+a=1 +es=0.999999999999", "+a=1e-300 +f=0.5", "+a=1e300 +rf=1e300"};
    for (size_t i = 0; i < sizeof figures / sizeof *figures; i++) {
        Subject subject;
        if (open_subject(&subject, operation, figures[i])) {
            for (int k = 0; k < 4; k++) {
                Coord given = random_place(), got;
                if ((run(subject.forward, given, &got) && !(isfinite(got.x) && isfinite(got.y))) ||
                    (run(subject.inverse, (Coord){given.x / 100, given.y / 100, 0, 2020}, &got) &&
                     !(isfinite(got.x) && isfinite(got.y))))
                    fault(&subject, "gives", given, got);
            }
            report(&subject, "an absurd ellipsoid");
        } else {
            CHECK(subject.error.message[0], "%s: refused without a reason", subject.definition);
        }
        arena_free(&subject.arena);
    }
}

static bool reads_files(const Operation *operation) {
    for (const Parameter *parameter = operation->parameters; parameter && parameter->key; parameter++)
        if (strstr(parameter->key, "grids") || !strcmp(parameter->key, "file") || !strcmp(parameter->key, "model"))
            return true;
    return false;
}

static void check_operation(const Operation *operation) {
    for (int on_ellipsoid = 1; on_ellipsoid >= 0; on_ellipsoid--) {
        Subject subject;
        if (open_subject(&subject, operation, on_ellipsoid ? "+ellps=WGS84" : "+R=6378137")) {
            if (operation->kind == OPERATION_PROJECTION)
                check_projection(&subject, on_ellipsoid);
            else
                check_other(&subject);
            if (on_ellipsoid)
                check_absurd_points(&subject);
        } else { /* a few, such as UTM, are defined only on an ellipsoid */
            CHECK(!on_ellipsoid && strstr(subject.error.message, "ellipsoid"), "%s: %s", subject.definition,
                  subject.error.message);
        }
        arena_free(&subject.arena);
    }
    check_absurd_figures(operation);
}

/* SAMPLES=n in the environment makes a longer run. */
void run_tests(void) {
    const char *wanted = getenv("SAMPLES");
    if (wanted)
        samples = (int)strtol(wanted, NULL, 10);
    for (const Operation *const *operation = operation_catalog; *operation; operation++)
        if (!reads_files(*operation))
            check_operation(*operation);
}
