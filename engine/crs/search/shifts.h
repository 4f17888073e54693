/* What the table of methods is made of, for methods.c and its two helpers alone. */
#ifndef ENGINE_CRS_SEARCH_SHIFTS_H
#define ENGINE_CRS_SEARCH_SHIFTS_H

#include "engine/crs/search/route.h"

typedef enum {
    SHIFT_ROTATES = 1 << 0,          /* three rotations and a scale, besides the translations */
    SHIFT_COORDINATE_FRAME = 1 << 1, /* rather than the position vector convention */
    SHIFT_RATES = 1 << 2,
    SHIFT_PIVOT = 1 << 3,
    SHIFT_ABRIDGED = 1 << 4,
    SHIFT_MILLIMETRES = 1 << 5, /* the grid's values are, unless it is a GeoTIFF */
} ShiftTrait;

/* One transformation on its way to being steps. It has a source and a target CRS. A failure sticks. */
typedef struct {
    Context *context;
    const CrsOperation *operation;
    unsigned traits;
    bool keeps_height;
    StepList *list;
    Error *error;
    bool failed;
} Shift;

/* shifts.c: by parameters. */
void shift_helmert(Shift *shift);
void shift_molodensky(Shift *shift);
void shift_longitude(Shift *shift);
void shift_angles(Shift *shift);
void shift_angles_and_height(Shift *shift);
void shift_height(Shift *shift);
void shift_height_and_slope(Shift *shift);
void shift_affine(Shift *shift);
void shift_similarity(Shift *shift);
void shift_grid_offsets(Shift *shift);
void shift_proj_string(Shift *shift);

/* Around steps that work on X, Y and Z. */
void shift_enter_geocentric(Shift *shift);
void shift_leave_geocentric(Shift *shift);
/* The geodetic datum at one end, or NULL after failing the shift. */
const Datum *shift_datum(Shift *shift, const Crs *crs);
/* -1 if the target counts depths, else 1. */
double shift_upwards(const Shift *shift);

/* gridded.c: by a grid. */
void shift_horizontal_grid(Shift *shift);
void shift_geocentric_grid(Shift *shift);
void shift_geoid(Shift *shift);
void shift_vertical_grid(Shift *shift);

#endif
