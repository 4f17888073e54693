/* Remote files. A chunk comes from the last answer, from the disk cache, or from a range request. Chunks are keyed by
 * the file's version, so those of two versions never mix. */
#include "grids/network/remote.h"

#include <string.h>

#include "grids/network/disk_cache.h"
#include "grids/network/http.h"

enum { CHUNK_SIZE = 64 << 10, MAX_CHUNKS_PER_REQUEST = 32 };

typedef struct {
    uint64_t size;
    char tag[VERSION_TAG_SIZE];
} Version;

/* What the disk cache knows of a URL. */
typedef struct {
    Version version;
    int64_t checked; /* seconds since 1970 */
} Sighting;

struct Remote {
    GridStore *store;
    const char *url;
    Version version;
    Buffer recent; /* the bytes from `recent_offset` on, which is the start of a chunk */
    uint64_t recent_offset;
};

static Digest sighting_key(const Remote *remote) {
    return sha256_of(remote->url, strlen(remote->url));
}

static Digest chunk_key(const Remote *remote, uint64_t offset) {
    Sha256 hash = sha256_begin();
    sha256_add(&hash, remote->url, strlen(remote->url));
    sha256_add(&hash, &remote->version, sizeof remote->version);
    sha256_add(&hash, &offset, sizeof offset);
    return sha256_finish(&hash);
}

static size_t chunk_size(const Remote *remote, uint64_t offset) {
    return remote->version.size - offset < CHUNK_SIZE ? (size_t)(remote->version.size - offset) : CHUNK_SIZE;
}

static bool request(Remote *remote, uint64_t offset, uint64_t size, Version *version, Error *error) {
    HttpRequest request = {remote->url, offset, size, MAX_UNRANGED_SIZE, http_receive_in_buffer, &remote->recent};
    HttpAnswer answer = {0};
    buffer_free(&remote->recent);
    if (!http_get(remote->store, &request, &answer, error)) {
        buffer_free(&remote->recent);
        return false;
    }
    remote->recent_offset = answer.offset;
    *version = (Version){answer.file_size};
    memcpy(version->tag, answer.version_tag, strlen(answer.version_tag));
    return true;
}

static void cache_recent(Remote *remote) {
    for (size_t done = 0; done < remote->recent.length; done += CHUNK_SIZE) {
        Digest key = chunk_key(remote, remote->recent_offset + done);
        size_t size = chunk_size(remote, remote->recent_offset + done);
        if (size <= remote->recent.length - done)
            disk_cache_put(remote->store, &key, remote->recent.data + done, size);
    }
}

static bool learn_version(Remote *remote, Error *error) {
    Sighting sighting;
    Digest key = sighting_key(remote);
    int64_t now = system_seconds();
    if (disk_cache_get(remote->store, &key, &sighting, sizeof sighting) && sighting.checked <= now &&
        (double)now - (double)sighting.checked < remote->store->settings.cache_ttl_seconds) {
        remote->version = sighting.version;
        return true;
    }
    if (!request(remote, 0, CHUNK_SIZE, &remote->version, error))
        return false;
    /* With no tag from the server, nothing shows that chunks from an earlier visit are of the same file. */
    if (!remote->version.tag[0])
        format_text(remote->version.tag + 1, VERSION_TAG_SIZE - 1, "%.0f %s", (double)now,
                    sha256_of(remote->recent.data, remote->recent.length).text);
    sighting = (Sighting){remote->version, now};
    cache_recent(remote);
    disk_cache_put(remote->store, &key, &sighting, sizeof sighting);
    return true;
}

Remote *remote_open(GridStore *store, const char *url, uint64_t *size, Error *error) {
    Remote *remote = memory_zeroed(1, sizeof *remote);
    if (!remote) {
        error_set_memory(error);
        return NULL;
    }
    remote->store = store;
    remote->url = url;
    if (!learn_version(remote, error)) {
        remote_close(remote);
        return NULL;
    }
    *size = remote->version.size;
    return remote;
}

void remote_close(Remote *remote) {
    if (remote)
        buffer_free(&remote->recent);
    memory_free(remote);
}

static bool is_recent(const Remote *remote, uint64_t offset) {
    return offset >= remote->recent_offset && offset - remote->recent_offset < remote->recent.length;
}

static bool load_cached(Remote *remote, uint64_t start) {
    Digest key = chunk_key(remote, start);
    size_t size = chunk_size(remote, start);
    buffer_free(&remote->recent);
    char *bytes = buffer_reserve(&remote->recent, size);
    if (!bytes || !disk_cache_get(remote->store, &key, bytes, size))
        return false;
    buffer_advance(&remote->recent, size);
    remote->recent_offset = start;
    return true;
}

/* Makes `offset` recent, and with it as much up to `end` as one request brings. */
static bool load(Remote *remote, uint64_t offset, uint64_t end, bool *changed, Error *error) {
    uint64_t start = offset - offset % CHUNK_SIZE, chunks = (end - start - 1) / CHUNK_SIZE + 1;
    if (load_cached(remote, start))
        return true;
    uint64_t size = (chunks < MAX_CHUNKS_PER_REQUEST ? chunks : MAX_CHUNKS_PER_REQUEST) * CHUNK_SIZE;
    Version version;
    if (!request(remote, start, size < remote->version.size - start ? size : remote->version.size - start, &version,
                 error)) {
        /* An optional grid that we have begun to read must not count as absent. */
        error->kind = error->kind == ERROR_MISSING_FILE ? ERROR_NETWORK : error->kind;
        return false;
    }
    *changed = version.size != remote->version.size || strcmp(version.tag, remote->version.tag) != 0;
    if (*changed) {
        Digest key = sighting_key(remote);
        disk_cache_drop(remote->store, &key);
        buffer_free(&remote->recent);
        return false;
    }
    cache_recent(remote);
    return is_recent(remote, offset) ||
           FAIL(error, ERROR_NETWORK, "%.200s cannot be fetched: the server sends less than was asked for",
                remote->url);
}

bool remote_read(Remote *remote, uint64_t offset, void *bytes, size_t size, bool *changed, Error *error) {
    for (size_t done = 0; done < size;) {
        if (!is_recent(remote, offset + done) && !load(remote, offset + done, offset + size, changed, error))
            return false;
        size_t skipped = (size_t)(offset + done - remote->recent_offset), held = remote->recent.length - skipped;
        size_t taken = held < size - done ? held : size - done;
        memcpy((char *)bytes + done, remote->recent.data + skipped, taken);
        done += taken;
    }
    return true;
}
