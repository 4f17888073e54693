/* Reads the master file of a deformation model. */
#include "engine/transformations/gridded/defmodel.h"

#include <string.h>

#include "base/ascii.h"
#include "engine/operation/figure.h"
#include "grids/paths.h"

enum { MAX_MODEL_COMPONENTS = 2000 };
enum { DISPLACES_NOTHING, DISPLACES_HORIZONTALLY, DISPLACES_VERTICALLY, DISPLACES_IN_3D };

static bool read_crs(ModelFile *file, DeformationModel *model) {
    Setup *setup = file->setup;
    const char *code = json_text(file->root, "definition_crs"), *source = json_text(file->root, "source_crs");
    const char *colon = code ? strchr(code, ':') : NULL;
    if (!colon || (source && !ascii_equal(source, code)))
        return model_fail(file, "definition_crs", "a code such as EPSG:4959, and the same as source_crs");
    const char *authority = arena_slice(&file->scratch, code, (size_t)(colon - code));
    if (!authority)
        return FAIL_MEMORY(setup->error);
    StepList steps = {.arena = &file->scratch};
    bool known = setup->context->expand_code &&
                 setup->context->expand_code(setup->context, authority, colon + 1, &steps, setup->error);
    if (steps.failed || (!known && setup->context->expand_code && setup->error->kind == ERROR_MEMORY))
        return FAIL_MEMORY(setup->error);
    const char *id = known && steps.count == 1 ? steps.steps[0].id : NULL;
    if (!id || strcmp(id, "geocent") == 0)
        return model_fail(file, "definition_crs", "the code of a geographic or projected CRS in the registry");
    model->geographic = strcmp(id, "longlat") == 0;
    return step_ellipsoid(&steps.steps[0], &model->ellipsoid, setup->error);
}

static bool read_extent(const ModelFile *file, const Json *owner, bool geographic, GridBox *box) {
    const Json *array = json_member(json_member(json_member(owner, "extent"), "parameters"), "bbox");
    double values[4];
    size_t count = 0;
    for (const Json *item = array && array->count == 4 ? array->first : NULL; item && item->kind == JSON_NUMBER;
         item = item->next)
        values[count++] = item->number * (geographic ? DEGREE : 1);
    if (count < 4 || values[1] > values[3] || (values[0] > values[2] && !geographic))
        return model_fail(file, "extent", "a bbox of four numbers: west, south, east and north");
    *box = (GridBox){values[0], values[1], values[2] + (values[0] > values[2] ? TWO_PI : 0), values[3]};
    return true;
}

/* A grid is named relative to the master file; models in use also name theirs relative to the search path. */
static GridList *find_grid(ModelFile *file, const char *name, GridUse use, bool projected) {
    Setup *setup = file->setup;
    GridStore *store = setup->context->grids;
    int folder_length = (int)(path_last_part(file->name) - file->name);
    Path beside;
    Location location;
    if (folder_length > 0 &&
        format_text(beside.text, PATH_SIZE, "%.*s%s", folder_length, file->name, name) < PATH_SIZE &&
        locate_here(store, beside.text, &location))
        name = beside.text;
    return grid_list_of_one(store, setup->arena, name, use, projected, setup->error);
}

static bool read_component(ModelFile *file, const Json *object, DeformationModel *model) {
    static const GridUse uses[] = {[DISPLACES_HORIZONTALLY] = USE_DISPLACEMENT_2D, USE_VERTICAL, USE_DISPLACEMENT_3D};
    int displacement, interpolation;
    if (!model_choice(file, object, "displacement_type", "none|horizontal|vertical|3d", -1, &displacement))
        return false;
    if (displacement == DISPLACES_NOTHING)
        return true;
    ModelComponent *component = &model->components[model->count++];
    const Json *spatial = json_member(object, "spatial_model");
    const char *name = json_text(spatial, "filename");
    if (!name)
        return model_fail(file, "filename", "the name of a grid, in each component's spatial_model");
    if (!read_extent(file, object, model->geographic, &component->extent) ||
        !time_function_read(file, json_member(object, "time_function"), &component->time) ||
        !model_choice(file, spatial, "interpolation_method", "bilinear|geocentric_bilinear", -1, &interpolation))
        return false;
    bool horizontal = displacement != DISPLACES_VERTICALLY;
    component->interpolates_geocentric = horizontal && interpolation == 1;
    if (horizontal && !json_member(file->root, "horizontal_offset_unit"))
        return model_fail(file, "horizontal_offset_unit", "metre|degree");
    if (component->interpolates_geocentric && (!model->geographic || model->offsets_are_angles))
        return model_fail(file, "interpolation_method", "bilinear, unless offsets are metres in a geographic CRS");
    component->grid = find_grid(file, name, uses[displacement], !model->geographic);
    return component->grid != NULL;
}

static bool read_units(const ModelFile *file, DeformationModel *model) {
    int unit, method, vertical_unit;
    if (!model_choice(file, file->root, "horizontal_offset_unit", "metre|degree", 0, &unit) ||
        !model_choice(file, file->root, "horizontal_offset_method", "addition|geocentric", 0, &method) ||
        !model_choice(file, file->root, "vertical_offset_unit", "metre", 0, &vertical_unit))
        return false;
    model->offsets_are_angles = unit == 1;
    model->adds_geocentric = method == 1;
    if (model->offsets_are_angles && !model->geographic)
        return model_fail(file, "horizontal_offset_unit", "metre in a projected CRS");
    if (model->adds_geocentric && (!model->geographic || model->offsets_are_angles))
        return model_fail(file, "horizontal_offset_method", "addition, unless offsets are metres in a geographic CRS");
    return true;
}

static bool read_model(ModelFile *file, DeformationModel *model) {
    const Json *span = json_member(file->root, "time_extent"),
               *components = model_array(file, file->root, "components", 0);
    if (!components || !read_crs(file, model) || !read_units(file, model) ||
        !read_extent(file, file->root, model->geographic, &model->extent) ||
        !model_epoch(file, span, "first", &model->first_epoch) || !model_epoch(file, span, "last", &model->last_epoch))
        return false;
    if (components->count > MAX_MODEL_COMPONENTS)
        return SETUP_FAIL(file->setup, ERROR_LIMIT,
                          "model \"%s\" has more than %d components; split it, and chain the parts",
                          excerpt(file->name).text, MAX_MODEL_COMPONENTS);
    model->components = arena_array(file->setup->arena, components->count, sizeof *model->components);
    if (!model->components)
        return FAIL_MEMORY(file->setup->error);
    for (const Json *item = components->first; item; item = item->next)
        if (!read_component(file, item, model))
            return false;
    return true;
}

bool deformation_model_read(DeformationModel *model, Setup *setup) {
    ModelFile file;
    model->context = setup->context;
    bool ok = model_open(&file, setup, model->name, "deformation_model_master_file") && read_model(&file, model);
    model_close(&file);
    return ok;
}
