/* The spatial index of a triangulation. Its size is linear in the triangles, whatever their shapes. */
#include "engine/transformations/gridded/triangle_index.h"

#include <stdlib.h>

#include "engine/math/constants.h"

enum { FANOUT = 4 };

/* A point this far outside a triangle, as a part of its size, is on its edge. */
static const double edge_tolerance = 1e-10;

static const GridBox empty_box = {INFINITY, INFINITY, -INFINITY, -INFINITY};

static XY corner(const TriangleIndex *index, const Triangle *triangle, int i) {
    return index->vertices[triangle->corners[i]];
}

/* Twice the signed area. */
static double cross(XY origin, XY a, XY b) {
    return (a.x - origin.x) * (b.y - origin.y) - (a.y - origin.y) * (b.x - origin.x);
}

static XY centroid(const TriangleIndex *index, const Triangle *triangle) {
    XY a = corner(index, triangle, 0), b = corner(index, triangle, 1), c = corner(index, triangle, 2);
    return (XY){(a.x + b.x + c.x) / 3, (a.y + b.y + c.y) / 3};
}

static GridBox joined(GridBox a, GridBox b) {
    return (GridBox){fmin(a.west, b.west), fmin(a.south, b.south), fmax(a.east, b.east), fmax(a.north, b.north)};
}

static GridBox box_of(const TriangleIndex *index, const Triangle *triangle) {
    GridBox box = empty_box;
    for (int i = 0; i < 3; i++) {
        XY vertex = corner(index, triangle, i);
        box = joined(box, (GridBox){vertex.x, vertex.y, vertex.x, vertex.y});
    }
    double margin = 2 * edge_tolerance * (box.east - box.west + box.north - box.south);
    return (GridBox){box.west - margin, box.south - margin, box.east + margin, box.north + margin};
}

/* Sixteen bits of a fraction, with a zero between each two. */
static uint32_t spread(double fraction) {
    uint32_t bits = fraction > 0 ? (uint32_t)(fmin(fraction, 1) * 0xFFFF) : 0;
    bits = (bits | bits << 8) & 0x00FF00FFU;
    bits = (bits | bits << 4) & 0x0F0F0F0FU;
    bits = (bits | bits << 2) & 0x33333333U;
    return (bits | bits << 1) & 0x55555555U;
}

static int by_key(const void *a, const void *b) {
    const Triangle *first = a, *second = b;
    if (first->key != second->key)
        return first->key < second->key ? -1 : 1;
    return (first->number > second->number) - (first->number < second->number);
}

static void arrange(TriangleIndex *index) {
    GridBox all = empty_box;
    size_t kept = 0;
    for (size_t i = 0; i < index->count; i++) {
        const Triangle *triangle = &index->triangles[i];
        if (isnormal(cross(corner(index, triangle, 0), corner(index, triangle, 1), corner(index, triangle, 2)))) {
            all = joined(all, box_of(index, triangle));
            index->triangles[kept++] = *triangle;
        }
    }
    index->count = kept;
    double side = fmax(all.east - all.west, all.north - all.south);
    for (Triangle *triangle = index->triangles; triangle < index->triangles + kept; triangle++) {
        XY centre = centroid(index, triangle);
        triangle->key = spread((centre.x - all.west) / side) | spread((centre.y - all.south) / side) << 1;
    }
    qsort(index->triangles, kept, sizeof *index->triangles, by_key);
}

bool triangle_index_build(TriangleIndex *index, Arena *arena) {
    arrange(index);
    size_t below = index->count;
    for (int level = 0; below > (level > 0) && level < TRIANGLE_INDEX_LEVELS; level++) {
        size_t count = (below + FANOUT - 1) / FANOUT;
        GridBox *boxes = arena_array(arena, count, sizeof *boxes);
        if (!boxes)
            return false;
        for (size_t i = 0; i < below; i++)
            boxes[i / FANOUT] = joined(i % FANOUT ? boxes[i / FANOUT] : empty_box,
                                       level ? index->boxes[level - 1][i] : box_of(index, &index->triangles[i]));
        index->boxes[level] = boxes;
        index->box_counts[level] = below = count;
        index->levels = level + 1;
    }
    return true;
}

