/* The steps of the transformations that have parameters. Methods and parameter codes are those of IOGP Guidance Note
 * 7-2, "Coordinate Conversions and Transformations including Formulas". */
#include "engine/crs/search/shifts.h"

#include "engine/crs/methods/methods.h"
#include "engine/crs/parts.h"
#include "engine/crs/search/ends.h"
#include <string.h>

typedef struct {
    int epsg;
    const char *name, *key;
    const Unit *unit; /* that the step wants; for a rate, that per year */
} ShiftParameter;

static const ShiftParameter translations[] = {{8605, "X-axis translation", "x", &unit_metre},
                                              {8606, "Y-axis translation", "y", &unit_metre},
                                              {8607, "Z-axis translation", "z", &unit_metre},
                                              {0}};
static const ShiftParameter rotations[] = {{8608, "X-axis rotation", "rx", &unit_arc_second},
                                           {8609, "Y-axis rotation", "ry", &unit_arc_second},
                                           {8610, "Z-axis rotation", "rz", &unit_arc_second},
                                           {8611, "Scale difference", "s", &unit_ppm},
                                           {0}};
static const ShiftParameter rates[] = {{1040, "Rate of change of X-axis translation", "dx", &unit_metre},
                                       {1041, "Rate of change of Y-axis translation", "dy", &unit_metre},
                                       {1042, "Rate of change of Z-axis translation", "dz", &unit_metre},
                                       {1043, "Rate of change of X-axis rotation", "drx", &unit_arc_second},
                                       {1044, "Rate of change of Y-axis rotation", "dry", &unit_arc_second},
                                       {1045, "Rate of change of Z-axis rotation", "drz", &unit_arc_second},
                                       {1046, "Rate of change of Scale difference", "ds", &unit_ppm},
                                       {0}};
static const ShiftParameter epoch[] = {{1047, "Parameter reference epoch", "t_epoch", &unit_year}, {0}};
static const ShiftParameter pivot[] = {{8617, "Ordinate 1 of evaluation point", "px", &unit_metre},
                                       {8618, "Ordinate 2 of evaluation point", "py", &unit_metre},
                                       {8667, "Ordinate 3 of evaluation point", "pz", &unit_metre},
                                       {0}};
static const ShiftParameter angle_offsets[] = {
    {8601, "Latitude offset", "dlat", &unit_arc_second}, {8602, "Longitude offset", "dlon", &unit_arc_second}, {0}};
static const ShiftParameter vertical_offset = {8603, "Vertical Offset", "dh", &unit_metre};

static double value_of(Shift *shift, const ShiftParameter *wanted) {
    const ParameterValue *found = operation_parameter(shift->operation, wanted->epsg, wanted->name);
    if (!found || found->file) {
        if (!shift->failed)
            error_set(shift->error, ERROR_MISSING_PARAMETER, "the operation \"%s\" needs the parameter \"%s\"",
                      excerpt(shift->operation->label.name).text, wanted->name);
        shift->failed = true;
        return 0;
    }
    Measure measure = found->measure;
    if (wanted->epsg >= rates[0].epsg && wanted->epsg < epoch[0].epsg)
        measure.unit.to_si *= unit_year.to_si;
    if (wanted->unit == &unit_year)
        return measure.value;
    /* Units are recorded to about 15 digits: do not let 1000 milliarc-seconds come to 0.999999999999999. */
    double ratio = measure.unit.to_si / wanted->unit->to_si, divisor = rint(1 / ratio);
    return fabs(divisor * ratio - 1) < 1e-9 ? measure.value / divisor : measure.value * ratio;
}

static void add_values(Shift *shift, const ShiftParameter *parameters) {
    for (; parameters->epsg; parameters++)
        steps_number(shift->list, parameters->key, value_of(shift, parameters));
}

static bool all_zero(Shift *shift, const ShiftParameter *parameters) {
    for (; parameters->epsg; parameters++)
        if (value_of(shift, parameters) != 0)
            return false;
    return true;
}

const Datum *shift_datum(Shift *shift, const Crs *crs) {
    const Crs *geodetic = crs_geodetic(crs);
    if (!geodetic && !shift->failed)
        shift->failed = !FAIL(shift->error, ERROR_BAD_VALUE, "the operation \"%s\" needs a geodetic CRS, not \"%s\"",
                              excerpt(shift->operation->label.name).text, excerpt(crs->label.name).text);
    return geodetic ? geodetic->datum : NULL;
}

