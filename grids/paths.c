/* Paths as text, and files that appear whole or not at all. */
#include "grids/paths.h"

#include <string.h>

#include "base/ascii.h"
#include "base/buffer.h"

static const char draft_suffix[] = ".proj.part";
enum { DRAFT_NAMES = 100, DRAFT_PATIENCE_SECONDS = 3600 };

bool path_join(Path *path, const char *folder, const char *name) {
    size_t head = strlen(folder), tail = strlen(name);
    if (head + tail + 2 > PATH_SIZE)
        return false;
    memcpy(path->text, folder, head);
    path->text[head] = '/';
    memcpy(path->text + head + 1, name, tail + 1);
    return true;
}

static void tidy_separators(char *text) {
    /* A Windows share starts with two separators. */
    char *out = text + (text[0] == '\\' && text[1] == '\\' ? 2 : 0);
    for (const char *in = out; *in; in++) {
        char c = *in;
        if (c == '\\')
            c = '/';
        bool starts_part = out > text && out[-1] == '/';
        bool lone_dot = c == '.' && (!in[1] || in[1] == '/' || in[1] == '\\');
        if (!starts_part || (c != '/' && !lone_dot))
            *out++ = c;
    }
    if (out > text + 1 && out[-1] == '/')
        out--;
    *out = 0;
}

bool path_make_absolute(Path *path, const char *text, size_t length) {
    Path given, current;
    if (length >= PATH_SIZE)
        return false;
    memcpy(given.text, text, length);
    given.text[length] = 0;
    if (system_is_absolute(given.text))
        memcpy(path->text, given.text, length + 1);
    else if (!system_current_folder(&current) || !path_join(path, current.text, given.text))
        return false;
    tidy_separators(path->text);
    return true;
}

bool path_climbs(const char *path) {
    for (const char *part = path; *part; part += strspn(part, "/\\")) {
        size_t length = strcspn(part, "/\\");
        /* Windows ignores dots and spaces at the end of a part. */
        if (length >= 2 && part[0] == '.' && part[1] == '.' && strspn(part, ". ") == length)
            return true;
        part += length;
    }
    return false;
}

const char *path_last_part(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

bool path_is_plain_name(const char *name) {
    size_t length = 0;
    while (ascii_is_letter(name[length]) || ascii_is_digit(name[length]) ||
           (name[length] && strchr("._-+", name[length])))
        length++;
    return length > 0 && length < 200 && !name[length] && name[0] != '.';
}

static void make_folders(Path path) {
    for (char *slash = path.text; (slash = strchr(slash + 1, '/'));) {
        *slash = 0;
        system_make_folder(path.text);
        *slash = '/';
    }
}

bool draft_begin(Draft *draft, const char *folder, const char *name) {
    if (!path_join(&draft->path, folder, name))
        return false;
    for (int attempt = 0; attempt < DRAFT_NAMES; attempt++) {
        if (format_text(draft->temporary.text, PATH_SIZE, "%s.%ld-%d%s", draft->path.text, system_process_id(), attempt,
                        draft_suffix) >= PATH_SIZE)
            return false;
        draft->descriptor = system_create(draft->temporary.text);
        if (draft->descriptor >= 0)
            return true;
        if (attempt == 0)
            make_folders(draft->path);
    }
    return false;
}

bool draft_publish(Draft *draft) {
    system_close(draft->descriptor);
    if (system_rename(draft->temporary.text, draft->path.text))
        return true;
    system_remove(draft->temporary.text);
    return false;
}

void draft_discard(Draft *draft) {
    system_close(draft->descriptor);
    system_remove(draft->temporary.text);
}

bool draft_is_abandoned(const char *name, const FileStamp *stamp) {
    size_t length = strlen(name), suffix = strlen(draft_suffix);
    return length > suffix && strcmp(name + length - suffix, draft_suffix) == 0 &&
           system_seconds() - stamp->modified / 1000000000 > DRAFT_PATIENCE_SECONDS;
}
