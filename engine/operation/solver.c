/* Inverts a projection numerically: damped Newton steps inside the globe, from ever better seeds. */
#include "engine/operation/solver.h"

enum { MAX_NEWTON_STEPS = 60, MAX_EDGE_STEPS = 4, MAX_HALVINGS = 14, MAX_SLOW_STEPS = 6, SEEDS_PER_SURVEY = 6 };

/* Misses, relative to the target's size: as good as doubles get, and as good as an iterated formula may get. */
#define EXACT 1e-15
#define NOISE 1e-12

typedef struct {
    ProjectFunction project;
    const void *state;
    XY target;
    double reach; /* the greatest longitude */
    double size;  /* of the target, at least 1 */
} Problem;

typedef struct {
    LonLat at;
    XY miss;         /* image less target */
    double distance; /* the length of the miss; infinite where the projection fails */
} Trial;

typedef struct {
    XY by_lam, by_phi;
} Jacobian;

static double dot(XY a, XY b) {
    return a.x * b.x + a.y * b.y;
}

static double cross(XY a, XY b) {
    return a.x * b.y - a.y * b.x;
}

static Problem problem_of(ProjectFunction project, const void *state, XY target) {
    return (Problem){project, state, target, PI, clamp(fabs(target.x) + fabs(target.y), 1, 1e6)};
}

static Trial try_point(const Problem *problem, double lam, double phi) {
    Trial trial = {{clamp(lam, -problem->reach, problem->reach), clamp(phi, -HALF_PI, HALF_PI)}, {NAN, NAN}, HUGE_VAL};
    XY image;
    if (isnan(lam + phi) || problem->project(problem->state, trial.at, &image) != STATUS_OK)
        return trial;
    trial.miss = (XY){image.x - problem->target.x, image.y - problem->target.y};
    double distance = sqrt(dot(trial.miss, trial.miss));
    if (distance < HUGE_VAL)
        trial.distance = distance;
    return trial;
}

static Trial nearer(Trial a, Trial b) {
    return b.distance < a.distance ? b : a;
}

static XY difference_quotient(const Problem *problem, const Trial *from, double dlam, double dphi) {
    Trial to = try_point(problem, from->at.lam + dlam, from->at.phi + dphi);
    double step = (to.at.lam - from->at.lam) + (to.at.phi - from->at.phi);
    return (XY){(to.miss.x - from->miss.x) / step, (to.miss.y - from->miss.y) / step};
}

/* One-sided. Where that side is across an interruption or off the domain, the other side serves. */
static XY derivative(const Problem *problem, const Trial *from, double dlam, double dphi) {
    XY ahead = difference_quotient(problem, from, dlam, dphi);
    if (dot(ahead, ahead) < 1e4)
        return ahead;
    XY behind = difference_quotient(problem, from, -dlam, -dphi);
    return dot(behind, behind) < dot(ahead, ahead) || isnan(ahead.x) ? behind : ahead;
}

/* Near a pole, latitude needs a shorter difference, as the map may be singular there, and longitude a longer one. */
static Jacobian jacobian_at(const Problem *problem, const Trial *here) {
    double colatitude = HALF_PI - fabs(here->at.phi);
    double dlam = 1e-7 / clamp(colatitude, 1e-4, 1), dphi = clamp(colatitude / 100, 1e-13, 1e-7);
    return (Jacobian){derivative(problem, here, -copysign(dlam, here->at.lam), 0),
                      derivative(problem, here, 0, -copysign(dphi, here->at.phi))};
}

/* The multiple of `direction` that best cancels `miss`. */
static double best_along(XY direction, XY miss) {
    double length = dot(direction, direction);
    return length > 0 ? -dot(direction, miss) / length : 0;
}

static LonLat newton_step(const Jacobian *slopes, XY miss) {
    double area = cross(slopes->by_lam, slopes->by_phi);
    LonLat step = {cross(slopes->by_phi, miss) / area, cross(miss, slopes->by_lam) / area};
    if (isfinite(step.lam + step.phi))
        return step;
    return (LonLat){best_along(slopes->by_lam, miss), best_along(slopes->by_phi, miss)};
}

/* A step that leaves the globe stops at the edge, and does the best it can along it. */
static Trial slide_along_edge(const Problem *problem, const Trial *here, const Jacobian *slopes, LonLat wanted,
                              double damping) {
    bool at_side = fabs(wanted.lam) > problem->reach;
    double lam = here->at.lam, phi = here->at.phi;
    double across = at_side ? copysign(problem->reach, wanted.lam) - lam : copysign(HALF_PI, wanted.phi) - phi;
    XY fixed = at_side ? slopes->by_lam : slopes->by_phi;
    XY left = {here->miss.x + across * fixed.x, here->miss.y + across * fixed.y};
    double along = damping * clamp(best_along(at_side ? slopes->by_phi : slopes->by_lam, left), -1, 1);
    return at_side ? try_point(problem, wanted.lam, phi + along) : try_point(problem, lam + along, wanted.phi);
}

/* The same step as a straight move on the sphere, for maps that go on across the pole or the antimeridian. */
static Trial move_on_sphere(const Problem *problem, LonLat from, LonLat step) {
    double sine = sin(from.phi), cosine = cos(from.phi);
    double outward = cosine - step.phi * sine, east = step.lam * cosine, up = sine + step.phi * cosine;
    return try_point(problem, wrap_longitude(from.lam + atan2(east, outward)),
                     atan2(up, sqrt(outward * outward + east * east)));
}

