/* Boxes on the globe. */
#include "engine/crs/search/area.h"

#include "engine/math/constants.h"

/* The east edge, counted on from the west one without wrapping. */
static double unwrapped_east(GeoBox box) {
    return box.east >= box.west ? box.east : box.east + 360;
}

double area_width(GeoBox box) {
    return unwrapped_east(box) - box.west;
}

double area_size(GeoBox box) {
    return area_width(box) * (sin(box.north * DEGREE) - sin(box.south * DEGREE));
}

bool area_equal(GeoBox a, GeoBox b) {
    return a.west == b.west && a.south == b.south && a.east == b.east && a.north == b.north;
}

bool area_contains(GeoBox outer, GeoBox inner) {
    if (inner.south < outer.south || inner.north > outer.north)
        return false;
    double turn = inner.west < outer.west ? 360 : 0;
    return area_width(outer) >= 360 || unwrapped_east(inner) + turn <= unwrapped_east(outer);
}

bool area_intersect(GeoBox a, GeoBox b, GeoBox *common) {
    GeoBox best = {.south = fmax(a.south, b.south), .north = fmin(a.north, b.north)};
    if (best.south > best.north)
        return false;
    double widest = -1;
    for (int turns = -1; turns <= 1; turns++) {
        double b_west = b.west + 360 * turns, b_east = unwrapped_east(b) + 360 * turns;
        double width = fmin(unwrapped_east(a), b_east) - fmax(a.west, b_west);
        bool is_line = area_width(a) == 0 || area_width(b) == 0;
        if (width <= widest || width < 0 || (width == 0 && !is_line))
            continue;
        /* The edges are taken as given, so that equal areas stay equal to the last bit. */
        widest = width;
        best.west = a.west > b_west ? a.west : b.west;
        best.east = unwrapped_east(a) < b_east ? a.east : b.east;
    }
    if (area_width(a) >= 360 || area_width(b) >= 360) {
        GeoBox narrower = area_width(a) >= 360 ? b : a;
        best.west = narrower.west;
        best.east = narrower.east;
    } else if (widest < 0) {
        return false;
    }
    if (common)
        *common = best;
    return true;
}

bool area_of_crs(const Crs *crs, GeoBox *box) {
    for (size_t i = 0; i < crs->label.usage_count; i++) {
        if (crs->label.usages[i].has_box) {
            *box = crs->label.usages[i].box;
            return true;
        }
    }
    if (crs->kind == CRS_BOUND)
        return area_of_crs(crs->base, box);
    if (crs->kind != CRS_COMPOUND)
        return false;
    GeoBox vertical;
    if (!area_of_crs(crs->vertical, &vertical))
        return area_of_crs(crs->horizontal, box);
    if (area_of_crs(crs->horizontal, box))
        area_intersect(*box, vertical, box);
    else
        *box = vertical;
    return true;
}
