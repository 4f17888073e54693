/* Tunisia Mining Grid: kilometres that stand for fixed amounts of longitude and
 * latitude. EPSG method 9816. */
#include "engine/operation/operation.h"

/* Radians in a metre of the grid. */
#define GRADS_PER_KILOMETRE (PI / 200 / 1000)
#define EASTWARD (0.012185 * GRADS_PER_KILOMETRE)
#define NORTHWARD (0.010015 * GRADS_PER_KILOMETRE)
#define SOUTHWARD (0.01002 * GRADS_PER_KILOMETRE)

typedef struct {
    double a, phi0;
} MiningGrid;

static Status project(const void *state, LonLat in, XY *out) {
    const MiningGrid *grid = state;
    double north = in.phi - grid->phi0;
    *out = (XY){in.lam / EASTWARD / grid->a, north / (north > 0 ? NORTHWARD : SOUTHWARD) / grid->a};
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const MiningGrid *grid = state;
    *out = (LonLat){in.x * grid->a * EASTWARD, grid->phi0 + in.y * grid->a * (in.y > 0 ? NORTHWARD : SOUTHWARD)};
    return STATUS_OK;
}

static bool setup_grid(void *state, Setup *setup) {
    *(MiningGrid *)state = (MiningGrid){setup->ellipsoid.a, setup->frame.phi0};
    return true;
}

const Operation operation_tunisia_mining = {
    .id = "tunisia_mining",
    .name = "Tunisia Mining Grid",
    .family = "regional",
    .traits = TRAIT_USES_LAT_0,
    .example = "+lat_0=32.93676 +lon_0=7.051005",
    .state_size = sizeof(MiningGrid),
    .setup = setup_grid,
    .project = project,
    .unproject = unproject,
};
