/* What the commands of a gie script do: section 6.4 of the PROJ manual. */
#include "engine/gie/gie.h"

#include "base/ascii.h"
#include "engine/gie/script.h"
#include "engine/gie/subject.h"
#include "engine/gie/values.h"
#include "engine/math/constants.h"
#include "engine/operation/resources.h"

/* These start afresh with each operation. */
typedef struct {
    double tolerance;
    bool inverse;
    unsigned ignored; /* kinds of error */
    Excerpt missing_grid;
} Settings;

static const Settings default_settings = {.tolerance = 0.0005};

struct Gie {
    GieScript script;
    GieSubject subject;
    Settings settings;
    GiePoint accepted;
    bool skipping;
    Error note; /* the message of the check in hand */
};

static void release(void *object) {
    Gie *gie = object;
    buffer_free(&gie->script.text);
    gie_subject_clear(&gie->subject);
}

Gie *gie_open(Context *context, Arena *arena, const char *script, Error *error) {
    Gie *gie = arena_alloc(arena, sizeof *gie);
    if (!gie || !arena_on_free(arena, release, gie)) {
        error_set_memory(error);
        return NULL;
    }
    gie->script.rest = script;
    gie->subject.context = context;
    gie->settings = default_settings;
    return gie;
}

static Coord coord_of(const GiePoint *point) {
    return (Coord){point->values[0], point->values[1], point->values[2], point->values[3]};
}

static bool run(Gie *gie, bool inverse, Coord *point) {
    return gie_subject_run(&gie->subject, inverse, point, &gie->note);
}

/* Where a result was wanted and the operation gave an error. */
static GieVerdict judge_error(const Gie *gie) {
    return gie->settings.ignored >> gie->note.kind & 1 ? GIE_SKIPPED : GIE_FAILED;
}

static GieVerdict judge_deviation(Gie *gie, Coord got, double deviation, double tolerance) {
    if (deviation <= tolerance)
        return GIE_PASSED;
    error_set(&gie->note, ERROR_BAD_VALUE, "got %.15g %.15g %.15g, which is %.3g m off; the tolerance is %.3g m", got.x,
              got.y, got.z, deviation, tolerance);
    return GIE_FAILED;
}

/* `name` is a class of error, or empty for any. */
static GieVerdict expect_failure(Gie *gie, const char *name) {
    unsigned kinds = *name ? gie_error_class(name) : ~0U;
    Coord point = coord_of(&gie->accepted);
    Error *note = &gie->note;
    if (!kinds) {
        error_set(note, ERROR_SYNTAX, "\"%s\" is no class of error; they are named as by gie --list",
                  excerpt(name).text);
    } else if (run(gie, gie->settings.inverse, &point)) {
        error_set(note, ERROR_BAD_VALUE, "got %.15g %.15g %.15g, not a failure", point.x, point.y, point.z);
    } else if (kinds >> note->kind & 1) {
        return GIE_PASSED;
    } else {
        error_set(note, note->kind, "failed with %s, not %s: %s", gie_error_name(note->kind), excerpt(name).text,
                  note->message);
        return judge_error(gie);
    }
    return GIE_FAILED;
}

/* As in gie, a height counts only if one is expected, and the time never does. */
static GieVerdict expect(Gie *gie, const char *text, double *deviation) {
    if (ascii_starts_with(text, "failure")) {
        const char *name = gie_next_word(text);
        return expect_failure(gie, ascii_starts_with(name, "errno") ? gie_next_word(name) : name);
    }
    GiePoint expected;
    if (!gie_read_point(text, &expected, &gie->note))
        return GIE_FAILED;
    Coord got = coord_of(&gie->accepted), wanted = coord_of(&expected);
    if (isinf(wanted.x))
        return expect_failure(gie, "");
    if (!run(gie, gie->settings.inverse, &got))
        return judge_error(gie);
    if (expected.count < 3)
        wanted.z = got.z;
    *deviation = gie_subject_distance(&gie->subject, gie->settings.inverse, got, wanted);
    return judge_deviation(gie, got, *deviation, gie->settings.tolerance);
}

static GieVerdict round_trip(Gie *gie, const char *text, double *deviation) {
    double trips = 100, tolerance = gie->settings.tolerance;
    const char *limit = gie_next_word(text);
    if ((*text && !gie_read_number(text, &trips, &gie->note)) ||
        (*limit && !gie_read_length(limit, &tolerance, &gie->note)))
        return GIE_FAILED;
    if (trips < 1 || trips > GIE_MAX_ROUND_TRIPS || trips != floor(trips)) {
        error_set(&gie->note, ERROR_LIMIT, "cannot make %.15g round trips; give a whole number from 1 to %d", trips,
                  GIE_MAX_ROUND_TRIPS);
        return GIE_FAILED;
    }
    bool inverse = gie->settings.inverse;
    Coord point = coord_of(&gie->accepted);
    for (int trip = 0; trip < (int)trips; trip++) {
        Coord before = point;
        if (!run(gie, inverse, &point) || !run(gie, !inverse, &point))
            return judge_error(gie);
        if (point.x == before.x && point.y == before.y && point.z == before.z && point.t == before.t)
            break;
    }
    *deviation = gie_subject_distance(&gie->subject, !inverse, point, coord_of(&gie->accepted));
    return judge_deviation(gie, point, *deviation, tolerance);
}

