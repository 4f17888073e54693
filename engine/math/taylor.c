#include "engine/math/taylor.h"

Taylor taylor_line(int terms, double value, double slope) {
    return (Taylor){terms, {value, slope}};
}

Taylor taylor_plus(Taylor a, double factor, Taylor b) {
    for (int i = 0; i < a.terms; i++)
        a.c[i] += factor * b.c[i];
    return a;
}

Taylor taylor_scaled(Taylor a, double factor) {
    return taylor_plus((Taylor){a.terms}, factor, a);
}

Taylor taylor_times(Taylor a, Taylor b) {
    Taylor product = {a.terms};
    for (int j = 0; j < a.terms; j++)
        for (int i = 0; b.c[j] != 0 && i + j < a.terms; i++)
            product.c[i + j] += a.c[i] * b.c[j];
    return product;
}

Taylor taylor_over(Taylor a, Taylor b) {
    for (int i = 0; i < a.terms; i++) {
        a.c[i] /= b.c[0];
        for (int j = 1; i + j < a.terms; j++)
            a.c[i + j] -= a.c[i] * b.c[j];
    }
    return a;
}

Taylor taylor_cos(int terms, double sine, double cosine) {
    Taylor y = {terms, {cosine, -sine}};
    for (int i = 2; i < terms; i++)
        y.c[i] = -y.c[i - 2] / (i * (i - 1));
    return y;
}

Taylor taylor_growth(Taylor rate) {
    Taylor y = {rate.terms, {1}};
    for (int i = 1; i < y.terms; i++) {
        for (int j = 0; j < i; j++)
            y.c[i] += y.c[j] * rate.c[i - 1 - j];
        y.c[i] /= i;
    }
    return y;
}

Taylor taylor_polynomial(Taylor x, const double *c, int count) {
    Taylor sum = {x.terms};
    for (int k = count - 1; k >= 0; k--) {
        sum = taylor_times(sum, x);
        sum.c[0] += c[k];
    }
    return sum;
}

Taylor taylor_economised(Taylor a, int terms, double low, double high) {
    double slope = 2 / (high - low), offset = (low + high) / (low - high);
    double chebyshev[TAYLOR_MAX_TERMS][TAYLOR_MAX_TERMS] = {{1}, {offset, slope}};
    for (int k = 2; k < a.terms; k++)
        for (int i = 0; i <= k; i++)
            chebyshev[k][i] =
                2 * (offset * chebyshev[k - 1][i] + (i ? slope * chebyshev[k - 1][i - 1] : 0)) - chebyshev[k - 2][i];
    while (a.terms > terms) {
        int top = --a.terms;
        double share = a.c[top] / chebyshev[top][top];
        for (int i = 0; i < top; i++)
            a.c[i] -= share * chebyshev[top][i];
        a.c[top] = 0;
    }
    return a;
}
