/* The integrals along a geodesic. Near a sphere they are series in ε. On any other ellipsoid the integrand is sampled
 * and a cosine transform gives the same Fourier series, to as many terms as a double can tell. */
#include "engine/earth/geodesic/integrals.h"

/* Up to this flattening, which takes in Mars, the series' first neglected terms are below rounding. */
#define NEAR_SPHERE (1. / 150)

enum { SAMPLES = GEODESIC_SAMPLES, AREA_ORDER = 9 };

/* 2 / (1 + n + (1 - n) w), expanded to the fifth order in ε and the third flattening n, then integrated. */
/* clang-format off */
#define LONGITUDE_SERIES(n) { \
    {1, (-1 + (n)) / 2, (-2 + (n) * (-1 + 3 * (n))) / 8, -(1 + (n) * (3 + (n))) / 16, -(3 + 2 * (n)) / 64, -3. / 128}, \
    {(1 - (n)) / 4, (n) * (1 - (n)) / 4, (-5 + (n) * (9 + 11 * (n))) / 64, -(1 + (n)) / 32, -7. / 256}, \
    {(2 + (n) * (-3 + (n))) / 32, (1 + (n) * (3 - 7 * (n))) / 64, (-1 + 4 * (n)) / 64, -1. / 128}, \
    {(5 + (n) * (-9 + 5 * (n))) / 192, (1 + (n)) / 96, -7. / 1536}, \
    {(7 - 14 * (n)) / 512, 7. / 1024}, \
    {21. / 2560}}
#define PREPARED(A, F) { \
    .a = (A), .b = (A) * (1 - (F)), .f = (F), .second_es = (F) * (2 - (F)) / ((1 - (F)) * (1 - (F))), \
    .near_sphere = true, .longitude = LONGITUDE_SERIES((F) / (2 - (F)))}
/* clang-format on */

const Geodesic geodesic_wgs84 = PREPARED(6378137.0, 1 / 298.257223563);

bool geodesic_init(Geodesic *earth, double a, double f) {
    const double most = GEODESIC_MAX_AXIS_RATIO * (1 + 1e-15);
    if (!(a > 0 && isfinite(a) && 1 - f <= most && 1 - f >= 1 / most))
        return false;
    *earth = (Geodesic)PREPARED(a, f);
    earth->near_sphere = fabs(f) <= NEAR_SPHERE;
    for (int i = 0; !earth->near_sphere && i <= SAMPLES; i++)
        earth->cosines[i] = angle_from_degrees(90.0 * i / SAMPLES).cos;
    return true;
}

/* The cosine of `steps` times a right angle over SAMPLES. */
static double tabled_cosine(const Geodesic *earth, int steps) {
    int within = steps % (4 * SAMPLES);
    if (within > 2 * SAMPLES)
        within = 4 * SAMPLES - within;
    return within > SAMPLES ? -earth->cosines[2 * SAMPLES - within] : earth->cosines[within];
}

/* A function of y = k² sin²σ. */
typedef double Integrand(const Geodesic *earth, double y);

/* The integrand as Σ terms[l] cos 2lσ, from the midpoints of equal parts of a quadrant. */
static void cosine_transform(const Geodesic *earth, Integrand *integrand, double k2, double terms[SAMPLES]) {
    double samples[SAMPLES];
    for (int j = 0; j < SAMPLES; j++)
        samples[j] = integrand(earth, k2 * (1 - tabled_cosine(earth, 2 * j + 1)) / 2);
    for (int l = 0; l < SAMPLES; l++) {
        GeodesicSum sum = {0};
        for (int j = 0; j < SAMPLES; j++)
            geodesic_sum_add(&sum, samples[j] * tabled_cosine(earth, l * (2 * j + 1)));
        terms[l] = (sum.value + sum.error) * (l ? 2 : 1) / SAMPLES;
    }
}

static void sampled_integral(const Geodesic *earth, Integrand *integrand, double k2, Integral *integral) {
    integral->whole = 0;
    integral->count = SAMPLES;
    cosine_transform(earth, integrand, k2, integral->terms);
    for (int l = 1; l < SAMPLES; l++)
        integral->terms[l] /= 2 * l;
}

static double distance_integrand(const Geodesic *earth, double y) {
    (void)earth;
    return sqrt(1 + y);
}

static double spread_integrand(const Geodesic *earth, double y) {
    (void)earth;
    return y / sqrt(1 + y);
}

static double longitude_integrand(const Geodesic *earth, double y) {
    return (2 - earth->f) / (1 + (1 - earth->f) * sqrt(1 + y));
}

/* Multiplies term l by scale ε^l. */
static void finish_series(Integral *integral, double whole, int count, double scale, double epsilon) {
    integral->whole = whole;
    integral->count = count;
    for (int l = 0; l < count; l++) {
        integral->terms[l] *= scale;
        scale *= epsilon;
    }
}

