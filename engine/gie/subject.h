/* What a gie script is testing: an operation, or the way between two CRSs. */
#ifndef ENGINE_GIE_SUBJECT_H
#define ENGINE_GIE_SUBJECT_H

#include "engine/earth/geodesic.h"
#include "engine/transformer.h"

typedef struct {
    Context *context;
    Arena arena;
    const char *name;                /* NULL until there is something to test */
    const char *definition, *target; /* as in a Request */
    Transformer *transformers[2];    /* forward and inverse, opened on first use */
    bool has_ruler;
    Geodesic ruler;
} GieSubject;

/* Each copies the text, and drops what was tested before, except the other CRS of an unfinished pair. */
bool gie_subject_set_operation(GieSubject *subject, const char *text, Error *error);
bool gie_subject_set_crs(GieSubject *subject, const char *text, bool is_target, Error *error);
void gie_subject_clear(GieSubject *subject);

bool gie_subject_run(GieSubject *subject, bool inverse, Coord *point, Error *error);
/* Between two results of a direction that has run: in metres along the ellipsoid if they are angles. */
double gie_subject_distance(GieSubject *subject, bool inverse, Coord a, Coord b);

#endif
