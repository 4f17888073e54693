/* Downloads into a draft, which is renamed when its checksum is right. */
#include "grids/network/download.h"

#include "base/ascii.h"
#include "grids/network/http.h"
#include "grids/network/sha256.h"
#include "grids/paths.h"

typedef struct {
    const Download *download;
    Draft draft;
    bool drafting;
    Sha256 hash;
} Receiver;

bool download_is_current(const Download *download) {
    Path path;
    FileStamp stamp;
    int descriptor = path_join(&path, download->folder, download->name) ? system_open(path.text) : -1;
    if (descriptor < 0)
        return false;
    char bytes[16 << 10];
    Sha256 hash = sha256_begin();
    bool ok = system_stamp(descriptor, &stamp) && (!download->size || stamp.size == download->size);
    for (uint64_t done = 0; ok && done < stamp.size; done += sizeof bytes) {
        size_t size = stamp.size - done < sizeof bytes ? (size_t)(stamp.size - done) : sizeof bytes;
        ok = system_read(descriptor, done, bytes, size);
        sha256_add(&hash, bytes, ok ? size : 0);
    }
    system_close(descriptor);
    return ok && ascii_equal(sha256_finish(&hash).text, download->sha256);
}

static bool fail_to_write(const Download *download, Error *error) {
    return FAIL(error, ERROR_BAD_FILE,
                "\"%s\" cannot be written in %.200s; check its permissions and free space, or give --target-dir",
                download->name, download->folder);
}

static bool receive(void *user, const void *bytes, size_t size, Error *error) {
    Receiver *receiver = user;
    if (bytes) {
        sha256_add(&receiver->hash, bytes, size);
        return system_write(receiver->draft.descriptor, bytes, size) || fail_to_write(receiver->download, error);
    }
    if (receiver->drafting)
        draft_discard(&receiver->draft);
    receiver->hash = sha256_begin();
    receiver->drafting = draft_begin(&receiver->draft, receiver->download->folder, receiver->download->name);
    return receiver->drafting || fail_to_write(receiver->download, error);
}

static bool remove_if_abandoned(void *user, const char *name) {
    Path path;
    FileStamp stamp;
    if (path_join(&path, user, name) && system_stamp_path(path.text, &stamp) && draft_is_abandoned(name, &stamp))
        system_remove(path.text);
    return true;
}

bool download_file(GridStore *store, const Download *download, Error *error) {
    Receiver receiver = {download};
    HttpRequest request = {download->url, .most = download->size ? download->size : MAX_DOWNLOAD_SIZE,
                           .receive = receive, .user = &receiver};
    HttpAnswer answer;
    system_list(download->folder, remove_if_abandoned, (void *)download->folder);
    bool ok = receive(&receiver, NULL, 0, error) && http_get(store, &request, &answer, error);
    if (ok && !ascii_equal(sha256_finish(&receiver.hash).text, download->sha256))
        ok = FAIL(
            error, ERROR_NETWORK,
            "%.200s does not have the sha256 checksum that files.geojson lists, and was discarded; try again later",
            download->url);
    if (ok && !system_flush(receiver.draft.descriptor))
        ok = fail_to_write(download, error);
    if (ok)
        return draft_publish(&receiver.draft) || fail_to_write(download, error);
    if (receiver.drafting)
        draft_discard(&receiver.draft);
    return false;
}
