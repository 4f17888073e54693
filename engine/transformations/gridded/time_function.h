/* The time functions of a deformation model: the factor on a component's displacement at an epoch. */
#ifndef ENGINE_TRANSFORMATIONS_GRIDDED_TIME_FUNCTION_H
#define ENGINE_TRANSFORMATIONS_GRIDDED_TIME_FUNCTION_H

#include "engine/transformations/gridded/gridded.h"

typedef struct {
    double epoch, factor;
} TimeKnot;

typedef struct {
    int kind;
    double epoch;                                   /* of reference, or of the step */
    double end, relaxation, before, initial, final; /* exponential */
    const TimeKnot *knots;                          /* piecewise */
    size_t knot_count;
    int before_first, after_last;
} TimeFunction;

bool time_function_read(const ModelFile *file, const Json *object, TimeFunction *function);
double time_function_at(const TimeFunction *function, double epoch);

/* A member such as "2016-11-14T00:00:00Z", in decimal years. */
bool model_epoch(const ModelFile *file, const Json *object, const char *key, double *epoch);

#endif
