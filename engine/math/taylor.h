/* Truncated power series, from which setups derive short polynomials. The same bits on every machine. */
#ifndef ENGINE_MATH_TAYLOR_H
#define ENGINE_MATH_TAYLOR_H

enum { TAYLOR_MAX_TERMS = 24 };

/* Lowest power first. A result has as many terms as the first operand. */
typedef struct {
    int terms;
    double c[TAYLOR_MAX_TERMS];
} Taylor;

Taylor taylor_line(int terms, double value, double slope);
Taylor taylor_plus(Taylor a, double factor, Taylor b); /* a + factor b */
Taylor taylor_scaled(Taylor a, double factor);
Taylor taylor_times(Taylor a, Taylor b);
Taylor taylor_over(Taylor a, Taylor b);

/* cos(θ + x), from the sine and cosine of θ. */
Taylor taylor_cos(int terms, double sine, double cosine);
/* The y with y' = rate y that starts at 1. */
Taylor taylor_growth(Taylor rate);
/* Σ c[k] x^k */
Taylor taylor_polynomial(Taylor x, const double *c, int count);

/* The polynomial of fewer terms that stays closest between low and high: Lanczos's economisation. */
Taylor taylor_economised(Taylor a, int terms, double low, double high);

#endif
