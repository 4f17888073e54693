/* Takes a CRS apart, and makes its variants: in three dimensions, in two, in x/y order. */
#include "engine/crs/parts.h"

const Crs *crs_unbound(const Crs *crs) {
    while (crs->kind == CRS_BOUND)
        crs = crs->base;
    return crs;
}

const Crs *crs_horizontal(const Crs *crs) {
    crs = crs_unbound(crs);
    return crs->kind == CRS_COMPOUND ? crs_unbound(crs->horizontal) : crs->kind == CRS_VERTICAL ? NULL : crs;
}

const Crs *crs_vertical(const Crs *crs) {
    crs = crs_unbound(crs);
    return crs->kind == CRS_COMPOUND ? crs_unbound(crs->vertical) : crs->kind == CRS_VERTICAL ? crs : NULL;
}

const Crs *crs_geodetic(const Crs *crs) {
    crs = crs_horizontal(crs);
    while (crs && crs->kind != CRS_GEOGRAPHIC && crs->kind != CRS_GEOCENTRIC)
        crs = crs->base;
    return crs;
}

bool crs_ellipsoid(const Crs *crs, Ellipsoid *ellipsoid) {
    const Crs *geodetic = crs_geodetic(crs);
    if (geodetic)
        *ellipsoid = ellipsoid_from_model(&geodetic->datum->ellipsoid);
    return geodetic != NULL;
}

const char *crs_type_name(const Crs *crs) {
    static const char *const names[] = {
        [CRS_GEOCENTRIC] = "geocentric",
        [CRS_PROJECTED] = "projected",
        [CRS_DERIVED_GEOGRAPHIC] = "derived geographic",
        [CRS_VERTICAL] = "vertical",
        [CRS_ENGINEERING] = "engineering",
        [CRS_COMPOUND] = "compound",
    };
    crs = crs_unbound(crs);
    if (crs->kind != CRS_GEOGRAPHIC)
        return names[crs->kind];
    return crs->cs.kind == CS_SPHERICAL ? "other" : crs->cs.count == 3 ? "geographic 3D" : "geographic 2D";
}

Crs *crs_copy(Arena *arena, const Crs *crs) {
    return arena_copy(arena, crs, sizeof *crs);
}

const Crs *crs_compound(Arena *arena, const Crs *horizontal, const Crs *vertical) {
    const char *name =
        arena_format(arena, "%s + %s", crs_unbound(horizontal)->label.name, crs_unbound(vertical)->label.name);
    Crs compound = {.label = {.name = name}, .kind = CRS_COMPOUND, .horizontal = horizontal, .vertical = vertical};
    return name ? crs_copy(arena, &compound) : NULL;
}

/* The CRS with another base or horizontal part; NULL if that is. */
static Crs *with_part(Arena *arena, const Crs *crs, const Crs *part) {
    Crs *copy = part ? crs_copy(arena, crs) : NULL;
    if (copy && crs->kind == CRS_COMPOUND)
        copy->horizontal = part;
    else if (copy)
        copy->base = part;
    return copy;
}

/* The model is a tree of a few levels, which the readers bound. */
static const Crs *with_axes(Arena *arena, const Crs *crs, size_t count) {
    const Crs *plain = crs_unbound(crs);
    bool has_height = plain->kind == CRS_PROJECTED || plain->kind == CRS_DERIVED_GEOGRAPHIC ||
                      (plain->kind == CRS_GEOGRAPHIC && plain->cs.kind == CS_ELLIPSOIDAL);
    if (!has_height || plain->cs.count == count)
        return crs;
    Crs *copy = crs->base ? with_part(arena, crs, with_axes(arena, crs->base, count)) : crs_copy(arena, crs);
    if (!copy)
        return NULL;
    copy->label.id = (Identifier){0};
    if (crs->kind != CRS_BOUND) {
        copy->cs = cs_with_height(crs->cs, unit_metre);
        copy->cs.count = count;
    }
    return copy;
}

const Crs *crs_to_3d(Arena *arena, const Crs *crs) {
    return with_axes(arena, crs, 3);
}

const Crs *crs_to_2d(Arena *arena, const Crs *crs) {
    if (crs->kind == CRS_BOUND && crs->base->kind == CRS_COMPOUND)
        return with_part(arena, crs, crs->base->horizontal);
    return crs->kind == CRS_COMPOUND ? crs->horizontal : with_axes(arena, crs, 2);
}

bool crs_is_north_first(const Crs *crs) {
    int order[3];
    crs = crs_horizontal(crs);
    if (!crs || !cs_axis_order(&crs->cs, order) || order[0] != 2)
        return false;
    return order[1] == 1 || (order[1] == -1 && crs->cs.kind != CS_CARTESIAN);
}

const Crs *crs_in_xy_order(Arena *arena, const Crs *crs) {
    if (!crs_is_north_first(crs))
        return crs;
    if (crs->kind == CRS_BOUND || crs->kind == CRS_COMPOUND)
        return with_part(arena, crs, crs_in_xy_order(arena, crs->kind == CRS_BOUND ? crs->base : crs->horizontal));
    Crs *copy = crs_copy(arena, crs);
    if (copy) {
        copy->cs.id = (Identifier){0};
        copy->cs.axes[0] = crs->cs.axes[1];
        copy->cs.axes[1] = crs->cs.axes[0];
    }
    return copy;
}
