/* On every kind of ellipsoid and between awkward points: the inverse leads to its target and no path is shorter, the
 * quick distance is the general one, areas add up, and a box holds its circle tightly. */
#include "engine/earth/geodesic/angles.h"
#include "engine/earth/geodesic/inverse.h"
#include "tests/support/check.h"

typedef struct {
    double lon, lat;
} Place;

static double jitter(void) {
    return random_between(-1, 1) * pow(10, random_between(-14, 1));
}

static Place anywhere(void) {
    const double special[] = {0, 90, -90, jitter(), 90 - fabs(jitter())};
    uint64_t pick = random_bits() % 12;
    return (Place){random_between(-180, 180), pick < COUNT_OF(special) ? special[pick] : random_between(-90, 90)};
}

static Place awkward_for(Place from) {
    Place other = anywhere();
    const double lons[] = {other.lon, from.lon, from.lon + jitter(), from.lon + 180, from.lon + 180 + jitter()};
    const double lats[] = {other.lat, from.lat, from.lat + jitter(), -from.lat, -from.lat + jitter()};
    return (Place){lons[random_bits() % COUNT_OF(lons)], clamp(lats[random_bits() % COUNT_OF(lats)], -90, 90)};
}

static double between(const Geodesic *earth, Place a, Place b) {
    return geodesic_distance(earth, a.lon, a.lat, b.lon, b.lat);
}

static Place travel(const Geodesic *earth, Place from, double azimuth, double distance) {
    GeodesicPoint end = geodesic_direct(earth, from.lon, from.lat, azimuth, distance);
    return (Place){end.lon, end.lat};
}

static void check_paths(const Geodesic *earth, int count, double tolerance) {
    double worst = 0;
    Place worst_from = {0}, worst_to = {0};
    for (int i = 0; i < count; i++) {
        Place from = anywhere(), to = awkward_for(from);
        GeodesicPath path = geodesic_inverse(earth, from.lon, from.lat, to.lon, to.lat);
        double general = geodesic_solve(earth, from.lat, to.lat, degrees_between(from.lon, to.lon), NULL).distance;
        Place detour = travel(earth, from, random_between(-180, 180), path.distance / 2);
        const double faults[] = {
            between(earth, travel(earth, from, path.azimuth, path.distance), to),
            between(earth, travel(earth, to, path.final_azimuth, -path.distance), from),
            fabs(general - path.distance),
            fabs(between(earth, to, from) - path.distance),
            path.distance == between(earth, from, to) ? 0 : 1,
            path.distance - between(earth, from, detour) - between(earth, detour, to),
        };
        for (size_t j = 0; j < COUNT_OF(faults); j++)
            if (!(faults[j] <= worst) && !isnan(worst)) {
                worst = faults[j];
                worst_from = from;
                worst_to = to;
            }
    }
    CHECK(worst <= tolerance, "f = %g: off by %g m from %.17g %.17g to %.17g %.17g", earth->f, worst, worst_from.lon,
          worst_from.lat, worst_to.lon, worst_to.lat);
}

static double triangle(const Geodesic *earth, Place a, Place b, Place c) {
    GeodesicRing ring = {0};
    geodesic_ring_add(earth, &ring, a.lon, a.lat);
    geodesic_ring_add(earth, &ring, b.lon, b.lat);
    geodesic_ring_add(earth, &ring, c.lon, c.lat);
    double area, perimeter;
    geodesic_ring_measure(earth, &ring, &area, &perimeter);
    return area;
}

/* A vertex in the middle of an edge changes nothing. */
static void check_areas(const Geodesic *earth, int count) {
    for (int i = 0; i < count; i++) {
        Place a = anywhere(), apex = travel(earth, a, random_between(-180, 180), 1e6);
        double azimuth = random_between(-180, 180);
        Place middle = travel(earth, a, azimuth, 4e5), b = travel(earth, a, azimuth, 1e6);
        CHECK_NEAR(triangle(earth, a, middle, apex) + triangle(earth, middle, b, apex), -triangle(earth, apex, b, a),
                   0.5);
    }
}

static void check_boxes(const Geodesic *earth, int count) {
    for (int i = 0; i < count; i++) {
        Place centre = anywhere();
        double radius = pow(10, random_between(0, 6.5));
        GeodesicBox box = geodesic_box(earth, centre.lon, centre.lat, radius);
        double width = box.east - box.west + (box.west > box.east ? 360 : 0), widest = 0;
        bool holds = true;
        for (int azimuth = 0; azimuth <= 180; azimuth++) {
            Place edge = travel(earth, centre, azimuth, radius);
            widest = fmax(widest, 2 * fabs(degrees_between(centre.lon, edge.lon)));
            holds &= edge.lat >= box.south && edge.lat <= box.north;
        }
        CHECK(holds && widest <= width && (width == 360 || widest > width * 0.99),
              "f = %g: the box of %g m around %.17g %.17g", earth->f, radius, centre.lon, centre.lat);
    }
}

void run_tests(void) {
    const double flattenings[] = {1 / 298.257223563, 0, 1. / 150, -1. / 150, 0.01, -0.02, 0.1, 2. / 3, -2};
    for (size_t i = 0; i < COUNT_OF(flattenings); i++) {
        Geodesic earth;
        CHECK(geodesic_init(&earth, 6378137, flattenings[i]), "f = %g is refused", flattenings[i]);
        check_paths(&earth, earth.near_sphere ? 10000 : 150, 15e-9 * fmax(1, square(1 - earth.f)));
        check_areas(&earth, earth.near_sphere ? 30 : 5);
        check_boxes(&earth, earth.near_sphere ? 30 : 3);
    }
    CHECK(isnan(geodesic_distance(&geodesic_wgs84, NAN, 0, 1, 1)), "NaN gives NaN");
    CHECK(isnan(geodesic_inverse(&geodesic_wgs84, 0, 0, INFINITY, 1).azimuth), "infinity gives NaN");
    CHECK(isnan(geodesic_direct(&geodesic_wgs84, 0, 0, 1, INFINITY).lat), "infinity gives NaN");
}
