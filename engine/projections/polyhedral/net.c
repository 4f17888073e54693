/* Snyder's (1992) equal-area map of a polyhedron, in the "slice and dice" form of van Leeuwen and Strebe (2006).
 * A face is cut into right triangles, here called wedges, between its centre, its corners and the middles of its edges.
 * Great circles through a wedge's apex stay straight; area decides where each lands, and how far along a point is. */
#include "engine/projections/polyhedral/net.h"

#include "engine/operation/solver.h"

/* The right angle is at `middle`. */
typedef struct {
    NetPoint apex, middle, end;
} Wedge;

static Wedge wedge_of(const Net *net, const NetFace *face, int corner, int neighbour) {
    NetPoint near = face->corners[corner], far = face->corners[neighbour];
    NetPoint middle = {vector_unit(vector_add(near.globe, far.globe)),
                       complex_scale(complex_add(near.map, far.map), 0.5)};
    return net->from_vertex ? (Wedge){near, middle, face->centre} : (Wedge){face->centre, middle, near};
}

/* The wedge between the nearest corner and the next nearest. */
static Wedge nearest_wedge(const Net *net, const NetFace *face, const double *closeness) {
    int best = 0;
    for (int i = 1; i < net->sides; i++)
        if (closeness[i] > closeness[best])
            best = i;
    int next = best + 1 == net->sides ? 0 : best + 1, previous = (best == 0 ? net->sides : best) - 1;
    return wedge_of(net, face, best, closeness[next] >= closeness[previous] ? next : previous);
}

static double chord2(Vector a, Vector b) {
    return vector_dot(vector_subtract(a, b), vector_subtract(a, b));
}

static double tan_half_arc(Vector a, Vector b) {
    return sqrt(chord2(a, b) / (4 - chord2(a, b)));
}

static int face_of(const Net *net, Vector point) {
    int best = 0;
    double best_closeness = -2;
    for (int i = 0; i < net->faces; i++) {
        double closeness = vector_dot(net->face[i].centre.globe, point);
        if (closeness > best_closeness + 1e-14) { /* an edge belongs to the first of its faces */
            best = i;
            best_closeness = closeness;
        }
    }
    return best;
}

Complex net_place(const Net *net, Vector point) {
    int face = face_of(net, point);
    double closeness[MAX_SIDES] = {0};
    for (int i = 0; i < net->sides; i++)
        closeness[i] = vector_dot(net->face[face].corners[i].globe, point);
    Wedge wedge = nearest_wedge(net, &net->face[face], closeness);
    Vector apex = wedge.apex.globe, middle = wedge.middle.globe, end = wedge.end.globe;
    /* Where the great circle from the apex through the point meets the far side. */
    Vector circle = vector_cross(apex, vector_subtract(point, apex));
    Vector foot = vector_mix(fabs(vector_dot(circle, end)), middle, fabs(vector_dot(circle, middle)), end);
    if (vector_dot(foot, foot) < 1e-60)
        return wedge.apex.map;
    foot = vector_unit(foot);
    double share = 2 * atan(net->tan_half_leg * tan_half_arc(middle, foot)) / net->wedge_area;
    Complex landing =
        complex_add(wedge.middle.map, complex_scale(complex_subtract(wedge.end.map, wedge.middle.map), share));
    return complex_add(wedge.apex.map, complex_scale(complex_subtract(landing, wedge.apex.map),
                                                     sqrt(chord2(apex, point) / chord2(apex, foot))));
}

static const NetFace *nearest_face_on_map(const Net *net, Complex at) {
    const NetFace *best = net->face;
    double best_distance = HUGE_VAL;
    for (int i = 0; i < net->faces; i++) {
        double distance = complex_norm(complex_subtract(at, net->face[i].centre.map));
        if (distance < best_distance) {
            best = &net->face[i];
            best_distance = distance;
        }
    }
    return best;
}

/* The unit vector at `from` that points along the sphere towards `to`. */
static Vector heading(Vector from, Vector to) {
    return vector_unit(vector_mix(1, to, -vector_dot(from, to), from));
}

