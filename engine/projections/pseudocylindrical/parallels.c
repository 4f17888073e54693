/* What all maps with straight, evenly divided parallels share. */
#include "engine/projections/pseudocylindrical/parallels.h"

#include "engine/operation/solver.h"

bool parallels_setup(void *state, Setup *setup) {
    ParallelMap *map = state;
    map->design = *(const Design *)setup->operation->constants;
    const Formula *formula = map->design.formula;
    if (formula->prepare && !formula->prepare(map, setup))
        return false;
    if (map->north == 0) {
        map->north = formula->at_latitude(map, HALF_PI).y;
        map->south = formula->at_latitude(map, -HALF_PI).y;
    } else {
        map->south = -map->north;
    }
    return true;
}

bool parallels_use_latitude(ParallelMap *map, Setup *setup, void (*init)(AuxiliaryLatitude *, const Ellipsoid *)) {
    AuxiliaryLatitude *auxiliary = arena_alloc(setup->arena, sizeof *auxiliary);
    if (!auxiliary)
        return FAIL_MEMORY(setup->error);
    init(auxiliary, &setup->ellipsoid);
    map->auxiliary = auxiliary;
    map->es = setup->ellipsoid.es;
    return true;
}

void parallels_guide(ParallelMap *map, double (*solve)(const ParallelMap *, double), double span) {
    Guide guide = {GUIDE_STEPS / span};
    map->guide = guide;
    for (int i = 0; i <= GUIDE_STEPS; i++)
        map->guide.roots[i] = (double)i / GUIDE_STEPS;
    for (int i = 0; i <= GUIDE_STEPS; i++)
        guide.roots[i] = solve(map, span * i / GUIDE_STEPS);
    map->guide = guide;
}

Status parallels_project(const void *state, LonLat in, XY *out) {
    const ParallelMap *map = state;
    MapParallel parallel = map->design.formula->at_latitude(map, in.phi);
    *out = (XY){in.lam * parallel.width, parallel.y};
    return STATUS_OK;
}

Status parallels_unproject(const void *state, XY in, LonLat *out) {
    const ParallelMap *map = state;
    if (!(in.y >= map->south - EDGE_SLACK && in.y <= map->north + EDGE_SLACK))
        return STATUS_OFF_MAP;
    MapParallel parallel = map->design.formula->at_ordinate(map, clamp(in.y, map->south, map->north));
    bool is_point = fabs(parallel.width) < 1e-15;
    if (is_point && fabs(in.x) > EDGE_SLACK) {
        /* The outline may be level at such a pole, so that y cannot tell it from parallels that have some width. */
        *out = (LonLat){copysign(PI, in.x), parallel.phi - copysign(1e-7, parallel.phi)};
        return settle_on_edge(parallels_project, map, in, out);
    }
    *out = (LonLat){is_point ? 0 : in.x / parallel.width, clamp(parallel.phi, -HALF_PI, HALF_PI)};
    return STATUS_OK;
}
