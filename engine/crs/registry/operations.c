/* Loads conversions, transformations and concatenated operations. */
#include <string.h>

#include "engine/crs/methods/methods.h"
#include "engine/crs/parts.h"
#include "engine/crs/registry/internal.h"

enum { ROW_PARAMETERS = 7, COLUMN_METHOD = 5, COLUMN_ENDS = 8, COLUMN_OWN = 14 };

#define HEAD "SELECT auth_name,code,name,description,deprecated,"
#define METHOD "method_auth_name,method_code,method_name,"
#define ENDS "source_crs_auth_name,source_crs_code,target_crs_auth_name,target_crs_code,accuracy,operation_version"
#define INTERPOLATION ",interpolation_crs_auth_name,interpolation_crs_code"
#define FROM(table) " FROM " table " WHERE auth_name=? AND code=?"

static const char *const transformation_sql[] = {
    [TABLE_HELMERT] = HEAD METHOD ENDS
    ",tx,ty,tz,translation_unit,rx,ry,rz,rotation_unit,scale_difference,scale_difference_unit,rate_tx,rate_ty,rate_tz,"
    "rate_translation_unit,rate_rx,rate_ry,rate_rz,rate_rotation_unit,rate_scale_difference,rate_scale_difference_unit,"
    "epoch,epoch_unit,px,py,pz,pivot_unit" FROM("helmert_transformation"),
    [TABLE_GRID_TRANSFORMATION] = HEAD METHOD ENDS INTERPOLATION
    ",grid_param_code,grid_param_name,grid_name,grid2_param_code,grid2_param_name,grid2_name" FROM(
        "grid_transformation"),
    [TABLE_OTHER_TRANSFORMATION] = HEAD METHOD ENDS INTERPOLATION
    ",p1,n1,v1,u1,p2,n2,v2,u2,p3,n3,v3,u3,p4,n4,v4,u4,p5,n5,v5,u5,p6,n6,v6,u6,p7,n7,v7,u7" FROM("other_transformation"),
    [TABLE_CONCATENATED] = HEAD "NULL,NULL,NULL," ENDS FROM("concatenated_operation"),
};

/* Columns count from COLUMN_OWN. */
static const struct {
    const char *code, *name;
    int value, unit;
} helmert_parameters[] = {
    {"8605", "X-axis translation", 0, 3},
    {"8606", "Y-axis translation", 1, 3},
    {"8607", "Z-axis translation", 2, 3},
    {"8608", "X-axis rotation", 4, 7},
    {"8609", "Y-axis rotation", 5, 7},
    {"8610", "Z-axis rotation", 6, 7},
    {"8611", "Scale difference", 8, 9},
    {"1040", "Rate of change of X-axis translation", 10, 13},
    {"1041", "Rate of change of Y-axis translation", 11, 13},
    {"1042", "Rate of change of Z-axis translation", 12, 13},
    {"1043", "Rate of change of X-axis rotation", 14, 17},
    {"1044", "Rate of change of Y-axis rotation", 15, 17},
    {"1045", "Rate of change of Z-axis rotation", 16, 17},
    {"1046", "Rate of change of Scale difference", 18, 19},
    {"1047", "Parameter reference epoch", 20, 21},
    {"8617", "Ordinate 1 of evaluation point", 22, 25},
    {"8618", "Ordinate 2 of evaluation point", 23, 25},
    {"8667", "Ordinate 3 of evaluation point", 24, 25},
};
enum { HELMERT_RATE_COLUMN = 10, HELMERT_EPOCH_COLUMN = 20 };

static bool is_null(Query *query, int column) {
    return sqlite3_column_type(query->statement, column) == SQLITE_NULL;
}

/* A unit's column holds EPSG's code, or "AUTHORITY:CODE". */
static Measure read_measure(Query *query, Arena *arena, int value, int unit) {
    Identifier id = {"EPSG", query_text(query, unit)};
    const char *colon = id.code ? strchr(id.code, ':') : NULL;
    if (colon)
        id = (Identifier){query_allocated(query, arena_slice(arena, id.code, (size_t)(colon - id.code))), colon + 1};
    double number = query_number(query, value, 0);
    return id.code ? query_measure(query, number, id) : (Measure){number, unit_unity};
}

