/* Complex numbers as points of the plane. <complex.h> is slow to multiply and is not on every host. */
#ifndef ENGINE_MATH_PLANE_H
#define ENGINE_MATH_PLANE_H

#include <stdbool.h>

#include "engine/math/constants.h"

typedef struct {
    double re, im;
} Complex;

static inline Complex complex_add(Complex a, Complex b) {
    return (Complex){a.re + b.re, a.im + b.im};
}

static inline Complex complex_subtract(Complex a, Complex b) {
    return (Complex){a.re - b.re, a.im - b.im};
}

static inline Complex complex_scale(Complex a, double factor) {
    return (Complex){a.re * factor, a.im * factor};
}

static inline Complex complex_multiply(Complex a, Complex b) {
    return (Complex){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

static inline Complex complex_conjugate(Complex a) {
    return (Complex){a.re, -a.im};
}

/* The square of the modulus. */
static inline double complex_norm(Complex a) {
    return a.re * a.re + a.im * a.im;
}

static inline Complex complex_divide(Complex a, Complex b) {
    return complex_scale(complex_multiply(a, complex_conjugate(b)), 1 / complex_norm(b));
}

/* The factor that turns a point anticlockwise by this angle. */
static inline Complex complex_turn(double angle) {
    return (Complex){cos(angle), sin(angle)};
}

/* c[0] z + c[1] z² + … + c[degree - 1] z^degree. */
typedef struct {
    int degree;
    const Complex *c;
} ComplexPolynomial;

static inline Complex complex_polynomial(ComplexPolynomial polynomial, Complex z) {
    Complex sum = {0, 0};
    for (int k = polynomial.degree - 1; k >= 0; k--)
        sum = complex_multiply(complex_add(sum, polynomial.c[k]), z);
    return sum;
}

/* The z that gives `value`, for a polynomial that is close to the identity near 0: by Newton's method. */
static inline bool complex_polynomial_solve(ComplexPolynomial polynomial, Complex value, Complex *z) {
    double size = complex_norm(value);
    *z = value;
    if (size < 0.1) { /* the first two terms rule */
        Complex first = complex_divide(value, polynomial.c[0]),
                ratio = complex_divide(polynomial.c[1], polynomial.c[0]);
        *z = complex_subtract(first, complex_multiply(ratio, complex_multiply(first, first)));
    } else if (size > 100) { /* the last does */
        *z = complex_scale(value, pow(size, 0.5 / polynomial.degree - 0.5));
    }
    Complex start = *z;
    for (int step = 1; step < 600; step++) {
        if (step % 60 == 0) /* it is wandering: start again from another side */
            *z = start = complex_multiply(start, (Complex){0.6, 0.9});
        Complex sum = {0, 0}, slope = {0, 0};
        for (int k = polynomial.degree - 1; k >= 0; k--) {
            sum = complex_add(sum, polynomial.c[k]);
            slope = complex_add(complex_multiply(slope, *z), sum);
            sum = complex_multiply(sum, *z);
        }
        Complex change = complex_divide(complex_subtract(sum, value), slope);
        *z = complex_subtract(*z, change);
        if (complex_norm(change) < 1e-16 * (1 + complex_norm(*z)))
            return true;
    }
    return false;
}

#endif
