/* A transformer answers one verb with its definitions and options: a plan, or a choice of plans for each point. */
#ifndef ENGINE_TRANSFORMER_H
#define ENGINE_TRANSFORMER_H

#include "engine/crs/search/options.h"
#include "engine/operation/plan.h"

typedef enum {
    VERB_PROJ_FWD,
    VERB_PROJ_INV,
    VERB_CS2CS_TRANSFORM,
    VERB_PROJ_TRANSFORM,
    VERB_CCT_FWD,
    VERB_CCT_INV,
    VERB_BARE_PROJECTION, /* the plan that factors_at takes */
} Verb;

typedef struct {
    Verb verb;
    const char *definition; /* UTF-8: the projection, operation or source CRS */
    const char *target;     /* the target CRS, for the two verbs that have one */
    Options options;
    bool quiet; /* it is not the user's own request, so nothing is logged */
} Request;

/* What one of the first two coordinates is, for reading text and wording errors. */
typedef enum { AXIS_UNKNOWN, AXIS_LONGITUDE, AXIS_LATITUDE, AXIS_LINEAR } AxisRole;

typedef struct {
    AxisRole roles[2];
    double degrees_per_unit; /* where they are angles */
    bool geocentric;
    int srid;         /* the EPSG or ESRI code of the CRS at this end, or 0 */
    bool north_first; /* that CRS has latitude or northing first */
} Endpoint;

/* The operation that a point took. */
typedef struct {
    const char *name;
    double accuracy; /* metres; NaN if unknown */
    bool ballpark;
} Provenance;

typedef struct Transformer {
    Endpoint source, target;
    const Plan *plan;      /* if every point takes the same one; else NULL */
    Provenance provenance; /* of that plan */
    struct Choice *choice; /* otherwise */
} Transformer;

/* The transformer lives in `arena`, which must stay where it is: plans that are compiled on first need go there too.
 * It keeps nothing of the request. */
Transformer *transformer_open(Context *context, Arena *arena, const Request *request, Error *error);

/* One point, in place; unchanged after a failure. `provenance` may be NULL. */
bool transformer_point(Transformer *transformer, Coord *point, const Provenance **provenance, Error *error);

/* For a row's hot path: the plan to try first on a point, or NULL if finding it would allocate. */
const Plan *transformer_pick(Transformer *transformer, double x, double y, double z);

/* A block, in place, to the same bits. Points that fail get NaN in x and y and are counted in `failures`, as are points
 * that came as NaN; transformer_point says why one failed. Fails only for what is no point's fault, such as a file. */
bool transformer_block(Transformer *transformer, Block *block, size_t *failures, Error *error);

#endif
