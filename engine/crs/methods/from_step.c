/* Reads the projection of a PROJ string as a conversion: by a method of the table if one takes every argument, else as
 * "PROJ <id>", which runs the arguments as they were written. */
#include <string.h>

#include "base/ascii.h"
#include "engine/crs/methods/projection.h"
#include "engine/crs/parts.h"
#include "engine/text/number.h"

void buffer_add_argument(Buffer *buffer, const Argument *argument) {
    buffer_format(buffer, " +%s%s%s", argument->key, argument->kind == ARGUMENT_FLAG ? "" : "=", argument->text);
    if (argument->kind == ARGUMENT_NUMBER)
        buffer_add_number(buffer, argument->number);
}

static bool is_among(const char *key, const char *const *keys) {
    while (*keys && strcmp(*keys, key) != 0)
        keys++;
    return *keys != NULL;
}

static bool is_angle_key(const char *key) {
    static const char *const others[] = {"alpha", "gamma", "azi", "phdg_0", "o_alpha", NULL};
    return strstr(key, "lat_") || strstr(key, "lon") || is_among(key, others);
}

static bool gather_argument(const Step *step, Argument argument, Projection *given, Error *error) {
    static const char *const numeric[] = {"x_0", "y_0", "k", "k_0", "h", "h_0", "zone", NULL};
    const char *end = argument.text + strlen(argument.text);
    if (argument.kind == ARGUMENT_TEXT) {
        bool angle = is_angle_key(argument.key), number = angle || is_among(argument.key, numeric);
        if (number && !(angle ? step_degrees : step_number)(step, argument.key, &argument.number, error))
            return false;
        if (number ||
            (!projection_keys_equal(argument.key, "f") && number_scan(argument.text, end, &argument.number) == end))
            argument = (Argument){argument.key, ARGUMENT_NUMBER, "", argument.number};
    }
    if (strchr(argument.text, ' '))
        return FAIL(error, ERROR_BAD_VALUE, "+%s=%s cannot hold a space in a CRS", excerpt(argument.key).text,
                    excerpt(argument.text).text);
    if (given->count == PROJECTION_MAX_ARGUMENTS - 1)
        return FAIL(error, ERROR_LIMIT, "a CRS's projection takes at most %d parameters", PROJECTION_MAX_ARGUMENTS - 1);
    given->arguments[given->count++] = argument;
    return true;
}

/* Of two arguments with one key the first counts, and +k_0 wins over +k. */
static bool is_overridden(const Step *step, size_t index) {
    const char *key = step->arguments[index].key;
    for (size_t i = 0; i < step->count; i++)
        if (strcmp(step->arguments[i].key, key) == 0
                ? i < index
                : strcmp(key, "k") == 0 && projection_keys_equal(step->arguments[i].key, key))
            return true;
    return false;
}

static bool gather(const Step *step, Projection *given, Buffer *extras, Error *error) {
    static const char *const of_computing[] = {"approx", "algo", "over", "lon_wrap", "geoc", NULL};
    for (size_t i = 0; i < step->count; i++) {
        const Argument *argument = &step->arguments[i];
        if (argument->used || is_overridden(step, i))
            continue;
        if (is_among(argument->key, of_computing))
            buffer_add_argument(extras, argument);
        else if (!gather_argument(step, *argument, given, error))
            return false;
    }
    return true;
}

static void set_default(Projection *given, const char *key, double number) {
    if (!projection_find(given, key))
        projection_set(given, key, number);
}

static bool take_flag(Projection *given, const char *key) {
    const Argument *argument = projection_find(given, key);
    bool is_set = argument && (argument->kind == ARGUMENT_FLAG || ascii_lower(argument->text[0]) == 't');
    projection_remove(given, key);
    return is_set;
}

static void set_origin(Projection *given, const char *id, double lat, double lon, double scale, double x, double y) {
    given->id = id;
    projection_set(given, "lat_0", lat);
    projection_set(given, "lon_0", lon);
    projection_set(given, "k", scale);
    projection_set(given, "x_0", x);
    projection_set(given, "y_0", y);
}

