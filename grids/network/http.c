/* HTTP GET with ranges, time-outs and bounded retries. */
#include "grids/network/http.h"

#include <math.h>
#include <string.h>

#include "base/ascii.h"

/* Numbers from libcurl's binary interface, which never change; with them the build needs no part of libcurl. */
enum {
    CURL_TIMEOUT = 13,
    CURL_LOW_SPEED_LIMIT = 19,
    CURL_LOW_SPEED_TIME = 20,
    CURL_FOLLOW_LOCATION = 52,
    CURL_MAX_REDIRECTS = 68,
    CURL_CONNECT_TIMEOUT = 78,
    CURL_NO_SIGNAL = 99,
    CURL_PROTOCOLS = 181,
    CURL_REDIRECT_PROTOCOLS = 182,
    CURL_WRITE_DATA = 10001,
    CURL_URL = 10002,
    CURL_RANGE = 10007,
    CURL_USER_AGENT = 10018,
    CURL_HEADER_DATA = 10029,
    CURL_CA_BUNDLE = 10065,
    CURL_WRITE_FUNCTION = 20011,
    CURL_HEADER_FUNCTION = 20079,
};
enum { CURL_HTTP = 1, CURL_HTTPS = 2 };
/* No connection; HTTP/2 framing; a short body; time-out; TLS handshake; no answer; send, receive and stream errors. */
static const int passing_faults[] = {7, 16, 18, 28, 35, 52, 55, 56, 92};

enum { MAX_REDIRECTS = 5, FIRST_PAUSE_MS = 100, TIMEOUTS_PER_RANGE = 20 };

typedef struct HttpClient {
    void *(*init)(void);
    void (*reset)(void *handle);
    int (*set)(void *handle, int option, ...);
    int (*perform)(void *handle);
    void (*cleanup)(void *handle);
    const char *(*describe)(int code);
    void *handle;
    long process; /* that made the handle: after a fork its sockets belong to the parent */
} HttpClient;

typedef struct {
    const HttpRequest *request;
    HttpAnswer *answer;
    Error *error;
    int status;
    bool has_range, has_etag, refused;
    uint64_t range_end, received;
} Transfer;

void http_close(HttpClient *client) {
    if (client && client->handle && client->process == system_process_id())
        client->cleanup(client->handle);
    memory_free(client);
}

static bool load_library(HttpClient *client) {
    static const char *const names[] = {"libcurl.so.4",  "libcurl-gnutls.so.4", "libcurl.4.dylib",
                                        "libcurl-4.dll", "libcurl.dll",         NULL};
    void *library = system_library(names);
    return library && system_function(library, "curl_easy_reset", (void *)&client->reset) &&
           system_function(library, "curl_easy_setopt", (void *)&client->set) &&
           system_function(library, "curl_easy_perform", (void *)&client->perform) &&
           system_function(library, "curl_easy_cleanup", (void *)&client->cleanup) &&
           system_function(library, "curl_easy_strerror", (void *)&client->describe) &&
           system_function(library, "curl_easy_init", (void *)&client->init);
}

static bool prepare_client(GridStore *store, Error *error) {
    if (!store->http && !(store->http = memory_zeroed(1, sizeof *store->http)))
        return FAIL_MEMORY(error);
    HttpClient *client = store->http;
    if (!client->init && !load_library(client))
        return FAIL(error, ERROR_NETWORK, "the network needs libcurl, which cannot be loaded; install it (libcurl4)");
    if (!client->handle || client->process != system_process_id()) {
        client->handle = client->init();
        client->process = system_process_id();
    }
    return client->handle || FAIL(error, ERROR_NETWORK, "libcurl cannot be started; check its installation (libcurl4)");
}

/* Reads the next run of digits, or gives false. */
static bool next_number(const char **text, uint64_t *value) {
    *text += strcspn(*text, "0123456789");
    size_t digits = strspn(*text, "0123456789");
    *value = 0;
    for (size_t i = 0; i < digits; i++)
        *value = *value * 10 + (uint64_t)(*(*text)++ - '0');
    return digits > 0 && digits < 19;
}

static size_t on_header(const char *bytes, size_t one, size_t size, void *user) {
    (void)one;
    Transfer *transfer = user;
    HttpAnswer *answer = transfer->answer;
    char line[VERSION_TAG_SIZE] = {0};
    memcpy(line, bytes, size < sizeof line ? size : sizeof line - 1);
    line[strcspn(line, "\r\n")] = 0;
    const char *rest = line + strcspn(line, " :");
    uint64_t status;
    if (ascii_starts_with(line, "HTTP/")) {
        *answer = (HttpAnswer){0};
        *transfer = (Transfer){transfer->request, answer, transfer->error};
        transfer->status = next_number(&rest, &status) && status < 1000 ? (int)status : 0;
    } else if (ascii_starts_with(line, "Content-Range:") && transfer->status == 206) {
        transfer->has_range = next_number(&rest, &answer->offset) && next_number(&rest, &transfer->range_end) &&
                              next_number(&rest, &answer->file_size);
    } else if (ascii_starts_with(line, "ETag:") || (ascii_starts_with(line, "Last-Modified:") && !transfer->has_etag)) {
        transfer->has_etag = ascii_starts_with(line, "ETag:");
        memcpy(answer->version_tag, rest, strlen(rest) + 1);
    }
    return size;
}