static GieVerdict judge(Gie *gie, GieVerb verb, const char *text, double *deviation) {
    if (gie->skipping) {
        error_set(&gie->note, ERROR_NONE, "skipped, after the skip command");
        return GIE_SKIPPED;
    }
    if (gie->settings.missing_grid.text[0]) {
        error_set(&gie->note, ERROR_NONE, "skipped, for want of the grid %s", gie->settings.missing_grid.text);
        return GIE_SKIPPED;
    }
    if (!gie->subject.name) {
        error_set(&gie->note, ERROR_SYNTAX, "nothing to check yet; put operation, or crs_src and crs_dst, first");
        return GIE_FAILED;
    }
    return verb == GIE_EXPECT ? expect(gie, text, deviation) : round_trip(gie, text, deviation);
}

static bool require_grid(Gie *gie, const char *name) {
    bool available;
    if (!grid_is_available(gie->subject.context, name, NULL, &available, &gie->note))
        return false;
    if (!available)
        gie->settings.missing_grid = excerpt(name);
    return true;
}

static bool set_direction(Gie *gie, const char *text) {
    char initial = ascii_lower(*text);
    gie->settings.inverse = initial == 'i' || initial == 'r';
    return gie->settings.inverse || initial == 'f' ||
           FAIL(&gie->note, ERROR_SYNTAX, "\"%s\" is no direction; write forward or inverse", excerpt(text).text);
}

/* The commands that are not checks. */
static bool obey(Gie *gie, GieVerb verb, const char *text) {
    Error *note = &gie->note;
    switch (verb) {
    case GIE_OPERATION:
        gie->settings = default_settings;
        return gie_subject_set_operation(&gie->subject, text, note);
    case GIE_CRS_SRC:
    case GIE_CRS_DST:
        gie->settings = default_settings;
        return gie_subject_set_crs(&gie->subject, text, verb == GIE_CRS_DST, note);
    case GIE_ACCEPT:
        return gie_read_point(text, &gie->accepted, note);
    case GIE_TOLERANCE:
        return gie_read_length(text, &gie->settings.tolerance, note);
    case GIE_DIRECTION:
        return set_direction(gie, text);
    case GIE_REQUIRE_GRID:
        return require_grid(gie, text);
    case GIE_IGNORE:
        gie->settings.ignored = gie_error_class(text);
        return gie->settings.ignored ||
               FAIL(note, ERROR_SYNTAX, "\"%s\" is no class of error; they are named as by gie --list",
                    excerpt(text).text);
    case GIE_SKIP:
        gie->skipping = true;
        return true;
    case GIE_UNKNOWN:
        return FAIL(note, ERROR_SYNTAX, "\"%s\" is no command; start a comment with #, or end the line before with \\",
                    excerpt(text).text);
    case GIE_UNCLOSED:
        return FAIL(note, ERROR_SYNTAX, "the script ends without </gie> or </gie-strict>; is it cut short?");
    default:
        return true;
    }
}

bool gie_next(Gie *gie, GieCheck *check, Error *error) {
    *check = (GieCheck){GIE_FINISHED, .deviation = NAN};
    unsigned failures = memory_failures();
    gie->note.message[0] = '\0';
    gie->note.kind = ERROR_NONE;
    while (check->verdict == GIE_FINISHED) {
        GieVerb verb = gie_script_next(&gie->script);
        if (gie->script.text.failed)
            return FAIL_MEMORY(error);
        if (verb == GIE_END)
            return gie->script.had_section ||
                   FAIL(error, ERROR_SYNTAX,
                        "the text has no <gie> or <gie-strict> line; for a file, pass readfile(…)");
        const char *text = gie->script.text.length ? gie->script.text.data : "";
        if (verb == GIE_EXPECT || verb == GIE_ROUNDTRIP)
            check->verdict = judge(gie, verb, text, &check->deviation);
        else if (!obey(gie, verb, text))
            check->verdict = GIE_FAILED;
    }
    if (memory_failures() != failures)
        return FAIL_MEMORY(error);
    if (gie->note.kind == ERROR_INTERRUPTED) {
        *error = gie->note;
        return false;
    }
    check->line = gie->script.line;
    check->operation = gie->subject.name;
    check->message = gie->note.message[0] ? gie->note.message : NULL;
    return true;
}
