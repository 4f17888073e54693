/* The steps of the transformations that have a grid. The registry names the file that an agency published; what is
 * distributed, and what the steps name, is its alternative. */
#include "engine/crs/search/shifts.h"

#include "engine/crs/binding.h"
#include "engine/crs/compare.h"
#include "engine/crs/methods/methods.h"
#include "engine/crs/parts.h"
#include "engine/operation/resources.h"
#include <string.h>

static GridAlternative grid_of(Shift *shift) {
    const CrsOperation *operation = shift->operation;
    const char *file = operation_file(operation);
    GridAlternative grid = {0}, as_given = {.name = file ? file : ""};
    if (!file) {
        shift->failed = !FAIL(shift->error, ERROR_MISSING_PARAMETER, "the operation \"%s\" names no grid file",
                              excerpt(operation->label.name).text);
        return as_given;
    }
    if (strpbrk(file, ",@"))
        return as_given;
    Registry *registry = context_registry(shift->context, shift->error);
    if (!registry || !registry_grid(registry, shift->list->arena, file, &grid, shift->error))
        shift->failed = true;
    /* A file that is already named as it is distributed is taken at its word. */
    return !shift->failed && grid.name && strcmp(file, grid.original_name) == 0 ? grid : as_given;
}

void shift_horizontal_grid(Shift *shift) {
    GridAlternative grid = grid_of(shift);
    (grid.inverse ? steps_begin_inverse : steps_begin)(shift->list, "hgridshift");
    steps_text(shift->list, "grids", grid.name);
}

void shift_geocentric_grid(Shift *shift) {
    const CrsOperation *operation = shift->operation;
    GridAlternative grid = grid_of(shift);
    const Datum *source = shift_datum(shift, operation->source);
    const Datum *reference =
        shift_datum(shift, operation->interpolation ? operation->interpolation : operation->target);
    if (!source || !reference)
        return;
    shift_enter_geocentric(shift);
    steps_begin(shift->list, "xyzgridshift");
    steps_text(shift->list, "grids", grid.name);
    steps_text(shift->list, "grid_ref", datums_equal(source, reference) ? "input_crs" : "output_crs");
    steps_ellipsoid(shift->list, &reference->ellipsoid);
    shift_leave_geocentric(shift);
}

static void add_vertical_grid(Shift *shift, const char *name, bool inverse, double multiplier) {
    (inverse ? steps_begin_inverse : steps_begin)(shift->list, "vgridshift");
    steps_text(shift->list, "grids", name);
    steps_number(shift->list, "multiplier", multiplier);
}

/* The grid holds the height of the vertical datum above the ellipsoid. */
void shift_geoid(Shift *shift) {
    add_vertical_grid(shift, grid_of(shift).name, crs_vertical(shift->operation->target) != NULL, 1);
}

void shift_vertical_grid(Shift *shift) {
    GridAlternative grid = grid_of(shift);
    double unit = 1;
    if ((shift->traits & SHIFT_MILLIMETRES) && !shift->failed) {
        bool has_old = false, has_new = false;
        shift->failed =
            !grid_is_available(shift->context, grid.name, NULL, &has_new, shift->error) ||
            (grid.old_name && !grid_is_available(shift->context, grid.old_name, NULL, &has_old, shift->error));
        grid.name = has_old && !has_new ? grid.old_name : grid.name;
        unit = strstr(grid.name, ".tif") ? 1 : 0.001;
    }
    add_vertical_grid(shift, grid.name, grid.inverse, shift_upwards(shift) * unit);
}
