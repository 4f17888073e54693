/* Grids for operations, translations in geocentric space, and dates. */
#include "engine/transformations/gridded/gridded.h"

#include "engine/math/elementary.h"
#include "engine/operation/resources.h"

enum { MAX_ITERATIONS = 20, SECONDS_PER_DAY = 86400 };

GridList *gridded_open(Setup *setup, const char *names, GridUse use) {
    GridStore *store = context_grids(setup->context, setup->error);
    return store ? grid_list_open(store, setup->arena, names, use, setup->error) : NULL;
}

Status gridded_cell(Context *context, GridList *list, Grid *preferred, LonLat at, GridCell *cell) {
    if (context->trouble.kind != ERROR_NONE)
        return STATUS_TROUBLE;
    Error error;
    GridResult result = grid_list_cell(list, preferred, at.lam, at.phi, cell, &error);
    if (result != GRID_FAILED)
        return result == GRID_FOUND ? STATUS_OK : STATUS_OUTSIDE_GRID;
    context->trouble = error;
    return STATUS_TROUBLE;
}

Status gridded_sample(Context *context, GridList *list, LonLat at, double values[MAX_CHANNELS]) {
    GridCell cell;
    Status status = gridded_cell(context, list, NULL, at, &cell);
    return status == STATUS_OK && !grid_cell_values(&cell, values) ? STATUS_NO_DATA : status;
}

Vector gridded_from_local(LonLat at, double east, double north, double up) {
    SinCos both = lanes_sincos((Lanes){at.lam, at.phi});
    double outward = up * both.cos[1] - north * both.sin[1];
    return (Vector){outward * both.cos[0] - east * both.sin[0], outward * both.sin[0] + east * both.cos[0],
                    up * both.sin[1] + north * both.cos[1]};
}

/* Bowring's formula (1976), which is good to a micrometre within 10 km of the surface. */
LonLat gridded_position(const Ellipsoid *ellipsoid, Vector point) {
    double from_axis = sqrt(point.x * point.x + point.y * point.y), focal = ellipsoid->es * ellipsoid->a;
    double rise = point.z * ellipsoid->a, run = from_axis * ellipsoid->b,
           scale = 1 / sqrt(rise * rise + run * run + 1e-300);
    double sine = rise * scale, cosine = run * scale; /* of the reduced latitude */
    Lanes both = lanes_atan2((Lanes){point.y, point.z + focal * ellipsoid->a / ellipsoid->b * sine * sine * sine},
                             (Lanes){point.x, clamp(from_axis - focal * cosine * cosine * cosine, 0, HUGE_VAL)});
    return (LonLat){both[0], both[1]};
}

Status gridded_translate(TranslationField field, const void *state, const Ellipsoid *ellipsoid, double factor,
                         bool read_on_arrival, Coord *point) {
    const double settled = 1e-6; /* metres; the error that remains is smaller by the field's gradient */
    Vector guess = {point->x, point->y, point->z};
    for (int i = 0; i < MAX_ITERATIONS; i++) {
        Vector shift;
        Status status = field(state, gridded_position(ellipsoid, guess), &shift);
        if (status != STATUS_OK)
            return status;
        Vector next = {point->x + factor * shift.x, point->y + factor * shift.y, point->z + factor * shift.z};
        if (!read_on_arrival || fabs(next.x - guess.x) + fabs(next.y - guess.y) + fabs(next.z - guess.z) < settled) {
            *point = (Coord){next.x, next.y, next.z, point->t};
            return STATUS_OK;
        }
        guess = next;
    }
    return STATUS_NO_SOLUTION;
}

static int days_in_year(int year) {
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 366 : 365;
}

double decimal_year(int year, int month, int day, double seconds) {
    static const int days_before[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334};
    int days = days_before[month - 1] + (month > 2 ? days_in_year(year) - 365 : 0) + day - 1;
    return year + (days + seconds / SECONDS_PER_DAY) / days_in_year(year);
}

double decimal_year_now(void) {
    int year = 1970;
    int64_t days = system_seconds() / SECONDS_PER_DAY;
    for (; days >= days_in_year(year); year++)
        days -= days_in_year(year);
    return year + (double)days / days_in_year(year);
}
