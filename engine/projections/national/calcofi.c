/* The lines (x) and stations (y) of the California Cooperative Oceanic Fisheries Investigations: a grid turned by 30°
 * on Mercator's map. Eber and Hewitt (1979), corrected by Weber and Moore (2013). */
#include "engine/earth/latitude_lanes.h"
#include "engine/operation/operation.h"

#define COS_TILT (SQRT3 / 2)
#define SIN_TILT 0.5
#define LINES_PER_RADIAN (5 / DEGREE / COS_TILT)
#define STATIONS_PER_RADIAN (15 / DEGREE / SIN_TILT)
static const LonLat anchor = {-121.15 * DEGREE, 34.15 * DEGREE};
static const XY anchor_station = {80, 60};

typedef struct {
    double anchor_psi;
    LatitudeRatios conformal;
} Calcofi;

static bool is_mapped(double phi) {
    return fabs(phi) < HALF_PI - 1e-10;
}

static double psi_of(const Calcofi *map, double phi) {
    return isometric_of(&map->conformal, splat(phi))[0];
}

/* `shore` is the latitude at which the point's line meets the anchor's station. */
static Status project(const void *state, LonLat in, XY *out) {
    const Calcofi *map = state;
    if (!is_mapped(in.phi))
        return STATUS_OFF_MAP;
    double psi = psi_of(map, in.phi);
    double offshore = COS_TILT * (anchor.lam - in.lam) - SIN_TILT * (psi - map->anchor_psi);
    double shore = geodetic_of_isometric(&map->conformal, splat(psi + SIN_TILT * offshore))[0];
    *out = (XY){anchor_station.x - LINES_PER_RADIAN * (shore - anchor.phi),
                anchor_station.y + STATIONS_PER_RADIAN * (shore - in.phi)};
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const Calcofi *map = state;
    double shore = anchor.phi - (in.x - anchor_station.x) / LINES_PER_RADIAN;
    out->phi = shore - (in.y - anchor_station.y) / STATIONS_PER_RADIAN;
    if (!is_mapped(shore) || !is_mapped(out->phi))
        return STATUS_OFF_MAP;
    double psi = psi_of(map, out->phi);
    double offshore = (psi_of(map, shore) - psi) / SIN_TILT;
    out->lam = anchor.lam - (offshore + SIN_TILT * (psi - map->anchor_psi)) / COS_TILT;
    return fabs(out->lam) <= TWO_PI ? STATUS_OK : STATUS_OFF_MAP;
}

static bool setup_map(void *state, Setup *setup) {
    Calcofi *map = state;
    setup->ellipsoid = ellipsoid_from_flattening(1, setup->ellipsoid.f);
    setup->frame = (Frame){.k0 = 1, .over = true};
    conformal_ratios_init(&map->conformal, &setup->ellipsoid);
    map->anchor_psi = psi_of(map, anchor.phi);
    return true;
}

const Operation operation_calcofi = {
    .id = "calcofi",
    .name = "Cal Coop Ocean Fish Invest Lines/Stations",
    .family = "regional",
    .traits = TRAIT_WRAPS,
    .state_size = sizeof(Calcofi),
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};