static ParameterValue named_parameter(Query *query, Arena *arena, int column) {
    const char *code = query_copy(query, arena, column), *name = query_copy(query, arena, column + 1);
    return (ParameterValue){.name = name ? name : "unknown", .id = {code ? "EPSG" : NULL, code}};
}

static size_t read_helmert(Query *query, Arena *arena, ParameterValue *values) {
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(helmert_parameters); i++) {
        int column = COLUMN_OWN + helmert_parameters[i].value;
        if (is_null(query, column))
            continue;
        Measure measure = read_measure(query, arena, column, COLUMN_OWN + helmert_parameters[i].unit);
        values[count] = (ParameterValue){helmert_parameters[i].name, {"EPSG", helmert_parameters[i].code}, measure};
        if (column == COLUMN_OWN + HELMERT_EPOCH_COLUMN && is_null(query, COLUMN_OWN + HELMERT_RATE_COLUMN))
            values[count] = (ParameterValue){"Transformation reference epoch", {"EPSG", "1049"}, measure};
        count++;
    }
    return count;
}

static size_t read_grids(Query *query, Arena *arena, ParameterValue *values) {
    size_t count = 0;
    for (int column = COLUMN_OWN + 2; count < 2 && !is_null(query, column + 2); column += 3, count++) {
        values[count] = named_parameter(query, arena, column);
        values[count].file = query_copy(query, arena, column + 2);
    }
    return count;
}

static size_t read_others(Query *query, Arena *arena, ParameterValue *values) {
    size_t count = 0;
    for (int column = COLUMN_OWN + 2; count < ROW_PARAMETERS && !is_null(query, column + 2); column += 4, count++) {
        values[count] = named_parameter(query, arena, column);
        values[count].measure = read_measure(query, arena, column + 2, column + 3);
    }
    return count;
}

static size_t read_projection(Query *query, Arena *arena, ParameterValue *values) {
    size_t count = 0;
    for (int column = COLUMN_METHOD + 3; count < ROW_PARAMETERS && !is_null(query, column); column += 3, count++) {
        const ParameterSpec *type = parameter_type((ParameterId)query_integer(query, column));
        const char *name = type ? NULL : query_copy(query, arena, column);
        if (name)
            type = parameter_type_named(name);
        values[count] = type ? parameter_value(type, (Measure){0}) : (ParameterValue){.name = name ? name : "unknown"};
        values[count].measure = read_measure(query, arena, column + 1, column + 2);
    }
    return count;
}

static void read_parameters(Query *query, Arena *arena, RegistryTable table, CrsOperation *operation) {
    ParameterValue values[COUNT_OF(helmert_parameters)];
    size_t count = table == TABLE_HELMERT               ? read_helmert(query, arena, values)
                   : table == TABLE_GRID_TRANSFORMATION ? read_grids(query, arena, values)
                   : table == TABLE_CONVERSION          ? read_projection(query, arena, values)
                                                        : read_others(query, arena, values);
    operation->parameters = query_allocated(query, arena_copy(arena, values, count * sizeof *values));
    operation->parameter_count = count;
}

/* The authority "PROJ" marks a method that has no code, or one that is a PROJ string. */
static void read_method(Query *query, Arena *arena, CrsOperation *operation) {
    const char *name = query_copy(query, arena, COLUMN_METHOD + 2);
    Identifier id = query_identifier(query, arena, COLUMN_METHOD);
    operation->method = name ? name : "unknown";
    if (!id.code || strcmp(id.authority, "PROJ") != 0) {
        operation->method_id = id;
    } else if (strcmp(id.code, "PROJString") == 0) {
        operation->proj_string = name;
        operation->method = "PROJ-based operation method";
    }
}

