/* The series are not taken from tables of coefficients: each is fitted to the exact function when it is set up, which
 * serves any flattening. The exact functions give only the small difference from the sphere, so none of it cancels. */
#define LANES_UNFUSED
#include "engine/earth/latitude_lanes.h"
#include "engine/math/portable.h"

enum { MAX_NODES = 2 * SERIES_MAX_TERMS };

/* Midpoints of equal parts of a quadrant, on which the rectangle rule gives Fourier coefficients. */
typedef struct {
    int terms, count;
    double phi[MAX_NODES], sin[MAX_NODES], cos[MAX_NODES];
} Nodes;

/* A latitude at one node: what its series must give there. */
typedef struct {
    double difference, sine, cosine, isometric;
} Exact;

typedef Exact ExactFunction(const Ellipsoid *ellipsoid, double sine, double cosine);

static void nodes_init(Nodes *nodes, const Ellipsoid *ellipsoid) {
    /* The slowest series, from conformal to geodetic, falls by about 2.4 n a term. */
    double ratio = 2.4 * fabs(ellipsoid->n), rest = ratio * ratio * ratio;
    nodes->terms = SERIES_SHORT;
    for (rest *= rest * ratio; rest > 2e-17 && nodes->terms < SERIES_MAX_TERMS; rest *= ratio)
        nodes->terms++;
    nodes->count = nodes->terms == SERIES_SHORT ? SERIES_SHORT + 2 : 2 * nodes->terms;
    for (int i = 0; i < nodes->count; i++) {
        nodes->phi[i] = (i + 0.5) * HALF_PI / nodes->count;
        nodes->sin[i] = portable_sin(nodes->phi[i]);
        nodes->cos[i] = portable_cos(nodes->phi[i]);
    }
}

/* Adds one node's share to each coefficient: `value` times sin(2(k+1) angle). */
static void add_node(LatitudeSeries *series, const Nodes *nodes, double value, double angle) {
    double sine = portable_sin(2 * angle), twice_cosine = 2 * portable_cos(2 * angle), previous = 0;
    series->terms = nodes->terms;
    for (int k = 0; k < nodes->terms; k++) {
        series->c[k] += 2 * value * sine / nodes->count;
        double next = twice_cosine * sine - previous;
        previous = sine;
        sine = next;
    }
}

/* sin(2(k+1)φ) / sin 2φ is the Chebyshev polynomial U_k of cos 2φ. */
static void series_to_powers(double c[SERIES_SHORT]) {
    c[0] = c[0] - c[2] + c[4];
    c[1] = 2 * c[1] - 4 * c[3] + 6 * c[5];
    c[2] = 4 * c[2] - 12 * c[4];
    c[3] = 8 * c[3] - 32 * c[5];
    c[4] *= 16;
    c[5] *= 32;
}

void series_from_table(const double table[SERIES_SHORT][SERIES_SHORT], double n, double c[SERIES_SHORT]) {
    double leading = 1;
    for (int j = 0; j < SERIES_SHORT; j++) {
        leading *= n;
        c[j] = 0;
        for (int k = SERIES_SHORT - 1 - j; k >= 0; k--)
            c[j] = c[j] * n + table[j][k];
        c[j] *= leading;
    }
    series_to_powers(c);
}

static void shorten(LatitudeSeries *series) {
    if (series->terms == SERIES_SHORT)
        series_to_powers(series->c);
}

/* Fits the series both ways from the differences at the nodes. The way back is an integral over the auxiliary latitude,
 * taken over the geodetic one instead, so nothing has to be solved. */
static void fit_both_ways(AuxiliaryLatitude *latitude, const Nodes *nodes, const double *differences) {
    *latitude = (AuxiliaryLatitude){.radius = 1};
    for (int i = 0; i < nodes->count; i++)
        add_node(&latitude->from_geodetic, nodes, differences[i], nodes->phi[i]);
    for (int i = 0; i < nodes->count; i++) {
        double cos_twice = portable_cos(2 * nodes->phi[i]), cosine = cos_twice, previous = 1, slope = 1;
        for (int k = 0; k < nodes->terms; k++) {
            slope += 2 * (k + 1) * latitude->from_geodetic.c[k] * cosine;
            double next = 2 * cos_twice * cosine - previous;
            previous = cosine;
            cosine = next;
        }
        add_node(&latitude->to_geodetic, nodes, -differences[i] * slope, nodes->phi[i] + differences[i]);
    }
    shorten(&latitude->from_geodetic);
    shorten(&latitude->to_geodetic);
}

