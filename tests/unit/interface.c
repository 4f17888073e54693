/* What has been released stays: tests/released.txt lists every function with its arities, every table with its columns,
 * every option and every setting. Each function and table must also have a test and an entry in the reference. */
#define _POSIX_C_SOURCE 200809L
#include "tests/support/check.h"

#include "base/ascii.h"
#include "ext/entry.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void add_files(Buffer *text, const char *pattern) {
    glob_t found;
    if (glob(pattern, 0, NULL, &found) != 0)
        return;
    for (size_t i = 0; i < found.gl_pathc; i++) {
        FILE *file = fopen(found.gl_pathv[i], "rb");
        char chunk[4096];
        for (size_t size; file && (size = fread(chunk, 1, sizeof chunk, file)) > 0;)
            buffer_add(text, chunk, size);
        if (file)
            (void)fclose(file);
    }
    globfree(&found);
}

static bool has_word(const Buffer *text, const char *word) {
    for (const char *at = buffer_text(text); (at = strstr(at, word)) != NULL; at++)
        if (!ascii_is_letter(at[strlen(word)]) && at[strlen(word)] != '_')
            return true;
    return false;
}

/* The forms of a verb share its entry. */
static bool has_entry(const Buffer *reference, const char *name) {
    const char *suffix = strrchr(name, '_');
    bool is_form = suffix && strstr("_x _y _z _t _array _geom", suffix);
    char heading[80];
    format_text(heading, sizeof heading, "## `%.*s`", (int)(is_form ? (size_t)(suffix - name) : strlen(name)), name);
    return strstr(buffer_text(reference), heading) != NULL;
}

static Buffer released, reference, tests;

static void check_registered(const char *kind, const char *name) {
    char line[80];
    format_text(line, sizeof line, "\n%s %s ", kind, name);
    CHECK(strstr(buffer_text(&released), line) != NULL, "add the %s %s to tests/released.txt", kind, name);
    CHECK(has_entry(&reference, name), "%s has no entry in docs/reference", name);
    CHECK(has_word(&tests, name), "%s has no test in tests/sql or tests/host", name);
}

static bool is_offered(const char *kind, const char *name, long least, long most) {
    bool wants_function = strcmp(kind, "function") == 0;
    for (const Family *const *family = extension_families; *family; family++) {
        for (const Function *function = (*family)->functions; wants_function && function && function->name; function++)
            if (strcmp(function->name, name) == 0)
                return function->least <= least && function->most >= most;
        for (const Table *table = (*family)->tables; table && table->name; table++)
            if (strcmp(table->name, name) == 0 && (!wants_function || table->flags & FUNCTION_JSON))
                return table->least <= least && table->most >= most;
    }
    return false;
}

/* New columns may follow the released ones. */
static void check_columns(const char *table, const char *columns) {
    const char *now = query(test_database(), "SELECT group_concat(name, ' ') || ' ' FROM pragma_table_info(%Q)", table);
    CHECK(strncmp(now, columns, strlen(columns)) == 0 && now[strlen(columns)] == ' ',
          "%s has the columns %s, and had %s", table, now, columns);
}

static void check_released(char *line) {
    char *rest;
    const char *kind = strtok_r(line, " ", &rest);
    if (strcmp(kind, "option") == 0) {
        CHECK_TEXT(query(test_database(), "SELECT cct_fwd('+proj=noop', 1, 2, %Q)", rest), "[1,2]");
    } else if (strcmp(kind, "setting") == 0) {
        CHECK(!strstr(query(test_database(), "SELECT proj_config(%Q)", rest), "Error"), "the setting %s is gone", rest);
    } else if (kind[0] != '#') {
        const char *name = strtok_r(NULL, " ", &rest);
        long least = strtol(rest, &rest, 10), most = strtol(rest, &rest, 10);
        CHECK(is_offered(kind, name, least, most), "the %s %s no longer takes %ld to %ld arguments", kind, name, least,
              most);
        if (*rest)
            check_columns(name, rest + 1);
    }
}

void run_tests(void) {
    add_files(&released, "tests/released.txt");
    add_files(&reference, "docs/reference/*.md");
    add_files(&tests, "tests/sql/*.sql");
    add_files(&tests, "tests/host/*.py");
    for (const Family *const *family = extension_families; *family; family++) {
        for (const Function *function = (*family)->functions; function && function->name; function++)
            check_registered("function", function->name);
        for (const Table *table = (*family)->tables; table && table->name; table++)
            check_registered("table", table->name);
    }
    char *rest;
    for (char *line = released.data ? strtok_r(released.data, "\n", &rest) : NULL; line;
         line = strtok_r(NULL, "\n", &rest))
        check_released(line);
    buffer_free(&released);
    buffer_free(&reference);
    buffer_free(&tests);
}
