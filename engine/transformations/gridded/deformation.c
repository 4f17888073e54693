/* Kinematic datum shift: east, north and up velocities from a grid, applied to geocentric coordinates over a time. */
#include "engine/transformations/gridded/gridded.h"

typedef struct {
    const char *names, *horizontal_names, *vertical_names;
    double t_epoch, dt;
    Context *context;
    GridList *velocities, *horizontal, *vertical; /* the first, or the other two */
    Ellipsoid ellipsoid;
} Deformation;

static const Parameter parameters[] = {
    {"grids", PARAM_TEXT, OPTIONAL, offsetof(Deformation, names),
     "grids of east, north and up velocities, " GRID_LIST_HELP},
    {"xy_grids", PARAM_TEXT, OPTIONAL, offsetof(Deformation, horizontal_names),
     "instead of grids: CTable2 grids of horizontal velocities, in mm a year"},
    {"z_grids", PARAM_TEXT, OPTIONAL, offsetof(Deformation, vertical_names),
     "with xy_grids: GTX grids of vertical velocities, in mm a year"},
    {"t_epoch", PARAM_NUMBER, OPTIONAL, offsetof(Deformation, t_epoch), "the epoch from which a point's own is counted",
     .fallback = NAN, .unit = "year"},
    {"dt", PARAM_NUMBER, OPTIONAL, offsetof(Deformation, dt), "instead of t_epoch: the time span for every point",
     .fallback = NAN, .unit = "year"},
    {0},
};

/* The older pair of files has no unit of its own: both hold millimetres a year where their formats expect shifts. */
static Status sample_pair(const Deformation *model, LonLat at, double velocity[MAX_CHANNELS]) {
    double up[MAX_CHANNELS] = {0};
    GridCell cell;
    Status status = gridded_cell(model->context, model->horizontal, NULL, at, &cell);
    if (status != STATUS_OK)
        return status;
    cell.units[0] = fabs(cell.units[0]); /* and its velocities are positive east, though its shifts are not */
    status =
        grid_cell_values(&cell, velocity) ? gridded_sample(model->context, model->vertical, at, up) : STATUS_NO_DATA;
    velocity[0] /= 1000;
    velocity[1] /= 1000;
    velocity[2] = up[0] / 1000;
    return status;
}

static Status velocity_at(const void *state, LonLat at, Vector *velocity) {
    const Deformation *model = state;
    double local[MAX_CHANNELS] = {0};
    Status status = model->velocities ? gridded_sample(model->context, model->velocities, at, local)
                                      : sample_pair(model, at, local);
    *velocity = gridded_from_local(at, local[0], local[1], local[2]);
    return status;
}

static Status move(const Deformation *model, bool back, Coord *point) {
    double years = isnan(model->dt) ? point->t - model->t_epoch : model->dt;
    if (!isfinite(years))
        return STATUS_NO_EPOCH;
    if (isnan(model->dt) && fabs(point->t) > LARGEST_YEAR)
        return STATUS_NO_YEAR;
    return gridded_translate(velocity_at, model, &model->ellipsoid, back ? -years : years, back, point);
}

static Status forward(const void *state, Coord *point) {
    return move(state, false, point);
}

static Status inverse(const void *state, Coord *point) {
    return move(state, true, point);
}

static bool open_grids(Deformation *model, Setup *setup) {
    if (model->names)
        return (model->velocities = gridded_open(setup, model->names, USE_VELOCITY)) != NULL;
    if (!model->horizontal_names || !model->vertical_names)
        return SETUP_FAIL(setup, ERROR_MISSING_PARAMETER, "give +grids, or both +xy_grids and +z_grids");
    model->horizontal = gridded_open(setup, model->horizontal_names, USE_HORIZONTAL);
    return model->horizontal && (model->vertical = gridded_open(setup, model->vertical_names, USE_VERTICAL));
}

static bool prepare(void *state, Setup *setup) {
    Deformation *model = state;
    model->context = setup->context;
    model->ellipsoid = setup->ellipsoid;
    if (!open_grids(model, setup))
        return false;
    if (setup_has(setup, "t_obs"))
        return SETUP_FAIL(setup, ERROR_MISSING_PARAMETER, "+t_obs is no longer read; give the time span as +dt");
    if (isnan(model->dt) && isnan(model->t_epoch))
        return SETUP_FAIL(setup, ERROR_MISSING_PARAMETER, "give +t_epoch, or the time span as +dt");
    return isnan(model->dt) || isnan(model->t_epoch) ||
           SETUP_FAIL(setup, ERROR_CONFLICT, "+dt and +t_epoch exclude each other; give one");
}

const Operation operation_deformation = {
    .id = "deformation",
    .name = "Kinematic grid shift",
    .kind = OPERATION_TRANSFORMATION,
    .family = "gridded",
    .parameters = parameters,
    .example = "+grids=null +dt=1",
    .state_size = sizeof(Deformation),
    .setup = prepare,
    .forward = forward,
    .inverse = inverse,
    .input = SPACE_CARTESIAN,
    .output = SPACE_CARTESIAN,
};