bool net_locate(const Net *net, Complex at, Vector *point) {
    const NetFace *face = nearest_face_on_map(net, at);
    double closeness[MAX_SIDES] = {0};
    for (int i = 0; i < net->sides; i++)
        closeness[i] = -complex_norm(complex_subtract(at, face->corners[i].map));
    Wedge wedge = nearest_wedge(net, face, closeness);
    Complex outward = complex_subtract(wedge.middle.map, face->centre.map);
    if (!(complex_divide(complex_subtract(at, face->centre.map), outward).re <= 1 + EDGE_SLACK))
        return false;
    Complex leg = complex_subtract(wedge.middle.map, wedge.apex.map);
    Complex offset = complex_divide(complex_subtract(at, wedge.apex.map), leg);
    double breadth = complex_divide(complex_subtract(wedge.end.map, wedge.apex.map), leg).im;
    double share = offset.re > 0 ? clamp(offset.im / (offset.re * breadth), 0, 1) : 0;
    double t = quick_tan(share * net->wedge_area / 2) / net->tan_half_leg;
    Vector apex = wedge.apex.globe, middle = wedge.middle.globe;
    Vector foot = vector_mix((1 - t * t) / (1 + t * t), middle, 2 * t / (1 + t * t), heading(middle, wedge.end.globe));
    double depth = square(offset.re) * chord2(apex, foot) / 2; /* 1 - cos of the arc from the apex */
    *point = vector_mix(1 - depth, apex, sqrt(depth * (2 - depth)), heading(apex, foot));
    return true;
}

/* Places a face's corners, given its centre and one of them. */
static void lay_face(const Net *net, NetFace *face, Complex centre, int corner, Complex at) {
    face->centre.map = centre;
    for (int i = 0; i < net->sides; i++)
        face->corners[i].map = complex_add(
            centre, complex_multiply(complex_subtract(at, centre), complex_turn(TWO_PI * (i - corner) / net->sides)));
}

static void lay_fixed_face(const Net *net, NetFace *face, Vector north) {
    Vector centre = face->centre.globe, corner = heading(centre, face->corners[0].globe);
    Vector up = fabs(vector_dot(centre, north)) > 1 - 1e-9 ? corner : heading(centre, north);
    double radius = sqrt(8 * PI / (net->faces * net->sides * sin(TWO_PI / net->sides)));
    Complex direction = {vector_dot(corner, vector_cross(up, centre)), vector_dot(corner, up)};
    lay_face(net, face, (Complex){0, 0}, 0, complex_scale(direction, radius));
}

/* Neighbours run along their common edge in opposite directions. */
static void lay_beside(Net *net, const Solid *solid, int number, int hinge) {
    const NetFace *laid = &net->face[hinge];
    for (int i = 0; i < net->sides; i++)
        for (int j = 0; j < net->sides; j++) {
            int after_i = (i + 1) % net->sides, after_j = (j + 1) % net->sides;
            if (solid->corners[number][i] != solid->corners[hinge][after_j] ||
                solid->corners[number][after_i] != solid->corners[hinge][j])
                continue;
            Complex shared = laid->corners[after_j].map;
            lay_face(net, &net->face[number],
                     complex_subtract(complex_add(shared, laid->corners[j].map), laid->centre.map), i, shared);
        }
}

static void lay_faces(Net *net, const Solid *solid, const SolidNet *layout, Vector north) {
    bool laid[MAX_FACES] = {false};
    for (int round = 0; round < net->faces; round++)
        for (int i = 0; i < net->faces; i++) {
            int hinge = layout->hinges[i];
            if (laid[i] || (hinge != FIXED_FACE && !laid[hinge]))
                continue;
            if (hinge == FIXED_FACE)
                lay_fixed_face(net, &net->face[i], north);
            else
                lay_beside(net, solid, i, hinge);
            laid[i] = true;
        }
}

void net_unfold(Net *net, const Solid *solid, const SolidNet *layout, Vector north, bool from_vertex) {
    *net = (Net){.faces = solid->faces, .sides = solid->sides, .from_vertex = from_vertex};
    for (int i = 0; i < net->faces; i++) {
        NetFace *face = &net->face[i];
        for (int k = 0; k < net->sides; k++) {
            SolidVertex vertex = solid->vertices[solid->corners[i][k]];
            face->corners[k].globe = sphere_vector((LonLat){vertex.lon * DEGREE, vertex.lat * DEGREE});
            face->centre.globe = vector_add(face->centre.globe, face->corners[k].globe);
        }
        face->centre.globe = vector_unit(face->centre.globe);
    }
    Wedge wedge = wedge_of(net, net->face, 0, 1);
    net->tan_half_leg = tan_half_arc(wedge.apex.globe, wedge.middle.globe);
    net->wedge_area = TWO_PI / (net->faces * net->sides);
    lay_faces(net, solid, layout, north);
}

void net_recentre(Net *net, Complex origin) {
    for (int i = 0; i < net->faces; i++) {
        NetFace *face = &net->face[i];
        face->centre.map = complex_subtract(face->centre.map, origin);
        for (int k = 0; k < net->sides; k++)
            face->corners[k].map = complex_subtract(face->corners[k].map, origin);
    }
}
