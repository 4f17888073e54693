/* A lattice over the whole box, not only its outline, finds roughly where each coordinate is greatest and least, and a
 * compass search (Kolda, Lewis and Torczon 2003, "Optimization by direct search") then closes in on each. */
#include "engine/bounds.h"

#include "engine/math/constants.h"
#include <string.h>

enum { CELLS = 32, MAX_ROUNDS = 100 };
#define SMALLEST_STRIDE 0x1p-40
#define POLES_APART 5e-5 /* of a turn: 2 km */

enum { WEST, SOUTH, EAST, NORTH, SIDES };

typedef struct {
    double u, v; /* from 0 to 1 across the box */
    XY image;    /* NaN where there is none; a longitude is unwrapped */
} Sample;

typedef struct {
    Transformer *transformer;
    double box[SIDES];
    double source_turn, turn; /* 360° in the source's and the target's unit, or 0 if it has no longitudes */
    Sample extremes[SIDES];
    bool unwrapped, circles_pole;
    Error *error;
} Survey;

static double turn_of(const Endpoint *end) {
    return end->roles[0] == AXIS_LONGITUDE ? 360 / end->degrees_per_unit : 0;
}

static Coord point_at(const Survey *survey, double u, double v) {
    const double *box = survey->box;
    double x = u < 1 ? box[WEST] + u * (box[EAST] - box[WEST]) : box[EAST];
    double y = v < 1 ? box[SOUTH] + v * (box[NORTH] - box[SOUTH]) : box[NORTH];
    return (Coord){x, y, 0, NAN};
}

static bool find_images(Survey *survey, Sample *samples, size_t count) {
    Block block;
    size_t failures;
    block.count = count;
    for (size_t i = 0; i < count; i++) {
        Coord point = point_at(survey, samples[i].u, samples[i].v);
        block.x[i] = point.x;
        block.y[i] = point.y;
        block.z[i] = point.z;
        block.t[i] = point.t;
    }
    if (!transformer_block(survey->transformer, &block, &failures, survey->error))
        return false;
    for (size_t i = 0; i < count; i++) {
        /* The longitude of a pole says nothing, nor much that of a point within a metre of it. */
        bool at_pole = survey->turn && !survey->source_turn && fabs(block.y[i]) > survey->turn / 4 * (1 - 1e-7);
        samples[i].image = (XY){at_pole ? NAN : block.x[i], block.y[i]};
    }
    return true;
}

static double unwrap(Survey *survey, double x, double neighbour) {
    double turns = survey->turn && !isnan(x - neighbour) ? rint((x - neighbour) / survey->turn) : 0;
    survey->unwrapped |= turns != 0;
    return x - turns * survey->turn;
}

static double reach(const Sample *sample, int side) {
    double value = side == WEST || side == EAST ? sample->image.x : sample->image.y;
    return side == WEST || side == SOUTH ? -value : value;
}

static double off_centre(const Sample *sample) {
    return fabs(sample->u - 0.5) + fabs(sample->v - 0.5);
}

/* Of equals the innermost is kept: from one beside the outline of a world map the search could not climb. */
static bool offer(Survey *survey, const Sample *sample, int side) {
    Sample *extreme = &survey->extremes[side];
    bool further = !isnan(reach(sample, side)) && !(reach(sample, side) <= reach(extreme, side));
    if (further || (reach(sample, side) == reach(extreme, side) && off_centre(sample) < off_centre(extreme)))
        *extreme = *sample;
    return further;
}

/* Each longitude is unwrapped to lie by its neighbour's. Around a pole that cannot be done for both neighbours. */
static bool walk_lattice(Survey *survey) {
    Sample row[CELLS + 1];
    double below[CELLS + 1], last = NAN;
    for (int j = 0; j <= CELLS; j++) {
        for (int i = 0; i <= CELLS; i++)
            row[i] = (Sample){(double)i / CELLS, (double)j / CELLS};
        if (!find_images(survey, row, COUNT_OF(row)))
            return false;
        for (int i = 0; i <= CELLS; i++) {
            double left = i ? row[i - 1].image.x : NAN, under = j ? below[i] : NAN;
            double x = unwrap(survey, row[i].image.x, !isnan(left) ? left : !isnan(under) ? under : last);
            survey->circles_pole |= survey->turn && fabs(x - under) > survey->turn * 0.51;
            below[i] = row[i].image.x = x;
            last = isnan(x) ? last : x;
            for (int side = 0; side < SIDES; side++)
                offer(survey, &row[i], side);
        }
    }
    return true;
}

