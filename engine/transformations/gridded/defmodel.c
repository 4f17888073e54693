/* Multi-component time-based deformation: the sum of gridded displacements, each scaled by a function of time. */
#include "engine/transformations/gridded/defmodel.h"

enum { MAX_ITERATIONS = 20 };

static const Parameter parameters[] = {
    {"model", PARAM_TEXT, REQUIRED, offsetof(DeformationModel, name), "the model's JSON master file"},
    {0},
};

/* East and north are in the model's unit: radians or metres. */
typedef struct {
    double east, north, up;
} Displacement;

/* A length on the ground, in the model's coordinates. */
static double on_ground(const DeformationModel *model, double metres) {
    return model->geographic ? metres / model->ellipsoid.a : metres;
}

/* Moves a point to the nearest place in the box, and gives how far that was. */
static double move_into(const DeformationModel *model, const GridBox *box, LonLat *at) {
    if (model->geographic && !(at->lam >= box->west && at->lam <= box->east))
        at->lam -= TWO_PI * rint((at->lam - (box->west + box->east) / 2) / TWO_PI);
    LonLat given = *at;
    *at = (LonLat){clamp(at->lam, box->west, box->east), clamp(at->phi, box->south, box->north)};
    return fmax(fabs(given.lam - at->lam), fabs(given.phi - at->phi));
}

static LonLat corner_position(const GridCell *cell, int corner) {
    return (LonLat){cell->x0 + (cell->column + (corner & 1)) * cell->grid->dx,
                    cell->grid->y0 + (cell->row + (corner >> 1)) * cell->grid->dy};
}

/* Near a pole east and north turn from node to node, so there the geocentric vectors are what is interpolated. */
static Displacement interpolate(const GridCell *cell, LonLat at, bool geocentric, const double units[MAX_CHANNELS]) {
    Displacement sum = {0};
    for (int corner = 0; corner < 4; corner++) {
        double weight = grid_cell_weight(cell, corner);
        const float *values = cell->corners[corner];
        Displacement node = {values[0] * units[0], values[1] * units[1], values[2] * units[2]};
        if (geocentric) {
            LonLat place = corner_position(cell, corner);
            place.lam -= at.lam;
            Vector vector = gridded_from_local(place, node.east, node.north, 0);
            node = (Displacement){vector.y, vector.z * cos(at.phi) - vector.x * sin(at.phi), node.up};
        }
        sum = (Displacement){sum.east + weight * node.east, sum.north + weight * node.north, sum.up + weight * node.up};
    }
    return sum;
}

static Status component_at(const DeformationModel *model, const ModelComponent *component, LonLat at,
                           Displacement *out) {
    GridCell cell;
    Status status = gridded_cell(model->context, component->grid, NULL, at, &cell);
    *out = (Displacement){0};
    if (status != STATUS_OK)
        return status == STATUS_OUTSIDE_GRID ? STATUS_OK : status;
    bool vertical = component->grid->use == USE_VERTICAL;
    GridUnitKind kind = cell.grid->unit_kind;
    if (!vertical && kind != UNIT_UNSTATED && (kind == UNIT_OF_ANGLE) != model->offsets_are_angles) {
        source_fail(&cell.grid->file->source, &model->context->trouble,
                    "does not have the unit that model \"%s\" states", excerpt(model->name).text);
        return STATUS_TROUBLE;
    }
    if (!vertical && kind == UNIT_UNSTATED && model->offsets_are_angles)
        cell.units[0] = cell.units[1] = DEGREE;
    *out = interpolate(&cell, at, component->interpolates_geocentric, cell.units);
    if (vertical)
        *out = (Displacement){.up = out->east};
    return isfinite(out->east + out->north + out->up) ? STATUS_OK : STATUS_NO_DATA;
}

static Status displacement_at(const DeformationModel *model, LonLat at, double epoch, Displacement *sum) {
    *sum = (Displacement){0};
    for (const ModelComponent *component = model->components; component < model->components + model->count;
         component++) {
        LonLat inside = at;
        if (move_into(model, &component->extent, &inside) > on_ground(model, 1e-3))
            continue;
        double factor = time_function_at(&component->time, epoch);
        Displacement part = {0};
        Status status = factor == 0 ? STATUS_OK : component_at(model, component, inside, &part);
        if (status != STATUS_OK)
            return status;
        *sum = (Displacement){sum->east + factor * part.east, sum->north + factor * part.north,
                              sum->up + factor * part.up};
    }
    return STATUS_OK;
}

