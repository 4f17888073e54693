/* A multi-component deformation model, as its master file describes it. */
#ifndef ENGINE_TRANSFORMATIONS_GRIDDED_DEFMODEL_H
#define ENGINE_TRANSFORMATIONS_GRIDDED_DEFMODEL_H

#include "engine/transformations/gridded/time_function.h"

typedef struct {
    GridBox extent;
    TimeFunction time;
    GridList *grid; /* whose use says what it displaces */
    bool interpolates_geocentric;
} ModelComponent;

/* Extents are radians if the model is geographic. */
typedef struct {
    const char *name;
    Context *context;
    bool geographic;
    Ellipsoid ellipsoid;
    bool offsets_are_angles, adds_geocentric;
    GridBox extent;
    double first_epoch, last_epoch;
    ModelComponent *components;
    size_t count;
} DeformationModel;

/* Reads the master file called model->name. Its grids are opened when a point needs them. */
bool deformation_model_read(DeformationModel *model, Setup *setup);

#endif
