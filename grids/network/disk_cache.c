/* The disk cache: one file for each record, and the least recently used go first. */
#include "grids/network/disk_cache.h"

#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"
#include "grids/paths.h"

static const char record_suffix[] = ".chunk";

/* A process measures the folder again after writing this part of the limit, and leaves as much room when it trims. So
 * one process never passes the limit, and each further one can pass it by at most this part. */
static const double slack = 1.0 / 16;

typedef struct {
    char text[DIGEST_LENGTH + sizeof record_suffix];
} RecordName;

static RecordName record_name(const Digest *key) {
    RecordName name;
    format_text(name.text, sizeof name.text, "%s%s", key->text, record_suffix);
    return name;
}

static bool record_path(const GridStore *store, const Digest *key, Path *path) {
    return store->settings.cache_folder && path_join(path, store->settings.cache_folder, record_name(key).text);
}

static Digest checksum(const Digest *key, const void *bytes, size_t size) {
    Sha256 hash = sha256_begin();
    sha256_add(&hash, key->text, DIGEST_LENGTH);
    sha256_add(&hash, bytes, size);
    return sha256_finish(&hash);
}

bool disk_cache_get(const GridStore *store, const Digest *key, void *bytes, size_t size) {
    Path path;
    Digest stored;
    int descriptor = record_path(store, key, &path) ? system_open(path.text) : -1;
    if (descriptor < 0)
        return false;
    bool sound = system_read(descriptor, 0, stored.text, DIGEST_LENGTH) &&
                 system_read(descriptor, DIGEST_LENGTH, bytes, size) &&
                 memcmp(stored.text, checksum(key, bytes, size).text, DIGEST_LENGTH) == 0;
    system_close(descriptor);
    if (sound)
        system_touch(path.text);
    return sound;
}

void disk_cache_drop(const GridStore *store, const Digest *key) {
    Path path;
    if (record_path(store, key, &path))
        system_remove(path.text);
}

typedef struct {
    RecordName name;
    FileStamp stamp;
} Record;

typedef struct {
    const char *folder;
    Buffer records;
    double bytes;
} Survey;

/* Files that are not ours are neither counted nor removed. */
static bool note_file(void *user, const char *name) {
    Survey *survey = user;
    Path path;
    Record record;
    if (strspn(name, "0123456789abcdef") != DIGEST_LENGTH || !path_join(&path, survey->folder, name) ||
        !system_stamp_path(path.text, &record.stamp))
        return true;
    if (draft_is_abandoned(name, &record.stamp)) {
        system_remove(path.text);
    } else if (strcmp(name + DIGEST_LENGTH, record_suffix) == 0) {
        memcpy(record.name.text, name, sizeof record.name.text);
        buffer_add(&survey->records, &record, sizeof record);
        survey->bytes += (double)record.stamp.size;
    }
    return !survey->records.failed;
}

static int by_age(const void *a, const void *b) {
    int64_t first = ((const Record *)a)->stamp.modified, second = ((const Record *)b)->stamp.modified;
    return (first > second) - (first < second);
}

static bool trim(const char *folder, double target) {
    Survey survey = {folder};
    bool ok = system_list(folder, note_file, &survey);
    Record *records = (void *)survey.records.data;
    size_t count = ok ? survey.records.length / sizeof *records : 0;
    if (count > 0 && survey.bytes > target)
        qsort(records, count, sizeof *records, by_age);
    for (size_t i = 0; i < count && survey.bytes > target; i++) {
        Path path;
        if (path_join(&path, folder, records[i].name.text))
            system_remove(path.text);
        survey.bytes -= (double)records[i].stamp.size;
    }
    buffer_free(&survey.records);
    return ok;
}

void disk_cache_put(GridStore *store, const Digest *key, const void *bytes, size_t size) {
    const char *folder = store->settings.cache_folder;
    double limit = store->settings.cache_megabytes * (1 << 20), needed = (double)size + DIGEST_LENGTH;
    if (!folder || needed > limit)
        return;
    if (needed > store->cache_room) {
        double room = needed > limit * slack ? needed : limit * slack;
        if (!trim(folder, limit - room))
            return;
        store->cache_room = room;
    }
    store->cache_room -= needed;
    Draft draft;
    if (!draft_begin(&draft, folder, record_name(key).text))
        return;
    if (system_write(draft.descriptor, checksum(key, bytes, size).text, DIGEST_LENGTH) &&
        system_write(draft.descriptor, bytes, size))
        draft_publish(&draft);
    else
        draft_discard(&draft);
}
