/* Gives a text's operation EPSG's names and codes for its method and parameters. Where a name and a code disagree,
 * the name wins: it is what a person reads and edits. */
#include "engine/crs/formats/recognise.h"

#include "base/ascii.h"
#include "engine/crs/compare.h"
#include "engine/crs/formats/vocabulary.h"
#include "engine/crs/formats/wkt1_methods.h"
#include "engine/crs/parts.h"
#include "engine/crs/registry/method_names.h"

#include <math.h>
#include <string.h>

#define INVERSE_PREFIX "Inverse of "

typedef struct {
    const char *code, *name;
} Coded;

/* Of transformations, from the EPSG dataset. */
static const Coded parameter_codes[] = {
    {"1040", "Rate of change of X-axis translation"},
    {"1041", "Rate of change of Y-axis translation"},
    {"1042", "Rate of change of Z-axis translation"},
    {"1043", "Rate of change of X-axis rotation"},
    {"1044", "Rate of change of Y-axis rotation"},
    {"1045", "Rate of change of Z-axis rotation"},
    {"1046", "Rate of change of Scale difference"},
    {"1047", "Parameter reference epoch"},
    {"1049", "Transformation reference epoch"},
    {"1050", "Point motion velocity grid file"},
    {"1051", "Unit conversion scalar"},
    {"8601", "Latitude offset"},
    {"8602", "Longitude offset"},
    {"8603", "Vertical Offset"},
    {"8604", "Geoid undulation"},
    {"8605", "X-axis translation"},
    {"8606", "Y-axis translation"},
    {"8607", "Z-axis translation"},
    {"8608", "X-axis rotation"},
    {"8609", "Y-axis rotation"},
    {"8610", "Z-axis rotation"},
    {"8611", "Scale difference"},
    {"8617", "Ordinate 1 of evaluation point"},
    {"8618", "Ordinate 2 of evaluation point"},
    {"8623", "A0"},
    {"8624", "A1"},
    {"8625", "A2"},
    {"8639", "B0"},
    {"8640", "B1"},
    {"8641", "B2"},
    {"8654", "Semi-major axis length difference"},
    {"8655", "Flattening difference"},
    {"8656", "Latitude and longitude difference file"},
    {"8657", "Latitude difference file"},
    {"8658", "Longitude difference file"},
    {"8666", "Geoid (height correction) model file"},
    {"8667", "Ordinate 3 of evaluation point"},
    {"8727", "Geocentric translation file"},
    {"8728", "Easting offset"},
    {"8729", "Northing offset"},
    {"8730", "Inclination in latitude"},
    {"8731", "Inclination in longitude"},
    {"8732", "Vertical offset file"},
};

/* Methods that no operation in the registry uses, and the short names in the examples of ISO 19162. */
static const Coded method_codes[] = {
    {"9602", "Geographic/geocentric conversions"},
    {"9603", "Geocentric translations"},
    {"9604", "Molodensky"},
    {"9605", "Abridged Molodensky"},
    {"9606", "Position Vector"},
    {"9606", "Position Vector transformation"},
    {"9607", "Coordinate Frame"},
    {"9607", "Coordinate Frame rotation"},
    {"9656", "Cartesian Grid Offsets"},
    {"9659", "Geographic3D to 2D conversion"},
    {"9660", "Geographic3D offsets"},
};

static const Coded *find_coded(const Coded *table, size_t count, const char *name) {
    for (size_t i = 0; i < count; i++)
        if (names_equal(table[i].name, name))
            return &table[i];
    return NULL;
}

static bool epsg_identifier(const Reader *reader, int code, Identifier *id) {
    *id = (Identifier){0};
    if (code < FIRST_EPSG_CODE)
        return true;
    *id = (Identifier){"EPSG", arena_format(reader->arena, "%d", code)};
    return id->code || FAIL_MEMORY(reader->error);
}

static const Method *projection_method(const CrsOperation *operation) {
    const Method *by_code = method_of(operation);
    if (by_code && names_equal(by_code->name, operation->method))
        return by_code;
    const Method *by_name = method_of(&(CrsOperation){.method = operation->method});
    return by_name ? by_name : by_code ? by_code : wkt1_method_named(operation->method);
}

