/* system.h on Windows. */
#include "grids/system.h"

#ifdef _WIN32

#include <direct.h>
#include <fcntl.h>
#include <io.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/utime.h>
#include <time.h>
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include "base/ascii.h"
#include "base/buffer.h"

const char system_data_folders[] = "C:/OSGeo4W/share/proj";
const char system_list_separators[] = ";";

enum { LARGEST_TRANSFER = 1 << 30 };

typedef struct {
    wchar_t text[PATH_SIZE];
} WidePath;

static WidePath widen(const char *path) {
    WidePath wide;
    if (!MultiByteToWideChar(CP_UTF8, 0, path, -1, wide.text, PATH_SIZE))
        wide.text[0] = 0;
    return wide;
}

static bool narrow(const wchar_t *wide, Path *path) {
    return wide && WideCharToMultiByte(CP_UTF8, 0, wide, -1, path->text, PATH_SIZE, NULL, NULL) > 0;
}

static bool stamp_from(const struct _stat64 *status, FileStamp *stamp) {
    *stamp = (FileStamp){(uint64_t)status->st_size, (int64_t)((uint64_t)status->st_mtime * 1000000000U)};
    return (status->st_mode & _S_IFMT) == _S_IFREG;
}

bool system_stamp_path(const char *path, FileStamp *stamp) {
    struct _stat64 status;
    return _wstat64(widen(path).text, &status) == 0 && stamp_from(&status, stamp);
}

bool system_stamp(int descriptor, FileStamp *stamp) {
    struct _stat64 status;
    return _fstat64(descriptor, &status) == 0 && stamp_from(&status, stamp);
}

int system_open(const char *path) {
    return _wopen(widen(path).text, _O_RDONLY | _O_BINARY | _O_NOINHERIT);
}

bool system_read(int descriptor, uint64_t offset, void *bytes, size_t size) {
    return size <= LARGEST_TRANSFER && _lseeki64(descriptor, (int64_t)offset, SEEK_SET) >= 0 &&
           _read(descriptor, bytes, (unsigned)size) == (int)size;
}

int system_create(const char *path) {
    return _wopen(widen(path).text, _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY | _O_NOINHERIT, _S_IREAD | _S_IWRITE);
}

bool system_write(int descriptor, const void *bytes, size_t size) {
    return size <= LARGEST_TRANSFER && _write(descriptor, bytes, (unsigned)size) == (int)size;
}

bool system_flush(int descriptor) {
    return _commit(descriptor) == 0;
}

void system_close(int descriptor) {
    _close(descriptor);
}

bool system_rename(const char *from, const char *to) {
    return MoveFileExW(widen(from).text, widen(to).text, MOVEFILE_REPLACE_EXISTING);
}

void system_remove(const char *path) {
    DeleteFileW(widen(path).text);
}

void system_touch(const char *path) {
    _wutime(widen(path).text, NULL);
}

void system_make_folder(const char *path) {
    _wmkdir(widen(path).text);
}

bool system_list(const char *folder, bool (*visit)(void *user, const char *name), void *user) {
    Path name;
    WIN32_FIND_DATAW entry;
    format_text(name.text, PATH_SIZE, "%s/*", folder);
    HANDLE listing = FindFirstFileW(widen(name.text).text, &entry);
    if (listing == INVALID_HANDLE_VALUE)
        return true;
    bool going;
    do
        going = !narrow(entry.cFileName, &name) || visit(user, name.text);
    while (going && FindNextFileW(listing, &entry));
    FindClose(listing);
    return going;
}

bool system_is_absolute(const char *path) {
    return path[0] == '/' || path[0] == '\\' || (ascii_is_letter(path[0]) && path[1] == ':');
}

bool system_current_folder(Path *path) {
    WidePath wide;
    return narrow(_wgetcwd(wide.text, PATH_SIZE), path);
}

bool system_user_folder(Path *path) {
    Path base;
    return narrow(_wgetenv(L"LOCALAPPDATA"), &base) &&
           format_text(path->text, PATH_SIZE, "%s/proj", base.text) < PATH_SIZE;
}

const char *system_variable(const char *name, Path *room) {
    const char *value = narrow(_wgetenv(widen(name).text), room) ? room->text : getenv(name);
    return value && *value ? value : NULL;
}

int64_t system_seconds(void) {
    return (int64_t)time(NULL);
}

void system_sleep(int milliseconds) {
    Sleep((DWORD)milliseconds);
}

long system_process_id(void) {
    return (long)GetCurrentProcessId();
}

void *system_library(const char *const *names) {
    HMODULE library = NULL;
    for (; *names && !library; names++)
        library = LoadLibraryExA(*names, NULL, LOAD_LIBRARY_SEARCH_DEFAULT_DIRS);
    return library;
}

bool system_function(void *library, const char *name, void *pointer) {
    FARPROC address = GetProcAddress(library, name);
    memcpy(pointer, &address, sizeof address);
    return address != NULL;
}

#endif
