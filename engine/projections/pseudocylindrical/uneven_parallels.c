/* Maps whose parallels are straight, but divided unevenly by the meridians. Snyder, Flattening the Earth (1993). */
#include "engine/math/quick.h"
#include "engine/math/roots.h"
#include "engine/operation/solver.h"

/* Ginsburg VIII (1944): x and y are each a product of polynomials. */
static Tangent ginsburg_ordinate(const void *unused, double phi) {
    (void)unused;
    return (Tangent){phi * (1 + phi * phi / 12), 1 + phi * phi / 4};
}

static Tangent ginsburg_equator(const void *unused, double lam) {
    (void)unused;
    double fourth = 0.000952426 * square(lam * lam);
    return (Tangent){lam * (0.87 - fourth), 0.87 - 5 * fourth};
}

static double ginsburg_width(double phi) {
    return 1 - 0.162388 * phi * phi;
}

static Status ginsburg_project(const void *state, LonLat in, XY *out) {
    *out = (XY){ginsburg_equator(state, in.lam).value * ginsburg_width(in.phi), ginsburg_ordinate(state, in.phi).value};
    return STATUS_OK;
}

static Status ginsburg_unproject(const void *state, XY in, LonLat *out) {
    const double fold = 3.676; /* the longitude at which the equator turns back */
    out->phi = find_root(ginsburg_ordinate, state, in.y, -2, 2, in.y);
    double x = in.x / ginsburg_width(out->phi);
    out->lam = find_root(ginsburg_equator, state, x, -fold, fold, x / 0.87);
    return fabs(ginsburg_equator(state, out->lam).value - x) < EDGE_SLACK ? STATUS_OK : STATUS_OFF_MAP;
}

const Operation operation_gins8 = {
    .id = "gins8",
    .name = "Ginsburg VIII (TsNIIGAiK)",
    .family = "pseudocylindrical",
    .traits = TRAIT_SPHERE_ONLY,
    .project = ginsburg_project,
    .unproject = ginsburg_unproject,
};

/* Denoyer (1920). Within 2° of a pole the meridians next to the central one cross it. */
static Tangent denoyer_abscissa(const void *latitude, double lam) {
    double phi = *(const double *)latitude, g = phi * (0.9 + 0.03 * square(phi * phi));
    double angle = g * (0.95 - lam / 12 + lam * lam * lam / 600), turning = g * (lam * lam / 200 - 1.0 / 12);
    return (Tangent){lam * quick_cos(angle), quick_cos(angle) - lam * quick_sin(angle) * turning};
}

static Status denoyer_project(const void *state, LonLat in, XY *out) {
    (void)state;
    *out = (XY){copysign(1, in.lam) * denoyer_abscissa(&in.phi, fabs(in.lam)).value, in.phi};
    return STATUS_OK;
}

static Status denoyer_unproject(const void *state, XY in, LonLat *out) {
    (void)state;
    const double bound = 4.5; /* past the antimeridian, for +over, but before any parallel turns back */
    double x = fabs(in.x), lam = find_root(denoyer_abscissa, &in.y, x, 0, bound, x * (1 + 0.5 * in.y * in.y));
    *out = (LonLat){copysign(lam, in.x), in.y};
    return lam < bound - ANGLE_SLACK ? STATUS_OK : STATUS_OFF_MAP;
}

const Operation operation_denoy = {
    .id = "denoy",
    .name = "Denoyer Semi-Elliptical",
    .family = "pseudocylindrical",
    .traits = TRAIT_SPHERE_ONLY,
    .project = denoyer_project,
    .unproject = denoyer_unproject,
};
