/* Points, as steps pass them on. */
#ifndef ENGINE_OPERATION_COORDINATE_H
#define ENGINE_OPERATION_COORDINATE_H

#include <stddef.h>

typedef struct {
    double lam, phi; /* longitude and latitude, radians */
} LonLat;

typedef struct {
    double x, y;
} XY;

/* t is NaN when the point has no epoch. */
typedef struct {
    double x, y, z, t;
} Coord;

enum { BLOCK_SIZE = 256 };

/* Points as a structure of arrays. Vector code may read and write past `count`, up to the next multiple of 8. */
typedef struct {
    _Alignas(64) double x[BLOCK_SIZE];
    double y[BLOCK_SIZE], z[BLOCK_SIZE], t[BLOCK_SIZE];
    size_t count;
} Block;

/* Gives all its points one epoch. Whole vectors are written, which compilers do without a loop for the rest. */
static inline void block_set_epoch(Block *block, double epoch) {
    for (size_t i = 0, count = block->count; i < count; i += 8)
#pragma GCC unroll 8
        for (size_t lane = 0; lane < 8; lane++)
            block->t[i + lane] = epoch;
}

/* Past this an epoch is a date or a count of seconds, and a rate of centimetres a year would move a point kilometres.
 */
#define LARGEST_YEAR 1e4

/* What became of one point. */
typedef enum {
    STATUS_OK,
    STATUS_INVALID,      /* not a coordinate: a latitude past the pole, or not finite */
    STATUS_OFF_MAP,      /* outside the operation's domain */
    STATUS_NO_SOLUTION,  /* an iteration did not settle */
    STATUS_NO_EPOCH,     /* the operation needs t */
    STATUS_NO_YEAR,      /* t is beyond LARGEST_YEAR */
    STATUS_NO_DATE,      /* t is no date in its unit */
    STATUS_OUTSIDE_GRID, /* no grid or model covers it */
    STATUS_NO_DATA,      /* the grid has no value there */
    STATUS_TROUBLE,      /* no fault of the point: a file could not be read. The reason is in Context.trouble. */
} Status;

/* What the first two coordinates at one end of an operation are. */
typedef enum {
    SPACE_ANY,       /* whatever the neighbouring step has */
    SPACE_RADIANS,   /* longitude and latitude */
    SPACE_DEGREES,   /* the same, after unitconvert */
    SPACE_PROJECTED, /* easting and northing */
    SPACE_CARTESIAN, /* geocentric or topocentric */
} Space;

#endif
