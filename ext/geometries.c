/* The _geom form of the six verbs. */
#include "base/ascii.h"
#include "ext/family.h"
#include "ext/geometry/argument.h"

static bool transform_geometry(Call *call) {
    Verb verb = (Verb)call->variant;
    int definitions = verb_definitions(verb);
    if (call_any_null(call, definitions))
        return true;
    const CachedPlan *plan = cache_for_arguments(call, verb, call->count > definitions + 1 ? definitions + 1 : -1);
    Geometry geometry;
    if (!plan || !call_geometry(call, definitions, &geometry))
        return false;
    return geometry.encoding == GEOMETRY_BLANK || call_return_transformed(call, &geometry, plan);
}

/* Whether the second argument is a geometry, which leaves the source to its SRID. No geometry begins with a dash,
 * and options always do; where the third argument is NULL or blank, the second must speak for itself. */
static bool omits_source(Call *call) {
    if (call->count != 3)
        return call->count == 2;
    int type = sqlite3_value_type(call->arguments[2]);
    if (type != SQLITE_TEXT && type != SQLITE_NULL)
        return false;
    const char *third = (const char *)sqlite3_value_text(call->arguments[2]);
    while (third && ascii_is_space(*third))
        third++;
    if (third && *third && !(*third & 0x80))
        return *third == '-';
    Geometry second;
    Envelope envelope;
    return call_geometry(call, 1, &second) && second.encoding != GEOMETRY_BLANK &&
           geometry_envelope(&second, &envelope, &call->error);
}

static bool transform_between_crss(Call *call) {
    return omits_source(call) ? call_transform_from_srid(call, 1, 0, 2) : transform_geometry(call);
}

#define BETWEEN_CRSS "[source,] target, geometry [, options]"

/* Stored geometries are x/y whatever their CRS says, so cs2cs_transform_geom is proj_transform_geom. */
static const Function functions[] = {
    {"proj_fwd_geom", 2, 3, "projection, geometry [, options]", transform_geometry, FUNCTION_JSON, VERB_PROJ_FWD},
    {"proj_inv_geom", 2, 3, "projection, geometry [, options]", transform_geometry, FUNCTION_JSON, VERB_PROJ_INV},
    {"cs2cs_transform_geom", 2, 4, BETWEEN_CRSS, transform_between_crss, FUNCTION_JSON, VERB_PROJ_TRANSFORM},
    {"proj_transform_geom", 2, 4, BETWEEN_CRSS, transform_between_crss, FUNCTION_JSON, VERB_PROJ_TRANSFORM},
    {"cct_fwd_geom", 2, 3, "operation, geometry [, options]", transform_geometry, FUNCTION_JSON, VERB_CCT_FWD},
    {"cct_inv_geom", 2, 3, "operation, geometry [, options]", transform_geometry, FUNCTION_JSON, VERB_CCT_INV},
    {0},
};

const Family geometries_family = {functions};