static void fit(const Ellipsoid *ellipsoid, ExactFunction *exact, AuxiliaryLatitude *latitude, LatitudeRatios *ratios) {
    Nodes nodes;
    double differences[MAX_NODES] = {0};
    nodes_init(&nodes, ellipsoid);
    *ratios = (LatitudeRatios){.radius = 1};
    for (int i = 0; i < nodes.count; i++) {
        Exact at = exact(ellipsoid, nodes.sin[i], nodes.cos[i]);
        double sin_twice = 2 * nodes.sin[i] * nodes.cos[i];
        differences[i] = at.difference;
        add_node(&ratios->sine, &nodes, at.sine * sin_twice, nodes.phi[i]);
        add_node(&ratios->isometric, &nodes, at.isometric * sin_twice, nodes.phi[i]);
        add_node(&ratios->cosine, &nodes, at.cosine * sin_twice, nodes.phi[i]);
    }
    shorten(&ratios->sine);
    shorten(&ratios->cosine);
    shorten(&ratios->isometric);
    fit_both_ways(latitude, &nodes, differences);
    ratios->to_geodetic = latitude->to_geodetic;
}

/* With w = e atanh(e sin φ): tan χ = (sin φ cosh w - sinh w) / cos φ, and the hypotenuse is cosh w - sin φ sinh w. */
static Exact exact_conformal(const Ellipsoid *ellipsoid, double sine, double cosine) {
    double w = ellipsoid->e * portable_atanh(ellipsoid->e * sine);
    double sinh_w = portable_sinh(w), cosh_w_excess = 2 * square(portable_sinh(w / 2));
    double gain = sine * cosh_w_excess - sinh_w;
    return (Exact){portable_atan2(cosine * gain, 1 + sine * gain), gain / sine, cosh_w_excess - sine * sinh_w,
                   -w / sine};
}

/* Engsager and Poder (2007): row j holds the coefficients of n^(j+1) … n^6 in the factor of sin 2(j+1)φ in χ - φ. */
static const double conformal_in_n[6][6] = {
    {-2, 2 / 3.0, 4 / 3.0, -82 / 45.0, 32 / 45.0, 4642 / 4725.0},
    {5 / 3.0, -16 / 15.0, -13 / 9.0, 904 / 315.0, -1522 / 945.0},
    {-26 / 15.0, 34 / 21.0, 8 / 5.0, -12686 / 2835.0},
    {1237 / 630.0, -12 / 5.0, -24832 / 14175.0},
    {-734 / 315.0, 109598 / 31185.0},
    {444337 / 155925.0},
};

static Exact sixth_order_conformal(const Ellipsoid *ellipsoid, double sine, double cosine) {
    double c[SERIES_SHORT];
    series_from_table(conformal_in_n, ellipsoid->n, c);
    double difference = 2 * sine * cosine * polynomial6(c, splat(1 - 2 * sine * sine))[0];
    double turn = portable_sin(difference), keep = portable_cos(difference), norm = 1 / (keep - turn * sine / cosine);
    return (Exact){difference, norm * turn / (sine * cosine), norm - 1};
}

/* The area from the equator is proportional to Σ a_k sin^(2k+1) φ, with a_k = e^2k (2k+2) / (2k+1). Gives Σ a_k, and
 * the d for which sin β = sin φ (1 - d cos² φ). */
static double authalic_sums(const Ellipsoid *ellipsoid, double sine, double *d) {
    double excess = 0, weighted = 0, geometric = 0, power = ellipsoid->es;
    for (int k = 1; k < 400 && power > 1e-20; k++, power *= ellipsoid->es) {
        double term = power * (2 * k + 2) / (2 * k + 1);
        geometric = 1 + geometric * sine * sine;
        excess += term;
        weighted += term * geometric;
    }
    *d = weighted / (2 + excess);
    return 2 + excess;
}

static Exact exact_authalic(const Ellipsoid *ellipsoid, double sine, double cosine) {
    double d;
    authalic_sums(ellipsoid, sine, &d);
    double square_gain = sine * sine * d * (2 - cosine * cosine * d), gain = square_gain / (1 + sqrt(1 + square_gain));
    double sin_difference = -sine * cosine * (cosine * cosine * d + gain);
    return (Exact){portable_atan2(sin_difference, sqrt(1 - square(sin_difference))), -d, gain};
}

static double authalic_radius(const Ellipsoid *ellipsoid) {
    double unused;
    return sqrt(ellipsoid->one_es * authalic_sums(ellipsoid, 1, &unused) / 2);
}

void conformal_latitude_init(AuxiliaryLatitude *latitude, const Ellipsoid *ellipsoid) {
    LatitudeRatios unused;
    fit(ellipsoid, exact_conformal, latitude, &unused);
}

void conformal_ratios_init(LatitudeRatios *ratios, const Ellipsoid *ellipsoid) {
    AuxiliaryLatitude unused;
    fit(ellipsoid, exact_conformal, &unused, ratios);
}

void sixth_order_conformal_ratios_init(LatitudeRatios *ratios, const Ellipsoid *ellipsoid) {
    AuxiliaryLatitude unused;
    fit(ellipsoid, sixth_order_conformal, &unused, ratios);
}

