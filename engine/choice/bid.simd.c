/* The choice between candidates on the vector path: see Bid. */
#include "engine/choice/candidates.h"
#include "engine/operation/kernel.h"

INLINE Points bid(const Bid *state, Points p) {
    const Rectangle *cover = &state->cover;
    Mask inside = at_most(cover->x_low, p.x) & at_most(p.x, cover->x_high) & at_most(cover->y_low, p.y) &
                  at_most(p.y, cover->y_high);
    p.z = choose(inside & less(state->above, p.z) & at_most(p.z, state->up_to), state->ticket, p.z);
    return p;
}

KERNEL(choice_bid_kernel, Bid, bid, KERNEL_XYZ)
