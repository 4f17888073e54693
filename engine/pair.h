/* The verbs that take two CRSs: from their texts to the routes between them, and to a transformer. */
#ifndef ENGINE_PAIR_H
#define ENGINE_PAIR_H

#include "engine/crs/search/search.h"
#include "engine/transformer.h"

/* Reads the request's CRSs, in the axis order of its verb, and searches. */
bool pair_itinerary(Context *context, Arena *arena, const Request *request, Wanted wanted, Itinerary *itinerary,
                    Error *error);

/* Fills a zeroed transformer, which lives in `arena`; nothing of `scratch` is kept. */
bool pair_open(Context *context, Arena *arena, Arena *scratch, const Request *request, Transformer *transformer,
               Error *error);

/* Adds the PROJ string of the route that the request's transformer takes at a point, or with NULL of its first. */
bool pair_write_pipeline(Context *context, const Request *request, Transformer *transformer, const Coord *point,
                         Buffer *out, Error *error);

/* What the coordinates of a CRS are. `other` is the CRS at the other end. */
Endpoint endpoint_of_crs(const Crs *crs, const Crs *other);

#endif
