/* Snyder's equal-area maps on the tetrahedron and the dodecahedron, and the vertex-oriented one on the icosahedron. */
#include "engine/projections/polyhedral/equal_area.h"

#include <string.h>

/* On an ellipsoid, this keeps the icosahedron's first vertex in the sea. */
#define ICOSAHEDRON_LON_ON_ELLIPSOID 11.2

static const Parameter parameters[] = {POLYHEDRAL_PARAMETERS, {0}};

Status polyhedral_project(const void *state, LonLat in, XY *out) {
    const PolyhedralMap *map = state;
    in.phi = latitude_from_geodetic(&map->authalic, in.phi);
    Vector point = axes_enter(&map->axes, sphere_vector(in));
    Complex at = net_place(&map->net, point);
    *out = (XY){map->authalic.radius * at.re, map->authalic.radius * at.im};
    return STATUS_OK;
}

Status polyhedral_unproject(const void *state, XY in, LonLat *out) {
    const PolyhedralMap *map = state;
    Vector point;
    if (!net_locate(&map->net, (Complex){in.x / map->authalic.radius, in.y / map->authalic.radius}, &point))
        return STATUS_OFF_MAP;
    *out = sphere_point(axes_leave(&map->axes, point));
    out->phi = latitude_to_geodetic(&map->authalic, out->phi);
    return STATUS_OK;
}

static void unfold(PolyhedralMap *map, const Solid *solid, const SolidNet *layout, bool from_vertex) {
    Axes usual = axes_of_pole((LonLat){0, solid->pole_lat * DEGREE}, solid->azimuth * DEGREE);
    net_unfold(&map->net, solid, layout, axes_enter(&usual, (Vector){0, 0, 1}), from_vertex);
    if (solid == &solid_icosahedron) /* halfway between the first face, at the top, and the last, at the bottom */
        net_recentre(
            &map->net,
            (Complex){0, (map->net.face[0].centre.map.im + map->net.face[solid->faces - 1].centre.map.im) / 2});
}

bool polyhedral_setup(PolyhedralMap *map, Setup *setup, const Solid *solid, bool from_vertex) {
    const SolidNet *layout = solid->nets;
    while (map->net_name && layout->name && strcmp(layout->name, map->net_name) != 0)
        layout++;
    if (!layout->name)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "net=%s is unknown; this solid has %s", excerpt(map->net_name).text,
                          solid->net_names);
    unfold(map, solid, layout, from_vertex);
    authalic_latitude_init(&map->authalic, &setup->ellipsoid);
    double usual_lon =
        solid == &solid_icosahedron && setup->ellipsoid.es != 0 ? ICOSAHEDRON_LON_ON_ELLIPSOID : layout->pole_lon;
    LonLat pole = {isnan(map->pole.lam) ? usual_lon * DEGREE : map->pole.lam,
                   isnan(map->pole.phi) ? solid->pole_lat * DEGREE
                                        : latitude_from_geodetic(&map->authalic, map->pole.phi)};
    map->axes = axes_of_pole(pole, isnan(map->azimuth) ? solid->azimuth * DEGREE : map->azimuth);
    if (setup_has(setup, "lon_0") || setup_has(setup, "lat_0")) {
        XY origin;
        polyhedral_project(map, (LonLat){setup->frame.lam0, setup->frame.phi0}, &origin);
        net_recentre(&map->net, complex_scale((Complex){origin.x, origin.y}, 1 / map->authalic.radius));
    }
    setup->frame.lam0 = 0;
    return true;
}

typedef struct {
    const Solid *solid, *dual;
    bool from_vertex;
} PolyhedralKind;

static bool setup_map(void *state, Setup *setup) {
    PolyhedralMap *map = state;
    const PolyhedralKind *kind = setup->operation->constants;
    return polyhedral_setup(map, setup, map->dual ? kind->dual : kind->solid, map->dual || kind->from_vertex);
}

#define POLYHEDRAL_MAP(key, title, ...)                                                                                \
    const Operation operation_##key = {                                                                                \
        .id = #key,                                                                                                    \
        .name = title,                                                                                                 \
        .family = "polyhedral",                                                                                        \
        .traits = TRAIT_EQUAL_AREA | TRAIT_USES_LAT_0,                                                                 \
        .parameters = parameters,                                                                                      \
        .state_size = sizeof(PolyhedralMap),                                                                           \
        .constants = &(const PolyhedralKind){__VA_ARGS__},                                                             \
        .setup = setup_map,                                                                                            \
        .project = polyhedral_project,                                                                                 \
        .unproject = polyhedral_unproject,                                                                             \
    }

POLYHEDRAL_MAP(tsea, "Tetrahedral Snyder Equal Area", &solid_tetrahedron, &solid_tetrahedron);
POLYHEDRAL_MAP(dsea, "Dodecahedral Snyder Equal Area", &solid_dodecahedron, &solid_icosahedron);
POLYHEDRAL_MAP(ivea, "Icosahedral Vertex Equal Area", &solid_icosahedron, &solid_icosahedron, true);
