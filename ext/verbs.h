/* The forms that each of the six verbs has, apart from _geom. */
#ifndef EXT_VERBS_H
#define EXT_VERBS_H

#include "ext/cache.h"
#include "ext/family.h"

/* What a point function returns: one coordinate, or all as JSON. */
typedef enum { PART_X, PART_Y, PART_Z, PART_T, PART_JSON } Part;

/* A function's variant holds its verb and its part. */
#define VARIANT(verb, part) ((verb)*8 + (part))

static inline Verb variant_verb(int variant) {
    return (Verb)(variant / 8);
}

static inline Part variant_part(int variant) {
    return (Part)(variant % 8);
}

bool point_function(Call *call);
bool point_table_row(Cursor *cursor);
bool array_function(Call *call);

/* The quick ways in, which leave to point_function whatever is not plain numbers and a cached plan. The numbered ones
 * are for a point of two numbers after one or two definitions; the last is for any. */
typedef void QuickPoint(sqlite3_context *sql, int count, sqlite3_value **arguments);
QuickPoint point_quick_1_json, point_quick_1_x, point_quick_1_y, point_quick_2_json, point_quick_2_x, point_quick_2_y;
QuickPoint point_quick;

/* Sets the result from a point that was given as `dimensions` numbers. */
void point_return(sqlite3_context *sql, const CachedPlan *plan, Part part, int dimensions);

#endif
