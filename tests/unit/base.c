/* Formatting, excerpts, arenas and suggestions. */
#include "base/ascii.h"
#include "base/buffer.h"
#include "tests/support/check.h"

#include <string.h>

static void count_release(void *counter) {
    ++*(int *)counter;
}

static void check_formats(Arena *arena) {
    CHECK_TEXT(arena_format(arena, "%5s|%-3c|%.2s|%*d|%03u|%%|%ld|%lx|%lld|%zu", "ab", 'x', "long", 3, -7, 5U, -8L,
                            255UL, -9LL, (size_t)10),
               "   ab|x  |lo| -7|005|%|-8|ff|-9|10");
    CHECK_TEXT(arena_format(arena, "%.3f %+.1e %g", 1.5, 1234.5, 0.25), "1.500 +1.2e+03 0.25");
    char small[4];
    CHECK(format_text(small, sizeof small, "%d", 123456) == 6, "the whole length is given");
    CHECK_TEXT(small, "123");
}

static void check_excerpts(void) {
    char text[400] = {0};
    for (size_t i = 0; i < 100; i++)
        strncat(text, "é", 3);
    Excerpt cut = excerpt(text);
    CHECK(strlen(cut.text) % 2 == 1 && strstr(cut.text, "é…"), "cut between characters: %s", cut.text);
    CHECK_TEXT(excerpt("[\r\n    1,  2\n]").text, "[ 1,  2 ]");
    CHECK_TEXT(excerpt("a\tb\xff\xed\xa0\x80\xc0\xaf \xe2\x82 𝄞").text, "a b?????? ?? 𝄞");
    Error error;
    error_set(&error, ERROR_SYNTAX, "inner");
    error_set(&error, ERROR_LIMIT, "outer: %s", error.message);
    CHECK_TEXT(error.message, "outer: inner");
}

void run_tests(void) {
    Arena arena = {0};
    check_formats(&arena);
    check_excerpts();

    int *items = NULL, released = 0;
    for (int i = 0; i < 1000 && (items = arena_grow(&arena, items, (size_t)i, sizeof *items)) != NULL; i++)
        items[i] = i;
    CHECK(items && items[3] == 3 && items[999] == 999, "a growing array keeps its items");
    unsigned failures = memory_failures();
    CHECK(!arena_array(&arena, SIZE_MAX / 2, 4) && !memory_zeroed(SIZE_MAX / 2, 4), "sizes that overflow are refused");
    CHECK(memory_failures() == failures + 2, "and counted");
    CHECK(arena_on_free(&arena, count_release, &released), "a release is noted");
    arena_free(&arena);
    CHECK(released == 1, "and run once");

    Suggestion suggestion = {.typed = "TMREC"};
    suggestion_offer(&suggestion, "robin");
    CHECK(!suggestion.best, "nothing is close yet");
    suggestion_offer(&suggestion, "merc");
    suggestion_offer(&suggestion, "tmerc");
    CHECK_TEXT(suggestion.best, "tmerc");
}
