/* Geocentric translation, interpolated in a grid: EPSG method 9655 (IOGP Guidance Note 7-2). */
#include "engine/transformations/gridded/gridded.h"

enum { REFERRED_TO_INPUT, REFERRED_TO_OUTPUT };

typedef struct {
    const char *names;
    int reference;
    double multiplier;
    Context *context;
    GridList *grids;
    Ellipsoid ellipsoid;
} GeocentricShift;

static const Parameter parameters[] = {
    {"grids", PARAM_TEXT, REQUIRED, offsetof(GeocentricShift, names),
     "grids of X, Y and Z translations, " GRID_LIST_HELP},
    {"grid_ref", PARAM_CHOICE, OPTIONAL, offsetof(GeocentricShift, reference), "the CRS in which the grid is laid out",
     .choices = "input_crs|output_crs"},
    {"multiplier", PARAM_NUMBER, OPTIONAL, offsetof(GeocentricShift, multiplier), "factor on the grid's values",
     .fallback = 1},
    {0},
};

static Status translation_at(const void *state, LonLat at, Vector *translation) {
    const GeocentricShift *shift = state;
    double values[MAX_CHANNELS] = {0};
    Status status = gridded_sample(shift->context, shift->grids, at, values);
    *translation = (Vector){values[0], values[1], values[2]};
    return status;
}

static Status forward(const void *state, Coord *point) {
    const GeocentricShift *shift = state;
    return gridded_translate(translation_at, shift, &shift->ellipsoid, shift->multiplier,
                             shift->reference == REFERRED_TO_OUTPUT, point);
}

static Status inverse(const void *state, Coord *point) {
    const GeocentricShift *shift = state;
    return gridded_translate(translation_at, shift, &shift->ellipsoid, -shift->multiplier,
                             shift->reference == REFERRED_TO_INPUT, point);
}

static bool prepare(void *state, Setup *setup) {
    GeocentricShift *shift = state;
    shift->context = setup->context;
    shift->ellipsoid = setup->ellipsoid;
    shift->grids = gridded_open(setup, shift->names, USE_TRANSLATION);
    return shift->grids != NULL;
}

const Operation operation_xyzgridshift = {
    .id = "xyzgridshift",
    .name = "Geocentric grid shift",
    .kind = OPERATION_TRANSFORMATION,
    .family = "gridded",
    .parameters = parameters,
    .example = "+grids=null",
    .state_size = sizeof(GeocentricShift),
    .setup = prepare,
    .forward = forward,
    .inverse = inverse,
    .input = SPACE_CARTESIAN,
    .output = SPACE_CARTESIAN,
};
