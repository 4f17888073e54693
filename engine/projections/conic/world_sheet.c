/* The modified polyconic of the International Map of the World: Snyder (1987), chapter 18. A sheet's top and bottom
 * parallels are true, its meridians are straight, and those at ±lon_1 are true too. Arcs are given by their curvature,
 * so that the equator is no special case. */
#include "engine/projections/conic/tangent_arc.h"
#include "engine/projections/correction.h"

typedef struct {
    double phi1, phi2, lam1;
    TangentArc bottom, top;
    double height;      /* along the central meridian */
    XY corner, heading; /* the true meridian leaves the bottom edge here, in this direction */
    Ellipsoid ellipsoid;
    AuxiliaryLatitude rectifying;
} WorldSheet;

static const Parameter parameters[] = {
    {"lat_1", PARAM_LATITUDE, REQUIRED, offsetof(WorldSheet, phi1), "one edge of the sheet"},
    {"lat_2", PARAM_LATITUDE, REQUIRED, offsetof(WorldSheet, phi2), "the other edge"},
    {"lon_1", PARAM_LONGITUDE, OPTIONAL, offsetof(WorldSheet, lam1),
     "distance of the true meridians from the centre; by default 2°, or 4° above 60° and 8° above 76°",
     .fallback = NAN},
    {0},
};

/* How far an arc that is level at x = 0 has risen where it meets the line x = offset + lean · rise. */
static double rise_of_arc(double curvature, double offset, double lean) {
    double bend = curvature * offset, half_slope = 1 - bend * lean;
    return bend * offset / (half_slope + sqrt(half_slope * half_slope - bend * bend * (1 + lean * lean)));
}

static Status project(const void *state, LonLat in, XY *out) {
    const WorldSheet *map = state;
    TangentArc parallel = tangent_arc_at(&map->ellipsoid, &map->rectifying, in.phi);
    double curvature = parallel.sin_phi / parallel.radius, up = parallel.arc - map->bottom.arc;
    double y = map->corner.y + up * map->heading.y - rise_of_arc(curvature, map->corner.x + up * map->heading.x, 0);
    XY low = tangent_arc_place(map->bottom, 0, in.lam), high = tangent_arc_place(map->top, map->height, in.lam);
    double lean = (high.x - low.x) / (high.y - low.y), offset = low.x + lean * (y - low.y);
    double rise = rise_of_arc(curvature, offset, lean);
    *out = (XY){offset + lean * rise, y + rise};
    return high.y > low.y && isfinite(rise) ? STATUS_OK : STATUS_OFF_MAP;
}

/* As if the sheet were the cone that touches its middle. */
static LonLat estimate(const void *state, XY in) {
    const WorldSheet *map = state;
    double share = in.y / map->height, n = map->bottom.sin_phi + share * (map->top.sin_phi - map->bottom.sin_phi);
    double radius = map->bottom.radius + share * (map->top.radius - map->bottom.radius);
    double bend = n * in.x / radius, secant = sqrt(1 + bend * bend);
    share -= bend * in.x / (1 + secant) / map->height;
    double lam = in.x / radius * (1 - bend * bend / (3 + 1.8 * bend * bend));
    return (LonLat){lam, map->phi1 + share * (map->phi2 - map->phi1)};
}

static Status unproject(const void *state, XY in, LonLat *out) {
    return correct_inverse(project, estimate, state, in, out);
}

static bool setup_map(void *state, Setup *setup) {
    WorldSheet *map = state;
    double south = fmin(map->phi1, map->phi2), north = fmax(map->phi1, map->phi2), middle = fabs(south + north) / 2;
    if (north - south < 2e-10 || middle < 1e-10)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "lat_1 and lat_2 must be neither equal nor opposite");
    map->phi1 = south;
    map->phi2 = north;
    if (isnan(map->lam1))
        map->lam1 = (middle <= 60 * DEGREE + ANGLE_SLACK ? 2 : middle <= 76 * DEGREE + ANGLE_SLACK ? 4 : 8) * DEGREE;
    map->ellipsoid = setup->ellipsoid;
    rectifying_latitude_init(&map->rectifying, &map->ellipsoid);
    map->bottom = tangent_arc_at(&map->ellipsoid, &map->rectifying, south);
    map->top = tangent_arc_at(&map->ellipsoid, &map->rectifying, north);
    map->corner = tangent_arc_place(map->bottom, 0, map->lam1);
    XY top_corner = tangent_arc_place(map->top, 0, map->lam1);
    double side = map->top.arc - map->bottom.arc, lean = (top_corner.x - map->corner.x) / side;
    map->heading = (XY){lean, sqrt(1 - lean * lean)};
    map->height = map->corner.y + side * map->heading.y - top_corner.y;
    if (!(map->height > 0))
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "lon_1 is too far from the centre for a meridian there to be true");
    return true;
}

const Operation operation_imw_p = {
    .id = "imw_p",
    .name = "International Map of the World Polyconic",
    .family = "polyconic",
    .parameters = parameters,
    .example = "+lat_1=30 +lat_2=-40",
    .state_size = sizeof(WorldSheet),
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};
