/* Turns a conversion into an operation's arguments, and those into steps. */
#include "engine/crs/methods/projection.h"

#include <string.h>

#include "base/ascii.h"
#include "engine/crs/compare.h"
#include "engine/crs/parts.h"
#include "engine/earth/named.h"

#define KROVAK_PSEUDO_PARALLEL 78.5
#define KROVAK_CONE_COLATITUDE 30.28813975
/* The Belgian cone is turned by this much (Guidance Note 7-2, method 9803). */
#define BELGIAN_TURN (29.2985 / 3600)

bool projection_keys_equal(const char *a, const char *b) {
    return strcmp(strcmp(a, "k_0") == 0 ? "k" : a, strcmp(b, "k_0") == 0 ? "k" : b) == 0;
}

Argument *projection_find(Projection *projection, const char *key) {
    for (size_t i = 0; i < projection->count; i++)
        if (projection_keys_equal(projection->arguments[i].key, key))
            return &projection->arguments[i];
    return NULL;
}

double projection_number(Projection *projection, const char *key, double if_absent) {
    const Argument *argument = projection_find(projection, key);
    return argument && argument->kind == ARGUMENT_NUMBER ? argument->number : if_absent;
}

static void insert(Projection *projection, size_t place, Argument argument) {
    if (projection->count == PROJECTION_MAX_ARGUMENTS)
        return;
    Argument *at = &projection->arguments[place];
    memmove(at + 1, at, (projection->count++ - place) * sizeof *at);
    *at = argument;
}

static void insert_number(Projection *projection, size_t place, const char *key, double number) {
    insert(projection, place, (Argument){key, ARGUMENT_NUMBER, "", number});
}

static void add_word(Projection *projection, const char *key, const char *text) {
    insert(projection, projection->count, (Argument){key, text ? ARGUMENT_TEXT : ARGUMENT_FLAG, text ? text : ""});
}

void projection_set(Projection *projection, const char *key, double number) {
    Argument *argument = projection_find(projection, key);
    if (argument)
        *argument = (Argument){argument->key, ARGUMENT_NUMBER, "", number};
    else
        insert_number(projection, projection->count, key, number);
}

void projection_remove(Projection *projection, const char *key) {
    Argument *at = projection_find(projection, key);
    if (at)
        memmove(at, at + 1, (--projection->count - (size_t)(at - projection->arguments)) * sizeof *at);
}

static void negate(Projection *projection, const char *key) {
    projection_set(projection, key, 0 - projection_number(projection, key, 0));
}

static void shift(Projection *projection, const char *key, double amount) {
    projection_set(projection, key, projection_number(projection, key, 0) + amount);
}

static bool is_word(const char *text) {
    size_t length = strlen(text);
    while (length && (ascii_is_letter(text[length - 1]) || ascii_is_digit(text[length - 1]) || text[length - 1] == '_'))
        length--;
    return *text && length == 0;
}

static bool read_generic(Projection *projection, const CrsOperation *conversion, Error *error) {
    const char *words = conversion->method + strlen(GENERIC_METHOD_PREFIX);
    if (format_text(projection->words, PROJECTION_WORDS_SIZE, "%s", words) >= PROJECTION_WORDS_SIZE)
        return FAIL(error, ERROR_LIMIT, "the method \"%s\" is too long; write the CRS as a PROJ string",
                    excerpt(conversion->method).text);
    projection->id = projection->words;
    for (char *next = strchr(projection->words, ' '); next;) {
        char *word = next + 1;
        *next = 0;
        next = strchr(word, ' ');
        char *equals = memchr(word, '=', next ? (size_t)(next - word) : strlen(word));
        if (equals)
            *equals = 0;
        if (*word && word != next)
            add_word(projection, word, equals ? equals + 1 : NULL);
    }
    for (size_t i = 0; i < conversion->parameter_count; i++) {
        const ParameterValue *value = &conversion->parameters[i];
        if (value->file || !is_word(value->name))
            return FAIL(error, ERROR_BAD_VALUE, "\"%s\" is not a parameter of %s", excerpt(value->name).text,
                        excerpt(conversion->method).text);
        insert_number(projection, projection->count, value->name,
                      value->measure.unit.kind == UNIT_ANGLE ? measure_degrees(value->measure)
                                                             : measure_si(value->measure));
    }
    if (!is_word(projection->id) || projection->count == PROJECTION_MAX_ARGUMENTS)
        return FAIL(error, ERROR_BAD_VALUE, "the method \"%s\" names no projection, or has over %d parameters",
                    excerpt(conversion->method).text, PROJECTION_MAX_ARGUMENTS - 1);
    return true;
}