static bool close_in(Survey *survey, int side) {
    static const int compass[8][2] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}};
    double stride = 0.5 / CELLS;
    for (int round = 0; round < MAX_ROUNDS && stride >= SMALLEST_STRIDE; round++) {
        Sample centre = survey->extremes[side], around[COUNT_OF(compass)];
        for (size_t i = 0; i < COUNT_OF(around); i++)
            around[i] = (Sample){clamp(centre.u + compass[i][0] * stride, 0, 1),
                                 clamp(centre.v + compass[i][1] * stride, 0, 1)};
        if (!find_images(survey, around, COUNT_OF(around)))
            return false;
        bool moved = false;
        for (size_t i = 0; i < COUNT_OF(around); i++) {
            around[i].image.x = unwrap(survey, around[i].image.x, centre.image.x);
            moved |= offer(survey, &around[i], side);
        }
        stride = moved ? stride : stride / 2;
    }
    return true;
}

static void settle_angles(const Survey *survey, double result[SIDES]) {
    double half = survey->turn / 2, slack = survey->turn * 1e-11;
    if (survey->circles_pole || !(result[EAST] - result[WEST] < survey->turn - slack)) {
        result[WEST] = -half;
        result[EAST] = half;
    } else if (survey->unwrapped || survey->box[EAST] > survey->source_turn / 2) {
        result[WEST] -= survey->turn * floor((result[WEST] + half + slack) / survey->turn);
        result[EAST] -= survey->turn * ceil((result[EAST] - half - slack) / survey->turn);
    }
    /* A cap around one datum's pole holds the other's too, which the search cannot find from where meridians meet. */
    bool is_belt = survey->source_turn && survey->box[EAST] - survey->box[WEST] >= survey->source_turn;
    for (int side = SOUTH; side <= NORTH; side += NORTH - SOUTH) {
        bool is_cap = is_belt && fabs(survey->box[side]) >= survey->source_turn / 4;
        if (half / 2 - fabs(result[side]) < (is_cap ? survey->turn * POLES_APART : slack))
            result[side] = copysign(half / 2, result[side]);
    }
}

static bool check_box(Survey *survey) {
    double *box = survey->box;
    if (survey->source_turn && box[WEST] > box[EAST])
        box[EAST] += survey->source_turn;
    if (survey->transformer->source.geocentric || survey->transformer->target.geocentric)
        return FAIL(
            survey->error, ERROR_BAD_VALUE,
            "a box needs geographic or projected CRSs, not geocentric ones; use the geographic CRS of the same datum");
    if (box[WEST] > box[EAST] || box[SOUTH] > box[NORTH])
        return FAIL(survey->error, ERROR_POINT_INVALID,
                    "%s %.10g is greater than %s %.10g; the order is west, south, east, north",
                    box[SOUTH] > box[NORTH] ? "south" : "west", box[box[SOUTH] > box[NORTH] ? SOUTH : WEST],
                    box[SOUTH] > box[NORTH] ? "north" : "east", box[box[SOUTH] > box[NORTH] ? NORTH : EAST]);
    double farthest = fabs(box[SOUTH]) > fabs(box[NORTH]) ? box[SOUTH] : box[NORTH];
    if (survey->source_turn && fabs(farthest) > survey->source_turn / 4 * (1 + 1e-12))
        return FAIL(survey->error, ERROR_POINT_INVALID,
                    "latitude %.10g is past the pole; the order is west, south, east, north", farthest);
    return true;
}

bool bounds_transform(Transformer *transformer, const double box[4], double result[4], Error *error) {
    Survey survey = {transformer, .source_turn = turn_of(&transformer->source), .turn = turn_of(&transformer->target),
                     .error = error};
    memcpy(survey.box, box, sizeof survey.box);
    for (int side = 0; side < SIDES; side++)
        survey.extremes[side].image = (XY){NAN, NAN};
    if (!check_box(&survey) || !walk_lattice(&survey))
        return false;
    if (isnan(survey.extremes[NORTH].image.y)) {
        Coord centre = point_at(&survey, 0.5, 0.5);
        transformer_point(transformer, &centre, NULL, error);
        return false;
    }
    for (int side = 0; side < SIDES; side++) {
        if (!close_in(&survey, side))
            return false;
        result[side] = side == WEST || side == EAST ? survey.extremes[side].image.x : survey.extremes[side].image.y;
    }
    if (survey.turn)
        settle_angles(&survey, result);
    return true;
}
