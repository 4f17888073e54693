/* All that the grids ask of the operating system. Paths are UTF-8, with "/" between folders on every platform. */
#ifndef GRIDS_SYSTEM_H
#define GRIDS_SYSTEM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { PATH_SIZE = 2048 };

typedef struct {
    char text[PATH_SIZE];
} Path;

/* What tells one state of a file from another. */
typedef struct {
    uint64_t size;
    int64_t modified; /* nanoseconds since 1970 */
} FileStamp;

/* These take regular files alone, so that a pipe or a device cannot make us wait. A descriptor is -1 on failure. */
bool system_stamp_path(const char *path, FileStamp *stamp);
bool system_stamp(int descriptor, FileStamp *stamp);
int system_open(const char *path);
bool system_read(int descriptor, uint64_t offset, void *bytes, size_t size);

/* Fails if the file exists. */
int system_create(const char *path);
bool system_write(int descriptor, const void *bytes, size_t size);
bool system_flush(int descriptor);
void system_close(int descriptor);

/* Atomic; replaces `to`. */
bool system_rename(const char *from, const char *to);
void system_remove(const char *path);
void system_touch(const char *path);
void system_make_folder(const char *path);
/* Calls `visit` with each name in the folder, until it gives false; then this does too. */
bool system_list(const char *folder, bool (*visit)(void *user, const char *name), void *user);

bool system_is_absolute(const char *path);
bool system_current_folder(Path *path);
/* Where PROJ keeps a user's own files. */
bool system_user_folder(Path *path);
/* Where packages put PROJ's files, and what may stand between the folders of such a list. */
extern const char system_data_folders[], system_list_separators[];

/* NULL if unset or empty. Where the text has to be converted to UTF-8, it is kept in `room`. */
const char *system_variable(const char *name, Path *room);
int64_t system_seconds(void);
void system_sleep(int milliseconds);
long system_process_id(void);

/* Opens the first of a NULL-ended list of shared libraries. Its code stays mapped for the life of the process. */
void *system_library(const char *const *names);
/* Stores the function's address at `pointer`. */
bool system_function(void *library, const char *name, void *pointer);

#endif
