/* Finds the triangle around a point, or the nearest one: a packed tree of boxes, in the order of a Z curve. */
#ifndef ENGINE_TRANSFORMATIONS_GRIDDED_TRIANGLE_INDEX_H
#define ENGINE_TRANSFORMATIONS_GRIDDED_TRIANGLE_INDEX_H

#include <stdint.h>

#include "base/arena.h"
#include "engine/operation/coordinate.h"
#include "grids/grid.h"

typedef struct {
    uint32_t corners[3];
    uint32_t number; /* in the file: of equally near triangles, the first counts */
    uint32_t key;    /* for the index */
} Triangle;

enum { TRIANGLE_INDEX_LEVELS = 16 };

typedef struct {
    const XY *vertices;
    Triangle *triangles;
    size_t count;
    /* Box i of a level holds the next few items of the level below, or at level 0 triangles. The top has one box. */
    GridBox *boxes[TRIANGLE_INDEX_LEVELS];
    size_t box_counts[TRIANGLE_INDEX_LEVELS];
    int levels;
} TriangleIndex;

typedef enum { NEAREST_NONE, NEAREST_SIDE, NEAREST_CENTROID } Nearness;

/* With the first three members set. It drops triangles that have no area, and reorders the rest. */
bool triangle_index_build(TriangleIndex *index, Arena *arena);

/* Each gives NULL if there is none. */
const Triangle *triangle_around(const TriangleIndex *index, XY point);
const Triangle *triangle_nearest(const TriangleIndex *index, XY point, Nearness measure);

/* The point's barycentric coordinates. */
void triangle_weights(const TriangleIndex *index, const Triangle *triangle, XY point, double weights[3]);

#endif