/* The first damped step that comes nearer, or `here` if none does. */
static Trial advance(const Problem *problem, const Trial *here, const Jacobian *slopes, int halvings) {
    LonLat full = newton_step(slopes, here->miss);
    double longest = fabs(full.phi) + fabs(full.lam) * clamp(HALF_PI - fabs(here->at.phi), 0, 1) / 2;
    double shortening = longest > 1 ? 1 / longest : 1;
    double damping = 1;
    for (int i = 0; i <= halvings; i++) {
        LonLat step = {full.lam * shortening * damping, full.phi * shortening * damping};
        LonLat wanted = {here->at.lam + step.lam, here->at.phi + step.phi};
        Trial next = try_point(problem, wanted.lam, wanted.phi);
        bool outside = fabs(wanted.lam) > problem->reach || fabs(wanted.phi) > HALF_PI;
        if (outside)
            next = nearer(next, slide_along_edge(problem, here, slopes, wanted, damping));
        if (outside || (next.distance > here->distance / 2 && fabs(step.lam) > 0.1))
            next = nearer(next, move_on_sphere(problem, here->at, step));
        if (next.distance < here->distance)
            return next;
        damping /= 2;
    }
    return *here;
}

static Trial descend(const Problem *problem, Trial here, int steps) {
    Jacobian slopes = {0};
    bool reuse = false; /* after a step that gained many digits, the slopes have hardly changed */
    int slow_steps = 0;
    for (int i = 0; i < steps && here.distance > EXACT * problem->size && here.distance < HUGE_VAL; i++) {
        bool in_noise = here.distance < NOISE * problem->size;
        if (!reuse)
            slopes = jacobian_at(problem, &here);
        Trial next = advance(problem, &here, &slopes, reuse || in_noise ? 0 : MAX_HALVINGS);
        double ratio = next.distance / here.distance;
        here = next;
        slow_steps += ratio > 0.99;
        if ((ratio > 0.5 && in_noise) || (ratio > 0.9999 && !reuse) || slow_steps > MAX_SLOW_STEPS)
            break;
        reuse = ratio < 2e-3;
    }
    return here;
}

static bool is_solved(const Problem *problem, const Trial *trial) {
    return trial->distance <= 10 * NOISE * problem->size;
}

/* Projects the centres of a grid of cells, and descends from those that land nearest. */
static Trial survey(const Problem *problem, int rows, Trial best) {
    Trial seeds[SEEDS_PER_SURVEY];
    for (int i = 0; i < SEEDS_PER_SURVEY; i++)
        seeds[i] = (Trial){.distance = HUGE_VAL};
    for (int row = 0; row < rows; row++) {
        for (int column = 0; column < 2 * rows; column++) {
            Trial trial =
                try_point(problem, problem->reach * ((column + 0.5) / rows - 1), PI * ((row + 0.5) / rows - 0.5));
            for (int i = SEEDS_PER_SURVEY - 1; i >= 0 && trial.distance < seeds[i].distance; i--) {
                if (i + 1 < SEEDS_PER_SURVEY)
                    seeds[i + 1] = seeds[i];
                seeds[i] = trial;
            }
        }
    }
    for (int i = 0; i < SEEDS_PER_SURVEY && !is_solved(problem, &best); i++)
        best = nearer(best, descend(problem, seeds[i], MAX_NEWTON_STEPS));
    return best;
}

static Trial search(const Problem *problem, LonLat seed) {
    Trial best = descend(problem, try_point(problem, seed.lam, seed.phi), MAX_NEWTON_STEPS);
    if (is_solved(problem, &best))
        return best;
    /* A pole that is a singular point of the map is easier to try than to reach. */
    best = nearer(best, nearer(try_point(problem, 0, HALF_PI), try_point(problem, 0, -HALF_PI)));
    for (int rows = 6; rows <= 24 && !is_solved(problem, &best); rows *= 4)
        best = survey(problem, rows, best);
    /* Where a map folds over, it is as a rule at its corners, and the nearest seeds lie on the wrong sheet. */
    for (int corner = 0; corner < 4 && !is_solved(problem, &best); corner++) {
        Trial start = try_point(problem, corner & 1 ? PI : -PI, corner & 2 ? 1.55 : -1.55);
        best = nearer(best, descend(problem, start, MAX_NEWTON_STEPS));
    }
    return best;
}

static Status accept(const Problem *problem, const Trial *best, LonLat *out) {
    if (best->distance > EDGE_SLACK && !is_solved(problem, best))
        return STATUS_OFF_MAP;
    *out = best->at;
    return STATUS_OK;
}

Status solve_inverse_over(ProjectFunction project, const void *state, XY target, const LonLat *seed, bool over,
                          LonLat *out) {
    if (!isfinite(target.x + target.y))
        return STATUS_OFF_MAP;
    Problem problem = problem_of(project, state, target);
    Trial best = search(&problem, seed ? *seed : (LonLat){clamp(target.x, -3, 3), clamp(target.y, -1.4, 1.4)});
    if (over && !is_solved(&problem, &best)) {
        problem.reach = TWO_PI;
        best = search(&problem, best.at);
    }
    return accept(&problem, &best, out);
}

Status solve_inverse(ProjectFunction project, const void *state, XY target, const LonLat *seed, LonLat *out) {
    return solve_inverse_over(project, state, target, seed, false, out);
}

Status settle_on_edge(ProjectFunction project, const void *state, XY target, LonLat *point) {
    const double hopeless = 1e-4; /* even a nearly level outline is closer than this to a point within the slack */
    Problem problem = problem_of(project, state, target);
    Trial best = try_point(&problem, point->lam, point->phi);
    if (best.distance > EDGE_SLACK && best.distance < hopeless)
        best = descend(&problem, best, MAX_EDGE_STEPS);
    return accept(&problem, &best, point);
}
