/* The box around a geometry. */
#include "ext/geometry/binary.h"

typedef struct {
    Visitor visitor;
    const unsigned char *bytes;
    Envelope *envelope;
} Measurement;

/* An arc from `a` through `b` to `c` also reaches those compass points of its circle that lie on b's side of the
 * chord. If it ends where it began, it is the whole circle and b is opposite. */
static void add_bulge(Envelope *envelope, const double a[2], const double b[2], const double c[2]) {
    double bx = b[0] - a[0], by = b[1] - a[1], cx = c[0] - a[0], cy = c[1] - a[1];
    double side = cx * by - cy * bx, b2 = bx * bx + by * by, c2 = cx * cx + cy * cy;
    if (side == 0 && c2 != 0)
        return;
    double centre[2] = {bx / 2, by / 2};
    if (c2 != 0) {
        centre[0] = (by * c2 - cy * b2) / (2 * side);
        centre[1] = (cx * b2 - bx * c2) / (2 * side);
    }
    double radius = hypot(centre[0], centre[1]);
    for (int compass = 0; compass < 4; compass++) {
        int axis = compass % 2;
        double point[2] = {centre[0], centre[1]};
        point[axis] += compass < 2 ? radius : -radius;
        if ((cx * point[1] - cy * point[0]) * side >= 0 && isfinite(a[axis] + point[axis]))
            envelope_add(envelope, axis, a[axis] + point[axis]);
    }
}

static bool measure_run(Visitor *visitor, const Run *run) {
    Measurement *measurement = (Measurement *)visitor;
    double recent[3][3] = {{0}};
    for (size_t i = 0; i < run->count; i++) {
        const unsigned char *vertex = measurement->bytes + run->offset + i * run->stride;
        for (int axis = 0; axis < 2 + run->has_z; axis++) {
            recent[i % 3][axis] = load_double(vertex + (size_t)axis * sizeof(double), run->swapped);
            envelope_add(measurement->envelope, axis, recent[i % 3][axis]);
        }
        if (run->role == RUN_ARCS && i > 0 && i % 2 == 0)
            add_bulge(measurement->envelope, recent[(i - 2) % 3], recent[(i - 1) % 3], recent[i % 3]);
    }
    return true;
}

bool geometry_measure_envelope(const Geometry *geometry, Envelope *envelope, Error *error) {
    *envelope = EMPTY_ENVELOPE;
    Measurement measurement = {{measure_run, NULL, error}, geometry->bytes, envelope};
    return geometry_walk(geometry, &measurement.visitor);
}

bool geometry_envelope(const Geometry *geometry, Envelope *envelope, Error *error) {
    return binary_stored_envelope(geometry, envelope) || geometry_measure_envelope(geometry, envelope, error);
}
