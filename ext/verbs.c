/* The six verbs, each as JSON, _x, _y, _z, _t, _array and a table. */
#include "ext/verbs.h"

#define POINT_ARGUMENTS ", x, y [, z [, t]] [, options]"

#define POINT_FUNCTION(name, verb, count, leading, part, quick)                                                        \
    {                                                                                                                  \
        name, (count) + 2, (count) + 5, leading POINT_ARGUMENTS, point_function,                                       \
            (part) == PART_JSON ? FUNCTION_JSON : 0, VARIANT(verb, part), quick                                        \
    }

#define VERB_FUNCTIONS(name, verb, count, leading)                                                                     \
    POINT_FUNCTION(name, verb, count, leading, PART_JSON, point_quick_##count##_json),                                 \
        POINT_FUNCTION(name "_x", verb, count, leading, PART_X, point_quick_##count##_x),                              \
        POINT_FUNCTION(name "_y", verb, count, leading, PART_Y, point_quick_##count##_y),                              \
        POINT_FUNCTION(name "_z", verb, count, leading, PART_Z, point_quick),                                          \
        POINT_FUNCTION(name "_t", verb, count, leading, PART_T, point_quick),                                          \
        {name "_array",  (count) + 2, (count) + 3,     leading ", blob, dimensions [, options]",                       \
         array_function, 0,           VARIANT(verb, 0)},

#define VERB_TABLE(name, verb, count, leading)                                                                         \
    {name,                                                                                                             \
     "x REAL, y REAL, z REAL, t REAL, operation TEXT, accuracy REAL, ballpark INTEGER, error TEXT",                    \
     (count) + 2,                                                                                                      \
     (count) + 5,                                                                                                      \
     leading POINT_ARGUMENTS,                                                                                          \
     .next = point_table_row,                                                                                          \
     .variant = VARIANT(verb, 0)},

#define EACH_VERB(ROW)                                                                                                 \
    ROW("proj_fwd", VERB_PROJ_FWD, 1, "projection")                                                                    \
    ROW("proj_inv", VERB_PROJ_INV, 1, "projection")                                                                    \
    ROW("cs2cs_transform", VERB_CS2CS_TRANSFORM, 2, "source, target")                                                  \
    ROW("proj_transform", VERB_PROJ_TRANSFORM, 2, "source, target")                                                    \
    ROW("cct_fwd", VERB_CCT_FWD, 1, "operation")                                                                       \
    ROW("cct_inv", VERB_CCT_INV, 1, "operation")

static const Function functions[] = {EACH_VERB(VERB_FUNCTIONS){0}};
static const Table tables[] = {EACH_VERB(VERB_TABLE){0}};

const Family verbs_family = {functions, tables};
