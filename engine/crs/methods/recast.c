/* One projection by another method: Mercator by its scale or its parallel, Lambert's cone by one parallel or two.
 * Formulas from Snyder, Map Projections: A Working Manual (1987), chapters 7 and 15. */
#include "engine/crs/methods/projection.h"
#include "engine/crs/parts.h"

enum { BISECTIONS = 60 };

double parallel_radius(const Ellipsoid *ellipsoid, double latitude) {
    return cos(latitude * DEGREE) * prime_vertical_radius(ellipsoid, sin(latitude * DEGREE));
}

static double isometric(const Ellipsoid *ellipsoid, double latitude) {
    return asinh(tan(latitude * DEGREE)) - ellipsoid->e * atanh(ellipsoid->e * sin(latitude * DEGREE));
}

LambertCone lambert_cone(const Ellipsoid *ellipsoid, double parallel_1, double parallel_2) {
    double radius = parallel_radius(ellipsoid, parallel_1), psi = isometric(ellipsoid, parallel_1);
    double n = fabs(parallel_1 - parallel_2) < 1e-9
                   ? sin(parallel_1 * DEGREE)
                   : log(radius / parallel_radius(ellipsoid, parallel_2)) / (isometric(ellipsoid, parallel_2) - psi);
    return (LambertCone){n, radius * exp(n * psi) / n};
}

double lambert_radius(const Ellipsoid *ellipsoid, LambertCone cone, double latitude) {
    return fabs(latitude) >= 90 ? 0 : ellipsoid->a * cone.factor * exp(-cone.n * isometric(ellipsoid, latitude));
}

static double cone_scale(const Ellipsoid *ellipsoid, LambertCone cone, double latitude) {
    return cone.n * lambert_radius(ellipsoid, cone, latitude) / (ellipsoid->a * parallel_radius(ellipsoid, latitude));
}

/* Between a latitude where the scale is below 1 and a pole. */
static double true_parallel(const Ellipsoid *ellipsoid, LambertCone cone, double inside, double outside) {
    for (int i = 0; i < BISECTIONS; i++) {
        double middle = (inside + outside) / 2;
        *(cone_scale(ellipsoid, cone, middle) < 1 ? &inside : &outside) = middle;
    }
    return inside;
}

static bool recast_values(const CrsOperation *conversion, MethodId from, MethodId to, const Ellipsoid *ellipsoid,
                          Measure *values) {
    double lat = conversion_value(conversion, PARAMETER_LAT_ORIGIN),
           scale = conversion_value(conversion, PARAMETER_SCALE);
    double parallel = conversion_value(conversion, PARAMETER_PARALLEL_1);
    if (from == METHOD_MERCATOR_B && to == METHOD_MERCATOR_A) {
        values[2].value = parallel_radius(ellipsoid, parallel);
    } else if (from == METHOD_MERCATOR_A && to == METHOD_MERCATOR_B && scale <= 1 && scale > 0 && lat == 0) {
        values[0].value = asin(sqrt((1 - square(scale)) / (1 - square(scale) * ellipsoid->es))) / DEGREE;
    } else if (from == METHOD_LCC_1SP && to == METHOD_LCC_2SP && scale <= 1 && scale > 0) {
        LambertCone cone = lambert_cone(ellipsoid, lat, lat);
        cone.factor *= scale;
        values[2].value = scale == 1 ? lat : true_parallel(ellipsoid, cone, lat, 90);
        values[3].value = scale == 1 ? lat : true_parallel(ellipsoid, cone, lat, -90);
    } else if (from == METHOD_LCC_2SP && to == METHOD_LCC_1SP) {
        LambertCone cone = lambert_cone(ellipsoid, parallel, conversion_value(conversion, PARAMETER_PARALLEL_2));
        double origin = asin(cone.n) / DEGREE;
        values[0] = (Measure){origin};
        values[2].value = cone_scale(ellipsoid, cone, origin);
        values[4] = (Measure){conversion_value(conversion, PARAMETER_FALSE_NORTHING) +
                              lambert_radius(ellipsoid, cone, lat) - lambert_radius(ellipsoid, cone, origin)};
    } else {
        return false;
    }
    return isfinite(values[0].value + values[2].value + values[3].value + values[4].value);
}

const CrsOperation *conversion_recast(Arena *arena, const CrsOperation *conversion, MethodId method,
                                      const CrsEllipsoid *ellipsoid) {
    const Method *from = method_of(conversion), *to = method_by_id(method);
    if (!from || !to || from == to)
        return from && to ? conversion : NULL;
    Measure values[METHOD_MAX_PARAMETERS] = {0};
    for (size_t i = 0; to->parameters[i].id; i++) {
        const ParameterValue *same = conversion_parameter(conversion, to->parameters[i].id);
        if (same)
            values[i] = same->measure;
    }
    Ellipsoid figure = ellipsoid_from_model(ellipsoid);
    CrsOperation *recast =
        recast_values(conversion, from->id, method, &figure, values) ? conversion_new(arena, to, values) : NULL;
    if (recast)
        recast->label.name = conversion->label.name;
    return recast;
}
