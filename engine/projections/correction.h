/* The exact inverse of a projection whose published inverse is only a series. */
#ifndef ENGINE_PROJECTIONS_CORRECTION_H
#define ENGINE_PROJECTIONS_CORRECTION_H

#include "engine/operation/solver.h"

typedef LonLat (*EstimateFunction)(const void *state, XY in);

/* Defect correction: aim the estimate off by as much as it missed, until the answer projects onto the target. Inside
 * a grid's own area that takes one or two rounds. Far outside, the shared solver takes over. */
static inline Status correct_inverse(ProjectFunction project, EstimateFunction estimate, const void *state, XY target,
                                     LonLat *out) {
    const double close_enough = 1e-14;
    XY aim = target;
    LonLat best = {0, 0};
    double best_miss = HUGE_VAL;
    for (int round = 0; round < 30; round++) {
        LonLat guess = estimate(state, aim);
        XY image;
        if (!(fabs(guess.phi) <= HALF_PI + ANGLE_SLACK) || project(state, guess, &image) != STATUS_OK)
            break;
        double miss = fabs(image.x - target.x) + fabs(image.y - target.y);
        if (miss < close_enough && fabs(guess.lam) <= PI) {
            *out = guess;
            return STATUS_OK;
        }
        if (!(miss < best_miss / 2))
            break;
        best = guess;
        best_miss = miss;
        aim = (XY){aim.x - (image.x - target.x), aim.y - (image.y - target.y)};
    }
    return solve_inverse(project, state, target, best_miss < HUGE_VAL ? &best : NULL, out);
}

#endif