double shift_upwards(const Shift *shift) {
    const Crs *vertical = crs_vertical(shift->operation->target);
    return vertical && strcmp(vertical->cs.axes[0].direction, "down") == 0 ? -1 : 1;
}

static void add_ellipsoid(Shift *shift, const Crs *crs) {
    const Datum *datum = shift_datum(shift, crs);
    if (datum)
        steps_ellipsoid(shift->list, &datum->ellipsoid);
}

static void guard_height(Shift *shift, const char *push_or_pop) {
    if (shift->keeps_height) {
        steps_begin(shift->list, push_or_pop);
        steps_flag(shift->list, "v_3");
    }
}

void shift_enter_geocentric(Shift *shift) {
    guard_height(shift, "push");
    steps_begin(shift->list, "cart");
    add_ellipsoid(shift, shift->operation->source);
}

void shift_leave_geocentric(Shift *shift) {
    steps_begin_inverse(shift->list, "cart");
    add_ellipsoid(shift, shift->operation->target);
    guard_height(shift, "pop");
}

/* A text that names a simpler method than its parameters need would lose them. */
static void refuse_unused(Shift *shift, const ShiftParameter *parameters) {
    for (; parameters->epsg && !shift->failed; parameters++) {
        const ParameterValue *found = operation_parameter(shift->operation, parameters->epsg, parameters->name);
        if (found && found->measure.value != 0)
            shift->failed = !FAIL(shift->error, ERROR_CONFLICT,
                                  "the method \"%s\" has no use for the parameter \"%s\"; name the method that has",
                                  excerpt(shift->operation->method).text, parameters->name);
    }
}

void shift_helmert(Shift *shift) {
    unsigned traits = shift->traits;
    if (!(traits & SHIFT_ROTATES))
        refuse_unused(shift, rotations);
    if (!(traits & SHIFT_RATES))
        refuse_unused(shift, rates);
    if (!(traits & SHIFT_PIVOT))
        refuse_unused(shift, pivot);
    bool changes = (traits & SHIFT_RATES) && !all_zero(shift, rates);
    bool rotates = (traits & SHIFT_ROTATES) && (changes || !all_zero(shift, rotations));
    shift_enter_geocentric(shift);
    if (rotates || !all_zero(shift, translations)) {
        steps_begin(shift->list, rotates && (traits & SHIFT_PIVOT) ? "molobadekas" : "helmert");
        add_values(shift, translations);
    }
    if (rotates) {
        add_values(shift, rotations);
        if (changes) {
            add_values(shift, rates);
            add_values(shift, epoch);
        }
        if (traits & SHIFT_PIVOT)
            add_values(shift, pivot);
        steps_text(shift->list, "convention", traits & SHIFT_COORDINATE_FRAME ? "coordinate_frame" : "position_vector");
    }
    shift_leave_geocentric(shift);
}

void shift_molodensky(Shift *shift) {
    static const ShiftParameter parameters[] = {{8605, "X-axis translation", "dx", &unit_metre},
                                                {8606, "Y-axis translation", "dy", &unit_metre},
                                                {8607, "Z-axis translation", "dz", &unit_metre},
                                                {8654, "Semi-major axis length difference", "da", &unit_metre},
                                                {8655, "Flattening difference", "df", &unit_unity},
                                                {0}};
    steps_begin(shift->list, "molodensky");
    add_ellipsoid(shift, shift->operation->source);
    add_values(shift, parameters);
    if (shift->traits & SHIFT_ABRIDGED)
        steps_flag(shift->list, "abridged");
}

/* The standard form counts from Greenwich, so only what the two prime meridians do not explain is left to do. */
void shift_longitude(Shift *shift) {
    const Datum *source = shift_datum(shift, shift->operation->source);
    const Datum *target = shift_datum(shift, shift->operation->target);
    if (!source || !target)
        return;
    double meridians = measure_degrees(source->meridian.longitude) - measure_degrees(target->meridian.longitude);
    double rest = value_of(shift, &angle_offsets[1]) - meridians * 3600;
    if (fabs(rest) > 1e-4) {
        steps_begin(shift->list, "geogoffset");
        steps_number(shift->list, "dlon", rest);
    }
}

void shift_angles(Shift *shift) {
    if (all_zero(shift, angle_offsets))
        return;
    steps_begin(shift->list, "geogoffset");
    add_values(shift, angle_offsets);
}

