/* Reading the JSON files of deformation models and triangulations. */
#include "engine/transformations/gridded/gridded.h"

#include <string.h>

#include "engine/operation/resources.h"

bool model_open(ModelFile *file, Setup *setup, const char *name, const char *file_type) {
    *file = (ModelFile){setup, name};
    Error *error = setup->error;
    const char *text = resource_text(setup->context, &file->scratch, "model", name, error);
    if (!text)
        return false;
    file->root = json_parse(&file->scratch, text, strlen(text), error);
    if (!file->root && error->kind != ERROR_MEMORY)
        error_set(error, error->kind == ERROR_LIMIT ? ERROR_LIMIT : ERROR_BAD_FILE, "model \"%s\" cannot be read: %s",
                  excerpt(name).text, error->message);
    int unused;
    return file->root && model_choice(file, file->root, "file_type", file_type, -1, &unused);
}

void model_close(ModelFile *file) {
    arena_free(&file->scratch);
}

bool model_fail(const ModelFile *file, const char *key, const char *expected) {
    return SETUP_FAIL(file->setup, ERROR_BAD_FILE, "in model \"%s\", \"%s\" must be %s", excerpt(file->name).text, key,
                      expected);
}

bool model_choice(const ModelFile *file, const Json *object, const char *key, const char *choices, int fallback,
                  int *choice) {
    const char *word = json_text(object, key);
    *choice = 0;
    for (const char *rest = choices; word && *rest; ++*choice) {
        size_t length = strcspn(rest, "|");
        if (strlen(word) == length && memcmp(word, rest, length) == 0)
            return true;
        rest += length + (rest[length] != 0);
    }
    *choice = fallback;
    return (fallback >= 0 && !json_member(object, key)) || model_fail(file, key, choices);
}

const Json *model_array(const ModelFile *file, const Json *object, const char *key, size_t least) {
    const Json *array = json_member(object, key);
    if (array && array->kind == JSON_ARRAY && array->count >= least)
        return array;
    char expected[48];
    format_text(expected, sizeof expected, least ? "an array of at least %d" : "an array", (int)least);
    model_fail(file, key, expected);
    return NULL;
}