void geodesic_distance_integral(const Geodesic *earth, double k2, Integral *integral) {
    if (!earth->near_sphere) {
        sampled_integral(earth, distance_integrand, k2, integral);
        return;
    }
    double epsilon = k2 / 4 * epsilon_factor(k2);
    distance_series(epsilon, integral->terms);
    finish_series(integral, 1, GEODESIC_ORDER + 1, 1 / (1 - epsilon), epsilon);
}

/* This one only steers iterations, so the fourth order is plenty. The integrand is 2k² ∂w/∂k². */
void geodesic_spread_integral(const Geodesic *earth, double k2, Integral *integral) {
    if (!earth->near_sphere) {
        sampled_integral(earth, spread_integrand, k2, integral);
        return;
    }
    double e = k2 / 4 * epsilon_factor(k2);
    integral->terms[0] = e * (2 + e * (-1 + e * (1. / 2 - e * 3 / 8)));
    integral->terms[1] = -1 + e * (1 + e * (-5. / 8 + e * 3 / 8));
    integral->terms[2] = -1. / 4 + e * (3. / 8 - e / 4);
    integral->terms[3] = -1. / 8 + e * 5 / 24;
    integral->terms[4] = -5. / 64;
    finish_series(integral, 0, 5, 1 / (1 - e), e);
}

void geodesic_longitude_integral(const Geodesic *earth, double k2, Integral *integral) {
    if (!earth->near_sphere) {
        sampled_integral(earth, longitude_integrand, k2, integral);
        return;
    }
    double epsilon = k2 / 4 * epsilon_factor(k2);
    for (int l = 0; l < GEODESIC_ORDER; l++)
        integral->terms[l] = longitude_term(earth, l, epsilon);
    finish_series(integral, 0, GEODESIC_ORDER, 1, epsilon);
}

/* Σ terms[l] sin 2lσ, by Clenshaw's recurrence. */
static double periodic_part(const Integral *integral, Angle sigma) {
    Angle twice = angle_plus(sigma, sigma);
    double next = 0, after = 0;
    for (int l = integral->count - 1; l > 0; l--) {
        double current = integral->terms[l] - after + 2 * twice.cos * next;
        after = next;
        next = current;
    }
    return next * twice.sin;
}

double geodesic_integrate(const Integral *integral, const Stretch *stretch) {
    double periodic = periodic_part(integral, stretch->to) - periodic_part(integral, stretch->from);
    return integral->whole * stretch->length + (integral->terms[0] * stretch->length + periodic);
}

/* t(x) of (60), continued to prolate ellipsoids. */
static double area_kernel(double x) {
    double root = sqrt(fabs(x));
    return x == 0 ? 1 : x + sqrt(1 + x) * (x > 0 ? asinh(root) : asin(root)) / root;
}

static double area_integrand(const Geodesic *earth, double y) {
    return (area_kernel(earth->second_es) - area_kernel(y)) / (earth->second_es - y);
}

/* The integrand is multiplied by -sin σ / 2, which turns its cosines of even multiples into odd ones. */
static double sampled_area(const double terms[SAMPLES], Angle sigma) {
    Angle twice = angle_plus(sigma, sigma), odd = sigma;
    double sum = 0;
    for (int l = 0; l < SAMPLES; l++) {
        double weight = (l ? terms[l] : 2 * terms[l]) - (l + 1 < SAMPLES ? terms[l + 1] : 0);
        sum += weight * odd.cos / (2 * l + 1);
        odd = angle_plus(odd, twice);
    }
    return sum / 4;
}

/* Dividing t's Taylor series by e'² - y leaves Σ quotient[j] y^j, and powers of sin σ integrate by parts. */
static double series_area(const double quotient[AREA_ORDER], double k2, Angle sigma) {
    double y = k2 * sigma.sin * sigma.sin, edge = sigma.cos, moment = 0, sum = 0;
    for (int j = 0; j < AREA_ORDER; j++) {
        moment = (edge + 2 * j * k2 * moment) * (1.0 / (2 * j + 1));
        sum += quotient[j] * moment;
        edge *= y;
    }
    return sum / 2;
}

double geodesic_area_integral(const Geodesic *earth, double k2, const Stretch *stretch) {
    double terms[SAMPLES];
    if (!earth->near_sphere) {
        cosine_transform(earth, area_integrand, k2, terms);
        return sampled_area(terms, stretch->to) - sampled_area(terms, stretch->from);
    }
    static const double taylor[AREA_ORDER] = {4. / 3,        -2. / 15,        8. / 105,
                                              -16. / 315,    128. / 3465,     -256. / 9009,
                                              1024. / 45045, -2048. / 109395, 32768. / 2078505};
    double carried = 0;
    for (int j = AREA_ORDER - 1; j >= 0; j--)
        terms[j] = carried = taylor[j] + earth->second_es * carried;
    return series_area(terms, k2, stretch->to) - series_area(terms, k2, stretch->from);
}
