/* Time functions, as PROJ's schema for deformation models defines them. */
#include "engine/transformations/gridded/time_function.h"

#include "base/ascii.h"

enum { CONSTANT, VELOCITY, STEP, REVERSE_STEP, PIECEWISE, EXPONENTIAL };
enum { BEYOND_ZERO, BEYOND_CONSTANT, BEYOND_LINEAR };

bool model_epoch(const ModelFile *file, const Json *object, const char *key, double *epoch) {
    static const char pattern[] = "0000-00-00T00:00:00";
    enum { YEAR, MONTH, DAY, HOUR, MINUTE, SECOND, FIELDS, DATE_LENGTH = 10 };
    const char *text = json_text(object, key);
    int fields[FIELDS] = {0}, field = 0, i = 0;
    for (; text && pattern[i] && (pattern[i] == '0' ? ascii_is_digit(text[i]) : text[i] == pattern[i]); i++) {
        if (pattern[i] == '0')
            fields[field] = fields[field] * 10 + (text[i] - '0');
        else
            field++;
    }
    bool whole = text && (i == DATE_LENGTH || !pattern[i]) && (!text[i] || (text[i] == 'Z' && !text[i + 1]));
    if (!whole || fields[MONTH] < 1 || fields[MONTH] > 12 || fields[DAY] < 1 || fields[DAY] > 31 || fields[HOUR] > 24 ||
        fields[MINUTE] > 59 || fields[SECOND] > 60)
        return model_fail(file, key, "a time such as 2016-11-14T00:00:00Z");
    *epoch = decimal_year(fields[YEAR], fields[MONTH], fields[DAY],
                          (fields[HOUR] * 60 + fields[MINUTE]) * 60 + fields[SECOND]);
    return true;
}

static bool read_number(const ModelFile *file, const Json *object, const char *key, double *value) {
    *value = json_number(object, key, NAN);
    return isfinite(*value) || model_fail(file, key, "a number");
}

static bool read_piecewise(const ModelFile *file, const Json *parameters, TimeFunction *function) {
    static const char beyond[] = "zero|constant|linear";
    const Json *model = model_array(file, parameters, "model", 1);
    if (!model || !model_choice(file, parameters, "before_first", beyond, -1, &function->before_first) ||
        !model_choice(file, parameters, "after_last", beyond, -1, &function->after_last))
        return false;
    TimeKnot *knot = arena_array(file->setup->arena, model->count, sizeof *knot);
    if (!knot)
        return FAIL_MEMORY(file->setup->error);
    function->knots = knot;
    function->knot_count = model->count;
    for (const Json *item = model->first; item; item = item->next, knot++) {
        if (!model_epoch(file, item, "epoch", &knot->epoch) || !read_number(file, item, "scale_factor", &knot->factor))
            return false;
        if (knot > function->knots && knot->epoch < knot[-1].epoch)
            return model_fail(file, "model", "in order of epoch");
    }
    return true;
}

static bool read_exponential(const ModelFile *file, const Json *parameters, TimeFunction *function) {
    const char *end = json_text(parameters, "end_epoch");
    function->end = INFINITY;
    return model_epoch(file, parameters, "reference_epoch", &function->epoch) &&
           (!end || !*end || model_epoch(file, parameters, "end_epoch", &function->end)) &&
           read_number(file, parameters, "before_scale_factor", &function->before) &&
           read_number(file, parameters, "initial_scale_factor", &function->initial) &&
           read_number(file, parameters, "final_scale_factor", &function->final) &&
           read_number(file, parameters, "relaxation_constant", &function->relaxation) &&
           (function->relaxation > 0 || model_fail(file, "relaxation_constant", "greater than 0"));
}

bool time_function_read(const ModelFile *file, const Json *object, TimeFunction *function) {
    const Json *parameters = json_member(object, "parameters");
    if (!model_choice(file, object, "type", "constant|velocity|step|reverse_step|piecewise|exponential", -1,
                      &function->kind))
        return false;
    switch (function->kind) {
    case CONSTANT:
        return true;
    case PIECEWISE:
        return read_piecewise(file, parameters, function);
    case EXPONENTIAL:
        return read_exponential(file, parameters, function);
    default:
        return model_epoch(file, parameters, function->kind == VELOCITY ? "reference_epoch" : "step_epoch",
                           &function->epoch);
    }
}

/* On the line through two knots; where they share an epoch, the first one's factor. */
static double along(TimeKnot from, TimeKnot to, double epoch) {
    return from.epoch == to.epoch
               ? from.factor
               : from.factor + (to.factor - from.factor) * (epoch - from.epoch) / (to.epoch - from.epoch);
}

static double beyond_end(int rule, TimeKnot end, TimeKnot neighbour, double epoch) {
    return rule == BEYOND_ZERO ? 0 : rule == BEYOND_CONSTANT ? end.factor : along(end, neighbour, epoch);
}

static double piecewise_at(const TimeFunction *function, double epoch) {
    const TimeKnot *knots = function->knots;
    size_t last = function->knot_count - 1, inward = last > 0;
    if (epoch < knots[0].epoch)
        return beyond_end(function->before_first, knots[0], knots[inward], epoch);
    for (size_t i = 1; i <= last; i++)
        if (epoch < knots[i].epoch)
            return along(knots[i - 1], knots[i], epoch);
    return beyond_end(function->after_last, knots[last], knots[last - inward], epoch);
}

double time_function_at(const TimeFunction *function, double epoch) {
    switch (function->kind) {
    case CONSTANT:
        return 1;
    case VELOCITY:
        return epoch - function->epoch;
    case STEP:
        return epoch < function->epoch ? 0 : 1;
    case REVERSE_STEP: /* the schema's prose says 1, but the patch is undone before its epoch, as in PROJ */
        return epoch < function->epoch ? -1 : 0;
    case PIECEWISE:
        return piecewise_at(function, epoch);
    default:
        if (epoch < function->epoch)
            return function->before;
        return function->initial - (function->final - function->initial) *
                                       expm1((function->epoch - fmin(epoch, function->end)) / function->relaxation);
    }
}
