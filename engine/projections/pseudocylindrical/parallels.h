/* Maps whose parallels are straight and evenly divided: x = lam · width(phi), y = y(phi).
 * A formula says where a parallel lies, a design gives the formula its constants, and the rest is shared. */
#ifndef ENGINE_PROJECTIONS_PSEUDOCYLINDRICAL_PARALLELS_H
#define ENGINE_PROJECTIONS_PSEUDOCYLINDRICAL_PARALLELS_H

#include "engine/earth/latitudes.h"
#include "engine/math/quick.h"
#include "engine/operation/operation.h"

typedef struct {
    double phi, y;
    double width; /* of one radian of longitude; NaN where there is no such parallel */
} MapParallel;

typedef struct ParallelMap ParallelMap;

typedef struct {
    MapParallel (*at_latitude)(const ParallelMap *map, double phi);
    MapParallel (*at_ordinate)(const ParallelMap *map, double y); /* y is between the map's south and north */
    /* May be NULL. Derives constants from the parameters. */
    bool (*prepare)(ParallelMap *map, Setup *setup);
} Formula;

typedef struct {
    const Formula *formula;
    double p, q, r, s, u; /* each formula says what they mean; as a rule p scales x and q scales y */
    const void *table;
} Design;

enum { GUIDE_STEPS = 128 };

/* The root of a map's equation at even steps from 0, so that Newton's method needs one step as a rule. */
typedef struct {
    double steps_per_unit, roots[GUIDE_STEPS + 1];
} Guide;

struct ParallelMap {
    Design design;
    double south, north; /* the poles' y, unless `prepare` sets others */
    union {
        struct {
            double m, n, q, alpha, latitude;
        } given; /* the parameters, as declared */
        struct {
            double limit;    /* its greatest value */
            double greatest; /* of its equation's left side */
            double pace;     /* its rate with the latitude at the pole */
        } angle;             /* of a map that is drawn from an auxiliary angle */
    };
    double es;
    const AuxiliaryLatitude *auxiliary;
    Guide guide;
};

#define GIVEN(member) offsetof(ParallelMap, given.member)

bool parallels_setup(void *state, Setup *setup);
Status parallels_project(const void *state, LonLat in, XY *out);
Status parallels_unproject(const void *state, XY in, LonLat *out);
/* Gives the map the ellipsoid's eccentricity and one of its auxiliary latitudes. */
bool parallels_use_latitude(ParallelMap *map, Setup *setup, void (*init)(AuxiliaryLatitude *, const Ellipsoid *));

/* Fills the guide from `solve`, for arguments from 0 to `span`. `solve` may itself consult the guide. */
void parallels_guide(ParallelMap *map, double (*solve)(const ParallelMap *, double), double span);

/* The cubic through the four nearest entries, for t ≥ 0. */
static inline double guide_guess(const Guide *guide, double t) {
    double place = t * guide->steps_per_unit;
    int i = place > 1 ? place < GUIDE_STEPS - 2 ? (int)place : GUIDE_STEPS - 2 : 1;
    const double *root = &guide->roots[i];
    double past = place - i, second = root[1] - 2 * root[0] + root[-1];
    double third = root[2] - root[-1] - 3 * (root[1] - root[0]);
    return root[0] + past * (root[1] - root[0]) + past * (past - 1) * (second / 2 + (past + 1) * (third * (1.0 / 6)));
}

/* Defines operation_<key>. The last arguments initialise its Design. */
#define PARALLEL_MAP(key, title, group, flags, declared, typical, ...)                                                 \
    static const Design key##_design = {__VA_ARGS__};                                                                  \
    const Operation operation_##key = {.id = #key,                                                                     \
                                       .name = (title),                                                                \
                                       .kind = OPERATION_PROJECTION,                                                   \
                                       .family = (group),                                                              \
                                       .traits = (flags),                                                              \
                                       .parameters = (declared),                                                       \
                                       .example = (typical),                                                           \
                                       .state_size = sizeof(ParallelMap),                                              \
                                       .constants = &key##_design,                                                     \
                                       .setup = parallels_setup,                                                       \
                                       .project = parallels_project,                                                   \
                                       .unproject = parallels_unproject}

/* The usual cases: on the sphere alone, with parameters or without. */
#define PSEUDOCYLINDER_WITH(key, title, flags, declared, typical, ...)                                                 \
    PARALLEL_MAP(key, title, "pseudocylindrical", TRAIT_SPHERE_ONLY | (flags), declared, typical, __VA_ARGS__)
#define PSEUDOCYLINDER(key, title, flags, ...) PSEUDOCYLINDER_WITH(key, title, flags, NULL, NULL, __VA_ARGS__)
#define CYLINDER(key, title, ...)                                                                                      \
    PARALLEL_MAP(key, title, "cylindrical", TRAIT_SPHERE_ONLY | TRAIT_WRAPS, NULL, NULL, __VA_ARGS__)

/* The latitude with this sine. One that misses 1 by rounding alone is the pole. */
static inline double latitude_of_sine(double sine) {
    return fabs(sine) > 1 - 5e-16 ? copysign(HALF_PI, sine) : quick_asin(sine);
}

/* The square root of what is negative by rounding alone. */
static inline double root_of_positive(double value) {
    return sqrt(value < 0 ? 0 : value);
}

static inline double cosine_of_sine(double sine) {
    return root_of_positive((1 - sine) * (1 + sine));
}

#endif
