/* A grid file, opened for one use, and the grids that it holds. Opening reads headers alone. */
#ifndef GRIDS_GRID_H
#define GRIDS_GRID_H

#include "grids/source.h"

enum {
    MAX_CHANNELS = 3,
    MAX_GRID_SIDE = 1 << 24, /* nodes */
    MAX_SUBGRIDS = 4096,
    MAX_TILES = 1 << 22,
    MAX_TILE_BYTES = 256 << 20, /* decoded */
    USUAL_TILE_NODES = 1 << 16, /* where the format leaves the size to us */
};

#define GRID_TURN 6.28318530717958647693
#define GRID_DEGREE (GRID_TURN / 360)
#define GRID_ARC_SECOND (GRID_DEGREE / 3600)

/* What a grid is wanted for, which decides its channels. */
typedef enum {
    USE_HORIZONTAL,      /* east and north, radians */
    USE_VERTICAL,        /* metres */
    USE_TRANSLATION,     /* geocentric X, Y and Z, metres */
    USE_VELOCITY,        /* east, north and up, metres a year */
    USE_DISPLACEMENT_2D, /* east and north, in metres or radians */
    USE_DISPLACEMENT_3D, /* the same, and up in metres */
} GridUse;

typedef enum { UNIT_UNSTATED, UNIT_OF_LENGTH, UNIT_OF_ANGLE } GridUnitKind;

typedef struct {
    double west, south, east, north;
} GridBox;

/* Node (column, row) lies at (x0 + column · dx, y0 + row · dy), in the file's own order: either step may be negative.
 * Coordinates are radians, unless the grid is projected. */
typedef struct Grid {
    /* The format's reader fills these. */
    double x0, y0, dx, dy;
    int width, height;
    int tile_width, tile_height;
    bool projected;
    double units[MAX_CHANNELS]; /* from a stored value to the use's unit, with the sign */
    GridUnitKind unit_kind;     /* of the first channel */
    bool hides_nodata;          /* absurdly large values also stand for no data */
    const char *name, *parent_name;
    uint64_t offset;    /* where its data are, in the format's terms */
    const void *layout; /* whatever else the format needs */

    struct GridFile *file;
    int channels;
    double per_x, per_y; /* 1/dx and 1/dy */
    GridBox box;         /* what it covers, with the tolerance at the edges */
    bool wraps;          /* the first column follows the last, round the globe */
    struct Grid *parent, *first_child, *last_child, *next_sibling;
    struct Grid *next_in_bucket; /* of the names, while the grids are nested */
    int tiles_across, tiles_down;
    struct Tile **tiles;
} Grid;

typedef struct GridFile {
    struct GridFile *next;
    GridStore *store;
    int references;
    Arena arena;
    Source source;
    const struct GridFormat *format;
    GridUse use;
    Grid **grids;
    size_t count;
    Grid *first_root;
    void *reader; /* the format's */
} GridFile;

/* Shares the file if it is open already. With PLACE_NONE it gives the null grid: zeros, everywhere. */
GridFile *grid_file_open(GridStore *store, const Location *location, GridUse use, Error *error);
void grid_file_release(GridFile *file);
/* "NTv2", "GeoTIFF" and so on, told from the content; NULL if the file is no grid or cannot be read. */
const char *grid_file_format(GridStore *store, const Location *location);

/* The finest grid of the file that covers the point, or NULL. */
Grid *grid_file_find(const GridFile *file, double x, double y);
/* Whether one covers all that the other does. */
bool grid_encloses(const Grid *outer, const Grid *inner);

/* The whole turns that bring a longitude into the grid's range; 0 for a projected grid. */
double grid_turns_to(const Grid *grid, double x);

static inline bool grid_covers(const Grid *grid, double x, double y) {
    if (!(y >= grid->box.south && y <= grid->box.north))
        return false;
    if (x >= grid->box.west && x <= grid->box.east)
        return true;
    x += grid_turns_to(grid, x);
    return x >= grid->box.west && x <= grid->box.east;
}

#endif
