/* The direct problem (Karney 2013, section 3), and the box around a circle, which is built on it. */
#include "engine/earth/geodesic/integrals.h"

enum { MAX_ARC_STEPS = 80, BOX_BISECTIONS = 30 };

/* Finds the arc whose distance integral is `wanted`: Newton's method, kept between arcs that are too short and too
 * long. The periodic part of the integral is less than a radian's worth on every ellipsoid that we take. */
static Stretch stretch_of_length(const Geodesic *earth, double k2, Angle from, double wanted) {
    Integral distance;
    geodesic_distance_integral(earth, k2, &distance);
    Stretch stretch = {from, from, wanted / (distance.whole + distance.terms[0])};
    double low = stretch.length - 1, high = stretch.length + 1;
    for (int i = 0; i < MAX_ARC_STEPS; i++) {
        stretch.to = angle_plus(from, angle_from_radians(stretch.length));
        double step = (wanted - geodesic_integrate(&distance, &stretch)) / geodesic_rate(k2, stretch.to);
        if (!(fabs(step) > 1e-9)) {
            stretch.to = angle_plus(stretch.to, (Angle){step, 1});
            stretch.length += step;
            break;
        }
        *(step > 0 ? &low : &high) = stretch.length;
        double next = stretch.length + step;
        stretch.length = next > low && next < high ? next : (low + high) / 2;
    }
    return stretch;
}

GeodesicPoint geodesic_direct(const Geodesic *earth, double lon, double lat, double azimuth, double distance) {
    if (distance == 0)
        return (GeodesicPoint){degrees_wrapped(lon), lat, degrees_wrapped(azimuth)};
    Angle beta = reduced_latitude(earth, lat), alpha = angle_from_degrees(degrees_wrapped(azimuth));
    Angle alpha0 = {alpha.sin * beta.cos, hypot(alpha.cos, alpha.sin * beta.sin)};
    double k2 = earth->second_es * alpha0.cos * alpha0.cos;
    Angle from = beta.sin == 0 && fabs(alpha.cos) < GEODESIC_NUDGE ? (Angle){0, 1}
                                                                   : angle_toward(beta.sin, alpha.cos * beta.cos);
    Stretch stretch = stretch_of_length(earth, k2, from, distance / earth->b);
    Angle to = {stretch.to.sin, stretch.to.cos == 0 ? GEODESIC_NUDGE : stretch.to.cos};

    Integral longitude;
    geodesic_longitude_integral(earth, k2, &longitude);
    Angle omega = angle_minus((Angle){alpha0.sin * to.sin, to.cos}, (Angle){alpha0.sin * from.sin, from.cos});
    double lag = earth->f * alpha0.sin * geodesic_integrate(&longitude, &stretch);
    GeodesicSum end = {degrees_wrapped(lon), 0};
    geodesic_sum_add(&end, angle_degrees(omega));
    geodesic_sum_add(&end, -lag / DEGREE);

    Angle heading = {alpha0.sin, alpha0.cos * to.cos};
    Angle phi = {alpha0.cos * to.sin, (1 - earth->f) * hypot(heading.sin, heading.cos)};
    return (GeodesicPoint){degrees_wrapped(degrees_wrapped(end.value) + end.error), angle_degrees(phi),
                           angle_degrees(heading)};
}

/* A circle is widest where its radius meets the meridian at a right angle. The longitude is stationary there, so an
 * azimuth that is right to half the digits gives all of them. */
static double half_width(const Geodesic *earth, double lat, double radius) {
    double low = 0, high = 180;
    GeodesicPoint end = {0};
    for (int i = 0; i < BOX_BISECTIONS; i++) {
        double azimuth = (low + high) / 2;
        end = geodesic_direct(earth, 0, lat, azimuth, radius);
        *(end.azimuth < 90 ? &low : &high) = azimuth;
    }
    return end.lon;
}

GeodesicBox geodesic_box(const Geodesic *earth, double lon, double lat, double radius) {
    const double margin = 1e-12; /* degrees, for rounding */
    bool north_pole = geodesic_distance(earth, 0, lat, 0, 90) <= radius;
    bool south_pole = geodesic_distance(earth, 0, lat, 0, -90) <= radius;
    GeodesicBox box = {-180, -90, 180, 90};
    if (!north_pole)
        box.north = fmin(90, geodesic_direct(earth, 0, lat, 0, radius).lat + margin);
    if (!south_pole)
        box.south = fmax(-90, geodesic_direct(earth, 0, lat, 180, radius).lat - margin);
    /* Far from a sphere, a circle can meet itself before it meets a pole. */
    if (north_pole || south_pole || radius > 2 * fmin(earth->a, earth->b))
        return box;
    double width = half_width(earth, lat, radius) + margin;
    box.west = degrees_wrapped(degrees_wrapped(lon) - width);
    box.east = degrees_wrapped(degrees_wrapped(lon) + width);
    return box;
}
