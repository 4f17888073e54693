/* Two datum shifts differ by metres where their areas meet, which would add as much to an edge that crosses there. So
 * the whole of a geometry takes the operation of its first vertex, and where that does not reach, none. */
#include "ext/geodesics/ground.h"

#include "base/bytes.h"
#include "engine/crs/parts.h"
#include "engine/crs/read.h"
#include "ext/geometry/argument.h"

typedef struct {
    Visitor visitor;
    const unsigned char *bytes;
    Coord point;
} FirstVertex;

static bool stop_at_vertex(Visitor *visitor, const Run *run) {
    FirstVertex *first = (FirstVertex *)visitor;
    const unsigned char *vertex = first->bytes + run->offset;
    double z = run->has_z ? load_double(vertex + 2 * sizeof(double), run->swapped) : 0;
    first->point = (Coord){load_double(vertex, run->swapped), load_double(vertex + sizeof(double), run->swapped),
                           isnan(z) ? 0 : z, NAN};
    return false;
}

/* Leaves a transformer with one plan; or as it is, for a geometry that is empty or unsound. */
static bool keep_first_choice(Transformer *transformer, const Geometry *geometry, Error *error) {
    FirstVertex first = {{stop_at_vertex, NULL, error}, geometry->bytes, {NAN}};
    geometry_walk(geometry, &first.visitor);
    Coord at = first.point;
    if (transformer->plan || !isfinite(at.x + at.y + at.z))
        return true;
    /* Running the point compiles its plan. */
    if (!transformer_point(transformer, &first.point, NULL, error))
        return error_is_of_point(error);
    transformer->plan = transformer_pick(transformer, at.x, at.y, at.z);
    return true;
}

static bool transform_by(Call *call, Geometry *geometry, Verb verb, const char *target) {
    const CachedPlan *plan = plan_for_srid(call, verb, geometry, target, NULL);
    if (!plan)
        return false;
    Transformer transformer = *plan->transformer;
    GeometryJob job = geometry_job(&call->connection->engine, &transformer);
    return keep_first_choice(&transformer, geometry, &call->error) &&
           geometry_transform_in_place(&call->arena, geometry, &job, &call->error);
}

static const Crs *read_srid(Call *call, int srid) {
    char code[16];
    format_text(code, sizeof code, "%d", srid);
    return crs_read(&call->connection->engine, &call->arena, code, &call->error);
}

static bool unproject(Call *call, const Crs *crs, Geometry *geometry, Ground *ground) {
    const Crs *horizontal = crs_horizontal(crs);
    if (horizontal && horizontal->kind == CRS_PROJECTED)
        return transform_by(call, geometry, VERB_PROJ_INV, NULL);
    if (!horizontal || horizontal->kind != CRS_GEOGRAPHIC)
        return FAIL(&call->error, ERROR_UNSUPPORTED,
                    "the geometry's SRID %d is a %s CRS; transform it to a geographic one first", geometry->srid,
                    crs_type_name(crs));
    ground->degrees_per_unit = measure_degrees((Measure){1, horizontal->cs.axes[0].unit});
    return true;
}

static bool take_own_ellipsoid(Call *call, const Crs *crs, Ground *ground) {
    Ellipsoid ellipsoid;
    Geodesic *earth = arena_alloc(&call->arena, sizeof *earth);
    if (!earth)
        return FAIL_MEMORY(&call->error);
    ground->earth = earth;
    return (crs_ellipsoid(crs, &ellipsoid) && geodesic_init(earth, ellipsoid.a, ellipsoid.f)) ||
           FAIL(&call->error, ERROR_UNSUPPORTED, "\"%s\" has no ellipsoid to measure on; give one as the last argument",
                excerpt(crs->label.name).text);
}

bool geometry_to_ground(Call *call, Geometry *geometry, bool chose_earth, Ground *ground) {
    ground->degrees_per_unit = 1;
    /* -1 was PostGIS's "unknown"; the other encodings mean by it a CRS that is not geographic, or not known to us. */
    if (geometry->srid < 0 && geometry->encoding != GEOMETRY_WKB && geometry->encoding != GEOMETRY_WKT)
        return FAIL(
            &call->error, ERROR_MISSING_PARAMETER,
            "the geometry's CRS is undefined (SRID %d); give it to proj_transform_geom(source, 4326, geometry) first",
            geometry->srid);
    if (geometry->srid <= 0 || geometry->srid == SRID_WGS84)
        return true;
    if (!chose_earth && transform_by(call, geometry, VERB_PROJ_TRANSFORM, "4326"))
        return true;
    if (!chose_earth && !error_is_of_point(&call->error))
        return false;
    const Crs *crs = read_srid(call, geometry->srid);
    return crs && (chose_earth || take_own_ellipsoid(call, crs, ground)) && unproject(call, crs, geometry, ground);
}
