/* The box that holds a transformed box. */
#ifndef ENGINE_BOUNDS_H
#define ENGINE_BOUNDS_H

#include "engine/transformer.h"

/* A box is west, south, east and north, for a transformer that takes and gives x/y order. Where x is a longitude, west
 * is greater than east across the antimeridian. Parts of the box that cannot be transformed are left out; if that is
 * all of it, the error is that of its centre. */
bool bounds_transform(Transformer *transformer, const double box[4], double result[4], Error *error);

#endif
