/* The table from EPSG's transformation methods to steps, and the chaining of concatenated operations. */
#include "engine/crs/search/methods.h"

#include "base/ascii.h"
#include "engine/crs/binding.h"
#include "engine/crs/compare.h"
#include "engine/crs/parts.h"
#include "engine/crs/search/shifts.h"
#include <string.h>

typedef struct {
    int epsg;
    const char *name; /* ending in "(" for a whole family, whose members differ only in the format of their file */
    void (*add)(Shift *shift); /* NULL if there is nothing to do in the standard form */
    unsigned traits;
} TransformationMethod;

enum { VECTOR = SHIFT_ROTATES, FRAME = SHIFT_ROTATES | SHIFT_COORDINATE_FRAME };

static const TransformationMethod methods[] = {
    {9603, "Geocentric translations (geog2D domain)", shift_helmert},
    {1035, "Geocentric translations (geog3D domain)", shift_helmert},
    {1031, "Geocentric translations (geocentric domain)", shift_helmert},
    {9606, "Position Vector transformation (geog2D domain)", shift_helmert, VECTOR},
    {1037, "Position Vector transformation (geog3D domain)", shift_helmert, VECTOR},
    {1033, "Position Vector transformation (geocentric domain)", shift_helmert, VECTOR},
    {9607, "Coordinate Frame rotation (geog2D domain)", shift_helmert, FRAME},
    {1038, "Coordinate Frame rotation (geog3D domain)", shift_helmert, FRAME},
    {1032, "Coordinate Frame rotation (geocentric domain)", shift_helmert, FRAME},
    {1054, "Time-dependent Position Vector tfm (geog2D)", shift_helmert, VECTOR | SHIFT_RATES},
    {1055, "Time-dependent Position Vector tfm (geog3D)", shift_helmert, VECTOR | SHIFT_RATES},
    {1053, "Time-dependent Position Vector tfm (geocentric)", shift_helmert, VECTOR | SHIFT_RATES},
    {1057, "Time-dependent Coordinate Frame rotation (geog2D)", shift_helmert, FRAME | SHIFT_RATES},
    {1058, "Time-dependent Coordinate Frame rotation (geog3D)", shift_helmert, FRAME | SHIFT_RATES},
    {1056, "Time-dependent Coordinate Frame rotation (geocen)", shift_helmert, FRAME | SHIFT_RATES},
    {1063, "Molodensky-Badekas (PV geog2D domain)", shift_helmert, VECTOR | SHIFT_PIVOT},
    {1062, "Molodensky-Badekas (PV geog3D domain)", shift_helmert, VECTOR | SHIFT_PIVOT},
    {1061, "Molodensky-Badekas (PV geocentric domain)", shift_helmert, VECTOR | SHIFT_PIVOT},
    {9636, "Molodensky-Badekas (CF geog2D domain)", shift_helmert, FRAME | SHIFT_PIVOT},
    {1039, "Molodensky-Badekas (CF geog3D domain)", shift_helmert, FRAME | SHIFT_PIVOT},
    {1034, "Molodensky-Badekas (CF geocentric domain)", shift_helmert, FRAME | SHIFT_PIVOT},
    {9604, "Molodensky", shift_molodensky},
    {9605, "Abridged Molodensky", shift_molodensky, SHIFT_ABRIDGED},
    {9601, "Longitude rotation", shift_longitude},
    {9619, "Geographic2D offsets", shift_angles},
    {9660, "Geographic3D offsets", shift_angles_and_height},
    {9618, "Geographic2D with Height Offsets", shift_angles_and_height},
    {9616, "Vertical Offset", shift_height},
    {1046, "Vertical Offset and Slope", shift_height_and_slope},
    {9624, "Affine parametric transformation", shift_affine},
    {9621, "Similarity transformation", shift_similarity},
    {9656, "Cartesian Grid Offsets", shift_grid_offsets},
    {9613, "NADCON", shift_horizontal_grid},
    {9614, "NTv1", shift_horizontal_grid},
    {9615, "NTv2", shift_horizontal_grid},
    {0, "CTABLE2", shift_horizontal_grid},
    {0, "HORIZONTAL_SHIFT_GTIFF", shift_horizontal_grid},
    {1087, "Geocentric translation by Grid Interpolation (IGN)", shift_geocentric_grid},
    {9658, "Vertical Offset by Grid Interpolation (VERTCON)", shift_vertical_grid, SHIFT_MILLIMETRES},
    {0, "Vertical Offset by Grid Interpolation (", shift_vertical_grid},
    {0, "Geographic3D to GravityRelatedHeight (", shift_geoid},
    {0, "Geographic3D to Depth (", shift_geoid},
    {0, "Geog3D to Geog2D+GravityRelatedHeight (", shift_geoid},
    {0, "Geog3D to Geog2D+Depth (", shift_geoid},
    {0, METHOD_NAME_GEOID, shift_geoid},
    {9843, "Axis Order Reversal (2D)"},
    {9844, "Axis Order Reversal (Geographic3D horizontal)"},
    {9602, "Geographic/geocentric conversions"},
    {9659, "Geographic3D to 2D conversion"},
    {1068, "Height Depth Reversal"},
    {1069, "Change of Vertical Unit"},
    {1104, "Change of Vertical Unit"},
};

