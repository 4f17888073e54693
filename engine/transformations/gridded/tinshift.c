/* Linear interpolation in a triangulation, from PROJ's JSON format. The inverse is the same, in the target's triangles.
 */
#include <string.h>

#include "engine/transformations/gridded/gridded.h"
#include "engine/transformations/gridded/triangle_index.h"

typedef struct {
    const char *name;
    int fallback; /* a Nearness */
    bool horizontal, vertical;
    TriangleIndex index; /* on the side where points start, in the direction that runs */
    Vector *shifts;      /* of each vertex, in that direction */
} Triangulation;

static const Parameter parameters[] = {
    {"file", PARAM_TEXT, REQUIRED, offsetof(Triangulation, name), "the triangulation's JSON file"},
    {0},
};

enum { SOURCE_X, SOURCE_Y, TARGET_X, TARGET_Y, SOURCE_Z, TARGET_Z, OFFSET_Z, VERTEX_FIELDS };
static const char *const vertex_fields[] = {"source_x", "source_y", "target_x", "target_y",
                                            "source_z", "target_z", "offset_z", NULL};
static const char *const triangle_fields[] = {"idx_vertex1", "idx_vertex2", "idx_vertex3", NULL};

/* Where the fields that we know stand in a row. */
typedef struct {
    size_t width;
    ptrdiff_t positions[VERTEX_FIELDS]; /* -1 if absent */
} Columns;

static bool is_word(const Json *item, const char *word) {
    return item->kind == JSON_STRING && strcmp(item->text, word) == 0;
}

static bool read_columns(const ModelFile *file, const char *key, const char *const *fields, Columns *columns) {
    const Json *names = model_array(file, file->root, key, 3);
    if (!names)
        return false;
    columns->width = names->count;
    for (size_t field = 0; field < VERTEX_FIELDS; field++)
        columns->positions[field] = -1;
    ptrdiff_t position = 0;
    for (const Json *item = names->first; item; item = item->next, position++)
        for (size_t field = 0; fields[field]; field++)
            if (is_word(item, fields[field]))
                columns->positions[field] = position;
    return true;
}

static bool has_both(const Columns *columns, int field, int other) {
    return columns->positions[field] >= 0 && columns->positions[other] >= 0;
}

/* Absent fields are 0. */
static bool read_row(const Json *row, const Columns *columns, double values[VERTEX_FIELDS]) {
    bool ok = row->kind == JSON_ARRAY && row->count == columns->width;
    memset(values, 0, VERTEX_FIELDS * sizeof *values);
    ptrdiff_t position = 0;
    for (const Json *item = ok ? row->first : NULL; item; item = item->next, position++)
        for (size_t field = 0; field < VERTEX_FIELDS; field++)
            if (columns->positions[field] == position) {
                ok &= item->kind == JSON_NUMBER;
                values[field] = item->number;
            }
    return ok;
}

static bool read_vertices(const ModelFile *file, const Json *rows, Triangulation *tin) {
    Columns columns;
    if (!read_columns(file, "vertices_columns", vertex_fields, &columns))
        return false;
    bool has_offset = columns.positions[OFFSET_Z] >= 0, inverted = file->setup->inverted;
    if (!has_both(&columns, SOURCE_X, SOURCE_Y) || (tin->horizontal && !has_both(&columns, TARGET_X, TARGET_Y)) ||
        (tin->vertical && !has_offset && !has_both(&columns, SOURCE_Z, TARGET_Z)))
        return model_fail(file, "vertices_columns",
                          "source_x and source_y, with target_x and target_y for a horizontal shift, and offset_z, or "
                          "source_z and target_z, for a vertical one");
    XY *place = arena_array(file->setup->arena, rows->count, sizeof *place);
    Vector *shift = arena_array(file->setup->arena, rows->count, sizeof *shift);
    if (!place || !shift)
        return FAIL_MEMORY(file->setup->error);
    tin->index.vertices = place;
    tin->shifts = shift;
    for (const Json *row = rows->first; row; row = row->next) {
        double values[VERTEX_FIELDS];
        if (!read_row(row, &columns, values))
            return model_fail(file, "vertices", "rows with a number for each of vertices_columns");
        XY source = {values[SOURCE_X], values[SOURCE_Y]};
        XY target = tin->horizontal ? (XY){values[TARGET_X], values[TARGET_Y]} : source;
        double up = !tin->vertical ? 0 : has_offset ? values[OFFSET_Z] : values[TARGET_Z] - values[SOURCE_Z];
        double sign = inverted ? -1 : 1;
        *place++ = inverted ? target : source;
        *shift++ = (Vector){sign * (target.x - source.x), sign * (target.y - source.y), sign * up};
    }
    return true;
}

