/* Auxiliary latitudes on lanes. They go from one sine and cosine pair to the next, without the angle between. */
#ifndef ENGINE_EARTH_LATITUDE_LANES_H
#define ENGINE_EARTH_LATITUDE_LANES_H

#include "engine/earth/latitudes.h"
#include "engine/math/elementary.h"

INLINE Lanes series_value(const LatitudeSeries *series, Lanes cos_twice) {
    if (__builtin_expect(series->terms == SERIES_SHORT, 1))
        return polynomial6(series->c, cos_twice);
    /* Clenshaw's recurrence. */
    Lanes sum = splat(0), previous = splat(0);
    for (int k = series->terms - 1; k >= 0; k--) {
        Lanes next = fused(cos_twice + cos_twice, sum, series->c[k] - previous);
        previous = sum;
        sum = next;
    }
    return sum;
}

INLINE Lanes cos_of_twice(SinCos angle) {
    return fused(-2.0 * angle.sin, angle.sin, 1.0);
}

/* The conformal latitude has the sine sin / norm and the cosine cos / norm. */
typedef struct {
    Lanes sin, cos, norm;
} Conformal;

INLINE Conformal conformal_of(const LatitudeRatios *ratios, SinCos phi) {
    Lanes cos_twice = cos_of_twice(phi);
    return (Conformal){fused(phi.sin, series_value(&ratios->sine, cos_twice), phi.sin), phi.cos,
                       1.0 + series_value(&ratios->cosine, cos_twice)};
}

INLINE Lanes isometric_of(const LatitudeRatios *conformal, Lanes phi) {
    SinCos at = lanes_sincos_latitude(phi);
    return fused(at.sin, series_value(&conformal->isometric, cos_of_twice(at)), lanes_atanh_sin(phi));
}

INLINE SinCos authalic_of(const LatitudeRatios *ratios, SinCos phi) {
    Lanes cos_twice = cos_of_twice(phi);
    return (SinCos){fused(phi.sin * phi.cos * phi.cos, series_value(&ratios->sine, cos_twice), phi.sin),
                    fused(phi.cos, series_value(&ratios->cosine, cos_twice), phi.cos)};
}

/* The geodetic latitude from any positive multiple of the auxiliary latitude's sine and cosine. */
INLINE Lanes geodetic_of(const LatitudeRatios *ratios, Lanes sine, Lanes cosine) {
    Lanes twice_per_norm = 2.0 / fused(sine, sine, cosine * cosine);
    Lanes cos_twice = fused(-sine * sine, twice_per_norm, 1.0);
    return fused(sine * cosine * twice_per_norm, series_value(&ratios->to_geodetic, cos_twice),
                 lanes_atan2(sine, cosine));
}

/* The conformal latitude that has this isometric latitude. */
INLINE Conformal conformal_of_isometric(Lanes psi) {
    Lanes m = lanes_expm1(-magnitude(psi)), sine = -m * (2.0 + m);
    return (Conformal){times_sign(sine, psi), fused(2.0, m, 2.0), 2.0 - sine};
}

INLINE Lanes geodetic_of_isometric(const LatitudeRatios *conformal, Lanes psi) {
    Conformal chi = conformal_of_isometric(psi);
    return geodetic_of(conformal, chi.sin, chi.cos);
}

#endif
