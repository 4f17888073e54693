/* Peirce Quincuncial (1879): the northern hemisphere in a square, with the southern one mirrored in its sides. */
#include "engine/operation/operation.h"
#include "engine/projections/square/conformal.h"

#define K SQUARE_HALF_SIDE

enum { SHAPE_SQUARE, SHAPE_DIAMOND, SHAPE_NORTH, SHAPE_SOUTH, SHAPE_HORIZONTAL, SHAPE_VERTICAL };

typedef struct {
    int shape;
    double scroll_x, scroll_y;
} Peirce;

static const Parameter parameters[] = {
    {"shape", PARAM_CHOICE, OPTIONAL, offsetof(Peirce, shape), "how the hemispheres are laid out",
     .fallback = SHAPE_DIAMOND, .choices = "square|diamond|nhemisphere|shemisphere|horizontal|vertical"},
    {"scrollx", PARAM_NUMBER, OPTIONAL, offsetof(Peirce, scroll_x),
     "share of its width that the horizontal shape is rolled by", .least = -1, .most = 1},
    {"scrolly", PARAM_NUMBER, OPTIONAL, offsetof(Peirce, scroll_y),
     "share of its height that the vertical shape is rolled by", .least = -1, .most = 1},
    {0},
};

static double mirror(double u) {
    return copysign(2 * K, u) - u;
}

/* Into the 4K that begin at `start`. */
static double roll(double u, double start) {
    return u - 4 * K * floor((u - start) / (4 * K));
}

static double strip_place(double u, bool south, double scroll) {
    double along = south ? K - u : u - K;
    return scroll == 0 ? along : roll(along + 4 * K * scroll, -2 * K);
}

static bool strip_locate(double *u, bool *south, double scroll) {
    if (fabs(*u) > 2 * K + SQUARE_OVERSHOOT)
        return false;
    double along = scroll == 0 ? *u : roll(*u - 4 * K * scroll, -2 * K - SQUARE_OVERSHOOT);
    *south = along > SQUARE_OVERSHOOT;
    *u = *south ? K - along : along + K;
    return true;
}

/* A meridian that divides two southern quarters belongs to the eastern one. */
static XY fold_out(XY at, double lam) {
    bool sideways = fmod(floor((lam + QUARTER_PI + 1e-14) / HALF_PI), 2) != 0;
    return sideways ? (XY){mirror(at.x), at.y} : (XY){at.x, mirror(at.y)};
}

static bool fold_in(XY *at, bool *south) {
    double x = fabs(at->x), y = fabs(at->y);
    *south = fmax(x, y) > K + SQUARE_OVERSHOOT;
    if (*south)
        *at = x > y ? (XY){mirror(at->x), at->y} : (XY){at->x, mirror(at->y)};
    return x + y <= 2 * K + 4 * SQUARE_OVERSHOOT;
}

static Status project(const void *state, LonLat in, XY *out) {
    const Peirce *map = state;
    if ((map->shape == SHAPE_NORTH && in.phi < -1e-9) || (map->shape == SHAPE_SOUTH && in.phi > 1e-9))
        return STATUS_OFF_MAP;
    bool south = in.phi < 0;
    Vector v = sphere_vector(in);
    *out = square_from_hemisphere((Vector){v.y, -v.x, fabs(v.z)});
    if (map->shape == SHAPE_HORIZONTAL)
        out->x = strip_place(out->x, south, map->scroll_x);
    else if (map->shape == SHAPE_VERTICAL)
        out->y = strip_place(out->y, south, map->scroll_y);
    else if (map->shape <= SHAPE_DIAMOND && south)
        *out = fold_out(*out, in.lam);
    if (map->shape == SHAPE_SQUARE)
        *out = square_to_diamond(*out);
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const Peirce *map = state;
    bool south = map->shape == SHAPE_SOUTH, on_map = true;
    if (map->shape == SHAPE_SQUARE)
        in = square_from_diamond(in);
    if (map->shape == SHAPE_HORIZONTAL)
        on_map = strip_locate(&in.x, &south, map->scroll_x);
    else if (map->shape == SHAPE_VERTICAL)
        on_map = strip_locate(&in.y, &south, map->scroll_y);
    else if (map->shape <= SHAPE_DIAMOND)
        on_map = fold_in(&in, &south);
    Vector v;
    if (!on_map || !square_to_hemisphere(in, &v))
        return STATUS_OFF_MAP;
    *out = sphere_point((Vector){-v.y, v.x, south ? -v.z : v.z});
    return STATUS_OK;
}

const Operation operation_peirce_q = {
    .id = "peirce_q",
    .name = "Peirce Quincuncial",
    .family = "square",
    .traits = TRAIT_SPHERE_ONLY | TRAIT_CONFORMAL,
    .parameters = parameters,
    .state_size = sizeof(Peirce),
    .project = project,
    .unproject = unproject,
};
