/* Robinson (1974), who gave a table at every 5° of latitude. The cubics between its rows are the PROJ project's fit;
 * they are single precision, as there, and so meet only to within a metre on the Earth. */
#include "engine/math/roots.h"
#include "engine/projections/pseudocylindrical/parallels.h"

enum { POLE_ROW = 18, ROW_DEGREES = 5 };

/* Cubics in the degrees past the row's latitude. */
typedef struct {
    float length[4], distance[4];
} Row;

static const Row rows[POLE_ROW + 1] = {
    {{1.0F, 2.2199e-17F, -7.15515e-05F, 3.1103e-06F}, {-5.20417e-18F, 0.0124F, 1.21431e-18F, -8.45284e-11F}},
    {{0.9986F, -0.000482243F, -2.4897e-05F, -1.3309e-06F}, {0.062F, 0.0124F, -1.26793e-09F, 4.22642e-10F}},
    {{0.9954F, -0.00083103F, -4.48605e-05F, -9.86701e-07F}, {0.124F, 0.0124F, 5.07171e-09F, -1.60604e-09F}},
    {{0.99F, -0.00135364F, -5.9661e-05F, 3.6777e-06F}, {0.186F, 0.0123999F, -1.90189e-08F, 6.00152e-09F}},
    {{0.9822F, -0.00167442F, -4.49547e-06F, -5.72411e-06F}, {0.248F, 0.0124002F, 7.10039e-08F, -2.24e-08F}},
    {{0.973F, -0.00214868F, -9.03571e-05F, 1.8736e-08F}, {0.31F, 0.0123992F, -2.64997e-07F, 8.35986e-08F}},
    {{0.96F, -0.00305085F, -9.00761e-05F, 1.64917e-06F}, {0.372F, 0.0124029F, 9.88983e-07F, -3.11994e-07F}},
    {{0.9427F, -0.00382792F, -6.53386e-05F, -2.6154e-06F}, {0.434F, 0.0123893F, -3.69093e-06F, -4.35621e-07F}},
    {{0.9216F, -0.00467746F, -0.00010457F, 4.81243e-06F}, {0.4958F, 0.0123198F, -1.02252e-05F, -3.45523e-07F}},
    {{0.8962F, -0.00536223F, -3.23831e-05F, -5.43432e-06F}, {0.5571F, 0.0121916F, -1.54081e-05F, -5.82288e-07F}},
    {{0.8679F, -0.00609363F, -0.000113898F, 3.32484e-06F}, {0.6176F, 0.0119938F, -2.41424e-05F, -5.25327e-07F}},
    {{0.835F, -0.00698325F, -6.40253e-05F, 9.34959e-07F}, {0.6769F, 0.011713F, -3.20223e-05F, -5.16405e-07F}},
    {{0.7986F, -0.00755338F, -5.00009e-05F, 9.35324e-07F}, {0.7346F, 0.0113541F, -3.97684e-05F, -6.09052e-07F}},
    {{0.7597F, -0.00798324F, -3.5971e-05F, -2.27626e-06F}, {0.7903F, 0.0109107F, -4.89042e-05F, -1.04739e-06F}},
    {{0.7186F, -0.00851367F, -7.01149e-05F, -8.6303e-06F}, {0.8435F, 0.0103431F, -6.4615e-05F, -1.40374e-09F}},
    {{0.6732F, -0.00986209F, -0.000199569F, 1.91974e-05F}, {0.8936F, 0.00969686F, -6.4636e-05F, -8.547e-06F}},
    {{0.6213F, -0.010418F, 8.83923e-05F, 6.24051e-06F}, {0.9394F, 0.00840947F, -0.000192841F, -4.2106e-06F}},
    {{0.5722F, -0.00906601F, 0.000182F, 6.24051e-06F}, {0.9761F, 0.00616527F, -0.000256F, -4.2106e-06F}},
    {{0.5322F, -0.00677797F, 0.000275608F, 6.24051e-06F}, {1.0F, 0.00328947F, -0.000319159F, -4.2106e-06F}},
};

static Tangent cubic(const void *coefficients, double t) {
    const float *c = coefficients;
    return (Tangent){c[0] + t * (c[1] + t * (c[2] + t * c[3])), c[1] + t * (2.0 * c[2] + t * 3.0 * c[3])};
}

static MapParallel at_latitude(const ParallelMap *map, double phi) {
    double degrees = fabs(phi) / DEGREE;
    int row = degrees < 90 ? (int)(degrees / ROW_DEGREES + 1e-14) : POLE_ROW;
    double past = degrees - row * ROW_DEGREES;
    double distance = phi == 0 ? 0 : cubic(rows[row].distance, past).value;
    return (MapParallel){phi, copysign(map->design.q * distance, phi),
                         map->design.p * cubic(rows[row].length, past).value};
}

static MapParallel at_ordinate(const ParallelMap *map, double y) {
    const double rounding = 1e-15;
    double distance = fabs(y) / map->design.q;
    if (fabs(distance - 1) < rounding || y == 0)
        return at_latitude(map, y == 0 ? y : copysign(HALF_PI, y));
    int row = (int)(distance / 0.0621); /* no row is taller */
    while (row + 1 < POLE_ROW && distance + rounding >= rows[row + 1].distance[0])
        row++;
    const float *c = rows[row].distance;
    double past = (distance - c[0]) / c[1];
    for (int i = 0; i < 4; i++) { /* Halley's method: the cubic is nearly straight */
        Tangent here = cubic(c, past);
        double excess = here.value - distance;
        double step = excess * here.slope / (here.slope * here.slope - excess * (c[2] + 3.0 * c[3] * past));
        past -= step;
        if (i > 0 && fabs(step) < 1e-3)
            break;
    }
    past = clamp(past, 0, ROW_DEGREES);
    return (MapParallel){copysign((row * ROW_DEGREES + past) * DEGREE, y), y,
                         map->design.p * cubic(rows[row].length, past).value};
}

/* The last cubic overshoots the pole. */
static bool prepare(ParallelMap *map, Setup *setup) {
    (void)setup;
    map->north = map->design.q * cubic(rows[POLE_ROW - 1].distance, ROW_DEGREES).value;
    return true;
}

static const Formula robinson = {at_latitude, at_ordinate, prepare};

PSEUDOCYLINDER(robin, "Robinson", 0, &robinson, .p = 0.8487, .q = 1.3523);