/* What some methods need beside their parameters. */
static void adapt(Projection *projection, const CrsOperation *conversion, const Ellipsoid *ellipsoid) {
    double parallel = projection_number(projection, "lat_1", 0),
           true_scale = projection_number(projection, "lat_ts", 0);
    switch (projection->method->id) {
    case METHOD_LCC_1SP:
    case METHOD_LCC_WEST:
        insert_number(projection, 1, "lat_0", parallel);
        break;
    case METHOD_LCC_1SP_B:
        insert_number(projection, 1, "lat_2", parallel);
        break;
    case METHOD_LCC_BELGIUM:
        shift(projection, "lon_0",
              BELGIAN_TURN / lambert_cone(ellipsoid, parallel, projection_number(projection, "lat_2", 0)).n);
        break;
    case METHOD_POLAR_STEREOGRAPHIC_C:
        shift(projection, "y_0", copysign(ellipsoid->a * parallel_radius(ellipsoid, true_scale), true_scale));
        insert_number(projection, 0, "lat_0", copysign(90, true_scale));
        break;
    case METHOD_POLAR_STEREOGRAPHIC_B:
        insert_number(projection, 0, "lat_0", true_scale < 0 ? -90 : 90);
        break;
    case METHOD_EQUIDISTANT_CYLINDRICAL:
    case METHOD_EQUIDISTANT_CYLINDRICAL_SPHERICAL:
        insert_number(projection, 1, "lat_0", conversion_value(conversion, PARAMETER_LAT_ORIGIN));
        break;
    case METHOD_LAEA_SPHERICAL:
        if (ellipsoid->es != 0)
            insert(projection, 0, (Argument){"R_A", ARGUMENT_FLAG, ""});
        break;
    case METHOD_POLE_ROTATION_GRIB:
        negate(projection, "o_lat_p");
        negate(projection, "o_lon_p");
        break;
    case METHOD_POLE_ROTATION_CF:
        shift(projection, "lon_0", 180);
        break;
    case METHOD_HOTINE_A:
    case METHOD_HOTINE_B:
        if (!conversion_parameter(conversion, PARAMETER_SKEW_ANGLE))
            projection_set(projection, "gamma", projection_number(projection, "alpha", 0));
        break;
    default:
        break;
    }
}

/* A centre line that runs due east is the Swiss projection. */
static void prefer_swiss(Projection *projection) {
    if (strcmp(projection->id, "omerc") != 0 || !numbers_close(projection_number(projection, "alpha", 0), 90) ||
        !numbers_close(projection_number(projection, "gamma", 0), 90))
        return;
    projection->id = "somerc";
    projection_remove(projection, "no_uoff");
    projection_remove(projection, "alpha");
    projection_remove(projection, "gamma");
    projection_find(projection, "lonc")->key = "lon_0";
    projection_find(projection, "k")->key = "k_0";
}

/* Whether the operation honours the parameter, or it has the value that the operation assumes. */
static bool is_honoured(const Method *method, const CrsOperation *conversion, const ParameterValue *value) {
    for (const MethodParameter *parameter = method->parameters; parameter->id; parameter++) {
        if (conversion_parameter(conversion, parameter->id) != value)
            continue;
        if (parameter->id == PARAMETER_PSEUDO_PARALLEL)
            return numbers_close(measure_degrees(value->measure), KROVAK_PSEUDO_PARALLEL);
        if (parameter->id == PARAMETER_CONE_COLATITUDE)
            return fabs(measure_degrees(value->measure) - KROVAK_CONE_COLATITUDE) < 1e-5;
        if (parameter->key)
            return true;
    }
    if (strcmp(method->operation, "eqc") == 0 && conversion_parameter(conversion, PARAMETER_LAT_ORIGIN) == value)
        return true;
    /* The modified Krovak's polynomial has but one set of coefficients, which the operation knows. */
    if (strcmp(method->operation, "mod_krovak") == 0 && !parameter_type_named(value->name))
        return true;
    return !value->file && value->measure.value == (value->measure.unit.kind == UNIT_SCALE);
}

