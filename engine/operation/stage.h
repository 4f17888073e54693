/* Stages: what a plan is made of. */
#ifndef ENGINE_OPERATION_STAGE_H
#define ENGINE_OPERATION_STAGE_H

#include "engine/operation/operation.h"

/* A single point travels with x and y in registers, and the rest here. */
typedef struct {
    double z, t;
    Status status;
} Flight;

/* Both refuse a point by giving NaN for x. */
typedef XY PointCode(const void *state, double x, double y, Flight *flight);
typedef void BlockCode(const void *restrict state, Block *restrict block);

/* One formula at each width. Where there is no block code, the points of a block run one by one. */
struct Kernel {
    PointCode *point[SIMD_WIDTHS];
    BlockCode *block[SIMD_WIDTHS];
};

/* The commonest linear step, which a single point takes without a call: x and y, perhaps swapped, times factors. */
typedef struct {
    bool swap;
    double x, y;
} Scaling;

typedef enum { STAGE_CODE, STAGE_SCALE, STAGE_SAVE, STAGE_RESTORE } StageKind;

/* How many values push may hold at once. */
enum { MAX_SAVED = 16 };

typedef struct Stage {
    StageKind kind;
    PointCode *point;
    BlockCode *block;
    const void *state;
    Scaling scaling;      /* STAGE_SCALE */
    int coordinate, slot; /* STAGE_SAVE and STAGE_RESTORE */
    const char *id;       /* for errors, as are the next two */
    bool inverted;
    Space input;
} Stage;

/* Gives NaN for x and y to each point that has a coordinate that is not finite, and counts them. */
size_t block_mark_failures(Block *block, SimdWidth width);

/* Setup's frame and ellipsoid, as the code around a projection's mathematics uses them. */
typedef struct {
    double lam0, scale, per_scale, x0, y0;
    double widest; /* the largest |lam| that an inverse may give */
    bool over;
} Placement;

/* Past this a longitude is more likely a projected coordinate given by mistake than a few turns of the globe. */
#define LARGEST_LONGITUDE 10.0

#endif
