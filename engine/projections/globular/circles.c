/* Globular maps, whose meridians and parallels are arcs of circles. Snyder, Flattening the Earth (1993).
 *
 * With the poles at (0, ±1), each meridian is the circle through both and its own point of the equator, and each
 * parallel is a circle known by where it crosses the central meridian, and by its bend. Intersecting the two in that
 * form needs no special case on the axes or the rim, where the textbook formulas divide by zero. */
#include "engine/math/quick.h"
#include "engine/math/roots.h"
#include "engine/operation/solver.h"

typedef struct {
    double radius; /* the y of the pole, and the longitude of the meridians that make a full circle */
    double (*height_of)(double phi);
    double (*latitude_of)(double height);
    double (*bend_of)(double height); /* half the curvature; NULL for straight parallels */
    bool mirrored; /* outside the full circle, y is that of the meridian's other arc, as Snyder's formula has it */
    bool oval;     /* meridians outside the full circle are semicircles, not bulging arcs */
    double lift;   /* added to the square of y/radius */
} Globular;

/* The greater root of t² - 2ct - h, for h ≥ 0, without cancellation. */
static double greater_root(double c, double h) {
    double root = sqrt(c * c + h);
    return c >= 0 ? c + root : h / (root - c);
}

/* The point at u along the parallel is (u, height + bend·u²) / (1 + bend²u²), measured from (0, height) in y. */
static XY intersect(double meridian, double height, double bend) {
    double h = (1 - height) * (1 + height), a = 1 + bend * (2 * height - h * bend);
    double b = (1 - meridian) * (1 + meridian), root = sqrt(b * b + 4 * meridian * meridian * h * a);
    double u = b > 0 ? 2 * meridian * h / (b + root) : (root - b) / (2 * meridian * a);
    double x = u / (1 + square(bend * u));
    return (XY){x, height + bend * u * x};
}

/* The central meridian is not. */
static bool is_lifted(const Globular *map, XY point) {
    return map->lift != 0 && point.x > 3e-11;
}

static Status project(const void *state, LonLat in, XY *out) {
    const Globular *map = state;
    double meridian = fabs(in.lam) / map->radius, height = map->height_of(fabs(in.phi));
    XY point = {0, 1};
    if (map->oval && meridian > 1) {
        point = (XY){meridian - 1 + sqrt((1 - height) * (1 + height)), height};
    } else if (!map->bend_of || height < 1) {
        double bend = map->bend_of ? map->bend_of(height) : 0;
        point = intersect(meridian, height, bend);
        if (map->mirrored && meridian > 1)
            point.y = intersect(1 / meridian, height, bend).y;
    }
    if (is_lifted(map, point) && point.y > 0)
        point.y = sqrt(point.y * point.y + map->lift);
    *out = (XY){copysign(map->radius * point.x, in.lam), copysign(map->radius * point.y, in.phi)};
    return STATUS_OK;
}

typedef struct {
    const Globular *map;
    XY point;
} Sought;

/* Negative if the parallel passes south of the point. The last factor keeps it finite at the pole. */
static double side_of_parallel(const void *data, double height) {
    const Sought *sought = data;
    double rise = sought->point.y - height;
    return (sought->map->bend_of(height) * (square(sought->point.x) + rise * rise) - rise) * (1 - height);
}

static double grinten1_bend(double height) {
    return height * height / ((1 - height) * (1 + height + height * height));
}

/* The same test as a polynomial, for the one map of these that is much used. */
static Tangent side_of_grinten1(const void *point, double height) {
    const XY *at = point;
    double rise = at->y - height, h2 = height * height, chord2 = at->x * at->x + rise * rise;
    double rest = (1 - height) * (1 + height + h2);
    return (Tangent){h2 * chord2 - rest * rise, 2 * height * chord2 + h2 * rise + rest};
}