bool projection_from_conversion(Projection *projection, const CrsOperation *conversion, const CrsEllipsoid *ellipsoid,
                                Error *error) {
    const Method *method = projection->method = method_of(conversion);
    projection->count = 0;
    if (!method && conversion->method && ascii_starts_with(conversion->method, GENERIC_METHOD_PREFIX))
        return read_generic(projection, conversion, error);
    if (!method)
        return FAIL(error, ERROR_UNSUPPORTED,
                    "the projection method \"%s\" is not supported; write the CRS as a PROJ string, with one of "
                    "proj_projections",
                    excerpt(conversion->method ? conversion->method : "").text);
    for (size_t i = 0; i < conversion->parameter_count; i++)
        if (!is_honoured(method, conversion, &conversion->parameters[i]))
            return FAIL(error, ERROR_UNSUPPORTED, "%s cannot be computed with the parameter \"%s\" = %.15g",
                        method->name, excerpt(conversion->parameters[i].name).text,
                        conversion->parameters[i].measure.value);
    projection->id = method->operation;
    if (method->fixed)
        add_word(projection, method->fixed, method->fixed_value);
    for (const MethodParameter *parameter = method->parameters; parameter->id; parameter++)
        if (parameter->key)
            insert_number(projection, projection->count, parameter->key, conversion_value(conversion, parameter->id));
    Ellipsoid figure = ellipsoid ? ellipsoid_from_model(ellipsoid) : ellipsoid_wgs84();
    adapt(projection, conversion, &figure);
    prefer_swiss(projection);
    /* The modified Krovak's operation takes a false southing and westing as they stand. */
    bool flips = strcmp(method->operation, "mod_krovak") != 0;
    if (flips && (method->traits & METHOD_POINTS_WEST))
        negate(projection, "x_0");
    if (flips && (method->traits & METHOD_POINTS_SOUTH))
        negate(projection, "y_0");
    return true;
}

static bool add_as_utm(const Projection *projection, StepList *list) {
    if (!projection->method || strcmp(projection->id, "tmerc") != 0)
        return false;
    const Argument *in = projection->arguments; /* lat_0, lon_0, k, x_0, y_0 */
    double zone = (in[1].number + 183) / 6;
    bool south = fabs(in[4].number - 1e7) < 1e-8;
    if (in[0].number != 0 || !numbers_close(zone, rint(zone)) || zone < 0.5 || zone > 60.5 ||
        !numbers_close(in[2].number, 0.9996) || fabs(in[3].number - 5e5) > 1e-8 || (!south && in[4].number != 0))
        return false;
    steps_begin(list, "utm");
    steps_number(list, "zone", rint(zone));
    if (south)
        steps_flag(list, "south");
    return true;
}

static const char *lasting(StepList *list, const char *text) {
    const char *copy = arena_text(list->arena, text);
    list->failed |= !copy;
    return copy ? copy : "";
}

void projection_add_step(const Projection *projection, bool on_sphere, StepList *list) {
    if (!on_sphere && add_as_utm(projection, list))
        return;
    steps_begin(list, projection->method ? projection->id : lasting(list, projection->id));
    for (size_t i = 0; i < projection->count; i++) {
        Argument argument = projection->arguments[i];
        if (!projection->method) {
            argument.key = lasting(list, argument.key);
            argument.text = lasting(list, argument.text);
        }
        steps_argument(list, &argument);
    }
}

void steps_add_extras(StepList *list, const char *extras) {
    while (extras && *(extras += strspn(extras, " +"))) {
        size_t length = strcspn(extras, " ");
        char *key = arena_slice(list->arena, extras, length), *equals = key ? strchr(key, '=') : NULL;
        list->failed |= !key;
        if (equals) {
            *equals = 0;
            steps_text(list, key, equals + 1);
        } else if (key) {
            steps_flag(list, key);
        }
        extras += length;
    }
}

const char *ellipsoid_proj_name(const CrsEllipsoid *ellipsoid) {
    Ellipsoid figure = ellipsoid_from_model(ellipsoid);
    for (const NamedEllipsoid *named = named_ellipsoids; named->id; named++) {
        if (!numbers_close(named->a, figure.a))
            continue;
        if (named->rf != 0 ? numbers_close(named->rf * figure.f, 1) : numbers_close(named->b, figure.b))
            return named->id;
    }
    return NULL;
}

