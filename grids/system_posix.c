/* system.h on Linux, macOS and other Unixes. */
#ifndef _WIN32
#undef _DEFAULT_SOURCE
#undef _FILE_OFFSET_BITS
#define _DEFAULT_SOURCE
#define _FILE_OFFSET_BITS 64
#endif

#include "grids/system.h"

#ifndef _WIN32

#include <dirent.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "base/buffer.h"

#ifdef __APPLE__
#define st_mtim st_mtimespec
const char system_data_folders[] = "/opt/homebrew/share/proj:/usr/local/share/proj";
static const char folder_under_home[] = "Library/Application Support/proj";
#else
const char system_data_folders[] = "/usr/local/share/proj:/usr/share/proj";
static const char folder_under_home[] = ".local/share/proj";
#endif
const char system_list_separators[] = ":;";

static bool stamp_from(const struct stat *status, FileStamp *stamp) {
    stamp->size = (uint64_t)status->st_size;
    stamp->modified = (int64_t)((uint64_t)status->st_mtim.tv_sec * 1000000000U + (uint64_t)status->st_mtim.tv_nsec);
    return S_ISREG(status->st_mode);
}

bool system_stamp_path(const char *path, FileStamp *stamp) {
    struct stat status;
    return stat(path, &status) == 0 && stamp_from(&status, stamp);
}

bool system_stamp(int descriptor, FileStamp *stamp) {
    struct stat status;
    return fstat(descriptor, &status) == 0 && stamp_from(&status, stamp);
}

int system_open(const char *path) {
    return open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
}

bool system_read(int descriptor, uint64_t offset, void *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        ssize_t got = pread(descriptor, (char *)bytes + done, size - done, (off_t)(offset + done));
        if (got == 0 || (got < 0 && errno != EINTR))
            return false;
        done += got > 0 ? (size_t)got : 0;
    }
    return true;
}

int system_create(const char *path) {
    return open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
}

bool system_write(int descriptor, const void *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        ssize_t put = write(descriptor, (const char *)bytes + done, size - done);
        if (put == 0 || (put < 0 && errno != EINTR))
            return false;
        done += put > 0 ? (size_t)put : 0;
    }
    return true;
}

bool system_flush(int descriptor) {
    return fsync(descriptor) == 0;
}

void system_close(int descriptor) {
    close(descriptor);
}

bool system_rename(const char *from, const char *to) {
    return rename(from, to) == 0;
}

void system_remove(const char *path) {
    unlink(path);
}

void system_touch(const char *path) {
    utimensat(AT_FDCWD, path, NULL, 0);
}

void system_make_folder(const char *path) {
    mkdir(path, 0777);
}

bool system_list(const char *folder, bool (*visit)(void *user, const char *name), void *user) {
    DIR *listing = opendir(folder);
    if (!listing)
        return true;
    bool going = true;
    for (const struct dirent *entry; going && (entry = readdir(listing));)
        going = visit(user, entry->d_name);
    closedir(listing);
    return going;
}

bool system_is_absolute(const char *path) {
    return path[0] == '/';
}

bool system_current_folder(Path *path) {
    return getcwd(path->text, PATH_SIZE) != NULL;
}

bool system_user_folder(Path *path) {
    const char *data = system_variable("XDG_DATA_HOME", NULL), *base = data ? data : system_variable("HOME", NULL);
    return base && format_text(path->text, PATH_SIZE, "%s/%s", base, data ? "proj" : folder_under_home) < PATH_SIZE;
}

const char *system_variable(const char *name, Path *room) {
    (void)room;
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

int64_t system_seconds(void) {
    return (int64_t)time(NULL);
}

void system_sleep(int milliseconds) {
    struct timespec span = {milliseconds / 1000, milliseconds % 1000 * 1000000L};
    nanosleep(&span, NULL);
}

long system_process_id(void) {
    return (long)getpid();
}

void *system_library(const char *const *names) {
    void *library = NULL;
    for (; *names && !library; names++)
        library = dlopen(*names, RTLD_LAZY | RTLD_LOCAL);
    return library;
}

bool system_function(void *library, const char *name, void *pointer) {
    void *address = dlsym(library, name);
    memcpy(pointer, (const void *)&address, sizeof address);
    return address != NULL;
}

#endif