static const TransformationMethod *find_method(Identifier id, const char *name) {
    int epsg = identifier_epsg(id);
    for (size_t i = 0; epsg && i < COUNT_OF(methods); i++)
        if (methods[i].epsg == epsg)
            return &methods[i];
    for (size_t i = 0; name && i < COUNT_OF(methods); i++) {
        const char *known = methods[i].name;
        if (known[strlen(known) - 1] == '(' ? ascii_starts_with(name, known) : names_equal(name, known))
            return &methods[i];
    }
    return NULL;
}

bool transformation_is_supported(Identifier method_id, const char *method) {
    return find_method(method_id, method) != NULL;
}

static bool is_flat(const Crs *crs) {
    const Crs *inner = crs_unbound(crs);
    return inner->kind != CRS_VERTICAL && inner->cs.count == 2;
}

/* How much two CRSs share: a concatenated operation does not say which way its steps are to be run. */
static int kinship(const Crs *a, const Crs *b) {
    const Crs *geodetic[2] = {crs_geodetic(a), crs_geodetic(b)}, *vertical[2] = {crs_vertical(a), crs_vertical(b)};
    bool same_geodetic = geodetic[0] && geodetic[1] && datums_equal(geodetic[0]->datum, geodetic[1]->datum);
    bool same_vertical = vertical[0] && vertical[1] && datums_equal(vertical[0]->datum, vertical[1]->datum);
    return 4 * identifier_equal(a->label.id, b->label.id) + 2 * same_vertical + same_geodetic;
}

static bool add_chain(Context *context, const CrsOperation *operation, HeightRule height, StepList *list,
                      Error *error) {
    const Crs *reached = operation->source;
    for (size_t i = 0; i < operation->step_count; i++) {
        const CrsOperation *step = operation->steps[i];
        if (step->kind == CRS_CONVERSION)
            continue;
        size_t first = list->count;
        if (!transformation_add_steps(context, step, height, list, error))
            return false;
        bool backwards = kinship(reached, step->target) > kinship(reached, step->source);
        if (backwards)
            steps_invert(list, first);
        reached = backwards ? step->source : step->target;
    }
    return true;
}

bool transformation_add_steps(Context *context, const CrsOperation *operation, HeightRule height, StepList *list,
                              Error *error) {
    if (!operation->source || !operation->target)
        return FAIL(error, ERROR_MISSING_PARAMETER, "the operation \"%s\" needs a source and a target CRS",
                    excerpt(operation->label.name).text);
    if (operation->kind == CRS_CONCATENATED)
        return add_chain(context, operation, height, list, error);
    static const TransformationMethod by_proj_string = {.add = shift_proj_string};
    const TransformationMethod *method =
        operation->proj_string ? &by_proj_string : find_method(operation->method_id, operation->method);
    if (!method)
        return FAIL(error, ERROR_UNSUPPORTED,
                    "the method \"%s\" of \"%s\" cannot be run; proj_operations lists the other ways between two CRSs",
                    excerpt(operation->method ? operation->method : "unknown").text,
                    excerpt(operation->label.name).text);
    bool flat = is_flat(operation->source) || is_flat(operation->target);
    Shift shift = {context, operation, method->traits, height == HEIGHT_KEPT || (height == HEIGHT_AS_DEFINED && flat),
                   list,    error};
    if (method->add)
        method->add(&shift);
    return !shift.failed && (!list->failed || FAIL_MEMORY(error));
}