void triangle_weights(const TriangleIndex *index, const Triangle *triangle, XY point, double weights[3]) {
    XY a = corner(index, triangle, 0), b = corner(index, triangle, 1), c = corner(index, triangle, 2);
    double area = cross(a, b, c);
    weights[1] = cross(a, point, c) / area;
    weights[2] = cross(a, b, point) / area;
    weights[0] = 1 - weights[1] - weights[2];
}

/* One past the last item of the level below that a box holds. */
static size_t end_of_children(const TriangleIndex *index, int level, size_t box) {
    size_t below = level ? index->box_counts[level - 1] : index->count;
    return (box + 1) * FANOUT < below ? (box + 1) * FANOUT : below;
}

static bool holds(const TriangleIndex *index, const Triangle *triangle, XY point) {
    double weights[3];
    triangle_weights(index, triangle, point, weights);
    return weights[0] >= -edge_tolerance && weights[1] >= -edge_tolerance && weights[2] >= -edge_tolerance;
}

static const Triangle *search_around(const TriangleIndex *index, int level, size_t number, XY point) {
    const GridBox *box = &index->boxes[level][number];
    if (!(point.x >= box->west && point.x <= box->east && point.y >= box->south && point.y <= box->north))
        return NULL;
    const Triangle *found = NULL;
    for (size_t i = number * FANOUT, end = end_of_children(index, level, number); i < end && !found; i++) {
        if (level > 0)
            found = search_around(index, level - 1, i, point);
        else if (holds(index, &index->triangles[i], point))
            found = &index->triangles[i];
    }
    return found;
}

const Triangle *triangle_around(const TriangleIndex *index, XY point) {
    return index->levels ? search_around(index, index->levels - 1, 0, point) : NULL;
}

/* Distances from here on are squared. */
typedef struct {
    const TriangleIndex *index;
    XY point;
    Nearness measure;
    const Triangle *best;
    double distance;
} Search;

static double to_point(XY point, XY other) {
    return square(point.x - other.x) + square(point.y - other.y);
}

static double to_segment(XY point, XY a, XY b) {
    double along = ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / to_point(a, b);
    return to_point(point, along <= 0   ? a
                           : along >= 1 ? b
                                        : (XY){a.x + along * (b.x - a.x), a.y + along * (b.y - a.y)});
}

static double to_box(XY point, const GridBox *box) {
    return to_point(point, (XY){clamp(point.x, box->west, box->east), clamp(point.y, box->south, box->north)});
}

static void offer(Search *search, const Triangle *triangle) {
    const TriangleIndex *index = search->index;
    double distance =
        search->measure == NEAREST_CENTROID ? to_point(search->point, centroid(index, triangle)) : INFINITY;
    for (int i = 0; i < 3 && search->measure == NEAREST_SIDE; i++)
        distance =
            fmin(distance, to_segment(search->point, corner(index, triangle, i), corner(index, triangle, (i + 1) % 3)));
    if (distance < search->distance ||
        (search->best && distance == search->distance && triangle->number < search->best->number)) {
        search->best = triangle;
        search->distance = distance;
    }
}

/* The nearest box goes first, so that the others can mostly be passed over. */
static void search_nearest(Search *search, int level, size_t number) {
    const TriangleIndex *index = search->index;
    size_t first = number * FANOUT, count = end_of_children(index, level, number) - first, nearest = 0;
    double distances[FANOUT];
    for (size_t i = 0; i < count; i++) {
        if (level == 0) {
            offer(search, &index->triangles[first + i]);
            continue;
        }
        distances[i] = to_box(search->point, &index->boxes[level - 1][first + i]);
        nearest = distances[i] < distances[nearest] ? i : nearest;
    }
    for (size_t turn = 0; level > 0 && turn < count; turn++) {
        size_t i = (nearest + turn) % count;
        if (distances[i] <= search->distance && isfinite(distances[i]))
            search_nearest(search, level - 1, first + i);
    }
}

const Triangle *triangle_nearest(const TriangleIndex *index, XY point, Nearness measure) {
    Search search = {index, point, measure, NULL, INFINITY};
    if (index->levels && measure != NEAREST_NONE)
        search_nearest(&search, index->levels - 1, 0);
    return search.best;
}
