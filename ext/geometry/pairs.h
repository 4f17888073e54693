/* Moving the commonest vertices, native x and y with nothing between, into a block and back at vector speed. */
#ifndef EXT_GEOMETRY_PAIRS_H
#define EXT_GEOMETRY_PAIRS_H

#include "engine/math/simd.h"
#include "engine/operation/coordinate.h"
#include "ext/geometry/geometry.h"

/* Each moves whole vectors only, from or to the block's point number `first`, and gives how many vertices that was. */
typedef struct {
    size_t (*gather)(const unsigned char *pairs, size_t count, Block *block, size_t first);
    size_t (*scatter)(unsigned char *pairs, size_t count, const Block *block, size_t first, Envelope *envelope);
} PairMover;

const PairMover *pair_mover(SimdWidth width);

#endif
