/* From pieces to stages: runs of linear steps fold into one matrix, and the stack of push and pop into fixed slots. */
#include "engine/operation/compile.h"

typedef struct {
    int coordinates[MAX_SAVED]; /* which one each slot holds, or -1 */
    int order[MAX_SAVED], pushes;
} Slots;

static bool take_slot(Slots *slots, Stage *stage, Error *error) {
    for (stage->slot = 0; stage->slot < MAX_SAVED; stage->slot++) {
        if (slots->coordinates[stage->slot] < 0) {
            slots->coordinates[stage->slot] = stage->coordinate;
            slots->order[stage->slot] = ++slots->pushes;
            return true;
        }
    }
    return FAIL(error, ERROR_LIMIT, "push holds more than the limit of %d values at once; pop some first", MAX_SAVED);
}

/* False if nothing was pushed, in which case pop does nothing. */
static bool release_slot(Slots *slots, Stage *stage) {
    int latest = -1;
    for (int slot = 0; slot < MAX_SAVED; slot++)
        if (slots->coordinates[slot] == stage->coordinate && (latest < 0 || slots->order[slot] > slots->order[latest]))
            latest = slot;
    if (latest >= 0)
        slots->coordinates[latest] = -1;
    stage->slot = latest;
    return latest >= 0;
}

bool optimise(const Compiler *compiler, const Piece *pieces, size_t count, Plan *plan) {
    size_t most = 0;
    for (size_t i = 0; i < count; i++)
        most += !pieces[i].linear || i == 0 || !pieces[i - 1].linear;
    Stage *stages = arena_array(compiler->arena, most, sizeof *stages);
    if (!stages)
        return FAIL_MEMORY(compiler->error);
    Slots slots = {0};
    for (int slot = 0; slot < MAX_SAVED; slot++)
        slots.coordinates[slot] = -1;
    plan->stages = stages;
    for (size_t i = 0; i < count; i++) {
        Stage stage = pieces[i].stage;
        if (pieces[i].linear) {
            Linear folded = *pieces[i].linear;
            while (i + 1 < count && pieces[i + 1].linear)
                folded = linear_compose(&folded, pieces[++i].linear);
            if (!linear_is_identity(&folded) && !linear_stage(compiler, &folded, &stages[plan->count++]))
                return false;
        } else if (stage.kind == STAGE_SAVE && !take_slot(&slots, &stage, compiler->error)) {
            return false;
        } else if (stage.kind != STAGE_RESTORE || release_slot(&slots, &stage)) {
            stages[plan->count++] = stage;
        }
    }
    return true;
}
