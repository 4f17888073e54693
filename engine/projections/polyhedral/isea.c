/* Icosahedral Snyder Equal Area (1992) on the sphere, and the hexagonal grids on it: Sahr, White and Kimerling (2003).
 *
 * A face that points up and the one below it make a diamond. Diamonds 1 to 5 touch the north vertex and 6 to 10 the
 * south one; those two vertices are cells of their own, in "diamonds" 0 and 11. A cell (i, j) is i steps from its
 * diamond's left corner along the lower side, and j along the upper. */
#include "engine/operation/figure.h"
#include "engine/projections/polyhedral/equal_area.h"
#include "engine/projections/polyhedral/icosahedron.h"

#define STANDARD_POLE ((LonLat){11.25 * DEGREE, 1.01722196792335072101})
#define UNIT_EDGE_SCALE 0.8301572857837594396028083

enum { MODE_PLANE, MODE_CELL, MODE_DIAMOND, MODE_NUMBERED_CELL };
enum { ORIENT_STANDARD, ORIENT_POLE };
enum { NORTH_VERTEX = 0, SOUTH_VERTEX = 11, DIAMOND_NUMBERS = 16, MAX_CELLS_ALONG_EDGE = 1 << 25 };

typedef struct {
    PolyhedralMap polyhedral; /* for +dual; otherwise only its parameters and axes */
    Icosahedron solid;
    int mode, orientation, aperture, resolution;
    bool rescale;
    double scale;
    double side;  /* steps along a diamond's side */
    bool thinned; /* only cells with i + j divisible by 3 exist: the odd resolutions of aperture 3 */
} Isea;

typedef struct {
    int diamond;
    double i, j;
} Cell;

static const Parameter parameters[] = {
    {"orient", PARAM_CHOICE, OPTIONAL, offsetof(Isea, orientation),
     "Snyder's placing of the solid, or a vertex at each pole; lon_0 and lat_0 move that vertex",
     .choices = "isea|pole"},
    {"mode", PARAM_CHOICE, OPTIONAL, offsetof(Isea, mode),
     "the map; a cell within its diamond; a point within its diamond; or a cell with 16 i + diamond as x",
     .choices = "plane|di|dd|hex"},
    {"aperture", PARAM_INTEGER, OPTIONAL, offsetof(Isea, aperture), "how many times as many cells each resolution has",
     .fallback = 3, .least = 1, .most = 100},
    {"resolution", PARAM_INTEGER, OPTIONAL, offsetof(Isea, resolution), "how many times the cells are divided",
     .fallback = 4, .most = 100},
    {"rescale", PARAM_FLAG, OPTIONAL, offsetof(Isea, rescale),
     "scale the map so that an edge is as long as the radius"},
    POLYHEDRAL_PARAMETERS,
    {0},
};

static const Complex sixth_turn = {0.5, SQRT3 / 2};

static Complex place(const Isea *map, LonLat in, int *face) {
    return icosahedron_place(&map->solid, axes_enter(&map->polyhedral.axes, sphere_vector(in)), face);
}

static Status locate(const Isea *map, Complex at, LonLat *out) {
    Vector point;
    if (!icosahedron_locate(&map->solid, at, &point))
        return STATUS_OFF_MAP;
    *out = sphere_point(axes_leave(&map->polyhedral.axes, point));
    return STATUS_OK;
}

static Status project(const void *state, LonLat in, XY *out) {
    const Isea *map = state;
    int face;
    Complex at = place(map, in, &face);
    *out = (XY){map->scale * at.re, map->scale * at.im};
    return STATUS_OK;
}

static Status unproject(const void *state, XY in, LonLat *out) {
    const Isea *map = state;
    return locate(map, (Complex){in.x / map->scale, in.y / map->scale}, out);
}

static Complex left_corner(const Isea *map, int diamond) {
    Complex centre = map->solid.face[diamond <= 5 ? diamond - 1 : diamond + 4].centre;
    return complex_subtract(centre, (Complex){0.5 / UNIT_EDGE_SCALE, SQRT3 / 6 / UNIT_EDGE_SCALE});
}

/* With the diamond's lower side along x, from 0 to 1. */
static Complex place_in_diamond(const Isea *map, LonLat in, int *diamond) {
    int face;
    Complex at = place(map, in, &face);
    *diamond = face % 5 + face / 10 * 5 + 1;
    at = complex_subtract(at, left_corner(map, *diamond));
    return complex_multiply(complex_scale(at, UNIT_EDGE_SCALE), sixth_turn);
}

/* The nearest point of the lattice whose axes are 120° apart. */
static void round_to_lattice(double *i, double *j) {
    double near_i = floor(*i + 0.5), near_j = floor(*j + 0.5), near_k = floor(*j - *i + 0.5);
    double off_i = fabs(near_i - *i), off_j = fabs(near_j - *j), off_k = fabs(near_k - (*j - *i));
    if (off_i >= off_j && off_i >= off_k)
        near_i = near_j - near_k;
    else if (off_j >= off_k)
        near_j = near_i + near_k;
    *i = near_i;
    *j = near_j;
}

/* The cells on a diamond's two right sides belong to its neighbours. */
static Cell hand_over(Cell cell, double side) {
    int east = cell.diamond % 5 + 1;
    if (cell.diamond <= 5) {
        if (cell.j == side)
            return cell.i == 0 ? (Cell){NORTH_VERTEX, 0, 0} : (Cell){east, 0, side - cell.i};
        return cell.i == side ? (Cell){cell.diamond + 5, 0, cell.j} : cell;
    }
    if (cell.i == side)
        return cell.j == 0 ? (Cell){SOUTH_VERTEX, 0, 0} : (Cell){east + 5, side - cell.j, 0};
    return cell.j == side ? (Cell){east, cell.i, 0} : cell;
}

