/* Cylinders that touch the sphere along the central meridian. Snyder, Map Projections: A Working Manual, ch. 10. */
#include "engine/operation/solver.h"
#include "engine/projections/sphere.h"

/* A point by its angle along the central meridian, and the sine and cosine of its distance from it. */
typedef struct {
    double along, sin_across, cos_across;
} Transverse;

static Transverse transverse_of(LonLat point) {
    double cos_phi = quick_cos(point.phi), up = quick_sin(point.phi), front = cos_phi * quick_cos(point.lam);
    return (Transverse){angle_of(up, front), cos_phi * quick_sin(point.lam), sqrt(up * up + front * front)};
}

/* Unless `is_unit`, the sine and cosine may share a factor. */
INLINE Status geographic_of(Transverse point, bool is_unit, LonLat *out) {
    if (fabs(point.along) > PI + EDGE_SLACK)
        return STATUS_OFF_MAP;
    double along = clamp(point.along, -PI, PI);
    double front = point.cos_across * quick_cos(along), up = point.cos_across * quick_sin(along);
    *out = is_unit && fabs(up) < 0.99 ? (LonLat){angle_of(point.sin_across, front), quick_asin(up)}
                                      : sphere_point((Vector){front, point.sin_across, up});
    return STATUS_OK;
}

static Status central_project(const void *state, LonLat in, XY *out) {
    (void)state;
    Transverse point = transverse_of(in);
    *out = (XY){point.sin_across / point.cos_across, point.along};
    return point.cos_across > 1e-10 ? STATUS_OK : STATUS_OFF_MAP;
}

static Status central_unproject(const void *state, XY in, LonLat *out) {
    (void)state;
    return geographic_of((Transverse){in.y, in.x, 1}, false, out);
}

const Operation operation_tcc = {
    .id = "tcc",
    .name = "Transverse Central Cylindrical",
    .family = "cylindrical",
    .traits = TRAIT_SPHERE_ONLY,
    .project = central_project,
    .unproject = central_unproject,
};

static bool equal_area_setup(void *state, Setup *setup) {
    *(Frame *)state = setup->frame;
    return true;
}

static Status equal_area_project(const void *state, LonLat in, XY *out) {
    const Frame *frame = state;
    Transverse point = transverse_of(in);
    *out = (XY){point.sin_across / frame->k0, frame->k0 * (point.along - frame->phi0)};
    return STATUS_OK;
}

static Status equal_area_unproject(const void *state, XY in, LonLat *out) {
    const Frame *frame = state;
    if (fabs(in.x) > 1 / frame->k0 + EDGE_SLACK)
        return STATUS_OFF_MAP;
    double sine = clamp(in.x * frame->k0, -1, 1);
    return geographic_of((Transverse){in.y / frame->k0 + frame->phi0, sine, sqrt((1 - sine) * (1 + sine))}, true, out);
}

static const Parameter equal_area_parameters[] = {
    {"k_0", PARAM_NUMBER, OPTIONAL, NOT_STORED, "scale along the central meridian", .fallback = 1, .positive = true},
    {0},
};

const Operation operation_tcea = {
    .id = "tcea",
    .name = "Transverse Cylindrical Equal Area",
    .family = "cylindrical",
    .traits = TRAIT_SPHERE_ONLY | TRAIT_EQUAL_AREA | TRAIT_USES_LAT_0,
    .parameters = equal_area_parameters,
    .state_size = sizeof(Frame),
    .setup = equal_area_setup,
    .project = equal_area_project,
    .unproject = equal_area_unproject,
};