static bool read_triangles(const ModelFile *file, size_t vertex_count, TriangleIndex *index) {
    Columns columns;
    const Json *rows = model_array(file, file->root, "triangles", 1);
    if (!rows || !read_columns(file, "triangles_columns", triangle_fields, &columns))
        return false;
    if (!has_both(&columns, 0, 1) || !has_both(&columns, 1, 2))
        return model_fail(file, "triangles_columns", "idx_vertex1, idx_vertex2 and idx_vertex3");
    index->triangles = arena_array(file->setup->arena, rows->count, sizeof *index->triangles);
    if (!index->triangles)
        return FAIL_MEMORY(file->setup->error);
    for (const Json *row = rows->first; row; row = row->next, index->count++) {
        Triangle *triangle = &index->triangles[index->count];
        double values[VERTEX_FIELDS];
        bool ok = read_row(row, &columns, values);
        for (int i = 0; i < 3; i++) {
            if (!ok || values[i] < 0 || values[i] >= (double)vertex_count || values[i] != floor(values[i]))
                return model_fail(file, "triangles", "rows with the numbers of three vertices, counted from 0");
            triangle->corners[i] = (uint32_t)values[i];
        }
        triangle->number = (uint32_t)index->count;
    }
    return triangle_index_build(index, file->setup->arena) || FAIL_MEMORY(file->setup->error);
}

static bool read_triangulation(const ModelFile *file, Triangulation *tin) {
    const Json *components = model_array(file, file->root, "transformed_components", 1);
    const Json *vertices = components ? model_array(file, file->root, "vertices", 3) : NULL;
    if (!vertices || !model_choice(file, file->root, "fallback_strategy", "none|nearest_side|nearest_centroid",
                                   NEAREST_NONE, &tin->fallback))
        return false;
    for (const Json *item = components->first; item; item = item->next) {
        if (!is_word(item, "horizontal") && !is_word(item, "vertical"))
            return model_fail(file, "transformed_components", "horizontal, vertical or both");
        *(is_word(item, "vertical") ? &tin->vertical : &tin->horizontal) = true;
    }
    return read_vertices(file, vertices, tin) && read_triangles(file, vertices->count, &tin->index);
}

static Status shift_point(const void *state, Coord *point) {
    const Triangulation *tin = state;
    XY at = {point->x, point->y};
    const Triangle *triangle = triangle_around(&tin->index, at);
    if (!triangle && !(triangle = triangle_nearest(&tin->index, at, (Nearness)tin->fallback)))
        return STATUS_OUTSIDE_GRID;
    double weights[3];
    Vector sum = {0};
    triangle_weights(&tin->index, triangle, at, weights);
    for (int i = 0; i < 3; i++) {
        Vector shift = tin->shifts[triangle->corners[i]];
        sum = (Vector){sum.x + weights[i] * shift.x, sum.y + weights[i] * shift.y, sum.z + weights[i] * shift.z};
    }
    *point = (Coord){point->x + sum.x, point->y + sum.y, point->z + sum.z, point->t};
    return isfinite(point->x + point->y + point->z) ? STATUS_OK : STATUS_OUTSIDE_GRID;
}

static bool prepare(void *state, Setup *setup) {
    Triangulation *tin = state;
    ModelFile file;
    bool ok = model_open(&file, setup, tin->name, "triangulation_file") && read_triangulation(&file, tin);
    model_close(&file);
    return ok;
}

const Operation operation_tinshift = {
    .id = "tinshift",
    .name = "Triangulation based transformation",
    .kind = OPERATION_TRANSFORMATION,
    .family = "gridded",
    .parameters = parameters,
    .state_size = sizeof(Triangulation),
    .setup = prepare,
    .forward = shift_point,
    .inverse = shift_point,
};