static bool is(const Projection *given, const char *id) {
    return strcmp(given->id, id) == 0;
}

/* Spells out the operations that are special cases of others. Gives the UTM zone, negative in the south, or 0. */
static int expand_shorthand(Projection *given) {
    double zone = projection_number(given, "zone", 0);
    if (is(given, "utm") && zone >= 1 && zone <= 60 && zone == rint(zone)) {
        bool south = take_flag(given, "south");
        take_flag(given, "north");
        projection_remove(given, "zone");
        set_origin(given, "tmerc", 0, 6 * zone - 183, 0.9996, 500000, south ? 1e7 : 0);
        return (int)(south ? -zone : zone);
    }
    if (is(given, "ups")) {
        set_origin(given, "stere", take_flag(given, "south") ? -90 : 90, 0, 0.994, 2e6, 2e6);
    } else if (is(given, "etmerc")) {
        given->id = "tmerc";
    } else if (is(given, "somerc")) {
        given->id = "omerc";
        projection_set(given, "lonc", projection_number(given, "lon_0", 0));
        projection_remove(given, "lon_0");
        projection_set(given, "alpha", 90);
        projection_set(given, "gamma", 90);
    }
    return 0;
}

/* Fills in the defaults that are not 0 or 1, and drops what only repeats a default. */
static void complete(Projection *given) {
    const Argument *sweep = projection_find(given, "sweep");
    if (is(given, "geos") && sweep && strcmp(sweep->text, "y") == 0)
        projection_remove(given, "sweep");
    if (is(given, "omerc") && projection_find(given, "alpha")) {
        set_default(given, "gamma", projection_number(given, "alpha", 0));
        if (projection_find(given, "no_off") && !projection_find(given, "no_uoff"))
            projection_find(given, "no_off")->key = "no_uoff";
    }
    if (is(given, "lcc") && projection_find(given, "lat_1") && !projection_find(given, "lat_2"))
        set_default(given, "lat_0", projection_number(given, "lat_1", 0));
    if (is(given, "stere") && fabs(projection_number(given, "lat_ts", 0)) == 90)
        projection_remove(given, "lat_ts");
    if (is(given, "stere") && projection_find(given, "lat_ts"))
        projection_set(given, "lat_ts",
                       copysign(projection_number(given, "lat_ts", 0), projection_number(given, "lat_0", 0)));
    if (is(given, "krovak") || is(given, "mod_krovak")) {
        set_default(given, "lat_0", 49.5);
        set_default(given, "lon_0", 24 + 50.0 / 60);
        set_default(given, "k", 0.9999);
        projection_set(given, "alpha", 30 + (17 + 17.30311 / 60) / 60);
    }
}

/* Whether the method accounts for the argument, or it changes nothing. */
static bool takes(const Method *method, Projection *given, const Argument *argument) {
    static const char *const zero_by_default[] = {"lat_0", "lon_0", "x_0", "y_0", NULL};
    if (method->fixed && projection_keys_equal(argument->key, method->fixed))
        return method->fixed_value ? strcmp(argument->text, method->fixed_value) == 0 : argument->kind == ARGUMENT_FLAG;
    if (argument->kind != ARGUMENT_NUMBER)
        return false;
    for (const MethodParameter *parameter = method->parameters; parameter->id; parameter++)
        if (parameter->key && projection_keys_equal(argument->key, parameter->key))
            return true;
    if (projection_keys_equal(argument->key, "lat_0") && method->id == METHOD_LCC_1SP)
        return argument->number == projection_number(given, "lat_1", 0);
    if (projection_keys_equal(argument->key, "lat_0") && method->id == METHOD_POLAR_STEREOGRAPHIC_B)
        return true;
    return projection_keys_equal(argument->key, "k")
               ? argument->number == 1
               : is_among(argument->key, zero_by_default) && argument->number == 0;
}

