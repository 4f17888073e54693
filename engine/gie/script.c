/* The lines, sections, comments and continuations of a gie script. */
#include "engine/gie/script.h"

#include "base/ascii.h"
#include "base/memory.h"
#include "engine/text/typed.h"

#include <string.h>

/* Without its comment, and starting at its first word. */
typedef struct {
    const char *start, *end, *next;
} Line;

static const char *skip_spaces(const char *at, const char *end) {
    for (size_t space; (space = typed_space(at, end)) != 0;)
        at += space;
    return at;
}

static const char *word_end(const char *at, const char *end) {
    while (at < end && !typed_space(at, end))
        at++;
    return at;
}

static Line peek_line(const GieScript *script) {
    const char *end = script->rest + strcspn(script->rest, "#\r\n"), *stop = end + strcspn(end, "\r\n");
    const char *next = stop + (stop[0] == '\r' && stop[1] == '\n' ? 2 : *stop != '\0');
    return (Line){skip_spaces(script->rest, end), end, next};
}

static void pass_line(GieScript *script, Line line) {
    script->rest = line.next;
    script->lines_read++;
}

static bool starts_with_word(Line line, const char *word) {
    return (size_t)(word_end(line.start, line.end) - line.start) == strlen(word) && ascii_starts_with(line.start, word);
}

static GieVerb verb_of(Line line) {
    static const struct {
        const char *word;
        GieVerb verb;
    } verbs[] = {{"accept", GIE_ACCEPT},       {"expect", GIE_EXPECT},       {"tolerance", GIE_TOLERANCE},
                 {"roundtrip", GIE_ROUNDTRIP}, {"operation", GIE_OPERATION}, {"direction", GIE_DIRECTION},
                 {"crs_src", GIE_CRS_SRC},     {"crs_dst", GIE_CRS_DST},     {"require_grid", GIE_REQUIRE_GRID},
                 {"ignore", GIE_IGNORE},       {"skip", GIE_SKIP},           {"echo", GIE_REMARK},
                 {"banner", GIE_REMARK},       {"verbose", GIE_REMARK},      {"use_proj4_init_rules", GIE_REMARK}};
    /* Letter case counts: in a loose section, "Expect trouble" is prose. */
    for (size_t i = 0; i < COUNT_OF(verbs); i++)
        if (*line.start == verbs[i].word[0] && starts_with_word(line, verbs[i].word))
            return verbs[i].verb;
    return GIE_UNKNOWN;
}

/* Five or more of one character rule a script off. */
static bool is_rule(Line line) {
    return line.end - line.start >= 5 && memcmp(line.start, line.start + 1, 4) == 0 && !ascii_is_digit(*line.start);
}

static bool is_tag(Line line) {
    return ascii_starts_with(line.start, "<gie") || ascii_starts_with(line.start, "</gie");
}

/* Gives whether the words end in a backslash, which is left out. */
static bool add_words(Buffer *text, const char *at, const char *end) {
    while ((at = skip_spaces(at, end)) < end) {
        const char *after = word_end(at, end);
        bool continued = after[-1] == '\\' && skip_spaces(after, end) == end;
        if (text->length && after - continued > at)
            buffer_add_char(text, ' ');
        buffer_add(text, at, (size_t)(after - continued - at));
        if (continued)
            return true;
        at = after;
    }
    return false;
}

/* In a loose section a definition runs on to the next command or rule, and other commands over lines of numbers. */
static bool runs_on(GieVerb verb, Line next) {
    if (verb_of(next) != GIE_UNKNOWN || is_rule(next))
        return false;
    if (verb == GIE_OPERATION || verb == GIE_CRS_SRC || verb == GIE_CRS_DST)
        return true;
    return (verb == GIE_ACCEPT || verb == GIE_EXPECT) && ascii_is_digit(next.start[*next.start == '-']);
}

static void read_arguments(GieScript *script, GieVerb verb, Line line) {
    bool continued =
        add_words(&script->text, verb == GIE_UNKNOWN ? line.start : word_end(line.start, line.end), line.end);
    while (*script->rest) {
        line = peek_line(script);
        if (is_tag(line) || !(continued || (script->section == GIE_LOOSE && runs_on(verb, line))))
            return;
        pass_line(script, line);
        continued = add_words(&script->text, line.start, line.end) || (continued && line.start == line.end);
    }
}

GieVerb gie_script_next(GieScript *script) {
    script->text.length = 0;
    while (*script->rest) {
        Line line = peek_line(script);
        pass_line(script, line);
        script->line = script->lines_read;
        if (is_tag(line)) {
            bool strict = ascii_starts_with(line.start, "<gie-strict>");
            script->section = line.start[1] == '/' ? GIE_OUTSIDE : strict ? GIE_STRICT : GIE_LOOSE;
            script->had_section |= script->section != GIE_OUTSIDE;
        } else if (script->section != GIE_OUTSIDE && line.start < line.end && !is_rule(line)) {
            GieVerb verb = verb_of(line);
            if (verb == GIE_UNKNOWN && script->section == GIE_LOOSE)
                continue;
            read_arguments(script, verb, line);
            return verb;
        }
    }
    bool unclosed = script->section != GIE_OUTSIDE;
    script->section = GIE_OUTSIDE;
    return unclosed ? GIE_UNCLOSED : GIE_END;
}
