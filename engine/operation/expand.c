/* The parameters by which a PROJ string describes a whole CRS, turned into plain steps. Forward, such a step takes
 * WGS 84 to its own datum, heights and axes (PROJ manual, section 5.3.2). */
#include "engine/operation/compile.h"
#include "engine/operation/figure.h"

#include <string.h>

static void add_figure(StepList *out, const Ellipsoid *ellipsoid) {
    steps_number(out, "a", ellipsoid->a);
    steps_number(out, "f", ellipsoid->f);
}

static bool add_helmert_shift(const Compiler *compiler, const Step *holder, const Ellipsoid *ellipsoid, StepList *out) {
    static const char *const keys[] = {"x", "y", "z", "rx", "ry", "rz", "s"};
    NumberList shift = {0};
    if (!step_numbers(holder, "towgs84", compiler->scratch, &shift, compiler->error))
        return false;
    if (shift.count != 3 && shift.count != 7)
        return FAIL(compiler->error, ERROR_BAD_VALUE, "+towgs84 has %zu numbers; give 3 or 7", shift.count);
    bool moves = false;
    for (size_t i = 0; i < shift.count; i++)
        moves |= shift.values[i] != 0;
    Ellipsoid wgs84 = ellipsoid_wgs84();
    if (!moves && ellipsoid->a == wgs84.a && fabs(ellipsoid->f - wgs84.f) < 1e-15)
        return true;
    steps_begin(out, "cart");
    add_figure(out, &wgs84);
    steps_begin_inverse(out, "helmert");
    for (size_t i = 0; i < shift.count; i++)
        steps_number(out, keys[i], shift.values[i]);
    steps_text(out, "convention", "position_vector");
    steps_flag(out, "exact");
    steps_begin_inverse(out, "cart");
    add_figure(out, ellipsoid);
    return true;
}

static bool add_datum_shift(const Compiler *compiler, const Step *step, const Ellipsoid *ellipsoid, StepList *out) {
    const NamedDatum *datum;
    if (!step_datum(step, &datum, compiler->error))
        return false;
    const Argument *nadgrids = step_find(step, "nadgrids"), *towgs84 = step_find(step, "towgs84");
    const Argument *geoidgrids = step_find(step, "geoidgrids");
    if (compiler->flags & PLAN_NO_DATUM)
        return true;
    const char *grids = nadgrids ? nadgrids->text : datum && !towgs84 ? datum->nadgrids : NULL;
    if (grids) {
        if (strcmp(grids, "@null") != 0 && strcmp(grids, "null") != 0) {
            steps_begin_inverse(out, "hgridshift");
            steps_text(out, "grids", grids);
        }
    } else if (towgs84 || datum) {
        Step of_datum = {.arguments = &(Argument){"towgs84", ARGUMENT_TEXT, datum ? datum->towgs84 : ""}, .count = 1};
        if (!add_helmert_shift(compiler, towgs84 ? step : &of_datum, ellipsoid, out))
            return false;
    }
    if (geoidgrids) {
        steps_begin(out, "vgridshift");
        steps_text(out, "grids", geoidgrids->text);
    }
    return true;
}

bool expand_step(const Compiler *compiler, const Step *step, StepList *out) {
    const Operation *operation = operation_of(step, compiler->error);
    if (!operation)
        return false;
    if (!describes_crs(operation) || compiler->nested_on) {
        steps_share(out, step);
        return true;
    }
    size_t first = out->count;
    Ellipsoid ellipsoid;
    bool geocentric = false;
    if (!step_ellipsoid(step, &ellipsoid, compiler->error) || !step_flag(step, "geoc", &geocentric, compiler->error))
        return false;
    if (geocentric) {
        steps_begin_inverse(out, "geoc");
        add_figure(out, &ellipsoid);
    }
    if (!add_datum_shift(compiler, step, &ellipsoid, out))
        return false;
    steps_share(out, &(Step){.id = step->id, .arguments = step->arguments, .count = step->count});
    const Argument *axis = step_find(step, "axis");
    if (axis) {
        steps_begin(out, "axisswap");
        steps_text(out, "axis", axis->text);
    }
    if (step->inverted)
        steps_invert(out, first);
    for (size_t i = first; i < out->count; i++) {
        out->steps[i].omit_forward = step->omit_forward;
        out->steps[i].omit_inverse = step->omit_inverse;
    }
    return true;
}
