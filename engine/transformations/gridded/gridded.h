/* What the operations on grids and models share. */
#ifndef ENGINE_TRANSFORMATIONS_GRIDDED_GRIDDED_H
#define ENGINE_TRANSFORMATIONS_GRIDDED_GRIDDED_H

#include "engine/operation/operation.h"
#include "engine/text/json.h"
#include "grids/list.h"

#define GRID_LIST_HELP "with commas between; @ marks an optional one, and null is zero everywhere"

/* Opens a list of grids for the life of the plan, or fails with setup->error. */
GridList *gridded_open(Setup *setup, const char *names, GridUse use);

/* The cell around a point (see grid_list_cell), and the values interpolated in it. A file's fault goes to
 * context->trouble, and stands for all points until the next run of a plan clears it. */
Status gridded_cell(Context *context, GridList *list, Grid *preferred, LonLat at, GridCell *cell);
Status gridded_sample(Context *context, GridList *list, LonLat at, double values[MAX_CHANNELS]);

/* A vector in the geocentric frame. */
typedef struct {
    double x, y, z;
} Vector;

Vector gridded_from_local(LonLat at, double east, double north, double up);
LonLat gridded_position(const Ellipsoid *ellipsoid, Vector point);

/* The translation of the point at a geographic position. */
typedef Status (*TranslationField)(const void *state, LonLat at, Vector *translation);

/* Adds factor · field to a geocentric point, with the field read where the point starts, or where it arrives. */
Status gridded_translate(TranslationField field, const void *state, const Ellipsoid *ellipsoid, double factor,
                         bool read_on_arrival, Coord *point);

/* Decimal years: the year, and the part of it that has passed. */
double decimal_year(int year, int month, int day, double seconds);
double decimal_year_now(void);

/* A JSON model while it is read. Its tree lasts until model_close, which is due whether or not it opened. */
typedef struct {
    Setup *setup;
    const char *name;
    Arena scratch;
    const Json *root;
} ModelFile;

bool model_open(ModelFile *file, Setup *setup, const char *name, const char *file_type);
void model_close(ModelFile *file);
/* Fails for a member that is absent or wrong. It never quotes the file. */
bool model_fail(const ModelFile *file, const char *key, const char *expected);
/* The number of a member's word among choices written "one|two"; `fallback` if it is absent, unless that is -1. */
bool model_choice(const ModelFile *file, const Json *object, const char *key, const char *choices, int fallback,
                  int *choice);
/* A member that is an array of at least so many items, or NULL after model_fail. */
const Json *model_array(const ModelFile *file, const Json *object, const char *key, size_t least);

#endif