static ParameterId projection_parameter(const Method *method, const ParameterValue *parameter) {
    for (const MethodParameter *own = method->parameters; own->id; own++)
        if (names_equal(parameter_type(own->id)->name, parameter->name))
            return own->id;
    ParameterId role = wkt1_role_named(method, parameter->name), id = method_parameter_in_role(method, role);
    /* PROJ's Equidistant Cylindrical has an origin that EPSG's lacks. */
    if (!id && role == PARAMETER_LAT_ORIGIN && strcmp(method->operation, "eqc") == 0)
        return role;
    int code = identifier_epsg(parameter->id);
    return id || !code ? id : method_parameter_in_role(method, parameter_role((ParameterId)code));
}

static bool is_repeated(const ParameterValue *parameters, size_t count, ParameterId id) {
    for (size_t i = 0; i < count; i++)
        if (parameters[i].name == parameter_type(id)->name)
            return true;
    return false;
}

static bool recognise_projection(const Reader *reader, const Method *method, CrsOperation *operation,
                                 ParameterValue *parameters) {
    operation->method = method->name;
    for (size_t i = 0; i < operation->parameter_count; i++) {
        ParameterValue *parameter = &parameters[i];
        ParameterId id = projection_parameter(method, parameter);
        /* One that the method lacks, or has twice, stays as it is: running the conversion refuses it by name. */
        if (!id || is_repeated(parameters, i, id))
            continue;
        const ParameterSpec *type = parameter_type(id);
        /* The registry itself has a scale factor in metres. */
        bool harmless = type->kind == UNIT_SCALE && parameter->measure.unit.to_si == 1;
        if (harmless || unit_is_unsaid(&parameter->measure.unit))
            parameter->measure.unit = type->kind == UNIT_ANGLE    ? unit_degree
                                      : type->kind == UNIT_LENGTH ? unit_metre
                                                                  : unit_unity;
        else if (parameter->measure.unit.kind == UNIT_NONE)
            parameter->measure.unit.kind = type->kind;
        if (parameter->file || parameter->measure.unit.kind != type->kind)
            return FAIL(reader->error, ERROR_BAD_VALUE, "the parameter \"%s\" must be %s", type->name,
                        type->kind == UNIT_ANGLE    ? "an angle"
                        : type->kind == UNIT_LENGTH ? "a length"
                                                    : "a scale");
        parameter->name = type->name;
        if (!epsg_identifier(reader, (int)id, &parameter->id))
            return false;
    }
    return epsg_identifier(reader, (int)method->id, &operation->method_id);
}

static bool recognise_transformation(const Reader *reader, CrsOperation *operation, ParameterValue *parameters) {
    for (size_t i = 0; i < operation->parameter_count; i++) {
        const Coded *coded = find_coded(parameter_codes, COUNT_OF(parameter_codes), parameters[i].name);
        if (coded) {
            parameters[i].name = coded->name;
            parameters[i].id = (Identifier){"EPSG", coded->code};
        }
    }
    /* PROJ 9.1 writes method 1037 under the name of 1035. */
    if (names_equal(operation->method, "Geocentric translations (geog3D domain)") &&
        operation_parameter(operation, 0, "X-axis rotation"))
        operation->method = "Position Vector transformation (geog3D domain)";
    const Coded *coded = find_coded(method_codes, COUNT_OF(method_codes), operation->method);
    if (coded && !operation->method_id.code)
        operation->method_id = (Identifier){"EPSG", coded->code};
    if (coded || ascii_starts_with(operation->method, "PROJ "))
        return true;
    Registry *registry = context_registry(reader->context, reader->error);
    return registry &&
           registry_method_named(registry, reader->arena, operation->method, &operation->method_id, reader->error);
}

static bool recognise_single(const Reader *reader, CrsOperation *operation) {
    if (ascii_starts_with(operation->method, PROJ_METHOD_PREFIX))
        operation->proj_string = operation->method + strlen(PROJ_METHOD_PREFIX);
    if (operation->proj_string)
        return true;
    ParameterValue *parameters = reader_alloc(reader, operation->parameter_count, sizeof *parameters);
    if (!parameters)
        return false;
    for (size_t i = 0; i < operation->parameter_count; i++) {
        parameters[i] = operation->parameters[i];
        if (!isfinite(measure_si(parameters[i].measure)))
            return FAIL(reader->error, ERROR_BAD_VALUE, "the parameter \"%s\" is too large; check its value and unit",
                        excerpt(parameters[i].name).text);
    }
    operation->parameters = parameters;
    const Method *method = projection_method(operation);
    return method ? recognise_projection(reader, method, operation, parameters)
                  : recognise_transformation(reader, operation, parameters);
}

