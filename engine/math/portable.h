/* Elementary functions that give the same bits on every CPU and with every C library. The setup of an operation on the
 * vector path uses these, so that its constants, and with them its results, do not depend on the machine. */
#ifndef ENGINE_MATH_PORTABLE_H
#define ENGINE_MATH_PORTABLE_H

double portable_sin(double x);
double portable_cos(double x);
double portable_atan2(double y, double x);
double portable_log_ratio(double a, double b);
double portable_exp(double x);

/* These keep their relative precision near 0. */
double portable_atanh(double x);
double portable_sinh(double x);

#endif
