/* Molodensky's datum shift, standard and abridged: EPSG methods 9604 and 9605, in IOGP Guidance Note 7-2. */
#include "engine/operation/operation.h"

typedef struct {
    double dx, dy, dz, da, df;
    bool abridged;
    Ellipsoid source;
} Molodensky;

static const Parameter parameters[] = {
    {"dx", PARAM_LENGTH, REQUIRED, offsetof(Molodensky, dx), "shift along X"},
    {"dy", PARAM_LENGTH, REQUIRED, offsetof(Molodensky, dy), "shift along Y"},
    {"dz", PARAM_LENGTH, REQUIRED, offsetof(Molodensky, dz), "shift along Z"},
    {"da", PARAM_LENGTH, REQUIRED, offsetof(Molodensky, da), "target's semi-major axis less the source's"},
    {"df", PARAM_NUMBER, REQUIRED, offsetof(Molodensky, df), "target's flattening less the source's"},
    {"abridged", PARAM_FLAG, OPTIONAL, offsetof(Molodensky, abridged), "use the abridged formulas"},
    {0},
};

static bool set_up(void *state, Setup *setup) {
    ((Molodensky *)state)->source = setup->ellipsoid;
    return true;
}

typedef struct {
    double sin_lam, cos_lam, sin_phi, cos_phi;
} Direction;

static Direction direction_of(const Coord *point) {
    return (Direction){sin(point->x), cos(point->x), sin(point->y), cos(point->y)};
}

/* Small turns, which are all that a datum shift makes away from the poles, need no sine. */
static void turn(double *sine, double *cosine, double angle) {
    bool small = fabs(angle) < 1e-3;
    double by_sine = small ? angle * (1 - angle * angle * (1.0 / 6)) : sin(angle);
    double by_cosine = small ? 1 - angle * angle * 0.5 : cos(angle), before = *sine;
    *sine = before * by_cosine + *cosine * by_sine;
    *cosine = *cosine * by_cosine - before * by_sine;
}

static Coord shift_at(const Molodensky *shift, Direction at, double height) {
    const Ellipsoid *source = &shift->source;
    double outward = shift->dx * at.cos_lam + shift->dy * at.sin_lam;
    double east = shift->dy * at.cos_lam - shift->dx * at.sin_lam;
    double north = shift->dz * at.cos_phi - outward * at.sin_phi, up = shift->dz * at.sin_phi + outward * at.cos_phi;
    double w_squared = 1 - source->es * square(at.sin_phi), w = sqrt(w_squared), per_w = 1 / w;
    double nu = source->a * per_w, rho = nu * source->one_es * per_w * per_w;
    if (shift->abridged) {
        double bulge = source->a * shift->df + source->f * shift->da;
        north += bulge * 2 * at.sin_phi * at.cos_phi;
        up += bulge * square(at.sin_phi) - shift->da;
        height = 0;
    } else {
        double ratio = 1 - source->f;
        north += (shift->da * source->es * per_w + shift->df * (rho / ratio + nu * ratio)) * at.sin_phi * at.cos_phi;
        up += shift->df * ratio * nu * square(at.sin_phi) - shift->da * w;
    }
    return (Coord){east / ((nu + height) * at.cos_phi), north / (rho + height), up, 0};
}

/* The formulas are of first order in the shift, and mean nothing once it reaches a pole. */
static Status apply(Coord *point, Coord shift, double sign) {
    *point = (Coord){point->x + sign * shift.x, point->y + sign * shift.y, point->z + sign * shift.z, point->t};
    return fabs(shift.x) < 1 && fabs(point->y) <= HALF_PI + ANGLE_SLACK ? STATUS_OK : STATUS_OFF_MAP;
}

static Status forward(const void *state, Coord *point) {
    return apply(point, shift_at(state, direction_of(point), point->z), 1);
}

/* Seeks the point whose shift leads here. Each round shrinks the error by about the size of the shift in radians. */
static Status inverse(const void *state, Coord *point) {
    Direction target = direction_of(point);
    Coord shift = shift_at(state, target, point->z);
    for (int round = 0; round < 50; round++) {
        Direction at = target;
        turn(&at.sin_lam, &at.cos_lam, -shift.x);
        turn(&at.sin_phi, &at.cos_phi, -shift.y);
        Coord last = shift;
        shift = shift_at(state, at, point->z - shift.z);
        double change = fabs(shift.x - last.x) + fabs(shift.y - last.y);
        if (change * (fabs(shift.x) + fabs(shift.y)) < 1e-15)
            return apply(point, shift, -1);
    }
    return STATUS_NO_SOLUTION;
}

const Operation operation_molodensky = {
    .id = "molodensky",
    .name = "Molodensky transform",
    .kind = OPERATION_TRANSFORMATION,
    .parameters = parameters,
    .example = "+dx=84.87 +dy=96.49 +dz=116.95 +da=251 +df=1.41927e-05",
    .state_size = sizeof(Molodensky),
    .setup = set_up,
    .forward = forward,
    .inverse = inverse,
    .input = SPACE_RADIANS,
    .output = SPACE_RADIANS,
};