static Cell cell_at(const Isea *map, int diamond, Complex at) {
    double j = map->side * at.im * 2 / SQRT3, i = map->side * at.re + j / 2;
    if (!map->thinned) {
        round_to_lattice(&i, &j);
        return hand_over((Cell){diamond, i, j}, map->side);
    }
    double p = (i + j) / 3, q = (2 * j - i) / 3;
    round_to_lattice(&p, &q);
    return hand_over((Cell){diamond, 2 * p - q, p + q}, map->side);
}

static Status grid_project(const void *state, LonLat in, XY *out) {
    const Isea *map = state;
    int diamond;
    Complex at = place_in_diamond(map, in, &diamond);
    if (map->mode == MODE_DIAMOND) {
        *out = (XY){at.re, at.im};
        return STATUS_OK;
    }
    Cell cell = cell_at(map, diamond, at);
    *out = (XY){map->mode == MODE_CELL ? cell.i : DIAMOND_NUMBERS * cell.i + cell.diamond, cell.j};
    return STATUS_OK;
}

/* The centre of a numbered cell. */
static Status cell_unproject(const void *state, XY in, LonLat *out) {
    const Isea *map = state;
    double number = rint(in.x), i = floor(number / DIAMOND_NUMBERS), j = rint(in.y);
    if (!(fabs(in.x - number) + fabs(in.y - j) < 1e-3 && i >= 0 && i < map->side && j >= 0 && j < map->side))
        return STATUS_OFF_MAP;
    int diamond = (int)(number - DIAMOND_NUMBERS * i);
    bool is_vertex = diamond == NORTH_VERTEX || diamond == SOUTH_VERTEX;
    if (diamond > SOUTH_VERTEX || (is_vertex && i + j > 0) || (map->thinned && fmod(i + j, 3) != 0))
        return STATUS_OFF_MAP;
    if (is_vertex) {
        *out = sphere_point(vector_scale(map->polyhedral.axes.z, diamond == NORTH_VERTEX ? 1 : -1));
        return STATUS_OK;
    }
    Complex at = complex_multiply((Complex){i - j / 2, j * SQRT3 / 2}, complex_conjugate(sixth_turn));
    at = complex_add(left_corner(map, diamond), complex_scale(at, 1 / (map->side * UNIT_EDGE_SCALE)));
    return locate(map, at, out);
}

static bool setup_grid(Isea *map, Setup *setup) {
    if (setup->inverted && map->mode != MODE_NUMBERED_CELL)
        return SETUP_FAIL(setup, ERROR_NO_INVERSE,
                          "modes di and dd leave out which diamond a point is in, so they have no inverse; use "
                          "mode=hex or mode=plane");
    map->thinned = map->aperture == 3 && map->resolution % 2;
    map->side = floor(pow(map->aperture, (map->resolution + map->thinned) / 2.0) + 0.5);
    if (map->mode != MODE_DIAMOND && map->side > MAX_CELLS_ALONG_EDGE)
        return SETUP_FAIL(setup, ERROR_BAD_VALUE, "resolution=%d puts more than %d cells along an edge; lower it",
                          map->resolution, MAX_CELLS_ALONG_EDGE);
    setup->project = grid_project;
    setup->unproject = cell_unproject;
    return true;
}

static double given_or(double given, double fallback) {
    return isnan(given) ? fallback : given;
}

static bool setup_map(void *state, Setup *setup) {
    Isea *map = state;
    PolyhedralMap *polyhedral = &map->polyhedral;

    if (polyhedral->dual && map->mode != MODE_PLANE)
        return SETUP_FAIL(setup, ERROR_CONFLICT, "dual has no grid of diamonds; leave out dual or mode");
    if (polyhedral->dual) {
        if (!setup->nested && !step_ellipsoid(setup->step, &setup->ellipsoid, setup->error)) /* this form has one */
            return false;
        setup->project = polyhedral_project;
        setup->unproject = polyhedral_unproject;
        return polyhedral_setup(polyhedral, setup, &solid_dodecahedron, true);
    }
    icosahedron_init(&map->solid);
    map->scale = map->rescale ? UNIT_EDGE_SCALE : 1;
    LonLat usual = map->orientation == ORIENT_POLE ? (LonLat){0, HALF_PI} : STANDARD_POLE;
    LonLat pole = {given_or(polyhedral->pole.lam, setup_has(setup, "lon_0") ? setup->frame.lam0 : usual.lam),
                   given_or(polyhedral->pole.phi, setup_has(setup, "lat_0") ? setup->frame.phi0 : usual.phi)};
    polyhedral->axes = axes_of_pole(pole, given_or(polyhedral->azimuth, 0));
    return map->mode == MODE_PLANE || setup_grid(map, setup);
}

const Operation operation_isea = {
    .id = "isea",
    .name = "Icosahedral Snyder Equal Area",
    .family = "polyhedral",
    .traits = TRAIT_SPHERE_ONLY | TRAIT_EQUAL_AREA | TRAIT_USES_LAT_0,
    .parameters = parameters,
    .state_size = sizeof(Isea),
    .setup = setup_map,
    .project = project,
    .unproject = unproject,
};