void authalic_latitude_init(AuxiliaryLatitude *latitude, const Ellipsoid *ellipsoid) {
    LatitudeRatios unused;
    fit(ellipsoid, exact_authalic, latitude, &unused);
    latitude->radius = authalic_radius(ellipsoid);
}

void authalic_ratios_init(LatitudeRatios *ratios, const Ellipsoid *ellipsoid) {
    AuxiliaryLatitude unused;
    fit(ellipsoid, exact_authalic, &unused, ratios);
    ratios->radius = authalic_radius(ellipsoid);
}

/* The meridian's radius of curvature is (1 - n)² (1 + n) |1 + n exp(2iφ)|^-3, which the binomial series expands. */
void rectifying_latitude_init(AuxiliaryLatitude *latitude, const Ellipsoid *ellipsoid) {
    Nodes nodes;
    nodes_init(&nodes, ellipsoid);
    double n = ellipsoid->n, binomial[SERIES_MAX_TERMS + 2] = {1}, harmonics[SERIES_MAX_TERMS + 1] = {0};
    for (int j = 1; j <= nodes.terms + 1; j++)
        binomial[j] = -binomial[j - 1] * n * (j + 0.5) / j;
    for (int k = 0; k <= nodes.terms; k++)
        for (int j = nodes.terms + 1 - k; j >= 0; j--)
            harmonics[k] += binomial[j] * binomial[j + k];
    double differences[MAX_NODES] = {0};
    for (int i = 0; i < nodes.count; i++)
        for (int k = nodes.terms; k > 0; k--)
            differences[i] += harmonics[k] / (k * harmonics[0]) * portable_sin(2 * k * nodes.phi[i]);
    fit_both_ways(latitude, &nodes, differences);
    latitude->radius = harmonics[0] - n * (1 + n - n * n) * harmonics[0];
}

Parallel conformal_parallel(const LatitudeRatios *conformal, const Ellipsoid *ellipsoid, double phi) {
    SinCos at = lanes_sincos_latitude(splat(phi));
    Conformal chi = conformal_of(conformal, at);
    double normal = prime_vertical_radius(ellipsoid, at.sin[0]);
    return (Parallel){chi.sin[0], chi.cos[0],        chi.norm[0], isometric_of(conformal, splat(phi))[0],
                      normal,     normal * at.cos[0]};
}

Parallel authalic_parallel(const LatitudeRatios *authalic, const Ellipsoid *ellipsoid, double phi) {
    SinCos at = lanes_sincos_latitude(splat(phi)), beta = authalic_of(authalic, at);
    double normal = prime_vertical_radius(ellipsoid, at.sin[0]);
    return (Parallel){beta.sin[0], beta.cos[0], 1, 0, normal, normal * at.cos[0]};
}

double series_correction(const LatitudeSeries *series, double sine, double cosine) {
    return 2 * sine * cosine * series_value(series, splat(1 - 2 * sine * sine))[0];
}

/* The correction is a thousand times smaller than the angle, and takes the quick sine and cosine without loss. */
static double corrected(const LatitudeSeries *series, double angle) {
    if (series->c[0] == 0)
        return angle;
    SinCos twice = lanes_sincos(splat(2 * angle));
    return angle + (twice.sin * series_value(series, twice.cos))[0];
}

double latitude_from_geodetic(const AuxiliaryLatitude *latitude, double phi) {
    return corrected(&latitude->from_geodetic, phi);
}

double latitude_to_geodetic(const AuxiliaryLatitude *latitude, double auxiliary) {
    return corrected(&latitude->to_geodetic, auxiliary);
}

double meridian_arc(const AuxiliaryLatitude *rectifying, double phi) {
    return rectifying->radius * latitude_from_geodetic(rectifying, phi);
}

double meridian_arc_with(const AuxiliaryLatitude *rectifying, double phi, double sin_phi, double cos_phi) {
    return rectifying->radius * (phi + series_correction(&rectifying->from_geodetic, sin_phi, cos_phi));
}

double latitude_of_arc(const AuxiliaryLatitude *rectifying, double arc) {
    return latitude_to_geodetic(rectifying, arc / rectifying->radius);
}

double isometric_latitude(const Ellipsoid *ellipsoid, double phi) {
    SinCos at = lanes_sincos(splat(phi));
    double sine = fabs(at.sin[0]);
    double spherical = sine < 0.2 ? portable_atanh(sine) : portable_log_ratio(1 + sine, fabs(at.cos[0]));
    return copysign(spherical - ellipsoid->e * portable_atanh(ellipsoid->e * sine), phi);
}

double latitude_of_isometric(const AuxiliaryLatitude *conformal, double psi) {
    double tangent = sinh(clamp(psi, -40, 40)), cos_squared = 1 / (1 + tangent * tangent);
    return atan(tangent) +
           2 * tangent * cos_squared * series_value(&conformal->to_geodetic, splat(2 * cos_squared - 1))[0];
}