static size_t on_body(const char *bytes, size_t one, size_t size, void *user) {
    (void)one;
    Transfer *transfer = user;
    const HttpRequest *request = transfer->request;
    if (transfer->status != 200 && transfer->status != 206)
        return 0;
    transfer->received += size;
    transfer->refused =
        transfer->received > request->most
            ? !FAIL(transfer->error, ERROR_LIMIT, "%.200s sends more than the %.0f bytes that we accept%s",
                    request->url, (double)request->most,
                    request->size ? ", ignoring ranges; download it with proj_sync" : "")
            : !request->receive(request->user, bytes, size, transfer->error);
    return transfer->refused ? 0 : size;
}

static int perform(const GridStore *store, Transfer *transfer) {
    const HttpClient *client = store->http;
    const HttpRequest *request = transfer->request;
    void *handle = client->handle;
    long timeout = (long)ceil(store->settings.timeout_seconds);
    long protocols = ascii_starts_with(request->url, "https:") ? CURL_HTTPS : CURL_HTTP | CURL_HTTPS;
    const struct {
        int option;
        long value;
    } numbers[] = {{CURL_NO_SIGNAL, 1},
                   {CURL_FOLLOW_LOCATION, 1},
                   {CURL_MAX_REDIRECTS, MAX_REDIRECTS},
                   {CURL_PROTOCOLS, protocols},
                   {CURL_REDIRECT_PROTOCOLS, protocols},
                   {CURL_CONNECT_TIMEOUT, timeout},
                   {CURL_LOW_SPEED_LIMIT, 100},
                   {CURL_LOW_SPEED_TIME, timeout},
                   {CURL_TIMEOUT, request->size ? TIMEOUTS_PER_RANGE * timeout : 0}};
    char range[48];
    format_text(range, sizeof range, "%.0f-%.0f", (double)request->offset,
                (double)(request->offset + request->size) - 1);
    client->reset(handle);
    int code = 0;
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        code = code ? code : client->set(handle, numbers[i].option, numbers[i].value);
    code = code ? code : client->set(handle, CURL_URL, request->url);
    code = code ? code : client->set(handle, CURL_RANGE, request->size ? range : NULL);
    if (!code && store->settings.ca_bundle)
        code = client->set(handle, CURL_CA_BUNDLE, store->settings.ca_bundle);
    client->set(handle, CURL_USER_AGENT, "sqlite-proj");
    client->set(handle, CURL_HEADER_FUNCTION, on_header);
    client->set(handle, CURL_HEADER_DATA, transfer);
    client->set(handle, CURL_WRITE_FUNCTION, on_body);
    client->set(handle, CURL_WRITE_DATA, transfer);
    return code ? code : client->perform(handle);
}

static bool range_is_sound(const Transfer *transfer) {
    const HttpAnswer *answer = transfer->answer;
    return transfer->has_range && transfer->request->size && answer->offset == transfer->request->offset &&
           transfer->range_end < answer->file_size && transfer->received > 0 &&
           answer->offset + transfer->received == transfer->range_end + 1;
}

/* One attempt. After a failure, `may_pass` says whether another is worth making. */
static bool attempt(const GridStore *store, Transfer *transfer, bool *may_pass) {
    const char *url = transfer->request->url, *advice = "try again, or check proj_config('endpoint')";
    Error *error = transfer->error;
    int code = perform(store, transfer), status = transfer->status;
    *may_pass = false;
    if (transfer->refused)
        return false;
    if (status == 404 || status == 410)
        return FAIL(error, ERROR_MISSING_FILE, "%.200s is not on the server (HTTP %d); check proj_config('endpoint')",
                    url, status);
    if (status >= 400 || (!code && status != 200 && status != 206)) {
        *may_pass = status == 408 || status == 429 || status >= 500;
        return FAIL(error, ERROR_NETWORK, "%.200s cannot be fetched: the server answers HTTP %d; %s", url, status,
                    advice);
    }
    for (size_t i = 0; i < COUNT_OF(passing_faults); i++)
        *may_pass |= code == passing_faults[i];
    if (code)
        return FAIL(error, ERROR_NETWORK, "%.200s cannot be fetched: %s; %s", url, store->http->describe(code), advice);
    if (status == 200)
        transfer->answer->file_size = transfer->received;
    *may_pass = true;
    return status == 200 || range_is_sound(transfer) ||
           FAIL(error, ERROR_NETWORK, "%.200s cannot be fetched: the server sends the wrong range; %s", url, advice);
}

bool http_get(GridStore *store, const HttpRequest *request, HttpAnswer *answer, Error *error) {
    if (!store->settings.network)
        return FAIL(error, ERROR_NETWORK, "the network is off; turn it on with proj_config('network', 1)");
    if (!prepare_client(store, error))
        return false;
    bool may_pass = true;
    for (int i = 0; i < HTTP_ATTEMPTS && may_pass; i++) {
        if (i > 0) {
            system_sleep(FIRST_PAUSE_MS << (i - 1));
            if (!request->receive(request->user, NULL, 0, error))
                return false;
        }
        Transfer transfer = {request, answer, error};
        if (attempt(store, &transfer, &may_pass))
            return true;
    }
    return false;
}

bool http_receive_in_buffer(void *user, const void *bytes, size_t size, Error *error) {
    Buffer *buffer = user;
    if (bytes)
        buffer_add(buffer, bytes, size);
    else
        buffer_free(buffer);
    return !buffer->failed || FAIL_MEMORY(error);
}
