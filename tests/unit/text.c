/* The layout of numbers, encodings, and JSON. */
#include "engine/text/encoding.h"
#include "engine/text/json.h"
#include "engine/text/number.h"
#include "tests/support/check.h"

#include <math.h>
#include <string.h>

static Arena arena;
static Error error;

static void test_numbers(void) {
    static const struct {
        double value;
        const char *text;
    } cases[] = {{12, "12"},
                 {0.5, "0.5"},
                 {1e-7, "1e-07"},
                 {-0.0, "-0"},
                 {0.00012, "0.00012"},
                 {500000, "500000"},
                 {1e16, "1e+16"},
                 {123456789012345.67, "123456789012345.67"},
                 {1e15, "1000000000000000"},
                 {5e-324, "5e-324"},
                 {-1.7976931348623157e308, "-1.7976931348623157e+308"},
                 {-INFINITY, "-inf"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char text[NUMBER_TEXT_SIZE];
        number_format(cases[i].value, text);
        CHECK_TEXT(text, cases[i].text);
    }
    Buffer buffer = {0};
    buffer_add_number(&buffer, 0.1 + 0.2);
    buffer_add_char(&buffer, ' ');
    buffer_add_rounded(&buffer, 0.1 + 0.2);
    CHECK_TEXT(buffer_text(&buffer), "0.30000000000000004 0.3");
    buffer_free(&buffer);

    double value = 0;
    const char *text = "12e+x";
    CHECK(number_scan(text, text + 5, &value) == text + 2 && value == 12, "an e without digits is left");
    CHECK(number_scan(text, text + 1, &value) == text + 1 && value == 1, "the end is kept");
    CHECK(!number_scan(text + 3, text + 5, &value) && !number_scan(text, text, &value), "no digits, no number");
}

static const char *decoded(const char *bytes, size_t size) {
    const char *text = encoding_to_utf8(&arena, bytes, size, &error);
    return text ? text : error.message;
}

#define DECODED(bytes) decoded(bytes, sizeof(bytes) - 1)

static void test_encodings(void) {
    CHECK_TEXT(DECODED(""), "");
    CHECK_TEXT(DECODED("\xef\xbb\xbfÎle 😀\0\0"), "Île 😀");
    CHECK_TEXT(DECODED("\xcele \x80 d\x92\xe9t\xe9\x1a"), "Île € d’été");
    CHECK_TEXT(DECODED("\xed\xa0\xb0 \xe0\x80\xb0"), "í\u00a0° à€°");
    CHECK_TEXT(DECODED("\xff\xfe\xce\0l\0\x3d\xd8\x00\xde"), "Îl😀");
    CHECK_TEXT(DECODED("\xfe\xff\0\xce\0l\x01\0"), "ÎlĀ");
    CHECK_TEXT(DECODED("x\0y\0\0\0"), "xy");
    CHECK_TEXT(DECODED("\0x\xd8\x3d\0y"), "x\ufffdy");
    CHECK_CONTAINS(DECODED("\x01\x01\0\0\0\x40"), "binary data");
    CHECK_CONTAINS(DECODED("one\0two"), "binary data");
}

static const Json *parse(const char *text) {
    return json_parse(&arena, text, strlen(text), &error);
}

static const char *fault_in(const char *text) {
    return parse(text) ? "none" : error.message;
}

static void test_json(void) {
    const char *source =
        "\ufeff{\"a\": [1.5e3, true, false, null, {}],\r\n \"s\": \"\\u00c9\\ud83d\\ude00\\n\\/\", \"n\": -2} ";
    const Json *root = parse(source), *list = json_member(root, "a");
    CHECK(list && list->count == 5 && list->first->number == 1500 && list->first->next->kind == JSON_TRUE &&
              source[list->start] == '[' && source[list->end - 1] == ']',
          "the array");
    CHECK_TEXT(json_text(root, "s"), "É😀\n/");
    CHECK_NEAR(json_number(root, "n", 0), -2, 0);
    CHECK(json_number(root, "s", 7) == 7 && !json_text(root, "n") && !json_member(list, "a"), "members of other kinds");

    static const char *const faults[][2] = {{"{\"é\": 1,\n \"é\" 2}", "a colon at line 2, column 6"},
                                            {"[1,]", "a value"},
                                            {"[1 2]", "a comma or ]"},
                                            {"{\"a\": 1", "cut short"},
                                            {"{a: 1}", "double quotes"},
                                            {"\"abc\\", "closing quote"},
                                            {"[1e999]", "finite"},
                                            {"\"C:\\grids\"", "an escape"},
                                            {"\"\\u12g4\"", "an escape"},
                                            {"\"\\u0000\"", "an escape"},
                                            {"{} x", "to end"}};
    for (size_t i = 0; i < COUNT_OF(faults); i++)
        CHECK_CONTAINS(fault_in(faults[i][0]), faults[i][1]);

    char deep[2 * JSON_MAX_DEPTH + 2] = {0};
    memset(deep, '[', JSON_MAX_DEPTH + 1);
    memset(deep + JSON_MAX_DEPTH + 1, ']', JSON_MAX_DEPTH);
    CHECK_TEXT(fault_in(deep + 1), "none");
    CHECK_CONTAINS(fault_in(deep), "nested more than 128");

    Buffer buffer = {0};
    json_add_string(&buffer, "a\"\\/\n\x01é\xe9");
    CHECK_TEXT(buffer_text(&buffer), "\"a\\\"\\\\/\\n\\u0001éé\"");
    buffer_free(&buffer);
}

void run_tests(void) {
    test_numbers();
    test_encodings();
    test_json();
    arena_free(&arena);
}
