/* HEALPix (Calabretta and Roukema 2007): an equal-area band with four triangles above it and four below. rHEALPix
 * (Gibb, Raichev and Speth 2013) gathers each four into a square. */
#include "engine/earth/latitudes.h"
#include "engine/math/plane.h"
#include "engine/math/quick.h"
#include "engine/operation/solver.h"

#define BAND_SCALE (3 * PI / 8)

typedef struct {
    double rotation;
    int north_square, south_square;
    bool gathered;
    Complex factor; /* the authalic radius and the rotation */
    AuxiliaryLatitude authalic;
} Healpix;

static const Parameter healpix_parameters[] = {
    {"rot_xy", PARAM_ANGLE, OPTIONAL, offsetof(Healpix, rotation), "clockwise rotation of the map"},
    {0},
};

static const Parameter rhealpix_parameters[] = {
    {"north_square", PARAM_INTEGER, OPTIONAL, offsetof(Healpix, north_square),
     "column of the northern square, from the west", .most = 3},
    {"south_square", PARAM_INTEGER, OPTIONAL, offsetof(Healpix, south_square),
     "column of the southern square, from the west", .most = 3},
    {0},
};

static const Complex quarter_turns[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

static int column_of(double x) {
    return (x >= -HALF_PI) + (x >= 0) + (x >= HALF_PI);
}

static double column_middle(int column) {
    return (column - 1.5) * HALF_PI;
}

/* A cap is worked as if it were northern, with the pole at the origin. */
static Complex cap_place(const Healpix *map, double lam, double beta) {
    int column = column_of(lam);
    double sigma = sqrt(6) * quick_sin(QUARTER_PI - fabs(beta) / 2);
    Complex from_pole = {(lam - column_middle(column)) * sigma, -QUARTER_PI * sigma};
    if (map->gathered) {
        int home = beta > 0 ? map->north_square : map->south_square;
        from_pole = complex_multiply(from_pole, quarter_turns[(column - home + 4) % 4]);
        column = home;
    }
    return (Complex){column_middle(column) + from_pole.re, copysign(HALF_PI + from_pole.im, beta)};
}

static bool cap_locate(const Healpix *map, Complex at, LonLat *out) {
    int column = !map->gathered ? column_of(at.re) : at.im > 0 ? map->north_square : map->south_square;
    Complex from_pole = {at.re - column_middle(column), fabs(at.im) - HALF_PI};
    if (map->gathered) {
        int turns = fabs(from_pole.re) > fabs(from_pole.im) ? (from_pole.re > 0 ? 1 : 3) : from_pole.im > 0 ? 2 : 0;
        from_pole = complex_multiply(from_pole, complex_conjugate(quarter_turns[turns]));
        column = (column + turns) % 4;
    }
    double depth = -from_pole.im, sigma = fmax(0, depth / QUARTER_PI);
    if (!(fabs(from_pole.re) <= depth + EDGE_SLACK && depth <= QUARTER_PI + EDGE_SLACK))
        return false;
    out->lam = column_middle(column) + (sigma > 0 ? clamp(from_pole.re / sigma, -QUARTER_PI, QUARTER_PI) : 0);
    out->phi = copysign(HALF_PI - 2 * asin(sigma / sqrt(6)), at.im);
    return true;
}

static Status project(const void *state, LonLat in, XY *out) {
    const Healpix *map = state;
    double beta = latitude_from_geodetic(&map->authalic, in.phi);
    Complex at =
        fabs(beta) <= asin(2.0 / 3) ? (Complex){in.lam, BAND_SCALE * quick_sin(beta)} : cap_place(map, in.lam, beta);
    at = complex_multiply(at, map->factor);
    *out = (XY){at.re, at.im};
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const Healpix *map = state;
    Complex at = complex_divide((Complex){in.x, in.y}, map->factor);
    if (fabs(at.im) <= QUARTER_PI || !cap_locate(map, at, out)) {
        if (fabs(at.im) > QUARTER_PI + EDGE_SLACK)
            return STATUS_OFF_MAP;
        *out = (LonLat){at.re, asin(at.im / BAND_SCALE)};
    }
    out->phi = latitude_to_geodetic(&map->authalic, out->phi);
    return STATUS_OK;
}

static bool healpix_setup(void *state, Setup *setup) {
    Healpix *map = state;
    authalic_latitude_init(&map->authalic, &setup->ellipsoid);
    map->factor = complex_scale(complex_turn(-map->rotation), map->authalic.radius);
    return true;
}

static bool rhealpix_setup(void *state, Setup *setup) {
    ((Healpix *)state)->gathered = true;
    return healpix_setup(state, setup);
}

/* Areas are in true proportion, but 3π/8 times their true size, so neither has TRAIT_EQUAL_AREA. */
const Operation operation_healpix = {
    .id = "healpix",
    .name = "HEALPix",
    .family = "polyhedral",
    .parameters = healpix_parameters,
    .state_size = sizeof(Healpix),
    .setup = healpix_setup,
    .project = project,
    .unproject = unproject,
};

const Operation operation_rhealpix = {
    .id = "rhealpix",
    .name = "rHEALPix",
    .family = "polyhedral",
    .parameters = rhealpix_parameters,
    .state_size = sizeof(Healpix),
    .setup = rhealpix_setup,
    .project = project,
    .unproject = unproject,
};