static bool fits(const Method *method, Projection *given, bool verbatim) {
    if (!is(given, method->operation) || (method->traits & METHOD_NOT_READ) ||
        (method->needs && !projection_find(given, method->needs)))
        return false;
    /* In a CRS, as in cs2cs, Miller's and van der Grinten's maps are on the authalic sphere even without +R_A. */
    if (method->fixed && !projection_find(given, method->fixed) &&
        (verbatim || !projection_keys_equal(method->fixed, "R_A")))
        return false;
    bool polar = method->id == METHOD_POLAR_STEREOGRAPHIC_A || method->id == METHOD_POLAR_STEREOGRAPHIC_B;
    if (polar && fabs(projection_number(given, "lat_0", 0)) != 90)
        return false;
    for (size_t i = 0; i < given->count; i++)
        if (!takes(method, given, &given->arguments[i]))
            return false;
    return true;
}

static CrsOperation *by_method(Arena *arena, const Method *method, Projection *given) {
    Measure values[METHOD_MAX_PARAMETERS] = {0};
    for (size_t i = 0; method->parameters[i].id; i++) {
        const MethodParameter *parameter = &method->parameters[i];
        double absent =
            parameter->id == PARAMETER_PSEUDO_PARALLEL ? 78.5 : parameter_type(parameter->id)->kind == UNIT_SCALE;
        values[i].value = parameter->key ? projection_number(given, parameter->key, absent) : absent;
    }
    return conversion_new(arena, method, values);
}

static CrsOperation *as_written(Arena *arena, const Projection *given) {
    static const char *const lengths[] = {"x_0", "y_0", "h", "h_0", NULL};
    ParameterValue *parameters = arena_array(arena, given->count, sizeof *parameters);
    CrsOperation conversion = {.label = {.name = "unknown"}, .kind = CRS_CONVERSION, .parameters = parameters};
    conversion.method = parameters ? arena_format(arena, GENERIC_METHOD_PREFIX "%s", given->id) : NULL;
    for (size_t i = 0; conversion.method && i < given->count; i++) {
        const Argument *argument = &given->arguments[i];
        const Unit *unit = is_angle_key(argument->key)        ? &unit_degree
                           : is_among(argument->key, lengths) ? &unit_metre
                                                              : &unit_unity;
        if (argument->kind == ARGUMENT_NUMBER)
            parameters[conversion.parameter_count++] = (ParameterValue){argument->key, {0}, {argument->number, *unit}};
        else
            conversion.method = arena_format(arena, "%s %s%s%s", conversion.method, argument->key,
                                             argument->kind == ARGUMENT_TEXT ? "=" : "", argument->text);
    }
    return conversion.method ? arena_copy(arena, &conversion, sizeof conversion) : NULL;
}

CrsOperation *conversion_from_step(Arena *arena, const Step *step, Buffer *extras, Error *error) {
    Projection written = {.id = step->id};
    bool verbatim = step_find(step, "wktext") != NULL;
    if (!gather(step, &written, extras, error))
        return NULL;
    Projection given = written; /* nothing points into `words` */
    int zone = expand_shorthand(&given);
    complete(&given);
    const Method *method = method_table;
    while (method->id && !fits(method, &given, verbatim))
        method++;
    CrsOperation *conversion = method->id ? by_method(arena, method, &given) : as_written(arena, &written);
    if (conversion && method->id && zone) {
        conversion->label.name = arena_format(arena, "UTM zone %d%c", zone < 0 ? -zone : zone, zone < 0 ? 'S' : 'N');
        conversion->label.id = (Identifier){"EPSG", arena_format(arena, "%d", zone < 0 ? 16100 - zone : 16000 + zone)};
        if (!conversion->label.name || !conversion->label.id.code)
            conversion = NULL;
    }
    if (!conversion)
        error_set_memory(error);
    return conversion;
}