void steps_ellipsoid(StepList *list, const CrsEllipsoid *ellipsoid) {
    const char *name = ellipsoid_proj_name(ellipsoid);
    double unit = ellipsoid->semi_major.unit.to_si;
    if (name) {
        steps_text(list, "ellps", name);
        return;
    }
    bool sphere = ellipsoid_from_model(ellipsoid).es == 0;
    steps_number(list, sphere ? "R" : "a", ellipsoid->semi_major.value * unit);
    if (ellipsoid->inverse_flattening != 0)
        steps_number(list, "rf", ellipsoid->inverse_flattening);
    else if (!sphere)
        steps_number(list, "b", ellipsoid->semi_minor * unit);
}

/* The orthographic, turned and scaled about its centre (Guidance Note 7-2, method 1130). */
static void add_local_orthographic(Projection *projection, const CrsEllipsoid *ellipsoid, StepList *list) {
    double k = projection_number(projection, "k", 1), azimuth = projection_number(projection, "alpha", 0) * DEGREE;
    steps_begin(list, "ortho");
    steps_number(list, "lat_0", projection_number(projection, "lat_0", 0));
    steps_number(list, "lon_0", projection_number(projection, "lon_0", 0));
    if (ellipsoid)
        steps_ellipsoid(list, ellipsoid);
    steps_begin(list, "affine");
    steps_number(list, "xoff", projection_number(projection, "x_0", 0));
    steps_number(list, "yoff", projection_number(projection, "y_0", 0));
    steps_number(list, "s11", k * cos(azimuth));
    steps_number(list, "s12", -k * sin(azimuth));
    steps_number(list, "s21", k * sin(azimuth));
    steps_number(list, "s22", k * cos(azimuth));
}

bool conversion_add_steps(Context *context, const CrsOperation *conversion, const CrsEllipsoid *ellipsoid,
                          StepList *list, Error *error) {
    if (conversion->proj_string) {
        StepList parsed = {.arena = list->arena};
        if (!steps_parse(context, conversion->proj_string, &parsed, error))
            return false;
        steps_append(list, &parsed, false);
        if (ellipsoid && !parsed.is_pipeline && !step_find(parsed.steps, "ellps") && !step_find(parsed.steps, "a"))
            steps_ellipsoid(list, ellipsoid);
        return true;
    }
    Projection projection;
    if (!projection_from_conversion(&projection, conversion, ellipsoid, error))
        return false;
    if (projection.method && projection.method->id == METHOD_LOCAL_ORTHOGRAPHIC) {
        add_local_orthographic(&projection, ellipsoid, list);
        return true;
    }
    if (ellipsoid && strcmp(projection.id, "topocentric") == 0) {
        steps_begin(list, "cart");
        steps_ellipsoid(list, ellipsoid);
    }
    bool spherical_form = projection.method && projection.method->id == METHOD_ORTHOGRAPHIC_SPHERICAL;
    if (spherical_form && ellipsoid) {
        projection_remove(&projection, "f");
        projection_set(&projection, "R", measure_si(ellipsoid->semi_major));
    }
    /* ESRI says that a map points south and west by a negative scale. */
    bool turned = strcmp(projection.id, "tmerc") == 0 && projection_number(&projection, "k", 1) < 0;
    if (turned) {
        negate(&projection, "k");
        negate(&projection, "x_0");
        negate(&projection, "y_0");
    }
    projection_add_step(&projection, ellipsoid && ellipsoid_from_model(ellipsoid).es == 0, list);
    if (ellipsoid && !spherical_form)
        steps_ellipsoid(list, ellipsoid);
    if (turned) {
        steps_begin(list, "axisswap");
        steps_text(list, "order", "-1,-2");
    }
    return true;
}

bool crs_add_conversion_steps(Context *context, const Crs *crs, StepList *list, Error *error) {
    if (!conversion_add_steps(context, crs->conversion, &crs->datum->ellipsoid, list, error))
        return false;
    steps_add_extras(list, crs->proj_extras);
    /* A text with no axes of its own still means the westing and southing that its method gives. */
    const Method *method = method_of(crs->conversion);
    int order[3];
    if (method && (method->traits & METHOD_POINTS_WEST) && cs_axis_order(&crs->cs, order) && order[0] > 0 &&
        order[1] > 0) {
        steps_begin(list, "axisswap");
        steps_text(list, "order",
                   strstr(method->operation, "krovak")    ? "-2,-1"
                   : method->traits & METHOD_POINTS_SOUTH ? "-1,-2"
                                                          : "-1,2");
    }
    return true;
}
