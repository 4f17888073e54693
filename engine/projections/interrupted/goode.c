/* Goode's interrupted maps (1919, 1925): each lobe is a homolosine or Mollweide map about a meridian of its own. */
#include "engine/operation/solver.h"
#include "engine/projections/pseudocylindrical/mollweide.h"

enum { MAX_LOBES = 4, MAX_REPEATS = 2 };

/* Degrees. Each lobe starts where the one before it ends. */
typedef struct {
    double east, centre;
} Lobe;

/* Land or sea that the printed map shows a second time, beside another lobe. Only the inverse knows of it. */
typedef struct {
    double centre, west, east;
    double beyond; /* it lies poleward of this latitude; 0 in an unused row */
} Repeat;

typedef struct {
    Lobe north[MAX_LOBES], south[MAX_LOBES];
    bool edges_go_outward; /* a meridian between two lobes is drawn on the outer one, not the western */
    Repeat repeats[MAX_REPEATS];
} Lobes;

static const Lobes continents = {
    {{-40, -100}, {180, 30}},
    {{-100, -160}, {-20, -60}, {80, 20}, {180, 140}},
    false,
    {{-100, -40, -10, 60}, {30, -50, -40, 60}},
};

static const Lobes oceans = {
    {{-90, -140}, {60, -10}, {180, 130}},
    {{-60, -110}, {90, 20}, {180, 150}},
    true,
    {{20, 90, 100, -40}},
};

typedef struct {
    const Lobes *lobes;
    bool homolosine;
} Interruption;

typedef struct {
    Interruption kind;
    double join, shift;
    double scale, origin; /* on the equator, x = origin + scale · lam */
} Goode;

static const Lobe *lobe_of(const Lobes *lobes, double lam, bool north) {
    const Lobe *lobe = north ? lobes->north : lobes->south;
    while (lobe->east < 180) {
        double edge = lobe->east * DEGREE, rounding = 1e-15;
        if (lam < (lobes->edges_go_outward && edge > 0 ? edge - rounding : edge + rounding))
            break;
        lobe++;
    }
    return lobe;
}

static Status project(const void *state, LonLat in, XY *out) {
    const Goode *map = state;
    double centre = lobe_of(map->kind.lobes, in.lam, in.phi >= 0)->centre * DEGREE;
    MapParallel parallel = homolosine_at_latitude(map->join, map->shift, in.phi);
    *out = (XY){map->origin + map->scale * centre + (in.lam - centre) * parallel.width, parallel.y};
    return STATUS_OK;
}

static bool is_repeated(const Goode *map, const Lobe *lobe, LonLat point) {
    for (int i = 0; i < MAX_REPEATS && map->kind.homolosine; i++) {
        const Repeat *repeat = &map->kind.lobes->repeats[i];
        if (repeat->beyond != 0 && repeat->centre == lobe->centre && point.phi / (repeat->beyond * DEGREE) >= 1 &&
            point.lam >= repeat->west * DEGREE && point.lam <= repeat->east * DEGREE)
            return true;
    }
    return false;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const Goode *map = state;
    const Lobes *lobes = map->kind.lobes;
    if (fabs(in.y) > SQRT2 - map->shift + EDGE_SLACK)
        return STATUS_OFF_MAP;
    const Lobe *lobe = lobe_of(lobes, (in.x - map->origin) / map->scale, in.y >= 0);
    MapParallel parallel = homolosine_at_ordinate(map->join, map->shift, in.y);
    double centre = lobe->centre * DEGREE, aside = in.x - map->origin - map->scale * centre;
    *out = (LonLat){centre + (aside == 0 ? 0 : aside / parallel.width), parallel.phi};
    if (is_repeated(map, lobe, *out))
        return STATUS_OK;
    double west = lobe == lobes->north || lobe == lobes->south ? -PI : lobe[-1].east * DEGREE;
    double inside = clamp(out->lam, west, lobe->east * DEGREE);
    /* The outline slopes, so a point is nearer to it than it is along its parallel. */
    if (fabs(aside - (inside - centre) * parallel.width) <= 4 * EDGE_SLACK) {
        out->lam = inside;
        return STATUS_OK;
    }
    return fabs(inside) == PI ? STATUS_OK : STATUS_OFF_MAP; /* shared code knows whether +over extends the sides */
}

static bool setup_lobes(void *state, Setup *setup) {
    Goode *map = state;
    map->kind = *(const Interruption *)setup->operation->constants;
    map->scale = map->kind.homolosine ? 1 : MOLLWEIDE_WIDTH;
    map->origin = (1 - map->scale) * map->kind.lobes->north[0].centre * DEGREE;
    if (map->kind.homolosine) {
        map->join = (40 + 44 / 60.0 + 11.8 / 3600) * DEGREE;
        map->shift = homolosine_at_latitude(0, 0, map->join).y - map->join;
    }
    return true;
}

#define INTERRUPTED(key, title, ...)                                                                                   \
    static const Interruption key##_kind = {__VA_ARGS__};                                                              \
    const Operation operation_##key = {.id = #key,                                                                     \
                                       .name = (title),                                                                \
                                       .family = "interrupted",                                                        \
                                       .traits = TRAIT_SPHERE_ONLY | TRAIT_EQUAL_AREA,                                 \
                                       .state_size = sizeof(Goode),                                                    \
                                       .constants = &key##_kind,                                                       \
                                       .setup = setup_lobes,                                                           \
                                       .project = project,                                                             \
                                       .unproject = unproject}

INTERRUPTED(igh, "Interrupted Goode Homolosine", &continents, true);
INTERRUPTED(igh_o, "Interrupted Goode Homolosine Oceanic View", &oceans, true);
INTERRUPTED(imoll, "Interrupted Mollweide", &continents, false);
INTERRUPTED(imoll_o, "Interrupted Mollweide Oceanic View", &oceans, false);
