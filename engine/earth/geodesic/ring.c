/* The area and perimeter of a polygon whose edges are geodesics (Karney 2013, section 6). */
#include "engine/earth/geodesic/angles.h"
#include "engine/earth/geodesic/inverse.h"

void geodesic_ring_add(const Geodesic *earth, GeodesicRing *ring, double lon, double lat) {
    if (ring->count++ == 0) {
        ring->first_lon = lon;
        ring->first_lat = lat;
    } else {
        double span = degrees_between(ring->last_lon, lon), area;
        geodesic_sum_add(&ring->length, geodesic_solve(earth, ring->last_lat, lat, span, &area).distance);
        geodesic_sum_add(&ring->area, -area);
        ring->turned += span;
    }
    ring->last_lon = lon;
    ring->last_lat = lat;
}

void geodesic_ring_measure(const Geodesic *earth, const GeodesicRing *ring, double *area, double *perimeter) {
    GeodesicRing closed = *ring;
    geodesic_ring_add(earth, &closed, ring->first_lon, ring->first_lat);
    /* The edges are measured against the equator, so a ring around a pole is short of a hemisphere. */
    double hemisphere = TWO_PI * geodesic_authalic_square(earth);
    if (fmod(rint(closed.turned / 360), 2) != 0)
        geodesic_sum_add(&closed.area, -copysign(hemisphere, closed.area.value));
    *area = remainder(closed.area.value, 2 * hemisphere) + closed.area.error;
    *perimeter = closed.length.value + closed.length.error;
}
