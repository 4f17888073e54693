/* Airocean, the Dymaxion map of Fuller and Sadao (1954), with the coordinates of Gray (1995): a view from the centre
 * onto an icosahedron, two of whose faces are cut up so that no continent is. */
#include "engine/operation/solver.h"
#include "engine/projections/sphere.h"

enum { TRIANGLES = 23 };
enum { VERTICAL, HORIZONTAL };
#define MAP_HEIGHT 5.78304223331047

/* The twelve vertices, and two points where faces are cut. */
static const Vector points[] = {
    {0.42015242670871, 0.07814524940278296, 0.9040825506150193},
    {0.5188367303273644, 0.8354203803782358, 0.18133183755726245},
    {0.9950094394362416, -0.09134779527642793, 0.040147175877166645},
    {-0.4146822253203352, 0.6559624054348008, 0.6306758078914754},
    {-0.5154559599440418, -0.381716898287133, 0.7672009925177475},
    {0.3557814025329447, -0.8435800024661781, 0.40223422660292557},
    {0.5154559599440418, 0.381716898287133, -0.7672009925177475},
    {-0.3557814025329447, 0.8435800024661781, -0.40223422660292557},
    {-0.9950094394362416, 0.09134779527642793, -0.040147175877166645},
    {-0.5188367303273644, -0.8354203803782358, -0.18133183755726245},
    {0.4146822253203352, -0.6559624054348008, -0.6306758078914754},
    {-0.42015242670871, -0.07814524940278296, -0.9040825506150193},
    {-0.38796691462082733, 0.3827173765316976, -0.6531583886089725},
    {-0.5884910224298405, 0.5302967343924689, 0.06276480180379439},
};

/* The map's corners lie on a lattice: x counts sixths of a face's height, and y quarters of its side. */
#define COLUMN (0.9105929973100293 / 6)
#define ROW (MAP_HEIGHT / 22)

static const struct {
    unsigned char point, column, row;
} corners[TRIANGLES][3] = {
    {{0, 12, 12}, {1, 12, 16}, {2, 18, 14}}, {{0, 12, 12}, {3, 6, 14}, {1, 12, 16}},
    {{0, 12, 12}, {4, 6, 10}, {3, 6, 14}},   {{0, 12, 12}, {5, 12, 8}, {4, 6, 10}},
    {{0, 12, 12}, {2, 18, 14}, {5, 18, 10}}, {{2, 18, 14}, {1, 12, 16}, {6, 18, 18}},
    {{6, 12, 20}, {1, 12, 16}, {7, 6, 18}},  {{7, 6, 18}, {1, 12, 16}, {3, 6, 14}},
    {{4, 6, 10}, {8, 0, 12}, {3, 6, 14}},    {{4, 6, 10}, {9, 6, 6}, {8, 0, 8}},
    {{4, 6, 10}, {5, 12, 8}, {9, 6, 6}},     {{9, 6, 6}, {5, 12, 8}, {10, 12, 4}},
    {{10, 12, 4}, {5, 12, 8}, {2, 18, 6}},   {{6, 12, 0}, {10, 12, 4}, {2, 18, 2}},
    {{11, 0, 20}, {7, 6, 18}, {8, 0, 16}},   {{11, 0, 4}, {8, 0, 8}, {9, 6, 6}},
    {{11, 6, 2}, {9, 6, 6}, {10, 12, 4}},    {{11, 6, 2}, {10, 12, 4}, {6, 12, 0}},
    {{7, 6, 18}, {12, 3, 19}, {6, 6, 22}},   {{11, 6, 2}, {6, 12, 0}, {12, 6, 0}},
    {{8, 0, 16}, {7, 6, 18}, {13, 4, 16}},   {{7, 6, 18}, {3, 6, 14}, {13, 4, 16}},
    {{8, 0, 12}, {13, 2, 14}, {3, 6, 14}},
};

/* Each set of axes turns a point into its weights on the three corners: a ray, or (x, y, 1). */
typedef struct {
    Axes on_globe, on_map;
} Weighing;

typedef struct {
    int orientation;
    double one_es;
    Weighing triangles[TRIANGLES];
} Airocean;

static const Parameter parameters[] = {
    {"orient", PARAM_CHOICE, OPTIONAL, offsetof(Airocean, orientation), "which way the map's long side lies",
     .choices = "vertical|horizontal"},
    {0},
};

static Axes globe_corners(int triangle) {
    return (Axes){points[corners[triangle][0].point], points[corners[triangle][1].point],
                  points[corners[triangle][2].point]};
}

static Axes map_corners(int triangle) {
    Vector at[3];
    for (int i = 0; i < 3; i++)
        at[i] = (Vector){corners[triangle][i].column * COLUMN, corners[triangle][i].row * ROW, 1};
    return (Axes){at[0], at[1], at[2]};
}

static bool is_inside(const Axes *weighing, Vector v, double slack) {
    return vector_dot(weighing->x, v) >= -slack && vector_dot(weighing->y, v) >= -slack &&
           vector_dot(weighing->z, v) >= -slack;
}

static Status project(const void *state, LonLat in, XY *out) {
    const Airocean *map = state;
    Vector ray = geocentric_ray(map->one_es, in);
    int i = 0;
    while (i < TRIANGLES - 1 && !is_inside(&map->triangles[i].on_globe, ray, 1e-14))
        i++;
    Axes flat = map_corners(i);
    Vector at = axes_leave(&flat, axes_enter(&map->triangles[i].on_globe, ray));
    double x = at.x / at.z, y = at.y / at.z;
    *out = map->orientation == HORIZONTAL ? (XY){MAP_HEIGHT - y, x} : (XY){x, y};
    return STATUS_OK;
}

static int triangle_at(const Airocean *map, Vector at, double slack) {
    int i = 0;
    while (i < TRIANGLES && !is_inside(&map->triangles[i].on_map, at, slack))
        i++;
    return i;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const Airocean *map = state;
    Vector at = map->orientation == HORIZONTAL ? (Vector){in.y, MAP_HEIGHT - in.x, 1} : (Vector){in.x, in.y, 1};
    int i = triangle_at(map, at, 1e-14);
    if (i == TRIANGLES)
        i = triangle_at(map, at, EDGE_SLACK);
    if (i == TRIANGLES)
        return STATUS_OFF_MAP;
    Axes solid = globe_corners(i);
    *out = geocentric_ray_point(map->one_es, axes_leave(&solid, axes_enter(&map->triangles[i].on_map, at)));
    return STATUS_OK;
}

static Axes reciprocal(Axes basis) {
    Vector first = vector_cross(basis.y, basis.z);
    double scale = 1 / vector_dot(basis.x, first);
    return (Axes){vector_scale(first, scale), vector_scale(vector_cross(basis.z, basis.x), scale),
                  vector_scale(vector_cross(basis.x, basis.y), scale)};
}

static bool setup_map(void *state, Setup *setup) {
    Airocean *map = state;
    map->one_es = setup->ellipsoid.one_es;
    for (int i = 0; i < TRIANGLES; i++)
        map->triangles[i] = (Weighing){reciprocal(globe_corners(i)), reciprocal(map_corners(i))};
    return true;
}

const Operation operation_airocean = {
    .id = "airocean",
    .name = "Airocean",
    .family = "polyhedral",
    .parameters = parameters,
    .state_size = sizeof(Airocean),
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};
