/* Moving x, y pairs into a block and out of it, two at a time. */
#include "engine/math/lanes.h"
#include "engine/operation/coordinate.h"

void block_load_pairs(Block *block, const void *pairs, size_t count) {
    const unsigned char *bytes = pairs;
    block->count = count;
    for (size_t i = 0; i < count; i += 2) {
        Lanes first, second;
        memcpy(&first, bytes + i * sizeof first, sizeof first);
        memcpy(&second, bytes + (i + (i + 1 < count)) * sizeof second, sizeof second);
        lanes_store(block->x + i, (Lanes){first[0], second[0]});
        lanes_store(block->y + i, (Lanes){first[1], second[1]});
        lanes_store(block->z + i, splat(0));
        lanes_store(block->t + i, splat(NAN));
    }
}

void block_store_pairs(const Block *block, void *pairs) {
    unsigned char *bytes = pairs;
    for (size_t i = 0, count = block->count; i < count; i++) {
        Lanes pair = {block->x[i], block->y[i]};
        memcpy(bytes + i * sizeof pair, &pair, sizeof pair);
    }
}