void shift_angles_and_height(Shift *shift) {
    static const ShiftParameter undulation = {8604, "Geoid undulation", "dh", &unit_metre};
    bool is_geoid = operation_parameter(shift->operation, undulation.epsg, undulation.name);
    steps_begin(shift->list, "geogoffset");
    add_values(shift, angle_offsets);
    steps_number(shift->list, "dh", value_of(shift, is_geoid ? &undulation : &vertical_offset));
}

/* An offset counts along the target's axis. */
void shift_height(Shift *shift) {
    double offset = shift_upwards(shift) * value_of(shift, &vertical_offset);
    if (offset != 0) {
        steps_begin(shift->list, "geogoffset");
        steps_number(shift->list, "dh", offset);
    }
}

void shift_height_and_slope(Shift *shift) {
    static const ShiftParameter parameters[] = {{8617, "Ordinate 1 of evaluation point", "lat_0", &unit_degree},
                                                {8618, "Ordinate 2 of evaluation point", "lon_0", &unit_degree},
                                                {8603, "Vertical Offset", "dh", &unit_metre},
                                                {8730, "Inclination in latitude", "slope_lat", &unit_arc_second},
                                                {8731, "Inclination in longitude", "slope_lon", &unit_arc_second},
                                                {0}};
    steps_begin(shift->list, "vertoffset");
    add_values(shift, parameters);
}

/* The methods from here on work on the source CRS's own coordinates, and give the target's. */
static void enter_own(Shift *shift) {
    shift->failed =
        shift->failed || !end_add_steps(shift->context, shift->operation->source, shift->list, shift->error);
}

static void leave_own(Shift *shift) {
    size_t first = shift->list->count;
    shift->failed =
        shift->failed || !end_add_steps(shift->context, shift->operation->target, shift->list, shift->error);
    steps_invert(shift->list, first);
}

static Unit target_unit(const Shift *shift) {
    const Crs *horizontal = crs_horizontal(shift->operation->target);
    return horizontal ? horizontal->cs.axes[0].unit : unit_metre;
}

static void add_affine(Shift *shift, const ShiftParameter *parameters) {
    enter_own(shift);
    steps_begin(shift->list, "affine");
    add_values(shift, parameters);
}

void shift_affine(Shift *shift) {
    Unit unit = target_unit(shift);
    const ShiftParameter parameters[] = {{8623, "A0", "xoff", &unit},
                                         {8624, "A1", "s11", &unit_unity},
                                         {8625, "A2", "s12", &unit_unity},
                                         {8639, "B0", "yoff", &unit},
                                         {8640, "B1", "s21", &unit_unity},
                                         {8641, "B2", "s22", &unit_unity},
                                         {0}};
    add_affine(shift, parameters);
    leave_own(shift);
}

void shift_similarity(Shift *shift) {
    static const ShiftParameter scale = {1061, "Scale factor for source CRS axes", NULL, &unit_unity};
    static const ShiftParameter angle = {8614, "Rotation angle of source CRS axes", NULL, &unit_radian};
    Unit unit = target_unit(shift);
    const ShiftParameter origin[] = {{8621, "Ordinate 1 of evaluation point in target CRS", "xoff", &unit},
                                     {8622, "Ordinate 2 of evaluation point in target CRS", "yoff", &unit},
                                     {0}};
    double m = value_of(shift, &scale), theta = value_of(shift, &angle);
    add_affine(shift, origin);
    steps_number(shift->list, "s11", m * cos(theta));
    steps_number(shift->list, "s12", m * sin(theta));
    steps_number(shift->list, "s21", -m * sin(theta));
    steps_number(shift->list, "s22", m * cos(theta));
    leave_own(shift);
}

void shift_grid_offsets(Shift *shift) {
    Unit unit = target_unit(shift);
    bool north_first = crs_is_north_first(shift->operation->source);
    const ShiftParameter parameters[] = {{8728, "Easting offset", north_first ? "yoff" : "xoff", &unit},
                                         {8729, "Northing offset", north_first ? "xoff" : "yoff", &unit},
                                         {0}};
    add_affine(shift, parameters);
    leave_own(shift);
}

void shift_proj_string(Shift *shift) {
    StepList parsed = {.arena = shift->list->arena};
    shift->failed = !steps_parse(shift->context, shift->operation->proj_string, &parsed, shift->error);
    enter_own(shift);
    steps_append(shift->list, &parsed, false);
    leave_own(shift);
}
