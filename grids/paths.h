/* Paths as text, and files that appear whole or not at all. */
#ifndef GRIDS_PATHS_H
#define GRIDS_PATHS_H

#include "grids/system.h"

/* Each fails if the result would be too long. */
bool path_join(Path *path, const char *folder, const char *name);
/* From the current folder if need be, with single "/" separators and no "." parts. ".." parts stay. */
bool path_make_absolute(Path *path, const char *text, size_t length);

/* Whether it has a ".." part. */
bool path_climbs(const char *path);
const char *path_last_part(const char *path);
/* Letters, digits and "._-+", not starting with a dot: safe as a file's name and in a URL. */
bool path_is_plain_name(const char *name);

/* A file that is written under another name, ending in ".part", and then renamed. */
typedef struct {
    Path path, temporary;
    int descriptor;
} Draft;

/* Makes the folder if need be. After success, call one of the two that follow. */
bool draft_begin(Draft *draft, const char *folder, const char *name);
bool draft_publish(Draft *draft);
void draft_discard(Draft *draft);
/* Whether a file is a draft of ours, and its writer has long been dead. */
bool draft_is_abandoned(const char *name, const FileStamp *stamp);

#endif