static double height_through(const Globular *map, XY point) {
    if (!map->bend_of || point.x == 0)
        return clamp(point.y, 0, 1);
    if (map->bend_of == grinten1_bend && point.y < 0.9)
        return find_root(side_of_grinten1, &point, 0, 0, point.y, point.y / (1 + point.y * point.x * point.x));
    return find_root_by_secants(side_of_parallel, &(Sought){map, point}, 0, 0, clamp(point.y, 0, 1 - 1e-15));
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const Globular *map = state;
    XY point = {fabs(in.x) / map->radius, fabs(in.y) / map->radius};
    if (is_lifted(map, point))
        point.y = sqrt(clamp(point.y * point.y - map->lift, 0, HUGE_VAL));
    double past_pole = map->radius * (point.y - 1);
    if (past_pole > EDGE_SLACK && (!map->bend_of || point.x == 0))
        return STATUS_OFF_MAP;
    if (!map->bend_of)
        point.y = clamp(point.y, 0, 1);
    double h = (1 - point.y) * (1 + point.y), meridian = 0;
    if (map->oval && point.x * point.x > h)
        meridian = point.x + 1 - sqrt(h);
    else if (point.x > 0)
        meridian = greater_root((point.x * point.x - h) / (2 * point.x), 1);
    *out =
        (LonLat){copysign(map->radius * meridian, in.x), copysign(map->latitude_of(height_through(map, point)), in.y)};
    return map->mirrored && meridian > 1 + ANGLE_SLACK ? solve_inverse(project, map, in, out, out) : STATUS_OK;
}

static double even_height(double phi) {
    return phi / HALF_PI;
}

static double even_latitude(double height) {
    return height * HALF_PI;
}

static double grinten_height(double phi) {
    double part = phi / HALF_PI;
    return part / (1 + sqrt((1 - part) * (1 + part)));
}

static double grinten_latitude(double height) {
    return PI * height / (1 + height * height);
}

static double grinten2_bend(double height) {
    return height / ((1 - height) * (1 + height));
}

static double grinten4_bend(double height) {
    return height * height / ((1 - height) * (5 + height * (2 + height)));
}

/* The parallels divide the rim evenly, as they do the central meridian. */
static double nicolosi_bend(double height) {
    double half = QUARTER_PI * (1 - height), sine = quick_sin(half), cosine = quick_cos(half);
    double rise = height == 0 ? 0 : (1 - height) - 2 * sine * sine;
    return rise / (rise * rise + square(2 * sine * cosine));
}

#define GLOBULAR(key, title, ...)                                                                                      \
    static const Globular key##_globe = {__VA_ARGS__};                                                                 \
    const Operation operation_##key = {.id = #key,                                                                     \
                                       .name = (title),                                                                \
                                       .family = "globular",                                                           \
                                       .traits = TRAIT_SPHERE_ONLY,                                                    \
                                       .constants = &key##_globe,                                                      \
                                       .project = project,                                                             \
                                       .unproject = unproject}

GLOBULAR(apian, "Apian Globular I", HALF_PI, even_height, even_latitude);
GLOBULAR(bacon, "Bacon Globular", HALF_PI, sin, asin);
GLOBULAR(ortel, "Ortelius Oval", HALF_PI, even_height, even_latitude, .oval = true);
GLOBULAR(nicol, "Nicolosi Globular", HALF_PI, even_height, even_latitude, nicolosi_bend, .mirrored = true);
GLOBULAR(vandg, "van der Grinten (I)", PI, grinten_height, grinten_latitude, grinten1_bend);
/* The lift is PROJ's. It moves points at 1° of latitude by 18 cm, so maps made there would not match without it. */
GLOBULAR(vandg2, "van der Grinten II", PI, grinten_height, grinten_latitude, grinten2_bend, .lift = 1e-10);
GLOBULAR(vandg3, "van der Grinten III", PI, grinten_height, grinten_latitude);
GLOBULAR(vandg4, "van der Grinten IV", HALF_PI, even_height, even_latitude, grinten4_bend);
