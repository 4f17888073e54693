/* New Zealand Map Grid: Reilly (1973), Technical Circular 1973/32; EPSG method 9811. Everything about it is fixed. */
#include "engine/math/plane.h"
#include "engine/math/roots.h"
#include "engine/operation/solver.h"

#define ORIGIN_LATITUDE (-41 * DEGREE)
#define LATITUDE_UNIT (1e5 * ARC_SECOND)

/* Power series without a constant term, in differences from the origin. */
static const double to_isometric[] = {0.6399175073, -0.1358797613, 0.063294409, -0.02526853, 0.0117879,
                                      -0.0055161,   0.0026906,     -0.001333,   0.00067,     -0.00034};
static const double from_isometric[] = {1.5627014243, 0.5185406398, -0.03333098, -0.1052906, -0.0368594,
                                        0.007317,     0.01220,      0.00394,     -0.0013};
static const Complex conformal_terms[] = {{0.7557853228, 0},           {0.249204646, 0.003371507},
                                          {-0.001541739, 0.041058560}, {-0.10162907, 0.01727609},
                                          {-0.26623489, -0.36249218},  {-0.6870983, -1.1651967}};
static const ComplexPolynomial conformal_map = {6, conformal_terms};

static Tangent power_series(const double *terms, int count, double t) {
    Tangent sum = {0, 0};
    for (int k = count - 1; k >= 0; k--)
        sum = (Tangent){(sum.value + terms[k]) * t, sum.slope * t + sum.value + terms[k]};
    return sum;
}

static Tangent isometric(const void *unused, double latitude) {
    (void)unused;
    return power_series(to_isometric, 10, latitude);
}

static Tangent latitude_of(const void *unused, double psi) {
    (void)unused;
    return power_series(from_isometric, 9, psi);
}

/* Reilly's two series undo each other only near New Zealand, so one of them defines the map and is solved for the other
 * direction. That is the forward one, except in the far south, where published values come from the inverse one. The
 * two parts lie 20 m apart. Beyond the ends, the series turn back. */
#define LATITUDE(degrees) (((degrees)*DEGREE - ORIGIN_LATITUDE) / LATITUDE_UNIT)
#define SOUTH_END LATITUDE(-75)
#define JOIN LATITUDE(-60)
#define NORTH_END LATITUDE(5)

static Status project(const void *state, LonLat in, XY *out) {
    double latitude = (in.phi - ORIGIN_LATITUDE) / LATITUDE_UNIT, psi = isometric(state, latitude).value;
    if (latitude < SOUTH_END)
        return STATUS_OFF_MAP;
    if (latitude < JOIN)
        psi = find_root(latitude_of, state, latitude, -1.4, 0, psi);
    Complex z = complex_polynomial(conformal_map, (Complex){psi, in.lam});
    *out = (XY){z.im, z.re};
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    Complex z;
    if (!complex_polynomial_solve(conformal_map, (Complex){in.y, in.x}, &z) || z.re < -1.4)
        return STATUS_OFF_MAP;
    double latitude = latitude_of(state, z.re).value;
    bool on_map = latitude >= SOUTH_END - EDGE_SLACK;
    if (z.re > 0 || latitude >= JOIN) {
        latitude = find_root(isometric, state, z.re, JOIN - 0.1, NORTH_END, latitude);
        on_map = latitude >= JOIN - EDGE_SLACK && latitude < NORTH_END - EDGE_SLACK;
    }
    *out = (LonLat){z.im, ORIGIN_LATITUDE + latitude * LATITUDE_UNIT};
    return on_map ? STATUS_OK : STATUS_OFF_MAP;
}

static bool setup_map(void *state, Setup *setup) {
    (void)state;
    setup->ellipsoid = ellipsoid_from_flattening(6378388, 1.0 / 297);
    setup->frame.lam0 = 173 * DEGREE;
    setup->frame.phi0 = ORIGIN_LATITUDE;
    setup->frame.x0 = 2510000;
    setup->frame.y0 = 6023150;
    return true;
}

const Operation operation_nzmg = {
    .id = "nzmg",
    .name = "New Zealand Map Grid",
    .family = "regional",
    .traits = TRAIT_CONFORMAL,
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};
