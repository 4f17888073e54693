/* Which CRS of the registry a definition is. */
#ifndef ENGINE_CRS_IDENTIFY_H
#define ENGINE_CRS_IDENTIFY_H

#include "engine/crs/model.h"
#include "engine/operation/context.h"

enum {
    CONFIDENCE_EXACT = 100,     /* the same definition, under its name or an alias */
    CONFIDENCE_NAMED = 90,      /* the same but for axis order, under its name or an alias */
    CONFIDENCE_EQUIVALENT = 70, /* the same definition under another name, perhaps but for axis order */
    CONFIDENCE_ELLIPSOID = 50,  /* the same as far as it goes, but the text does not say which datum */
    CONFIDENCE_NAME_ONLY = 25,  /* the name or code of something else */
};

typedef struct {
    Identifier id;
    const char *name;
    int confidence;
    bool deprecated, same_axis_order;
    bool spelt_alike; /* its official name is the definition's, letter for letter */
    bool own_code;    /* the definition carries this code, and bears it out */
} CrsMatch;

typedef struct {
    CrsMatch *items; /* best first */
    size_t count;
} CrsMatches;

bool crs_identify(Context *context, Arena *arena, const Crs *crs, CrsMatches *matches, Error *error);
/* The first match, if it is good enough to act on: equivalent, or the one that fits a text without a datum. Else NULL.
 */
const CrsMatch *crs_best_match(const CrsMatches *matches);

#endif