static CrsOperation *begin_operation(Query *query, Arena *arena, CrsOperationKind kind) {
    CrsOperation *operation = query_next(query) ? query_allocated(query, arena_alloc(arena, sizeof *operation)) : NULL;
    if (!operation)
        return NULL;
    *operation = (CrsOperation){.label = query_label(query, arena, 0), .kind = kind};
    if (kind != CRS_CONCATENATED)
        read_method(query, arena, operation);
    return operation;
}

CrsOperation *registry_conversion(Registry *registry, Arena *arena, Identifier id, Error *error) {
    Query query = query_begin(
        registry, error,
        HEAD METHOD "p1,v1,u1,p2,v2,u2,p3,v3,u3,p4,v4,u4,p5,v5,u5,p6,v6,u6,p7,v7,u7" FROM("conversion"), "I", id);
    CrsOperation *conversion = begin_operation(&query, arena, CRS_CONVERSION);
    if (conversion)
        read_parameters(&query, arena, TABLE_CONVERSION, conversion);
    return query_end_with(&query, conversion, "conversion", id);
}

static const Crs *read_end(Query *query, Arena *arena, int column) {
    Identifier id = query_identifier(query, NULL, column);
    const Crs *crs = query->failed ? NULL : registry_crs(query->registry, arena, id, query->error);
    query_require(query, crs != NULL);
    return crs;
}

static bool load_steps(Registry *registry, Arena *arena, CrsOperation *operation, Error *error) {
    Query query = query_begin(registry, error,
                              "SELECT step_auth_name,step_code FROM concatenated_operation_step WHERE "
                              "operation_auth_name=? AND operation_code=? ORDER BY step_number",
                              "I", operation->label.id);
    const CrsOperation **steps = NULL;
    while (query_next(&query)) {
        CrsObject step;
        steps = (const CrsOperation **)query_allocated(
            &query, arena_grow(arena, (void *)steps, operation->step_count, sizeof(const CrsOperation *)));
        if (steps &&
            query_require(&query, registry_object(registry, arena, IN_OPERATIONS & ~IN_TABLE(TABLE_CONCATENATED),
                                                  query_identifier(&query, NULL, 0), &step, error)))
            steps[operation->step_count++] = step.operation;
    }
    operation->steps = steps;
    return query_end(&query) && (steps || FAIL(error, ERROR_BAD_FILE, "\"%s\" has no steps in the registry",
                                               excerpt(operation->label.name).text));
}

static CrsOperation *load_transformation(Registry *registry, Arena *arena, RegistryTable table, Identifier id,
                                         Error *error) {
    Query query = query_begin(registry, error, transformation_sql[table], "I", id);
    CrsOperation *operation =
        begin_operation(&query, arena, table == TABLE_CONCATENATED ? CRS_CONCATENATED : CRS_TRANSFORMATION);
    if (operation) {
        operation->source = read_end(&query, arena, COLUMN_ENDS);
        operation->target = read_end(&query, arena, COLUMN_ENDS + 2);
        operation->accuracy = query_number(&query, COLUMN_ENDS + 4, -1);
        operation->version = query_copy(&query, arena, COLUMN_ENDS + 5);
        if (table != TABLE_HELMERT && table != TABLE_CONCATENATED && !is_null(&query, COLUMN_OWN))
            operation->interpolation = read_end(&query, arena, COLUMN_OWN);
        if (table != TABLE_CONCATENATED)
            read_parameters(&query, arena, table, operation);
        else if (!query.failed)
            query_require(&query, load_steps(registry, arena, operation, error));
    }
    return query_end_with(&query, operation, "operation", id);
}

const CrsOperation *registry_operation_in(Registry *registry, Arena *arena, RegistryTable table, Identifier id,
                                          Error *error) {
    CrsOperation *operation = table == TABLE_CONVERSION ? registry_conversion(registry, arena, id, error)
                                                        : load_transformation(registry, arena, table, id, error);
    return operation && registry_usages(registry, arena, table, &operation->label, error) ? operation : NULL;
}
