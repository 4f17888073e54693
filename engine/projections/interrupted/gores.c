/* Maps cut from pole to pole into strips, each of them another projection about its own middle meridian. */
#include "engine/math/quick.h"
#include "engine/operation/solver.h"

enum { MAX_GORES = 360 };

/* Inverts a point that is measured from a strip's middle, and refuses one that is not on the strip. */
static Status unproject_strip(const Nested *base, double half_width, XY in, LonLat *out) {
    Status status = nested_unproject(base, in, out);
    if (status != STATUS_OK || fabs(out->lam) <= half_width)
        return status;
    if ((fabs(out->lam) - half_width) * quick_cos(out->phi) > 4 * EDGE_SLACK)
        return STATUS_OFF_MAP;
    out->lam = copysign(half_width, out->lam);
    return STATUS_OK;
}

typedef struct {
    double east, east_x; /* where it ends, on the globe and on the map's equator */
    double middle, middle_x;
} Gore;

typedef struct {
    int base_index;
    NumberList widths;
    Nested base;
    const Gore *gores;
    size_t count;
} Gores;

/* A meridian between two gores is drawn on the western one. */
static const Gore *gore_at(const Gores *map, double place, bool on_map) {
    size_t low = 0, high = map->count - 1;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (place <= (on_map ? map->gores[middle].east_x : map->gores[middle].east) + 1e-15)
            high = middle;
        else
            low = middle + 1;
    }
    return &map->gores[low];
}

static Status gores_project(const void *state, LonLat in, XY *out) {
    const Gores *map = state;
    double lam = wrap_longitude(in.lam);
    const Gore *gore = gore_at(map, lam, false);
    Status status = nested_project(&map->base, (LonLat){lam - gore->middle, in.phi}, out);
    if (status == STATUS_OK)
        out->x += gore->middle_x;
    return status;
}

static Status gores_unproject(const void *state, XY in, LonLat *out) {
    const Gores *map = state;
    const Gore *gore = gore_at(map, in.x, true);
    XY local = {in.x - gore->middle_x, in.y};
    if (fabs(local.x) > gore->east_x - gore->middle_x + EDGE_SLACK)
        return STATUS_OFF_MAP;
    Status status = unproject_strip(&map->base, gore->east - gore->middle, local, out);
    if (status == STATUS_OK)
        out->lam += gore->middle;
    return status;
}

/* One number is a count of equal gores; more are their relative widths. */
static bool count_gores(Gores *map, Setup *setup, double *total) {
    const NumberList *widths = &map->widths;
    double count = widths->count == 0 ? 3 : widths->count == 1 ? widths->values[0] : (double)widths->count;
    if (!(count >= 1 && count <= MAX_GORES) || count != floor(count))
        return SETUP_FAIL(setup, ERROR_BAD_VALUE,
                          "%g gores cannot be drawn; give a whole number from 1 to %d, or as many widths", count,
                          MAX_GORES);
    map->count = (size_t)count;
    *total = widths->count > 1 ? 0 : count;
    for (size_t i = 0; widths->count > 1 && i < widths->count; i++) {
        *total += widths->values[i];
        if (!(widths->values[i] > 0 && isfinite(*total)))
            return SETUP_FAIL(setup, ERROR_BAD_VALUE, "gores has a width of %g; each must be positive and finite",
                              widths->values[i]);
    }
    return true;
}

static bool gores_setup(void *state, Setup *setup) {
    static const char *const bases[] = {"cass", "poly", "sinu", "tmerc"};
    Gores *map = state;
    const char *base = bases[map->base_index];
    bool is_transverse = map->base_index == 0 || map->base_index == 3;
    double total = 0;
    if (!count_gores(map, setup, &total) || !setup_nested(setup, &(Step){.id = base}, &map->base))
        return false;
    Gore *gores = arena_array(setup->arena, map->count, sizeof *gores);
    if (!gores)
        return FAIL_MEMORY(setup->error);
    double west = -PI, west_x = 0;
    for (size_t i = 0; i < map->count; i++) {
        double half = PI * ((map->widths.count > 1 ? map->widths.values[i] : 1) / total);
        XY edge = {0};
        if ((is_transverse && half > HALF_PI) || nested_project(&map->base, (LonLat){half, 0}, &edge) != STATUS_OK)
            return SETUP_FAIL(setup, ERROR_BAD_VALUE, "a gore %g° wide is too wide for %s; use more gores",
                              2 * half / DEGREE, base);
        gores[i] = (Gore){west + 2 * half, west_x + 2 * edge.x, west + half, west_x + edge.x};
        west = gores[i].east;
        west_x = gores[i].east_x;
    }
    for (size_t i = 0; i < map->count; i++) {
        gores[i].east_x -= west_x / 2;
        gores[i].middle_x -= west_x / 2;
    }
    map->gores = gores;
    return true;
}