static bool operations_agree(const CrsOperation *a, const CrsOperation *b) {
    if (a->step_count != b->step_count || a->parameter_count != b->parameter_count ||
        !a->proj_string != !b->proj_string)
        return false;
    if (a->proj_string)
        return strcmp(a->proj_string, b->proj_string) == 0;
    for (size_t i = 0; i < a->step_count; i++)
        if (!operations_agree(a->steps[i], b->steps[i]))
            return false;
    for (size_t i = 0; i < a->parameter_count; i++) {
        const ParameterValue *ours = &a->parameters[i];
        const ParameterValue *theirs = operation_parameter(b, identifier_epsg(ours->id), ours->name);
        if (!theirs || !ours->file != !theirs->file ||
            (ours->file ? strcmp(ours->file, theirs->file) != 0
                        : !numbers_close(measure_si(ours->measure), measure_si(theirs->measure))))
            return false;
    }
    return identifier_epsg(a->method_id) == identifier_epsg(b->method_id);
}

static bool check_identifier(const Reader *reader, CrsOperation *operation) {
    if (!operation->label.id.code)
        return true;
    Registry *registry = context_registry(reader->context, reader->error);
    if (!registry)
        return false;
    const CrsOperation *known = registry_operation(registry, reader->arena, operation->label.id, reader->error);
    if (known && !operations_agree(operation, known))
        operation->label.id = (Identifier){0};
    return known || reader_can_do_without(reader);
}

static bool recognise_end(const Reader *reader, const Crs **crs) {
    return !*crs || (*crs = recognise_crs(reader, *crs)) != NULL;
}

static bool is_inverse(const CrsOperation *operation) {
    return operation->kind != CRS_CONCATENATED && ascii_starts_with(operation->method, INVERSE_PREFIX);
}

/* PROJ writes "Inverse of NTv2" for a step that runs backwards; the model holds steps as they are defined. */
static CrsOperation as_defined(const CrsOperation *inverse) {
    CrsOperation forward = *inverse;
    forward.method += strlen(INVERSE_PREFIX);
    if (ascii_starts_with(forward.label.name, INVERSE_PREFIX))
        forward.label.name += strlen(INVERSE_PREFIX);
    forward.label.id = forward.method_id = (Identifier){0};
    forward.source = inverse->target;
    forward.target = inverse->source;
    return forward;
}

static bool recognise_steps(const Reader *reader, CrsOperation *operation) {
    const CrsOperation **steps =
        (const CrsOperation **)reader_alloc(reader, operation->step_count, sizeof(const CrsOperation *));
    for (size_t i = 0; steps && i < operation->step_count; i++) {
        const CrsOperation *given = operation->steps[i];
        if (given->kind == CRS_CONCATENATED)
            return FAIL(reader->error, ERROR_UNSUPPORTED,
                        "step %zu of \"%s\" has steps of its own; list them in its place", i + 1,
                        excerpt(operation->label.name).text);
        CrsOperation step = is_inverse(given) ? as_defined(given) : *given;
        if (is_inverse(&step))
            return FAIL(reader->error, ERROR_UNSUPPORTED, "unknown method \"%s\"; give its EPSG name or code",
                        excerpt(given->method).text);
        if (!(steps[i] = recognise_operation(reader, &step)))
            return false;
    }
    operation->steps = steps;
    return steps != NULL;
}

const CrsOperation *recognise_operation(const Reader *reader, const CrsOperation *given) {
    CrsOperation *operation = reader_copy(reader, given, sizeof *given);
    if (!operation)
        return NULL;
    if (is_inverse(given) && given->source && given->target)
        *operation = (CrsOperation){.label = given->label,
                                    .kind = CRS_CONCATENATED,
                                    .source = given->source,
                                    .target = given->target,
                                    .accuracy = given->accuracy,
                                    .steps = &given,
                                    .step_count = 1};
    bool ok = recognise_end(reader, &operation->source) && recognise_end(reader, &operation->target) &&
              recognise_end(reader, &operation->interpolation) &&
              (operation->kind == CRS_CONCATENATED ? recognise_steps(reader, operation)
                                                   : recognise_single(reader, operation)) &&
              check_identifier(reader, operation);
    return ok ? operation : NULL;
}
