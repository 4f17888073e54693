/* Transverse Mercator within a zone, where nearly all its use is: the polynomials of a `Zone`, derived for the
 * ellipsoid at hand. With ψ the isometric latitude, ξ + iη is an analytic function of ψ + iλ that is the rectifying
 * latitude on the meridian, so each is a Taylor series in the other's imaginary part.
 *
 * Each derivative is a power of cos θ, perhaps times sin θ, times a series in w = cos² θ, and only that series is kept.
 * θ is the latitude on the way forward, and ξ on the way back. */
#include "engine/math/taylor.h"
#include "engine/projections/mercator/tmerc.h"

/* Terms of the series in w while they are derived, and how many orders the rows of a zone hold. */
enum { TERMS = 12, ORDERS = 2 * ZONE_ROWS };

static Taylor line(double value, double slope) {
    return taylor_line(TERMS, value, slope);
}

/* The derivative of cos^p θ f(w), over sin θ cos^(p-1) θ. */
static Taylor slope_of_even(Taylor f, int p) {
    for (int j = 0; j < TERMS; j++)
        f.c[j] *= -(p + 2 * j);
    return f;
}

/* The derivative of sin θ cos^p θ f(w), over cos^(p-1) θ. */
static Taylor slope_of_odd(Taylor f, int p) {
    return taylor_plus(taylor_times(slope_of_even(f, p), line(1, -1)), 1, taylor_times(f, line(0, 1)));
}

/* What a series adds to θ, over sin θ cos θ. */
static Taylor correction_of(const LatitudeSeries *series) {
    return taylor_scaled(taylor_polynomial(line(-1, 2), series->c, SERIES_SHORT), 2);
}

/* Taylor's coefficients in ψ of the angle θ + sin θ cos θ `correction`, where dθ/dψ is cos θ `rate`. The odd orders are
 * over cos θ, and the even ones over sin θ cos θ. Order 0 is the correction. */
static void expand_in_psi(Taylor correction, Taylor rate, Taylor orders[ORDERS]) {
    orders[0] = correction;
    for (int m = 1; m < ORDERS; m++) {
        Taylor slope = m % 2 ? slope_of_odd(orders[m - 1], 1) : slope_of_even(orders[m - 1], 1);
        slope.c[0] += m == 1;
        orders[m] = taylor_scaled(taylor_times(slope, rate), 1.0 / m);
    }
}

/* An imaginary step turns the sign of every other row. */
static double sign_of_row(int row) {
    return row % 2 ? -1 : 1;
}

static void store_row(Zone *zone, int row, Taylor across, Taylor along) {
    across = taylor_economised(across, ZONE_TERMS, 0, 1);
    along = taylor_economised(along, ZONE_TERMS, 0, 1);
    for (int j = 0; j < ZONE_TERMS; j++) {
        zone->rows[row][j][0] = across.c[j];
        zone->rows[row][j][1] = along.c[j];
    }
}

static void fill_forward(Zone *zone, const LatitudeSeries *to_rectifying, double second_es) {
    Taylor orders[ORDERS];
    expand_in_psi(correction_of(to_rectifying), line(1, second_es), orders);
    for (int row = 0, m = 0; row < ZONE_ROWS; row++, m += 2)
        store_row(zone, row, taylor_scaled(orders[m + 1], sign_of_row(row)),
                  taylor_scaled(orders[m], sign_of_row(row)));
}

/* dξ/dψ over cos ξ, on the meridian, where φ = ξ + δ and δ = sin ξ cos ξ `correction`. */
static Taylor rate_of_xi(Taylor correction, double second_es) {
    static const double cosine[] = {1, -1 / 2.0, 1 / 24.0, -1 / 720.0}, sinc[] = {1, -1 / 6.0, 1 / 120.0};
    Taylor by_sin2 = taylor_times(correction, line(1, -1));
    Taylor delta2 = taylor_times(taylor_times(by_sin2, correction), line(0, 1));
    Taylor cos_phi = taylor_plus(taylor_polynomial(delta2, cosine, 4), -1,
                                 taylor_times(by_sin2, taylor_polynomial(delta2, sinc, 3)));
    Taylor cubed = taylor_times(taylor_times(cos_phi, cos_phi), cos_phi);
    Taylor phi_by_psi = taylor_plus(cos_phi, second_es, taylor_times(cubed, line(0, 1)));
    return taylor_over(phi_by_psi, taylor_plus(line(1, 0), 1, slope_of_odd(correction, 1)));
}

/* The longitude is a series as the forward ones are. So is the change in ψ, and the latitude is a series in that. */
static void fill_inverse(Zone *zone, const LatitudeSeries *from_rectifying, double second_es) {
    Taylor correction = correction_of(from_rectifying), rate = rate_of_xi(correction, second_es);
    Taylor psi[ORDERS], phi[ORDERS], rows[ZONE_ROWS];
    psi[1] = taylor_over(line(1, 0), rate);
    for (int m = 1; m + 1 < ORDERS; m++)
        psi[m + 1] = taylor_scaled(m % 2 ? slope_of_even(psi[m], -m) : slope_of_odd(psi[m], -m), 1.0 / (m + 1));
    expand_in_psi(correction, rate, phi);
    /* Horner's rule in the change of ψ, which starts at row 1. Every second order gathers a sin² ξ. */
    for (int order = ZONE_ROWS - 1; order >= 0; order--) {
        for (int row = ZONE_ROWS - 1 - order; row > 0; row--) {
            Taylor sum = line(0, 0);
            for (int k = 1, m = 2; k <= row; k++, m += 2)
                sum = taylor_plus(sum, sign_of_row(k), taylor_times(rows[row - k], psi[m]));
            rows[row] = order % 2 ? taylor_times(sum, line(1, -1)) : sum;
        }
        rows[0] = phi[order];
    }
    for (int row = 0, m = 1; row < ZONE_ROWS; row++, m += 2)
        store_row(zone, row, taylor_scaled(psi[m], sign_of_row(row)), rows[row]);
}

void zones_setup(Zone *forward, Zone *inverse, const Ellipsoid *ellipsoid) {
    AuxiliaryLatitude rectifying;
    rectifying_latitude_init(&rectifying, ellipsoid);
    if (rectifying.from_geodetic.terms != SERIES_SHORT)
        return;
    fill_forward(forward, &rectifying.from_geodetic, ellipsoid->es / ellipsoid->one_es);
    fill_inverse(inverse, &rectifying.to_geodetic, ellipsoid->es / ellipsoid->one_es);
    forward->reach = inverse->reach = ZONE_REACH;
}
