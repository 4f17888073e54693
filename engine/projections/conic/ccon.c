/* Central Conic: a perspective from the sphere's centre onto a cone tangent at lat_1. */
#include "engine/math/quick.h"
#include "engine/operation/operation.h"

typedef struct {
    double phi1, sin_phi1, cot_phi1;
} CentralConic;

static const Parameter parameters[] = {
    {"lat_1", PARAM_LATITUDE, REQUIRED, offsetof(CentralConic, phi1), "standard parallel"},
    {0},
};

static bool setup_cone(void *state, Setup *setup) {
    CentralConic *cone = state;
    if (fabs(cone->phi1) < 1e-10)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "+lat_1=0 makes a cylinder; for that, use +proj=cc");
    cone->sin_phi1 = sin(cone->phi1);
    cone->cot_phi1 = cos(cone->phi1) / cone->sin_phi1;
    return true;
}

/* A ray a quarter turn or more from the standard parallel never meets the cone. */
static Status project(const void *state, LonLat in, XY *out) {
    const CentralConic *cone = state;
    if (fabs(in.phi - cone->phi1) >= HALF_PI - ANGLE_SLACK)
        return STATUS_OFF_MAP;
    double radius = cone->cot_phi1 - quick_tan(in.phi - cone->phi1), theta = in.lam * cone->sin_phi1;
    *out = (XY){radius * quick_sin(theta), cone->cot_phi1 - radius * quick_cos(theta)};
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const CentralConic *cone = state;
    double sign = copysign(1, cone->phi1), down = cone->cot_phi1 - in.y, radius = sqrt(in.x * in.x + down * down);
    out->lam = radius < 1e-14 ? 0 : angle_of(sign * in.x, sign * down) / cone->sin_phi1;
    out->phi = cone->phi1 + atan(cone->cot_phi1 - sign * radius);
    return STATUS_OK;
}

const Operation operation_ccon = {
    .id = "ccon",
    .name = "Central Conic",
    .family = "conic",
    .traits = TRAIT_SPHERE_ONLY,
    .parameters = parameters,
    .example = "+lat_1=52",
    .state_size = sizeof(CentralConic),
    .setup = setup_cone,
    .project = project,
    .unproject = unproject,
};
