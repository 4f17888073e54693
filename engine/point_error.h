/* Wording a failed point in the terms in which it was given. */
#ifndef ENGINE_POINT_ERROR_H
#define ENGINE_POINT_ERROR_H

#include "engine/transformer.h"

/* If the point's angles are out of range for the source, replaces the error with one that names the likely mistake. */
void endpoint_explain(const Endpoint *source, Coord given, Error *error);

#endif