static Vector on_ellipsoid(const Ellipsoid *ellipsoid, LonLat at) {
    double normal = ellipsoid->a * prime_vertical_radius(ellipsoid, sin(at.phi)), from_axis = normal * cos(at.phi);
    return (Vector){from_axis * cos(at.lam), from_axis * sin(at.lam), normal * ellipsoid->one_es * sin(at.phi)};
}

/* Moves `from` by `sign` times a displacement whose directions and scale are those at `at`. */
static LonLat displace(const DeformationModel *model, LonLat from, LonLat at, Displacement by, double sign) {
    const Ellipsoid *ellipsoid = &model->ellipsoid;
    if (by.east == 0 && by.north == 0)
        return from;
    if (model->adds_geocentric) {
        Vector start = on_ellipsoid(ellipsoid, from), step = gridded_from_local(at, sign * by.east, sign * by.north, 0);
        return gridded_position(ellipsoid, (Vector){start.x + step.x, start.y + step.y, start.z + step.z});
    }
    if (model->geographic && !model->offsets_are_angles) {
        by.east /= ellipsoid->a * prime_vertical_radius(ellipsoid, sin(at.phi)) * cos(at.phi);
        by.north /= ellipsoid->a * meridian_radius(ellipsoid, sin(at.phi));
    }
    return (LonLat){from.lam + sign * by.east, from.phi + sign * by.north};
}

static Status check_epoch(const DeformationModel *model, double epoch) {
    return isnan(epoch)                                              ? STATUS_NO_EPOCH
           : epoch < model->first_epoch || epoch > model->last_epoch ? STATUS_OUTSIDE_GRID
                                                                     : STATUS_OK;
}

static Status finish(const DeformationModel *model, LonLat at, double up, Coord *point) {
    *point = (Coord){at.lam, at.phi, point->z + up, point->t};
    return model->geographic && fabs(at.phi) > HALF_PI ? STATUS_OFF_MAP : STATUS_OK;
}

static Status forward(const void *state, Coord *point) {
    const DeformationModel *model = state;
    LonLat given = {point->x, point->y}, inside = given;
    Displacement by;
    Status status = check_epoch(model, point->t);
    if (status == STATUS_OK && move_into(model, &model->extent, &inside) > on_ground(model, 1e-3))
        return STATUS_OUTSIDE_GRID;
    if (status == STATUS_OK)
        status = displacement_at(model, inside, point->t, &by);
    return status == STATUS_OK ? finish(model, displace(model, given, given, by, 1), by.up, point) : status;
}

static double separation(const DeformationModel *model, LonLat a, LonLat b) {
    return fabs(a.phi - b.phi) + fabs(model->geographic ? wrap_longitude(a.lam - b.lam) * cos(a.phi) : a.lam - b.lam);
}

/* The displaced point may lie outside the extent; it is where it came from that must not. */
static Status inverse(const void *state, Coord *point) {
    const DeformationModel *model = state;
    LonLat given = {point->x, point->y}, guess = given;
    Status status = check_epoch(model, point->t);
    for (int i = 0; i < MAX_ITERATIONS && status == STATUS_OK; i++) {
        LonLat inside = guess;
        Displacement by;
        double outside = move_into(model, &model->extent, &inside);
        status = displacement_at(model, inside, point->t, &by);
        LonLat next = displace(model, given, guess, by, -1);
        if (status == STATUS_OK && separation(model, next, guess) < on_ground(model, 1e-6))
            return outside > on_ground(model, 1e-3) ? STATUS_OUTSIDE_GRID : finish(model, next, -by.up, point);
        guess = next;
        if (!isfinite(guess.lam + guess.phi))
            break;
    }
    return status == STATUS_OK ? STATUS_NO_SOLUTION : status;
}

static bool prepare(void *state, Setup *setup) {
    DeformationModel *model = state;
    if (!deformation_model_read(model, setup))
        return false;
    setup->input = setup->output = model->geographic ? SPACE_RADIANS : SPACE_PROJECTED;
    return true;
}

const Operation operation_defmodel = {
    .id = "defmodel",
    .name = "Deformation model",
    .kind = OPERATION_TRANSFORMATION,
    .family = "gridded",
    .parameters = parameters,
    .state_size = sizeof(DeformationModel),
    .setup = prepare,
    .forward = forward,
    .inverse = inverse,
};
