/* Transverse Mercator and UTM: their parameters, and the choice of algorithm. */
#include "engine/projections/mercator/tmerc.h"

#include "engine/operation/resources.h"

enum { ALGO_UNSET = -1, ALGO_AUTO, ALGO_EVENDEN_SNYDER, ALGO_PODER_ENGSAGER };

typedef struct {
    union {
        Krueger krueger;
        PowerSeries power;
    } series;
    bool approximate, south;
    int algorithm, zone;
} TransverseMercator;

/* UTM's list; tmerc has all but the first two. */
static const Parameter parameters[] = {
    {"zone", PARAM_INTEGER, OPTIONAL, offsetof(TransverseMercator, zone), "zone; else the one that holds lon_0",
     .fallback = NAN, .least = 1, .most = 60},
    {"south", PARAM_FLAG, OPTIONAL, offsetof(TransverseMercator, south), "southern hemisphere"},
    {"approx", PARAM_FLAG, OPTIONAL, offsetof(TransverseMercator, approximate), "the same as algo=evenden_snyder"},
    {"algo", PARAM_CHOICE, OPTIONAL, offsetof(TransverseMercator, algorithm),
     "algorithm; auto is poder_engsager, which is the faster here", .fallback = NAN,
     .choices = "auto|evenden_snyder|poder_engsager"},
    {0},
};

static bool setup_exact(void *state, Setup *setup) {
    krueger_setup(state, setup);
    return true;
}

static bool setup_chosen(void *state, Setup *setup) {
    TransverseMercator *map = state;
    bool approximate = map->approximate || map->algorithm == ALGO_EVENDEN_SNYDER;
    if (!approximate && map->algorithm == ALGO_UNSET) {
        if (!context_choose_tmerc_algorithm(setup->context, setup->error))
            return false;
        approximate = setup->context->tmerc_algorithm == TMERC_EVENDEN_SNYDER;
    }
    if (approximate && setup->ellipsoid.es > 0)
        power_series_setup(&map->series.power, setup);
    else
        krueger_setup(&map->series.krueger, setup);
    return true;
}

static bool setup_utm(void *state, Setup *setup) {
    TransverseMercator *map = state;
    if (setup->ellipsoid.es == 0)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE,
                          "it is not defined on a sphere; give an ellipsoid, or use +proj=tmerc");
    double zone =
        map->zone > 0 ? map->zone : clamp(floor((wrap_longitude(setup->frame.lam0) + PI) * 30 / PI), 0, 59) + 1;
    setup->frame = (Frame){(6 * zone - 183) * DEGREE, 0, 500000, map->south ? 10000000 : 0, 0.9996, setup->frame.over};
    setup->traits |= TRAIT_USES_K_0;
    return setup_chosen(state, setup);
}

const Operation operation_tmerc = {
    .id = "tmerc",
    .name = "Transverse Mercator",
    .family = "cylindrical",
    .traits = TRAIT_CONFORMAL | TRAIT_USES_LAT_0 | TRAIT_USES_K_0,
    .parameters = parameters + 2,
    .state_size = sizeof(TransverseMercator),
    .setup = setup_chosen,
};

const Operation operation_etmerc = {
    .id = "etmerc",
    .name = "Extended Transverse Mercator",
    .family = "cylindrical",
    .traits = TRAIT_CONFORMAL | TRAIT_USES_LAT_0 | TRAIT_USES_K_0,
    .state_size = sizeof(Krueger),
    .setup = setup_exact,
};

const Operation operation_utm = {
    .id = "utm",
    .name = "Universal Transverse Mercator",
    .family = "cylindrical",
    .traits = TRAIT_CONFORMAL,
    .parameters = parameters,
    .example = "+zone=31",
    .state_size = sizeof(TransverseMercator),
    .setup = setup_utm,
};
