/* Opens and runs what a gie script tests, and measures how far apart two of its results are. */
#include "engine/gie/subject.h"

#include "engine/operation/figure.h"

#include <string.h>

void gie_subject_clear(GieSubject *subject) {
    arena_free(&subject->arena);
    *subject = (GieSubject){.context = subject->context};
}

bool gie_subject_set_operation(GieSubject *subject, const char *text, Error *error) {
    gie_subject_clear(subject);
    char *copy = arena_text(&subject->arena, text);
    if (!copy)
        return FAIL_MEMORY(error);
    /* Scripts may end the lines of a PROJ string with semicolons. */
    if (!strpbrk(copy, "[{"))
        for (char *at = copy; (at = strchr(at, ';')) != NULL;)
            *at = ' ';
    subject->name = subject->definition = copy;
    return true;
}

bool gie_subject_set_crs(GieSubject *subject, const char *text, bool is_target, Error *error) {
    const char *other = is_target ? subject->definition : subject->target;
    if (subject->name || !other)
        gie_subject_clear(subject);
    const char *copy = arena_text(&subject->arena, text);
    *(is_target ? &subject->target : &subject->definition) = copy;
    if (!copy || !subject->definition || !subject->target)
        return copy || FAIL_MEMORY(error);
    subject->name = arena_format(&subject->arena, "%s to %s", subject->definition, subject->target);
    return subject->name || FAIL_MEMORY(error);
}

bool gie_subject_run(GieSubject *subject, bool inverse, Coord *point, Error *error) {
    Transformer **transformer = &subject->transformers[inverse];
    if (!*transformer) {
        Request request = {inverse ? VERB_CCT_INV : VERB_CCT_FWD, subject->definition};
        if (subject->target)
            request = (Request){VERB_CS2CS_TRANSFORM, inverse ? subject->target : subject->definition,
                                inverse ? subject->definition : subject->target};
        *transformer = transformer_open(subject->context, &subject->arena, &request, error);
    }
    return *transformer && transformer_point(*transformer, point, NULL, error);
}

/* A single operation is measured on its own ellipsoid, which may be a unit sphere; anything else on the Earth. */
static void make_ruler(GieSubject *subject) {
    StepList list = {.arena = &subject->arena};
    Ellipsoid ellipsoid;
    Error ignored;
    bool own = !subject->target && steps_parse(subject->context, subject->definition, &list, &ignored) &&
               !list.is_pipeline && list.count == 1 && step_ellipsoid(list.steps, &ellipsoid, &ignored);
    if (!own || !geodesic_init(&subject->ruler, ellipsoid.a, ellipsoid.f))
        subject->ruler = geodesic_wgs84;
    subject->has_ruler = true;
}

double gie_subject_distance(GieSubject *subject, bool inverse, Coord a, Coord b) {
    const Endpoint *end = &subject->transformers[inverse]->target;
    if (end->roles[0] != AXIS_LONGITUDE && end->roles[0] != AXIS_LATITUDE)
        return hypot(hypot(a.x - b.x, a.y - b.y), a.z - b.z);
    if (!subject->has_ruler)
        make_ruler(subject);
    double unit = end->degrees_per_unit;
    /* A pipeline may have swapped its axes without saying so. */
    if (end->roles[0] == AXIS_LATITUDE || fmax(fabs(a.y), fabs(b.y)) * unit > 90.001) {
        a = (Coord){a.y, a.x, a.z, a.t};
        b = (Coord){b.y, b.x, b.z, b.t};
    }
    double lat_a = clamp(a.y * unit, -90, 90), lat_b = clamp(b.y * unit, -90, 90);
    double past_pole = fabs((a.y * unit - lat_a) - (b.y * unit - lat_b)) * DEGREE * subject->ruler.a;
    return hypot(geodesic_distance(&subject->ruler, a.x * unit, lat_a, b.x * unit, lat_b) + past_pole, a.z - b.z);
}
