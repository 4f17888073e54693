/* Init files: sections that start with <name> and hold the arguments of a PROJ string; "#" starts a comment. */
#include "engine/operation/resources.h"

#include <string.h>

#include "base/ascii.h"
#include "base/embed.h"
#include "grids/locate.h"

/* PROJ's own init files, each as its name and its text, both terminated. See rules.mk. */
#ifndef INIT_FILES
#define INIT_FILES "build/init_files"
#endif
EMBED_FILE(init_files_built_in, INIT_FILES);

/* Misprints in PROJ 9.1's files, which PROJ passes over as unknown parameters. EPSG:8077 gives the values. */
static const struct {
    const char *printed, *meant; /* of one length */
} errata[] = {
    {"+z=-0.0628 +d=0.0038 +rz=0.00026 +dx0.0001", "+z=-0.0628 +s=0.0038 +rz=0.00026 +dx=.0001"},
};

static const char *built_in_file(const char *name) {
    for (const char *entry = (const char *)init_files_built_in; *entry;) {
        const char *text = entry + strlen(entry) + 1;
        if (ascii_equal(entry, name))
            return text;
        entry = text + strlen(text) + 1;
    }
    return NULL;
}

/* The next "<" that is not in a comment, or the end. */
static const char *next_heading(const char *text) {
    for (text += strcspn(text, "<#"); *text == '#'; text += strcspn(text, "<#"))
        text += strcspn(text, "\r\n");
    return text;
}

/* The text after <section>, or NULL. The exact spelling wins over one in other letter case. */
static const char *find_section(const char *text, const char *section) {
    const char *similar = NULL;
    size_t length = strlen(section);
    for (text = next_heading(text); *text && length > 0; text = next_heading(text)) {
        text += 1 + strspn(text + 1, " \t");
        if (!ascii_starts_with(text, section))
            continue;
        const char *close = text + length + strspn(text + length, " \t");
        if (*close == '>' && strncmp(text, section, length) == 0)
            return close + 1;
        if (*close == '>' && !similar)
            similar = close + 1;
    }
    return similar;
}

static char *copy_arguments(Arena *arena, const char *start) {
    char *text = arena_slice(arena, start, (size_t)(next_heading(start) - start));
    for (char *comment = text; text && (comment = strchr(comment, '#'));)
        memset(comment, ' ', strcspn(comment, "\r\n"));
    for (size_t i = 0; text && i < COUNT_OF(errata); i++) {
        char *misprint = strstr(text, errata[i].printed);
        for (size_t k = 0; misprint && errata[i].meant[k]; k++)
            misprint[k] = errata[i].meant[k];
    }
    return text;
}

/* Init files never come from the network, and the registry knows no other names for them. */
static const char *file_text(Context *context, Arena *scratch, const char *file, Error *error) {
    GridStore *store = context_grids(context, error);
    Location location;
    if (!store || !locate_check_name(store, file, error))
        return NULL;
    if (locate_here(store, file, &location))
        return resource_text(context, scratch, "init file", file, error);
    const char *text = built_in_file(file), *folders = text ? "" : store_search_path(store, scratch);
    if (!folders)
        error_set_memory(error);
    else if (!text)
        error_set(error, ERROR_MISSING_FILE,
                  "init file \"%s\" is not built in, and is not found in \"%.240s\". Put it in a folder of "
                  "proj_config('search_path', …), or add it with proj_grid_add(name, blob)",
                  excerpt(file).text, folders);
    return text;
}

bool init_file_section(Context *context, Arena *arena, const char *file, const char *section, const char **text,
                       Error *error) {
    Arena scratch = {0};
    const char *whole = file_text(context, &scratch, file, error);
    const char *start = whole ? find_section(whole, section) : NULL;
    *text = start ? copy_arguments(arena, start) : NULL;
    if (start && !*text)
        error_set_memory(error);
    else if (whole && !start)
        error_set(error, ERROR_NOT_FOUND, "init file \"%s\" has no section <%s>; write +init=file:section",
                  excerpt(file).text, excerpt(section).text);
    arena_free(&scratch);
    return *text != NULL;
}
