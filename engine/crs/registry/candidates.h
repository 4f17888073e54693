/* Finds, through indexes, the registry's CRSs that a definition may be. */
#ifndef ENGINE_CRS_REGISTRY_CANDIDATES_H
#define ENGINE_CRS_REGISTRY_CANDIDATES_H

#include "engine/crs/registry/registry.h"

typedef struct Candidates {
    Registry *registry;
    Arena *arena;
    Error *error;
    /* Called for each; it fails with the error. */
    bool (*offer)(struct Candidates *candidates, const Crs *crs);
} Candidates;

/* Geodetic or vertical CRSs on this datum or, if it has no identifier, on its ellipsoid. */
bool candidates_by_datum(Candidates *candidates, const Crs *crs);
/* Projected CRSs with this one's projection, on its datum if that has an identifier. */
bool candidates_by_projection(Candidates *candidates, const Crs *crs);
/* Projected CRSs that the registry holds only as text. Each must be parsed, so this is the slow way. */
bool candidates_from_texts(Candidates *candidates, const Crs *crs);
/* Compound CRSs with this horizontal part. */
bool candidates_by_horizontal(Candidates *candidates, Identifier horizontal);

#endif
