/* The algebra of linear steps. */
#include "engine/operation/compile.h"

#include <float.h>

Linear linear_identity(void) {
    return (Linear){.m = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}};
}

bool linear_is_identity(const Linear *linear) {
    for (int row = 0; row < 4; row++)
        for (int column = 0; column < 4; column++)
            if (linear->m[row][column] != (row == column) || linear->offset[row] != 0)
                return false;
    return true;
}

Linear linear_compose(const Linear *first, const Linear *second) {
    Linear both = {0};
    for (int row = 0; row < 4; row++) {
        for (int column = 0; column < 4; column++) {
            double sum = 0;
            for (int k = 0; k < 4; k++)
                sum += second->m[row][k] * first->m[k][column];
            /* A unit's factor times its rounded reciprocal is meant to be 1. */
            both.m[row][column] = fabs(fabs(sum) - 1) <= DBL_EPSILON ? copysign(1, sum) : sum;
            both.offset[row] += second->m[row][column] * first->offset[column];
        }
        both.offset[row] += second->offset[row];
    }
    return both;
}

static void swap_rows(Linear *linear, int a, int b) {
    for (int column = 0; column < 4; column++) {
        double held = linear->m[a][column];
        linear->m[a][column] = linear->m[b][column];
        linear->m[b][column] = held;
    }
}

/* Gauss-Jordan elimination with partial pivoting. */
bool linear_invert(const Linear *linear, Linear *inverse) {
    Linear left = *linear, right = linear_identity();
    for (int column = 0; column < 4; column++) {
        int best = column;
        for (int row = column + 1; row < 4; row++)
            best = fabs(left.m[row][column]) > fabs(left.m[best][column]) ? row : best;
        swap_rows(&left, column, best);
        swap_rows(&right, column, best);
        double pivot = left.m[column][column];
        if (pivot == 0)
            return false;
        for (int k = 0; k < 4; k++) {
            left.m[column][k] /= pivot;
            right.m[column][k] /= pivot;
        }
        for (int row = 0; row < 4; row++) {
            double factor = row == column ? 0 : left.m[row][column];
            for (int k = 0; k < 4; k++) {
                left.m[row][k] -= factor * left.m[column][k];
                right.m[row][k] -= factor * right.m[column][k];
            }
        }
    }
    for (int row = 0; row < 4; row++)
        for (int k = 0; k < 4; k++)
            right.offset[row] -= right.m[row][k] * linear->offset[k];
    *inverse = right;
    return true;
}
