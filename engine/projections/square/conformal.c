/* The hemisphere in a square, and the maps of Guyou (1887) and Adams (1925, 1929). Each coordinate is an elliptic
 * integral F(amplitude, m = 1/2). The amplitudes are arranged to keep their digits on the axes and the rim. */
#include "engine/projections/square/conformal.h"

#include <float.h>

#include "engine/math/roots.h"
#include "engine/operation/operation.h"

/* G. I. Evenden's Chebyshev fit to F(t) / t, good to 1e-7. Published coordinates rest on it, not on the true F. */
static const double fit[] = {2.19174570831038,     0.0914203033408211,   -0.00575574836830288, -0.0012804644680613,
                             5.30394739921063e-05, 3.12960480765314e-05, 2.02692115653689e-07, -8.58691003636495e-07};

typedef struct {
    Lanes value, slope;
} Integrals;

INLINE Integrals integrals(Lanes t) {
    Lanes stretched = t * t * (8 / (PI * PI)), x = stretched - 1;
    Integrals last = {0}, before = {0};
#pragma GCC unroll 7
    for (int k = 7; k >= 1; k--) {
        Integrals next = {2 * x * last.value + (fit[k] - before.value),
                          2 * (x * last.slope + last.value) - before.slope};
        before = last;
        last = next;
    }
    Lanes ratio = x * last.value - before.value + fit[0] / 2, rate = x * last.slope + last.value - before.slope;
    return (Integrals){t * ratio, ratio + 2 * stretched * rate};
}

static Tangent integral(const void *unused, double t) {
    (void)unused;
    Integrals both = integrals(splat(t));
    return (Tangent){both.value[0], both.slope[0]};
}

static double amplitude(double u) {
    return find_root(integral, NULL, u, -HALF_PI, HALF_PI, u * (1 - u * u * (1.0 / 12 - 0.0113 * u * u)));
}

XY square_from_hemisphere(Vector point) {
    /* The cosines of the arcs to two neighbouring corners, and their sines. */
    double p = (point.x + point.y) * (SQRT2 / 2), q = (point.x - point.y) * (SQRT2 / 2), z2 = point.z * point.z;
    double sines = sqrt((q * q + z2) * (p * p + z2));
    /* The squared cosines of the amplitudes are sines ∓ pq, and their product is z². */
    Lanes greater = larger(DBL_EPSILON, sines + fabs(p * q)), lesser = z2 / greater;
    Mask same_sign = less(0.0, p * q);
    Lanes own = choose(same_sign, ((Lanes){lesser[0], greater[0]}), ((Lanes){greater[0], lesser[0]})),
          other = {own[1], own[0]};
    Lanes at = integrals(lanes_atan2(SQRT2 * (Lanes){point.x, point.y}, lanes_sqrt(own * (1 + other)))).value;
    return (XY){at[0], at[1]};
}

bool square_to_hemisphere(XY at, Vector *point) {
    const double limit = SQUARE_HALF_SIDE + 2 * SQUARE_OVERSHOOT;
    if (!(fabs(at.x) <= limit && fabs(at.y) <= limit))
        return false;
    double u = amplitude(at.x), v = amplitude(at.y), sin_u = quick_sin(u), sin_v = quick_sin(v);
    *point =
        (Vector){sin_u * sqrt(1 - sin_v * sin_v / 2), sin_v * sqrt(1 - sin_u * sin_u / 2), quick_cos(u) * quick_cos(v)};
    return true;
}

/* The hemisphere about the central meridian, with north along y. */
static Vector face_on(LonLat point) {
    Vector v = sphere_vector(point);
    return (Vector){v.y, v.z, fmax(v.x, 0)};
}

static LonLat from_face_on(Vector v) {
    return sphere_point((Vector){v.z, v.x, v.y});
}

/* Lagrange's conformal map of the whole sphere onto that hemisphere, which halves longitudes. */
static inline Vector halve(LonLat point) {
    double s = quick_sin(point.phi), c = fabs(point.phi) >= HALF_PI ? 0 : quick_cos(point.phi),
           run = sqrt(2 * c / (1 + c));
    return (Vector){run * quick_sin(point.lam / 2), s / (1 + c), run * fabs(quick_cos(point.lam / 2))};
}

static LonLat unhalve(Vector v) {
    return (LonLat){2 * angle_of(v.x, v.z), angle_of(2 * v.y, v.x * v.x + v.z * v.z)};
}

static inline XY diamond_from_hemisphere(Vector v) {
    XY turned = square_from_diamond((XY){v.x, v.y});
    return square_to_diamond(square_from_hemisphere((Vector){turned.x, turned.y, v.z}));
}

static bool diamond_to_hemisphere(XY at, Vector *v) {
    if (!square_to_hemisphere(square_from_diamond(at), v))
        return false;
    XY turned = square_to_diamond((XY){v->x, v->y});
    *v = (Vector){turned.x, turned.y, v->z};
    return true;
}

XY square_from_world(LonLat point) {
    return diamond_from_hemisphere(halve(point));
}

bool square_to_world(XY at, LonLat *point) {
    Vector v;
    if (!diamond_to_hemisphere(at, &v))
        return false;
    *point = unhalve(v);
    return true;
}

typedef struct {
    bool whole_world, on_corner;
} SquareKind;

static Status project(const void *state, LonLat in, XY *out) {
    const SquareKind *kind = state;
    if (fabs(in.lam) > (kind->whole_world ? PI : HALF_PI) + 1e-9)
        return STATUS_OFF_MAP;
    /* Published values of World in a Square II know the longitude only by quick_sin(λ / 2), which shows beside its
     * edge. That rounding is kept as long as it moves the place by less than half a millimetre. */
    double from_edge = PI - fabs(in.lam);
    if (kind->whole_world && kind->on_corner && from_edge < 1e-3 && from_edge > 6e-6 * quick_cos(in.phi))
        in.lam = 2 * asin(quick_sin(in.lam / 2));
    Vector v = kind->whole_world ? halve(in) : face_on(in);
    *out = kind->on_corner ? diamond_from_hemisphere(v) : square_from_hemisphere(v);
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const SquareKind *kind = state;
    Vector v;
    if (!(kind->on_corner ? diamond_to_hemisphere(in, &v) : square_to_hemisphere(in, &v)))
        return STATUS_OFF_MAP;
    *out = kind->whole_world ? unhalve(v) : from_face_on(v);
    /* Where a pole is a corner, the scale is so great that no latitude projects to the last kilometre before it. */
    bool beside_corner = kind->whole_world && kind->on_corner && fabs(out->phi) == HALF_PI &&
                         fabs(in.y) < SQRT2 * SQUARE_HALF_SIDE - 1e-6;
    return beside_corner ? STATUS_OFF_MAP : STATUS_OK;
}

#define SQUARE_MAP(key, title, ...)                                                                                    \
    const Operation operation_##key = {                                                                                \
        .id = #key,                                                                                                    \
        .name = title,                                                                                                 \
        .family = "square",                                                                                            \
        .traits = TRAIT_SPHERE_ONLY | TRAIT_CONFORMAL,                                                                 \
        .constants = &(const SquareKind){__VA_ARGS__},                                                                 \
        .project = project,                                                                                            \
        .unproject = unproject,                                                                                        \
    }

SQUARE_MAP(guyou, "Guyou", .whole_world = false);
SQUARE_MAP(adams_hemi, "Adams Hemisphere in a Square", .on_corner = true);
SQUARE_MAP(adams_ws1, "Adams World in a Square I", .whole_world = true);
SQUARE_MAP(adams_ws2, "Adams World in a Square II", .whole_world = true, .on_corner = true);
