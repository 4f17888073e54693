/* Molodensky's datum shift, standard and abridged: EPSG methods 9604 and 9605, in IOGP Guidance Note 7-2. */
#include "engine/operation/projection_kernel.h"

typedef struct {
    double dx, dy, dz, da, df;
    bool abridged, over;
    Ellipsoid source;
} Molodensky;

INLINE Points shift_at(const Molodensky *shift, Lanes longitude, Lanes latitude, Lanes height) {
    const Ellipsoid *source = &shift->source;
    SinCos lam = lanes_sincos(longitude), phi = lanes_sincos(latitude);
    Lanes outward = shift->dx * lam.cos + shift->dy * lam.sin, east = shift->dy * lam.cos - shift->dx * lam.sin;
    Lanes north = shift->dz * phi.cos - outward * phi.sin, up = shift->dz * phi.sin + outward * phi.cos;
    Lanes sin_squared = phi.sin * phi.sin, w = lanes_sqrt(1.0 - source->es * sin_squared), per_w = 1.0 / w;
    Lanes nu = source->a * per_w, rho = nu * source->one_es * (per_w * per_w);
    if (shift->abridged) {
        double bulge = source->a * shift->df + source->f * shift->da;
        north += 2 * bulge * phi.sin * phi.cos;
        up += bulge * sin_squared - shift->da;
        height = splat(0);
    } else {
        double ratio = 1 - source->f;
        north +=
            (shift->da * source->es * per_w + shift->df / ratio * rho + shift->df * ratio * nu) * (phi.sin * phi.cos);
        up += shift->df * ratio * nu * sin_squared - shift->da * w;
    }
    /* Never 0 / 0, so that no shift at all is no shift at a pole too. */
    return (Points){east / ((nu + height) * larger(1e-30, phi.cos)), north / (rho + height), up};
}

/* The formulas are of first order in the shift, and mean nothing once it reaches a pole. */
INLINE Points apply(const Molodensky *shift, Points p, Points by, double sign) {
    Lanes lam = p.x + sign * by.x, phi = p.y + sign * by.y;
    Mask sound = is_geographic(p) & less(magnitude(by.x), 1.0) & at_most(magnitude(phi), HALF_PI + ANGLE_SLACK);
    return (Points){only_if(sound, shift->over ? lam : lanes_wrap(lam)), phi, p.z + sign * by.z};
}

INLINE Points forward(const Molodensky *shift, Points p) {
    return apply(shift, p, shift_at(shift, p.x, p.y, p.z), 1);
}

/* Seeks the point whose shift leads here. Each round shrinks the error by about the size of the shift in radians. */
INLINE Points inverse(const Molodensky *shift, Points p) {
    Points by = shift_at(shift, p.x, p.y, p.z);
    Mask moving = at_most(0.0, magnitude(by.x));
    for (int round = 0; round < 50 && any(moving); round++) {
        Points next = shift_at(shift, p.x - by.x, p.y - by.y, p.z - by.z);
        Lanes change = magnitude(next.x - by.x) + magnitude(next.y - by.y);
        by = (Points){choose(moving, next.x, by.x), choose(moving, next.y, by.y), choose(moving, next.z, by.z)};
        moving &= less(1e-15, change * (magnitude(by.x) + magnitude(by.y)));
    }
    by.x = only_if(negate(moving), by.x);
    return apply(shift, p, by, -1);
}

KERNEL(molodensky_forward, Molodensky, forward, KERNEL_XYZ)
KERNEL(molodensky_inverse, Molodensky, inverse, KERNEL_XYZ)

#ifndef SIMD_VARIANT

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
    Molodensky *shift = state;
    shift->source = setup->ellipsoid;
    shift->over = setup->frame.over;
    return use_kernels(setup, &molodensky_forward, &molodensky_inverse);
}

const Operation operation_molodensky = {
    .id = "molodensky",
    .name = "Molodensky transform",
    .kind = OPERATION_TRANSFORMATION,
    .parameters = parameters,
    .example = "+dx=84.87 +dy=96.49 +dz=116.95 +da=251 +df=1.41927e-05",
    .state_size = sizeof(Molodensky),
    .setup = set_up,
    .input = SPACE_RADIANS,
    .output = SPACE_RADIANS,
};

#endif
