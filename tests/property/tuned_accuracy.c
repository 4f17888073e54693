/* The operations on the vector path stay within 10 nm, on the ground, of the textbook formulas (Snyder 1987; IOGP
 * Guidance Note 7-2) in long double. Transverse Mercator is the exact one: the meridian arc of a complex latitude. */
#include "tests/support/plans.h"

#include <complex.h>
#include <math.h>

typedef long double Real;
typedef long double complex Complex;

#define RADIAN (3.14159265358979323846264338327950288L / 180)
#define A 6378137.0L
#define FLATTENING (1 / 298.257222101L)
#define ES (FLATTENING * (2 - FLATTENING))

typedef struct {
    Real x, y, z;
} Exact;

static Real parallel(Real phi) {
    return cosl(phi) / sqrtl(1 - ES * sinl(phi) * sinl(phi));
}

static Real isometric(Real phi) {
    return asinhl(tanl(phi)) - sqrtl(ES) * atanhl(sqrtl(ES) * sinl(phi));
}

static Real area(Real phi) {
    return (1 - ES) * (sinl(phi) / (1 - ES * sinl(phi) * sinl(phi)) + atanhl(sqrtl(ES) * sinl(phi)) / sqrtl(ES));
}

static Complex arc(Complex phi) {
    Complex sine = csinl(phi), odd_power = sine * ccosl(phi), integral = phi, sum = phi;
    Real factor = 1;
    for (int k = 1; k < 14; k++, odd_power *= sine * sine) {
        integral = ((2 * k - 1) * integral - odd_power) / (2 * k);
        factor *= ES * (2 * k + 1) / (2 * k);
        sum += factor * integral;
    }
    return (1 - ES) * sum;
}

static Exact tmerc(Real lam, Real phi, Real h) {
    Complex sine = sinl(phi);
    for (int i = 0; i < 12; i++)
        sine = ctanhl(isometric(phi) + I * lam + sqrtl(ES) * catanhl(sqrtl(ES) * sine));
    Complex z = 0.9996 * A * arc(casinl(sine));
    return (Exact){cimagl(z) + 500000, creall(z), h};
}

static Exact merc(Real lam, Real phi, Real h) {
    return (Exact){A * lam, A * isometric(phi), h};
}

static Exact webmerc(Real lam, Real phi, Real h) {
    return (Exact){A * lam, A * asinhl(tanl(phi)), h};
}

static Exact eqc(Real lam, Real phi, Real h) {
    return (Exact){A * lam * cosl(30 * RADIAN), A * phi, h};
}

static Exact lcc(Real lam, Real phi, Real h) {
    Real one = 44 * RADIAN, two = 49 * RADIAN,
         n = logl(parallel(one) / parallel(two)) / (isometric(two) - isometric(one));
    Real scale = A * parallel(one) / n, radius = scale * expl(n * (isometric(one) - isometric(phi)));
    return (Exact){radius * sinl(n * lam),
                   scale * expl(n * (isometric(one) - isometric(46.5L * RADIAN))) - radius * cosl(n * lam), h};
}

static Exact aea(Real lam, Real phi, Real h) {
    Real one = 29.5L * RADIAN, two = 45.5L * RADIAN,
         n = (powl(parallel(one), 2) - powl(parallel(two), 2)) / (area(two) - area(one));
    Real c = powl(parallel(one), 2) + n * area(one), radius = A * sqrtl(c - n * area(phi)) / n;
    return (Exact){radius * sinl(n * lam), A * sqrtl(c - n * area(23 * RADIAN)) / n - radius * cosl(n * lam), h};
}

/* East, north, and the cosine of the distance, from a centre on a sphere. */
static Exact from_centre(Real centre, Real lam, Real phi) {
    return (Exact){cosl(phi) * sinl(lam), cosl(centre) * sinl(phi) - sinl(centre) * cosl(phi) * cosl(lam),
                   sinl(centre) * sinl(phi) + cosl(centre) * cosl(phi) * cosl(lam)};
}

static Exact laea(Real lam, Real phi, Real h) {
    Real pole = area(90 * RADIAN), centre = asinl(area(52 * RADIAN) / pole), radius = sqrtl(pole / 2);
    Exact at = from_centre(centre, lam, asinl(area(phi) / pole));
    Real d = parallel(52 * RADIAN) / (radius * cosl(centre)), b = A * radius * sqrtl(2 / (1 + at.z));
    return (Exact){b * d * at.x, b / d * at.y, h};
}

static Exact stere(Real lam, Real phi, Real h) {
    Real radius = A * parallel(70 * RADIAN) * expl(isometric(70 * RADIAN) - isometric(phi));
    return (Exact){radius * sinl(lam), -radius * cosl(lam), h};
}

