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

/* The quick ways in, which leave to point_function whatever is not plain numbers and a cached plan. The first four are
 * for x and y after one or two definitions; the last is for any. */
void point_quick_1_x(sqlite3_context *sql, int count, sqlite3_value **arguments);
void point_quick_1_y(sqlite3_context *sql, int count, sqlite3_value **arguments);
void point_quick_2_x(sqlite3_context *sql, int count, sqlite3_value **arguments);
void point_quick_2_y(sqlite3_context *sql, int count, sqlite3_value **arguments);
void point_quick(sqlite3_context *sql, int count, sqlite3_value **arguments);

/* Sets the result from a point that was given as `dimensions` numbers. */
void point_return(sqlite3_context *sql, const CachedPlan *plan, Part part, int dimensions);

#endif
