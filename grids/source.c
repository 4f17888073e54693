/* Reading from memory, from disk or from the network. */
#include "grids/source.h"

#include <string.h>

#include "base/buffer.h"
#include "grids/network/remote.h"

bool source_fail(const Source *source, Error *error, const char *format, ...) {
    enum { LONGEST_LABEL = 200 };
    char fault[ERROR_MESSAGE_SIZE / 2];
    va_list arguments;
    va_start(arguments, format);
    format_text_list(fault, sizeof fault, format, arguments);
    va_end(arguments);
    size_t length = strlen(source->label), skipped = length > LONGEST_LABEL ? length - LONGEST_LABEL : 0;
    return FAIL(error, ERROR_BAD_FILE, "\"%s%s\" %s", skipped ? "…" : "", source->label + skipped, fault);
}

bool source_fail_truncated(const Source *source, Error *error) {
    return source_fail(source, error, "is truncated or corrupt: it ends before its data do; get a fresh copy");
}

bool source_open(GridStore *store, const Location *location, Source *source, Error *error) {
    *source = (Source){.place = location->place, .label = memory_copy_text(location->path.text), .descriptor = -1};
    if (!source->label)
        return FAIL_MEMORY(error);
    if (source->place == PLACE_NETWORK)
        return (source->remote = remote_open(store, source->label, &source->size, error)) != NULL;
    if (source->place == PLACE_MEMORY) {
        source->held = location->held;
        source->held->references++;
        source->size = source->held->size;
        return true;
    }
    source->descriptor = system_open(source->label);
    if (source->descriptor < 0 || !system_stamp(source->descriptor, &source->stamp))
        return source_fail(source, error, "cannot be opened; check its permissions");
    source->size = source->stamp.size;
    return true;
}

void source_close(Source *source) {
    if (source->held)
        held_file_release(source->held);
    if (source->place == PLACE_DISK && source->descriptor >= 0)
        system_close(source->descriptor);
    remote_close(source->remote);
    memory_free(source->label);
    *source = (Source){0};
}

static bool fail_changed(Source *source, Error *error) {
    source->stale = true;
    return source_fail(source, error,
                       "has changed while in use; set proj_config('search_path', …) again to read it anew");
}

static bool read_from_disk(Source *source, uint64_t offset, void *bytes, size_t size, Error *error) {
    FileStamp now;
    bool whole = system_read(source->descriptor, offset, bytes, size);
    /* Bytes of a file that was overwritten in place must not meet the header or the tiles of the old one. */
    if (!system_stamp(source->descriptor, &now) || now.size != source->stamp.size ||
        now.modified != source->stamp.modified)
        return fail_changed(source, error);
    return whole || source_fail(source, error, "cannot be read: the system reports an input error");
}

bool source_read(Source *source, uint64_t offset, void *bytes, size_t size, Error *error) {
    if (offset > source->size || size > source->size - offset)
        return source_fail_truncated(source, error);
    if (source->place == PLACE_DISK)
        return read_from_disk(source, offset, bytes, size, error);
    if (source->place == PLACE_MEMORY) {
        memcpy(bytes, source->held->bytes + offset, size);
        return true;
    }
    bool changed = false;
    return remote_read(source->remote, offset, bytes, size, &changed, error) ||
           (changed && fail_changed(source, error));
}

static bool read_whole(Source *source, Arena *arena, const void **bytes, size_t *size, Error *error) {
    if (source->size > MAX_TEXT_FILE_SIZE) {
        source_fail(source, error, "is larger than the %d MB that a text file may have", MAX_TEXT_FILE_SIZE >> 20);
        error->kind = ERROR_LIMIT;
        return false;
    }
    *size = (size_t)source->size;
    void *copy = arena_alloc(arena, *size + 1);
    *bytes = copy;
    return copy ? source_read(source, 0, copy, *size, error) : FAIL_MEMORY(error);
}

bool source_load(GridStore *store, const Location *location, Arena *arena, const void **bytes, size_t *size,
                 Error *error) {
    Source source;
    bool ok = source_open(store, location, &source, error) && read_whole(&source, arena, bytes, size, error);
    source_close(&source);
    return ok;
}