static Exact sterea(Real lam, Real phi, Real h) {
    Real phi0 = 52 * RADIAN, n = sqrtl(1 + ES * powl(cosl(phi0), 4) / (1 - ES)), centre = asinl(sinl(phi0) / n);
    Exact at =
        from_centre(centre, n * lam, atanl(sinhl(asinhl(tanl(centre)) + n * (isometric(phi) - isometric(phi0)))));
    Real k = 2 * A * sqrtl(1 - ES) / (1 - ES * powl(sinl(phi0), 2)) / (1 + at.z);
    return (Exact){k * at.x, k * at.y, h};
}

static Exact cart(Real lam, Real phi, Real h) {
    Real normal = A / sqrtl(1 - ES * powl(sinl(phi), 2));
    return (Exact){(normal + h) * cosl(phi) * cosl(lam), (normal + h) * cosl(phi) * sinl(lam),
                   (normal * (1 - ES) + h) * sinl(phi)};
}

static Exact helmert(Real lam, Real phi, Real h) {
    Exact p = cart(lam, phi, h);
    Real rx = 0.15L * RADIAN / 3600, ry = 0.25L * RADIAN / 3600, rz = 0.84L * RADIAN / 3600, s = 1 - 20.5e-6L;
    return (Exact){446 + s * (p.x - rz * p.y + ry * p.z), -125 + s * (rz * p.x + p.y - rx * p.z),
                   542 + s * (rx * p.y - ry * p.x + p.z)};
}

typedef struct {
    const char *definition;
    Exact (*exact)(Real lam, Real phi, Real h);
    double reach, south, north; /* degrees */
    bool grows;                 /* the map's scale is 1 / cos φ */
} Case;

static const Case cases[] = {
    {"+proj=tmerc +k=0.9996 +x_0=500000", tmerc, 30, -84, 84},
    {"+proj=tmerc +k=0.9996 +x_0=500000", tmerc, 6.5, -89, 89},
    {"+proj=merc", merc, 180, -85, 85, true},
    {"+proj=webmerc", webmerc, 180, -85, 85, true},
    {"+proj=eqc +lat_ts=30", eqc, 180, -90, 90},
    {"+proj=lcc +lat_1=44 +lat_2=49 +lat_0=46.5", lcc, 30, 25, 70},
    {"+proj=aea +lat_1=29.5 +lat_2=45.5 +lat_0=23", aea, 35, 15, 60},
    {"+proj=laea +lat_0=52", laea, 45, 24, 85},
    {"+proj=stere +lat_0=90 +lat_ts=70", stere, 180, 30, 90},
    {"+proj=sterea +lat_0=52", sterea, 15, 40, 65},
    {"+proj=cart", cart, 180, -90, 90},
    {"+proj=pipeline +step +proj=cart +step +proj=helmert +x=446 +y=-125 +z=542 +rx=0.15 +ry=0.25 +rz=0.84 +s=-20.5 "
     "+convention=position_vector",
     helmert, 180, -90, 90},
};

static double distance(Exact a, Exact b) {
    return (double)sqrtl(powl(a.x - b.x, 2) + powl(a.y - b.y, 2) + powl(a.z - b.z, 2));
}

static void check_case(const Case *c, Arena *arena) {
    const Plan *forward = test_plan(arena, c->definition, PLAN_DEGREES),
               *inverse = test_plan(arena, c->definition, PLAN_DEGREES | PLAN_INVERSE);
    double worst_forward = 0, worst_inverse = 0;
    for (int i = 0; forward && inverse && i < 3000; i++) {
        Coord given = {random_between(-c->reach, c->reach), random_between(c->south, c->north),
                       random_between(-500, 9000)},
              there = given;
        Exact wanted = c->exact(given.x * RADIAN, given.y * RADIAN, given.z);
        Coord back = {(double)wanted.x, (double)wanted.y, (double)wanted.z};
        if (plan_point(forward, &there) != STATUS_OK || plan_point(inverse, &back) != STATUS_OK)
            worst_forward = INFINITY;
        worst_forward = fmax(worst_forward, distance((Exact){there.x, there.y, there.z}, wanted) *
                                                (c->grows ? (double)cosl(given.y * RADIAN) : 1));
        worst_inverse = fmax(worst_inverse, distance(cart(back.x * RADIAN, back.y * RADIAN, back.z),
                                                     cart(given.x * RADIAN, given.y * RADIAN, given.z)));
    }
    CHECK(worst_forward <= 1e-8, "%s: forward is off by %.1f nm", c->definition, worst_forward * 1e9);
    /* The small-angle Helmert's inverse is by convention its transpose, which is no exact inverse. */
    CHECK(worst_inverse <= (c->exact == helmert ? 2e-4 : 1e-8), "%s: inverse is off by %.1f nm", c->definition,
          worst_inverse * 1e9);
}

void run_tests(void) {
    Arena arena = {0};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        check_case(&cases[i], &arena);
    arena_free(&arena);
}
