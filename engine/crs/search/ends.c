/* Prime meridians, projections, units and axes, in that order. */
#include "engine/crs/search/ends.h"

#include "engine/crs/compare.h"
#include "engine/crs/methods/projection.h"
#include "engine/crs/parts.h"
#include "engine/earth/named.h"
#include <string.h>

bool end_has_height(const Crs *crs) {
    return crs_vertical(crs) || crs_horizontal(crs)->cs.count == 3;
}

bool ends_exchange_heights(const Crs *source, const Crs *target) {
    return !crs_horizontal(source) || !crs_horizontal(target) || (end_has_height(source) && end_has_height(target));
}

static void add_unit(StepList *list, const char *key, Quantity quantity, double to_si) {
    for (const NamedUnit *unit = named_units; unit->id; unit++) {
        if (unit->quantity == quantity && fabs(unit->to_si / to_si - 1) < 1e-14) {
            steps_text(list, key, unit->id);
            return;
        }
    }
    steps_number(list, key, to_si);
}

static void add_height_unit(StepList *list, const Axis *axis) {
    if (axis->unit.to_si == 1)
        return;
    steps_begin(list, "unitconvert");
    steps_text(list, "z_in", "m");
    add_unit(list, "z_out", QUANTITY_LENGTH, axis->unit.to_si);
}

static void add_order(StepList *list, const int order[3]) {
    if (order[0] == 1 && order[1] == 2 && order[2] == 3)
        return;
    const char *text = order[2] == 3 ? arena_format(list->arena, "%d,%d", order[0], order[1])
                                     : arena_format(list->arena, "%d,%d,%d", order[0], order[1], order[2]);
    list->failed |= !text;
    steps_begin(list, "axisswap");
    steps_text(list, "order", text ? text : "");
}

static bool add_axes(StepList *list, const Crs *crs, Error *error) {
    const CoordinateSystem *cs = &crs->cs;
    int order[3] = {1, 2, 3};
    if (!cs_axis_order(cs, order))
        return FAIL(
            error, ERROR_UNSUPPORTED,
            "the axes of \"%s\" point %s and %s, which cannot be transformed; use east or west, and north or south",
            excerpt(crs->label.name).text, excerpt(cs->axes[0].direction).text,
            excerpt(cs->axes[1].direction ? cs->axes[1].direction : "nowhere").text);
    bool angular = crs->kind == CRS_GEOGRAPHIC || crs->kind == CRS_DERIVED_GEOGRAPHIC;
    double unit = cs->axes[0].unit.to_si, second_unit = cs->axes[1].unit.to_si;
    if (unit != 1) {
        steps_begin(list, "unitconvert");
        steps_text(list, "xy_in", angular ? "rad" : "m");
        add_unit(list, "xy_out", angular ? QUANTITY_ANGLE : QUANTITY_LENGTH, unit);
    }
    if (cs->count == 3)
        add_height_unit(list, &cs->axes[2]);
    add_order(list, order);
    if (cs->count > 1 && !numbers_close(unit, second_unit)) {
        steps_begin(list, "affine");
        steps_number(list, "s22", unit / second_unit);
    }
    return true;
}

static void add_on_ellipsoid(StepList *list, const char *id, const Crs *crs) {
    steps_begin(list, id);
    steps_ellipsoid(list, &crs->datum->ellipsoid);
}

static bool add_horizontal(Context *context, const Crs *crs, StepList *list, Error *error) {
    if (crs->conversion && !crs_add_conversion_steps(context, crs, list, error))
        return false;
    if (crs->kind == CRS_GEOCENTRIC)
        add_on_ellipsoid(list, "cart", crs);
    if (crs->kind == CRS_GEOGRAPHIC && crs->cs.kind == CS_SPHERICAL)
        add_on_ellipsoid(list, "geoc", crs);
    if (crs->kind == CRS_GEOGRAPHIC && crs->proj_extras) {
        add_on_ellipsoid(list, "longlat", crs);
        steps_add_extras(list, crs->proj_extras);
    }
    return add_axes(list, crs, error);
}

static void add_vertical(StepList *list, const Crs *vertical) {
    add_height_unit(list, &vertical->cs.axes[0]);
    if (strcmp(vertical->cs.axes[0].direction, "down") == 0)
        add_order(list, (int[3]){1, 2, -3});
}

bool end_add_local_steps(Context *context, const Crs *crs, StepList *list, Error *error) {
    if (crs_vertical(crs))
        add_vertical(list, crs_vertical(crs));
    return !crs_horizontal(crs) || add_horizontal(context, crs_horizontal(crs), list, error);
}

bool end_add_steps(Context *context, const Crs *crs, StepList *list, Error *error) {
    const Crs *geodetic = crs_geodetic(crs);
    double meridian = geodetic ? crs_meridian_degrees(geodetic) : 0;
    if (geodetic && meridian != 0) {
        add_on_ellipsoid(list, "longlat", geodetic);
        steps_number(list, "pm", meridian);
    }
    return end_add_local_steps(context, crs, list, error);
}

const Crs *end_position(const Crs *crs, const Crs *other) {
    static const Crs degrees = {.label.name = "longitude and latitude",
                                .kind = CRS_DERIVED_GEOGRAPHIC,
                                .cs = {.count = 2,
                                       .axes = {{.direction = "east", .unit = {"degree", UNIT_ANGLE, DEGREE}},
                                                {.direction = "north", .unit = {"degree", UNIT_ANGLE, DEGREE}}}}};
    if (crs_horizontal(crs))
        return crs_horizontal(crs);
    const Crs *borrowed = crs_horizontal(other);
    return borrowed && borrowed->kind != CRS_GEOCENTRIC ? borrowed : &degrees;
}

static bool add_end(Context *context, const Crs *crs, const Crs *other, StepList *list, Error *error) {
    if (crs_vertical(crs) && ends_exchange_heights(crs, other))
        add_vertical(list, crs_vertical(crs));
    const Crs *position = end_position(crs, other);
    if (!position->datum)
        return add_axes(list, position, error);
    if (!crs_horizontal(crs))
        position = crs_to_2d(list->arena, position);
    return position ? end_add_steps(context, position, list, error) : FAIL_MEMORY(error);
}

bool ends_add_steps(Context *context, const Crs *source, const Crs *target, StepList *head, StepList *tail,
                    Error *error) {
    if (!add_end(context, source, target, head, error) || !add_end(context, target, source, tail, error))
        return false;
    steps_invert(head, 0);
    return (!head->failed && !tail->failed) || FAIL_MEMORY(error);
}
