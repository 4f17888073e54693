/* The bytes of a file, wherever it is. Files are read, never mapped, so that truncating one raises no signal. */
#ifndef GRIDS_SOURCE_H
#define GRIDS_SOURCE_H

#include "grids/locate.h"

enum { MAX_TEXT_FILE_SIZE = 64 << 20 };

typedef struct {
    Place place;
    char *label; /* the path, URL or name, for messages */
    uint64_t size;
    bool stale; /* the name may lead to other bytes by now */
    HeldFile *held;
    int descriptor;
    FileStamp stamp;
    struct Remote *remote;
} Source;

/* ERROR_MISSING_FILE if the endpoint has no such file. Close it whether or not this succeeds. */
bool source_open(GridStore *store, const Location *location, Source *source, Error *error);
void source_close(Source *source);

/* All of the bytes, as they were when the file was opened, or an error. */
bool source_read(Source *source, uint64_t offset, void *bytes, size_t size, Error *error);

/* Fails with ERROR_BAD_FILE, the file's name and the fault. */
bool source_fail(const Source *source, Error *error, const char *format, ...) __attribute__((format(printf, 3, 4)));
bool source_fail_truncated(const Source *source, Error *error);

/* A whole file of at most MAX_TEXT_FILE_SIZE, in the arena. */
bool source_load(GridStore *store, const Location *location, Arena *arena, const void **bytes, size_t *size,
                 Error *error);

#endif