static const Parameter gores_parameters[] = {
    {"base", PARAM_CHOICE, REQUIRED, offsetof(Gores, base_index), "the projection of each gore",
     .choices = "cass|poly|sinu|tmerc"},
    {"gores", PARAM_NUMBERS, OPTIONAL, offsetof(Gores, widths),
     "the number of equal gores (3 if absent), or their relative widths from west to east"},
    {0},
};

const Operation operation_interrupted = {
    .id = "interrupted",
    .name = "Interrupted gores",
    .family = "interrupted",
    .parameters = gores_parameters,
    .example = "+base=poly +gores=6",
    .state_size = sizeof(Gores),
    .setup = gores_setup,
    .project = gores_project,
    .unproject = gores_unproject,
};

/* EPSG method 9824: zones are numbered eastwards from lon_0, and the number, in millions, is added to the easting. */
typedef struct {
    double width;
    Nested base;
    double count;
    double pitch; /* a million metres */
    double reach; /* the greatest x in a zone */
} Zones;

static Status zones_project(const void *state, LonLat in, XY *out) {
    const Zones *map = state;
    double lam = wrap_longitude(in.lam);
    if (lam < -ANGLE_SLACK)
        lam += TWO_PI;
    double zone = clamp(floor((lam + ANGLE_SLACK) / map->width) + 1, 1, map->count);
    Status status = nested_project(&map->base, (LonLat){lam - (zone - 0.5) * map->width, in.phi}, out);
    if (status == STATUS_OK)
        out->x += zone * map->pitch;
    return status;
}

/* Zones wider than a million metres overlap on the map. The one whose middle is nearest is taken. */
static Status zones_unproject(const void *state, XY in, LonLat *out) {
    const Zones *map = state;
    double nearest = clamp(rint(in.x / map->pitch), 1, map->count);
    for (int back = 0; back < 2; back++) { /* the last zone may be cut short, and lie over the one before */
        double zone = nearest - back;
        XY local = {in.x - zone * map->pitch, in.y};
        if (zone < 1 || fabs(local.x) > map->reach ||
            unproject_strip(&map->base, map->width / 2, local, out) != STATUS_OK)
            continue;
        out->lam += (zone - 0.5) * map->width;
        if (out->lam <= TWO_PI + EDGE_SLACK) {
            out->lam = wrap_longitude(out->lam);
            return STATUS_OK;
        }
    }
    return STATUS_OFF_MAP;
}

static bool zones_setup(void *state, Setup *setup) {
    Zones *map = state;
    Argument origin = {.key = "lat_0", .kind = ARGUMENT_NUMBER, .text = "", .number = setup->frame.phi0 / DEGREE};
    Argument scale = {.key = "k_0", .kind = ARGUMENT_NUMBER, .text = "", .number = setup->frame.k0};
    if (!setup_nested(setup, &(Step){.id = "tmerc", .arguments = (Argument[]){origin, scale}, .count = 2}, &map->base))
        return false;
    XY edge = {0};
    if (nested_project(&map->base, (LonLat){map->width / 2, 0}, &edge) != STATUS_OK)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "a zone %g° wide is too wide for this ellipsoid",
                          map->width / DEGREE);
    map->reach = edge.x + EDGE_SLACK;
    map->count = ceil((TWO_PI - ANGLE_SLACK) / map->width);
    map->pitch = 1e6 / setup->ellipsoid.a;
    return true;
}

static const Parameter zones_parameters[] = {
    {"width", PARAM_ANGLE, OPTIONAL, offsetof(Zones, width), "width of each zone", .fallback = 6, .least = 0.001,
     .most = 120},
    {"k_0", PARAM_NUMBER, OPTIONAL, NOT_STORED, "scale on each zone's middle meridian", .fallback = 1,
     .positive = true},
    {0},
};

const Operation operation_tmerczoned = {
    .id = "tmerczoned",
    .name = "Transverse Mercator Zoned Grid System",
    .family = "interrupted",
    .traits = TRAIT_CONFORMAL | TRAIT_USES_LAT_0,
    .parameters = zones_parameters,
    .state_size = sizeof(Zones),
    .setup = zones_setup,
    .project = zones_project,
    .unproject = zones_unproject,
};
