/* Reordering and reversing axes. */
#include "base/ascii.h"
#include "engine/operation/operation.h"

#include <string.h>

typedef struct {
    NumberList order;
    const char *axis;
    Linear matrix;
} AxisSwap;

static const Parameter parameters[] = {
    {"order", PARAM_NUMBERS, OPTIONAL, offsetof(AxisSwap, order),
     "the input axis, from 1, of each output axis; negative reverses it"},
    {"axis", PARAM_TEXT, OPTIONAL, offsetof(AxisSwap, axis), "the same as three letters of ewnsud"},
    {0},
};

/* Whether the signed numbers are an arrangement of the first `count` axes. */
static bool arrange(Linear *matrix, const double *order, size_t count) {
    unsigned seen = 0;
    *matrix = linear_identity();
    for (size_t row = 0; row < count; row++) {
        double axis = fabs(order[row]);
        if (count > 4 || axis < 1 || axis > (double)count || axis != floor(axis) || seen >> (int)axis & 1)
            return false;
        seen |= 1U << (int)axis;
        matrix->m[row][row] = 0;
        matrix->m[row][(int)axis - 1] = copysign(1, order[row]);
    }
    return true;
}

static bool arrange_by_letters(Linear *matrix, const char *letters) {
    static const char by_number[] = "dsw enu";
    double order[3] = {0};
    for (int i = 0; i < 3 && strlen(letters) == 3; i++) {
        const char *found = strchr(by_number, ascii_lower(letters[i]));
        order[i] = found ? (double)(found - by_number - 3) : 0;
    }
    return arrange(matrix, order, 3);
}

static bool setup_swap(void *state, Setup *setup) {
    AxisSwap *swap = state;
    setup->linear = &swap->matrix;
    if (!swap->axis == !swap->order.count)
        return SETUP_FAIL(setup, swap->axis ? ERROR_CONFLICT : ERROR_MISSING_PARAMETER,
                          "give one of +order and +axis, as in +order=2,1");
    if (swap->axis)
        return arrange_by_letters(&swap->matrix, swap->axis) ||
               SETUP_FAIL(setup, ERROR_BAD_VALUE,
                          "+axis=%s must be three letters, one each of e or w, n or s, and u or d",
                          excerpt(swap->axis).text);
    return arrange(&swap->matrix, swap->order.values, swap->order.count) ||
           SETUP_FAIL(setup, ERROR_BAD_VALUE,
                      "+order=%s must name each of the first 2, 3 or 4 axes once, as in +order=2,-1",
                      excerpt(step_find(setup->step, "order")->text).text);
}

const Operation operation_axisswap = {
    .id = "axisswap",
    .name = "Axis ordering",
    .kind = OPERATION_CONVERSION,
    .family = "conversion",
    .parameters = parameters,
    .example = "+order=2,1",
    .state_size = sizeof(AxisSwap),
    .setup = setup_swap,
};
